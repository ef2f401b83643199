//! What must hold of every NO that `prove --json` prints.

use crate::{Folder, has, run};
use serde_json::Value;
use std::process::Command;

/// Asks for all answers of `WITNESS`, and prints whether it was still running at a limit. The
/// limit on time is for numbers and terms that grow faster than inferences are counted.
const TRIAL: &str = "catch(call_with_time_limit(20, call_with_inference_limit((WITNESS, fail ; true), \
    20000, Result)), Error, true), \
    (   ( Result == inference_limit_exceeded ; Error == time_limit_exceeded \
        ; subsumes_term(error(resource_error(_), _), Error) ) \
    ->  writeln('\\nstill running') ; print(ended(Error)), nl )";

/// 9.0.4 may wait for ever if it halts just after an alarm was removed.
const END: &str = "flush_output, current_prolog_flag(pid, Own), process_kill(Own, kill)";

/// Asserts that SWI-Prolog is still running the witness of `answer` at a limit, in `file`.
#[track_caller]
fn assert_runs_on(folder: &Folder, file: &str, answer: &Value) {
    let witness = answer["witness"].as_str().unwrap();
    let has_check = answer["conditions"].as_array().unwrap().contains(&"occurs check".into());
    let trial = TRIAL.replace("WITNESS", &format!("({witness})"));
    run(Command::new("swipl")
        .args(["-q", "-f", "none", "--stack-limit=64m", "-g", &format!("consult('{file}')")])
        .args(["-g", "use_module(library(time))"])
        .args(["-g", &format!("set_prolog_flag(occurs_check, {has_check})")])
        .args(["-g", &trial, "-g", END, "-t", "halt"])
        .current_dir(folder.path("")))
    .says("\nstill running\n");
}

/// Asserts that a NO has a slice, that its witness runs on in the program and in the slice, and
/// that each repair gets YES. `flags` are those that it was proved with.
#[track_caller]
pub fn assert_teaches(folder: &Folder, answer: &Value, flags: &str) {
    let slice = answer["slice"].as_str().unwrap_or_else(|| panic!("no slice: {answer}"));
    let scratch = Folder::with(&[("slice.pl", slice)]);
    if has("swipl") {
        assert_runs_on(folder, answer["file"].as_str().unwrap(), answer);
        assert_runs_on(&scratch, "slice.pl", answer);
    }
    for repair in answer["repairs"].as_array().unwrap() {
        let [changed] = &repair["files"].as_array().unwrap()[..] else { continue };
        if changed["file"] == answer["file"] {
            scratch.write("repaired.pl", changed["text"].as_str().unwrap());
            let query = answer["query"].as_str().unwrap();
            let args = ["prove", "repaired.pl", "--timeout=120", "--query", query];
            let shared =
                flags.split_whitespace().filter(|it| ["--strict", "--closed-world"].contains(it));
            let args = Vec::from_iter(args.into_iter().chain(shared));
            scratch.termicert_with(&args).answers("YES", 0);
        }
    }
}
