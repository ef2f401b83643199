//! The projects of `loading.txt` do in SWI-Prolog what they say, and get no verdict against it.

use termicert_tests::{Folder, has, leave_out};

/// The command that starts a release.
fn prolog(release: &str) -> Option<String> {
    if release == "9" {
        return has("swipl").then(|| "swipl".into());
    }
    std::env::var("TERMICERT_SWIPL_10").inspect_err(|_| leave_out("TERMICERT_SWIPL_10")).ok()
}

#[test]
fn no_verdict_contradicts_a_release() {
    for project in include_str!("loading.txt").split("\n=== ").skip(1) {
        let files = project.split("\n--- ").skip(1).map(|file| file.split_once('\n').unwrap());
        let files = Vec::from_iter(files);
        let (folder, main) = (Folder::with(&files), files[0].0);
        let (behaviour, releases) = project.split_once(':').unwrap().0.split_once(" in ").unwrap();
        let loops = behaviour == "loops";
        let answer =
            folder.termicert(&format!("prove {main} --query p --closed-world --timeout 2"));
        let allowed = ["MAYBE", if loops { "NO" } else { "YES" }];
        assert!(allowed.contains(&answer.first_line()), "{project}\n{answer}");
        // Release 10 takes a second to start, so outside CI it runs only what is its own.
        let count = if std::env::var_os("CI").is_some() { 2 } else { 1 };
        for prolog in releases.split(' ').take(count).filter_map(prolog) {
            let query = "(catch(p, error(_, _), true), fail ; true)";
            let goal = format!("call_with_inference_limit({query}, 100000, R), print(result(R))");
            let run = folder.shell(&format!("{prolog} -g '{goal}' -t halt {main}"));
            let ran_out = run.says("result(").stdout.contains("inference_limit_exceeded");
            assert_eq!(ran_out, loops, "{prolog}: {project}\n{run}");
        }
    }
}
