//! What a verdict assumes, in words.

use std::collections::BTreeSet;
use termicert_kernel::evaluable::{is_other_function, other_functions};
use termicert_kernel::{Assumption, Callee, Dependency, Term, Theorem};
use termicert_prolog::{Edition, Pattern, Program, assumed_by_models, is_built_in, is_protected};

const OCCURS_CHECK: &str = "unification has the occurs check, and memory is unlimited";

const DEFAULT: &str = "SWI-Prolog has none by default";

const FINITE: &str =
    "the query is a finite term, and memory is unlimited; the occurs check may be on or off";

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
    pub fn of(program: &Program, pattern: &Pattern, theorem: &Theorem) -> Assumptions {
        let mut all = Assumptions::default();
        match theorem.assumptions().first() {
            Some(Assumption::OccursCheck(Some(place))) => {
                all.of_occurs_check(&format!("the goal at {place}"))
            }
            Some(Assumption::OccursCheck(None)) => all.of_occurs_check("a goal"),
            // Its models were not made for anything else.
            _ if program.edition() == Edition::First => {
                all.add("occurs check", format!("{OCCURS_CHECK}; {DEFAULT}"))
            }
            _ => all.sentences.push(FINITE.into()),
        }
        for assumption in theorem.assumptions() {
            match assumption {
                Assumption::Evaluated(holes) => all.of_numbers(pattern, holes),
                Assumption::IntegerBased => all.of_format_1(program, theorem.dependencies()),
                _ => {}
            }
        }
        for hypothesis in program.hypotheses_of(theorem.assumptions()) {
            all.add(
                format!("hypothesis {hypothesis}"),
                format!("hypothesis: {}", hypothesis.in_words()),
            );
        }
        all.is_strict = all.conditions.is_empty();
        all.of_names(theorem.dependencies());
        all.sentences.extend(program.assumed(theorem.dependencies()));
        assumed_by_models(theorem.models()).for_each(|(short, sentence)| all.add(short, sentence));
        let tested = program.edition().releases().join(" and ");
        let releases = program.release().unwrap_or(&tested);
        all.sentences.push(if theorem.assumptions().contains(&Assumption::BuiltIns) {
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

    fn of_occurs_check(&mut self, goal: &str) {
        let sentence =
            format!("{OCCURS_CHECK}; {DEFAULT}, and then {goal} may build or meet a cyclic term");
        self.add("occurs check", sentence);
    }

    fn of_numbers(&mut self, pattern: &Pattern, holes: &[u32]) {
        let mut goal = &pattern.query().term;
        while let Some((":", [_, inner])) = goal.parts() {
            goal = inner;
        }
        let args = (1..).zip(goal.args());
        let args = args.filter(|(_, arg)| arg.variables().iter().any(|hole| holes.contains(hole)));
        let args = match goal.parts() {
            Some(("," | ";" | "|" | "->" | "*->" | "\\+", _)) => "the query".into(),
            _ => Vec::from_iter(args.map(|(at, _)| format!("arg{at}"))).join(", "),
        };
        let sentence = format!(
            "the numbers in {args} are integers: arithmetic meets no float, /, ** or the like that \
             is a part of {args}, or is equal to or copied from one"
        );
        self.add(format!("integers in {args}"), sentence);
    }

    /// Format 1 excludes queries for their shape, which may be the shape of the program's data.
    fn of_format_1(&mut self, program: &Program, names: &[Dependency]) {
        let arity =
            |arity| other_functions(arity).split(' ').map(move |name| format!("{name}/{arity}"));
        let functors = Vec::from_iter((0..=3).flat_map(arity)).join(" ");
        let sentence = format!(
            "the query is integer-based: nowhere in it, evaluated or not, is a float, a rational \
             or one of {functors}"
        );
        self.add("integer-based query", sentence);
        for Dependency { module, name, arity, .. } in names {
            let Callee::Defined(predicate) = program.resolve(module, name, *arity) else {
                continue;
            };
            for clause in &predicate.clauses {
                if let Some(term) =
                    clause.head.args().iter().chain([&clause.body]).find_map(excluded)
                {
                    let (file, line) = (&program.sources()[clause.file].name, clause.line);
                    return self.warnings.push(format!(
                        "{file}:{line}: this clause has {term}, and the claim leaves out every \
                         query that has; prove it again for a claim without that gap"
                    ));
                }
            }
        }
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
        self.is_strict &= those(|it| it.is_defined && is_protected(&it.name, it.arity)).is_none();
        if let Some(names) = those(|it| it.is_defined && is_built_in(&it.name, it.arity)) {
            self.add(
                format!("own {names}"),
                format!("the program's own {names} replaces the built-in"),
            );
        }
    }
}

/// A part of a term that no integer-based query has, as a number or as `name/arity`.
fn excluded(term: &Term) -> Option<String> {
    term.subterms().find_map(|part| match part.parts() {
        Some((name, args)) if is_other_function(name, args.len()) => {
            Some(format!("the functor {}/{}", Term::Atom(name.into()), args.len()))
        }
        _ => matches!(part, Term::Real(_)).then(|| format!("a number such as {part}")),
    })
}
