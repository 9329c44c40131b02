//! One journal, laid out at random in the ways that people do.

use fastrand::Rng;

/// A text in English and in Russian.
pub type Words = [&'static str; 2];
pub type Rows = Vec<Vec<String>>;

pub struct Field {
    pub name: &'static str,
    pub label: Words,
    pub unit: Words,
    /// As YAML has it, and as people write it.
    pub value: (&'static str, Words),
}

pub struct Column {
    pub name: &'static str,
    pub label: Words,
    pub unit: Words,
    pub values: Vec<f64>,
    /// A total of it makes sense.
    pub is_summed: bool,
}

pub struct Journal {
    pub procedure: &'static str,
    pub title: Words,
    pub fields: Vec<Field>,
    pub table: &'static str,
    pub columns: Vec<Column>,
}

impl Journal {
    pub fn yaml(&self) -> String {
        let mut lines = vec![format!("procedure: {}", self.procedure)];
        lines.extend(self.fields.iter().map(|field| format!("{}: {}", field.name, field.value.0)));
        lines.push(format!("{}:", self.table));
        for row in 0..self.columns[0].values.len() {
            let cells = self.columns.iter().map(|column| format!("{}: {}", column.name, column.values[row]));
            lines.push(format!("  - {{{}}}", cells.collect::<Vec<_>>().join(", ")));
        }
        lines.join("\n")
    }
}

pub struct Layout {
    pub sheets: Vec<Rows>,
    pub is_csv: bool,
    russian: bool,
    random: Rng,
}

impl Layout {
    pub fn new(journal: &Journal, seed: u64) -> Layout {
        let mut random = Rng::with_seed(seed);
        let mut layout = Layout { sheets: vec![vec![]], is_csv: random.u8(..3) == 0, russian: random.bool(), random };
        layout.heading(journal);
        layout.fields(journal);
        layout.table(journal);
        layout.signatures();
        layout.offset();
        layout
    }

    /// The name and the content of the file.
    pub fn file(&self) -> (&'static str, Vec<u8>) {
        if self.is_csv {
            let delimiter = if self.russian { b';' } else { b',' };
            let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
            let width = self.sheets[0].iter().map(Vec::len).max().unwrap();
            for row in &self.sheets[0] {
                writer.write_record((0..width).map(|at| row.get(at).map_or("", String::as_str))).unwrap();
            }
            return ("j.csv", writer.into_inner().unwrap());
        }
        let texts = self.texts();
        let sheets: Vec<_> = SHEETS.into_iter().zip(texts.iter().map(String::as_str)).collect();
        ("j.xlsx", crate::support::workbook(&sheets, |_| {}))
    }

    pub fn texts(&self) -> Vec<String> {
        let text = |rows: &Rows| rows.iter().map(|row| row.join(" | ")).collect::<Vec<_>>().join("\n");
        self.sheets.iter().map(text).collect()
    }

    fn one_in(&mut self, count: u8) -> bool {
        self.random.u8(..count) == 0
    }

    fn say(&self, words: Words) -> String {
        words[usize::from(self.russian)].into()
    }

    /// A workbook holds true numbers, whatever its language.
    fn number(&self, value: f64) -> String {
        if self.russian && self.is_csv { value.to_string().replace('.', ",") } else { value.to_string() }
    }

    fn with_unit(&self, label: Words, unit: Words) -> String {
        match (self.say(label), self.say(unit)) {
            (label, unit) if unit.is_empty() => label,
            (label, unit) if self.russian => format!("{label}, {unit}"),
            (label, unit) => format!("{label} ({unit})"),
        }
    }

    fn add(&mut self, rows: impl IntoIterator<Item = Vec<String>>) {
        self.sheets.last_mut().unwrap().extend(rows);
    }

    fn line(&mut self, words: Words) {
        self.add([vec![self.say(words)]]);
    }

    fn gap(&mut self) {
        let count = self.random.usize(..3);
        self.add(vec![vec![]; count]);
    }

    fn heading(&mut self, journal: &Journal) {
        if self.one_in(2) {
            self.line(["Marsh Lane Testing Ltd", "ООО «Заречные изыскания»"]);
            self.line(["14 Marsh Lane, tel. 555 0142", "ул. Луговая, д. 14, тел. 555-01-42"]);
            self.gap();
        }
        self.line(journal.title);
        self.gap();
    }

    fn fields(&mut self, journal: &Journal) {
        let mut fields: Vec<_> = journal.fields.iter().collect();
        self.random.shuffle(&mut fields);
        let (style, in_a_row, apart) = (self.random.u8(..5), self.random.usize(1..=2), self.random.usize(..2));
        for fields in fields.chunks(in_a_row) {
            let pairs: Vec<_> = fields.iter().map(|field| self.pair(field, style)).collect();
            self.add([pairs.join(&vec![String::new(); apart][..])]);
            if self.one_in(6) {
                self.gap();
            }
        }
    }

    fn pair(&self, field: &Field, style: u8) -> Vec<String> {
        let (label, unit, value) = (self.say(field.label), self.say(field.unit), self.say(field.value.1));
        match style {
            0 => vec![format!("{label}: {value} {unit}").trim().into()],
            1 => vec![format!("{label} ______ {value} {unit}").trim().into()],
            2 => vec![format!("{label}:"), format!("{value} {unit}").trim().into()],
            3 => vec![label, value, unit],
            _ => vec![self.with_unit(field.label, field.unit), value],
        }
    }

    fn table(&mut self, journal: &Journal) {
        let mut columns: Vec<_> = journal.columns.iter().collect();
        if self.one_in(2) {
            self.random.shuffle(&mut columns);
        }
        let mut head: Rows = if self.one_in(3) {
            let row = |part: fn(&Column) -> Words| columns.iter().map(|column| self.say(part(column))).collect();
            vec![row(|column| column.label), row(|column| column.unit)]
        } else {
            vec![columns.iter().map(|column| self.with_unit(column.label, column.unit)).collect()]
        };
        let row = |at: usize| columns.iter().map(|column| self.number(column.values[at])).collect();
        let body: Rows = (0..columns[0].values.len()).map(row).collect();
        let (first, second) = body.split_at(body.len().div_ceil(2));

        self.gap();
        if !self.is_csv && self.one_in(5) {
            self.sheets.push(vec![]);
        }
        let shape = self.random.u8(..6);
        if shape == 0 {
            let upright = [head, body].concat();
            return self.add((0..columns.len()).map(|at| upright.iter().map(|row| row[at].clone()).collect()));
        }
        if self.one_in(3) {
            head.push((1..=columns.len()).map(|number| number.to_string()).collect());
        }
        if shape == 1 {
            let between = vec![String::new(); self.random.usize(..2)];
            let (left, mut right) = ([&head, first].concat(), [&head, second].concat().into_iter());
            return self
                .add(left.into_iter().map(|row| [row, between.clone(), right.next().unwrap_or_default()].concat()));
        }
        self.add([&head, first].concat());
        if shape == 2 && !self.is_csv {
            self.sheets.push(vec![]);
            if self.one_in(2) {
                self.line(["Continued", "Продолжение"]);
            }
            self.add(head);
        }
        self.add(second.to_vec());
        self.total(&columns);
    }

    fn total(&mut self, columns: &[&Column]) {
        if columns.iter().skip(1).any(|column| column.is_summed) && self.one_in(2) {
            let sum = |column: &&Column| column.is_summed.then(|| self.number(column.values.iter().sum()));
            let mut row: Vec<_> = columns.iter().map(|column| sum(column).unwrap_or_default()).collect();
            row[0] = self.say(["Total", "Итого"]);
            self.add([row]);
        }
    }

    fn signatures(&mut self) {
        if self.one_in(2) {
            self.gap();
            self.line(["Tested by ________ Technician 1", "Исполнитель ________ Техник 1"]);
            self.line(["(signature)", "(подпись)"]);
            self.add([vec![self.say(["Checked by", "Проверил"]), self.say(["Engineer 1", "Инженер 1"])]]);
        }
    }

    fn offset(&mut self) {
        let (down, right) = (self.random.usize(..3), self.random.usize(..3));
        for rows in &mut self.sheets {
            rows.splice(..0, vec![vec![]; down]);
            for row in rows {
                row.splice(..0, vec![String::new(); right]);
            }
        }
    }
}

pub const SHEETS: [&str; 3] = ["Sheet1", "Sheet2", "Sheet3"];
