//! The verdict: only a certificate that passes every check makes a [`Verified`].

use crate::Rejection;
use std::collections::BTreeSet;
use std::fmt;
use termicert_certs::Certificate;
use termicert_kernel::arithmetic::Obligation;
use termicert_kernel::{Assumption, Dependency, Term, Theorem};
use termicert_prolog::{Pattern, Program, is_built_in, on_large_stack};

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
    theorem: Theorem,
    assumptions: Vec<String>,
    digest: String,
}

/// Checks that `certificate` proves a verdict about the queries of `program` that match `pattern`.
pub fn check(
    program: &Program,
    pattern: &Pattern,
    certificate: &Certificate,
) -> Result<Verified, Rejection> {
    on_large_stack(|| {
        if certificate.query.parse().as_ref() != Ok(pattern) {
            let (proved, asked) = (certificate.query.clone(), pattern.to_string());
            return Err(Rejection::OtherQuery { proved, asked });
        }
        let digest = program.digest(&certificate.covers);
        if digest != certificate.digest {
            return Err(Rejection::Stale);
        }
        let theorem = termicert_kernel::check(program, pattern.query(), certificate)
            .map_err(Rejection::of)?;
        Ok(Verified {
            pattern: pattern.clone(),
            assumptions: assumptions(&theorem),
            theorem,
            digest,
        })
    })
}

const INTEGER_BASED: &str = "the query is integer-based: it holds no float or rational, no \
                             evaluable functor but the integer functions (so no /, **, ^, pi \
                             or random), and not the atom infinite";

fn assumptions(theorem: &Theorem) -> Vec<String> {
    let assumes = |what| theorem.assumptions().contains(&what);
    let mut assumptions = vec!["unification has the occurs check, and memory is unlimited".into()];
    assumptions.extend(assumes(Assumption::IntegerBased).then(|| INTEGER_BASED.into()));
    let names = |wanted: &dyn Fn(&Dependency) -> bool| {
        let found = theorem.dependencies().iter().filter(|it| wanted(it));
        let shown = found.map(|it| format!("{}/{}", Term::Atom(it.name.clone()), it.arity));
        Vec::from_iter(BTreeSet::from_iter(shown)).join(", ")
    };
    let undefined = names(&|it| !it.is_defined);
    if !undefined.is_empty() {
        assumptions.push(format!("closed world: a call of {undefined} raises an error"));
    }
    let redefined = names(&|it| it.is_defined && is_built_in(&it.name, it.arity));
    if !redefined.is_empty() {
        assumptions.push(format!("the program's own {redefined} replaces the built-in"));
    }
    assumptions.push(if assumes(Assumption::BuiltIns) {
        "the syntax, the built-ins and the library are those of SWI-Prolog 9".into()
    } else {
        "the syntax is that of SWI-Prolog 9".into()
    });
    assumptions
}

impl Verified {
    /// YES or NO.
    pub fn verdict(&self) -> Verdict {
        if self.witness().is_some() { Verdict::No } else { Verdict::Yes }
    }

    /// The queries that the verdict is about.
    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    /// For NO, the query that does not end, as Prolog text.
    pub fn witness(&self) -> Option<&str> {
        self.theorem.witness()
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
        self.theorem.obligations()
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
        if let Some(witness) = self.witness() {
            writeln!(f, "witness: {witness}.")?;
        }
        self.assumptions.iter().try_for_each(|assumption| writeln!(f, "assuming: {assumption}"))
    }
}
