//! `termicert lsp`.

use super::Exit;
use termicert::lint::Settings;
use termicert::{Hypothesis, Options};

const MORE: &str = "\
An editor starts it, and talks to it on standard input and output. It runs no code of the project.

Example, for Emacs:
  (add-to-list 'eglot-server-programs '(prolog-mode \"termicert\" \"lsp\"))";

#[derive(clap::Args, Clone)]
#[command(after_help = MORE)]
pub struct Args {
    /// Work this many times as hard on each predicate
    #[arg(long, value_name = "N", default_value = "1")]
    effort: std::num::NonZeroU32,
    /// Assume that a call of an undefined predicate raises an error
    #[arg(long)]
    closed_world: bool,
    /// Accept only verdicts that assume nothing of numbers, the occurs check or a hypothesis
    #[arg(long)]
    strict: bool,
    /// Grant a hypothesis, as an %assume: line does
    #[arg(long, value_name = "HYPOTHESIS")]
    assume: Vec<Hypothesis>,
    /// Some editors pass this to every server.
    #[arg(long, hide = true)]
    stdio: bool,
}

pub fn run(args: &Args) -> Exit {
    let mut options = Options::default();
    (options.closed_world, options.strict) = (args.closed_world, args.strict);
    let effort = args.effort.get().into();
    // One file at a time is a small project. What is remembered must stay true when lines move.
    let settings =
        Settings { options, effort, size: 0, keeps_certificates: true, names_lines: false };
    termicert::lsp::serve(settings, args.assume.clone())
}
