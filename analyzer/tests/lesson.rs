//! What a NO teaches: kinds, slices and repairs.

use termicert::format2::{Outcome, prove};
use termicert::lesson::{Kind, Lesson, Loop};
use termicert::{Options, Program};

fn options() -> Options {
    let mut options = Options::default();
    options.timeout = std::time::Duration::from_secs(600);
    options
}

fn lesson_of(program: &Program, query: &str) -> Lesson {
    match prove(program, &query.parse().unwrap(), &options()) {
        Outcome::Proved(certified) => Loop::new(program, &certified, &options()).unwrap().lesson(),
        Outcome::Maybe(reason) => panic!("{query}: {reason}"),
    }
}

fn lesson(text: &str, query: &str) -> Lesson {
    lesson_of(&Program::from_text("test.pl", text).unwrap(), query)
}

fn slice(text: &str, query: &str) -> String {
    lesson(text, query).slice.expect(text).text
}

fn titles(text: &str, query: &str) -> Vec<String> {
    let titles = lesson(text, query).repairs.into_iter().map(|repair| repair.title);
    titles.filter(|title| !title.starts_with("table ")).collect()
}

const NAT: &str = "nat(0).\nnat(s(N)) :- nat(N).\n";

#[test]
fn a_kind_is_stated_only_as_far_as_it_is_proved() {
    for (text, kind) in [
        ("p :- p.\np.", Kind::NoAnswer),
        ("p :- repeat, fail.", Kind::NoAnswer),
        ("p.\np.\np :- q.\nq :- q.", Kind::ThenNone(2)),
        ("p :- f(1, _).\nf(0, 1).\nf(N, F) :- M is N - 1, f(M, G), F is G + 1.", Kind::ThenNone(1)),
        ("p.\np :- p.", Kind::EndlessAnswers),
        ("p :- repeat.", Kind::EndlessAnswers),
    ] {
        assert_eq!(lesson(text, "p").kind, kind, "{text}");
    }
    let kind = |body: &str| lesson(&format!("{NAT}p :- {body}."), "p").kind;
    assert_eq!(kind("nat(N), N == s(0)"), Kind::Unknown { answers: 1, still_coming: false });
    assert_eq!(kind("nat(N), N \\== s(0)").key(), "unknown");
    // Its one answer comes long after the run was left.
    let late = "p :- between(1, inf, N), N =:= 1000000.";
    let program = Program::from_text("late.pl", late).unwrap();
    if let Outcome::Proved(certified) = prove(&program, &"p".parse().unwrap(), &options()) {
        assert_eq!(Loop::new(&program, &certified, &options()).unwrap().kind().key(), "unknown");
    }
}

#[test]
fn a_slice_keeps_the_facts_of_the_cycle_and_no_others() {
    let mut text = String::from_iter((0..30).map(|n| format!("edge(x{n}, y{n}).\n")));
    text += "edge(a, b). edge(b, z). edge(b, c).\nedge(c, a).\np :- path(a, _).\n\
             path(X, Y) :- edge(X, Y).\npath(X, Y) :- edge(X, Z), path(Z, Y), true.";
    assert_eq!(
        slice(&text, "p"),
        "edge(a, b).\nedge(b, c).\nedge(c, a).\np :- path(a, _).\n\
         path(X, Y) :- edge(X, Z), path(Z, Y), false.\n"
    );
}

#[test]
fn a_slice_keeps_the_test_that_fails_to_stop_the_loop() {
    let generator = format!("{NAT}p(N) :- nat(N), N == 0, q.\nq.");
    assert_eq!(slice(&generator, "p(var)"), format!("{NAT}p(N) :- nat(N), N == 0, false.\n"));
    let counter = "p(0) :- !, true.\np(N) :- M is N - 1, p(M).\np(_).";
    assert_eq!(slice(counter, "p(int)"), "p(0) :- !, false.\np(N) :- M is N - 1, p(M).\n");
}

#[test]
fn a_slice_does_not_uncover_a_loop_that_a_cut_hides() {
    let text = "p :- q, r.\nq :- s, !.\nq :- q.\ns.\nr :- r.";
    let slice = lesson(text, "p").slice.unwrap();
    assert_eq!(slice.text, "p :- q, r.\nq :- s, !.\ns.\nr :- r.\n");
    assert!(!slice.is_pure && lesson("p :- p.", "p").slice.unwrap().is_pure);
    assert!(!lesson("p :- once(q), p.\nq.", "p").slice.unwrap().is_pure);
}

#[test]
fn a_slice_loads_by_itself() {
    let text = ":- module(m, [p/0, op(700, xfx, ~>)]).\n:- use_module(library(lists)).\n\
                :- op(200, xfy, unused).\np :- \\+ q(a ~> b), p.\nq(c).";
    assert_eq!(
        slice(text, "p"),
        ":- module(m, []).\n:- op(700,xfx,'~>').\np :- \\+ q(a ~> b), p.\nq(_) :- false.\n"
    );
    assert_eq!(slice("s --> [].\ns --> s, \"a\".", "s(g,f)"), "s --> s, { false }.\n");
}

#[test]
fn a_slice_joins_the_files_of_a_project() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("main.pl", ":- use_module(walks).\np(N) :- walks:down(N), true."),
        ("walks.pl", ":- module(walks, []).\ndown(0).\ndown(N) :- M is N - 1, down(M).\n"),
    ];
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let lesson = lesson_of(&Program::load(&folder.path().join("main.pl")).unwrap(), "p(int)");
    let slice = lesson.slice.unwrap();
    assert_eq!(slice.text, "p(N) :- down(N), false.\ndown(N) :- M is N - 1, down(M).\n");
    assert_eq!(slice.clauses[0].text, "p(N) :- walks:down(N), false.");
    assert_eq!(slice.clauses[1].span.file, 1);
    assert_eq!(lesson.repairs[0].edits[0].span.file, 1);
}

#[test]
fn the_usual_mistakes_get_their_repairs() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/programs/lessons");
    let mut count = 0;
    for file in std::fs::read_dir(folder).unwrap() {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let line = |label| text.lines().find_map(|line| line.strip_prefix(label));
        let Some(title) = line("%repair: ") else { continue };
        let repairs = lesson(&text, line("%query: ").unwrap()).repairs;
        assert_eq!(repairs.first().map(|repair| &*repair.title), Some(title), "{text}");
        count += 1;
    }
    assert!(count >= 7);
}

#[test]
fn a_change_that_only_breaks_the_program_is_no_repair() {
    for (text, query) in [
        // The sum would raise an error.
        ("len([], 0).\nlen([_|T], N) :- len(T, M), N is M + 1.", "len(var,int)"),
        ("p :- repeat, fail.", "p"),
        // The test would always fail.
        ("p(X, Y) :- p(X, Y), X \\= Y.", "p(g,var)"),
        // The rule would describe another language.
        ("s --> s, [a].\ns --> [b].", "s(list,var)"),
        // The cut would come at another time.
        ("p(X) :- p(Y), !, X = s(Y).", "p(g)"),
    ] {
        assert_eq!(titles(text, query), [""; 0], "{text}");
    }
}

#[test]
fn a_grammar_rule_gets_its_guard_in_braces() {
    let text = "row(0) --> [].\nrow(N) --> { M is N - 1 }, [x], row(M).\n";
    let program = Program::from_text("row.pl", text).unwrap();
    let repair = &lesson_of(&program, "row(int,var,var)").repairs[0];
    assert_eq!(repair.texts(&program), [(0, text.replace("{ M", "{ N > 0 }, { M"))]);
}
