//! Which calls of a run to take for the loop.

use super::outline::Outline;
use super::{Guesses, Prover};
use crate::deadline::{Deadline, Stop};
use crate::no::terms::{canonical, count};
use termicert_kernel::no::{Kind, Machine};
use termicert_kernel::{Reading, Term};

/// The most chains that are tried at one look, the calls of each that give the first shape, and
/// the most nodes in one of those.
const MAX_CHAINS: usize = 5;
const SAMPLES: usize = 3;
const MAX_SIZE: u64 = 300;

/// The work that one attempt may take.
const BUDGET: u64 = 12_000_000;

/// A loop that is worth a try.
#[derive(Clone, PartialEq)]
pub struct Attempt {
    /// The shape of its calls.
    pub goal: Outline,
    /// How many calls of its predicate the witness passes before it arrives.
    pub depth: usize,
}

/// The attempts for some chains of nested calls: from their starts, and then from further in.
pub fn attempts(chains: &[Vec<Term>]) -> Vec<Attempt> {
    let outline = |call: &Term| {
        let term = canonical(call);
        Outline { kinds: vec![Kind::Variable; count(&term) as usize], term }
    };
    let attempt = |(calls, depth): (&Vec<Term>, usize)| {
        let samples = calls.iter().skip(depth).take(SAMPLES).filter(|it| it.size() <= MAX_SIZE);
        let samples: Vec<_> = samples.map(outline).collect();
        (samples.len() > 1).then(|| Attempt { goal: Outline::common(&samples), depth })
    };
    let chains = || chains.iter().take(MAX_CHAINS);
    let late = chains().map(|calls| (calls, (calls.len() / 2).clamp(1, 4)));
    chains().map(|calls| (calls, 0)).chain(late).filter_map(attempt).collect()
}

impl Attempt {
    /// The guesses that show that `query` never ends. It is in the loop within so many `steps`.
    pub fn prove<'p>(
        &self,
        reading: &'p Reading<'p>,
        query: &Machine<'p>,
        steps: u32,
        deadline: &Deadline,
    ) -> Result<Option<Guesses>, Stop> {
        for is_hasty in [false, true] {
            let budget = deadline.with_budget(BUDGET);
            let mut prover = Prover::new(reading, self, steps, is_hasty, &budget);
            if let Ok(Some(guesses)) = prover.prove(query) {
                return Ok(Some(guesses));
            }
            deadline.spend(0)?;
            if !prover.was_blind {
                break;
            }
        }
        Ok(None)
    }
}
