//! Failure slices (Neumerkel and Mesnard, PPDP 1999): clauses go, and `false` takes the place of
//! goals, for as long as the checker accepts that the witness runs into the same cycle.

use super::draft::{self, Draft, Piece};
use super::outline::COMPARISONS;
use super::{Loop, Span, purity};
use crate::Program;
use crate::certify::certify;
use crate::deadline::Deadline;
use crate::format2::Certified;
use crate::no::{self, Link, Links, links};
use std::collections::HashSet;
use termicert_kernel::{Name, may_cut};

/// The work for the first proof on a slice, and for all later ones together.
const FIRST_BUDGET: u64 = 20_000_000;
const BUDGET: u64 = 30_000_000;

/// The most clauses with a cut that stay although no call has matched their heads.
const MAX_IDLE_CUTS: usize = 3;

/// A part of a program in which the witness loops too.
#[derive(Clone, Debug)]
pub struct Slice {
    /// A program that loads by itself.
    pub text: String,
    /// The clauses that it keeps, in the order of the source.
    pub clauses: Vec<Part>,
    /// Whether all that the proof reads is free of cuts, negations and unseen goals.
    pub is_pure: bool,
}

/// A clause of a slice.
#[derive(Clone, Debug)]
pub struct Part {
    /// The whole clause in the source.
    pub span: Span,
    /// The goals that `false` stands for.
    pub struck: Vec<Span>,
    /// `false`, as it is written in this clause.
    pub failure: &'static str,
    /// The clause as the slice has it.
    pub text: String,
}

impl Slice {
    /// What is true of it, as a sentence.
    pub fn note(&self) -> &'static str {
        if self.is_pure {
            "the witness loops in these lines alone; elsewhere only a cut, an error or a table \
             can stop it"
        } else {
            "the witness also loops in these lines alone; the program may cut or negate, so the \
             rest may matter too"
        }
    }
}

pub fn of(case: &Loop) -> Option<Slice> {
    let covered = case.covered();
    let test = pruning_test(case);
    let mut slicer = [true, false].into_iter().find_map(|only_matched| {
        let draft = first_draft(case, only_matched, test.as_ref());
        Slicer::new(case, draft, test.as_ref().map(|test| test.goal.clone()))
    })?;
    slicer.strike(true);
    slicer.drop_clauses();
    if slicer.strike(false) {
        slicer.drop_clauses();
    }
    slicer.drop_directives();
    let Slicer { draft, .. } = slicer;
    let mut clauses = Vec::from_iter(draft.pieces.iter().map(|piece| piece.part(case)));
    clauses.sort_by_key(|part| (part.span.file, part.span.range.start));
    let is_pure = purity::is_pure(case.program, &covered);
    (!clauses.is_empty()).then(|| Slice { text: draft.text(case), clauses, is_pure })
}

/// A test that sees the answers of the looping call, and so looks as if it would stop the loop.
struct Test<'a> {
    link: &'a Link,
    offset: usize,
    /// The name of its clause's predicate, and its own.
    goal: (Name, Name),
}

fn pruning_test<'a>(case: &'a Loop) -> Option<Test<'a>> {
    let is_outside = |link: &&Link| !case.links.cycles.iter().flatten().any(|it| it == *link);
    let link = case.links.stem.iter().rfind(is_outside)?;
    let ((_, sentence), (sequence, call)) = (case.sentence_of(link)?, case.goal_of(link)?);
    let test = sentence.sequences[sequence].goals[call + 1..].iter().find(|it| it.name != "is")?;
    let goal = (link.predicate.1.clone(), test.name.as_str().into());
    let is_test = COMPARISONS.contains(&&*test.name) || test.name == "length";
    (is_test && case.run().goals.contains(&goal)).then_some(Test {
        link,
        offset: test.range.start,
        goal,
    })
}

fn first_draft<'a>(case: &'a Loop, only_matched: bool, test: Option<&Test>) -> Draft<'a> {
    let Links { stem, cycles } = &case.links;
    let mut pieces = Vec::new();
    for predicate in case.covered() {
        let (key, mut idle_cuts) = (predicate.key(), 0);
        let own = |link: &&Link| link.predicate == key;
        let last_in_cycle = cycles.iter().flatten().filter(own).map(|link| link.clause).max();
        let links = Vec::from_iter(stem.iter().chain(cycles.iter().flatten()).filter(own));
        for (index, clause) in predicate.clauses.iter().enumerate() {
            let has_matched = case.run().has_matched(clause);
            // A cut before the clause of the cycle is meant to stop it.
            let is_stop = last_in_cycle.is_some_and(|last| index < last) && may_cut(&clause.body);
            idle_cuts += usize::from(is_stop && !has_matched);
            let is_stop = is_stop && (has_matched || idle_cuts <= MAX_IDLE_CUTS);
            let here = Vec::from_iter(links.iter().filter(|link| link.clause == index));
            if only_matched && !has_matched && !is_stop && here.is_empty() {
                continue;
            }
            let Some(mut piece) = Piece::new(case, predicate, index) else { continue };
            let sentence = piece.sentence;
            for link in here {
                let call = case.goal_of(link).map(|at| sentence.goal(at).range.start);
                piece.pin(call.unwrap_or(sentence.head.start));
                test.iter().filter(|it| it.link == *link).for_each(|it| piece.pin(it.offset));
            }
            let mut goals = sentence.positions().map(|at| sentence.goal(at));
            if let Some(cut) = goals.find(|goal| is_stop && goal.name == "!") {
                piece.pin(cut.range.start);
            }
            pieces.push(piece);
        }
    }
    Draft { directives: draft::directives(case), pieces, defined: case.covered() }
}

/// A draft that loops, and the means to make it smaller.
struct Slicer<'a> {
    case: &'a Loop<'a>,
    draft: Draft<'a>,
    /// A goal that must still run.
    test: Option<(Name, Name)>,
    /// The calls that a cycle may have.
    calls: HashSet<(String, String)>,
    budget: Deadline,
    /// The work for one draft.
    allowance: u64,
}

impl<'a> Slicer<'a> {
    fn new(case: &'a Loop, draft: Draft<'a>, test: Option<(Name, Name)>) -> Option<Self> {
        let (calls, budget) = (looping_calls(&case.links), case.deadline.with_budget(FIRST_BUDGET));
        let mut slicer = Slicer { case, draft, test: None, calls, budget, allowance: FIRST_BUDGET };
        // A proof on the first draft may go round the same loop in other calls.
        let (program, certified) = slicer.prove(&slicer.draft)?;
        let found = looping_calls(&links(&program, &certified.certificate)?);
        if found.is_disjoint(&slicer.calls) {
            return None;
        }
        slicer.calls.extend(found);
        slicer.allowance = 3 * slicer.budget.spent() + 300_000;
        (slicer.budget, slicer.test) = (case.deadline.with_budget(BUDGET), test);
        Some(slicer)
    }

    fn prove(&self, draft: &Draft) -> Option<(Program, Certified)> {
        let (case, budget) = (self.case, self.budget.with_budget(self.allowance));
        budget.check().ok()?;
        let text = draft.text(case);
        budget.spend(20_000 + 20 * text.len() as u64).ok()?;
        let program = Program::from_text("slice.pl", &text).ok()?;
        let program = case.as_proved(&program.assuming(case.program.hypotheses()).ok()?);
        let (pattern, closed_world) = (case.pattern(), case.options.closed_world);
        // The proof itself serves as long as no step of it has changed.
        let same = case.certified.certificate.proof.clone();
        let found = certify(&program, pattern, closed_world, same, &budget)
            .ok()
            .or_else(|| no::search_from(&program, pattern, &case.witness, closed_world, &budget))?;
        // A predicate that is missing by mistake must not pass for one that is undefined.
        let assumed = found.verified.conditions();
        let is_new = |it: &String| !case.certified.verified.conditions().contains(it);
        (!assumed.iter().any(|it| it == "closed world" && is_new(it))).then_some((program, found))
    }

    /// Goes on with a smaller draft, if it still has the same loop.
    fn attempt(&mut self, change: impl FnOnce(&mut Draft<'a>)) -> bool {
        if self.budget.check().is_err() {
            return false;
        }
        let mut draft = self.draft.clone();
        change(&mut draft);
        let Some((program, found)) = self.prove(&draft) else { return false };
        let is_same = links(&program, &found.certificate)
            .is_some_and(|links| looping_calls(&links).is_subset(&self.calls));
        let runs = |test| self.case.run_in(&program, &self.budget).goals.contains(test);
        let is_good = is_same && self.test.as_ref().is_none_or(runs);
        if is_good {
            self.draft = draft;
        }
        is_good
    }

    /// Puts `false` as early as it can stand in the pinned clauses, or in the others. Says whether
    /// it has changed one.
    fn strike(&mut self, pinned: bool) -> bool {
        let mut has_changed = false;
        for at in 0..self.draft.pieces.len() {
            let piece = self.draft.pieces[at].clone();
            for (number, sequence) in piece.sentence.sequences.iter().enumerate() {
                let start = sequence.goals[0].range.start;
                let struck = self.draft.pieces[at].struck();
                if piece.is_pinned != pinned || struck.iter().any(|it| it.range.contains(&start)) {
                    continue;
                }
                // A clause that starts with `false` has been dropped, if it can be.
                let is_body = piece.sentence.sequences.len() == 1;
                let mut places = piece.least[number].max(is_body.into())..piece.kept[number];
                has_changed |=
                    places.any(|kept| self.attempt(|draft| draft.pieces[at].kept[number] = kept));
            }
        }
        has_changed
    }

    /// Drops clauses, in runs that get shorter.
    fn drop_clauses(&mut self) {
        let free = |draft: &Draft| {
            Vec::from_iter((0..draft.pieces.len()).filter(|at| !draft.pieces[*at].is_pinned))
        };
        let mut length = free(&self.draft).len();
        while length > 0 {
            // From the end, so that those before keep their numbers.
            for run in free(&self.draft).rchunks(length) {
                self.attempt(|draft| {
                    run.iter().rev().for_each(|at| drop(draft.pieces.remove(*at)))
                });
            }
            length = if length == 1 { 0 } else { length.min(free(&self.draft).len()).div_ceil(2) };
        }
    }

    fn drop_directives(&mut self) {
        let directives = self.draft.directives.clone();
        if directives.iter().all(|it| draft::is_flag(it))
            || self.attempt(|draft| draft.directives.retain(|it| draft::is_flag(it)))
        {
            return;
        }
        for (at, _) in directives.iter().enumerate().rev().filter(|(_, it)| !draft::is_flag(it)) {
            self.attempt(|draft| drop(draft.directives.remove(at)));
        }
    }
}

/// The caller and the callee of each call in a cycle, or of the call of the library that loops.
fn looping_calls(links: &Links) -> HashSet<(String, String)> {
    let in_library = links.stem.last().filter(|_| links.cycles.is_empty());
    let calls = links.cycles.iter().flatten().chain(in_library);
    calls.map(|link| (link.call.caller.clone(), link.call.callee.clone())).collect()
}
