//! Which directive answers for hiding names, and the hypotheses that excuse it.

use super::Key;
use super::provided::is_among;
use super::state::Loader;
use crate::syntax::Term;

/// Goals that are there to change the program. Not even a script's `main` may call them unnoticed.
const CHANGERS: &str = "[|] abolish compile_predicates consult ensure_loaded erase load_files make \
    reconsult redefine_system_predicate unload_file use_module wrap_predicate";

/// What a hypothesis would have to name.
#[derive(Clone, Default)]
pub(super) enum Culprit {
    #[default]
    Nobody,
    /// The goal of a directive, or the head of a hook's clause.
    Directive(Term),
    /// `initialization(Goal, main)`.
    Main(Term),
}

impl Culprit {
    pub fn directive(goal: &Term) -> Culprit {
        Culprit::Directive(goal.clone())
    }

    /// A hook as a whole.
    pub fn indicator((_, name, arity): &Key) -> Culprit {
        Culprit::Directive(Term::new(
            "/",
            vec![Term::Atom(name.clone()), Term::Int((*arity).into())],
        ))
    }

    fn term(&self) -> Option<Term> {
        match self {
            Culprit::Nobody => None,
            Culprit::Directive(goal) | Culprit::Main(goal) => Some(canonical(goal)),
        }
    }
}

/// The variant of a term whose variables are numbered in order of first occurrence.
pub(super) fn canonical(term: &Term) -> Term {
    let mut numbers = std::collections::HashMap::new();
    term.substitute(&mut |v| {
        let next = numbers.len() as u32;
        Term::Var(*numbers.entry(v).or_insert(next))
    })
}

impl Loader {
    /// Does something for which `culprit` answers.
    pub(super) fn answering(&mut self, culprit: Culprit, act: impl FnOnce(&mut Loader)) {
        let outer = std::mem::replace(&mut self.culprit, culprit);
        act(self);
        self.culprit = outer;
    }

    /// Whether a hypothesis says that the culprit leaves the program as it is written. If none
    /// does, the culprit is noted as one that hides names.
    pub(super) fn is_excused(&mut self) -> bool {
        let Some(culprit) = self.culprit.term() else { return false };
        if self.program.recipe.passed.contains(&culprit) {
            let obstacle = self.obstacle("a directive that is passed over may define it");
            self.excuse.get_or_insert(obstacle);
            self.compiles_lambdas |= self.program.is_recent();
            return true;
        }
        if !self.program.blamed.contains(&culprit) {
            self.program.blamed.push(culprit);
        }
        false
    }

    /// Whether the culprit is known to hide names, so that it need not be followed again.
    pub(super) fn is_blamed(&self) -> bool {
        self.culprit.term().is_some_and(|culprit| self.program.blamed.contains(&culprit))
    }

    /// Makes every name opaque, unless the culprit is excused. This takes effect at the end, so
    /// that the other directives are judged on their own.
    pub(super) fn blame(&mut self, reason: &str) {
        if matches!(self.culprit, Culprit::Nobody) {
            self.hide_all(reason);
        } else if !self.is_excused() && self.blame.is_none() {
            self.blame = Some(self.obstacle(reason));
        }
    }

    /// The same, where the first edition knows no excuse.
    pub(super) fn blame_since_second(&mut self, reason: &str) {
        if self.program.is_recent() { self.blame(reason) } else { self.hide_all(reason) }
    }

    /// Accounts for a goal whose effect is not known.
    pub(super) fn cannot_follow(&mut self, what: &str) {
        if matches!(self.culprit, Culprit::Main(_)) && !is_among(what, CHANGERS) {
            let claim = "the query runs on the program as it is loaded: the script's main goal \
                         has not changed it";
            return self.assume(claim.into());
        }
        self.blame(&format!("{what} may run while loading, and change anything"));
    }

    pub(super) fn settle_blame(&mut self) {
        let program = &mut self.program;
        // No hypothesis would help.
        if program.hides_all.is_some() {
            program.blamed.clear();
        }
        program.hides_all = program.hides_all.take().or(self.blame.take());
        program.hides_undefined = program.hides_undefined.take().or(self.excuse.take());
    }
}
