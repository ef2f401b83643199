//! Why a certificate is not accepted.

use std::fmt;

/// Why a certificate is not accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rejection {
    /// It is about another query pattern than the one that was asked.
    OtherQuery {
        /// The pattern in the certificate.
        proved: String,
        /// The pattern that was asked.
        asked: String,
    },
    /// The clauses that it covers are not those that it was made for.
    Stale,
    /// The program can reach something that the checker does not understand.
    Unsupported(String),
    /// The proof needs more than a stated limit allows.
    Limit(String),
    /// The proof breaks a rule.
    Invalid(String),
}

pub(crate) type Result<T> = std::result::Result<T, Rejection>;

/// Fails with [`Rejection::Invalid`] unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        if !$condition {
            return Err($crate::Rejection::Invalid(format!($($message)*)));
        }
    };
}
pub(crate) use require;

/// The element of `items` that a certificate refers to.
pub(crate) fn pick<'a, T>(items: &'a [T], index: u32, what: &str) -> Result<&'a T> {
    items
        .get(index as usize)
        .ok_or_else(|| Rejection::Invalid(format!("there is no {what} {index}")))
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Rejection::OtherQuery { proved, asked } => {
                write!(f, "the certificate is about {proved}, not {asked}")
            }
            Rejection::Stale => f.write_str(
                "the certificate is stale, or for another program: the clauses that it covers differ",
            ),
            Rejection::Unsupported(why) | Rejection::Limit(why) | Rejection::Invalid(why) => {
                f.write_str(why)
            }
        }
    }
}

impl std::error::Error for Rejection {}
