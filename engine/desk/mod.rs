//! The auditor's desk: a page on this computer only, and its server.

mod answer;
mod documents;
mod files;
mod guard;
mod journal;
mod meanings;
mod reviewing;
mod rules;
mod session;
mod sheet;
mod single;
mod state;
mod upload;

use std::sync::Arc;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::header::CONTENT_TYPE;
use axum::routing::{get, post};
use include_dir::{Dir, include_dir};

use crate::journal::EXTENSIONS;
use crate::lang::Lang;
use crate::source::limits;
use crate::spec::Catalog;
use state::Desk;

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/engine/desk/page");

/// Serves until the program is stopped.
pub fn serve(listener: std::net::TcpListener, catalog: Arc<Catalog>, lang: Lang) -> std::io::Result<()> {
    let desk = Arc::new(Desk::new(catalog, lang, listener.local_addr()?.port()));
    listener.set_nonblocking(true)?;
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    let runtime = runtime.enable_all().max_blocking_threads(32).thread_stack_size(limits::STACK_BYTES).build()?;
    runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, routes(desk)).await })
}

fn routes(desk: Arc<Desk>) -> Router {
    let text = |name: &str| PAGE.get_file(name).and_then(|file| file.contents_utf8()).unwrap_or_default();
    let page = text("page.html")
        .replace("{lang}", desk.lang.pick("en", "ru"))
        .replace("{file_limit}", &limits::UPLOAD_BYTES.to_string())
        .replace("{endings}", &[&EXTENSIONS[..], &["zip"]].concat().join(" "))
        .replace("{total_limit}", &limits::DESK_BYTES.to_string());
    let style = [crate::report::html::STYLE, text("page.css")].concat();
    let scripts = PAGE.files().filter_map(|file| file.path().to_str()).filter(|name| name.ends_with(".js"));
    let script = |router: Router<_>, name| {
        router.route(&format!("/{name}"), get(([(CONTENT_TYPE, "text/javascript; charset=utf-8")], text(name))))
    };
    scripts
        .fold(Router::new(), script)
        .route("/", get(([(CONTENT_TYPE, "text/html; charset=utf-8")], page)))
        .route("/page.css", get(([(CONTENT_TYPE, "text/css; charset=utf-8")], style)))
        .route("/api/procedures", get(rules::procedures))
        .route("/api/procedure", get(rules::procedure))
        .route("/api/rules", get(rules::page))
        .route("/api/template", get(rules::template))
        .route("/api/check", post(single::check))
        .route("/api/passport", post(single::passport))
        .route("/api/workbook", post(single::workbook))
        .route("/api/report", post(single::report))
        .route("/api/desk/files", post(files::add))
        .route("/api/desk/close", post(files::close))
        .route("/api/desk/open", post(files::open))
        .route("/api/desk/save", post(files::save))
        .route("/api/desk/review", post(reviewing::review))
        .route("/api/desk/journal", get(journal::journal))
        .route("/api/desk/document", get(documents::document))
        .layer(DefaultBodyLimit::max(limits::UPLOAD_BYTES))
        .layer(axum::middleware::from_fn_with_state(desk.clone(), guard::guard))
        .with_state(desk)
}
