//! The search for NO: which witness it finds, that Prolog agrees, and what it must not find.

use std::process::{Command, Stdio};
use std::time::Duration;
use termicert::format2::{Certified, Outcome, prove};
use termicert::{Options, Program, Strategy, Verdict};

/// (program, pattern, witness).
const LOOPS: [(&str, &str, &str); 16] = [
    ("p :- q. q :- p.", "p", "p"),
    ("p(a). p(s(X)) :- p(X).", "p(f)", "p(_)"),
    ("p(s(X), Y) :- p(X, s(Y)).", "p(f,g)", "p(_,0)"),
    ("p(X) :- var(X), !. p(X) :- p(X).", "p(f)", "p(0)"),
    ("p(X, Y) :- X == Y, p(X, Y).", "p(f,f)", "p(X0,X0)"),
    ("p(0) :- !. p(X) :- Y is X - 1, p(Y).", "p(int)", "p(-1)"),
    ("p(X) :- X mod 2 =:= 1, Y is X + 2, p(Y).", "p(int)", "p(1)"),
    ("p(X, Y) :- X > Y, A is X + 1, B is Y + 1, p(A, B).", "p(int,int)", "p(0,-1)"),
    ("p(X) :- X < 0, p(X - 1).", "p(int)", "p(-1)"),
    ("len([], 0). len([_|T], N) :- len(T, M), N is M + 1.", "len(f,int)", "len(_,0)"),
    ("p(0, Y) :- p(s(Y), s(Y)). p(s(X), Y) :- p(X, Y).", "p(g,g)", "p(0,0)"),
    ("p(X, []) :- p(g(X, X), g(X, X)). p(X, g(Y, Y)) :- p(X, Y).", "p(g,g)", "p([],[])"),
    (
        "p(X, g(Y, Y)) :- p(g(g(X, X), g(X, X)), Y). \
         p(X, [0]) :- p(g(g([0], [0]), g([0], [0])), g(g(X, X), g(X, X))).",
        "p(g,g)",
        "p([0],[0])",
    ),
    (
        "r([], []). r([X|T], [Y|U]) :- l(X, T, Y), m(X, T, U). l(X, [], X). l(_, [Y|T], Z) :- l(Y, T, Z). \
         m(_, [], []). m(X, [Y|T], Z) :- m(Y, T, U), r(U, V), r([X|V], Z).",
        "r(f,g)",
        "r(_,[0])",
    ),
    ("p(L) :- findall(X, between(1, inf, X), L).", "p(var)", "p(_)"),
    ("p(G) :- G.", "p(g)", "p(repeat)"),
];

fn answer(text: &str, pattern: &str, strategy: Strategy) -> (Program, Option<Box<Certified>>) {
    let (program, mut options) = (Program::from_text("test.pl", text).unwrap(), Options::default());
    (options.timeout, options.strategy) = (Duration::from_secs(3600), strategy);
    match prove(&program, &pattern.parse().unwrap(), &options) {
        Outcome::Proved(certified) => (program, Some(certified)),
        Outcome::Maybe(_) => (program, None),
    }
}

#[test]
fn finds_a_small_witness() {
    for (text, pattern, witness) in LOOPS {
        let (_, found) = answer(text, pattern, Strategy::Full);
        assert_eq!(found.expect(text).verified.witness(), Some(witness), "{text}");
    }
}

#[test]
fn prolog_is_still_running_each_witness_at_the_limit() {
    for (at, (text, _, witness)) in LOOPS.into_iter().enumerate() {
        let file = format!("{}/loop{at}.pl", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&file, text).unwrap();
        let goal = format!(
            "set_prolog_flag(occurs_check, true), \
             call_with_inference_limit(({witness}, fail), 3000, Result), write(Result), halt"
        );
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
fn a_query_that_ends_late_gets_no_no() {
    for text in [
        "p :- q(0, X), X > 100000, !. q(N, N). q(N, X) :- M is N + 1, q(M, X).",
        "p :- q(0). q(N) :- _ is 1 // (100000 - N), M is N + 1, q(M).",
        "p :- q(N), N > 100000, throw(stop). q(0). q(N) :- q(M), N is M + 1.",
    ] {
        let (_, found) = answer(text, "p", Strategy::Full);
        assert_ne!(found.map(|found| found.verified.verdict()), Some(Verdict::No), "{text}");
    }
}

#[test]
fn the_strategy_of_the_paper_does_not_look_for_loops() {
    assert!(answer("p :- p.", "p", Strategy::Paper).1.is_none());
}

#[test]
fn the_lasso_has_the_calls_with_their_lines() {
    let text = "main(X) :-\n  p(X).\np(X) :-\n  true,\n  q(X).\nq(X) :- p(X).\n";
    let (program, found) = answer(text, "main(g)", Strategy::Full);
    let lasso = termicert::no::lasso(&program, &found.unwrap().certificate).unwrap();
    let show = |calls: &[termicert::obstacle::LoopCall]| {
        calls.iter().map(|c| format!("{} {} {}", c.line, c.caller, c.callee)).collect::<Vec<_>>()
    };
    assert_eq!(show(&lasso.stem), ["2 main/1 p/1"]);
    assert_eq!(lasso.cycles.len(), 1);
    assert_eq!(show(&lasso.cycles[0]), ["5 p/1 q/1", "6 q/1 p/1"]);
}
