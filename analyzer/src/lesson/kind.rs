//! What becomes of the answers of a witness.

use super::Loop;
use crate::{Pattern, no};
use std::fmt;
use termicert_certs::proof::{Move, RecurrentSet};
use termicert_kernel::no::{Machine, Pause, Set, Status};
use termicert_kernel::{Reading, Term};

/// The work for a proof that not even a first answer comes.
const BUDGET: u64 = 3_000_000;

/// The kind of a loop. Each but the last follows from a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// No answer ever comes.
    NoAnswer,
    /// So many answers come, and then none for ever.
    ThenNone(u32),
    /// Answers come without end.
    EndlessAnswers,
    /// All that is known is what the first steps have shown.
    Unknown { answers: u32, still_coming: bool },
}

impl Kind {
    /// Its name in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Kind::NoAnswer => "no_answer",
            Kind::ThenNone(_) => "answers_then_none",
            Kind::EndlessAnswers => "endless_answers",
            Kind::Unknown { .. } => "unknown",
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let counted = |n| if n == 1 { "1 answer".into() } else { format!("{n} answers") };
        match *self {
            Kind::NoAnswer => f.write_str("no answer at all"),
            Kind::ThenNone(n) => write!(f, "{}, and then none for ever", counted(n)),
            Kind::EndlessAnswers => f.write_str("answers without end"),
            Kind::Unknown { answers: 0, .. } => f.write_str("no answer as far as it was followed"),
            Kind::Unknown { answers, still_coming: false } => {
                write!(f, "{}, and then none as far as it was followed", counted(answers))
            }
            Kind::Unknown { .. } => f.write_str("answer after answer, as far as it was followed"),
        }
    }
}

pub fn of(case: &Loop) -> Kind {
    from_proof(case).unwrap_or_else(|| {
        let run = case.run();
        let is_barren = |call: &Term| has_no_first_answer(case, call);
        match run.answers {
            0 if is_barren(&case.witness) => Kind::NoAnswer,
            answers @ 1..
                if !run.still_answering && run.unfinished.iter().take(2).any(is_barren) =>
            {
                Kind::ThenNone(answers)
            }
            answers => Kind::Unknown { answers, still_coming: run.still_answering },
        }
    })
}

/// Whether a call loops even when its first answer would end it.
fn has_no_first_answer(case: &Loop, call: &Term) -> bool {
    let first = Term::new(",", vec![call.clone(), Term::Atom("!".into())]);
    let Ok(pattern) = Pattern::of_goal(&first.to_string()) else { return false };
    let (program, budget) = (case.as_proved(case.program), case.deadline.with_budget(BUDGET));
    let (query, closed_world) = (&pattern.query().term, case.options.closed_world);
    no::search_from(&program, &pattern, query, closed_world, &budget).is_some()
}

/// How one case of a script first comes to a call in a set.
#[derive(Clone, Copy, Default)]
struct Way {
    /// The answers before that.
    answers: u32,
    /// Whether goals were passed over, which may have had answers or never ended.
    has_skipped: bool,
    /// The set, and whether each answer of that call is at once one of the whole.
    arrival: Option<(usize, bool)>,
}

fn from_proof(case: &Loop) -> Option<Kind> {
    let (program, proof) = (case.as_proved(case.program), case.proof);
    let reading = Reading::new(&program, case.options.closed_world);
    // A lemma may stand for answers that the script does not count.
    if proof.sets.iter().any(|set| set.lemma.is_some()) && proof.sets[0].answers {
        return None;
    }
    let sets = proof.sets.iter().map(|set| Set::new(&reading, set).ok());
    let sets = sets.collect::<Option<Vec<_>>>()?;
    let variables = case.witness.variables().into_iter().max().map_or(0, |last| last as usize + 1);
    let start = Machine::query(&reading, &case.witness, variables);
    let [Way { answers, has_skipped: false, arrival: Some((set, is_last)) }] =
        ways(start, &proof.script, &sets, &proof.sets)?[..]
    else {
        return None;
    };
    if !proof.sets[set].answers {
        return Some(if answers == 0 { Kind::NoAnswer } else { Kind::ThenNone(answers) });
    }
    // Each call in a set gives an answer, and then leaves the rest to another such call.
    let is_fruitful =
        |way: &Way| way.answers > 0 && !way.has_skipped && matches!(way.arrival, Some((_, true)));
    for (set, claim) in sets.iter().zip(&proof.sets) {
        ways(set.start(&reading).ok()?, &claim.script, &sets, &proof.sets)?
            .iter()
            .all(is_fruitful)
            .then_some(())?;
    }
    is_last.then_some(Kind::EndlessAnswers)
}

/// Follows a script that the checker has accepted; `None` if it has a move that may hide answers.
fn ways<'p>(
    start: Machine<'p>,
    script: &[Move],
    sets: &[Set<'p>],
    claims: &[RecurrentSet],
) -> Option<Vec<Way>> {
    let (mut cases, mut ways) = (vec![(start, Way::default())], Vec::new());
    for action in script {
        let (mut machine, mut way) = cases.pop()?;
        let is_early = way.arrival.is_none();
        match *action {
            Move::Run(steps) => {
                for _ in 0..steps {
                    way.answers += u32::from(is_early && machine.is_at_answer());
                    machine.step().ok()?;
                }
            }
            Move::Split => {
                let Err(Pause::Split(sum)) = machine.step() else { return None };
                cases.push((machine.split(&sum).ok()?, way));
            }
            Move::Absurd => continue,
            Move::Skip => {
                way.has_skipped |= is_early;
                machine.skip().ok()?;
            }
            Move::Arrive(set) => {
                // A helper's lemma is no arrival at the loop.
                let target =
                    sets.get(set as usize).filter(|_| claims[set as usize].is_endless())?;
                let member = machine.member(target).ok()?;
                [machine] = machine.arrive(target, &member).ok()?.try_into().ok()?;
                way.arrival.get_or_insert((set as usize, machine.is_at_answer()));
            }
            _ => return None,
        }
        match machine.status() {
            Status::Running => cases.push((machine, way)),
            _ => ways.push(way),
        }
    }
    Some(ways)
}
