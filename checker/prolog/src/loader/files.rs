//! Finding and loading the files and libraries that a directive names.

use super::Import;
use super::imports::exported;
use super::provided::{self, BUILT_IN, MODELLED};
use super::state::{File, Loader};
use crate::Edition;
use crate::syntax::{Name, ReadError, Term};
use std::path::{Component, Path, PathBuf};

/// The path that `name` or `folder/name` stands for.
fn path_of(term: &Term) -> Option<String> {
    match (term, term.parts()) {
        (Term::Atom(name) | Term::Str(name), _) => Some(name.to_string()),
        (_, Some(("/", [folder, name]))) => Some(path_of(folder)? + "/" + &path_of(name)?),
        _ => None,
    }
}

/// The path in `library(path)`, without an ending.
fn library_path(file: &Term) -> Option<String> {
    let ("library", [path]) = file.parts()? else { return None };
    path_of(path).map(|path| path.strip_suffix(".pl").unwrap_or(&path).into())
}

/// A path in which each `..` has taken away the name before it.
fn without_parents(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        match (part, plain.file_name()) {
            (Component::ParentDir, Some(_)) => _ = plain.pop(),
            _ => plain.push(part),
        }
    }
    plain
}

/// The name of a file as a program writes it, such as `library(dcg/basics)`.
fn spelt(file: &Term) -> String {
    match file.parts() {
        Some(("/", [folder, name])) => format!("{}/{}", spelt(folder), spelt(name)),
        Some((alias, [path])) => format!("{alias}({})", spelt(path)),
        _ => file.to_string(),
    }
}

impl Loader {
    /// Follows the directive `how(files)` or `how(files, list)`.
    pub(super) fn load_files(
        &mut self,
        how: &str,
        files: &Term,
        list: Option<&Term>,
    ) -> Result<(), ReadError> {
        let outer_doubt = self.doubt.clone();
        if how == "autoload" {
            self.doubt = Some(self.obstacle("it is loaded only on demand"));
        }
        let is_module = matches!(how, "use_module" | "reexport" | "autoload");
        let several = files.elements().filter(|_| how != "include");
        for file in several.unwrap_or_else(|| vec![files.clone()]) {
            self.count(1024)?;
            let is_name = path_of(&file).is_some() || file.args().len() == 1;
            let local = self.locate(how, &file).or_else(|| self.locate_in_pack(&file));
            let found = match (local, file.parts()) {
                (Some(paths), _) => self.load_local(how, paths, list).map(|()| true)?,
                (_, Some(("library", [path]))) if how != "include" => {
                    self.load_library(how, &spelt(&file), &path_of(path).unwrap_or_default(), list)
                }
                // Prolog may find it by an alias, by a wildcard or in its working directory.
                _ if is_module && is_name => self.load_library(how, &spelt(&file), "", list),
                _ => {
                    self.blame(&format!("{} was not found, and may define anything", spelt(&file)));
                    false
                }
            };
            if found && self.is_newer_library(&file) {
                self.doubt =
                    Some(self.obstacle("its file is listed after one that may be missing"));
            } else if !found {
                if !self.note_dialect_of(&file) {
                    self.warn(&format!("{} was not found", spelt(&file)));
                }
                self.doubt = Some(self.obstacle("its file is listed after one that is missing"));
            }
        }
        self.doubt = outer_doubt;
        Ok(())
    }

    fn is_newer_library(&self, file: &Term) -> bool {
        let is_in = |path: &str, edition| provided::library_exports(path, edition).is_some();
        let path = library_path(file).filter(|path| !is_in(path, Edition::First));
        path.is_some_and(|path| is_in(&path, self.program.edition))
    }

    /// The regular file that `file` names, beside the file that is being read, and its real path.
    fn locate(&mut self, how: &str, file: &Term) -> Option<(PathBuf, Option<PathBuf>)> {
        let is_special =
            |path: &String| path == "user" || path.contains(['*', '?', '[', '{', '$', '~']);
        let path = path_of(file).filter(|path| how != "consult" || !is_special(path))?;
        let folder = self.files[self.file].path.as_ref()?.parent()?;
        let candidates = [".pl", ".prolog", ""].map(|ending| folder.join(path.clone() + ending));
        let skipped = if path.ends_with(".pl") { 2 } else { 0 };
        let found = candidates.into_iter().skip(skipped).find(|p| p.is_file());
        let real = found.as_ref().and_then(|path| path.canonicalize().ok());
        if found.as_ref().is_some_and(|path| without_parents(path).canonicalize().ok() != real) {
            self.hide_all("a path leaves a linked folder by `..`, and may mean two files");
        }
        // Prolog remembers what `folder/name` meant, whichever file asks next.
        if !file.args().is_empty() && *self.paths.entry(path).or_insert(real.clone()) != real {
            self.hide_all(&format!("{} means two files; put it in quotes", spelt(file)));
        }
        Some((found?, real))
    }

    /// The file that `library(..)` names in the pack of the file that is being read. The libraries
    /// of SWI-Prolog come first.
    fn locate_in_pack(&mut self, file: &Term) -> Option<(PathBuf, Option<PathBuf>)> {
        let path = library_path(file).filter(|_| self.program.is_recent())?;
        (!path.contains("..") && !path.starts_with('/')).then_some(())?;
        let mut folders = self.files[self.file].real.as_ref()?.ancestors();
        let pack = folders.find(|folder| folder.join("pack.pl").is_file())?;
        let found = pack.join("prolog").join(format!("{path}.pl"));
        if !found.is_file() || provided::library_exports(&path, Edition::First).is_some() {
            return None;
        }
        if self.is_newer_library(file) {
            self.hide_all(&format!("{} is the pack's in some releases only", spelt(file)));
        }
        self.assume(format!("{} is prolog/{path}.pl of this pack", spelt(file)));
        let real = found.canonicalize().ok();
        Some((found, real))
    }

    fn load_local(
        &mut self,
        how: &str,
        (path, real): (PathBuf, Option<PathBuf>),
        list: Option<&Term>,
    ) -> Result<(), ReadError> {
        let file = self.files.iter().position(|file| file.real == real).unwrap_or(self.files.len());
        if file == self.files.len() {
            self.program.sources.push(self.program.recipe.read(&path, real.as_deref())?);
            self.files.push(File { path: Some(path), real, ..File::default() });
        }
        if how == "consult" && self.files[file].module.is_some() {
            self.hide_tables();
        }
        let module = match (how, self.files[file].module.clone()) {
            ("include" | "consult", _) if self.files[file].is_open => {
                self.hide_all("a file loads itself");
                return Ok(());
            }
            ("include", _) => return self.read(file),
            ("consult", Some(module)) if self.files[file].is_module => {
                if self.files[file].effects != self.all_effects() {
                    self.blame_since_second("a module is loaded again, and may turn out otherwise");
                }
                module
            }
            (_, None) => self.consult(file)?,
            // Loading a file again replaces its clauses.
            ("consult", Some(module)) if module == self.module => {
                self.hide_multifile_of(file);
                for (index, _) in self.origins.extract_if(|_, origin| origin.0 == file) {
                    self.program.predicates[index].clauses.clear();
                }
                self.consult(file)?
            }
            (_, Some(module)) => module,
        };
        let is_module = self.files[file].is_module;
        if is_module && module != self.module {
            // Its exports may still grow.
            self.effects += usize::from(self.files[file].is_open);
            self.import_module(&module, list, how);
        } else if !is_module
            && (module != self.module || !matches!(how, "consult" | "ensure_loaded"))
        {
            self.hide_all("a file that is no module is used as one, or is loaded into two modules");
        }
        Ok(())
    }

    /// Loading a file again may leave a tabled predicate without its table.
    fn hide_tables(&mut self) {
        let tabled = self.program.predicates().filter(|it| it.tabled).map(|it| it.key());
        for key in Vec::from_iter(tabled) {
            self.hide(&key, "it is tabled, and a file is loaded again");
        }
    }

    /// A count of all that can make a clause turn out otherwise. It never falls.
    pub fn all_effects(&self) -> usize {
        self.effects + usize::from(self.compiles_lambdas) + usize::from(self.has_macros)
    }

    /// A file that is loaded again replaces only its own clauses of a multifile predicate.
    fn hide_multifile_of(&mut self, file: usize) {
        let shared = self.program.predicates().map(|p| p.key()).filter(|(module, name, arity)| {
            self.program.slot(module, name, *arity).is_some_and(|slot| slot.is_multifile)
        });
        for key in Vec::from_iter(shared) {
            let name = &self.program.sources[file].name;
            self.hide(&key, &format!("it is multifile, and {name} is loaded again"));
        }
    }

    fn load_library(&mut self, how: &str, file: &str, path: &str, list: Option<&Term>) -> bool {
        let path = path.strip_suffix(".pl").unwrap_or(path);
        let is_modelled = MODELLED.contains(&path);
        self.has_foreign_code |= !is_modelled;
        self.has_library |= !is_modelled || self.doubt.is_some();
        if path == "arithmetic" {
            self.blame_since_second("library(arithmetic) rewrites and drops clauses");
        }
        self.macros.note_library(path);
        self.has_macros |= path == "macros" && self.program.is_recent();
        let pack = provided::pack_exports(path, self.program.edition);
        if pack.is_some() {
            self.assume(format!("{file} is the pack of that name"));
        }
        let exports = pack.or_else(|| provided::library_exports(path, self.program.edition));
        let (exports, varying) = exports.map(|it| (it.all, it.varying)).unzip();
        let varying = varying.unwrap_or_default();
        self.varying.extend(varying.iter().filter(|item| exported(item).is_none()).cloned());
        // Where an exception is not exported, the whole import fails.
        if let Some(("except", [list])) = list.and_then(Term::parts)
            && list.subterms().any(|item| {
                exported(item).is_some() && varying.iter().any(|it| exported(it) == exported(item))
            })
        {
            self.hide_all("an `except` list names something that not every release exports");
        }
        let obstacle = self.obstacle(&format!("it may come from {file}, which is not modelled"));
        if exports.is_none() && list.and_then(Term::elements).is_none() {
            if self.is_excused() {
                self.hide_undefined(&obstacle.reason);
            } else {
                let module = self.program.modules.entry(self.module.clone()).or_default();
                module.unknown_import.get_or_insert(obstacle.clone());
            }
        }
        if exports.is_none() && how == "reexport" {
            self.blame(&format!("{file} is unknown, and is exported again"));
        }
        let (is_plain, edition) = (self.is_plain(path), self.program.edition);
        let is_explicit = provided::is_modelled_import(path, edition);
        self.compiles_lambdas |= provided::may_load_yall(path, edition);
        self.guard_library(file, exports.is_some(), is_plain);
        let plain = exports.iter().flatten().filter(|_| is_plain).filter_map(exported);
        self.plain_imports.extend(plain.map(|(name, arity)| (self.module.clone(), name, arity)));
        let is_loaded = self.doubt.is_none();
        if is_loaded && is_modelled {
            self.program.libraries.push(path.into());
        }
        let has = |name: &Name, arity| {
            let is_it = |item: &Term| exported(item) == Some((name.clone(), arity));
            exports.iter().flatten().any(is_it) && !varying.iter().any(is_it)
        };
        self.import(exports.as_deref().unwrap_or(&[]), list, how, |name, arity| {
            match provided::find(name, arity).map(|found| found.home) {
                Some(home) if home == path || is_modelled && home == BUILT_IN => Import::System,
                Some("pure_input") if path == "pio" && edition > Edition::First => Import::System,
                // Autoloading does not give these, so the import must be certain.
                None if is_loaded && is_explicit && has(name, arity) => Import::System,
                _ => Import::Opaque(obstacle.clone()),
            }
        });
        exports.is_some()
    }
}
