//! A second opinion on the embedded loader: is what it says of a name what Prolog has loaded?

use super::fallback::has_rule;
use super::normal::are_alike;
use super::{Export, Key, Meaning, layout};
use crate::{Edition, Origin, Program, QueryLine, ReadError, Source};
use std::collections::{BTreeMap, HashSet};
use std::sync::{Arc, Mutex};
use termicert_kernel::{Callee, Clause, DICT, Dependency, LIBRARY, Name, Predicate, Term};

/// The most characters of a clause in a message.
const MAX_SHOWN: usize = 200;

/// For each name that was looked up, how the two differ, if they do.
type Record = Arc<Mutex<BTreeMap<Key, Option<String>>>>;

impl Export {
    /// Has `reader` read a program of the embedded loader. It also returns how that differs from
    /// this image in the names that were looked up, and how many those are.
    pub fn watching<T>(
        &self,
        loaded: &Program,
        reader: impl FnOnce(&Program) -> T,
    ) -> Result<(T, Vec<String>, usize), ReadError> {
        let (export, record) = (self.clone(), Record::default());
        let watched = Watched { loaded: loaded.plain().clone(), export, record: record.clone() };
        let result = reader(&Program::of(watched)?.assuming(loaded.hypotheses())?);
        let record = record.lock().expect("no comparison panics");
        Ok((result, record.values().flatten().cloned().collect(), record.len()))
    }

    /// How a program of the embedded loader differs from this image, in any name that its clauses
    /// mention and that both know.
    pub fn disagreements(&self, loaded: &Program) -> Vec<String> {
        let is_own = |module: &Name| loaded.predicates().any(|it| it.module == *module);
        let clauses = loaded.predicates().flat_map(|predicate| &predicate.clauses);
        let terms =
            clauses.flat_map(|clause| [&clause.head, &clause.body]).flat_map(Term::subterms);
        let mentioned = HashSet::<&str>::from_iter(terms.filter_map(Term::parts).map(|it| it.0));
        let is_wanted =
            |key: &Key| &*key.1 != "call" && mentioned.contains(&*key.1) && is_own(&key.0);
        let mut keys = Vec::from_iter(self.content.keys().filter(is_wanted));
        keys.sort();
        let compare = |key: &Key| {
            let exported = self.resolve(loaded.edition(), &key.0, &key.1, key.2);
            let callee = loaded.resolve(&key.0, &key.1, key.2);
            let is_known = !matches!(exported, Callee::Opaque(_))
                && !is_left_open(callee)
                && !is_rewritten(exported);
            self.difference(loaded.edition(), loaded.sources(), key, callee).filter(|_| is_known)
        };
        keys.iter().filter_map(compare).collect()
    }

    fn difference(
        &self,
        edition: Edition,
        sources: &[Source],
        key: &Key,
        callee: Callee,
    ) -> Option<String> {
        let (content, (module, name, arity)) = (&*self.content, key);
        let is_modelled = || match content.meaning(module, name, *arity) {
            Some(Meaning::Predicate(index)) if content.hidden.is_none() => {
                content.models().describes(content, edition, *index)
            }
            _ => false,
        };
        let what = match (callee, self.resolve(edition, module, name, *arity)) {
            (Callee::Opaque(_), _) => return None,
            (Callee::System, Callee::System) | (Callee::Undefined, Callee::Undefined) => {
                return None;
            }
            // A name without a rule stops a proof, as an opaque one does.
            (Callee::System, _)
                if is_modelled() || module.as_ref() != LIBRARY && !has_rule(name, *arity) =>
            {
                return None;
            }
            // It is read as one that may have no clause, and may raise an error.
            (Callee::Defined(ours), Callee::Undefined) if ours.dynamic => return None,
            (Callee::Defined(ours), Callee::Defined(theirs)) => {
                in_predicate(sources, ours, theirs)?
            }
            (_, Callee::Opaque(obstacle)) => format!("cannot be confirmed: {}", obstacle.reason),
            (_, Callee::Undefined) => "is not defined in SWI-Prolog".into(),
            (_, Callee::System) => "is SWI-Prolog's own".into(),
            (_, Callee::Defined(theirs)) => {
                format!("has clauses in the module {}", Term::Atom(theirs.module.clone()))
            }
        };
        Some(format!("{}/{arity} {what}", Term::Atom(name.clone())))
    }
}

/// Whether the loader has put a choice in a clause, where Prolog may compile it in two ways.
fn is_left_open(callee: Callee) -> bool {
    let is_choice = |term: &Term| matches!(term.parts(), Some(("->", [test, _])) if is_any(test));
    let has_choice = |clause: &Clause| clause.body.subterms().any(is_choice);
    matches!(callee, Callee::Defined(predicate) if predicate.clauses.iter().any(has_choice))
}

/// Whether Prolog has expanded a dict, a macro or a constraint in it, which the loader reads in its own way.
fn is_rewritten(callee: Callee) -> bool {
    let is_sign = |name: &str| {
        name.starts_with("__aux") || name.starts_with("clpfd_") || matches!(name, "$dict" | DICT)
    };
    let has_sign = |term: &Term| term.subterms().filter_map(Term::parts).any(|it| is_sign(it.0));
    let is_rewritten = |clause: &Clause| has_sign(&clause.head) || has_sign(&clause.body);
    matches!(callee, Callee::Defined(predicate) if predicate.clauses.iter().any(is_rewritten))
}

fn is_any(goal: &Term) -> bool {
    matches!(goal.parts(), Some((":", [_, goal])) if matches!(goal.parts(), Some(("$any", _))))
}

fn in_predicate(sources: &[Source], ours: &Predicate, theirs: &Predicate) -> Option<String> {
    let marks =
        |it: &Predicate| Vec::from_iter((0..it.arity).map(|at| it.meta.get(at) == Some(&true)));
    if (&ours.module, ours.tabled, marks(ours)) != (&theirs.module, theirs.tabled, marks(theirs))
        || theirs.dynamic && !ours.dynamic
    {
        return Some("has another module or other declarations in SWI-Prolog".into());
    }
    if ours.dynamic {
        // Any fact may be added and any clause may go, but the rules must keep their order.
        let mut written = ours.clauses.iter();
        let is_rule = |clause: &&Clause| clause.body.parts() != Some(("true", &[]));
        let mut rules = theirs.clauses.iter().filter(is_rule);
        let is_covered = rules.all(|rule| written.any(|clause| are_alike(clause, rule)));
        return (!is_covered).then(|| "has another rule in SWI-Prolog".into());
    }
    match ours.clauses.iter().zip(&theirs.clauses).find(|(a, b)| !are_alike(a, b)) {
        Some((Clause { file, line, .. }, real)) => {
            let text = Vec::from_iter(layout::clause(real).split_whitespace().map(String::from));
            let shown = String::from_iter(text.join(" ").chars().take(MAX_SHOWN));
            let place = format!("{}:{line}", sources[*file].name);
            Some(format!("has another clause in SWI-Prolog than at {place}: {shown}"))
        }
        None if ours.clauses.len() == theirs.clauses.len() => None,
        None => Some(format!("has {} clauses in SWI-Prolog", theirs.clauses.len())),
    }
}

/// Answers as the embedded loader does, and compares each answer with the export.
#[derive(Debug)]
struct Watched {
    loaded: Arc<dyn Origin>,
    export: Export,
    record: Record,
}

impl Origin for Watched {
    fn resolve(&self, edition: Edition, module: &str, name: &str, arity: usize) -> Callee<'_> {
        let callee = self.loaded.resolve(edition, module, name, arity);
        if module != LIBRARY || self.export.content.hook_against(name).is_some() {
            let mut record = self.record.lock().expect("no comparison panics");
            record.entry((module.into(), name.into(), arity)).or_insert_with_key(|key| {
                self.export.difference(edition, self.sources(), key, callee)
            });
        }
        callee
    }

    fn passing_over(&self, directives: &[Term]) -> Result<Option<Arc<dyn Origin>>, ReadError> {
        let (export, record) = (self.export.clone(), self.record.clone());
        let watched = |loaded| Arc::new(Watched { loaded, export, record }) as Arc<dyn Origin>;
        Ok(self.loaded.passing_over(directives)?.map(watched))
    }

    fn main_module(&self) -> &Name {
        self.loaded.main_module()
    }

    fn exports(&self) -> &[(Name, usize)] {
        self.loaded.exports()
    }

    fn queries(&self) -> &[QueryLine] {
        self.loaded.queries()
    }

    fn warnings(&self) -> &[String] {
        self.loaded.warnings()
    }

    fn sources(&self) -> &[Source] {
        self.loaded.sources()
    }

    fn predicates(&self) -> &[Predicate] {
        self.loaded.predicates()
    }

    fn assumed(&self, edition: Edition, names: &[Dependency]) -> Vec<String> {
        self.loaded.assumed(edition, names)
    }
}
