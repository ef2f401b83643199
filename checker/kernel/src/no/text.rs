//! The characters of known text.

use super::numbers::{Step, refuse};
use super::store::{Slot, Store};
use crate::{LIBRARY, Term};
use num_traits::ToPrimitive;

impl Store<'_> {
    /// `'$text'(Kind, A, Codes)`, on resolved terms. For the kind `length`, only their number.
    pub fn text(&mut self, kind: &Term, atomic: &Term, codes: &Term) -> Step<bool> {
        let text = match atomic {
            Term::Atom(text) | Term::Str(text) => text.to_string(),
            Term::Int(n) => n.to_string(),
            _ if matches!(self.slot(atomic), Some(Slot::Unbound)) => {
                // The name of the library's module would give a program its helpers.
                let made = match (kind.parts(), spelled(codes)) {
                    (Some(("atom", [])), Some(text)) if text != LIBRARY => Term::Atom(text.into()),
                    (Some(("string", [])), Some(text)) => Term::Str(text.into()),
                    _ => return refuse("a text is not known"),
                };
                return self.unify(atomic, &made);
            }
            _ => return refuse("a text is not known"),
        };
        self.reading.spend(32 * text.len() as u64)?;
        if kind.parts() == Some(("length", &[])) {
            return self.unify(codes, &Term::Int(text.chars().count().into()));
        }
        let known = text.chars().map(|c| Term::Int(u32::from(c).into())).collect();
        self.unify(codes, &Term::list(known, Term::Nil))
    }
}

/// The text of a list of codes.
fn spelled(codes: &Term) -> Option<String> {
    let character = |code: &Term| match code {
        Term::Int(code) => char::from_u32(code.to_u32()?),
        _ => None,
    };
    codes.elements()?.iter().map(character).collect()
}
