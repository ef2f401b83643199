//! The lines of goals and the names of variables, which Prolog does not keep.
//!
//! They are borrowed from what the embedded loader reads at the same place. They serve messages
//! only: every clause stays the term that it was.

use super::Content;
use crate::{Program, Source};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use termicert_kernel::{Clause, Term};

pub(super) fn borrow(content: &mut Content) {
    let real = |name: &str| Path::new(name).canonicalize().unwrap_or_else(|_| name.into());
    let here = std::env::current_dir().unwrap_or_default();
    let mut written: HashMap<PathBuf, HashMap<u32, Vec<Clause>>> = HashMap::new();
    let mut paths = Vec::new();
    for (file, source) in content.sources.iter_mut().enumerate() {
        let path = real(&source.name);
        if !content.library_files.contains(&file) {
            if file > 0 {
                let short = Path::new(&source.name).strip_prefix(&here).unwrap_or(&path).to_owned();
                let text = Source::read(&path).map(|source| source.text).unwrap_or_default();
                *source = Source { name: short.display().to_string(), text };
            }
            let program = (!written.contains_key(&path)).then(|| Program::load(&path).ok());
            for program in program.flatten().iter() {
                let files = Vec::from_iter(program.sources().iter().map(|it| real(&it.name)));
                let mut read = vec![HashMap::<u32, Vec<Clause>>::new(); files.len()];
                for clause in program.predicates().flat_map(|predicate| &predicate.clauses) {
                    read[clause.file].entry(clause.line).or_default().push(clause.clone());
                }
                written.extend(files.into_iter().zip(read));
            }
        }
        paths.push(path);
    }
    for predicate in &mut content.predicates {
        let mut seen = HashMap::new();
        for clause in &mut predicate.clauses {
            // A line may hold several clauses.
            let earlier =
                seen.entry((clause.file, clause.line)).and_modify(|n| *n += 1).or_insert(0);
            let there = written.get(&paths[clause.file]).and_then(|file| file.get(&clause.line));
            let mut twins =
                there.into_iter().flatten().filter(|it| it.head.same_symbol(&clause.head));
            if let Some(twin) = twins.nth(*earlier) {
                dress(clause, twin);
            }
        }
    }
}

fn dress(clause: &mut Clause, twin: &Clause) {
    let mut goals = Vec::new();
    gather(&twin.body, &mut goals);
    let names = vec![None; clause.variables.len()];
    let mut loan = Loan { twin, goals: &goals, line: clause.line, names };
    clause.head = loan.term(&clause.head, &twin.head);
    clause.body = loan.body(&clause.body);
    let unnamed = |v| format!("_G{v}");
    let is_clear = |name: &&String| !name.starts_with("_G") && *name != "_";
    let name = |(v, name): (usize, Option<&String>)| {
        name.filter(is_clear).map_or(unnamed(v), String::clone)
    };
    let mut uses = vec![0; clause.variables.len()];
    [&clause.head, &clause.body]
        .iter()
        .flat_map(|it| it.variables())
        .for_each(|v| uses[v as usize] += 1);
    clause.variables = loan.names.into_iter().enumerate().map(name).collect();
    for (name, uses) in clause.variables.iter_mut().zip(uses) {
        if uses == 1 && name.starts_with("_G") {
            *name = "_".into();
        }
    }
    clause.end_line = twin.end_line;
}

fn is_control(term: &Term) -> bool {
    matches!(term.parts(), Some(("," | ";" | "|" | "->" | "*->", [_, _]) | ("\\+", [_])))
}

fn gather<'a>(body: &'a Term, goals: &mut Vec<&'a Term>) {
    match is_control(body) {
        true => body.args().iter().for_each(|part| gather(part, goals)),
        false => goals.push(body),
    }
}

struct Loan<'a> {
    twin: &'a Clause,
    /// The written goals that are not matched yet.
    goals: &'a [&'a Term],
    line: u32,
    names: Vec<Option<&'a String>>,
}

impl Loan<'_> {
    fn body(&mut self, body: &Term) -> Term {
        if let (true, Term::App(app)) = (is_control(body), body) {
            let parts = Vec::from_iter(app.args.iter().map(|part| self.body(part)));
            let line = if parts[0].line() > 0 { parts[0].line() } else { self.line };
            return Term::at_line(app.name.clone(), parts, line);
        }
        match self.goals.iter().position(|goal| goal.same_symbol(body)) {
            Some(at) => {
                let written = self.goals[at];
                self.goals = &self.goals[at + 1..];
                self.line = self.line.max(written.line());
                self.term(body, written)
            }
            None => body.clone(),
        }
    }

    fn term(&mut self, term: &Term, written: &Term) -> Term {
        match (term, written) {
            (Term::Var(v), Term::Var(w)) => {
                let name = Some(&self.twin.variables[*w as usize]);
                if self.names[*v as usize].is_none() && !self.names.contains(&name) {
                    self.names[*v as usize] = name;
                }
                term.clone()
            }
            (Term::App(app), _) if term.same_symbol(written) => {
                let args = app.args.iter().zip(written.args()).map(|(a, b)| self.term(a, b));
                Term::at_line(app.name.clone(), args.collect(), written.line())
            }
            _ => term.clone(),
        }
    }
}
