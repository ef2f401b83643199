//! Finds the modes in which each exported predicate terminates.

mod ladders;
mod lattice;
mod probes;

use crate::certify::{Certified, certify};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use crate::prove::{Options, Reason};
use crate::yes::{Contexts, Probes};
use ladders::Ladders;
use probes::{Depth, Prober};
use std::sync::Arc;
use std::time::{Duration, Instant};
use termicert_certs::proof::Proof;
use termicert_checker::{Hypothesis, Mode, Pattern, Program, Verified};
use termicert_kernel::Reading;
use termicert_prolog::on_large_stack;

/// The exports are divided into so many runs, each with a thread. Neighbours share most work, and
/// what is shared can change a result, so the number must not depend on the machine.
const LANES: usize = 4;

/// How long after the timeout the proofs that were found in time may still be certified.
const GRACE: Duration = Duration::from_millis(150);

/// The work of a predicate's first turn. Each later turn gets twice as much.
const FIRST_TURN: u64 = 2_000_000;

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
}

impl Default for Scope {
    fn default() -> Scope {
        Scope { predicates: None, conditional: true, loops: true, joint: false }
    }
}

/// Finds, for each exported predicate, the weakest patterns for which there is a proof of YES.
///
/// From weak to strong, the modes are `f`, `list`, `g` and `int`. `list` and `int` are tried only
/// where the predicate expects a list or a number, and `var` only if nothing else serves. Each
/// pattern gets far less work than [`prove`](crate::format2::prove) would give it.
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
    let started = Instant::now();
    let exports = program.exports().iter().map(|(name, arity)| (name.to_string(), *arity));
    let targets = scope.predicates.clone().unwrap_or_else(|| exports.collect());
    let ladders = on_large_stack(|| Ladders::new(program, &targets));
    let waiting = |(name, arity): &(_, usize)| Inferred {
        name: ToString::to_string(name),
        arity: *arity,
        proofs: Vec::new(),
        reason: Some(Reason { timed_out: true, obstacle: None }),
        timed_out: true,
        joint: Vec::new(),
        conditional: Vec::new(),
        remaining: None,
        looping: None,
    };
    let mut predicates: Vec<_> = targets.iter().map(waiting).collect();
    let work = |lane: &mut [Inferred]| {
        let left = options.timeout.saturating_sub(started.elapsed());
        let after = |time| Deadline::unless(&options.cancellation, time);
        let [end, last_call] = [left, left.saturating_add(GRACE)].map(after);
        let reading = Reading::new(program, options.closed_world);
        let contexts = Contexts::default();
        let mut prober = Prober::new(Probes::new(&reading, &contexts), &ladders, options, &end);
        // Finished probes are remembered, so in its next turn a predicate goes on where it stopped.
        let mut allowance = FIRST_TURN;
        while end.check().is_ok() && lane.iter().any(|predicate| predicate.timed_out) {
            for predicate in lane.iter_mut().filter(|p| p.timed_out && end.check().is_ok()) {
                take_turn(predicate, &mut prober, &end.with_budget(allowance), &last_call);
            }
            allowance = allowance.saturating_mul(2);
        }
    };
    let length = predicates.len().div_ceil(LANES).max(1);
    std::thread::scope(|scope| {
        for lane in predicates.chunks_mut(length) {
            scope.spawn(|| on_large_stack(|| work(lane)));
        }
    });
    Inference { predicates }
}

/// Searches for the patterns of one predicate until `turn` ends, and certifies what it has then.
fn take_turn(predicate: &mut Inferred, prober: &mut Prober, turn: &Deadline, last_call: &Deadline) {
    let (program, options) = (prober.ladders.program, prober.options);
    let mut found = Found::default();
    predicate.timed_out = search(predicate, prober, turn, &mut found).is_err();
    let earlier = std::mem::take(&mut predicate.proofs);
    for pattern in found.patterns {
        let known = earlier.iter().find(|proof| *proof.verified.pattern() == pattern);
        let certified = known.cloned().map(Ok).or_else(|| {
            let proof = Proof::Yes(prober.proof(&pattern)?);
            last_call.check().ok()?;
            Some(certify(program, &pattern, options.closed_world, proof, last_call))
        });
        match certified {
            Some(Ok(certified)) => predicate.proofs.push(certified),
            _ if last_call.check().is_err() => predicate.timed_out = true,
            failure => found.obstacle = failure.and_then(Result::err),
        }
    }
    if predicate.timed_out && predicate.proofs.is_empty() {
        predicate.proofs = earlier;
    }
    if !predicate.timed_out {
        prober.finish(&predicate.name, predicate.arity);
    }
    let reason = Reason { timed_out: predicate.timed_out, obstacle: found.obstacle };
    predicate.reason = predicate.proofs.is_empty().then_some(reason);
}

#[derive(Default)]
struct Found {
    patterns: Vec<Pattern>,
    /// What stands in the way of the strongest pattern.
    obstacle: Option<Obstacle>,
}

/// Goes down from the first strongest pattern that can be proved.
fn search(
    predicate: &Inferred,
    prober: &mut Prober,
    turn: &Deadline,
    found: &mut Found,
) -> Result<(), Stop> {
    let usual = prober.ladders.of(&predicate.name, predicate.arity);
    let pattern = |modes| Pattern::new(&predicate.name, modes);
    let inspected = prober.ladders.of_inspected(&predicate.name, predicate.arity);
    let mut plans = vec![
        (inspected, Depth::Quick),
        (usual.clone(), Depth::Quick),
        (usual.clone(), Depth::Thorough),
    ];
    // An output, usually the last argument, may have to be unbound for a cut to be reached.
    if let Some((_, inputs)) = usual.split_last() {
        plans.push(([inputs, &[&[Mode::Free, Mode::Var]]].concat(), Depth::Quick));
    }
    for (ladders, depth) in plans {
        let strongest = pattern(ladders::strongest(&ladders));
        let has_var = strongest.modes().contains(&Mode::Var);
        match prober.probe(&strongest, depth, turn)? {
            // With `var` for an input, every query raises an error or fails.
            Ok(success) if has_var && !success.may_answer => continue,
            Ok(_) => {}
            Err(_) if ladders != usual => continue,
            Err(obstacle) => {
                found.obstacle = found.obstacle.take().or(obstacle);
                if prober.is_exhausting(&strongest) {
                    break;
                }
                continue;
            }
        }
        let mut weakest = Vec::new();
        let holds = |modes| Ok(prober.probe(&pattern(modes), depth, turn)?.is_ok());
        let outcome = lattice::descend(&ladders, holds, &mut weakest);
        found.patterns = weakest.into_iter().map(pattern).collect();
        return outcome;
    }
    Ok(())
}
