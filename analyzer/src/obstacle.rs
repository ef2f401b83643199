//! Why the answer is MAYBE.

use std::fmt;
use termicert_certs::proof::{Conjunction, Flagged, Measure};

/// The most calls of a loop that a message lists.
const SHOWN_CALLS: usize = 8;

/// What stood in the way of a proof.
#[derive(Clone, Debug)]
pub enum Obstacle {
    /// The program can reach something that is not understood; the text says what and where.
    Unsupported(String),
    /// No termination function was found for a loop of calls.
    Unranked { calls: Vec<LoopCall>, pair: Option<Box<FailedPair>> },
    /// The search found a proof that could not be certified.
    Uncertified(String),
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
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Obstacle::Unsupported(why) => f.write_str(why),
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
