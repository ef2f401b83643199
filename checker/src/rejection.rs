//! Why a certificate is not accepted.

use std::fmt;
use termicert_kernel::Error;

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

impl Rejection {
    /// The error of the kernel, in words.
    #[doc(hidden)]
    pub fn of(error: Error) -> Rejection {
        let why = error.to_string();
        match error {
            Error::Unsupported(..) => Rejection::Unsupported(why),
            Error::Limit(_) => Rejection::Limit(why),
            Error::Invalid(..) => Rejection::Invalid(why),
        }
    }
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
