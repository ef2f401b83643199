//! The prover within format 1: the first edition, and none of the later rules.

use crate::obstacle::Obstacle;
use crate::{Options, Pattern, Program, Reason, Verdict, Verified, format2};
use termicert_certs::Certificate;
use termicert_prolog::Edition;

/// A certificate of format 1, and the checker's word that it holds.
#[derive(Clone, Debug)]
pub struct Certified {
    /// The certificate.
    pub certificate: Certificate,
    /// The claim that the checker accepted.
    pub verified: Verified,
}

/// What the search came to.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// YES or NO, with a certificate that the checker has accepted.
    Proved(Box<Certified>),
    /// MAYBE.
    Maybe(Reason),
}

/// What [`infer`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inference {
    /// One entry for each of [`Program::exports`], in that order.
    pub predicates: Vec<Inferred>,
}

/// What [`infer`] found for one predicate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inferred {
    /// The name of the predicate.
    pub name: String,
    /// Its number of arguments.
    pub arity: usize,
    /// A YES for each of the weakest patterns that were proved.
    pub proofs: Vec<Certified>,
    /// Why there is no proof; `None` if there is one.
    pub reason: Option<Reason>,
    /// Whether the timeout stopped the search, so that more time may give more or weaker patterns.
    pub timed_out: bool,
}

impl Inferred {
    /// The pattern of each of the `proofs`.
    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.proofs.iter().map(|proof| proof.verified.pattern())
    }
}

/// [`format2::prove`], with a certificate of format 1. Its claim is about SWI-Prolog 9.0.4.
pub fn prove(program: &Program, pattern: &Pattern, options: &Options) -> Outcome {
    match format2::prove(&as_released(program), pattern, options) {
        format2::Outcome::Proved(found) => match converted(program, *found, options) {
            Ok(certified) => Outcome::Proved(Box::new(certified)),
            Err(reason) => Outcome::Maybe(reason),
        },
        format2::Outcome::Maybe(reason) => Outcome::Maybe(reason),
    }
}

/// [`format2::infer`], with certificates of format 1. Their claims are about SWI-Prolog 9.0.4.
pub fn infer(program: &Program, options: &Options) -> Inference {
    let convert = |found: format2::Inferred| {
        let (mut proofs, mut reason) = (Vec::new(), found.reason);
        for proof in found.proofs {
            match converted(program, proof, options) {
                Ok(certified) => proofs.push(certified),
                Err(why) => reason = Some(why),
            }
        }
        let reason = reason.filter(|_| proofs.is_empty());
        Inferred {
            name: found.name,
            arity: found.arity,
            proofs,
            reason,
            timed_out: found.timed_out,
        }
    };
    let found = format2::infer(&as_released(program), options);
    Inference { predicates: found.predicates.into_iter().map(convert).collect() }
}

/// Format 1 has the first edition, and no hypotheses.
fn as_released(program: &Program) -> Program {
    program.keeping(|_| false).unwrap_or_else(|_| program.clone()).in_edition(Edition::First)
}

/// Format 1 has only a broad assumption on numbers. Where that may make a YES hollow, the
/// narrow one of format 2 must give YES too.
fn converted(
    program: &Program,
    format2::Certified { certificate, verified }: format2::Certified,
    options: &Options,
) -> Result<Certified, Reason> {
    let refuse = |why: &str| Reason::because(Obstacle::Uncertified(why.into()));
    if let Some(warning) = verified.warnings().first()
        && !matches!(format2::prove(program, verified.pattern(), options),
            format2::Outcome::Proved(found) if found.verified.verdict() == Verdict::Yes)
    {
        return Err(refuse(warning));
    }
    let certificate = certificate.to_format_1().ok_or_else(|| refuse("it needs format 2"))?;
    Ok(Certified { certificate, verified })
}
