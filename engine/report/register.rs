//! The register of a submission: a workbook with a row per test, a row per finding, and the changed readings.

use rust_xlsxwriter::{Color, Format, FormatAlign, Workbook, Worksheet, XlsxError};

use super::overview::Told;
use super::round::Changed;
use crate::audit::Verdict;
use crate::expr::{Type, Value};
use crate::journal::Journal;
use crate::lang::{Lang, say, tr};
use crate::maps::IndexSet;
use crate::quantity::date;
use crate::quantity::format::{self, Precision};
use crate::review::{Review, Test};
use crate::source::{Problem, limits};

type Written<T = ()> = Result<T, XlsxError>;

/// Results in one test's row: the claimed ones first.
const RESULTS: usize = 40;

/// A sheet that is filled row by row. Text is always written as a string, so it can never be a formula.
struct Sheet {
    sheet: Worksheet,
    row: u32,
    lang: Lang,
}

pub fn write(review: &Review) -> Result<Vec<u8>, Problem> {
    let build = || {
        let mut workbook = Workbook::new();
        workbook.push_worksheet(tests(review)?);
        workbook.push_worksheet(findings(review)?);
        changes(review)?.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
        workbook.save_to_buffer()
    };
    build().map_err(|error| {
        Problem::new("output", say!("cannot write the register: {error}", "не удаётся записать реестр: {error}"))
    })
}

impl Sheet {
    fn new(name: &str, columns: &[(&str, u16)], lang: Lang) -> Written<Sheet> {
        let heading = Format::new()
            .set_bold()
            .set_text_wrap()
            .set_align(FormatAlign::Top)
            .set_background_color(Color::RGB(0xDDE5EE));
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_landscape().set_paper_size(9).set_freeze_panes(1, 1)?.set_repeat_rows(0, 0)?;
        for (column, (title, width)) in (0..).zip(columns) {
            sheet.set_column_width(column, *width)?.write_string_with_format(0, column, *title, &heading)?;
        }
        sheet.autofilter(0, 0, 0, columns.len() as u16 - 1)?;
        Ok(Sheet { sheet, row: 0, lang })
    }

    /// Says whether there was room for it.
    fn add(&mut self, cells: &[&str]) -> Written<bool> {
        if self.row as usize + 2 >= limits::EXCEL_ROWS {
            let note = tr!(
                self.lang,
                "A sheet holds no more rows. The rest is in review.jsonl.",
                "На лист больше не помещается. Остальное — в review.jsonl."
            );
            return self.sheet.write_string(self.row + 1, 0, note).map(|_| false);
        }
        self.row += 1;
        (0..).zip(cells).try_for_each(|(column, text)| self.text(column, text, &Format::new()))?;
        Ok(true)
    }

    fn text(&mut self, column: u16, text: &str, format: &Format) -> Written {
        let text = super::form::xlsx::fitting(text);
        if text.is_empty() {
            Ok(())
        } else {
            self.sheet.write_string_with_format(self.row, column, text, format).map(drop)
        }
    }

    /// A number keeps all its digits, and shows those that reports show.
    fn value(&mut self, column: u16, journal: &Journal, value: Value, (ty, precision): (&Type, Precision)) -> Written {
        match (value.known(), ty) {
            (Some(number), Type::Number(unit)) => {
                let shown = format::number(unit.express(number), precision, Lang::En);
                let digits = shown.split_once('.').map(|(_, digits)| format!("0.{}", "0".repeat(digits.len())));
                let pattern = if shown.contains('e') { "0.00E+00".into() } else { digits.unwrap_or("0".into()) };
                self.sheet
                    .write_number_with_format(
                        self.row,
                        column,
                        unit.express(number),
                        &Format::new().set_num_format(pattern),
                    )
                    .map(drop)
            }
            (Some(moment), Type::Date) => {
                let format = Format::new().set_num_format(self.lang.pick("yyyy-mm-dd", "dd.mm.yyyy"));
                self.sheet.write_number_with_format(self.row, column, date::to_serial(moment), &format).map(drop)
            }
            (Some(_), _) => self.text(column, &journal.show(value, ty, precision, self.lang), &Format::new()),
            (None, _) => Ok(()),
        }
    }
}

/// The positions in its procedure of the results that a test claims or gives.
fn results_of(test: &Test) -> Vec<usize> {
    let claimed = test.journal.iter().flat_map(|journal| &journal.claims).map(|claim| claim.result);
    let all: IndexSet<usize> = claimed.chain(test.results.iter().map(|(index, ..)| *index)).collect();
    all.into_iter().take(RESULTS).collect()
}

fn tests(review: &Review) -> Written<Worksheet> {
    let lang = review.auditor.lang;
    let en = ["Journal", "Verdict", "Remarks, no.", "Test", "Standard", "File", "Element", "Date"];
    let ru = ["Журнал", "Заключение", "Замечания, №", "Испытание", "Стандарт", "Файл", "ИГЭ", "Дата"];
    let triple = lang
        .pick(["Result", "Claimed", "Recomputed"], ["Показатель", "Заявлено", "По расчёту"])
        .into_iter()
        .zip([32, 12, 13]);
    let most = review.tests().iter().map(|test| results_of(test).len()).max().unwrap_or(0).max(1);
    let columns =
        lang.pick(en, ru).into_iter().zip([20, 26, 14, 32, 20, 30, 10, 12]).chain(triple.cycle().take(3 * most));
    let mut sheet = Sheet::new(lang.pick("Tests", "Испытания"), &columns.collect::<Vec<_>>(), lang)?;
    let mut numbers = vec![String::new(); review.tests().len()];
    for (number, remark) in (1..).zip(review.remarks()) {
        for test in remark.tests() {
            numbers[test] = format!("{}, {number}", numbers[test]).trim_start_matches(", ").into();
        }
    }
    for (test, numbers) in review.tests().iter().zip(&numbers) {
        let procedure = test.journal.as_ref().ok().map(|journal| &journal.procedure);
        let (title, standard) = procedure.map(|own| (own.title.get(lang), own.designation(lang))).unwrap_or_default();
        if !sheet.add(&[test.name(), "", numbers, title, standard, test.source()])? {
            break;
        }
        let colour = match test.verdict() {
            Verdict::Fail | Verdict::Unreadable => 0xF8CBCB,
            Verdict::Incomplete => 0xFFF0B8,
            Verdict::Pass if test.has_reservation() => 0xFFF0B8,
            Verdict::Pass => 0xE2F1E4,
        };
        sheet.text(1, &test.conclusion(lang), &Format::new().set_background_color(Color::RGB(colour)))?;
        test.journal.iter().try_for_each(|journal| figures(&mut sheet, test, journal))?;
    }
    Ok(sheet.sheet)
}

fn figures(sheet: &mut Sheet, test: &Test, journal: &Journal) -> Written {
    let (procedure, lang) = (&journal.procedure, sheet.lang);
    for (column, slot) in
        [(6, "element"), (7, "date")].into_iter().filter_map(|(at, name)| Some((at, *procedure.names.get(name)?)))
    {
        sheet.value(column, journal, journal.stated(slot).one(), (&procedure.slot(slot).ty, Precision::Digits(8)))?;
    }
    for (column, index) in (8..).step_by(3).zip(results_of(test)) {
        let (result, computed) = (&procedure.results[index], test.results.iter().find(|(own, ..)| *own == index));
        let mark = if computed.is_some_and(|own| own.2) {
            lang.pick(" (unreliable)", " (недостоверно)")
        } else {
            ""
        };
        let label = format!("{}, {}", result.about.label.get(lang), result.ty.unit().symbol(lang));
        sheet.text(column, &(label.trim_end_matches(", ").to_string() + mark), &Format::new())?;
        match journal.claim(index) {
            Some(claim) if claim.value.is_known() => {
                sheet.value(column + 1, journal, claim.value, (&result.ty, Precision::Digits(8)))?
            }
            Some(claim) => sheet.text(column + 1, claim.spot.text(), &Format::new())?,
            None => {}
        }
        computed.iter().try_for_each(|own| sheet.value(column + 2, journal, own.1, (&result.ty, result.precision)))?;
    }
    Ok(())
}

fn findings(review: &Review) -> Written<Worksheet> {
    let lang = review.auditor.lang;
    let en =
        ["No.", "Kind", "Basis", "Requirement", "Journal", "Place", "Finding", "What to do", "The laboratory's answer"];
    let ru = [
        "№",
        "Вид",
        "Основание",
        "Требование",
        "Журнал",
        "Место",
        "Что установлено",
        "Что сделать",
        "Ответ лаборатории",
    ];
    let columns: Vec<_> = lang.pick(en, ru).into_iter().zip([6, 16, 26, 44, 18, 36, 70, 50, 40]).collect();
    let mut sheet = Sheet::new(lang.pick("Remarks", "Замечания"), &columns, lang)?;
    for (number, remark) in (1..).zip(review.remarks()) {
        let told = Told::of(review, number, remark, usize::MAX);
        for own in std::iter::once(&told).chain(&told.consequences) {
            let names = || own.tests.iter().map(|test| review.tests()[*test].name()).collect::<Vec<_>>().join(", ");
            let message =
                |case: &super::overview::Line| format!("{} {}", case.message, case.waiver.unwrap_or_default());
            let rows = own.cases.iter().map(|case| [case.journal.into(), case.place.clone(), message(case)]);
            for [journal, place, message] in
                rows.chain(own.cases.is_empty().then(|| [names(), String::new(), String::new()]))
            {
                if sheet.add(&[
                    "",
                    own.word,
                    own.basis,
                    own.title,
                    &journal,
                    &place,
                    message.trim_end(),
                    &told.action,
                ])? {
                    sheet.sheet.write_number(sheet.row, 0, number as f64)?;
                }
            }
        }
    }
    Ok(sheet.sheet)
}

fn changes(review: &Review) -> Written<Option<Worksheet>> {
    let (Some(round), lang) = (&review.round, review.auditor.lang) else { return Ok(None) };
    let en = ["Journal", "What", "Was", "Is", "Place", "Note"];
    let ru = ["Журнал", "Что", "Было", "Стало", "Место", "Примечание"];
    let columns: Vec<_> = lang.pick(en, ru).into_iter().zip([18, 44, 20, 20, 36, 70]).collect();
    let mut sheet = Sheet::new(lang.pick("Changes", "Изменения"), &columns, lang)?;
    for own in round.changed.iter().map(|(test, compared)| Changed::of(review, *test, compared)) {
        for change in &own.changes {
            let note = own.warning.as_deref().filter(|_| change.touches_readings).unwrap_or_default();
            sheet.add(&[&own.journal, &change.what, &change.old, &change.new, &change.place, note])?;
        }
    }
    Ok(Some(sheet.sheet))
}
