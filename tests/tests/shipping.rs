//! Help, completions, pipes, the trusted dependencies, and the README.

use std::collections::BTreeSet;
use termicert_tests::sample::{APPEND, UNKNOWN};
use termicert_tests::{Folder, cargo, command, root, run, termicert, termicert_check};

#[test]
fn every_command_has_help_with_examples_and_is_in_the_manual() {
    let help = termicert(&["--help"]);
    insta::assert_snapshot!(help.exits(0).stdout);
    let pages = root().join("docs").read_dir().unwrap().map(|page| page.unwrap().path());
    let manual: String = pages.filter_map(|page| std::fs::read_to_string(page).ok()).collect();
    let listed = help.stdout.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = listed.map_while(|line| line.split_whitespace().next());
    for name in names.filter(|name| *name != "help") {
        assert!(manual.contains(&format!("termicert {name}")), "{name} is not in the manual");
        let help = termicert(&[name, "--help"]);
        let words = help.exits(0).says("Example").stdout.split_whitespace();
        for flag in words.filter(|word| word.starts_with("--")) {
            let flag = flag.split(['=', ',']).next().unwrap();
            assert!(manual.contains(flag), "{name} {flag} is not in the manual");
        }
    }
    termicert_check(&["--help"]).exits(0).says("Examples:");
}

#[test]
fn both_programs_tell_their_version() {
    let version = env!("CARGO_PKG_VERSION");
    termicert(&["--version"]).answers(&format!("termicert {version}"), 0);
    termicert_check(&["--version"]).answers(&format!("termicert-check {version}"), 0);
}

#[test]
fn completions_complete() {
    let script = "source <(termicert completions bash) 2>/dev/null
        COMP_WORDS=(termicert prove --clo); COMP_CWORD=2
        _termicert termicert --clo prove; echo \"${COMPREPLY[@]}\"";
    Folder::with(&[]).shell(script).answers("--closed-world", 0);
    for shell in ["zsh", "fish"] {
        termicert(&["completions", shell]).exits(0).says("closed-world");
    }
}

#[test]
fn a_closed_pipe_ends_quietly_and_hides_no_failure() {
    let folder = Folder::with(&[("a.pl", APPEND), ("p.pl", UNKNOWN)]);
    for (name, args, code) in [
        ("termicert", "prove . --save", 1),
        ("termicert", "prove .", 1),
        ("termicert", "prove a.pl", 0),
        ("termicert", "smtlib a.pl", 0),
        ("termicert", "check .", 1),
        ("termicert", "completions bash", 0),
        ("termicert", "--help", 0),
        ("termicert-check", "a.pl", 0),
        ("termicert-check", ".", 1),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ended =
            run(command(name).args(args.split(' ')).current_dir(folder.path("")).stdout(writer));
        assert_eq!(ended.exits(code).stderr, "");
    }
}

#[test]
fn the_checker_builds_from_certs_and_checker_alone() {
    let args = "tree --locked -p termicert-checker --edges normal,build --prefix depth";
    let tree = run(cargo().args(args.split(' ')));
    let packages = tree.exits(0).stdout.lines().map(|line| {
        let (depth, rest) = line.split_at(line.find(char::is_alphabetic).unwrap());
        (depth, rest.split(' ').next().unwrap())
    });
    let own = packages.clone().map(|(_, name)| name).filter(|name| name.starts_with("termicert"));
    assert_eq!(
        BTreeSet::from_iter(own.map(String::from)),
        ["certs", "checker", "kernel", "prolog"].map(|it| format!("termicert-{it}")).into()
    );
    // A new dependency is new trusted code, so it has to be accepted here.
    let all = BTreeSet::from_iter(packages.map(|(_, name)| name));
    insta::assert_snapshot!(Vec::from_iter(all).join("\n"));
}

/// In a `console` block, each `$` line is run, and must print the lines under it; `...` stands for
/// any lines. The `sh` blocks build and test the project, which CI does itself.
#[test]
fn the_commands_in_the_readme_print_what_it_shows() {
    let readme = std::fs::read_to_string(root().join("README.md")).unwrap();
    let blocks = |kind: &'static str| readme.split("```").filter_map(move |b| b.strip_prefix(kind));
    let folder = Folder::with(&[]);
    let copy = format!("cp -r '{}' .", root().join("examples").display());
    folder.shell(&copy).exits(0);

    let mut ran = 0;
    for step in blocks("console").flat_map(|block| block.split("\n$ ").skip(1)) {
        let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
        let run = folder.shell(line);
        assert!(matches!(run.code, Some(0 | 1)), "{run}");
        let [shown, printed] = [shown, &run.stdout].map(|text| Vec::from_iter(text.lines()));
        assert!(fits(&shown, &printed), "the README shows other output for {run}");
        ran += 1;
    }
    assert!(ran >= 3);

    let ci = ["scripts/test-install", ".ci/run"].map(|name| root().join(name));
    let ci = ci.map(|path| std::fs::read_to_string(path).unwrap()).concat();
    for line in blocks("sh\n").flat_map(str::lines) {
        let line = line.split(" #").next().unwrap().trim();
        let is_run = match line.strip_prefix("cargo install --locked --path ") {
            Some(package) => root().join(package).join("src/main.rs").is_file(),
            None => ci.contains(&format!("step {line}\n")),
        };
        assert!(is_run, "nothing runs `{line}` of the README; put it in a console block");
    }
}

#[test]
fn the_readme_links_to_every_page_of_the_manual_and_to_no_other() {
    let readme = std::fs::read_to_string(root().join("README.md")).unwrap();
    let links = readme.split("](docs/").skip(1).filter_map(|rest| rest.split(')').next());
    let linked = BTreeSet::from_iter(links.filter(|link| !link.contains('/')).map(String::from));
    let entries = root().join("docs").read_dir().unwrap().map(Result::unwrap);
    let pages = entries.filter(|entry| entry.path().is_file());
    assert_eq!(linked, pages.map(|page| page.file_name().into_string().unwrap()).collect());
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skip| fits(rest, &printed[skip..])),
        [line, rest @ ..] => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}
