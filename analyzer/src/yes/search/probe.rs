//! Quick questions for inference, which asks many and certifies few: is there an easy proof?

use super::attempt::{Memory, Miss, Problem, attempt, attempt_with};
use super::settings::{Effort, Precision, Settings, Terms};
use crate::deadline::Deadline;
use crate::obstacle::Obstacle;
use crate::yes::measures::norms::{self, Family};
use crate::yes::survey::Survey;
use std::cell::OnceCell;
use termicert_certs::proof::{Integers, Measure, Termination};
use termicert_checker::{Mode, Pattern};
use termicert_kernel::Reading;
use termicert_kernel::yes::Context;

/// A place for the context of each setting whose versions are kept. There are no more settings.
pub type Contexts<'p> = [OnceCell<Context<'p>>; 10];

/// A series of probes of one program. Those without values share their versions, atoms and pairs.
pub struct Probes<'p> {
    pub reading: &'p Reading<'p>,
    contexts: &'p Contexts<'p>,
    /// By the measures, and by whether failure matters.
    memories: Vec<((Vec<Measure>, bool), Memory<'p>)>,
}

impl<'p> Probes<'p> {
    pub fn new(reading: &'p Reading<'p>, contexts: &'p Contexts<'p>) -> Self {
        Probes { reading, contexts, memories: Vec::new() }
    }

    /// Tries the few settings that suit the pattern, with the values of integers only if `numeric`.
    /// The guesses that it returns are not checked yet.
    pub fn probe(
        &mut self,
        survey: &Survey<'p>,
        pattern: &Pattern,
        numeric: bool,
        deadline: &Deadline,
    ) -> Result<Termination, Option<Obstacle>> {
        let problem = Problem { reading: self.reading, pattern, survey };
        let (mut suspects, mut dead_ends, mut obstacle) = (Vec::new(), Default::default(), None);
        for (families, integers) in plan(survey, pattern, numeric) {
            let measures = norms::combine(&families);
            let settings = Settings {
                measures,
                terms: Terms::new(survey, pattern, integers),
                precision: Precision::Plain,
                effort: Effort::Quick,
            };
            let dead_ends = &mut dead_ends;
            let outcome = match self.memory(&settings, survey.control) {
                Some(memory) => {
                    attempt_with(memory, &problem, &settings, &suspects, dead_ends, deadline)
                }
                None => attempt(&problem, &settings, &suspects, dead_ends, deadline),
            };
            match outcome {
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

    /// None with values, since which of them matter depends on the callers.
    fn memory(&mut self, settings: &Settings, control: bool) -> Option<&mut Memory<'p>> {
        if settings.measures.contains(&Measure::Value) {
            return None;
        }
        let (key, count) = ((settings.measures.clone(), control), self.memories.len());
        let at = self.memories.iter().position(|(known, _)| *known == key).unwrap_or(count);
        if at == count {
            let new = Context::new(self.reading, &settings.blank()).ok()?;
            self.memories.push((key, Memory::new(self.contexts.get(at)?.get_or_init(|| new))));
        }
        self.memories[at].1.trim();
        Some(&mut self.memories[at].1)
    }
}

fn plan(survey: &Survey, pattern: &Pattern, numeric: bool) -> Vec<(Vec<Family>, Integers)> {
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
    plan
}
