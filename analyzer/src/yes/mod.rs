//! The search for a proof of YES: the paper's algorithm, and stronger methods where it fails.

mod answers;
mod assemble;
mod attempt;
mod cells;
mod comparisons;
mod component;
mod exact;
mod functions;
mod instantiation;
mod lexicographic;
mod model;
mod norms;
mod pairs;
mod partition;
mod path;
mod portfolio;
mod positions;
mod probe;
mod ranking;
mod settings;
mod shapes;
mod survey;
mod types;
mod versions;

pub use portfolio::Search;
pub use probe::{Contexts, Probes};
pub use survey::Survey;
