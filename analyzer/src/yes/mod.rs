//! The search for a proof of YES: the paper's algorithm, and stronger methods where it fails.

mod domain;
mod instantiation;
mod measures;
mod ranking;
mod search;
mod survey;
mod transitions;

pub use search::portfolio::Search;
pub use search::probe::{Contexts, Probes};
pub use survey::Survey;
