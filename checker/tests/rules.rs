//! Each rule of YES proves a program that ends, and fails on a near one that loops.

mod fixtures;
mod forger;

use forger::unreachable::{Habits, SUMMARISE, UNFOLD, guess};
use forger::{Dice, forge, load, mend, solve_again, verify};
use termicert_certs::proof::Integers::{self, Everywhere, Query, Unassumed};
use termicert_checker::{Program, Rejection, Verdict};
use termicert_kernel::evaluable::is_integer_based;
use termicert_prolog::read_term;

fn prove(program: &Program, query: &str, how: (Integers, Habits)) -> Result<(), Rejection> {
    let proof = guess(program, query, how, &mut Dice(0)).map_err(Rejection::of)?;
    verify(program, &forge(program, query, &proof)).map(drop)
}

#[test]
fn the_walk_does_not_reach_what_prolog_cannot() {
    let mut missed = Vec::new();
    for row in fixtures::walks() {
        let how = match row.spins {
            Ok(_) => continue,
            Err("") => (Unassumed, UNFOLD),
            Err("summary") => (Unassumed, SUMMARISE),
            Err("query") => (Query, UNFOLD),
            Err("everywhere") => (Everywhere, UNFOLD),
            Err(other) => panic!("what is {other}?"),
        };
        if let Err(why) = prove(&load(&row.text), &row.query, how) {
            missed.push(format!("{why}\n{}", row.text));
        }
    }
    assert!(missed.is_empty(), "not proved:\n{}", missed.join("\n"));
}

#[test]
fn the_walk_reaches_what_prolog_does() {
    let mut wrong = Vec::new();
    for row in fixtures::walks() {
        let (Ok(witness), program) = (&row.spins, load(&row.text)) else { continue };
        let cyclic = Habits { cycles: true, narrow: true, ..UNFOLD };
        let mut ways = vec![(Unassumed, UNFOLD), (Unassumed, SUMMARISE), (Unassumed, cyclic)];
        if is_integer_based(&read_term(witness).unwrap().0) {
            ways.extend([(Query, UNFOLD), (Everywhere, UNFOLD), (Everywhere, SUMMARISE)]);
        }
        for how in ways {
            match prove(&program, &row.query, how) {
                Err(Rejection::Invalid(why)) if why.starts_with("domain: ") => {}
                Err(Rejection::Invalid(why)) if why.contains("keep to integer-based") => {}
                Err(Rejection::Unsupported(_)) => {}
                other => wrong.push(format!("{other:?} by {how:?}\n{}", row.text)),
            }
        }
    }
    assert!(wrong.is_empty(), "these spin:\n{}", wrong.join("\n"));
}

#[test]
fn a_stored_certificate_holds_for_its_program_and_not_for_the_twin_that_loops() {
    let certificates =
        termicert_certs::format2::decode(include_bytes!("fixtures/twins.sexp")).unwrap();
    let rows = fixtures::twins();
    assert_eq!(rows.len(), certificates.len(), "see the head of twins.txt");
    for (row, certificate) in rows.iter().zip(&certificates) {
        let verdict = verify(&load(&row.ending), certificate).map(|verified| verified.verdict());
        assert_eq!(verdict, Ok(Verdict::Yes), "{}", row.ending);
        let twin = load(&row.looping);
        assert_eq!(verify(&twin, certificate).err(), Some(Rejection::Stale), "{}", row.looping);
        for forged in [mend(&twin, certificate), solve_again(&twin, certificate)] {
            let outcome = verify(&twin, &forged);
            assert!(matches!(outcome, Err(Rejection::Invalid(_))), "{outcome:?}\n{}", row.looping);
        }
    }
}
