//! A form as a workbook; with an audit, the offending cells are coloured and commented.

use rust_xlsxwriter::{
    Color, DataValidation, Format, FormatAlign, FormatBorder, Formula, Note, Workbook, Worksheet, XlsxError,
};

use super::{Blank, Content, Form, Table};
use crate::audit::{Audit, Finding, Outcome};
use crate::expr::Type;
use crate::journal::Journal;
use crate::lang::{Lang, say, tr};
use crate::quantity::date;
use crate::sheet::workbook::LISTS_SHEET;
use crate::source::{Problem, cell_name, limits};
use crate::spec::InputType;
use crate::spec::words::Keyword;

/// Ruled rows under the header of an empty table.
const EMPTY_ROWS: usize = 200;
const HEADING: Color = Color::RGB(0xDDE5EE);
const ERROR: Color = Color::RGB(0xF8CBCB);
const WARNING: Color = Color::RGB(0xFFF0B8);

type Written<T = ()> = Result<T, XlsxError>;

struct Writer<'a> {
    form: &'a Form<'a>,
    /// The findings to show, each with the first cell that it marks here.
    remarks: Vec<(&'a Finding, Option<String>)>,
    wanted: Vec<crate::expr::SlotId>,
    lists: Worksheet,
    list_count: u16,
}

/// Refuses a journal that is too long for a workbook, before any work is done.
pub fn check_size(journal: &Journal) -> Result<(), Problem> {
    let procedure = &journal.procedure;
    let cells = |table| journal.rows(table) * procedure.inputs(Some(table)).filter(|slot| journal.has(*slot)).count();
    if procedure.journal_tables().map(cells).sum::<usize>() <= limits::WRITTEN_CELLS {
        return Ok(());
    }
    let (id, limit) = (&journal.id, limits::WRITTEN_CELLS);
    let message = say!(
        "no workbook is written for {id}: it has more than the limit of {limit} cells",
        "книга для {id} не создана: в журнале больше предела в {limit} ячеек"
    );
    Err(Problem::new("limit", message)
        .help(say!("CSV holds a journal of any length.", "Журнал любой длины помещается в CSV.")))
}

pub fn write(form: &Form, audit: Option<&Audit>) -> Result<Vec<u8>, Problem> {
    build(form, audit).map_err(|error| {
        Problem::new("output", say!("cannot write the workbook: {error}", "не удаётся записать книгу: {error}"))
    })
}

fn build(form: &Form, audit: Option<&Audit>) -> Written<Vec<u8>> {
    let findings = audit
        .iter()
        .flat_map(|audit| &audit.findings)
        .filter(|finding| finding.outcome != Outcome::Manual && !finding.is_folded());
    let wanted = audit.map(|audit| audit.wanted().0).unwrap_or_default();
    let mut writer = Writer {
        form,
        remarks: findings.map(|finding| (finding, None)).collect(),
        wanted,
        lists: Worksheet::new(),
        list_count: 0,
    };
    let mut sheets = vec![writer.main_sheet()?];
    for table in form.tables.iter().skip(1) {
        let mut sheet = sheet(table.about.label.get(form.lang), &sheets)?;
        writer.table(&mut sheet, 0, table)?;
        sheets.push(sheet);
    }
    for (keyword, blanks) in [(Keyword::Details, &form.details), (Keyword::Reported, &form.results)]
        .into_iter()
        .filter(|(_, blanks)| !blanks.is_empty())
    {
        let mut sheet = sheet(form.keyword(keyword), &sheets)?;
        sheet.write_string_with_format(0, 0, form.keyword(keyword), &Format::new().set_bold())?;
        writer.fields(&mut sheet, 1, blanks)?;
        sheets.push(sheet);
    }
    if let Some(audit) = audit {
        sheets.insert(0, writer.remarks_sheet(audit)?);
    }
    writer.lists.set_name(LISTS_SHEET)?.set_hidden(true);
    let mut workbook = Workbook::new();
    sheets.into_iter().chain([writer.lists]).for_each(|sheet| workbook.push_worksheet(sheet));
    workbook.save_to_buffer()
}

/// A sheet set up for printing, with a name that spreadsheets allow and no other has.
fn sheet(name: &str, others: &[Worksheet]) -> Written<Worksheet> {
    let mut name: String =
        name.chars().filter(|c| !"[]:*?/\\'".contains(*c)).take(28).collect::<String>().trim().into();
    if name.is_empty() || others.iter().any(|other| other.name().to_lowercase() == name.to_lowercase()) {
        name += &format!(" {}", others.len() + 1);
    }
    let mut sheet = Worksheet::new();
    sheet.set_name(name)?.set_paper_size(9).set_print_fit_to_pages(1, 0).set_column_range_width(0, 30, 15)?;
    Ok(sheet)
}

fn ruled() -> Format {
    Format::new().set_border(FormatBorder::Thin).set_border_color(Color::RGB(0xB0B8C0))
}

fn heading(required: bool) -> Format {
    let format = ruled().set_text_wrap().set_align(FormatAlign::VerticalCenter);
    if required {
        format.set_bold().set_background_color(HEADING)
    } else {
        format.set_background_color(Color::RGB(0xF3F5F8))
    }
}

/// Text as a cell can hold it. It is always written as a string, so it can never be a formula.
pub fn fitting(text: &str) -> String {
    text.chars().take(16000).collect()
}

impl Writer<'_> {
    fn main_sheet(&mut self) -> Written<Worksheet> {
        let form = self.form;
        let mut sheet = sheet(form.lang.pick("Journal", "Журнал"), &[])?;
        let mut row = 0;
        for title in form.titles() {
            let format = if row == 0 { Format::new().set_bold().set_font_size(14) } else { Format::new().set_italic() };
            sheet.write_string_with_format(row, 0, title, &format)?;
            row += 1;
        }
        for (keyword, value) in [(Keyword::Procedure, form.named.as_str()), (Keyword::Id, form.id)] {
            row += 1;
            sheet.write_string_with_format(row, 0, form.keyword(keyword), &heading(true))?;
            sheet.write_string_with_format(row, 1, fitting(value), &ruled().set_num_format("@"))?;
        }
        self.fields(&mut sheet, row + 1, &form.main)?;
        if let Some(table) = form.tables.first() {
            self.table(&mut sheet, row + form.main.len() as u32 + 2, table)?;
        }
        Ok(sheet)
    }

    fn fields(&mut self, sheet: &mut Worksheet, top: u32, blanks: &[Blank]) -> Written {
        sheet.set_column_width(0, 52)?.set_column_width(1, 34)?;
        for (row, blank) in (top..).zip(blanks) {
            sheet.write_string_with_format(row, 0, blank.heading(self.form.lang), &heading(blank.required))?;
            self.cell(sheet, (row, 1), blank, 0)?;
            self.drop_down(sheet, (row, row, 1), blank)?;
        }
        Ok(())
    }

    fn table(&mut self, sheet: &mut Worksheet, top: u32, table: &Table) -> Written {
        let lang = self.form.lang;
        sheet.write_string_with_format(top, 0, table.about.label.get(lang), &Format::new().set_bold())?;
        sheet.set_row_height(top + 1, 48)?;
        let rows = if table.rows == 0 { EMPTY_ROWS } else { table.rows };
        for (column, blank) in (0..).zip(&table.columns) {
            sheet.write_string_with_format(
                top + 1,
                column,
                blank.heading(lang),
                &heading(blank.required).set_align(FormatAlign::Center),
            )?;
            (0..rows).try_for_each(|row| self.cell(sheet, (top + 2 + row as u32, column), blank, row))?;
            self.drop_down(sheet, (top + 2, top + 1 + rows as u32, column), blank)?;
        }
        Ok(())
    }

    fn cell(&mut self, sheet: &mut Worksheet, (row, column): (u32, u16), blank: &Blank, index: usize) -> Written {
        let (lang, content) = (self.form.lang, blank.content(index));
        let day = lang.pick("yyyy-mm-dd", "dd.mm.yyyy");
        let mut format = match (content, blank.ty, blank.kind) {
            (Content::Moment(seconds), ..) if seconds % date::DAY != 0.0 => {
                ruled().set_num_format(format!("{day} hh:mm:ss"))
            }
            (Content::Moment(_), ..) | (_, _, InputType::Date) => ruled().set_num_format(day),
            (_, _, InputType::Clock) => ruled().set_num_format("hh:mm:ss"),
            (_, Type::Text(_), _) => ruled().set_num_format("@"),
            _ => ruled(),
        };
        let spot = blank.cells.get(index).and_then(|(_, spot)| spot.as_ref());
        let mut comments: Vec<String> = Vec::new();
        for (finding, place) in
            self.remarks.iter_mut().filter(|(finding, _)| spot.is_some_and(|spot| finding.marks(spot)))
        {
            // The gravest finding comes first, and gives the colour.
            if comments.is_empty() {
                format = format.set_background_color(if finding.fails_journal() { ERROR } else { WARNING });
            }
            comments.push(finding.cited(self.form.lang));
            if place.is_none() || spot.is_some_and(|spot| finding.labels[0].0 == *spot) {
                *place = Some(format!("{}!{}", sheet.name(), cell_name(row as usize, column.into())));
            }
        }
        if index == 0 && self.wanted.contains(&blank.slot) && matches!(content, Content::Empty) {
            format = format.set_background_color(WARNING);
            comments.push(tr!(lang, "Required, and missing.", "Обязательное значение не указано."));
        }
        if !comments.is_empty() {
            sheet.insert_note(
                row,
                column,
                &Note::new(fitting(&comments.join("\n")))
                    .add_author_prefix(false)
                    .set_author("geoaudit")
                    .set_width(360)
                    .set_height(120),
            )?;
        }
        match content {
            Content::Empty => sheet.write_blank(row, column, &format),
            Content::Number(number) => sheet.write_number_with_format(row, column, *number, &format),
            Content::Text(text) => sheet.write_string_with_format(row, column, fitting(text), &format),
            Content::Moment(seconds) => sheet.write_number_with_format(row, column, date::to_serial(*seconds), &format),
            Content::TimeOfDay(seconds) => sheet.write_number_with_format(row, column, seconds / date::DAY, &format),
        }?;
        Ok(())
    }

    /// The choices stand on a hidden sheet, since a list written in place holds only 255 characters.
    fn drop_down(&mut self, sheet: &mut Worksheet, (first, last, column): (u32, u32, u16), blank: &Blank) -> Written {
        let choices = blank.choices(self.form.lang);
        if choices.is_empty() {
            return Ok(());
        }
        self.lists.write_column(0, self.list_count, choices.iter().copied())?;
        let range = rust_xlsxwriter::utility::cell_range_absolute(
            0,
            self.list_count,
            choices.len() as u32 - 1,
            self.list_count,
        );
        self.list_count += 1;
        let validation = DataValidation::new()
            .allow_list_formula(Formula::new(format!("='{LISTS_SHEET}'!{range}")))
            .show_error_message(false);
        sheet.add_data_validation(first, column, last, column, &validation).map(drop)
    }

    fn remarks_sheet(&self, audit: &Audit) -> Written<Worksheet> {
        let lang: Lang = self.form.lang;
        let mut sheet = sheet(self.form.keyword(Keyword::Remarks), &[])?;
        let title = format!("{} · {} · {}", self.form.id, audit.procedure().full_id(), audit.conclusion());
        sheet.set_landscape().write_string_with_format(
            0,
            0,
            fitting(&title),
            &Format::new().set_bold().set_font_size(14),
        )?;
        let header = lang.pick(
            ["Clause", "Kind", "Remark", "Cell here", "In the original"],
            ["Пункт", "Вид", "Замечание", "Ячейка здесь", "В оригинале"],
        );
        sheet
            .write_row_with_format(2, 0, header, &heading(true))?
            .set_column_width(1, 18)?
            .set_column_width(2, 90)?
            .set_column_range_width(3, 4, 24)?;
        let mut rows: Vec<[String; 5]> = Vec::new();
        for (finding, place) in &self.remarks {
            let text = [Some(&finding.message), finding.waiver.as_ref(), finding.help.as_ref()]
                .into_iter()
                .flatten()
                .cloned()
                .collect::<Vec<_>>()
                .join(" ");
            let original = finding.location().map(|location| location.short(lang));
            rows.push([
                finding.basis(lang).into(),
                finding.kind(lang).into(),
                text,
                place.clone().unwrap_or_default(),
                original.unwrap_or_default(),
            ]);
        }
        let (required, optional) = audit.wanted();
        for (kind, inputs) in
            [(lang.pick("required", "обязательно"), required), (lang.pick("if available", "при наличии"), optional)]
        {
            let request = tr!(lang, "Please give: {}.", "Просим указать: {}.", audit.run().list_of(&inputs));
            rows.extend(
                (!inputs.is_empty()).then(|| [String::new(), kind.into(), request, String::new(), String::new()]),
            );
        }
        let format = ruled().set_text_wrap().set_align(FormatAlign::Top).set_num_format("@");
        for (row, cells) in (3..).zip(&rows) {
            sheet.write_row_with_format(row, 0, cells.iter().map(|cell| fitting(cell)), &format)?;
        }
        Ok(sheet)
    }
}
