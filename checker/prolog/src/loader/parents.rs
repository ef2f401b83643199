//! A file that cannot be read on its own, because its operators come from the file that loads it.

use super::origin::Recipe;
use super::{Loaded, Source, USER, state};
use crate::Edition;
use std::path::{Path, PathBuf};

/// Where the file that loads it may be, from its own folder.
const FOLDERS: [&str; 3] = ["", "..", "../.."];

/// The most files that are looked at in a folder, and the most that are tried.
const MAX_FILES: usize = 200;
const MAX_TRIALS: usize = 8;

/// Loads the nearest file that loads the main one without an error.
pub(super) fn load_as_part(recipe: &Recipe) -> Option<Loaded> {
    let [(_, Some(main))] = &recipe.files[..] else { return None };
    let mut others = neighbours(recipe, main);
    let mut named = vec![main.clone()];
    // A file that fails may itself be a part of the next.
    while named.len() <= MAX_TRIALS {
        let at =
            others.iter().position(|(it, _)| named.iter().any(|part| loads(&it.text, part)))?;
        let (source, path) = others.remove(at);
        let mut whole = recipe.clone();
        whole.files.push((source, Some(path.clone())));
        whole.root = 1;
        match state::load(USER, &whole, Edition::LATEST) {
            // Only reading the main file gives it a module.
            Ok(loaded) if !loaded.main_module.is_empty() => return Some(loaded),
            _ => named.push(path),
        }
    }
    None
}

/// The other Prolog files near `main`, the nearest first.
fn neighbours(recipe: &Recipe, main: &Path) -> Vec<(Source, PathBuf)> {
    let (mut found, real_main) = (Vec::new(), main.canonicalize().ok());
    for folder in FOLDERS.map(|up| main.with_file_name("").join(up)) {
        let entries = Path::new(".").join(&folder).read_dir().into_iter().flatten().flatten();
        let mut paths = Vec::from_iter(entries.map(|entry| folder.join(entry.file_name())));
        paths.retain(|path| path.extension().is_some_and(|it| it == "pl") && path.is_file());
        paths.sort();
        for path in paths.into_iter().take(MAX_FILES) {
            let real = path.canonicalize().ok();
            if real != real_main {
                found.extend(recipe.read(&path, real.as_deref()).ok().map(|source| (source, path)));
            }
        }
    }
    found
}

/// Whether a directive of `text` seems to name a file. Loading decides.
fn loads(text: &str, file: &Path) -> bool {
    let Some(stem) = file.file_stem().and_then(|stem| stem.to_str()) else { return false };
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    let names_it = |goal: &str| {
        goal.match_indices(stem).any(|(at, _)| {
            !goal[..at].ends_with(is_letter) && !goal[at + stem.len()..].starts_with(is_letter)
        })
    };
    let directives = text.strip_prefix(":-").into_iter().chain(text.split("\n:-").skip(1));
    directives.filter_map(|rest| rest.split(".\n").next()).any(names_it)
}
