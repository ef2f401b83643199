//! A part of a program, as a text that loads by itself.

use super::outline::{Sentence, mentions};
use super::{Edit, Loop, Part, Span, edited};
use std::ops::Range;
use std::path::Path;
use termicert_kernel::{Predicate, Term, USER};
use termicert_prolog::{read_term, syntax::token_spans};

/// A clause in a draft.
#[derive(Clone)]
pub struct Piece<'a> {
    pub predicate: &'a Predicate,
    pub file: usize,
    pub sentence: &'a Sentence,
    /// For each sequence of goals: how many stay, and how many must.
    pub kept: Vec<usize>,
    pub least: Vec<usize>,
    /// Whether the clause must stay.
    pub is_pinned: bool,
}

impl<'a> Piece<'a> {
    pub fn new(case: &'a Loop, predicate: &'a Predicate, index: usize) -> Option<Self> {
        let (file, sentence) = case.sentence(predicate, index)?;
        let kept = Vec::from_iter(sentence.sequences.iter().map(|it| it.goals.len()));
        let whole =
            |it: &super::outline::Sequence| if it.is_condition { it.goals.len() } else { 0 };
        let least = sentence.sequences.iter().map(whole).collect();
        Some(Piece { predicate, file, sentence, kept, least, is_pinned: false })
    }

    /// Keeps the clause, and whatever stands before this byte in the same branch.
    pub fn pin(&mut self, offset: usize) {
        self.is_pinned = true;
        for (sequence, least) in self.sentence.sequences.iter().zip(&mut self.least) {
            let around = sequence.goals.iter().position(|goal| goal.range.contains(&offset));
            *least = around.map_or(*least, |at| (at + 1).max(*least));
        }
    }

    /// The goals that `false` stands for, without those that lie inside others.
    pub fn struck(&self) -> Vec<Span> {
        let mut struck: Vec<Span> = Vec::new();
        for (sequence, &kept) in self.sentence.sequences.iter().zip(&self.kept) {
            if let (Some(first), Some(last)) = (sequence.goals.get(kept), sequence.goals.last())
                && !struck.iter().any(|outer| outer.range.contains(&first.range.start))
            {
                struck.push(Span { file: self.file, range: first.range.start..last.range.end });
            }
        }
        struck.sort_by_key(|span| span.range.start);
        struck
    }

    pub fn part(&self, case: &Loop) -> Part {
        let (struck, range) = (self.struck(), self.sentence.range.clone());
        let failure = if self.sentence.is_grammar { "{ false }" } else { "false" };
        let edits = struck.iter().map(|span| Edit { span: span.clone(), text: failure.into() });
        let text = edited(case.text(self.file), range.clone(), &Vec::from_iter(edits));
        Part { span: Span { file: self.file, range }, struck, failure, text }
    }
}

/// Some clauses of a program, all in its main module, and what they need to be read.
#[derive(Clone)]
pub struct Draft<'a> {
    /// Operators and imports of the library, which the clauses may not need.
    pub directives: Vec<String>,
    /// In the order of their predicates.
    pub pieces: Vec<Piece<'a>>,
    /// The predicates that must fail, and not raise an error, if they have no clause left.
    pub defined: Vec<&'a Predicate>,
}

impl Draft<'_> {
    pub fn text(&self, case: &Loop) -> String {
        let clauses = String::from_iter(self.pieces.iter().map(|it| it.part(case).text + "\n"));
        let clauses = self.without_modules(case, &clauses);
        let mut text = match case.program.main_module() {
            module if &**module == USER => String::new(),
            module => format!(":- module({}, []).\n", Term::Atom(module.clone())),
        };
        text.extend(self.directives.iter().map(|directive| format!(":- {directive}.\n")));
        text += &clauses;
        for predicate in &self.defined {
            let is_empty = !self.pieces.iter().any(|it| std::ptr::eq(it.predicate, *predicate));
            let name = &predicate.name;
            if is_empty && (mentions(&clauses, name) || mentions(&case.proof.witness, name)) {
                // `Real` is written as it is spelled.
                let head = Term::new(name.clone(), vec![Term::Real("_".into()); predicate.arity]);
                text += &format!("{head} :- false.\n");
            }
        }
        text
    }

    /// Takes away each `module:` that names another module of the program, since all are one here.
    fn without_modules(&self, case: &Loop, text: &str) -> String {
        let is_other = |word: &str| {
            **case.program.main_module() != *word
                && self.defined.iter().any(|it| *it.module == *word)
        };
        let removal = |pair: &[Range<usize>]| {
            let span = Span { file: 0, range: pair[0].start..pair[1].end };
            (&text[pair[1].clone()] == ":" && is_other(&text[pair[0].clone()]))
                .then(|| Edit { span, text: String::new() })
        };
        edited(
            text,
            0..text.len(),
            &Vec::from_iter(token_spans(text).windows(2).filter_map(removal)),
        )
    }
}

/// The directives of a program that may bear on how a clause is read, or on the library.
pub fn directives(case: &Loop) -> Vec<String> {
    let mut found = Vec::new();
    for file in 0..case.program.sources().len() {
        let all = case.outline(file).iter().filter(|sentence| sentence.head.is_empty());
        for goal in all.flat_map(|it| it.positions().map(|at| it.goal(at))) {
            let written = &case.text(file)[goal.range.clone()];
            let term = || read_term(written).map_or(Term::Nil, |(term, _)| term);
            match &*goal.name {
                "op" => found.push(written.into()),
                "set_prolog_flag" if is_flag(written) => found.push(written.into()),
                "use_module" | "ensure_loaded" | "reexport" if is_library(case, &term()) => {
                    found.push(written.into())
                }
                "module" => {
                    let is_operator = |it: &&Term| matches!(it.parts(), Some(("op", [_, _, _])));
                    found.extend(term().subterms().filter(is_operator).map(Term::to_string));
                }
                _ => {}
            }
        }
    }
    let mut seen = std::collections::HashSet::new();
    found.retain(|directive: &String| seen.insert(directive.clone()));
    found
}

/// Whether a directive changes what a clause means, though it loads without it.
pub fn is_flag(directive: &str) -> bool {
    mentions(directive, "double_quotes")
}

/// Whether an import names only files of Prolog's library, and none of the program.
fn is_library(case: &Loop, import: &Term) -> bool {
    let is_own = |name: &str| {
        let mut stems =
            case.program.sources()[1..].iter().map(|it| Path::new(&it.name).file_stem());
        stems.any(|stem| stem.is_some_and(|stem| stem == name))
    };
    let Some(files) = import.args().first() else { return false };
    files.elements().unwrap_or_else(|| vec![files.clone()]).iter().all(|file| match file.parts() {
        Some(("library", [Term::Atom(name)])) => !is_own(name),
        parts => matches!(parts, Some(("library", [_]))),
    })
}
