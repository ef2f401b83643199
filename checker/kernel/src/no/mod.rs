//! The proof of NO: a query comes to a call in a recurrent set, and each such call to another.
//!
//! Nothing is approximated here. The machine takes the step that Prolog takes for every term that
//! its holes may stand for, or it refuses.

mod harmless;
mod kinds;
mod lemmas;
mod machine;
mod numbers;
mod replay;
mod sets;
mod store;
mod text;

pub use kinds::{Kind, Shape, Tree};
pub use machine::{Entry, Machine, Status};
pub use numbers::Pause;
pub use replay::{Arrival, Replay, replay};
pub use sets::{Member, Set};
pub use store::Slot;
