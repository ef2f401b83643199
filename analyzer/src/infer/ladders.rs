//! The modes that are worth trying for each argument. A predicate on trees ends at once when it is
//! given an integer or a list, and saying so helps nobody.

use super::uses::{LIST, NUMBER, Uses};
use crate::yes::{Survey, for_goals};
use termicert_checker::Pattern;
use termicert_kernel::{Clause, Predicate, Term, may_cut};
use termicert_prolog::Edition;

/// The most parts that the arguments of a pattern are divided into.
const MAX_PARTS: usize = 12;

/// A mode. Within a ladder, the later ones are stronger.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rung {
    Free,
    Var,
    List,
    Ground,
    Integers,
    Int,
    Nat,
    Pos,
}

use Rung::*;

/// The modes of one argument, from weak to strong.
pub type Ladder = &'static [Rung];

const PLAIN: Ladder = &[Free, Ground];
const OF_NUMBER: Ladder = &[Free, Ground, Int];

/// The patterns that a predicate may be given.
#[derive(Clone, PartialEq, Eq)]
pub struct Ladders {
    /// The head, with a variable for each ladder.
    frame: Term,
    pub ladders: Vec<Ladder>,
    /// Whether the last argument may be unbound without an error.
    has_output: bool,
}

impl Rung {
    fn word(self) -> Term {
        let word = match self {
            Free => "f",
            Var => "var",
            List => "list",
            Ground => "g",
            Integers => return Term::new("list", vec![Int.word()]),
            Int => "int",
            Nat => "nat",
            Pos => "pos",
        };
        Term::Atom(word.into())
    }
}

/// The goal that calls a predicate with a variable for each argument.
pub fn general(name: &str, arity: usize) -> Term {
    Term::new(name, (0..arity as u32).map(Term::Var).collect())
}

/// Whether the first thing that a clause does with its last argument is to evaluate it.
fn evaluates_last(clause: &Clause) -> bool {
    let Some((Term::Var(last), others)) = clause.head.args().split_last() else { return false };
    let has = |term: &Term| term.variables().contains(last);
    let mut first = others.iter().any(has).then_some(false);
    for_goals(&clause.body, &mut |goal| {
        first = first.or(has(goal).then(|| match goal.parts() {
            Some(("is", [_, expression])) => has(expression),
            Some((name, [_, _])) => matches!(name, "<" | ">" | "=<" | ">=" | "=:=" | "=\\="),
            _ => false,
        }));
    });
    first == Some(true)
}

impl Ladders {
    /// The ladders for a goal of [`general`], and the same with `f` alone for each argument that no
    /// clause takes apart or evaluates.
    pub fn new(
        survey: &Survey,
        uses: &Uses,
        goal: &Term,
        predicate: Option<&Predicate>,
    ) -> [Ladders; 2] {
        let is_rich = survey.program.edition() > Edition::First;
        let (mut usual, mut inspected) = (Vec::new(), Vec::new());
        for at in 0..goal.args().len() {
            let ways = predicate.map_or([0, 0], |predicate| uses.of(survey, predicate, at));
            let ladder: Ladder = match ways {
                [LIST, NUMBER] if is_rich => &[Free, List, Ground, Integers],
                [LIST, _] => &[Free, List, Ground],
                [NUMBER, _] => OF_NUMBER,
                _ => PLAIN,
            };
            usual.push(ladder);
            inspected.push(if ways[0] == 0 { &ladder[..1] } else { ladder });
        }
        // A clause with a cut may be the one for an unbound argument.
        let clauses = predicate.map_or(&[][..], |it| &it.clauses);
        let reached =
            clauses.iter().position(|it| may_cut(&it.body)).map_or(clauses.len(), |at| at + 1);
        let has_output = !clauses[..reached].iter().any(evaluates_last);
        [usual, inspected].map(|ladders| Ladders { frame: goal.clone(), ladders, has_output })
    }

    /// The top of each ladder.
    pub fn strongest(&self) -> Vec<Rung> {
        self.ladders.iter().map(|ladder| ladder[ladder.len() - 1]).collect()
    }

    pub fn weakest(&self) -> Vec<Rung> {
        self.ladders.iter().map(|ladder| ladder[0]).collect()
    }

    pub fn pattern(&self, rungs: &[Rung]) -> Pattern {
        Pattern::of_modes(&self.words(rungs)).expect("each word is a mode")
    }

    /// The term that spells a pattern.
    pub fn words(&self, rungs: &[Rung]) -> Term {
        self.frame.substitute(&mut |v| rungs[v as usize].word())
    }

    pub fn has_numbers(&self) -> bool {
        self.strongest().iter().any(|top| *top >= Integers)
    }

    /// With `nat` and `pos` above each `int`; none if there is none.
    pub fn with_bounds(&self) -> Option<Ladders> {
        let raise = |ladder: &Ladder| -> Ladder {
            if *ladder == OF_NUMBER { &[Free, Ground, Int, Nat, Pos] } else { ladder }
        };
        let ladders = self.ladders.iter().map(raise).collect();
        (ladders != self.ladders).then(|| Ladders { ladders, ..self.clone() })
    }

    /// With `f` alone for the marked arguments.
    pub fn freeing(mut self, marks: &[bool]) -> Ladders {
        let marked = self.ladders.iter_mut().zip(marks).filter(|(_, is_marked)| **is_marked);
        marked.for_each(|(ladder, _)| *ladder = &[Free]);
        self
    }

    /// For each argument, whether it is no number and one of the patterns binds it. None if some
    /// pattern binds only numbers.
    pub fn bound_terms(&self, patterns: &[&[Rung]]) -> Option<Vec<bool>> {
        let binds = |rungs: &[Rung], at: usize| rungs[at] > Free && self.ladders[at] != OF_NUMBER;
        let places = || 0..self.ladders.len();
        let are_all_bound = patterns.iter().all(|rungs| places().any(|at| binds(rungs, at)));
        are_all_bound.then(|| places().map(|at| patterns.iter().any(|it| binds(it, at))).collect())
    }

    /// With `var` for the last argument: an output may have to be unbound for a cut to be reached.
    pub fn with_output(&self) -> Option<Ladders> {
        let (_, inputs) = self.ladders.split_last().filter(|_| self.has_output)?;
        Some(Ladders { ladders: [inputs, &[&[Free, Var]]].concat(), ..self.clone() })
    }

    /// With a ladder for each part of a frame, unless they are many.
    pub fn inside(&self, frame: &Term) -> Option<Ladders> {
        let mut ladders = Vec::new();
        for (arg, ladder) in frame.args().iter().zip(&self.ladders) {
            let ladder = if matches!(arg, Term::Var(_)) { ladder } else { PLAIN };
            ladders.extend(arg.variables().iter().map(|_| ladder));
        }
        let (name, _) = self.frame.parts()?;
        let frame = Term::new(name, frame.args().to_vec());
        (ladders.len() <= MAX_PARTS).then_some(Ladders { frame, ladders, ..*self })
    }

    /// For each argument, the strongest plain mode that the modes of its parts imply.
    pub fn outside(&self, rungs: &[Rung]) -> Vec<Rung> {
        let weakest = |arg: &Term| arg.variables().iter().map(|v| rungs[*v as usize]).min();
        self.frame.args().iter().filter_map(weakest).collect()
    }
}
