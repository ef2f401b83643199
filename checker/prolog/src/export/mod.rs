//! Images as text: what the exporter writes in SWI-Prolog, and what `termicert image` prints.
//! `docs/images.md` describes the text, and says what of this is trusted.

mod agreement;
mod fallback;
mod layout;
mod lines;
mod listing;
mod normal;
mod reach;
mod rules;
mod text;
mod updates;

pub use listing::listing;

use crate::{Edition, Origin, Pattern, Program, QueryLine, ReadError, Source, on_large_stack};
use std::collections::{BTreeMap, HashMap};
use std::io::Read;
use std::path::Path;
use std::sync::{Arc, OnceLock};
use termicert_kernel::{Callee, Dependency, LIBRARY, Name, Obstacle, Predicate};

/// The Prolog program that loads a project and writes its image.
pub const EXPORTER: &str = include_str!("exporter.pl");

/// The most bytes in the text of an image.
const MAX_BYTES: u64 = 256 << 20;

static UNLISTED: Obstacle = Obstacle::general("the image does not list it");

/// A module, a name and an arity.
type Key = (Name, Name, usize);

/// An image that was read from its text. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Export {
    content: Arc<Content>,
    /// Whether a model stands in for a library's clauses wherever it can, or only where it must.
    prefers_models: bool,
}

#[derive(Debug, Default)]
struct Content {
    /// The release of SWI-Prolog that has loaded the program; none if the embedded loader has.
    release: Option<String>,
    /// Why the loading does not count.
    faults: Vec<&'static str>,
    main_module: Name,
    exports: Vec<(Name, usize)>,
    queries: Vec<QueryLine>,
    sources: Vec<Source>,
    /// The numbers of the sources that come with SWI-Prolog.
    library_files: Vec<usize>,
    /// The first `written` are the program's own, in source order.
    predicates: Vec<Predicate>,
    written: usize,
    /// One for each predicate.
    traits: Vec<Traits>,
    names: HashMap<Name, Vec<(Name, usize, Meaning)>>,
    /// The names that their module neither defines nor imports.
    late: Vec<Key>,
    /// What hides the meaning of every name.
    hidden: Option<Obstacle>,
    /// The kinds of hook that the program has.
    hooks: BTreeMap<String, Obstacle>,
    assumed: Vec<String>,
    models: OnceLock<fallback::Models>,
}

#[derive(Clone, Debug)]
enum Meaning {
    Predicate(usize),
    System,
    Undefined,
    Opaque(Obstacle),
}

/// What the text says of a predicate beyond what the kernel reads.
#[derive(Debug, Default)]
struct Traits {
    obstacle: Option<Obstacle>,
    is_library: bool,
    /// Whether the text says outright that its model describes it.
    has_model: bool,
    /// For one of a library: whether the program has added to it, whether it is exported, whether
    /// its name autoloads it, and the names that it calls.
    is_changed: bool,
    is_exported: bool,
    is_autoloadable: bool,
    uses: Vec<Key>,
}

impl Export {
    /// Reads the image in a file. No other file is opened.
    pub fn read(path: &Path) -> Result<Export, ReadError> {
        Ok(Export {
            content: Arc::new(Content::read(path, &path.display().to_string())?),
            prefers_models: false,
        })
    }

    /// Reads the image that the exporter has just made of `main`. The sources supply the `%query:`
    /// and `%assume:` lines, and for messages the lines of goals and the names of variables.
    pub fn of_project(path: &Path, main: &Path) -> Result<Export, ReadError> {
        let source = Source::read(main)?;
        let mut content = Content::read(path, &source.name)?;
        content.queries = source.queries();
        content.sources[0] = source;
        on_large_stack(|| lines::borrow(&mut content));
        Ok(Export { content: Arc::new(content), prefers_models: false })
    }

    /// The patterns on the `%query:` lines of a source, which the exporter is to be given.
    pub fn queries_of(main: &Path) -> Result<Vec<Pattern>, ReadError> {
        let lines = Source::read(main)?.queries();
        Ok(lines.iter().filter_map(|line| line.text.parse().ok()).collect())
    }

    /// The program that it shows.
    pub fn program(&self) -> Result<Program, ReadError> {
        Program::of(self.clone())
    }

    /// Whether a proof reads the model of a predicate, and not its clauses.
    fn is_modelled(&self, edition: Edition, index: usize) -> bool {
        let (content, models) = (&*self.content, self.content.models());
        (self.prefers_models || models.is_stuck[index])
            && content.is_tested(edition)
            && models.describes(content, edition, index)
    }
}

impl Content {
    fn read(path: &Path, name: &str) -> Result<Content, ReadError> {
        let refuse = |why: String| ReadError::in_file(name, why);
        let mut text = String::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(MAX_BYTES + 1).read_to_string(&mut text))
            .map_err(|error| refuse(format!("cannot read the image: {error}")))?;
        if text.len() as u64 > MAX_BYTES {
            return Err(refuse(format!("an image may have at most {} MB", MAX_BYTES >> 20)));
        }
        on_large_stack(|| {
            let mut content = text::read(&path.display().to_string(), &text)?;
            if let Some(fault) = content.faults.first() {
                return Err(refuse((*fault).into()));
            }
            if content.release.is_some() {
                updates::settle(&mut content);
            }
            Ok(content)
        })
    }

    fn meaning(&self, module: &str, name: &str, arity: usize) -> Option<&Meaning> {
        let entry = self.names.get(name)?.iter().find(|it| *it.0 == *module && it.1 == arity)?;
        Some(&entry.2)
    }

    fn set(&mut self, (module, name, arity): Key, meaning: Meaning) {
        let entries = self.names.entry(name).or_default();
        entries.retain(|it| it.0 != module || it.1 != arity);
        entries.push((module, arity, meaning));
    }

    fn keys(&self) -> impl Iterator<Item = Key> {
        self.names.iter().flat_map(|(name, entries)| {
            entries.iter().map(|(module, arity, _)| (module.clone(), name.clone(), *arity))
        })
    }

    fn models(&self) -> &fallback::Models {
        self.models.get_or_init(|| fallback::Models::of(self))
    }

    fn is_tested(&self, edition: Edition) -> bool {
        self.release.as_deref().is_none_or(|release| edition.releases().contains(&release))
    }

    /// The hook that a guard of the models, such as `no_portray_`, is there to exclude.
    fn hook_against(&self, guard: &str) -> Option<&Obstacle> {
        let kind = guard.strip_prefix("no_")?.strip_suffix('_')?;
        let is_guard = crate::library::GUARDS.contains(&guard);
        self.hooks.get(kind).or(self.hidden.as_ref()).filter(|_| is_guard)
    }
}

impl Origin for Export {
    fn main_module(&self) -> &Name {
        &self.content.main_module
    }

    fn exports(&self) -> &[(Name, usize)] {
        &self.content.exports
    }

    fn queries(&self) -> &[QueryLine] {
        &self.content.queries
    }

    fn warnings(&self) -> &[String] {
        &[]
    }

    fn sources(&self) -> &[Source] {
        &self.content.sources
    }

    fn predicates(&self) -> &[Predicate] {
        &self.content.predicates[..self.content.written]
    }

    fn resolve(&self, edition: Edition, module: &str, name: &str, arity: usize) -> Callee<'_> {
        let content = &*self.content;
        if module == LIBRARY {
            return content.hook_against(name).map_or(Callee::System, Callee::Opaque);
        }
        if let Some(obstacle) = &content.hidden {
            return Callee::Opaque(obstacle);
        }
        match content.meaning(module, name, arity) {
            None => Callee::Opaque(&UNLISTED),
            Some(Meaning::System) => Callee::System,
            Some(Meaning::Undefined) => Callee::Undefined,
            Some(Meaning::Opaque(obstacle)) => Callee::Opaque(obstacle),
            Some(&Meaning::Predicate(index)) if self.is_modelled(edition, index) => Callee::System,
            Some(&Meaning::Predicate(index)) => match &content.traits[index].obstacle {
                Some(obstacle) => Callee::Opaque(obstacle),
                None => Callee::Defined(&content.predicates[index]),
            },
        }
    }

    fn other_reading(&self) -> Option<Arc<dyn Origin>> {
        let other = Export { prefers_models: !self.prefers_models, ..self.clone() };
        let differs =
            |at| self.is_modelled(Edition::LATEST, at) != other.is_modelled(Edition::LATEST, at);
        (0..self.content.predicates.len()).any(differs).then(|| Arc::new(other.clone()) as _)
    }

    fn release(&self) -> Option<&str> {
        self.content.release.as_deref()
    }

    fn assumed(&self, edition: Edition, _: &[Dependency]) -> Vec<String> {
        let mut sentences = self.content.assumed.clone();
        let Some(release) = &self.content.release else {
            sentences.push("the program is the image, which the embedded loader made".into());
            return sentences;
        };
        sentences.push(format!(
            "the program is as SWI-Prolog {release} had it right after loading: after its \
             directives and initialization/1 goals, and before a main goal"
        ));
        if !self.content.is_tested(edition) {
            let tested = edition.releases().join(" and ");
            sentences.push(format!(
                "the models of the built-ins hold for {release}, though they were tested only on \
                 {tested}"
            ));
        }
        sentences
    }
}
