//! Quick questions for inference, which asks many and certifies few: is there a proof by this method?

use super::assumptions::without_occurs_check;
use super::attempt::{Memory, Miss, Problem};
use super::portfolio::Search;
use super::settings::{Effort, Precision, Settings, Terms};
use crate::certify::{Certified, certify};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use crate::prove::Options;
use crate::yes::measures::norms;
use crate::yes::measures::special::{self, Argument};
use crate::yes::ranking::component::Findings;
use crate::yes::survey::{Features, Survey};
use std::cell::OnceCell;
use termicert_certs::proof::{Integers, Measure, Proof, Termination};
use termicert_checker::{Pattern, Program};
use termicert_kernel::Reading;
use termicert_kernel::yes::Context;

/// The most kinds of walk whose versions are kept. Any further kind is not tried.
const MAX_CONTEXTS: usize = 256;

/// The most versions that are kept: for each predicate, and in any case.
const MAX_VERSIONS: (usize, usize) = (8, 6_000);

/// A place for the context of each kind of walk.
pub struct Contexts<'p>(Vec<OnceCell<Context<'p>>>);

impl Default for Contexts<'_> {
    fn default() -> Self {
        Contexts(std::iter::repeat_with(OnceCell::new).take(MAX_CONTEXTS).collect())
    }
}

/// The settings of an attempt, but for what it assumes.
#[derive(Clone, PartialEq, Eq)]
pub struct Method {
    measures: Vec<Measure>,
    pub precision: Precision,
    pub effort: Effort,
    /// What decides the flags.
    features: Features,
    /// Whether the variables of the query stay unbound.
    still: bool,
}

impl Method {
    /// The norms that some clauses give a reason for, and the `values` of integers or not.
    pub fn usual(features: &Features, values: bool, effort: Effort) -> Method {
        let mut families = Vec::from_iter(values.then(norms::value));
        families.push(match features.inspects_terms {
            true => norms::size_and_arguments(),
            false => norms::term_size(),
        });
        families.extend(features.lists.then(norms::list_length));
        let measures = norms::combine(&families);
        Method {
            measures,
            precision: Precision::Plain,
            effort,
            features: features.for_flags(),
            still: false,
        }
    }

    /// The method of a callee, for a caller with these features.
    pub fn widened(&self, features: &Features) -> Method {
        let mut families = vec![self.measures.clone()];
        families.extend((features.arithmetic && !self.has_values()).then(norms::value));
        Method {
            measures: norms::combine(&families),
            features: features.for_flags(),
            ..self.clone()
        }
    }

    /// A method that is as precise and tries as hard as each of two, with the longer list of measures.
    pub fn join(self, other: Method) -> Method {
        let (precision, effort) =
            (self.precision.max(other.precision), self.effort.max(other.effort));
        let richer = if other.measures.len() > self.measures.len() { other } else { self };
        Method { precision, effort, ..richer }
    }

    /// The same, with the walk following the program more or less closely.
    pub fn with(&self, precision: Precision) -> Method {
        Method { precision, ..self.clone() }
    }

    pub fn trying(self, effort: Effort) -> Method {
        Method { effort, ..self }
    }

    pub fn costs_no_less_than(&self, other: &Method) -> bool {
        self.precision >= other.precision
            && self.effort >= other.effort
            && self.has_values() >= other.has_values()
    }

    pub fn has_values(&self) -> bool {
        self.measures.contains(&Measure::Value)
    }
}

/// What a probe may assume of the numbers in the query.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Numbers {
    Any,
    Integers,
}

/// How a pattern can be proved.
#[derive(Clone, PartialEq, Eq)]
pub struct Success {
    pub method: Method,
    terms: Terms,
    /// False if every query fails or raises an error.
    pub may_answer: bool,
}

impl Success {
    /// Whether the proof may assume something of the numbers in the query.
    pub fn assumes_integers(&self) -> bool {
        self.terms.integers != Integers::Unassumed
            && self.terms.evaluated.as_ref().is_none_or(|holes| !holes.is_empty())
    }

    fn settings(&self) -> Settings {
        let Method { measures, precision, effort, .. } = self.method.clone();
        Settings { measures, terms: self.terms.clone(), precision, effort }
    }
}

/// A proof that is not checked yet.
pub struct Guesses {
    pub pattern: Pattern,
    proof: Termination,
    settings: Settings,
}

impl Guesses {
    /// Has the checker accept it, without the occurs check if that can be done.
    pub fn certify(
        &self,
        program: &Program,
        closed_world: bool,
        deadline: &Deadline,
    ) -> Result<Certified, Obstacle> {
        let proof = Proof::Yes(self.proof.clone());
        let found = certify(program, &self.pattern, closed_world, proof, deadline)?;
        Ok(without_occurs_check(program, &self.settings, found, deadline))
    }
}

/// What two attempts must agree on to share their versions.
#[derive(PartialEq, Eq)]
struct Kind(Vec<Measure>, Integers, Precision, Features, bool);

/// A series of probes of one program. They share their versions, atoms and pairs.
pub struct Probes<'p> {
    reading: &'p Reading<'p>,
    survey: &'p Survey<'p>,
    options: &'p Options,
    contexts: &'p Contexts<'p>,
    memories: Vec<(Kind, Option<Memory<'p, 'p>>)>,
}

impl<'p> Probes<'p> {
    /// The survey must reach every predicate that will be probed.
    pub fn new(
        reading: &'p Reading<'p>,
        survey: &'p Survey<'p>,
        options: &'p Options,
        contexts: &'p Contexts<'p>,
    ) -> Self {
        Probes { reading, survey, options, contexts, memories: Vec::new() }
    }

    /// Whether a method proves a pattern.
    pub fn probe(
        &mut self,
        pattern: &Pattern,
        method: &Method,
        numbers: Numbers,
        deadline: &Deadline,
    ) -> Result<Success, Miss<'p>> {
        let terms = |integers| self.terms(pattern, method, integers);
        let (everywhere, query) = (terms(Integers::Everywhere), terms(Integers::Query));
        let unassumed = terms(Integers::Unassumed);
        let is_free = everywhere.evaluated.as_ref().is_some_and(Vec::is_empty);
        let may_assume = numbers == Numbers::Integers && !self.options.strict;
        if !method.has_values() || !may_assume && !is_free {
            return self.probe_with(pattern, method, unassumed, deadline);
        }
        match self.probe_with(pattern, method, everywhere, deadline) {
            Err(Miss::OtherNumbers) => self.probe_with(pattern, method, query, deadline),
            outcome => outcome,
        }
    }

    /// Whether some query may have an answer, whether or not all of them end.
    pub fn may_answer(&mut self, pattern: &Pattern, method: &Method, deadline: &Deadline) -> bool {
        let terms = self.terms(pattern, method, Integers::Unassumed);
        let success = Success { method: method.clone(), terms, may_answer: true };
        let problem = Problem { reading: self.reading, pattern, survey: self.survey };
        let answers = self.memory(&success).and_then(|memory| {
            let root = memory.discover(&problem, &success.settings(), deadline)?;
            Ok(memory.may_answer(&root))
        });
        answers.unwrap_or(true)
    }

    /// The way to the same proof that assumes integers of the fewest holes.
    pub fn lightest(&mut self, pattern: &Pattern, found: Success, deadline: &Deadline) -> Success {
        if !found.assumes_integers() {
            return found;
        }
        let method = &found.method;
        let unassumed = self.terms(pattern, method, Integers::Unassumed);
        if let Ok(better) = self.probe_with(pattern, method, unassumed, deadline) {
            return better;
        }
        let terms = self.terms(pattern, method, Integers::Query);
        let Some(holes) = terms.evaluated.clone().filter(|holes| !holes.is_empty()) else {
            return found;
        };
        let Ok(mut best) = self.probe_with(pattern, method, terms, deadline) else { return found };
        for hole in holes.iter().rev() {
            let mut fewer = best.terms.clone();
            let left = fewer.evaluated.get_or_insert_default();
            left.retain(|other| other != hole);
            if !left.is_empty() {
                best = self.probe_with(pattern, method, fewer, deadline).unwrap_or(best);
            }
        }
        best
    }

    /// The guesses for a pattern that holds.
    pub fn guesses(
        &mut self,
        pattern: &Pattern,
        success: &Success,
        deadline: &Deadline,
    ) -> Result<Guesses, Miss<'p>> {
        let problem = Problem { reading: self.reading, pattern, survey: self.survey };
        let (settings, dead_ends) = (success.settings(), &mut Default::default());
        let proof = self.memory(success)?.prove(&problem, &settings, &[], dead_ends, deadline)?;
        Ok(Guesses { pattern: pattern.clone(), proof, settings })
    }

    /// The methods beyond norms and values that the clauses below a pattern give a reason for.
    pub fn special(&self, pattern: &Pattern) -> Vec<Method> {
        let survey = Survey::new(self.survey.program, pattern);
        let usual = Method::usual(&survey, survey.arithmetic, Effort::Quick);
        let root = survey.predicates().get(..1).unwrap_or_default();
        let families = std::slice::from_ref(&usual.measures);
        let found = special::arguments(&survey, pattern.query(), root, families).into_iter();
        let method =
            |it: Argument| Method { measures: norms::combine(&it.families), ..usual.clone() };
        found.filter(|it| !it.still).map(method).collect()
    }

    /// All that `prove` would try. It gives the method that succeeds, and the proof.
    pub fn search(&self, pattern: &Pattern, deadline: &Deadline) -> Option<(Method, Guesses)> {
        let survey = Survey::new(self.survey.program, pattern);
        let search =
            Search::new(self.reading, &survey, pattern, self.options.closed_world, deadline);
        let (settings, proof) = search.strictly(self.options.strict).guesses()?;
        let Settings { measures, precision, effort, .. } = settings.clone();
        let method = Method {
            measures,
            precision,
            effort,
            features: survey.for_flags(),
            still: settings.terms.still,
        };
        Some((method, Guesses { pattern: pattern.clone(), proof, settings }))
    }

    /// Starts afresh if much is kept.
    pub fn trim(&mut self) {
        let memories = self.memories.iter().filter_map(|(_, memory)| memory.as_ref());
        let most = MAX_VERSIONS.0 * self.survey.predicates().len() + MAX_VERSIONS.1;
        if memories.map(Memory::size).sum::<usize>() > most {
            self.memories.iter_mut().for_each(|(_, memory)| *memory = None);
        }
    }

    fn terms(&self, pattern: &Pattern, method: &Method, integers: Integers) -> Terms {
        let (cycles, still, tables) = (self.options.strict, method.still, method.features.tables);
        Terms { cycles, still, tables, ..Terms::new(self.survey, pattern, integers) }
    }

    fn probe_with(
        &mut self,
        pattern: &Pattern,
        method: &Method,
        terms: Terms,
        deadline: &Deadline,
    ) -> Result<Success, Miss<'p>> {
        let problem = Problem { reading: self.reading, pattern, survey: self.survey };
        let success = Success { method: method.clone(), terms, may_answer: true };
        let (settings, memory) = (success.settings(), self.memory(&success)?);
        let root = memory.discover(&problem, &settings, deadline)?;
        memory.holds(&problem, &settings, &root, deadline)?;
        Ok(Success { may_answer: memory.may_answer(&root), ..success })
    }

    fn memory(&mut self, success: &Success) -> Result<&mut Memory<'p, 'p>, Miss<'p>> {
        let Method { measures, precision, features, still, .. } = success.method.clone();
        // An assumption of the query alone changes its own flags, and no walk.
        let integers = match success.terms.integers {
            Integers::Query => Integers::Unassumed,
            other => other,
        };
        let (kind, count) =
            (Kind(measures, integers, precision, features, still), self.memories.len());
        let at = self.memories.iter().position(|(known, _)| *known == kind).unwrap_or(count);
        let place = self.contexts.0.get(at).ok_or(Stop::Budget)?;
        let context = match place.get() {
            Some(context) => context,
            None => {
                let new = Context::new(self.reading, &success.settings().blank());
                let new = new.map_err(Miss::Unsupported)?;
                self.memories.push((kind, None));
                place.get_or_init(|| new)
            }
        };
        let new = || Memory::new(context, features, Findings::apart(&context.measures));
        Ok(self.memories[at].1.get_or_insert_with(new))
    }
}
