//! Loading other files, and the names that they export.

use super::clauses::{elements, subterms};
use super::hooks::hook;
use super::loader::{File, Loader};
use super::provided::{self, BUILT_IN, MODELLED, is_built_in, is_plain};
use super::{Import, Key, Slot, Source, USER};
use crate::syntax::{Name, ReadError, Term};
use std::path::{Component, Path, PathBuf};

/// The name and arity that `name/n` or `name//n` stands for.
pub(super) fn exported(indicator: &Term) -> Option<(Name, usize)> {
    let (slash @ ("/" | "//"), [Term::Atom(name), Term::Int(n)]) = indicator.parts()? else {
        return None;
    };
    Some((name.clone(), usize::from(u16::try_from(n).ok()?) + if slash == "//" { 2 } else { 0 }))
}

fn is_operator(item: &Term) -> bool {
    matches!(item.parts(), Some(("op", [_, _, _])))
}

/// The path that `name` or `folder/name` stands for.
fn path_of(term: &Term) -> Option<String> {
    match (term, term.parts()) {
        (Term::Atom(name) | Term::Str(name), _) => Some(name.to_string()),
        (_, Some(("/", [folder, name]))) => Some(path_of(folder)? + "/" + &path_of(name)?),
        _ => None,
    }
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

/// The exports that an import list selects, each with the name that it gets if it is renamed.
fn select(exports: &[Term], list: Option<&Term>) -> Option<Vec<(Term, Option<Name>)>> {
    let (items, except) = match list.map(|list| (list, list.parts())) {
        None => (Vec::new(), true),
        Some((_, Some(("except", [list])))) => (elements(list)?, true),
        Some((list, _)) => (elements(list)?, false),
    };
    let (mut selected, mut others) = (Vec::new(), exports.to_vec());
    for item in &items {
        let (item, alias) = match item.parts()? {
            ("as", [item, Term::Atom(alias)]) => (item, Some(alias.clone())),
            _ => (item, None),
        };
        let named: Vec<Term> = if is_operator(item) {
            let mut binding = vec![None; item.variables().into_iter().max().unwrap_or(0) as usize];
            binding.push(None);
            others.extract_if(.., |export| item.matches(export, &mut binding.clone())).collect()
        } else {
            let indicator = Some(exported(item)?);
            let removed = others.extract_if(.., |export| exported(export) == indicator).count();
            // Prolog imports nothing at all if an exception is not among the exports.
            if except && removed == 0 {
                return None;
            }
            vec![item.clone()]
        };
        if !except || alias.is_some() {
            let declared = (named.is_empty() && item.is_ground()).then(|| item.clone());
            selected.extend(named.into_iter().chain(declared).map(|item| (item, alias.clone())));
        }
    }
    selected.extend(others.into_iter().filter(|_| except).map(|export| (export, None)));
    Some(selected)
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
        let several = elements(files).filter(|_| how != "include");
        for file in several.unwrap_or_else(|| vec![files.clone()]) {
            self.count(1024)?;
            let found = match (path_of(&file).and_then(|path| self.locate(&path)), file.parts()) {
                (Some(path), _) => self.load_local(how, path, list).map(|()| true)?,
                (_, Some(("library", [path]))) if how != "include" => {
                    self.load_library(how, &spelt(&file), &path_of(path).unwrap_or_default(), list)
                }
                // Prolog may find it by an alias, by a wildcard or in its working directory.
                _ if is_module => self.load_library(how, &spelt(&file), "", list),
                _ => {
                    self.hide_all(&format!(
                        "{} was not found, and may define anything",
                        spelt(&file)
                    ));
                    false
                }
            };
            if !found {
                self.warn(&format!("{} was not found", spelt(&file)));
                self.doubt = Some(self.obstacle("its file is listed after one that is missing"));
            }
        }
        self.doubt = outer_doubt;
        Ok(())
    }

    /// The regular file that `path` names, beside the file that is being read.
    fn locate(&self, path: &str) -> Option<PathBuf> {
        let folder = self.files[self.file].path.as_ref()?.parent()?;
        let candidates = [".pl", ".prolog", ""].map(|ending| folder.join(path.to_owned() + ending));
        candidates.into_iter().skip(if path.ends_with(".pl") { 2 } else { 0 }).find(|p| p.is_file())
    }

    fn load_local(
        &mut self,
        how: &str,
        path: PathBuf,
        list: Option<&Term>,
    ) -> Result<(), ReadError> {
        let real = path.canonicalize().ok();
        if without_parents(&path).canonicalize().ok() != real {
            self.hide_all("a path leaves a linked folder by `..`, and may mean two files");
        }
        let file = self.files.iter().position(|file| file.real == real).unwrap_or(self.files.len());
        if file == self.files.len() {
            self.program.sources.push(Source::read(&path)?);
            self.files.push(File { path: Some(path), real, ..File::default() });
        }
        let module = match (how, self.files[file].module.clone()) {
            ("include" | "consult", _) if self.files[file].is_open => {
                self.hide_all("a file loads itself");
                return Ok(());
            }
            ("include", _) => return self.read(file),
            ("consult", Some(_)) if self.files[file].is_module => {
                self.hide_all("a module is loaded again");
                return Ok(());
            }
            (_, None) => self.consult(file)?,
            // Loading a file again replaces its clauses.
            ("consult", Some(module)) if module == self.module => {
                for (index, _) in self.origins.extract_if(|_, origin| origin.0 == file) {
                    self.program.predicates[index].clauses.clear();
                }
                self.consult(file)?
            }
            (_, Some(module)) => module,
        };
        let is_module = self.files[file].is_module;
        if is_module && module != self.module {
            self.import_module(&module, list, how);
        } else if !is_module
            && (module != self.module || !matches!(how, "consult" | "ensure_loaded"))
        {
            self.hide_all("a file that is no module is used as one, or is loaded into two modules");
        }
        Ok(())
    }

    fn load_library(&mut self, how: &str, file: &str, path: &str, list: Option<&Term>) -> bool {
        let path = path.strip_suffix(".pl").unwrap_or(path);
        let is_modelled = MODELLED.contains(&path);
        (self.has_library, self.has_foreign_code) = (true, self.has_foreign_code || !is_modelled);
        if path == "arithmetic" {
            self.hide_all("library(arithmetic) rewrites and drops clauses");
        }
        let exports = provided::library_exports(path).and_then(|exports| elements(&exports));
        let obstacle = self.obstacle(&format!("it may come from {file}, which is not modelled"));
        if exports.is_none() && list.and_then(elements).is_none() {
            let module = self.program.modules.entry(self.module.clone()).or_default();
            module.unknown_import.get_or_insert(obstacle.clone());
        }
        if exports.is_none() && how == "reexport" {
            self.hide_all(&format!("{file} is unknown, and is exported again"));
        }
        let plain = exports.iter().flatten().filter(|_| is_plain(path)).filter_map(exported);
        self.plain_imports.extend(plain.map(|(name, arity)| (self.module.clone(), name, arity)));
        let is_loaded = self.doubt.is_none();
        if is_loaded && is_modelled {
            self.program.libraries.push(path.into());
        }
        let has = |name: &Name, arity| {
            exports.iter().flatten().any(|item| exported(item) == Some((name.clone(), arity)))
        };
        self.import(exports.as_deref().unwrap_or(&[]), list, how, |name, arity| {
            match provided::find(name, arity).map(|found| found.home) {
                Some(home) if home == path || is_modelled && home == BUILT_IN => Import::System,
                // Autoloading does not give these, so the import must be certain.
                None if is_loaded && path == "dcg/basics" && has(name, arity) => Import::System,
                _ => Import::Opaque(obstacle.clone()),
            }
        });
        exports.is_some()
    }

    pub(super) fn import_module(&mut self, module: &Name, list: Option<&Term>, how: &str) {
        let missing = self.obstacle("its module does not define it, or imports it as well");
        let is_except = matches!(list.and_then(Term::parts), Some(("except", _)));
        let mut named = list.into_iter().flat_map(subterms).filter_map(exported);
        if is_except
            && named.any(|(name, n)| self.slot(&(module.clone(), name, n)).obstacle.is_some())
        {
            self.hide_all("an `except` list names something that may not be exported");
        }
        let exports = self.program.modules.get(module).and_then(|m| m.exports.clone());
        self.import(&exports.unwrap_or_default(), list, how, |name, arity| {
            Import::Local((module.clone(), name.clone(), arity), missing.clone())
        });
    }

    fn import(
        &mut self,
        exports: &[Term],
        list: Option<&Term>,
        how: &str,
        meaning: impl Fn(&Name, usize) -> Import,
    ) {
        let Some(selected) = select(exports, list) else {
            return self.hide_all("an import list is not understood");
        };
        for (item, alias) in selected {
            let Some((name, arity)) = exported(&item) else {
                match how {
                    "reexport" => self.export(&item),
                    "autoload" => {}
                    _ => self.declare_operators(&item),
                }
                continue;
            };
            let unknown =
                self.program.modules.get(&self.module).and_then(|m| m.unknown_import.clone());
            // A renamed import is a clause that calls the original, and of two imports the first stays.
            let import = match unknown.filter(|_| !is_built_in(&name, arity)) {
                _ if alias.is_some() => Import::Opaque(self.obstacle("it is renamed with `as`")),
                Some(obstacle) => Import::Opaque(obstacle),
                None => meaning(&name, arity),
            };
            let key = (self.module.clone(), alias.clone().unwrap_or(name), arity);
            if alias.is_some() && hook(&key, None).is_some() {
                self.hide_all("a predicate is imported under the name of a hook");
            }
            if how == "reexport" {
                let arity = Term::Int(arity.into());
                self.export(&Term::new("/", vec![Term::Atom(key.1.clone()), arity]));
            }
            if alias.is_some()
                || list.and_then(Term::parts).is_some_and(|(name, _)| name != "except")
            {
                self.slot(&key).clash = Some(self.obstacle("it is both imported and defined"));
            }
            let is_cycle =
                matches!(&import, Import::Local(from, _) if self.chain(from).contains(&key));
            let import = match (self.slot(&key).import.clone(), self.doubt.clone()) {
                _ if is_cycle => continue,
                (Some(old), _) if self.origin(&old) == self.origin(&import) => continue,
                (Some(_), _) => Import::Opaque(self.obstacle("it is imported from two places")),
                (None, Some(doubt)) if import == Import::System => {
                    self.slot(&key).rival.get_or_insert(doubt);
                    continue;
                }
                (None, doubt) => doubt.map_or(import, Import::Opaque),
            };
            self.slot(&key).import = Some(import);
        }
    }

    /// `key`, what it imports, what that imports, and so on, up to a definition.
    pub(super) fn chain(&self, key: &Key) -> Vec<Key> {
        let mut chain = vec![key.clone()];
        while let Some(Slot { own: None, import: Some(Import::Local(next, _)), .. }) =
            chain.last().and_then(|key| self.program.slot(&key.0, &key.1, key.2))
        {
            chain.push(next.clone());
        }
        chain
    }

    /// Every place where a call of `key` may find its definition.
    pub(super) fn visible(&self, key: &Key) -> Vec<Key> {
        let mut places = self.chain(key);
        let inherited = self.chain(&(USER.into(), key.1.clone(), key.2));
        places.extend(inherited.into_iter().filter(|_| &*key.0 != USER));
        places
    }

    /// The predicate that an import comes to in the end, or the import of a library.
    fn origin(&self, import: &Import) -> Result<Key, Import> {
        let Import::Local(key, _) = import else { return Err(import.clone()) };
        let last = self.chain(key).pop().expect("a chain is never empty");
        match self.program.slot(&last.0, &last.1, last.2) {
            Some(Slot { own: None, import: Some(import), .. }) => Err(import.clone()),
            _ => Ok(last),
        }
    }

    /// Adds to the exports of the current module.
    pub(super) fn export(&mut self, list: &Term) {
        for item in elements(list).unwrap_or_else(|| vec![list.clone()]) {
            if is_operator(&item) {
                self.declare_operators(&item);
            } else if let Some((name, arity)) = exported(&item) {
                self.hide_if_in_doubt(&(self.module.clone(), name, arity));
            } else {
                self.hide_all("an export is not understood");
            }
            let module = self.program.modules.entry(self.module.clone()).or_default();
            module.exports.iter_mut().for_each(|exports| exports.push(item.clone()));
        }
    }
}
