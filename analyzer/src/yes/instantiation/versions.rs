//! Finds the versions that a query reaches, by steering the checker's own walk to a fixpoint.

use super::flags::{Closures, Vocabulary};
use super::shapes::generalise;
use crate::deadline::Deadline;
use crate::yes::search::settings::{Effort, Precision, Settings};
use crate::yes::survey::{Features, Survey, is_lambda, is_library};
use crate::yes::transitions::path::Path;
use std::cell::OnceCell;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;
use termicert_certs::proof::{Choice, Flag, Flagged, Integers};
use termicert_checker::Pattern;
use termicert_kernel::yes::{
    Context, Doubt, Guide, Interface, Route, Site, State, Step, Walk, query_state,
};
use termicert_kernel::{Call, Error, Family, Goal, Hole, LIBRARY, Limit, Predicate, Term};

/// The most paths that one walk follows side by side.
const MAX_PATHS: usize = 12;
/// The most calls that one walk unfolds.
const MAX_UNFOLDS: usize = 200;
/// The most failures that one walk examines.
const MAX_DOUBTS: usize = 48;
/// The most clauses of a predicate that is unfolded.
const MAX_CLAUSES: usize = 10;
/// The largest body of a library predicate that is always unfolded.
const MAX_INLINE: u64 = 12;
/// The most states that one failed guard may leave.
const MAX_FAILURES: usize = 6;
/// Past this many versions of a predicate, new ones keep less of their arguments.
const MAX_SHAPES: usize = 12;
/// The most times that the flags at the answers of a version may change.
const MAX_ROUNDS: usize = 100;

type Result<T> = std::result::Result<T, Error>;

/// A version, with what its last walk found.
pub struct Version<'p> {
    pub interface: Rc<Interface>,
    pub predicate: Option<&'p Predicate>,
    pub script: Vec<Choice>,
    pub steps: Vec<Step<'p>>,
    pub answers: Vec<State<'p>>,
    /// The steps and the answers as rows, once they are needed.
    pub step_paths: Vec<OnceCell<Path>>,
    pub answer_paths: OnceCell<Option<Vec<Path>>>,
    /// Whether a goal may read its answers. If not, it promises nothing, and is walked only once.
    awaited: bool,
    closures: Closures,
    callers: BTreeSet<u32>,
    rounds: usize,
    /// Whether the constructs in its clauses are versions, because unfolding made too many paths.
    modular: bool,
}

/// The shape of a version, whether it is for first answers, the flags of its calls, and `awaited`.
type Key = (Call, bool, Vec<Flagged>, bool);

/// The versions of one context and precision. They are settled, so a later query only adds to them.
#[derive(Default)]
pub struct Versions<'p> {
    pub list: Vec<Version<'p>>,
    numbers: HashMap<Key, u32>,
    refused: Refused,
    /// What decides the flags.
    features: Features,
}

/// The versions that reach something without a rule, or else other numbers than the settings allow.
type Refused = HashMap<Key, Option<Error>>;

/// Where a query enters the versions.
pub struct Root {
    pub version: u32,
    /// The bounds that the query puts on its integers, if any, with the measures of the parameters.
    pub bounds: Option<Path>,
}

/// The choices of one walk that is under way.
#[derive(Default)]
struct Frame {
    version: u32,
    script: Vec<Choice>,
    /// Where the script stood at each open doubt.
    doubts: Vec<(usize, Doubt)>,
    doubted: usize,
    unfolds: usize,
    crowded: bool,
}

struct Search<'a, 'p> {
    context: &'p Context<'p>,
    survey: &'a Survey<'p>,
    precision: Precision,
    /// Whether versions keep the frames of their predicates.
    framed: bool,
    vocabulary: Vocabulary,
    deadline: &'a Deadline,
    versions: &'a mut Vec<Version<'p>>,
    numbers: &'a mut HashMap<Key, u32>,
    refused: &'a mut Refused,
    shapes: HashMap<*const Predicate, usize>,
    frames: Vec<Frame>,
    stale: BTreeSet<u32>,
}

impl<'p> Versions<'p> {
    pub fn new(features: Features) -> Self {
        Versions { features, ..Versions::default() }
    }

    /// Adds the versions that a query reaches. Some are needed only on the way to the fixpoint.
    /// After an error, the context says whether other numbers were the cause.
    pub fn discover(
        &mut self,
        context: &'p Context<'p>,
        survey: &Survey<'p>,
        pattern: &Pattern,
        settings: &Settings,
        deadline: &Deadline,
    ) -> Result<Root> {
        let precision = settings.precision;
        let vocabulary = Vocabulary::new(context, &self.features, precision >= Precision::Shaped);
        let (settled, versions, numbers) = (self.list.len(), &mut self.list, &mut self.numbers);
        let (shapes, frames, stale) = Default::default();
        context.other_numbers.set(false);
        let search = Search {
            context,
            survey,
            precision,
            framed: settings.effort != Effort::Paper,
            vocabulary,
            deadline,
            versions,
            numbers,
            refused: &mut self.refused,
            shapes,
            frames,
            stale,
        };
        search.start(pattern, settings).inspect_err(|_| {
            for version in self.list.drain(settled..) {
                let Interface { shape, first, calls, .. } = (*version.interface).clone();
                self.numbers.remove(&(shape, first, calls, version.awaited));
            }
        })
    }

    /// The versions that the script of `root` leads to, short of those that are `known`.
    pub fn live(&self, root: u32, known: &dyn Fn(u32) -> bool) -> BTreeSet<u32> {
        let (mut found, mut pending) = (BTreeSet::from([root]), vec![root]);
        while let Some(number) = pending.pop() {
            for choice in &self.list[number as usize].script {
                if let Choice::Version(callee) = *choice
                    && !known(callee)
                    && found.insert(callee)
                {
                    pending.push(callee);
                }
            }
        }
        found
    }
}

fn is_small(predicate: &Predicate) -> bool {
    predicate.clauses.iter().all(|clause| clause.body.size() <= MAX_INLINE)
}

impl<'p> Search<'_, 'p> {
    fn start(mut self, pattern: &Pattern, settings: &Settings) -> Result<Root> {
        // Queries that share versions may assume integers of different holes.
        let (query, reading) = (pattern.query(), self.context.reading);
        reading.refuel();
        let context = Context::new(reading, &settings.blank())?;
        let (call, mut state) = query_state(query, &context)?;
        let promised = |v| state.goal_flag(&Term::Var(v)).is_some();
        let predicate = match reading.classify_with(&call, &promised)? {
            Goal::Predicate(predicate, _) => Some(predicate),
            _ => None,
        };
        let (version, parameters) = self.version_of(&call, predicate, &state, false, usize::MAX)?;
        while let Some(&number) = self.stale.last() {
            self.settle(number)?;
        }
        if !query.holes.iter().any(|hole| matches!(hole, Hole::Integer(Some(_)))) {
            return Ok(Root { version, bounds: None });
        }
        let mut ends = Vec::new();
        for parameter in &parameters {
            ends.extend(state.measure(parameter)?);
        }
        Ok(Root { version, bounds: Some(Path::new(&state.facts, &ends)) })
    }

    fn has_other_numbers(&self) -> bool {
        self.context.integers == Integers::Everywhere && self.context.other_numbers.get()
    }

    /// Stops as soon as the settings are known to be wrong.
    fn check_numbers(&self) -> Result<()> {
        match self.has_other_numbers() {
            true => Err(Error::Invalid(Family::Versions, "there are other numbers".into())),
            false => Ok(()),
        }
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a walk is under way")
    }

    fn spend(&self, units: usize) -> Result<()> {
        self.deadline.spend(units as u64).map_err(|_| Error::Limit(Limit::Work))
    }

    /// The version for a call, with at `most` so many levels of its arguments, and its parameters.
    fn version_of(
        &mut self,
        call: &Call,
        predicate: Option<&'p Predicate>,
        state: &State,
        first: bool,
        most: usize,
    ) -> Result<(u32, Vec<Term>)> {
        let count = predicate.and_then(|p| self.shapes.get(&std::ptr::from_ref(p))).copied();
        // A large table is walked once, for all of its calls.
        let table = predicate.is_some_and(|p| self.survey.is_table(p));
        let mut depth = if table { 0 } else { most };
        let awaited = predicate.is_none_or(|p| self.survey.is_awaited(p));
        let is_fresh = |arg: &Term| state.holds(&Flag::Fresh, arg);
        let whole_lists = self.context.wants_given();
        let open = |arg: &Term| self.framed && !table && !state.holds(&Flag::Ground, arg);
        let (key, parameters) = loop {
            let (shape, parameters) =
                generalise(call, predicate, self.survey, depth, &open, whole_lists, &is_fresh);
            let flags =
                if table { Vec::new() } else { self.vocabulary.of_call(state, &parameters) };
            // A version with answers serves also where they are not read.
            let mut key = (shape, first && !table, flags, true);
            let mut known = self.numbers.get(&key);
            if known.is_none() && !awaited {
                key.3 = false;
                known = self.numbers.get(&key);
            }
            if let Some(number) = known {
                return Ok((*number, parameters));
            }
            // Each further batch of versions keeps half as much, down to nothing.
            if depth <= most >> (count.unwrap_or(0) / MAX_SHAPES).min(8) {
                break (key, parameters);
            }
            depth /= 2;
        };
        self.check_numbers()?;
        match self.refused.get(&key) {
            Some(Some(error)) => return Err(error.clone()),
            Some(None) => self.context.other_numbers.set(true),
            None => {}
        }
        self.check_numbers()?;
        let number = self.add(key.clone(), predicate, parameters.len());
        if let Err(error) = self.settle(number) {
            if self.has_other_numbers() {
                self.refused.insert(key, None);
            } else if matches!(error, Error::Unsupported(..)) {
                self.refused.insert(key, Some(error.clone()));
            }
            return Err(error);
        }
        Ok((number, parameters))
    }

    fn add(&mut self, key: Key, predicate: Option<&'p Predicate>, parameters: usize) -> u32 {
        let (shape, first, calls, awaited) = key.clone();
        let number = self.versions.len() as u32;
        self.numbers.insert(key, number);
        if let Some(predicate) = predicate {
            *self.shapes.entry(predicate).or_default() += 1;
        }
        let answers = (!awaited).then(Vec::new);
        let interface = Rc::new(Interface { shape, parameters, first, calls, answers });
        let (script, steps, answers, closures, callers, rounds, modular) = Default::default();
        let (step_paths, answer_paths) = Default::default();
        self.versions.push(Version {
            interface,
            predicate,
            script,
            steps,
            answers,
            step_paths,
            answer_paths,
            awaited,
            closures,
            callers,
            rounds,
            modular,
        });
        number
    }

    /// Walks a version until its own answers no longer change what it finds.
    fn settle(&mut self, number: u32) -> Result<()> {
        loop {
            self.stale.remove(&number);
            self.walk(number)?;
            if !self.stale.contains(&number) {
                return Ok(());
            }
        }
    }

    fn walk(&mut self, number: u32) -> Result<()> {
        let (context, interface) = (self.context, self.versions[number as usize].interface.clone());
        context.reading.refuel();
        self.frames.push(Frame { version: number, ..Frame::default() });
        let mut walk = Walk::new(context, self);
        let answers = walk.answers(&interface)?;
        let steps = walk.steps;
        let frame = self.frames.pop().expect("the frame of this walk");
        self.spend(200 + 300 * answers.len())?;
        self.check_numbers()?;
        let version = &mut self.versions[number as usize];
        if frame.crowded && !version.modular {
            version.modular = true;
            self.stale.insert(number);
            return Ok(());
        }
        context.reading.refuel();
        let implications = match version.awaited {
            true => version.closures.update(&self.vocabulary, &interface, &answers)?,
            false => interface.answers.clone(),
        };
        version.step_paths.resize_with(steps.len(), OnceCell::new);
        (version.script, version.steps, version.answers) = (frame.script, steps, answers);
        if implications != interface.answers {
            version.rounds += 1;
            if version.rounds > MAX_ROUNDS {
                return Err(Error::Limit(Limit::Work));
            }
            version.interface =
                Rc::new(Interface { answers: implications, ..(*interface).clone() });
            self.stale.append(&mut version.callers);
        }
        Ok(())
    }

    fn should_unfold(&mut self, site: &Site<'_, 'p>) -> Result<bool> {
        // A version would forget the body of a lambda while its model copies it.
        let is_helper = |it: &Predicate| it.name.ends_with('_') && !self.survey.is_recursive(it);
        let owner = site.ancestors.iter().flatten().rfind(|it| !(is_library(it) && is_helper(it)));
        if *site.call.module == *LIBRARY
            && site.predicate.is_none_or(is_helper)
            && owner.is_some_and(|it| is_lambda(it))
        {
            return Ok(true);
        }
        let Frame { version, unfolds, .. } = *self.frame();
        let version = &self.versions[version as usize];
        let Some(predicate) = site.predicate else {
            let outermost = version.predicate.is_some() && site.ancestors.len() == 1;
            let unfold = !(version.modular && outermost);
            self.frame().crowded |= unfold && site.paths > MAX_PATHS;
            return Ok(unfold && site.paths <= MAX_PATHS);
        };
        let around =
            site.ancestors.iter().flatten().filter(|p| std::ptr::eq(**p, predicate)).count();
        let clauses = predicate.clauses.len();
        if unfolds >= MAX_UNFOLDS || clauses > MAX_CLAUSES || site.ancestors.len() > 24 {
            return Ok(false);
        }
        let passes_goals = (0..predicate.arity).any(|at| self.survey.is_called(predicate, at));
        let wanted = passes_goals
            || is_library(predicate) && is_small(predicate)
            || self.precision >= Precision::Unfolded;
        if !self.survey.is_recursive(predicate) {
            let fits = site.paths * clauses <= MAX_PATHS && !version.modular;
            return Ok(wanted && around < 3 && (clauses <= 1 || fits || self.matching(site)? <= 1));
        }
        if self.precision == Precision::Unrolled {
            let own = version.predicate.is_some_and(|own| std::ptr::eq(own, predicate));
            return Ok(own && around < 2 && site.paths * clauses <= MAX_PATHS && !version.modular);
        }
        // Stopping after a bounded number of turns is sound, since the rest is a version.
        Ok(self.precision == Precision::Deep && around < 8 && self.matching(site)? <= 1)
    }

    /// How many clauses a call can enter; more than one if it has no structure to use up.
    fn matching(&self, site: &Site<'_, 'p>) -> Result<usize> {
        let Some(predicate) = site.predicate else { return Ok(2) };
        let mut count = 0;
        for clause in &predicate.clauses {
            let mut state = site.state.fork()?;
            let first = state.fresh_variables(clause.variables.len());
            let head = clause.head.substitute(&mut |v| Term::Var(first + v));
            count += usize::from(state.unify(&site.call.term, &head)?);
        }
        self.spend(100 * predicate.clauses.len())?;
        let bare =
            site.call.term.size() == 1 + predicate.arity as u64 && count == predicate.clauses.len();
        Ok(if bare && self.survey.is_recursive(predicate) { 2 } else { count })
    }

    fn record(&mut self, unfold: bool) -> Result<bool> {
        self.spend(400)?;
        let frame = self.frame();
        frame.unfolds += usize::from(unfold);
        frame.script.push(if unfold { Choice::Unfold } else { Choice::Skip });
        Ok(unfold)
    }
}

impl<'p> Guide<'p> for Search<'_, 'p> {
    fn route(&mut self, site: &Site<'_, 'p>, first: bool) -> Result<Route> {
        if self.should_unfold(site)? {
            self.record(true)?;
            return Ok(Route::Unfold);
        }
        self.spend(300)?;
        let (first, depth) = (first && self.precision >= Precision::Shaped, self.precision.depth());
        let (number, _) = self.version_of(site.call, site.predicate, site.state, first, depth)?;
        let caller = self.frame().version;
        self.frame().script.push(Choice::Version(number));
        let callee = &mut self.versions[number as usize];
        callee.callers.insert(caller);
        Ok(Route::Version(number, callee.interface.clone()))
    }

    fn inspect(&mut self, site: &Site<'_, 'p>) -> Result<bool> {
        let affordable = self.frame().unfolds < MAX_UNFOLDS;
        let simple = match site.predicate {
            None => true,
            Some(predicate) if predicate.clauses.len() > MAX_CLAUSES => false,
            Some(predicate) => {
                let around = site
                    .ancestors
                    .iter()
                    .flatten()
                    .filter(|p| std::ptr::eq(**p, predicate))
                    .count();
                match (self.survey.is_recursive(predicate), self.precision) {
                    (false, Precision::Plain) => {
                        around < 3 && (!is_library(predicate) || is_small(predicate))
                    }
                    (false, _) => around < 3,
                    (true, Precision::Deep) => {
                        around < 2 || around < 8 && self.matching(site)? <= 1
                    }
                    (true, Precision::Shaped) => around < 1,
                    (true, _) => false,
                }
            }
        };
        self.record(affordable && simple)
    }

    fn doubt(&mut self, why: Doubt) -> Result<bool> {
        let wanted = match why {
            Doubt::Guard => true,
            Doubt::Answer => self.precision >= Precision::Shaped,
            Doubt::Retry => self.precision == Precision::Deep && self.frame().doubts.is_empty(),
        };
        let frame = self.frame();
        let examine = wanted && frame.unfolds < MAX_UNFOLDS && frame.doubted < MAX_DOUBTS;
        frame.doubted += usize::from(examine);
        if examine {
            frame.doubts.push((frame.script.len(), why));
        }
        self.record(examine)
    }

    /// A failure without a reason leaves all that was possible before, only in more pieces.
    fn keep(&mut self, before: &State<'p>, failed: &[State<'p>]) -> bool {
        let (start, why) = self.frame().doubts.pop().expect("a doubt is open");
        let blind = failed.iter().any(|state| state.blind_failures > before.blind_failures);
        let partial = self.precision >= Precision::Shaped && failed.len() == 1;
        let useful = match why {
            Doubt::Retry => failed.is_empty(),
            _ => failed.len() <= MAX_FAILURES && (!blind || partial),
        };
        if !useful {
            let frame = self.frame();
            frame.script.truncate(start);
            frame.script.push(Choice::Skip);
        }
        useful
    }
}
