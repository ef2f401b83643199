//! From Prolog source to an image: the reader, the loader, and the models of the library.
//! `docs/loading.md` says what of it is trusted, and why.
//!
//! This crate is a part of `termicert-checker`, which has the stable interface. Its own may change
//! with any release.

mod edition;
mod export;
mod harmless;
mod hypothesis;
mod library;
mod loader;
mod pattern;
mod program;
mod protected;
mod stack;
pub mod syntax;

pub use edition::Edition;
pub use export::{EXPORTER, Export, listing};
pub use hypothesis::Hypothesis;
#[doc(hidden)]
pub use library::assumed_by_models;
pub use loader::{QueryLine, Source, is_built_in};
pub use pattern::{Mode, Pattern};
pub(crate) use program::Origin;
pub use program::Program;
pub use protected::is_protected;
pub use stack::{STACK_SIZE, on_large_stack, start_on_large_stack};
pub use syntax::{ReadError, read_term};
