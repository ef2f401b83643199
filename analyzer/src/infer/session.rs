//! The search for the modes of some predicates of one program, callees first.

use super::Scope;
use super::ladders::{Ladders, Rung, general};
use super::lattice::descend;
use super::uses::Uses;
use crate::certify::Certified;
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use crate::prove::{Options, Reason, Strategy};
use crate::yes::{
    Contexts, Effort, Guesses, Method, Miss, Numbers, Position, Precision, Probes, Success, Survey,
    definition,
};
use std::collections::{HashMap, HashSet};
use termicert_checker::{Pattern, Program};
use termicert_kernel::{Error, Predicate, Reading, Term, Unsupported};
use termicert_prolog::Edition;

/// The work that one probe may take: for each reachable clause, and in any case.
pub const BUDGET: (u64, u64) = (15_000, 3_000_000);

/// The work for showing that what has no rule is out of reach, which it seldom is.
const DETOUR_BUDGET: u64 = 700_000;

/// The most patterns that one descent looks for.
const MAX_POINTS: usize = 6;

/// The search for weaker patterns may take the work of so many probes in all.
const DESCENT: u64 = 2;

/// A name and an arity in the main module.
pub type Target = (String, usize);

/// What all parts of one inference share.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub program: &'a Program,
    pub options: &'a Options,
    pub scope: &'a Scope,
    pub deadline: &'a Deadline,
    /// The end of the time for certificates.
    pub last_call: &'a Deadline,
}

/// A proof for the checker, and the (target, pattern) of each claim that it covers.
pub struct Draft {
    pub guesses: Guesses,
    pub claims: Vec<(usize, Pattern)>,
}

/// Takes the proofs as they are found.
pub type Sink<'s> = &'s mut dyn FnMut(Draft);

/// How far the search has come with one target.
#[derive(Clone, Default)]
pub struct Standing {
    pub has_mode: bool,
    pub timed_out: bool,
    /// What stands in the way of the strongest pattern; none if that is too much work.
    pub obstacle: Option<Obstacle>,
    /// Whether arithmetic occurs in or below a loop that has failed.
    pub may_count: bool,
    pub looping: Option<Certified>,
}

impl Standing {
    pub fn reason(&self) -> Reason {
        Reason { timed_out: self.timed_out, obstacle: self.obstacle.clone() }
    }
}

/// A target, as the search sees it.
pub struct Subject<'p> {
    pub target: usize,
    pub predicate: Option<&'p Predicate>,
    pub position: Position,
    pub usual: Ladders,
    inspected: Ladders,
}

/// A pattern that holds.
#[derive(Clone)]
pub struct Point {
    pub rungs: Vec<Rung>,
    pub words: Term,
    pub pattern: Pattern,
    pub success: Success,
}

/// How the last probe has failed, where that makes others needless.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setback {
    Other,
    /// Its work ran out.
    Stopped,
    /// It met the loop of a callee that has no mode.
    Inherited,
}

pub struct Session<'p> {
    pub job: Job<'p>,
    pub survey: &'p Survey<'p>,
    pub probes: Probes<'p>,
    /// Callees first.
    pub subjects: &'p [Subject<'p>],
    pub standings: Vec<Standing>,
    /// The work that the present target may still take.
    pub allowance: Deadline,
    /// The work that one probe may take, as in [`BUDGET`].
    pub probe_budget: (u64, u64),
    pub positions: Vec<Position>,
    /// The components with a loop that has stopped the strongest pattern of a predicate in them.
    unranked: HashSet<usize>,
    /// The predicates that [`Session::try_special`] has given a further mode.
    pub special: HashSet<usize>,
    pub setback: Setback,
    /// The methods whose work has run out on a strongest pattern of the present target, or below it.
    pub too_costly: Vec<Method>,
    /// The modes of the present target.
    pub found: Vec<Vec<Rung>>,
    /// The patterns that wait for a joint certificate, with their targets.
    pub waiting: Vec<(usize, Point)>,
}

/// Gives `work` a session on some targets.
pub fn with<T>(job: Job, targets: &[Target], work: impl FnOnce(&mut Session) -> T) -> T {
    let Job { program, options, .. } = job;
    let goals = Vec::from_iter(targets.iter().map(|(name, arity)| general(name, *arity)));
    let mut survey = Survey::of_goals(program, &goals);
    survey.await_all();
    let (uses, positions) = (Uses::new(&survey), survey.positions());
    let subject = |(target, (name, arity)): (usize, &Target)| {
        let predicate = definition(program, program.main_module(), name, *arity);
        let [usual, inspected] = Ladders::new(&survey, &uses, &goals[target], predicate);
        let number = predicate.and_then(|predicate| survey.number(predicate));
        let position = number.map_or_else(Position::default, |number| positions[number]);
        Subject { target, predicate, position, usual, inspected }
    };
    let mut subjects = Vec::from_iter(targets.iter().enumerate().map(subject));
    subjects.sort_by_key(|subject| (subject.position.height, subject.position.component));
    let (reading, contexts) = (Reading::new(program, options.closed_world), Contexts::default());
    work(&mut Session {
        job,
        survey: &survey,
        probes: Probes::new(&reading, &survey, options, &contexts),
        subjects: &subjects,
        standings: vec![Standing { timed_out: true, ..Standing::default() }; targets.len()],
        allowance: job.deadline.clone(),
        probe_budget: BUDGET,
        positions,
        unranked: HashSet::new(),
        special: HashSet::new(),
        setback: Setback::Other,
        too_costly: Vec::new(),
        found: Vec::new(),
        waiting: Vec::new(),
    })
}

impl<'p> Session<'p> {
    /// Tries the usual methods on each target.
    pub fn try_quickly(&mut self, sink: Sink) {
        // How often the work was used up in each component. What calls such a one is no smaller.
        let mut exhausted = HashMap::<usize, usize>::new();
        let started = std::time::Instant::now();
        for subject in self.subjects {
            // The proofs that wait need time too.
            let is_late = started.elapsed() > self.job.options.timeout / 3 * 2;
            if self.job.deadline.check().is_err() || is_late && !self.waiting.is_empty() {
                break;
            }
            self.probes.trim();
            let own = subject.position.component;
            let below = self.callees(subject).map(|it| self.positions[it].component).chain([own]);
            let tries = below.filter_map(|it| exhausted.get(&it)).max().map_or(0, |it| *it);
            let outcome = if tries < 2 { self.first_pass(subject, sink) } else { Ok(()) };
            let standing = &mut self.standings[subject.target];
            standing.timed_out = outcome.is_err();
            if !standing.has_mode && standing.obstacle.is_none() {
                exhausted.insert(own, tries + 1);
            }
            let is_unranked = matches!(standing.obstacle, Some(Obstacle::Unranked { .. }));
            self.unranked.extend((is_unranked && !standing.has_mode).then_some(own));
        }
        self.unranked.clear();
        self.flush(sink);
    }

    /// The targets that reach something without a rule.
    pub fn blocked(&self) -> Vec<(usize, Unsupported)> {
        let blocked = |(target, standing): (usize, &Standing)| match &standing.obstacle {
            Some(Obstacle::Unsupported(Error::Unsupported(what, _))) if !standing.has_mode => {
                Some((target, (**what).clone()))
            }
            _ => None,
        };
        self.standings.iter().enumerate().filter_map(blocked).collect()
    }

    /// The targets with a loop that may end because its input does.
    pub fn reading(&self) -> Vec<usize> {
        let is_open = |subject: &&Subject| {
            let standing = &self.standings[subject.target];
            matches!(standing.obstacle, Some(Obstacle::Unranked { .. })) && !standing.has_mode
        };
        let readers = self.subjects.iter().filter(|it| it.position.features.reads);
        readers.filter(is_open).map(|subject| subject.target).collect()
    }

    pub fn take_standings(&mut self) -> Vec<Standing> {
        std::mem::take(&mut self.standings)
    }

    /// The numbers of the predicates that a subject calls.
    pub fn callees(&self, subject: &Subject) -> impl Iterator<Item = usize> + use<'p> {
        let survey = self.survey;
        let number = subject.predicate.and_then(|predicate| survey.number(predicate));
        number.into_iter().flat_map(move |number| survey.successors(number))
    }

    /// The usual method without the values of integers, and with them if there is arithmetic.
    pub fn methods(&self, subject: &Subject, effort: Effort) -> Vec<Method> {
        let features = &subject.position.features;
        let values = [false, true].into_iter().filter(|values| !values || features.arithmetic);
        values.map(|values| Method::usual(features, values, effort)).collect()
    }

    /// The work of so many probes.
    fn budget(&self, subject: &Subject, probes: u64) -> Deadline {
        let (each, least) = self.probe_budget;
        let work = each * subject.position.features.clauses as u64 + least;
        self.allowance.with_budget(probes * work)
    }

    fn first_pass(&mut self, subject: &Subject, sink: Sink) -> Result<(), Stop> {
        self.found.clear();
        let outcome = self.quick(subject, sink);
        self.allowance = self.job.deadline.clone();
        self.too_costly.clear();
        outcome?;
        let plain = self.found.iter().filter(|rungs| rungs.len() == subject.usual.ladders.len());
        let plain = Vec::from_iter(plain.map(Vec::as_slice));
        let is_wanted = !plain.is_empty() && self.job.options.strategy == Strategy::Full;
        let bound =
            subject.usual.bound_terms(&plain).filter(|_| is_wanted && !self.is_deep(subject));
        let Some(bound) = bound else { return Ok(()) };
        if plain.iter().all(|rungs| rungs.last().is_some_and(|last| *last > Rung::Free)) {
            self.try_special(subject, sink)?;
        }
        self.try_counting(subject, &bound, sink)
    }

    fn quick(&mut self, subject: &Subject, sink: Sink) -> Result<(), Stop> {
        let is_paper = self.job.options.strategy == Strategy::Paper;
        let methods = self.methods(subject, if is_paper { Effort::Paper } else { Effort::Quick });
        let mut outcome = self.explore(subject, &subject.inspected, &methods, sink)?;
        if outcome.is_err()
            && subject.inspected != subject.usual
            && self.setback != Setback::Inherited
        {
            outcome = self.explore(subject, &subject.usual, &methods, sink)?;
        }
        let Err(obstacle) = outcome else { return Ok(()) };
        // What is not understood may be out of reach, or become known, on a closer look.
        let precisions: &[Precision] = match &obstacle {
            Some(Obstacle::Unsupported(Error::Unsupported(what, _))) if !is_paper => match **what {
                Unsupported::UnknownGoal => &[Precision::Shaped, Precision::Deep],
                _ => &[Precision::Shaped],
            },
            _ => &[],
        };
        if precisions == [Precision::Shaped] {
            self.allowance = self.job.deadline.with_budget(DETOUR_BUDGET);
        }
        self.standings[subject.target].obstacle = obstacle;
        let closer = |precision: &Precision| methods.iter().map(|it| it.with(*precision)).collect();
        let plans = Vec::from_iter(precisions.iter().map(closer));
        if self.first_of(subject, &subject.usual, &plans, sink)?.is_none()
            && !plans.is_empty()
            && subject.position.features.control
            && let Some(ladders) = subject.usual.with_output()
        {
            self.first_of(subject, &ladders, &[methods], sink)?;
        }
        Ok(())
    }

    /// If one of the methods proves the strongest pattern, goes down from there.
    pub fn explore(
        &mut self,
        subject: &Subject,
        ladders: &Ladders,
        methods: &[Method],
        sink: Sink,
    ) -> Result<Result<(), Option<Obstacle>>, Stop> {
        let top =
            match self.probe(subject, ladders, &ladders.strongest(), methods, Numbers::Integers)? {
                Ok(top) => top,
                Err(obstacle) => return Ok(Err(obstacle)),
            };
        // With `var` for an input, every query raises an error or fails.
        if top.rungs.contains(&Rung::Var) && !top.success.may_answer {
            return Ok(Err(Some(Obstacle::Empty)));
        }
        // Values cost most, and seldom help unless the strongest pattern has or needs them.
        let values = ladders.has_numbers() || top.success.method.has_values();
        let methods =
            Vec::from_iter(methods.iter().filter(|it| values || !it.has_values()).cloned());
        let mut points = Vec::new();
        let outcome = self.gather(subject, ladders, &methods, top, &mut points);
        if points.iter().any(|point| !point.success.may_answer) {
            // One that never answers, as a loop that is driven by failure, has no empty mode.
            let free = ladders.pattern(&ladders.weakest());
            if self.probes.may_answer(&free, &methods[0], &self.budget(subject, 1)) {
                points.retain(|point| point.success.may_answer);
            }
        }
        let is_empty = points.is_empty();
        points.into_iter().for_each(|point| self.publish(subject, point, sink));
        outcome.map(|()| if is_empty { Err(Some(Obstacle::Empty)) } else { Ok(()) })
    }

    /// The weakest patterns; the weakest that assume nothing of numbers; and modes inside terms.
    fn gather(
        &mut self,
        subject: &Subject,
        ladders: &Ladders,
        methods: &[Method],
        top: Point,
        points: &mut Vec<Point>,
    ) -> Result<(), Stop> {
        self.descend(subject, ladders, methods, (top, Numbers::Integers), points)?;
        if self.job.program.edition() == Edition::First {
            return Ok(());
        }
        let assumes = |point: &Point| point.success.assumes_integers();
        if points.iter().any(assumes)
            && let Ok(top) =
                self.probe(subject, ladders, &ladders.strongest(), methods, Numbers::Any)?
        {
            let mut sure = Vec::new();
            let outcome = self.descend(subject, ladders, methods, (top, Numbers::Any), &mut sure);
            points.retain(|point| sure.iter().all(|other| other.rungs != point.rungs));
            // Each proof that assumes something would need a certificate of its own.
            points.retain(|point| !(self.is_deep(subject) && assumes(point)));
            points.splice(0..0, sure);
            outcome?;
        }
        let frame = subject.predicate.and_then(|predicate| self.survey.frame(predicate));
        let frame = frame.filter(|_| methods.iter().all(|it| it.effort <= Effort::Bounds));
        let is_bound = |frame: &&Term, point: &Point| {
            frame
                .args()
                .iter()
                .zip(&point.rungs)
                .any(|(arg, rung)| arg.size() > 1 && *rung > Rung::Free)
        };
        let frame = frame.filter(|frame| points.iter().any(|point| is_bound(frame, point)));
        if let Some(inside) = frame.and_then(|frame| ladders.inside(frame))
            && let Ok(top) =
                self.probe(subject, &inside, &inside.strongest(), methods, Numbers::Integers)?
        {
            let mut finer = Vec::new();
            self.descend(subject, &inside, methods, (top, Numbers::Integers), &mut finer)?;
            finer.retain(|fine| {
                let outside = inside.outside(&fine.rungs);
                !points.iter().any(|point| point.rungs.iter().zip(&outside).all(|(a, b)| a <= b))
            });
            points.splice(0..0, finer);
        }
        Ok(())
    }

    /// Adds the weakest points below one that holds; those known so far if it is stopped.
    fn descend(
        &mut self,
        subject: &Subject,
        ladders: &Ladders,
        methods: &[Method],
        (top, numbers): (Point, Numbers),
        points: &mut Vec<Point>,
    ) -> Result<(), Stop> {
        let top_answers = top.success.may_answer;
        let (mut holding, mut weakest) = (vec![top], Vec::new());
        let descent = self.budget(subject, DESCENT);
        let outer = std::mem::replace(&mut self.allowance, descent);
        // An empty mode may be left out, and then another is needed.
        let most = if self.job.scope.one_mode && top_answers { 1 } else { MAX_POINTS };
        let holds = |rungs: Vec<Rung>| {
            // A method that has failed on a stronger pattern fails on this one too.
            let above =
                holding.iter().filter(|it| it.rungs.iter().zip(&rungs).all(|(a, b)| a >= b));
            let places =
                above.filter_map(|it| methods.iter().position(|m| *m == it.success.method));
            let methods = &methods[places.max().unwrap_or(0)..];
            let found = self.probe(subject, ladders, &rungs, methods, numbers)?;
            Ok(found.map(|point| holding.push(point)).is_ok())
        };
        let outcome = descend(&ladders.ladders, most, holds, &mut weakest);
        self.allowance = outer;
        for rungs in weakest {
            let mut point = holding.iter().find(|it| it.rungs == rungs).expect("it held").clone();
            point.success =
                self.probes.lightest(&point.pattern, point.success, &self.budget(subject, 1));
            points.push(point);
        }
        outcome
    }

    /// Tries the methods in turn, for as long as it is a loop that fails.
    fn probe(
        &mut self,
        subject: &Subject,
        ladders: &Ladders,
        rungs: &[Rung],
        methods: &[Method],
        numbers: Numbers,
    ) -> Result<Result<Point, Option<Obstacle>>, Stop> {
        let (pattern, mut obstacle, mut may_count) = (ladders.pattern(rungs), None, true);
        self.setback = Setback::Other;
        for method in methods {
            if method.has_values() && !may_count {
                continue;
            }
            match self.probes.probe(&pattern, method, numbers, &self.budget(subject, 1)) {
                Ok(success) => {
                    let (rungs, words) = (rungs.to_vec(), ladders.words(rungs));
                    return Ok(Ok(Point { rungs, words, pattern, success }));
                }
                Err(Miss::Unranked(failing, why)) => {
                    let numbers = failing.iter().filter_map(|it| self.survey.number(it));
                    let mut positions = numbers.map(|number| &self.positions[number]);
                    may_count = positions.clone().any(|it| it.features.arithmetic);
                    self.standings[subject.target].may_count |=
                        may_count && rungs == ladders.strongest();
                    let is_inherited = positions.any(|Position { component, .. }| {
                        *component != subject.position.component
                            && self.unranked.contains(component)
                    });
                    // Values were tried on such a loop, or none is fixed in it.
                    may_count &= !is_inherited && !why.loses_track();
                    self.setback = if is_inherited { Setback::Inherited } else { Setback::Other };
                    obstacle = Some(why);
                }
                Err(Miss::Unsupported(why)) => return Ok(Err(Some(Obstacle::Unsupported(why)))),
                Err(Miss::Stopped(_) | Miss::OtherNumbers) => {
                    self.job.deadline.check()?;
                    self.setback = Setback::Stopped;
                    let was_full = rungs == ladders.strongest() && self.allowance.spend(0).is_ok();
                    self.too_costly.extend(was_full.then(|| method.clone()));
                    break;
                }
            }
        }
        Ok(Err(obstacle))
    }
}
