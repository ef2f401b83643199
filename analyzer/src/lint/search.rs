//! Deciding what holds of each predicate, with a small and fixed amount of work.

use super::intent::{Course, is_endless};
use super::outcome::{Judgement, Looping, Outcome, Proof, witness};
use super::subjects::Subject;
use super::uses::{Calls, Origin, Use};
use super::{clauses, patterns};
use crate::deadline::Deadline;
use crate::format2::{Certified, Inferred, Scope, infer_with};
use crate::lesson::Loop;
use crate::obstacle::Obstacle;
use crate::yes::{self, Survey};
use crate::{Hypothesis, Mode, Options, Pattern, Program, Reason, Strategy, no};
use std::sync::Arc;
use termicert_checker::format2::check;
use termicert_kernel::{Predicate, Reading};

/// The work for the modes of a hard predicate, for the proof of a declared use, and for one search
/// for a loop.
const MODE_WORK: u64 = 300_000;
const PROOF_WORK: u64 = 1_000_000;
const LOOP_WORK: u64 = 400_000;

/// A project with fewer bytes than this can afford more work for each predicate.
const LARGE: u64 = 100_000;

/// How many times as much work a small project gets at most, and a `%query:` line always.
const MAX_TIMES: u64 = 15;

/// How to search.
#[derive(Clone, Debug)]
pub struct Settings {
    /// Their timeout is for one call of [`judge`].
    pub options: Options,
    /// What the usual amount of work is multiplied by.
    pub effort: u64,
    /// The bytes of source text in the whole project.
    pub size: u64,
    /// Whether the certificates are wanted afterwards.
    pub keeps_certificates: bool,
    /// Whether a reason says where its cause is.
    pub names_lines: bool,
}

impl Settings {
    fn work(&self, least: u64, is_asked: bool) -> u64 {
        let times = if is_asked { MAX_TIMES } else { LARGE / self.size.max(1) };
        (least * times.clamp(1, MAX_TIMES)).saturating_mul(self.effort)
    }
}

/// A judgement for each of the subjects. Their modes are inferred together, which shares the work,
/// and a declared use needs a search of its own only if none of those covers it.
pub fn judge(program: &Program, subjects: &[Subject], settings: &Settings) -> Vec<Judgement> {
    let search = Search { program, settings, deadline: settings.options.deadline() };
    let own = subjects.iter().filter(|subject| subject.module.is_none());
    let scope = Scope {
        predicates: Some(own.map(|subject| (subject.name.to_string(), subject.arity)).collect()),
        conditional: true,
        loops: false,
        patience: settings.work(MODE_WORK, false),
        joint: !settings.keeps_certificates,
        one_mode: settings.size > LARGE && settings.effort == 1,
    };
    // Half of the time is left for the loops.
    let options =
        Options { threads: 1, timeout: settings.options.timeout / 2, ..settings.options.clone() };
    let mut inferred = infer_with(program, &options, &scope).predicates.into_iter();
    let judgement = |subject: &Subject| match &subject.module {
        None => search.judge(subject, &inferred.next().expect("each predicate has an entry")),
        Some(module) => {
            let reason = format!("it adds clauses to the module {module}, which decides their use");
            Judgement { is_cut_short: false, ..Judgement::unknown(subject, &reason) }
        }
    };
    subjects.iter().map(judgement).collect()
}

struct Search<'a> {
    program: &'a Program,
    settings: &'a Settings,
    deadline: Deadline,
}

/// A predicate, with what inference has found of it.
struct Known<'a> {
    subject: &'a Subject,
    predicate: Option<&'a Predicate>,
    /// The plain proofs, and then those under hypotheses.
    proofs: Vec<Proof>,
    /// Without a proof, why there is none.
    reason: Option<&'a Reason>,
    /// Whether every proof has run into code that is not understood, and into no loop.
    is_blocked: bool,
}

impl Search<'_> {
    fn judge(&self, subject: &Subject, inferred: &Inferred) -> Judgement {
        let own = inferred.proofs.iter().map(|certified| self.proof(certified, &[]));
        let joint = inferred.joint.iter().map(|(pattern, certified)| Proof {
            pattern: pattern.clone(),
            ..self.proof(certified, &[])
        });
        let conditional =
            inferred.conditional.iter().map(|it| self.proof(&it.proof, &it.hypotheses));
        let proofs = Vec::from_iter(own.chain(joint).chain(conditional));
        let reason = inferred.remaining.as_ref().or(inferred.reason.as_ref());
        let obstacle = reason.and_then(Reason::obstacle).filter(|_| proofs.is_empty());
        let module = self.program.main_module();
        let known = Known {
            subject,
            predicate: clauses::defined(self.program, module, &subject.name, subject.arity),
            is_blocked: matches!(obstacle, Some(Obstacle::Unsupported(_))),
            proofs,
            reason,
        };
        let outcomes = match &subject.uses[..] {
            [] => vec![self.undeclared(&known)],
            uses => uses.iter().map(|usage| self.declared(&known, usage)).collect(),
        };
        let is_proved = outcomes.iter().all(|outcome| matches!(outcome, Outcome::Ends(_)));
        let is_open = outcomes.iter().any(|outcome| matches!(outcome, Outcome::Unknown(_)));
        Judgement {
            other_modes: if is_proved { Vec::new() } else { known.proofs },
            is_cut_short: is_open && (inferred.timed_out || self.deadline.check().is_err()),
            outcomes,
        }
    }

    fn declared(&self, known: &Known, usage: &Use) -> Outcome {
        let reason = match self.prove_use(known, usage) {
            Ok(proof) => return Outcome::Ends(vec![proof]),
            Err(reason) => self.worded(&reason),
        };
        // A generator in one direction must not hide a loop in another.
        let mut generator = None;
        let is_asked = usage.origin == Origin::Query;
        if is_asked || self.may_loop(known) {
            for calls in usage.calls(&self.kinds(known)) {
                let Some(certified) = self.refute(&calls.pattern, is_asked) else { continue };
                let looping = self.looping(certified, Some((usage, &calls)));
                if !looping.is_generator {
                    return Outcome::Loops(looping);
                }
                generator.get_or_insert(looping);
            }
        }
        let counting = || Some(Outcome::Ends(vec![self.prove_counting(known, usage)?]));
        generator.map(Outcome::Loops).or_else(counting).unwrap_or(Outcome::Unknown(reason))
    }

    /// A proof for the calls in which each number without a type is an integer from 0.
    fn prove_counting(&self, known: &Known, usage: &Use) -> Option<Proof> {
        let (kinds, modes) = (self.kinds(known), usage.pattern.modes());
        let counts = |at: &usize| modes[*at] == Mode::Ground && kinds.get(*at) == Some(&Mode::Int);
        let counters = Vec::from_iter((0..modes.len()).filter(counts));
        let is_literal = usage.origin == Origin::Query || self.settings.options.strict;
        if counters.is_empty() || is_literal || known.is_blocked {
            return None;
        }
        let narrower = |at, _| counters.contains(&at).then(|| patterns::input(Mode::Int));
        let mut proof = self.prove(&patterns::with(&usage.pattern, narrower), &[], false).ok()?;
        proof
            .conditions
            .extend(counters.iter().map(|at| format!("arg{} is a natural number", at + 1)));
        Some(proof)
    }

    fn prove_use(&self, known: &Known, usage: &Use) -> Result<Proof, Reason> {
        // The checker looks for the very pattern of a `%query:` line.
        let is_asked = usage.origin == Origin::Query;
        let serves = |proof: &&Proof| match is_asked {
            true => proof.pattern == usage.pattern && proof.conditions.is_empty(),
            false => patterns::covers(&proof.pattern, &usage.pattern),
        };
        let best = known.proofs.iter().filter(serves).min_by_key(|proof| proof.conditions.len());
        match (best, known.reason) {
            (Some(best), _) if best.conditions.is_empty() || !best.proposed.is_empty() => {
                return Ok(best.clone());
            }
            (_, Some(reason)) if known.is_blocked && !is_asked => return Err(reason.clone()),
            _ => {}
        }
        // The declared pattern may need fewer conditions than an inferred one that covers it.
        let mut own = self.prove(&usage.pattern, &[], is_asked);
        let proposed = known.proofs.first().map_or(&[][..], |proof| &proof.proposed);
        if own.is_err() && !proposed.is_empty() {
            own = self.prove(&usage.pattern, proposed, is_asked);
        }
        if let Err(reason) = &own
            && let Some(wanted) = reason.hypothesis(self.program, &usage.pattern)
            && !self.settings.options.strict
        {
            own = self.prove(&usage.pattern, &[wanted], is_asked).or(own);
        }
        own.or_else(|reason| best.cloned().ok_or(reason))
    }

    fn undeclared(&self, known: &Known) -> Outcome {
        if !known.proofs.is_empty() {
            return Outcome::Ends(known.proofs.clone());
        }
        let unknown =
            || Outcome::Unknown(known.reason.map(|it| self.worded(it)).unwrap_or_default());
        if !self.may_loop(known) {
            return unknown();
        }
        // A loop with every argument given leaves no mode that could end.
        let given = patterns::all_given(&known.subject.name, &self.kinds(known));
        let Some(certified) = self.refute(&given, false) else { return unknown() };
        let has_arguments = known.subject.arity > 0;
        if has_arguments && Course::new(self.program, &certified).depends_on_input() {
            return Outcome::Unknown(format!(
                "?- {}. does not end, but no mode is declared to say that it should",
                witness(&certified)
            ));
        }
        let usual = has_arguments.then(|| self.refute(&patterns::last_unbound(&given), false));
        Outcome::Loops(self.looping(usual.flatten().unwrap_or(certified), None))
    }

    /// Most code that is not understood has no loop of its own, and a search in vain costs most.
    fn may_loop(&self, known: &Known) -> bool {
        let is_recursive = |predicate| clauses::is_recursive(self.program, predicate);
        !known.is_blocked || self.settings.effort > 1 || known.predicate.is_some_and(is_recursive)
    }

    fn kinds(&self, known: &Known) -> Vec<Mode> {
        let kind =
            |at| known.predicate.map_or(Mode::Ground, |it| clauses::kind(self.program, it, at));
        (0..known.subject.arity).map(kind).collect()
    }

    fn budget(&self, work: u64, is_asked: bool) -> Deadline {
        self.deadline.with_budget(self.settings.work(work, is_asked))
    }

    fn prove(
        &self,
        pattern: &Pattern,
        proposed: &[Hypothesis],
        is_asked: bool,
    ) -> Result<Proof, Reason> {
        let (options, budget) = (&self.settings.options, self.budget(PROOF_WORK, is_asked));
        let program = &self.program.assuming(proposed).unwrap_or_else(|_| self.program.clone());
        let (reading, survey) =
            (Reading::new(program, options.closed_world), Survey::new(program, pattern));
        let search = yes::Search::new(&reading, &survey, pattern, options.closed_world, &budget);
        let mut search = search.strictly(options.strict);
        let found = match options.strategy {
            Strategy::Paper => search.paper(),
            Strategy::Full => search.quick().or_else(|| search.thorough()),
        };
        match found {
            Some(found) if options.strict && !found.verified.is_strict() => {
                Err(Reason::because(Obstacle::NotStrict(Box::new(found.verified))))
            }
            Some(found) => {
                let is_used =
                    |it: &&Hypothesis| found.certificate.hypotheses.contains(&it.to_string());
                Ok(self.proof(&found, &Vec::from_iter(proposed.iter().filter(is_used).cloned())))
            }
            None => Err(Reason {
                timed_out: self.deadline.check().is_err(),
                obstacle: search.obstacle(),
            }),
        }
    }

    fn refute(&self, pattern: &Pattern, is_asked: bool) -> Option<Certified> {
        let (options, budget) = (&self.settings.options, self.budget(LOOP_WORK, is_asked));
        let found = no::refute(self.program, pattern, options, None, &budget);
        found
            .filter(|found| !options.strict || found.verified.is_strict())
            .filter(|found| is_asked || !Course::new(self.program, found).is_passed_in())
    }

    fn proof(&self, certified: &Certified, proposed: &[Hypothesis]) -> Proof {
        let Certified { certificate, verified } = certified;
        Proof {
            pattern: verified.pattern().clone(),
            conditions: verified.conditions().to_vec(),
            assumptions: verified.assumptions().to_vec(),
            proposed: proposed.to_vec(),
            certificate: self.settings.keeps_certificates.then(|| Arc::new(certificate.clone())),
        }
    }

    fn looping(&self, certified: Certified, declared: Option<(&Use, &Calls)>) -> Arc<Looping> {
        let lesson = Loop::new(self.program, &certified, &self.settings.options);
        let kind = lesson.expect("the verdict is NO").kind();
        let is_generator = match declared {
            // Whoever writes a query asks that it ends.
            Some((usage, _)) if usage.origin == Origin::Query => false,
            Some((_, calls)) if calls.is_open => is_endless(kind),
            Some((usage, _)) if usage.is_deterministic() => false,
            _ => Course::new(self.program, &certified).is_meant(kind),
        };
        let widened = declared.and_then(|(usage, _)| {
            let mut certificate = certified.certificate.clone();
            certificate.query = usage.pattern.to_string();
            check(self.program, &usage.pattern, &certificate).is_ok().then_some(certificate)
        });
        let certificate = widened.unwrap_or_else(|| certified.certificate.clone());
        Arc::new(Looping { certified, certificate, kind, is_generator })
    }

    fn worded(&self, reason: &Reason) -> String {
        if self.settings.names_lines { reason.to_string() } else { reason.cause().to_string() }
    }
}
