//! The whole proof of YES, as text.

use super::account::{Account, Edge, cell_name};
use super::farkas::Worked;
use super::names::counted;
use super::relations::{Sum, conjunction, relations};
use std::fmt::{Display, Formatter, Result};
use termicert_certs::proof::{Anchor, Termination};

/// Where the items of a labelled list start.
const LABEL: usize = 14;

pub const VERSIONS: &str = "A version is a kind of call. The query is a call of version 0.
Every call lies in a cell of its domain, and every answer satisfies one of its atoms.";

const PAIRS: &str = "Every cycle of cells passes an anchor, and the anchors are cut out in turn.
Until then, a call in an anchor and each later call on its cycles satisfy one of
its pairs; a prime marks the later call. A pair that leads back to the anchor is
circular, and has a function that is at least 0 and decreases. By Ramsey's
theorem no branch passes the anchor for ever.";

const NO_CYCLE: &str = "The graph of cells has no cycle, so no call can lead back to itself.";

const TABLES: &str =
    "A version that is tabled with finitely many calls and answers runs each call once,
so the cycles through it need no pairs.";

pub const TABLED: &str = "tabled, with finitely many calls and answers";

/// Why no branch goes round the cycles of cells for ever.
pub fn on_cycles(proof: &Termination) -> String {
    match (proof.versions.iter().any(|version| version.tabled), proof.anchors.is_empty()) {
        (false, true) => NO_CYCLE.into(),
        (false, false) => PAIRS.into(),
        (true, true) => format!("{TABLES} There is no other cycle."),
        (true, false) => format!("{TABLES} They are left out here.\n{PAIRS}"),
    }
}

pub struct Full<'a>(pub &'a Account<'a>);

impl Display for Full<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Account { proof, legend, .. } = self.0;
        if legend.count() > 0 {
            writeln!(f, "\nMEASURES\n")?;
            (0..legend.count()).try_for_each(|m| writeln!(f, "{}", legend.definition(m)))?;
        }
        writeln!(f, "\nVERSIONS\n\n{VERSIONS}")?;
        (0..proof.versions.len() as u32).try_for_each(|number| self.version(f, number))?;
        writeln!(f, "\nPAIRS\n\n{}", on_cycles(proof))?;
        proof.anchors.iter().try_for_each(|anchor| self.anchor(f, anchor))
    }
}

impl Full<'_> {
    fn version(&self, f: &mut Formatter, number: u32) -> Result {
        let account = self.0;
        writeln!(f, "\nversion {number}: {}", account.named[number as usize].title())?;
        for (label, items) in account.facts(number) {
            labelled(f, label, &items)?;
        }
        let mut domain = Vec::new();
        for (cell, edges) in account.edges.range((number, 0)..=(number, u32::MAX)) {
            domain.push(format!("{}: {}", cell_name(*cell), account.cell(*cell)));
            domain.extend(edges.iter().map(|edge| format!("  calls {}", self.edge(edge))));
        }
        labelled(f, "domain", &domain)
    }

    fn edge(&self, Edge { target, places, .. }: &Edge) -> String {
        let places: Vec<_> = places.iter().map(|place| self.0.place(*place)).collect();
        let at = if places.is_empty() { "" } else { " at " };
        let title = self.0.named[target.0 as usize].title();
        format!("{title} in {}{at}{}", cell_name(*target), places.join(", "))
    }

    fn anchor(&self, f: &mut Formatter, anchor: &Anchor) -> Result {
        let account = self.0;
        let title = |version: u32| account.named[version as usize].title();
        let (cell, pairs) = (anchor.cell, counted(anchor.pairs.len(), "pair"));
        let constraints = account.cell(cell);
        writeln!(f, "\nanchor {}: {}, {constraints} ({pairs})", cell_name(cell), title(cell.0))?;
        for (index, pair) in anchor.pairs.iter().enumerate() {
            let name = &account.naming(anchor, pair);
            let mapping = conjunction(&relations(&pair.mapping), name);
            let Some(function) = pair.function.as_ref().filter(|_| pair.target == cell) else {
                let (target, title) = (cell_name(pair.target), title(pair.target.0));
                writeln!(f, "  pair {index}, to {title} in {target}: {mapping}")?;
                continue;
            };
            writeln!(f, "  pair {index}, circular: {mapping}")?;
            writeln!(f, "    function: {}", Sum::from(function).text(name))?;
            for argument in account.arguments(anchor, index) {
                writeln!(f, "    {}: suppose that {}", argument.claim, argument.supposed)?;
                for (case, sum) in (1..).zip(&argument.sums) {
                    if argument.sums.len() > 1 {
                        writeln!(f, "      case {case} of {}:", argument.sums.len())?;
                    }
                    worked(f, sum)?;
                }
            }
        }
        Ok(())
    }
}

pub fn labelled(f: &mut Formatter, label: &str, items: &[String]) -> Result {
    for (at, item) in items.iter().enumerate() {
        let label = if at == 0 { format!("{label}:") } else { String::new() };
        writeln!(f, "  {label:LABEL$}{item}")?;
    }
    Ok(())
}

fn worked(f: &mut Formatter, Worked { rows, total, remark }: &Worked) -> Result {
    // One huge number must not widen every row.
    let factor = rows.iter().map(|row| row.multiplier.len()).fold(2, usize::max).min(12);
    let width = rows.iter().map(|row| row.constraint.len()).fold(total.len(), usize::max).min(60);
    for row in rows {
        let (constraint, width) = (format!("({})", row.constraint), width + 2);
        writeln!(f, "      {:>factor$} * {constraint:width$}  {}", row.multiplier, row.origin)?;
    }
    writeln!(f, "      {:>1$}  {total:width$}   {remark}", "sum:", factor + 2)
}
