//! `termicert infer` on the library of the installed SWI-Prolog, which is read as input only.

use std::path::PathBuf;
use std::process::Command;
use termicert_tests::{has, prolog_files, run, termicert};

fn library() -> Option<PathBuf> {
    let goal = "absolute_file_name(library('lists.pl'), F, [access(read)]), write(F)";
    let lists =
        has("swipl").then(|| run(Command::new("swipl").args(["-g", goal, "-t", "halt"])))?;
    Some(PathBuf::from(&lists.exits(0).stdout).parent()?.into())
}

#[test]
fn nearly_every_file_is_read_and_none_causes_a_panic() {
    let Some(library) = library() else { return };
    let mut files = prolog_files(&library);
    files.retain(|file| file.parent() == Some(&library));
    let infer = |file: &PathBuf| termicert(&["infer", "--timeout=0.1", file.to_str().unwrap()]);
    let read = files.iter().filter(|file| matches!(infer(file).code, Some(0 | 1))).count();
    assert!(files.len() > 100 && read * 10 >= files.len() * 9, "{read} of {}", files.len());
}

#[test]
fn most_exports_of_the_data_structures_get_a_mode() {
    let Some(library) = library() else { return };
    let mut exports = Vec::new();
    for name in ["lists", "pairs", "ordsets", "assoc", "heaps", "ugraphs"] {
        let file = library.join(name).with_extension("pl");
        // The search ends by itself, so the result does not depend on the speed of the machine.
        exports.extend(
            termicert(&["infer", "--json", "--timeout=600", file.to_str().unwrap()]).json(),
        );
    }
    let found = exports.iter().filter(|export| export["modes"][0].is_object()).count();
    assert!(exports.len() > 100 && found * 10 >= exports.len() * 7, "{found} of {}", exports.len());
}
