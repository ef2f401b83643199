//! Seeded programs, small changes to them, and queries that match a claim.

use crate::forger::Dice;
use termicert::{Mode, Verified};

/// Each `<name>` stands for one of the alternatives on the line of that name.
const GRAMMAR: &str = include_str!("grammar.txt");

fn expand(text: &str, dice: &mut Dice) -> String {
    let mut pieces = text.split('<');
    let mut result = pieces.next().unwrap().to_owned();
    for piece in pieces {
        let rule = piece.split_once('>').and_then(|(name, rest)| {
            let find = |line: &'static str| line.strip_prefix(name)?.strip_prefix(": ");
            Some((GRAMMAR.lines().find_map(find)?, rest))
        });
        result += &match rule {
            Some((rule, rest)) => {
                expand(dice.pick(&Vec::from_iter(rule.split(" ¦ "))), dice) + rest
            }
            None => format!("<{piece}"),
        };
    }
    result
}

/// A loop over integers or lists that may or may not end, and a pattern for it.
pub fn recursive(dice: &mut Dice) -> (String, String) {
    let (rule, likely) = dice.pick(&[
        ("<counting>", "int"),
        ("<counting>", "g"),
        ("<listing>", "g"),
        ("<listing>", "list"),
        ("<knotting>", "g"),
    ]);
    let mut mode = |chance| if dice.chance(chance) { likely } else { dice.pick(&MODES) };
    let query = format!("p({},{})", mode(75), mode(60));
    (expand(rule, dice) + "\n", query)
}

/// Tests and control, behind which `spin/0` may or may not be reached, and a pattern.
pub fn guarded_spin(dice: &mut Dice) -> (String, String) {
    (expand("<spin>\n", dice), format!("p({},{})", dice.pick(&MODES), dice.pick(&MODES)))
}

const MODES: [&str; 5] = ["g", "f", "int", "list", "var"];

/// The text with one token changed to another of its kind.
pub fn mutate(text: &str, dice: &mut Dice) -> String {
    let kinds: [&[&str]; 8] = [
        &["X", "Y", "A", "B", "H", "T", "_"],
        &["0", "1", "2", "3", "0.5"],
        &["<", "=<", ">", ">=", "=:=", "=\\="],
        &["+", "-", "*", "//", "div", "mod", "rem", "/"],
        &["is", "=", "==", "\\=", "\\=="],
        &["!", "true", "fail", "once", "call"],
        &["min", "max"],
        &["a", "b", "c"],
    ];
    let tokens = Vec::from_iter(text.split_inclusive([' ', ',', '(', ')', '[', ']', '|', '.']));
    let mut changes = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let (word, end) = token.split_at(token.len() - 1);
        let kind = kinds.iter().filter(|kind| kind.contains(&word)).flat_map(|kind| kind.iter());
        changes.extend(kind.filter(|other| **other != word).map(|other| (at, *other, end)));
    }
    let (at, other, end) = dice.pick(&changes);
    [&tokens[..at], &[other, end], &tokens[at + 1..]].concat().concat()
}

/// Queries that the claim is about. They hold other numbers unless it assumes that they do not.
pub fn queries(claim: &Verified, dice: &mut Dice) -> Vec<String> {
    let floats = !claim.assumptions().iter().any(|assumption| assumption.contains("integer"));
    let query = |_| {
        let argument = |mode: &Mode| match mode {
            Mode::Int => integer(dice),
            Mode::Var => "_".into(),
            Mode::List => list(2, (true, floats), dice),
            Mode::Ground => term(2, (false, floats), dice),
            _ => term(2, (true, floats), dice),
        };
        let arguments = Vec::from_iter(claim.pattern().modes().iter().map(argument));
        format!("{}({})", claim.pattern().name(), arguments.join(", "))
    };
    // A letter evaluates to about 100, for which a finite search can be too large to run.
    let is_small =
        |query: &String| !["[a]", "[b]", "[e]", "[a|[]]"].iter().any(|l| query.contains(l));
    (0..).map(query).filter(is_small).take(40).collect()
}

fn integer(dice: &mut Dice) -> String {
    dice.pick(&[-3, -2, -1, 0, 0, 1, 1, 2, 3, 5]).to_string()
}

fn list(depth: usize, allowed: (bool, bool), dice: &mut Dice) -> String {
    let items = Vec::from_iter((0..dice.below(4)).map(|_| term(depth - 1, allowed, dice)));
    format!("[{}]", items.join(", "))
}

fn term(depth: usize, allowed @ (variables, floats): (bool, bool), dice: &mut Dice) -> String {
    match dice.below(12) {
        0..3 if variables => dice.pick(&["_", "V", "V", "W"]).into(),
        3 if floats => {
            dice.pick(&["0.5", "1.0", "1.0e20", "1/2", "e", "inf", "a/b", "f(e)"]).into()
        }
        4 | 5 => dice.pick(&["a", "a", "[]", "[]", "b", "\"\\2\\\"", "1+0", "0-1", "s(0)"]).into(),
        6 | 7 if depth > 0 => list(depth, allowed, dice),
        8 if depth > 0 => {
            let inner = term(depth - 1, allowed, dice);
            dice.pick(&["f(#)", "f(#)", "s(#)", "[a|#]", "[#|#]"]).replace('#', &inner)
        }
        _ => integer(dice),
    }
}
