//! `geoaudit serve`

use std::net::{Ipv4Addr, TcpListener};

use super::{Common, Done, output};
use crate::lang::{say, tr};
use crate::review::threads;
use crate::source::Problem;
use crate::source::cause::of_system;

const PORT: u16 = 8276;

#[derive(clap::Args)]
pub struct Args {
    /// The port on 127.0.0.1; 0 takes any free one
    #[arg(long, default_value_t = PORT)]
    port: u16,
    /// Open the page in the browser; if the port is taken, take another
    #[arg(long)]
    open: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let catalog = common.auditor()?.catalog;
    let failed = |error: std::io::Error| {
        let cause = of_system(&error);
        let problem = Problem::new(
            "serve",
            say!(with cause; "cannot serve on port {}: {cause}", "не удаётся открыть порт {}: {cause}", args.port),
        );
        problem.help(say!("Choose another with --port.", "Выберите другой через --port."))
    };
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = bind(args.port).or_else(|error| if args.open { bind(0) } else { Err(error) }).map_err(failed)?;
    let address = format!("http://{}/", listener.local_addr().map_err(failed)?);
    output::print(tr!(
        common.lang,
        "Open {address} in a browser. Ctrl-C stops it.\n",
        "Откройте {address} в браузере. Остановка: Ctrl-C.\n"
    ))?;
    if args.open {
        // After a double click, nobody has chosen a language yet.
        output::tell("Keep this window open while you work.\nНе закрывайте это окно, пока работаете.\n");
        // Failing that, the address has been printed.
        let _ = open::that_detached(&address);
    }
    threads::plan(Some(std::thread::available_parallelism().map_or(2, usize::from).max(2)));
    threads::start();
    crate::desk::serve(listener, catalog, common.lang).map_err(failed)?;
    Ok(0)
}
