//! Running the exporter as an auditor does, and comparing the embedded loader with it.

// Each test program uses its own part.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::Command;
use termicert_prolog::{EXPORTER, Export, Program, on_large_stack};
use termicert_tests::{Folder, leave_out, run};

/// The title and the files of each project of `projects.txt`. The first file is the main one.
pub fn projects() -> impl Iterator<Item = (&'static str, Vec<(&'static str, &'static str)>)> {
    include_str!("../projects.txt").split("\n=== ").skip(1).map(|project| {
        let files = project.split("\n--- ").skip(1).map(|file| file.split_once('\n').unwrap());
        (project.lines().next().unwrap(), files.collect())
    })
}

/// The command for SWI-Prolog 10, if `scripts/test` has installed it.
pub fn ten() -> Option<PathBuf> {
    let command = std::env::var_os("TERMICERT_SWIPL_10").map(PathBuf::from);
    if command.is_none() {
        leave_out("SWI-Prolog 10");
    }
    command
}

/// The text that the exporter writes for `file`, when it is run in `folder`.
pub fn image(swipl: &Path, folder: &Path, file: &Path) -> String {
    let scratch = Folder::with(&[("exporter.pl", EXPORTER)]);
    let mut command = Command::new(swipl);
    run(command.arg(scratch.path("exporter.pl")).arg("--").arg(file).arg("-").current_dir(folder))
        .stdout
}

/// Asserts that loader and exporter agree on each file, which is loaded from its folder, and that
/// both can load at least a `percentage` of them.
pub fn assert_agreement(swipl: &Path, files: &[(PathBuf, PathBuf)], percentage: usize) {
    let compare = |(folder, file): &(PathBuf, PathBuf)| {
        let loaded = Program::load(file).ok()?;
        let text = image(swipl, folder, file);
        if text.contains("\nfault(") || !text.ends_with("\nend.\n") {
            return None;
        }
        let export = Export::read(&Folder::with(&[("image", &text)]).path("image"));
        let export = export.unwrap_or_else(|why| panic!("{}: {why}", file.display()));
        let found = export.disagreements(&loaded).into_iter();
        Some(Vec::from_iter(found.map(|what| format!("{}: {what}", file.display()))))
    };
    let compared: Vec<Vec<String>> = std::thread::scope(|scope| {
        let halves = files.chunks(files.len().div_ceil(2)).map(|half| {
            scope.spawn(|| on_large_stack(|| Vec::from_iter(half.iter().filter_map(compare))))
        });
        Vec::from_iter(halves).into_iter().flat_map(|half| half.join().unwrap()).collect()
    });
    assert!(compared.iter().all(Vec::is_empty), "{}", compared.concat().join("\n"));
    let (count, all) = (compared.len(), files.len());
    assert!(count * 100 >= all * percentage, "only {count} of {all} were compared");
}
