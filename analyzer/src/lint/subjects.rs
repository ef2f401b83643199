//! The predicates of a file, each with what the source declares about it.

use super::Unit;
use super::comments::{self, Written};
use super::place::{Place, Text};
use super::report::Problem;
use super::uses::{Origin, Use};
use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::Arc;
use termicert_checker::Program;
use termicert_kernel::{Name, Predicate, Term};

/// A predicate to examine.
#[derive(Clone, Debug)]
pub struct Subject {
    pub name: Name,
    pub arity: usize,
    /// Its module, unless that is the one in which queries run.
    pub module: Option<Name>,
    /// Its name in its first clause, or the `%query:` line that asks about it.
    pub place: Place,
    pub uses: Vec<Use>,
    pub allows_loop: bool,
    pub allows_unknown: bool,
    is_grammar: bool,
}

impl Subject {
    fn new(name: Name, arity: usize, place: Place) -> Subject {
        let (module, uses, allows_loop, allows_unknown, is_grammar) = Default::default();
        Subject { name, arity, module, place, uses, allows_loop, allows_unknown, is_grammar }
    }

    fn of(program: &Program, predicate: &Predicate, file: &Arc<Text>) -> Subject {
        let first = &predicate.clauses[0];
        let place = Place::of_word(file, first.line, &predicate.name);
        let clause = &file.text[place.range.start..file.line(first.end_line).end];
        let neck = ["-->", ":-"].into_iter().filter_map(|neck| Some((clause.find(neck)?, neck)));
        Subject {
            module: Some(predicate.module.clone()).filter(|it| it != program.main_module()),
            // The translation of a grammar rule invents the names of its variables.
            is_grammar: neck.min().is_some_and(|(_, neck)| neck == "-->")
                && predicate.arity >= 2
                && first.variables.iter().any(|name| name.starts_with("_S")),
            ..Subject::new(predicate.name.clone(), predicate.arity, place)
        }
    }

    /// `name/arity`, or `name//arity` for a grammar rule.
    pub fn indicator(&self) -> String {
        let module = self.module.clone().map_or(String::new(), |it| format!("{}:", Term::Atom(it)));
        match Term::Atom(self.name.clone()) {
            name if self.is_grammar => format!("{module}{name}//{}", self.arity - 2),
            name => format!("{module}{name}/{}", self.arity),
        }
    }
}

/// What there is to examine in some sources of a program.
#[derive(Default)]
pub struct Subjects {
    /// In the order of the sources.
    pub list: Vec<Subject>,
    /// The declarations that cannot be read.
    pub problems: Vec<Problem>,
}

impl Subjects {
    /// The predicates whose first clause is in a source that `is_wanted`.
    pub fn new(Unit { program, texts }: &Unit, is_wanted: impl Fn(&Path) -> bool) -> Subjects {
        let files = (0..texts.len()).filter(|file| is_wanted(Path::new(&texts[*file].name)));
        let files = &Vec::from_iter(files);
        let mut all = Subjects::default();
        let mut numbers = HashMap::new();
        // For each file, the last line of each clause with the number of its subject.
        let mut ends: HashMap<usize, Vec<(u32, usize)>> =
            files.iter().map(|file| (*file, Vec::new())).collect();
        let units: HashMap<_, _> = files.iter().map(|it| (*it, test_units(&texts[*it]))).collect();
        for predicate in program.predicates() {
            let Some(first) = predicate.clauses.first() else { continue };
            let is_test = |units: &Vec<RangeInclusive<u32>>| {
                units.iter().any(|unit| unit.contains(&first.line))
            };
            if units.get(&first.file).is_none_or(is_test) {
                continue;
            }
            let subject = Subject::of(program, predicate, &texts[first.file]);
            if subject.module.is_none() {
                numbers.insert((predicate.name.clone(), predicate.arity), all.list.len());
            }
            for clause in &predicate.clauses {
                if let Some(ends) = ends.get_mut(&clause.file) {
                    ends.push((clause.end_line, all.list.len()));
                }
            }
            all.list.push(subject);
        }
        for file in files {
            let text = &texts[*file];
            if *file == 0 {
                all.read_queries(program, text, &mut numbers);
            }
            all.read_heads(Origin::PlDoc, text, comments::pldoc(&text.text), &numbers);
            all.read_heads(Origin::Mode, text, comments::modes(&text.text), &numbers);
            all.read_allowances(text, ends.remove(file).unwrap_or_default());
        }
        all
    }

    /// A query may also ask about a predicate that is defined elsewhere.
    fn read_queries(
        &mut self,
        program: &Program,
        text: &Arc<Text>,
        numbers: &mut HashMap<(Name, usize), usize>,
    ) {
        for query in program.queries() {
            let place = Place::of_line(text, query.line);
            match Use::of_query(&query.text, place.clone()) {
                Ok(usage) => {
                    let (name, arity) = (usage.pattern.name().into(), usage.pattern.modes().len());
                    let number = *numbers.entry((Name::clone(&name), arity)).or_insert_with(|| {
                        self.list.push(Subject::new(name, arity, place));
                        self.list.len() - 1
                    });
                    self.add(number, usage);
                }
                Err(message) if place.text().starts_with("%query:") => {
                    self.problems.push(Problem::at(place, message))
                }
                // `% Query: who is a grandparent?` is prose.
                Err(_) => {}
            }
        }
    }

    fn read_heads(
        &mut self,
        origin: Origin,
        file: &Arc<Text>,
        heads: Vec<Written>,
        numbers: &HashMap<(Name, usize), usize>,
    ) {
        let read = |head: Written| Use::of_head(origin, head.text, Place::of_line(file, head.line));
        for usage in heads.into_iter().filter_map(read) {
            let key = (usage.pattern.name().into(), usage.pattern.modes().len());
            if let Some(number) = numbers.get(&key) {
                self.add(*number, usage);
            }
        }
    }

    fn add(&mut self, number: usize, mut usage: Use) {
        let Subject { uses, is_grammar, .. } = &mut self.list[number];
        if *is_grammar {
            usage.give_text();
        }
        if uses.iter().all(|other| other.pattern != usage.pattern) {
            uses.push(usage);
        }
    }

    /// A comment belongs to the clause that it stands in, or else to the next.
    fn read_allowances(&mut self, text: &Arc<Text>, mut ends: Vec<(u32, usize)>) {
        ends.sort();
        for Written { text: rest, line } in comments::allowances(&text.text) {
            let next = ends.get(ends.partition_point(|(end, _)| *end < line));
            let word = rest.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
            let why = match (word, next.map(|(_, number)| &mut self.list[*number])) {
                ("loop" | "loops", Some(subject)) => {
                    subject.allows_loop = true;
                    continue;
                }
                ("unknown", Some(subject)) => {
                    subject.allows_unknown = true;
                    continue;
                }
                ("loop" | "loops" | "unknown", None) => "no clause follows this `%allow:`",
                _ if !Place::of_line(text, line).text().contains("%allow:") => continue,
                _ => "write `%allow: loop` or `%allow: unknown`, and then any reason",
            };
            self.problems.push(Problem::at(Place::of_line(text, line), why.into()));
        }
    }
}

/// The lines of each unit of plunit. Its clauses are tests, which nobody calls.
fn test_units(text: &Arc<Text>) -> Vec<RangeInclusive<u32>> {
    let (mut units, mut start) = (Vec::new(), None);
    for (line, number) in text.text.lines().zip(1..) {
        match line.trim_start().strip_prefix(":-").map(str::trim_start) {
            Some(goal) if goal.starts_with("begin_tests(") => start = start.or(Some(number)),
            Some(goal) if goal.starts_with("end_tests(") => {
                units.extend(start.take().map(|start| start..=number))
            }
            _ => {}
        }
    }
    units
}
