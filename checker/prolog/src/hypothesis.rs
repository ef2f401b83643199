//! Hypotheses: what the user grants of code that cannot be seen.

use crate::harmless::{self, Harmless};
use crate::{Pattern, Source, read_term};
use std::fmt;
use termicert_certs::proof::{Flag, Symbol};
use termicert_kernel::{self as kernel, Hole, Term};

/// Something that the user grants. It is read from, and prints as, one of these:
///
/// | text | meaning |
/// |---|---|
/// | `hash(g,f)` | the calls that match end, and change no clause |
/// | `hash(g,f) -> hash(g,int)` | the same, and each answer matches the second pattern |
/// | `walk(call(g,f) -> call(g,g), _)` | the same for the goal that is the query's argument |
/// | `walk(unqualified, _)` | the query's argument is bound, and has no module prefix |
/// | `harmless(portray)` | a hook, or another thing that the library cannot see, does no harm |
/// | `finite(input)` | each stream that is read comes to its end |
/// | `directive(setup(db))` | the directive changes no clause, and adds nothing that loops |
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Hypothesis(Kind);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Predicate(Promise),
    /// The name and arity of the query, and the position of its goal argument.
    Argument(String, usize, usize, Promise),
    /// The same for an argument that gets a module, and is not called.
    Unqualified(String, usize, usize),
    Harmless(&'static Harmless),
    Directive(Term),
    FiniteInput,
}

/// The calls that end, and what holds at their answers.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Promise(Pattern, Option<Pattern>);

impl Promise {
    fn of(term: &Term) -> Result<Promise, String> {
        let pattern = |term: &Term| {
            let no_mode =
                |(_, part)| format!("`{part}` is not a mode: use g, f, int, nat, pos, list or var");
            Pattern::of_modes(term).map_err(no_mode)
        };
        let (calls, answers) = match term.parts() {
            Some(("->", [calls, answers])) => (calls, Some(answers)),
            _ => (term, None),
        };
        if answers.is_some_and(|answers| !calls.same_symbol(answers)) {
            return Err("the two sides of `->` name different predicates".into());
        }
        let (calls, answers) = (pattern(calls)?, answers.map(pattern).transpose()?);
        let is_too_fine = |hole: &Hole| match hole {
            Hole::List(element) => element.term != Term::Var(0) || element.holes != [Hole::Any],
            _ => matches!(hole, Hole::Integer(Some(_))),
        };
        if calls.query().holes.iter().any(is_too_fine) {
            return Err("the calls may have only the modes g, f, int, list and var".into());
        }
        if answers.iter().any(|answers| answers.query().holes.contains(&Hole::Variable)) {
            return Err("an answer cannot be promised to be var".into());
        }
        Ok(Promise(calls, answers))
    }

    /// That the calls end, for the end of a sentence that names them.
    fn in_words(&self) -> String {
        let has_list = self.0.query().holes.iter().any(|hole| matches!(hole, Hole::List(_)));
        let note =
            if has_list { " (where any term but a partial list counts as a list)" } else { "" };
        let answers = self
            .1
            .as_ref()
            .map_or(String::new(), |it| format!(", each answer exactly matching {it}"));
        format!("{}{note} ends{answers}, and affects other goals only by binding variables", self.0)
    }
}

impl fmt::Display for Promise {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)?;
        self.1.iter().try_for_each(|answers| write!(f, " -> {answers}"))
    }
}

impl Hypothesis {
    pub(crate) fn of_directive(goal: Term) -> Hypothesis {
        let is_assert = goal == harmless::ASSERT.culprit();
        Hypothesis(if is_assert {
            Kind::Harmless(&harmless::ASSERT)
        } else {
            Kind::Directive(goal)
        })
    }

    /// What the loader knows it by, if it changes what is loaded.
    pub(crate) fn directive(&self) -> Option<Term> {
        match &self.0 {
            Kind::Directive(goal) => Some(goal.clone()),
            Kind::Harmless(what) if what.guard.is_empty() => Some(what.culprit()),
            _ => None,
        }
    }

    /// The hypothesis that lets a proof pass a guard of the library.
    #[doc(hidden)]
    pub fn of_guard(guard: &str) -> Option<Hypothesis> {
        let found = harmless::ALL.iter().find(|it| it.guard == guard && !guard.is_empty());
        found.map(|what| Hypothesis(Kind::Harmless(what)))
    }

    /// Whether it is about a directive.
    #[doc(hidden)]
    pub fn is_about_directive(&self) -> bool {
        self.directive().is_some()
    }

    /// What is granted, as a sentence.
    #[doc(hidden)]
    pub fn in_words(&self) -> String {
        match &self.0 {
            Kind::Predicate(promise) => format!("each call that matches {}", promise.in_words()),
            Kind::Argument(.., at, promise) => format!(
                "arg{} is a goal without a module prefix; however it is instantiated, calling it as {}",
                at + 1,
                promise.in_words()
            ),
            Kind::Unqualified(.., at) => {
                format!("arg{} is not a variable, and has no module prefix", at + 1)
            }
            Kind::Harmless(what) => what.in_words.into(),
            Kind::FiniteInput => {
                "each stream that is read comes to its end, and its name is not given to another"
                    .into()
            }
            Kind::Directive(goal) => format!(
                "the directive or hook {goal} leaves the program and the built-ins as they are, \
                 and whatever it makes the query run ends and does not affect other goals"
            ),
        }
    }

    /// The name and arity of the predicate that it is about, unless it is about something else.
    pub(crate) fn predicate(&self) -> Option<(&str, usize)> {
        let Kind::Predicate(Promise(calls, _)) = &self.0 else { return None };
        Some((calls.name(), calls.modes().len()))
    }

    fn promise(&self) -> Option<kernel::Promise> {
        let goal = |name: &String, arity: &usize, at: &usize| {
            Some(Flag::Goal(Symbol::Functor(name.clone(), *arity as u32), *at as u32))
        };
        // No call is `[]`.
        let bare = |argument, term| {
            let calls = kernel::Query { term, holes: Vec::new() };
            Some(kernel::Promise { argument, calls, answers: None })
        };
        let (argument, Promise(calls, answers)) = match &self.0 {
            Kind::Predicate(promise) => (None, promise),
            Kind::Argument(name, arity, at, promise) => (goal(name, arity, at), promise),
            Kind::Unqualified(name, arity, at) => return bare(goal(name, arity, at), Term::Nil),
            Kind::FiniteInput => return bare(Some(Flag::Source), Term::Nil),
            Kind::Harmless(what) if !what.guard.is_empty() => {
                return bare(None, Term::Atom(what.guard.into()));
            }
            Kind::Harmless(_) | Kind::Directive(_) => return None,
        };
        let answers = answers.as_ref().map(|answers| answers.query().clone());
        Some(kernel::Promise { argument, calls: calls.query().clone(), answers })
    }

    /// Those on the `%assume:` lines of a source, and a warning for each line that is none. Such a
    /// line may be prose, so it does not keep the file from being read.
    pub(crate) fn stated_in(source: &Source) -> (Vec<Hypothesis>, Vec<String>) {
        let (mut found, mut warnings) = (Vec::new(), Vec::new());
        for (text, line) in source.text.lines().zip(1..) {
            if let Some(comment) = text.trim_start().strip_prefix('%')
                && let Some(stated) = comment.trim_start().strip_prefix("assume:")
            {
                match stated.parse() {
                    Ok(hypothesis) => found.push(hypothesis),
                    Err(_) if comment.starts_with(char::is_whitespace) => {}
                    Err(why) => warnings.push(format!("{}:{line}: {why}", source.name)),
                }
            }
        }
        (found, warnings)
    }
}

impl std::str::FromStr for Hypothesis {
    type Err = String;

    fn from_str(text: &str) -> Result<Hypothesis, String> {
        let refuse = |why: String| format!("cannot read the hypothesis `{}`: {why}", text.trim());
        let (term, _) = read_term(text).map_err(|error| refuse(error.to_string()))?;
        // A guard's own name would not say what is granted.
        let is_it = |it: &&Harmless| it.term() == term;
        let harmless = harmless::ALL.iter().find(is_it).map(|it| Hypothesis(Kind::Harmless(it)));
        let guard = term.parts().filter(|(_, args)| args.is_empty());
        if let Some(found) = harmless.or_else(|| Hypothesis::of_guard(guard?.0)) {
            return Ok(found);
        }
        let is_goal = |arg: &Term| match arg.parts() {
            Some(("unqualified", [])) => true,
            Some(("->", [calls, _])) => matches!(calls.parts(), Some(("call" | "phrase", _))),
            parts => matches!(parts, Some(("call" | "phrase", _))),
        };
        let (name, args) = term.parts().ok_or_else(|| refuse("it names no predicate".into()))?;
        Ok(Hypothesis(match (name, args, args.iter().position(is_goal)) {
            ("finite", [Term::Atom(what)], _) if &**what == "input" => Kind::FiniteInput,
            ("directive", [goal], _) => Hypothesis::of_directive(goal.clone()).0,
            ("->", [_, _], _) | (_, _, None) => {
                Kind::Predicate(Promise::of(&term).map_err(refuse)?)
            }
            (_, _, Some(at)) => {
                if args.iter().filter(|arg| !matches!(arg, Term::Var(_))).count() > 1 {
                    return Err(refuse(
                        "beside a goal argument, write `_` for each other one".into(),
                    ));
                }
                if matches!(args[at].parts(), Some(("unqualified", _))) {
                    return Ok(Hypothesis(Kind::Unqualified(name.into(), args.len(), at)));
                }
                Kind::Argument(name.into(), args.len(), at, Promise::of(&args[at]).map_err(refuse)?)
            }
        }))
    }
}

impl fmt::Display for Hypothesis {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let query = |name: &str, arity: usize, at: usize, text: &str| {
            // `Real` is written as it is spelled.
            let word = |i| Term::Real(if i == at { text } else { "_" }.into());
            Term::new(name, (0..arity).map(word).collect())
        };
        match &self.0 {
            Kind::Predicate(promise) => promise.fmt(f),
            Kind::Argument(name, arity, at, promise) => {
                query(name, *arity, *at, &promise.to_string()).fmt(f)
            }
            Kind::Unqualified(name, arity, at) => query(name, *arity, *at, "unqualified").fmt(f),
            Kind::Harmless(what) => what.term().fmt(f),
            Kind::FiniteInput => f.write_str("finite(input)"),
            Kind::Directive(goal) => write!(f, "directive({goal})"),
        }
    }
}

/// The hypotheses of a program, each once.
#[derive(Debug, Default)]
pub(crate) struct Granted {
    /// Those that are promises come first, in the order of `promises`.
    pub list: Vec<Hypothesis>,
    pub promises: Vec<kernel::Promise>,
}

impl Granted {
    pub fn new<'a>(hypotheses: impl Iterator<Item = &'a Hypothesis>) -> Granted {
        let mut list = Vec::<Hypothesis>::new();
        for hypothesis in hypotheses {
            if !list.contains(hypothesis) {
                list.push(hypothesis.clone());
            }
        }
        list.sort_by_key(|hypothesis| hypothesis.directive().is_some());
        Granted { promises: list.iter().filter_map(Hypothesis::promise).collect(), list }
    }
}
