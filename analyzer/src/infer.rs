//! Finds the modes in which each exported predicate terminates.

mod conditions;
mod harder;
mod ladders;
mod lattice;
mod pool;
mod publish;
mod session;
mod uses;

use crate::certify::Certified;
use crate::deadline::Deadline;
use crate::lint::patterns::covers;
use crate::obstacle::Obstacle;
use crate::prove::{Options, Reason};
use session::{Draft, Job, Standing, Target};
use std::sync::Arc;
use std::time::Duration;
use termicert_checker::{Hypothesis, Pattern, Program, Verified};
use termicert_prolog::{Edition, on_large_stack};

/// How long after the timeout the proofs that were found in time may still be certified.
const GRACE: Duration = Duration::from_millis(150);

/// What [`infer`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inference {
    /// One entry for each of [`Program::exports`], in that order.
    pub predicates: Vec<Inferred>,
}

/// What [`infer`] found for one predicate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inferred {
    /// The name of the predicate.
    pub name: String,
    /// Its number of arguments.
    pub arity: usize,
    /// A YES for each of the weakest patterns that were proved.
    pub proofs: Vec<Certified>,
    /// Why there is no proof; `None` if there is one.
    pub reason: Option<Reason>,
    /// Whether the timeout stopped the search, so that more time may give more or weaker patterns.
    pub timed_out: bool,
    /// Further patterns, each with a YES that covers those of other predicates too.
    #[doc(hidden)]
    pub joint: Vec<(Pattern, Arc<Certified>)>,
    /// Without a proof, the patterns that hold under hypotheses.
    #[doc(hidden)]
    pub conditional: Vec<Conditional>,
    /// Without those either, what stands in the way once the hypotheses are granted.
    #[doc(hidden)]
    pub remaining: Option<Reason>,
    /// Without a proof, a NO for the strongest usual pattern, if a short search has found one.
    #[doc(hidden)]
    pub looping: Option<Certified>,
}

impl Inferred {
    /// The patterns that were proved.
    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.claims().map(|(pattern, _)| pattern)
    }

    /// Each pattern that was proved, with the verdict that covers it.
    #[doc(hidden)]
    pub fn claims(&self) -> impl Iterator<Item = (&Pattern, &Verified)> {
        let own = self.proofs.iter().map(|proof| (proof.verified.pattern(), &proof.verified));
        own.chain(self.joint.iter().map(|(pattern, proof)| (pattern, &proof.verified)))
    }
}

/// A YES under hypotheses that the user has not granted yet.
#[derive(Clone, Debug)]
pub struct Conditional {
    /// What [`Program::assuming`] needs for the proof to be accepted.
    pub hypotheses: Vec<Hypothesis>,
    pub proof: Certified,
    /// Each hypothesis in words.
    conditions: Vec<String>,
}

impl Conditional {
    /// What follows the pattern in a sentence, such as "ends if its goal argument does".
    pub fn condition(&self) -> String {
        format!("ends if {}", self.conditions.join(" and "))
    }
}

/// What [`infer_with`] looks for.
#[derive(Clone, Debug)]
pub struct Scope {
    /// Names and arities that the main module sees; the exports by default.
    pub predicates: Option<Vec<(String, usize)>>,
    /// Whether to propose hypotheses where there is no proof.
    pub conditional: bool,
    /// Whether to make a short search for NO where there is no proof.
    pub loops: bool,
    /// Whether large proofs may share one certificate. Without that, a deep program takes
    /// quadratic time. Such results are in [`Inferred::joint`], and not in [`Inferred::proofs`].
    pub joint: bool,
    /// Whether one of the weakest patterns is enough.
    pub one_mode: bool,
    /// The units of work, of 10 to 20 ns, after which the second pass gives up on a predicate.
    pub patience: u64,
}

impl Default for Scope {
    fn default() -> Scope {
        Scope {
            predicates: None,
            conditional: true,
            loops: true,
            joint: false,
            one_mode: false,
            patience: u64::MAX,
        }
    }
}

/// Finds, for each exported predicate, the weakest patterns for which there is a proof of YES.
///
/// From weak to strong, the modes are `f`, `list`, `g`, and `int` or `list(int)`. Those for lists and
/// numbers are tried only where the predicate expects them; `nat`, `pos` and `var` only where nothing
/// weaker serves. Each pattern gets less work than [`prove`](crate::format2::prove) would give it.
///
/// `options.timeout` is the limit for the whole program. The result depends on the machine only
/// where [`Inferred::timed_out`] is set.
///
/// ```
/// use termicert::{Options, Program, format2::infer};
///
/// let text = "app([], Y, Y).  app([H|X], Y, [H|Z]) :- app(X, Y, Z).";
/// let inference = infer(&Program::from_text("app.pl", text)?, &Options::default());
/// let patterns: Vec<_> = inference.predicates[0].patterns().map(|p| p.to_string()).collect();
/// assert_eq!(patterns, ["app(list,f,f)", "app(f,f,list)"]);
/// # Ok::<(), termicert::ReadError>(())
/// ```
pub fn infer(program: &Program, options: &Options) -> Inference {
    infer_with(program, options, &Scope::default())
}

/// [`infer`], for some predicates or for less.
pub fn infer_with(program: &Program, options: &Options, scope: &Scope) -> Inference {
    let exports = program.exports().iter().map(|(name, arity)| (name.to_string(), *arity));
    let targets = &scope.predicates.clone().unwrap_or_else(|| exports.collect());
    let deadline = &options.deadline();
    let last_call = &Deadline::unless(&options.cancellation, options.timeout.saturating_add(GRACE));
    let job = Job { program, options, scope, deadline, last_call };
    let may_assume = scope.conditional && !options.strict && program.edition() > Edition::First;
    let (standings, news) = on_large_stack(|| {
        pool::with_workers(options.threads, |start| {
            let mut certify = |draft: Draft| {
                start(Box::new(move || News::Checked(Box::new(job.certify(&draft)), draft.claims)));
            };
            session::with(job, targets, |session| {
                session.try_quickly(&mut certify);
                let (blocked, reading) = (session.blocked(), session.reading());
                if may_assume && !(blocked.is_empty() && reading.is_empty()) {
                    start(Box::new(move || {
                        News::Assumed(conditions::search(job, targets, blocked, reading))
                    }));
                }
                session.try_harder(&mut certify);
                session.take_standings()
            })
        })
    });
    let mut predicates = Vec::from_iter(targets.iter().zip(standings).map(Inferred::unproved));
    for news in news {
        match news {
            News::Checked(outcome, claims) => record(&mut predicates, *outcome, claims),
            News::Assumed(found) => {
                for conditions::Found { target, conditional, remaining } in found {
                    let predicate = &mut predicates[target];
                    predicate.timed_out |= remaining.as_ref().is_some_and(Reason::timed_out);
                    (predicate.conditional, predicate.remaining) = (conditional, remaining);
                }
            }
        }
    }
    for predicate in predicates.iter_mut().filter(|it| it.claims().next().is_some()) {
        (predicate.reason, predicate.remaining, predicate.looping) = (None, None, None);
        predicate.conditional.clear();
        predicate.drop_narrower();
    }
    Inference { predicates }
}

/// What is done beside the search.
enum News {
    /// A proof has been checked, for these targets and patterns.
    Checked(Box<Result<Certified, Reason>>, Vec<(usize, Pattern)>),
    Assumed(Vec<conditions::Found>),
}

fn record(
    predicates: &mut [Inferred],
    outcome: Result<Certified, Reason>,
    claims: Vec<(usize, Pattern)>,
) {
    match (outcome, claims.as_slice()) {
        (Ok(proof), [(target, pattern)]) if pattern == proof.verified.pattern() => {
            predicates[*target].proofs.push(proof);
        }
        (Ok(proof), _) => {
            let proof = Arc::new(proof);
            for (target, pattern) in claims {
                predicates[target].joint.push((pattern, proof.clone()));
            }
        }
        (Err(reason), _) => {
            for (target, _) in claims {
                predicates[target].timed_out |= reason.timed_out;
                predicates[target].reason = Some(reason.clone());
            }
        }
    }
}

impl Inferred {
    /// Leaves out each proof that one by another method has made needless.
    fn drop_narrower(&mut self) {
        let mut at = 0;
        while let Some(proof) = self.proofs.get(at).map(|it| &it.verified) {
            let serves = |other: &Verified| {
                other.pattern() != proof.pattern()
                    && other.conditions().iter().all(|it| proof.conditions().contains(it))
                    && covers(other.pattern(), proof.pattern())
            };
            match self.proofs.iter().any(|other| serves(&other.verified)) {
                true => _ = self.proofs.remove(at),
                false => at += 1,
            }
        }
    }

    fn unproved(((name, arity), standing): (&Target, Standing)) -> Inferred {
        let (proofs, joint, conditional, remaining) = Default::default();
        Inferred {
            name: name.clone(),
            arity: *arity,
            proofs,
            reason: Some(standing.reason()),
            timed_out: standing.timed_out,
            joint,
            conditional,
            remaining,
            looping: standing.looping,
        }
    }
}

impl Job<'_> {
    fn certify(&self, draft: &Draft) -> Result<Certified, Reason> {
        let late = || Reason { timed_out: true, obstacle: None };
        self.last_call.check().map_err(|_| late())?;
        match draft.guesses.certify(self.program, self.options.closed_world, self.last_call) {
            Ok(found) if self.options.strict && !found.verified.is_strict() => {
                Err(Reason::because(Obstacle::NotStrict(Box::new(found.verified))))
            }
            Ok(found) => Ok(found),
            Err(_) if self.last_call.check().is_err() => Err(late()),
            Err(obstacle) => Err(Reason::because(obstacle)),
        }
    }
}
