//! The arguments beyond norms and values, and the programs that give a reason to try each.

use super::norms::{self, Family};
use crate::yes::survey::Survey;
use num_traits::{Signed, ToPrimitive};
use termicert_certs::proof::Measure;
use termicert_kernel::yes::{Measures, is_membership};
use termicert_kernel::{Hole, Predicate, Query, Term};
use termicert_prolog::Edition;

/// The largest integer that is taken for a part of a state.
const MAX_BOUND: u32 = 1_000_000;

/// The predicates of one loop reach much the same, so only so many are asked.
const MAX_SUSPECTS: usize = 3;

/// One way to argue that a loop ends.
pub struct Argument {
    /// The measures to use, in the place of the usual ones.
    pub families: Vec<Family>,
    /// Whether the variables of the query must stay unbound.
    pub still: bool,
}

/// The arguments that may rank the loop of the `suspects`, which the `usual` measures do not.
pub fn arguments(
    survey: &Survey,
    query: &Query,
    suspects: &[&Predicate],
    usual: &[Family],
) -> Vec<Argument> {
    if survey.program.edition() == Edition::First {
        return Vec::new();
    }
    let clauses = || survey.predicates().iter().flat_map(|predicate| &predicate.clauses);
    let reaches = |wanted: &dyn Fn(&Predicate) -> bool| {
        let mut found = survey.predicates().iter().filter(|predicate| wanted(predicate));
        found.any(|it| suspects.iter().take(MAX_SUSPECTS).any(|suspect| survey.leads(suspect, it)))
    };
    let uses = |names: &[&str]| {
        reaches(&|predicate| {
            let mut terms = predicate.clauses.iter().flat_map(|clause| clause.body.subterms());
            terms.any(|term| term.parts().is_some_and(|(name, _)| names.contains(&name)))
        })
    };
    let of = |families| Argument { families, still: false };
    let mut found = Vec::new();
    if survey.control && reaches(&is_membership) {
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
    if !survey.tables && uses(&["$read", "$tried"]) {
        found.push(of([usual, &[vec![Measure::Input]]].concat()));
    }
    if uses(&["$text"]) {
        found.push(of(vec![norms::value(), vec![Measure::Text], norms::list_length()]));
    }
    if survey.control && survey.lists && uses(&["$arguments"]) {
        let value = survey.arithmetic.then(norms::value);
        found.push(of(value.into_iter().chain([norms::size_above_arguments()]).collect()));
    }
    let has_rows = |hole: &Hole| matches!(hole, Hole::List(it) if it.holes.iter().any(|it| matches!(it, Hole::List(_))));
    if query.holes.iter().any(has_rows) {
        let value = survey.arithmetic.then(norms::value);
        found.push(of(value.into_iter().chain([norms::nested_length()]).collect()));
    }
    let is_open = query.holes.iter().any(|hole| *hole != Hole::Variable && !hole.is_ground());
    if is_open && uses(&["nonvar", "compound", "atomic"]) {
        found.push(Argument { families: usual.to_vec(), still: true });
    }
    found
}

/// Whether the measures are those for visited lists whose states have integers in them.
pub fn has_bounded_states(measures: &Measures) -> bool {
    measures.value().is_some() && measures.all().any(|(_, it)| matches!(it, Measure::Lacks(_)))
}

fn magnitude(term: &Term) -> Option<u32> {
    let Term::Int(n) = term else { return None };
    n.abs().to_u32().filter(|n| *n < MAX_BOUND)
}
