//! What a verdict assumes, in words.

use std::collections::BTreeSet;
use termicert_kernel::{Assumption, Dependency, Term, Theorem};
use termicert_prolog::{Pattern, Program, is_built_in};

const INTEGER_BASED: &str = "the query is integer-based: it holds no float or rational, no \
                             evaluable functor but the integer functions (so no /, **, ^, pi \
                             or random), and not the atom infinite";

/// The assumptions of one theorem.
#[derive(Clone, Debug, Default)]
pub(crate) struct Assumptions {
    pub sentences: Vec<String>,
    /// Those that go beyond the release of Prolog, in short.
    pub conditions: Vec<String>,
    pub warnings: Vec<String>,
    pub is_strict: bool,
}

impl Assumptions {
    pub fn of(program: &Program, _: &Pattern, theorem: &Theorem) -> Assumptions {
        let mut all = Assumptions::default();
        let assumes = |what| theorem.assumptions().contains(&what);
        if assumes(Assumption::OccursCheck) {
            all.add("occurs check", "unification has the occurs check, and memory is unlimited");
        }
        if assumes(Assumption::IntegerBased) {
            all.add("integer-based query", INTEGER_BASED);
        }
        all.is_strict = all.conditions.is_empty();
        all.of_names(theorem.dependencies());
        all.sentences.extend(program.assumed(theorem.dependencies(), theorem.models()));
        let tested = program.edition().releases().join(" and ");
        let releases = program.release().unwrap_or(&tested);
        all.sentences.push(if assumes(Assumption::BuiltIns) {
            format!("the syntax, the built-ins and the library are those of SWI-Prolog {releases}")
        } else {
            format!("the syntax is that of SWI-Prolog {releases}")
        });
        all
    }

    fn add(&mut self, condition: impl Into<String>, sentence: impl Into<String>) {
        self.conditions.push(condition.into());
        self.sentences.push(sentence.into());
    }

    fn of_names(&mut self, names: &[Dependency]) {
        let those = |wanted: fn(&Dependency) -> bool| {
            let found = names.iter().filter(|it| wanted(it));
            let shown = found.map(|it| format!("{}/{}", Term::Atom(it.name.clone()), it.arity));
            Some(Vec::from_iter(BTreeSet::from_iter(shown)).join(", ")).filter(|it| !it.is_empty())
        };
        if let Some(names) = those(|it| !it.is_defined) {
            self.add("closed world", format!("closed world: a call of {names} raises an error"));
        }
        if let Some(names) = those(|it| it.is_defined && is_built_in(&it.name, it.arity)) {
            self.add(
                format!("own {names}"),
                format!("the program's own {names} replaces the built-in"),
            );
        }
    }
}
