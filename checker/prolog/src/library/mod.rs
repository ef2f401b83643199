//! The built-in and library predicates that are written in Prolog, so that they are proved like
//! the program's own. `docs/models.md` has the contract that a model keeps.
//!
//! Each edition has a folder. A later one adds to the earlier ones, and replaces the predicates
//! that it defines again, also where an earlier model calls them. A released folder never changes.
//!
//! Blank lines divide the sources into paragraphs, and one is read only when a name in it is
//! needed. So within an edition all the clauses of a predicate share a paragraph, and each starts a
//! line with its name. The names of helpers end in `_`.

use crate::Edition;
use crate::loader::Loaded;
use std::collections::{HashMap, HashSet};
use std::sync::{Arc, LazyLock, OnceLock};
use termicert_kernel::{Callee, LIBRARY, Name, Predicate};

static FIRST: LazyLock<Index> = LazyLock::new(|| {
    Index::of(&[
        include_str!("first/control.pl"),
        include_str!("first/terms.pl"),
        include_str!("first/numbers.pl"),
        include_str!("first/text.pl"),
        include_str!("first/grammar.pl"),
        include_str!("first/effects.pl"),
        include_str!("first/lists.pl"),
        include_str!("first/apply.pl"),
        include_str!("first/sorting.pl"),
        include_str!("first/errors.pl"),
    ])
});

static SECOND: LazyLock<Index> = LazyLock::new(|| {
    Index::of(&[
        include_str!("second/guards.pl"),
        include_str!("second/releases.pl"),
        include_str!("second/control.pl"),
        include_str!("second/lambdas.pl"),
        include_str!("second/pack.pl"),
        include_str!("second/terms.pl"),
        include_str!("second/collections.pl"),
        include_str!("second/constraints.pl"),
        include_str!("second/text.pl"),
        include_str!("second/spelling.pl"),
        include_str!("second/grammar.pl"),
        include_str!("second/output.pl"),
        include_str!("second/streams.pl"),
        include_str!("second/state.pl"),
        include_str!("second/parsing.pl"),
        include_str!("second/limits.pl"),
        include_str!("second/graphs.pl"),
        include_str!("second/sundries.pl"),
    ])
});

/// The helpers that a source of images must make opaque, in [`LIBRARY`], if the program may have
/// the hook that they name.
pub(crate) const GUARDS: [&str; 4] =
    ["no_portray_", "no_message_hook_", "no_quasi_quotations_", "no_search_path_"];

/// The helpers that stand for an assumption, with that in short and as a sentence.
const ASSUMPTIONS: [(&str, &str, &str); 7] = [
    ("input_comes_", "reads return", "each read from a file or stream returns"),
    ("output_goes_", "writes return", "output to a file does not block"),
    ("messages_end_", "messages end", "printing a message ends"),
    ("repeats_end_", "integer counts in writef", "the count of each %r in writef is an integer"),
    ("pack_lambda_", "pack lambda", "\\, +\\ and ^ copy and call as the pack lambda documents"),
    ("sleep_ends_", "sleep returns", "each call of sleep/1 returns"),
    (
        "solver_ends_",
        "CLP(FD) ends",
        "CLP(FD) ends when it propagates, and when it labels finite domains",
    ),
];

type Paragraph = Arc<(&'static str, OnceLock<Loaded>)>;

/// The paragraphs of one edition's folder, by the names that they define.
struct Index(HashMap<&'static str, Vec<Paragraph>>);

impl Index {
    fn of(sources: &[&'static str]) -> Index {
        let mut index = HashMap::<_, Vec<Paragraph>>::with_capacity(400);
        for text in sources.iter().flat_map(|source| source.split("\n\n")) {
            let paragraph = Arc::new((text, OnceLock::new()));
            for line in text.lines().filter(|line| !line.starts_with([' ', '%', ':'])) {
                let name = line.split(['(', ' ']).next().unwrap_or(line);
                let known = index.entry(name.trim_end_matches('.').trim_matches('\'')).or_default();
                if known.last().is_none_or(|last| !Arc::ptr_eq(last, &paragraph)) {
                    known.push(paragraph.clone());
                }
            }
        }
        Index(index)
    }

    fn find(&self, name: &str, arity: usize) -> Option<&Predicate> {
        self.0.get(name)?.iter().find_map(|paragraph| {
            let (text, loaded) = &**paragraph;
            let loaded =
                loaded.get_or_init(|| Loaded::library(text).expect("the models are valid"));
            match loaded.resolve(LIBRARY, name, arity) {
                Callee::Defined(predicate) => Some(predicate),
                _ => None,
            }
        })
    }
}

/// The model of a predicate that SWI-Prolog provides, if there is one.
pub fn lookup(edition: Edition, name: &str, arity: usize) -> Option<&'static Predicate> {
    let newer = if edition >= Edition::Second { SECOND.find(name, arity) } else { None };
    newer.or_else(|| FIRST.find(name, arity))
}

/// Whether the model describes what `module` exports, for a library that is not autoloaded.
pub(crate) fn is_home(edition: Edition, module: &str, name: &str, arity: usize) -> bool {
    let is_modelled = match module {
        "dcg_basics" => true,
        "clpfd" | "dcg_high_order" => edition >= Edition::Second,
        _ => false,
    };
    is_modelled && lookup(edition, name, arity).is_some()
}

/// Whether a model is right for cyclic terms, and without the occurs check, if `ground/1` in it
/// means "finite and ground". A helper is judged with the models that call it.
pub fn tolerates_cycles(edition: Edition, name: &str, arity: usize) -> bool {
    static MARKED: LazyLock<HashSet<&str>> =
        LazyLock::new(|| include_str!("second/cyclic.txt").split_whitespace().collect());
    edition >= Edition::Second
        && (name.ends_with('_') || MARKED.contains(&*format!("{name}/{arity}")))
}

/// What a proof that has read these models assumes beyond the release, in short and as sentences.
pub fn assumed_by_models(
    models: &[(Name, usize)],
) -> impl Iterator<Item = (&'static str, &'static str)> {
    let was_read = |helper: &str| models.iter().any(|(name, _)| &**name == helper);
    ASSUMPTIONS.into_iter().filter(move |it| was_read(it.0)).map(|it| (it.1, it.2))
}
