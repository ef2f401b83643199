//! The reader, the writer and the grammar translation against SWI-Prolog.

mod support;

use std::path::{Path, PathBuf};
use support::{Release, folder, shared, swipl};
use termicert_checker::Program;
use termicert_kernel::{Callee, Term};
use termicert_prolog::{on_large_stack, read_term};

/// How many comparisons agree in each release, and the findings of the others.
fn compare(name: &str, goal: &str, terms: &str) -> Option<(usize, Vec<String>)> {
    let file = folder(name, &[("terms.pl", terms.as_bytes())]).join("terms.pl");
    // Release 10 is slow, so outside CI it gets only the small comparisons.
    let count = if terms.len() < 100_000 || std::env::var_os("CI").is_some() { 2 } else { 1 };
    let goal = format!("{goal}({})", atom(&file));
    let outputs = Release::ALL.iter().take(count).filter_map(|it| it.run("compare.pl", &goal));
    let (mut counts, mut findings) = (Vec::new(), Vec::new());
    for output in outputs {
        counts.push(output.lines().filter(|line| *line == "same").count());
        findings.extend(output.lines().filter(|line| *line != "same").map(String::from));
    }
    Some((counts.into_iter().min()?, findings))
}

fn atom(path: &Path) -> Term {
    Term::Atom(path.to_str().unwrap().into())
}

fn compare_texts(name: &str, texts: &[String]) -> Option<(usize, Vec<String>)> {
    let entry = |text: &String| {
        let ours = read_term(text).map_or("refused".into(), |(term, _)| {
            assert_eq!(read_term(&term.to_string()).unwrap().0, term, "{text}");
            format!("term({term})")
        });
        format!("text({},{ours}).\n", Term::Str(text.as_str().into()))
    };
    compare(name, "texts", &texts.iter().map(entry).collect::<String>())
}

/// A body without the guard that the loader puts before an unknown `retract`.
fn unguarded(body: &Term) -> &Term {
    match body.parts() {
        Some((",", [guard, rest])) if guard.to_string().contains("retracts_dynamic_") => rest,
        _ => body,
    }
}

/// Also returns the files that the checker refuses.
fn compare_files(name: &str, paths: &[PathBuf]) -> Option<(usize, Vec<String>, Vec<String>)> {
    let (mut terms, mut refused) = (String::new(), Vec::new());
    for path in paths {
        match Program::load(path) {
            Err(error) => refused.push(error.to_string()),
            Ok(program) => {
                let clauses = program.predicates().flat_map(|p| &p.clauses).filter(|c| c.file == 0);
                let clauses: Vec<_> = clauses
                    .map(|c| format!("{}-({}:- {})", c.line, c.head, unguarded(&c.body)))
                    .collect();
                terms += &format!("file({},[{}]).\n", atom(path), clauses.join(","));
            }
        }
    }
    compare(name, "files", &terms).map(|(same, findings)| (same, findings, refused))
}

fn prolog_files(folder: &Path, recursive: bool) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && recursive {
            files.extend(prolog_files(&path, true));
        } else if path.extension().is_some_and(|ending| ending == "pl") {
            files.push(path);
        }
    }
    files.sort();
    files
}

#[test]
fn corner_cases_read_alike() {
    let texts = include_str!("prolog/texts.txt").lines().map(|text| text.replace('⏎', "\n"));
    let texts: Vec<String> = texts.collect();
    let Some((same, findings)) = compare_texts("corners", &texts) else { return };
    assert_eq!((same, findings), (texts.len(), vec![]));
}

#[test]
fn random_token_sequences_read_alike() {
    let tokens = r#"a b X _ 1 -1 0'a 2.5 "s" '-' 'A' - - + \+ = * ^ ** : :- , , ; | -> dynamic is
        mod $ ( ( ) ) f( -( [ ] [] { } !"#;
    let tokens: Vec<&str> = tokens.split_whitespace().collect();
    let mut state = 1u64;
    let mut below = |n: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % n
    };
    let mut text = || -> String {
        let length = 1 + below(7);
        (0..length).flat_map(|_| [tokens[below(tokens.len())], [" ", " ", ""][below(3)]]).collect()
    };
    let texts = std::iter::repeat_with(&mut text).take(400_000);
    let is_plain = |term: Term| !term.to_string().contains("'.'(");
    let texts: Vec<_> =
        texts.filter(|text| read_term(text).is_ok_and(|(t, _)| is_plain(t))).collect();
    let Some((same, mut findings)) = compare_texts("random", &texts) else { return };
    // Where the releases differ, the loader must hide the clause.
    let is_hidden = |text: &str| {
        let program = Program::from_text("text.pl", &format!("p(({text} ))."));
        program.is_ok_and(|it| matches!(it.resolve("user", "p", 1), Callee::Opaque(_)))
    };
    findings
        .retain(|it| !it.starts_with("lenient") && !it.split('"').nth(1).is_some_and(is_hidden));
    assert_eq!(findings, Vec::<String>::new());
    assert!(same > 10_000, "{same}");
}

#[test]
fn characters_have_the_same_class() {
    let characters = ('\u{1}'..'\u{3100}').chain('\u{fe00}'..='\u{ff60}');
    let texts =
        characters.flat_map(|c| [format!("f({c},{c}a)"), format!("a{c}b"), format!("+{c}")]);
    let is_plain = |term: Term| !term.to_string().contains("'.'(");
    let texts: Vec<_> =
        texts.filter(|text| read_term(text).is_ok_and(|(t, _)| is_plain(t))).collect();
    let Some((same, mut findings)) = compare_texts("characters", &texts) else { return };
    // Where the releases differ, the loader must hide the clause.
    let is_hidden = |text: &str| {
        let program = Program::from_text("text.pl", &format!("p(({text} ))."));
        program.is_ok_and(|it| matches!(it.resolve("user", "p", 1), Callee::Opaque(_)))
    };
    findings
        .retain(|it| !it.starts_with("lenient") && !it.split('"').nth(1).is_some_and(is_hidden));
    assert_eq!(findings, Vec::<String>::new());
    assert!(same > 10_000, "{same}");
}

#[test]
fn the_corpus_reads_alike() {
    let Some(shared) = shared() else { return };
    let paths =
        [prolog_files(&shared.join("tpdb"), true), prolog_files(&shared.join("cases"), true)];
    let Some((same, findings, refused)) = compare_files("corpus", &paths.concat()) else { return };
    assert_eq!(findings, Vec::<String>::new());
    let is_not_iso = |error: &String| ["euler-04.pl", "rdtok.pl"].iter().any(|f| error.contains(f));
    assert!(refused.iter().all(is_not_iso), "{refused:#?}");
    assert!(same > 3_500, "{same}");
}

#[test]
fn the_library_of_swi_prolog_reads_alike() {
    let Some(home) = swipl("compare.pl", "current_prolog_flag(home, H), write(H)") else { return };
    let paths = prolog_files(&Path::new(&home).join("library"), false);
    let compared = on_large_stack(|| compare_files("library", &paths));
    let Some((same, findings, refused)) = compared else { return };
    eprintln!(
        "{same} clauses agree; {} of {} files refused: {refused:#?}",
        refused.len(),
        paths.len()
    );
    // `=>` rules, `det`, lambdas and variables in grammar rules are translated otherwise, and have
    // tests of their own.
    let is_own_translation = |f: &String| f.contains("'$library'") || f.contains("phrase(:(");
    let differences =
        findings.iter().filter(|f| f.starts_with("differs") && !is_own_translation(f));
    assert_eq!(differences.collect::<Vec<_>>(), Vec::<&String>::new());
    assert!(refused.len() * 50 <= paths.len() && same > 10_000);
}

#[test]
fn grammar_rules_translate_alike() {
    let rules = r#"a --> [].
        a --> [x, y], b, "text", `codes`.
        a --> !, b, !.
        a(X) --> {g(X), !}, b(X), {X}.
        a --> \+ b, \+ [x], c.
        a --> b ; [] ; [x] | c.
        a --> (b -> c ; d), (b *-> c ; []), (b -> c).
        a --> ({b -> c} ; d).
        a --> call(g, 1), call(g).
        a, [x] --> b.
        a, "xy" --> [z], !.
        a, b --> c.
        a --> m:b, m:(b, [x] ; c), m:{g}, m:n:b, m:(\+ b).
        user:a(1) --> b."#;
    let path = folder("grammar", &[("rules.pl", rules.as_bytes())]).join("rules.pl");
    let Some(outcome) = compare_files("grammar-terms", &[path]) else { return };
    assert_eq!(outcome, (rules.lines().count(), vec![], vec![]));
}

#[test]
fn every_name_that_swi_prolog_provides_is_known() {
    let program = Program::from_text("empty", "").unwrap();
    for release in Release::ALL {
        let Some(table) = release.run("provided.pl", "provided") else { continue };
        for line in table.lines() {
            let fields: Vec<&str> = line.split('\t').collect();
            match program.resolve("user", fields[0], fields[1].parse().unwrap()) {
                Callee::System => {}
                Callee::Opaque(_) if release == Release::Ten => {}
                other => panic!("{line}: {other:?}"),
            }
        }
        assert!(table.lines().count() > 2_000);
    }
}

#[test]
fn the_exports_of_the_newer_release_are_as_listed() {
    let Some(table) = Release::Ten.run("provided.pl", "newer_libraries") else { return };
    assert_eq!(table, include_str!("../prolog/src/loader/newer-libraries.tsv"));
}

#[test]
fn the_libraries_that_are_said_not_to_load_yall_do_not() {
    let libraries = "aggregate ansi_term apply assoc csv ctypes date dcg/basics dcg/high_order debug \
        dicts dif error gensym heaps lists main nb_set occurs option ordsets pairs pio prolog_code \
        pure_input random rbtrees readutil solution_sequences sort terms ugraphs varnumbers when writef";
    let list = libraries.replace(' ', ",");
    let goal = format!(
        "forall(member(L, [{list}]), use_module(library(L), [])), findall(x, current_module(yall), Xs), print(Xs)"
    );
    for release in Release::ALL {
        assert!(release.run("unify.pl", &goal).is_none_or(|found| found == "[]"), "{release:?}");
    }
}
