//! `termicert infer`.

use super::{Exit, job, output, prove::json_error};
use serde_json::json;
use std::path::{Path, PathBuf};
use std::time::Instant;
use termicert::format2::Inferred;
use termicert_kernel::Term;

const MORE: &str = "\
Examples:
  termicert infer lists.pl
  termicert infer lists.pl --json --timeout 60

The output is %query: lines and comments, ready to paste into the source.

Exit code: 0 if a mode was found, 1 if none was, 2 for bad input.";

#[derive(clap::Args, Clone)]
#[command(after_help = MORE)]
pub struct Args {
    /// A Prolog file; of a module, only the exports are tried
    file: PathBuf,
    /// Print one line of JSON for each predicate
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    search: job::Search,
}

/// Loads a file and infers its modes, both within the timeout; `None` if it overran.
pub fn inferred(file: &Path, search: &job::Search) -> Result<Option<Vec<Inferred>>, String> {
    let (file, search, start) = (file.to_owned(), search.clone(), Instant::now());
    let told = job::watch(search.timeout, move |tell| {
        let program = search.loading.program(&file, search.timeout)?;
        // What was found is certified and the rest freed after the search stops, before the watchdog.
        let left = search.timeout.saturating_sub(start.elapsed());
        tell(termicert::format2::infer(&program, &search.options(left - left / 10)).predicates);
        Ok(())
    });
    Ok(told?.pop())
}

pub fn run(args: &Args) -> Exit {
    let (owned, start) = (args.clone(), Instant::now());
    let told = job::watch(args.search.timeout, move |tell| {
        let program = owned.search.loading.program(&owned.file, owned.search.timeout)?;
        program.warnings().iter().for_each(|warning| output::warning(warning));
        // What was found is certified and the rest freed after the search stops, before the watchdog.
        let left = owned.search.timeout.saturating_sub(start.elapsed());
        let search = left - left / 10;
        tell(termicert::format2::infer(&program, &owned.search.options(search)).predicates);
        std::mem::forget(program);
        Ok(())
    });
    let told = told.inspect_err(|why| {
        if args.json {
            output::print(&json_error(&args.file, why));
        }
    });
    let Some(predicates) = told?.pop() else {
        let (file, why) = (args.file.display(), job::TIME_RAN_OUT);
        output::warning(&format!("{file}: {why}; try a larger --timeout"));
        return Ok(1);
    };
    output::print(&match args.json {
        true => String::from_iter(predicates.iter().map(|one| json_line(&args.file, one))),
        false => text(&predicates),
    });
    let code = u8::from(predicates.iter().all(|predicate| predicate.proofs.is_empty()));
    std::mem::forget(predicates);
    Ok(code)
}

pub fn indicator(predicate: &Inferred) -> String {
    format!("{}/{}", Term::Atom(predicate.name.as_str().into()), predicate.arity)
}

/// Assumptions that every proof makes are printed once, at the end.
fn text(predicates: &[Inferred]) -> String {
    let proofs = || predicates.iter().flat_map(|one| &one.proofs).map(|proof| &proof.verified);
    let mut common = proofs().next().map_or(Vec::new(), |first| first.assumptions().to_vec());
    common.retain(|assumption| proofs().all(|proof| proof.assumptions().contains(assumption)));
    let mut others = Vec::new();
    let mut text = String::new();
    for predicate in predicates {
        for proof in &predicate.proofs {
            text += &format!("%query: {}.", proof.verified.pattern());
            let mut notes = String::new();
            for assumption in proof.verified.assumptions().iter().filter(|a| !common.contains(a)) {
                let at =
                    others.iter().position(|other| *other == assumption).unwrap_or_else(|| {
                        others.push(assumption);
                        others.len() - 1
                    });
                notes += &format!(" [{}]", at + 1);
            }
            text += &if notes.is_empty() { "\n".into() } else { format!("  %{notes}\n") };
        }
        let name = indicator(predicate);
        if let Some(reason) = &predicate.reason {
            text +=
                &format!("% no mode for {name}: {}\n", reason.to_string().replace('\n', "\n% "));
        } else if predicate.timed_out {
            text += &format!("% {name} may have more modes: {}\n", job::TIME_RAN_OUT);
        }
    }
    let found = predicates.iter().filter(|predicate| !predicate.proofs.is_empty()).count();
    text +=
        &format!("\n% Predicates with a mode that terminates: {found} of {}\n", predicates.len());
    text.extend(common.iter().map(|assumption| format!("% assuming: {assumption}\n")));
    text.extend(
        (1..).zip(others).map(|(n, assumption)| format!("% [{n}] assuming: {assumption}\n")),
    );
    text
}

fn json_line(file: &Path, predicate: &Inferred) -> String {
    let modes = predicate.proofs.iter().map(|proof| &proof.verified).map(
        |proof| json!({ "query": proof.pattern().to_string(), "assumptions": proof.assumptions() }),
    );
    let mut object = json!({
        "file": file.to_string_lossy(),
        "predicate": indicator(predicate),
        "modes": Vec::from_iter(modes),
        "timed_out": predicate.timed_out,
    });
    if let Some(reason) = &predicate.reason {
        object["reason"] = reason.to_string().into();
    }
    format!("{object}\n")
}
