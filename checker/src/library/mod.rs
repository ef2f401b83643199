//! The built-in and library predicates that are written in Prolog.

use crate::program::{Callee, LIBRARY, Predicate, Program};
use std::sync::OnceLock;

const SOURCE: &str = include_str!("control.pl");

/// The model of a predicate that SWI-Prolog provides, if there is one.
pub fn lookup(name: &str, arity: usize) -> Option<&'static Predicate> {
    static PROGRAM: OnceLock<Program> = OnceLock::new();
    let program = PROGRAM.get_or_init(|| Program::library(SOURCE).expect("the library is valid"));
    match program.resolve(LIBRARY, name, arity) {
        Callee::Defined(predicate) => Some(predicate),
        _ => None,
    }
}
