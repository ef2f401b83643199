//! How a predicate is meant to be called, and the patterns that stand for such calls.

use super::comments;
use super::patterns::{input, with, word};
use super::place::Place;
use termicert_checker::{Mode, Pattern};

/// The most arguments marked `?` that are each tried unbound by themselves.
const MAX_OPEN: usize = 3;

/// What declares a use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    Query,
    PlDoc,
    Mode,
}

impl Origin {
    /// Its name in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Origin::Query => "query",
            Origin::PlDoc => "pldoc",
            Origin::Mode => "mode",
        }
    }
}

/// What a caller passes for an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Role {
    /// What the pattern says.
    Stated,
    /// A term that the predicate looks at and does not bind.
    Input,
    /// An input or an output.
    Either,
    Output,
}

/// One declared way to call a predicate.
#[derive(Clone, Debug)]
pub struct Use {
    pub origin: Origin,
    /// The declaration as it is written.
    pub written: String,
    /// Its first line.
    pub place: Place,
    /// How it was read.
    pub pattern: Pattern,
    roles: Vec<Role>,
}

/// Calls in which a loop counts.
pub struct Calls {
    pub pattern: Pattern,
    /// Whether an argument is unbound that might have been an input.
    pub is_open: bool,
}

impl Use {
    pub fn of_query(text: &str, place: Place) -> Result<Use, String> {
        let pattern: Pattern = text.parse()?;
        let role = |mode: &Mode| if *mode == Mode::Free { Role::Output } else { Role::Stated };
        let roles = pattern.modes().iter().map(role).collect();
        let written = text.trim_end_matches('.').into();
        Ok(Use { origin: Origin::Query, written, place, pattern, roles })
    }

    /// None for prose, and for a head that gives no argument a mode.
    pub fn of_head(origin: Origin, text: String, place: Place) -> Option<Use> {
        let role = |argument: &&str| match argument.chars().next()? {
            '+' | '-' => Some(Role::Stated),
            '@' | ':' | '!' | '0'..='9' => Some(Role::Input),
            '?' => Some(Role::Either),
            _ => None,
        };
        let roles = Vec::from_iter(comments::arguments(&text).iter().map(role));
        let is_bare = roles.is_empty() && (text.contains(" is ") || text.ends_with("//"));
        if !is_bare && roles.iter().all(Option::is_none) {
            return None;
        }
        let pattern = Pattern::of_declaration(&text).ok()?;
        let mut roles = Vec::from_iter(roles.iter().map(|role| role.unwrap_or(Role::Either)));
        roles.resize(pattern.modes().len(), Role::Stated);
        Some(Use { origin, written: text, place, pattern, roles })
    }

    /// Takes the list that a grammar rule reads for an input, unless it is declared an output.
    /// Modes for the compiler mark it `?`, though nobody leaves it unbound.
    pub fn give_text(&mut self) {
        if let [.., text @ Role::Either, _] = &mut self.roles[..] {
            *text = Role::Input;
        }
    }

    /// Whether it promises that there is at most one answer.
    pub fn is_deterministic(&self) -> bool {
        let last = self.written.rsplit_once(" is ").map(|(_, word)| word);
        matches!(last, Some("det" | "semidet" | "failure"))
    }

    /// What decides the outcome of a search, wherever the declaration stands.
    pub fn key(&self) -> impl std::hash::Hash {
        (self.origin, &self.written)
    }

    /// The calls that a caller would make, with outputs unbound; those with most inputs first.
    /// `kinds` has the mode in which the clauses use each argument.
    pub fn calls(&self, kinds: &[Mode]) -> Vec<Calls> {
        let either = (0..self.roles.len()).filter(|at| self.roles[*at] == Role::Either);
        let either = Vec::from_iter(either);
        let mut choices = vec![Vec::new()];
        choices.extend(either.iter().rev().take(MAX_OPEN).map(|at| vec![*at]));
        choices.extend((either.len() > 1).then_some(either));
        let is_literal = self.origin == Origin::Query;
        let calls = |open: Vec<usize>| {
            let mode = |at: usize, mode| match (self.roles[at], mode) {
                (Role::Output, _) => Some(word("var")),
                _ if open.contains(&at) => Some(word("var")),
                (_, Mode::Free | Mode::Ground) if !is_literal => Some(input(kinds[at])),
                _ => None,
            };
            Calls { pattern: with(&self.pattern, mode), is_open: !open.is_empty() }
        };
        choices.into_iter().map(calls).collect()
    }
}
