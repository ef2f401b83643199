//! What a NO teaches: its kind, the lines that loop by themselves, and repairs that are proved.
//!
//! Slices and repairs are guessed on the text, and are shown only once the checker has accepted a
//! proof about the changed text. Each takes a fixed amount of work, so it is the same on any machine.

mod changes;
mod draft;
mod kind;
pub mod outline;
mod purity;
mod repair;
mod run;
mod slice;
mod text;

pub use kind::Kind;
pub use repair::{CAVEAT, Repair};
pub use slice::{Part, Slice};

use crate::deadline::Deadline;
use crate::format2::Certified;
use crate::no::{Link, Links, is_library, links};
use crate::{Options, Pattern, Program};
use outline::Sentence;
use run::{Run, STEPS};
use std::ops::Range;
use std::sync::OnceLock;
use termicert_certs::proof::{Move, Nontermination, Proof};
use termicert_kernel::{Callee, Name, Predicate, Term};
use termicert_prolog::{Edition, on_large_stack, read_term};

/// Some bytes of one of [`Program::sources`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub file: usize,
    pub range: Range<usize>,
}

impl Span {
    /// The line on which it starts.
    pub fn line(&self, program: &Program) -> u32 {
        1 + program.sources()[self.file].text[..self.range.start].matches('\n').count() as u32
    }

    pub fn text<'p>(&self, program: &'p Program) -> &'p str {
        &program.sources()[self.file].text[self.range.clone()]
    }
}

/// The text that takes the place of a span.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// All that a NO teaches.
#[derive(Clone, Debug)]
pub struct Lesson {
    pub kind: Kind,
    pub slice: Option<Slice>,
    pub repairs: Vec<Repair>,
}

/// A certified loop.
pub struct Loop<'a> {
    program: &'a Program,
    certified: &'a Certified,
    proof: &'a Nontermination,
    options: Options,
    deadline: Deadline,
    witness: Term,
    links: Links,
    /// For each source.
    outlines: Vec<OnceLock<Vec<Sentence>>>,
    run: OnceLock<Run>,
}

impl<'a> Loop<'a> {
    /// The loop of a NO. The timeout of `options` is only a backstop.
    pub fn new(program: &'a Program, certified: &'a Certified, options: &Options) -> Option<Self> {
        let Proof::No(proof) = &certified.certificate.proof else { return None };
        let mut options = options.clone();
        options.closed_world |= certified.certificate.closed_world;
        Some(Loop {
            program,
            certified,
            proof,
            deadline: options.deadline(),
            options,
            witness: read_term(&proof.witness).ok()?.0,
            links: links(program, &certified.certificate).unwrap_or_default(),
            outlines: program.sources().iter().map(|_| OnceLock::new()).collect(),
            run: OnceLock::new(),
        })
    }

    /// What becomes of the answers of the witness.
    pub fn kind(&self) -> Kind {
        on_large_stack(|| kind::of(self))
    }

    /// A small part of the program in which the checker accepts the same witness.
    pub fn slice(&self) -> Option<Slice> {
        on_large_stack(|| slice::of(self))
    }

    /// Small changes after which the checker accepts YES for the same pattern.
    pub fn repairs(&self) -> Vec<Repair> {
        self.repairs_keeping(&[])
    }

    /// Those after which it accepts YES for some other patterns too.
    pub fn repairs_keeping(&self, others: &[Pattern]) -> Vec<Repair> {
        on_large_stack(|| repair::of(self, others))
    }

    pub fn lesson(&self) -> Lesson {
        Lesson { kind: self.kind(), slice: self.slice(), repairs: self.repairs() }
    }

    /// The goals of the cycle; or the call of the library, if the cycle lies in there.
    pub fn calls(&self) -> Vec<Span> {
        let mut spans = Vec::new();
        for link in self.guilty() {
            let Some((file, sentence)) = self.sentence_of(link) else { continue };
            let goal = self.goal_of(link).map(|at| &sentence.goal(at).range);
            let span = Span { file, range: goal.unwrap_or(&sentence.head).clone() };
            if !spans.contains(&span) {
                spans.push(span);
            }
        }
        spans
    }

    fn guilty(&self) -> Vec<&Link> {
        match self.links.cycles.is_empty() {
            true => self.links.stem.last().into_iter().collect(),
            false => self.links.cycles.iter().flatten().collect(),
        }
    }

    fn pattern(&self) -> &Pattern {
        self.certified.verified.pattern()
    }

    /// `program`, read with the models that the proof has read.
    fn as_proved(&self, program: &Program) -> Program {
        let edition = Edition::numbered(self.certified.certificate.edition);
        program.in_edition(edition.unwrap_or(program.edition()))
    }

    /// The first steps of the witness.
    fn run(&self) -> &Run {
        self.run.get_or_init(|| {
            // It must go well beyond the step at which the proof comes to the loop.
            let length = |it: &Move| if let Move::Run(steps) = it { *steps } else { 1 };
            let lead = self.proof.script.iter().map(length).fold(0, u32::saturating_add);
            let steps = lead.saturating_mul(20).clamp(STEPS.1, STEPS.0);
            let (program, closed_world) = (self.as_proved(self.program), self.options.closed_world);
            Run::of(&program, &self.witness, closed_world, steps, &self.deadline)
        })
    }

    fn run_in(&self, program: &Program, deadline: &Deadline) -> Run {
        Run::of(program, &self.witness, self.options.closed_world, STEPS.0, deadline)
    }

    fn predicate(&self, (module, name, arity): &(Name, Name, usize)) -> Option<&'a Predicate> {
        match self.program.resolve(module, name, *arity) {
            Callee::Defined(predicate) => Some(predicate),
            _ => None,
        }
    }

    /// The predicates of the program that the proof reads, in the order of the source.
    fn covered(&self) -> Vec<&'a Predicate> {
        let covers = self.certified.certificate.covers.iter();
        let keys = covers.map(|it| (it.0.as_str().into(), it.1.as_str().into(), it.2 as usize));
        let mut covered = Vec::from_iter(keys.filter_map(|key| self.predicate(&key)));
        covered.retain(|predicate| !is_library(self.program, predicate));
        covered.sort_by_key(|it| (it.clauses.first().map(|c| (c.file, c.line)), it.key()));
        covered.dedup_by_key(|predicate| predicate.key());
        covered
    }

    fn text(&self, file: usize) -> &'a str {
        &self.program.sources()[file].text
    }

    fn outline(&self, file: usize) -> &[Sentence] {
        self.outlines[file].get_or_init(|| outline::sentences(self.text(file)))
    }

    /// Where a clause is written.
    fn sentence(&self, predicate: &Predicate, index: usize) -> Option<(usize, &Sentence)> {
        let clause = predicate.clauses.get(index).filter(|it| it.file < self.outlines.len())?;
        let (text, all) = (self.text(clause.file), self.outline(clause.file));
        let from = all.partition_point(|sentence| sentence.line < clause.line);
        let on_line = all[from..].iter().take_while(|sentence| sentence.line == clause.line);
        let before = predicate.clauses[..index].iter().rev();
        let before = before.take_while(|it| (it.file, it.line) == (clause.file, clause.line));
        let mut named = on_line.filter(|it| it.defines(text, &predicate.name));
        Some((clause.file, named.nth(before.count())?))
    }

    fn sentence_of(&self, link: &Link) -> Option<(usize, &Sentence)> {
        self.sentence(self.predicate(&link.predicate)?, link.clause)
    }

    fn goal_of(&self, link: &Link) -> Option<outline::Position> {
        let (file, sentence) = self.sentence_of(link)?;
        sentence.find(self.text(file), &link.callee, link.call.line)
    }
}

/// The part `range` of a text, after the edits that lie in it. They must not overlap.
fn edited(text: &str, range: Range<usize>, edits: &[Edit]) -> String {
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|edit| (edit.span.range.start, edit.span.range.end));
    let (mut result, mut done) = (String::new(), range.start);
    for Edit { span, text: new } in edits {
        result += &text[done..span.range.start];
        result += new;
        done = span.range.end;
    }
    result + &text[done..range.end]
}
