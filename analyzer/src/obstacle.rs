//! Why the answer is MAYBE.

use std::fmt;
use termicert_certs::proof::{Conjunction, Flagged, Measure};
use termicert_checker::Hypothesis;
use termicert_kernel::{Error, Name, Term, Unsupported};

/// The most calls of a loop that a message lists.
const SHOWN_CALLS: usize = 8;

/// What stood in the way of a proof.
#[derive(Clone, Debug)]
pub enum Obstacle {
    /// The program can reach something that is not understood, or that breaks a limit.
    Unsupported(Error),
    /// No termination function was found for a loop of calls.
    Unranked { calls: Vec<LoopCall>, pair: Option<Box<FailedPair>> },
    /// The search found a proof that could not be certified.
    Uncertified(String),
    /// The only patterns that were proved are those in which no query has an answer.
    Empty,
    /// There is a verdict, but it assumes what a strict one may not.
    NotStrict(Box<termicert_checker::Verified>),
}

/// A kind of obstacle, without its place, so that obstacles can be counted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cause {
    Timeout,
    TooLarge,
    Unranked,
    /// A query is known not to end.
    Loops,
    Uncertified,
    /// With the predicate, as `name/arity`.
    Undefined(String),
    /// With the predicate, as `name/arity`.
    NoModel(String),
    /// With the reason why the meaning of a name is not known.
    Opaque(String),
    /// Any other goal without a rule, with what the checker says of it.
    Other(String),
}

impl Obstacle {
    /// Whether it is a loop with a call at which nothing can be measured.
    pub fn loses_track(&self) -> bool {
        matches!(self, Obstacle::Unranked { pair: Some(pair), .. } if pair.loses_track)
    }

    pub fn cause(&self) -> Cause {
        let indicator = |name: &Name, arity| format!("{}/{arity}", Term::Atom(name.clone()));
        match self {
            Obstacle::Unranked { .. } => Cause::Unranked,
            Obstacle::Empty => Cause::Other(self.to_string()),
            Obstacle::Unsupported(Error::Limit(_)) => Cause::TooLarge,
            Obstacle::Unsupported(Error::Unsupported(what, _)) => match &**what {
                Unsupported::Undefined(_, name, arity) => Cause::Undefined(indicator(name, arity)),
                Unsupported::NoModel(_, name, arity) => Cause::NoModel(indicator(name, arity)),
                Unsupported::Opaque(.., why, _) => Cause::Opaque(why.clone()),
                Unsupported::Unpromised(..) => Cause::Other("no hypothesis covers a call".into()),
                other => Cause::Other(other.to_string()),
            },
            _ => Cause::Uncertified,
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Cause::Timeout => f.write_str("the time ran out"),
            Cause::TooLarge => f.write_str("too large for the search"),
            Cause::Unranked => f.write_str("a loop without a termination function"),
            Cause::Loops => f.write_str("a query is proved to loop"),
            Cause::Uncertified => f.write_str("a proof was not certified"),
            Cause::Undefined(name) => write!(f, "not defined: {name}"),
            Cause::NoModel(name) => write!(f, "no model: {name}"),
            Cause::Opaque(why) => write!(f, "cannot be analysed: {why}"),
            Cause::Other(why) => f.write_str(why),
        }
    }
}

/// One call in a loop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoopCall {
    pub file: String,
    pub clause_line: u32,
    pub line: u32,
    /// The predicate of the clause, as `name/arity`.
    pub caller: String,
    /// The predicate that is called, as `name/arity`.
    pub callee: String,
    /// Whether the loop lies inside that library predicate.
    pub library: bool,
}

/// A circular pair without a function, in the terms of a certificate.
#[derive(Clone, Debug)]
pub struct FailedPair {
    pub goal: String,
    pub calls: Vec<Flagged>,
    pub measures: Vec<Measure>,
    pub cell: Conjunction,
    pub mapping: Conjunction,
    /// Whether nothing can be measured at some call of the loop.
    pub loses_track: bool,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            // The name of a guard would mean nothing to the user.
            Obstacle::Unsupported(error @ Error::Unsupported(what, place)) => match &**what {
                Unsupported::Opaque(_, name, 0, why, cause) if is_guard(name) => {
                    place.iter().try_for_each(|place| write!(f, "{place}: "))?;
                    write!(f, "this goal cannot be analysed: {why}")?;
                    cause.iter().try_for_each(|place| write!(f, " ({place})"))
                }
                _ => error.fmt(f),
            },
            Obstacle::Unsupported(why) => why.fmt(f),
            Obstacle::Empty => {
                f.write_str("it was proved to end only where every query fails or raises an error")
            }
            Obstacle::NotStrict(verified) => {
                let (verdict, conditions) = (verified.verdict(), verified.conditions().join("; "));
                write!(
                    f,
                    "no strict proof was found; there is one of {verdict} that assumes: {conditions}"
                )
            }
            Obstacle::Uncertified(why) => write!(f, "a proof was found but not certified: {why}"),
            Obstacle::Unranked { calls, .. } => {
                f.write_str("no termination function was found for this loop")?;
                for LoopCall { file, clause_line, line, caller, callee, .. } in
                    calls.iter().take(SHOWN_CALLS)
                {
                    write!(
                        f,
                        "\n  {file}:{line}: the call of {callee} in the clause of {caller} at line {clause_line}"
                    )?;
                }
                match calls.len().saturating_sub(SHOWN_CALLS) {
                    0 => Ok(()),
                    more => write!(f, "\n  and {more} more calls"),
                }
            }
        }
    }
}

fn is_guard(name: &str) -> bool {
    Hypothesis::of_guard(name).is_some()
}
