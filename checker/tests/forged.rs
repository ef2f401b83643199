//! For each demand on a certificate of YES, one that breaks only that demand.

mod forger;

use forger::unreachable::measures;
use forger::{forge, load, verify};
use termicert_certs::Encoding;
use termicert_certs::format2::{Certificate, decode, encode};
use termicert_certs::proof::*;
use termicert_checker::{Rejection, format2::check};
use termicert_kernel::Term;
use termicert_prolog::read_term;

const INT: Flag = Flag::Is(Type::Integer);
const COUNT: &str = "p(X) :- X > 0, Y is X - 1, p(Y).";
const SPIN: &str = "p(X) :- p(X).";

/// A sum over `v(Parameter, Measure)` and `u(..)`. The measures are value, size and length.
fn sum(term: &Term, sign: i64, total: &mut Linear) {
    let index = |term: &Term| term.to_string().parse().unwrap();
    match (term, term.parts()) {
        (Term::Int(n), _) => total.1.0 += n * sign,
        (_, Some(("v", [p, m]))) => total.0.push((sign.into(), Dimension::V(index(p), index(m)))),
        (_, Some(("u", [p, m]))) => total.0.push((sign.into(), Dimension::U(index(p), index(m)))),
        (_, Some((operator @ ("+" | "-" | ">=" | "="), [a, b]))) => {
            sum(a, sign, total);
            sum(b, if operator == "+" { sign } else { -sign }, total);
        }
        _ => panic!("{term} is not linear"),
    }
}

fn linear(text: &str) -> Linear {
    let mut total = Linear::default();
    sum(&read_term(text).unwrap().0, 1, &mut total);
    total
}

/// Constraints that are separated by `&`.
fn all(text: &str) -> Conjunction {
    let constraint = |text: &str| match text.contains(">=") {
        true => Constraint::AtLeastZero(linear(text)),
        false => Constraint::Zero(linear(text)),
    };
    text.split_terminator('&').map(constraint).collect()
}

fn cell(constraints: &str, edges: &[&[u32]]) -> Cell {
    Cell { constraints: all(constraints), edges: edges.iter().map(|to| to.to_vec()).collect() }
}

/// A version with one cell, which calls the `callees` in turn and promises nothing.
fn version(goal: &str, calls: &[Flagged], callees: &[u32]) -> Version {
    Version {
        goal: format!("user:{goal}"),
        first: false,
        tabled: false,
        calls: calls.to_vec(),
        answers: Vec::new(),
        script: callees.iter().copied().map(Choice::Version).collect(),
        atoms: vec![Vec::new()],
        domain: vec![cell("", &vec![&[0][..]; callees.len()])],
    }
}

fn pair(target: CellId, mapping: &str, function: &str) -> Pair {
    Pair {
        target,
        mapping: all(mapping),
        function: (!function.is_empty()).then(|| linear(function)),
    }
}

fn proof(versions: Vec<Version>, pairs: Vec<Pair>) -> Termination {
    let anchors = Vec::from_iter((!pairs.is_empty()).then_some(Anchor { cell: (0, 0), pairs }));
    Termination {
        integers: Integers::Unassumed,
        measures: measures(),
        versions,
        anchors,
        ..Default::default()
    }
}

fn falling(target: CellId) -> Pair {
    pair(target, "v(0,0) >= 1 & v(0,0) >= u(0,0) + 1", "v(0,0)")
}

/// The proof of `COUNT`.
fn count() -> Termination {
    proof(vec![version("p(X)", &[(0, INT)], &[0])], vec![falling((0, 0))])
}

fn with(mut proof: Termination, edit: impl FnOnce(&mut Termination)) -> Termination {
    edit(&mut proof);
    proof
}

#[track_caller]
fn accepted(text: &str, query: &str, proof: &Termination) -> String {
    let program = load(text);
    verify(&program, &forge(&program, query, proof)).expect(text).to_string()
}

#[track_caller]
fn rejected(text: &str, query: &str, proof: &Termination, reason: &str) {
    let program = load(text);
    refused(text, &forge(&program, query, proof), reason);
}

#[track_caller]
fn refused(text: &str, certificate: &Certificate, reason: &str) {
    let why = verify(&load(text), certificate).expect_err(text).to_string();
    assert!(why.contains(reason), "expected {reason:?} for {text}, found {why:?}");
}

#[test]
fn the_claim_is_the_one_asked_about_the_program_at_hand() {
    let (program, asked) = (load(COUNT), "p(g)".parse().unwrap());
    let good = forge(&program, "p(int)", &count());
    assert!(matches!(check(&program, &asked, &good), Err(Rejection::OtherQuery { .. })));
    for weaker in ["p(g)", "p(f)", "p(list)", "p(var)"] {
        rejected(COUNT, weaker, &count(), "Is(Integer) does not hold for parameter 0");
    }
    rejected("p(_). q(X) :- q(X).", "q(int)", &count(), "does not have the shape");
    refused(SPIN, &good, "stale");
    let mut blind = good;
    (blind.covers, blind.digest) = (Vec::new(), program.digest(&[]));
    refused(COUNT, &blind, "covers other predicates");
}

#[test]
fn each_obligation_has_one_refutation() {
    let good = forge(&load(COUNT), "p(int)", &count());
    let edited = |edit: &dyn Fn(&mut Vec<Refutation>)| {
        let mut certificate = good.clone();
        edit(&mut certificate.refutations);
        certificate
    };
    refused(COUNT, &edited(&|all| drop(all.pop())), "it has no refutation");
    refused(COUNT, &edited(&|all| all.push(all[0].clone())), "a refutation has no obligation");
    for at in 0..good.refutations.len() {
        refused(COUNT, &edited(&|all| all[at].0.clear()), "branch of the refutation is missing");
    }
}

#[test]
fn each_assumption_is_stated() {
    let stated = |text, query, integers, calls: &[Flagged]| {
        let proof = proof(vec![version("p(X)", calls, &[])], Vec::new());
        accepted(text, query, &Termination { integers, ..proof })
    };
    let plain = stated("p(X) :- X = a, true.", "p(g)", Integers::Unassumed, &[]);
    assert_eq!(
        plain,
        "claim: every query that matches p(g) terminates\n\
         assuming: the query is a finite term, and memory is unlimited; the occurs check may be \
         on or off\n\
         assuming: the syntax is that of SWI-Prolog 9.0.4 and 10.1.10\n"
    );
    let built_in = stated("p(X) :- X > 0, X = 1.", "p(g)", Integers::Unassumed, &[]);
    assert!(built_in.contains("the built-ins and the library"));
    for integers in [Integers::Query, Integers::Everywhere] {
        for (query, open) in [
            ("p(g)", true),
            ("p(f)", true),
            ("p(list)", true),
            ("p(int)", false),
            ("p(var)", false),
        ] {
            assert_eq!(stated("p(_).", query, integers, &[]).contains("integer-based"), open);
        }
    }
    let versions = vec![version("p(X)", &[], &[1]), version("atom(X)", &[], &[])];
    let own = accepted("p(X) :- atom(X). atom(_).", "p(g)", &proof(versions, Vec::new()));
    assert!(own.contains("the program's own atom/1 replaces the built-in"), "{own}");
}

#[test]
fn an_undefined_predicate_needs_a_closed_world() {
    let (text, proof) = ("p(X) :- q, p(X).", proof(vec![version("p(X)", &[], &[])], Vec::new()));
    rejected(text, "p(g)", &proof, "q/0 is not defined");
    let program = load(text);
    let mut closed = forge(&program, "p(g)", &proof);
    closed.closed_world = true;
    let verified = verify(&program, &forger::solve_again(&program, &closed)).unwrap();
    assert!(verified.to_string().contains("closed world: a call of q/0 raises an error"));
    refused("p(X) :- q, p(X). q.", &forger::solve_again(&program, &closed), "stale");
}

#[test]
fn a_goal_that_is_not_understood_is_refused() {
    let proof = proof(vec![version("p(X)", &[], &[])], Vec::new());
    for (goal, reason) in [
        ("X", "not known before"),
        ("call(X, a)", "not known before"),
        ("call((true, X))", "not known before"),
        ("X:true", "not known before"),
        ("once(X)", "not known before"),
        ("phrase(X, [], [])", "not known before"),
        ("user:!", "qualified by a module"),
        ("( user:(true -> true) ; true )", "qualified by a module"),
        ("setarg(1, X, X)", "setarg/3"),
        ("other:p(X)", "cannot be analysed"),
        ("assertz((d :- d))", "only facts of dynamic"),
        ("assertz(X)", "not known before"),
    ] {
        rejected(&format!(":- dynamic(d/0). p(X) :- {goal}."), "p(f)", &proof, reason);
    }
}

#[test]
fn no_cell_or_edge_may_be_missing() {
    let domain = |cells: &[Cell]| {
        with(proof(count().versions, Vec::new()), |p| p.versions[0].domain = cells.to_vec())
    };
    accepted(COUNT, "p(int)", &count());
    rejected(SPIN, "p(int)", &domain(&[]), "entry: ");
    rejected(SPIN, "p(int)", &domain(&[cell("", &[])]), "does not list each step");
    rejected(SPIN, "p(int)", &domain(&[cell("", &[&[]])]), "domain: step 0");
    let zero = "p(X) :- X =:= 0, p(X).";
    let (below, above) = (cell("-1 >= v(0,0)", &[&[]]), cell("v(0,0) >= 1", &[&[]]));
    rejected(zero, "p(int)", &domain(&[below.clone(), above.clone()]), "entry: ");
    let stuck = [below.clone(), above.clone(), cell("v(0,0) = 0", &[&[0, 1]])];
    rejected(zero, "p(int)", &domain(&stuck), "from cell 2 of version 0");
    accepted("p(X) :- X =:= 0, p(1).", "p(int)", &domain(&stuck));
    // An equation is false on either side.
    for other in ["1", "-1"] {
        let text = format!("p(X) :- X =\\= 0, p({other}).");
        let cells = [cell("", &[&[1]]), cell("v(0,0) = 0", &[&[]])];
        rejected(&text, "p(int)", &domain(&cells), "from cell 0 of version 0");
    }
    // Cells overlap, and every edge counts.
    let overlap = [cell("", &[&[1]]), cell("", &[&[0]])];
    rejected(SPIN, "p(int)", &domain(&overlap), "no anchor cuts");
}

#[test]
fn every_cycle_needs_an_anchor() {
    rejected(SPIN, "p(int)", &with(count(), |p| p.anchors.clear()), "no anchor cuts");
    rejected(SPIN, "p(int)", &with(count(), |p| p.anchors[0].cell = (0, 1)), "no anchor cuts");
    let twice = with(count(), |p| p.anchors.push(p.anchors[0].clone()));
    rejected(COUNT, "p(int)", &twice, "an anchor lies on no cycle");
    let text = |step| {
        format!(
            "p(X) :- X > 0, Y is X - 1, q(Y). q(X) :- p(X). q(X) :- X > 0, Y is X - {step}, q(Y)."
        )
    };
    let versions = vec![version("p(X)", &[(0, INT)], &[1]), version("q(X)", &[(0, INT)], &[0, 1])];
    let outer = proof(versions, vec![falling((0, 0)), falling((1, 0))]);
    rejected(&text(0), "p(int)", &outer, "no anchor cuts the cycle through cell 0 of version 1");
    let inner = Anchor { cell: (1, 0), pairs: vec![falling((1, 0))] };
    let both = with(outer, |p| p.anchors.push(inner));
    accepted(&text(1), "p(int)", &both);
    rejected(&text(0), "p(int)", &both, "pairs: cell 0 of version 1");
    // The path back to the anchor lies in no pair with that target.
    let open = with(both, |p| drop(p.anchors[0].pairs.remove(0)));
    rejected(&text(1), "p(int)", &open, "pairs: pair 0 from cell 0 of version 0");
}

#[test]
fn the_components_are_those_of_mutual_reachability() {
    let nodes = (0..4).collect();
    for edges in (0..1u32 << 16).step_by(97) {
        let edge = |from: u32, to: u32| edges >> (4 * from + to) & 1 == 1;
        let mut path = [0, 1, 2, 3].map(|from| [0, 1, 2, 3].map(|to| edge(from, to)));
        for (via, from, to) in (0..64).map(|n| (n / 16, n / 4 % 4, n % 4)) {
            path[from][to] |= path[from][via] && path[via][to];
        }
        // The node 4 lies outside the graph.
        let next = |from| (0..5).filter(|to| from == 4 || *to == 4 || edge(from, *to)).collect();
        let found = termicert_kernel::yes::components(&nodes, next);
        for (a, b) in (0..16).map(|n| (n / 4, n % 4)) {
            let together = found.iter().any(|set| set.contains(&a) && set.contains(&b));
            let (a, b) = (a as usize, b as usize);
            assert_eq!(together, path[a][b] && path[b][a], "{edges:016b}");
        }
    }
}

#[test]
fn pairs_cover_every_path_and_their_functions_fall_and_are_bounded() {
    let only = |mapping, function| proof(count().versions, vec![pair((0, 0), mapping, function)]);
    rejected(SPIN, "p(int)", &with(count(), |p| p.anchors[0].pairs.clear()), "pairs: cell 0");
    rejected(SPIN, "p(int)", &count(), "pairs: cell 0");
    rejected(SPIN, "p(int)", &only("v(0,0) = u(0,0)", ""), "is circular and has no function");
    rejected(SPIN, "p(int)", &only("v(0,0) = u(0,0)", "0"), "decreases");
    let down = "p(X) :- Y is X - 1, p(Y).";
    rejected(down, "p(int)", &only("v(0,0) >= u(0,0) + 1", "v(0,0)"), "is bounded");
    let up = "p(X) :- X > 0, Y is X + 1, p(Y).";
    rejected(up, "p(int)", &only("v(0,0) >= 1 & u(0,0) >= v(0,0) + 1", "v(0,0)"), "decreases");
    // Each step has a function, and the two in turn have none.
    let swap = "p(X, Y) :- X > 0, A is X - 1, B is Y + 1, p(A, B).
                p(X, Y) :- Y > 0, A is X + 1, B is Y - 1, p(A, B).";
    let pairs = vec![falling((0, 0)), pair((0, 0), "v(1,0) >= 1 & v(1,0) >= u(1,0) + 1", "v(1,0)")];
    let steps = proof(vec![version("p(X, Y)", &[(0, INT), (1, INT)], &[0, 0])], pairs);
    rejected(swap, "p(int,int)", &steps, "pairs: pair 0 from");
    // One step is exact, and two are not.
    let once = only("v(0,0) >= 1 & v(0,0) = u(0,0) + 1", "v(0,0)");
    rejected(COUNT, "p(int)", &once, "pairs: pair 0 from");
}

#[test]
fn only_fixed_dimensions_count() {
    let (text, spine) = ("p([_|T]) :- p(T).", "v(0,2) >= u(0,2) + 1");
    let by = |calls: &[Flagged], mapping, function| {
        proof(vec![version("p(X)", calls, &[0])], vec![pair((0, 0), mapping, function)])
    };
    let rigid = [(0, Flag::Rigid(2))];
    accepted(text, "p(list)", &by(&rigid, spine, "v(0,2)"));
    rejected(text, "p(f)", &by(&[], spine, "v(0,2)"), "V(0, 2) is not fixed");
    rejected(text, "p(f)", &by(&[], "u(0,2) >= 0", "0"), "U(0, 2) is not fixed");
    rejected(text, "p(list)", &by(&rigid, spine, "v(0,1)"), "V(0, 1) is not fixed");
    rejected(text, "p(list)", &by(&rigid, spine, "v(0,0)"), "V(0, 0) is not fixed");
    let sized =
        with(by(&[], "", "0"), |p| p.versions[0].domain[0].constraints = all("v(0,1) >= 0"));
    rejected(text, "p(f)", &sized, "V(0, 1) is not fixed");
}

/// `p/1` counts down through `q/2`, whose answers are said to be less.
fn through_q() -> Termination {
    let mut q = version("q(X, Y)", &[(0, INT), (1, Flag::Fresh)], &[]);
    (q.atoms, q.answers) = (vec![all("v(0,0) >= v(1,0) + 1")], vec![Implication(vec![], (1, INT))]);
    proof(vec![version("p(X)", &[(0, INT)], &[1, 0]), q], vec![falling((0, 0))])
}

#[test]
fn no_atom_may_be_missing() {
    let ends = "p(X) :- X > 0, q(X, Y), p(Y). q(X, Y) :- Y is X - 1.";
    let loops = &format!("{ends} q(X, X).");
    accepted(ends, "p(int)", &through_q());
    rejected(loops, "p(int)", &through_q(), "atoms: answer 1 of version 1");
    for atom in ["v(0,0) = v(1,0)", ""] {
        let listed = with(through_q(), |p| p.versions[1].atoms.push(all(atom)));
        rejected(loops, "p(int)", &listed, "pairs: cell 0");
    }
    let silent = with(through_q(), |p| {
        (p.versions[0], p.anchors) = (version("p(X)", &[(0, INT)], &[1]), Vec::new());
        p.versions[1].atoms.clear();
    });
    rejected(loops, "p(int)", &silent, "no atom is listed");
}

#[test]
fn a_version_for_first_answers_serves_only_before_a_cut() {
    let text =
        |cut| format!("p(X) :- X > 0, q(X, Y), {cut}, p(Y). q(X, Y) :- Y is X - 1. q(X, X).");
    let first = with(through_q(), |p| {
        (p.versions[1].first, p.versions[1].script) = (true, vec![Choice::Unfold]);
    });
    accepted(&text("!"), "p(int)", &first);
    rejected(&text("true"), "p(int)", &first, "version 1 covers only first answers");
    for choice in [Choice::Unfold, Choice::Skip] {
        let retried = with(first.clone(), |p| p.versions[0].script.insert(0, choice));
        rejected(&text("X =:= Y, !"), "p(int)", &retried, "version 1 covers only first answers");
    }
    let query = Version { first: true, script: vec![Choice::Unfold], ..version("p(X)", &[], &[]) };
    let proof = proof(vec![query], Vec::new());
    rejected("p(_). p(X) :- p(X).", "p(g)", &proof, "the query asks for all answers");
}

#[test]
fn each_flag_must_hold_at_a_call_and_at_an_answer() {
    use {Flag::*, Type::*};
    // `G` is ground, `F` is any term, and `_` is fresh.
    let rows: [(Flag, &str, &[&str]); 17] = [
        (Ground, "f(G)", &["f(G, F)", "F", "_"]),
        (IntegerBased, "f(1 + a)", &["G", "f(1, G)", "f(0.5)", "1 / 2", "pi", "_"]),
        (Rigid(1), "f(G)", &["f(G, F)", "[F]", "F"]),
        (Rigid(2), "[F, _|G]", &["[a|F]", "[a, b|_]", "F"]),
        (Is(Nonvar), "f(F)", &["F", "_"]),
        (Is(Integer), "1", &["1.0", "1 + 1", "G"]),
        (Is(Number), "1.0", &["a", "\"1\"", "G"]),
        (Is(Atom), "a", &["[]", "\"a\"", "a(b)", "1", "G"]),
        (Is(Atomic), "[]", &["[a]", "G"]),
        (Is(Compound), "[F]", &["[]", "a", "G"]),
        (IsNot(Integer), "1.0", &["1", "G", "_"]),
        (IsNot(Atomic), "f(F)", &["\"a\"", "G", "_"]),
        (IsNot(Compound), "a", &["f(a)", "G", "_"]),
        (Unlike(Symbol::Nil), "'[]'", &["[]", "G", "_"]),
        (Unlike(Symbol::Integer(0.into())), "1", &["0", "G", "_"]),
        (Unlike(Symbol::Functor("f".into(), 1)), "f(a, b)", &["f(a)", "G", "_"]),
        (Unlike(Symbol::Functor("f".into(), 0)), "g", &["f", "G", "_"]),
    ];
    for (flag, good, bad) in rows {
        let caller = version("p(G, F)", &[(0, Ground)], &[1]);
        let at_call = proof(vec![caller, version("q(X)", &[(0, flag.clone())], &[])], Vec::new());
        let answers = vec![Implication(Vec::new(), (2, flag.clone()))];
        let answering =
            Version { answers, ..version("p(G, F, X)", &[(0, Ground), (2, Fresh)], &[]) };
        let at_answer = proof(vec![answering], Vec::new());
        let (call, answer) =
            (|t| format!("p(G, F) :- q({t}). q(_)."), |t| format!("p(G, F, {t})."));
        accepted(&call(good), "p(g,f)", &at_call);
        accepted(&answer(good), "p(g,f,var)", &at_answer);
        for term in bad {
            rejected(&call(term), "p(g,f)", &at_call, &format!("{flag:?} does not hold for"));
            rejected(&answer(term), "p(g,f,var)", &at_answer, &format!("{flag:?})) does not hold"));
        }
    }
}

#[test]
fn an_implication_must_follow_from_its_premises() {
    let implies = |premises: &[Flagged]| {
        let answers = vec![Implication(premises.to_vec(), (1, Flag::Ground))];
        proof(vec![Version { answers, ..version("p(X, Y)", &[], &[]) }], Vec::new())
    };
    accepted("p(f(A, _), g(A)).", "p(f,f)", &implies(&[(0, Flag::Ground)]));
    accepted("p(a, _).", "p(f,f)", &implies(&[(0, INT)]));
    rejected("p(f(A), g(A, _)).", "p(f,f)", &implies(&[(0, Flag::Ground)]), "does not hold");
    rejected("p([A], A).", "p(f,f)", &implies(&[(0, Flag::Rigid(2))]), "does not hold");
    rejected("p(1, _).", "p(f,f)", &implies(&[(0, INT)]), "does not hold");
}

#[test]
fn a_fresh_parameter_is_unbound_and_shares_with_nothing() {
    let callee = version("q(X, Y)", &[(0, Flag::Fresh)], &[]);
    let fresh = proof(vec![version("p(F)", &[], &[1]), callee], Vec::new());
    let text = |body| format!("p(F) :- {body}. q(_, _).");
    accepted(&text("q(A, f(F, B, B))"), "p(f)", &fresh);
    for body in ["q(F, a)", "q(a, a)", "q(A, A)", "q(A, f(A))", "F = f(A), q(A, a)"] {
        rejected(&text(body), "p(f)", &fresh, "Fresh does not hold");
    }
    let answer =
        with(fresh, |p| p.versions[1].answers = vec![Implication(vec![], (0, Flag::Fresh))]);
    rejected(&text("q(_, _)"), "p(f)", &answer, "is fresh");
}

#[test]
fn integer_based_terms_are_assumed_of_the_query_alone() {
    let under = |integers| {
        with(count(), |p| (p.integers, p.versions[0].calls[0].1) = (integers, Flag::IntegerBased))
    };
    accepted(COUNT, "p(g)", &under(Integers::Query));
    rejected(COUNT, "p(g)", &under(Integers::Unassumed), "IntegerBased does not hold");
    rejected(COUNT, "p(f)", &under(Integers::Query), "IntegerBased does not hold");
    let versions = vec![
        version("p(X)", &[], &[1]),
        version("q(X)", &[(0, Flag::Ground)], &[2]),
        version("r(X)", &[(0, Flag::IntegerBased)], &[]),
    ];
    let everywhere = Termination { integers: Integers::Everywhere, ..proof(versions, Vec::new()) };
    let text = |body| format!("p(X) :- {body}. q(X) :- r(X). r(_).");
    accepted(&text("Y is X + 1, q(Y)"), "p(f)", &everywhere);
    for body in [
        "q(0.5)",
        "X = pi, q(1)",
        "Y is X / 2, q(Y)",
        "findall(e, true, L), q(L)",
        "catch(fail, E, ground(E)), q(E)",
    ] {
        rejected(&text(body), "p(f)", &everywhere, "does not keep to integer-based terms");
    }
}

#[test]
fn a_script_must_fit_the_walk() {
    let script = |choices: &[Choice]| with(count(), |p| p.versions[0].script = choices.to_vec());
    let call = Choice::Version(0);
    rejected(SPIN, "p(int)", &script(&[]), "no version covers the call");
    rejected(SPIN, "p(int)", &script(&[Choice::Skip]), "no version covers the call");
    rejected(SPIN, "p(int)", &script(&[Choice::Unfold; 9]), "no version covers the call");
    rejected(COUNT, "p(int)", &script(&[call, call]), "is too long");
    let guarded = "p(X) :- X =< 0, !. p(X) :- Y is X - 1, p(Y).";
    accepted(guarded, "p(int)", &script(&[Choice::Unfold, call]));
    rejected(guarded, "p(int)", &script(&[Choice::Skip, call]), "pairs: cell 0");
    rejected(guarded, "p(int)", &script(&[call, call]), "a script lacks a choice");
}

#[test]
fn a_call_must_have_the_shape_of_its_version() {
    let text = "p(X) :- q(X, b). q(a, a). q(b, b) :- q(b, b).";
    let calling = |goal: &str| {
        let callee = Version { goal: goal.into(), ..version("", &[], &[]) };
        proof(vec![version("p(X)", &[], &[1]), callee], Vec::new())
    };
    for goal in ["user:q(a, Y)", "user:q(X, a)", "user:q(X, X)", "user:p(X)", "system:q(X, Y)"] {
        rejected(text, "p(f)", &calling(goal), "does not have the shape");
    }
    rejected(text, "p(f)", &calling("q(X, Y)"), "has no module");
    rejected(text, "p(f)", &calling("user:(X ; true)"), "not known before");
    rejected(text, "p(f)", &calling("user:(user:true ; true)"), "leaves its control open");
}

#[test]
fn no_index_may_be_out_of_range() {
    type Edit = fn(&mut Termination, u32);
    let edits: [(Edit, &str); 15] = [
        (|p, n| p.versions[0].script[0] = Choice::Version(n), "there is no version"),
        (|p, n| p.versions[0].calls.push((n, INT)), "has no parameter"),
        (|p, n| p.versions[0].answers.push(Implication(vec![], (n, INT))), "has no parameter"),
        (|p, n| p.versions[0].answers.push(Implication(vec![(n, INT)], (0, INT))), "no parameter"),
        (|p, n| p.versions[0].calls.push((0, Flag::Rigid(n.max(3)))), "there is no norm"),
        (|p, _| p.versions[0].calls.push((0, Flag::Rigid(0))), "there is no norm"),
        (|p, n| p.versions[0].domain[0].edges[0].push(n), "there is no cell"),
        (|p, n| p.anchors[0].cell = (n, 0), "no anchor cuts"),
        (|p, n| p.anchors[0].pairs[0].target = (0, n), "leaves the component"),
        (|p, n| p.anchors[0].pairs[0].target = (n, 0), "leaves the component"),
        (|p, n| p.anchors[0].pairs[0].mapping = all(&format!("u({n},0) = 0")), "no dimension"),
        (|p, n| p.versions[0].atoms[0] = all(&format!("v(0,{}) = 0", n.max(3))), "no dimension"),
        (|p, _| p.versions[0].domain[0].constraints = all("u(0,0) = 0"), "no dimension"),
        (|p, _| p.anchors[0].pairs[0].function = Some(linear("u(0,0)")), "no dimension"),
        (|p, _| p.versions.clear(), "there is no version 0"),
    ];
    for (edit, reason) in edits {
        for index in [1, 32, u32::MAX] {
            rejected(
                &format!("{COUNT} p(0)."),
                "p(int)",
                &with(count(), |p| edit(p, index)),
                reason,
            );
        }
    }
    // A measure past the last is not the first of the next parameter.
    let atoms = vec![all("v(0,3) >= 0")];
    let two = proof(vec![Version { atoms, ..version("p(X, Y)", &[], &[]) }], Vec::new());
    rejected("p(0, 0).", "p(f,f)", &two, "no dimension");
}

#[test]
fn a_norm_is_never_negative() {
    let weighing = |norm: Norm| with(count(), |p| p.measures.push(Measure::Norm(norm)));
    for other in [0, 4, u32::MAX] {
        let rules = vec![Rule { symbol: Symbol::Nil, constant: 0, weights: vec![(0, other, 1)] }];
        let by_default = Norm { weights: vec![(other, 1)], ..Norm::default() };
        for norm in [by_default, Norm { rules, ..Norm::default() }] {
            rejected(COUNT, "p(int)", &weighing(norm), "weighs what is not a norm");
        }
    }
    let many = |n| with(count(), |p| p.measures.resize(n, Measure::Norm(Norm::default())));
    accepted(COUNT, "p(int)", &many(32));
    rejected(COUNT, "p(int)", &many(33), "more than 32 measures");
    let marked = weighing(Norm { weights: vec![(1, 7777)], ..Norm::default() });
    let text = encode(&[forge(&load(COUNT), "p(int)", &marked)], Encoding::Sexp);
    let text = String::from_utf8(text).unwrap();
    assert!(decode(text.as_bytes()).is_ok());
    assert!(decode(text.replace("(1 7777)", "(1 -1)").as_bytes()).is_err());
}

#[test]
fn a_norm_is_what_its_rules_say() {
    let f = Symbol::Functor("f".into(), 2);
    let rules = vec![
        Rule { symbol: f.clone(), constant: 7, weights: vec![(1, 3, 2), (0, 2, 5), (2, 3, 9)] },
        Rule { symbol: f, constant: 99, weights: Vec::new() },
        Rule { symbol: Symbol::Integer(1.into()), constant: 4, weights: Vec::new() },
    ];
    let norm = Norm { constant: 2, per_argument: 3, weights: vec![(3, 10)], rules };
    let sized = |size: u32| {
        let atoms = vec![all(&format!("v(0,3) = {size}"))];
        let proof = proof(vec![Version { atoms, ..version("p(X)", &[], &[]) }], Vec::new());
        with(proof, |p| p.measures.push(Measure::Norm(norm.clone())))
    };
    for (answer, size) in [
        ("p(a).", 2),
        ("p(1).", 4),
        ("p(g(a, 1)).", 68),
        ("p(f([_, _], 1)).", 25),
        ("p(X) :- atom(X).", 2),
    ] {
        accepted(answer, "p(f)", &sized(size));
        rejected(answer, "p(f)", &sized(size + 1), "atoms: ");
    }
    for answer in ["p(X) :- integer(X).", "p(X) :- atomic(X).", "p(X) :- ground(X).", "p(_)."] {
        rejected(answer, "p(f)", &sized(2), "atoms: ");
    }
}

#[test]
fn the_work_is_limited() {
    let deep = with(count(), |p| p.versions[0].script = vec![Choice::Unfold; 6_000]);
    let program = load("p(_) :- q. q :- q.");
    termicert_prolog::on_large_stack(|| {
        let outcome = verify(&program, &forge(&program, "p(int)", &deep));
        assert!(matches!(outcome, Err(Rejection::Limit(_))), "{outcome:?}");
    });
}

/// The size and the length, numbered as given, with no value among the measures.
fn norms_only(size: u32, length: u32) -> Vec<Measure> {
    let symbol = Symbol::Functor("[|]".into(), 2);
    let rules = vec![Rule { symbol, constant: 1, weights: vec![(1, length, 1)] }];
    let mut norms = vec![
        Measure::Norm(Norm { per_argument: 1, weights: vec![(size, 1)], ..Norm::default() }),
        Measure::Norm(Norm { rules, ..Norm::default() }),
    ];
    norms.rotate_left(size as usize);
    norms
}

#[test]
fn a_norm_does_not_stand_in_for_the_value() {
    let never = Version { domain: vec![cell("", &[&[]])], ..version("p(X)", &[(0, INT)], &[0]) };
    let forged = with(proof(vec![never], vec![]), |p| p.measures = norms_only(0, 1));
    rejected("p(X) :- X < 0, p(X).", "p(int)", &forged, "domain: ");
}

#[test]
fn rigidity_for_one_norm_is_not_rigidity_for_the_next() {
    let versions = vec![
        version("p(L)", &[(0, Flag::Rigid(0))], &[1]),
        version("q(X)", &[(0, Flag::Rigid(1))], &[]),
    ];
    let forged = with(proof(versions, vec![]), |p| p.measures = norms_only(1, 0));
    accepted("p([_|_]) :- q(a). q(_).", "p(list)", &forged);
    rejected("p([H|_]) :- q(H). q(_).", "p(list)", &forged, "Rigid(1) does not hold");
}

#[test]
fn the_size_of_a_term_is_not_the_number_of_its_arguments() {
    let text = "p(T) :- T =.. [_|As], q(T, As). q(_, _).";
    let mut caller = version("p(T)", &[(0, Flag::Ground)], &[1]);
    let (unfold, skip) = (Choice::Unfold, Choice::Skip);
    caller.script = vec![unfold, unfold, skip, Choice::Version(1)];
    let callee = version("q(T,As)", &[(0, Flag::Ground), (1, Flag::Ground)], &[]);
    let mut honest = with(proof(vec![caller, callee], vec![]), |p| p.measures = norms_only(0, 1));
    // Each branch of the model's if-then-else comes to the call.
    honest.versions[0].script.push(Choice::Version(1));
    honest.versions[0].domain = vec![cell("", &[&[0], &[0]])];
    accepted(text, "p(g)", &honest);
    let forged =
        with(honest, |p| p.versions[1].domain[0].constraints = all("v(1,1) + 1 >= v(0,0)"));
    rejected(text, "p(g)", &forged, "domain: ");
}

#[test]
fn a_verdict_states_what_was_checked() {
    let program = load(COUNT);
    let certificate = forge(&program, "p(int)", &count());
    let verified = verify(&program, &certificate).unwrap();
    assert_eq!(verified.verdict().to_string(), "YES");
    assert_eq!(verified.digest(), certificate.digest);
    assert_eq!(verified.obligations().len(), certificate.refutations.len());
    assert!(verified.assumptions()[0].contains("occurs check"));
}

fn with_cycles(proof: &Termination) -> Termination {
    Termination { cycles: true, ..proof.clone() }
}

#[test]
fn an_answer_that_may_be_cyclic_has_no_size() {
    let text = "app([], L, L). app([H|T], L, [H|R]) :- app(T, L, R).";
    let adding = |calls: &[Flagged]| {
        let atoms = vec![all("v(2,1) = v(0,1) + v(1,1)")];
        let app = Version { atoms, ..version("app(X, Y, Z)", calls, &[0]) };
        proof(vec![app], vec![pair((0, 0), "v(0,1) >= u(0,1) + 1", "v(0,1)")])
    };
    let open = adding(&[(0, Flag::Ground)]);
    assert!(accepted(text, "app(g,f,f)", &open).contains("has the occurs check"));
    rejected(text, "app(g,f,f)", &with_cycles(&open), "atoms: answer 0");
    let mut finite = with_cycles(&adding(&[(0, Flag::Ground), (1, Flag::Ground)]));
    finite.versions[0].answers = vec![Implication(vec![], (2, Flag::Ground))];
    assert!(accepted(text, "app(g,g,f)", &finite).contains("may be on or off"));
}

#[test]
fn a_term_that_may_be_cyclic_is_not_as_large_as_its_arguments() {
    let (unfold, call) = (Choice::Unfold, Choice::Version(1));
    let mut caller = version("p(T, G)", &[(1, Flag::Ground)], &[1, 1]);
    caller.script = vec![unfold, unfold, Choice::Skip, call, call];
    let mut callee = version("q(T, As)", &[(0, Flag::Ground), (1, Flag::Ground)], &[]);
    callee.domain[0].constraints = all("v(0,1) = v(1,3)");
    let (symbol, weights) = (Symbol::Functor("[|]".into(), 2), vec![(0, 1, 1), (1, 3, 1)]);
    let sizes = Norm { rules: vec![Rule { symbol, constant: 1, weights }], ..Norm::default() };
    let forged =
        with(proof(vec![caller, callee], vec![]), |p| p.measures.push(Measure::Norm(sizes)));
    let early = "p(T, G) :- T = G, T =.. [_|As], q(T, As). q(_, _).";
    let late = "p(T, G) :- T =.. [_|As], T = G, q(T, As). q(_, _).";
    accepted(late, "p(f,g)", &forged);
    accepted(early, "p(f,g)", &with_cycles(&forged));
    rejected(late, "p(f,g)", &with_cycles(&forged), "domain: ");
}

#[test]
fn a_grammar_body_that_is_not_known_must_be_a_list() {
    let terminals = |calls: &[Flagged]| {
        let goal = "'$library':append(A, B, C)".into();
        let append = Version { goal, ..version("", &[(0, Flag::Rigid(2))], &[1]) };
        let pairs = vec![pair((1, 0), "v(0,2) >= u(0,2) + 1", "v(0,2)")];
        let anchors = vec![Anchor { cell: (1, 0), pairs }];
        Termination { anchors, ..proof(vec![version("p(G)", calls, &[1]), append], vec![]) }
    };
    let (list, ground) = (terminals(&[(0, Flag::List)]), terminals(&[(0, Flag::Ground)]));
    let list = with(list, |p| p.versions[0].calls.push((0, Flag::Rigid(2))));
    for body in ["G", "[a|G]", "user:G"] {
        let text = &format!("p(G) :- phrase({body}, [], _).");
        accepted(text, "p(list)", &list);
        rejected(text, "p(g)", &list, "List does not hold");
        rejected(text, "p(g)", &ground, "not known before");
    }
    rejected("p([G|_]) :- phrase(G, [], _).", "p(list)", &list, "not known before");
}

/// `p/2` ends because its list gains a given term that `in/2` has not found there.
fn visiting() -> Termination {
    let mut p = version("p(X, S)", &[(0, Flag::Given), (1, Flag::Ground)], &[1, 0]);
    p.script = vec![Choice::Unfold, Choice::Version(1), Choice::Unfold, Choice::Version(0)];
    let member = version("in(X, S)", &[(1, Flag::Ground)], &[1]);
    let mut proof = proof(vec![p, member], vec![pair((0, 0), "v(1,3) >= u(1,3) + 1", "v(1,3)")]);
    let pairs = vec![pair((1, 0), "v(1,1) >= u(1,1) + 1", "v(1,1)")];
    proof.anchors.push(Anchor { cell: (1, 0), pairs });
    with(proof, |p| p.measures.push(Measure::Lacks(0)))
}

#[test]
fn only_a_test_of_membership_shows_that_a_term_is_new() {
    let text = "p(X, S) :- \\+ in(X, S), p(X, [X|S]). in(X, [X|_]). in(X, [_|T]) :- in(X, T).";
    accepted(text, "p(g,g)", &visiting());
    for other in [
        format!(":- dynamic in/2. {text}"),
        text.replace("in(X, [X|_]).", "in(X, [X])."),
        text.replace("in(X, [X|_]).", "in(X, [X|_]) :- fail."),
    ] {
        rejected(&other, "p(g,g)", &visiting(), "a script lacks a choice");
    }
    rejected(&text.replace("\\+ in(X, S)", "\\+ in(X, [])"), "p(g,g)", &visiting(), "pairs: ");
}

#[test]
fn only_a_read_of_a_finite_stream_shrinks_that_stream() {
    use Choice::{Skip, Unfold};
    let draining = |flags: &[Flagged]| {
        let mut q = version("q(S, T)", flags, &[1]);
        q.script = vec![Unfold, Unfold, Unfold, Unfold, Unfold, Choice::Version(1)];
        let mut p = version("p", &[], &[1]);
        p.script = vec![Unfold, Unfold, Unfold, Skip, Unfold, Unfold, Unfold, Skip];
        p.script.push(Choice::Version(1));
        let pairs = vec![pair((1, 0), "v(0,3) >= u(0,3) + 1", "v(0,3)")];
        let anchors = vec![Anchor { cell: (1, 0), pairs }];
        with(Termination { anchors, ..proof(vec![p, q], vec![]) }, |p| {
            p.measures.push(Measure::Input)
        })
    };
    let text = |read| {
        format!(
            "p :- open_string(a, S), open_string(a, T), q(S, T).
             q(S, T) :- get_char({read}, a), q(S, T)."
        )
    };
    let sources = draining(&[(0, Flag::Source), (1, Flag::Source)]);
    accepted(&text("S"), "p", &sources);
    rejected(&text("T"), "p", &sources, "pairs: ");
    rejected(&text("S"), "p", &draining(&[(0, Flag::Ground), (1, Flag::Source)]), "pairs: ");
    let terminal = text("S").replace("q(S, T).\n", "q(user_input, T).\n");
    rejected(&terminal, "p", &sources, "Source does not hold");
}

#[test]
fn a_norm_with_a_rule_for_lists_is_that_of_the_arguments_only_for_other_terms() {
    let cell = Symbol::Functor("[|]".into(), 2);
    let rules = vec![
        Rule { symbol: cell.clone(), constant: 1, weights: vec![(0, 3, 1), (1, 3, 1)] },
        Rule { symbol: Symbol::Nil, constant: 0, weights: vec![] },
    ];
    let norm = Norm { constant: 1, per_argument: 1, weights: vec![(3, 1)], rules };
    let forged = |unlike: &[Symbol], evaluated| {
        let mut calls = vec![(0, Flag::Ground)];
        calls.extend(unlike.iter().map(|symbol| (0, Flag::Unlike(symbol.clone()))));
        let mut caller = version("q(T)", &calls, &[2, 2]);
        let call = Choice::Version(2);
        caller.script = vec![Choice::Unfold, Choice::Unfold, Choice::Skip, call, call];
        let mut callee = version("r(T, As)", &[(0, Flag::Ground), (1, Flag::Ground)], &[]);
        callee.domain[0].constraints = all("v(0,3) = v(1,3) + 1");
        let mut proof = proof(vec![version("p", &[], &[1]), caller, callee], vec![]);
        proof.measures.push(Measure::Norm(norm.clone()));
        Termination { evaluated, ..proof }
    };
    let text = "p :- q(f(a)). q(T) :- T =.. [_|As], r(T, As). r(_, _).";
    let both = [cell.clone(), Symbol::Nil];
    accepted(text, "p", &forged(&both, Some(vec![])));
    rejected(text, "p", &forged(&both[..1], Some(vec![])), "domain: ");
    rejected(text, "p", &forged(&both[1..], Some(vec![])), "domain: ");
    rejected(text, "p", &forged(&both, None), "domain: ");
}
