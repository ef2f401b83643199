//! Gives a goal its meaning, and keeps count of what a proof depends on.

use crate::error::Result;
use crate::goal::{strip_modules_to, unknown_goal};
use crate::{
    Assumption, Call, Callee, Comparison, Error, Goal, Image, Limit, Name, Place, Predicate,
    Promise, Term, Unsupported, body, strip_modules,
};
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use termicert_certs::proof::{Flag, Indicator, Type};

/// The units of work that one proof may take: in any case, and for each node of the clauses
/// that it reads.
const FUEL: (u64, u64) = (20_000_000, 150);

/// Says which variables stand for goals under a hypothesis.
type Promised<'a> = &'a dyn Fn(u32) -> bool;

/// A name of the program that a proof has looked up.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Dependency {
    pub module: Name,
    pub name: Name,
    pub arity: usize,
    pub is_defined: bool,
}

/// The program as one proof reads it, with a record of what the proof depends on.
pub struct Reading<'p> {
    /// The program.
    pub image: &'p dyn Image,
    closed_world: bool,
    allowance: Cell<u64>,
    spent: Cell<u64>,
    /// The predicates of the program that were looked up.
    pub(crate) looked_up: RefCell<BTreeSet<Dependency>>,
    /// The models that were read.
    pub(crate) models: RefCell<BTreeSet<(Name, usize)>>,
    assumed: RefCell<BTreeSet<Assumption>>,
}

impl<'p> Reading<'p> {
    /// Starts to read `image`.
    pub fn new(image: &'p dyn Image, closed_world: bool) -> Self {
        let (spent, looked_up, models, assumed) = Default::default();
        Reading { image, closed_world, allowance: FUEL.0.into(), spent, looked_up, models, assumed }
    }

    /// Charges for work, so that no certificate can exhaust time or memory.
    pub fn spend(&self, units: u64) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(units));
        if self.spent > self.allowance {
            return Err(Error::Limit(Limit::Work));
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
        let indicator = |Dependency { module, name, arity, .. }: &Dependency| {
            Indicator(module.to_string(), name.to_string(), *arity as u32)
        };
        self.looked_up.borrow().iter().map(indicator).collect()
    }

    /// Records that the proof needs an assumption.
    pub(crate) fn assume(&self, assumption: Assumption) {
        self.assumed.borrow_mut().insert(assumption);
    }

    /// What was assumed so far.
    pub fn assumptions(&self) -> Vec<Assumption> {
        self.assumed.borrow().iter().cloned().collect()
    }

    /// A line of a source file, unless it is 0.
    pub fn place(&self, file: usize, line: u32) -> Option<Place> {
        (line > 0).then(|| Place { file: self.image.file_name(file).into(), line })
    }

    /// A term of the certificate, and the number of its variables.
    pub(crate) fn term(&self, spelling: &str) -> Result<(Term, usize)> {
        self.image.term(spelling).map_err(|why| Error::Invalid(crate::Family::Form, why))
    }

    /// The meaning of a goal whose bindings are all applied.
    pub fn classify(&self, call: &Call) -> Result<Goal<'p>> {
        self.classify_with(call, &|_| false)
    }

    /// The same, where some variables stand for goals that are `promised` to end.
    pub fn classify_with(&self, call: &Call, promised: Promised) -> Result<Goal<'p>> {
        let Some((name, args)) = call.term.parts() else {
            return if call.term.is_ground() { Ok(Goal::Throw) } else { Err(unknown_goal()) };
        };
        let atom = |name: &str| Term::new(name, Vec::new());
        Ok(match (name, args) {
            ("!", []) => Goal::Cut,
            (",", [_, _]) => Goal::Body(call.clone()),
            (":", [_, _]) => self.extend(call, &[], promised)?,
            ("call", [closure, more @ ..]) => self.extend(&call.with(closure), more, promised)?,
            ("\\+", [goal]) => Goal::If([goal.clone(), atom("fail"), atom("true")], false),
            ("->" | "*->", [c, t]) => Goal::If([c.clone(), t.clone(), atom("fail")], name == "*->"),
            (";", [left, e]) => match left.parts() {
                Some((arrow @ ("->" | "*->"), [c, t])) => {
                    Goal::If([c.clone(), t.clone(), e.clone()], arrow == "*->")
                }
                _ => Goal::Or(left.clone(), e.clone()),
            },
            _ => self.look_up(call, name, args, promised)?,
        })
    }

    fn look_up(
        &self,
        call: &Call,
        name: &str,
        args: &[Term],
        promised: Promised,
    ) -> Result<Goal<'p>> {
        let (module, arity) = (|| call.module.clone(), args.len());
        let record = |is_defined| {
            let entry = Dependency { module: module(), name: name.into(), arity, is_defined };
            self.looked_up.borrow_mut().insert(entry)
        };
        let is_about =
            |it: &Promise| it.argument.is_none() && it.calls.term.same_symbol(&call.term);
        let has_promise = self.image.promises().iter().any(is_about);
        match self.image.resolve(&call.module, name, arity) {
            Callee::Undefined | Callee::Opaque(_) if has_promise => {
                Ok(Goal::Promised(None, call.term.clone()))
            }
            Callee::Defined(predicate) => {
                if record(true) {
                    let nodes = predicate.clauses.iter().map(|c| c.head.size() + c.body.size());
                    self.allowance.update(|units| units + FUEL.1 * nodes.sum::<u64>());
                }
                qualify(predicate, &call.module, args, promised)
            }
            Callee::Undefined if self.closed_world => {
                record(false);
                Ok(Goal::Throw)
            }
            Callee::Undefined => Err(Unsupported::Undefined(module(), name.into(), arity).into()),
            Callee::Opaque(obstacle) => {
                let (why, place) =
                    (obstacle.reason.to_string(), self.place(obstacle.file, obstacle.line));
                Err(Unsupported::Opaque(module(), name.into(), arity, why, place).into())
            }
            Callee::System => {
                if !matches!(name, "=" | "true" | "fail") {
                    self.assume(Assumption::BuiltIns);
                }
                if let ("assert" | "asserta" | "assertz" | "retractall", [clause]) = (name, args) {
                    return self.assert(&call.with(clause));
                }
                if let Some(goal) = crate::helpers::written(name, args)? {
                    let is_true = goal.parts() == Some(("true", &[]));
                    return Ok(if is_true {
                        Goal::True
                    } else {
                        Goal::Body(call.with(&body(&goal, true)?))
                    });
                }
                if let ("phrase", [grammar, lists @ ..]) = (name, args)
                    && let Ok(Call { term: closure @ Term::Var(_), module }) =
                        strip_modules_to(&call.with(grammar), promised)
                    && (arity, &module) == (3, self.image.main_module())
                {
                    return Ok(Goal::Promised(Some(closure), Term::new(name, lists.to_vec())));
                }
                if let Some(goal) = primitive(name, args) {
                    return Ok(goal);
                }
                let model = self.image.model(name, arity);
                if has_promise && model.is_none() && *call.module != *crate::LIBRARY {
                    return Ok(Goal::Promised(None, call.term.clone()));
                }
                let missing = || Unsupported::NoModel(module(), name.into(), arity);
                let model = model.ok_or_else(missing)?;
                self.models.borrow_mut().insert((model.name.clone(), arity));
                qualify(model, &call.module, args, promised)
            }
        }
    }

    /// The body that `call/N` runs.
    fn extend(&self, closure: &Call, more: &[Term], promised: Promised) -> Result<Goal<'p>> {
        let Call { module, mut term } = strip_modules_to(closure, promised)?;
        if matches!(term, Term::Var(_)) && module == *self.image.main_module() {
            return Ok(Goal::Promised(Some(term), Term::new("call", more.to_vec())));
        }
        if !more.is_empty() {
            let (name, args) = term.parts().ok_or_else(unknown_goal)?;
            // Prolog now looks for a predicate, and only its compiler knows these.
            if matches!((name, args.len() + more.len()), ("|" | ":", 2) | ("call", 9..)) {
                return Err(unknown_goal());
            }
            term = Term::at_line(name.into(), [args, more].concat(), term.line());
        }
        Ok(Goal::Body(Call { module, term: body(&term, false)? }))
    }

    /// A dynamic predicate is read as having any facts, so one more or fewer changes nothing.
    fn assert(&self, clause: &Call) -> Result<Goal<'p>> {
        let Call { module, term } = strip_modules(clause)?;
        if let Some((name, args)) = term.parts()
            && !matches!(name, ":-" | "=>" | "?=>" | "-->")
            && let Callee::Defined(target) = self.image.resolve(&module, name, args.len())
            && target.dynamic
        {
            return Ok(Goal::Any(Term::Nil));
        }
        Err(Unsupported::Update.into())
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
        ("$stream", [s]) => Goal::Stream(s.clone()),
        ("$read", [s]) => Goal::Read(s.clone()),
        ("$more", [s]) => Goal::More(s.clone()),
        ("$tried", [s]) => Goal::Tried(s.clone()),
        ("$constrain", [t]) => Goal::Constrain(t.clone()),
        ("$text", [a, b, c]) => Goal::Text([a.clone(), b.clone(), c.clone()]),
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

fn qualify<'p>(
    predicate: &'p Predicate,
    caller: &Name,
    args: &[Term],
    promised: Promised,
) -> Result<Goal<'p>> {
    let mut args = args.to_vec();
    for (arg, _) in args.iter_mut().zip(&predicate.meta).filter(|(_, meta)| **meta) {
        *arg = strip_modules_to(&Call { module: caller.clone(), term: arg.clone() }, promised)?
            .qualified();
    }
    let term = Term::new(predicate.name.clone(), args);
    Ok(Goal::Predicate(predicate, Call { module: predicate.module.clone(), term }))
}
