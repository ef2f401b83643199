//! The embedded loader and the exporter are each other's test. Outside CI, samples are compared.

mod exporting;

use std::path::{Path, PathBuf};
use std::process::Command;
use termicert_tests::{has, program, prolog_files, run, shared};

fn assert_agreement(files: Vec<PathBuf>, percentage: usize) {
    let step = if std::env::var_os("CI").is_some() { 1 } else { files.len().div_ceil(15) };
    let files = files.into_iter().step_by(step).map(|file| (file.parent().unwrap().into(), file));
    exporting::assert_agreement(Path::new("swipl"), &Vec::from_iter(files), percentage);
}

#[test]
fn they_agree_on_the_test_programs() {
    if has("swipl") {
        let mut files = prolog_files(&program(""));
        // Prolog expands its closure `(:)` to `_:_`. The kernel refuses to call either.
        files.retain(|file| !file.ends_with("closure-makes-no-qualifier.pl"));
        // These shift with `>>`. Beside clpfd, the export cannot vouch for the lambdas of that name.
        let shifting = ["clpfd-bits.pl", "clpfd-shift-keeps-sign.pl"];
        files.retain(|file| !shifting.iter().any(|name| file.ends_with(name)));
        assert_agreement(files, 85);
    }
}

#[test]
fn they_agree_on_the_corpus() {
    if let Some(shared) = shared().filter(|_| has("swipl")) {
        assert_agreement(prolog_files(&shared.join("tpdb")), 70);
    }
}

#[test]
fn they_agree_on_the_installed_library() {
    if has("swipl") {
        let goal = "absolute_file_name(library('lists.pl'), F, [access(read)]), write(F)";
        let lists = run(Command::new("swipl").args(["-g", goal, "-t", "halt"]));
        let library = Path::new(&lists.exits(0).stdout).parent().unwrap();
        let mut files = prolog_files(library);
        files.retain(|file| file.parent() == Some(library) && !file.ends_with("INDEX.pl"));
        assert_agreement(files, 80);
    }
}
