//! The verdict: only a certificate that passes every check makes a [`Verified`].

use crate::arithmetic::{Obligation, refute};
use crate::goal::Reading;
use crate::program::{Program, is_built_in};
use crate::query::{Mode, Pattern};
use crate::rejection::{Rejection, Result, require};
use crate::stack::on_large_stack;
use crate::syntax::Term;
use std::collections::BTreeSet;
use std::fmt;
use termicert_certs::{Certificate, Integers, Proof};

/// What a certificate proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every query that matches the pattern ends.
    Yes,
    /// One query that matches the pattern does not end.
    No,
}

/// A claim that the checker has accepted. It prints as the claim and its assumptions.
#[derive(Clone, Debug)]
pub struct Verified {
    pattern: Pattern,
    witness: Option<String>,
    assumptions: Vec<String>,
    digest: String,
    obligations: Vec<Obligation>,
}

/// Checks that `certificate` proves a verdict about the queries of `program` that match `pattern`.
pub fn check(program: &Program, pattern: &Pattern, certificate: &Certificate) -> Result<Verified> {
    on_large_stack(|| {
        if certificate.query.parse().as_ref() != Ok(pattern) {
            let (proved, asked) = (certificate.query.clone(), pattern.to_string());
            return Err(Rejection::OtherQuery { proved, asked });
        }
        let digest = program.digest(&certificate.covers);
        if digest != certificate.digest {
            return Err(Rejection::Stale);
        }
        let reading = Reading::new(program, certificate.closed_world);
        let mut assumptions =
            vec!["unification has the occurs check, and memory is unlimited".into()];
        let (obligations, witness) = match &certificate.proof {
            Proof::Yes(proof) => {
                let open =
                    pattern.modes().iter().any(|mode| !matches!(mode, Mode::Int | Mode::Var));
                if open && proof.integers != Integers::Unassumed {
                    assumptions.push(INTEGER_BASED.into());
                }
                (crate::yes::obligations(&reading, pattern, proof)?, None)
            }
            Proof::No(proof) => {
                let replay = crate::no::replay(&reading, pattern, proof)?;
                (replay.obligations, Some(replay.witness))
            }
        };
        require!(
            reading.covers() == certificate.covers,
            "the proof covers other predicates than it lists"
        );
        for (index, obligation) in obligations.iter().enumerate() {
            let refutation =
                certificate.refutations.get(index).ok_or("it has no refutation".into());
            refutation
                .and_then(|refutation| refute(obligation, refutation, &mut |_| {}))
                .map_err(|why| Rejection::Invalid(format!("{}: {why}", obligation.name)))?;
        }
        require!(
            obligations.len() == certificate.refutations.len(),
            "a refutation has no obligation"
        );
        assumptions.extend(assumed_of_program(&reading));
        Ok(Verified { pattern: pattern.clone(), witness, assumptions, digest, obligations })
    })
}

const INTEGER_BASED: &str = "the query is integer-based: it holds no float or rational, no \
                             evaluable functor but the integer functions (so no /, **, ^, pi \
                             or random), and not the atom infinite";

fn assumed_of_program(reading: &Reading) -> Vec<String> {
    let mut assumptions = Vec::new();
    let looked_up = reading.looked_up.borrow();
    let names = |wanted: &dyn Fn(&str, usize, bool) -> bool| {
        let found =
            looked_up.iter().filter(|(_, name, arity, defined)| wanted(name, *arity, *defined));
        let shown =
            found.map(|(_, name, arity, _)| format!("{}/{arity}", Term::Atom(name.clone())));
        Vec::from_iter(BTreeSet::from_iter(shown)).join(", ")
    };
    let undefined = names(&|_, _, defined| !defined);
    if !undefined.is_empty() {
        assumptions.push(format!("closed world: a call of {undefined} raises an error"));
    }
    let redefined = names(&|name, arity, defined| defined && is_built_in(name, arity));
    if !redefined.is_empty() {
        assumptions.push(format!("the program's own {redefined} replaces the built-in"));
    }
    assumptions.push(if reading.system.get() {
        "the syntax, the built-ins and the library are those of SWI-Prolog 9".into()
    } else {
        "the syntax is that of SWI-Prolog 9".into()
    });
    assumptions
}

impl Verified {
    /// YES or NO.
    pub fn verdict(&self) -> Verdict {
        if self.witness.is_some() { Verdict::No } else { Verdict::Yes }
    }

    /// The queries that the verdict is about.
    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    /// For NO, the query that does not end, as Prolog text.
    pub fn witness(&self) -> Option<&str> {
        self.witness.as_deref()
    }

    /// The claim, as a sentence.
    pub fn claim(&self) -> String {
        match self.verdict() {
            Verdict::Yes => format!("every query that matches {} terminates", self.pattern),
            Verdict::No => format!("a query that matches {} does not terminate", self.pattern),
        }
    }

    /// What the proof assumes, as sentences.
    pub fn assumptions(&self) -> &[String] {
        &self.assumptions
    }

    /// The SHA-256 of the clauses that the proof covers, in hexadecimal.
    pub fn digest(&self) -> &str {
        &self.digest
    }

    /// The obligations that were refuted.
    #[doc(hidden)]
    pub fn obligations(&self) -> &[Obligation] {
        &self.obligations
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(if *self == Verdict::Yes { "YES" } else { "NO" })
    }
}

impl fmt::Display for Verified {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "claim: {}", self.claim())?;
        if let Some(witness) = &self.witness {
            writeln!(f, "witness: {witness}.")?;
        }
        self.assumptions.iter().try_for_each(|assumption| writeln!(f, "assuming: {assumption}"))
    }
}
