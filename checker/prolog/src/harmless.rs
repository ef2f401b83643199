//! The hypotheses `harmless(..)`. Each grants what a guard of the library, or the loader, cannot see.

use termicert_kernel::{LIBRARY, Obstacle, Term};

/// What may be granted to be harmless.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Harmless {
    pub name: &'static str,
    /// The helper that it lets a proof pass. Without one, the loader looks for the hypothesis.
    pub guard: &'static str,
    pub in_words: &'static str,
}

pub(crate) const ASSERT: Harmless = Harmless {
    name: "assert",
    guard: "",
    in_words: "no rule is asserted for the dynamic predicates that the query calls",
};

pub(crate) const RETRACT: Harmless = Harmless {
    name: "retract",
    guard: "retracts_dynamic_",
    in_words: "retract/1 is used only on dynamic predicates",
};

const LAZY_INPUT: Harmless = Harmless {
    name: "lazy_input",
    guard: "whole_input_",
    in_words: "the input of phrase_from_file and phrase_from_stream is finite, and the program \
               does with its lazy list what it would do with the whole list",
};

const DICTS: Harmless = Harmless {
    name: "dicts",
    guard: "plain_functions_",
    in_words: "each function that is applied to a dict is a key, get/1, get/2, put/1 or put/2",
};

const FORMATS: Harmless = Harmless {
    name: "formats",
    guard: "plain_formats_",
    in_words: "no format that is run has the directive ~@ or ~W",
};

pub(crate) static ALL: [Harmless; 9] = [
    DICTS,
    FORMATS,
    ASSERT,
    RETRACT,
    LAZY_INPUT,
    Harmless {
        name: "portray",
        guard: "no_portray_",
        in_words: "portray/1 ends, and does not affect other goals",
    },
    Harmless {
        name: "messages",
        guard: "no_message_hook_",
        in_words: "the hooks and goals that a message runs end, and do not affect other goals",
    },
    Harmless {
        name: "quotations",
        guard: "no_quasi_quotations_",
        in_words: "no quasi-quotation is read while the query runs",
    },
    Harmless {
        name: "search_paths",
        guard: "no_search_path_",
        in_words: "the rules of file_search_path/2 end, and do not affect other goals",
    },
];

impl Harmless {
    /// The hypothesis, as it is written.
    pub fn term(&self) -> Term {
        Term::new("harmless", vec![Term::Atom(self.name.into())])
    }

    /// What the loader knows it by. No directive of a program can be spelt so.
    pub fn culprit(&self) -> Term {
        Term::new(LIBRARY, vec![self.term()])
    }
}

/// Why a guard is opaque in every program, if it is.
pub(crate) fn never_seen(guard: &str) -> Option<&'static Obstacle> {
    static UNKNOWN: Obstacle =
        Obstacle::general("a retract that is not written out may change a name of the library");
    static LAZY: Obstacle =
        Obstacle::general("a lazy list may not end, and var/1 does not see it as a list");
    static FUNCTION: Obstacle = Obstacle::general("a function on a dict is not known");
    static FORMAT: Obstacle = Obstacle::general("a format is not known, and may call the program");
    let guards = [
        (RETRACT.guard, &UNKNOWN),
        (LAZY_INPUT.guard, &LAZY),
        (DICTS.guard, &FUNCTION),
        (FORMATS.guard, &FORMAT),
    ];
    guards.into_iter().find(|(name, _)| *name == guard).map(|(_, obstacle)| obstacle)
}
