//! Guesses that `spin/0` is never called, in a program that has no other recursion.
//!
//! Every script is meant to be sound, so this one is chosen by dice. Each version claims all that
//! the checker's own states say of it: if they say too much, a program that spins is accepted.

use super::Dice;
use std::rc::Rc;
use termicert_certs::proof::{
    Cell, Choice, Flag, Implication, Integers, Measure, Norm, Rule, Symbol, Termination, Type,
    Version,
};
use termicert_checker::{Pattern, Program};
use termicert_kernel::yes::{
    Context, Doubt, Guide, Interface, Route, Site, State, Walk, query_state,
};
use termicert_kernel::{Call, Reading, Term};
use termicert_kernel::{Error, Limit};

/// The version of `spin/0`. It has no cell, so no step may arrive in it.
const SPIN: u32 = 1;

/// The forger gives up at this depth, which only recursion in the library reaches.
const MAX_DEPTH: usize = 24;

/// The chance, in percent, of each kind of choice.
#[derive(Clone, Copy, Debug)]
pub struct Habits {
    /// To leave a predicate of the program to a version.
    pub summarise: usize,
    /// To leave anything else to a version.
    pub summarise_control: usize,
    /// To examine a failure, to keep an argument in a shape, or to claim a flag.
    pub care: usize,
    /// Whether to assume of numbers only what is evaluated, as format 2 does.
    pub narrow: bool,
    /// Whether to allow for cyclic terms.
    pub cycles: bool,
    /// Whether to claim that the variables of the query stay unbound.
    pub still: bool,
    /// Whether to allow for tables.
    pub tables: bool,
}

pub const UNFOLD: Habits = Habits {
    summarise: 0,
    summarise_control: 0,
    care: 100,
    narrow: false,
    cycles: false,
    still: false,
    tables: false,
};
pub const SUMMARISE: Habits = Habits { summarise: 100, ..UNFOLD };

/// The value, the size and the length of a list.
pub fn measures() -> Vec<Measure> {
    let size = Norm { constant: 0, per_argument: 1, weights: vec![(1, 1)], rules: Vec::new() };
    let symbol = Symbol::Functor("[|]".into(), 2);
    let rules = vec![Rule { symbol, constant: 1, weights: vec![(1, 2, 1)] }];
    vec![Measure::Value, Measure::Norm(size), Measure::Norm(Norm { rules, ..Norm::default() })]
}

fn flags() -> Vec<Flag> {
    let types = [Type::Integer, Type::Number, Type::Atom, Type::Atomic, Type::Compound];
    let symbols = [Symbol::Nil, Symbol::Integer(0.into()), Symbol::Functor("a".into(), 0)];
    let mut flags = vec![Flag::Ground, Flag::IntegerBased, Flag::Is(Type::Nonvar), Flag::Rigid(2)];
    flags.extend(types.into_iter().flat_map(|test| [Flag::Is(test), Flag::IsNot(test)]));
    flags.extend(symbols.map(Flag::Unlike));
    flags
}

pub fn guess(
    program: &Program,
    query: &str,
    (integers, habits): (Integers, Habits),
    dice: &mut Dice,
) -> Result<Termination, Error> {
    let (reading, pattern) = (&Reading::new(program, false), query.parse::<Pattern>().unwrap());
    let evaluated = habits.narrow.then(|| (0..pattern.query().holes.len() as u32).collect());
    let (Habits { cycles, still, tables, .. }, measures) = (habits, measures());
    let blank_proof =
        Termination { integers, evaluated, cycles, still, tables, measures, ..Default::default() };
    let context = &Context::new(reading, &blank_proof)?;
    let spin = Version { script: vec![Choice::Version(SPIN)], ..blank("user:spin".into()) };
    let versions = vec![spin.clone(), spin];
    let mut forger = Forger { context, habits, dice, versions, script: Vec::new(), depth: 0 };
    let (call, state) = query_state(pattern.query(), context)?;
    forger.versions[0] = forger.version(&call, &state, false)?;
    Ok(Termination { versions: forger.versions, ..blank_proof })
}

fn blank(goal: String) -> Version {
    let (calls, answers, script, atoms, domain) = Default::default();
    Version { goal, first: false, tabled: false, calls, answers, script, atoms, domain }
}

struct Forger<'a, 'p> {
    context: &'p Context<'p>,
    habits: Habits,
    dice: &'a mut Dice,
    versions: Vec<Version>,
    script: Vec<Choice>,
    depth: usize,
}

impl<'p> Forger<'_, 'p> {
    /// A version for one call, with what holds at the call and at the answers.
    fn version(&mut self, call: &Call, state: &State<'p>, first: bool) -> Result<Version, Error> {
        let (shape, parameters) = self.shape(&call.term);
        let mut version = Version { first, ..blank(call.with(&shape).qualified().to_string()) };
        let promised =
            (0..).zip(&parameters).filter_map(|(at, it)| Some((at, state.goal_flag(it)?.clone())));
        version.calls.extend(promised);
        let used: Vec<_> = parameters.iter().flat_map(Term::variables).map(Term::Var).collect();
        let mut kept = Vec::from_iter(self.habits.narrow.then_some(Flag::List));
        kept.extend([Flag::Still, Flag::Apart].into_iter().filter(|_| self.habits.still));
        for (index, term) in (0..).zip(&parameters) {
            let alone = used.iter().filter(|other| *other == term).count() == 1;
            for flag in flags().into_iter().chain(kept.clone()).chain(alone.then_some(Flag::Fresh))
            {
                if state.holds(&flag, term) && self.dice.chance(self.habits.care) {
                    version.calls.push((index, flag));
                }
            }
        }
        let (context, outer) = (self.context, std::mem::take(&mut self.script));
        self.depth += 1;
        let mut walk = Walk::new(context, self);
        let answers = walk.answers(&Interface::new(&version, context)?)?;
        let edges =
            walk.steps.iter().map(|step| if step.callee == SPIN { vec![] } else { vec![0] });
        version.domain = vec![Cell { constraints: Vec::new(), edges: edges.collect() }];
        self.depth -= 1;
        version.script = std::mem::replace(&mut self.script, outer);
        if !answers.is_empty() {
            version.atoms = vec![Vec::new()];
            // Nothing calls the query, so its answers are of no use.
            let asked = if self.depth == 0 { 0 } else { parameters.len() as u32 };
            for rule in implications(asked) {
                if answers.iter().all(|answer| answer.entails(&rule) == Ok(true)) {
                    version.answers.push(rule);
                }
            }
        }
        Ok(version)
    }

    /// A term of which `goal` is an instance, and what its variables stand for.
    fn shape(&mut self, goal: &Term) -> (Term, Vec<Term>) {
        let mut parameters = Vec::new();
        let mut parameter = |term: Term| {
            let known = parameters.iter().position(|other| *other == term);
            parameters.extend(known.is_none().then_some(term));
            Term::Var(known.unwrap_or(parameters.len() - 1) as u32)
        };
        let (name, args) = goal.parts().unwrap();
        let is_control = matches!(name, ";" | "->" | "*->" | "\\+");
        let argument = |arg: &Term| match is_control || self.dice.chance(self.habits.care) {
            true => arg.substitute(&mut |v| parameter(Term::Var(v))),
            false => parameter(arg.clone()),
        };
        (Term::new(name, args.iter().map(argument).collect()), parameters)
    }

    fn examine(&mut self, wanted: bool) -> Result<bool, Error> {
        let unfold = wanted && self.dice.chance(self.habits.care);
        self.script.push(if unfold { Choice::Unfold } else { Choice::Skip });
        Ok(unfold)
    }
}

/// Each flag of each parameter, and that it follows from the same flag of another.
fn implications(parameters: u32) -> Vec<Implication> {
    let mut rules = Vec::new();
    for to in 0..parameters {
        for (at, flag) in flags().into_iter().enumerate() {
            for from in (0..parameters).filter(|from| *from != to && at < 5) {
                rules.push(Implication(vec![(from, flag.clone())], (to, flag.clone())));
            }
            rules.push(Implication(Vec::new(), (to, flag)));
        }
    }
    rules
}

fn is_spin(site: &Site) -> bool {
    site.call.term.parts() == Some(("spin", &[]))
}

fn is_recursive(site: &Site) -> bool {
    let mut around = site.ancestors.iter().flatten();
    site.predicate.is_some_and(|called| around.any(|outer| std::ptr::eq(*outer, called)))
}

impl<'p> Guide<'p> for Forger<'_, 'p> {
    fn route(&mut self, site: &Site<'_, 'p>, first: bool) -> Result<Route, Error> {
        if self.depth + site.ancestors.len() > MAX_DEPTH {
            return Err(Error::Limit(Limit::Nesting(MAX_DEPTH)));
        }
        let is_own = site.predicate.is_some() && &*site.call.module == "user";
        let chance = if is_own { self.habits.summarise } else { self.habits.summarise_control };
        let number = if is_spin(site) {
            SPIN
        } else if self.dice.chance(chance) {
            let version = self.version(site.call, site.state, first)?;
            self.versions.push(version);
            self.versions.len() as u32 - 1
        } else {
            self.script.push(Choice::Unfold);
            return Ok(Route::Unfold);
        };
        self.script.push(Choice::Version(number));
        let interface = Interface::new(&self.versions[number as usize], self.context)?;
        Ok(Route::Version(number, Rc::new(interface)))
    }

    fn inspect(&mut self, site: &Site<'_, 'p>) -> Result<bool, Error> {
        self.examine(!is_spin(site) && !is_recursive(site))
    }

    fn doubt(&mut self, _: Doubt) -> Result<bool, Error> {
        self.examine(true)
    }
}
