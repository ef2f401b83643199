//! The proof of YES. `docs/rules-yes.md` has a section for each file.

mod answers;
mod context;
mod failure;
mod flags;
mod measure;
mod modes;
mod obligations;
mod pairs;
mod primitives;
mod state;
mod still;
mod streams;
mod value;
mod version;
mod visited;
mod walk;

pub use context::Context;
pub use measure::Measures;
pub use modes::query_state;
pub use obligations::{Script, obligations};
pub use pairs::{ANCHOR, components};
pub use state::{Fact, State};
pub use version::Interface;
pub use visited::is_membership;
pub use walk::{Doubt, Guide, Route, Site, Step, Walk};
