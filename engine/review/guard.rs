//! Keeping a panic to the journal that caused it.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::journal::Unreadable;
use crate::lang::say;
use crate::source::Problem;

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// A panic, most likely in a reader of a damaged file, costs one journal and not the batch.
pub fn guarded<T>(source: &str, id: Option<String>, work: impl FnOnce() -> T) -> Result<T, Unreadable> {
    let outer = GUARDED.replace(true);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    GUARDED.set(outer);
    outcome.map_err(|panic| {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied())
            .unwrap_or_default();
        let problem = Problem::new(
            "internal",
            say!(
                "an internal error stopped the audit of {source}: {cause}",
                "внутренняя ошибка прервала проверку {source}: {cause}"
            ),
        );
        let help = say!(
            "The file may be damaged. If it opens elsewhere, please report this.",
            "Возможно, файл повреждён. Если он открывается в другой программе, сообщите об ошибке."
        );
        Unreadable { source: source.into(), id, problems: vec![problem.help(help)] }
    })
}

/// Keeps panics that become reports from also being printed.
pub fn quiet_caught_panics() {
    let default = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |info| {
        if !GUARDED.get() {
            default(info);
        }
    }));
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_costs_one_journal() {
        let crash = super::guarded("a.xlsx", None, || panic!("index out of bounds")).err().unwrap();
        assert_eq!(crash.source, "a.xlsx");
        assert!(crash.problems[0].message.en.contains("index out of bounds"));
    }
}
