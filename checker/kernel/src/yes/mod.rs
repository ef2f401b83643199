//! The proof of YES. `docs/soundness.md` has a section for each file.

mod answers;
mod failure;
mod flags;
mod measure;
mod obligations;
mod pairs;
mod primitives;
mod state;
mod value;
mod version;
mod walk;

pub use measure::Measures;
pub use obligations::{Script, obligations};
pub use pairs::{ANCHOR, components};
pub use state::{Context, Fact, State};
pub use version::{Interface, query_state};
pub use walk::{Doubt, Guide, Route, Site, Step, Walk};
