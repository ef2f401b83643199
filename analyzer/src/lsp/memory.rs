//! Remembering what holds of each predicate until something that it can reach is changed.

use crate::Program;
use crate::lint::{BATCH, Judgement, Settings, Subject, judge};
use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use termicert_certs::format2::Certificate;
use termicert_kernel::{Callee, Predicate};

/// Judgements, by the fingerprint of all that they depend on.
#[derive(Default)]
pub struct Memory(HashMap<u64, Judgement>);

impl Memory {
    /// A judgement for each subject, and how many of them needed a search; none if that was
    /// cancelled. What was finished by then is remembered.
    pub fn judge(
        &mut self,
        program: &Program,
        subjects: &[Subject],
        settings: &Settings,
    ) -> Option<(Vec<Judgement>, usize)> {
        let is_cancelled = || settings.options.cancellation.is_cancelled();
        let graph = Graph::new(program);
        let (mut keys, mut missing) = (Vec::new(), Vec::new());
        for subject in subjects.iter().take_while(|_| !is_cancelled()) {
            let key = graph.fingerprint(subject);
            // The fingerprint is a guess. A verdict is shown again only for the very clauses that
            // the checker has seen.
            let holds = |it: &Certificate| program.digest(&it.covers) == it.digest;
            if !self.0.get(&key).is_some_and(|it| !it.is_cut_short && it.certificates().all(holds))
            {
                missing.push((key, subject.clone()));
            }
            keys.push(key);
        }
        for batch in missing.chunks(BATCH).take_while(|_| !is_cancelled()) {
            let (keys, subjects): (Vec<u64>, Vec<Subject>) = batch.iter().cloned().unzip();
            self.0.extend(keys.into_iter().zip(judge(program, &subjects, settings)));
        }
        if is_cancelled() {
            return None;
        }
        let wanted: HashSet<_> = keys.iter().collect();
        self.0.retain(|key, _| wanted.contains(key));
        Some((keys.iter().map(|key| self.0[key].clone()).collect(), missing.len()))
    }
}

/// Which names the clauses under each name mention. A closure gets more arguments when it is
/// called, so arities are not told apart.
struct Graph<'p> {
    program: &'p Program,
    numbers: HashMap<&'p str, usize>,
    /// For each name: the hash of its clauses without their lines, and the names in them.
    nodes: Vec<(u64, HashSet<usize>)>,
}

impl<'p> Graph<'p> {
    fn new(program: &'p Program) -> Graph<'p> {
        let mut numbers = HashMap::new();
        for predicate in program.predicates() {
            let next = numbers.len();
            numbers.entry(&*predicate.name).or_insert(next);
        }
        let nodes = vec![Default::default(); numbers.len()];
        let mut graph = Graph { program, numbers, nodes };
        program.predicates().for_each(|predicate| graph.add(predicate));
        graph
    }

    fn add(&mut self, predicate: &'p Predicate) {
        let (sum, mentioned) = &mut self.nodes[self.numbers[&*predicate.name]];
        let mut hasher = DefaultHasher::new();
        (predicate.key(), predicate.dynamic, &predicate.meta).hash(&mut hasher);
        for clause in &predicate.clauses {
            (&clause.head, &clause.body).hash(&mut hasher);
            let terms = clause.head.subterms().chain(clause.body.subterms());
            for (name, args) in terms.filter_map(|term| term.parts()) {
                mentioned.extend(self.numbers.get(name));
                match self.program.resolve(&clause.module, name, args.len()) {
                    Callee::Defined(callee) => callee.key().hash(&mut hasher),
                    Callee::Opaque(obstacle) => obstacle.reason.hash(&mut hasher),
                    other => matches!(other, Callee::System).hash(&mut hasher),
                }
            }
        }
        *sum = sum.wrapping_add(hasher.finish());
    }

    fn fingerprint(&self, subject: &Subject) -> u64 {
        let mut hasher = DefaultHasher::new();
        (&subject.module, &subject.name, subject.arity).hash(&mut hasher);
        self.program.hypotheses().hash(&mut hasher);
        subject.uses.iter().for_each(|usage| usage.key().hash(&mut hasher));
        // A query about a built-in, such as phrase/2, may reach anything.
        let mut pending = match self.numbers.get(&*subject.name) {
            Some(number) => vec![*number],
            None => Vec::from_iter(0..self.nodes.len()),
        };
        let (mut seen, mut sum) = (HashSet::new(), 0u64);
        while let Some(number) = pending.pop() {
            if seen.insert(number) {
                sum = sum.wrapping_add(self.nodes[number].0);
                pending.extend(&self.nodes[number].1);
            }
        }
        sum.hash(&mut hasher);
        hasher.finish()
    }
}
