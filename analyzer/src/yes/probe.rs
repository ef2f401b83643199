//! A quick question for inference, which asks many and certifies few: is there an easy proof?

use super::attempt::{Miss, Problem, attempt};
use super::norms;
use super::settings::{Effort, Precision, Settings};
use super::survey::Survey;
use crate::deadline::Deadline;
use crate::obstacle::Obstacle;
use termicert_certs::{Integers, Termination};
use termicert_checker::goal::Reading;
use termicert_checker::{Mode, Pattern};

/// Tries the few settings that suit the pattern, with the values of integers only if `numeric`.
/// The guesses that it returns are not checked yet.
pub fn probe<'p>(
    reading: &'p Reading<'p>,
    survey: &'p Survey<'p>,
    pattern: &'p Pattern,
    numeric: bool,
    deadline: &Deadline,
) -> Result<Termination, Option<Obstacle>> {
    let has = |mode| pattern.modes().contains(&mode);
    let size = if survey.inspects_terms { norms::size_and_arguments() } else { norms::term_size() };
    let sized = has(Mode::Ground) || !has(Mode::List) || !survey.lists || survey.inspects_terms;
    let mut norms = Vec::from_iter(sized.then_some(size));
    norms.extend(survey.lists.then(norms::list_length));
    let mut plan = vec![(norms.clone(), Integers::Unassumed)];
    if numeric && survey.arithmetic {
        norms.insert(0, norms::value());
        plan.extend(has(Mode::Int).then(|| (norms.clone(), Integers::Unassumed)));
        plan.extend([Integers::Everywhere, Integers::Query].map(|how| (norms.clone(), how)));
    }
    let (problem, mut dead_ends) = (Problem { reading, pattern, survey }, Default::default());
    let (mut suspects, mut obstacle) = (Vec::new(), None);
    for (families, integers) in plan {
        let measures = norms::combine(&families);
        let settings =
            Settings { measures, integers, precision: Precision::Plain, effort: Effort::Quick };
        match attempt(&problem, &settings, &suspects, &mut dead_ends, deadline) {
            Ok(proof) => return Ok(proof),
            Err(Miss::Unranked(failing, why)) => (suspects, obstacle) = (failing, Some(why)),
            Err(Miss::Unsupported(why)) => return Err(Some(Obstacle::Unsupported(why))),
            Err(Miss::OtherNumbers) => continue,
            Err(Miss::Stopped(_)) => break,
        }
        if integers == Integers::Everywhere {
            break;
        }
    }
    Err(obstacle)
}
