//! Forged proofs of NO with lemmas, trees, passes, text and constraints. Each has a twin that is
//! accepted, and differs from it in one place.

mod forger;

use termicert_certs::format2::Certificate;
use termicert_certs::proof::Parameter::{Any, Apart, Integer, Subtree, Variable};
use termicert_certs::proof::{
    Condition, Form, Lemma, Move, Node, Nontermination, Outcome, Parameter, Proof, RecurrentSet,
    Refutation, Scope,
};
use termicert_checker::{Pattern, Rejection, Verified};
use termicert_kernel::{Reading, no::replay};
use termicert_prolog::on_large_stack;

/// A number is a run of steps, `@n` an arrival and `=n` an outcome. A call of a predicate takes
/// two steps to the body of a clause, and any other goal takes one.
fn script(text: &str) -> Vec<Move> {
    let action = |word: &str| match (word, word.split_at(1)) {
        ("split", _) => Move::Split,
        ("absurd", _) => Move::Absurd,
        ("skip", _) => Move::Skip,
        ("pass", _) => Move::Pass,
        (_, ("@", set)) => Move::Arrive(set.parse().unwrap()),
        (_, ("=", outcome)) => Move::Reach(outcome.parse().unwrap()),
        _ => Move::Run(word.parse().unwrap()),
    };
    text.split_whitespace().map(action).collect()
}

fn set(goal: &str, parameters: &[Parameter], moves: &str) -> RecurrentSet {
    let (goal, parameters) = (format!("user:{goal}"), parameters.to_vec());
    RecurrentSet { goal, parameters, script: script(moves), ..RecurrentSet::default() }
}

fn lemma(set: RecurrentSet, scope: Scope, outcomes: &[Outcome]) -> RecurrentSet {
    let answers = outcomes.iter().any(|outcome| outcome.answer.is_some());
    RecurrentSet { answers, lemma: Some(Lemma { scope, outcomes: outcomes.to_vec() }), ..set }
}

fn answer(values: &str, parameters: &[Parameter]) -> Outcome {
    Outcome { answer: Some(values.into()), parameters: parameters.to_vec(), conditions: Vec::new() }
}

fn failure() -> Outcome {
    Outcome::default()
}

/// That the sum of each coefficient times the number of its parameter, and a constant, is >= 0.
fn at_least(coefficients: &[i64], constant: i64) -> Condition {
    let terms = coefficients.iter().zip(0..).filter(|it| *it.0 != 0);
    Condition::AtLeastZero(Form(terms.map(|(c, at)| ((*c).into(), at)).collect(), constant.into()))
}

fn numeral() -> Parameter {
    Parameter::Tower("s(X)".into(), "0".into())
}

fn list(element: Parameter) -> Parameter {
    Parameter::Tree("[E|T]".into(), "[]".into(), vec![element, Subtree])
}

#[derive(Clone)]
struct Case {
    program: String,
    proof: Nontermination,
}

fn case(program: &str, witness: &str, moves: &str, sets: &[RecurrentSet]) -> Case {
    let (witness, script, sets) = (witness.into(), script(moves), sets.to_vec());
    let proof = Nontermination { witness, script, sets, unrestricted: false };
    Case { program: program.into(), proof }
}

/// The loop of `p/0`, with these lemmas.
fn plain(program: &str, moves: &str, lemmas: &[RecurrentSet]) -> Case {
    case(program, "p", "1 @0", &[&[set("p", &[], moves)], lemmas].concat())
}

impl Case {
    /// Checks the best certificate that a forger can make of the guesses.
    fn check(&self) -> Result<Verified, Rejection> {
        on_large_stack(|| {
            let program = forger::load(&self.program);
            // No goal can hold a dict, but a mode stands for one.
            let pattern =
                Pattern::of_goal(&self.proof.witness).or("p(f)".parse::<Pattern>()).unwrap();
            let reading = Reading::new(&program, true);
            let owed = replay(&reading, pattern.query(), &self.proof).map(|it| it.obligations);
            let (edition, proof) = (program.edition().number(), Proof::No(self.proof.clone()));
            let mut certificate = Certificate::draft(pattern.to_string(), edition, true, proof);
            certificate.covers = reading.covers();
            certificate.digest = program.digest(&certificate.covers);
            let bluff = || Refutation(vec![Node::Farkas(Vec::new())]);
            let solve = |owed| forger::refuter::refute(owed).unwrap_or_else(bluff);
            certificate.refutations = owed.iter().flatten().map(solve).collect();
            forger::verify(&program, &certificate)
        })
    }

    #[track_caller]
    fn accepted(self) -> Case {
        assert!(self.check().unwrap().witness().is_some());
        self
    }

    #[track_caller]
    fn rejected(self, why: &str) {
        let rejection = self.check().expect_err("a forgery is accepted").to_string();
        assert!(rejection.contains(why), "{rejection}");
    }

    /// The same proof, for the program with one piece of text replaced.
    #[track_caller]
    fn edit(&self, old: &str, new: &str) -> Case {
        assert!(self.program.contains(old));
        Case { program: self.program.replacen(old, new, 1), ..self.clone() }
    }

    fn with(&self, at: usize, change: impl FnOnce(&mut RecurrentSet)) -> Case {
        let mut case = self.clone();
        change(&mut case.proof.sets[at]);
        case
    }

    fn moves(&self, at: usize, moves: &str) -> Case {
        self.with(at, |set| set.script = script(moves))
    }

    fn outcomes(&self, at: usize, scope: Scope, outcomes: &[Outcome]) -> Case {
        self.with(at, |set| *set = lemma(set.clone(), scope, outcomes))
    }
}

const ENDS: &str = "may end";
const KIND: &str = "not of the kind of its parameter";
const UNKNOWN: &str = "a term that is not known";
const OUTLASTS: &str = "would outlast backtracking";

/// A loop that needs `nat/1` to succeed on every numeral.
fn climb() -> Case {
    let program = "p(X) :- nat(X), p(s(X)). nat(0). nat(s(X)) :- nat(X).";
    let nat = set("nat(A)", &[numeral()], "1 split 3 @1 =0 1 =0");
    let sets =
        [set("p(A)", &[numeral()], "2 @1 @0"), lemma(nat, Scope::First, &[answer("[]", &[])])];
    case(program, "p(0)", "1 @0", &sets).accepted()
}

#[test]
fn a_lemma_lists_every_outcome() {
    let honest = climb();
    let even = honest.edit("nat(s(X))", "nat(s(s(X)))");
    even.moves(1, "1 split 2 split 1 @1 =0 1 =0 1 =0").rejected("not come to this outcome");
    even.moves(1, "1 split 2 split 1 @1 =0 1 absurd 1 =0").rejected("the case is absurd");
    let truthful = even.outcomes(1, Scope::First, &[answer("[]", &[]), failure()]);
    truthful.moves(1, "1 split 2 split 1 @1 =0 =1 1 =1 1 =0").rejected(ENDS);
    honest.moves(1, "1 split 3 @1 1").rejected("its set has none");
    honest.moves(1, "1 split 3 @1 =0 skip").rejected("its set has none");
    honest.moves(1, "=0").rejected("not come to this outcome");
    honest.moves(1, "@1 =0").rejected("no clause was tried");
    honest.moves(0, "2 @1 =0").rejected("there is no outcome 0");
}

#[test]
fn a_lemma_is_well_formed() {
    let honest = climb();
    honest.with(1, |set| set.answers = false).rejected("only the outcomes of a lemma");
    honest.outcomes(1, Scope::First, &[answer("[a]", &[])]).rejected("needs 0 values");
    honest.with(1, |set| set.parameters[0] = Subtree).rejected("outside a tree");
    let nested = (0..30).fold(Apart, |element, _| list(element));
    honest.with(1, |set| set.parameters[0] = nested).rejected("nodes");
    for parts in [vec![Apart, Apart], vec![Variable, Subtree], vec![Any, Subtree]] {
        let tree = Parameter::Tree("[E|T]".into(), "[]".into(), parts);
        honest.with(1, |set| set.parameters[0] = tree).rejected("a tree needs");
    }
}

#[test]
fn the_relation_of_an_outcome_is_proved_and_then_used() {
    let program = "p(X) :- q(X, Y), Y > X, p(Y). q(X, Y) :- Y is X + 1.";
    let grows =
        Outcome { conditions: vec![at_least(&[-1, 0, 1], -1)], ..answer("[N]", &[Integer]) };
    let q = lemma(set("q(A,B)", &[Integer, Variable], "3 =0"), Scope::First, &[grows]);
    let sets = [set("p(A)", &[Integer], "2 @1 1 @0"), q];
    let honest = case(program, "p(0)", "1 @0", &sets).accepted();
    honest.edit("X + 1", "X + 0").rejected("the call has outcome 0");
    honest.edit("Y is", "Y =").rejected(KIND);
    honest
        .outcomes(1, Scope::First, &[answer("[0]", &[])])
        .moves(0, "2 @1 @0")
        .edit("Y > X,", "")
        .rejected("not the shape of the outcome");
    // An answer that is said to leave a variable unbound could not be checked by its kind alone.
    honest
        .outcomes(1, Scope::First, &[answer("[V]", &[Variable])])
        .rejected("no part that is unbound");
}

#[test]
fn an_answer_hides_the_variables_that_its_outcome_does_not_describe() {
    let program = "p :- q(f(X)), ( nonvar(Y) -> halt ; true ), p. q(f(a)). q(_).";
    let q = set("q(A)", &[Apart], "1 pass =0 2 =0");
    let q = lemma(q, Scope::First, &[answer("[]", &[])]);
    plain(program, "2 @1 3 @0", &[q]).accepted().edit("nonvar(Y)", "nonvar(X)").rejected(UNKNOWN);
}

#[test]
fn a_first_answer_is_not_taken_for_the_only_one() {
    let program = "p :- q(X), X = b, halt. p :- p. q(a). q(b) :- fail.";
    let q = lemma(set("q(A)", &[Variable], "2 =0 3"), Scope::Only, &[answer("[a]", &[])]);
    let honest = plain(program, "2 @1 3 @0", &[q]).accepted();
    let twice = honest.edit("q(b) :- fail", "q(b)");
    let both = [answer("[a]", &[]), answer("[b]", &[])];
    twice
        .edit("X = b", "X = c")
        .outcomes(1, Scope::Only, &both)
        .moves(0, "2 @1 3 @0 3 @0")
        .moves(1, "2 =0 2 =1")
        .rejected("may answer twice");
    let first = twice.outcomes(1, Scope::First, &both[..1]).moves(1, "2 =0");
    first.moves(0, "2 @1 1 2 @0").rejected("only the first answer");
    twice
        .outcomes(1, Scope::All, &both[..1])
        .moves(0, "2 @1 1")
        .moves(1, "2 =0 2 =0")
        .rejected("not the shape of the outcome");
}

#[test]
fn an_only_answer_does_not_come_from_a_call_with_many() {
    let program = "p :- q, p. q :- r, !. r. r.";
    let q = lemma(set("q", &[], "2 @2 1 =0"), Scope::Only, &[answer("[]", &[])]);
    let r = lemma(set("r", &[], "2 =0 5 @2 =0"), Scope::All, &[answer("[]", &[])]);
    let honest = plain(program, "2 @1 @0", &[q, r.clone()]).edit("r. r.", "r. r :- r.");
    let honest = honest.moves(2, "2 =0 2 @2 =0").accepted();
    honest.edit("r, !", "r, true").rejected("may answer twice");
}

#[test]
fn all_answers_leave_no_trace_in_the_case_of_failure() {
    let outcomes = [answer("[a]", &[]), failure()];
    let q = lemma(set("q(A)", &[Variable], "2 =0 =1"), Scope::All, &outcomes);
    let honest = plain("p :- ( q(X), fail ; p ). q(a).", "3 @1 1 @0", &[q]).accepted();
    let collected = honest.edit("( q(X), fail ; p )", "findall(X, q(X), []), p");
    collected.moves(0, "4 @1 1 1 @0").rejected(OUTLASTS);
    honest.edit("q(X), fail ;", "q(X) *-> fail ;").moves(0, "3 @1 2 @0").rejected(OUTLASTS);
    // After a cut the case goes on as Prolog does.
    honest.edit("q(X), fail ;", "q(X) -> p ;").moves(0, "3 @1 1 @0 @0").accepted();
    honest.edit("q(X), fail ;", "q(X) -> fail ;").moves(0, "3 @1 2 @0").rejected(ENDS);
    honest.moves(0, "3 @1 1").rejected("leaves a case open");
}

#[test]
fn lists_of_one_length_are_not_equal() {
    let program = "p(X, Y) :- X = X, p([a|X], [b|Y]).";
    let mut calls = set("p(A,B)", &[list(Apart), list(Apart)], "3 @0");
    calls.conditions = vec![at_least(&[1, -1], 0), at_least(&[-1, 1], 0)];
    let honest = case(program, "p([],[])", "1 @0", &[calls]).accepted();
    honest.edit("X = X", "X = Y").rejected(UNKNOWN);
    honest.edit("X = X", "ground(X)").rejected(UNKNOWN);
    honest.edit("[a|X]", "[a|b]").rejected(KIND);
    honest.edit("[a|X]", "[a,a|X]").rejected("the call is in recurrent set 0");
    honest.with(0, |set| set.parameters[0] = list(Integer)).rejected(KIND);
}

#[test]
fn a_tree_keeps_its_parts_and_shares_its_size_among_them() {
    let tree = Parameter::Tree("t(L,R)".into(), "o".into(), vec![Subtree, Subtree]);
    let program = "p(T) :- T = t(L, R), T = t(M, _), L == M, p(t(R, L)).";
    let calls =
        RecurrentSet { conditions: vec![at_least(&[1], -1)], ..set("p(A)", &[tree], "5 @0") };
    let honest = case(program, "p(t(o,o))", "1 @0", &[calls]).accepted();
    honest.edit("L == M", "R == M").rejected(UNKNOWN);
    honest.edit("p(t(R, L))", "p(R)").rejected("the call is in recurrent set 0");
}

#[test]
fn the_elements_of_a_list_are_apart_from_the_variables_of_the_set() {
    let program = "p(X, L) :- X = f(L), p(Y, [Z|L]).";
    let calls = set("p(A,B)", &[Variable, list(Apart)], "3 @0");
    case(program, "p(_,[])", "1 @0", &[calls]).accepted().edit("Z", "Y").rejected("must be apart");
}

#[test]
fn a_pass_has_both_outcomes_and_no_error() {
    let program = "p(X) :- ( f(X, N) = f(g(Y), 1) -> N > 0, p(Y) ; p(a) ).";
    let calls = set("p(A)", &[Apart], "3 pass 2 @0 @0");
    let honest = case(program, "p(a)", "1 @0", &[calls]).accepted();
    honest.edit("; p(a)", "; fail").moves(0, "3 pass 2 @0 1").rejected(ENDS);
    honest.edit("N > 0", "Y > 0").rejected("no integer");
    honest.edit("f(X, N) = f(g(Y), 1)", "X > 0").rejected("may raise an error");
    honest.edit("f(X, N) = f(g(Y), 1)", "!").rejected("may change the choices");
    // A term that may hold a variable of the call may bind it.
    let program = "p(X, Y) :- ( Y = a -> \\+ nonvar(V), p(_, a) ; p(_, a) ).";
    let calls = set("p(A,B)", &[Variable, Any], "3 pass 4 @0 @0");
    case(program, "p(X,X)", "1 @0", &[calls]).accepted().edit("(V)", "(X)").rejected(UNKNOWN);
}

#[test]
fn only_a_proof_that_says_so_has_a_witness_that_is_not_integer_based() {
    let mut honest = case("p(X) :- p(X).", "p(1/2)", "1 @0", &[set("p(A)", &[Apart], "2 @0")]);
    honest.clone().rejected("not integer-based");
    honest.proof.unrestricted = true;
    for witness in ["p($(a))", "p('.'(a,b))"] {
        let proof = Nontermination { witness: witness.into(), ..honest.proof.clone() };
        Case { proof, ..honest.clone() }.rejected("may read otherwise");
    }
    let evaluating = honest.accepted().edit(":- p", ":- X > 0, p");
    evaluating.with(0, |it| *it = set("p(1/2)", &[], "3 @0")).rejected("an integer value");
}

#[test]
fn the_occurs_check_is_assumed_only_where_it_decides_a_step() {
    let strict = plain("p :- X = f(Y), fail.\np :- p.", "6 @0", &[]);
    assert!(strict.check().unwrap().is_strict());
    assert!(
        strict.edit("X = f(Y), fail", "X == f(X)").moves(0, "5 @0").check().unwrap().is_strict()
    );
    let verified = strict.edit("X = f(Y), fail", "\nX = f(X), !").moves(0, "5 @0").check().unwrap();
    assert!(!verified.is_strict());
    assert!(verified.to_string().contains("test.pl:2"), "{verified}");
}

/// The proof that `p/0` calls itself again, or else the one that goes as far as the machine can.
fn lap(program: &str) -> Case {
    let mut cases = (2..2000).map(|steps| plain(program, &format!("{steps} @0"), &[]));
    let is_early = |why: &str| why.contains("shape of the set") || why.contains("no goal is next");
    cases.find(|case| !case.check().is_err_and(|why| is_early(&why.to_string()))).unwrap()
}

#[test]
fn text_is_converted_only_when_it_is_known() {
    lap("p :- atom_length(abc, 3), p.").accepted();
    lap("p :- atom_length(abc, 2), p.").rejected(ENDS);
    lap("p :- atom_codes(A, [97]), A == a, p.").accepted();
    lap("p :- atom_codes(A, [98]), A == a, p.").rejected(ENDS);
    lap("p :- atom_codes(_, [36,108,105,98,114,97,114,121]), p.").rejected("not known");
    lap("p :- atom_length(1.0, _), p.").rejected("not known");
}

#[test]
fn a_constrained_variable_is_never_bound() {
    lap("p :- dif(X, a), Y = a, p.").accepted();
    lap("p :- dif(X, a), X = a, p.").rejected(UNKNOWN);
}

#[test]
fn a_constraint_that_may_raise_an_error_is_neither_posted_nor_skipped() {
    let program = ":- use_module(library(clpfd)). p :- X = 1, X #> 0, p.";
    lap(program).accepted();
    lap(&program.replace("X = 1, ", "")).rejected("not known exactly");
    let program = ":- use_module(library(clpfd)). p :- dif(X, 0), X = a. p :- p.";
    let calls = RecurrentSet { answers: true, ..set("p", &[], "2 skip 2 @0 1") };
    let honest = case(program, "p", "1 @0 1", &[calls]).accepted();
    honest.edit("dif(X, 0)", "X #\\= 0").rejected("may raise an error");
}
