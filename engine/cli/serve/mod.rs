//! `geoaudit serve`: the auditor's desk as a page on this computer only.

mod api;
mod guard;
mod upload;

use std::net::Ipv4Addr;
use std::sync::Arc;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::header::CONTENT_TYPE;
use axum::routing::{get, post};

use super::{Common, Done, output};
use crate::lang::{Lang, say, tr};
use crate::source::{Problem, limits};
use crate::spec::Catalog;

#[derive(clap::Args)]
pub struct Args {
    /// The port on 127.0.0.1; 0 takes any free one
    #[arg(long, default_value_t = 8276)]
    port: u16,
}

/// All that the server keeps. Uploads live only as long as their request.
struct Desk {
    catalog: Arc<Catalog>,
    lang: Lang,
    port: u16,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let catalog = common.auditor()?.catalog;
    let failed = |error: std::io::Error| {
        let problem = Problem::new(
            "serve",
            say!("cannot serve on port {}: {error}", "не удаётся открыть порт {}: {error}", args.port),
        );
        problem.help(say!("Choose another with --port.", "Выберите другой через --port."))
    };
    // One audit at a time keeps memory within that of a single upload.
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .max_blocking_threads(1)
        .thread_stack_size(16 << 20)
        .build();
    runtime.map_err(failed)?.block_on(async {
        let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, args.port)).await.map_err(failed)?;
        let port = listener.local_addr().map_err(failed)?.port();
        output::print(tr!(
            common.lang,
            "Open http://127.0.0.1:{port}/ in a browser. Ctrl-C stops it.\n",
            "Откройте http://127.0.0.1:{port}/ в браузере. Остановка: Ctrl-C.\n"
        ))?;
        axum::serve(listener, routes(Arc::new(Desk { catalog, lang: common.lang, port }))).await.map_err(failed)?;
        Ok(0)
    })
}

fn routes(desk: Arc<Desk>) -> Router {
    let page = include_str!("page.html")
        .replace("{lang}", desk.lang.pick("en", "ru"))
        .replace("{limit}", &(limits::UPLOAD_BYTES >> 20).to_string());
    let style = [crate::report::html::STYLE, include_str!("page.css")].concat();
    Router::new()
        .route("/", get(([(CONTENT_TYPE, "text/html; charset=utf-8")], page)))
        .route("/page.css", get(([(CONTENT_TYPE, "text/css; charset=utf-8")], style)))
        .route("/page.js", get(([(CONTENT_TYPE, "text/javascript; charset=utf-8")], include_str!("page.js"))))
        .route("/api/procedures", get(api::procedures))
        .route("/api/procedure", get(api::procedure))
        .route("/api/template", get(api::template))
        .route("/api/check", post(api::check))
        .route("/api/passport", post(api::passport))
        .route("/api/workbook", post(api::workbook))
        .route("/api/report", post(api::report))
        .layer(DefaultBodyLimit::max(limits::UPLOAD_BYTES))
        .layer(axum::middleware::from_fn_with_state(desk.clone(), guard::guard))
        .with_state(desk)
}
