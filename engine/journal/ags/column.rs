//! The cells under one heading, as an input is to get them.

use std::rc::Rc;

use super::group::Group;
use super::voids::{Listed, Voids};
use crate::expr::{SlotId, Type};
use crate::journal::raw::Heading;
use crate::journal::{Remark, Weight};
use crate::lang::{Text, say};
use crate::quantity::{date, number};
use crate::source::Problem;
use crate::spec::{Ags, Procedure};

/// Layouts of AGS3 that leave out the colons of a time, and the same with them.
const PACKED_TIMES: [(&str, &str); 2] = [("hhmmss", "hh:mm:ss"), ("mmss", "mm:ss")];

#[derive(Clone)]
pub struct Column<'a> {
    pub group: &'a Group,
    pub position: usize,
    slot: SlotId,
    zero_is_blank: bool,
    voids: Rc<Listed>,
    unpacked_unit: Option<&'static str>,
}

impl<'a> Column<'a> {
    pub fn new(
        group: &'a Group,
        position: usize,
        slot: SlotId,
        procedure: &Procedure,
        (ags, voids): (&Ags, &Voids),
    ) -> Column<'a> {
        let heading = group.heading(position);
        let free_text = matches!(procedure.slot(slot).ty, Type::Text(None));
        let voids = voids.under(&heading.name, free_text);
        let packed = PACKED_TIMES.iter().find(|(packed, _)| heading.unit.eq_ignore_ascii_case(packed));
        let zero_is_blank = ags.zero_is_blank.contains(&heading.name);
        Column { group, position, slot, zero_is_blank, voids, unpacked_unit: packed.map(|(_, unit)| *unit) }
    }

    pub fn heading(&self) -> Heading {
        let own = self.group.heading(self.position);
        Heading {
            zero_is_blank: self.zero_is_blank,
            ..Heading::new(self.slot, self.unpacked_unit.unwrap_or(&own.unit), self.group.spot(own.span))
        }
    }

    pub fn text(&self, row: u32) -> &'a str {
        self.group.text(row, self.position)
    }

    pub fn is_blank(&self, row: u32) -> bool {
        self.group.is_blank(row, self.position)
    }

    /// Whether a number or a date is one. Other kinds are left to the binder.
    pub fn is_legible(&self, row: u32, ty: &Type) -> bool {
        let (text, unit) = (self.text(row), &self.group.heading(self.position).unit);
        let number = || number::parse(text).map(|number| number.value);
        match ty {
            Type::Date => date::parse(text, unit).is_ok() || number().and_then(date::from_serial).is_some(),
            Type::Number(own) => number().is_some() && (unit.is_empty() || own.scale_of(unit).is_some()),
            _ => true,
        }
    }

    #[inline(always)]
    pub fn is_void(&self, row: u32) -> bool {
        self.voids.may_have(self.group.bytes(row, self.position)) && self.voids.has(self.text(row))
    }

    pub fn is_as_written(&self, rows: &[u32]) -> bool {
        let is_kept =
            |&row: &u32| if self.unpacked_unit.is_some() { self.respelled(row).is_none() } else { !self.is_void(row) };
        rows.iter().all(is_kept)
    }

    /// The text to read in place of a cell's own, if any.
    #[inline]
    pub fn respelled(&self, row: u32) -> Option<String> {
        if self.is_void(row) {
            return Some(String::new());
        }
        let (unit, text) = (self.unpacked_unit?, self.text(row));
        let packed = text.len() == unit.replace(':', "").len() && text.bytes().all(|byte| byte.is_ascii_digit());
        packed.then(|| (0..text.len()).step_by(2).map(|at| &text[at..at + 2]).collect::<Vec<_>>().join(":"))
    }

    /// A void value may be a true one after all, so the auditor is told of the first.
    pub fn void_remark(&self, procedure: &Procedure, rows: &[u32]) -> Option<Remark> {
        let row = *rows.iter().find(|&&row| self.is_void(row))?;
        let (name, text) = (&self.group.heading(self.position).name, self.text(row));
        let message = say!(
            "{name}: `{text}` stands for no value, and is read as a blank",
            "{name}: `{text}` означает отсутствие значения и прочитано как пустая ячейка"
        );
        let help = say!(
            "The value must be given, or the cell left empty.",
            "Нужно указать значение или оставить ячейку пустой."
        );
        Some(self.warning(procedure, row, message, help))
    }

    pub fn unused_remark(&self, procedure: &Procedure, row: u32) -> Remark {
        let (name, text) = (&self.group.heading(self.position).name, self.text(row));
        let message = say!(
            "{name}: `{text}` cannot be read or contradicts another row, and is not used",
            "{name}: `{text}` не читается или противоречит другой строке и не использовано"
        );
        self.warning(
            procedure,
            row,
            message,
            say!("Check the value and its unit.", "Проверьте значение и его единицу."),
        )
    }

    fn warning(&self, procedure: &Procedure, row: u32, message: Text, help: Text) -> Remark {
        let spot = self.group.spot(self.group.cell(row, self.position).span);
        Remark::about(procedure, self.slot, Weight::Warning, Problem::new("ags", message).at(&spot).help(help))
    }
}
