//! `termicert infer`.

use termicert_tests::Folder;

const MODULE: &str = "\
:- module(m, [app/3, 'count down'/1, spin/0]).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
'count down'(N) :- N > 0, M is N - 1, 'count down'(M).
spin :- spin.
hidden.
";

#[test]
fn its_output_can_be_pasted_into_the_source_and_proved() {
    let folder = Folder::with(&[("m.pl", MODULE)]);
    let inferred = folder.termicert("infer m.pl");
    insta::assert_snapshot!(inferred.exits(0).stdout);
    folder.write("m.pl", format!("{MODULE}{}", inferred.stdout));
    let answers = folder.termicert("prove m.pl --json").exits(0).json();
    assert_eq!(answers.len(), inferred.stdout.matches("%query:").count());
}

#[test]
fn json_is_a_line_for_each_export() {
    let lines = Folder::with(&[("m.pl", MODULE)]).termicert("infer m.pl --json").exits(0).json();
    let names = Vec::from_iter(lines.iter().map(|line| &line["predicate"]));
    assert_eq!(names, ["app/3", "'count down'/1", "spin/0"]);
    let modes = Vec::from_iter(lines[0]["modes"].as_array().unwrap().iter().map(|m| &m["query"]));
    assert_eq!(modes, ["app(list,f,f)", "app(f,f,list)"]);
    assert!(lines[2]["reason"].is_string() && lines[2]["timed_out"] == false);
}

#[test]
fn shared_work_serves_callers_with_other_modes() {
    let callers = (0..8).map(|n| {
        format!("front{n}(L, X) :- app(X, _, L).\nboth{n}(A, B) :- app(A, A, C), app(C, C, B).\n")
    });
    let text =
        String::from_iter(callers) + "app([], L, L).\napp([H|T], L, [H|R]) :- app(T, L, R).\n";
    let folder = Folder::with(&[("m.pl", &text)]);
    let inferred = folder.termicert("infer m.pl --timeout 600");
    for n in 0..8 {
        inferred.exits(0).says(&format!("front{n}(list,f)")).says(&format!("front{n}(f,list)"));
        inferred.says(&format!("both{n}(list,f)"));
    }
    assert_eq!(inferred.stdout.matches("%query:").count(), 3 * 8 + 2);
}

#[test]
fn var_is_offered_for_an_output_and_not_for_an_input() {
    let text = "out(a) :- !.\nout(R) :- out(R).\nin(X) :- ( atom(X) -> in(X) ).\n";
    let inferred = Folder::with(&[("m.pl", text)]).termicert("infer m.pl --timeout 600");
    inferred.exits(0).says("out(var)").says("no mode for in/1");
}

#[test]
fn no_mode_is_a_failure_and_bad_input_an_error() {
    let folder = Folder::with(&[("spin.pl", "spin :- spin.\n"), ("broken.pl", "p :- .\n")]);
    folder.termicert("infer spin.pl").exits(1).says("no mode for spin/0");
    folder.termicert("infer broken.pl").refuses("broken.pl:1:");
    let stuck = folder.shell("mkfifo stuck.pl; termicert infer stuck.pl --timeout 0.1");
    assert!(stuck.exits(1).stderr.contains("the time ran out"));
}
