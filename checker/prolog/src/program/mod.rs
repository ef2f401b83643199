//! A Prolog program as SWI-Prolog would load it: its predicates, and what each name means.
//!
//! No code of the program is run. Whatever running it could change is [`Callee::Opaque`].

mod clauses;
mod directives;
mod files;
mod goals;
mod hooks;
mod imports;
mod loader;
mod provided;
mod source;
mod updates;

pub use provided::is_built_in;
pub use source::{QueryLine, Source};

use crate::syntax::{Name, ReadError, Term};
use sha2::{Digest, Sha256};
use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use termicert_certs::Indicator;
use termicert_kernel::{Callee, Clause, Image, LIBRARY, Obstacle, Predicate, USER};

static FOREIGN: Obstacle = Obstacle::general("its module is not part of the program");
static INHERITED: Obstacle =
    Obstacle::general("it is visible only through `user`; import it with use_module");

/// A module, a name and an arity.
type Key = (Name, Name, usize);

#[derive(Clone, Debug, PartialEq)]
enum Import {
    /// With the obstacle that holds if the other module defines no such predicate.
    Local(Key, Obstacle),
    System,
    Opaque(Obstacle),
}

/// What a module holds under one name and arity.
#[derive(Debug, Default)]
struct Slot {
    own: Option<usize>,
    import: Option<Import>,
    /// Why the name is opaque, and why it is if the module has its own definition.
    obstacle: Option<Obstacle>,
    clash: Option<Obstacle>,
    /// Why the library's predicate may be here already, and so in the way of any other.
    rival: Option<Obstacle>,
    /// Whether the predicate may call what its clauses do not show.
    has_unseen_code: bool,
}

impl Slot {
    /// Whether the name may lead to a predicate of another module, and it is not known which.
    fn may_lead_elsewhere(&self) -> bool {
        match (self.own, &self.import) {
            (Some(_), Some(_)) => self.hidden().is_some(),
            (_, import) => matches!(import, Some(Import::Opaque(_))),
        }
    }

    fn hidden(&self) -> Option<&Obstacle> {
        let is_local = self.own.is_some() || matches!(self.import, Some(Import::Local(..)));
        let clash = self.own.and(self.clash.as_ref());
        self.obstacle.as_ref().or(clash).or(self.rival.as_ref().filter(|_| is_local))
    }
}

#[derive(Debug, Default)]
struct Module {
    slots: HashMap<Name, Vec<(usize, Slot)>>,
    /// `None` unless a file of the program declares the module.
    exports: Option<Vec<Term>>,
    /// An import that may have brought in any name but those of the built-ins.
    unknown_import: Option<Obstacle>,
    /// The functors in a library's directive, from which it may make names such as `point_x`.
    stems: BTreeMap<Name, Obstacle>,
}

impl Module {
    fn may_generate(&self, name: &str) -> Option<&Obstacle> {
        let is_part =
            |stem: &str| name.contains(stem) && format!("_{name}_").contains(&format!("_{stem}_"));
        self.stems.iter().find(|(stem, _)| is_part(stem)).map(|(_, obstacle)| obstacle)
    }
}

/// A loaded program.
#[derive(Debug, Default)]
pub struct Program {
    main_module: Name,
    exports: Vec<(Name, usize)>,
    queries: Vec<QueryLine>,
    warnings: Vec<String>,
    sources: Vec<Source>,
    predicates: Vec<Predicate>,
    modules: HashMap<Name, Module>,
    /// The modelled libraries that are certainly loaded.
    libraries: Vec<String>,
    /// What hides the meaning of every name, of the library's names, and of undefined names.
    hides_all: Option<Obstacle>,
    hides_library: Option<Obstacle>,
    hides_undefined: Option<Obstacle>,
}

impl Program {
    /// Loads a file, and the local files that it loads.
    pub fn load(path: &Path) -> Result<Program, ReadError> {
        loader::load(USER, &Source::read(path)?, Some(path))
    }

    /// Loads a text. It has no folder, so any local file that it names is missing.
    pub fn from_text(name: &str, text: &str) -> Result<Program, ReadError> {
        loader::load(USER, &Source::new(name, text)?, None)
    }

    /// Loads a text into the module [`LIBRARY`].
    pub fn library(text: &str) -> Result<Program, ReadError> {
        loader::load(LIBRARY, &Source::new("<library>", text)?, None)
    }

    /// The module that the main file declares, or `user`.
    pub fn main_module(&self) -> &Name {
        &self.main_module
    }

    /// The names and arities that the main file exports; all that it defines if it is no module.
    pub fn exports(&self) -> &[(Name, usize)] {
        &self.exports
    }

    /// The `%query:` lines of the main file.
    pub fn queries(&self) -> &[QueryLine] {
        &self.queries
    }

    /// What Prolog would complain of, each with its file and line.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The files that were read. The first is the main file.
    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// All predicates in source order, also those that [`Program::resolve`] finds opaque.
    pub fn predicates(&self) -> std::slice::Iter<'_, Predicate> {
        self.predicates.iter()
    }

    fn slot(&self, module: &str, name: &str, arity: usize) -> Option<&Slot> {
        let slots = self.modules.get(module)?.slots.get(name)?;
        slots.iter().find(|(n, _)| *n == arity).map(|(_, slot)| slot)
    }

    fn declares(&self, module: &str) -> bool {
        module == USER || self.modules.get(module).is_some_and(|m| m.exports.is_some())
    }

    /// What a call of `name/arity` in `module` runs.
    pub fn resolve(&self, module: &str, name: &str, arity: usize) -> Callee<'_> {
        let slot = self.slot(module, name, arity);
        let own = slot.and_then(|slot| slot.own).map(|i| Callee::Defined(&self.predicates[i]));
        if module == LIBRARY {
            return own.unwrap_or(Callee::System);
        }
        let generated =
            || self.modules.get(module)?.may_generate(name).filter(|_| !is_built_in(name, arity));
        let obstacle = slot.and_then(Slot::hidden).or(self.hides_all.as_ref()).or_else(generated);
        if let Some(callee) = obstacle.map(Callee::Opaque).or(own) {
            return callee;
        }
        let home = provided::find(name, arity).map(|found| found.home);
        let is_built_in = home == Some(provided::BUILT_IN);
        let system = match &self.hides_library {
            Some(obstacle) if !is_built_in => Callee::Opaque(obstacle),
            _ => Callee::System,
        };
        let unknown_import = self.modules.get(module).and_then(|m| m.unknown_import.as_ref());
        match (slot.and_then(|slot| slot.import.as_ref()), unknown_import) {
            (Some(Import::Local((module, name, _), missing)), _) => {
                match self.slot(module, name, arity) {
                    Some(slot) if slot.own.is_some() || slot.import.is_some() => {
                        self.resolve(module, name, arity)
                    }
                    slot if is_built_in && slot.is_none_or(|s| s.obstacle.is_none()) => system,
                    slot => Callee::Opaque(
                        slot.and_then(|slot| slot.obstacle.as_ref()).unwrap_or(missing),
                    ),
                }
            }
            (Some(Import::System), _) => system,
            (Some(Import::Opaque(obstacle)), _) => Callee::Opaque(obstacle),
            (None, Some(obstacle)) if !is_built_in => Callee::Opaque(obstacle),
            _ if module == USER && home.is_some() => system,
            _ if module == USER => {
                self.hides_undefined.as_ref().map_or(Callee::Undefined, Callee::Opaque)
            }
            // Autoloading, `retract` or an earlier call can each put another predicate in front.
            _ if self.declares(module) => match self.resolve(USER, name, arity) {
                Callee::Defined(_) => Callee::Opaque(&INHERITED),
                callee => callee,
            },
            // Until its library is loaded, `lists` is an empty module that inherits from `user`.
            _ if home == Some(module) && self.libraries.iter().any(|l| l == module) => system,
            _ if home == Some(module) || is_built_in => match self.resolve(USER, name, arity) {
                Callee::System => system,
                _ => Callee::Opaque(&FOREIGN),
            },
            _ => Callee::Opaque(&FOREIGN),
        }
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
                Callee::Defined(Predicate { module, clauses, dynamic, meta, .. }) => {
                    let kind = if *dynamic { "dynamic" } else { "static" };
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
        &self.main_module
    }

    fn resolve(&self, module: &str, name: &str, arity: usize) -> Callee<'_> {
        Program::resolve(self, module, name, arity)
    }

    fn model(&self, name: &str, arity: usize) -> Option<&Predicate> {
        crate::library::lookup(name, arity)
    }

    fn file_name(&self, file: usize) -> &str {
        &self.sources[file].name
    }

    fn term(&self, spelling: &str) -> Result<(Term, usize), String> {
        let (term, names) = crate::read_term(spelling).map_err(|error| error.to_string())?;
        Ok((term, names.len()))
    }
}
