//! Claims about what the names of a loaded program mean.

use crate::support::folder;
use termicert_checker::Program;
use termicert_kernel::Callee;
use termicert_prolog::Edition;

pub fn program(text: &str) -> Program {
    Program::from_text("test.pl", text).unwrap()
}

/// Loads the first of `files`.
pub fn project(name: &str, files: &[(&str, &str)]) -> Program {
    let bytes: Vec<_> = files.iter().map(|(name, text)| (*name, text.as_bytes())).collect();
    Program::load(&folder(name, &bytes).join(files[0].0)).unwrap()
}

/// Checks claims such as `p/1=opaque` and `m:q/0=user`: a defined name is shown by its module.
/// `p/1=opaque>user` is opaque in the first edition only.
#[track_caller]
pub fn expect(program: &Program, claims: &str) {
    for claim in claims.split_whitespace() {
        let (indicator, expected) = claim.rsplit_once('=').unwrap();
        let (module, rest) =
            indicator.split_once(':').unwrap_or((program.main_module(), indicator));
        let (name, arity) = rest.rsplit_once('/').unwrap();
        let (first, second) = expected.split_once('>').unwrap_or((expected, expected));
        for (edition, expected) in [(Edition::First, first), (Edition::Second, second)] {
            let program = program.in_edition(edition);
            let callee = program.resolve(module, name, arity.parse().unwrap());
            let found = match callee {
                Callee::Defined(predicate) if predicate.dynamic => "dynamic",
                Callee::Defined(predicate) => &predicate.module,
                Callee::System => "system",
                Callee::Undefined => "undefined",
                Callee::Opaque(_) => "opaque",
            };
            let text = &program.sources()[0].text;
            assert_eq!(found, expected, "{indicator}, {edition:?}: {callee:?} in\n{text}");
        }
    }
}

#[track_caller]
pub fn expect_each(cases: &[(&str, &str)]) {
    cases.iter().for_each(|(text, claims)| expect(&program(text), claims));
}

pub fn clauses(program: &Program, name: &str, arity: usize) -> Vec<String> {
    let Callee::Defined(predicate) = program.resolve(program.main_module(), name, arity) else {
        panic!("{name}/{arity} is not defined");
    };
    predicate.clauses.iter().map(|clause| format!("{} :- {}", clause.head, clause.body)).collect()
}
