//! A query-mapping pair as the paper draws it: the earlier call above, the later one below.

use crate::deadline::Deadline;
use crate::explain::measures::Legend;
use crate::explain::names::{Colour, Named};
use crate::explain::relations::{Numbering, Relation, Sum, budget, conjuncts, relations};
use crate::linear::{Row, entails, is_empty};
use maud::{Markup, html};
use std::collections::BTreeSet;
use termicert_certs::proof::{Conjunction, Dimension};

/// The most nodes in a row.
const MAX_NODES: usize = 12;

// In pixels.
const STEP: usize = 62;
const RADIUS: f64 = 8.0;
const ROWS: [usize; 2] = [30, 110];

pub struct Drawing<'a> {
    pub legend: &'a Legend<'a>,
    /// The version and the cell of the earlier call, and those of the later one.
    pub ends: [(&'a Named<'a>, &'a Conjunction); 2],
    pub mapping: &'a Conjunction,
}

/// How two nodes compare, the most telling first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    Greater,
    Equal,
    AtLeast,
}

/// `from` stands in the order to `to`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Link {
    order: Order,
    from: Dimension,
    to: Dimension,
}

/// The row, the parameter and the measure.
fn parts(dimension: Dimension) -> (usize, u32, u32) {
    match dimension {
        Dimension::V(parameter, measure) => (0, parameter, measure),
        Dimension::U(parameter, measure) => (1, parameter, measure),
    }
}

impl Drawing<'_> {
    fn name(&self, dimension: Dimension) -> String {
        self.ends[parts(dimension).0].0.dimension(dimension)
    }

    /// The constraints of the earlier call, of the mapping, and of the later call.
    fn constraints(&self) -> [Vec<Relation>; 3] {
        let primed = |relation: Relation| Relation { sum: relation.sum.primed(), ..relation };
        let later = relations(self.ends[1].1).into_iter().map(primed).collect();
        [relations(self.ends[0].1), relations(self.mapping), later]
    }

    /// The same, as labelled lists.
    pub fn facts(&self) -> Vec<(&'static str, Vec<String>)> {
        let texts = self.constraints().map(|list| conjuncts(&list, &|d| self.name(d)));
        ["earlier call", "mapping", "later call"].into_iter().zip(texts).collect()
    }

    pub fn draw(&self) -> Markup {
        let known = self.constraints().concat();
        let mentioned: BTreeSet<Dimension> =
            known.iter().flat_map(|relation| relation.sum.terms.keys().copied()).collect();
        let nodes = [0, 1].map(|row| self.nodes(row, &mentioned));
        let x = |column: usize| column * STEP + STEP / 2;
        let position = |dimension| {
            let (row, parameter, _) = parts(dimension);
            let column = nodes[row].iter().position(|node| *node == parameter)?;
            Some((x(column) as f64, ROWS[row] as f64))
        };
        let drawn: Vec<_> = mentioned.iter().copied().filter(|d| position(*d).is_some()).collect();
        let valued = |row, parameter| {
            let mut all = mentioned.iter().map(|dimension| parts(*dimension));
            all.any(|(r, p, m)| (r, p) == (row, parameter) && !self.legend.is_norm(m))
        };
        let (width, height) = (nodes[0].len().max(nodes[1].len()).max(1) * STEP, ROWS[1] + ROWS[0]);
        html! {
            svg.mapping width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) } {
                @for link in self.links(&known, &drawn) {
                    @if let (Some(from), Some(to)) = (position(link.from), position(link.to)) {
                        (self.line(&link, from, to))
                    }
                }
                @for (row, (named, _)) in self.ends.iter().enumerate() {
                    @for (column, &parameter) in nodes[row].iter().enumerate() {
                        @let colour = match named.colour(parameter, valued(row, parameter)) {
                            Colour::Black => "black",
                            Colour::Grey => "grey",
                            Colour::White => "white",
                        };
                        circle.(colour) cx=(x(column)) cy=(ROWS[row]) r=(RADIUS) {}
                        text x=(x(column)) y=([ROWS[0] - 15, ROWS[1] + 23][row]) {
                            (named.parameter(parameter)) (["", "'"][row])
                        }
                    }
                }
            }
        }
    }

    /// The parameters of a row; of very many, only some that the pair speaks of.
    fn nodes(&self, row: usize, mentioned: &BTreeSet<Dimension>) -> Vec<u32> {
        let count = self.ends[row].0.parameters();
        if count as usize <= MAX_NODES {
            return (0..count).collect();
        }
        let here =
            mentioned.iter().map(|d| parts(*d)).filter(|part| part.0 == row && part.1 < count);
        BTreeSet::from_iter(here.map(|part| part.1)).into_iter().take(MAX_NODES).collect()
    }

    /// For each upper and lower node, the most telling order that the constraints imply.
    fn links(&self, known: &[Relation], dimensions: &[Dimension]) -> Vec<Link> {
        let (mut numbering, deadline) = (Numbering::default(), budget());
        let norms = dimensions.iter().filter(|d| self.legend.is_norm(parts(**d).2));
        let natural =
            norms.map(|d| Relation { sum: Sum::new([(*d, 1.into())], 0.into()), equality: false });
        let rows: Vec<Row> =
            known.iter().cloned().chain(natural).map(|r| numbering.row(&r)).collect();
        // Constraints without a solution would imply every order.
        if is_empty(&rows, &deadline).unwrap_or(true) {
            return Vec::new();
        }
        let mut links = Vec::new();
        for &upper in dimensions {
            for &lower in dimensions {
                if let (Dimension::V(_, m), Dimension::U(_, n)) = (upper, lower)
                    && m == n
                {
                    links.extend(compare(&rows, &mut numbering, (upper, lower), &deadline));
                }
            }
        }
        links.sort();
        let mut joined = BTreeSet::new();
        links.retain(|link| {
            let (upper, lower) = (link.from.min(link.to), link.from.max(link.to));
            joined.insert((parts(upper).1, parts(lower).1))
        });
        links
    }

    fn line(&self, link: &Link, (x1, y1): (f64, f64), (x2, y2): (f64, f64)) -> Markup {
        let share = (RADIUS + 2.0) / (x2 - x1).hypot(y2 - y1);
        let (dx, dy) = ((x2 - x1) * share, (y2 - y1) * share);
        let path = format!("M{:.0} {:.0}L{:.0} {:.0}", x1 + dx, y1 + dy, x2 - dx, y2 - dy);
        let (kind, sign) = match link.order {
            Order::Greater => ("arc", " > "),
            Order::Equal => ("edge", " = "),
            Order::AtLeast => ("weak", " >= "),
        };
        let colour = if self.legend.is_norm(parts(link.from).2) { "accent" } else { "ink" };
        html! {
            path.(kind).(colour) d=(path) { title { (self.name(link.from)) (sign) (self.name(link.to)) } }
        }
    }
}

fn compare(
    rows: &[Row],
    numbering: &mut Numbering,
    (upper, lower): (Dimension, Dimension),
    deadline: &Deadline,
) -> Option<Link> {
    let mut exceeds = |from, to, gap: i32| {
        let sum = Sum::new([(from, 1.into()), (to, (-1).into())], (-gap).into());
        entails(rows, &numbering.row(&Relation { sum, equality: false }), deadline).unwrap_or(false)
    };
    let (from, to) = match (exceeds(upper, lower, 0), exceeds(lower, upper, 0)) {
        (true, true) => return Some(Link { order: Order::Equal, from: upper, to: lower }),
        (true, false) => (upper, lower),
        (false, true) => (lower, upper),
        (false, false) => return None,
    };
    Some(Link {
        order: if exceeds(from, to, 1) { Order::Greater } else { Order::AtLeast },
        from,
        to,
    })
}

/// What the nodes and lines mean.
pub fn key() -> Markup {
    let nodes = [("black", "integer"), ("grey", "ground or rigid"), ("white", "any term")];
    let lines = [
        ("edge ink", "equal"),
        ("arc ink", "greater to smaller"),
        ("weak ink", "greater or equal"),
        ("edge accent", "by a norm"),
    ];
    html! {
        p.key {
            @for (class, meaning) in nodes {
                span { svg width="16" height="16" { circle.(class) cx="8" cy="8" r="6" {} } (meaning) }
            }
            @for (class, meaning) in lines {
                span { svg width="30" height="16" { path.(class) d="M1 8H28" {} } (meaning) }
            }
        }
    }
}
