//! The models of built-in and library predicates, against SWI-Prolog.

mod support;

use termicert_checker::Program;
use termicert_kernel::{Callee, Image, Term};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/prolog/src/library");

#[test]
fn each_model_keeps_its_contract_on_sampled_goals() {
    let samples = std::env::var("TERMICERT_SAMPLES").unwrap_or("15".into());
    let goal = format!("compare_models({}, {samples})", Term::Atom(FOLDER.into()));
    let Some(report) = support::swipl("models.pl", &goal) else { return };
    let (models, wrong): (Vec<_>, Vec<_>) = report.lines().partition(|l| l.starts_with("model "));
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(models.len() > 200, "{report}");
    assert_eq!(models.iter().find(|line| line.ends_with(" 0")), None, "a model has no samples");
}

#[test]
fn the_model_of_deletion_allows_each_rotation() {
    let goal = format!("compare_deletions({})", Term::Atom(FOLDER.into()));
    assert_eq!(support::swipl("models.pl", &goal).unwrap_or_default(), "");
}

#[test]
fn lookup_finds_all_clauses_and_only_helpers_have_names_of_their_own() {
    let files = std::fs::read_dir(FOLDER).unwrap().map(|entry| entry.unwrap().path());
    let files = files.filter(|path| path.extension().is_some_and(|e| e == "pl"));
    let text: String = files.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let whole = Program::library(&text).unwrap();
    let grammar = Program::from_text("grammar.pl", ":- use_module(library(dcg/basics)).").unwrap();
    let provided = include_str!("../prolog/src/loader/provided.tsv");
    assert!(whole.predicates().len() > 200);
    for predicate in whole.predicates() {
        let (name, arity) = (&*predicate.name, predicate.arity);
        let model =
            whole.model(name, arity).unwrap_or_else(|| panic!("{name}/{arity} is not found"));
        assert_eq!(model.clauses.len(), predicate.clauses.len(), "{name}/{arity}");
        assert_eq!(model.meta, predicate.meta, "{name}/{arity}");
        let is_provided = matches!(grammar.resolve("user", name, arity), Callee::System);
        assert_eq!(is_provided, !name.ends_with('_'), "{name}/{arity}");
        // A program that changes the predicate's own module must not get the model.
        let key = format!("{name}\t{arity}\t");
        if let Some(rest) = provided.lines().find_map(|line| line.strip_prefix(&key)) {
            let module = match rest.split('\t').next().unwrap() {
                "backcomp" => "backward_compatibility",
                "option" => "swi_option",
                home => home,
            };
            let text = format!("{module}:extra.");
            let changed = Program::from_text("changed.pl", &text).unwrap();
            assert!(matches!(changed.resolve("user", name, arity), Callee::Opaque(_)), "{name}");
        }
    }
}
