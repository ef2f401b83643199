//! Turns guesses into a certificate, and has the checker accept it.

use crate::deadline::Deadline;
use crate::linear::refute;
use crate::obstacle::Obstacle;
use std::fmt::Display;
use termicert_certs::format2::Certificate;
use termicert_certs::proof::{Proof, Termination};
use termicert_checker::{Pattern, Program, Verified, format2::check};
use termicert_kernel::{Assumption, Reading, obligations};
use termicert_prolog::Edition;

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

/// Certifies the guesses under as few assumptions as they allow.
pub(crate) fn certify(
    program: &Program,
    pattern: &Pattern,
    closed_world: bool,
    proof: Proof,
    deadline: &Deadline,
) -> Result<Certified, Obstacle> {
    let complete = |program: &Program, proof: &Proof, strict| {
        let edition = program.edition().number();
        let draft = Certificate::draft(pattern.to_string(), edition, closed_world, proof.clone());
        completed(program, pattern, draft, strict, deadline)
    };
    let without_directives = program.keeping(|it| !it.is_about_directive()).ok();
    let without_directives =
        without_directives.filter(|it| it.hypotheses() != program.hypotheses());
    let mut programs = without_directives.iter().chain([program]);
    // Most guesses mention no term that may be cyclic, and so hold as they are.
    if let Proof::Yes(guesses) = &proof
        && program.edition() > Edition::First
        && !guesses.cycles
    {
        let tolerant = Proof::Yes(Termination { cycles: true, ..guesses.clone() });
        if let Some(found) = programs.clone().find_map(|it| complete(it, &tolerant, true).ok()) {
            return Ok(found);
        }
    }
    programs.next_back();
    programs
        .find_map(|it| complete(it, &proof, false).ok())
        .map_or_else(|| complete(program, &proof, false), Ok)
}

/// Adds the refutations to a draft. If `strict`, it gives up on one that needs the occurs check.
fn completed(
    program: &Program,
    pattern: &Pattern,
    mut certificate: Certificate,
    strict: bool,
    deadline: &Deadline,
) -> Result<Certified, Obstacle> {
    let uncertified = |why: &dyn Display| Obstacle::Uncertified(why.to_string());
    let reading = Reading::new(program, certificate.closed_world);
    let (obligations, _) =
        obligations(&reading, pattern.query(), &certificate.proof).map_err(|e| uncertified(&e))?;
    let assumptions = reading.assumptions();
    if strict && matches!(assumptions.first(), Some(Assumption::OccursCheck(_))) {
        return Err(uncertified(&"it needs the occurs check"));
    }
    for obligation in obligations {
        let refutation = refute(&obligation, &deadline.with_budget(BUDGET)).ok().flatten();
        let missing = || uncertified(&format!("{}: no refutation was found", obligation.name));
        certificate.refutations.push(refutation.ok_or_else(missing)?);
    }
    certificate.hypotheses =
        program.hypotheses_of(&assumptions).iter().map(|it| it.to_string()).collect();
    certificate.exported = program.release().is_some();
    certificate.covers = reading.covers();
    certificate.digest = program.digest(&certificate.covers);
    let verified = check(program, pattern, &certificate).map_err(|e| uncertified(&e))?;
    Ok(Certified { certificate, verified })
}
