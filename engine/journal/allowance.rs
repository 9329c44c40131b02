//! How much the journals of one file have taken. A small file can give each of many the same long text or table.

use std::cell::Cell;

use super::raw::Raw;
use crate::lang::say;
use crate::source::{Problem, limits};

#[derive(Default)]
pub struct Allowance {
    bytes: Cell<usize>,
    cells: Cell<usize>,
}

impl Allowance {
    pub fn spend(&self, raw: &Raw) {
        self.bytes.update(|bytes| bytes + raw.fields.iter().map(|(_, entry)| entry.text().len()).sum::<usize>());
        for table in &raw.tables {
            let constant: usize = table.constants.iter().map(|(_, entry)| entry.text().len()).sum();
            self.bytes.update(|bytes| bytes.saturating_add(constant.saturating_mul(table.rows.len())));
            self.cells.update(|cells| cells + table.rows.len() * table.columns.len());
        }
    }

    pub fn is_spent(&self) -> bool {
        self.bytes.get() > limits::TAKEN_BYTES || self.cells.get() > limits::TAKEN_CELLS
    }
}

pub fn too_much_taken() -> Problem {
    let (size, cells) = (limits::TAKEN_BYTES >> 20, limits::TAKEN_CELLS);
    let message = say!(
        "the journals of this file take more than the limit of {size} MiB of text or {cells} cells in all",
        "журналы этого файла вместе занимают больше предела в {size} МиБ текста или {cells} ячеек"
    );
    Problem::new("limit", message).help(say!(
        "What they share counts for each. Shorten it, or split the file.",
        "Общие данные считаются для каждого журнала. Сократите их или разделите файл на части."
    ))
}
