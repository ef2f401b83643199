//! Follows the scripts of a proof, and collects what they owe.

use super::machine::{Entry, Machine, Status};
use super::numbers::{Pause, Step, refuse};
use super::sets::{Set, read};
use crate::arithmetic::Obligation;
use crate::error::{Result, pick, require};
use crate::evaluable::is_integer_based;
use crate::{Call, DICT, Error, Family, LIBRARY, Query, Reading, Term};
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
    /// For the witness and then for each set: the goals that arrive in a set.
    pub arrivals: Vec<Vec<Arrival<'p>>>,
}

/// Replays a proof. If its obligations are refuted, its witness does not end.
pub fn replay<'p>(
    reading: &'p Reading<'p>,
    queries: &Query,
    proof: &Nontermination,
) -> Result<Replay<'p>> {
    let (query, variables) = read(reading, &proof.witness)?;
    let mut occurrences = BTreeMap::new();
    query.variables().into_iter().for_each(|v| *occurrences.entry(v).or_insert(0) += 1);
    require!(Witness, queries.admits(&query), "the witness does not match the pattern");
    require!(
        Witness,
        query.args().iter().all(is_integer_based),
        "the witness is not integer-based"
    );
    require!(
        Witness,
        !query.subterms().any(is_string_or_dict),
        "the witness has a string or a dict, which Prolog may read otherwise"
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
    replay
        .follow("the witness", Machine::query(reading, &query, variables), &proof.script, &sets)
        .map_err(|pause| rejection("the witness", pause))?;
    for (at, (set, claim)) in sets.iter().zip(&proof.sets).enumerate() {
        let name = format!("recurrent set {at}");
        set.start(reading)
            .and_then(|machine| replay.follow(&name, machine, &claim.script, &sets))
            .map_err(|pause| rejection(&name, pause))?;
    }
    Ok(replay)
}

fn is_string_or_dict(term: &Term) -> bool {
    matches!(term, Term::Str(_)) || matches!(term.parts(), Some((DICT, [_, _])))
}

impl<'p> Replay<'p> {
    /// Follows a script until every case is shown endless or absurd.
    fn follow(
        &mut self,
        name: &str,
        start: Machine<'p>,
        script: &[Move],
        sets: &[Set<'p>],
    ) -> Step<()> {
        let (mut cases, mut arrivals) = (vec![start], Vec::new());
        for (at, action) in script.iter().enumerate() {
            let Some(mut machine) = cases.pop() else {
                return refuse("the script goes on after its last case");
            };
            match *action {
                Move::Run(steps) => {
                    for _ in 0..steps {
                        if machine.status != Status::Running {
                            return refuse("the script runs past the end of a case");
                        }
                        machine.step()?;
                    }
                }
                Move::Split => match machine.step() {
                    Err(Pause::Split(sum)) => cases.push(machine.split(&sum)?),
                    _ => return refuse("the script splits where no step depends on a number"),
                },
                Move::Absurd => {
                    let name = format!("{name}, move {at}: the case is absurd");
                    self.obligations.push(Obligation { name, hypotheses: machine.hypotheses()? });
                    continue;
                }
                Move::Skip => machine.skip()?,
                Move::Arrive(set) => {
                    arrivals.extend(machine.next_goal().map(|(g, of)| (g.clone(), of.cloned())));
                    let conditions = machine.arrive(pick(sets, set, "recurrent set")?)?;
                    let hypotheses = machine.hypotheses()?;
                    let name = || format!("{name}, move {at}: the call is in recurrent set {set}");
                    let owed = Obligation::implication(name, || hypotheses, &vec![conditions]);
                    self.obligations.extend(owed);
                }
            }
            match machine.status {
                Status::Running => cases.push(machine),
                Status::Endless => {}
                Status::Ended => return refuse("the call may end"),
            }
        }
        self.arrivals.push(arrivals);
        if cases.is_empty() { Ok(()) } else { refuse("the script leaves a case open") }
    }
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
