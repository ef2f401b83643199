//! Files as editors save them, and their `%query:` lines.

use crate::syntax::{MAX_SOURCE_BYTES, ReadError, read_term};
use std::io::Read;
use std::path::Path;

/// A source file.
#[derive(Clone, Debug)]
pub struct Source {
    /// Its name in messages.
    pub name: String,
    /// Its decoded text, with `\n` between lines.
    pub text: String,
}

/// A comment that states a query pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QueryLine {
    /// The pattern.
    pub text: String,
    /// The line of the comment.
    pub line: u32,
}

pub(super) fn too_large(name: &str) -> ReadError {
    let limit = MAX_SOURCE_BYTES >> 20;
    ReadError::in_file(name, format!("a program may have at most {limit} MB of source text"))
}

impl Source {
    pub(crate) fn new(name: &str, text: &str) -> Result<Source, ReadError> {
        if text.len() > MAX_SOURCE_BYTES {
            return Err(too_large(name));
        }
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        // Among line feeds a lone CR ends no comment, for SWI-Prolog.
        let text = text.replace(if text.contains('\n') { "\r\n" } else { "\r" }, "\n");
        if let Some(offset) = text.find('\0').filter(|offset| *offset < 2) {
            let message = "this is not text, or is UTF-16 without a byte-order mark: save as UTF-8";
            return Err(ReadError::at(name, &text, offset, message.into()));
        }
        Ok(Source { name: name.into(), text })
    }

    /// Reads and decodes a file.
    #[doc(hidden)]
    pub fn read(path: &Path) -> Result<Source, ReadError> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| ReadError::in_file(&name, format!("cannot read the file: {error}")))?;
        if bytes.len() > MAX_SOURCE_BYTES {
            return Err(too_large(&name));
        }
        let damaged = || ReadError::in_file(&name, "this UTF-16 text is damaged".into());
        Source::new(&name, &decode(&bytes).ok_or_else(damaged)?)
    }

    /// Its `%query:` lines.
    #[doc(hidden)]
    pub fn queries(&self) -> Vec<QueryLine> {
        let mut found = Vec::new();
        for (text, line) in self.text.lines().zip(1..) {
            if let Some(comment) = text.trim_start().strip_prefix('%')
                && let Some((word, pattern)) = comment.trim_start_matches('%').split_once(':')
                && word.trim().eq_ignore_ascii_case("query")
            {
                let pattern = pattern.trim().trim_start_matches("?-").trim_start();
                let may_be_prose = word != "query" && read_term(pattern).is_err();
                found.push((may_be_prose, QueryLine { text: pattern.into(), line }));
            }
        }
        // Beside a real query, `% Query: see below` is no mistake to report.
        let only_prose = found.iter().all(|(prose, _)| *prose);
        found.into_iter().filter(|(prose, _)| *prose == only_prose).map(|(_, q)| q).collect()
    }
}

/// UTF-16 after its byte-order mark; otherwise UTF-8, with any other byte taken as Latin-1.
fn decode(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => {
            let mut text = String::with_capacity(bytes.len());
            for chunk in bytes.utf8_chunks() {
                text += chunk.valid();
                text.extend(chunk.invalid().iter().map(|byte| char::from(*byte)));
            }
            return Some(text);
        }
    };
    let units: Option<Vec<u16>> = bytes.chunks(2).map(|b| b.try_into().ok().map(unit)).collect();
    String::from_utf16(&units?).ok()
}
