//! Turns guesses into a certificate, and has the checker accept it.

use crate::deadline::Deadline;
use crate::linear::refute;
use crate::obstacle::Obstacle;
use std::fmt::Display;
use termicert_certs::format2::Certificate;
use termicert_certs::proof::Proof;
use termicert_checker::{Pattern, Program, Verified, format2::check};
use termicert_kernel::{Reading, obligations};

/// The work that the refutation of one obligation may take.
const BUDGET: u64 = 200_000_000;

/// A certificate, and the checker's word that it holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Certified {
    /// The certificate.
    pub certificate: Certificate,
    /// The claim that the checker accepted.
    pub verified: Verified,
}

impl Certified {
    /// A stored certificate, with what the checker has made of it.
    #[doc(hidden)]
    pub fn new(certificate: Certificate, verified: Verified) -> Certified {
        Certified { certificate, verified }
    }
}

pub(crate) fn certify(
    program: &Program,
    pattern: &Pattern,
    closed_world: bool,
    proof: Proof,
    deadline: &Deadline,
) -> Result<Certified, Obstacle> {
    let uncertified = |why: &dyn Display| Obstacle::Uncertified(why.to_string());
    let reading = Reading::new(program, closed_world);
    let (obligations, _) =
        obligations(&reading, pattern.query(), &proof).map_err(|e| uncertified(&e))?;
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
    let edition = program.edition().number();
    let mut certificate = Certificate::draft(pattern.to_string(), edition, closed_world, proof);
    certificate.covers = reading.covers();
    certificate.digest = program.digest(&certificate.covers);
    certificate.refutations = refutations;
    let verified = check(program, pattern, &certificate).map_err(|e| uncertified(&e))?;
    Ok(Certified { certificate, verified })
}
