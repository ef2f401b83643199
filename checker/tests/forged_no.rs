//! Forged proofs of NO. Each comes with a twin that is accepted, and differs from it in one place.

use termicert_certs::format2::Certificate;
use termicert_certs::proof::Parameter::{Any, Apart, Expression, Integer, Output, Variable};
use termicert_certs::proof::{
    Condition, Form, Move, Node, Nontermination, Parameter, Proof, Rational, RecurrentSet,
    Refutation,
};
use termicert_checker::{Pattern, Program, Rejection, Verdict, Verified, format2::check};
use termicert_kernel::Reading;
use termicert_kernel::arithmetic::{Obligation, refute};
use termicert_kernel::no::replay;
use termicert_prolog::on_large_stack;

/// A number is a run of steps, and `@n` an arrival. A call of a predicate takes two steps to the
/// body of a clause, and any other goal takes one.
fn script(text: &str) -> Vec<Move> {
    let action = |word: &str| match (word, word.strip_prefix('@')) {
        ("split", _) => Move::Split,
        ("absurd", _) => Move::Absurd,
        ("skip", _) => Move::Skip,
        (_, Some(set)) => Move::Arrive(set.parse().unwrap()),
        _ => Move::Run(word.parse().unwrap()),
    };
    text.split_whitespace().map(action).collect()
}

#[derive(Clone)]
struct Case {
    program: String,
    pattern: String,
    proof: Nontermination,
}

/// A witness that is itself in the one set, which has no answers.
fn case(program: &str, witness: &str, goal: &str, parameters: &[Parameter], moves: &str) -> Case {
    let set = RecurrentSet {
        goal: format!("user:{goal}"),
        parameters: parameters.to_vec(),
        conditions: Vec::new(),
        answers: false,
        lemma: None,
        script: script(moves),
    };
    let (query, _) = termicert_prolog::read_term(witness).unwrap();
    let (name, args) = query.parts().unwrap();
    let modes = vec!["f"; args.len()].join(",");
    let pattern = if args.is_empty() { name.into() } else { format!("{name}({modes})") };
    let proof = Nontermination {
        witness: witness.into(),
        script: script("1 @0"),
        sets: vec![set],
        unrestricted: false,
    };
    Case { program: program.into(), pattern, proof }
}

/// The loop of `p/0`.
fn plain(program: &str, moves: &str) -> Case {
    case(program, "p", "p", &[], moves)
}

fn tower(context: &str, base: &str) -> Parameter {
    Parameter::Tower(context.into(), base.into())
}

/// `coefficient * first parameter + constant`.
fn form(coefficient: i64, constant: i64) -> Form {
    Form(vec![(coefficient.into(), 0)], constant.into())
}

/// Tries every sum of constraints with multipliers up to 2.
fn refutation(obligation: &Obligation) -> Refutation {
    let rows = obligation.hypotheses.len() as u32;
    let sums = (0..3u32.pow(rows)).map(|code| {
        let digit = |row| Rational(num_bigint::BigInt::from(code / 3u32.pow(row) % 3).into());
        Refutation(vec![Node::Farkas((0..rows).map(|row| (row, digit(row))).collect())])
    });
    let mut sums = sums.peekable();
    let first = sums.peek().unwrap().clone();
    sums.find(|sum| refute(obligation, sum, &mut |_| {}).is_ok()).unwrap_or(first)
}

impl Case {
    /// Checks the best certificate that a forger can make of the guesses.
    fn check(&self) -> Result<Verified, Rejection> {
        on_large_stack(|| {
            let program = Program::from_text("test.pl", &self.program).unwrap();
            let (pattern, reading) =
                (self.pattern.parse::<Pattern>().unwrap(), Reading::new(&program, true));
            let owed =
                replay(&reading, pattern.query(), &self.proof).map(|replay| replay.obligations);
            let (edition, proof) = (program.edition().number(), Proof::No(self.proof.clone()));
            let mut certificate = Certificate::draft(self.pattern.clone(), edition, true, proof);
            certificate.covers = reading.covers();
            certificate.digest = program.digest(&certificate.covers);
            certificate.refutations = owed.unwrap_or_default().iter().map(refutation).collect();
            check(&program, &pattern, &certificate)
        })
    }

    #[track_caller]
    fn accepted(self) -> Case {
        assert_eq!(self.check().unwrap().verdict(), Verdict::No);
        self
    }

    #[track_caller]
    fn rejected(self, why: &str) {
        let rejection = self.check().expect_err("a forgery is accepted").to_string();
        assert!(rejection.contains(why), "{rejection}");
    }

    fn with(&self, change: impl FnOnce(&mut Case)) -> Case {
        let mut case = self.clone();
        change(&mut case);
        case
    }

    /// The same proof, for the program with one piece of text replaced.
    #[track_caller]
    fn edit(&self, old: &str, new: &str) -> Case {
        assert!(self.program.contains(old));
        self.with(|case| case.program = case.program.replacen(old, new, 1))
    }

    fn set(&self, change: impl FnOnce(&mut RecurrentSet)) -> Case {
        self.with(|case| change(&mut case.proof.sets[0]))
    }

    fn moves(&self, moves: &str) -> Case {
        self.set(|set| set.script = script(moves))
    }

    fn lead(&self, moves: &str) -> Case {
        self.with(|case| case.proof.script = script(moves))
    }

    fn query(&self, pattern: &str, witness: &str) -> Case {
        self.with(|case| (case.pattern, case.proof.witness) = (pattern.into(), witness.into()))
    }

    fn given(&self, condition: Condition) -> Case {
        self.set(|set| set.conditions = vec![condition])
    }

    fn answering(&self) -> Case {
        self.set(|set| set.answers = true).lead("1 @0 skip")
    }
}

const UNKNOWN: &str = "a term that is not known";
const KIND: &str = "not of the kind of its parameter";
const SHAPE: &str = "not the shape of the set";
const ENDS: &str = "past the end";

#[test]
fn the_witness_matches_the_pattern() {
    let honest = case("p(X, Y) :- p(X, Y).", "p(a,b)", "p(A,B)", &[Any, Any], "2 @0");
    for (pattern, good, bad) in [
        ("p(g,f)", "p(f(a),_)", "p(f(_),_)"),
        ("p(int,f)", "p(1,_)", "p(0+1,_)"),
        ("p(list,f)", "p([_],_)", "p([a|_],_)"),
        ("p(var,f)", "p(X,f(Y))", "p(X,f(X))"),
        ("p(var,f)", "p(_,a)", "p(a,a)"),
    ] {
        honest.query(pattern, good).accepted().query(pattern, bad).rejected("does not match");
    }
    honest.query("q(f,f)", "p(a,b)").rejected("does not match");
    honest.query("p(f)", "p(a,b)").rejected("does not match");
    for float in ["p(1.5,a)", "p(a,f(pi))", "p(1/2,a)"] {
        honest.query("p(f,f)", float).rejected("not integer-based");
    }
}

#[test]
fn the_witness_has_no_string_and_no_dict() {
    let honest = case("p(X) :- p(X).", "p(a)", "p(A)", &[Apart], "2 @0").accepted();
    honest.query("p(g)", "p(f(\"a\"))").rejected("has a string");
    honest.query("p(g)", "p(f())").rejected("or a dict");
}

#[test]
fn the_witness_cannot_call_a_helper_of_the_library() {
    let honest = case(
        "p(M) :- M:spine_(_). spine_([_|T]) :- spine_(T).",
        "p(user)",
        "spine_(A)",
        &[Variable],
        "2 @0",
    );
    let honest = honest.lead("4 @0").accepted();
    let forged = honest.set(|set| set.goal = "'$library':spine_(A)".into());
    forged.query("p(f)", "p('$library')").rejected("reserved");
}

#[test]
fn the_witness_is_printed_as_it_was_read() {
    let honest = case("p(X, Y) :- p(X, Y).", "p(A, % b\n [A-_|C])", "p(A,B)", &[Any, Any], "2 @0");
    assert_eq!(honest.check().unwrap().witness(), Some("p(X0,[-(X0,_)|_])"));
    let hidden = plain(":- module(m, []). p :- p.", "2 @0").set(|set| set.goal = "m:p".into());
    assert_eq!(hidden.check().unwrap().witness(), Some("m:(p)"));
}

#[test]
fn a_script_closes_every_case_and_no_more() {
    let honest = plain("p :- p.", "2 @0").accepted();
    honest.edit("p :- p", "p").moves("@0").rejected("no clause was tried");
    honest.moves("2").rejected("leaves a case open");
    honest.lead("").rejected("leaves a case open");
    honest.moves("2 @0 1").rejected("goes on after its last case");
    honest.moves("2 @1").rejected("no recurrent set 1");
    honest.moves("split 2 @0").rejected("no step depends on a number");
    honest.moves("absurd").rejected("not a contradiction");
    honest.edit(":- p", ":- fail").moves("3").rejected("may end");
    honest.edit(":- p", ":- fail").moves("4 @0").rejected(ENDS);
}

#[test]
fn a_set_is_well_formed() {
    let honest = case("p(X) :- p(X).", "p(0)", "p(A)", &[tower("s(X)", "0")], "2 @0").accepted();
    honest.set(|set| set.goal = "p(A)".into()).rejected("has no module");
    honest.set(|set| set.goal = "user:call(p(A))".into()).rejected("does not call a predicate");
    honest.set(|set| set.parameters.clear()).rejected("has 1 parameters");
    for (context, base) in [("X", "0"), ("s(0)", "0"), ("f(X,Y)", "0"), ("s(X)", "f(_)")] {
        honest.set(|set| set.parameters[0] = tower(context, base)).rejected("a tower needs");
    }
    honest.given(Condition::Multiple(form(1, 0), 0)).rejected("a divisor may be 0");
    let beyond = Form(vec![(1.into(), 1)], 0.into());
    honest.given(Condition::AtLeastZero(beyond)).rejected("no parameter 1");
    let numberless = honest.set(|set| set.parameters[0] = Any).accepted();
    numberless.given(Condition::AtLeastZero(form(1, 0))).rejected("without a number");
}

#[test]
fn an_arrival_has_the_shape_of_its_set() {
    plain("p :- p. q.", "2 @0").accepted().edit(":- p", ":- q").rejected(SHAPE);
    let equal = case("p(X, X) :- p(a, a).", "p(a,a)", "p(A,A)", &[Any], "2 @0").accepted();
    equal.edit("p(a, a)", "p(a, b)").rejected(SHAPE);
}

#[test]
fn a_variable_arrives_unbound_and_distinct() {
    let program = "p(X, Y) :- X \\== Y, p(_, _).";
    let honest = case(program, "p(_,_)", "p(A,B)", &[Variable, Variable], "7 @0").accepted();
    honest.edit("p(_, _)", "p(Z, Z)").rejected(KIND);
    honest.edit("p(_, _)", "p(a, _)").rejected(KIND);
    // The set is the call as it was made, not as it is later.
    let snapshot = case("p(X) :- var(X), X = a, p(_).", "p(_)", "p(A)", &[Variable], "8 @0");
    snapshot.accepted().edit("p(_)", "p(X)").rejected(KIND);
}

#[test]
fn a_term_that_is_apart_holds_no_variable_of_the_set() {
    let program = "p(X, Y) :- X = f(Y), p(Z, g(_)).";
    let honest = case(program, "p(_,a)", "p(A,B)", &[Variable, Apart], "3 @0").accepted();
    honest.edit("g(_)", "g(Z)").rejected("must be apart");
    // With any term instead, the occurs check may fail.
    honest.edit("g(_)", "g(Z)").set(|set| set.parameters[1] = Any).rejected(UNKNOWN);
    let parameters = [Variable, Apart, Any];
    let program = "p(X, Y, Z) :- X = f(Y), p(V, a, V).";
    let honest = case(program, "p(_,a,a)", "p(A,B,C)", &parameters, "3 @0").accepted();
    let program = "p(X, Y, Z) :- \\+ \\+ X = f(Y), p(X, a, g(X)).";
    let twin = honest.with(|case| case.program = program.into()).moves("8 @0").accepted();
    twin.edit("X, a,", "X, Z,").rejected(KIND);
}

#[test]
fn a_variable_that_a_binding_exposes_is_not_bound_to_any_term() {
    let program = "p(X, Y) :- X = f(_), V = g(Y), p(W, W).";
    let honest = case(program, "p(_,a)", "p(A,B)", &[Variable, Any], "4 @0").accepted();
    honest.edit("f(_)", "f(V)").rejected(UNKNOWN);
}

#[test]
fn an_open_hole_is_not_inspected() {
    for kind in [Any, Apart] {
        let honest = case("p(X) :- X = X, p(f(_)).", "p(a)", "p(A)", &[kind], "3 @0").accepted();
        for goal in [
            "X = a",
            "X == a",
            "atom(X)",
            "nonvar(X)",
            "ground(X)",
            "copy_term(X, _)",
            "subsumes_term(_, X)",
            "subsumes_term(X, a)",
        ] {
            honest.edit("X = X", goal).moves("4 @0").rejected(UNKNOWN);
        }
        honest.edit("X = X", "X > 0").rejected("no integer");
        honest.edit("X = X", "call(X)").rejected("not known before");
    }
}

#[test]
fn each_primitive_fails_when_prolog_does() {
    for (succeeds, fails) in [
        ("X = f(_)", "X = f(X)"),
        ("f(a) = f(a)", "f(a) = g(a)"),
        ("f(X) == f(X)", "f(X) == f(_)"),
        ("subsumes_term(f(_), f(a))", "subsumes_term(f(a), f(_))"),
        ("subsumes_term(f(X, X), f(Y, Y))", "subsumes_term(f(X, X), f(_, _))"),
        ("ground(f(a))", "ground(f(_))"),
        ("nonvar(f(_))", "nonvar(_)"),
        ("atom('[]')", "atom([])"),
        ("atomic(\"a\")", "atom(\"a\")"),
        ("number(1.5)", "integer(1.5)"),
        ("compound([a])", "compound(a)"),
        ("copy_term(f(X, Y), f(a, b))", "copy_term(f(X, X), f(a, b))"),
        ("2 is 1 + 1", "1 + 1 is 2"),
        ("1 =< 1", "1 < 1"),
        ("1 =\\= 2", "1 =:= 2"),
        ("-3 is -7 // 2", "-4 is -7 // 2"),
        ("-4 is -7 div 2", "-3 is 7 div -2"),
        ("-1 is 7 mod -2", "-1 is -7 mod 2"),
        ("-1 is -7 rem 2", "-1 is 7 rem -2"),
        ("-4 is -7 >> 1", "7 is 3 << 1"),
        ("1 is sign(abs(-2))", "1 is sign(0)"),
        ("1 is min(1, max(0, 2))", "2 is min(1, 2)"),
    ] {
        let honest = plain(&format!("p :- {succeeds}, p."), "3 @0").accepted();
        honest.edit(succeeds, fails).rejected("may end");
    }
}

#[test]
fn no_step_raises_an_error_or_is_inexact() {
    let honest = plain(":- dynamic(d/0). d. p :- true, p.", "3 @0").accepted();
    for (goal, why) in [
        ("throw(stop)", "raises an error"),
        ("halt", "raises an error"),
        ("missing", "raises an error"),
        ("_ is 1 // 0", "a divisor may be 0"),
        ("_ is 1 mod 0", "a divisor may be 0"),
        ("_ is _ + 1", "no integer"),
        ("_ is 1.0", "no integer"),
        ("_ is a", "not known to have an integer value"),
        ("random(2) > 0", "not known to have an integer value"),
        ("d", "dynamic"),
        ("assertz(d)", "not known exactly"),
    ] {
        honest.edit("true", goal).rejected(why);
    }
    let called = plain("p :- call((p, a)).", "3 @0").accepted();
    called.edit("a))", "1))").rejected("not callable");
    called.edit("a))", "user:(a, 1)))").rejected("not callable");
    let closure = plain("p :- call((;), p, true).", "4 @0").accepted();
    closure.edit("(;)", "'|'").rejected("not known before");
    let grammar = plain("p :- phrase(g, []). g --> {p}.", "8 @0").accepted();
    grammar.edit("[]", "a").rejected("may be no list");
}

#[test]
fn a_cut_reaches_as_far_as_in_prolog() {
    let local = plain("p :- call(!), fail. p :- p.", "7 @0").accepted();
    local.edit("call(!)", "true, !").rejected(ENDS);
    local.edit("call(!)", "(! ; true)").rejected(ENDS);
    let condition = plain("p :- ( !, fail -> true ; p ).", "5 @0").accepted();
    condition.edit("!, fail -> true", "true -> fail").moves("7 @0").rejected(ENDS);
    let branch = plain("p :- ( true -> true ), fail. p :- p.", "9 @0").accepted();
    branch.edit("-> true", "-> !").rejected(ENDS);
    let soft = plain("p :- ( (X = a ; X = b) *-> X = b ; true ), p.", "10 @0").accepted();
    soft.edit("*->", "->").rejected(ENDS);
    plain("p :- ( true *-> fail ; p ).", "6 @0").rejected("may end");
}

#[test]
fn findall_collects_every_solution() {
    let honest = plain("p :- findall(X, (X = a ; X = b), [a, b]), p.", "10 @0").accepted();
    honest.edit("[a, b]", "[a]").rejected("may end");
    // What is skipped would be missing from the list.
    let program = "p :- findall(X, q(X), []), p. q(a).";
    plain(program, "4 skip 1 @0").answering().rejected("may change the choices");
}

#[test]
fn only_harmless_goals_are_skipped() {
    let program = ":- dynamic(d/0). p :- q, true. p :- p. q :- r, !. r :- fail.";
    let honest = plain(program, "2 skip 2 @0 skip").answering().accepted();
    for goal in ["!", "(fail ; !)", "(true -> !)"] {
        honest.edit("q, true", &format!("true, {goal}")).rejected("may change the choices");
    }
    for goal in [
        "throw(stop)",
        "missing",
        "_ is a",
        "a < 1",
        "d",
        "assertz(d)",
        "(fail ; halt)",
        "(fail -> true ; halt)",
        "findall(_, halt, _)",
        "catch(halt, _, true)",
        "phrase([], a)",
    ] {
        honest.edit("r :- fail", &format!("r :- {goal}")).rejected("may raise an error");
    }
    honest.edit("r :- fail", "r :- call(_)").rejected("not known before");
    // A skipped branch may have an answer.
    plain("p. p :- p.", "2 skip 2 @0").rejected("its set has none");
}

#[test]
fn an_answer_reaches_the_caller() {
    let honest = case("p :- q, true. q. q :- q.", "p", "q", &[], "5 @0 1").answering();
    let honest = honest.lead("3 @0 2").accepted();
    honest.edit("true", "!").rejected("a cut may end a recurrent call");
    honest.edit("true", "halt").rejected("raises an error");
    honest.edit("q, true", "(q -> true)").lead("4 @0 3").rejected("a cut may end a recurrent call");
    let silent = honest.edit("true", "!").set(|set| set.answers = false).lead("3 @0");
    silent.moves("5 @0").rejected("its set has none");
    silent.edit("q. q", "q :- fail. q").moves("5 @0").accepted();
}

#[test]
fn an_answer_may_bind_what_the_call_can_reach() {
    let program = "p :- q(X), ( nonvar(Y) -> halt ; true ). q(a). q(X) :- q(X).";
    let honest = case(program, "p", "q(A)", &[Variable], "5 @0 1").answering();
    honest.lead("3 @0 4").accepted().edit("nonvar(Y)", "nonvar(X)").rejected(UNKNOWN);
    // The variable `X` is not in the inner call, and yet `Y` may hold it.
    let program = "p(X, Y) :- q(Y), ( nonvar(V) -> halt ; true ). q(a). q(Y) :- q(Y).";
    let outer = case(program, "p(X,X)", "p(A,B)", &[Variable, Any], "2 @1 4").answering();
    let inner = case("", "q", "q(A)", &[Any], "skip").answering().moves("1 skip 2 @1 skip");
    let honest = outer.with(|case| case.proof.sets.extend(inner.proof.sets)).accepted();
    honest.edit("nonvar(V)", "nonvar(X)").rejected(UNKNOWN);
}

#[test]
fn every_answer_binds_an_output_to_an_integer() {
    let program = "p(0). p(N) :- p(M), N is M + 1.";
    let honest = case(program, "p(_)", "p(A)", &[Output], "5 @0 2").answering().accepted();
    honest.edit("p(0)", "p(a)").rejected("may not bind an output");
    honest.edit("N is M", "N = M").rejected("may not bind an output");
    honest.edit("p(0)", "p(a)").moves("1 skip 2 @0 2").rejected("may not bind an output");
    honest.set(|set| set.parameters[0] = Variable).rejected("no integer");
}

#[test]
fn conditions_hold_at_every_arrival() {
    let program = "p(X) :- X > 0, Y is X + 1, p(Y).";
    let honest = case(program, "p(2)", "p(A)", &[Integer], "2 split absurd 2 @0");
    let honest = honest.given(Condition::AtLeastZero(form(1, -2))).accepted();
    honest.edit("X + 1", "X - 1").rejected("set 0, move 4: the call is in recurrent set 0");
    honest.query("p(f)", "p(0)").rejected("the witness, move 1: the call is in recurrent set 0");
    honest.given(Condition::AtLeastZero(form(1, 0))).rejected("the case is absurd");
    honest.moves("4 @0").rejected("needs a split");
    honest.edit("Y is", "Y =").rejected(KIND);
}

#[test]
fn a_residue_holds_at_every_arrival() {
    let honest = case("p(X) :- Y is X + 0, p(Y).", "p(4)", "p(A)", &[Integer], "3 @0");
    let honest = honest.given(Condition::Multiple(form(1, 0), 2)).accepted();
    honest.edit("X + 0", "X + 1").rejected("the call is in recurrent set 0");
    honest.query("p(f)", "p(3)").rejected("the call is in recurrent set 0");
}

#[test]
fn a_divisor_is_never_zero() {
    let program = "p(X) :- _ is 1 div X, Y is X + 1, p(Y).";
    let moves = "2 split 2 @0 absurd";
    let honest = case(program, "p(1)", "p(A)", &[Integer], moves);
    let honest = honest.given(Condition::AtLeastZero(form(1, -1))).accepted();
    let forged = honest.given(Condition::AtLeastZero(form(1, 0))).query("p(f)", "p(0)");
    forged.moves("2 split 2 @0 2 @0").rejected("a divisor may be 0");
}

#[test]
fn an_expression_is_a_compound_with_a_value() {
    let program = "p(X) :- compound(X), _ is X, p(X - 1).";
    let honest = case(program, "p(0-1)", "p(A)", &[Expression], "4 @0").accepted();
    honest.edit("X - 1", "1").rejected(KIND);
    honest.edit("X - 1", "X - a").rejected("not known to have an integer value");
    honest.edit("compound(X)", "integer(X)").rejected(ENDS);
    honest.edit("compound(X)", "X = _ - _").rejected(UNKNOWN);
}

#[test]
fn a_tower_is_opened_by_cases() {
    let program = "p(g(X, X)) :- p(X). p(0) :- p(g(0, 0)).";
    let towers = [tower("g(X,X)", "0")];
    let honest = case(program, "p(0)", "p(A)", &towers, "1 split 1 @0 3 @0").accepted();
    honest.edit("p(0) :-", "p(1) :-").rejected("may end");
    honest.edit("g(0, 0)", "g(0, 1)").rejected(KIND);
    honest.edit("g(0, 0)", "g(1, 1)").rejected(KIND);
    honest.moves("1 split 1 @0 absurd").rejected("the case is absurd");
}

#[test]
fn towers_of_different_kinds_are_not_confused() {
    let towers = [tower("s(X)", "0"), tower("s(X)", "0")];
    let honest = case("p(X, Y) :- p(Y, X).", "p(0,0)", "p(A,B)", &towers, "2 @0").accepted();
    honest.set(|set| set.parameters[1] = tower("t(X)", "0")).rejected(KIND);
    honest.edit("p(X, Y) :- p(Y, X)", "p(X, X) :- p(X, s(X))").rejected("needs a split");
}

#[test]
fn the_height_of_a_tower_is_counted() {
    let honest = case("p(s(X)) :- p(s(X)).", "p(s(0))", "p(A)", &[tower("s(X)", "0")], "2 @0");
    let honest =
        honest.set(|set| set.conditions = vec![Condition::AtLeastZero(form(1, -1))]).accepted();
    honest.edit("- p(s(X))", "- p(X)").rejected("not a contradiction");
}

#[test]
fn only_towers_of_one_kind_are_equal_by_their_heights() {
    let higher = Form(vec![(1.into(), 0), ((-1).into(), 1)], (-1).into());
    let towers = [tower("s(X)", "0"), tower("s(X)", "0")];
    let honest = case("p(X, X) :- !. p(X, Y) :- p(X, Y).", "p(s(0),0)", "p(A,B)", &towers, "4 @0")
        .set(|set| set.conditions = vec![Condition::AtLeastZero(higher)])
        .accepted();
    let mixed = honest.set(|set| set.parameters[1] = tower("s(s(X))", "0"));
    mixed.query("p(f,f)", "p(s(s(0)),s(s(0)))").rejected("needs a split");
}

#[test]
fn evaluation_is_exact() {
    for (expression, value) in [
        ("7 // 2", 3),
        ("-7 // 2", -3),
        ("7 // -2", -3),
        ("-7 div 2", -4),
        ("-1 div 4", -1),
        ("-8 div 2", -4),
        ("-7 mod 2", 1),
        ("-7 rem 2", -1),
        ("sign(0)", 0),
        ("sign(-5)", -1),
        ("-(2 + 1)", -3),
        ("-7 >> 1", -4),
    ] {
        let equals = |value: i32| plain(&format!("p :- {expression} =:= {value}, p."), "3 @0");
        equals(value).accepted();
        equals(value + 1).rejected("may end");
    }
    let shift = case("p(X) :- 1 << 0 =:= 1, p(X).", "p(1)", "p(A)", &[Integer], "3 @0").accepted();
    shift.edit("<< 0", "<< X").rejected("not known to have an integer value");
}

#[test]
fn a_replay_is_bounded() {
    plain("p :- p.", "4000000000 @0").rejected("limit");
    case("p(X) :- p(f(X, X)).", "p(_)", "p(A)", &[Any], "200 @0").rejected("nodes");
    case("p(X) :- Y is X * X, p(Y).", "p(2)", "p(2)", &[], "200 @0").rejected("bits");
}
