//! What the clauses of a predicate, and those that they call, take each argument to be.

use crate::yes::{Survey, definition};
use std::collections::HashMap;
use termicert_kernel::{Clause, LIST_CELL, Predicate, Term};

/// A set of ways in which a term is used.
pub type Ways = u16;

pub const LIST: Ways = 1;
pub const NUMBER: Ways = 2;
pub const STRUCTURE: Ways = 4;
/// As the body of a grammar rule.
pub const PHRASE: Ways = 8;

/// The most arguments that `call/N` adds.
pub const MAX_ADDED: usize = 7;

/// As a goal, with so many arguments added.
pub const fn called(added: usize) -> Ways {
    16 << added
}

/// As an argument that gets its caller's module.
const QUALIFIED: Ways = called(MAX_ADDED + 1);

/// An argument of a predicate, by their numbers; or, with the flag, the elements of that list.
type Place = (usize, usize, bool);

/// How the predicates of a survey use their arguments.
pub struct Uses(HashMap<Place, Ways>);

#[derive(Default)]
struct Flow {
    /// Uses that are yet to be recorded.
    news: Vec<(Place, Ways)>,
    /// For each place, those that are passed on to it.
    sources: HashMap<Place, Vec<Place>>,
}

impl Uses {
    pub fn new(survey: &Survey) -> Uses {
        let mut flow = Flow::default();
        for (number, predicate) in survey.predicates().iter().enumerate() {
            predicate.clauses.iter().for_each(|clause| flow.follow(survey, number, clause));
            let marked = predicate.meta.iter().enumerate().filter(|(_, is_meta)| **is_meta);
            flow.news.extend(marked.map(|(at, _)| ((number, at, false), QUALIFIED)));
        }
        let mut uses = HashMap::<Place, Ways>::new();
        while let Some((place, how)) = flow.news.pop() {
            let known = uses.entry(place).or_default();
            if how & !*known != 0 {
                *known |= how;
                let sources = flow.sources.get(&place).into_iter().flatten();
                flow.news.extend(sources.map(|from| (*from, how)));
            }
        }
        Uses(uses)
    }

    /// The ways of an argument, and those of its elements.
    pub fn of(&self, survey: &Survey, predicate: &Predicate, at: usize) -> [Ways; 2] {
        self.all(survey, predicate, at).map(|ways| ways & !QUALIFIED)
    }

    /// Whether an argument gets a module, here or in a callee.
    pub fn is_qualified(&self, survey: &Survey, predicate: &Predicate, at: usize) -> bool {
        self.all(survey, predicate, at)[0] & QUALIFIED != 0
    }

    fn all(&self, survey: &Survey, predicate: &Predicate, at: usize) -> [Ways; 2] {
        let place = |inside| Some((survey.number(predicate)?, at, inside));
        [false, true].map(|inside| place(inside).and_then(|it| self.0.get(&it)).map_or(0, |it| *it))
    }
}

fn way_of(term: &Term) -> Ways {
    match term {
        Term::Nil => LIST,
        Term::Int(_) => NUMBER,
        Term::App(app) if *app.name == *LIST_CELL => LIST,
        Term::App(_) => STRUCTURE,
        _ => 0,
    }
}

/// The places that each variable of a clause stands for.
type Places = HashMap<u32, Vec<Place>>;

impl Flow {
    fn follow(&mut self, survey: &Survey, number: usize, clause: &Clause) {
        let mut places = Places::new();
        for (at, arg) in clause.head.args().iter().enumerate() {
            self.unify((number, at, false), arg, &mut places);
        }
        for_quantified_goals(survey, &clause.module, &clause.body, &mut |goal| {
            let of = |term: &Term| match unqualified(term) {
                Term::Var(v) => places.get(v).cloned().unwrap_or_default(),
                _ => Vec::new(),
            };
            let mut note = |term: &Term, how| {
                self.news.extend(of(term).into_iter().map(|place| (place, how)));
            };
            match goal.parts().filter(|(name, _)| *name != ":") {
                None => note(goal, called(0)),
                Some(("call", [closure, added @ ..])) if added.len() <= MAX_ADDED => {
                    note(closure, called(added.len()));
                }
                Some(("is" | "<" | ">" | "=<" | ">=" | "=:=" | "=\\=", [_, _])) => {
                    goal.variables().into_iter().for_each(|v| note(&Term::Var(v), NUMBER));
                }
                Some(("=" | "==", [a, b])) => {
                    // A rule with `=>` matches its whole head at once.
                    let parts = a.args().iter().zip(b.args()).filter(|_| a.same_symbol(b));
                    let both = parts.chain([(a, b)]).flat_map(|(a, b)| [(a, b), (b, a)]);
                    let found = both.flat_map(|(a, b)| of(a).into_iter().map(move |at| (at, b)));
                    for (place, term) in Vec::from_iter(found) {
                        self.unify(place, term, &mut places);
                    }
                }
                // The standard order takes any terms, though its model looks at integers.
                Some(("compare", [_, _, _]) | ("@<" | "@>" | "@=<" | "@>=", [_, _])) => {}
                Some(("phrase", [grammar, list, ..])) => {
                    note(grammar, PHRASE);
                    note(list, LIST);
                }
                Some((name, args)) => {
                    let callee = definition(survey.program, &clause.module, name, args.len());
                    let Some(callee) = callee.and_then(|it| survey.number(it)) else { return };
                    for (at, arg) in args.iter().enumerate() {
                        let passed = of(arg);
                        let lists = passed.iter().filter(|place| !place.2);
                        let elements = lists.map(|&(number, at, _)| (number, at, true));
                        self.sources.entry((callee, at, true)).or_default().extend(elements);
                        self.sources.entry((callee, at, false)).or_default().extend(passed);
                    }
                }
            }
        });
    }

    /// Takes note that the term at a place is unified with another.
    fn unify(&mut self, place: Place, term: &Term, places: &mut Places) {
        let mut rest = unqualified(term);
        while let (Some((LIST_CELL, [head, tail])), false) = (rest.parts(), place.2) {
            self.news.push((place, LIST));
            self.unify((place.0, place.1, true), head, places);
            rest = tail;
        }
        match rest {
            Term::Var(v) => {
                let known = places.entry(*v).or_default();
                known.extend((!known.contains(&place)).then_some(place));
            }
            _ => self.news.push((place, way_of(rest))),
        }
    }
}

/// Visits the goals of a body, also those under `Variables^`.
fn for_quantified_goals(survey: &Survey, module: &str, body: &Term, visit: &mut dyn FnMut(&Term)) {
    survey.for_all_goals(module, body, &mut |goal| match goal.parts() {
        Some(("^", [_, inner, ..])) => for_quantified_goals(survey, module, inner, visit),
        _ => visit(goal),
    });
}

/// The goal of `Module:Goal`, where that is a variable.
fn unqualified(term: &Term) -> &Term {
    match term.parts() {
        Some((":", [_, goal @ Term::Var(_)])) => goal,
        _ => term,
    }
}
