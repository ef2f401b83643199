//! Descent into a term that is not ground: its size is fixed if its variables are never bound.

use super::state::State;
use crate::Term;
use termicert_certs::proof::{Flag, Type};

impl State<'_> {
    /// Called before a variable that is not fresh is unified with a resolved term.
    pub(super) fn watch_binding(&mut self, variable: &Term, term: &Term) {
        if !self.context.still || [variable, term].iter().all(|it| self.holds(&Flag::Apart, it)) {
            return;
        }
        let names_parts = term.args().iter().all(|arg| self.holds(&Flag::Fresh, arg));
        let only_looks = self.holds(&Flag::Is(Type::Nonvar), variable)
            && !matches!(term, Term::Var(_))
            && names_parts
            && self.is_linear(term);
        self.may_disturb |= !only_looks;
        self.expose(term);
    }

    /// Called before something unknown instantiates a resolved term.
    pub(super) fn watch_instantiation(&mut self, term: &Term) {
        self.may_disturb |= self.context.still && !self.is_linear(term);
        self.expose(term);
    }
}
