//! A file through the web page's server.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};

use crate::measure::BINARY;

/// The server's peak memory in MB, once it has checked the file, and reviewed it twice as the page does after a decision.
pub fn memory(file: &[u8]) -> f64 {
    let mut server = Command::new(BINARY).args(["serve", "--port", "0"]).stdout(Stdio::piped()).spawn().unwrap();
    let line = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let host = line.split('/').nth(2).unwrap();
    let post = |route: &str, kind: &str, body: &[u8]| {
        let (mut stream, length) = (TcpStream::connect(host).unwrap(), body.len());
        write!(stream, "POST /api/{route} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\nContent-Type: {kind}\r\nContent-Length: {length}\r\n\r\n").unwrap();
        stream.write_all(body).unwrap();
        let mut answer = BufReader::new(stream);
        assert!(answer.fill_buf().unwrap().starts_with(b"HTTP/1.1 20"), "{route}");
        std::io::copy(&mut answer, &mut std::io::sink()).unwrap();
    };
    let form = [
        &b"--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.ags\"\r\n\r\n"[..],
        file,
        b"\r\n--B--\r\n",
    ]
    .concat();
    ["check", "desk/files?session=a&kind=first"]
        .iter()
        .for_each(|route| post(route, "multipart/form-data; boundary=B", &form));
    (0..2).for_each(|_| post("desk/review?session=a", "application/json", br#"{"decisions": {}, "mapping": {}}"#));
    let status = std::fs::read_to_string(format!("/proc/{}/status", server.id())).expect("Linux");
    server.kill().and_then(|()| server.wait()).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    peak.trim_end_matches("kB").trim().parse::<f64>().unwrap() * 1024.0 / 1e6
}
