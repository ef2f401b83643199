//! What the user is told beside a verdict: assumptions on the loading, and signs of another Prolog.

use super::provided::is_among;
use super::state::Loader;
use super::{Callee, Key, Loaded};
use crate::syntax::{ReadError, Term};
use termicert_kernel::Dependency;

/// Goals to which it is all one whether their text is a string, codes or characters.
const OUTPUT: &str = "ansi_format debug format print print_message throw write writef writeln";

/// Libraries that only other systems have.
const OTHER_LIBRARIES: [(&str, &str); 2] =
    [("clpz dcgs iso_ext si", "Scryer or Trealla Prolog"), ("avl samsort", "SICStus Prolog")];

const BLOCK: &str = "`:- block` is for SICStus Prolog";

const ONLY_SWI: &str = "programs are read as SWI-Prolog reads them";

impl Loaded {
    /// What a verdict that depends on these names assumes of the loading.
    pub(super) fn caveats_for(&self, names: &[Dependency]) -> Vec<String> {
        let (mut sentences, mut quotes) = (self.caveats.clone(), Vec::new());
        for Dependency { module, name, arity, .. } in names {
            let Callee::Defined(predicate) = self.resolve(module, name, *arity) else { continue };
            let Some(slot) = self.slot(&predicate.module, &predicate.name, *arity) else {
                continue;
            };
            let name = format!("{}/{arity}", Term::Atom(predicate.name.clone()));
            let shared = format!("no other file adds clauses to the multifile predicate {name}");
            if slot.is_multifile && !sentences.contains(&shared) {
                sentences.push(shared);
            }
            quotes.extend(slot.quotes.map(|place| (place, name)));
        }
        sentences.extend(quotes.into_iter().min().map(|((_, line), name)| {
            format!(
                "double quotes mean what they do in SWI-Prolog: a string, or codes in a grammar \
                 rule (as in {name}, line {line})"
            )
        }));
        sentences
    }
}

impl Loader {
    /// Makes every verdict state an assumption.
    pub(super) fn assume(&mut self, sentence: String) {
        if !self.program.caveats.contains(&sentence) {
            self.program.caveats.push(sentence);
        }
    }

    /// Notes a clause with text in double quotes, unless the program has said what that means.
    pub(super) fn note_quotes(&mut self, key: &Key, clause: &Term) {
        if !self.program.is_recent() || self.double_quotes.contains_key(&self.module) {
            return;
        }
        let mut pending = vec![clause];
        while let Some(term) = pending.pop() {
            match term.parts() {
                Some((name, [_, ..])) if is_among(name, OUTPUT) => {}
                Some((_, args)) => pending.extend(args),
                None if matches!(term, Term::Str(_)) => {
                    let place = (self.file, self.line);
                    self.slot(key).quotes.get_or_insert(place);
                    return;
                }
                None => {}
            }
        }
    }

    /// Warns if a library or a directive belongs to another Prolog, and says whether it does.
    pub(super) fn note_dialect_of(&mut self, term: &Term) -> bool {
        let sign = match term.parts() {
            Some(("library", [Term::Atom(name)])) => {
                let found = OTHER_LIBRARIES.iter().find(|(names, _)| is_among(name, names));
                found.map(|(_, system)| format!("library({name}) is for {system}"))
            }
            Some(("block", [_])) => Some(BLOCK.into()),
            _ => None,
        };
        let Some(sign) = sign else { return false };
        self.warn(&format!("this file is for another Prolog: {sign}, and {ONLY_SWI}"));
        self.dialect.get_or_insert(sign);
        true
    }

    /// Adds to a syntax error that the file is for another Prolog, if it seems to be.
    pub(super) fn naming_dialect(&self, mut error: ReadError) -> ReadError {
        let is_block = |line: &str| {
            let goal = line.trim_start().strip_prefix(":-");
            goal.is_some_and(|goal| goal.split_whitespace().next() == Some("block"))
        };
        let mut lines = self.program.sources[self.file].text.lines().take(error.line as usize);
        if let Some(sign) = self.dialect.as_deref().or(lines.any(is_block).then_some(BLOCK)) {
            error.message += &format!("; this file is for another Prolog: {sign}, and {ONLY_SWI}");
        }
        error
    }
}
