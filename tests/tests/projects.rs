//! The projects of `projects.txt` loop in SWI-Prolog, and tempt the loader's rules.

use termicert_tests::{Folder, has};

#[test]
fn projects_that_loop_never_get_yes() {
    let has_swipl = has("swipl");
    for project in include_str!("projects.txt").split("\n=== ").skip(1) {
        let files = project.split("\n--- ").skip(1).map(|file| file.split_once('\n').unwrap());
        let files = Vec::from_iter(files);
        let (folder, main) = (Folder::with(&files), files[0].0);
        let answer = folder.termicert(&format!("prove {main} --query p --timeout 2"));
        assert!(matches!(answer.first_line(), "MAYBE" | "NO"), "{project}\n{answer}");
        if has_swipl {
            let goal = "call_with_inference_limit((p, fail ; true), 100000, R), print(R)";
            let run = folder.shell(&format!("swipl -g '{goal}' -t halt {main}"));
            assert!(run.stdout.contains("inference_limit_exceeded"), "{project}\n{run}");
        }
    }
}
