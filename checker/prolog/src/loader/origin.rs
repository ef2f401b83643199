//! The loader as a source of images: one load for each edition, and for each set of hypotheses.

use super::blame::canonical;
use super::{
    Callee, LIBRARY, Loaded, Obstacle, Predicate, QueryLine, Source, USER, parents, state,
};
use crate::syntax::{Name, ReadError, Term};
use crate::{Edition, Origin, Program};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use termicert_kernel::Dependency;

/// What is to be loaded.
#[derive(Clone, Debug, Default)]
pub(super) struct Recipe {
    /// The files that are read already, with their paths. The first is the main file.
    pub files: Vec<(Source, Option<PathBuf>)>,
    /// The one with which loading starts.
    pub root: usize,
    /// The texts that stand in for files, by their real paths.
    unsaved: Vec<(PathBuf, String)>,
    /// The directives that hypotheses excuse.
    pub passed: Vec<Term>,
}

impl Recipe {
    pub fn of(main: Source, path: Option<&Path>) -> Recipe {
        Recipe { files: vec![(main, path.map(Path::to_path_buf))], ..Recipe::default() }
    }

    pub fn read(&self, path: &Path, real: Option<&Path>) -> Result<Source, ReadError> {
        match self.unsaved.iter().find(|(other, _)| Some(&**other) == real) {
            Some((_, text)) => Source::new(&path.display().to_string(), text),
            None => Source::read(path),
        }
    }

    fn load(&self) -> Result<Loaded, ReadError> {
        state::load(USER, self, Edition::LATEST).or_else(|error| {
            // What the first edition reads must still load, for the sake of its certificates.
            let Ok(first) = state::load(USER, self, Edition::First) else {
                return parents::load_as_part(self).ok_or(error);
            };
            let (file, line) = (&error.file, error.line);
            let reason = format!("{file}:{line} cannot be read: {}", error.message);
            let blank = first.blank(&reason);
            Ok(Loaded { first: Box::new(first).into(), ..blank })
        })
    }
}

impl Loaded {
    /// The same files, with every name opaque.
    fn blank(&self, reason: &str) -> Loaded {
        Loaded {
            recipe: self.recipe.clone(),
            main_module: self.main_module.clone(),
            exports: self.exports.clone(),
            queries: self.queries.clone(),
            warnings: self.warnings.clone(),
            sources: self.sources.clone(),
            hides_all: Some(Obstacle { reason: reason.to_owned().into(), file: 0, line: 0 }),
            ..Loaded::default()
        }
    }

    fn in_edition(&self, edition: Edition) -> &Loaded {
        if edition == self.edition || &*self.main_module == LIBRARY || self.sources.is_empty() {
            return self;
        }
        self.first.get_or_init(|| {
            let first = state::load(USER, &self.recipe, edition).ok();
            let first = first.filter(|first| {
                let is_alike = first.sources.len() == self.sources.len();
                is_alike && self.recipe.root == 0 && first.main_module == self.main_module
            });
            Box::new(first.unwrap_or_else(|| self.blank("format 1 cannot describe this program")))
        })
    }
}

impl Program {
    /// Loads a file, and the local files that it loads.
    pub fn load(path: &Path) -> Result<Program, ReadError> {
        Program::load_with(path, &[])
    }

    /// Loads a text. It has no folder, so any local file that it names is missing.
    pub fn from_text(name: &str, text: &str) -> Result<Program, ReadError> {
        Program::of(Recipe::of(Source::new(name, text)?, None).load()?)
    }

    /// Loads a text as if it were saved at `path`.
    #[doc(hidden)]
    pub fn from_unsaved(path: &Path, text: &str) -> Result<Program, ReadError> {
        let source = Source::new(&path.display().to_string(), text)?;
        Program::of(Recipe::of(source, Some(path)).load()?)
    }

    /// Loads a file. Each file whose real path is in `unsaved` has the text that is given there.
    #[doc(hidden)]
    pub fn load_with(path: &Path, unsaved: &[(PathBuf, String)]) -> Result<Program, ReadError> {
        let mut recipe = Recipe { unsaved: unsaved.to_vec(), ..Recipe::default() };
        let real = path.canonicalize().unwrap_or_else(|_| path.into());
        recipe.files.push((recipe.read(path, Some(&real))?, Some(path.into())));
        Program::of(recipe.load()?)
    }

    /// Loads the first of `sources`. Each stands in for the file that it is named after.
    #[doc(hidden)]
    pub fn from_sources(sources: &[Source]) -> Result<Program, ReadError> {
        let real = |name: &str| Path::new(name).canonicalize().unwrap_or_else(|_| name.into());
        let unsaved = Vec::from_iter(sources.iter().map(|it| (real(&it.name), it.text.clone())));
        Program::load_with(Path::new(sources.first().map_or("", |main| &main.name)), &unsaved)
    }

    /// Loads a text into the module of the checker's own library.
    pub fn library(text: &str) -> Result<Program, ReadError> {
        Program::of(Loaded::library(text)?)
    }
}

impl Origin for Loaded {
    fn main_module(&self) -> &Name {
        &self.main_module
    }

    fn exports(&self) -> &[(Name, usize)] {
        &self.exports
    }

    fn queries(&self) -> &[QueryLine] {
        &self.queries
    }

    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn sources(&self) -> &[Source] {
        &self.sources
    }

    fn predicates(&self) -> &[Predicate] {
        &self.predicates
    }

    fn resolve(&self, edition: Edition, module: &str, name: &str, arity: usize) -> Callee<'_> {
        self.in_edition(edition).resolve(module, name, arity)
    }

    fn assumed(&self, edition: Edition, names: &[Dependency]) -> Vec<String> {
        self.in_edition(edition).caveats_for(names)
    }

    fn blamed_directives(&self) -> Vec<Term> {
        self.blamed.clone()
    }

    fn passing_over(&self, directives: &[Term]) -> Result<Option<Arc<dyn Origin>>, ReadError> {
        let passed = Vec::from_iter(directives.iter().map(canonical));
        let is_new = |directive: &Term| !self.recipe.passed.contains(directive);
        if !passed.iter().any(is_new) {
            return Ok(None);
        }
        Ok(Some(Arc::new(Recipe { passed, ..self.recipe.clone() }.load()?)))
    }
}
