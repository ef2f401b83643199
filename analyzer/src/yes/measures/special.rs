//! The arguments beyond norms and values, and the programs that give a reason to try each.

use super::norms::{self, Family};
use crate::yes::survey::Survey;
use num_traits::{Signed, ToPrimitive};
use termicert_certs::proof::Measure;
use termicert_kernel::yes::is_membership;
use termicert_kernel::{Hole, Query, Term};
use termicert_prolog::Edition;

/// The largest integer that is taken for a part of a state.
const MAX_BOUND: u32 = 1_000_000;

/// One way to argue that a loop ends.
pub struct Argument {
    /// The measures to use, in the place of the usual ones.
    pub families: Vec<Family>,
    /// Whether the variables of the query must stay unbound.
    pub still: bool,
}

/// The arguments that may rank a loop which the `usual` measures do not.
pub fn arguments(survey: &Survey, query: &Query, usual: &[Family]) -> Vec<Argument> {
    if survey.program.edition() == Edition::First {
        return Vec::new();
    }
    let clauses = || survey.predicates().iter().flat_map(|predicate| &predicate.clauses);
    let uses = |names: &[&str]| {
        let mut terms = clauses().flat_map(|clause| clause.body.subterms());
        terms.any(|term| term.parts().is_some_and(|(name, _)| names.contains(&name)))
    };
    let of = |families| Argument { families, still: false };
    let mut found = Vec::new();
    if survey.control && survey.predicates().iter().any(|predicate| is_membership(predicate)) {
        let terms =
            clauses().flat_map(|clause| clause.head.subterms().chain(clause.body.subterms()));
        let bound = terms.filter_map(magnitude).max().unwrap_or(0);
        // Sums and products of the program's constants bound its states.
        let lacks = vec![Measure::Lacks(bound.saturating_mul(bound + 2).min(MAX_BOUND))];
        found.push(of(vec![lacks.clone(), norms::term_size(), norms::list_length()]));
        found.extend(
            survey.arithmetic.then(|| of(vec![norms::value(), lacks, norms::list_length()])),
        );
    }
    if !survey.tables && uses(&["$read"]) {
        found.push(of([usual, &[vec![Measure::Input]]].concat()));
    }
    if uses(&["$text"]) {
        found.push(of(vec![norms::value(), vec![Measure::Text], norms::list_length()]));
    }
    let is_open = query.holes.iter().any(|hole| *hole != Hole::Variable && !hole.is_ground());
    if is_open && uses(&["nonvar", "compound", "atomic"]) {
        found.push(Argument { families: usual.to_vec(), still: true });
    }
    found
}

fn magnitude(term: &Term) -> Option<u32> {
    let Term::Int(n) = term else { return None };
    n.abs().to_u32().filter(|n| *n < MAX_BOUND)
}
