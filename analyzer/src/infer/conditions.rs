//! Conditional modes: the hypotheses under which a predicate ends, where some of what it runs
//! cannot be seen. No hypothesis is made about a predicate whose rules are known.

use super::ladders::general;
use super::session::{self, Draft, Job, Target};
use super::uses::{MAX_ADDED, PHRASE, Uses, called};
use super::{Conditional, Scope};
use crate::certify::Certified;
use crate::obstacle::Obstacle;
use crate::prove::Reason;
use crate::yes::{Survey, definition, for_goals, is_library};
use std::collections::{BTreeMap, BTreeSet, HashSet};
use termicert_certs::Indicator;
use termicert_certs::proof::Flag;
use termicert_checker::{Hypothesis, Program};
use termicert_kernel::{Call, Callee, Clause, Error, Image, Name, Reading, Term, Unsupported};

/// How often the hypotheses grow by what the search runs into.
const MAX_ROUNDS: usize = 4;

/// With more directives than this, a proof keeps them all.
const MAX_DIRECTIVES: usize = 8;

/// Built-ins that change terms, clauses or tables, or run goals later. No hypothesis is true of them.
const INTRUSIVE: &str = "setarg nb_setarg nb_linkarg b_set_dict nb_set_dict nb_link_dict freeze \
    when put_attr put_attrs abolish erase consult ensure_loaded load_files use_module make \
    compile_predicates compile_aux_clauses repeat prolog break shift reset apply untable \
    abolish_all_tables abolish_private_tables abolish_shared_tables abolish_module_tables \
    abolish_table_subgoals abolish_nonincremental_tables abolish_monotonic_tables";

/// What has come of one target.
pub struct Found {
    pub target: usize,
    pub conditional: Vec<Conditional>,
    /// What stands in the way under the hypotheses.
    pub remaining: Option<Reason>,
}

/// Code that cannot be seen.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Unseen {
    Predicate(Name, usize),
    /// An argument of a target, with `call` or `phrase` and how many arguments that adds.
    Argument(Target, usize, &'static str, usize),
    /// The module prefix of an argument that is not called.
    Prefix(Target, usize),
    /// What a guard of the library stands for.
    Guard(Name),
    /// How much the streams hold.
    Input,
}

/// What a hypothesis promises of it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Promise {
    /// Every call ends.
    Ends,
    /// If all but the last argument are ground, the call ends and makes that one ground.
    Computes,
}

impl Unseen {
    fn calls(&self, promise: Promise) -> Option<String> {
        let (name, arity) = match self {
            Unseen::Predicate(name, arity) => (&**name, *arity),
            Unseen::Argument(.., how, added) => (*how, *added),
            Unseen::Prefix(..) => return (promise == Promise::Ends).then(|| "unqualified".into()),
            Unseen::Guard(name) => (&**name, 0),
            Unseen::Input => return (promise == Promise::Ends).then(|| "finite(input)".into()),
        };
        let modes = |bound: usize| {
            let mode = |at| Term::Atom(if at < bound { "g" } else { "f" }.into());
            match Term::new(name, (0..arity).map(mode).collect()) {
                term @ Term::App(_) => term.to_string(),
                atom if name.starts_with(char::is_alphabetic) => atom.to_string(),
                atom => format!("({atom})"),
            }
        };
        Some(match promise {
            Promise::Ends => modes(0),
            Promise::Computes => format!("{} -> {}", modes(arity.checked_sub(1)?), modes(arity)),
        })
    }

    fn is_about_the_same(&self, other: &Unseen) -> bool {
        match (self, other) {
            (Unseen::Argument(a, i, ..), Unseen::Argument(b, j, ..)) => (a, i) == (b, j),
            _ => self == other,
        }
    }

    fn hypothesis(&self, promise: Promise) -> Option<Hypothesis> {
        let calls = self.calls(promise)?;
        let (Unseen::Argument((name, arity), at, ..) | Unseen::Prefix((name, arity), at)) = self
        else {
            return calls.parse().ok();
        };
        // `Real` is written as it is spelled.
        let word = |other| Term::Real(if other == *at { calls.as_str() } else { "_" }.into());
        Term::new(&**name, (0..*arity).map(word).collect()).to_string().parse().ok()
    }

    /// The hypothesis as a clause of a sentence that starts with "it ends if".
    fn in_words(&self, promise: Promise, is_only_goal: bool) -> String {
        let subject = match self {
            Unseen::Predicate(name, arity) => format!("{}/{arity}", Term::Atom(name.clone())),
            Unseen::Argument(..) if is_only_goal => "its goal argument".into(),
            Unseen::Argument(_, at, ..) => format!("the goal in arg{}", at + 1),
            Unseen::Prefix(..) | Unseen::Guard(_) | Unseen::Input => {
                return self.hypothesis(promise).map(|it| it.in_words()).unwrap_or_default();
            }
        };
        match promise {
            Promise::Ends => format!("{subject} does"),
            Promise::Computes => format!("{subject} ends with a ground result on ground inputs"),
        }
    }
}

/// Looks for conditional modes of the `blocked` targets, each with what it has run into, and of
/// those whose loop is `reading`.
pub fn search(
    job: Job,
    targets: &[Target],
    blocked: Vec<(usize, Unsupported)>,
    reading: Vec<usize>,
) -> Vec<Found> {
    let is_hidden = |(_, what): &(usize, Unsupported)| matches!(what, Unsupported::Opaque(..));
    let base =
        if blocked.iter().any(is_hidden) { uncovered(job.program) } else { job.program.clone() };
    let mut open = Vec::from_iter(blocked.iter().map(|(target, _)| *target).chain(reading));
    let mut search = Search::new(job, targets, base, &open);
    let guards = blocked.iter().filter_map(|(_, what)| name_of(what)).filter(is_guard);
    search.unseen.extend(guards.map(|(name, _)| Unseen::Guard(name)));
    if search.unseen.is_empty() && search.directives.is_empty() {
        return Vec::new();
    }
    let mut unranked = Vec::new();
    for _ in 0..MAX_ROUNDS {
        let known = search.unseen.clone();
        let mut again = Vec::new();
        for (target, obstacle) in search.round(&open, &[Promise::Ends]) {
            match obstacle {
                Obstacle::Unsupported(Error::Unsupported(what, _)) => {
                    again.extend(search.admit(target, &what).then_some(target));
                }
                Obstacle::Unranked { .. } => unranked.push(target),
                _ => {}
            }
        }
        if search.unseen == known {
            break;
        }
        open = again;
    }
    unranked.retain(|target| search.may_need_answers(*target));
    search.round(&unranked, &[Promise::Ends, Promise::Computes]);
    search.found.into_values().collect()
}

/// The program as if no directive hid anything.
fn uncovered(program: &Program) -> Program {
    let mut program = program.clone();
    for _ in 0..MAX_ROUNDS {
        let mut blamed = program.blamed_directives();
        blamed.retain(|directive| !program.hypotheses().contains(directive));
        match program.assuming(&blamed) {
            Ok(next) if !blamed.is_empty() => program = next,
            _ => break,
        }
    }
    program
}

struct Search<'a> {
    job: Job<'a>,
    targets: &'a [Target],
    /// The program under the `directives`.
    base: Program,
    directives: Vec<Hypothesis>,
    /// The program under some of them.
    variants: Vec<(Vec<Hypothesis>, Option<Program>)>,
    unseen: BTreeSet<Unseen>,
    /// The names and arities of which nothing may be assumed.
    barred: HashSet<(Name, usize)>,
    found: BTreeMap<usize, Found>,
}

impl<'a> Search<'a> {
    fn new(job: Job<'a>, targets: &'a [Target], base: Program, open: &[usize]) -> Self {
        let mut directives = base.hypotheses().to_vec();
        directives.retain(|directive| !job.program.hypotheses().contains(directive));
        let written = base.predicates().filter(|it| it.clauses.iter().any(is_rule));
        let barred = HashSet::from_iter(written.map(|it| (it.name.clone(), it.arity)));
        let (variants, unseen, found) = Default::default();
        let program = base.clone();
        let mut search = Search { job, targets, base, directives, variants, unseen, barred, found };
        let goals = open.iter().map(|target| general(&targets[*target].0, targets[*target].1));
        let survey = Survey::of_goals(&program, &Vec::from_iter(goals));
        search.find_arguments(&survey, open);
        search.unseen.extend(survey.reads.then_some(Unseen::Input));
        let missing = search.missing(&survey);
        search.barred.extend(missing.iter().filter(|it| it.2).map(|it| (it.0.clone(), it.1)));
        missing.into_iter().for_each(|(name, arity, _)| _ = search.admit_name(name, arity));
        search
    }

    fn find_arguments(&mut self, survey: &Survey, open: &[usize]) {
        let (program, uses) = (survey.program, Uses::new(survey));
        for target @ (name, arity) in open.iter().map(|target| &self.targets[*target]) {
            let Some(predicate) = definition(program, program.main_module(), name, *arity) else {
                continue;
            };
            for at in 0..*arity {
                let (ways, known) = (uses.of(survey, predicate, at)[0], self.unseen.len());
                let calls = (0..=MAX_ADDED).map(|added| (called(added), "call", added));
                let calls = calls.chain([(PHRASE, "phrase", 2)]).filter(|it| ways & it.0 != 0);
                self.unseen
                    .extend(calls.map(|it| Unseen::Argument(target.clone(), at, it.1, it.2)));
                if self.unseen.len() == known && uses.is_qualified(survey, predicate, at) {
                    self.unseen.insert(Unseen::Prefix(target.clone(), at));
                }
            }
        }
    }

    /// The name and arity of each goal without a meaning, and whether it is given a closure.
    fn missing(&self, survey: &Survey) -> Vec<(Name, usize, bool)> {
        let program = survey.program;
        let (reading, mut found) =
            (Reading::new(program, self.job.options.closed_world), Vec::new());
        let written = survey.predicates().iter().filter(|predicate| !is_library(predicate));
        for clause in written.flat_map(|predicate| &predicate.clauses) {
            for_goals(&clause.body, &mut |goal| {
                let call = Call { module: clause.module.clone(), term: goal.clone() };
                if let Err(Error::Unsupported(what, _)) = reading.classify(&call)
                    && let Some((name, arity)) = name_of(&what)
                {
                    let runs =
                        goal.args().iter().any(|arg| is_closure(program, &clause.module, arg));
                    found.push((name, arity, runs));
                }
            });
        }
        found
    }

    /// Whether a hypothesis may cover what a search has run into. If so, it is made.
    fn admit(&mut self, target: usize, what: &Unsupported) -> bool {
        let own = &self.targets[target];
        // The survey has only guessed how many arguments a closure gets.
        if let Unsupported::Unpromised(Some(Flag::Goal(_, at)), call) = what {
            let how = if matches!(call.parts(), Some(("phrase", _))) { "phrase" } else { "call" };
            self.unseen.remove(&Unseen::Prefix(own.clone(), *at as usize));
            self.unseen.insert(Unseen::Argument(own.clone(), *at as usize, how, call.args().len()));
            return true;
        }
        let other = name_of(what).filter(|(name, arity)| (&**name, *arity) != (&own.0, own.1));
        other.is_some_and(|(name, arity)| self.admit_name(name, arity))
    }

    fn admit_name(&mut self, name: Name, arity: usize) -> bool {
        if is_guard(&(name.clone(), arity)) {
            self.unseen.insert(Unseen::Guard(name));
            return true;
        }
        // A constraint makes later unifications fail, or run its solver.
        let is_intrusive =
            name.starts_with('#') || INTRUSIVE.split_whitespace().any(|it| *it == *name);
        let is_fit = !is_intrusive
            && !self.barred.contains(&(name.clone(), arity))
            && !self.base.provides_meta_call(&name, arity)
            && !may_loop_in_library(&name, arity);
        self.unseen.extend(is_fit.then_some(Unseen::Predicate(name, arity)));
        is_fit
    }

    /// Whether a target runs unseen code at all.
    fn may_need_answers(&self, target: usize) -> bool {
        let own @ (name, arity) = &self.targets[target];
        !self.unseen.is_empty()
            && (self.unseen.iter().any(|it| matches!(it, Unseen::Argument(of, ..) if of == own))
                || !self
                    .missing(&Survey::of_goals(&self.base, &[general(name, *arity)]))
                    .is_empty())
    }

    /// Searches under the promises for all that is unseen, and returns the targets that fail.
    fn round(&mut self, open: &[usize], promises: &[Promise]) -> Vec<(usize, Obstacle)> {
        // That a predicate ends if it ends says nothing.
        let is_seen = |target: &usize| {
            let (name, arity) = &self.targets[*target];
            !self.unseen.contains(&Unseen::Predicate(name.as_str().into(), *arity))
        };
        let open = Vec::from_iter(open.iter().copied().filter(is_seen));
        let pairs = self.unseen.iter().flat_map(|it| promises.iter().map(move |how| (it, *how)));
        let made = pairs.filter_map(|(it, how)| Some((it.hypothesis(how)?, it.clone(), how)));
        let made = Vec::from_iter(made);
        let hypotheses = Vec::from_iter(made.iter().map(|(hypothesis, ..)| hypothesis.clone()));
        let Ok(program) = self.base.assuming(&hypotheses) else { return Vec::new() };
        let targets = Vec::from_iter(open.iter().map(|target| self.targets[*target].clone()));
        let scope = Scope { loops: false, joint: false, predicates: None, ..*self.job.scope };
        let job = Job { program: &program, scope: &scope, ..self.job };
        let mut proved = Vec::new();
        let standings = session::with(job, &targets, |session| {
            let mut certify = |draft: Draft| {
                proved.push((open[draft.claims[0].0], self.lightest(job, &draft, &made)));
            };
            session.try_quickly(&mut certify);
            session.try_harder(&mut certify);
            session.take_standings()
        });
        let mut failed = Vec::new();
        for (&target, standing) in open.iter().zip(standings) {
            let remaining = Some(standing.reason());
            self.found.insert(target, Found { target, conditional: Vec::new(), remaining });
            failed.extend(standing.obstacle.filter(|_| !standing.has_mode).map(|it| (target, it)));
        }
        for (target, outcome) in proved {
            let found = self.found.get_mut(&target).expect("each target has an entry");
            match outcome {
                Ok(conditional) => found.conditional.push(conditional),
                Err(reason) => found.remaining = Some(reason),
            }
        }
        for found in self.found.values_mut().filter(|found| !found.conditional.is_empty()) {
            found.remaining = None;
        }
        failed
    }

    /// Certifies a proof under those hypotheses that it cannot do without.
    fn lightest(
        &mut self,
        job: Job,
        draft: &Draft,
        made: &[(Hypothesis, Unseen, Promise)],
    ) -> Result<Conditional, Reason> {
        let mut proof = job.certify(draft)?;
        let uses = |proof: &Certified, it: &Hypothesis| {
            proof.certificate.hypotheses.contains(&it.to_string())
        };
        let mut used = Vec::from_iter(made.iter().filter(|it| uses(&proof, &it.0)));
        let mut directives = self.directives.clone();
        directives.retain(|directive| uses(&proof, directive));
        let covers = proof.certificate.covers.clone();
        let mut try_with =
            |this: &mut Self, directives: &[Hypothesis], used: &[&(Hypothesis, _, _)]| {
                let promises = Vec::from_iter(used.iter().map(|it| it.0.clone()));
                let program = this.under(directives).and_then(|it| it.assuming(&promises).ok());
                let better = program.and_then(|it| Job { program: &it, ..job }.certify(draft).ok());
                better.map(|better| proof = better).is_some()
            };
        if (2..=MAX_DIRECTIVES).contains(&directives.len()) {
            let needed = self.needed_directives(&covers);
            if needed.len() < directives.len() && try_with(self, &needed, &used) {
                directives = needed;
            }
        }
        for at in (0..used.len()).rev() {
            let fewer = [&used[..at], &used[at + 1..]].concat();
            if fewer.iter().any(|other| other.1.is_about_the_same(&used[at].1))
                && try_with(self, &directives, &fewer)
            {
                used = fewer;
            }
        }
        let goals = used.iter().filter_map(|it| match it.1 {
            Unseen::Argument(_, at, ..) => Some(at),
            _ => None,
        });
        let is_only_goal = BTreeSet::from_iter(goals).len() == 1;
        let mut conditions =
            Vec::from_iter(used.iter().map(|it| it.1.in_words(it.2, is_only_goal)));
        conditions.dedup();
        conditions.extend(directives.iter().map(Hypothesis::in_words));
        let hypotheses = used.iter().map(|it| it.0.clone()).chain(directives).collect();
        Ok(Conditional { hypotheses, proof, conditions })
    }

    /// The directives that hide something that a proof may read.
    fn needed_directives(&mut self, covers: &[Indicator]) -> Vec<Hypothesis> {
        let (digest, all) = (self.base.digest(covers), self.directives.clone());
        let is_needed = |directive: &&Hypothesis| {
            let others = Vec::from_iter(all.iter().filter(|other| other != directive).cloned());
            self.under(&others).is_none_or(|program| program.digest(covers) != digest)
        };
        all.iter().filter(is_needed).cloned().collect()
    }

    /// The program under some of the directives.
    fn under(&mut self, directives: &[Hypothesis]) -> Option<Program> {
        if directives == self.directives {
            return Some(self.base.clone());
        }
        if let Some((_, program)) = self.variants.iter().find(|(known, _)| known == directives) {
            return program.clone();
        }
        let program = self.job.program.assuming(directives).ok();
        self.variants.push((directives.to_vec(), program.clone()));
        program
    }
}

fn name_of(what: &Unsupported) -> Option<(Name, usize)> {
    use Unsupported::*;
    match what {
        Undefined(_, name, arity) | Opaque(_, name, arity, ..) | NoModel(_, name, arity) => {
            Some((name.clone(), *arity))
        }
        _ => None,
    }
}

fn is_guard((name, arity): &(Name, usize)) -> bool {
    *arity == 0 && Hypothesis::of_guard(name).is_some()
}

fn is_rule(clause: &Clause) -> bool {
    clause.body.parts() != Some(("true", &[]))
}

/// Whether a hidden name is that of a model with a loop, which would not end on every call.
fn may_loop_in_library(name: &str, arity: usize) -> bool {
    // A rule for a new type hides these two.
    if matches!(name, "must_be" | "is_of_type") || Program::default().model(name, arity).is_none() {
        return false;
    }
    let plain = Program::from_text("empty.pl", "").expect("no text is a program");
    let survey = Survey::of_goals(&plain, &[general(name, arity)]);
    survey.predicates().iter().any(|predicate| survey.is_recursive(predicate))
}

/// Whether a term may be run as a goal of the program. A hypothesis about a predicate that is given
/// one would hide the loops of known clauses.
fn is_closure(program: &Program, module: &str, term: &Term) -> bool {
    match term.parts() {
        Some(("," | ";" | "->" | "\\+" | ":" | "^" | ">>" | "\\", parts)) => {
            parts.iter().any(|part| is_closure(program, module, part))
        }
        Some((name, args)) => (args.len()..=args.len() + MAX_ADDED).any(|arity| {
            let callee = program.resolve(module, name, arity);
            matches!(callee, Callee::Defined(predicate) if predicate.clauses.iter().any(is_rule))
        }),
        None => false,
    }
}
