//! Every program under `tests/programs` gets the verdict on its `%expect:` line.

use termicert_tests::{Folder, has, program, prolog_files};

/// Proves a folder of cases, and returns it with their certificates, which were checked.
fn prove(name: &str, flags: &str) -> Folder {
    let folder = Folder::copy_of(&program(name));
    let answers = folder.termicert(&format!("prove . --save --json {flags}")).json();
    assert_eq!(answers.len(), prolog_files(&folder.path("")).len());
    let mut wrong = Vec::new();
    for answer in &answers {
        let (file, verdict) = (answer["file"].as_str().unwrap(), answer["verdict"].as_str());
        let text = folder.text(file);
        let expected = text.lines().find_map(|line| line.strip_prefix("%expect:")).expect(file);
        match (expected.trim(), verdict) {
            ("not-YES" | "not-NO", Some("MAYBE")) => {}
            ("YES" | "not-NO", Some(verdict @ "YES"))
            | ("NO" | "not-YES", Some(verdict @ "NO")) => {
                let both = format!("{file} {file}.cert");
                folder.termicert_check(&both).answers(&format!("VERIFIED {verdict}"), 0);
                if has("cvc5") {
                    folder.termicert(&format!("check {both} --cvc5")).exits(0).says("cvc5: unsat");
                }
                folder.assert_round_trip(&format!("{file}.cert"));
            }
            (expected, _) => wrong.push(format!("expected {expected}: {answer}")),
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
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
