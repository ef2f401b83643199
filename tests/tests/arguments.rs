//! The rules for tables, input and visited lists, at the edges of what they prove.

use std::time::Duration;
use termicert::format2::Certified;
use termicert::{Options, Program, Verdict, prove_only};
use termicert_certs::proof::{Measure, Proof, Termination};
use termicert_checker::format2::check;

fn yes(text: &str, query: &str) -> Option<Certified> {
    let mut options = Options::default();
    options.timeout = Duration::from_secs(120);
    let program = Program::from_text("p.pl", text).unwrap();
    prove_only(Verdict::Yes, &program, &query.parse().unwrap(), &options)
}

/// Why the proof of `text` is rejected once it is changed.
#[track_caller]
fn rejection(text: &str, query: &str, change: impl FnOnce(&mut Termination)) -> String {
    let Certified { mut certificate, verified, .. } = yes(text, query).expect(text);
    let Proof::Yes(proof) = &mut certificate.proof else { unreachable!() };
    change(proof);
    let program = Program::from_text("p.pl", text).unwrap();
    check(&program, verified.pattern(), &certificate).unwrap_err().to_string()
}

const DRAIN: &str = "p(S) :- get_char(S, C), C \\== end_of_file, p(S).";

#[test]
fn input_is_finite_only_for_a_string_or_by_a_hypothesis() {
    assert!(yes(DRAIN, "p(g)").is_none());
    let granted = yes(&format!("%assume: finite(input)\n{DRAIN}"), "p(g)").unwrap().verified;
    assert!(granted.conditions().contains(&"hypothesis finite(input)".into()));
    let string = yes(&format!("q :- open_string(abc, S), p(S). {DRAIN}"), "q").unwrap().verified;
    assert!(string.conditions().iter().all(|condition| !condition.contains("hypothesis")));
}

#[test]
fn a_read_takes_the_input_that_was_seen() {
    let with = |rest: &str| format!("%assume: finite(input)\n{rest}");
    for ends in [
        "p(S) :- at_end_of_stream(S), !. p(S) :- read_line_to_codes(S, _), p(S).",
        "p(S) :- at_end_of_stream(S). p(S) :- \\+ at_end_of_stream(S), read(S, _), p(S).",
        "p(S) :- peek_char(S, C), ( C == end_of_file -> true ; get_char(S, _), p(S) ).",
    ] {
        assert!(yes(&with(ends), "p(g)").is_some(), "{ends}");
    }
    for loops in [
        "p(S) :- at_end_of_stream(S). p(S) :- read(S, _), p(S).",
        "p(S) :- at_end_of_stream(S), get_char(S, _), p(S).",
        "p(S) :- peek_code(S, end_of_file), get_char(S, _), p(S).",
        "p(S) :- peek_char(S, _), get_char(S, _), p(S).",
        "p(S) :- \\+ at_end_of_stream(S), read_string(S, 0, _), p(S).",
    ] {
        assert!(yes(&with(loops), "p(g)").is_none(), "{loops}");
    }
}

#[test]
fn a_table_may_not_stand_in_for_a_read() {
    let text = format!("q :- open_string(abc, S), p(S). {DRAIN}");
    assert!(rejection(&text, "q", |proof| proof.tables = true).contains("without reading"));
}

#[test]
fn a_tabled_predicate_needs_a_proof_that_allows_for_it() {
    let text = ":- table p/1. p(X) :- r(X, Y), p(Y). r(a, b). r(b, a).";
    let unmark =
        |proof: &mut Termination| proof.versions.iter_mut().for_each(|it| it.tabled = false);
    assert!(rejection(text, "p(g)", unmark).contains("no anchor"));
    // A table is filled before its first answer is given.
    assert!(yes(":- table n/1. p :- n(_), !. n(0). n(s(X)) :- n(X).", "p").is_none());
    assert!(yes(":- table p/0. p :- catch(p, _, true).", "p").is_none());
    let countdown = ":- table p/1. p(0). p(N) :- N > 0, M is N - 1, p(M).";
    assert!(
        rejection(countdown, "p(int)", |proof| proof.tables = false)
            .contains("Given does not hold")
    );
    let once = ":- table p/0. p.";
    let plain = |proof: &mut Termination| (proof.tables, proof.versions[0].tabled) = (false, false);
    assert!(rejection(once, "p", plain).contains("tabling"));
}

#[test]
fn the_states_of_a_visited_list_must_lie_within_the_bound() {
    let text = "p(X, S) :- Y is (X + 1) mod 5, \\+ member(Y, S), p(Y, [Y|S]).";
    let shrink = |proof: &mut Termination| {
        let lacks = proof.measures.iter_mut().find(|it| matches!(it, Measure::Lacks(_)));
        *lacks.unwrap() = Measure::Lacks(2);
    };
    assert!(rejection(text, "p(int,g)", shrink).contains("not a contradiction"));
}
