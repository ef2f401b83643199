//! The modes that are worth trying for each argument. A predicate on trees ends at once when it is
//! given an integer or a list, and saying so helps nobody.

use std::collections::HashMap;
use termicert_checker::{Mode, Program};
use termicert_kernel::{Callee, Clause, Image, LIST_CELL, Predicate, Term};

/// The modes of one argument, from weak to strong.
pub type Ladder = &'static [Mode];

// The ways in which an argument is used, as members of a set.
const LIST: u8 = 1;
const NUMBER: u8 = 2;
const STRUCTURE: u8 = 4;

/// An argument of a predicate, by the predicate's address.
type Place = (usize, usize);

/// How the predicates that the exports reach use their arguments.
pub struct Ladders<'p> {
    pub program: &'p Program,
    uses: HashMap<Place, u8>,
}

/// The top of each ladder.
pub fn strongest(ladders: &[Ladder]) -> Vec<Mode> {
    ladders.iter().map(|ladder| ladder[ladder.len() - 1]).collect()
}

/// The clauses that a goal runs, in the program or in the library.
pub fn definition<'p>(
    program: &'p Program,
    module: &str,
    name: &str,
    arity: usize,
) -> Option<&'p Predicate> {
    match program.resolve(module, name, arity) {
        Callee::Defined(predicate) => Some(predicate),
        Callee::System => program.model(name, arity),
        _ => None,
    }
}

/// The goals of a clause in the order of the text, inside control constructs too.
pub fn goals(clause: &Clause) -> Vec<&Term> {
    let (mut goals, mut pending) = (Vec::new(), vec![&clause.body]);
    while let Some(goal) = pending.pop() {
        match goal.parts() {
            Some(("," | ";" | "->" | "*->" | "\\+", parts)) => pending.extend(parts.iter().rev()),
            _ => goals.push(goal),
        }
    }
    goals
}

pub fn address(predicate: &Predicate) -> usize {
    std::ptr::from_ref(predicate).addr()
}

fn use_of(term: &Term) -> u8 {
    match term {
        Term::Nil => LIST,
        Term::Int(_) => NUMBER,
        Term::App(app) if *app.name == *LIST_CELL => LIST,
        Term::App(_) => STRUCTURE,
        _ => 0,
    }
}

impl<'p> Ladders<'p> {
    pub fn new(program: &'p Program, targets: &[(String, usize)]) -> Self {
        let export = |(name, arity): &(_, usize)| {
            definition(program, program.main_module(), AsRef::as_ref(name), *arity)
        };
        let mut pending: Vec<_> = targets.iter().filter_map(export).collect();
        let mut seen = std::collections::HashSet::new();
        // Uses that are yet to be recorded, and for each place those that are passed on to it.
        let (mut news, mut sources) = (Vec::new(), HashMap::<Place, Vec<Place>>::new());
        while let Some(predicate) = pending.pop() {
            if !seen.insert(address(predicate)) {
                continue;
            }
            for clause in &predicate.clauses {
                let mut places = HashMap::<u32, Vec<Place>>::new();
                for (at, arg) in clause.head.args().iter().enumerate() {
                    match arg {
                        Term::Var(v) => {
                            places.entry(*v).or_default().push((address(predicate), at))
                        }
                        _ => news.push(((address(predicate), at), use_of(arg))),
                    }
                }
                let of = |term: &Term| match term {
                    Term::Var(v) => places.get(v).cloned().unwrap_or_default(),
                    _ => Vec::new(),
                };
                for goal in goals(clause) {
                    let mut note = |term: &Term, how| {
                        news.extend(of(term).into_iter().map(|place| (place, how)))
                    };
                    match goal.parts().unwrap_or_default() {
                        ("is" | "<" | ">" | "=<" | ">=" | "=:=" | "=\\=", [_, _]) => {
                            goal.variables().into_iter().for_each(|v| note(&Term::Var(v), NUMBER));
                        }
                        ("=" | "==", [a, b]) => {
                            // A rule with `=>` matches its whole head at once.
                            let parts = a.args().iter().zip(b.args()).filter(|_| a.same_symbol(b));
                            for (a, b) in parts.chain([(a, b)]) {
                                note(a, use_of(b));
                                note(b, use_of(a));
                            }
                        }
                        // The standard order takes any terms, though its model looks at integers.
                        ("compare", [_, _, _]) | ("@<" | "@>" | "@=<" | "@>=", [_, _]) => {}
                        ("phrase", [_, list, ..]) => note(list, LIST),
                        (name, args) => {
                            let Some(callee) =
                                definition(program, &clause.module, name, args.len())
                            else {
                                continue;
                            };
                            pending.push(callee);
                            for (at, arg) in args.iter().enumerate() {
                                sources.entry((address(callee), at)).or_default().extend(of(arg));
                            }
                        }
                    }
                }
            }
        }
        let mut uses = HashMap::<Place, u8>::new();
        while let Some((place, how)) = news.pop() {
            let known = uses.entry(place).or_default();
            if how & !*known != 0 {
                *known |= how;
                news.extend(sources.get(&place).into_iter().flatten().map(|from| (*from, how)));
            }
        }
        Ladders { program, uses }
    }

    /// The same, but `f` alone for each argument that no clause takes apart or evaluates.
    pub fn of_inspected(&self, name: &str, arity: usize) -> Vec<Ladder> {
        let predicate = definition(self.program, self.program.main_module(), name, arity);
        let uses = |at| predicate.and_then(|predicate| self.uses.get(&(address(predicate), at)));
        let ladders = self.of(name, arity).into_iter().enumerate();
        ladders
            .map(|(at, all)| if uses(at).is_some_and(|u| *u != 0) { all } else { &all[..1] })
            .collect()
    }

    /// A ladder for each argument of a predicate that the main module sees.
    pub fn of(&self, name: &str, arity: usize) -> Vec<Ladder> {
        let predicate = definition(self.program, self.program.main_module(), name, arity);
        let ladder = |at| -> Ladder {
            match predicate.and_then(|predicate| self.uses.get(&(address(predicate), at))) {
                Some(&LIST) => &[Mode::Free, Mode::List, Mode::Ground],
                Some(&NUMBER) => &[Mode::Free, Mode::Ground, Mode::Int],
                _ => &[Mode::Free, Mode::Ground],
            }
        };
        (0..arity).map(ladder).collect()
    }
}
