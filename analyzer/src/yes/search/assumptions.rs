//! Makes a proof assume less: the attempt that found it is repeated without each assumption.

use super::attempt::{Problem, attempt};
use super::settings::{Precision, Settings, Terms};
use crate::certify::{Certified, certify};
use crate::deadline::Deadline;
use crate::yes::survey::Survey;
use termicert_certs::proof::{Integers, Proof};
use termicert_checker::Program;
use termicert_kernel::{Assumption, Reading};
use termicert_prolog::Edition;

/// Each further attempt may take so many times the work of the first, and this much in any case.
const WORK: (u64, u64) = (3, 300_000);

/// The work for each reachable clause, where that of the first attempt is not known.
const WORK_PER_CLAUSE: u64 = 5_000;

/// The proof that assumes least among those near `found`, which took the work on `first`.
pub fn lighten(
    problem: &Problem,
    settings: &Settings,
    mut found: Certified,
    first: &Deadline,
    deadline: &Deadline,
) -> Certified {
    let (program, pattern) = (problem.survey.program, problem.pattern);
    if program.edition() == Edition::First {
        return found;
    }
    let (closed_world, work) = (found.certificate.closed_world, WORK.0 * first.spent() + WORK.1);
    let again = |terms: &Terms| {
        let settings = Settings { terms: terms.clone(), ..settings.clone() };
        repeat(problem, &settings, closed_world, work, deadline)
    };
    let mut terms = settings.terms.clone();
    let assumed = terms.evaluated.clone().unwrap_or_default();
    let ground = Terms::new(problem.survey, pattern, Integers::Query).evaluated.unwrap_or_default();
    let mut wanted = Vec::new();
    if !assumed.is_empty() {
        wanted.push(Vec::new());
        wanted.extend((ground != assumed && !ground.is_empty()).then(|| ground.clone()));
    }
    let mut keep = |holes: Vec<u32>, terms: &mut Terms| {
        let integers = if holes.is_empty() { Integers::Unassumed } else { Integers::Query };
        let fewer = Terms { integers, evaluated: Some(holes), ..*terms };
        again(&fewer).map(|better| (found, *terms) = (better, fewer)).is_some()
    };
    wanted.into_iter().any(|holes| keep(holes, &mut terms));
    for hole in ground.iter().rev() {
        let mut holes = terms.evaluated.clone().unwrap_or_default();
        if terms.integers == Integers::Query && holes.len() > 1 {
            holes.retain(|other| other != hole);
            keep(holes, &mut terms);
        }
    }
    if needs_occurs_check(&found) && !terms.cycles {
        return with_cycles(
            problem,
            &Settings { terms, ..settings.clone() },
            found,
            work,
            deadline,
        );
    }
    found
}

/// The same attempt allowing for cyclic terms, if `found` needs the occurs check and that does not.
pub fn without_occurs_check(
    program: &Program,
    settings: &Settings,
    found: Certified,
    deadline: &Deadline,
) -> Certified {
    if program.edition() == Edition::First || settings.terms.cycles || !needs_occurs_check(&found) {
        return found;
    }
    let (pattern, closed_world) =
        (&found.verified.pattern().clone(), found.certificate.closed_world);
    let (reading, survey) = (&Reading::new(program, closed_world), &Survey::new(program, pattern));
    let work = WORK.1 + WORK_PER_CLAUSE * survey.clauses as u64;
    with_cycles(&Problem { reading, pattern, survey }, settings, found, work, deadline)
}

fn with_cycles(
    problem: &Problem,
    settings: &Settings,
    found: Certified,
    work: u64,
    deadline: &Deadline,
) -> Certified {
    let terms = Terms { cycles: true, ..settings.terms.clone() };
    // What a model learns of a term that it takes apart does not outlast its version.
    let is_closer = problem.survey.inspects_terms && settings.precision < Precision::Unfolded;
    let precisions =
        [settings.precision].into_iter().chain(is_closer.then_some(Precision::Unfolded));
    let closed_world = found.certificate.closed_world;
    let mut proofs = precisions.filter_map(|precision| {
        let settings = Settings { terms: terms.clone(), precision, ..settings.clone() };
        repeat(problem, &settings, closed_world, work, deadline)
    });
    proofs.find(|better| !needs_occurs_check(better)).unwrap_or(found)
}

fn repeat(
    problem: &Problem,
    settings: &Settings,
    closed_world: bool,
    work: u64,
    deadline: &Deadline,
) -> Option<Certified> {
    let budget = deadline.with_budget(work);
    let proof = Proof::Yes(attempt(problem, settings, &[], &mut Default::default(), &budget).ok()?);
    certify(problem.survey.program, problem.pattern, closed_world, proof, deadline).ok()
}

fn needs_occurs_check(found: &Certified) -> bool {
    matches!(found.verified.theorem().assumptions().first(), Some(Assumption::OccursCheck(_)))
}
