//! The search for a proof of YES: the paper's algorithm, and stronger methods where it fails.

mod domain;
mod instantiation;
mod measures;
mod ranking;
mod search;
mod survey;
mod transitions;

pub use search::attempt::Miss;
pub use search::portfolio::Search;
pub use search::probe::{Contexts, Guesses, Method, Numbers, Probes, Success};
pub use search::settings::{Effort, Precision};
pub use survey::{Position, Survey, definition, for_goals, is_library};
