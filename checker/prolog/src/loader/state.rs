//! Reading files from top to bottom, with conditional compilation.

use super::clauses::no_matching_rule;
use super::imports::exported;
use super::provided::{self, MODELLED, is_among, is_library_module};
use super::source::too_large;
use super::updates::Update;
use super::{Clause, Key, LIBRARY, Loaded, Obstacle, Predicate, Slot, Source, USER};
use crate::stack::on_large_stack;
use crate::syntax::{Context, DICT, MAX_SOURCE_BYTES, Name, Operators, Quotes, ReadError};
use crate::syntax::{Reader, Term};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// The names whose calls `library(apply_macros)` rewrites.
const MACROS: &str = "maplist forall once ignore phrase call_dcg";

#[derive(Default)]
pub(super) struct Loader {
    pub program: Loaded,
    /// One for each source.
    pub files: Vec<File>,
    /// The work so far: bytes read, and goals followed.
    bytes: usize,
    pub steps: usize,
    pub operators: Operators,
    pub double_quotes: HashMap<Name, Quotes>,
    /// The source that is being loaded. It is not `file` inside an included file.
    pub loading: usize,
    pub file: usize,
    pub line: u32,
    pub module: Name,
    /// Why the current sentence may or may not take effect.
    pub doubt: Option<Obstacle>,
    /// For each predicate with clauses: the source that loaded them, and whether they are `=>` rules.
    pub origins: HashMap<usize, (usize, bool)>,
    pub hooks: Vec<Clause>,
    pub updates: Vec<Update>,
    /// The goals that may run once their file is loaded, with their modules, files and lines.
    later: Vec<(Term, Name, usize, u32)>,
    /// Whether a library without a model is imported, and its predicates that run no goals.
    pub has_foreign_code: bool,
    pub plain_imports: HashSet<Key>,
    /// Whether a library may be loaded by now that is not among [`Loaded::libraries`].
    pub has_library: bool,
    /// Each import of a name that its module had not defined: where to, where from, and whether
    /// the module had not imported it either.
    pub early_imports: Vec<(Key, Key, bool)>,
    /// The file that each `folder/name` has meant.
    pub paths: HashMap<String, Option<PathBuf>>,
    /// How many operators, flags, hooks, goals and cyclic imports there have been.
    pub effects: usize,
    /// Whether grammar rules must name the module of `=` and `phrase`.
    pub qualify: bool,
    pub has_grammar: bool,
    pub has_dicts: bool,
}

#[derive(Default)]
pub(super) struct File {
    /// Its path as it was named, and without links.
    pub path: Option<PathBuf>,
    pub real: Option<PathBuf>,
    /// The module that it was loaded into, and whether it declares that module.
    pub module: Option<Name>,
    pub is_module: bool,
    pub is_open: bool,
    /// [`Loader::effects`] when its loading began.
    pub effects: usize,
}

/// An `:- if` or a test unit that is open. A unit's clauses go to a module of their own.
struct Conditional {
    /// Whether no further branch can be taken.
    settled: bool,
    skipping: bool,
    /// The name of the test unit.
    unit: Option<Term>,
    has_else: bool,
    outer_doubt: Option<Obstacle>,
}

pub(super) fn load(module: &str, main: &Source, path: Option<&Path>) -> Result<Loaded, ReadError> {
    let pass = |qualify| {
        let real = path.and_then(|path| path.canonicalize().ok());
        let mut loader = Loader {
            program: Loaded { sources: vec![main.clone()], ..Loaded::default() },
            files: vec![File { path: path.map(Path::to_path_buf), real, ..File::default() }],
            operators: Operators::standard().clone(),
            module: module.into(),
            qualify,
            ..Loader::default()
        };
        loader.program.main_module = loader.consult(0)?;
        if loader.files[0].is_module {
            loader.import_module(&loader.program.main_module.clone(), None, "consult");
            loader.run_waiting(0);
        }
        Ok(loader)
    };
    on_large_stack(|| {
        let first = pass(false)?;
        let redefines = |p: &Predicate| matches!((&*p.name, p.arity), ("=", 2) | ("phrase", 3));
        let again = first.has_grammar && first.program.predicates().any(redefines);
        Ok(if again { pass(true)? } else { first }.finish())
    })
}

impl Loader {
    /// Loads a source into the current module or the one that it declares, and returns that module.
    pub fn consult(&mut self, file: usize) -> Result<Name, ReadError> {
        let outer = (std::mem::replace(&mut self.loading, file), self.module.clone());
        let (first_goal, place) = (self.later.len(), (self.file, self.line));
        self.files[file].module = Some(self.module.clone());
        self.files[file].effects = self.effects;
        self.read(file)?;
        self.run_waiting(first_goal);
        (self.loading, (self.file, self.line)) = (outer.0, place);
        Ok(std::mem::replace(&mut self.module, outer.1))
    }

    /// Follows the goals of `later` from `first` on. They stay on the list, since
    /// `initialization(main, main)` waits for the very end.
    fn run_waiting(&mut self, first: usize) {
        for (goal, module, file, line) in Vec::from(&self.later[first..]) {
            (self.file, self.line) = (file, line);
            self.run(&module, &goal);
        }
    }

    pub fn run_later(&mut self, module: &Name, goal: &Term) {
        self.later.push((goal.clone(), module.clone(), self.file, self.line));
    }

    /// Counts `bytes` against the limit, each time that they are read.
    pub fn count(&mut self, bytes: usize) -> Result<(), ReadError> {
        self.bytes += bytes;
        if self.bytes > MAX_SOURCE_BYTES {
            Err(too_large(&self.program.sources[0].name))
        } else {
            Ok(())
        }
    }

    /// Reads the sentences of a source as if they stood here.
    pub fn read(&mut self, file: usize) -> Result<(), ReadError> {
        let Source { name, text } = self.program.sources[file].clone();
        self.count(text.len())?;
        let outer = (std::mem::replace(&mut self.file, file), self.line, self.doubt.clone());
        self.files[file].is_open = true;
        let (mut reader, mut conditionals) = (Reader::new(&name, &text), Vec::new());
        let mut is_first = file == self.loading;
        loop {
            let double_quotes = self.double_quotes.get(&self.module).copied().unwrap_or_default();
            let cx = Context { operators: &self.operators, module: &self.module, double_quotes };
            let Some(sentence) = reader.sentence(&cx)? else { break };
            if &*self.module != LIBRARY {
                reader.forbid(LIBRARY)?;
            }
            (self.line, self.has_dicts) = (sentence.line, reader.has_read(DICT));
            let directive = match sentence.term.parts() {
                Some((":-", [goal])) if self.conditional(goal, &mut conditionals) => continue,
                Some(("end_of_file", [])) => break,
                _ if conditionals.last().is_some_and(|innermost| innermost.skipping) => continue,
                Some((":-" | "?-", [goal])) => Some(goal),
                _ => None,
            };
            let is_declaration = matches!(sentence.term.parts(), Some((":-", _)));
            self.expand(&sentence.term);
            self.note_updates(&self.module.clone(), &sentence.term);
            match directive.map(|goal| (goal, goal.parts())) {
                Some((_, Some(("module", [Term::Atom(module), exports]))))
                    if is_first && conditionals.is_empty() && exports.elements().is_some() =>
                {
                    self.start_module(module, exports)
                }
                Some((_, Some(("include", [file])))) if is_declaration => {
                    self.load_files("include", file, None)?
                }
                Some((goal, parts)) => {
                    self.directive(goal)?;
                    if matches!(parts, Some(("encoding", _))) {
                        continue;
                    }
                }
                None => self.add_clause(sentence),
            }
            is_first = false;
        }
        if !conditionals.is_empty() {
            self.hide_all("an `:- if` has no `:- endif`");
        }
        self.files[file].is_open = false;
        (self.file, self.line, self.doubt) = outer;
        Ok(())
    }

    /// Follows `goal` if it is a directive of conditional compilation.
    fn conditional(&mut self, goal: &Term, open: &mut Vec<Conditional>) -> bool {
        let is_test_unit = matches!(goal.parts(), Some(("begin_tests" | "end_tests", _)));
        let unit = goal.args().first().filter(|_| is_test_unit).cloned();
        if is_test_unit {
            self.note_directive(goal);
        }
        let condition = match goal.parts() {
            Some(("if", [condition]) | ("begin_tests", [condition] | [condition, _])) => {
                let skipping = open.last().is_some_and(|outer| outer.skipping);
                let (outer_doubt, unit) = (self.doubt.clone(), unit.clone());
                let (settled, has_else) = (skipping, false);
                open.push(Conditional { settled, skipping, unit, has_else, outer_doubt });
                Some(condition.clone())
            }
            Some(("elif", [condition])) => Some(condition.clone()),
            Some(("else", [])) => Some(Term::Atom("true".into())),
            Some(("endif", []) | ("end_tests", [_])) => None,
            _ => return false,
        };
        match (open.last_mut().filter(|open| open.unit == unit), condition) {
            (None, _) => self.hide_all("a directive belongs to no `:- if`"),
            (Some(_), None) => self.doubt = open.pop().and_then(|closed| closed.outer_doubt),
            (Some(innermost), _) if innermost.has_else => {
                self.hide_all("a branch follows `:- else`")
            }
            (Some(innermost), _) if innermost.settled => innermost.skipping = true,
            _ if is_test_unit => self.doubt = Some(self.obstacle("it belongs to a test unit")),
            (Some(innermost), Some(condition)) => {
                self.expand(&Term::new(":-", vec![condition.clone()]));
                let outcome = decide(&condition);
                innermost.settled = outcome == Some(true);
                innermost.skipping = outcome == Some(false);
                if outcome.is_none() {
                    self.doubt = Some(self.obstacle("it depends on conditional compilation"));
                    self.run(&self.module.clone(), &condition);
                }
            }
        }
        if let (Some(("else", [])), Some(innermost)) = (goal.parts(), open.last_mut()) {
            innermost.has_else = true;
        }
        true
    }

    fn finish(mut self) -> Loaded {
        for (index, predicate) in self.program.predicates.iter_mut().enumerate() {
            if self.origins.get(&index).is_some_and(|(_, is_matching)| *is_matching) {
                predicate.clauses.extend(predicate.clauses.last().map(no_matching_rule));
            }
        }
        if &*self.module != LIBRARY {
            self.settle_imports();
            self.settle_updates();
        }
        let mut own = Vec::new();
        for index in 0..self.program.predicates.len() {
            let predicate = &self.program.predicates[index];
            let (key, dynamic) = (predicate.key(), predicate.dynamic);
            let is_expanded = self.has_foreign_code && is_among(&key.1, MACROS);
            let is_shared =
                &*key.0 == USER && provided::find(&key.1, key.2).is_some_and(|it| it.home == USER);
            if !predicate.meta.is_empty() && predicate.clauses.iter().any(|c| c.module != key.0) {
                self.hide(&key, "it is a meta-predicate with a clause from another module");
            }
            match self.origins.get(&index).copied() {
                _ if is_shared => {
                    self.hide(&key, "Prolog declares it dynamic, and may have clauses of its own")
                }
                _ if is_expanded => self.hide(&key, "library(apply_macros) may replace its calls"),
                None if !dynamic => self.hide(&key, "it is declared, but has no clauses"),
                Some((_, true)) if dynamic => self.hide(&key, "it is dynamic and has => rules"),
                Some((0, _)) if key.0 == self.program.main_module => own.push((key.1, key.2)),
                _ => {}
            }
        }
        let mut program = self.program;
        let declared = program.modules.get(&program.main_module).and_then(|m| m.exports.as_ref());
        program.exports = declared.map_or(own, |list| list.iter().filter_map(exported).collect());
        program.queries = program.sources[0].queries();
        program
    }

    pub fn slot(&mut self, (module, name, arity): &Key) -> &mut Slot {
        let module = self.program.modules.entry(module.clone()).or_default();
        let slots = module.slots.entry(name.clone()).or_default();
        let position = slots.iter().position(|(n, _)| n == arity).unwrap_or_else(|| {
            slots.push((*arity, Slot::default()));
            slots.len() - 1
        });
        &mut slots[position].1
    }

    /// A module's own predicate, which is created if it is new.
    pub fn predicate(&mut self, key: &Key) -> &mut Predicate {
        let next = self.program.predicates.len();
        let index = *self.slot(key).own.get_or_insert(next);
        if index == next {
            let (module, name, arity) = key.clone();
            let (clauses, dynamic, meta) = Default::default();
            self.program.predicates.push(Predicate { module, name, arity, clauses, dynamic, meta });
        }
        &mut self.program.predicates[index]
    }

    pub fn obstacle(&self, reason: &str) -> Obstacle {
        Obstacle { reason: reason.to_owned().into(), file: self.file, line: self.line }
    }

    /// Makes one name opaque.
    pub fn hide(&mut self, key: &Key, reason: &str) {
        let obstacle = self.obstacle(reason);
        self.slot(key).obstacle.get_or_insert(obstacle);
    }

    pub fn hide_if_in_doubt(&mut self, key: &Key) {
        if let Some(doubt) = self.doubt.clone() {
            self.slot(key).obstacle.get_or_insert(doubt);
        }
    }

    /// Makes opaque a predicate that may call what its clauses do not show.
    pub fn hide_code(&mut self, key: &Key, reason: &str) {
        self.slot(key).has_unseen_code = true;
        self.hide(key, reason);
    }

    /// Makes every name opaque.
    pub fn hide_all(&mut self, reason: &str) {
        let obstacle = self.obstacle(reason);
        self.program.hides_all.get_or_insert(obstacle);
    }

    /// Makes every name opaque that would be a library's.
    pub fn hide_library(&mut self, reason: &str) {
        let obstacle = self.obstacle(reason);
        self.program.hides_library.get_or_insert(obstacle);
    }

    /// Makes every name opaque that would be undefined.
    pub fn hide_undefined(&mut self, reason: &str) {
        let obstacle = self.obstacle(reason);
        self.program.hides_undefined.get_or_insert(obstacle);
    }

    pub fn warn(&mut self, message: &str) {
        let name = &self.program.sources[self.file].name;
        self.program.warnings.push(format!("{name}:{}: {message}", self.line));
    }

    fn start_module(&mut self, module: &Name, exports: &Term) {
        if self.program.declares(module)
            || self.program.modules.contains_key(module)
            || self.has_library && is_library_module(module)
            || !self.program.libraries.is_empty() && MODELLED.contains(&&**module)
        {
            return self.hide_all("a module is declared when its name may be in use");
        }
        // Autoloading takes predicates from any module that has a library's name.
        self.check_module(module);
        self.module = module.clone();
        self.files[self.file].module = Some(module.clone());
        self.files[self.file].is_module = true;
        self.program.modules.entry(module.clone()).or_default().exports = Some(Vec::new());
        self.export(exports);
    }
}

/// The outcome of a condition that is the same in every SWI-Prolog.
fn decide(condition: &Term) -> Option<bool> {
    match condition.parts()? {
        ("true", []) => Some(true),
        ("fail" | "false", []) => Some(false),
        ("\\+", [negated]) => decide(negated).map(|outcome| !outcome),
        ("current_prolog_flag", [Term::Atom(flag), Term::Atom(value)]) => match &**flag {
            "dialect" => Some(&**value == "swi"),
            "bounded" => Some(&**value == "false"),
            _ => None,
        },
        _ => None,
    }
}
