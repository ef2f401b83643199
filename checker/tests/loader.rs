//! What each name of a loaded program means.

mod names;
mod support;

use names::{clauses, expect, expect_each, program, project};
use support::{folder, swipl};
use termicert_certs::proof::Indicator;
use termicert_checker::Program;
use termicert_kernel::{Callee, LIBRARY, Term, grammar_body};
use termicert_prolog::read_term;

#[test]
fn dcg_basics_has_its_meaning_only_where_it_is_certainly_imported() {
    let with = |rest: &str| format!(":- use_module(library(dcg/basics)). {rest}");
    expect_each(&[
        ("p.", "digits/3=undefined blanks/2=undefined"),
        (&with(""), "digits/3=system string/3=system dcg_basics:digits/3=opaque"),
        (&with("digits(_) --> []."), "digits/3=user integer/3=system"),
        (&with("dcg_basics:digit(_, _, _)."), "digits/3=opaque"),
        (&with("p :- retractall(eos(_, _))."), "eos/2=opaque"),
        (":- use_module(library(dcg/basics), [eos//0]).", "eos/2=system eol/2=undefined"),
        (":- use_module(library(dcg/basics), [eos//0 as eol]).", "eol/2=opaque"),
        (":- use_module(library(dcg/basics), [last/2, x//0]).", "last/2=opaque x/2=opaque"),
        (":- autoload(library(dcg/basics)).", "eos/2=opaque"),
        (":- if(a). :- use_module(library(dcg/basics)). :- endif.", "eos/2=opaque"),
    ]);
}

#[test]
fn the_module_of_a_library_need_not_have_its_name() {
    expect_each(&[
        (":- use_module(library(option)). option(_, _).", "option:option/2=opaque"),
        (":- module(swi_option, []).", "option/2=opaque"),
    ]);
}

#[test]
fn a_local_module_can_stand_in_for_a_library() {
    let load = |name, text| project(name, &[("main.pl", ":- use_module(own)."), ("own.pl", text)]);
    expect(&load("stand-in", ":- module(lists, []). last(_, _)."), "last/2=opaque");
    expect(&load("namesake", ":- module(sort, [quick/2]). quick(_, _)."), "last/2=opaque");
    expect(&program(":- module(lists, [p/0]). p."), "append/3=opaque p/0=lists");
    expect(&program(":- module(lists, []). member(_, _)."), "aggregate_all/3=opaque");
}

#[test]
fn a_module_is_refused_if_a_library_may_have_taken_its_name() {
    let load =
        |main| project("taken", &[("main.pl", main), ("csv.pl", ":- module(csv, [p/0]). p.")]);
    expect(&load(":- use_module(csv). :- use_module(library(lists))."), "p/0=csv");
    expect(&load(":- use_module(library(lists)). :- use_module(csv)."), "p/0=csv");
    expect(&load(":- use_module(library(clpfd)). :- use_module(csv)."), "p/0=opaque");
    let files = [
        ("main.pl", ":- use_module(library(lists)). :- [own]."),
        ("own.pl", ":- module(lists, [p/0]). p."),
    ];
    expect(&project("taken-lists", &files), "p/0=opaque");
    expect(&load(":- last([a], _). :- use_module(csv)."), "p/0=opaque");
}

#[test]
fn a_path_that_prolog_reads_otherwise_is_refused() {
    let load = |main: &str, inner: &str| {
        let files = [("main.pl", main), ("a/b.pl", inner), ("a/a/b.pl", "p."), ("user.pl", "p.")];
        project("paths", &files)
    };
    expect(&load(":- ['a/b'].", ":- ['a/b']."), "p/0=user");
    expect(&load(":- [a/b].", ":- ensure_loaded(a/b)."), "p/0=opaque");
    expect(&load(":- ensure_loaded(user).", ""), "p/0=user");
    expect(&load(":- consult(user).", ""), "p/0=opaque");
}

#[cfg(unix)]
#[test]
fn a_path_out_of_a_linked_folder_is_refused() {
    let files = [("far/lib/a.pl", &b":- ['../b']."[..]), ("far/b.pl", b"p."), ("b.pl", b"p :- p.")];
    let folder = folder("linked", &files);
    _ = std::fs::remove_file(folder.join("lib"));
    std::os::unix::fs::symlink("far/lib", folder.join("lib")).unwrap();
    expect(&Program::load(&folder.join("far/lib/a.pl")).unwrap(), "p/0=user");
    expect(&Program::load(&folder.join("lib/a.pl")).unwrap(), "p/0=opaque");
}

#[test]
fn a_missing_file_is_named_as_it_is_written() {
    let p = program(":- use_module(library(no/such)). :- use_module(nor/this).");
    let names = ["library(no/such)", "nor/this"];
    assert_eq!(p.warnings(), names.map(|name| format!("test.pl:1: {name} was not found")));
}

#[test]
fn clauses_keep_their_order_names_and_lines() {
    let p = program("p(a).\nq.\np(X) :-\n  r(Y, _),\n  s(X, Y).\nend_of_file.\np(never).");
    assert_eq!(clauses(&p, "p", 1), ["p(a) :- true", "p(_0) :- ','(r(_1,_2),s(_0,_1))"]);
    let rule = &p.predicates().next().unwrap().clauses[1];
    assert_eq!((rule.line, rule.end_line, rule.body.args()[1].line()), (3, 5, 5));
    assert_eq!(rule.variables, ["X", "Y", "_"]);
    assert_eq!(p.exports(), [("p".into(), 1), ("q".into(), 0)]);
}

#[test]
fn own_definitions_stand_but_not_of_control() {
    let p = program("X = X.\nmember(_, _).\n(a, b).\ncall(_).\n1.");
    expect(&p, "=/2=user member/2=user ,/2=system call/1=system call/12=system append/3=system");
    expect(&p, "lists:append/3=system lists:member/2=opaque lists:x/0=opaque nothing/0=undefined");
    let lines: Vec<_> = p.warnings().iter().map(|warning| &warning[..9]).collect();
    assert_eq!(lines, ["test.pl:1", "test.pl:3", "test.pl:4", "test.pl:5"]);
}

#[test]
fn the_library_module_is_closed() {
    let library = Program::library("length(_, _). :- meta_predicate m(1, ?). m(_, _).").unwrap();
    expect(&library, "length/2=$library anything/3=system");
    assert!(library.warnings().is_empty());
    assert_eq!(library.predicates().nth(1).unwrap().meta, [true, false]);
    assert!(matches!(program("p.").resolve(LIBRARY, "p", 0), Callee::System));
    for text in
        [r"p :- '\x24\library':q.", r#":- set_prolog_flag(double_quotes, atom). p("$library")."#]
    {
        assert!(Program::from_text("t", text).unwrap_err().message.contains("reserved"));
    }
}

#[test]
fn declarations_cost_only_what_they_concern() {
    expect_each(&[
        (":- dynamic a/1, b//0. :- dynamic([c/0]). a(1).", "a/1=dynamic b/2=dynamic c/0=dynamic"),
        (":- table a/1, b(_, max). a(1). b(1, 2). c.", "a/1=opaque>user b/2=opaque c/0=user"),
        (
            ":- multifile a/0. :- module_transparent b/0. a. b. c.",
            "a/0=opaque>user b/0=opaque c/0=user",
        ),
        (":- discontiguous a/0, b/0. a.", "a/0=user b/0=opaque"),
        (":- det(a/0). a. :- noparallelize. b.", "a/0=opaque>user b/0=user"),
        (
            "a :- 1. a. b(X) :- X = _{k:1}. c(X.k). d :- e(). f.",
            "a/0=opaque b/1=opaque>user c/1=opaque>user d/0=opaque>user f/0=user",
        ),
        ("a. [a, b].", "a/0=opaque"),
        ("a. a() :- a.", "a/0=opaque>user"),
        ("a. :- set_prolog_flag(prefer_rationals, true).", "a/0=opaque"),
        ("a. :- set_prolog_flag(unknown, fail).", "a/0=user b/0=opaque last/2=opaque"),
        ("a. :- set_prolog_flag(generate_debug_info, false).", "a/0=user b/0=undefined"),
        ("a. :- op(2000, xfx, x).", "a/0=opaque"),
        ("a. :- module(late, []).", "a/0=opaque"),
        ("a. error:has_type(list, _) :- a.", "a/0=user must_be/2=opaque is/2=system"),
        ("a. system:b.", "a/0=opaque"),
        (
            "a. b. :- begin_tests(t). b. test(x). :- end_tests(t). c.",
            "a/0=user b/0=opaque c/0=user",
        ),
    ]);
}

#[test]
fn a_declaration_that_prolog_may_refuse_hides_its_own_predicates() {
    let hidden = "p/0=opaque>user q/1=opaque";
    expect_each(&[
        (":- meta_predicate r(0, foo), q(0). q(_). p.", hidden),
        (":- meta_predicate q('0'). q(_). p.", hidden),
        (":- meta_predicate q(10). q(_). p.", hidden),
        (":- meta_predicate atom(0), q(0). q(_). p.", hidden),
        (":- dynamic q/1, rule/2. p.", "p/0=opaque>user q/1=opaque rule/2=opaque"),
        (":- multifile system:write/1. p.", "p/0=opaque"),
    ]);
    let excused = |goal: &str| program(&format!("%assume: directive({goal})\n:- {goal}. q(_). p."));
    expect(&excused("meta_predicate((not(0), q(0)))"), "q/1=opaque>user");
    expect(&excused("meta_predicate((atom(0), q(0)))"), hidden);
    expect(&excused("dynamic((none, q/1))"), hidden);
}

#[test]
fn empty_parentheses_are_dropped_from_heads_and_goals() {
    let plain = program("p() :- q(), ( \\+ q() -> true() ; q ). q().");
    let same = program("p :- q, ( \\+ q -> true ; q ). q.");
    assert_eq!(clauses(&plain, "p", 0), clauses(&same, "p", 0));
    expect_each(&[
        ("p :- q(a()).", "p/0=opaque"),
        ("p :- '!'().", "p/0=opaque"),
        ("p :- a(), '.'(a, []).", "p/0=opaque"),
        ("term_expansion(a(), b). a(). p.", "p/0=opaque"),
    ]);
}

#[test]
fn a_hook_on_goals_hides_only_what_may_become_its_goal() {
    let rules = "a(X) :- b(X, X), q(-X). b(X, Y) :- q(X-Y). c --> b. d --> (-).";
    let with = |hook: &str| program(&format!("{hook} {rules}"));
    let claims = "a/1=opaque b/2=opaque>user c/2=opaque>user d/2=opaque";
    expect(&with("goal_expansion(-_, true)."), claims);
    expect(&with("goal_expansion(_ = _, true)."), "c/2=opaque");
    expect(&with("system:goal_expansion(-_, true)."), "b/2=opaque");
    let granted = "%assume: directive(goal_expansion(-_, true))\nsystem:goal_expansion(-_, true).";
    expect(&with(granted), claims);
}

#[test]
fn load_files_is_followed_with_plain_options() {
    let load = |main| project("load-files", &[("main.pl", main), ("part.pl", "p.")]);
    expect(&load(":- load_files([part])."), "p/0=opaque>user");
    expect(&load(":- load_files(part, [silent(true), if(not_loaded)])."), "p/0=opaque>user");
    expect(&load(":- load_files(part, [module(m)])."), "p/0=opaque");
}

#[test]
fn a_clause_that_prolog_drops_makes_its_predicate_opaque() {
    let dropped = ["$(1)", "@(1, user)", "_", "\\+ _", "m:_", "M:a, q(M)", "(q(X) ; X)"];
    let kept = ["A", "call(_)", "q(M), M:a", "(X = a ; X = b), X", "(q(X) -> X ; true)"];
    for (goals, claim) in [(&dropped[..], "p/1=opaque"), (&kept[..], "p/1=user")] {
        for goal in goals {
            expect(&program(&format!("p(A) :- p(A), {goal}.")), claim);
        }
    }
}

#[test]
fn what_derails_loading_or_runs_during_the_query_hides_every_name() {
    for text in [
        ":- use_module(library(arithmetic)).",
        ":- include(missing).",
        ":- if(fail). end_of_file. :- endif.",
        ":- if(true). :- else. :- else. p :- p. :- endif.",
        ":- dynamic(atom/1), op(200, xfy, +).",
        "mode(_) :- abolish(p/0). :- mode(a).",
        ":- use_module(library(lists), [last/2 as term_expansion]).",
        ":- at_halt(cancel_halt(no)).",
        ":- undo(p).",
        "prolog:message(autoload(_, _)) --> {repeat, fail}.",
        ":- freeze(X, p), nb_setval(k, X).",
        "message_hook(autoload(_, _), _, _) :- repeat, fail.",
    ] {
        expect(&program(&format!("{text} p.")), "p/0=opaque");
    }
    expect_each(&[
        ("prolog:message(own(_)) --> []. p.", "p/0=user"),
        (":- nb_setval(k, 0). p.", "p/0=user"),
        (":- meta_predicate p(0, 9, :, ^, //, ?, +, -, *). p.", "p/0=user"),
    ]);
}

#[test]
fn libraries_hide_the_names_that_they_may_change() {
    expect_each(&[
        (":- use_module(library(lists)). last(_, _).", "last/2=user append/3=system x/0=undefined"),
        (":- use_module(library(lists)). last(_, _).", "lists:last/2=system memberchk/2=system"),
        (":- use_module(library(lists), [last/2]). last(_, _).", "last/2=opaque"),
        (":- use_module(library(lists), [reverse/2 as last]).", "last/2=opaque reverse/2=system"),
        (
            ":- use_module(library(clpfd)). p(X) :- X #> 0.",
            "p/1=user #>/2=opaque>system member/2=system x/0=undefined",
        ),
        (":- use_module(library(no_such)). p.", "p/0=user x/0=opaque member/2=opaque is/2=system"),
        (":- use_module(library(no_such), [y/0]).", "y/0=opaque x/0=undefined member/2=system"),
        (
            ":- use_module(library(coinduction)). :- coinductive p/1. p(_). q.",
            "p/1=opaque q/0=user",
        ),
        (":- use_module(library(record)). :- record point(x). q.", "point_x/2=opaque q/0=user"),
        (":- use_module(library(arithmetic)). :- arithmetic_function(f/1). q.", "q/0=opaque"),
        (":- module(m, [memberchk/2]).", "memberchk/2=system"),
        (":- use_module(missing). p.", "p/0=user x/0=opaque member/2=opaque"),
        (":- use_module(app(missing), [y/0]). p.", "p/0=user x/0=undefined y/0=opaque"),
        (":- use_module(library(no_such)). :- use_module(library(lists)).", "last/2=opaque"),
        (":- use_module(library(lists)). :- use_module(library(no_such)).", "last/2=system"),
    ]);
}

#[test]
fn only_certain_conditions_are_decided() {
    let p = program(
        ":- if(fail). a(1). :- if(true). a(2). :- endif. :- elif(current_prolog_flag(dialect, swi)).
         a(3). :- else. a(4). :- endif.
         :- if(exists_source(x)). b. :- elif(true). c. :- else. d. :- endif. e.",
    );
    assert_eq!(clauses(&p, "a", 1), ["a(3) :- true"]);
    expect(&p, "b/0=opaque c/0=opaque d/0=undefined e/0=user");
    expect_each(&[
        (":- if(x). :- op(200, xfx, y). :- endif. a.", "a/0=opaque>user"),
        ("a. :- if(x). end_of_file. :- endif. a.", "a/0=opaque"),
        ("a. :- endif.", "a/0=opaque"),
        ("a. :- if(abolish(a/0)). :- endif.", "a/0=opaque"),
    ]);
}

#[test]
fn hooks_hide_what_they_may_rewrite_or_add() {
    expect_each(&[
        ("term_expansion(p, (p :- p)). p. q.", "p/0=opaque q/0=user"),
        ("p. r. term_expansion(q, [(p :- p)]). q.", "p/0=opaque q/0=opaque r/0=user"),
        ("p. term_expansion(q, X) :- make(X). q.", "p/0=opaque x/0=opaque member/2=opaque"),
        ("p. term_expansion(q, r) :- abolish(p/0). q.", "p/0=opaque"),
        ("p. term_expansion(end_of_file, [(p :- p)]).", "p/0=opaque"),
        ("p. term_expansion(a, b). term_expansion(b, (p :- p)). a.", "p/0=opaque"),
        ("p :- g. goal_expansion(g, q). q :- g. r :- p.", "p/0=user q/0=opaque r/0=user"),
        ("goal_expansion(g(_), q). q :- maplist(g, [1]).", "q/0=opaque"),
        ("p. :- assertz(term_expansion(q, (p :- p))). q.", "p/0=opaque"),
        ("p. exception(undefined_predicate, _, retry).", "x/0=opaque"),
        ("p. portray(_) :- abolish(p/0).", "p/0=opaque"),
    ]);
}

#[test]
fn asserts_make_their_targets_dynamic_or_opaque() {
    expect_each(&[
        ("p :- assertz(a(1)), retractall(b(_)), assertz(p).", "a/1=dynamic b/1=dynamic p/0=user"),
        (":- dynamic q/0, r/0. p :- assertz((q :- q)).", "q/0=opaque r/0=dynamic p/0=user"),
        (":- dynamic q/0. p(X) :- assertz(X).", "q/0=opaque p/1=user"),
        (":- dynamic q/0. p(X) :- maplist(assertz, X).", "q/0=opaque p/1=user"),
        (":- dynamic q/0. p(M) :- assertz(M:(q :- q)).", "q/0=opaque"),
        ("p :- assertz(last(_, _)).", "last/2=system"),
        ("p :- retract(last(_, _)).", "last/2=opaque member/2=system"),
        ("p(X) :- retract(X).", "last/2=opaque>system x/0=opaque>undefined p/1=user"),
        (":- assertz(last(_, _)).", "last/2=opaque"),
        (":- dynamic a/0. a :- !. :- retract((a :- _)).", "a/0=opaque"),
        (":- dynamic a/1. a(1). :- assertz(a(2)).", "a/1=dynamic"),
    ]);
}

#[test]
fn goals_that_run_while_loading_are_followed() {
    let harmless = [
        "format(\"~w~n\", [x]), forall(member(X, [1]), print(X))",
        "maplist([X]>>write(X), [1]), setof(X, Y^q(X, Y), _)",
        "each(write, [1])",
        "phrase((g, [x]), _), time(p), halt",
    ];
    let harmful = [
        "abolish(p/0)",
        "consult(other)",
        "[other]",
        "read(X), assertz(X)",
        "read(X), X",
        "each(assertz, [x])",
        "each(each(call), [[evil]])",
        "findall(_, Y^evil(Y), _)",
        "format(\"~@\", [evil(_)])",
        "phrase({evil(_)}, _)",
        "assertz((r :- true, true)), r",
        "op(200, xfx, x)",
        "D = _{g:evil(_)}, call(D.g)",
        "prolog_load_context(stream, S), read(S, _)",
        "make",
    ];
    for (goals, claim) in [(&harmless[..], "p/0=user"), (&harmful[..], "p/0=opaque")] {
        for goal in goals {
            let rest = "p. g --> []. evil(_) :- abolish(p/0).
                each(_, []). each(G, [X|Xs]) :- call(G, X), each(G, Xs).";
            expect(&program(&format!(":- initialization(main). main :- {goal}. {rest}")), claim);
            expect(&program(&format!("{rest} :- true, {goal}.")), claim);
        }
    }
    expect_each(&[
        (":- initialization(main, main). main(_) :- abolish(p/0). p.", "p/0=opaque"),
        (":- initialization(main). main :- last(_, _). last(_, _).", "last/2=user"),
        (":- use_module(library(debug)). :- debug(a, b, []), listing(p). p.", "p/0=user"),
        (":- last([a], _). last(_, _).", "last/2=opaque"),
    ]);
}

#[test]
fn modules_import_as_in_prolog() {
    let p = project(
        "modules",
        &[
            (
                "main.pl",
                ":- module(main, [go/0, g//1]).
                 :- use_module(lib/a, except([hidden/0, old/0 as new])).
                 :- use_module('lib/b.pl', [b/0 as c]).
                 go :- x ===> y. weak. g(_) --> [].",
            ),
            (
                "lib/a.pl",
                ":- module(a, [a/0, hidden/0, old/0, weak/0, ghost/0, op(700, xfx, ===>)]).
                 :- reexport(b, [deep/0]). :- reexport(library(lists), [last/2]).
                 a. hidden. old. weak. private.",
            ),
            ("lib/b.pl", ":- module(b, [b/0, deep/0]). :- use_module(a). b. deep."),
        ],
    );
    expect(
        &p,
        "a/0=a hidden/0=undefined old/0=undefined new/0=opaque c/0=opaque b/0=undefined deep/0=b",
    );
    expect(&p, "weak/0=main a:weak/0=a private/0=undefined a:private/0=a ghost/0=opaque");
    expect(&p, "last/2=system user:go/0=main b:go/0=opaque b:a/0=a");
    assert_eq!(p.exports(), [("go".into(), 0), ("g".into(), 3)]);
    assert_eq!(p.sources().len(), 3);
}

#[test]
fn conflicts_between_files_are_opaque() {
    let p = project(
        "files",
        &[
            (
                "main.pl",
                "p(1). :- include(part). p(3). twice. :- [plain, plain]. :- ensure_loaded(main).
                 :- use_module(a). :- use_module(b). :- table t/0. :- use_module(a, [n/0]). n.",
            ),
            ("part.pl", "p(2)."),
            ("plain.pl", "twice. once."),
            ("a.pl", ":- module(a, [x/0, t/0, n/0, y/0]). :- use_module(b, [y/0]). x. t. n."),
            ("b.pl", ":- module(b, [x/0, y/0]). :- use_module(a, [y/0]). x."),
        ],
    );
    assert_eq!(clauses(&p, "p", 1), ["p(1) :- true", "p(2) :- true", "p(3) :- true"]);
    assert_eq!(clauses(&p, "once", 0).len(), 1);
    expect(&p, "twice/0=opaque x/0=opaque a:x/0=a a:t/0=opaque n/0=opaque y/0=opaque a:y/0=opaque");
    expect(&project("cycle", &[("main.pl", "p. :- include(main).")]), "p/0=opaque");
    expect(&project("folder", &[("main.pl", "p. :- [sub]."), ("sub/x", "")]), "p/0=opaque");
}

#[test]
fn operators_and_quotes_belong_to_a_module() {
    let main = r#":- set_prolog_flag(double_quotes, codes). :- use_module(m). p("a"). r(- a ^ b)."#;
    let module = r#":- module(m, [q/1]). :- op(100, fy, -). q("a"). q(- a ^ b)."#;
    let p = project("scopes", &[("main.pl", main), ("m.pl", module)]);
    assert_eq!(clauses(&p, "p", 1), ["p([97]) :- true"]);
    assert_eq!(clauses(&p, "r", 1), ["r(-(^(a,b))) :- true"]);
    assert_eq!(clauses(&p, "q", 1), ["q(\"a\") :- true", "q(^(-(a),b)) :- true"]);
}

#[test]
fn grammar_rules_use_the_unification_of_the_system() {
    assert_eq!(clauses(&program("g --> [x]."), "g", 2), ["g(_0,_1) :- =(_0,[x|_1])"]);
    let own = program("g --> [x]. h(X) --> X. _ = _.");
    assert_eq!(clauses(&own, "g", 2), ["g(_0,_1) :- :('$library',=(_0,[x|_1]))"]);
    assert_eq!(clauses(&own, "h", 3), ["h(_0,_1,_2) :- :('$library',phrase(:(user,_0),_1,_2))"]);
    expect(&program("a --> [x|_]. b --> 1. c --> []."), "a/2=opaque b/2=opaque c/2=user");
    let translate = |text| {
        let body = read_term(text).unwrap().0;
        grammar_body(&body, Term::Var(7), Term::Nil, &mut || Term::Var(8)).map(|t| t.to_string())
    };
    assert_eq!(translate("a, [x]").unwrap(), "','(a(_7,_8),:('$library',=(_8,[x])))");
    for refused in ["a, X", "m:(a *-> b)", "call(q, 1, 2, 3, 4, 5, 6)"] {
        assert_eq!(translate(refused), None);
    }
}

#[test]
fn matching_rules_behave_as_in_swi_prolog() {
    let rules =
        "p(f(X), X, R), X \\== 0 => member(R, [1, 2]). p(f(_), _, R) => R = 3. p(a, _, _) => fail.";
    let translated =
        clauses(&program(rules), "p", 3).join(".\n").replace("$library", "system") + ".";
    let run = |name: &str, text: &str| {
        let file = folder(name, &[("p.pl", text.as_bytes())]).join("p.pl");
        let queries =
            "[p(f(1),1,_), p(f(0),0,_), p(f(A),A,_), p(f(_),_,_), p(_,1,_), p(a,1,_), p(b,1,_)]";
        let goal = format!(
            "consult({}), forall(member(G, {queries}), (catch(findall(G, G, L), \
             error(existence_error(L, _), _), true), numbervars(L, 0, _), print(L), nl))",
            Term::Atom(file.to_str().unwrap().into())
        );
        swipl("compare.pl", &goal)
    };
    let Some(original) = run("matching", rules) else { return };
    assert_eq!(original.matches("matching_rule").count(), 2);
    assert_eq!(run("matching-translated", &translated), Some(original));
    expect(&program("a(X), X = f(_) => true. b(_) => true. b(1)."), "a/1=opaque b/1=opaque");
}

#[test]
fn the_digest_covers_meaning_and_nothing_else() {
    let covers = ["p", "q"].map(|name| Indicator("user".into(), name.into(), 1));
    let digest = |text: &str| program(text).digest(&covers);
    let base = digest("p(X) :- q(X), Y = X, q(Y).");
    assert_eq!(base, digest("other. % note\r\np( A ) :-\r\n q(A), =(B, A), 'q'(B)."));
    let changed = [
        "p(X) :- q(X), Y = X, q(X), Y.",
        "p(X) :- q(X), Y = X, q(Y). q(1).",
        "p(X) :- q(X), Y = X, q(Y). :- dynamic q/1.",
        "p(X) :- q(X), Y = X, q(Y). :- dynamic p/1.",
        "p(X) :- q(X), Y = X, q(Y). :- meta_predicate p(0).",
        "p(X) :- q(X), Y = X, q(Y). :- table q/1.",
        "m:(user:p(X) :- q(X), Y = X, q(Y)).",
    ];
    let digests: std::collections::HashSet<_> =
        changed.into_iter().map(digest).chain([base]).collect();
    assert_eq!(digests.len(), changed.len() + 1);
    // printf 'user p 1 static user () 1\nuser p(a) true\nuser q 1 undefined\n' | sha256sum
    assert_eq!(digest("p(a)."), "c00d2af4ba273a29c52b09ec1e79d99bb09f7216c8ef8e73d08fd56ceb480883");
}

#[test]
fn what_prolog_may_load_otherwise_hides_every_name() {
    let mut texts = Vec::from(
        [
            "M.f(a) := M.",
            ":- encoding(iso_latin_1). q('é').",
            ":- module_transparent t/0. t. :- t.",
            ":- table t(_, lattice(j/3)). t(a, b). :- t(_, _).",
            ":- op(700, xfx, m:is_like).",
            ":- op(700, xfx, ',').",
            ":- op(200, xfy, '|').",
            ":- use_module(library(record)). :- arithmetic_function(f/1).",
            "r(_, G) :- G. :- r(true, consult(x)).",
            ":- meta_predicate maplist(1, ?). :- maplist(consult, [x]).",
            ":- use_module(library(unheard_of), [f/0]). q :- f. :- q.",
            "consult(_). q :- consult(x). :- q.",
            ":- format([126, 64], [consult(x)]).",
            "file_search_path(library, elsewhere).",
            "term_expansion(a, end_of_file). a.",
            "term_expansion(a, term_expansion(b, c)). a.",
            ":- include(library(lists)).",
            ":- use_module(library(dcg/basics), except([nope/3])).",
            ":- use_module(library(dcg/basics), except([digit//1, digit/3])).",
            ":- module('$mine', []).",
            ":- ensure_loaded(missing).",
            ":- consult('parts/*.pl').",
            ":- consult(app(extra)).",
            ":- reexport(missing, [x/0]).",
            ":- meta_predicate [run(0)].",
            ":- begin_tests(a). :- end_tests(b).",
            ":- use_module(library(main)). main(_) :- consult(x). :- main.",
            ":- use_module(library(thread)). :- concurrent_maplist(consult, [x]).",
            ":- print_message(warning, format(\"~@\", [consult(x)])).",
            "e(_, _) :- consult(x). :- write_term(a, [portray_goal(e)]).",
            ":- listing(last).",
            ":- use_module(library(plunit)). :- run_tests.",
            ":- if(a). maplist(_, _). :- endif. :- maplist(abolish, [p/0]).",
            ":- use_module(library(dcg/basics)). :- reconsult(x).",
            ":- module(m, [q/0]). :- initialization(user:q). q :- consult(x).",
            ":- module(m, q/0).",
            ":- export([member/2]).",
            ":- format(\"~W\", [a, [portray_goal(e)]]).",
            ":- expand_term(a, _).",
            "begin_tests(_) :- consult(x). :- begin_tests(a). :- end_tests(a).",
            "prolog:rename_predicate(user:q, user:p).",
            "file_search_path(app_config, here).",
        ]
        .map(String::from),
    );
    texts.extend(["codes", "chars", "atom", "string"].map(|quotes| {
        format!(":- if(exists_file(x)). :- set_prolog_flag(double_quotes, {quotes}). :- endif.")
    }));
    texts.iter().for_each(|text| expect(&program(&format!("{text} p.")), "p/0=opaque"));
}

#[test]
fn what_prolog_may_load_otherwise_hides_its_own_names() {
    expect_each(&[
        ("(a, b) :- true.", "a/0=undefined"),
        ("user:(a --> b). c(M) --> M:b. p.", "a/2=opaque c/3=opaque p/0=user"),
        ("m:q. p.", "m:q/0=opaque m:member/2=opaque p/0=user"),
        (":- initialization(last(_, _), now). last(a, b). p.", "last/2=opaque p/0=user"),
        (":- dynamic lists:extra/1. p.", "member/2=opaque p/0=user"),
        (":- use_module(library(record)). :- record point(x). point(1).", "point/1=opaque"),
        (":- use_module(library(record)). :- record last(x, y). last(1, 2).", "last/2=opaque"),
        (":- autoload(library(lists)). last(a, b).", "lists:last/2=opaque"),
        (":- use_module(library(terms)). p.", "term_variables/2=opaque p/0=user"),
        (":- begin_tests(true). q. :- end_tests(true). p.", "q/0=opaque p/0=user"),
        (":- dynamic q/1. q(a) => true. p.", "q/1=opaque p/0=user"),
        (":- if(\\+ true). a. :- else. b. :- endif.", "a/0=undefined b/0=user"),
        (":- if(current_prolog_flag(bounded, false)). a. :- endif.", "a/0=user"),
        (
            ":- module(m, []). :- if(a). :- use_module(library(lists)). :- endif. last(a, b).",
            "last/2=opaque append/3=system",
        ),
        (":- ignore(predicate_property(last(_, _), _)). last(a, b). p.", "last/2=opaque p/0=user"),
        (":- ignore(clause(last(_, _), _)). last(a, b). p.", "last/2=opaque p/0=user"),
        (
            ":- use_module(library(record)). :- record pairs(keys).",
            "pairs_keys/2=opaque last/2=system",
        ),
        (
            ":- use_module(library(record)). :- record pt(x). set_pt_x(a). pts.",
            "set_pt_x/1=opaque pts/0=user",
        ),
        ("resource(wood, 3). p.", "resource/2=opaque p/0=user"),
        (":- module(m, []). resource(wood, 3).", "resource/2=m"),
        (":- use_module(library(clpfd)). forall(_, _). p.", "forall/2=opaque p/0=user"),
        (":- mode(run(+)). mode(fast). p.", "mode/1=opaque p/0=user"),
        (":- public p/0. p.", "p/0=user"),
        (":- use_module(library(clpfd)). maplist(_, _). p.", "maplist/2=opaque p/0=user"),
        (
            ":- meta_predicate last(0, ?). :- use_module(library(lists)). last(a, b).",
            "last/2=opaque",
        ),
        (":- autoload(library(dcg/basics)). eos(a, b). p.", "eos/2=opaque p/0=user"),
        ("a --> [] ; (b --> c). p.", "a/2=opaque p/0=user"),
        (":- dynamic exception/3. p :- assertz(exception(_, _, retry)).", "exception/3=opaque"),
        (":- write_term(a, [quoted(true)]), print_message(error, a). p.", "p/0=user"),
    ]);
    // Autoloading brings no operators.
    assert!(Program::from_text("test.pl", ":- autoload(library(clpfd)). p(a #= b).").is_err());
}

#[test]
fn modules_meet_as_they_do_in_prolog() {
    const EXPORTS_LAST: &str = ":- export(last/2). last(a, b).";
    let cases = [
        (":- use_module(m). :- run(go). p.", "run(G) :- G. go :- consult(x).", "p/0=opaque"),
        ("go :- consult(x). :- use_module(m). p.", "run(_). :- go.", "p/0=opaque"),
        ("m:q. :- use_module(m). p.", "run(_).", "p/0=opaque"),
        (":- use_module(plain). p.", "", "p/0=opaque"),
        (":- use_module(m). :- ensure_loaded(plain). p.", ":- [plain].", "p/0=opaque"),
        (":- use_module(m). :- [plain]. p.", ":- [plain].", "p/0=opaque"),
        (":- if(exists_file(x)). :- use_module(m). :- endif.", "run(_).", "run/1=opaque"),
        ("last(a, b). :- use_module(m).", ":- use_module(library(lists)).", "m:last/2=system"),
        (":- dynamic d/1. :- use_module(m).", ":- assertz(d(1)).", "m:d/1=opaque"),
        ("ok. :- use_module(m).", "run(_) :- retract(ok).", "m:ok/0=opaque"),
        ("ok. :- use_module(m).", "run(_) :- ok.", "m:ok/0=opaque ok/0=user"),
        ("ok. :- use_module(m).", ":- ok. ok :- ok.", "m:ok/0=opaque"),
        (
            ":- use_module(library(dcg/basics)). :- [m].",
            ":- eos(_, _). eos(a, b).",
            "m:eos/2=opaque",
        ),
        (":- module(a, []). :- use_module(m). :- [m]. p.", ":- use_module(main).", "p/0=opaque"),
        (
            ":- module(a, [q/0]). :- use_module(missing). :- use_module(m). q.",
            ":- use_module(main).",
            "m:q/0=opaque q/0=a",
        ),
        (":- use_module(m). last(a, b).", ":- last([a], _).", "m:last/2=opaque last/2=user"),
        (":- use_module(m). last(a, b).", ":- autoload(library(lists)).", "m:last/2=opaque"),
        (":- use_module(m).", ":- autoload(library(lists)).", "m:last/2=system"),
        (
            ":- autoload(m). p.",
            "run(_). user:q.",
            "run/1=opaque m:run/1=opaque q/0=opaque p/0=user",
        ),
        (":- use_module(m).", EXPORTS_LAST, "last/2=m"),
        (":- last([a], _). :- use_module(m).", EXPORTS_LAST, "last/2=opaque"),
        (
            ":- if(a). :- use_module(library(lists)). :- endif. :- [m].",
            EXPORTS_LAST,
            "last/2=opaque",
        ),
        (":- use_module(library(no_such)). :- use_module(m).", "run(_).", "run/1=opaque"),
        (":- [m].", ":- use_module(library(lists)). :- export(last/2). last(a, b).", "last/2=m"),
        (
            ":- use_module(m, except([x/0])). p.",
            ":- if(a). :- export(x/0). :- endif.",
            "p/0=opaque",
        ),
        (":- use_module(m, except([x/0])). p.", ":- export(x/0). x.", "p/0=user x/0=undefined"),
        (":- [m].", ":- meta_predicate user:go(0). user:go(G) :- G.", "go/1=opaque"),
        (":- [m]. :- [m]. p.", "run(_).", "p/0=user run/1=m"),
        (":- [m]. :- [m]. p.", ":- op(200, xfy, -).", "p/0=opaque"),
        (":- [m]. :- [m]. p.", ":- set_prolog_flag(double_quotes, atom).", "p/0=opaque"),
        (":- use_module(m). :- if(a). run(_). :- endif. :- run(a). p.", "run(_).", "p/0=opaque"),
        (":- if(a). :- use_module(m). :- endif. :- assertz(run(a)). p.", "", "p/0=opaque"),
        (
            ":- use_module(m, [run/1 as go]). p :- assertz((go(X) :- go(X))).",
            ":- dynamic run/1.",
            "m:run/1=opaque p/0=user",
        ),
        (":- use_module(m). :- assertz((e :- e)).", "run(_) :- assertz(e).", "m:e/0=opaque"),
        (":- use_module(user:m). p.", "", "p/0=opaque"),
        (":- use_module(m). :- public run/1.", "run(_).", "run/1=opaque"),
        (
            ":- use_module(library(clpfd)). :- use_module(m, [run/1 as go]). :- go(a). p.",
            "run(_).",
            "p/0=opaque",
        ),
        (":- use_module(missing). :- use_module(m). :- run(a). p.", "run(_).", "p/0=opaque"),
        (
            ":- module(a, [last/2]). :- use_module(m). last(a, b).",
            ":- use_module(main).",
            "m:last/2=a",
        ),
        (
            ":- module(a, [last/2]). :- use_module(m). last(a, b).",
            ":- use_module(main). :- use_module(library(lists)).",
            "last/2=opaque",
        ),
        (
            ":- module(a, [last/2]). :- use_module(m). last(a, b).",
            ":- use_module(main). :- use_module(missing).",
            "last/2=opaque",
        ),
        (
            ":- module(a, [last/2]). :- use_module(library(lists)). :- use_module(m). last(a, b).",
            ":- use_module(main).",
            "m:last/2=opaque last/2=a",
        ),
        ("?- include(plain). p.", "", "p/0=opaque"),
        (":- dynamic(d/1), include(plain). p.", "", "p/0=opaque"),
        (":- include([plain]). p.", "", "p/0=opaque"),
        (":- use_module(m). p(a #= b).", ":- reexport(library(clpfd)).", "p/1=user"),
    ];
    for (main, module, claims) in cases {
        let module = format!(":- module(m, [run/1]). {module}");
        let files = [("main.pl", main), ("m.pl", &module), ("plain.pl", "q(\"a\").")];
        expect(&project("meeting", &files), claims);
    }
    let main = ":- [plain]. :- set_prolog_flag(double_quotes, atom). :- [plain].";
    let reloaded = project("reloaded", &[("main.pl", main), ("plain.pl", "q(\"a\").")]);
    assert_eq!(clauses(&reloaded, "q", 1), ["q(a) :- true"]);
}

#[test]
fn operators_can_be_postfix_taken_away_or_private() {
    assert_eq!(
        clauses(&program(":- op(200, xf, done). p(a done)."), "p", 1),
        ["p(done(a)) :- true"]
    );
    assert!(Program::from_text("test.pl", ":- op(0, fy, \\+). p(\\+ a).").is_err());
    let module = ":- module(m, []). :- op(200, xfy, then).";
    let files = [("main.pl", &b":- use_module(m). p(a then b)."[..]), ("m.pl", module.as_bytes())];
    assert!(Program::load(&folder("private", &files).join("main.pl")).is_err());
}

#[test]
fn a_file_past_the_limit_is_refused_and_not_cut_short() {
    // As UTF-16 it is too large, though its text is not.
    let text = format!("\u{feff}p.{}p :- p.", " ".repeat(9 << 20));
    let bytes = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let path = folder("too-large", &[("p.pl", &bytes)]).join("p.pl");
    assert!(Program::load(&path).unwrap_err().to_string().contains("16 MB"));
}
