//! A report for the terminal, for programs, for code scanning and for a browser.

mod html;
mod json;
mod sarif;
mod terminal;
pub mod words;

pub use html::page;
pub use json::json_lines;
pub use sarif::{sarif, uri};
pub use terminal::Terminal;
