//! The verdict: only a certificate that passes every check makes a [`Verified`].

use crate::Rejection;
use crate::assumptions::Assumptions;
use std::fmt;
use termicert_certs::format2::Certificate;
use termicert_kernel::arithmetic::Obligation;
use termicert_kernel::{Callee, Term, Theorem, USER};
use termicert_prolog::{Edition, Pattern, Program, on_large_stack};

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
    assumptions: Assumptions,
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
        let number = certificate.edition;
        let unknown = || Rejection::Unsupported(format!("edition {number} needs a later release"));
        let program = &program.in_edition(Edition::numbered(number).ok_or_else(unknown)?);
        let is_granted =
            |text: &&String| program.hypotheses().iter().any(|it| it.to_string() == **text);
        if let Some(missing) = certificate.hypotheses.iter().find(|text| !is_granted(text)) {
            let why = format!("the proof needs a hypothesis that is not granted: {missing}");
            return Err(Rejection::Unsupported(why));
        }
        // One that the certificate does not ask for must not disturb its obligations.
        let program = program.keeping(|it| certificate.hypotheses.contains(&it.to_string()));
        let program = &program.map_err(|why| Rejection::Unsupported(why.to_string()))?;
        if let Some(update) = unforeseen_update(program, pattern) {
            let why =
                format!("{update} in a query needs a fact of the program's own dynamic predicate");
            return Err(Rejection::Unsupported(why));
        }
        let digest = program.digest(&certificate.covers);
        if digest != certificate.digest {
            return Err(Rejection::Stale);
        }
        let theorem = termicert_kernel::check(program, pattern.query(), certificate)
            .map_err(Rejection::of)?;
        Ok(Verified {
            pattern: pattern.clone(),
            assumptions: Assumptions::of(program, pattern, &theorem),
            theorem,
            digest,
        })
    })
}

/// An image allows for the updates in its clauses. One inside a query could make a library's name
/// dynamic, or add to a hook, before the rest of the query runs.
fn unforeseen_update<'a>(program: &Program, pattern: &'a Pattern) -> Option<&'a str> {
    let is_own = |(name, args): (&str, &[Term])| {
        let callee = program.resolve(program.main_module(), name, args.len());
        matches!(callee, Callee::Defined(it) if it.dynamic)
            && matches!(Program::default().resolve(USER, name, args.len()), Callee::Undefined)
    };
    let inner = pattern.query().term.args().iter().flat_map(Term::subterms);
    inner.filter_map(Term::parts).find_map(|(name, args)| {
        let is_update = matches!(name, "assert" | "asserta" | "assertz" | "retract" | "retractall");
        let is_foreseen = args.len() > 2 || args.first().and_then(Term::parts).is_some_and(is_own);
        (is_update && !is_foreseen).then_some(name)
    })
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
            Verdict::Yes if self.pattern.is_goal() => format!("the {} terminates", self.goal()),
            Verdict::No if self.pattern.is_goal() => {
                format!("the {} does not terminate", self.goal())
            }
            Verdict::Yes => format!("every query that matches {} terminates", self.pattern),
            Verdict::No => format!("a query that matches {} does not terminate", self.pattern),
        }
    }

    fn goal(&self) -> String {
        self.pattern.to_string().replacen(':', "", 1)
    }

    /// What the proof assumes, as sentences.
    pub fn assumptions(&self) -> &[String] {
        &self.assumptions.sentences
    }

    /// What it assumes beyond the release of Prolog, in a few words each, for a line of a report.
    pub fn conditions(&self) -> &[String] {
        &self.assumptions.conditions
    }

    /// Whether it assumes nothing of numbers or of the occurs check, and needs no hypothesis.
    pub fn is_strict(&self) -> bool {
        self.assumptions.is_strict
    }

    /// Where an assumption may leave out queries that the program is written for, as sentences.
    pub fn warnings(&self) -> &[String] {
        &self.assumptions.warnings
    }

    /// The SHA-256 of the clauses that the proof covers, in hexadecimal.
    pub fn digest(&self) -> &str {
        &self.digest
    }

    /// What the kernel has shown.
    #[doc(hidden)]
    pub fn theorem(&self) -> &Theorem {
        &self.theorem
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
        self.assumptions().iter().try_for_each(|it| writeln!(f, "assuming: {it}"))?;
        self.warnings().iter().try_for_each(|it| writeln!(f, "warning: {it}"))
    }
}
