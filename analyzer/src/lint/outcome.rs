//! What the search has found of a predicate.

use super::subjects::Subject;
use crate::format2::Certified;
use crate::lesson::Kind;
use crate::{Hypothesis, Pattern};
use std::sync::Arc;
use termicert_certs::format2::Certificate;

/// A YES that the checker has accepted.
#[derive(Clone, Debug)]
pub struct Proof {
    pub pattern: Pattern,
    /// What it assumes beyond the release of Prolog, in short.
    pub conditions: Vec<String>,
    pub assumptions: Vec<String>,
    /// The hypotheses that it needs and the user has not granted.
    pub proposed: Vec<Hypothesis>,
    pub certificate: Option<Arc<Certificate>>,
}

/// A NO that the checker has accepted.
#[derive(Debug)]
pub struct Looping {
    /// It is about the calls that were searched, which may be fewer than those of the use.
    pub certified: Certified,
    /// The same proof for the pattern of the use, as it is saved.
    pub certificate: Certificate,
    pub kind: Kind,
    /// Whether it looks meant to go on.
    pub is_generator: bool,
}

#[derive(Clone, Debug)]
pub enum Outcome {
    /// With one proof or more.
    Ends(Vec<Proof>),
    Loops(Arc<Looping>),
    Unknown(String),
}

/// What holds of a predicate.
#[derive(Clone, Debug)]
pub struct Judgement {
    /// One for each declared use, or a single one if none is declared.
    pub outcomes: Vec<Outcome>,
    /// Where a declared use is not proved: the modes that are.
    pub other_modes: Vec<Proof>,
    /// Whether the search was stopped before it had done its work.
    pub is_cut_short: bool,
}

impl Judgement {
    /// For a predicate that was not searched.
    pub fn unknown(subject: &Subject, reason: &str) -> Judgement {
        let outcomes = vec![Outcome::Unknown(reason.into()); subject.uses.len().max(1)];
        Judgement { outcomes, other_modes: Vec::new(), is_cut_short: true }
    }

    /// The certificates that a checker accepts without further hypotheses.
    pub fn certificates(&self) -> impl Iterator<Item = &Certificate> {
        let mut certificates = Vec::new();
        for outcome in &self.outcomes {
            match outcome {
                Outcome::Ends(proofs) => {
                    let granted = proofs.iter().filter(|proof| proof.proposed.is_empty());
                    certificates.extend(granted.filter_map(|proof| proof.certificate.as_deref()))
                }
                Outcome::Loops(looping) => certificates.push(&looping.certificate),
                Outcome::Unknown(_) => {}
            }
        }
        certificates.into_iter()
    }
}

/// The query of a NO, without the module of its file.
pub fn witness(certified: &Certified) -> &str {
    let text = certified.verified.witness().unwrap_or_default();
    let inside = text.split_once(":(").filter(|(module, _)| !module.contains('('));
    inside.and_then(|(_, rest)| rest.strip_suffix(')')).unwrap_or(text)
}
