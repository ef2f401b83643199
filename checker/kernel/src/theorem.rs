//! The verdict: only a proof that passes every check makes a [`Theorem`].

use crate::arithmetic::{Obligation, refute};
use crate::error::{Result, require};
use crate::{Dependency, Error, Family, Image, Name, Place, Query, Reading};
use termicert_certs::format2::Certificate;
use termicert_certs::proof::Proof;

/// What the rules have shown of an image and a query.
#[derive(Clone, Debug)]
pub struct Theorem {
    witness: Option<String>,
    assumptions: Vec<Assumption>,
    dependencies: Vec<Dependency>,
    models: Vec<(Name, usize)>,
    obligations: Vec<Obligation>,
}

/// What a theorem needs besides the image.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Assumption {
    /// Unification has the occurs check. Without it, the goal here may make or meet a cyclic term.
    OccursCheck(Option<Place>),
    /// Of the terms in these holes of the query, arithmetic evaluates only integer expressions.
    Evaluated(Vec<u32>),
    /// No subterm of the query is a number or a function that is not an integer's.
    IntegerBased,
    /// The promise of the image with this index is kept.
    Promise(usize),
    /// Built-ins beyond control and `=` do what the rules and the models say.
    BuiltIns,
}

/// What a proof owes, and its witness if it is one of NO.
pub fn obligations(
    reading: &Reading,
    query: &Query,
    proof: &Proof,
) -> Result<(Vec<Obligation>, Option<String>)> {
    match proof {
        Proof::Yes(proof) => Ok((crate::yes::obligations(reading, query, proof)?, None)),
        Proof::No(proof) => {
            let replay = crate::no::replay(reading, query, proof)?;
            Ok((replay.obligations, Some(replay.witness)))
        }
    }
}

/// Checks that `certificate` proves a verdict about `query` in `image`.
pub fn check(image: &dyn Image, query: &Query, certificate: &Certificate) -> Result<Theorem> {
    let reading = Reading::new(image, certificate.closed_world);
    let (obligations, witness) = obligations(&reading, query, &certificate.proof)?;
    require!(
        Form,
        reading.covers() == certificate.covers,
        "the proof covers other predicates than it lists"
    );
    for (index, obligation) in obligations.iter().enumerate() {
        let refutation = certificate.refutations.get(index).ok_or("it has no refutation".into());
        refutation.and_then(|refutation| refute(obligation, refutation, &mut |_| {})).map_err(
            |why| Error::Invalid(Family::Refutation, format!("{}: {why}", obligation.name)),
        )?;
    }
    let spare = certificate.refutations.len() > obligations.len();
    require!(Refutation, !spare, "a refutation has no obligation");

    let assumptions = reading.assumptions();
    let dependencies = reading.looked_up.take().into_iter().collect();
    let models = reading.models.take().into_iter().collect();
    Ok(Theorem { witness, assumptions, dependencies, models, obligations })
}

impl Theorem {
    /// A query that does not end, in canonical text. Without one, every query ends.
    pub fn witness(&self) -> Option<&str> {
        self.witness.as_deref()
    }

    /// What it assumes.
    pub fn assumptions(&self) -> &[Assumption] {
        &self.assumptions
    }

    /// The names of the program that it depends on. Those that are undefined are assumed to raise.
    pub fn dependencies(&self) -> &[Dependency] {
        &self.dependencies
    }

    /// The models that it depends on.
    pub fn models(&self) -> &[(Name, usize)] {
        &self.models
    }

    /// The obligations that were refuted.
    pub fn obligations(&self) -> &[Obligation] {
        &self.obligations
    }
}
