//! What `termicert lint` and `termicert lsp` find in a project.
//!
//! [`project`] decides which file is loaded for which, [`Unit`] lists the predicates of a loaded
//! file with their declared uses, [`judge`] searches, and [`Report`] makes findings of the outcomes.

mod clauses;
mod comments;
mod files;
mod findings;
mod intent;
mod loops;
mod outcome;
pub(crate) mod patterns;
mod place;
pub mod project;
pub mod render;
mod report;
mod search;
mod subjects;
mod uses;

pub use files::{prolog_files, real};
pub use findings::{Finding, Fix, Level, Rule};
pub use loops::loops;
pub use outcome::Judgement;
pub use place::{Place, Text};
pub use report::{Entry, Problem, Report, Status};
pub use search::{Settings, judge};
pub use subjects::{Subject, Subjects};

use std::sync::Arc;
use termicert_checker::Program;

/// The most predicates that are searched together. They share work, and what is shared can change
/// a result, so the number must not depend on the machine.
pub const BATCH: usize = 40;

/// A loaded file.
#[derive(Debug)]
pub struct Unit {
    pub program: Program,
    /// One for each source of the program.
    pub texts: Vec<Arc<Text>>,
}

impl Unit {
    pub fn new(program: Program) -> Arc<Unit> {
        Arc::new(Unit { texts: Text::all(&program), program })
    }
}
