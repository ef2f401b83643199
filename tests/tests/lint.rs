//! `termicert lint`: which files it reads, what it finds, and its outputs.

use serde_json::{Value, json};
use termicert_tests::sample::{APPEND, COLLATZ};
use termicert_tests::{Folder, Run, root};

const LEFT: &str =
    "link(a, b).\nreach(X, Y) :- link(X, Y).\nreach(X, Z) :- reach(Y, Z), link(X, Y).\n";
const FACTORIAL: &str = "fact(0, 1) :- !.\nfact(N, F) :- M is N - 1, fact(M, G), F is N * G.\n";
const FROM: &str = "from(N, N).\nfrom(N, K) :- M is N + 1, from(M, K).\n";

fn lint(source: &str, flags: &str) -> Run {
    lint_in(&Folder::with(&[("a.pl", source)]), flags)
}

/// On a busy machine too, it is the work that ends each search, and not the time.
fn lint_in(folder: &Folder, flags: &str) -> Run {
    folder.termicert(&format!("lint --timeout 600 {flags}"))
}

/// Some keys of each line of JSON with a type, as a line of text.
fn rows(run: &Run, kind: &str, keys: &[&str]) -> Vec<String> {
    let word = |value: &Value| value.as_str().map_or(value.to_string(), String::from);
    let row = |line: &Value| Vec::from_iter(keys.iter().map(|key| word(&line[key]))).join(" ");
    run.json().iter().filter(|line| line["type"] == kind).map(row).collect()
}

fn findings(run: &Run) -> Vec<String> {
    rows(run, "finding", &["rule", "predicate"])
}

fn statuses(run: &Run) -> Vec<String> {
    rows(run, "predicate", &["file", "predicate", "status"])
}

#[test]
fn a_loop_comes_with_its_source_witness_slice_and_repair() {
    let folder = Folder::copy_of(&root().join("examples/family"));
    let run = lint_in(&folder, "");
    run.exits(1).says("--> family.pl:8:19").says("?- ancestor(ann,_).").says("(Y, Z), false.");
    run.says("8 + ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).");
    assert!(lint_in(&folder, "--quiet").first_line().starts_with("error[loop]"));
}

#[test]
fn it_finds_the_prolog_files_and_goes_on_after_a_broken_one() {
    let folder = Folder::with(&[
        (".gitignore", "build/\n"),
        ("build/copy.pl", LEFT),
        (".hidden/old.pl", LEFT),
        ("tool.pl", "#!/usr/bin/perl\nprint 1;\n"),
        ("rules.pro", "-keep class a.B { *; }\n"),
        ("broken.pl", "p(a.\n"),
        ("src/good.prolog", "/* From:\nmy $x = 1;\n*/\nq(a).\n"),
    ]);
    let run = lint_in(&folder, "--json");
    assert_eq!(statuses(run.exits(2)), ["src/good.prolog q/1 proved"]);
    assert_eq!(rows(&run, "finding", &["rule", "file", "line"]), ["input broken.pl 1"]);
    lint_in(&folder, "").says("1 | p(a.");
    lint_in(&folder, "build/copy.pl").exits(1);
    assert_eq!(folder.termicert("infer . --json").json().len(), 2);
    lint_in(&folder, "missing").refuses("missing: ");
    Folder::with(&[]).termicert("lint").refuses("no Prolog file");
}

#[test]
fn a_part_is_loaded_as_the_project_loads_it_and_is_examined_once() {
    let main = ":- op(700, xfx, likes).\n:- ensure_loaded(part).\nfond(X) :- X likes _.\n";
    let folder = Folder::with(&[
        ("main.pl", main),
        ("other.pl", ":- op(700, xfx, likes).\n:- ensure_loaded(part).\n:- use_module(m).\n"),
        ("part.pl", "X likes Y :- Y likes X.\n"),
        ("m.pl", ":- module(m, []).\nhelper(a).\n"),
    ]);
    let run = lint_in(&folder, "--json");
    let expected = ["m.pl helper/1 proved", "main.pl fond/1 loops", "part.pl likes/2 loops"];
    assert_eq!(statuses(run.exits(1)), expected);
    assert_eq!(rows(&run, "finding", &["predicate", "callers"]), [r#"likes/2 ["fond/1"]"#]);
    assert_eq!(statuses(&lint_in(&folder, "--json main.pl")), expected[1..]);
}

#[test]
fn it_says_how_it_read_each_declaration() {
    let source = "%query: a(g).\na(_).\n\
        %!  b(+List:list(integer),\n%!    -Sum) is det.\nb(_, _).\n\
        :- mode(c(+, ?)).\nc(_, _).\n\
        %% d(-Word)// is det.\nd(x) --> [x].\n\
        %! e(Plain, Names) is det.\ne(_, _).\n";
    let run = lint(source, "--json");
    let first_use = |line: &Value| json!([line["uses"][0]["source"], line["uses"][0]["query"]]);
    let read = Vec::from_iter(run.exits(0).json()[..5].iter().map(first_use));
    let expected = json!([
        ["query", "a(g)"],
        ["pldoc", "b(list(int),var)"],
        ["mode", "c(g,f)"],
        ["pldoc", "d(var,list(g),var)"],
        ["inferred", null],
    ]);
    assert_eq!(json!(read), expected);
    lint(source, "").says("`:- mode(c(+, ?))` is read as c(g,f)").says("d//1");
    lint("%query: a(x).\na(_).\n", "").exits(2).says("is not a mode").says("a.pl:1:1");
    lint("% Query: who is it?\na(_).\n", "").exits(0);
}

#[test]
fn a_loop_counts_only_where_a_caller_can_meet_it() {
    let steadfast = "down(N, done) :- N =< 0, !.\ndown(N, R) :- M is N - 1, down(M, R).\n";
    let counter = "up(N, N) :- !.\nup(I, N) :- J is I + 1, up(J, N).\n";
    let unguarded = FACTORIAL.replace(" :- !", "");
    for (declaration, source, expected) in [
        ("%! fact(+N:integer, -F) is det.", FACTORIAL, &["loop fact/2"][..]),
        ("%! fact(+N:nonneg, -F) is det.", FACTORIAL, &[]),
        ("%! fact(+N:nonneg, -F) is det.", &unguarded, &["loop fact/2"]),
        ("%! down(+N:integer, -R) is det.", steadfast, &[]),
        ("%! fact(+N, -F) is det.", FACTORIAL, &[]),
        ("", counter, &[]),
        ("", "take(0, _, _) :- !.\ntake(N, [], All) :- take(N, All, All).\n", &[]),
        ("", "turn(q([], Back), X) :- turn(q(Back, []), X).\nturn(q([X|_], _), X).\n", &[]),
        (
            "%! sum(-Tree)//",
            "sum(A+B) --> sum(A), [+], sum(B).\nsum(n) --> [n].\n",
            &["loop sum//1"],
        ),
        ("%! timed(+Goal) is det.", "timed(Goal) :- call(Goal).\n", &[]),
        ("", LEFT, &["loop reach/2"]),
        ("", "go :- go.\n", &["loop go/0"]),
    ] {
        let run = lint(&format!("{declaration}\n{source}"), "--json");
        assert_eq!(findings(run.exits(expected.len() as i32)), expected, "{run}");
    }
    let witnesses = rows(&lint(LEFT, "--json"), "finding", &["witness"]);
    assert!(witnesses[0].contains(",_"), "the output is bound in {witnesses:?}");
}

#[test]
fn a_generator_is_a_note_and_whoever_fails_to_stop_it_has_an_error() {
    let cycle = "link(a, b). link(b, a).\n%! path(+A, -B) is nondet.\n\
        path(A, B) :- link(A, B).\npath(A, C) :- link(A, B), path(B, C).\n";
    let deepening = "try(goal, 9).\nsolve(G, B) :- try(G, B).\n\
        solve(G, B) :- C is B + 1, solve(G, C).\n";
    let caller = format!("{FROM}%! small(-N) is nondet.\nsmall(N) :- from(0, N), N < 3.\n");
    for (source, expected, code) in [
        (FROM, &["generator from/2"][..], 0),
        ("again.\nagain :- again.\n", &["generator again/0"], 0),
        (&format!("%! from(+N:integer, -K) is det.\n{FROM}"), &["loop from/2"], 1),
        (&format!("%query: from(int,f).\n{FROM}"), &["loop from/2"], 1),
        (&caller, &["generator from/2", "loop small/1"], 1),
        (cycle, &["loop path/2"], 1),
        (deepening, &["generator solve/2"], 0),
        ("%! in(?X, ?List).\nin(X, [X|_]).\nin(X, [_|T]) :- in(X, T).\n", &["generator in/2"], 0),
    ] {
        assert_eq!(findings(lint(source, "--json").exits(code)), expected, "{source}");
    }
}

#[test]
fn a_comment_allows_a_finding_and_a_flag_denies_what_is_unknown() {
    let server = "main :- serve.\n%allow: loop, it serves for ever\nserve :- serve.\n";
    lint(server, "").exits(0).says("0 errors, 1 allowed");
    lint(&format!("{server}other :- other.\n"), "").exits(1).says("1 error, 1 allowed");
    lint("%allow: lop\np.\n", "").exits(2).says("write `%allow: loop`");
    lint(COLLATZ, "").exits(0).says("1 unknown");
    lint(COLLATZ, "--deny unknown").exits(1).says("error[unknown]: c/1");
    lint(&format!("%allow: unknown\n{COLLATZ}"), "--deny unknown").exits(0);
}

#[test]
fn a_conditional_proof_names_its_hypothesis_and_is_saved_once_that_is_granted() {
    let source = "send([]).\nsend([X|Xs]) :- transmit(X), send(Xs).\n";
    let folder = Folder::with(&[("a.pl", source)]);
    let run = lint_in(&folder, "--save");
    assert!(run.exits(0).says("1 proved under conditions").stderr.contains("not saved"), "{run}");
    assert_eq!(folder.names(), ["a.pl"]);
    lint_in(&folder, "--deny conditional").exits(1);
    lint_in(&folder, "--strict").says("1 unknown");
    let grant = run.stdout.lines().map(str::trim).find(|line| line.starts_with("%assume:"));
    folder.write("a.pl", format!("{}\n{source}", grant.unwrap()));
    lint_in(&folder, "--save").exits(0);
    folder.check(".").exits(0).says("hypothesis");
}

#[test]
fn the_checker_rechecks_what_is_saved() {
    let folder = Folder::with(&[
        ("a.pl", &format!("{APPEND}extra(x).\n")),
        ("main.pl", ":- ensure_loaded(part).\n"),
        ("part.pl", "last([X], X).\nlast([_|Xs], X) :- last(Xs, X).\n"),
        ("spin.pl", "%query: spin(g,f).\nspin(X, Y) :- spin(X, Y).\n"),
    ]);
    lint_in(&folder, "--save").exits(1);
    let saved = folder.read("main.pl.cert");
    folder.check(".").exits(0).says("extra(f)").says("last(").says("VERIFIED NO ./spin.pl");
    lint_in(&folder, "--save");
    assert_eq!(folder.read("main.pl.cert"), saved);
    folder.write("part.pl", "first([X|_], X).\n");
    folder.check(".").exits(1).says("REJECTED ./main.pl");
    lint_in(&folder, "--save");
    folder.check(".").exits(0).says("first(f,f)");
}

#[test]
fn sarif_places_each_finding_and_its_repair() {
    let folder = Folder::with(&[("my src/a.pl", LEFT), ("b.pl", "%allow: loop\ngo :- go.\n")]);
    let log: Value = serde_json::from_str(&lint_in(&folder, "--sarif").exits(1).stdout).unwrap();
    let [allowed, found] = &log["runs"][0]["results"].as_array().unwrap()[..] else {
        panic!("{log}")
    };
    assert_eq!(allowed["suppressions"], json!([{ "kind": "inSource" }]));
    let region = json!({ "startLine": 3, "startColumn": 16, "endLine": 3, "endColumn": 27 });
    let place = json!({ "artifactLocation": { "uri": "my%20src/a.pl" }, "region": region });
    assert_eq!(found["locations"][0]["physicalLocation"], place);
    assert!(found["fixes"][0]["artifactChanges"][0]["replacements"][0].is_object(), "{found}");
}

#[test]
fn program_text_stays_text() {
    let name = "'<script>[a](b){0}\u{1b}[2J\u{9b}'";
    let source = format!("%! {name}(+X) is det.\n{name}(X) :- {name}(X). % </div><img>\u{7}\n");
    let folder = Folder::with(&[("<i>\u{1b}[1m.pl", &source), ("b.pl", "p(\u{1b}[2J.\n")]);
    let run = lint_in(&folder, "--html page.html");
    let is_inert = |c: char| c == '\n' || !c.is_control();
    assert!(run.says("error[loop]").stdout.chars().all(is_inert), "{run}");
    let page = folder.text("page.html");
    assert!(page.contains("&lt;script&gt;") && page.contains("default-src 'none'"));
    assert!(["<script", "<img", "<i>"].iter().all(|tag| !page.contains(tag)), "{page}");
    let files = rows(&lint_in(&folder, "--json"), "predicate", &["file"]);
    assert_eq!(files, ["<i>\u{1b}[1m.pl"]);
    let log: Value = serde_json::from_str(&lint_in(&folder, "--sarif").stdout).unwrap();
    let message = log["runs"][0]["results"][0]["message"]["text"].as_str().unwrap();
    assert!(message.contains(r"\[a\](b){{0}}"), "{message}");
    lint_in(&folder, "--html b.pl").refuses("write to another path");
}

#[test]
fn code_runs_only_with_swipl() {
    let source = "term_expansion(make(F), (H :- H)) :- atom_concat(F, n, H).\nmake(spi).\n\
        :- open('ran', write, S), close(S).\n%! go is det.\ngo :- spin.\n";
    let folder = Folder::with(&[("a.pl", source)]);
    lint_in(&folder, "").exits(0);
    assert_eq!(folder.names(), ["a.pl"]);
    if termicert_tests::has("swipl") {
        lint_in(&folder, "--swipl").exits(1).says("spin/0 does not terminate");
    }
}

#[test]
fn the_list_that_a_grammar_reads_is_given_unless_it_is_declared_an_output() {
    let rules = "run([a|As]) --> [a], !, run(As).\nrun([]) --> [].\n";
    let found = |marks| findings(&lint(&format!(":- mode run({marks}).\n{rules}"), "--json"));
    assert_eq!(found("-, ?, ?"), Vec::<String>::new());
    assert_eq!(found("-, -, ?"), ["loop run//1"]);
}

#[test]
fn a_countdown_without_a_type_is_proved_for_natural_numbers() {
    let source = format!("%! fact(+N, -F) is det.\n{FACTORIAL}");
    lint(&source, "").says("conditional  fact/2  fact(nat,var) [assuming: arg1 is a natural");
    lint(&source, "--strict").says("unknown ").says("it terminates for fact(");
}

#[test]
fn a_declared_reader_is_proved_for_a_finite_input() {
    let source = "%! lines(+In, -Lines) is det.\n\
        lines(In, []) :- at_end_of_stream(In), !.\n\
        lines(In, [L|Ls]) :- read_line_to_string(In, L), lines(In, Ls).\n";
    lint(source, "").says("conditional  lines/2").says("%assume: finite(input).");
}

#[test]
fn a_repair_keeps_the_other_declared_uses() {
    let rules = "rev([], []).\nrev([H|T], R) :- rev(T, S), append(S, [H], R).\n";
    let backwards = format!("%! rev(-List, +Reversed) is det.\n{rules}");
    lint(&backwards, "").exits(1).says("help: move");
    let both = lint(&format!("%! rev(+List, -Reversed) is det.\n{backwards}"), "");
    assert!(!both.exits(1).stdout.contains("help: move"), "{both}");
}
