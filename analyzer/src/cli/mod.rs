//! The commands, a file each, and what they share.

mod batch;
mod bench;
mod check;
mod convert;
mod explain;
mod image;
mod infer;
mod job;
mod lint;
mod load;
mod lsp;
mod meant;
mod output;
mod prove;
mod smtlib;
mod store;
mod termcomp;

use clap::error::{ContextKind, ContextValue};
use clap::{CommandFactory, Parser};
use termicert_prolog::on_large_stack;

/// An exit code, or the message for bad input.
type Exit = Result<u8, String>;

const EXAMPLES: &str = "\
Examples:
  termicert lint                                    Examine every predicate of a project
  termicert prove gcd.pl --query 'gcd(int,int,f)'   Prove one query pattern
  termicert infer lists.pl                          Find the modes that terminate
  termicert prove src/ --save                       Save a certificate beside each source
  termicert check src/                              Check the saved certificates

`termicert COMMAND --help` tells more about a command.";

#[derive(Parser)]
#[command(name = "termicert", version, about, defer = true, after_help = EXAMPLES)]
enum Command {
    /// Find the loops of a project, and prove that the rest of it terminates
    Lint(lint::Args),
    /// Prove that the queries of a pattern terminate, or that one does not
    Prove(prove::Args),
    /// Find the weakest modes in which each predicate terminates
    Infer(infer::Args),
    /// Check certificates against their source
    Check(check::Args),
    /// Print a checked proof as a person would write it
    Explain(explain::Args),
    /// Print the obligations of a certificate as an SMT-LIB script
    #[command(
        after_help = "Example:\n  termicert smtlib gcd.pl gcd.cert | cvc5 --incremental --lang smt2"
    )]
    Smtlib(check::Proof),
    /// Print the image: the clauses that a query can reach
    Image(image::Args),
    /// Convert a certificate between CBOR and S-expressions
    Convert(convert::Args),
    /// Serve the findings of lint to an editor
    Lsp(lsp::Args),
    /// Measure verdicts, times and certificate sizes on a folder of programs
    Bench(bench::Args),
    /// Answer as a solver of the Termination Competition
    Termcomp(termcomp::Args),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(termicert completions bash)")]
    Completions { shell: clap_complete::Shell },
}

pub fn run() -> u8 {
    let command = Command::try_parse().unwrap_or_else(|mut error| {
        let tips = Vec::from_iter(meant::instead_of(&error).map(Into::into));
        if !tips.is_empty() {
            error.insert(ContextKind::Suggested, ContextValue::StyledStrs(tips));
        }
        error.exit()
    });
    let exit = match command {
        Command::Lint(args) => lint::run(&args),
        Command::Lsp(args) => lsp::run(&args),
        Command::Prove(args) => prove::run(&args),
        Command::Infer(args) => infer::run(&args),
        Command::Check(args) => on_large_stack(|| check::run(&args)),
        Command::Explain(args) => on_large_stack(|| explain::run(&args)),
        Command::Smtlib(args) => on_large_stack(|| smtlib::run(&args)),
        Command::Image(args) => on_large_stack(|| image::run(&args)),
        Command::Convert(args) => convert::run(&args),
        Command::Bench(args) => on_large_stack(|| bench::run(&args)),
        Command::Termcomp(args) => termcomp::run(&args),
        Command::Completions { shell } => completions(shell),
    };
    exit.unwrap_or_else(|why| {
        output::error(&why);
        2
    })
}

fn completions(shell: clap_complete::Shell) -> Exit {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "termicert", &mut script);
    output::print(&String::from_utf8_lossy(&script));
    Ok(0)
}
