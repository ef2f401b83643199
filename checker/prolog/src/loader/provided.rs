//! The names that SWI-Prolog provides. `tests/prolog/provided.pl` writes the two tables.

use crate::syntax::{Term, read_term};
use std::cmp::Ordering;

const LIBRARIES: &str = include_str!("libraries.tsv");

/// The home of the built-in predicates.
pub(super) const BUILT_IN: &str = "system";

/// The libraries that the checker has models of.
pub(super) const MODELLED: [&str; 9] =
    ["aggregate", "apply", "assoc", "error", "lists", "ordsets", "pairs", "random", "sort"];

/// The modules of other libraries, of which a few predicates have models.
pub(super) const PARTLY_MODELLED: &str =
    "backward_compatibility dcg_basics gensym occurs solution_sequences swi_option";

/// Other libraries that run no code of the program but the goals that they are given.
const PLAIN: &str = "ansi_term clpfd ctypes dcg/basics debug dif gensym heaps listing nb_set \
    occurs option pure_input rbtrees readutil solution_sequences statistics terms ugraphs when";

pub(super) fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|other| other == name)
}

pub(super) fn is_plain(home: &str) -> bool {
    home == BUILT_IN || MODELLED.contains(&home) || is_among(home, PLAIN)
}

/// A built-in or autoloadable predicate.
pub(super) struct Provided {
    /// [`BUILT_IN`], `user` for a hook, or the name of its library.
    pub home: &'static str,
    /// A mark for each argument: a digit for a goal that lacks so many arguments, `/` for a grammar
    /// body, `:` for anything else that depends on the module, `-` for data. Often empty.
    pub meta: &'static str,
}

pub(super) fn find(name: &str, arity: usize) -> Option<Provided> {
    if name == "call" && arity > 8 {
        return Some(Provided { home: BUILT_IN, meta: ":" });
    }
    let mut fields = search(include_str!("provided.tsv"), |mut fields| {
        let by_name = fields.next().cmp(&Some(name));
        by_name.then_with(|| fields.next().and_then(|n| n.parse().ok()).cmp(&Some(arity)))
    })?;
    Some(Provided { home: fields.nth(2)?, meta: fields.next().unwrap_or("") })
}

/// The export list of `library(path)`, if that comes with SWI-Prolog.
pub(super) fn library_exports(path: &str) -> Option<Term> {
    let mut fields = search(LIBRARIES, |mut f| f.next().cmp(&Some(path)))?;
    read_term(fields.nth(1)?).ok().map(|(exports, _)| exports)
}

/// Whether a library that comes with SWI-Prolog declares this module.
pub(super) fn is_library_module(module: &str) -> bool {
    LIBRARIES.lines().any(|line| line.split('\t').nth(2) == Some(module))
}

type Fields = std::str::Split<'static, char>;

/// Binary search among sorted lines.
fn search(mut lines: &'static str, compare: impl Fn(Fields) -> Ordering) -> Option<Fields> {
    while !lines.is_empty() {
        let first_half = &lines.as_bytes()[..lines.len() / 2];
        let start = first_half.iter().rposition(|byte| *byte == b'\n').map_or(0, |i| i + 1);
        let (line, after) = lines[start..].split_once('\n')?;
        let fields = line.trim_end_matches('\r').split('\t');
        match compare(fields.clone()) {
            Ordering::Less => lines = after,
            Ordering::Equal => return Some(fields),
            Ordering::Greater => lines = &lines[..start],
        }
    }
    None
}

/// Whether the name belongs to the system itself, not to a library.
pub fn is_built_in(name: &str, arity: usize) -> bool {
    find(name, arity).is_some_and(|found| found.home == BUILT_IN)
}
