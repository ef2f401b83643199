//! `termicert infer`.

use serde_json::Value;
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

/// What `infer` says of each predicate of a program, in JSON.
fn inferred(text: &str) -> Vec<Value> {
    Folder::with(&[("p.pl", text)]).termicert("infer p.pl --json --timeout 600").json()
}

fn entry<'a>(lines: &'a [Value], predicate: &str) -> &'a Value {
    lines.iter().find(|line| line["predicate"] == predicate).expect("the predicate is listed")
}

fn modes<'a>(lines: &'a [Value], predicate: &str) -> Vec<&'a str> {
    let modes = entry(lines, predicate)["modes"].as_array().unwrap();
    modes.iter().map(|mode| mode["query"].as_str().unwrap()).collect()
}

#[test]
fn an_expression_grammar_ends_on_a_list() {
    let lines = inferred(
        "sum(S) --> product(P), plus(P, S).
         plus(L, S) --> [+], product(R), plus(L+R, S).
         plus(L, S) --> [-], product(R), plus(L-R, S).
         plus(S, S) --> [].
         product(P) --> factor(F), times(F, P).
         times(L, P) --> [*], factor(R), times(L*R, P).
         times(P, P) --> [].
         factor(n(N)) --> [n(N)].
         factor(minus(F)) --> [-], factor(F).
         factor(if(A,B,C)) --> [if], sum(A), [then], sum(B), [else], sum(C).",
    );
    assert!(modes(&lines, "sum/3").contains(&"sum(f,list,f)"));
    assert!(modes(&lines, "times/4").contains(&"times(f,f,list,f)"));
}

#[test]
fn countdowns_get_nat_and_pos() {
    let lines = inferred(
        "down(0) :- !.  down(N) :- M is N - 1, down(M).
         to_one(1) :- !.  to_one(N) :- M is N - 1, to_one(M).
         ticks(0, []) :- !.  ticks(N, [tick|T]) :- M is N - 1, ticks(M, T).
         three :- down(3).",
    );
    assert_eq!(modes(&lines, "down/1"), ["down(nat)"]);
    assert_eq!(modes(&lines, "to_one/1"), ["to_one(pos)"]);
    assert_eq!(modes(&lines, "ticks/2"), ["ticks(f,list)", "ticks(nat,var)"]);
    assert_eq!(modes(&lines, "three/0"), ["three"]);
}

#[test]
fn a_mode_that_assumes_nothing_of_numbers_comes_first() {
    let lines = inferred(
        "count(N) :- N =< 0.  count(N) :- N > 0, M is N - 1, count(M).
         all([]).  all([N|Ns]) :- count(N), all(Ns).",
    );
    assert_eq!(modes(&lines, "count/1"), ["count(int)", "count(f)"]);
    assert_eq!(modes(&lines, "all/1")[0], "all(list(int))");
    let conditions = |at: usize| entry(&lines, "count/1")["modes"][at]["conditions"].to_string();
    assert_eq!([conditions(0), conditions(1)], ["[]", r#"["integers in arg1"]"#]);
}

#[test]
fn a_judgement_gets_modes_inside_its_argument() {
    let lines = inferred(
        "shows(_, has(N, int)) :- integer(N).
         shows(E, has(pair(A,B), S*T)) :- shows(E, has(A,S)), shows(E, has(B,T)).
         closed(X, T) :- shows([], has(X, T)).",
    );
    assert!(modes(&lines, "shows/2").contains(&"shows(f,has(g,f))"));
    assert!(modes(&lines, "closed/2").contains(&"closed(g,f)"));
}

#[test]
fn a_mode_without_answers_is_left_out_unless_all_are_such() {
    let lines = inferred(
        "fill(L, Out) :- var(Out), Out = done(_), walk(L).
         report(L) :- walk(L), fail.
         walk([]).  walk([_|T]) :- walk(T).",
    );
    assert_eq!(modes(&lines, "fill/2"), ["fill(list,f)"]);
    assert_eq!(modes(&lines, "report/1"), ["report(list)"]);
}

#[test]
fn goals_are_followed_through_closures_and_lambdas() {
    let lines = inferred(
        r"fits(V, Cs, X) :- D is V - X, ( D =:= 0 ; \+ include({D}/[C]>>(0 is D mod C), Cs, []) ).
          fitting(V, Cs, R) :- include(fits(V, Cs), Cs, R).
          step(G, X, Y) :- call(G, X, Y).
          steps(G, Xs, Ys) :- maplist(step(G), Xs, Ys).
          successors(Xs, Ys) :- steps(succ, Xs, Ys).",
    );
    assert_eq!(modes(&lines, "fitting/3"), ["fitting(f,list,f)"]);
    assert!(modes(&lines, "successors/2").contains(&"successors(list,f)"));
    assert_eq!(entry(&lines, "steps/3")["conditional"][0]["hypotheses"][0], "steps(call(f,f),_,_)");
}

#[test]
fn a_cycle_that_a_table_cuts_has_callers_without_an_invariant() {
    let text = ":- table p/2.\np(0, Y) :- p(Y, s(0)).\np(s(X), Y) :- p(X, s(Y)).\n";
    let run = Folder::with(&[("p.pl", text)]).termicert("prove p.pl --query p(g,g) --timeout 5");
    assert_eq!(run.exits(1).stderr, "");
}

const UNSEEN: &str = "\
walk(_, []).
walk(G, [X|Xs]) :- call(G, X), walk(G, Xs).
sign([], []).
sign([X|Xs], [H|Hs]) :- hash(X, H), sign(Xs, Hs).
send(X) :- post(X).
spin(X) :- post(X), spin(X).
hide :- run_later(spin(1)).
";

#[test]
fn hypotheses_are_the_fewest_and_only_about_unseen_code() {
    let lines = inferred(UNSEEN);
    let first = |predicate| {
        assert!(modes(&lines, predicate).is_empty());
        let conditional = &entry(&lines, predicate)["conditional"][0];
        format!("{} {}", conditional["query"], conditional["hypotheses"])
    };
    assert_eq!(first("walk/2"), r#""walk(f,list)" ["walk(call(f),_)"]"#);
    assert_eq!(first("sign/2"), r#""sign(list,f)" ["hash(f,f)"]"#);
    assert_eq!(first("send/1"), r#""send(f)" ["post(f)"]"#);
    assert_eq!([first("spin/1"), first("hide/0")], ["null null", "null null"]);
}

const PASSED_IN: &str = "\
:- meta_predicate owner(:, -).
:- dynamic fact/1.
owner(Module:_, Module).
rows(G, Rows) :- maplist(maplist(G), Rows).
images(G, Ys) :- bagof(Y, X^call(G, X, Y), Ys).
forget(Fact) :- retract(Fact).
learn(Fact) :- assertz(Fact).
note(X) :- assertz(fact(X)).
final(List, X) :- last(List, X).
parse(File) :- phrase_from_file(codes, File).
codes --> [] ; [_], codes.
field(Dict, Key, Dict.Key).
say(Format, Args) :- format(Format, Args).
";

#[test]
fn what_is_passed_in_costs_a_hypothesis_only_where_it_is_used() {
    let lines = inferred(PASSED_IN);
    let needs = |predicate| entry(&lines, predicate)["conditional"][0]["hypotheses"].to_string();
    assert_eq!(needs("owner/2"), r#"["owner(unqualified,_)"]"#);
    assert_eq!(needs("rows/2"), r#"["rows(call(f),_)"]"#);
    assert_eq!(needs("images/2"), r#"["images(call(f,f),_)"]"#);
    assert_eq!(needs("forget/1"), r#"["harmless(retract)"]"#);
    assert_eq!(needs("note/1"), r#"["harmless(assert)"]"#);
    assert_eq!(needs("parse/1"), r#"["harmless(lazy_input)"]"#);
    assert_eq!(needs("field/3"), r#"["harmless(dicts)"]"#);
    assert_eq!(needs("say/2"), r#"["harmless(formats)"]"#);
    assert_eq!(modes(&lines, "final/2"), ["final(list,f)"]);
    let folder = Folder::with(&[("p.pl", PASSED_IN)]);
    let pasted = folder.termicert("infer p.pl --timeout 600").stdout;
    folder.write("p.pl", format!("{PASSED_IN}{pasted}"));
    let answers = folder.termicert("prove p.pl --json --timeout 600").exits(0).json();
    assert_eq!(answers.len(), pasted.matches("%query:").count());
}

#[test]
fn no_hypothesis_is_proposed_that_is_false_or_empty() {
    let lines = inferred(
        ":- module(m, [join/2, start/1, outside/1, caller/1]).
         :- set_prolog_flag(unknown, fail).
         join(A, B) :- append(A, A, B).
         start(G) :- thread_create(G, _).
         caller(X) :- outside(X).",
    );
    let needs = |predicate| entry(&lines, predicate)["conditional"][0]["hypotheses"].to_string();
    assert_eq!(["join/2", "start/1", "outside/1"].map(needs), ["null"; 3]);
    assert_eq!(needs("caller/1"), r#"["outside(f)"]"#);
}

#[test]
fn conditional_modes_can_be_pasted_and_proved() {
    let folder = Folder::with(&[("p.pl", UNSEEN)]);
    let inferred = folder.termicert("infer p.pl --timeout 600");
    inferred.exits(1).says("% walk(f,list) ends if its goal argument does\n");
    folder.write("p.pl", format!("{UNSEEN}{}", inferred.stdout));
    let answers = folder.termicert("prove p.pl --json --timeout 600").exits(0).json();
    assert_eq!(answers.len(), inferred.stdout.matches("%query:").count());
    assert!(!folder.termicert("infer p.pl --strict").stdout.contains("%assume:"));
}

#[test]
fn a_loop_is_shown_with_its_query() {
    let lines = inferred("above(X, Y) :- above(X, Z), above(Z, Y).\nabove(roof, wall).\n");
    let line = entry(&lines, "above/2");
    let witness = line["loops"]["witness"].as_str().unwrap();
    assert!(witness.starts_with("above("));
    assert!(
        line["reason"].as_str().unwrap().starts_with(&format!("it loops on the query {witness}"))
    );
}

#[test]
fn deep_predicates_share_a_proof_and_keep_their_own_modes() {
    let link = |n| format!("p{n}([]).\np{n}([_|Xs]) :- p{}(Xs), p{n}(Xs).\n", n + 1);
    let lines =
        inferred(&(String::from_iter((0..40).map(link)) + "p40(_).\ntop(L) :- p0(L), top(L).\n"));
    for n in 0..40 {
        assert_eq!(modes(&lines, &format!("p{n}/1")), [format!("p{n}(list)")]);
    }
    assert!(modes(&lines, "top/1").is_empty());
}

#[test]
fn it_takes_folders_and_predicates() {
    let folder = Folder::with(&[("m.pl", MODULE), ("g.pl", "ab --> [].\nab --> [a], ab.\n")]);
    folder.termicert("infer . --timeout 600").exits(0).says("ab(list,f)").says("app(list,f,f)");
    let chosen = folder.termicert("infer . hidden/0 ab//0 --json --timeout 600").exits(0).json();
    assert_eq!(Vec::from_iter(chosen.iter().map(|line| &line["predicate"])), ["ab/2", "hidden/0"]);
    folder.termicert("infer m.pl app/2").refuses("try `termicert infer m.pl app/3`");
    folder.termicert("infer . app/2").refuses("no file defines app/2");
    folder.termicert("infer app/3").refuses("try `termicert infer . app/3`");
    folder.shell("termicert infer m.pl 'app(g,f,f)'").refuses("termicert prove m.pl --query");
}

#[test]
fn bench_ranks_the_causes_of_missing_modes() {
    let table = "repository\tfile\tpredicates\n.\tp.pl\t6\n.\tbroken.pl\trefused\n";
    let folder = Folder::with(&[("p.pl", UNSEEN), ("broken.pl", "p :- .\n"), ("t.tsv", table)]);
    let run = folder.termicert("bench . --modes t.tsv --timeout 600");
    run.exits(0).says("3 (50.0%)").says("2      1  not defined: post/1").says("lists 5 of 6");
    run.says("refused ./broken.pl");
    folder.termicert("bench . --modes t.tsv --only none").refuses("no file of the table");
}

#[test]
fn one_thread_finds_what_several_do() {
    let folder = Folder::with(&[(
        "p.pl",
        &format!("{UNSEEN}down(0) :- !.\ndown(N) :- M is N - 1, down(M).\n"),
    )]);
    // The files of a folder get one thread each.
    let [alone, in_folder] =
        ["p.pl", "."].map(|path| folder.termicert(&format!("infer {path} --json --timeout 600")));
    assert_eq!(alone.says("down(nat)").stdout, in_folder.stdout);
}

#[test]
fn no_hypothesis_is_proposed_for_removing_tables() {
    let text = ":- table p/1.\np(a) :- abolish_all_tables, p(_).\n";
    let run = Folder::with(&[("p.pl", text)]).termicert("infer p.pl");
    assert!(run.stdout.contains("no mode for p/1") && !run.stdout.contains("%assume"), "{run}");
}

#[test]
fn visited_lists_and_text_give_modes_with_the_output_open() {
    let lines = inferred(
        "link(a, b). link(b, a).
         reach(A, A, _).
         reach(A, B, V) :- link(A, C), not(member(C, V)), reach(C, B, [C|V]).
         path(A, A, _, [A]).
         path(A, B, V, [A|P]) :- link(A, C), \\+ member(C, V), path(C, B, [C|V], P).
         route(A, B, P) :- path(A, B, [A], P).
         tails(A, [A|T]) :- sub_atom(A, 1, _, 0, B), !, tails(B, T).
         tails(_, []).",
    );
    assert_eq!(modes(&lines, "reach/3"), ["reach(f,f,g)"]);
    assert!(modes(&lines, "path/4").contains(&"path(f,f,g,f)"));
    assert!(modes(&lines, "route/3").contains(&"route(g,f,f)"));
    assert_eq!(modes(&lines, "tails/2"), ["tails(f,f)"]);
}

#[test]
fn a_loop_that_reads_is_conditional_on_the_end_of_its_input() {
    let lines = inferred(
        "drain(In) :- get_char(In, C), C \\== end_of_file, drain(In).
         spin(In) :- get_char(In, _), spin(In).",
    );
    assert_eq!(entry(&lines, "drain/1")["conditional"][0]["hypotheses"][0], "finite(input)");
    assert_eq!(entry(&lines, "spin/1")["conditional"].as_array().unwrap().len(), 0);
}

#[test]
fn var_is_not_offered_for_a_number_that_is_compared_at_once() {
    let lines =
        inferred("up(S, I) :- atom_length(S, L), I > L, !, J is I + 1, up(S, J). up(_, _).");
    assert_eq!(modes(&lines, "up/2"), Vec::<&str>::new());
}
