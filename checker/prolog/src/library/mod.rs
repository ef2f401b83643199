//! The built-in and library predicates that are written in Prolog, so that they are proved like
//! the program's own.
//!
//! A model owes two things, for every goal:
//!
//! 1. For some outcome of its calls of `'$any'/1` it does what SWI-Prolog does, or loops at some
//!    point on the way. Where SWI-Prolog raises an error, it may go on in any way.
//! 2. Until it reaches `'$any'/1` it does just what SWI-Prolog does, up to the term that is thrown.
//!
//! Blank lines divide the sources into paragraphs, and one is read only when a name in it is
//! needed. So all the clauses of a name share a paragraph, and each starts a line with that name.
//! The names of helpers end in `_`.

use crate::Edition;
use crate::loader::Loaded;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, OnceLock};
use termicert_kernel::{Callee, LIBRARY, Predicate};

const SOURCES: [&str; 10] = [
    include_str!("control.pl"),
    include_str!("terms.pl"),
    include_str!("numbers.pl"),
    include_str!("text.pl"),
    include_str!("grammar.pl"),
    include_str!("effects.pl"),
    include_str!("lists.pl"),
    include_str!("apply.pl"),
    include_str!("sorting.pl"),
    include_str!("errors.pl"),
];

type Paragraph = Arc<(&'static str, OnceLock<Loaded>)>;

static PARAGRAPHS: LazyLock<HashMap<&str, Paragraph>> = LazyLock::new(|| {
    let mut paragraphs = HashMap::with_capacity(400);
    for text in SOURCES.iter().flat_map(|source| source.split("\n\n")) {
        let paragraph = Arc::new((text, OnceLock::new()));
        for line in text.lines().filter(|line| !line.starts_with([' ', '%', ':'])) {
            let name = line.split(['(', ' ']).next().unwrap_or(line);
            paragraphs.insert(name.trim_end_matches('.').trim_matches('\''), paragraph.clone());
        }
    }
    paragraphs
});

/// The model of a predicate that SWI-Prolog provides, if there is one.
pub fn lookup(_: Edition, name: &str, arity: usize) -> Option<&'static Predicate> {
    let (text, program) = &**PARAGRAPHS.get(name)?;
    let program = program.get_or_init(|| Loaded::library(text).expect("the library is valid"));
    match program.resolve(LIBRARY, name, arity) {
        Callee::Defined(predicate) => Some(predicate),
        _ => None,
    }
}

/// What a proof that has read these models assumes beyond the release, as sentences.
pub fn assumed(_: Edition, _models: &[(termicert_kernel::Name, usize)]) -> Vec<String> {
    Vec::new()
}
