//! A Prolog program as SWI-Prolog would load it: its predicates, and what each name means.
//!
//! No code of the program is run. Whatever running it could change is [`Callee::Opaque`].

mod blame;
mod caveats;
mod clauses;
mod compiler;
mod conditions;
mod dicts;
mod directives;
mod files;
mod goals;
mod guards;
mod hooks;
mod imports;
mod lambdas;
mod macros;
mod origin;
mod parentheses;
mod parents;
mod provided;
mod rewriting;
mod source;
mod state;
mod updates;

pub use provided::is_built_in;
pub(crate) use provided::takes_goals;
pub use source::{QueryLine, Source};

use crate::Edition;
use crate::syntax::{Name, ReadError, Term};
use std::collections::{BTreeMap, HashMap};
use std::sync::OnceLock;
use termicert_kernel::{Callee, Clause, LIBRARY, Obstacle, Predicate, USER};

static FOREIGN: Obstacle = Obstacle::general("its module is not part of the program");
static INHERITED: Obstacle =
    Obstacle::general("it is visible only through `user`; import it with use_module");
static DECLARED: Obstacle = Obstacle::general("Prolog or a library may declare it as a hook");
static NEWER: Obstacle = Obstacle::general("only newer releases of SWI-Prolog provide it");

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
    is_multifile: bool,
    /// The file and line of a clause whose meaning depends on what double quotes are.
    quotes: Option<(usize, u32)>,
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

/// What the loader has made of some source files.
#[derive(Debug, Default)]
pub struct Loaded {
    edition: Edition,
    /// How to load it again, and the same program in the first edition.
    recipe: origin::Recipe,
    first: OnceLock<Box<Loaded>>,
    /// The directives that hide names, and what every verdict assumes of the loading.
    blamed: Vec<Term>,
    caveats: Vec<String>,
    /// The guards of the library that do not hold.
    guards: HashMap<&'static str, Obstacle>,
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
    /// What hides the names of [`provided::GRAPHS`].
    hides_graphs: Option<Obstacle>,
}

impl Loaded {
    /// Loads a text into the module [`LIBRARY`].
    pub fn library(text: &str) -> Result<Loaded, ReadError> {
        let recipe = origin::Recipe::of(Source::new("<library>", text)?, None);
        state::load(LIBRARY, &recipe, Edition::First)
    }

    pub fn predicates(&self) -> std::slice::Iter<'_, Predicate> {
        self.predicates.iter()
    }

    fn slot(&self, module: &str, name: &str, arity: usize) -> Option<&Slot> {
        let slots = self.modules.get(module)?.slots.get(name)?;
        slots.iter().find(|(n, _)| *n == arity).map(|(_, slot)| slot)
    }

    /// Whether the rules that came after the first edition apply.
    fn is_recent(&self) -> bool {
        self.edition > Edition::First
    }

    fn declares(&self, module: &str) -> bool {
        module == USER || self.modules.get(module).is_some_and(|m| m.exports.is_some())
    }

    /// What a call of `name/arity` in `module` runs.
    pub fn resolve(&self, module: &str, name: &str, arity: usize) -> Callee<'_> {
        let slot = self.slot(module, name, arity);
        let own = slot.and_then(|slot| slot.own).map(|i| Callee::Defined(&self.predicates[i]));
        if module == LIBRARY {
            return own.or(self.guards.get(name).map(Callee::Opaque)).unwrap_or(Callee::System);
        }
        let generated =
            || self.modules.get(module)?.may_generate(name).filter(|_| !is_built_in(name, arity));
        let obstacle = slot.and_then(Slot::hidden).or(self.hides_all.as_ref()).or_else(generated);
        if let Some(callee) = obstacle.map(Callee::Opaque).or(own) {
            return callee;
        }
        let home = provided::find(name, arity).map(|found| found.home);
        let is_built_in = home == Some(provided::BUILT_IN);
        let own_home = self.hides_graphs.as_ref().filter(|_| home == Some(provided::GRAPHS));
        let system = match self.hides_library.as_ref().or(own_home).or(self.guards.get(name)) {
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
            _ if module == USER && self.is_recent() && provided::newer(name, arity).is_some() => {
                Callee::Opaque(&NEWER)
            }
            _ if module == USER && provided::may_be_declared(name, arity) => {
                Callee::Opaque(&DECLARED)
            }
            _ if module == USER => {
                self.hides_undefined.as_ref().map_or(Callee::Undefined, Callee::Opaque)
            }
            // Autoloading, `retract` or an earlier call can each put another predicate in front.
            _ if self.declares(module) => match self.resolve(USER, name, arity) {
                Callee::Defined(_) => Callee::Opaque(&INHERITED),
                callee => callee,
            },
            _ if name == "retract" && provided::is_library_module(module, self.edition) => {
                Callee::Opaque(&FOREIGN)
            }
            // Until its library is loaded, `lists` is an empty module that inherits from `user`.
            _ if home == Some(module) && self.libraries.iter().any(|l| l == module) => system,
            _ if home == Some(module) || is_built_in => match self.resolve(USER, name, arity) {
                Callee::System => system,
                _ => Callee::Opaque(&FOREIGN),
            },
            _ => Callee::Opaque(&FOREIGN),
        }
    }
}
