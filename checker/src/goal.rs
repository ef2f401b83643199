//! What a goal means: a control construct, a primitive, or a call of a predicate.

use crate::program::{Callee, Clause, LIBRARY, Predicate, Program};
use crate::rejection::{Rejection, Result};
use crate::syntax::{Name, Term};
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use termicert_certs::{Flag, Indicator, Type};

/// The units of work that one proof may take: in any case, and for each node of the clauses
/// that it reads.
const FUEL: (u64, u64) = (20_000_000, 150);

/// A goal and the module in which it runs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Call {
    /// The module.
    pub module: Name,
    /// The goal.
    pub term: Term,
}

/// An arithmetic comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
}

/// The meaning of a goal. Every other built-in is written in Prolog, in the library.
#[derive(Clone, Debug)]
pub enum Goal<'p> {
    /// `true`.
    True,
    /// `!`.
    Cut,
    /// `fail`.
    Fail,
    /// It throws or halts, so it neither succeeds nor fails.
    Throw,
    /// A body that is opaque to cut: `call/N`, or a conjunction.
    Body(Call),
    /// `(A ; B)`.
    Or(Term, Term),
    /// `(If -> Then ; Else)`, or the same with `*->` if the flag is set.
    If([Term; 3], bool),
    /// A call, in the predicate's own module and name, with its meta-arguments qualified.
    Predicate(&'p Predicate, Call),
    /// `=`.
    Unify(Term, Term),
    /// `==`.
    Identical(Term, Term),
    /// `subsumes_term/2`.
    Subsumes(Term, Term),
    /// A type test, or `ground/1`.
    Test(Flag, Term),
    /// `is`.
    Is(Term, Term),
    /// A comparison of two expressions.
    Compare(Comparison, Term, Term),
    /// `copy_term/2`.
    Copy(Term, Term),
    /// `findall/3`.
    Findall([Term; 3]),
    /// `catch/3`.
    Catch([Term; 3]),
    /// `phrase/3`.
    Phrase([Term; 3]),
    /// `'$any'(T)`: it ends, with any finite number of answers that may instantiate `T`.
    Any(Term),
    /// `'$arguments'(T, As)`: `T` is not a variable, and `As` lists its arguments.
    Arguments(Term, Term),
}

/// The program as one proof reads it, with a record of what the proof depends on.
pub struct Reading<'p> {
    /// The program.
    pub program: &'p Program,
    closed_world: bool,
    allowance: Cell<u64>,
    spent: Cell<u64>,
    /// The predicates of the program that were looked up, and whether each is defined.
    pub(crate) looked_up: RefCell<BTreeSet<(Name, Name, usize, bool)>>,
    /// Whether a built-in or library predicate beyond unification and control was used.
    pub(crate) system: Cell<bool>,
}

impl<'p> Reading<'p> {
    /// Starts to read `program`.
    pub fn new(program: &'p Program, closed_world: bool) -> Self {
        let (spent, looked_up, system) = Default::default();
        Reading { program, closed_world, allowance: FUEL.0.into(), spent, looked_up, system }
    }

    /// Charges for work, so that no certificate can exhaust time or memory.
    pub fn spend(&self, units: u64) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(units));
        if self.spent > self.allowance {
            return Err(Rejection::Limit("the proof takes more work than the limit allows".into()));
        }
        Ok(())
    }

    /// The work since the count was started.
    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// Starts the count of work again, for a search that makes many walks.
    pub fn refuel(&self) {
        self.spent.set(0);
    }

    /// The predicates of the program that were looked up.
    pub fn covers(&self) -> Vec<Indicator> {
        let indicator = |(module, name, arity, _): &(Name, Name, usize, bool)| {
            Indicator(module.to_string(), name.to_string(), *arity as u32)
        };
        self.looked_up.borrow().iter().map(indicator).collect()
    }

    /// The meaning of a goal whose bindings are all applied.
    pub fn classify(&self, call: &Call) -> Result<Goal<'p>> {
        let Some((name, args)) = call.term.parts() else {
            return if call.term.is_ground() { Ok(Goal::Throw) } else { Err(unknown_goal()) };
        };
        let atom = |name: &str| Term::new(name, Vec::new());
        Ok(match (name, args) {
            ("!", []) => Goal::Cut,
            (",", [_, _]) => Goal::Body(call.clone()),
            (":", [_, _]) => Goal::Body(extend(call, &[])?),
            ("call", [closure, more @ ..]) => Goal::Body(extend(&call.with(closure), more)?),
            ("\\+", [goal]) => Goal::If([goal.clone(), atom("fail"), atom("true")], false),
            ("->" | "*->", [c, t]) => Goal::If([c.clone(), t.clone(), atom("fail")], name == "*->"),
            (";", [left, e]) => match left.parts() {
                Some((arrow @ ("->" | "*->"), [c, t])) => {
                    Goal::If([c.clone(), t.clone(), e.clone()], arrow == "*->")
                }
                _ => Goal::Or(left.clone(), e.clone()),
            },
            _ => self.look_up(call, name, args)?,
        })
    }

    fn look_up(&self, call: &Call, name: &str, args: &[Term]) -> Result<Goal<'p>> {
        let indicator = || format!("{}/{}", Term::new(name, Vec::new()), args.len());
        let record = |defined| {
            let entry = (call.module.clone(), name.into(), args.len(), defined);
            self.looked_up.borrow_mut().insert(entry)
        };
        let refuse = |why: &str| Rejection::Unsupported(format!("{} {why}", indicator()));
        match self.program.resolve(&call.module, name, args.len()) {
            Callee::Defined(predicate) => {
                if record(true) {
                    let nodes = predicate.clauses.iter().map(|c| c.head.size() + c.body.size());
                    self.allowance.update(|units| units + FUEL.1 * nodes.sum::<u64>());
                }
                qualify(predicate, &call.module, args)
            }
            Callee::Undefined if self.closed_world => {
                record(false);
                Ok(Goal::Throw)
            }
            Callee::Undefined => Err(refuse("is not defined")),
            Callee::Opaque(obstacle) => {
                let (file, line) = (&self.program.sources()[obstacle.file].name, obstacle.line);
                let place = if line == 0 { String::new() } else { format!(" ({file}:{line})") };
                Err(refuse(&format!("cannot be analysed: {}{place}", obstacle.reason)))
            }
            Callee::System => {
                self.system.set(self.system.get() || !matches!(name, "=" | "true" | "fail"));
                if let ("assert" | "asserta" | "assertz" | "retractall", [clause]) = (name, args) {
                    return self.assert(&call.with(clause));
                }
                if let ("$plain_format", [text]) = (name, args) {
                    return plain_format(text);
                }
                if let Some(goal) = primitive(name, args) {
                    return Ok(goal);
                }
                let model = crate::library::lookup(name, args.len());
                let missing = || refuse("is a built-in or library predicate without a model");
                qualify(model.ok_or_else(missing)?, &call.module, args)
            }
        }
    }

    /// A dynamic predicate is read as having any facts, so one more or fewer changes nothing.
    fn assert(&self, clause: &Call) -> Result<Goal<'p>> {
        let Call { module, term } = strip_modules(clause)?;
        if let Some((name, args)) = term.parts()
            && !matches!(name, ":-" | "=>" | "?=>" | "-->")
            && let Callee::Defined(target) = self.program.resolve(&module, name, args.len())
            && target.dynamic
        {
            return Ok(Goal::Any(Term::Nil));
        }
        Err(Rejection::Unsupported("only facts of dynamic predicates may be changed".into()))
    }
}

fn primitive(name: &str, args: &[Term]) -> Option<Goal<'static>> {
    let test = |kind, term: &Term| Goal::Test(Flag::Is(kind), term.clone());
    let compare = |how, a: &Term, b: &Term| Goal::Compare(how, a.clone(), b.clone());
    Some(match (name, args) {
        ("true", []) => Goal::True,
        ("fail" | "false", []) => Goal::Fail,
        ("throw" | "halt", [_]) | ("halt", []) => Goal::Throw,
        ("=" | "unify_with_occurs_check", [a, b]) => Goal::Unify(a.clone(), b.clone()),
        ("==", [a, b]) => Goal::Identical(a.clone(), b.clone()),
        ("subsumes_term", [a, b]) => Goal::Subsumes(a.clone(), b.clone()),
        ("ground", [t]) => Goal::Test(Flag::Ground, t.clone()),
        ("nonvar", [t]) => test(Type::Nonvar, t),
        ("integer", [t]) => test(Type::Integer, t),
        ("number", [t]) => test(Type::Number, t),
        ("atom", [t]) => test(Type::Atom, t),
        ("atomic", [t]) => test(Type::Atomic, t),
        ("compound", [t]) => test(Type::Compound, t),
        ("is", [a, b]) => Goal::Is(a.clone(), b.clone()),
        ("<", [a, b]) | (">", [b, a]) => compare(Comparison::Less, a, b),
        ("=<", [a, b]) | (">=", [b, a]) => compare(Comparison::AtMost, a, b),
        ("=:=", [a, b]) => compare(Comparison::Equal, a, b),
        ("=\\=", [a, b]) => compare(Comparison::Unequal, a, b),
        ("copy_term", [a, b]) => Goal::Copy(a.clone(), b.clone()),
        ("findall", [a, b, c]) => Goal::Findall([a.clone(), b.clone(), c.clone()]),
        ("catch", [a, b, c]) => Goal::Catch([a.clone(), b.clone(), c.clone()]),
        ("phrase", [a, b, c]) => Goal::Phrase([a.clone(), b.clone(), c.clone()]),
        ("=..", [t, list]) => Goal::Unify(t.clone(), composed(list)?),
        ("$any", [t]) => Goal::Any(t.clone()),
        ("$arguments", [a, b]) => Goal::Arguments(a.clone(), b.clone()),
        _ => return None,
    })
}

/// The term that `=..` makes of a list, if its name and the number of its arguments are known.
fn composed(list: &Term) -> Option<Term> {
    match list.elements()?.as_slice() {
        [Term::Atom(name), args @ ..] => Some(Term::new(name.clone(), args.to_vec())),
        _ => None,
    }
}

/// `'$plain_format'(Text)` succeeds if no directive in the text can call the program.
fn plain_format(text: &Term) -> Result<Goal<'static>> {
    let harmless = |directive: &str| {
        let letter = match directive.strip_prefix('`') {
            Some(filled) => filled.chars().nth(1),
            None => directive.chars().find(|c| !c.is_ascii_digit() && !"*:".contains(*c)),
        };
        letter.is_none_or(|letter| "acdDefgiIknNqrRstw|+".contains(letter))
    };
    match text {
        Term::Atom(text) | Term::Str(text) if text.split('~').skip(1).all(harmless) => {
            Ok(Goal::True)
        }
        _ => Err(Rejection::Unsupported("a format is not known, or can call the program".into())),
    }
}

pub(crate) fn unknown_goal() -> Rejection {
    Rejection::Unsupported("a goal is called that is not known before the program runs".into())
}

/// Moves the qualifiers `M:` of a term into its module.
pub fn strip_modules(call: &Call) -> Result<Call> {
    match call.term.parts() {
        Some((":", [Term::Atom(module), term])) => {
            strip_modules(&Call { module: module.clone(), term: term.clone() })
        }
        Some((":", [_, _])) => Err(unknown_goal()),
        _ if matches!(call.term, Term::Var(_)) => Err(unknown_goal()),
        _ => Ok(call.clone()),
    }
}

/// The body that `call/N` runs.
fn extend(closure: &Call, more: &[Term]) -> Result<Call> {
    let Call { module, mut term } = strip_modules(closure)?;
    if !more.is_empty() {
        let (name, args) = term.parts().ok_or_else(unknown_goal)?;
        // Prolog now looks for a predicate, and only its compiler knows these.
        if matches!((name, args.len() + more.len()), ("|" | ":", 2) | ("call", 9..)) {
            return Err(unknown_goal());
        }
        term = Term::at_line(name.into(), [args, more].concat(), term.line());
    }
    Ok(Call { module, term: body(&term, false)? })
}

fn qualify<'p>(predicate: &'p Predicate, caller: &Name, args: &[Term]) -> Result<Goal<'p>> {
    let mut args = args.to_vec();
    for (arg, _) in args.iter_mut().zip(&predicate.meta).filter(|(_, meta)| **meta) {
        *arg = strip_modules(&Call { module: caller.clone(), term: arg.clone() })?.qualified();
    }
    let term = Term::new(predicate.name.clone(), args);
    Ok(Goal::Predicate(predicate, Call { module: predicate.module.clone(), term }))
}

/// Fixes the control structure of a body, so that no later binding can change it. In a clause as
/// `written`, a variable goal is `call(V)`; in a called term it could be anything, even a cut.
pub fn body(term: &Term, written: bool) -> Result<Term> {
    let called = |goal: Term| Term::at_line("call".into(), vec![goal], term.line());
    match term.parts() {
        Some((name @ ("," | ";" | "->" | "*->" | "\\+"), args))
            if args.len() == if name == "\\+" { 1 } else { 2 } =>
        {
            let parts = args.iter().map(|part| body(part, written)).collect::<Result<_>>()?;
            Ok(Term::at_line(name.into(), parts, term.line()))
        }
        Some((":", [module, inner])) => {
            let inner = body(inner, written)?;
            if may_cut(&inner) || matches!(inner.parts(), Some(("->" | "*->", _))) {
                return Err(Rejection::Unsupported(
                    "a cut or `->` is qualified by a module".into(),
                ));
            }
            Ok(called(Term::at_line(":".into(), vec![module.clone(), inner], term.line())))
        }
        Some(("|", [a, b])) => body(&Term::new(";", vec![a.clone(), b.clone()]), written),
        _ if !matches!(term, Term::Var(_)) => Ok(term.clone()),
        _ if written => Ok(called(term.clone())),
        _ => Err(unknown_goal()),
    }
}

/// Whether running a body can cut the clause that it stands in.
pub fn may_cut(body: &Term) -> bool {
    match body.parts() {
        Some(("!", [])) => true,
        Some(("," | ";", [a, b])) => may_cut(a) || may_cut(b),
        Some(("->" | "*->", [_, then])) => may_cut(then),
        _ => false,
    }
}

impl Call {
    /// Another goal in the same module.
    pub fn with(&self, term: &Term) -> Call {
        Call { module: self.module.clone(), term: term.clone() }
    }

    /// A goal that means what the system says, whatever the program defines.
    pub fn system(name: &str, args: Vec<Term>) -> Call {
        Call { module: LIBRARY.into(), term: Term::new(name, args) }
    }

    /// The term `Module:Goal`.
    pub fn qualified(&self) -> Term {
        Term::new(":", vec![Term::Atom(self.module.clone()), self.term.clone()])
    }

    /// Whether it is `!`.
    pub fn is_cut(&self) -> bool {
        matches!(&self.term, Term::Atom(name) if &**name == "!")
    }

    /// The goals of a conjunction, from left to right.
    pub fn conjuncts(&self) -> Vec<Call> {
        let (mut goals, mut pending) = (Vec::new(), vec![&self.term]);
        while let Some(term) = pending.pop() {
            match term.parts() {
                Some((",", [a, b])) => pending.extend([b, a]),
                _ => goals.push(self.with(term)),
            }
        }
        goals
    }

    /// The goals that run when this call tries a clause whose variables are renamed to
    /// `first..`: the unification with the head, then the body.
    pub fn resolvent(&self, clause: &Clause, first: u32) -> Result<Vec<Call>> {
        let rename = |term: &Term| term.substitute(&mut |v| Term::Var(first + v));
        let mut goals = vec![Call::system("=", vec![self.term.clone(), rename(&clause.head)])];
        if clause.body.parts() != Some(("true", &[])) {
            let term = rename(&body(&clause.body, true)?);
            goals.extend(Call { module: clause.module.clone(), term }.conjuncts());
        }
        Ok(goals)
    }
}
