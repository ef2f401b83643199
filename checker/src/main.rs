//! `termicert-check`: the trusted checker as a program of its own.

use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::{ExitCode, exit};
use termicert_checker::{Pattern, archive};
use termicert_prolog::on_large_stack;

const HELP: &str = "\
Checks TermiCert's termination certificates against their Prolog source

Usage: termicert-check FILE CERT [--query PATTERN]
       termicert-check PATH...   [--query PATTERN]

The second form checks files and folders against the FILE.cert beside each source.

Options:
  -q, --query PATTERN  The query to check, instead of the %query: lines
  -h, --help           Print help
  -V, --version        Print version

Examples:
  termicert-check gcd.pl gcd.cert --query 'gcd(int,int,f)'
  termicert-check src/

Exit code: 0 if all is VERIFIED, 1 if something is REJECTED, 2 if input cannot be read.
";

fn main() -> ExitCode {
    ExitCode::from(on_large_stack(run).unwrap_or_else(|why| fail(&why)))
}

fn run() -> Result<u8, String> {
    let (mut paths, mut query) = (Vec::new(), None::<Pattern>);
    let mut args = std::env::args_os().skip(1);
    while let Some(arg) = args.next() {
        let word = arg.to_string_lossy();
        let pattern = match &*word {
            "-h" | "--help" => finish(HELP),
            "-V" | "--version" => finish(&format!("termicert-check {VERSION}\n")),
            "-q" | "--query" => args.next().ok_or("--query needs a pattern, such as 'p(g,f)'")?,
            "--" => break,
            _ if word.starts_with("--query=") => word["--query=".len()..].into(),
            _ if word.starts_with('-') => Err(format!("unknown option {word}; try --help"))?,
            _ => {
                paths.push(PathBuf::from(arg));
                continue;
            }
        };
        if query.replace(pattern.to_string_lossy().parse()?).is_some() {
            return Err("--query may be given only once".into());
        }
    }
    paths.extend(args.map(PathBuf::from));
    if paths.is_empty() {
        return Err(format!("no file was given\n\n{}", HELP.trim_end()));
    }
    archive::run(&paths, query.as_ref(), &|_| Ok(String::new()), &mut print)
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// After a closed pipe the checking goes on, so that the exit code is still the verdict.
fn print(text: &str) {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => fail(&format!("stdout: {error}")),
        _ => {}
    }
}

fn finish(text: &str) -> ! {
    print(text);
    exit(0)
}

fn fail(why: &str) -> ! {
    let _ = writeln!(std::io::stderr(), "error: {why}");
    exit(2)
}
