//! Reading files from top to bottom.

use super::blame::Culprit;
use super::clauses::{may_be_undetermined, no_matching_rule};
use super::conditions::Conditional;
use super::imports::exported;
use super::origin::Recipe;
use super::provided::{self, BUILT_IN, MODELLED, is_among, is_library_module};
use super::rewriting::MACROS;
use super::source::too_large;
use super::updates::Update;
use super::{Import, Key, LIBRARY, Loaded, Obstacle, Predicate, Slot, Source, USER, parentheses};
use crate::Edition;
use crate::stack::on_large_stack;
use crate::syntax::{Context, DICT, MAX_SOURCE_BYTES, Name, Operators, Quotes, ReadError};
use crate::syntax::{Operator, Reader, Sentence, Term};
use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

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
    pub hooks: Vec<super::hooks::Expander>,
    pub updates: Vec<Update>,
    later: Vec<Waiting>,
    /// What answers for the goals that are followed now, and the first obstacle that one has caused.
    pub culprit: Culprit,
    pub blame: Option<Obstacle>,
    /// The first directive that a hypothesis has excused.
    pub excuse: Option<Obstacle>,
    /// The predicates that are declared `det`.
    pub deterministic: HashSet<Key>,
    /// The tabled predicates that may have been called since the last clause.
    pub filled_tables: Vec<Key>,
    pub compiler: super::compiler::Flags,
    /// The sign that the program is written for another Prolog.
    pub dialect: Option<String>,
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
    pub has_dollar: bool,
    pub has_macros: bool,
    pub macros: super::macros::Macros,
    /// Whether `library(yall)` may be loaded, which compiles lambdas.
    pub compiles_lambdas: bool,
    /// The operators that are exported in some releases only, or under a condition.
    pub varying: Vec<Term>,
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
    /// [`Loader::all_effects`] when its loading began.
    pub effects: usize,
}

/// A goal that may run once its file is loaded.
#[derive(Clone)]
struct Waiting {
    goal: Term,
    module: Name,
    place: (usize, u32),
    culprit: Culprit,
}

/// Loads the files of a recipe into `module`.
pub(super) fn load(module: &str, recipe: &Recipe, edition: Edition) -> Result<Loaded, ReadError> {
    let pass = |qualify| {
        let mut loader = Loader::new(module, recipe, edition, qualify);
        let root = loader.consult(recipe.root)?;
        if loader.files[recipe.root].is_module {
            loader.import_module(&root, None, "consult");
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
    fn new(module: &str, recipe: &Recipe, edition: Edition, qualify: bool) -> Loader {
        let file = |path: &Option<PathBuf>| {
            let real = path.as_ref().and_then(|path| path.canonicalize().ok());
            File { path: path.clone(), real, ..File::default() }
        };
        let (sources, files) =
            recipe.files.iter().map(|(source, path)| (source.clone(), file(path))).unzip();
        let program = Loaded { edition, recipe: recipe.clone(), sources, ..Loaded::default() };
        let mut operators = Operators::standard().clone();
        if program.is_recent() {
            let arrow = Operator::new(1200, "xfx").expect("a valid declaration");
            operators.declare(&USER.into(), "==>", Operator { is_doubtful: true, ..arrow });
        }
        Loader { program, files, operators, module: module.into(), qualify, ..Loader::default() }
    }

    /// Loads a source into the current module or the one that it declares, and returns that module.
    pub fn consult(&mut self, file: usize) -> Result<Name, ReadError> {
        let outer = (std::mem::replace(&mut self.loading, file), self.module.clone());
        let (first_goal, place) = (self.later.len(), (self.file, self.line));
        self.files[file].module = Some(self.module.clone());
        self.files[file].effects = self.all_effects();
        self.read(file)?;
        self.run_waiting(first_goal);
        (self.loading, (self.file, self.line)) = (outer.0, place);
        Ok(std::mem::replace(&mut self.module, outer.1))
    }

    /// Follows the goals of `later` from `first` on. They stay on the list, since
    /// `initialization(main, main)` waits for the very end.
    fn run_waiting(&mut self, first: usize) {
        for Waiting { goal, module, place, culprit } in Vec::from(&self.later[first..]) {
            (self.file, self.line) = place;
            self.answering(culprit, |loader| loader.run(&module, &goal));
        }
    }

    pub fn run_later(&mut self, module: &Name, goal: &Term) {
        let (place, culprit) = ((self.file, self.line), self.culprit.clone());
        self.later.push(Waiting { goal: goal.clone(), module: module.clone(), place, culprit });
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
        let outer_culprit = self.culprit.clone();
        self.files[file].is_open = true;
        let (mut reader, mut conditionals) = (Reader::new(&name, &text), Vec::<Conditional>::new());
        let mut is_first = file == self.loading;
        let may_vary = self.program.is_recent() && !text.is_ascii();
        loop {
            let double_quotes = self.double_quotes.get(&self.module).copied().unwrap_or_default();
            let cx = Context { operators: &self.operators, module: &self.module, double_quotes };
            let start = reader.position();
            let sentence = match reader.sentence(&cx) {
                Err(_) if reader.skip_modes(start, &cx) => {
                    self.line = reader.position().1;
                    self.warn("SWI-Prolog skips this directive: it needs `:- mode(...)`");
                    continue;
                }
                sentence => sentence.map_err(|error| self.naming_dialect(error))?,
            };
            let Some(mut sentence) = sentence else { break };
            if may_vary && sentence.has_varying_token() {
                sentence.trouble =
                    Some("the releases of SWI-Prolog read its symbols differently".into());
            }
            if &*self.module != LIBRARY {
                reader.forbid(LIBRARY)?;
            }
            (self.line, self.has_dicts) = (sentence.line, reader.has_read(DICT));
            self.has_dollar = reader.has_read("$");
            // A hook would be given the term as it is written.
            if self.program.is_recent() && self.hooks.is_empty() {
                parentheses::drop_empty(&mut sentence);
            }
            self.note_syntax(&sentence);
            let directive = match sentence.term.parts() {
                Some((":-", [goal])) if self.conditional(goal, &mut conditionals) => continue,
                Some(("end_of_file", [])) => break,
                _ if conditionals.last().is_some_and(|innermost| innermost.skipping) => continue,
                Some((":-" | "?-", [goal])) => Some(goal),
                _ => None,
            };
            let is_declaration = matches!(sentence.term.parts(), Some((":-", _)));
            self.expand(&sentence.term);
            self.note_lookups(&sentence.term);
            self.guard_sentence(&sentence.term);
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
        if file == 0 {
            self.program.main_module = self.module.clone();
        }
        (self.file, self.line, self.doubt) = outer;
        self.culprit = outer_culprit;
        Ok(())
    }

    /// Makes a directive the culprit, and accounts for what reading a sentence may do.
    fn note_syntax(&mut self, sentence: &Sentence) {
        self.culprit = Culprit::Nobody;
        if let Some((":-" | "?-", [goal])) = sentence.term.parts() {
            self.culprit = Culprit::directive(goal);
            if let Some(trouble) = &sentence.trouble {
                self.blame(&format!("a directive is not understood: {trouble}"));
            }
        }
        for syntax in &sentence.quotations {
            self.answering(Culprit::directive(syntax), |loader| loader.run_quotation(syntax));
        }
    }

    fn finish(mut self) -> Loaded {
        for (index, predicate) in self.program.predicates.iter_mut().enumerate() {
            if self.origins.get(&index).is_some_and(|(_, is_matching)| *is_matching) {
                predicate.clauses.extend(predicate.clauses.last().map(no_matching_rule));
            }
            if self.deterministic.contains(&predicate.key()) {
                predicate.clauses.splice(..0, predicate.clauses.first().map(may_be_undetermined));
            }
        }
        if &*self.module != LIBRARY {
            self.settle_imports();
            self.settle_updates();
            self.settle_macros();
        }
        self.settle_blame();
        if let Some(root) = self.files[self.program.recipe.root]
            .path
            .as_ref()
            .filter(|_| self.program.recipe.root != 0)
        {
            let name = root.file_name().unwrap_or_default().display();
            self.assume(format!(
                "the program is what {name} loads: this file cannot be read alone"
            ));
        }
        let has_own_tabling = self.program.predicates().any(|it| &*it.name == "start_tabling");
        let (mut own, is_part) = (Vec::new(), self.program.recipe.root != 0);
        for index in 0..self.program.predicates.len() {
            let predicate = &self.program.predicates[index];
            let (key, dynamic) = (predicate.key(), predicate.dynamic);
            let is_tabled_otherwise = predicate.tabled
                && (dynamic || !predicate.meta.is_empty() || self.deterministic.contains(&key));
            let is_wrapped_otherwise = predicate.tabled && has_own_tabling;
            let is_expanded = self.has_foreign_code && is_among(&key.1, MACROS);
            let newer = || provided::newer(&key.1, key.2).filter(|_| self.program.is_recent());
            let home = provided::find(&key.1, key.2).or_else(newer).map(|found| found.home);
            let is_shared = &*key.0 == USER && home == Some(USER);
            let is_in_main = predicate.clauses.iter().any(|clause| clause.file == 0);
            if !predicate.meta.is_empty() && predicate.clauses.iter().any(|c| c.module != key.0) {
                self.hide(&key, "it is a meta-predicate with a clause from another module");
            }
            let is_kept = &*key.1 == "$" || self.slot(&key).import == Some(Import::System);
            match self.origins.get(&index).copied() {
                _ if is_kept && home == Some(BUILT_IN) && self.program.is_recent() => {
                    self.hide(&key, "Prolog keeps its own, which is imported or compiled in place")
                }
                _ if is_wrapped_otherwise => {
                    self.hide(&key, "it calls the program's start_tabling/3")
                }
                _ if is_shared => {
                    self.hide(&key, "Prolog declares it dynamic, and may have clauses of its own")
                }
                _ if is_expanded => self.hide(&key, "library(apply_macros) may replace its calls"),
                _ if dynamic && self.deterministic.contains(&key) => {
                    self.hide(&key, "it is dynamic and det")
                }
                _ if is_tabled_otherwise => {
                    self.hide(&key, "it is tabled, and dynamic, det or a meta-predicate")
                }
                None if !dynamic => self.hide(&key, "it is declared, but has no clauses"),
                Some((_, true)) if dynamic => self.hide(&key, "it is dynamic and has => rules"),
                _ if key.0 != self.program.main_module => {}
                Some((file, _)) if file == 0 || is_part && is_in_main => own.push((key.1, key.2)),
                _ => {}
            }
        }
        let mut program = self.program;
        let declared = program.modules.get(&program.main_module).and_then(|m| m.exports.as_ref());
        let declared = declared.filter(|_| self.files[0].is_module);
        program.recipe.files =
            program.sources.iter().cloned().zip(self.files.into_iter().map(|f| f.path)).collect();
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
            let (clauses, dynamic, tabled, meta) = Default::default();
            self.program.predicates.push(Predicate {
                module,
                name,
                arity,
                clauses,
                dynamic,
                tabled,
                meta,
            });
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
        let reason = "a module is declared when its name may be in use";
        let may_be_taken = self.program.modules.contains_key(module)
            || self.has_library && is_library_module(module, self.program.edition);
        if self.program.declares(module)
            || may_be_taken && !self.program.is_recent()
            || !self.program.libraries.is_empty() && MODELLED.contains(&&**module)
        {
            return self.hide_all(reason);
        }
        if may_be_taken {
            let culprit = Term::new("module", vec![Term::Atom(module.clone())]);
            self.answering(Culprit::directive(&culprit), |loader| loader.blame(reason));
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
