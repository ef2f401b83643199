//! Where the clauses and goals of a text stand. It goes by punctuation alone, so an operator of the
//! program's own may mislead it; whatever is built on it is loaded and checked afterwards.

use std::ops::Range;
use termicert_prolog::syntax::token_spans;

/// How deep the branches of a body are followed.
const MAX_DEPTH: usize = 12;

/// The comparisons, which can only prune.
pub const COMPARISONS: [&str; 13] =
    ["<", ">", "=<", ">=", "=:=", "=\\=", "==", "\\==", "\\=", "@<", "@>", "@=<", "@>="];

/// A clause or a directive.
#[derive(Clone, Debug)]
pub struct Sentence {
    /// With its full stop.
    pub range: Range<usize>,
    pub line: u32,
    /// Empty for a directive.
    pub head: Range<usize>,
    pub is_grammar: bool,
    /// Each comes before those that lie inside its goals.
    pub sequences: Vec<Sequence>,
}

/// Goals with commas between them: a body, or a part of a disjunction or an if-then-else.
#[derive(Clone, Debug)]
pub struct Sequence {
    pub goals: Vec<Goal>,
    /// Whether it lies in the condition of an if-then-else.
    pub is_condition: bool,
}

#[derive(Clone, Debug)]
pub struct Goal {
    pub range: Range<usize>,
    pub line: u32,
    /// The predicate that it calls, or the bracket that it starts with.
    pub name: String,
}

/// The number of a sequence in its sentence, and of a goal in that.
pub type Position = (usize, usize);

#[derive(Clone)]
struct Token<'a> {
    text: &'a str,
    range: Range<usize>,
    line: u32,
    /// The number of brackets around it.
    depth: usize,
}

pub fn sentences(text: &str) -> Vec<Sentence> {
    let (mut found, mut tokens) = (Vec::new(), Vec::new());
    let (mut line, mut counted, mut depth) = (1, 0, 0usize);
    for range in token_spans(text) {
        line += text[counted..range.start].matches('\n').count() as u32;
        counted = range.start;
        let word = &text[range.clone()];
        let next = text[range.end..].chars().next();
        if word == "." && next.is_none_or(|c| c.is_whitespace() || c == '%') {
            found.extend(Sentence::of(&tokens, range.end));
            (tokens, depth) = (Vec::new(), 0);
            continue;
        }
        depth = depth.saturating_sub(matches!(word, ")" | "]" | "}").into());
        tokens.push(Token { text: word, range, line, depth });
        depth += usize::from(matches!(word, "(" | "[" | "{"));
    }
    found
}

impl Sentence {
    fn of(tokens: &[Token], end: usize) -> Option<Sentence> {
        let Token { range: first, line, .. } = tokens.first()?;
        let is_neck = |it: &Token| it.depth == 0 && matches!(it.text, ":-" | "?-" | "-->" | "=>");
        let neck = tokens.iter().position(is_neck);
        let head = extent(&tokens[..neck.unwrap_or(tokens.len())]);
        let mut sequences = Vec::new();
        if let Some(neck) = neck {
            body(&tokens[neck + 1..], 0, false, &mut sequences);
        }
        Some(Sentence {
            range: first.start..end,
            line: *line,
            head: head.unwrap_or(first.start..first.start),
            is_grammar: neck.is_some_and(|neck| tokens[neck].text == "-->"),
            sequences,
        })
    }

    /// Whether it may be a clause of a predicate of this name.
    pub fn defines(&self, text: &str, name: &str) -> bool {
        mentions(&text[self.head.clone()], name)
    }

    pub fn goal(&self, (sequence, goal): Position) -> &Goal {
        &self.sequences[sequence].goals[goal]
    }

    /// All its goals, in the order of the text but for those in brackets, which come later.
    pub fn positions(&self) -> impl Iterator<Item = Position> {
        let sequences = self.sequences.iter().enumerate();
        sequences.flat_map(|(at, sequence)| (0..sequence.goals.len()).map(move |goal| (at, goal)))
    }

    /// The goal that is most likely to make a call of `name` on this line.
    pub fn find(&self, text: &str, name: &str, line: u32) -> Option<Position> {
        let mentioning = |at: &Position| mentions(&text[self.goal(*at).range.clone()], name);
        self.positions().filter(mentioning).min_by_key(|at| {
            let goal = self.goal(*at);
            (goal.name != name, goal.name == "(", goal.line != line, goal.range.start)
        })
    }
}

/// Whether the atom `name` occurs in a text.
pub fn mentions(text: &str, name: &str) -> bool {
    token_spans(text).into_iter().any(|range| unquoted(&text[range]) == name)
}

fn unquoted(word: &str) -> &str {
    word.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(word)
}

fn extent(tokens: &[Token]) -> Option<Range<usize>> {
    Some(tokens.first()?.range.start..tokens.last()?.range.end)
}

fn split<'a, 't>(tokens: &'a [Token<'t>], depth: usize, at: &[&str]) -> Vec<&'a [Token<'t>]> {
    tokens.split(|token| token.depth == depth && at.contains(&token.text)).collect()
}

fn body(tokens: &[Token], depth: usize, in_condition: bool, found: &mut Vec<Sequence>) {
    for branch in split(tokens, depth, &[";", "|"]) {
        let parts = split(branch, depth, &["->", "*->"]);
        for (at, part) in parts.iter().enumerate() {
            let is_condition = in_condition || at + 1 < parts.len();
            let written = split(part, depth, &[","]);
            let Some(goals) = written.iter().map(|it| goal(it, depth)).collect() else { continue };
            found.push(Sequence { goals, is_condition });
            for inside in written.iter().filter_map(|it| bracketed(it, depth)) {
                body(inside, depth + 1, is_condition, found);
            }
        }
    }
}

fn bracketed<'a, 't>(tokens: &'a [Token<'t>], depth: usize) -> Option<&'a [Token<'t>]> {
    let [open, inside @ .., _] = tokens else { return None };
    let is_whole = open.text == "(" && inside.iter().all(|token| token.depth > depth);
    (is_whole && depth < MAX_DEPTH).then_some(inside)
}

fn goal(tokens: &[Token], depth: usize) -> Option<Goal> {
    let outer = Vec::from_iter(tokens.iter().filter(|it| it.depth == depth).map(|it| it.text));
    let is_relation = |word: &&str| {
        COMPARISONS.contains(word) || matches!(*word, "=" | "is" | "=..") || word.starts_with('#')
    };
    let name = match outer[..] {
        ["\\+", ..] => "\\+",
        [_, ":", name, ..] => name,
        _ => outer.iter().skip(1).copied().find(is_relation).or(outer.first().copied())?,
    };
    Some(Goal { range: extent(tokens)?, line: tokens[0].line, name: unquoted(name).into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn goals_are_found_among_quotes_comments_and_branches() {
        let text = "q('a. b', 0',). % one, two.\n\
                    p(X) :- m:q(X, [a,b]), ( X = 1, r -> ! ; \\+ s(X) ), /* , */ Y is X - 1.\n\
                    :- dynamic r/0.\ng --> \"a,\", { b, c }.";
        let all = sentences(text);
        assert_eq!(Vec::from_iter(all.iter().map(|it| it.line)), [1, 2, 3, 4]);
        let names = |sequence: &Sequence| {
            let names = Vec::from_iter(sequence.goals.iter().map(|goal| &*goal.name));
            (names.join(" "), sequence.is_condition)
        };
        assert_eq!(
            Vec::from_iter(all[1].sequences.iter().map(names)),
            [("q ( is", false), ("= r", true), ("!", false), ("\\+", false)]
                .map(|(names, is_condition)| (names.to_owned(), is_condition))
        );
        assert_eq!(all[1].find(text, "s", 2), Some((3, 0)));
        assert!(all[2].head.is_empty() && all[3].is_grammar);
        assert_eq!(&text[all[3].goal((0, 1)).range.clone()], "{ b, c }");
    }
}
