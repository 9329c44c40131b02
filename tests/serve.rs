//! The web page's server and its guards, on a port that the test opens. tests/browser drives the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use crate::support::*;

pub struct Server {
    child: Child,
    host: String,
    /// Its working and temporary folder.
    home: Scratch,
}

impl Server {
    pub fn start() -> Server {
        let home = Scratch::new();
        let mut child = command()
            .args(["serve", "--port", "0"])
            .current_dir(home.root())
            .env("TMPDIR", home.root())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Server { child, host: line.split('/').nth(2).unwrap().into(), home }
    }

    pub fn send(&self, head: &str, body: &str) -> String {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        write!(stream, "{}\r\nConnection: close\r\n\r\n{body}", head.replace("OWN", &self.host).replace('\n', "\r\n"))
            .unwrap();
        let mut answer = Vec::new();
        stream.read_to_end(&mut answer).unwrap();
        String::from_utf8_lossy(&answer).into()
    }

    pub fn upload(&self, route: &str, name: &str, content: &str) -> String {
        let body = format!(
            "--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"{name}\"\r\n\r\n{content}\r\n--B--\r\n"
        );
        self.send(&format!("POST /api/{route} HTTP/1.0\nHost: OWN\nOrigin: http://OWN\nContent-Type: multipart/form-data; boundary=B\nContent-Length: {}", body.len()), &body)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

#[test]
fn it_answers_only_its_own_page() {
    let server = Server::start();
    assert!(server.host.starts_with("127.0.0.1:"));
    let page = server.send("GET / HTTP/1.1\nHost: OWN", "");
    assert!(
        page.starts_with("HTTP/1.1 200")
            && page.contains("default-src 'none'")
            && !page.contains("http://")
            && !page.contains("https://")
    );
    for head in ["Host: example.invalid", "Host: OWN\nOrigin: http://example.invalid", "Host: OWN\nOrigin: null"] {
        assert_has(&server.send(&format!("GET /api/procedures HTTP/1.1\n{head}"), ""), "403 Forbidden");
    }
    assert_has(
        &server.send("POST /api/check HTTP/1.1\nHost: OWN\nContent-Length: 70000000", ""),
        "413 Payload Too Large",
    );
}

#[test]
fn it_keeps_nothing_and_reads_no_local_file() {
    let server = Server::start();
    assert_has(&server.upload("check", "j.yaml", &read(FAULTY)), r#""errors":["5.4.2"]"#);
    assert_has(&server.upload("report", "j.yaml", &read(FAULTY)), "PL-7.remarks.xlsx");
    assert_eq!(files(server.home.root()), Vec::<String>::new());
    server.home.write("blows.csv", "depth,blows\n0.1,5\n");
    let journal = "procedure: iso-22476-2/dynamic-probing\nreadings: {file: blows.csv}";
    assert_has(&server.upload("passport", &server.home.path("j.yaml"), journal), "cannot refer to other files");
}

#[test]
fn a_submission_is_held_only_until_its_page_closes() {
    let server = Server::start();
    let review = || {
        let body = r#"{"decisions": {}, "mapping": {}}"#;
        server.send(&format!("POST /api/desk/review?session=a HTTP/1.0\nHost: OWN\nContent-Type: application/json\nContent-Length: {}", body.len()), body)
    };
    assert_has(&review(), "410 Gone");
    server.upload("desk/files?session=a&kind=first", "j.yaml", &read(FAULTY));
    assert_has(&review(), "still sank 0.24 mm");
    assert_has(
        &server.send("GET /api/desk/document?session=a&kind=letter HTTP/1.0\nHost: OWN", ""),
        "word/document.xml",
    );
    assert_eq!(files(server.home.root()), Vec::<String>::new());
    server.send("POST /api/desk/close?session=a HTTP/1.0\nHost: OWN\nContent-Length: 0", "");
    assert_has(&review(), "410 Gone");
}
