//! The sections for MAYBE: where the search stopped.

use super::pair::{self, Drawing};
use super::source::{self, Marks};
use super::{Section, facts};
use crate::explain::account::Place;
use crate::explain::measures::Legend;
use crate::explain::names::Named;
use crate::obstacle::{FailedPair, Obstacle};
use crate::{Program, Reason};
use maud::{Markup, html};

pub fn sections(program: &Program, reason: &Reason) -> Vec<Section> {
    let (mut marks, mut failed) = (Marks::default(), None);
    let mut meaning = ["a clause of the loop", "a call of the loop"];
    match &reason.obstacle {
        Some(Obstacle::Unranked { calls, pair }) => {
            marks = Marks::of_calls(program, calls);
            failed = pair.as_deref();
        }
        Some(Obstacle::Unsupported(why)) => {
            marks.calls.extend(place_of(program, &why.to_string()));
            meaning[1] = "not understood";
        }
        _ => {}
    }
    let mut sections = vec![source::section(program, &marks, meaning)];
    sections.extend(failed.map(|pair| Section {
        id: "failed",
        title: "The pair that failed",
        body: failed_pair(program, pair),
    }));
    sections
}

/// The place in a message that starts with `FILE:LINE:`.
fn place_of(program: &Program, message: &str) -> Option<Place> {
    program.sources().iter().enumerate().find_map(|(file, source)| {
        let rest = message.strip_prefix(&source.name)?.strip_prefix(':')?;
        Some((file, rest.split_once(':')?.0.parse().ok()?))
    })
}

fn failed_pair(program: &Program, pair: &FailedPair) -> Markup {
    let legend = &Legend::new(&pair.measures);
    let named = &Named::new(program, legend, &pair.goal, &pair.calls);
    let drawing = Drawing { legend, ends: [(named, &pair.cell); 2], mapping: &pair.mapping };
    let measures = (0..legend.count()).map(|measure| legend.definition(measure)).collect();
    html! {
        p.note {
            "This is all that the search knows of a call (above) and of a later call that it leads
            to (below, with primes). It found no function that is at least 0 and decreases."
        }
        (pair::key())
        div.pair {
            (drawing.draw())
            dl {
                (facts(&[("calls", vec![named.goal()]), ("at the call", named.at_call())]))
                (facts(&drawing.facts()))
                @if pair.mapping.is_empty() { dt { "mapping" } dd { "nothing relates the two calls" } }
                (facts(&[("measures", measures)]))
            }
        }
    }
}
