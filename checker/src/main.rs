//! `termicert-check`: the trusted checker as a program of its own.

use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::{ExitCode, exit};
use termicert_checker::Pattern;
use termicert_checker::archive::{self, Demand, Input};
use termicert_prolog::{EXPORTER, on_large_stack};

const HELP: &str = "\
Checks TermiCert's termination certificates against their Prolog source

Usage: termicert-check [OPTIONS] FILE CERT
       termicert-check [OPTIONS] PATH...
       termicert-check [OPTIONS] --image IMAGE CERT

The second form checks files and folders against the FILE.cert beside each source.

Options:
  -q, --query PATTERN      The query to check, instead of the %query: lines
  -g, --goal GOAL          One very goal, instead of a pattern
      --assume HYPOTHESIS  Grant a hypothesis, as an %assume: line does
      --strict             Accept only verdicts that assume nothing of numbers, the occurs check
                           or a hypothesis
      --require VERDICT    Accept only this verdict: yes or no
      --image IMAGE        Check against an image that you have made, instead of a source
      --exporter           Print the Prolog program that makes an image with SWI-Prolog
  -h, --help               Print help
  -V, --version            Print version

Examples:
  termicert-check gcd.pl gcd.cert --query 'gcd(int,int,f)'
  termicert-check src/ --require yes
  termicert-check --exporter > exporter.pl
  swipl exporter.pl -- gcd.pl gcd.image
  termicert-check --image gcd.image gcd.cert

Exit code: 0 if all is VERIFIED, 1 if something is REJECTED, 2 if input cannot be read.
";

fn main() -> ExitCode {
    ExitCode::from(on_large_stack(run).unwrap_or_else(|why| fail(&why)))
}

fn run() -> Result<u8, String> {
    let (mut paths, mut demand) = (Vec::new(), Demand::default());
    let mut args = std::env::args_os().skip(1);
    while let Some(arg) = args.next() {
        let word = arg.to_string_lossy();
        let (option, mut attached) = match word.split_once('=') {
            Some((option, value)) if option.starts_with("--") => (option, Some(value.into())),
            _ => (&*word, None),
        };
        let mut value = |what: &str| -> Result<OsString, String> {
            attached.take().or_else(|| args.next()).ok_or(format!("{option} needs {what}"))
        };
        match option {
            "-h" | "--help" => finish(HELP),
            "-V" | "--version" => finish(&format!("termicert-check {VERSION}\n")),
            "--exporter" => finish(EXPORTER),
            "-q" | "--query" | "-g" | "--goal" if demand.query.is_some() => {
                return Err("--query may be given only once, and not beside --goal".into());
            }
            "-q" | "--query" => {
                let text = value("a pattern, such as 'p(g,f)'")?;
                demand.query = Some(text.to_string_lossy().parse()?)
            }
            "-g" | "--goal" => {
                let text = value("a goal, such as 'anc(ann,X)'")?;
                demand.query = Some(Pattern::of_goal(&text.to_string_lossy())?)
            }
            "--assume" => {
                let text = value("a hypothesis, such as 'hash(g,f)'")?;
                demand.hypotheses.push(text.to_string_lossy().parse()?)
            }
            "--strict" => demand.strict = true,
            "--require" => {
                demand.require = Some(archive::verdict(&value("yes or no")?.to_string_lossy())?)
            }
            "--image" => {
                demand.input = Input::Image;
                paths.insert(0, value("the file of an image")?.into())
            }
            "--swipl" | "--swipl-path" => {
                return Err("this program starts no process: use --image, or `termicert check \
                            --swipl`; see --help"
                    .into());
            }
            "--" => break,
            _ if word.starts_with('-') => Err(format!("unknown option {word}; try --help"))?,
            _ => paths.push(PathBuf::from(&arg)),
        }
        if attached.is_some() {
            return Err(format!("{option} takes no value"));
        }
    }
    paths.extend(args.map(PathBuf::from));
    if paths.is_empty() {
        return Err(format!("no file was given\n\n{}", HELP.trim_end()));
    }
    archive::run(&paths, &demand, &|_| Ok(String::new()), &mut print)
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
