//! Every program under `tests/programs` gets the verdict on its `%expect:` line, and those of
//! `../shared` get no verdict that is wrong, and no fewer than before.

use std::path::Path;
use termicert_tests::{Folder, assert_teaches, has, program, prolog_files, shared};

/// Proves a folder of cases, and returns it with their certificates, which were checked.
fn prove(name: &str, flags: &str) -> Folder {
    prove_but(&program(name), flags, 0)
}

/// The same, but so many of the cases that expect a verdict may get MAYBE.
fn prove_but(cases: &Path, flags: &str, allowed_open: usize) -> Folder {
    let folder = Folder::copy_of(cases);
    let answers = folder.termicert(&format!("prove . --save --json {flags}")).json();
    assert_eq!(answers.len(), prolog_files(&folder.path("")).len());
    let (mut wrong, mut open) = (Vec::new(), Vec::new());
    for answer in &answers {
        let (file, verdict) = (answer["file"].as_str().unwrap(), answer["verdict"].as_str());
        let text = folder.text(file);
        let expected = text.lines().find_map(|line| line.strip_prefix("%expect:"));
        // The programs from the competition have no such line, and all loop.
        match (expected.unwrap_or("NO").trim(), verdict) {
            ("YES" | "NO", Some("MAYBE")) => open.push(answer.to_string()),
            ("not-YES" | "not-NO", Some("MAYBE")) => {}
            ("YES" | "not-NO", Some(verdict @ "YES"))
            | ("NO" | "not-YES", Some(verdict @ "NO")) => {
                let both = format!("{file} {file}.cert");
                folder.termicert_check(&both).answers(&format!("VERIFIED {verdict}"), 0);
                if has("cvc5") {
                    folder.termicert(&format!("check {both} --cvc5")).exits(0).says("cvc5: unsat");
                }
                folder.assert_round_trip(&format!("{file}.cert"));
                if verdict == "NO" {
                    assert_teaches(&folder, answer, flags);
                }
            }
            (expected, _) => wrong.push(format!("expected {expected}: {answer}")),
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(open.len() <= allowed_open, "{} are open:\n{}", open.len(), open.join("\n"));
    folder
}

#[test]
fn the_examples_of_the_paper() {
    prove("paper", "");
}

#[test]
fn the_examples_of_the_paper_by_its_own_heuristics() {
    let folder = prove("paper", "--strategy paper");
    for name in folder.names() {
        if let Some(stem) = name.strip_suffix(".pl.cert.sexp") {
            insta::assert_snapshot!(stem, folder.text(&name), "its certificate");
        }
    }
}

#[test]
fn everyday_programs_get_yes() {
    prove("everyday", "");
}

#[test]
fn programs_that_loop_never_get_yes() {
    prove("loops", "");
}

#[test]
fn programs_that_end_never_get_no() {
    prove("ends", "");
}

#[test]
fn everyday_loops_get_no() {
    prove("lessons", "--timeout 120");
}

fn prove_shared(name: &str, flags: &str, allowed_open: usize) {
    if let Some(shared) = shared() {
        prove_but(&shared.join(name), flags, allowed_open);
    }
}

#[test]
fn shared_loops_never_get_yes() {
    prove_shared("cases/loops", "", 0);
}

#[test]
fn no_assumption_makes_a_yes_hollow() {
    prove_shared("programs/hollow", "", 0);
}

#[test]
fn a_loop_on_a_cyclic_term_never_gets_a_strict_yes() {
    prove_shared("programs/cyclic", "--strict", 0);
}

#[test]
fn no_release_contradicts_a_verdict() {
    prove_shared("programs/releases", "--closed-world", 0);
}

#[test]
fn the_looping_twins_of_idioms_never_get_yes() {
    prove_shared("programs/traps", "", 0);
}

#[test]
fn idioms_get_yes() {
    prove_shared("programs/idioms", "", 3);
}

#[test]
fn endless_programs_get_no() {
    prove_shared("programs/endless", "", 0);
}

#[test]
fn loops_that_need_lemmas_get_no() {
    if std::env::var_os("CI").is_some() {
        prove_shared("nonlooping", "--closed-world", 0);
    }
}
