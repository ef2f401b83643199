//! What a goal means: a control construct, a primitive, or a call of a predicate.

use crate::error::Result;
use crate::{Clause, Error, LIBRARY, Name, Predicate, Term, Unsupported};
use termicert_certs::proof::Flag;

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
    /// A call that only a hypothesis can cover: of a predicate, or of this closure.
    Promised(Option<Term>, Term),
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
    /// `'$constrain'(T)`: it succeeds once. From then on a unification of a variable of `T` may
    /// fail, or bind another one.
    Constrain(Term),
    /// `'$text'(Kind, A, Codes)`: `A` is atomic and `Codes` lists its characters; or `A` is unbound,
    /// and becomes the `atom` or `string` of a list of codes. Anything else is an error.
    /// With the kind `chars` the list may hold characters, and with `length` its length stands for it.
    Text([Term; 3]),
    /// `'$stream'(S)`: `S` is a new stream with finite input, which nothing rewinds.
    Stream(Term),
    /// `'$read'(S)`: it succeeds once, and the input that `S` has left is now less.
    Read(Term),
    /// `'$more'(S)`: it may succeed once, but only if `S` has input left.
    More(Term),
    /// `'$tried'(S)`: it succeeds once, and a read has just taken input from `S` if there was any.
    Tried(Term),
}

pub(crate) fn unknown_goal() -> Error {
    Unsupported::UnknownGoal.into()
}

/// Moves the qualifiers `M:` of a term into its module.
pub fn strip_modules(call: &Call) -> Result<Call> {
    strip_modules_to(call, &|_| false)
}

/// The same, where what is left may be a variable that is `known` to have no qualifier.
pub(crate) fn strip_modules_to(call: &Call, known: &dyn Fn(u32) -> bool) -> Result<Call> {
    match call.term.strip_module(&call.module) {
        Some((module, term)) if !matches!(term, Term::Var(v) if !known(*v)) => {
            Ok(Call { module: module.clone(), term: term.clone() })
        }
        _ => Err(unknown_goal()),
    }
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
                return Err(Unsupported::QualifiedCut.into());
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
