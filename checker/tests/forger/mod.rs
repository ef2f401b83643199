//! A forger, who completes any guesses to a certificate as well as they can be completed.
//!
//! It solves whatever the checker asks, so a rule that asks too little shows as an acceptance.
#![allow(dead_code)]

pub mod refuter;
pub mod unreachable;

use termicert_certs::format2::Certificate;
use termicert_certs::proof::{Node, Proof, Refutation, Termination};
use termicert_checker::{Pattern, Program, Rejection, Verified, format2::check};
use termicert_kernel::{Reading, yes};
use termicert_prolog::Edition;

/// The certificate with the digest and the covered predicates that suit `program`.
pub fn mend(program: &Program, certificate: &Certificate) -> Certificate {
    complete(program, certificate.clone(), false)
}

/// The same, with a new refutation of each obligation, or a false one where none is found.
pub fn solve_again(program: &Program, certificate: &Certificate) -> Certificate {
    complete(program, certificate.clone(), true)
}

/// The best certificate that the guesses make.
pub fn forge(program: &Program, query: &str, proof: &Termination) -> Certificate {
    let edition = program.edition().number();
    let draft = Certificate::draft(query.into(), edition, false, Proof::Yes(proof.clone()));
    complete(program, draft, true)
}

/// Checks a certificate for the query that it names.
pub fn verify(program: &Program, certificate: &Certificate) -> Result<Verified, Rejection> {
    check(program, &certificate.query.parse().unwrap(), certificate)
}

fn complete(program: &Program, mut certificate: Certificate, solve: bool) -> Certificate {
    let Proof::Yes(proof) = &certificate.proof else { panic!("this is no proof of YES") };
    let program = &program.in_edition(Edition::numbered(certificate.edition).unwrap());
    let pattern: Pattern = certificate.query.parse().unwrap();
    let reading = Reading::new(program, certificate.closed_world);
    let obligations = yes::obligations(&reading, pattern.query(), proof).unwrap_or_default();
    if solve {
        let bluff = || Refutation(vec![Node::Farkas(Vec::new())]);
        let solved = obligations.iter().map(|owed| refuter::refute(owed).unwrap_or_else(bluff));
        certificate.refutations = solved.collect();
    }
    let hypotheses = program.hypotheses_of(&reading.assumptions());
    certificate.hypotheses = hypotheses.iter().map(|one| one.to_string()).collect();
    certificate.covers = reading.covers();
    certificate.digest = program.digest(&certificate.covers);
    certificate
}

/// The program of a text.
pub fn load(text: &str) -> Program {
    Program::from_text("test.pl", text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// A seeded source of choices (SplitMix64), so that a failure can be repeated.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) % bound as u64) as usize
    }

    pub fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }
}
