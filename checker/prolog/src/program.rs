//! A program, whichever source it comes from, as the kernel's image.

use crate::hypothesis::{Granted, Hypothesis};
use crate::{Edition, QueryLine, ReadError, Source, harmless, library, loader};
use sha2::{Digest, Sha256};
use std::panic::RefUnwindSafe;
use std::sync::Arc;
use termicert_certs::Indicator;
use termicert_kernel::{
    Assumption, Callee, Clause, Dependency, Image, LIBRARY, Name, Predicate, Promise, Term,
};

/// A source of images: the embedded loader, or what SWI-Prolog has exported.
pub(crate) trait Origin: std::fmt::Debug + Send + Sync + RefUnwindSafe {
    fn main_module(&self) -> &Name;
    fn exports(&self) -> &[(Name, usize)];
    fn queries(&self) -> &[QueryLine];
    fn warnings(&self) -> &[String];
    fn sources(&self) -> &[Source];
    fn predicates(&self) -> &[Predicate];
    fn resolve(&self, edition: Edition, module: &str, name: &str, arity: usize) -> Callee<'_>;

    /// The release of SWI-Prolog that has loaded the program, if one has.
    fn release(&self) -> Option<&str> {
        None
    }

    /// What a verdict that depends on these names assumes of the loading, as sentences.
    fn assumed(&self, _: Edition, _: &[Dependency]) -> Vec<String> {
        Vec::new()
    }

    /// The same image with the other choice between the clauses of libraries and their models.
    fn other_reading(&self) -> Option<Arc<dyn Origin>> {
        None
    }

    /// The directives that hide names, each as a hypothesis would name it.
    fn blamed_directives(&self) -> Vec<Term> {
        Vec::new()
    }

    /// The same sources, loaded as if these directives changed nothing; `None` if that is the same.
    fn passing_over(&self, _directives: &[Term]) -> Result<Option<Arc<dyn Origin>>, ReadError> {
        Ok(None)
    }
}

/// A loaded program. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Program {
    origin: Arc<dyn Origin>,
    /// The same before any hypothesis about a directive.
    plain: Arc<dyn Origin>,
    edition: Edition,
    granted: Arc<Granted>,
    warnings: Arc<[String]>,
}

impl Default for Program {
    fn default() -> Program {
        Program::bare(Arc::new(crate::loader::Loaded::default()))
    }
}

impl Program {
    fn bare(origin: Arc<dyn Origin>) -> Program {
        let (plain, warnings) = (origin.clone(), origin.warnings().into());
        Program { origin, plain, edition: Edition::LATEST, granted: Arc::default(), warnings }
    }

    /// The program under the `%assume:` lines of its main file.
    pub(crate) fn of(origin: impl Origin + 'static) -> Result<Program, ReadError> {
        let (stated, unread) =
            origin.sources().first().map(Hypothesis::stated_in).unwrap_or_default();
        Program::bare(Arc::new(origin)).warned(unread).assuming(&stated)
    }

    fn warned(self, more: Vec<String>) -> Program {
        Program { warnings: [&self.warnings, &more[..]].concat().into(), ..self }
    }

    /// Where it comes from, before any hypothesis.
    pub(crate) fn plain(&self) -> &Arc<dyn Origin> {
        &self.plain
    }

    /// An export is read with the real clauses of its libraries wherever they have rules, or with
    /// every model that describes them. This gives the other reading, if it differs.
    #[doc(hidden)]
    pub fn other_reading(&self) -> Option<Program> {
        let origin = self.origin.other_reading()?;
        Some(Program { plain: origin.clone(), origin, ..self.clone() })
    }

    /// The same program under further hypotheses, which the user grants.
    pub fn assuming(&self, hypotheses: &[Hypothesis]) -> Result<Program, ReadError> {
        if hypotheses.is_empty() {
            return Ok(self.clone());
        }
        let granted = Granted::new(self.hypotheses().iter().chain(hypotheses));
        let origin = match hypotheses.iter().any(|one| one.directive().is_some()) {
            true => {
                let directives = granted.list.iter().filter_map(Hypothesis::directive);
                self.plain.passing_over(&Vec::from_iter(directives))?
            }
            false => None,
        };
        let origin = origin.unwrap_or_else(|| self.origin.clone());
        let program = Program { origin, granted: Arc::new(granted), ..self.clone() };
        let idle = hypotheses.iter().filter(|one| program.is_idle(one));
        let idle = idle
            .map(|one| format!("the hypothesis {one} is not used: its predicate is known"))
            .collect();
        Ok(program.warned(idle))
    }

    /// The same program under only some of its hypotheses.
    #[doc(hidden)]
    pub fn keeping(&self, kept: impl Fn(&Hypothesis) -> bool) -> Result<Program, ReadError> {
        let (kept, dropped): (Vec<_>, Vec<_>) = self.hypotheses().iter().cloned().partition(kept);
        if dropped.iter().any(|one| one.directive().is_some()) {
            return Program::bare(self.plain.clone()).in_edition(self.edition).assuming(&kept);
        }
        Ok(Program { granted: Arc::new(Granted::new(kept.iter())), ..self.clone() })
    }

    /// The hypotheses that a proof with these assumptions rests on.
    #[doc(hidden)]
    pub fn hypotheses_of(&self, assumptions: &[Assumption]) -> Vec<&Hypothesis> {
        let is_used = |(index, one): &(usize, &Hypothesis)| {
            one.directive().is_some() || assumptions.contains(&Assumption::Promise(*index))
        };
        self.hypotheses().iter().enumerate().filter(is_used).map(|(_, one)| one).collect()
    }

    /// Whether a hypothesis is about a predicate whose clauses, or model, count in its place.
    fn is_idle(&self, hypothesis: &Hypothesis) -> bool {
        let Some((name, arity)) = hypothesis.predicate() else { return false };
        match self.resolve(self.main_module(), name, arity) {
            Callee::System => self.model(name, arity).is_some(),
            callee => matches!(callee, Callee::Defined(_)),
        }
    }

    /// The hypotheses that are granted.
    pub fn hypotheses(&self) -> &[Hypothesis] {
        &self.granted.list
    }

    /// The hypotheses about directives that would uncover hidden names.
    #[doc(hidden)]
    pub fn blamed_directives(&self) -> Vec<Hypothesis> {
        self.origin.blamed_directives().into_iter().map(Hypothesis::of_directive).collect()
    }

    /// The models and tables that it is read with; the latest at first.
    #[doc(hidden)]
    pub fn edition(&self) -> Edition {
        self.edition
    }

    /// The same program, read with other models and tables.
    #[doc(hidden)]
    pub fn in_edition(&self, edition: Edition) -> Program {
        Program { edition, ..self.clone() }
    }

    /// The release of SWI-Prolog that has loaded it; none if the embedded loader has.
    #[doc(hidden)]
    pub fn release(&self) -> Option<&str> {
        self.origin.release()
    }

    /// What a verdict that reads these names assumes of the loading.
    #[doc(hidden)]
    pub fn assumed(&self, names: &[Dependency]) -> Vec<String> {
        self.origin.assumed(self.edition, names)
    }

    /// The module that the main file declares, or `user`.
    pub fn main_module(&self) -> &Name {
        self.origin.main_module()
    }

    /// The names and arities that the main file exports; all that it defines if it is no module.
    pub fn exports(&self) -> &[(Name, usize)] {
        self.origin.exports()
    }

    /// The `%query:` lines of the main file.
    pub fn queries(&self) -> &[QueryLine] {
        self.origin.queries()
    }

    /// What Prolog would complain of, each with its file and line.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The files that were read. The first is the main file.
    pub fn sources(&self) -> &[Source] {
        self.origin.sources()
    }

    /// All predicates in source order, also those that [`Program::resolve`] finds opaque.
    pub fn predicates(&self) -> std::slice::Iter<'_, Predicate> {
        self.origin.predicates().iter()
    }

    /// What a call of `name/arity` in `module` runs.
    pub fn resolve(&self, module: &str, name: &str, arity: usize) -> Callee<'_> {
        match (module == LIBRARY).then(|| harmless::never_seen(name)).flatten() {
            Some(obstacle) => Callee::Opaque(obstacle),
            None => self.origin.resolve(self.edition, module, name, arity),
        }
    }

    /// Whether Prolog provides a predicate of this name that calls one of its arguments.
    #[doc(hidden)]
    pub fn provides_meta_call(&self, name: &str, arity: usize) -> bool {
        loader::takes_goals(name, arity, self.edition)
    }

    /// The SHA-256, in hexadecimal, of what the names in `covers` mean. Comments, layout, the names
    /// of variables and files, and other predicates do not enter it.
    pub fn digest(&self, covers: &[Indicator]) -> String {
        let atom = |name: &str| Term::Atom(name.into());
        let mut hash = Sha256::new();
        for Indicator(module, name, arity) in covers {
            hash.update(format!("{} {} {arity} ", atom(module), atom(name)));
            match self.resolve(module, name, *arity as usize) {
                Callee::System => hash.update("system\n"),
                Callee::Undefined => hash.update("undefined\n"),
                Callee::Opaque(_) => hash.update("opaque\n"),
                Callee::Defined(Predicate { module, clauses, dynamic, tabled, meta, .. }) => {
                    let kind = match (dynamic, tabled) {
                        (false, false) => "static",
                        (true, false) => "dynamic",
                        (false, true) => "tabled",
                        (true, true) => "dynamic tabled",
                    };
                    let meta: String = meta.iter().map(|m| if *m { ':' } else { '?' }).collect();
                    hash.update(format!("{kind} {} ({meta}) {}\n", atom(module), clauses.len()));
                    for Clause { module, head, body, .. } in clauses {
                        hash.update(format!("{} {head} {body}\n", atom(module)));
                    }
                }
            }
        }
        format!("{:x}", hash.finalize())
    }
}

impl Image for Program {
    fn main_module(&self) -> &Name {
        self.origin.main_module()
    }

    fn resolve(&self, module: &str, name: &str, arity: usize) -> Callee<'_> {
        Program::resolve(self, module, name, arity)
    }

    fn model(&self, name: &str, arity: usize) -> Option<&Predicate> {
        library::lookup(self.edition, name, arity)
    }

    fn tolerates_cycles(&self, name: &str, arity: usize) -> bool {
        library::tolerates_cycles(self.edition, name, arity)
    }

    fn promises(&self) -> &[Promise] {
        &self.granted.promises
    }

    fn file_name(&self, file: usize) -> &str {
        &self.sources()[file].name
    }

    fn term(&self, spelling: &str) -> Result<(Term, usize), String> {
        let (term, names) = crate::read_term(spelling).map_err(|error| error.to_string())?;
        Ok((term, names.len()))
    }
}
