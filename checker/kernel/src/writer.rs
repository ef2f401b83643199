//! The canonical text of a term. Different terms have different texts, and the text never changes:
//! certificates record its digest.

use crate::{LIST_CELL, Term};
use std::fmt::{Display, Formatter, Result, Write};

impl Display for Term {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Term::Var(v) => write!(f, "_{v}"),
            Term::Int(n) => write!(f, "{n}"),
            Term::Real(text) => f.write_str(text),
            Term::Str(text) => quoted(f, text, '"'),
            Term::Nil => f.write_str("[]"),
            Term::Atom(name) if is_word(name) => f.write_str(name),
            Term::Atom(name) => quoted(f, name, '\''),
            Term::App(app) if &*app.name == LIST_CELL && app.args.len() == 2 => list(f, self),
            Term::App(app) => {
                match is_word(&app.name) || is_symbolic(&app.name) {
                    true => f.write_str(&app.name)?,
                    false => quoted(f, &app.name, '\'')?,
                }
                for (i, arg) in app.args.iter().enumerate() {
                    f.write_char(if i == 0 { '(' } else { ',' })?;
                    arg.fmt(f)?;
                }
                f.write_char(')')
            }
        }
    }
}

/// Whether symbolic atoms are made of this character.
pub fn is_symbol(c: char) -> bool {
    matches!(c, '#' | '$' | '&' | '*' | '+' | '-' | '.' | '/' | ':' | '<'..='@' | '\\' | '^' | '~')
        || matches!(c, '¬' | '±' | '×' | '÷' | '\u{2190}'..='\u{22ff}')
}

fn is_word(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

fn is_symbolic(name: &str) -> bool {
    !matches!(name, "" | ".") && !name.starts_with("/*") && name.chars().all(is_symbol)
}

fn list(f: &mut Formatter, mut rest: &Term) -> Result {
    let mut separator = '[';
    while let Some((LIST_CELL, [item, tail])) = rest.parts() {
        write!(f, "{separator}{item}")?;
        (separator, rest) = (',', tail);
    }
    if *rest == Term::Nil { f.write_char(']') } else { write!(f, "|{rest}]") }
}

fn quoted(f: &mut Formatter, text: &str, quote: char) -> Result {
    f.write_char(quote)?;
    for c in text.chars() {
        match c {
            _ if c == quote || c == '\\' => write!(f, "\\{c}")?,
            _ if c.is_control() => write!(f, "\\x{:x}\\", c as u32)?,
            _ => f.write_char(c)?,
        }
    }
    f.write_char(quote)
}
