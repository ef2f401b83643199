//! The rules of the loader that came with the second edition, and those that mend the first.

mod names;
mod support;

use names::{clauses, expect, expect_each, program, project};
use support::{Release, folder};
use termicert_checker::{Hypothesis, Program};
use termicert_kernel::{Callee, Dependency, LIBRARY};
use termicert_prolog::Edition;

/// What a verdict that reads `p/0` assumes of the loading.
fn assumed(program: &Program) -> String {
    let (module, name) = (program.main_module().clone(), "p".into());
    program.assumed(&[Dependency { module, name, arity: 0, is_defined: true }]).join("\n")
}

fn blamed(program: &Program) -> Vec<String> {
    program.blamed_directives().iter().map(Hypothesis::to_string).collect()
}

#[test]
fn what_differs_between_the_releases_is_hidden() {
    expect_each(&[
        ("p.", "subseq/3=undefined>opaque"),
        (":- use_module(library(lists)).", "subseq/3=undefined>opaque last/2=system"),
        (":- use_module(library(lists)). subseq(a, b, c).", "subseq/3=user"),
        (":- use_module(library(dcg/basics)).", "csym/3=undefined>opaque eos/2=system"),
        (":- use_module(library(lists), except([subseq/3])). p.", "p/0=opaque"),
        (":- op(1200, xfx, ==>). a ==> b. p.", "==>/2=user>opaque a/2=undefined>opaque p/0=user"),
        ("a, [x] ==> b. q(a ==> b). p.", "a/2=opaque q/1=opaque p/0=opaque>user"),
        ("p(==>, ==>(a, b)).", "p/2=user"),
        ("p(+¬). q(Ⅰ). r(¬, →).", "p/1=user>opaque q/1=user>opaque r/2=user"),
        (
            ":- use_module(library(macros)). q(#a). r(#(a)). p.",
            "q/1=opaque r/1=opaque p/0=opaque>user",
        ),
    ]);
}

#[test]
fn what_is_read_but_not_understood_costs_only_its_predicate() {
    expect_each(&[
        ("q({|string(X)||a. ' \n|}, X). p.", "q/2=opaque p/0=user"),
        (
            ":- op(100, yf, [[], {}]). q(a[1][2]). r(f(x){a}). p([1]).",
            "q/1=opaque r/1=opaque p/1=opaque>user",
        ),
        (
            "q(_{a:1, a:2}). r(_{X:X}). p(_{table:1, + : 2, 3:c}).",
            "q/1=opaque r/1=opaque p/1=opaque>user",
        ),
        (":- if(a). :- op(200, xfx, y). :- endif. q(a y b). p(y).", "q/1=opaque p/1=opaque>user"),
        (":- if(a). :- op(200, xfx, +). :- endif. p.", "p/0=opaque"),
    ]);
    let error = Program::from_text("t", "p.\nq({|a||b).").unwrap_err();
    assert!(error.line == 2 && error.message.contains("never closed"), "{error}");
}

#[test]
fn a_hook_that_prolog_may_declare_is_not_undefined() {
    expect(&program("p."), "thread_message_hook/3=opaque prolog_clause_name/2=opaque");
    expect(&program(":- module(m, [])."), "prolog_predicate_name/2=opaque");
}

#[test]
fn wide_goals_are_hidden_in_both_editions() {
    let wide = |n: usize| format!("w({}a)", "a,".repeat(n - 1));
    let (most, more) = (wide(1024), wide(1025));
    expect_each(&[
        (&format!("p :- {most}. {most}. q({more}). r :- q({more})."), "p/0=user q/1=user r/0=user"),
        (
            &format!("p :- {more}. q :- call((a, {more})). {more}."),
            "p/0=opaque q/0=opaque w/1025=opaque",
        ),
        (&format!("p --> {most}."), "p/2=opaque"),
    ]);
}

#[test]
fn every_clause_that_a_release_miscompiles_is_hidden() {
    for release in Release::ALL {
        let Some(found) = release.run("unify.pl", "miscompiled(1500)") else { continue };
        found.lines().for_each(|clause| expect(&program(clause), "q/3=opaque"));
        assert_eq!(found.lines().count() > 10, release == Release::Nine);
    }
    let lost = "q(X, Y) :- X = f(Y), Y = a.";
    expect_each(&[
        ("q(Y, X) :- X = f(Y), Y = a.", "q/2=user"),
        ("q(X, Y) :- X = f(Y), r, Y = a.", "q/2=user"),
        ("q(X, Y) --> {X = f(Y), Y = a}.", "q/4=opaque"),
        (&format!(":- dynamic q/2. {lost}"), "q/2=dynamic"),
        (&format!(":- set_prolog_flag(optimise_unify, false). {lost}"), "q/2=user"),
    ]);
}

#[test]
fn optimising_hides_the_clauses_that_it_may_change() {
    let under = |body| program(&format!(":- set_prolog_flag(optimise, true). p(X) :- {body}."));
    for kept in ["Y is X + 1, Y > max(X, 2.0)", "(q(Y) ; Y = 1), Y > X", "forall(q(Y), Y > X)"] {
        expect(&under(kept), "p/1=opaque>user");
    }
    for changed in ["X is foo", "X > _", "\\+ q(Y), X > Y", "once(X > a)", "assertion(X)"] {
        expect(&under(changed), "p/1=opaque");
    }
}

#[test]
fn functions_on_dicts_are_evaluated_where_prolog_does() {
    let translated = |text: &str, arity| {
        clauses(&program(text), "p", arity).concat().replace(":('$library',", "").replace("','", "")
    };
    assert_eq!(translated("p(T{a:1}, T).", 2), "p(_0,_1) :- '$dict'(_0,[_1,1]))");
    assert_eq!(
        translated("p(D) :- \\+ q(D.a.get(b)).", 1),
        "p(_0) :- \\+(('.'(_0,a,_1)),('.'(_1,get(b),_2)),q(_2))))"
    );
    for unsure in ["maplist(q(D.a), D)", "setof(X, q(X, D.a), _)", "D.a", "q(D.f(1))", "q(a.b)"] {
        expect(&program(&format!("p(D) :- {unsure}.")), "p/1=opaque");
    }
    expect(&program("p(_{a:1}) => true. q(D) => r(D.a)."), "p/1=opaque q/1=opaque>user");
}

#[test]
fn a_lambda_that_may_be_compiled_may_forget_its_bindings() {
    let has_choice = |text: &str| clauses(&program(text), "p", 1).concat().contains("$any");
    let with = |body: &str| format!(":- use_module(library(yall)). p(N) :- {body}.");
    assert!(has_choice(&with("q([X]>>r(X, N))")));
    assert!(!has_choice(&with("q({N}/[X]>>r(X, N)), q([X]>>r(X)), _ is N >> 1")));
    assert!(!has_choice(":- use_module(library(lists)). p(N) :- q([X]>>r(X, N))."));
    expect(&program(&with("q([X]>>q([Y]>>r(X, Y)), N)")), "p/1=user>opaque");
}

#[test]
fn a_guard_is_hidden_where_its_hook_may_be() {
    for (text, guard) in [
        ("portray(a).", "no_portray_"),
        ("prolog:message(own) --> [].", "no_message_hook_"),
        ("q(\"~@\").", "no_message_hook_"),
        (":- use_module(library(strings)).", "no_quasi_quotations_"),
        ("file_search_path(app, X) :- q(X).", "no_search_path_"),
        (":- use_module(missing).", "no_portray_"),
    ] {
        assert!(matches!(program(text).resolve(LIBRARY, guard, 0), Callee::Opaque(_)), "{text}");
        let plain = program("file_search_path(app, here). q(\"a@b\").");
        assert!(matches!(plain.resolve(LIBRARY, guard, 0), Callee::System));
    }
}

#[test]
fn a_new_type_hides_at_most_the_tests_of_types() {
    expect_each(&[
        ("error:has_type(empty, []).", "must_be/2=opaque>system last/2=opaque>system"),
        (
            "error:has_type(even, X) :- p(X).",
            "must_be/2=opaque is_of_type/2=opaque last/2=opaque>system",
        ),
        ("error:has_type(_, a).", "last/2=opaque"),
        ("error:has_type(list(_), a).", "last/2=opaque"),
        ("p. error:has_type(t, _) :- make. :- must_be(t, a).", "p/0=opaque"),
    ]);
}

#[test]
fn a_dynamic_predicate_may_have_an_option() {
    expect(&program(":- thread_local q/1 as volatile. p."), "q/1=opaque>dynamic p/0=opaque>user");
    expect(&program(":- dynamic q/1 as monotonic. p."), "p/0=opaque");
}

#[test]
fn a_grammar_body_is_followed_from_the_calls() {
    let with = |call| program(&format!("p. g(Body) --> [a], Body. :- {call}."));
    expect(&with("g(([b], {nl}), _, _)"), "p/0=opaque>user");
    expect(&with("g(([b], {make}), _, _)"), "p/0=opaque");
    assert_eq!(blamed(&with("g(_, _, _)")), ["directive(g(_0,_1,_2))"]);
}

#[test]
fn a_script_hides_nothing_unless_it_visibly_changes_the_program() {
    let script = |goal| program(&format!(":- initialization(main, main). main :- {goal}. p."));
    expect(&script("read(X), X"), "p/0=opaque>user");
    assert!(assumed(&script("read(X), X")).contains("main goal"));
    assert_eq!(assumed(&script("writeln(hello)")), "");
    expect(&script("read(X), X, consult(more)"), "p/0=opaque");
}

#[test]
fn a_hypothesis_excuses_just_its_directive() {
    let hidden = program(
        ":- read(G), G. :- writeln(a). :- initialization(make). term_expansion(q(_), Clause) :- r(Clause).
         q(1). p.",
    );
    let causes = blamed(&hidden);
    let expected = ["','(read(_0),_0)", "term_expansion(q(_0),_1)", "initialization(make)"];
    assert_eq!(causes, expected.map(|goal| format!("directive({goal})")));
    let granted = Vec::from_iter(causes.iter().map(|text| text.parse::<Hypothesis>().unwrap()));
    let rest = hidden.assuming(&granted[1..]).unwrap();
    expect(&rest, "p/0=opaque");
    assert_eq!(blamed(&rest), causes[..1]);
    let excused = rest.assuming(&["directive((read(Goal), Goal))".parse().unwrap()]).unwrap();
    expect(&excused, "p/0=user q/1=opaque last/2=system x/0=opaque");

    let unknown = "%assume: directive(use_module(missing))\n:- use_module(missing).";
    expect(&program(unknown), "last/2=system x/0=opaque");
    assert_eq!(blamed(&program(":- make. :- endif.")), [""; 0]);
}

#[test]
fn a_hook_acts_only_in_its_module() {
    let module = ":- module(m, []). term_expansion(p, (p :- p)).";
    expect(&project("own-hook", &[("main.pl", ":- [m]. p."), ("m.pl", module)]), "p/0=opaque>user");
}

#[test]
fn multifile_predicates_get_the_clauses_of_all_files() {
    let main = ":- multifile p/0, q/0. p :- a. :- use_module(m). p :- c.";
    let p = project("multifile", &[("main.pl", main), ("m.pl", ":- module(m, []). user:p :- b.")]);
    assert_eq!(clauses(&p, "p", 0), ["p :- a", "p :- b", "p :- c"]);
    assert_eq!(assumed(&p), "no other file adds clauses to the multifile predicate p/0");
    expect(&p, "q/0=opaque");
}

#[test]
fn only_a_plain_table_is_understood() {
    let plain = program(":- table p/0, g//0. p. g --> []. :- initialization(p).");
    expect(&plain, "p/0=opaque>user g/2=opaque>user");
    assert!(plain.predicates().all(|predicate| predicate.tabled));
    for other in [
        ":- table p/0 as subsumptive. p.",
        ":- table (q/0, p/0) as incremental. p.",
        "p. :- table p/0.",
        ":- table p/0. :- dynamic p/0. p.",
        ":- table p/0. p :- \\+ q. :- p. q.",
    ] {
        expect(&program(other), "p/0=opaque");
    }
}

#[test]
fn a_pack_has_libraries_of_its_own() {
    let main = ("prolog/main.pl", ":- use_module(library(own/part)). p.");
    let part = ("prolog/own/part.pl", ":- module(part, [q/0]). q.");
    let pack = project("pack", &[main, part, ("pack.pl", "name(own).")]);
    expect(&pack, "q/0=opaque>part");
    assert_eq!(assumed(&pack), "library(own/part) is prolog/own/part.pl of this pack");
    expect(&project("no-pack", &[main, part]), "q/0=opaque");
    // A certificate of format 1 did not depend on that file.
    let broken = project("broken-pack", &[main, (part.0, "a b."), ("pack.pl", "")]);
    expect(&broken, "p/0=user>opaque");
}

#[test]
fn a_part_is_read_as_the_file_that_loads_it_does() {
    let files = [
        ("src/part.pl", "p :- a likes b."),
        ("src/all.pl", ":- [part].\na likes b."),
        ("top.pl", ":- module(top, [q/0]).\n:- op(700, xfx, likes).\n:- ['src/all'].\nq."),
    ];
    let part = project("part", &files);
    expect(&part, "p/0=opaque>top likes/2=opaque>top");
    assert_eq!(part.exports(), [("p".into(), 0)]);
    assert!(assumed(&part).contains("what top.pl loads"));
    let alone = folder("part-alone", &[("a/b/part.pl", files[0].1.as_bytes())]);
    assert!(Program::load(&alone.join("a/b/part.pl")).is_err());
}

#[test]
fn a_verdict_says_where_double_quotes_matter() {
    assert!(assumed(&program("p :- q(\"a\").")).contains("double quotes"));
    assert_eq!(assumed(&program("p :- q(\"a\").").in_edition(Edition::First)), "");
    assert_eq!(assumed(&program("p :- format(\"a\"). q(\"a\").")), "");
    assert_eq!(assumed(&program(":- set_prolog_flag(double_quotes, codes). p :- q(\"a\").")), "");
}

#[test]
fn a_file_for_another_prolog_is_told_so() {
    let warning = program(":- use_module(library(dcgs)).").warnings().concat();
    assert!(warning.contains("another Prolog: library(dcgs) is for Scryer"), "{warning}");
    for text in [":- use_module(library(clpz)).\np(X) :- X #> 0.", ":- block p(-)."] {
        assert!(Program::from_text("t", text).unwrap_err().message.contains("another Prolog"));
    }
}

#[test]
fn a_retract_that_is_handed_to_another_module_hides_the_library_there() {
    let other = ("m.pl", ":- module(m, [run/1]). run(G) :- G.");
    let main = |name, body| {
        let text = format!(":- module(a, []). :- use_module(m). :- dynamic last/2. p :- {body}.");
        project(name, &[("main.pl", &text), other])
    };
    expect(&main("handed-retract", "run(retract(last(_, _)))"), "m:last/2=opaque");
    expect(&main("own-retract", "ignore(retract(last(_, _)))"), "m:last/2=system>opaque");
}

#[test]
fn what_a_library_may_refuse_or_rewrite_is_hidden_in_both_editions() {
    let import = ":- use_module(library(lists), [last/2]).";
    let hook = "goal_expansion(_ = _, true). p :- phrase([a], [a]).";
    expect_each(&[
        (
            &format!("{import} :- meta_predicate p(:), last(?, ?), q(:). p(_). q(_)."),
            "p/1=user q/1=opaque",
        ),
        (hook, "p/0=user"),
        (&format!(":- use_module(library(apply_macros)). {hook}"), "p/0=opaque"),
    ]);
}

#[test]
fn the_first_edition_asks_a_hook_only_about_what_a_library_makes() {
    let with = |rest: &str| format!(":- use_module(library(clpfd)). {rest}");
    expect_each(&[
        (
            &with("goal_expansion(integer(_), spin). p :- q(1). q(X) :- X #> 0."),
            "p/0=user>opaque q/1=opaque",
        ),
        (
            &with("goal_expansion(debug(_, _, _), true). p :- once(q). q :- debug(a, b, [])."),
            "p/0=user>opaque q/0=opaque",
        ),
    ]);
}

#[test]
fn the_first_edition_lets_a_weak_import_give_way_to_a_declaration() {
    let rest = ":- meta_predicate last(?, ?), q(:). q(a).";
    expect_each(&[
        (&format!(":- use_module(library(lists)). {rest}"), "q/1=user>opaque"),
        (&format!(":- use_module(library(lists), [last/2]). {rest}"), "q/1=opaque"),
    ]);
}

#[test]
fn a_table_with_plain_modes_costs_only_its_own_predicate() {
    expect_each(&[
        (":- table p/0, q(_, min). p. q(a, 1).", "p/0=opaque>user q/2=opaque"),
        (":- table p/0, q(_, least). p. q(a, 1).", "p/0=opaque q/2=opaque"),
    ]);
}

#[test]
fn modes_without_their_operator_are_skipped_as_prolog_skips_them() {
    let program = program("p.\n:- mode p, q(+, -),\n    r(?).\nq(a, b).");
    expect(&program, "p/0=user q/2=user");
    assert!(program.warnings()[0].contains(":3: SWI-Prolog skips this directive"));
    for text in [":- mode p q.", ":- modes p(+).", "p :- mode q."] {
        assert!(Program::from_text("p.pl", text).is_err(), "{text}");
    }
}

#[test]
fn a_clause_is_hidden_only_where_a_macro_may_change_its_meaning() {
    let with = |rest: &str| format!(":- use_module(library(clpfd)). {rest}");
    let calls = ":- meta_predicate q(0, ?). q(G, L) :- once(G), r(G, L). r(G, _) :- \\+ G.";
    expect_each(&[
        (&with("p :- phrase(\\+ a, [])."), "p/0=opaque"),
        (&with("p :- maplist([X]>>(X > 0, !), [1])."), "p/0=opaque"),
        (&with("p :- maplist([G]>>G, [!])."), "p/0=opaque"),
        (&with("p :- findall(_, once(1), _)."), "p/0=opaque"),
        (&with("p :- call({}/(user:q), _)."), "p/0=opaque"),
        (&with("p(L) :- maplist(maplist(last), L, _). last(X, X)."), "last/2=opaque"),
        (&with("p :- _ #= 2 ^ (2 ^ 100). q :- _ #= 2 ^ 100."), "p/0=opaque q/0=user"),
        (&with("p :- call(in(1), 0..2). in(_, _)."), "in/2=opaque"),
        ("p :- $(true). $(_).", "$/1=user>opaque"),
        (&with("p(L) :- maplist([A-B]>>once(A #= B), L)."), "p/1=user"),
        (&with("p(L) :- maplist([A-B]>>q(A #= B), L)."), "p/1=user>opaque"),
        (&with("p :- T = ([A-B]>>(A #= B)), q(T)."), "p/0=user>opaque"),
        (&with("?=>(r(L), maplist(last, L, _)). last(_, _)."), "last/2=opaque"),
        (&with("r(L) --> op(maplist(last, L, _), a, b). last(_, _)."), "last/2=opaque"),
        (&with("p :- _ #= msb(0)."), "p/0=opaque"),
        (&with("p :- maplist([X]>>(X = 1 *-> true), [1]) ; p."), "p/0=opaque"),
        (&with("p :- maplist(maplist, [last], [[]], [_]). last(_, b)."), "last/2=opaque"),
        (&with(":- meta_predicate q(1). q(G) :- call(G, 1, 2). p :- q([_]>>r)."), "p/0=opaque"),
        (&with(":- meta_predicate q(1). q(G) :- maplist(call(G), _). p :- q([_]>>r)."), "p/0=user"),
        (
            &with("p(X) :- findall(_, X < top, _). q(X) :- r(X < top), X < sqrt(e)."),
            "p/1=user>opaque q/1=user",
        ),
        (":- require([subseq/3]). subseq(_, _, yes).", "subseq/3=opaque"),
        (&with("last(X, X). p(L) :- maplist(last, L, _)."), "last/2=user"),
        (&with(":- op(700, xfx, in). in(a, b). p :- a in b."), "in/2=user"),
        (&with("p(A, B) :- maplist(=(0), [A, B]), maplist([X]>>(X in 0..9), [A, B])."), "p/2=user"),
        (&with("p(G, L) :- once(G), maplist([X-_]>>(X > 0, !), L)."), "p/2=user"),
        (&with(&format!("{calls} p :- q(once(true), []).")), "p/0=user"),
        (&with(&format!("{calls} r(G, G). p :- q(once(true), []).")), "p/0=opaque"),
    ]);
}

#[test]
fn only_what_a_macro_makes_counts_against_its_limit() {
    let with = |rest: &str| format!(":- use_module(library(clpfd)). {rest}");
    let again = "[G]>>maplist(G, [G])";
    let long = format!("p :- q([{}]).", "in, ".repeat(100_000) + "in");
    expect_each(&[
        (&with(&format!("p :- maplist({again}, [{again}]).")), "p/0=opaque"),
        (&with(&format!("{long} ").repeat(6)), "p/0=user"),
    ]);
}

#[test]
fn a_change_to_the_library_of_graphs_hides_only_its_own_names() {
    expect_each(&[("ugraphs:extra.", "edges/2=system>opaque ord_union/3=system")]);
}
