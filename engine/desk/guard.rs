//! Keeping other sites away from the page. Loopback alone does not: any page open in the
//! auditor's browser can send requests to it, or point its own name at 127.0.0.1.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::state::Desk;
use crate::source::limits;

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub async fn guard(State(desk): State<Arc<Desk>>, request: Request, next: Next) -> Response {
    let mut response = match refusal(request.headers(), desk.port) {
        Some(refusal) => refusal.into_response(),
        None => next.run(request).await,
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn refusal(headers: &HeaderMap, port: u16) -> Option<(StatusCode, String)> {
    let header = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or("?").to_ascii_lowercase());
    // Browsers leave out the port when it is HTTP's own.
    let is_own = |host: &str| {
        ["127.0.0.1", "localhost"].iter().any(|name| host == format!("{name}:{port}") || (port == 80 && host == *name))
    };
    let host = header("host").filter(|host| is_own(host));
    let same_origin = header("origin").is_none_or(|origin| origin.strip_prefix("http://") == host.as_deref());
    if host.is_none() || !same_origin {
        return Some((
            StatusCode::FORBIDDEN,
            format!("This server answers only its own page, http://127.0.0.1:{port}/"),
        ));
    }
    let length = header("content-length").and_then(|length| length.parse::<u64>().ok());
    length.filter(|length| *length > limits::UPLOAD_BYTES as u64).map(|_| super::upload::too_large())
}
