//! `geoaudit list`

use rayon::prelude::*;

use super::{Common, Done, Stopped, output};
use crate::report::terminal::aligned;

pub fn run(common: &Common) -> Done {
    let catalog = common.auditor()?.catalog;
    let loaded: Vec<_> = catalog.ids().collect::<Vec<_>>().into_par_iter().map(|id| (id, catalog.get(id))).collect();
    let (mut rows, mut problems) = (Vec::new(), Vec::new());
    for (id, procedure) in loaded {
        let editions: Vec<&str> = catalog.editions(id).iter().map(|edition| edition.name.as_str()).collect();
        match procedure {
            Ok(procedure) => rows.push(vec![id.into(), editions.join(", "), procedure.title.get(common.lang).into()]),
            Err(own) => problems.extend(own),
        }
    }
    output::print(aligned(&rows, 0))?;
    if problems.is_empty() { Ok(0) } else { Err(Stopped(problems)) }
}
