//! From a program and a query pattern to an outcome.

use crate::certify::Certified;
use crate::deadline::{Cancellation, Deadline};
use crate::no;
use crate::obstacle::{Cause, Obstacle};
use crate::yes::{Search, Survey};
use std::fmt;
use std::time::Duration;
use termicert_checker::{Hypothesis, Pattern, Program, Verdict};
use termicert_kernel::{Error, Reading, Unsupported};
use termicert_prolog::on_large_stack;

/// The work of the search for NO where a goal without a rule is in the way. Its runs end there too.
const BLOCKED_BUDGET: u64 = 4_000_000;

/// Which methods the search may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// All of them.
    #[default]
    Full,
    /// Only the heuristics of the paper.
    Paper,
}

/// How to search. Start from [`Options::default`] and set the fields that you need.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// When to give up; ten seconds by default.
    pub timeout: Duration,
    /// Whether to assume that a call of an undefined predicate raises an error.
    pub closed_world: bool,
    /// Which methods to use.
    pub strategy: Strategy,
    /// Whether to accept only a verdict that [is strict](crate::Verified::is_strict).
    pub strict: bool,
    /// Stops the search from another thread.
    #[doc(hidden)]
    pub cancellation: Cancellation,
    /// The most threads that work at once; 0 for as many as help. The result does not depend on it.
    #[doc(hidden)]
    pub threads: usize,
}

impl Options {
    /// The end of a search that starts now.
    pub(crate) fn deadline(&self) -> Deadline {
        Deadline::unless(&self.cancellation, self.timeout)
    }
}

impl Default for Options {
    fn default() -> Self {
        Options {
            timeout: Duration::from_secs(10),
            closed_world: false,
            strategy: Strategy::Full,
            strict: false,
            cancellation: Cancellation::default(),
            threads: 0,
        }
    }
}

/// What the search came to.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// YES or NO, with a certificate that the checker has accepted.
    Proved(Box<Certified>),
    /// MAYBE.
    Maybe(Reason),
}

/// Why no proof was found. It prints as a few lines for a person.
#[derive(Clone, Debug)]
pub struct Reason {
    pub(crate) timed_out: bool,
    pub(crate) obstacle: Option<Obstacle>,
}

impl Reason {
    pub(crate) fn because(obstacle: Obstacle) -> Reason {
        Reason { timed_out: false, obstacle: Some(obstacle) }
    }

    /// Whether the search was stopped by the timeout.
    pub fn timed_out(&self) -> bool {
        self.timed_out
    }

    /// What stood in the way, if the search came that far.
    #[doc(hidden)]
    pub fn obstacle(&self) -> Option<&Obstacle> {
        self.obstacle.as_ref()
    }

    /// A hypothesis that is not granted, and would remove this obstacle or may.
    #[doc(hidden)]
    pub fn hypothesis(&self, program: &Program, pattern: &Pattern) -> Option<Hypothesis> {
        let wanted = match self.obstacle.as_ref()? {
            Obstacle::Unranked { .. } if Survey::new(program, pattern).reads => {
                "finite(input)".parse().ok()
            }
            Obstacle::Unsupported(Error::Unsupported(what, _)) => match &**what {
                Unsupported::Opaque(_, name, 0, ..) => Hypothesis::of_guard(name),
                _ => None,
            },
            _ => None,
        };
        wanted.filter(|it| !program.hypotheses().contains(it))
    }

    /// The kind of reason, without its place.
    #[doc(hidden)]
    pub fn cause(&self) -> Cause {
        match (&self.obstacle, self.timed_out) {
            (Some(obstacle @ Obstacle::Unsupported(_)), _) | (Some(obstacle), false) => {
                obstacle.cause()
            }
            (_, true) => Cause::Timeout,
            (None, false) => Cause::TooLarge,
        }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (&self.obstacle, self.timed_out) {
            (Some(obstacle), true) => write!(f, "the time ran out; {obstacle}"),
            (Some(obstacle), false) => obstacle.fmt(f),
            (None, true) => f.write_str("the time ran out"),
            (None, false) => f.write_str("the program is too large for the search"),
        }
    }
}

/// Searches for a proof that every query that matches `pattern` ends, or that one does not.
pub fn prove(program: &Program, pattern: &Pattern, options: &Options) -> Outcome {
    on_large_stack(|| {
        let deadline = options.deadline();
        let (reading, survey) =
            (Reading::new(program, options.closed_world), Survey::new(program, pattern));
        let ((for_yes, stop_yes), (for_no, stop_no)) =
            (deadline.cancellable(), deadline.cancellable());
        let mut search = Search::new(&reading, &survey, pattern, options.closed_world, &for_yes);
        let found = match options.strategy {
            Strategy::Paper => search.paper(),
            Strategy::Full => search.quick().or_else(|| {
                let obstacle = search.obstacle();
                if search.is_blocked() {
                    let budget = for_no.with_budget(BLOCKED_BUDGET);
                    return no::refute(program, pattern, options, obstacle.as_ref(), &budget);
                }
                // At most one of the two can succeed, so it does not matter which is faster.
                let refute = || {
                    no::refute(program, pattern, options, obstacle.as_ref(), &for_no)
                        .inspect(|_| stop_yes.cancel())
                };
                if options.threads == 1 {
                    return search.thorough().or_else(refute);
                }
                beside(|| search.thorough().inspect(|_| stop_no.cancel()), refute)
            }),
        };
        let found = match found {
            Some(found) if options.strict && !found.verified.is_strict() => {
                let mut search =
                    Search::new(&reading, &survey, pattern, options.closed_world, &deadline)
                        .strictly(true);
                let strict =
                    (found.verified.verdict() == Verdict::Yes).then(|| match options.strategy {
                        Strategy::Paper => search.paper(),
                        Strategy::Full => search.quick().or_else(|| search.thorough()),
                    });
                if let Some(strict) = strict.flatten() {
                    return Outcome::Proved(Box::new(strict));
                }
                let obstacle = Some(Obstacle::NotStrict(Box::new(found.verified)));
                return Outcome::Maybe(Reason { timed_out: deadline.check().is_err(), obstacle });
            }
            found => found,
        };
        match found {
            Some(certified) => Outcome::Proved(Box::new(certified)),
            None => Outcome::Maybe(Reason {
                timed_out: deadline.check().is_err(),
                obstacle: search.obstacle(),
            }),
        }
    })
}

/// Searches for one verdict alone, so that a test can show that the other is never found too.
#[doc(hidden)]
pub fn prove_only(
    verdict: Verdict,
    program: &Program,
    pattern: &Pattern,
    options: &Options,
) -> Option<Certified> {
    on_large_stack(|| {
        let (deadline, closed_world) = (options.deadline(), options.closed_world);
        if verdict == Verdict::No {
            return no::refute(program, pattern, options, None, &deadline);
        }
        let (reading, survey) =
            (Reading::new(program, closed_world), Survey::new(program, pattern));
        let mut search = Search::new(&reading, &survey, pattern, closed_world, &deadline);
        search.quick().or_else(|| search.thorough())
    })
}

/// Runs two searches side by side, and returns what either finds.
fn beside<T: Send>(
    here: impl FnOnce() -> Option<T>,
    there: impl FnOnce() -> Option<T> + Send,
) -> Option<T> {
    std::thread::scope(|scope| {
        let thread = scope.spawn(|| on_large_stack(there));
        let found = here();
        found.or(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
