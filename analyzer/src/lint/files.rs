//! Finding the Prolog files of a project.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use termicert_checker::archive;

/// How much of a file is looked at to tell Perl from Prolog.
const SAMPLE: u64 = 8192;

/// Perl has lines that start so, and Prolog does not.
const PERL: [&str; 12] = [
    "use strict",
    "use warnings",
    "use utf8;",
    "use v5",
    "use 5.",
    "use lib ",
    "my $",
    "my @",
    "my %",
    "our $",
    "our @",
    "=head1 ",
];

/// The files among `paths`, and the Prolog files under its folders, each once. Within a folder,
/// what is hidden or ignored by git is passed over, and so is Perl.
pub fn prolog_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let mut found = Vec::new();
    for path in paths {
        let metadata = path.metadata().map_err(|why| format!("{}: {why}", path.display()))?;
        if !metadata.is_dir() {
            found.push(path.clone());
            continue;
        }
        let mut walk = ignore::WalkBuilder::new(path);
        // A user's own list of ignored files would make the findings differ between machines.
        walk.require_git(false).git_global(false).sort_by_file_name(Ord::cmp);
        for entry in walk.build() {
            let file = entry.map_err(|why| why.to_string())?.into_path();
            if archive::is_source(&file) && file.is_file() && is_prolog(&file) {
                found.push(file.strip_prefix(".").unwrap_or(&file).to_owned());
            }
        }
    }
    let mut seen = HashSet::new();
    found.retain(|file| seen.insert(real(file)));
    Ok(found)
}

/// The one name of a file, by whichever path it is reached.
pub fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// A file that cannot be read counts as Prolog, so that it is reported.
fn is_prolog(file: &Path) -> bool {
    let mut bytes = Vec::new();
    _ = std::fs::File::open(file).and_then(|file| file.take(SAMPLE).read_to_end(&mut bytes));
    let text = String::from_utf8_lossy(&bytes);
    // Many tools name their settings *.pro.
    let has_clause = text.lines().any(|line| {
        !line.starts_with('#')
            && (line.trim_end().ends_with('.') || line.contains("). ") || line.contains(":-"))
    });
    let is_settings = file.extension().is_some_and(|it| it == "pro") && !has_clause;
    !is_perl(&without_comments(&text)) && !is_qmake(&text) && !is_settings
}

/// Leaves out each block comment that starts a line.
fn without_comments(text: &str) -> String {
    let text = format!("\n{text}");
    let mut parts = text.split("\n/*");
    let first = parts.next().unwrap_or_default();
    let others = parts.map(|part| part.split_once("*/").map_or("", |(_, after)| after));
    String::from_iter([first.strip_prefix('\n').unwrap_or(first)].into_iter().chain(others))
}

fn is_perl(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim);
    if let Some(first) = lines.next().filter(|line| line.starts_with("#!")) {
        return first.contains("perl");
    }
    text.lines().map(str::trim).any(|line| {
        let declares = |word| line.strip_prefix(word).is_some_and(|rest| !rest.ends_with('.'));
        PERL.iter().any(|start| line.starts_with(start))
            || declares("sub ") && line.ends_with('{')
            || declares("print \"") && line.ends_with("\";")
            || ["package ", "use ", "require "].into_iter().any(declares)
                && line.ends_with(';')
                && line.split(' ').nth(1).is_some_and(|it| it.starts_with(char::is_uppercase))
    })
}

/// Qt's project files share the ending `.pro`.
fn is_qmake(text: &str) -> bool {
    text.lines().filter_map(|line| line.split_once('=')).any(|(left, _)| {
        matches!(left.trim_end_matches([' ', '\t', '+', '-']), "QT" | "TEMPLATE" | "SOURCES")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn perl_is_told_from_prolog() {
        for perl in [
            "#!/usr/bin/env perl\n1;",
            "# Count.\nuse strict;\n",
            "use File::Basename;\n",
            "sub count {\n  1\n}\n",
            "print \"hello\\n\";\n",
        ] {
            assert!(is_perl(perl), "{perl}");
        }
        for prolog in ["#!/usr/bin/env swipl\nmy $ x.", "% use strict\np.", "sub(a, b).", "use a."]
        {
            assert!(!is_perl(prolog), "{prolog}");
        }
    }
}
