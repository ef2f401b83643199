//! The lists of the built-ins that a program cannot replace, and of the functions, against both releases.

mod support;

use support::Release;
use termicert_kernel::evaluable::other_functions;
use termicert_kernel::{Callee, Term};
use termicert_prolog::{Program, is_protected};

#[test]
fn each_built_in_of_iso_is_protected() {
    let goal = "forall(( current_predicate(system:N/A), functor(H, N, A), \
                predicate_property(system:H, iso) ), format('~w ~w~n', [N, A]))";
    for listed in Release::ALL.into_iter().filter_map(|release| release.run("provided.pl", goal)) {
        let names = Vec::from_iter(listed.lines().map(|line| line.split_once(' ').unwrap()));
        assert!(names.len() > 100, "{listed}");
        let open = names.iter().filter(|(name, arity)| !is_protected(name, arity.parse().unwrap()));
        assert_eq!(open.collect::<Vec<_>>(), [&("", ""); 0]);
    }
}

#[test]
fn each_function_that_optimising_is_taken_to_keep_is_in_both_releases() {
    let goal =
        "forall(current_arithmetic_function(F), ( functor(F, N, A), format('~w ~w~n', [N, A]) ))";
    let candidates = (0..=3).flat_map(|arity| {
        let names = other_functions(arity).split(' ').chain(["succ", "plus", "gcd", "msb"]);
        names.map(move |name| (name, arity))
    });
    let kept = Vec::from_iter(candidates.filter(|(name, arity)| {
        let expression = Term::new(*name, vec![Term::Int(1.into()); *arity]);
        let text = format!(":- set_prolog_flag(optimise, true). p(X) :- X is {expression}.");
        let program = Program::from_text("p.pl", &text).unwrap();
        matches!(program.resolve("user", "p", 1), Callee::Defined(_))
    }));
    assert!(kept.len() > 30);
    for listed in Release::ALL.into_iter().filter_map(|release| release.run("provided.pl", goal)) {
        for (name, arity) in &kept {
            assert!(listed.lines().any(|it| it == format!("{name} {arity}")), "{name}/{arity}");
        }
    }
}
