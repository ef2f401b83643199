//! A program that was written against release 0.1.0. It takes each released type apart with
//! exhaustive patterns and builds it again, so it stops compiling if one gains or loses a part.
//! If it fails, the library is at fault.

use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::time::Duration;
use termicert::{Certified, Inference, Inferred, Options, Outcome, Reason, Strategy, infer, prove};
use termicert_certs::*;
use termicert_checker::{Mode, Pattern, Program, ReadError, Rejection, Verdict, Verified, check};
use termicert_smtlib::{Cvc5, Failure, cross_check, script};

const COUNT: &str = "%query: count(int).\ncount(0).\ncount(N) :- N > 0, M is N - 1, count(M).\n\
                     spin(X) :- spin(X).\nodd(X) :- mystery(X).";

fn each<T>(items: Vec<T>, rebuild: fn(T) -> T) -> Vec<T> {
    items.into_iter().map(rebuild).collect()
}

fn certificate(it: Certificate) -> Certificate {
    let Certificate { query, closed_world, covers, digest, proof, refutations } = it;
    let covers = each(covers, |Indicator(module, name, arity)| Indicator(module, name, arity));
    let refutations = each(refutations, |Refutation(nodes)| Refutation(each(nodes, node)));
    let proof = match proof {
        Proof::Yes(proof) => Proof::Yes(termination(proof)),
        Proof::No(Nontermination { witness, script, sets }) => {
            Proof::No(Nontermination { witness, script: each(script, step), sets: each(sets, set) })
        }
    };
    Certificate { query, closed_world, covers, digest, proof, refutations }
}

fn node(it: Node) -> Node {
    match it {
        Node::Farkas(sum) => Node::Farkas(each(sum, |(at, Rational(r))| (at, Rational(r)))),
        Node::Cases(at) => Node::Cases(at),
        Node::Split(sum, Integer(bound)) => Node::Split(sum, Integer(bound)),
    }
}

fn step(it: Move) -> Move {
    match it {
        Move::Run(steps) => Move::Run(steps),
        Move::Arrive(set) => Move::Arrive(set),
        Move::Split | Move::Absurd | Move::Skip => it,
    }
}

fn set(
    RecurrentSet { goal, parameters, conditions, answers, script }: RecurrentSet,
) -> RecurrentSet {
    let parameters = each(parameters, |it| match it {
        Parameter::Tower(context, base) => Parameter::Tower(context, base),
        Parameter::Variable | Parameter::Output | Parameter::Apart | Parameter::Any => it,
        Parameter::Integer | Parameter::Expression => it,
    });
    let conditions = each(conditions, |it| match it {
        Condition::AtLeastZero(Form(sum, constant)) => Condition::AtLeastZero(Form(sum, constant)),
        Condition::Multiple(form, divisor) => Condition::Multiple(form, divisor),
    });
    RecurrentSet { goal, parameters, conditions, answers, script: each(script, step) }
}

fn termination(Termination { integers, measures, versions, anchors }: Termination) -> Termination {
    let (Integers::Unassumed | Integers::Query | Integers::Everywhere) = integers;
    let measures = each(measures, |it| match it {
        Measure::Value => Measure::Value,
        Measure::Norm(Norm { constant, per_argument, weights, rules }) => {
            Measure::Norm(Norm { constant, per_argument, weights, rules: each(rules, rule) })
        }
    });
    let anchors = each(anchors, |Anchor { cell, pairs }| Anchor { cell, pairs: each(pairs, pair) });
    Termination { integers, measures, versions: each(versions, version), anchors }
}

fn rule(Rule { symbol, constant, weights }: Rule) -> Rule {
    let (Symbol::Functor(_, _) | Symbol::Nil | Symbol::Integer(_)) = symbol;
    Rule { symbol, constant, weights }
}

fn version(Version { goal, first, calls, answers, script, atoms, domain }: Version) -> Version {
    let answers = each(answers, |Implication(given, then)| Implication(given, flagged(then)));
    let script = each(script, |it @ (Choice::Unfold | Choice::Skip | Choice::Version(_))| it);
    let domain = each(domain, |Cell { constraints, edges }| Cell { constraints, edges });
    let (calls, atoms) = (each(calls, flagged), each(atoms, conjunction));
    Version { goal, first, calls, answers, script, atoms, domain }
}

fn flagged((at, flag): Flagged) -> Flagged {
    match flag {
        Flag::Fresh | Flag::Ground | Flag::IntegerBased | Flag::Rigid(_) | Flag::Unlike(_) => {}
        Flag::Is(kind) | Flag::IsNot(kind) => match kind {
            Type::Nonvar | Type::Integer | Type::Number => {}
            Type::Atom | Type::Atomic | Type::Compound => {}
        },
    }
    (at, flag)
}

fn conjunction(it: Conjunction) -> Conjunction {
    each(it, |it| match it {
        Constraint::AtLeastZero(sum) => Constraint::AtLeastZero(linear(sum)),
        Constraint::Zero(sum) => Constraint::Zero(linear(sum)),
    })
}

fn linear(Linear(sum, constant): Linear) -> Linear {
    Linear(each(sum, |(n, at @ (Dimension::V(_, _) | Dimension::U(_, _)))| (n, at)), constant)
}

fn pair(Pair { target, mapping, function }: Pair) -> Pair {
    let target: CellId = target;
    Pair { target, mapping: conjunction(mapping), function: function.map(linear) }
}

fn options() -> Options {
    let mut options = Options::default();
    options.timeout = Duration::from_secs(600);
    options.closed_world = false;
    options.strategy = Strategy::Full;
    options
}

fn proved(program: &Program, pattern: &Pattern) -> Certified {
    match prove(program, pattern, &options()) {
        Outcome::Proved(certified) => {
            let Certified { certificate, verified } = *certified;
            Certified { certificate, verified }
        }
        Outcome::Maybe(reason) => panic!("{reason}"),
    }
}

#[test]
fn proving_storing_and_checking() {
    let program = Program::from_text("count.pl", COUNT).unwrap();
    for (pattern, witness) in
        [(Pattern::new("count", vec![Mode::Int]), false), ("spin(g)".parse().unwrap(), true)]
    {
        let made = certificate(proved(&program, &pattern).certificate);
        for encoding in [Encoding::for_path(Path::new("a.sexp")), Encoding::Cbor] {
            let (Encoding::Cbor | Encoding::Sexp) = encoding;
            let stored = decode(&encode(std::slice::from_ref(&made), encoding)).unwrap();
            assert_eq!(stored[0], made);
        }
        let verified: Verified = check(&program, &pattern, &made).unwrap();
        match verified.verdict() {
            Verdict::Yes => assert!(!witness && verified.witness().is_none()),
            Verdict::No => assert!(witness && verified.witness().is_some()),
        }
        assert_eq!(verified.pattern(), &pattern);
        assert_eq!(verified.digest(), program.digest(&made.covers));
        let (claim, assumptions): (String, &[String]) = (verified.claim(), verified.assumptions());
        assert!(assumptions.iter().chain([&claim]).all(|it| verified.to_string().contains(it)));
    }
}

#[test]
fn stored_certificates() {
    assert_eq!(FORMAT, 1);
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/released/format-1");
    for name in ["yes-mc91", "yes-norms-1", "no-tower", "no-residue"] {
        let stored = read(&folder.join(format!("{name}.cert"))).unwrap().remove(0);
        let program = Program::load(&folder.join(format!("{name}.pl"))).unwrap();
        assert_eq!(certificate(stored.clone()), stored);
        check(&program, &stored.query.parse().unwrap(), &stored).unwrap();
    }
    assert!(matches!(read(&folder.join("absent")), Err(DecodeError::Io(_))));
    match decode(b"(").unwrap_err() {
        DecodeError::Invalid { place, reason } => assert!(!place.is_empty() && !reason.is_empty()),
        other @ (DecodeError::TooLarge | DecodeError::UnknownFormat(_)) => panic!("{other}"),
        other => panic!("{other}"),
    }
    assert_eq!(Integer::from(0), Integer::default());
}

#[test]
fn refusals() {
    let ReadError { file, line, column, message, .. } =
        Program::from_text("bad.pl", "p :- .").unwrap_err();
    assert!((&*file, line, column) == ("bad.pl", 1u32, 6u32) && !message.is_empty());
    let _: String = "p(x)".parse::<Pattern>().unwrap_err();

    let program = Program::from_text("count.pl", COUNT).unwrap();
    let Outcome::Maybe(reason) = prove(&program, &"odd(g)".parse().unwrap(), &options()) else {
        panic!("mystery/1 is unknown")
    };
    assert!(!reason.timed_out() && reason.to_string().contains("mystery/1"));

    let pattern = "count(int)".parse().unwrap();
    let made = proved(&program, &pattern).certificate;
    assert_eq!(check(&Program::default(), &pattern, &made).unwrap_err(), Rejection::Stale);
    let other = Rejection::OtherQuery { proved: "count(int)".into(), asked: "count(g)".into() };
    assert_eq!(check(&program, &"count(b)".parse().unwrap(), &made).unwrap_err(), other);
    let bare = Certificate { refutations: Vec::new(), ..made };
    match check(&program, &pattern, &bare).unwrap_err() {
        Rejection::Invalid(why) => assert!(why.contains("refutation")),
        Rejection::Unsupported(why) | Rejection::Limit(why) => panic!("{why}"),
        other => panic!("{other}"),
    }
}

#[test]
fn programs_and_patterns() {
    let program = Program::from_text("count.pl", COUNT).unwrap();
    assert_eq!(&**program.main_module(), "user");
    assert_eq!((&*program.exports()[0].0, program.exports()[0].1), ("count", 1));
    assert_eq!((&*program.queries()[0].text, program.queries()[0].line), ("count(int).", 1));
    assert_eq!((&*program.sources()[0].name, &*program.sources()[0].text), ("count.pl", COUNT));
    assert!(program.warnings().is_empty());
    assert_eq!(Vec::from_iter(program.predicates().map(|it| it.clauses.len())), [2, 1, 1]);
    assert!(format!("{:?}", program.resolve("user", "mystery", 1)).contains("Undefined"));
    assert_eq!(Program::library("p.").unwrap().predicates().len(), 1);

    let pattern: Pattern = "?- p(i, o, int, list, var).".parse().unwrap();
    assert_eq!((pattern.name(), &*pattern.to_string()), ("p", "p(g,f,int,list,var)"));
    assert_eq!(pattern.modes(), [Mode::Ground, Mode::Free, Mode::Int, Mode::List, Mode::Var]);
    assert!(pattern.modes().is_sorted());
}

#[test]
fn inferring() {
    let (program, mut options) = (Program::from_text("count.pl", COUNT).unwrap(), options());
    options.strategy = Strategy::Paper;
    let Inference { predicates, .. } = infer(&program, &options);
    let Inferred { name, arity, proofs, reason, timed_out, .. } = &predicates[0];
    assert!((&**name, *arity, *timed_out) == ("count", 1usize, false) && reason.is_none());
    assert!(!proofs.is_empty() && predicates[1].reason.is_some());
    for (pattern, Certified { certificate, .. }) in predicates[0].patterns().zip(proofs) {
        assert_eq!(check(&program, pattern, certificate).unwrap().verdict().to_string(), "YES");
    }
}

#[test]
fn a_second_opinion() {
    let program = Program::from_text("count.pl", COUNT).unwrap();
    let verified = proved(&program, &"count(int)".parse().unwrap()).verified;
    assert!(script("count", verified.obligations()).contains("(check-sat)"));
    let Cvc5 { path: _, time_limit } = Cvc5::default();
    let absent = PathBuf::from("./no-such-solver");
    match cross_check(verified.obligations(), &Cvc5 { path: absent.clone(), time_limit }) {
        Err(Failure::Missing(path)) => assert_eq!(path, absent),
        Err(Failure::Sat(name) | Failure::Unknown(name)) => panic!("{name}"),
        Err(Failure::Timeout(name, _) | Failure::Crash(name, _)) => panic!("{name}"),
        other => panic!("{other:?}"),
    }
}

// These hold if they compile.
const _: fn() = || {
    fn shared<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + std::fmt::Debug>() {}
    fn key<T: Clone + Ord + Hash>() {}
    fn error<T: std::error::Error + Send + Sync + 'static>() {}
    fn copied<T: Copy + Eq>() {}
    shared::<(Program, Pattern, Verified, Certificate, Cvc5)>();
    shared::<(Options, Outcome, Reason, Certified, Inference)>();
    key::<(Pattern, Mode, Indicator, Integer, Symbol, Flag, Constraint)>();
    copied::<(Verdict, Strategy, Encoding, Move, Choice, Integers, Type, Dimension)>();
    error::<ReadError>();
    error::<Rejection>();
    error::<DecodeError>();
    error::<Failure>();
    let _: Option<(termicert::Mode, termicert::Pattern, termicert::Program)> =
        None::<(Mode, Pattern, Program)>;
    let _: Option<(termicert::ReadError, termicert::Verdict, termicert::Verified)> =
        None::<(ReadError, Verdict, Verified)>;
};
