//! The list of the built-ins that a program cannot replace, against both releases.

mod support;

use support::Release;
use termicert_prolog::is_protected;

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
