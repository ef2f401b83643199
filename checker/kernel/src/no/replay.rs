//! Follows the scripts of a proof, and collects what they owe.

use super::kinds::read;
use super::machine::{Entry, Machine, Status};
use super::numbers::{Pause, Step, refuse};
use super::sets::Set;
use crate::arithmetic::{Constraint, Obligation};
use crate::error::{Result, pick, require};
use crate::evaluable::is_integer_based;
use crate::{Assumption, Call, DICT, Error, Family, LIBRARY, Query, Reading, Term};
use std::collections::BTreeMap;
use std::rc::Rc;
use termicert_certs::proof::{Move, Nontermination};

/// A goal, and the clause that it stands in.
pub type Arrival<'p> = (Call, Option<Rc<Entry<'p>>>);

/// What the replay of a proof yields.
pub struct Replay<'p> {
    /// The query, in a form that can be pasted into Prolog.
    pub witness: String,
    /// What must be refuted.
    pub obligations: Vec<Obligation>,
    /// For the witness and then for each set: the goals that arrive in a set that never ends.
    pub arrivals: Vec<Vec<Arrival<'p>>>,
}

/// Replays a proof. If its obligations are refuted, its witness does not end. The reading notes
/// where that needs the occurs check.
pub fn replay<'p>(
    reading: &'p Reading<'p>,
    queries: &Query,
    proof: &Nontermination,
) -> Result<Replay<'p>> {
    let (query, variables) = read(reading, &proof.witness)?;
    let mut occurrences = BTreeMap::new();
    query.variables().into_iter().for_each(|v| *occurrences.entry(v).or_insert(0) += 1);
    // Format 1 knew of no trouble with `$/1`.
    let is_misread = |part: &Term| match part.parts() {
        Some((DICT, [_, _])) => true,
        Some(("$", [_])) => proof.unrestricted,
        _ => matches!(part, Term::Str(_)) && !queries.term.subterms().any(|given| given == part),
    };
    require!(Witness, queries.admits(&query), "the witness does not match the pattern");
    require!(
        Witness,
        proof.unrestricted || query.args().iter().all(is_integer_based),
        "the witness is not integer-based"
    );
    require!(
        Witness,
        !query.subterms().any(is_misread),
        "the witness has a string, `$/1` or a dict, which Prolog may read otherwise"
    );
    let sets = proof.sets.iter().map(|set| Set::new(reading, set)).collect::<Result<Vec<_>>>()?;
    let witness = text(reading, &query, &occurrences);
    let reserved = Term::Atom(LIBRARY.into()).to_string();
    require!(
        Witness,
        !witness.contains(&reserved),
        "the witness mentions {reserved}, which is reserved"
    );
    let mut replay = Replay { witness, obligations: Vec::new(), arrivals: Vec::new() };
    let start = Machine::query(reading, &query, variables);
    replay
        .follow("the witness", start, &proof.script, &sets, None)
        .map_err(|pause| rejection("the witness", pause))?;
    for (at, set) in sets.iter().enumerate() {
        let name = format!("recurrent set {at}");
        set.start(reading)
            .and_then(|start| replay.follow(&name, start, &set.claim.script, &sets, Some(set)))
            .map_err(|pause| rejection(&name, pause))?;
    }
    // Only a goal that is not followed can make a cyclic term.
    let mut moves = proof.sets.iter().flat_map(|set| &set.script).chain(&proof.script);
    if moves.any(|it| matches!(it, Move::Skip | Move::Pass))
        && !reading.models.borrow().iter().all(|it| reading.image.tolerates_cycles(&it.0, it.1))
    {
        reading.assume(Assumption::OccursCheck(None));
    }
    Ok(replay)
}

impl<'p> Replay<'p> {
    /// Follows the script of the witness or of its `own` set, until every case is closed.
    fn follow(
        &mut self,
        name: &str,
        start: Machine<'p>,
        script: &[Move],
        sets: &[Set<'p>],
        own: Option<&Set<'p>>,
    ) -> Step<()> {
        let (mut cases, mut arrivals) = (vec![start], Vec::new());
        for (at, action) in script.iter().enumerate() {
            let Some(mut machine) = cases.pop() else {
                return refuse("the script goes on after its last case");
            };
            let name = |what: &str| format!("{name}, move {at}: {what}");
            let next = match (*action, own) {
                (Move::Absurd, _) => {
                    let (name, hypotheses) = (name("the case is absurd"), machine.hypotheses()?);
                    self.obligations.push(Obligation { name, hypotheses });
                    continue;
                }
                (Move::Reach(outcome), Some(set)) => {
                    let conditions = machine.reach(set, outcome)?;
                    let name = name(&format!("the call has outcome {outcome}"));
                    self.owe(name, &machine, conditions)?;
                    vec![machine]
                }
                (Move::Reach(_), None) => return refuse("only a lemma has outcomes"),
                _ if machine.status != Status::Running => return unclosed(&machine),
                (Move::Run(steps), _) => {
                    for _ in 0..steps {
                        if machine.status != Status::Running {
                            return refuse("the script runs past the end of a case");
                        }
                        machine.step()?;
                    }
                    vec![machine]
                }
                (Move::Split, _) => match machine.step() {
                    Err(Pause::Split(sum)) => {
                        let other = machine.split(&sum)?;
                        vec![machine, other]
                    }
                    _ => return refuse("the script splits where no step depends on a number"),
                },
                (Move::Skip, _) => machine.skip().map(|()| vec![machine])?,
                (Move::Pass, _) => machine.pass()?.into(),
                (Move::Arrive(number), _) => {
                    let set = pick(sets, number, "recurrent set")?;
                    let goal = machine.next_goal().filter(|_| set.claim.is_endless());
                    arrivals.extend(goal.map(|(goal, of)| (goal.clone(), of.cloned())));
                    let member = machine.member(set)?;
                    let name = name(&format!("the call is in recurrent set {number}"));
                    self.owe(name, &machine, member.conditions.clone())?;
                    machine.arrive(set, &member)?
                }
            };
            cases.extend(next.into_iter().rev().filter(|case| case.status != Status::Endless));
        }
        self.arrivals.push(arrivals);
        cases.last().map_or(Ok(()), unclosed)
    }

    /// Adds the obligation that the conditions hold in a case.
    fn owe(&mut self, name: String, case: &Machine, conditions: Vec<Constraint>) -> Result<()> {
        let hypotheses = case.hypotheses()?;
        self.obligations.extend(Obligation::implication(|| name, || hypotheses, &vec![conditions]));
        Ok(())
    }
}

fn unclosed(case: &Machine) -> Step<()> {
    refuse(match case.status {
        Status::Ended => "the call may end",
        Status::Lost => "only the first answer of a call is known",
        _ => "the script leaves a case open",
    })
}

fn rejection(name: &str, pause: Pause) -> Error {
    match pause {
        Pause::Split(_) => Error::Invalid(Family::Replay, format!("{name}: a step needs a split")),
        Pause::Refused(Error::Invalid(family, why)) => {
            Error::Invalid(family, format!("{name}: {why}"))
        }
        Pause::Refused(other) => other,
    }
}

/// The query in canonical text, so that a reader sees the term that was checked.
fn text(reading: &Reading, query: &Term, occurrences: &BTreeMap<u32, u32>) -> String {
    // `Real` is written as it is spelled.
    let name = |v| if occurrences[&v] == 1 { "_".into() } else { format!("X{v}") };
    let query = query.substitute(&mut |v| Term::Real(name(v).into()));
    match reading.image.main_module() {
        module if &**module == "user" => query.to_string(),
        module => format!("{}:({query})", Term::Atom(module.clone())),
    }
}
