//! The script and the cross-check, against the real solvers and against mocks that misbehave.

use num_bigint::BigInt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;
use termicert_kernel::arithmetic::{Disjunction, Obligation, Sum, Unknown};
use termicert_smtlib::{Cvc5, Failure, cross_check, script};

const AWKWARD: &str = "a\n(assert false)\r(exit) | \\\" \") \0\u{1b} é😀 ;\\";

fn installed(tool: &str) -> bool {
    let found = Command::new(tool).arg("--version").output().is_ok();
    assert!(found || std::env::var_os("CI").is_none(), "{tool} is missing");
    if !found {
        eprintln!("left out: {tool} is not installed");
    }
    found
}

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn obligation(name: &str, hypotheses: Vec<Disjunction>) -> Obligation {
    Obligation { name: name.into(), hypotheses: hypotheses.into_iter().map(Arc::new).collect() }
}

/// True of an odd unknown, and false of an even one.
fn never_negative(unknown: u32) -> Obligation {
    obligation("sign", vec![vec![vec![Sum::default().exceeds(&Sum::unknown(Unknown(unknown)))]]])
}

fn truths() -> Vec<Obligation> {
    let multiple = Sum::default().plus(&-BigInt::from(10).pow(60), &Sum::unknown(Unknown(0)));
    let cases = [1, -7].map(|n| vec![multiple.equals(&Sum::constant(n)); 2]).to_vec();
    let trivial = vec![vec![], vec![Sum::default().equals(&Sum::default())]];
    vec![obligation(AWKWARD, vec![vec![]]), never_negative(1), obligation("", vec![trivial, cases])]
}

#[test]
fn scripts_run_in_both_solvers() {
    for (tool, option) in [("cvc5", "--incremental"), ("z3", "-smt2")] {
        if !installed(tool) {
            continue;
        }
        let run = |obligations: &[Obligation]| {
            std::fs::write(scratch("script.smt2"), script(AWKWARD, obligations)).unwrap();
            Command::new(tool).arg(option).arg(scratch("script.smt2")).output().unwrap()
        };
        for obligations in [vec![], truths()] {
            let output = run(&obligations);
            assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
            let text = String::from_utf8(output.stdout).unwrap();
            let lines: Vec<_> = text.lines().collect();
            assert_eq!(lines.len(), 2 * obligations.len(), "{text}");
            assert!(lines.chunks(2).all(|two| two[0].contains("obligation") && two[1] == "unsat"));
        }
        assert!(!run(&[never_negative(0)]).status.success());
    }
}

#[test]
fn cvc5_confirms_only_what_is_true() {
    if installed("cvc5") {
        assert_eq!(cross_check(&[], &Cvc5::default()), Ok(0));
        assert_eq!(cross_check(&truths(), &Cvc5::default()), Ok(3));
        for wrong in [never_negative(0), obligation("empty", vec![vec![vec![]]])] {
            let expected = Err(Failure::Sat(wrong.name.clone()));
            assert_eq!(cross_check(&[truths(), vec![wrong]].concat(), &Cvc5::default()), expected);
        }
    }
}

#[test]
fn a_missing_solver_never_passes() {
    for path in ["no such solver", env!("CARGO_MANIFEST_DIR"), "./Cargo.toml"] {
        let solver = Cvc5 { path: path.into(), ..Cvc5::default() };
        assert_eq!(cross_check(&[], &solver), Err(Failure::Missing(path.into())));
    }
}

/// Runs a mock, which notes the ids of its processes, and sees that none is left running.
fn mock(name: &str, seconds: u64, body: &str, obligation: Obligation) -> Failure {
    let path = scratch(&format!("mock solver {name}"));
    // A shell writes it: a file that this process has open for writing may refuse to be run.
    let text = format!("#!/bin/sh\necho $$ > \"$0.ids\"\n{body}\n");
    let write = r#"printf %s "$1" > "$0" && chmod +x "$0""#;
    assert!(
        Command::new("sh").args(["-c", write]).arg(&path).arg(text).status().unwrap().success()
    );
    let solver = Cvc5 { path: path.clone(), time_limit: Duration::from_secs(seconds) };
    let failure = cross_check(&[obligation], &solver).unwrap_err();
    for id in std::fs::read_to_string(path.with_extension("ids")).unwrap().lines() {
        // A process that was killed may take a moment to go.
        let gone = |turn| {
            std::thread::sleep(Duration::from_millis(turn));
            std::fs::read(format!("/proc/{id}/cmdline")).unwrap_or_default().is_empty()
        };
        assert!((0..100).any(gone), "{name} left {id} running");
    }
    assert!(failure.to_string().contains("sign"));
    failure
}

#[test]
fn each_misbehaviour_is_reported_as_what_it_is() {
    let run = |name, action: &str| {
        let body = format!("while read -r l; do [ \"$l\" = '(check-sat)' ] && {action}; done");
        mock(name, 60, &body, never_negative(1))
    };
    assert_eq!(run("unknown", "echo unknown"), Failure::Unknown("sign".into()));
    assert!(matches!(run("dies", "kill -KILL $$"), Failure::Crash(..)));
    assert!(matches!(run("babbles", "echo unsatisfied"), Failure::Crash(..)));
    assert!(matches!(mock("exits", 60, "exit 0", never_negative(1)), Failure::Crash(..)));
}

#[test]
fn a_solver_that_hangs_is_stopped() {
    let body = "sleep 600 & echo $! >> \"$0.ids\"; wait";
    assert!(matches!(mock("hangs", 2, body, never_negative(1)), Failure::Timeout(..)));
    let fills_the_pipe = obligation("sign", vec![vec![]; 50_000]);
    assert!(matches!(mock("deaf", 2, body, fills_the_pipe), Failure::Timeout(..)));
}
