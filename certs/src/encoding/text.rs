//! S-expressions, as a spelling of CBOR: `(a b)` is a list and `(:key value)` is a map.
//!
//! `sexp` reads the atoms. The parentheses are matched here, because its tree takes unbounded
//! stack and many times the memory of the text, and keeps no positions.

use super::{DecodeError, MAX_DEPTH, MAX_ITEMS, check_format, invalid};
use ciborium::Value;
use ciborium_ll::{Encoder, Header, simple};
use sexp::{Atom, Sexp};

/// A list that would pass this column is broken into lines.
const WIDTH: usize = 100;
/// The most bytes in an atom.
const MAX_ATOM: usize = 16 << 20;

pub fn encode(value: &impl serde::Serialize) -> String {
    let value = Value::serialized(value).expect("certificates are plain data");
    layout(&value, 0) + "\n"
}

fn layout(value: &Value, indent: usize) -> String {
    let entry = |(key, value): &(Value, Value)| {
        let key = key.as_text().expect("keys are the names of fields and variants");
        let value = layout(value, indent + 3);
        match indent + key.len() + value.len() + 3 < WIDTH && !value.contains('\n') {
            true => format!(":{key} {value}"),
            false => format!(":{key}\n{}{value}", " ".repeat(indent + 3)),
        }
    };
    let parts: Vec<String> = match value {
        Value::Array(items) => items.iter().map(|item| layout(item, indent + 1)).collect(),
        Value::Map(entries) if !entries.is_empty() => entries.iter().map(entry).collect(),
        Value::Integer(n) => return i128::from(*n).to_string(),
        Value::Text(text) => return quote(text),
        Value::Bool(truth) => return format!("#{truth}"),
        Value::Null => return "#null".into(),
        _ => unreachable!("certificates hold no floats, bytes, tags or empty maps"),
    };
    let fits = indent + parts.iter().map(|part| part.len() + 1).sum::<usize>() < WIDTH;
    let gap = if fits { " ".into() } else { format!("\n {}", " ".repeat(indent)) };
    format!("({})", parts.join(&gap))
}

/// `sexp` has no escape for a line end and does not tell `"#true"` from `#true`; hence `%XX`.
fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for (at, c) in text.char_indices() {
        if c.is_control() || c == '%' || (at == 0 && matches!(c, ':' | '#')) {
            quoted.extend(c.to_string().bytes().map(|byte| format!("%{byte:02X}")));
        } else if matches!(c, '"' | '\\') {
            quoted.extend(['\\', c]);
        } else {
            quoted.push(c);
        }
    }
    quoted + "\""
}

fn unescape(text: &str) -> Option<String> {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next()?);
    for piece in pieces {
        let (code, rest) = piece.split_at_checked(2).filter(|_| !piece.starts_with('+'))?;
        bytes.push(u8::from_str_radix(code, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}

/// The parentheses and atoms of `text`, with their offsets.
fn tokens(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut bytes = text.bytes().enumerate().peekable();
    std::iter::from_fn(move || {
        let (start, first) = loop {
            match bytes.find(|(_, c)| !c.is_ascii_whitespace())? {
                (_, b';') => bytes.find(|(_, c)| b"\r\n".contains(c))?,
                found => break found,
            };
        };
        let in_atom = |(_, c): &(usize, u8)| !c.is_ascii_whitespace() && !b"();".contains(c);
        match first {
            b'(' | b')' => {}
            b'"' => {
                while let Some((_, b'\\')) = bytes.find(|(_, c)| matches!(c, b'"' | b'\\')) {
                    bytes.next();
                }
            }
            _ => while bytes.next_if(in_atom).is_some() {},
        }
        Some((start, &text[start..bytes.peek().map_or(text.len(), |next| next.0)]))
    })
}

/// The CBOR that `bytes` spell.
pub fn to_cbor(bytes: &[u8], newest: u32) -> Result<Vec<u8>, DecodeError> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let refuse = |(offset, reason): (usize, String)| {
        let line = bytes[..offset].iter().filter(|&&c| c == b'\n').count() + 1;
        let before = bytes[..offset].iter().rev().take_while(|&&c| c != b'\n');
        let column = before.filter(|&&c| c & 0xc0 != 0x80).count() + 1;
        invalid(&format!("line {line}, column {column}"), &reason)
    };
    let text = str::from_utf8(bytes).map_err(|error| {
        refuse((error.valid_up_to(), "not a certificate: neither a CBOR map nor UTF-8".into()))
    })?;
    match tokens(text).take(3).collect::<Vec<_>>()[..] {
        [(_, "("), (_, ":format"), (at, format)] => {
            check_format(
                format.parse().map_err(|_| refuse((at, "expected a version".into())))?,
                newest,
            )?;
        }
        _ => return Err(refuse((0, "not a certificate: expected `(:format`".into()))),
    }
    lengths(text).and_then(|lengths| translate(text, lengths)).map_err(refuse)
}

/// The number of items in each list, in the order in which the lists open.
fn lengths(text: &str) -> Result<Vec<u32>, (usize, String)> {
    let (mut lengths, mut open, mut items) = (Vec::new(), Vec::new(), 0);
    for (at, token) in tokens(text) {
        match open.last() {
            None if items > 0 => return Err((at, "there is data after the end".into())),
            _ if token == ")" => {
                open.pop();
                continue;
            }
            Some(&(list, _)) => lengths[list] += 1,
            None => {}
        }
        items += 1;
        if token == "(" {
            open.push((lengths.len(), at));
            lengths.push(0);
        }
        if items > MAX_ITEMS {
            return Err((at, format!("more than {MAX_ITEMS} items")));
        } else if open.len() > MAX_DEPTH {
            return Err((at, format!("nested more than {MAX_DEPTH} deep")));
        } else if token.len() > MAX_ATOM {
            return Err((at, format!("an atom has more than {MAX_ATOM} bytes")));
        }
    }
    open.last().map_or(Ok(lengths), |&(_, at)| Err((at, "this list is never closed".into())))
}

fn translate(text: &str, lengths: Vec<u32>) -> Result<Vec<u8>, (usize, String)> {
    let mut cbor = Vec::new();
    let mut out = Encoder::from(&mut cbor);
    let mut lengths = lengths.into_iter().map(|length| length as usize);
    let mut tokens = tokens(text).filter(|token| token.1 != ")").peekable();
    while let Some((at, token)) = tokens.next() {
        let refuse = |reason: &str| (at, reason.to_string());
        let written = match token {
            "(" => {
                let length = lengths.next().expect("every list was counted");
                let keyed = length > 0 && tokens.peek().is_some_and(|t| t.1.starts_with(':'));
                match keyed {
                    true if length % 2 == 1 => return Err(refuse("a key here has no value")),
                    true => out.push(Header::Map(Some(length / 2))),
                    false => out.push(Header::Array(Some(length))),
                }
            }
            "#false" => out.push(Header::Simple(simple::FALSE)),
            "#true" => out.push(Header::Simple(simple::TRUE)),
            "#null" => out.push(Header::Simple(simple::NULL)),
            _ if token.starts_with(':') => out.text(&token[1..], None),
            _ => match sexp::parse(token) {
                Ok(Sexp::Atom(Atom::I(n))) if n < 0 => out.push(Header::Negative(!n as u64)),
                Ok(Sexp::Atom(Atom::I(n))) => out.push(Header::Positive(n as u64)),
                Ok(Sexp::Atom(Atom::S(text))) if token.starts_with('"') => {
                    out.text(&unescape(&text).ok_or_else(|| refuse("a bad `%` escape"))?, None)
                }
                _ => return Err(refuse("expected a key, a constant, a 64-bit integer or a text")),
            },
        };
        written.expect("writing to memory does not fail");
    }
    Ok(cbor)
}
