//! From the patterns that hold to proofs for the checker: one for each, or one for many deep ones.

use super::session::{BUDGET, Draft, Point, Session, Sink, Subject};
use crate::deadline::Deadline;
use crate::yes::{Effort, Numbers};
use termicert_checker::Pattern;
use termicert_kernel::{Callee, Term};

/// A predicate that is higher than this in the graph of calls shares its certificate with others.
const DEEP: usize = 32;

/// The most modes in the patterns that share a certificate. The walk of each has them all.
const MAX_JOINT: usize = 800;

impl Session<'_> {
    pub fn is_deep(&self, subject: &Subject) -> bool {
        // With a `nonvar/1` of the program's own, a joint query need not reach its branches.
        let chooser = || self.job.program.resolve(self.job.program.main_module(), "nonvar", 1);
        self.job.scope.joint
            && subject.position.height > DEEP
            && matches!(chooser(), Callee::System)
    }

    pub fn publish(&mut self, subject: &Subject, point: Point, sink: Sink) {
        self.found.push(point.rungs.clone());
        // A name without arguments, or that of the mode for lists, cannot stand inside a pattern.
        let is_nestable = !matches!(point.words.parts(), Some((_, []) | ("list", [_])));
        let success = &point.success;
        let is_plain = success.method.effort <= Effort::Quick && !success.assumes_integers();
        if self.is_deep(subject)
            && is_nestable
            && is_plain
            && self.job.program.hypotheses().is_empty()
        {
            self.standings[subject.target].has_mode = true;
            self.waiting.push((subject.target, point));
        } else {
            self.publish_alone(subject.target, point, sink);
        }
    }

    fn publish_alone(&mut self, target: usize, point: Point, sink: Sink) {
        if let Ok(guesses) = self.probes.guesses(&point.pattern, &point.success, &self.proving()) {
            self.standings[target].has_mode = true;
            sink(Draft { guesses, claims: vec![(target, point.pattern)] });
        }
    }

    /// The limit on writing down a proof that is known to exist.
    fn proving(&self) -> Deadline {
        self.job.last_call.with_budget(4 * (BUDGET.0 * self.survey.clauses as u64 + BUDGET.1))
    }

    /// Proves the waiting patterns together. A query of `nonvar(f), p(g) ; nonvar(f), q(f,g)` may
    /// run either branch alone, so a YES for that pattern is one for each of them.
    pub fn flush(&mut self, sink: Sink) {
        while let Some((_, first)) = self.waiting.first() {
            let method = first.success.method.clone();
            let mut modes = 0;
            let batch = Vec::from_iter(self.waiting.extract_if(.., |(_, point)| {
                let fits = modes < MAX_JOINT && point.success.method == method;
                modes += if fits { point.rungs.len() + 1 } else { 0 };
                fits
            }));
            let pattern = Pattern::of_modes(&any_of(&batch)).expect("each part is a pattern");
            let found = self.probes.probe(&pattern, &method, Numbers::Any, &self.proving());
            match found.and_then(|found| self.probes.guesses(&pattern, &found, &self.proving())) {
                Ok(guesses) => {
                    let claims = batch.into_iter().map(|(target, point)| (target, point.pattern));
                    sink(Draft { guesses, claims: claims.collect() });
                }
                Err(_) => {
                    for (target, point) in batch {
                        self.publish_alone(target, point, sink);
                        self.standings[target].timed_out |= self.job.last_call.check().is_err();
                    }
                }
            }
        }
    }
}

fn any_of(points: &[(usize, Point)]) -> Term {
    if let [(_, point)] = points {
        let chosen = Term::new("nonvar", vec![Term::Atom("f".into())]);
        return Term::new(",", vec![chosen, point.words.clone()]);
    }
    let (left, right) = points.split_at(points.len() / 2);
    Term::new(";", vec![any_of(left), any_of(right)])
}
