//! The sections for a proof of YES.

use super::graph::{self, Arrow, Node};
use super::pair::{self, Drawing};
use super::source::{self, Marks, line_id};
use super::{Section, facts, left_out};
use crate::explain::account::{Account, cell_name};
use crate::explain::farkas::Argument;
use crate::explain::full::{VERSIONS, on_cycles};
use crate::explain::names::counted;
use crate::explain::relations::Sum;
use maud::{Markup, html};
use std::collections::{BTreeMap, BTreeSet};
use termicert_certs::proof::{Anchor, CellId};

/// A list of more versions or anchors than this starts folded.
const UNFOLDED: usize = 10;

/// The most versions, and the most pairs, on the page.
const MAX_ITEMS: usize = 2_000;

/// The most pairs that are shown of one anchor.
const MAX_PAIRS: usize = 40;

/// The most cases that are shown of one argument.
const MAX_SUMS: usize = 8;

pub fn sections(account: &Account) -> Vec<Section> {
    let mut marks = Marks::covering(account.program, &account.certified.certificate.covers);
    let recursive = account.edges.values().flatten().filter(|edge| edge.recursive);
    marks.calls.extend(recursive.flat_map(|edge| &edge.places));
    vec![
        source::section(account.program, &marks, ["covered by the proof", "a call on a cycle"]),
        Section { id: "cells", title: "Graph of cells", body: cells(account) },
        Section { id: "pairs", title: "Query-mapping pairs", body: anchors(account) },
        Section { id: "versions", title: "Versions", body: versions(account) },
    ]
}

fn anchor_id((version, cell): CellId) -> String {
    format!("anchor-{version}-{cell}")
}

fn cells(account: &Account) -> Markup {
    let anchors: BTreeSet<CellId> = account.proof.anchors.iter().map(|a| a.cell).collect();
    let positions: BTreeMap<&CellId, usize> = account.edges.keys().zip(0..).collect();
    let (mut nodes, mut arrows) = (Vec::new(), Vec::new());
    for (from, (&cell, edges)) in account.edges.iter().enumerate() {
        let marked = anchors.contains(&cell);
        nodes.push(Node {
            title: format!("{}.{} {}", cell.0, cell.1, account.named[cell.0 as usize].title()),
            detail: account.cell(cell),
            link: if marked { anchor_id(cell) } else { format!("version-{}", cell.0) },
            marked,
        });
        for edge in edges {
            let places: Vec<_> = edge.places.iter().map(|place| account.place(*place)).collect();
            let (to, tooltip) = (positions[&edge.target], places.join(", "));
            arrows.push(Arrow { from, to, tooltip, marked: edge.recursive });
        }
    }
    html! {
        p.key { span { i.anchor {} "anchor" } span { "an arrow is a call, coloured if on a cycle" } }
        (graph::draw(&nodes, &arrows))
    }
}

fn anchors(account: &Account) -> Markup {
    let all = &account.proof.anchors;
    let (mut room, mut shown) = (MAX_ITEMS, Vec::new());
    for anchor in all.iter().take(MAX_ITEMS) {
        let count = anchor.pairs.len().min(MAX_PAIRS).min(room);
        room -= count;
        shown.push((anchor, count));
    }
    html! {
        p.note { (on_cycles(account.proof)) }
        @if !all.is_empty() { (pair::key()) }
        @for (anchor, count) in &shown { (pairs(account, anchor, *count, all.len() <= UNFOLDED)) }
        (left_out(all.len() - shown.len(), "anchor"))
    }
}

/// An anchor with `count` of its pairs, the circular ones first.
fn pairs(account: &Account, anchor: &Anchor, count: usize, open: bool) -> Markup {
    let mut order: Vec<usize> = (0..anchor.pairs.len()).collect();
    order.sort_by_key(|index| anchor.pairs[*index].target != anchor.cell);
    html! {
        details #(anchor_id(anchor.cell)) open[open && count <= UNFOLDED] {
            summary {
                code { b { (account.named[anchor.cell.0 as usize].title()) } " " (account.cell(anchor.cell)) }
                span.note { (cell_name(anchor.cell)) ", " (counted(order.len(), "pair")) }
            }
            @for index in &order[..count] { (one_pair(account, anchor, *index)) }
            (left_out(order.len() - count, "pair"))
        }
    }
}

fn one_pair(account: &Account, anchor: &Anchor, index: usize) -> Markup {
    let pair = &anchor.pairs[index];
    let ends = [anchor.cell, pair.target].map(|(version, cell)| {
        let cell = &account.proof.versions[version as usize].domain[cell as usize];
        (&account.named[version as usize], &cell.constraints)
    });
    let drawing = Drawing { legend: account.legend, ends, mapping: &pair.mapping };
    let function = pair.function.as_ref().filter(|_| pair.target == anchor.cell);
    html! {
        div.pair {
            (drawing.draw())
            dl {
                dt { "pair " (index) }
                @if let Some(function) = function {
                    dd { "circular" }
                    dt { "function" }
                    dd { code.function { (Sum::from(function).text(&account.naming(anchor, pair))) } }
                } @else {
                    dd { "to " code { (ends[1].0.title()) } " in " (cell_name(pair.target)) }
                }
                (facts(&drawing.facts()))
            }
            div.arguments { @for argument in account.arguments(anchor, index) { (sums(&argument)) } }
        }
    }
}

fn sums(Argument { claim, supposed, sums }: &Argument) -> Markup {
    html! {
        table {
            caption { b { (claim) } ": suppose that " code { (supposed) } }
            @for sum in sums.iter().take(MAX_SUMS) {
                @for row in &sum.rows {
                    tr { td { (row.multiplier) " ×" } td { (row.constraint) } td { (row.origin) } }
                }
                tr.total { td { "sum" } td { (sum.total) } td { (sum.remark) } }
            }
        }
        (left_out(sums.len().saturating_sub(MAX_SUMS), "case"))
    }
}

fn versions(account: &Account) -> Markup {
    let (count, legend) = (account.named.len(), account.legend);
    let measures = (0..legend.count()).map(|measure| legend.definition(measure)).collect();
    html! {
        p.note { (VERSIONS) }
        dl { (facts(&[("measures", measures)])) }
        @for (number, named) in (0..).zip(&account.named).take(MAX_ITEMS) {
            details #{ "version-" (number) } open[count <= UNFOLDED] {
                summary { code { b { (named.title()) } } span.note { "version " (number) } }
                dl { (facts(&account.facts(number))) dt { "domain" } (domain(account, number)) }
            }
        }
        (left_out(count.saturating_sub(MAX_ITEMS), "version"))
    }
}

fn domain(account: &Account, number: u32) -> Markup {
    html! {
        @for (cell, edges) in account.edges.range((number, 0)..=(number, u32::MAX)) {
            dd {
                code { (account.cell(*cell)) }
                span.note {
                    " " (cell_name(*cell))
                    @let places = BTreeSet::from_iter(edges.iter().flat_map(|edge| &edge.places));
                    @for (at, place) in places.into_iter().enumerate() {
                        (if at == 0 { ", with calls at " } else { ", " })
                        a href={ "#" (line_id(*place)) } { (account.place(*place)) }
                    }
                }
            }
        }
    }
}
