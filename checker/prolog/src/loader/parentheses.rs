//! A compound without arguments, such as `main()`, is its name where it is a head or a goal.

use crate::syntax::{DICT, Sentence, Term};

/// The name of what may be such a compound. The reader writes one as `'.'(Name, [])`.
fn name_of(term: &Term) -> Option<&Term> {
    match term.parts()? {
        (DICT, [name @ Term::Atom(_), Term::Nil]) => Some(name),
        _ => None,
    }
}

/// Takes the empty parentheses off the head and the goals of a fact or a `:-` rule.
pub(super) fn drop_empty(sentence: &mut Sentence) {
    let (term, count) = (&sentence.term, sentence.empty_compounds);
    // The program may also have written a term of the reader's form.
    if count == 0 || term.subterms().filter_map(name_of).count() != count {
        return;
    }
    sentence.term = match term.parts() {
        Some((":-", [head, body])) => {
            Term::at_line(":-".into(), vec![bare(head), in_goals(body)], term.line())
        }
        _ => bare(term),
    };
}

/// `'!'()` is no cut, and `end_of_file()` need not end a file.
fn bare(term: &Term) -> Term {
    let is_plain = |name: &str| name.starts_with(char::is_alphabetic) && name != "end_of_file";
    name_of(term)
        .filter(|it| matches!(it, Term::Atom(name) if is_plain(name)))
        .unwrap_or(term)
        .clone()
}

fn in_goals(body: &Term) -> Term {
    match body.parts() {
        Some((name @ ("," | ";" | "->" | "*->"), goals @ [_, _]) | (name @ "\\+", goals @ [_])) => {
            Term::at_line(name.into(), goals.iter().map(in_goals).collect(), body.line())
        }
        _ => bare(body),
    }
}
