//! The projects of `projects.txt` loop in SWI-Prolog, and tempt the loader and the exporter.

mod exporting;

use exporting::projects;
use termicert_tests::{Folder, has};

#[test]
fn projects_that_loop_never_get_yes() {
    let has_swipl = has("swipl");
    for (title, files) in projects() {
        let (folder, main) = (Folder::with(&files), files[0].0);
        let answer = folder.termicert(&format!("prove {main} --query p --timeout 2 --no-lesson"));
        assert!(matches!(answer.first_line(), "MAYBE" | "NO"), "{title}\n{answer}");
        if has_swipl {
            let goal = "call_with_inference_limit((p, fail ; true), 100000, R), print(R)";
            let run = folder.shell(&format!("swipl -g '{goal}' -t halt {main}"));
            assert!(run.stdout.contains("inference_limit_exceeded"), "{title}\n{run}");
        }
    }
}

#[test]
fn nor_do_they_when_prolog_loads_them() {
    if !has("swipl") {
        return;
    }
    let mut refuted = 0;
    for (title, files) in projects() {
        let flags = "--query p --swipl --closed-world --timeout 30 --no-lesson";
        let answer = Folder::with(&files).termicert(&format!("prove {} {flags}", files[0].0));
        let is_refused = answer.stderr.contains("reported errors while loading");
        assert!(is_refused || matches!(answer.first_line(), "MAYBE" | "NO"), "{title}\n{answer}");
        refuted += usize::from(answer.first_line() == "NO");
    }
    // The export is no mere refusal: it shows the loops that the loader cannot see.
    assert!(refuted >= 25, "only {refuted} got NO");
}

#[test]
fn the_loader_agrees_with_the_exporter_on_them() {
    if has("swipl") {
        let step = if std::env::var_os("CI").is_some() { 1 } else { 7 };
        let folders =
            Vec::from_iter(projects().step_by(step).map(|(_, it)| (Folder::with(&it), it[0].0)));
        let files = folders.iter().map(|(folder, main)| (folder.path(""), folder.path(main)));
        exporting::assert_agreement("swipl".as_ref(), &Vec::from_iter(files), 60);
    }
}
