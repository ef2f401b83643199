//! Prolog text and terms, in the dialect of SWI-Prolog.

mod error;
mod lexer;
mod operators;
mod parser;

pub use error::ReadError;
pub use lexer::token_spans;
pub use operators::{Fixity, Operator, Operators};
pub use parser::read_term;
pub(crate) use parser::{Context, Quotes, Reader, Sentence, dict_parts};
pub(crate) use termicert_kernel::{DICT, LIST_CELL, Name, Term, is_symbol};

/// The most bytes of source text in a program, over all its files.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;
/// The greatest depth of a term. Each element of a list and each goal of a body adds one.
pub const MAX_DEPTH: usize = 200_000;
/// The most brackets that may be open at once.
pub const MAX_NESTING: usize = 20_000;
/// The most digits in a row in a number.
pub const MAX_DIGITS: usize = 10_000;
