//! The names that SWI-Prolog provides. `tests/prolog/provided.pl` writes the tables: two for
//! 9.0.4, and two with what differs in 10.1.10.

use super::imports::exported;
use crate::Edition;
use crate::syntax::{Term, read_term};
use std::cell::RefCell;
use std::cmp::Ordering;
use std::collections::HashMap;

const LIBRARIES: &str = include_str!("libraries.tsv");
const NEWER_LIBRARIES: &str = include_str!("newer-libraries.tsv");

/// The home of the built-in predicates.
pub(super) const BUILT_IN: &str = "system";

/// The libraries that the checker has models of.
pub(super) const MODELLED: [&str; 9] =
    ["aggregate", "apply", "assoc", "error", "lists", "ordsets", "pairs", "random", "sort"];

/// The modules of other libraries, of which a few predicates have models.
const PARTLY_MODELLED: &str =
    "backward_compatibility dcg_basics gensym occurs solution_sequences swi_option";

/// The same, since the second edition, with the modules that those libraries load.
const ALSO_MODELLED: &str = "nb_set prolog_clause prolog_pretty_print prolog_stack settings uri utf8 \
    ansi_term clpfd ctypes date dcg_high_order dicts dif edinburgh \
    files_ex heaps md5 pprint prolog_code prolog_debug prolog_listing prolog_statistics pure_input \
    quintus rbtrees read_util strings terms thread time ugraphs varnumbers writef yall";

/// One of them that none of the others calls, so that a change to it leaves the others as they are.
pub(super) const GRAPHS: &str = "ugraphs";

/// The libraries that loading does not bring `library(yall)` with, besides [`MODELLED`].
const WITHOUT_YALL: &str = "ansi_term csv ctypes date dcg/basics dcg/high_order debug dicts dif \
    gensym heaps lambda main nb_set occurs option pio prolog_code pure_input rbtrees readutil \
    solution_sequences terms ugraphs varnumbers when writef";

/// Other libraries that run no code of the program but the goals that they are given.
const PLAIN: &str = "ansi_term clpfd ctypes dcg/basics debug dif gensym heaps listing nb_set \
    occurs option pure_input rbtrees readutil solution_sequences statistics terms ugraphs when";

/// The same, since the second edition.
const ALSO_PLAIN: &str = "base64 csv date dcg/high_order dicts lambda md5 pio readln sha time uri url utf8 varnumbers writef";

pub(super) fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|other| other == name)
}

pub(super) fn is_plain(home: &str, edition: Edition) -> bool {
    home == BUILT_IN
        || MODELLED.contains(&home)
        || is_among(home, PLAIN)
        || edition > Edition::First && is_among(home, ALSO_PLAIN)
}

pub(super) fn has_models(module: &str, edition: Edition) -> bool {
    MODELLED.contains(&module)
        || is_among(module, PARTLY_MODELLED)
        || edition > Edition::First && is_among(module, ALSO_MODELLED)
}

/// Whether the exports of a library that is never autoloaded are looked up among the models.
pub(super) fn is_modelled_import(path: &str, edition: Edition) -> bool {
    path == "dcg/basics"
        || edition > Edition::First && is_among(path, "clpfd clp/clpfd dcg/high_order lambda")
}

pub(super) fn may_load_yall(path: &str, edition: Edition) -> bool {
    edition > Edition::First && !MODELLED.contains(&path) && !is_among(path, WITHOUT_YALL)
}

/// The exports of the one pack that has models.
pub(super) fn pack_exports(path: &str, edition: Edition) -> Option<Exports> {
    (path == "lambda" && edition > Edition::First).then_some(())?;
    let arities = [("\\", 1..=8), ("+\\", 2..=9), ("^", 3..=9)].into_iter();
    let items = arities.flat_map(|(name, all)| all.map(move |arity| format!("({name})/{arity},")));
    let (list, _) = read_term(&format!("[{} op(201, xfx, +\\)]", String::from_iter(items))).ok()?;
    Some(Exports { all: list.elements()?, varying: Vec::new() })
}

/// A predicate of `library(dcg/high_order)`, or of that pack, which a directive cannot be followed
/// through. No other import without autoloading takes goals.
pub(super) fn high_order(name: &str, arity: usize, edition: Edition) -> Option<Provided> {
    let meta = match (name, arity) {
        ("\\", 1..) | ("+\\", 2..) | ("^", 3..) => {
            return (edition > Edition::First).then_some(Provided { home: "pack", meta: "00" });
        }
        ("sequence", 4) => "3",
        ("sequence", 5) => "3/",
        ("sequence", 7) => "/3//",
        ("optional", 4) => "//",
        ("foreach", 4) => "0/",
        ("foreach", 5) => "0//",
        _ => return None,
    };
    (edition > Edition::First).then_some(Provided { home: "dcg/high_order", meta })
}

/// A built-in or autoloadable predicate.
#[derive(Clone, Copy)]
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
    // A proof asks for the same few names at each step.
    thread_local! {
        static FOUND: RefCell<HashMap<Box<str>, Answers>> = RefCell::default();
    }
    let known =
        |found: &HashMap<_, Answers>| found.get(name)?.iter().find(|it| it.0 == arity).copied();
    if let Some((_, answer)) = FOUND.with_borrow(known) {
        return answer;
    }
    let answer = find_in(include_str!("provided.tsv"), name, arity);
    FOUND.with_borrow_mut(|found| found.entry(name.into()).or_default().push((arity, answer)));
    answer
}

/// What [`find`] has said of some arities of a name.
type Answers = Vec<(usize, Option<Provided>)>;

/// Whether Prolog or a library may declare this hook in `user`, beyond those in the tables.
pub(super) fn may_be_declared(name: &str, arity: usize) -> bool {
    matches!(
        (name, arity),
        ("portray_message" | "prolog_clause_name" | "prolog_predicate_name", 2)
            | ("thread_message_hook", 3)
            | ("prolog_exception_hook", 4)
    )
}

/// A predicate that newer releases provide, and 9.0.4 does not.
pub(super) fn newer(name: &str, arity: usize) -> Option<Provided> {
    find_in(include_str!("newer.tsv"), name, arity)
}

fn find_in(table: &'static str, name: &str, arity: usize) -> Option<Provided> {
    let mut fields = search(table, |mut fields| {
        let by_name = fields.next().cmp(&Some(name));
        by_name.then_with(|| fields.next().and_then(|n| n.parse().ok()).cmp(&Some(arity)))
    })?;
    Some(Provided { home: fields.nth(2)?, meta: fields.next().unwrap_or("") })
}

/// What a library exports.
pub(super) struct Exports {
    /// In any release.
    pub all: Vec<Term>,
    /// In some releases only.
    pub varying: Vec<Term>,
}

/// The exports of `library(path)`, if that comes with SWI-Prolog.
pub(super) fn library_exports(path: &str, edition: Edition) -> Option<Exports> {
    let listed = |table| {
        let mut fields = search(table, |mut f| f.next().cmp(&Some(path)))?;
        read_term(fields.nth(1)?).ok()?.0.elements()
    };
    let old = listed(LIBRARIES);
    let Some(new) = (edition > Edition::First).then(|| listed(NEWER_LIBRARIES)).flatten() else {
        return Some(Exports { all: old?, varying: Vec::new() });
    };
    let old = old.unwrap_or_default();
    let lacking = |items: &[Term], others: &[Term]| {
        let is_same = |a, b| a == b || exported(a).is_some_and(|it| Some(it) == exported(b));
        Vec::from_iter(items.iter().filter(|a| !others.iter().any(|b| is_same(*a, b))).cloned())
    };
    let (added, dropped) = (lacking(&new, &old), lacking(&old, &new));
    Some(Exports { all: [old, added.clone()].concat(), varying: [added, dropped].concat() })
}

/// Whether a library that comes with SWI-Prolog declares this module.
pub(super) fn is_library_module(module: &str, edition: Edition) -> bool {
    let newer = NEWER_LIBRARIES.lines().filter(|_| edition > Edition::First);
    LIBRARIES.lines().chain(newer).any(|line| line.split('\t').nth(2) == Some(module))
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

/// Whether a predicate that Prolog provides has a goal or a grammar body among its arguments.
pub(crate) fn takes_goals(name: &str, arity: usize, edition: Edition) -> bool {
    let found = find(name, arity).or_else(|| newer(name, arity));
    let found = found.or_else(|| high_order(name, arity, edition));
    found.is_some_and(|found| found.meta.contains(|mark: char| mark.is_numeric() || mark == '/'))
}

/// Whether the name belongs to the system itself, not to a library.
pub fn is_built_in(name: &str, arity: usize) -> bool {
    find(name, arity).is_some_and(|found| found.home == BUILT_IN)
}
