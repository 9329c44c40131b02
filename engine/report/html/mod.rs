//! Self-contained HTML: a passport per journal, and an index of a submission.

mod index;
mod passport;
mod readings;

pub use index::{Index, Listed};
pub use passport::passport;

use std::sync::LazyLock;

use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, State};

use crate::source::Problem;

pub const STYLE: &str = include_str!("style.css");

static TEMPLATES: LazyLock<Result<Environment, minijinja::Error>> = LazyLock::new(|| {
    let mut templates = Environment::new();
    templates.set_auto_escape_callback(|_| AutoEscape::Html);
    templates.add_template("page", include_str!("page.html"))?;
    templates.add_template("passport", include_str!("passport.html"))?;
    templates.add_template("index", include_str!("index.html"))?;
    templates.add_global("style", STYLE);
    templates.add_global("index_script", include_str!("index.js"));
    templates.add_global("version", env!("CARGO_PKG_VERSION"));
    templates.add_function("t", |state: &State, en: String, ru: String| {
        if state.lookup("lang").is_some_and(|lang| lang.as_str() == Some("ru")) { ru } else { en }
    });
    Ok(templates)
});

fn render(template: &str, context: impl serde::Serialize) -> Result<String, Problem> {
    let failed = |error: &minijinja::Error| Problem::new("internal", format!("cannot build the page: {error}"));
    let templates = TEMPLATES.as_ref().map_err(failed)?;
    templates
        .get_template(template)
        .and_then(|template| template.render(Serde(context)))
        .map_err(|error| failed(&error))
}
