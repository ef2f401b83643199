//! From the uses that loop to findings, one for each loop.

use super::findings::{Evidence, Finding, Rule};
use super::outcome::{Looping, Outcome, witness};
use super::place::Place;
use super::render::words;
use super::report::Entry;
use super::uses::Use;
use super::{Settings, Unit, clauses, patterns, real};
use crate::lesson::outline;
use crate::no::{Link, links};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;
use termicert_checker::archive::quoted;
use termicert_kernel::Name;

/// How many errors get a slice and repairs, which cost far more than finding the loop.
const LESSONS: u64 = 20;

/// The file, the name and the arity of a predicate.
type Key = (PathBuf, Name, usize);

/// A use that loops.
struct Case<'a> {
    entry: &'a Entry,
    usage: Option<&'a Use>,
    looping: &'a Arc<Looping>,
    unit: &'a Arc<Unit>,
    /// The calls that go round; or the call of the library, if the loop lies in there.
    round: Vec<Link>,
    /// Their files and lines.
    site: BTreeSet<(PathBuf, u32)>,
    key: Key,
    /// The predicates on the way.
    through: BTreeSet<Key>,
    is_on_cycle: bool,
}

/// The findings, as yet without slices and repairs. A predicate that only runs into the loop of
/// another is named in the finding of that one.
pub fn loops(entries: &[Entry], settings: &Settings) -> Vec<Finding> {
    let mut cases = Vec::from_iter(entries.iter().flat_map(Entry::uses).filter_map(Case::new));
    cases.sort_by_cached_key(|case| {
        let distance = (!case.is_on_cycle, case.usage.is_none(), case.through.len());
        (distance, case.entry.subject.place.order())
    });
    let mut findings: Vec<Finding> = Vec::new();
    let mut by_site: HashMap<_, Vec<(&Case, usize)>> = HashMap::new();
    for case in &cases {
        let others = by_site.entry(&case.site).or_default();
        match others.iter().find(|(other, _)| case.is_told_by(other)) {
            Some((_, number)) => add_caller(&mut findings[*number], case.entry.subject.indicator()),
            None => {
                others.push((case, findings.len()));
                findings.push(case.finding());
            }
        }
    }
    findings.sort_by_cached_key(|finding| finding.place.order());
    let errors = findings.iter_mut().filter(|it| it.rule == Rule::Loop && !it.is_allowed);
    for (Finding { evidence, notes, .. }, number) in errors.zip(0..) {
        let Some(evidence) = evidence else { continue };
        evidence.gets_lesson = number < LESSONS * settings.effort;
        if !evidence.gets_lesson {
            let (file, pattern) =
                (&evidence.unit.texts[0].name, evidence.looping.certified.verified.pattern());
            let command = format!("termicert prove {} --query {}", quoted(file), quoted(pattern));
            notes.push(format!("for its slice and repairs, run: {command}"));
        }
    }
    findings
}

fn add_caller(finding: &mut Finding, caller: String) {
    if let Some(evidence) = &mut finding.evidence
        && finding.predicate.as_ref() != Some(&caller)
        && !evidence.callers.contains(&caller)
    {
        evidence.callers.push(caller);
    }
}

/// Where a call is written. Only the lines of its clause are read, since a file may be long.
fn goal(unit: &Unit, link: &Link) -> Option<Place> {
    let (module, name, arity) = &link.predicate;
    let clause = clauses::defined(&unit.program, module, name, *arity)?.clauses.get(link.clause)?;
    let file = unit.texts.get(clause.file)?;
    let start = file.line(clause.line).start;
    let text = &file.text[start..file.line(clause.end_line.max(clause.line)).end];
    let line = link.call.line.saturating_sub(clause.line) + 1;
    let sentences = outline::sentences(text);
    let found = sentences.iter().filter(|it| it.defines(text, name)).find_map(|sentence| {
        let range = &sentence.goal(sentence.find(text, &link.callee, line)?).range;
        Some(Place { file: file.clone(), range: start + range.start..start + range.end })
    });
    Some(found.unwrap_or_else(|| Place::of_line(file, link.call.line)))
}

impl<'a> Case<'a> {
    fn new((entry, usage, outcome): (&'a Entry, Option<&'a Use>, &'a Outcome)) -> Option<Self> {
        let (Outcome::Loops(looping), Some(unit)) = (outcome, &entry.unit) else { return None };
        let links = links(&unit.program, &looping.certified.certificate).unwrap_or_default();
        let mut round = links.cycles.concat();
        if round.is_empty() {
            round.extend(links.stem.last().cloned());
        }
        let caller = |Link { call, predicate: (_, name, arity), .. }: &Link| {
            (real(call.file.as_ref()), name.clone(), *arity)
        };
        let subject = &entry.subject;
        let key = (real(subject.place.file.name.as_ref()), subject.name.clone(), subject.arity);
        Some(Case {
            site: round
                .iter()
                .map(|link| (real(link.call.file.as_ref()), link.call.line))
                .collect(),
            through: links.stem.iter().chain(&round).map(caller).collect(),
            is_on_cycle: round.iter().any(|link| caller(link) == key),
            key,
            round,
            entry,
            usage,
            looping,
            unit,
        })
    }

    /// Whether the finding of another case, with the same site, says all there is to say.
    /// Whoever fails to stop a generator has a fault of its own.
    fn is_told_by(&self, other: &Case) -> bool {
        self.through.contains(&other.key)
            && (self.looping.is_generator || !other.looping.is_generator)
    }

    fn finding(&self) -> Finding {
        let Case { entry: Entry { subject, .. }, usage, looping, unit, .. } = *self;
        let verified = &looping.certified.verified;
        let (rule, verb) = match looping.is_generator {
            true => (Rule::Generator, "goes on without end"),
            false => (Rule::Loop, "does not terminate"),
        };
        let mut calls = Vec::from_iter(self.round.iter().filter_map(|link| goal(unit, link)));
        let mut seen = HashSet::new();
        calls.retain(|call| seen.insert(call.to_string()));
        if calls.is_empty() {
            calls.push(subject.place.clone());
        }
        // The finding stands where its predicate does, though the loop may lie elsewhere.
        let is_here = |call: &&Place| self.is_on_cycle && call.file.name == subject.place.file.name;
        let here = calls.iter().find(is_here).unwrap_or(&subject.place).clone();
        let mut finding = Finding::new(rule, format!("{} {verb}", subject.indicator()), here);
        finding.predicate = Some(subject.indicator());
        finding.is_allowed = subject.allows_loop;
        finding.notes.push(format!("`?- {}.` gives {}", witness(&looping.certified), looping.kind));
        finding.notes.extend(words::other_modes(self.entry));
        let proved = |(usage, outcome): (Option<&Use>, &Outcome)| {
            let Outcome::Ends(proofs) = outcome else { return None };
            let (declared, found) = (&usage?.pattern, &proofs[0].pattern);
            let least = if patterns::covers(found, declared) { declared } else { found };
            proofs[0].proposed.is_empty().then(|| least.clone())
        };
        let declaration = |usage: &Use| (usage.place.clone(), usage.pattern.to_string());
        finding.evidence = Some(Box::new(Evidence {
            witness: verified.witness().unwrap_or_default().into(),
            kind: looping.kind.key(),
            calls,
            declaration: usage.map(declaration),
            conditions: verified.conditions().to_vec(),
            assumptions: verified.assumptions().to_vec(),
            callers: Vec::new(),
            slice: None,
            fixes: Vec::new(),
            gets_lesson: false,
            proved: self.entry.outcomes().filter_map(proved).collect(),
            unit: unit.clone(),
            looping: looping.clone(),
        }));
        finding
    }
}
