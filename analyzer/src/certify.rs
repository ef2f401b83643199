//! Turns guesses into a certificate, and has the checker accept it.

use crate::deadline::Deadline;
use crate::linear::refute;
use crate::obstacle::Obstacle;
use termicert_certs::{Certificate, Proof};
use termicert_checker::goal::Reading;
use termicert_checker::program::Program;
use termicert_checker::{Pattern, Rejection, Verified, check, no, yes};

/// The work that the refutation of one obligation may take.
const BUDGET: u64 = 200_000_000;

/// A certificate, and the checker's word that it holds.
#[derive(Clone, Debug)]
pub struct Certified {
    /// The certificate.
    pub certificate: Certificate,
    /// The claim that the checker accepted.
    pub verified: Verified,
}

pub(crate) fn certify(
    program: &Program,
    pattern: &Pattern,
    closed_world: bool,
    proof: Proof,
    deadline: &Deadline,
) -> Result<Certified, Obstacle> {
    let rejected = |rejection: Rejection| Obstacle::Uncertified(rejection.to_string());
    let reading = Reading::new(program, closed_world);
    let obligations = match &proof {
        Proof::Yes(proof) => yes::obligations(&reading, pattern, proof).map_err(rejected)?,
        Proof::No(proof) => no::replay(&reading, pattern, proof).map_err(rejected)?.obligations,
    };
    let mut refutations = Vec::new();
    for obligation in obligations {
        match refute(&obligation, &deadline.with_budget(BUDGET)) {
            Ok(Some(refutation)) => refutations.push(refutation),
            _ => {
                return Err(Obstacle::Uncertified(format!(
                    "{}: no refutation was found",
                    obligation.name
                )));
            }
        }
    }
    let covers = reading.covers();
    let digest = program.digest(&covers);
    let certificate = Certificate {
        query: pattern.to_string(),
        closed_world,
        covers,
        digest,
        proof,
        refutations,
    };
    let verified = check(program, pattern, &certificate).map_err(rejected)?;
    Ok(Certified { certificate, verified })
}
