//! Which file is loaded to see each file as the project does.

use super::files::{prolog_files, real};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use termicert_checker::{Program, archive};
use termicert_kernel::USER;
use termicert_prolog::Source;

/// What loading a file by itself has shown.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    /// The other files whose clauses become part of its module.
    parts: Vec<PathBuf>,
    /// Whether it declares a module or states queries, and so is meant to be loaded by itself.
    stands_alone: bool,
    /// Whether it holds test units. The code under test does not depend on them.
    is_test: bool,
}

impl Reach {
    pub fn parts(&self) -> &[PathBuf] {
        &self.parts
    }

    pub fn of(program: &Program) -> Reach {
        let sources = program.sources();
        let (mut inside, mut outside) = (HashSet::new(), HashSet::new());
        for clause in program.predicates().flat_map(|predicate| &predicate.clauses) {
            let is_inside = clause.module == *program.main_module();
            if is_inside { &mut inside } else { &mut outside }.insert(clause.file);
        }
        // A file of directives alone has no clause to tell by, and nothing to examine.
        let parts = (1..sources.len()).filter(|it| inside.contains(it) || !outside.contains(it));
        Reach {
            parts: parts.map(|file| real(Path::new(&sources[file].name))).collect(),
            stands_alone: **program.main_module() != *USER || !program.queries().is_empty(),
            is_test: sources[0].text.contains("begin_tests("),
        }
    }
}

/// For each file, the number of the file that is loaded to examine it. `reaches` has what each
/// file loads; nothing for one that cannot be read by itself.
///
/// A part belongs to the file that loads most, which is the top of the project.
pub fn owners(files: &[PathBuf], reaches: &[Reach]) -> Vec<usize> {
    let numbers: HashMap<_, usize> = files.iter().map(|file| real(file)).zip(0..).collect();
    let mut tops = Vec::from_iter(0..files.len());
    tops.sort_by_key(|top| std::cmp::Reverse(reaches[*top].parts.len()));
    let mut owners: Vec<Option<usize>> = vec![None; files.len()];
    for top in tops.into_iter().filter(|top| !reaches[*top].is_test) {
        if owners[top].is_some() {
            continue;
        }
        owners[top] = Some(top);
        for &part in reaches[top].parts.iter().filter_map(|part| numbers.get(part)) {
            if !reaches[part].stands_alone {
                owners[part].get_or_insert(top);
            }
        }
    }
    owners.into_iter().zip(0..).map(|(owner, file)| owner.unwrap_or(file)).collect()
}

/// The file that is loaded to examine `file`, among those under `folder` or else beside it.
/// Only the files that mention its name are loaded, and those that mention theirs.
pub fn owner(file: &Path, folder: Option<&Path>) -> PathBuf {
    let reach = |file: &PathBuf| Program::load(file).map(|it| Reach::of(&it)).unwrap_or_default();
    let mut files = vec![file.to_owned()];
    let mut reaches = vec![reach(&files[0])];
    if !reaches[0].stands_alone {
        let read = |other: PathBuf| Some((Source::read(&other).ok()?.text, other));
        let others = neighbours(file, folder).into_iter().filter(|it| real(it) != real(file));
        let mut others = Vec::from_iter(others.filter_map(read));
        let mut done = 0;
        while let Some(stem) = files.get(done).and_then(|it| it.file_stem()) {
            let stem = stem.to_string_lossy().into_owned();
            files.extend(others.extract_if(.., |(text, _)| text.contains(&stem)).map(|it| it.1));
            done += 1;
        }
        files[1..].sort();
        reaches.extend(files[1..].iter().map(reach));
    }
    files.swap_remove(owners(&files, &reaches)[0])
}

fn neighbours(file: &Path, folder: Option<&Path>) -> Vec<PathBuf> {
    if let Some(folder) = folder {
        return prolog_files(&[folder.to_owned()]).unwrap_or_default();
    }
    let entries = file.parent().and_then(|parent| parent.read_dir().ok()).into_iter().flatten();
    let paths = entries.flatten().map(|entry| entry.path());
    paths.filter(|path| archive::is_source(path) && path.is_file()).collect()
}
