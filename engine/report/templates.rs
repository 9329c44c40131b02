//! The templates of pages and of the letter. Every value put into one is escaped.

use std::sync::LazyLock;

use minijinja::{AutoEscape, Environment, State, Value, context};

use crate::lang::{Lang, lowered};
use crate::source::Problem;

pub const STYLE: &str = include_str!("html/style.css");

static TEMPLATES: LazyLock<Result<Environment, minijinja::Error>> = LazyLock::new(|| {
    let mut templates = Environment::new();
    templates.set_auto_escape_callback(|_| AutoEscape::Html);
    templates.add_template("page", include_str!("html/page.html"))?;
    templates.add_template("parts", include_str!("html/parts.html"))?;
    templates.add_template("passport", include_str!("html/passport.html"))?;
    templates.add_template("index", include_str!("html/index.html"))?;
    templates.add_template("rulebook", include_str!("html/rulebook.html"))?;
    templates.add_template("letter", include_str!("letter/document.xml"))?;
    templates.add_global("style", STYLE);
    templates.add_global("index_script", include_str!("html/index.js"));
    templates.add_global("version", env!("CARGO_PKG_VERSION"));
    templates.add_filter("lowered", |text: &str| lowered(text));
    templates.add_function("t", |state: &State, en: String, ru: String| {
        if state.lookup("lang").is_some_and(|lang| lang.as_str() == Some("ru")) { ru } else { en }
    });
    Ok(templates)
});

pub fn render(template: &str, lang: Lang, values: Value) -> Result<String, Problem> {
    let failed = |error: &minijinja::Error| Problem::new("internal", format!("cannot build the page: {error}"));
    let values = context! { lang => lang.pick("en", "ru"), ..values };
    let template = TEMPLATES.as_ref().map_err(failed)?.get_template(template);
    template.and_then(|template| template.render(values)).map_err(|error| failed(&error))
}
