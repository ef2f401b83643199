//! The second pass, over the predicates with a loop that the usual methods could not rank.

use super::ladders::Ladders;
use super::session::{Draft, Session, Setback, Sink, Subject};
use crate::deadline::Stop;
use crate::no;
use crate::obstacle::Obstacle;
use crate::prove::Strategy;
use crate::yes::{Effort, Method, Precision};
use std::collections::HashMap;
use termicert_prolog::Edition;

/// The work of the full search on one predicate: for each reachable clause, and in any case.
const FULL_BUDGET: (u64, u64) = (10_000, 1_500_000);

/// The same for one probe.
const PROBE_BUDGET: (u64, u64) = (5_000, 700_000);

/// The same for all that is tried on one predicate.
const BUDGET: (u64, u64) = (20_000, 6_000_000);

/// The same for one that calls a predicate without a mode, and so seldom has one.
const CALLER_BUDGET: u64 = 1_500_000;

/// The work that may go into predicates that get no mode; and what each further one still gets.
const WASTE: (u64, u64) = (20_000_000, 600_000);

/// The work of the search for a query that loops.
const LOOP_BUDGET: u64 = 300_000;

/// The work of the search for further modes with `nat`.
const COUNTING_BUDGET: u64 = 300_000;

/// The same for those with a visited list, a text or an input.
const SPECIAL_BUDGET: u64 = 600_000;

/// A caller may give a failed predicate what it needs. Beyond so many calls, that is not looked for.
const MAX_DISTANCE: usize = 2;

/// After so many failures in one component, its other predicates get no full search, or none at all.
const MAX_FAILURES: (usize, usize) = (2, 5);

/// The most methods that a predicate takes over from its callees.
const MAX_HINTS: usize = 3;

/// What the pass has learnt of the predicates before.
#[derive(Default)]
struct Lessons {
    /// For each predicate without a mode, how many calls lead from it to the first such.
    distances: HashMap<usize, usize>,
    /// How many predicates of each component have failed.
    failures: HashMap<usize, usize>,
    /// The unusual methods that have proved each predicate.
    methods: HashMap<usize, Vec<Method>>,
    /// The methods that were too much work in each component, and so are for its callers.
    too_costly: HashMap<usize, Vec<Method>>,
    /// The work that the failures have taken.
    wasted: u64,
}

impl Session<'_> {
    /// Tries more on each target that has a loop in its way.
    pub fn try_harder(&mut self, sink: Sink) {
        let mut lessons = Lessons::default();
        let first_budget = std::mem::replace(&mut self.probe_budget, PROBE_BUDGET);
        for subject in self.subjects.iter().filter(|_| self.job.options.strategy == Strategy::Full)
        {
            let standing = &self.standings[subject.target];
            let is_open =
                matches!(standing.obstacle, Some(Obstacle::Unranked { .. } | Obstacle::Empty))
                    || standing.obstacle.is_none() && !standing.timed_out;
            let number = subject.predicate.and_then(|predicate| self.survey.number(predicate));
            let Some(number) = number.filter(|_| is_open && !standing.has_mode) else { continue };
            self.probes.trim();
            let below = self.callees(subject).filter_map(|callee| lessons.distances.get(&callee));
            let distance = below.max().map_or(0, |distance| distance + 1);
            let usual = match distance {
                0 => BUDGET.0 * subject.position.features.clauses as u64 + BUDGET.1,
                _ => CALLER_BUDGET,
            };
            let work = usual.min(WASTE.0.saturating_sub(lessons.wasted)).max(WASTE.1);
            self.allowance = self.job.deadline.with_budget(work.min(self.job.scope.patience));
            let failed = self.callees(subject).filter(|it| lessons.distances.contains_key(it));
            let components = failed.map(|it| self.positions[it].component);
            let known = components.chain([subject.position.component]);
            self.too_costly.clear();
            for method in
                Vec::from_iter(known.filter_map(|it| lessons.too_costly.get(&it)).flatten())
            {
                self.too_costly.extend((!self.is_too_costly(method)).then(|| method.clone()));
            }
            let outcome = self
                .job
                .deadline
                .check()
                .and_then(|()| self.harder(subject, distance, &lessons, sink));
            self.standings[subject.target].timed_out = outcome.is_err();
            if let Ok(Some(methods)) = outcome {
                lessons.methods.insert(number, methods);
            } else {
                lessons.wasted += self.allowance.spent();
                lessons.distances.insert(number, distance);
                lessons.too_costly.insert(subject.position.component, self.too_costly.clone());
                *lessons.failures.entry(subject.position.component).or_default() += 1;
            }
        }
        (self.allowance, self.probe_budget) = (self.job.deadline.clone(), first_budget);
        self.flush(sink);
    }

    /// The methods that have given a mode, if any has.
    fn harder(
        &mut self,
        subject: &Subject,
        distance: usize,
        lessons: &Lessons,
        sink: Sink,
    ) -> Result<Option<Vec<Method>>, Stop> {
        let failures = lessons.failures.get(&subject.position.component).map_or(0, |it| *it);
        let features = &subject.position.features;
        let hints = self.callees(subject).filter_map(|callee| lessons.methods.get(&callee));
        let mut plans = Vec::<Vec<Method>>::new();
        for methods in hints {
            let mut plan = methods.clone();
            plan.extend(methods.iter().map(|method| method.widened(features)));
            plan.dedup();
            plans.extend((!plans.contains(&plan) && plans.len() < MAX_HINTS).then_some(plan));
        }
        // Callees that need different methods can be called only with one that has all they need.
        let best = plans.iter().filter_map(|plan| plan.last().cloned());
        if let Some(joined) = best.reduce(Method::join).filter(|_| plans.len() > 1) {
            plans.retain(|plan| !plan.contains(&joined));
            plans.insert(0, vec![joined]);
        }
        for methods in &plans {
            match self.explore(subject, &subject.usual, methods, sink)? {
                Ok(()) => return Ok(Some(methods.clone())),
                // What the callees need is already too much work.
                Err(_) if self.setback == Setback::Stopped => return Ok(None),
                Err(_) => {}
            }
        }
        // A loop saves the search below, so it is worth looking for even if it is not shown.
        let loops = (self.job.scope.loops || distance == 0) && self.look_for_loop(subject)?;
        let is_too_large = self.standings[subject.target].obstacle.is_none();
        if is_too_large || distance > MAX_DISTANCE || failures >= MAX_FAILURES.1 {
            return Ok(None);
        }
        let may_count = self.standings[subject.target].may_count;
        let quick = self.methods(subject, Effort::Quick);
        let with = |precision| Vec::from_iter(quick.iter().map(|method| method.with(precision)));
        let invariants = self.methods(subject, Effort::Bounds).split_off(quick.len() - 1);
        if !loops {
            let mut closer = vec![with(Precision::Unfolded)];
            // The caller may take only the first answer of what loops.
            closer.extend((distance > 0 && features.control).then(|| with(Precision::Shaped)));
            closer.extend(may_count.then(|| invariants.clone()));
            if let Some(methods) = self.first_of(subject, &subject.usual, &closer, sink)? {
                return Ok(Some(methods));
            }
            if (features.are_special() || features.inspects_terms)
                && distance == 0
                && let Some(methods) =
                    self.special_methods(subject, &subject.usual, FULL_BUDGET.1, sink)?
            {
                return Ok(Some(methods));
            }
            if (distance == 0 || failures > 0)
                && failures < MAX_FAILURES.0
                && let Some(method) = self.search_fully(subject, sink)?
            {
                return Ok(Some(vec![method]));
            }
        }
        let is_rich = self.job.program.edition() > Edition::First;
        let bounded = subject.usual.with_bounds().filter(|_| is_rich && may_count);
        let unfolded = vec![invariants[0].with(Precision::Unfolded)];
        let counting = [invariants, unfolded];
        let cutting = [quick.clone(), with(Precision::Unfolded)];
        let with_output = |ladders: &Ladders| ladders.with_output().filter(|_| features.control);
        for (ladders, own) in [
            (bounded.clone(), &counting),
            (with_output(&subject.usual), &cutting),
            (bounded.as_ref().and_then(with_output), &counting),
        ] {
            let own = &own[..if features.control { 2 } else { 1 }];
            if let Some(ladders) = ladders
                && let Some(methods) =
                    self.first_of(subject, &ladders, &[own, &plans].concat(), sink)?
            {
                return Ok(Some(methods));
            }
        }
        match with_output(&subject.usual).filter(|_| features.spells && distance == 0) {
            Some(ladders) => self.special_methods(subject, &ladders, SPECIAL_BUDGET, sink),
            None => Ok(None),
        }
    }

    /// Looks for modes in which a bounded number ends a loop that a list or a tree can end too, as
    /// in `ticks(nat,var)` beside `ticks(f,list)`. The arguments that were `bound` there stay open.
    pub fn try_counting(
        &mut self,
        subject: &Subject,
        bound: &[bool],
        sink: Sink,
    ) -> Result<(), Stop> {
        let features = &subject.position.features;
        let is_recursive = subject.predicate.is_some_and(|it| self.survey.is_recursive(it));
        let Some(ladders) = subject.usual.with_bounds().map(|it| it.freeing(bound)) else {
            return Ok(());
        };
        if is_recursive && features.arithmetic && self.job.program.edition() > Edition::First {
            let method = Method::usual(features, true, Effort::Bounds);
            let is_output_open = features.control && bound.last() == Some(&true);
            let ladders = ladders.with_output().filter(|_| is_output_open).unwrap_or(ladders);
            self.allowance = self.job.deadline.with_budget(COUNTING_BUDGET);
            let outcome = self.explore(subject, &ladders, &[method], sink);
            self.allowance = self.job.deadline.clone();
            _ = outcome?;
        }
        Ok(())
    }

    /// Looks for modes in which a visited list, a text or an input ends a loop that its output can
    /// end too, as in `path(f,f,g,f)` beside `path(f,f,list,list)`.
    pub fn try_special(&mut self, subject: &Subject, sink: Sink) -> Result<(), Stop> {
        let Some(predicate) = subject.predicate.filter(|it| it.arity > 1) else { return Ok(()) };
        let is_wanted = subject.position.features.are_special()
            && (self.survey.is_recursive(predicate)
                || self.callees(subject).any(|callee| self.special.contains(&callee)));
        if !is_wanted {
            return Ok(());
        }
        let is_output = Vec::from_iter((1..=predicate.arity).map(|at| at == predicate.arity));
        let ladders = subject.usual.clone().freeing(&is_output);
        let found = self.special_methods(subject, &ladders, SPECIAL_BUDGET, sink)?;
        self.special.extend(found.and(self.survey.number(predicate)));
        Ok(())
    }

    /// The first method beyond norms and values that gives a mode.
    fn special_methods(
        &mut self,
        subject: &Subject,
        ladders: &Ladders,
        work: u64,
        sink: Sink,
    ) -> Result<Option<Vec<Method>>, Stop> {
        let methods = self.probes.special(&ladders.pattern(&ladders.strongest()));
        let with = |precision| methods.iter().map(move |it| vec![it.with(precision)]);
        let closest =
            methods.iter().map(|it| vec![it.with(Precision::Unfolded).trying(Effort::Disjunctive)]);
        let plans = with(Precision::Plain).chain(with(Precision::Unfolded)).chain(closest);
        let plans = Vec::from_iter(plans);
        let budget = self.allowance.with_budget(work.min(self.job.scope.patience));
        let outer = std::mem::replace(&mut self.allowance, budget);
        let outcome = self.first_of(subject, ladders, &plans, sink);
        self.allowance = outer;
        outcome
    }

    /// The first of the plans that gives a mode.
    pub fn first_of(
        &mut self,
        subject: &Subject,
        ladders: &Ladders,
        plans: &[Vec<Method>],
        sink: Sink,
    ) -> Result<Option<Vec<Method>>, Stop> {
        for methods in plans {
            if self.allowance.spend(0).is_ok()
                && !self.is_too_costly(&methods[0])
                && self.explore(subject, ladders, methods, sink)?.is_ok()
            {
                return Ok(Some(methods.clone()));
            }
        }
        Ok(None)
    }

    fn is_too_costly(&self, method: &Method) -> bool {
        self.too_costly.iter().any(|other| method.costs_no_less_than(other))
    }

    /// Whether a query of the strongest usual pattern is found to loop.
    fn look_for_loop(&mut self, subject: &Subject) -> Result<bool, Stop> {
        let (job, standing) = (self.job, &mut self.standings[subject.target]);
        let pattern = subject.usual.pattern(&subject.usual.strongest());
        let budget = job.deadline.with_budget(LOOP_BUDGET.min(job.scope.patience / 6));
        let obstacle = standing.obstacle.as_ref();
        let found = no::refute(job.program, &pattern, job.options, obstacle, &budget);
        let loops = found.is_some();
        standing.looping =
            found.filter(|it| job.scope.loops && (it.verified.is_strict() || !job.options.strict));
        job.deadline.check().map(|()| loops)
    }

    /// Tries all that `prove` would on the strongest pattern, and goes down with what succeeds.
    fn search_fully(&mut self, subject: &Subject, sink: Sink) -> Result<Option<Method>, Stop> {
        let (ladders, clauses) = (&subject.usual, subject.position.features.clauses as u64);
        let pattern = ladders.pattern(&ladders.strongest());
        let budget = self.allowance.with_budget(FULL_BUDGET.0 * clauses + FULL_BUDGET.1);
        let Some((method, guesses)) = self.probes.search(&pattern, &budget) else {
            return self.job.deadline.check().map(|()| None);
        };
        match self.explore(subject, ladders, std::slice::from_ref(&method), sink)? {
            Ok(()) => {}
            Err(Some(Obstacle::Empty)) => return Ok(None),
            // A probe relates fewer norms than the search does.
            Err(_) => {
                self.standings[subject.target].has_mode = true;
                sink(Draft { guesses, claims: vec![(subject.target, pattern)] });
            }
        }
        Ok(Some(method))
    }
}
