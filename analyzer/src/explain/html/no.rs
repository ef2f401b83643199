//! The sections for a proof of NO.

use super::graph::{self, Arrow, Node};
use super::source::{self, Marks, line_id, place};
use super::{Section, facts, left_out};
use crate::explain::no::{SETS, Story, arrival};
use crate::obstacle::LoopCall;
use maud::{Markup, html};

/// The most sets on the page.
const MAX_SETS: usize = 200;

pub fn sections(story: &Story) -> Vec<Section> {
    let (stem, cycles) = (&story.lasso.stem, &story.lasso.cycles);
    let mut marks = Marks::of_calls(story.program, &cycles.concat());
    let before = Marks::of_calls(story.program, stem);
    marks.clauses.extend(before.clauses);
    if cycles.is_empty() {
        marks
            .calls
            .extend(stem.last().and_then(|last| place(story.program, &last.file, last.line)));
    }
    vec![
        source::section(story.program, &marks, ["a clause on the way", "a call of the cycle"]),
        Section { id: "cycle", title: "Cycle of calls", body: calls(story) },
        Section { id: "sets", title: "Recurrent sets", body: sets(story) },
    ]
}

/// The way to the cycle, and then each list of calls from one set to the next.
fn calls(story: &Story) -> Markup {
    let (mut nodes, mut arrows) = (Vec::new(), Vec::new());
    let way_in = (story.way_in(), false);
    let cycles = story.lasso.cycles.iter().map(|cycle| (cycle.as_slice(), true));
    for (calls, marked) in [way_in].into_iter().chain(cycles) {
        let arrow = |from, to| Arrow { from, to, tooltip: "leads to".into(), marked };
        let first = nodes.len();
        nodes.extend(calls.iter().map(|call| node(story, call, marked)));
        arrows.extend((first + 1..nodes.len()).map(|to| arrow(to - 1, to)));
        let (Some(start), Some(end)) = (calls.first(), calls.last()) else { continue };
        let cycle = story.lasso.cycles.first().and_then(|cycle| cycle.first());
        if marked && end.callee == start.caller {
            arrows.push(arrow(nodes.len() - 1, first));
        } else if !marked && cycle.is_some_and(|next| next.caller == end.callee) {
            arrows.push(arrow(nodes.len() - 1, nodes.len()));
        }
    }
    html! {
        p.key {
            @if story.lasso.cycles.is_empty() { "the cycle is " (story.in_library()) }
            @else { span { i.anchor {} "a call of the cycle" } }
        }
        @if !nodes.is_empty() { (graph::draw(&nodes, &arrows)) }
    }
}

fn node(story: &Story, call: &LoopCall, marked: bool) -> Node {
    Node {
        title: format!("line {}", call.line),
        detail: format!("{} calls {}", call.caller, call.callee),
        link: place(story.program, &call.file, call.line).map_or("source".into(), line_id),
        marked,
    }
}

fn sets(story: &Story) -> Markup {
    let sets = &story.proof.sets;
    html! {
        p.note { (SETS) }
        p { "The witness comes to " (arrival(&story.proof.script)) "." }
        @for (number, set) in sets.iter().enumerate().take(MAX_SETS) {
            details open { summary { b { "set " (number) } } dl { (facts(&story.facts(set))) } }
        }
        (left_out(sets.len().saturating_sub(MAX_SETS), "set"))
    }
}
