//! The rules of a refutation, and what the checker believes of Prolog's arithmetic.

mod support;

use std::collections::BTreeMap;
use std::sync::Arc;
use termicert_certs::proof::{Flag, Measure, Node, Rational, Refutation, Termination, Type};
use termicert_checker::Program;
use termicert_kernel::Error;
use termicert_kernel::arithmetic::{Constraint, Disjunction, Obligation, Sum, Unknown, refute};
use termicert_kernel::evaluable::{is_integer_function, is_other_function, needs_integers};
use termicert_kernel::yes::{Context, Doubt, Fact, Guide, Interface, Route, Site, State, Walk};
use termicert_kernel::{Call, Reading, Term};
use termicert_prolog::read_term;

const X: Unknown = Unknown(0);
const NATURAL: Unknown = Unknown(1);

/// `factor * x + constant >= 0`.
fn row(factor: i32, x: Unknown, constant: i32) -> Constraint {
    let sum = Sum::constant(constant).plus(&factor.into(), &Sum::unknown(x));
    Constraint { sum, equality: false }
}

fn farkas(multipliers: &[(u32, i32)]) -> Node {
    let entry = |&(at, n): &(u32, i32)| (at, Rational(num_bigint::BigInt::from(n).into()));
    Node::Farkas(multipliers.iter().map(entry).collect())
}

#[track_caller]
fn judge(hypotheses: &[Disjunction], nodes: &[Node], expected: &str) {
    let hypotheses = hypotheses.iter().cloned().map(Arc::new).collect();
    let obligation = Obligation { name: String::new(), hypotheses };
    let outcome = refute(&obligation, &Refutation(nodes.to_vec()), &mut |_| {});
    let said = outcome.err().unwrap_or("correct".into());
    assert!(said.contains(expected), "expected {expected:?}, found {said:?}");
}

#[test]
fn a_farkas_sum_must_be_negative_for_every_solution() {
    let leaf = |rows: &[Constraint], multipliers: &[(u32, i32)], expected| {
        judge(&[vec![rows.to_vec()]], &[farkas(multipliers)], expected);
    };
    let wrong = "not a contradiction";
    leaf(&[row(1, X, -1), row(-2, X, 1)], &[(0, 2), (1, 1)], "correct");
    leaf(&[row(1, X, -1), row(-1, X, 1)], &[(0, 1), (1, 1)], wrong);
    leaf(&[row(1, X, -1)], &[], wrong);
    leaf(&[row(1, X, -1)], &[(0, 1)], wrong);
    leaf(&[row(-1, X, -1)], &[(0, 1)], wrong);
    leaf(&[row(1, NATURAL, -1)], &[(0, 1)], wrong);
    leaf(&[row(-1, NATURAL, 0)], &[(0, 1)], wrong);
    leaf(&[row(-1, NATURAL, -1)], &[(0, 1)], "correct");
    leaf(&[row(1, X, -1), row(1, X, 0)], &[(0, 1), (1, -1)], "negative multiplier");
    let zero = Constraint { equality: true, ..row(1, X, 0) };
    leaf(&[row(1, X, -1), zero], &[(0, 1), (1, -1)], "correct");
    leaf(&[row(0, X, -1)], &[(1, 1)], "there is no constraint 1");
}

#[test]
fn every_case_needs_a_branch_with_its_own_scope() {
    let either = |second| [vec![vec![row(1, X, 0)]], vec![vec![row(-1, X, -1)], vec![second]]];
    let (cases, both) = (Node::Cases(1), farkas(&[(0, 1), (1, 1)]));
    let whole = [cases.clone(), both.clone(), both.clone()];
    judge(&either(row(-1, X, -2)), &whole, "correct");
    let open = &either(row(1, X, -1));
    judge(open, &whole, "not a contradiction");
    judge(open, &whole[..2], "branch of the refutation is missing");
    judge(open, &whole[1..2], "there is no constraint 1");
    judge(open, &[Node::Cases(2)], "there is no hypothesis 2");
    judge(&[Vec::new()], &[Node::Cases(0)], "correct");
    judge(&[Vec::new()], &[Node::Cases(0), both], "goes on after its last branch");
    let deep = vec![Node::Cases(0); 2_002];
    termicert_prolog::on_large_stack(|| judge(open, &deep, "nested more than"));
}

#[test]
fn a_split_loses_no_integer() {
    let split = Node::Split(vec![(1.into(), X.0)], 0.into());
    let nodes = [split, farkas(&[(0, 1), (2, 2)]), farkas(&[(1, 1), (2, 2)])];
    let twice_x_is = |n: i32| [vec![vec![row(2, X, -n), row(-2, X, n)]]];
    judge(&twice_x_is(1), &nodes, "correct");
    judge(&twice_x_is(1), &nodes[..2], "branch of the refutation is missing");
    judge(&twice_x_is(0), &nodes, "not a contradiction");
    judge(&twice_x_is(2), &nodes, "not a contradiction");
}

/// The result of an integer function; none for an error.
fn compute(name: &str, a: i64, b: i64) -> Option<i64> {
    let floor = || a.checked_div(b).map(|_| (a as f64 / b as f64).floor() as i64);
    match name {
        "A + B" => Some(a + b),
        "A - B" => Some(a - b),
        "A * B" => Some(a * b),
        "A // B" => a.checked_div(b),
        "A rem B" => a.checked_rem(b),
        "A div B" => floor(),
        "A mod B" => floor().map(|q| a - b * q),
        "A << B" => Some(if b < 0 { a >> -b } else { a << b }),
        "A >> B" => Some(if b < 0 { a << -b } else { a >> b }),
        "A /\\ B" => Some(a & b),
        "A \\/ B" => Some(a | b),
        "A xor B" => Some(a ^ b),
        "min(A, B)" => Some(a.min(b)),
        "max(A, B)" => Some(a.max(b)),
        "abs(A)" => Some(a.abs()),
        "sign(A)" => Some(a.signum()),
        "- A" => Some(-a),
        "\\ A" => Some(!a),
        _ => Some(a),
    }
}

const EXPRESSIONS: &str = "A + B; A - B; A * B; A // B; A rem B; A div B; A mod B; A << B; A >> B; \
    A /\\ B; A \\/ B; A xor B; min(A, B); max(A, B); abs(A); sign(A); - A; \\ A; + A; \
    truncate(A); floor(A); ceiling(A); round(A); integer(A)";

/// The walk of a primitive makes no choice.
struct Unasked;

impl<'p> Guide<'p> for Unasked {
    fn route(&mut self, _: &Site<'_, 'p>, _: bool) -> Result<Route, Error> {
        unreachable!()
    }
    fn inspect(&mut self, _: &Site<'_, 'p>) -> Result<bool, Error> {
        unreachable!()
    }
    fn doubt(&mut self, _: Doubt) -> Result<bool, Error> {
        unreachable!()
    }
}

/// Whether the facts hold for the known values, and some of the `guesses` for the other unknowns.
fn allows(facts: &[&Disjunction], known: &mut BTreeMap<Unknown, i64>, guesses: &[i64]) -> bool {
    let rows = facts.iter().flat_map(|cases| cases.iter().flatten());
    let mut unknowns = rows.flat_map(|row| &row.sum.terms).map(|term| term.0);
    if let Some(open) = unknowns.find(|x| !known.contains_key(x)) {
        let found = guesses.iter().any(|guess| {
            known.insert(open, *guess);
            allows(facts, known, guesses)
        });
        known.remove(&open);
        return found;
    }
    let holds = |row: &Constraint| {
        let small = |n| i64::try_from(n).unwrap();
        let terms = row.sum.terms.iter().map(|(x, factor)| small(factor) * known[x]);
        let total = small(&row.sum.constant) + terms.sum::<i64>();
        total == 0 || total > 0 && !row.equality
    };
    facts.iter().all(|cases| cases.iter().any(|case| case.iter().all(holds)))
}

/// Checks the facts of `R is Expression` or `R = Expression`, with `B` unknown or written out.
fn check_facts(context: &Context, name: &str, evaluated: bool, written: Option<i64>) {
    let expression = written.map_or(name.into(), |b| name.replace('B', &format!("({b})")));
    let goal =
        format!("v(A, B, R) = v(A, B, R), R {} ({expression})", ["=", "is"][evaluated as usize]);
    let shape = Call { module: "user".into(), term: read_term(&goal).unwrap().0 };
    let calls = vec![(0, Flag::Is(Type::Integer)), (1, Flag::Is(Type::Integer))];
    let version = Interface { shape, parameters: 3, first: false, calls, answers: None };
    let answers: Vec<State> = Walk::new(context, &mut Unasked).answers(&version).unwrap();
    let facts = Vec::from_iter(answers[0].facts.iter().map(|fact| match &**fact {
        Fact::Linear(cases) => &**cases,
        Fact::Answered(..) => unreachable!(),
    }));
    for (a, b) in (-5..=5).flat_map(|a| (-3..=3).map(move |b| (a, b))) {
        let real = compute(name, a, b);
        if written.is_some_and(|written| written != b) || evaluated && real.is_none() {
            continue;
        }
        // A division by zero has the quotient 0.
        let result =
            real.unwrap_or(if name.contains("rem") || name.contains("mod") { a } else { 0 });
        let quotients = ["A // B", "A div B"].map(|name| compute(name, a, b).unwrap_or(0));
        let guesses = [[result, -result], quotients, quotients.map(|q| b * q)].concat();
        let mut known = (0..).map(|v| context.measures.unknown(v, 0)).zip([a, b, result]).collect();
        assert!(allows(&facts, &mut known, &guesses), "{goal} with A = {a} and B = {b}");
    }
}

#[test]
fn the_facts_of_each_operation_allow_its_real_result() {
    let program = Program::from_text("empty.pl", "").unwrap();
    let proof = Termination { measures: vec![Measure::Value], ..Default::default() };
    let reading = Reading::new(&program, false);
    let context = Context::new(&reading, &proof).unwrap();
    for name in EXPRESSIONS.split("; ") {
        for written in (-3..=3).map(Some).chain([None]) {
            check_facts(&context, name, true, written);
            check_facts(&context, name, false, written);
        }
    }
}

#[test]
fn the_evaluable_functors_are_those_of_swi_prolog() {
    let goal = format!("functions, results([{}])", EXPRESSIONS.replace(';', ","));
    let Some(output) = support::swipl("evaluable.pl", &goal) else { return };
    let (mut functions, mut results) = (0, 0);
    for line in output.lines() {
        let term = read_term(line).unwrap().0;
        let number = |term: &Term| term.to_string().parse::<i64>().ok();
        match term.parts() {
            Some(("function", [Term::Atom(name), arity, keeps, needs])) => {
                let arity = number(arity).unwrap() as usize;
                let is_integer = is_integer_function(name, arity);
                assert!(is_integer != is_other_function(name, arity), "{line}");
                assert!(!is_integer || number(keeps) == Some(1), "{line}");
                assert!(!needs_integers(name, arity) || number(needs) == Some(1), "{line}");
                functions += 1;
            }
            Some(("result", [at, a, b, result])) => {
                let [at, a, b] = [at, a, b].map(|term| number(term).unwrap());
                let name = EXPRESSIONS.split("; ").nth(at as usize).unwrap();
                assert_eq!(compute(name, a, b), number(result), "{name}: {line}");
                results += 1;
            }
            _ => panic!("{line}"),
        }
    }
    assert!(functions > 70 && results > 1_000, "{functions} functions and {results} results");
}

#[test]
fn sums_add_the_coefficients_of_one_unknown() {
    let times = |factor: i32| Sum::default().plus(&factor.into(), &Sum::unknown(Unknown(0)));
    assert_eq!(times(2).plus(&3.into(), &times(5)), times(17));
}
