//! Journals in YAML and JSON.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::bound::Journal;
use super::meaning::{Lexicon, Manner, read_known};
use super::names::Names;
use super::raw::{Heading, Raw, RawTable, given_twice};
use super::reading::{Beside, Journals, Reading, Unreadable};
use super::recognise;
use crate::expr::TableId;
use crate::lang::{Text, say};
use crate::sheet::{Cells, Grid};
use crate::sheet::{Entry, Form, delimited};
use crate::source::yaml::{self, Kind, Node};
use crate::source::{Problem, Source, encoding, limits};
use crate::spec::words::Keyword;
use crate::spelling::suggest;

/// A file may hold several journals, as a list or as documents.
pub fn journals(reading: &Reading, source: &Arc<Source>) -> Result<Journals, Vec<Problem>> {
    let documents = yaml::parse_all(source)?;
    let journals: Journals = documents.iter().flat_map(Node::items).map(|node| reading.yaml_journal(node)).collect();
    if journals.is_empty() {
        return Err(Problem::new("file", say!("{} holds no journal", "в {} нет журнала", reading.name)).into());
    }
    Ok(journals)
}

impl Reading<'_> {
    pub fn yaml_journal(&self, node: &Node) -> Result<Box<Journal>, Unreadable> {
        let refuse = |problem| self.unreadable(None, vec![problem]);
        if !node.is_map() {
            return Err(refuse(shape(
                node,
                say!("a journal is a list of `name: value` lines", "журнал состоит из строк `имя: значение`"),
            )));
        }
        let by_keyword =
            || node.entries().iter().find(|(key, _)| self.catalog.keywords().of(key.str()) == Some(Keyword::Procedure));
        let own = node.get("procedure").or_else(|| Some(&by_keyword()?.1)).map(Entry::of_node);
        let Some(name) = self.procedure_name(own.as_ref()) else {
            return Err(refuse(self.no_procedure(node)));
        };
        self.journal(name, &node.spot, |names| {
            let mut reader = Reader { reading: self, names, raw: Raw::default() };
            reader.fields(node);
            reader.raw
        })
    }

    /// YAML is strict, so its procedure is never guessed; but the error names those that its keys fit.
    fn no_procedure(&self, node: &Node) -> Problem {
        let procedures: Vec<_> = self.catalog.recognisable().filter_map(|id| self.catalog.get(id).ok()).collect();
        let fit = |procedure: &Arc<_>| {
            let names = Names { procedure, mapping: &self.options.mapping };
            node.entries().iter().filter(|(key, _)| names.find(None, key.str()).is_some()).count()
        };
        let best = procedures.iter().map(fit).max().unwrap_or(0).max(2);
        recognise::which(
            &procedures.iter().filter(|one| fit(one) == best).map(|one| &**one).collect::<Vec<_>>(),
            &node.spot,
        )
    }
}

fn shape(node: &Node, message: Text) -> Problem {
    Problem::new("shape", message).at(&node.spot)
}

struct Reader<'a> {
    reading: &'a Reading<'a>,
    names: Names<'a>,
    raw: Raw,
}

impl Reader<'_> {
    /// The entries of a mapping, less the stray keys that decimal commas make inside `{ }`.
    fn entries<'n>(&mut self, node: &'n Node) -> Vec<&'n (Node, Node)> {
        let mut entries: Vec<&(Node, Node)> = Vec::with_capacity(node.entries().len());
        for entry @ (key, value) in node.entries() {
            match entries.last() {
                Some((_, before)) if value.is_null() && key.str().starts_with(|c: char| c.is_ascii_digit()) => {
                    let (whole, fraction) = (before.str(), key.str());
                    let message = say!(
                        "inside {{ }} a comma ends the value, so `{whole},{fraction}` reads as two",
                        "внутри {{ }} запятая завершает значение, и `{whole},{fraction}` читается как два"
                    );
                    let help = say!(
                        "Write {whole}.{fraction}, or put it in quotes.",
                        "Напишите {whole}.{fraction} или возьмите в кавычки."
                    );
                    let spot = key.spot.source.spot(before.spot.span.join(key.spot.span));
                    self.raw.problems.push(Problem::new("ambiguous", message).at(&spot).help(help));
                }
                _ if self.names.mapping.ignores(key.str()) => {}
                _ => entries.push(entry),
            }
        }
        entries
    }

    fn single(&mut self, key: &Node, value: &Node) -> Option<Entry> {
        if value.is_map() || value.is_list() {
            self.raw
                .problems
                .push(shape(value, say!("`{}` takes a single value", "`{}` принимает одно значение", key.str())));
            return None;
        }
        Some(Entry::of_node(value))
    }

    /// It has more errors than are listed, and each further one would cost a search for what was meant.
    fn is_refused(&self) -> bool {
        self.raw.problems.len() > limits::PROBLEMS_PER_JOURNAL
    }

    fn fields(&mut self, journal: &Node) {
        let mut keywords: Vec<(Keyword, &Node)> = Vec::new();
        for (key, value) in self.entries(journal) {
            if self.is_refused() {
                break;
            }
            let keyword = match key.str() {
                "procedure" => Some(Keyword::Procedure),
                "id" => Some(Keyword::Id),
                "reported" => Some(Keyword::Reported),
                name if self.names.procedure.recognise(None, name).is_some() => None,
                name => self.names.keyword(name),
            };
            if let Some((_, first)) = keywords.iter().find(|(known, _)| Some(*known) == keyword) {
                self.raw.problems.push(given_twice(&key.spot, &first.spot));
            }
            keywords.extend(keyword.map(|keyword| (keyword, key)));
            match keyword {
                Some(Keyword::Procedure) => {}
                Some(Keyword::Id) => self.raw.id = self.single(key, value).map(|id| id.text().into()),
                Some(Keyword::Reported) => self.claims(value),
                _ => match self.names.heading(None, &Entry::of_node(key)) {
                    Ok(heading) => self.input(heading, key, value),
                    Err(problem) => self.raw.problems.push(problem),
                },
            }
        }
    }

    fn input(&mut self, heading: Heading, key: &Node, value: &Node) {
        match self.names.procedure.as_table(heading.slot) {
            Some(table) => {
                let outcome = self.table(table, key, value);
                self.raw.problems.extend(outcome.err());
            }
            None => {
                if let Some(value) = self.single(key, value) {
                    self.raw.add_field(heading, value);
                }
            }
        }
    }

    fn claims(&mut self, node: &Node) {
        if !node.is_map() && !node.is_null() {
            self.raw
                .problems
                .push(shape(node, say!("expected `result: value` lines", "ожидаются строки `результат: значение`")));
        }
        for (key, value) in self.entries(node) {
            if self.is_refused() {
                break;
            }
            match (self.names.result_heading(&Entry::of_node(key)), self.single(key, value)) {
                (Ok(heading), Some(value)) => self.raw.add_claim(heading, value),
                (heading, _) => self.raw.problems.extend(heading.err()),
            }
        }
    }

    fn table(&mut self, table: TableId, key: &Node, node: &Node) -> Result<(), Problem> {
        let grid = match &node.kind {
            Kind::Null => return Ok(()),
            Kind::List(rows) => return self.listed(table, key, rows),
            Kind::Block(_) => csv_text(node)?,
            Kind::Text(text) if text.contains('\n') => csv_text(node)?,
            Kind::Map(_) => return self.attached(table, node),
            _ => {
                let name = key.str();
                return Err(shape(node, say!("`{name}` is a table", "`{name}` — таблица")).help(say!(
                    "Write `{name}: |` with CSV lines below it, a list of rows, or `{{file: readings.csv}}`.",
                    "Напишите `{name}: |` и строки CSV ниже, список строк или `{{file: readings.csv}}`."
                )));
            }
        };
        read_known(Lexicon { names: self.names, manner: Manner::Strict }, Arc::new(grid), table, &mut self.raw);
        Ok(())
    }

    /// Rows as mappings; or, for a table with one column, as its values.
    fn listed(&mut self, table: TableId, key: &Node, rows: &[Node]) -> Result<(), Problem> {
        let mut columns: Vec<(usize, Heading)> = Vec::new();
        let mut known: Vec<(&str, Option<usize>)> = Vec::new();
        let mut cells = Cells::default();
        let mut inputs = self.names.procedure.inputs(Some(table));
        let first = inputs.next().filter(|&first| {
            inputs.all(|other| !self.names.procedure.is_required(other)) && self.names.procedure.is_required(first)
        });
        for row in rows {
            let mut placed: Vec<Option<&Node>> = Vec::new();
            if let Some(only) = first.filter(|_| row.text().is_some() && known.is_empty()) {
                columns = vec![(0, Heading::new(only, "", key.spot.clone()))];
                placed.push(Some(row));
            } else if !row.is_map() || (known.is_empty() && !columns.is_empty()) {
                return Err(shape(
                    row,
                    say!(
                        "a row is written as `{{column: value, ...}}`",
                        "строка записывается как `{{столбец: значение, ...}}`"
                    ),
                ));
            }
            for (name, value) in self.entries(row) {
                if !known.iter().any(|(text, _)| *text == name.str()) {
                    let computed = || {
                        self.names
                            .find_computed(table, name.str())
                            .map(|(slot, unit)| Heading::new(slot, unit, name.spot.clone()))
                    };
                    let heading = self
                        .names
                        .heading(Some(table), &Entry::of_node(name))
                        .or_else(|unknown| computed().ok_or(unknown));
                    let index = heading.map_err(|problem| self.raw.problems.push(problem)).ok().map(|heading| {
                        let same = columns
                            .iter()
                            .position(|(_, other)| other.slot == heading.slot && other.unit == heading.unit);
                        same.unwrap_or_else(|| {
                            columns.push((columns.len(), heading));
                            columns.len() - 1
                        })
                    });
                    known.push((name.str(), index));
                }
                if known.len() > limits::COLUMNS {
                    return Err(delimited::too_large(&name.spot.source, limits::CELLS).at(&name.spot));
                }
                if let Some(&(_, Some(index))) = known.iter().find(|(text, _)| *text == name.str()) {
                    placed.resize(placed.len().max(index + 1), None);
                    if let Some(first) = placed[index].replace(value) {
                        self.raw.problems.push(given_twice(&name.spot, &first.spot));
                    }
                    self.single(name, value);
                }
            }
            let nowhere = row.spot.span.start as usize..row.spot.span.start as usize;
            for value in placed.iter().chain([&None]) {
                let span = value.map_or(nowhere.clone().into(), |value| value.spot.span);
                cells.push(
                    span,
                    Form::Text,
                    value.filter(|value| !matches!(value.kind, Kind::Plain)).map(|value| value.str().trim()),
                );
            }
            cells.end_row();
        }
        let grid = Arc::new(cells.into_grid(key.spot.source.clone()));
        let (columns, claims): (Vec<_>, Vec<_>) =
            columns.into_iter().partition(|(_, heading)| self.names.procedure.slot(heading.slot).input().is_some());
        let claims = claims.into_iter().map(|(index, heading)| (index, vec![heading])).collect();
        let rows = (0..rows.len() as u32).collect();
        self.raw.add_table(RawTable { claims, ..RawTable::new(table, key.spot.clone(), grid, columns, rows) });
        Ok(())
    }

    /// `{file: readings.xlsx, sheet: PL-7}`
    fn attached(&mut self, table: TableId, node: &Node) -> Result<(), Problem> {
        if let Some((key, _)) = node.entries().iter().find(|(key, _)| !matches!(key.str(), "file" | "sheet")) {
            let message = say!("unknown key `{}`", "неизвестный ключ `{}`", key.str());
            return Err(Problem::new("unknown-key", message).at(&key.spot).help(suggest(key.str(), ["file", "sheet"])));
        }
        let file = node.at("file");
        let beside = self.reading.beside;
        let path =
            inside(beside, Path::new(&self.reading.name), file.str()).map_err(|problem| problem.at(&file.spot))?;
        let name = path.display().to_string();
        let read = || {
            let bytes = if let Beside::Bundle(bundle) = beside { bundle.read(&name) } else { encoding::read(&path) };
            bytes.map_err(|problem| problem.at(&file.spot))
        };
        let attached = self.reading.attached.open(&name, &self.reading.options.recent, read)?;
        self.raw.attached.push(attached.digest.clone());
        let own = self.names.procedure.table(table).row;
        let index = match node.get("sheet").filter(|_| attached.is_workbook) {
            Some(sheet) => attached.position(sheet.str()),
            None if attached.sheets.len() == 1 => Some(0),
            None => attached.names().position(|name| self.names.find(None, name).is_some_and(|(slot, _)| slot == own)),
        };
        let Some(index) = index else {
            let message = say!(
                "say which sheet of {name} holds the table, under `sheet`",
                "укажите в `sheet`, на каком листе {name} находится таблица"
            );
            let sheet = node.at("sheet");
            return Err(Problem::new("file", message)
                .at(&sheet.spot)
                .help(suggest(sheet.str(), attached.names().take(1000))));
        };
        let lexicon = Lexicon { names: self.names, manner: Manner::Template };
        read_known(lexicon, attached.sheets[index].clone(), table, &mut self.raw);
        Ok(())
    }
}

/// A table written as CSV text.
fn csv_text(node: &Node) -> Result<Grid, Problem> {
    if matches!(node.kind, Kind::Block(_)) {
        return delimited::read(&node.spot.source, node.spot.span);
    }
    // Escaped line breaks leave the rows no lines of their own in the file.
    let source = Source::new(node.spot.location().to_string(), node.str());
    delimited::read(&source, (0..node.str().len()).into())
}

/// The path of a file that a journal refers to, which must lie in or below the journal's folder.
fn inside(beside: Beside, journal: &Path, file: &str) -> Result<PathBuf, Problem> {
    if matches!(beside, Beside::Nothing) {
        let message =
            say!("this journal cannot refer to other files", "этот журнал не может ссылаться на другие файлы");
        return Err(Problem::new("file", message)
            .help(say!("Put the table in the journal itself.", "Поместите таблицу в сам журнал.")));
    }
    let relative = PathBuf::from(file.replace('\\', "/"));
    // The spelling is judged first, so that the answer never tells what exists elsewhere.
    let spelled_inside = relative.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    let real = |path: &Path| path.join(".").canonicalize().or_else(|_| path.canonicalize());
    let found = match beside {
        _ if file.is_empty() || !spelled_inside => None,
        Beside::Folder(folder) => Some(folder.join(&relative)).filter(|path| {
            real(path).and_then(|path| Ok(path.starts_with(real(folder)?) && path.is_file())).unwrap_or(true)
        }),
        _ => {
            let (name, file) = (journal.to_string_lossy(), relative.to_string_lossy());
            Some(format!("{}{}", &name[..name.rfind('/').map_or(0, |at| at + 1)], file.trim_start_matches("./")).into())
        }
    };
    let Some(path) = found else {
        let message = say!(
            "`{file}` is not a file in or below the journal's folder",
            "`{file}` не является файлом в папке журнала или ниже"
        );
        return Err(Problem::new("file", message)
            .help(say!("Copy the file beside the journal.", "Скопируйте файл в папку журнала.")));
    };
    Ok(path)
}

/// The files that the YAML or JSON journal at `path` takes its tables from.
pub fn referenced_files(path: &Path, bytes: Vec<u8>, beside: Beside) -> Vec<PathBuf> {
    let source = encoding::decode("", bytes).ok().filter(|source| source.text.contains("file"));
    let documents = source.and_then(|source| yaml::parse_all(&source).ok()).unwrap_or_default();
    let values = documents.iter().flat_map(Node::items).flat_map(Node::entries);
    values.filter_map(|(_, value)| inside(beside, path, value.get("file")?.str()).ok()).collect()
}

/// The rows of a table as mappings, however it is written, so that a test can change single cells.
pub fn table_rows(table: &Node) -> Result<Vec<Vec<(Node, Node)>>, Problem> {
    if table.text().is_none() {
        return Ok(table.items().iter().map(|row| row.entries().to_vec()).collect());
    }
    let grid = csv_text(table)?;
    let node =
        |cell: crate::sheet::Cell| Node { kind: Kind::Text(grid.text(cell).into()), spot: grid.source.spot(cell.span) };
    let mut rows = (0..grid.rows()).filter(|&row| grid.filled(row).next().is_some());
    let header: Vec<Node> =
        rows.next().map(|row| grid.row(row).iter().copied().map(node).collect()).unwrap_or_default();
    Ok(rows
        .map(|row| {
            header.iter().enumerate().map(|(column, name)| (name.clone(), node(grid.cell(row, column)))).collect()
        })
        .collect())
}
