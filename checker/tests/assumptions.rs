//! Each assumption is made exactly where a proof needs it, and excludes no more than it says.

mod fixtures;
mod forger;

use forger::unreachable::{Habits, SUMMARISE, UNFOLD, guess};
use forger::{Dice, forge, load, verify};
use termicert_certs::proof::Integers::{self, Everywhere, Query, Unassumed};
use termicert_certs::proof::{Constraint, Dimension, Linear, Termination};
use termicert_checker::{Program, Rejection, Verified};

const NARROW: Habits = Habits { narrow: true, ..UNFOLD };
const CYCLIC: Habits = Habits { cycles: true, ..NARROW };

fn guesses(
    program: &Program,
    query: &str,
    how: (Integers, Habits),
) -> Result<Termination, Rejection> {
    guess(program, query, how, &mut Dice(0)).map_err(Rejection::of)
}

/// Tries to show that `spin/0` is not reached.
fn prove(text: &str, query: &str, how: (Integers, Habits)) -> Result<Verified, Rejection> {
    let program = load(&format!("{text}\nspin :- spin."));
    verify(&program, &forge(&program, query, &guesses(&program, query, how)?))
}

#[track_caller]
fn spins(text: &str, query: &str, how: (Integers, Habits)) {
    let outcome = prove(text, query, how);
    assert!(
        matches!(&outcome, Err(Rejection::Invalid(why)) if why.starts_with("domain: ")),
        "{outcome:?}"
    );
}

#[test]
fn what_spins_without_the_occurs_check_gets_no_strict_proof() {
    for row in fixtures::cycles() {
        for habits in [NARROW, CYCLIC, Habits { cycles: true, narrow: true, ..SUMMARISE }] {
            let outcome = prove(
                row.text.trim_end_matches("spin :- spin.\n"),
                &row.query,
                (Unassumed, habits),
            );
            let is_strict = outcome.is_ok_and(|verified| verified.is_strict());
            match row.spins {
                Ok(_) => assert!(!is_strict, "{habits:?}\n{}", row.text),
                Err(_) => {
                    assert!(is_strict || !habits.cycles || habits.summarise > 0, "{}", row.text)
                }
            }
        }
    }
}

#[test]
fn a_verdict_that_needs_the_occurs_check_names_the_goal() {
    let verified = prove("p(X) :- true,\n X = f(X), spin.", "p(f)", (Unassumed, NARROW)).unwrap();
    assert_eq!(verified.conditions(), ["occurs check"]);
    assert!(
        verified.assumptions()[0].contains("none by default, and then the goal at test.pl:2 may")
    );
}

#[test]
fn linear_unification_needs_no_occurs_check() {
    let is_strict = |text| prove(text, "p(f,f)", (Unassumed, NARROW)).unwrap().is_strict();
    assert!(is_strict("p(f(A, B), g(_)) :- A = a, B = h(_, _)."));
    assert!(!is_strict("p(f(A, A), _)."));
    assert!(!is_strict("p(A, A)."));
    assert!(!is_strict("p(A, _) :- catch(true, f(A), true)."));
}

#[test]
fn no_term_is_excluded_for_its_shape() {
    for text in [
        "p(_/_) :- spin.",
        "p(e) :- spin.",
        "p(1.5) :- spin.",
        "p(X) :- number(X), \\+ integer(X), spin.",
    ] {
        spins(text, "p(g)", (Query, NARROW));
        assert!(prove(text, "p(g)", (Everywhere, NARROW)).is_err(), "{text}");
        // Format 1 did exclude it, and says so.
        let old = prove(text, "p(g)", (Query, UNFOLD)).unwrap();
        assert_eq!(old.warnings().len(), usize::from(!text.contains("number")), "{text}");
        assert!(old.assumptions().iter().any(|it| it.contains("e/0") && it.contains("powm/3")));
    }
}

#[test]
fn numbers_are_assumed_only_of_the_listed_arguments() {
    let between = "p(X, Y) :- X > 0, X < 1, Y > 0, spin.\nspin :- spin.";
    let (program, query) = (load(between), "p(g,g)");
    let check = |proof: &Termination| verify(&program, &forge(&program, query, proof));
    let mut proof = guesses(&program, query, (Query, NARROW)).unwrap();
    assert!(check(&proof).unwrap().conditions().contains(&"integers in arg1, arg2".into()));
    proof.evaluated = Some(vec![1]);
    assert!(check(&proof).unwrap_err().to_string().contains("IntegerBased does not hold"));
    proof.integers = Everywhere;
    assert!(check(&proof).unwrap_err().to_string().contains("hole 0 is not assumed"));
    // What the program makes of the parts is its own.
    spins("p(X/Y) :- X/Y > 0, X/Y < 1, spin.", "p(g)", (Query, NARROW));
}

#[test]
fn modes_say_no_more_than_they_mean() {
    let how = (Unassumed, NARROW);
    for (text, ends, loops) in [
        ("p([X|_]) :- X > 0, X < 1, spin.", "p(list(int))", "p(list(g))"),
        ("p([X|_]) :- X > 0, X < 1, spin.", "p(list(int-int))", "p(list(int/int))"),
        ("p([X|_]) :- var(X), spin.", "p(list(g))", "p(list(var))"),
        ("p(_-X) :- var(X), spin.", "p(f-g)", "p(g-f)"),
        ("p(X, Y) :- X = a, var(Y), spin.", "goal: p(A, A)", "goal: p(A, B)"),
    ] {
        let how = (how.0, Habits { cycles: true, ..how.1 });
        assert!(prove(text, ends, how).unwrap().is_strict(), "{ends}");
        spins(text, loops, how);
    }
}

#[test]
fn nat_and_pos_have_their_bounds() {
    let program = load("p(_).\nspin :- spin.");
    for (query, least, holds) in [
        ("p(nat)", 0, true),
        ("p(nat)", 1, false),
        ("p(pos)", 1, true),
        ("p(pos)", 2, false),
        ("p(int)", 0, false),
    ] {
        let mut proof = guesses(&program, query, (Unassumed, NARROW)).unwrap();
        let bound = Linear(vec![(1.into(), Dimension::V(0, 0))], (-least).into());
        proof.versions[0].domain[0].constraints = vec![Constraint::AtLeastZero(bound)];
        assert_eq!(verify(&program, &forge(&program, query, &proof)).is_ok(), holds, "{query}");
    }
}

#[test]
fn a_hypothesis_covers_only_its_calls_and_promises_only_its_answers() {
    let how = (Unassumed, CYCLIC);
    let uses = "p(X) :- hash(X, Y), var(Y), spin.";
    let verified =
        prove(&format!("%assume: hash(g,f) -> hash(g,int)\n{uses}"), "p(g)", how).unwrap();
    assert_eq!(verified.conditions(), ["hypothesis hash(g,f) -> hash(g,int)"]);
    assert!(!verified.is_strict());
    spins(&format!("%assume: hash(g,f)\n{uses}"), "p(g)", how);
    let uncovered = prove(&format!("%assume: hash(g,f) -> hash(g,g)\n{uses}"), "p(f)", how);
    assert!(uncovered.unwrap_err().to_string().contains("no hypothesis covers the call hash(f,f)"));
    for call in ["hash(A, A)", "hash(X, _)"] {
        assert!(prove(&format!("%assume: hash(var,f)\np(X) :- {call}."), "p(f)", how).is_err());
    }
    assert!(prove("%assume: hash(list)\np(X) :- hash([a|X]).", "p(f)", how).is_err());
    assert!(prove("%assume: hash(list)\np(X) :- hash([X]).", "p(f)", how).is_ok());
    // It may fail, it may bind, and it says nothing of clauses that can be seen.
    spins("%assume: hash(f)\np(X) :- hash(X), !. p(_) :- spin.", "p(g)", how);
    spins("%assume: hash(f)\np(X) :- hash(X), nonvar(X), spin.", "p(var)", how);
    spins("%assume: spin\np(_) :- spin.", "p(g)", how);
}

#[test]
fn a_hypothesis_on_a_goal_argument_is_about_that_argument() {
    let how = (Unassumed, CYCLIC);
    let with =
        |body: &str| prove(&format!("%assume: p(call(g), _)\np(G, X) :- {body}."), "p(f,g)", how);
    for body in [
        "call(G, X)",
        "H = G, \\+ call(H, a)",
        "forall(true, call(G, X))",
        "copy_term(G, H), call(H, X)",
    ] {
        let verified = with(body).unwrap_or_else(|why| panic!("{body}: {why}"));
        assert!(verified.conditions().contains(&"hypothesis p(call(g),_)".into()), "{body}");
    }
    for body in [
        "call(X, a)",
        "call(G, _)",
        "call(G)",
        "call(G, X, X)",
        "G = f(H), call(H, X)",
        "call(other:G, X)",
        "call((G, true))",
    ] {
        assert!(matches!(with(body), Err(Rejection::Unsupported(_))), "{body}");
    }
    assert!(prove("%assume: q(call(g), _)\np(G, X) :- call(G, X).", "p(f,g)", how).is_err());
    spins("%assume: p(call(g), _)\np(G, X) :- G = q, call(G, X). q(_) :- spin.", "p(f,g)", how);
}

#[test]
fn only_the_user_grants_a_hypothesis() {
    let text = "p(X) :- hash(X).\nspin :- spin.";
    let granted = load(text).assuming(&["hash(g)".parse().unwrap()]).unwrap();
    let mut certificate =
        forge(&granted, "p(g)", &guesses(&granted, "p(g)", (Unassumed, CYCLIC)).unwrap());
    assert!(verify(&granted, &certificate).is_ok());
    assert!(
        verify(&load(text), &certificate).unwrap_err().to_string().contains("not granted: hash(g)")
    );
    certificate.hypotheses.clear();
    assert!(verify(&granted, &certificate).unwrap_err().to_string().contains("without a model"));
}

#[test]
fn a_hypothesis_that_has_no_effect_is_a_warning() {
    let program =
        load("%assume: the list is sorted\n% assume: nothing, really\n%assume: p(g)\np(_).");
    let [unread, idle] = program.warnings() else { panic!("{:?}", program.warnings()) };
    assert!(unread.starts_with("test.pl:1: cannot read the hypothesis"), "{unread}");
    assert!(idle.contains("p(g) is not used"), "{idle}");
}

#[test]
fn a_hypothesis_is_about_finite_terms() {
    let verified = prove("%assume: hash(f)\np :- X = [a|X], hash(X).", "p", (Unassumed, CYCLIC));
    assert!(verified.unwrap().conditions().contains(&"occurs check".into()));
}

#[test]
fn a_definition_that_prolog_refuses_gives_no_strict_verdict() {
    let is_strict = |text| prove(text, "p", (Unassumed, CYCLIC)).unwrap().is_strict();
    assert!(!is_strict("p :- length(_, _). length(_, 0)."));
    assert!(is_strict("p :- plus(_, _, _). plus(_, _, 0)."));
}

#[test]
fn a_difference_between_open_terms_needs_the_occurs_check() {
    let is_strict =
        |text, habits| prove(text, "p", (Unassumed, habits)).is_ok_and(|it| it.is_strict());
    let loops = "p :- dif(A, B), C = [D|D], A = [D|E], B = [C|D], D = [E|E].";
    assert!(!is_strict(loops, NARROW) && !is_strict(loops, CYCLIC));
    assert!(is_strict("p :- dif(A, b), A = [_|A].", CYCLIC));
}

#[test]
fn a_model_that_calls_a_goal_may_meet_any_term() {
    let is_strict = |text| prove(text, "p", (Unassumed, CYCLIC)).unwrap().is_strict();
    assert!(is_strict("p :- once(q(_)). q(X) :- X = f(X)."));
    assert!(!is_strict("p :- distinct(q(_)). q(X) :- X = f(X)."));
}

#[test]
fn a_still_term_is_only_looked_at() {
    let still = |body: &str| {
        let text = format!("p(T, U) :- {body}. same(X, X).");
        let habits = Habits { still: true, summarise: 100, ..NARROW };
        prove(&text, "p(f,f)", (Unassumed, habits)).map(drop).map_err(|why| why.to_string())
    };
    for body in [
        "nonvar(T), T = f(A, _), nonvar(A), A = g(_)",
        "findall(a, true, L), L = [a|_]",
        "same(T, _)",
        "b_getval(key, _)",
        "compound(T), T =.. [_|As], As = [_|_]",
    ] {
        assert_eq!(still(body), Ok(()), "{body}");
    }
    for body in [
        "T = f(_)",
        "nonvar(T), T = U",
        "nonvar(T), T = f(a)",
        "nonvar(T), T = f(A, A)",
        "nonvar(T), T = f(A), A = f(_)",
        "same(T, A), A = f(_)",
        "b_getval(key, T)",
        "b_getval(key, A), A = f(_)",
        "catch(true, T, true)",
        "compound(T), T =.. [_|As], As = [a]",
    ] {
        let expected = "a variable of the query may be bound";
        assert!(still(body).is_err_and(|why| why.contains(expected)), "{body}");
    }
}

#[test]
fn a_table_is_filled_whatever_its_caller_asks_for() {
    let how = (Unassumed, Habits { tables: true, ..NARROW });
    for text in ["p :- q, !. q. q :- spin.", "p :- \\+ q, spin. q."] {
        assert!(prove(text, "p", (Unassumed, NARROW)).is_ok(), "{text}");
        spins(&format!(":- table q/0. {text}"), "p", how);
    }
    let tabled = |body| prove(&format!(":- table q/0. p :- {body}. q."), "p", how);
    assert!(tabled("q").is_ok());
    assert!(matches!(tabled("catch(q, _, true)"), Err(Rejection::Unsupported(_))));
}

#[test]
fn a_query_may_update_only_what_the_program_has_foreseen() {
    let text = ":- dynamic seen/1, last/2. p(G) :- G.";
    let ask = |query: &str| prove(text, query, (Unassumed, CYCLIC)).map_err(|why| why.to_string());
    assert!(ask("goal: p((assertz(seen(a)), retract(seen(_))))").is_ok());
    for query in [
        "goal: p(retract(nextto(_, _, _)))",
        "goal: p(retract(last(_, _)))",
        "goal: p(retract(unknown))",
        "goal: p(call(retract, nextto(_, _, _)))",
        "p(retract(f))",
    ] {
        assert!(ask(query).is_err_and(|why| why.contains("retract in a query")), "{query}");
    }
}

#[test]
fn a_query_holds_no_term_that_the_reader_spells_in_its_own_way() {
    for query in ["goal: t{a:1, b:2} = t{b:2, a:1}", "goal: p(f())", "goal: p({|a||b|})"] {
        let why = query.parse::<termicert_checker::Pattern>().unwrap_err();
        assert!(why.contains("cannot hold a dict"), "{why}");
    }
}

#[test]
fn only_a_list_is_compound_for_being_unlike_the_empty_one() {
    let text = "p([_|T]) :- atomic(T), T \\== [], spin.";
    assert!(prove(text, "p(list)", (Unassumed, NARROW)).is_ok());
    spins(text, "p(g)", (Unassumed, NARROW));
    spins("p([_|T]) :- atomic(T), spin.", "p(list)", (Unassumed, NARROW));
    // Format 1 lacks the rule, and its certificates count on that.
    spins(text, "p(list)", (Unassumed, UNFOLD));
}
