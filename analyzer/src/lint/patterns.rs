//! Comparing patterns, and making one from another.

use termicert_checker::{Mode, Pattern};
use termicert_kernel::Term;
use termicert_prolog::read_term;

/// The calls that give each argument a ground term of its kind.
pub fn all_given(name: &str, kinds: &[Mode]) -> Pattern {
    with(&Pattern::new(name, kinds.to_vec()), |_, kind| Some(input(kind)))
}

/// The same calls with the last argument unbound.
pub fn last_unbound(pattern: &Pattern) -> Pattern {
    with(pattern, |at, _| (at + 1 == pattern.modes().len()).then(|| word("var")))
}

pub fn word(name: &str) -> Term {
    Term::Atom(name.into())
}

pub fn input(kind: Mode) -> Term {
    match kind {
        Mode::List => Term::new("list", vec![word("g")]),
        // Code that counts is seldom meant for negative numbers, unless its type says so.
        Mode::Int => word("nat"),
        _ => word("g"),
    }
}

/// A pattern with other modes for some arguments.
pub fn with(pattern: &Pattern, replace: impl Fn(usize, Mode) -> Option<Term>) -> Pattern {
    let replaced = || {
        let head = words(pattern)?;
        let places = head.args().iter().zip(pattern.modes()).enumerate();
        let args = places.map(|(at, (old, mode))| replace(at, *mode).unwrap_or(old.clone()));
        Pattern::of_modes(&Term::new(pattern.name(), args.collect())).ok()
    };
    replaced().unwrap_or_else(|| pattern.clone())
}

/// The term that spells a pattern; none for a goal, and for a pattern with a module.
fn words(pattern: &Pattern) -> Option<Term> {
    let (head, _) = read_term(&pattern.to_string()).ok()?;
    head.parts().is_some_and(|(name, _)| name == pattern.name() && name != ":").then_some(head)
}

/// Whether every query of `narrow` is surely one of `wide`.
pub fn covers(wide: &Pattern, narrow: &Pattern) -> bool {
    words(wide).zip(words(narrow)).is_some_and(|(wide, narrow)| covers_parts(&wide, &narrow))
}

fn covers_parts(wide: &Term, narrow: &Term) -> bool {
    let mut pairs = wide.args().iter().zip(narrow.args());
    wide.same_symbol(narrow) && pairs.all(|(wide, narrow)| covers_mode(wide, narrow))
}

fn covers_mode(wide: &Term, narrow: &Term) -> bool {
    match (wide.parts().unwrap_or_default(), narrow.parts().unwrap_or_default()) {
        (("f", []), _)
        | (("g" | "int" | "nat", []), ("nat" | "pos", []))
        | (("g", []), ("int", []))
        | (("list", []), ("list", [_])) => true,
        (("g", []), (_, parts @ [_, ..])) => parts.iter().all(|part| covers_mode(wide, part)),
        _ => covers_parts(wide, narrow),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_covers_only_the_narrower_ones() {
        let modes = ["f", "g", "int", "nat", "pos", "var", "list", "list(g)", "list(int)", "g-f"];
        let narrower = |mode| match mode {
            "f" => &modes[..],
            "g" => &["int", "nat", "pos", "list(g)", "list(int)"],
            "int" => &["nat", "pos"],
            "nat" => &["pos"],
            "list" => &["list(g)", "list(int)"],
            "list(g)" => &["list(int)"],
            _ => &[],
        };
        let pattern = |mode| format!("p({mode})").parse().unwrap();
        for (wide, narrow) in modes.iter().flat_map(|wide| modes.map(|narrow| (*wide, narrow))) {
            let expected = wide == narrow || narrower(wide).contains(&narrow);
            assert_eq!(covers(&pattern(wide), &pattern(narrow)), expected, "{wide} {narrow}");
        }
    }
}
