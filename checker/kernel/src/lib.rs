//! The trusted rules of TermiCert. `docs/soundness.md` argues each of them.
//!
//! [`check`] takes an [`Image`], a [`Query`] and the guesses of a proof, derives every obligation
//! itself, and makes a [`Theorem`] only if all are refuted. It reads no file and no Prolog text.
//!
//! The modules [`yes`] and [`no`] let a search steer the same rules, and [`arithmetic`] says what
//! an obligation is. Nothing that they return is a verdict.
//!
//! This crate is a part of `termicert-checker`, which has the stable interface. Its own may change
//! with any release.

pub mod arithmetic;
mod error;
pub mod evaluable;
mod goal;
mod grammar;
mod helpers;
mod image;
pub mod no;
mod query;
mod reading;
mod term;
mod theorem;
mod writer;
pub mod yes;

pub use error::{Error, Family, Limit, Place, Unsupported};
pub use goal::{Call, Comparison, Goal, body, may_cut, strip_modules};
pub use grammar::{Grammar, grammar_body};
pub use image::{Callee, Clause, Image, LIBRARY, Obstacle, Predicate, Promise, USER};
pub use query::{Hole, Query};
pub use reading::{Dependency, Reading};
pub use term::{Compound, DICT, LIST_CELL, Name, Term};
pub use theorem::{Assumption, Theorem, check, obligations};
pub use writer::is_symbol;
