//! `termicert termcomp`: the interface of the Termination Competition.

use super::job::{self, Methods, Request, Search};
use super::{Exit, output, prove};
use std::path::PathBuf;
use std::time::Duration;
use termicert_certs::Encoding;
use termicert_certs::format2::encode;

const MORE: &str = "\
Example:
  termicert termcomp --timeout=60 --category=Logic_Programming ackermann.pl

It assumes a closed world, answers MAYBE for what it cannot read, writes no file, and exits 0.";

#[derive(clap::Args)]
#[command(after_help = MORE)]
pub struct Args {
    /// Print the name of the solver
    #[arg(long)]
    name: bool,
    /// Answer before this many seconds have passed
    #[arg(long, value_name = "SECS", default_value = "60", value_parser = job::seconds)]
    timeout: Duration,
    /// Logic_Programming, Logic_Programming_with_Cut or Prolog; all are read as Prolog
    #[arg(long)]
    category: Option<String>,
    /// A Prolog program with a %query: line
    #[arg(required_unless_present = "name")]
    file: Option<PathBuf>,
}

pub fn run(args: &Args) -> Exit {
    let Some(file) = args.file.as_ref().filter(|_| !args.name) else {
        output::print("TermiCert\n");
        return Ok(0);
    };
    // The harness's clock also runs while the container starts and the answer is printed.
    let margin = (args.timeout / 10).clamp(Duration::from_millis(500), Duration::from_secs(3));
    let timeout = args.timeout - margin.min(args.timeout / 2);
    let search = Search {
        timeout,
        closed_world: true,
        strategy: Methods::Full,
        strict: false,
        loading: Default::default(),
    };
    output::print(&match job::prove(file, &Request { query: None, search }) {
        Err(why) => format!("MAYBE\nreason: {why}\n"),
        Ok(report) if report.is_loaded() && report.answers.is_empty() => {
            "MAYBE\nreason: the file has no %query: line\n".into()
        }
        Ok(report) => {
            let mut text = prove::report::text(&report);
            let certified = report.answers.iter().filter_map(job::Answer::certified);
            let certificates = Vec::from_iter(certified.map(|it| it.certificate.clone()));
            if !certificates.is_empty() {
                text += "\ncertificate:\n";
                text += &String::from_utf8_lossy(&encode(&certificates, Encoding::Sexp));
            }
            text
        }
    });
    Ok(0)
}
