//! The command that was probably meant, where a command line is refused.

use clap::error::{ContextKind, ErrorKind};
use std::path::{Path, PathBuf};
use termicert_checker::archive::quoted;

/// A tip for a file in the place of a command, and for a query given to another command.
pub fn instead_of(error: &clap::Error) -> Option<String> {
    let args = std::env::args_os().skip(1).map(|arg| arg.to_string_lossy().into_owned());
    let args = Vec::from_iter(args);
    let line = |command, args: &[String]| {
        let words = Vec::from_iter(args.iter().map(|arg| quoted(arg)));
        format!("try `termicert {command} {}`", words.join(" "))
    };
    let is_query = |flag: &str| matches!(flag, "-q" | "--query" | "-g" | "--goal");
    match error.kind() {
        ErrorKind::InvalidSubcommand if Path::new(args.first()?).exists() => {
            Some(line(if args.iter().any(|it| is_query(it)) { "prove" } else { "lint" }, &args))
        }
        ErrorKind::UnknownArgument if matches!(&**args.first()?, "infer" | "lint") => {
            let flag = error.get(ContextKind::InvalidArg)?.to_string();
            is_query(&flag).then(|| line("prove", &args[1..]))
        }
        _ => None,
    }
}

/// Refuses a lone path that lacks its `.pl`, as Prolog lets one write it.
pub fn check_endings(command: &str, paths: &[PathBuf]) -> Result<(), String> {
    let [path] = paths else { return Ok(()) };
    let whole = format!("{}.pl", path.display());
    if path.exists() || !Path::new(&whole).is_file() {
        return Ok(());
    }
    let meant = format!("termicert {command} {}", quoted(&whole));
    Err(format!("{}: there is no such file; try `{meant}`", path.display()))
}
