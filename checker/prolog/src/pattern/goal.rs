//! The text of one very goal.

use crate::read_term;
use crate::syntax::{Fixity, Operators};
use termicert_kernel::Term;

/// The priority of the comparisons. Operators from there on are written between their operands.
const RELATION: u16 = 700;

/// One spelling for each goal, whose variables are numbered in order of first occurrence.
pub fn text(goal: &Term) -> String {
    let letter = |v: u32| match (char::from(b'A' + (v % 26) as u8), v / 26) {
        (letter, 0) => letter.to_string(),
        (letter, round) => format!("{letter}{round}"),
    };
    // `Real` is written as it is spelled.
    let named = goal.substitute(&mut |v| Term::Real(letter(v).into()));
    let plain = with_operators(&named, 1000);
    // A claim must show the goal that was proved, so the canonical text is there to fall back on.
    if read_term(&plain).is_ok_and(|(term, _)| term == *goal) { plain } else { named.to_string() }
}

fn with_operators(term: &Term, highest: u16) -> String {
    let Some((name, [left, right])) = term.parts() else { return term.to_string() };
    let operator = Operators::standard().get(name, Fixity::Infix);
    let Some(operator) = operator.filter(|it| it.priority >= RELATION || name == ":") else {
        return term.to_string();
    };
    let (left, right) =
        (with_operators(left, operator.left), with_operators(right, operator.right));
    let text = match name {
        "," => format!("{left}, {right}"),
        ":" => format!("{left}:{right}"),
        _ => format!("{left} {name} {right}"),
    };
    if operator.priority > highest { format!("({text})") } else { text }
}
