//! A lemma in the making: its calls and its outcomes grow until its script closes.

use super::outline::Outline;
use super::region::Region;
use crate::deadline::{Deadline, Stop};
use crate::linear::{Int, Row};
use std::collections::BTreeSet;
use termicert_certs::proof::{Lemma, Move, Outcome, RecurrentSet, Scope};
use termicert_kernel::no::Kind;

/// The most shapes of answer that a lemma keeps apart, and the most ground ones that could be one.
const MAX_ANSWERS: usize = 5;
const MAX_ALIKE: usize = 2;

pub struct Draft {
    /// The shape of the calls, with their module.
    pub goal: Outline,
    pub scope: Scope,
    /// What holds of the numbers of each call.
    pub calls: Region,
    /// Each shape of answer, or none for failure; and what holds of the numbers then.
    pub outcomes: Vec<(Option<Outline>, Region)>,
    pub script: Vec<Move>,
    /// Whether the script must be written again.
    pub is_stale: bool,
    /// The lemmas whose scripts have used it.
    pub users: BTreeSet<usize>,
}

impl Draft {
    pub fn new(goal: Outline, scope: Scope) -> Draft {
        let (calls, outcomes, script, users) = Default::default();
        Draft { goal, scope, calls, outcomes, script, is_stale: true, users }
    }

    /// Forgets what its outcomes say of numbers. To find that again is more exact than to join.
    pub fn forget_outcomes(&mut self) {
        self.outcomes.iter_mut().for_each(|outcome| outcome.1 = Region::default());
        self.is_stale = true;
    }

    /// Makes room for an answer that has none of the shapes, and says whether that was possible.
    pub fn admit(&mut self, answer: Outline) -> bool {
        let answers = || self.outcomes.iter().filter_map(|outcome| outcome.0.as_ref());
        let both = |other: &Outline| Outline::common([other, &answer]).hidden();
        let is_alike =
            |other: &&Outline| both(other).blanks() <= other.blanks().min(answer.blanks());
        let mut alike: Vec<_> = answers().filter(is_alike).collect();
        if answers().count() >= MAX_ANSWERS {
            alike = answers().collect();
        } else if alike.len() < MAX_ALIKE
            && alike.iter().chain([&&answer]).all(|it| it.kinds.is_empty())
        {
            alike.clear();
        }
        let merged = Outline::common(alike.iter().copied().chain([&answer])).hidden();
        if answers().any(|old| *old == merged) {
            return false;
        }
        let is_within = |old: &Outline| Outline::common([&merged, old]).hidden() == merged;
        self.outcomes.retain(|(old, _)| !old.as_ref().is_some_and(is_within));
        self.outcomes.push((Some(merged), Region::default()));
        self.forget_outcomes();
        true
    }

    /// The number that a certificate has for the outcome at this place.
    pub fn number(&self, outcome: usize) -> u32 {
        self.outcomes[..outcome].iter().filter(|it| it.1.rows().is_some()).count() as u32
    }

    /// The claim as it stands, without a script.
    pub fn claim(&self, deadline: &Deadline) -> Result<RecurrentSet, Stop> {
        let mut known = sizes(&self.goal.kinds, 0);
        let conditions = self.calls.conditions(&known, deadline)?;
        known.extend_from_slice(self.calls.rows().unwrap_or_default());
        let mut outcomes = Vec::new();
        for (answer, region) in self.outcomes.iter().filter(|it| it.1.rows().is_some()) {
            let own = answer.as_ref().map(|it| sizes(&it.kinds, self.goal.kinds.len() as u32));
            outcomes.push(Outcome {
                answer: answer.as_ref().map(|it| it.term.to_string()),
                parameters: answer.as_ref().map(Outline::parameters).unwrap_or_default(),
                conditions: region
                    .conditions(&[&known[..], &own.unwrap_or_default()].concat(), deadline)?,
            });
        }
        Ok(RecurrentSet {
            goal: self.goal.term.to_string(),
            parameters: self.goal.parameters(),
            conditions,
            answers: outcomes.iter().any(|outcome| outcome.answer.is_some()),
            lemma: (!outcomes.is_empty()).then_some(Lemma { scope: self.scope, outcomes }),
            script: Vec::new(),
        })
    }
}

/// That the sizes of the trees are not negative, for parameters that are numbered from `first`.
fn sizes(kinds: &[Kind], first: u32) -> Vec<Row> {
    let trees = (first..).zip(kinds).filter(|it| matches!(it.1, Kind::Tree(_)));
    trees.map(|(x, _)| Row::at_least_zero([(x, Int::ONE)], Int::ZERO)).collect()
}
