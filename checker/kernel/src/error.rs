//! Why there is no verdict.

use crate::{Name, Term};
use std::fmt;
use termicert_certs::proof::Flag;

/// Why there is no verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The query can reach something that has no rule, at this goal of the program.
    Unsupported(Box<Unsupported>, Option<Place>),
    /// The proof needs more than a stated limit allows.
    Limit(Limit),
    /// The proof breaks a rule of this family. The text says how, for a person.
    Invalid(Family, String),
}

/// A line of a source file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Place {
    pub file: Name,
    pub line: u32,
}

/// What has no rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unsupported {
    /// A call, in this module, of a name and arity that is not defined.
    Undefined(Name, Name, usize),
    /// The same for a name that the image leaves open, with the reason and the line that causes it.
    Opaque(Name, Name, usize, String, Option<Place>),
    /// The same for a built-in or library predicate without a model.
    NoModel(Name, Name, usize),
    /// A call with these modes, which no hypothesis covers: of a predicate, or of a goal argument.
    Unpromised(Option<Flag>, Term),
    /// A goal that is not known before the program runs.
    UnknownGoal,
    /// A cut or an arrow under `Module:`.
    QualifiedCut,
    /// A tabled predicate, in a proof that does not allow for one; or `catch/3`, in one that does.
    Tabled,
    /// A change to anything but the facts of a dynamic predicate.
    Update,
    /// A format that is not known, or can call the program.
    Format,
}

/// A limit that keeps a certificate from exhausting the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// The work of one proof.
    Work,
    /// The nesting of unfolded goals.
    Nesting(usize),
    /// The nodes of a term.
    Nodes(u64),
    /// The bits of a number.
    Bits(u64),
}

/// The part of the argument that a rule belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Every index names something, and every term is well formed.
    Form,
    /// A call belongs to its version, and an answer has the listed flags.
    Versions,
    /// Pairs cut every cycle.
    Pairs,
    /// The witness is one of the queries.
    Witness,
    /// Prolog takes each step of a replay.
    Replay,
    /// Each obligation is refuted.
    Refutation,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Fails with [`Error::Invalid`] unless the condition holds.
macro_rules! require {
    ($family:ident, $condition:expr, $($message:tt)*) => {
        if !$condition {
            return Err($crate::Error::Invalid($crate::Family::$family, format!($($message)*)));
        }
    };
}
pub(crate) use require;

/// The element of `items` that a certificate refers to.
pub(crate) fn pick<'a, T>(items: &'a [T], index: u32, what: &str) -> Result<&'a T> {
    let missing = || Error::Invalid(Family::Form, format!("there is no {what} {index}"));
    items.get(index as usize).ok_or_else(missing)
}

impl From<Unsupported> for Error {
    fn from(what: Unsupported) -> Error {
        Error::Unsupported(Box::new(what), None)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Unsupported(what, Some(place)) => write!(f, "{place}: {what}"),
            Error::Unsupported(what, None) => what.fmt(f),
            Error::Limit(Limit::Work) => {
                f.write_str("the proof takes more work than the limit allows")
            }
            Error::Limit(Limit::Nesting(n)) => write!(f, "goals are nested more than {n} deep"),
            Error::Limit(Limit::Nodes(n)) => write!(f, "a term has more than {n} nodes"),
            Error::Limit(Limit::Bits(n)) => write!(f, "a number has more than {n} bits"),
            Error::Invalid(_, why) => f.write_str(why),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

impl fmt::Display for Unsupported {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        use Unsupported::*;
        if let Undefined(_, name, arity) | Opaque(_, name, arity, ..) | NoModel(_, name, arity) =
            self
        {
            write!(f, "{}/{arity} ", Term::Atom(name.clone()))?;
        }
        f.write_str(match self {
            Undefined(..) => "is not defined",
            Opaque(.., why, Some(place)) => {
                return write!(f, "cannot be analysed: {why} ({place})");
            }
            Opaque(.., why, None) => return write!(f, "cannot be analysed: {why}"),
            NoModel(..) => "is a built-in or library predicate without a model",
            Unpromised(_, modes) => return write!(f, "no hypothesis covers the call {modes}"),
            UnknownGoal => "a goal is called that is not known before the program runs",
            QualifiedCut => "a cut or `->` is qualified by a module",
            Tabled => "tabling is not understood beside catch/3",
            Update => "only facts of dynamic predicates may be changed",
            Format => "a format is not known, or can call the program",
        })
    }
}

impl std::error::Error for Error {}
