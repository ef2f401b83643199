//! A graph drawn as a column of boxes. Edges that go down run on the left and the others on the
//! right, so that no edge crosses a label, whatever the size.

use super::left_out;
use maud::{Markup, html};

const MAX_NODES: usize = 2_000;
const MAX_EDGES: usize = 6_000;

/// The most characters in a label.
const MAX_LABEL: usize = 52;

// In pixels.
const ROW: usize = 54;
const BOX: usize = 42;
const CHARACTER: f64 = 7.3;

pub struct Node {
    pub title: String,
    pub detail: String,
    /// The id of the element that it links to.
    pub link: String,
    pub marked: bool,
}

pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub tooltip: String,
    pub marked: bool,
}

impl Arrow {
    /// How far it swings out. Longer edges go round shorter ones.
    fn reach(&self) -> usize {
        (36.0 + 30.0 * (self.from.abs_diff(self.to) as f64).sqrt()).min(220.0) as usize
    }
}

pub fn draw(nodes: &[Node], arrows: &[Arrow]) -> Markup {
    let shown = &nodes[..nodes.len().min(MAX_NODES)];
    let inside = arrows.iter().filter(|arrow| arrow.from.max(arrow.to) < shown.len());
    let drawn: Vec<&Arrow> = inside.take(MAX_EDGES).collect();
    let margin = |down: bool| {
        let side = drawn.iter().filter(|arrow| (arrow.from < arrow.to) == down);
        side.map(|arrow| arrow.reach() * 3 / 4).max().unwrap_or(0) + 4
    };
    let labels = shown.iter().flat_map(|node| [&node.title, &node.detail]);
    let longest = labels.map(|label| label.chars().count()).max().unwrap_or(0).min(MAX_LABEL);
    let (left, wide) = (margin(true), (longest as f64 * CHARACTER) as usize + 24);
    let (width, height) = (left + wide + margin(false), shown.len() * ROW);
    let middle = |node: usize| node * ROW + ROW / 2;
    let path = |arrow: &Arrow| {
        let (from, to) = (middle(arrow.from), middle(arrow.to));
        let (x, out, from, to) = if arrow.from < arrow.to {
            (left, left as isize - arrow.reach() as isize, from + 9, to - 9)
        } else if arrow.from == arrow.to {
            (left + wide, (left + wide + arrow.reach()) as isize, from + 8, to - 8)
        } else {
            (left + wide, (left + wide + arrow.reach()) as isize, from - 16, to + 16)
        };
        format!("M{x} {from}C{out} {from} {out} {to} {x} {to}")
    };
    html! {
        div.graph {
            svg width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) } {
                @for arrow in &drawn {
                    path.(if arrow.marked { "accent" } else { "faint" }) d=(path(arrow)) {
                        title { (arrow.tooltip) }
                    }
                }
                @for (at, node) in shown.iter().enumerate() {
                    a href={ "#" (node.link) } {
                        title { (node.title) ": " (node.detail) }
                        rect.marked[node.marked] x=(left) y=(middle(at) - BOX / 2)
                            width=(wide) height=(BOX) rx="6" {}
                        text.muted x=(left + 12) y=(middle(at) - 4) { (clipped(&node.title, MAX_LABEL)) }
                        text x=(left + 12) y=(middle(at) + 13) { (clipped(&node.detail, MAX_LABEL)) }
                    }
                }
            }
        }
        (left_out(nodes.len() - shown.len(), "node"))
        (left_out(arrows.len() - drawn.len(), "edge"))
    }
}

/// At most `limit` characters of a text.
pub fn clipped(text: &str, limit: usize) -> String {
    match text.chars().nth(limit) {
        None => text.into(),
        Some(_) => text.chars().take(limit - 1).chain(['…']).collect(),
    }
}
