//! The models of built-in and library predicates, against SWI-Prolog.

mod support;

use std::path::{Path, PathBuf};
use support::Release;
use termicert_certs::Indicator;
use termicert_checker::Program;
use termicert_kernel::{Callee, Image, LIBRARY, Term};
use termicert_prolog::Edition;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/prolog/src/library");

fn quoted(name: &str) -> String {
    Term::Atom(format!("{FOLDER}/{name}").into()).to_string()
}

/// The sources of one folder, in the order of their names.
fn sources(folder: &str) -> String {
    let files = std::fs::read_dir(Path::new(FOLDER).join(folder)).unwrap();
    let mut files: Vec<PathBuf> = files.map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|e| e == "pl"));
    files.sort();
    files.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

/// Samples the models that `which` selects, and returns how many there are.
fn compare(release: Release, folders: &[&str], which: &str, samples: u32) -> Option<usize> {
    let samples = std::env::var("TERMICERT_SAMPLES").unwrap_or(samples.to_string());
    let name = format!("models-{release:?}-{}-{}", folders.len(), which.len());
    let scratch = support::folder(&name, &[("scratch", b"a(_).\n")]);
    let scratch = Term::Atom(scratch.to_str().unwrap().into());
    let folders = Vec::from_iter(folders.iter().map(|folder| quoted(folder))).join(",");
    let goal = format!("work_in({scratch}), compare_models([{folders}], {which}, {samples})");
    let report = release.run("models.pl", &goal)?;
    let (models, wrong): (Vec<_>, Vec<_>) = report.lines().partition(|l| l.starts_with("model "));
    assert!(wrong.is_empty(), "{release:?}: {}", wrong.join("\n"));
    assert_eq!(models.iter().find(|line| line.ends_with(" 0")), None, "a model has no samples");
    Some(models.len())
}

/// The second edition has many models, so only CI takes more than a few samples of each.
fn samples() -> u32 {
    if std::env::var_os("CI").is_some() { 4 } else { 2 }
}

/// Comments and layout do not enter it.
fn digest(models: &str, edition: Edition) -> String {
    let models = Program::library(models).unwrap().in_edition(edition);
    let names = models
        .predicates()
        .map(|it| Indicator(LIBRARY.into(), it.name.to_string(), it.arity as u32));
    models.digest(&Vec::from_iter(names))
}

#[test]
fn the_first_edition_is_frozen() {
    let digest = digest(&sources("first"), Edition::First);
    assert_eq!(digest, "aac520e4596a4d709ae1d2825ca021ab0126846f44777a908813a124b76d61d9");
}

#[test]
fn the_second_edition_is_frozen() {
    let tables = ["provided", "libraries", "newer", "newer-libraries"];
    let tables = tables.map(|name| format!("../loader/{name}.tsv"));
    let mut text = sources("second");
    for file in tables.iter().map(String::as_str).chain(["second/cyclic.txt"]) {
        let lines = std::fs::read_to_string(Path::new(FOLDER).join(file)).unwrap();
        text.extend(lines.lines().map(|line| format!("line({}).\n", Term::Atom(line.into()))));
    }
    let digest = digest(&text, Edition::Second);
    assert_eq!(digest, "316d28b853b687d84caa5d45c1af4e61d1100253aa74e79c597868640f7a04e8");
}

#[test]
fn the_first_edition_keeps_its_contract_on_sampled_goals() {
    let count = compare(Release::Nine, &["first"], "all", samples());
    assert!(count.is_none_or(|count| count > 200));
}

#[test]
fn the_second_edition_keeps_its_contract_on_both_releases() {
    for release in Release::ALL {
        let count = compare(release, &["second", "first"], "all", samples());
        assert!(count.is_none_or(|count| count > 500));
    }
}

#[test]
fn the_marked_models_keep_it_without_the_occurs_check() {
    let marks = std::fs::read_to_string(Path::new(FOLDER).join("second/cyclic.txt")).unwrap();
    let which = format!("cyclic({})", quoted("second/cyclic.txt"));
    for release in Release::ALL {
        let count = compare(release, &["second", "first"], &which, samples());
        assert!(count.is_none_or(|count| count == marks.split_whitespace().count()));
    }
}

#[test]
fn the_model_of_deletion_allows_each_rotation() {
    let goal = format!("compare_deletions({})", quoted("first"));
    assert_eq!(support::swipl("models.pl", &goal).unwrap_or_default(), "");
}

#[test]
fn lookup_finds_all_clauses_and_only_helpers_have_names_of_their_own() {
    let imports = ":- use_module([library(dcg/basics), library(dcg/high_order), library(clpfd)]).
                   :- use_module(library(lambda)).";
    let importer = Program::from_text("importer.pl", imports).unwrap();
    let provided = include_str!("../prolog/src/loader/provided.tsv");
    for (edition, folder) in [(Edition::First, "first"), (Edition::Second, "second")] {
        let whole = Program::library(&sources(folder)).unwrap().in_edition(edition);
        assert!(whole.predicates().len() > 200);
        let mut unguarded = Vec::new();
        for predicate in whole.predicates() {
            let (name, arity) = (&*predicate.name, predicate.arity);
            let model =
                whole.model(name, arity).unwrap_or_else(|| panic!("{name}/{arity} is not found"));
            assert_eq!(model.clauses.len(), predicate.clauses.len(), "{name}/{arity}");
            assert_eq!(model.meta, predicate.meta, "{name}/{arity}");
            let is_provided = matches!(importer.resolve("user", name, arity), Callee::System);
            assert_eq!(is_provided, !name.ends_with('_') && name != "$dict", "{name}/{arity}");
            // A program that changes the predicate's own module must not get the model.
            let key = format!("{name}\t{arity}\t");
            if let Some(rest) = provided.lines().find_map(|line| line.strip_prefix(&key)) {
                let text = format!("{}:extra.", module_of(rest.split('\t').next().unwrap()));
                let changed = Program::from_text("changed.pl", &text).unwrap().in_edition(edition);
                if !matches!(changed.resolve("user", name, arity), Callee::Opaque(_)) {
                    unguarded.push(text);
                }
            }
        }
        unguarded.dedup();
        assert!(unguarded.is_empty(), "{unguarded:?}");
    }
}

/// The module that a library declares.
fn module_of(library: &str) -> &str {
    let libraries = include_str!("../prolog/src/loader/libraries.tsv");
    let is_it = |line: &&str| library != "system" && line.split('\t').next() == Some(library);
    let line = libraries.lines().find(is_it);
    line.and_then(|line| line.split('\t').nth(2)).unwrap_or(library)
}

#[test]
fn each_helper_that_a_model_calls_is_defined_once() {
    let [first, second] = ["first", "second"].map(|it| Program::library(&sources(it)).unwrap());
    let is_helper = |name: &str| name.ends_with('_');
    for predicate in second.predicates() {
        let (name, arity) = (&*predicate.name, predicate.arity);
        let is_old = matches!(first.resolve(LIBRARY, name, arity), Callee::Defined(_));
        assert!(!(is_helper(name) && is_old), "{name}/{arity} replaces a helper");
        for term in predicate.clauses.iter().flat_map(|clause| clause.body.subterms()) {
            if let Some((name, args)) = term.parts().filter(|(name, _)| is_helper(name)) {
                assert!(second.model(name, args.len()).is_some(), "{name}/{}", args.len());
            }
        }
    }
}
