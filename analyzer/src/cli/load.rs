//! Where a command gets its program from.

mod group;
mod swipl;

use super::job;
use std::path::{Path, PathBuf};
use std::time::Duration;
use termicert::format2::{Outcome, prove};
use termicert::{Hypothesis, Options, Pattern, Program};
use termicert_prolog::Export;

/// The flags that say how a program is loaded.
#[derive(clap::Args, Clone, Default)]
pub struct Loading {
    /// Grant a hypothesis, as an %assume: line does; such as 'hash(g,f) -> hash(g,int)'
    #[arg(long, value_name = "HYPOTHESIS")]
    pub assume: Vec<Hypothesis>,
    /// Have the installed SWI-Prolog load the program. This runs its directives
    #[arg(long)]
    pub swipl: bool,
    /// The SWI-Prolog to run, instead of the one on PATH; implies --swipl
    #[arg(long, value_name = "PATH")]
    pub swipl_path: Option<PathBuf>,
    /// The queries beside those of the %query: lines. An export lists the names that they call.
    #[arg(skip)]
    pub queries: Vec<Pattern>,
}

impl Loading {
    pub fn uses_swipl(&self) -> bool {
        self.swipl || self.swipl_path.is_some()
    }

    /// The program of `file`, with the models that the embedded loader would use. Whatever is
    /// started for it is stopped within the timeout.
    pub fn program(&self, file: &Path, timeout: Duration) -> Result<Program, String> {
        let program = self.as_loaded(file, timeout)?;
        Ok(program.other_reading().unwrap_or(program))
    }

    /// The same, with the real clauses of the libraries wherever SWI-Prolog gives them.
    pub fn as_loaded(&self, file: &Path, timeout: Duration) -> Result<Program, String> {
        let program = match self.uses_swipl() {
            true => self.export(file, timeout)?.program(),
            false => Program::load(file),
        };
        program.and_then(|it| it.assuming(&self.assume)).map_err(|why| why.to_string())
    }

    /// What SWI-Prolog makes of `file`.
    pub fn export(&self, file: &Path, timeout: Duration) -> Result<Export, String> {
        let executable = self.swipl_path.as_deref().unwrap_or(Path::new("swipl"));
        swipl::export(executable, file, &self.queries, timeout)
    }
}

/// The real clauses of the libraries leave less to trust, and their models less to prove. So
/// `program` gets the clauses if they decide each query in a quarter of the time.
pub fn best_reading(program: Program, queries: &[Pattern], mut options: Options) -> Program {
    options.timeout /= 4 * queries.len().max(1) as u32;
    let decides = |real: &Program| {
        queries.iter().all(|query| matches!(prove(real, query, &options), Outcome::Proved(_)))
    };
    program.other_reading().filter(decides).unwrap_or(program)
}

/// The flags of a command that reads a program and does not search.
#[derive(clap::Args)]
pub struct Asked {
    /// The query pattern, instead of the %query: lines
    #[arg(short, long, value_name = "PATTERN")]
    query: Option<Pattern>,
    /// One very goal, instead of a pattern
    #[arg(short, long, conflicts_with = "query", value_parser = Pattern::of_goal)]
    goal: Option<Pattern>,
    #[command(flatten)]
    pub loading: Loading,
    /// The seconds that SWI-Prolog has to load a file
    #[arg(short, long, value_name = "SECS", default_value = "10", value_parser = job::seconds)]
    pub timeout: Duration,
}

impl Asked {
    pub fn pattern(&self) -> Option<Pattern> {
        self.query.clone().or_else(|| self.goal.clone())
    }
}
