//! What is wrong with a text, and where.

use std::fmt;

/// A long line is shown only this many characters to either side of the error.
const CONTEXT: usize = 100;

/// A source that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// The name of the file.
    pub file: String,
    /// The line, from 1; or 0 if the error concerns the file as a whole.
    pub line: u32,
    /// The column in characters, from 1.
    pub column: u32,
    /// What is wrong.
    pub message: String,
    excerpt: String,
}

impl ReadError {
    pub(crate) fn in_file(file: &str, message: String) -> ReadError {
        ReadError { file: file.into(), line: 0, column: 0, message, excerpt: String::new() }
    }

    /// An error at byte `offset` of `text`.
    pub(crate) fn at(file: &str, text: &str, offset: usize, message: String) -> ReadError {
        let (before, after) = text.split_at(offset);
        let line = before.matches('\n').count() as u32 + 1;
        let before = before.rsplit('\n').next().unwrap_or("");
        let after = after.lines().next().unwrap_or("");
        let column = before.chars().count();
        let shown = before.chars().chain(after.chars()).skip(column.saturating_sub(CONTEXT));
        // Control characters would act on the terminal, and a tab would displace the caret.
        let shown: String =
            shown.take(2 * CONTEXT).map(|c| if c.is_control() { ' ' } else { c }).collect();
        let excerpt = format!("  {shown}\n  {}^", " ".repeat(column.min(CONTEXT)));
        ReadError { file: file.into(), line, column: column as u32 + 1, message, excerpt }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let ReadError { file, line, column, message, excerpt } = self;
        match line {
            0 => write!(f, "{file}: {message}"),
            _ => write!(f, "{file}:{line}:{column}: {message}\n{excerpt}"),
        }
    }
}

impl std::error::Error for ReadError {}
