//! Loops that need lemmas, text or constraints; their twins that end; and the choice of witnesses.

use std::process::{Command, Stdio};
use std::time::Duration;
use termicert::format2::Certified;
use termicert::{Options, Program, Verdict, explain, prove_only};
use termicert_prolog::Edition;

const HELPERS: &str = "
num(z). num(n(X)) :- num(X).
twice(z, z). twice(n(X), n(n(Y))) :- twice(X, Y).
even(z). even(n(n(X))) :- even(X).
below(z, n(_)). below(n(X), n(Y)) :- below(X, Y).
add(z, Y, Y). add(n(X), Y, Z) :- add(X, n(Y), Z).
cat([], Ys, Ys). cat([X|Xs], Ys, [X|Zs]) :- cat(Xs, Ys, Zs).
size([], z). size([_|Xs], n(N)) :- size(Xs, N).
mirror(e, e). mirror(t(L, R), t(B, A)) :- mirror(L, A), mirror(R, B).
split(N, N, 0). split(N, A, B) :- N > 0, M is N - 1, split(M, A, C), B is C + 1.
link(a, b). link(b, a). link(b, c).
reach(X, X, _). reach(X, Z, D) :- D > 0, link(X, Y), E is D - 1, reach(Y, Z, E).
";

/// (program, pattern, witness).
const LOOPS: [(&str, &str, &str); 13] = [
    ("p(X) :- num(X), p(n(X)).", "p(g)", "p(z)"),
    ("p(X) :- even(X), p(n(n(X))).", "p(g)", "p(z)"),
    ("p(X, Y) :- below(X, Y), add(Y, Y, Z), p(n(X), Z).", "p(g,g)", "p(z,n(z))"),
    ("p(X) :- twice(X, Y), even(Y), p(n(X)).", "p(g)", "p(z)"),
    ("p(L) :- size(L, N), cat(L, [N], M), size(M, n(N)), p(M).", "goal: p([])", "p([])"),
    ("p(T) :- mirror(T, U), p(t(U, e)).", "goal: p(e)", "p(e)"),
    ("p(X) :- ( below(X, X) -> halt ; p(n(X)) ).", "goal: p(z)", "p(z)"),
    ("p(A) :- between(0, inf, N), split(N, A, B), A * B =:= 7.", "p(var)", "p(_)"),
    ("p(D) :- between(1, inf, D), reach(a, d, D).", "p(var)", "p(_)"),
    ("p(L) :- length(L, N), N < 0, !.", "p(var)", "p(_)"),
    (
        "p(L) :- others(L), length(L, 1). others([]). others([X|T]) :- dif(X, a), others(T).",
        "p(var)",
        "p(_)",
    ),
    (
        "p(L) :- length(L, N), odd(L), N > 9. odd([]). odd([X|T]) :- dif(X, a), odd(T).",
        "p(var)",
        "p(_)",
    ),
    ("p(X) :- q(X), p(a(b(X))). q(z). q(a(X)) :- r(X). r(b(X)) :- q(X).", "goal: p(z)", "p(z)"),
];

/// Each ends, later than the search runs it.
const ENDS: [&str; 4] = [
    "p :- q(z, 0). q(X, N) :- num(X), N < 5000, M is N + 1, q(n(X), M).",
    "p :- length(L, N), N > 5000, L = [_|_], !.",
    "p :- between(0, inf, N), split(N, _, B), B > 400, halt.",
    "p :- between(0, inf, N), split(N, _, B), _ is 1 // (400 - B).",
];

fn program(text: &str) -> Program {
    Program::from_text("test.pl", &format!("{text}\n{HELPERS}")).unwrap()
}

fn refuted(program: &Program, pattern: &str) -> Option<Certified> {
    let mut options = Options::default();
    options.timeout = Duration::from_secs(3600);
    prove_only(Verdict::No, program, &pattern.parse().unwrap(), &options)
}

#[test]
fn each_loop_is_found() {
    for (text, pattern, witness) in LOOPS {
        let found = refuted(&program(text), pattern).expect(text);
        assert_eq!(found.verified.witness(), Some(witness), "{text}");
    }
}

#[test]
fn prolog_is_still_running_each_witness_at_the_limit() {
    for (at, (text, _, witness)) in LOOPS.into_iter().enumerate() {
        let file = format!("{}/lemma{at}.pl", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&file, format!("{text}\n{HELPERS}")).unwrap();
        let goal =
            format!("call_with_inference_limit(({witness}, fail), 30000, R), write(R), halt");
        let mut command = Command::new("swipl");
        command.args(["-f", "none", "-g", &goal, &file]).stdin(Stdio::null());
        let Ok(output) = command.output() else {
            assert!(std::env::var_os("CI").is_none(), "swipl is missing");
            return eprintln!("left out: swipl is missing");
        };
        assert_eq!(String::from_utf8_lossy(&output.stdout), "inference_limit_exceeded", "{text}");
    }
}

#[test]
fn a_twin_that_ends_gets_no_no() {
    for text in ENDS {
        assert!(refuted(&program(text), "p").is_none(), "{text}");
    }
}

#[test]
fn the_first_edition_has_no_lemmas_and_only_integer_based_witnesses() {
    for (text, pattern) in [(LOOPS[0].0, "goal: p(z)"), ("p(X/Y) :- p(X/Y).", "goal: p(1/1)")] {
        assert!(refuted(&program(text), pattern).is_some(), "{text}");
        assert!(refuted(&program(text).in_edition(Edition::First), pattern).is_none(), "{text}");
    }
}

#[test]
fn a_witness_is_one_that_a_caller_would_write() {
    let table = String::from_iter((0..300).map(|at| format!("road(x{at}, y). ")));
    let roads = format!("{table} road(a, b). road(b, a). p(X) :- road(X, Y), p(Y).");
    for (text, pattern, witness) in [
        ("p(X, Y) :- p(X, Z), link(Z, Y). p(X, Y) :- link(X, Y).", "p(g,f)", "p(a,_)"),
        ("road(e, e). p(X) :- road(X, Y), p(Y).", "p(g)", "p(e)"),
        ("p(X/Y) :- X > 0, p(X/Y).", "p(g)", "p(/(1,0))"),
        ("p(N) :- p(N).", "p(pos)", "p(1)"),
        ("p([X|T]) :- p([X|T]).", "p(list(pos-f))", "p([-(1,_)])"),
        ("p(f(X, Y)) :- p(f(X, Y)).", "p(f(nat,var))", "p(f(0,_))"),
        ("e --> e, [x].", "goal: X = [], phrase(e, X)", "','(=(X0,[]),phrase(e,X0))"),
        (&roads, "goal: p(a)", "p(a)"),
    ] {
        let found = refuted(&program(text), pattern).expect(text);
        assert_eq!(found.verified.witness(), Some(witness), "{text}");
    }
}

#[test]
fn a_proof_without_the_occurs_check_is_preferred() {
    let text = "p(0, X) :- \\+ X = f(X), p(0, X). p(1, X) :- p(1, X).";
    let found = refuted(&program(text), "p(int,var)").unwrap().verified;
    assert_eq!((found.witness(), found.is_strict()), (Some("p(1,_)"), true));
    assert!(!refuted(&program(text), "goal: p(0,X)").unwrap().verified.is_strict());
}

#[test]
fn a_proof_is_told_with_its_lemmas_and_sums_and_without_the_helpers_of_the_library() {
    let told = |at: usize| {
        let program = program(LOOPS[at].0);
        let found = refuted(&program, LOOPS[at].1).unwrap();
        explain::summary(&program, &found) + &explain::full(&program, &found)
    };
    let text = told(3);
    assert!(text.contains("twice(A,B)") && text.contains("has a first answer"), "{text}");
    assert!(
        text.contains("layers(B) = 2*layers(A)") && text.contains(">= 0, which is false"),
        "{text}"
    );
    let text = told(9);
    assert!(text.contains("length/2") && !text.contains("_("), "{text}");
}
