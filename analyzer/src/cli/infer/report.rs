//! What `infer` has found, as text and as JSON.

use crate::cli::job;
use serde_json::{Value, json};
use std::path::Path;
use termicert::format2::Inferred;
use termicert::{Pattern, Verified};
use termicert_kernel::Term;

pub fn indicator(predicate: &Inferred) -> String {
    format!("{}/{}", Term::Atom(predicate.name.as_str().into()), predicate.arity)
}

/// The assumptions in full. Those that every proof makes have no number.
struct Notes<'a> {
    common: Vec<&'a String>,
    numbered: Vec<&'a String>,
}

impl<'a> Notes<'a> {
    fn new(predicates: &'a [Inferred]) -> Notes<'a> {
        let of = |predicate: &'a Inferred| {
            let conditional = predicate.conditional.iter().map(|it| &it.proof.verified);
            predicate.claims().map(|(_, verified)| verified).chain(conditional)
        };
        let proofs = || predicates.iter().flat_map(of);
        let mut common = Vec::from_iter(proofs().take(1).flat_map(Verified::assumptions));
        common.retain(|assumption| proofs().all(|proof| proof.assumptions().contains(assumption)));
        Notes { common, numbered: Vec::new() }
    }

    /// A `%query:` line, with what its proof assumes.
    fn query(&mut self, pattern: &Pattern, verified: &'a Verified) -> String {
        let mut notes = assuming(verified).map_or(String::new(), |it| format!(" {it}"));
        for assumption in verified.assumptions().iter().filter(|it| !self.common.contains(it)) {
            let known = self.numbered.iter().position(|other| *other == assumption);
            self.numbered.extend(known.is_none().then_some(assumption));
            notes += &format!(" [{}]", known.map_or(self.numbered.len(), |at| at + 1));
        }
        let mark = if notes.is_empty() { "" } else { "  %" };
        format!("%query: {pattern}.{mark}{notes}\n")
    }

    fn text(&self) -> String {
        let common = self.common.iter().map(|it| format!("% assuming: {it}\n"));
        let numbered = (1..).zip(&self.numbered).map(|(n, it)| format!("% [{n}] assuming: {it}\n"));
        common.chain(numbered).collect()
    }
}

fn assuming(verified: &Verified) -> Option<String> {
    let conditions = verified.conditions();
    (!conditions.is_empty()).then(|| format!("assuming: {}", conditions.join("; ")))
}

/// Why a predicate has no mode.
fn reason(predicate: &Inferred) -> Option<String> {
    let reason = predicate.reason.as_ref()?;
    let looping = predicate.looping.as_ref().map(|proof| &proof.verified);
    let Some((verified, witness)) = looping.and_then(|it| Some((it, it.witness()?))) else {
        return Some(reason.to_string());
    };
    let conditions = assuming(verified).map_or(String::new(), |it| format!(" ({it})"));
    Some(format!("it loops on the query {witness}{conditions}"))
}

pub fn text(predicates: &[Inferred]) -> String {
    let (mut notes, mut text) = (Notes::new(predicates), String::new());
    for predicate in predicates {
        text.extend(predicate.claims().map(|(pattern, verified)| notes.query(pattern, verified)));
        for conditional in &predicate.conditional {
            let verified = &conditional.proof.verified;
            text += &format!("% {} {}\n", verified.pattern(), conditional.condition());
            text.extend(conditional.hypotheses.iter().map(|it| format!("%assume: {it}\n")));
            text += &notes.query(verified.pattern(), verified);
        }
        let name = indicator(predicate);
        if let Some(reason) = reason(predicate).filter(|_| predicate.conditional.is_empty()) {
            text += &format!("% no mode for {name}: {}\n", reason.replace('\n', "\n% "));
        } else if predicate.timed_out {
            text += &format!("% {name} may have more modes: {}\n", job::TIME_RAN_OUT);
        }
    }
    let found = predicates.iter().filter(|predicate| predicate.reason.is_none()).count();
    text +=
        &format!("\n% Predicates with a mode that terminates: {found} of {}\n", predicates.len());
    if let more @ 1.. = predicates.iter().filter(|it| !it.conditional.is_empty()).count() {
        text +=
            &format!("% Further ones under the %assume: lines, which nobody has checked: {more}\n");
    }
    text + &notes.text()
}

fn claim(pattern: &Pattern, verified: &Verified) -> Value {
    json!({
        "query": pattern.to_string(),
        "assumptions": verified.assumptions(),
        "conditions": verified.conditions(),
    })
}

pub fn json_line(file: &Path, predicate: &Inferred) -> String {
    let modes = predicate.claims().map(|(pattern, verified)| claim(pattern, verified));
    let conditional = predicate.conditional.iter().map(|conditional| {
        let verified = &conditional.proof.verified;
        let mut object = claim(verified.pattern(), verified);
        object["hypotheses"] = conditional.hypotheses.iter().map(|it| it.to_string()).collect();
        object
    });
    let mut object = json!({
        "file": file.to_string_lossy(),
        "predicate": indicator(predicate),
        "modes": Vec::from_iter(modes),
        "conditional": Vec::from_iter(conditional),
        "timed_out": predicate.timed_out,
    });
    if let Some(reason) = reason(predicate) {
        object["reason"] = reason.into();
    }
    if let Some(verified) = predicate.looping.as_ref().map(|proof| &proof.verified) {
        object["loops"] = claim(verified.pattern(), verified);
        object["loops"]["witness"] = verified.witness().into();
    }
    format!("{object}\n")
}
