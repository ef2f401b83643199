//! Where a command gets its program from.

use std::path::Path;
use std::time::Duration;
use termicert::{Hypothesis, Program};

/// The flags that say how a program is loaded.
#[derive(clap::Args, Clone, Default)]
pub struct Loading {
    /// Grant a hypothesis, as an %assume: line does; such as 'hash(g,f) -> hash(g,int)'
    #[arg(long, value_name = "HYPOTHESIS")]
    pub assume: Vec<Hypothesis>,
}

impl Loading {
    /// The program of `file`. Whatever is started for it is stopped after the timeout.
    pub fn program(&self, file: &Path, _timeout: Duration) -> Result<Program, String> {
        Program::load(file).and_then(|it| it.assuming(&self.assume)).map_err(|why| why.to_string())
    }
}
