//! What the certificates of one file are checked against, and what the user demands of them.

use super::{one_line, quoted};
use crate::{
    Hypothesis, Pattern, Program, ReadError, Rejection, Verdict, Verified, format2::check,
};
use std::path::Path;
use termicert_certs::Indicator;
use termicert_certs::format2::Certificate;
use termicert_kernel::Callee;
use termicert_prolog::{Edition, Export};

/// Has SWI-Prolog load a source, for these queries.
type Exporter<'a> = &'a dyn Fn(&Path, &[Pattern]) -> Result<Export, String>;

/// How a path becomes a program.
#[derive(Default)]
pub enum Input<'a> {
    /// The embedded loader reads it.
    #[default]
    Source,
    /// It is the text of an image.
    Image,
    /// SWI-Prolog loads it. The checker itself starts no process.
    Swipl(Exporter<'a>),
}

/// What the user asks, grants and accepts.
#[derive(Default)]
pub struct Demand<'a> {
    pub query: Option<Pattern>,
    pub hypotheses: Vec<Hypothesis>,
    pub strict: bool,
    pub require: Option<Verdict>,
    pub input: Input<'a>,
}

/// A certificate that has passed.
pub struct Checked {
    pub program: Program,
    pub certificate: Certificate,
    pub verified: Verified,
    /// Lines on what SWI-Prolog has confirmed.
    pub note: String,
}

/// Why a certificate has not passed.
pub(super) enum Refusal {
    /// A new proof may help.
    Proof(String),
    /// With what the user can do instead.
    Other(String, String),
}

impl Refusal {
    pub fn report(self, pattern: &Pattern, remedy: &str) -> String {
        let (why, advice) = match self {
            Refusal::Proof(why) => (why, format!("to make a new one, run: {remedy}")),
            Refusal::Other(why, advice) => (why, advice),
        };
        format!("{pattern}: {}\n{}", one_line(&why), one_line(&advice))
    }
}

pub(super) struct Subject {
    program: Program,
    /// What SWI-Prolog has loaded, and what the embedded loader makes of the same source.
    both: Option<(Export, Result<Program, String>)>,
}

impl Subject {
    pub fn open(path: &Path, demand: &Demand, queries: &[Pattern]) -> Result<Subject, String> {
        let granted = |program: Result<Program, ReadError>| {
            program.and_then(|it| it.assuming(&demand.hypotheses)).map_err(|why| why.to_string())
        };
        let (program, both) = match demand.input {
            Input::Source => (Program::load(path), None),
            Input::Image => (Export::read(path).and_then(|image| image.program()), None),
            Input::Swipl(exporter) => {
                let export = exporter(path, queries)?;
                (export.program(), Some((export, granted(Program::load(path)))))
            }
        };
        Ok(Subject { program: granted(program)?, both })
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    pub fn judge(
        &self,
        pattern: &Pattern,
        certificate: &Certificate,
        demand: &Demand,
    ) -> Result<Checked, Refusal> {
        let checked = |program: &Program| {
            check(program, pattern, certificate)
                .map_err(|why| self.refusal(why, certificate, demand))
        };
        let (program, verified, note) = match &self.both {
            Some((export, loaded)) if !certificate.exported => {
                let loaded = loaded.clone().map_err(Refusal::Proof)?;
                let watched = export.watching(&loaded, checked);
                let (verified, differences, names) =
                    watched.map_err(|why| Refusal::Proof(why.to_string()))?;
                let (verified, release) = (verified?, self.program.release().unwrap_or_default());
                if let Some(first) = differences.first() {
                    let why = format!("the proof is not about what SWI-Prolog {release} loads");
                    return Err(Refusal::Proof(format!("{why}: {first}")));
                }
                let note =
                    format!("swipl: SWI-Prolog {release} confirms {names} of {names} names\n");
                (loaded, verified, note)
            }
            _ => {
                let program = self.as_read_by(certificate);
                let verified = checked(&program)?;
                (program, verified, String::new())
            }
        };
        if demand.strict && !verified.is_strict() {
            let conditions = verified.conditions().join("; ");
            return Err(Refusal::Proof(format!(
                "the proof holds, but is not strict: {conditions}"
            )));
        }
        if let Some(required) = demand.require.filter(|required| *required != verified.verdict()) {
            let why = format!("{required} is required, and the proof is of {}", verified.verdict());
            let claim = format!("claim: {}", verified.claim());
            let shown = verified.witness().map_or(claim, |witness| format!("witness: {witness}."));
            return Err(Refusal::Other(why, shown));
        }
        let program =
            program.in_edition(Edition::numbered(certificate.edition).expect("it has passed"));
        Ok(Checked { program, certificate: certificate.clone(), verified, note })
    }

    /// A proof that covers the clauses of a library has not read the model instead. Each reading is
    /// true of the program, so the certificate may choose.
    fn as_read_by(&self, certificate: &Certificate) -> Program {
        let has_read = |models: &Program| {
            let callee = |it: &Indicator| models.resolve(&it.0, &it.1, it.2 as usize);
            !certificate.covers.iter().any(|it| matches!(callee(it), Callee::System))
        };
        self.program.other_reading().filter(has_read).unwrap_or_else(|| self.program.clone())
    }

    fn refusal(&self, why: Rejection, certificate: &Certificate, demand: &Demand) -> Refusal {
        let is_granted =
            |text: &&String| self.program.hypotheses().iter().any(|it| it.to_string() == **text);
        let missing = certificate.hypotheses.iter().filter(|text| !is_granted(text));
        let flags = String::from_iter(missing.map(|text| format!(" --assume {}", quoted(text))));
        match (why, self.program.release()) {
            (why @ Rejection::OtherQuery { .. }, _) => {
                Refusal::Proof(format!("its proof is missing: {why}"))
            }
            (why, _) if !flags.is_empty() => {
                Refusal::Other(why.to_string(), format!("if you grant that, check with{flags}"))
            }
            (_, None) if certificate.exported => Refusal::Other(
                "the proof is about what SWI-Prolog had loaded, which the embedded loader does not \
                 give"
                    .into(),
                "check with `termicert check --swipl`, which runs the program's directives, or with \
                 --image on the exporter's image"
                    .into(),
            ),
            (why, Some(_)) if !certificate.exported && matches!(demand.input, Input::Image) => {
                Refusal::Proof(format!("{why}; it was made without --swipl, for the source"))
            }
            (why, _) => Refusal::Proof(why.to_string()),
        }
    }
}
