//! `termicert check`, and the checking that other commands start with.

use super::load::{Asked, Loading};
use super::{Exit, job, output};
use std::path::{Path, PathBuf};
use std::time::Duration;
use termicert::format2::Certified;
use termicert::{Pattern, Program, Verdict, Verified};
use termicert_checker::archive::{self, Checked, Demand, Input};
use termicert_smtlib::{Cvc5, cross_check};

const MORE: &str = "\
Examples:
  termicert check gcd.pl gcd.cert
  termicert check gcd.pl gcd.cert --query 'gcd(int,int,f)' --cvc5
  termicert check src/ --require yes
  termicert check src/ --swipl

With --swipl, a certificate that was made without it passes only if SWI-Prolog loads the clauses
and the names that its proof reads.

Exit code: 0 if all is VERIFIED, 1 if something is REJECTED, 2 if input cannot be read.";

#[derive(clap::Args)]
#[command(after_help = MORE)]
#[command(override_usage = "termicert check [OPTIONS] <FILE> <CERT>\n       \
                            termicert check [OPTIONS] <PATH>...\n       \
                            termicert check [OPTIONS] --image <IMAGE> <CERT>")]
pub struct Args {
    /// A source and its certificate; or files and folders, with FILE.cert beside each source
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    asked: Asked,
    /// Accept only verdicts that assume nothing of numbers, the occurs check or a hypothesis
    #[arg(long)]
    strict: bool,
    /// Accept only this verdict: yes or no
    #[arg(long, value_name = "VERDICT", value_parser = archive::verdict)]
    require: Option<Verdict>,
    /// Check against an image that you have made, instead of a source
    #[arg(long, conflicts_with_all = ["swipl", "swipl_path"])]
    image: Option<PathBuf>,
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
    let mut print = |text: &str| {
        let (first, rest) = text.split_at(text.trim_start().find('\n').unwrap_or(0));
        output::print(&(output::verdict(first) + rest));
    };
    with_demand(&args.asked, |demand| {
        let mut demand = Demand { strict: args.strict, require: args.require, ..demand };
        if args.image.is_some() {
            demand.input = Input::Image;
        }
        let paths = Vec::from_iter(args.image.iter().chain(&args.paths).cloned());
        archive::run(&paths, &demand, &second_opinion, &mut print)
    })
}

fn with_demand(asked: &Asked, then: impl FnOnce(Demand) -> Exit) -> Exit {
    let export = |file: &Path, queries: &[Pattern]| {
        Loading { queries: queries.to_vec(), ..asked.loading.clone() }.export(file, asked.timeout)
    };
    let input = if asked.loading.uses_swipl() { Input::Swipl(&export) } else { Input::Source };
    let (query, hypotheses) = (asked.pattern(), asked.loading.assume.clone());
    then(Demand { query, hypotheses, input, ..Demand::default() })
}

/// The arguments that name a stored proof.
#[derive(clap::Args)]
pub struct Proof {
    /// The Prolog source
    pub file: PathBuf,
    /// Its certificate [default: FILE.cert]
    pub cert: Option<PathBuf>,
    #[command(flatten)]
    asked: Asked,
}

impl Proof {
    /// Gives `then` the checked proofs, of which there is at least one, each with the program that
    /// it is about; or reports a rejection.
    pub fn checked(&self, then: impl FnOnce(Vec<(Program, Certified)>) -> Exit) -> Exit {
        with_demand(&self.asked, |demand| {
            let found = archive::findings(&self.file, self.cert.as_deref(), &demand, false)?;
            let certified = |it: Checked| (it.program, Certified::new(it.certificate, it.verified));
            match found.into_iter().map(|one| one.map(certified)).collect::<Result<Vec<_>, _>>() {
                Ok(proofs) if proofs.is_empty() => {
                    Err(format!("{}: there is no such file", archive::beside(&self.file).display()))
                }
                Ok(proofs) => then(proofs),
                Err(why) => {
                    output::print(&format!("{}\n{why}\n", output::verdict("REJECTED")));
                    Ok(1)
                }
            }
        })
    }
}
