//! `termicert check`, and the checking that other commands start with.

use super::{Exit, job, output};
use std::path::PathBuf;
use std::time::Duration;
use termicert::format2::Certified;
use termicert::{Pattern, Program, Verified};
use termicert_checker::archive;
use termicert_smtlib::{Cvc5, cross_check};

const MORE: &str = "\
Examples:
  termicert check gcd.pl gcd.cert
  termicert check gcd.pl gcd.cert --query 'gcd(int,int,f)' --cvc5
  termicert check src/

Exit code: 0 if all is VERIFIED, 1 if something is REJECTED, 2 if input cannot be read.";

#[derive(clap::Args)]
#[command(after_help = MORE)]
#[command(override_usage = "termicert check [OPTIONS] <FILE> <CERT>\n       \
                            termicert check [OPTIONS] <PATH>...")]
pub struct Args {
    /// A source and its certificate; or files and folders, with FILE.cert beside each source
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The query to check, instead of the %query: lines
    #[arg(short, long, value_name = "PATTERN")]
    query: Option<Pattern>,
    /// After the exact check, have cvc5 confirm every obligation
    #[arg(long)]
    cvc5: bool,
    /// The cvc5 to run, instead of the one on PATH; implies --cvc5
    #[arg(long, value_name = "PATH")]
    cvc5_path: Option<PathBuf>,
    /// The seconds that cvc5 has for each obligation; implies --cvc5 [default: 10]
    #[arg(long, value_name = "SECS", value_parser = job::seconds)]
    cvc5_timeout: Option<Duration>,
}

pub fn run(args: &Args) -> Exit {
    let default = Cvc5::default();
    let solver = Cvc5 {
        path: args.cvc5_path.clone().unwrap_or(default.path),
        time_limit: args.cvc5_timeout.unwrap_or(default.time_limit),
    };
    let second_opinion = |verified: &Verified| {
        if !args.cvc5 && args.cvc5_path.is_none() && args.cvc5_timeout.is_none() {
            return Ok(String::new());
        }
        match cross_check(verified.obligations(), &solver) {
            Ok(count) => Ok(format!("cvc5: unsat for {count} of {count} obligations\n")),
            Err(why) => Err(format!("{}: the exact check passed, but {why}", verified.pattern())),
        }
    };
    archive::run(&args.paths, args.query.as_ref(), &second_opinion, &mut |text| {
        let (first, rest) = text.split_at(text.trim_start().find('\n').unwrap_or(0));
        output::print(&(output::verdict(first) + rest));
    })
}

/// The arguments that name a stored proof.
#[derive(clap::Args)]
pub struct Proof {
    /// The Prolog source
    pub file: PathBuf,
    /// Its certificate [default: FILE.cert]
    pub cert: Option<PathBuf>,
    /// The query, instead of the %query: lines
    #[arg(short, long, value_name = "PATTERN")]
    query: Option<Pattern>,
}

impl Proof {
    /// Gives `then` the checked proofs, of which there is at least one; or reports a rejection.
    pub fn checked(&self, then: impl FnOnce(&Program, Vec<Certified>) -> Exit) -> Exit {
        let program = Program::load(&self.file).map_err(|error| error.to_string())?;
        let found =
            archive::findings(&program, &self.file, self.cert.as_deref(), self.query.as_ref())?;
        let certified = |(certificate, verified)| Certified::new(certificate, verified);
        match found.into_iter().map(|one| one.map(certified)).collect::<Result<Vec<_>, _>>() {
            Ok(proofs) if proofs.is_empty() => {
                Err(format!("{}: there is no such file", archive::beside(&self.file).display()))
            }
            Ok(proofs) => then(&program, proofs),
            Err(why) => {
                output::print(&format!("{}\n{why}\n", output::verdict("REJECTED")));
                Ok(1)
            }
        }
    }
}
