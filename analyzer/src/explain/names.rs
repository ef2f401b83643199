//! The names of a version and of its parameters, and its flags in words.

use super::library::helper_note;
use super::measures::Legend;
use super::relations::{conjunction, relations};
use super::terms::{atom, letter, operator, written};
use std::collections::BTreeMap;
use termicert_certs::proof::{Conjunction, Dimension, Flag, Flagged, Implication, Symbol, Type};
use termicert_checker::Program;
use termicert_kernel::{LIBRARY, Term};
use termicert_prolog::read_term;

/// The most bytes of a goal in a title.
const TITLE: usize = 70;

/// The most bytes of a goal that is shown on a line of its own.
const GOAL: usize = 2_000;

/// A version as a reader sees it.
pub struct Named<'a> {
    legend: &'a Legend<'a>,
    /// The module, unless it goes without saying.
    module: String,
    /// What follows the title, if the goal belongs to the library.
    origin: String,
    goal: Term,
    /// Whether the goal is a predicate with a parameter for each argument.
    plain: bool,
    /// The flags of each parameter at the call.
    flags: Vec<Vec<&'a Flag>>,
}

/// The colour of a node in the paper's diagrams.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Colour {
    /// An integer, or an integer expression.
    Black,
    /// Instantiated enough for some measure.
    Grey,
    White,
}

impl<'a> Named<'a> {
    pub fn new(program: &Program, legend: &'a Legend, goal: &str, calls: &'a [Flagged]) -> Self {
        let (module, goal, parameters) = split_module(program, goal);
        let origin = match module {
            Some(_) => String::new(),
            None => helper_note(program, &goal).unwrap_or_else(|| " (library)".into()),
        };
        let module = module.unwrap_or_default();
        let plain = operator(&goal).is_none()
            && goal.parts().is_some()
            && (0..).zip(goal.args()).all(|(at, arg)| *arg == Term::Var(at));
        let mut flags = vec![Vec::new(); parameters];
        for (parameter, flag) in calls {
            if let Some(flags) = flags.get_mut(*parameter as usize) {
                flags.push(flag);
            }
        }
        Named { legend, module, origin, goal, plain, flags }
    }

    pub fn parameters(&self) -> u32 {
        self.flags.len() as u32
    }

    /// `append(g,f,f)`, or the shape with a letter for each parameter.
    pub fn title(&self) -> String {
        let name = |p| if self.plain { self.mode(p).into() } else { letter(p) };
        format!("{}{}{}", self.module, written(&self.goal, &name, TITLE), self.origin)
    }

    /// The shape of the calls, with the names of the parameters.
    pub fn goal(&self) -> String {
        format!("{}{}", self.module, written(&self.goal, &|p| self.parameter(p), GOAL))
    }

    pub fn parameter(&self, parameter: u32) -> String {
        if self.plain { format!("arg{}", u64::from(parameter) + 1) } else { letter(parameter) }
    }

    /// The name of a dimension, with a prime for the target of a pair.
    pub fn dimension(&self, dimension: Dimension) -> String {
        match dimension {
            Dimension::V(p, measure) => self.legend.of(measure, &self.parameter(p)),
            Dimension::U(p, measure) => self.legend.of(measure, &(self.parameter(p) + "'")),
        }
    }

    pub fn conjunction(&self, constraints: &Conjunction) -> String {
        conjunction(&relations(constraints), &|dimension| self.dimension(dimension))
    }

    /// The constraints of a cell.
    pub fn cell(&self, constraints: &Conjunction) -> String {
        if constraints.is_empty() { "any call".into() } else { self.conjunction(constraints) }
    }

    fn mode(&self, parameter: u32) -> &'static str {
        let flags = &self.flags[parameter as usize];
        let list =
            |flag: &&Flag| matches!(flag, Flag::Rigid(m) if self.legend.name(*m) == "length");
        if flags.contains(&&Flag::Is(Type::Integer)) {
            "int"
        } else if flags.iter().any(|flag| self.implies_ground(flag)) {
            "g"
        } else if flags.iter().any(list) {
            "list"
        } else if flags.contains(&&Flag::Fresh) {
            "var"
        } else {
            "f"
        }
    }

    fn implies_ground(&self, flag: &Flag) -> bool {
        match flag {
            Flag::Ground | Flag::IntegerBased | Flag::Given => true,
            Flag::Is(test) => !matches!(test, Type::Nonvar | Type::Compound),
            _ => false,
        }
    }

    /// The colour of a parameter; `valued` says that its value is spoken of.
    pub fn colour(&self, parameter: u32, valued: bool) -> Colour {
        let flags = &self.flags[parameter as usize];
        if flags.contains(&&Flag::Is(Type::Integer))
            || valued && flags.contains(&&Flag::IntegerBased)
        {
            Colour::Black
        } else if flags.iter().any(|f| self.implies_ground(f) || matches!(f, Flag::Rigid(_))) {
            Colour::Grey
        } else {
            Colour::White
        }
    }

    /// What holds when the call is made, a phrase for each parameter that has a flag.
    pub fn at_call(&self) -> Vec<String> {
        let flagged = (0..).zip(&self.flags).filter(|(_, flags)| !flags.is_empty());
        flagged.map(|(parameter, flags)| self.phrase(parameter, flags)).collect()
    }

    /// What holds at every answer, a phrase for each set of premises.
    pub fn at_answer(&self, implications: &[Implication]) -> Vec<String> {
        let mut grouped = BTreeMap::<&[Flagged], Vec<&Flagged>>::new();
        for Implication(premises, conclusion) in implications {
            grouped.entry(premises).or_default().push(conclusion);
        }
        let sentence = |(premises, conclusions): (&[Flagged], Vec<&Flagged>)| match premises {
            [] => self.phrases(conclusions),
            _ => format!("if {}, then {}", self.phrases(premises), self.phrases(conclusions)),
        };
        grouped.into_iter().map(sentence).collect()
    }

    fn phrases<'f>(&self, flagged: impl IntoIterator<Item = &'f Flagged>) -> String {
        let mut grouped = BTreeMap::<u32, Vec<&Flag>>::new();
        for (parameter, flag) in flagged {
            grouped.entry(*parameter).or_default().push(flag);
        }
        let phrases: Vec<_> = grouped.iter().map(|(p, flags)| self.phrase(*p, flags)).collect();
        phrases.join(" and ")
    }

    fn phrase(&self, parameter: u32, flags: &[&Flag]) -> String {
        let words: Vec<_> = flags.iter().map(|flag| self.flag(flag)).collect();
        format!("{} is {}", self.parameter(parameter), words.join(", "))
    }

    fn flag(&self, flag: &Flag) -> String {
        let test = |test: &Type| match test {
            Type::Nonvar => "bound",
            Type::Integer => "an integer",
            Type::Number => "a number",
            Type::Atom => "an atom",
            Type::Atomic => "atomic",
            Type::Compound => "compound",
        };
        match flag {
            Flag::Goal(..) => "a goal under a hypothesis".into(),
            Flag::Given => "a part of the query or of the program".into(),
            Flag::Still => "never instantiated".into(),
            Flag::Apart => "without variables of the query".into(),
            Flag::Source => "a stream with finite input".into(),
            Flag::List => "a list".into(),
            Flag::Fresh => "a fresh variable".into(),
            Flag::Ground => "ground".into(),
            Flag::IntegerBased => "integer-based".into(),
            Flag::Rigid(norm) => format!("of fixed {}", self.legend.name(*norm)),
            Flag::Is(passed) => test(passed).into(),
            Flag::IsNot(failed) => format!("bound but not {}", test(failed)),
            Flag::Unlike(other) => format!("bound but not to {}", symbol(other)),
        }
    }
}

/// Reads `Module:Goal`: the prefix to write for the module, which is empty for the main one and
/// none for the library; the goal; and the number of its variables.
pub fn split_module(program: &Program, text: &str) -> (Option<String>, Term, usize) {
    let (term, names) = read_term(text).unwrap_or_else(|_| (Term::Atom(text.into()), Vec::new()));
    let (module, goal) = match term.parts() {
        Some((":", [Term::Atom(module), goal])) => (module, goal),
        _ => (program.main_module(), &term),
    };
    let prefix = match &**module {
        LIBRARY => None,
        _ if module == program.main_module() => Some(String::new()),
        name => Some(format!("{}:", atom(name))),
    };
    (prefix, goal.clone(), names.len())
}

/// `f/2`, `a`, `[]` or `0`.
pub fn symbol(symbol: &Symbol) -> String {
    match symbol {
        Symbol::Functor(name, 0) => atom(name),
        Symbol::Functor(name, arity) => format!("{}/{arity}", atom(name)),
        Symbol::Nil => "[]".into(),
        Symbol::Integer(n) => n.0.to_string(),
    }
}

/// `1 cell`, `2 cells`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
