//! Termination functions: the paper's guess, and complete synthesis by Farkas' lemma.

use crate::deadline::{Deadline, Stop};
use crate::linear::{Int, Rat, Row, entails, minimize};
use crate::yes::transitions::path::{TARGET, at_target, exceeds, one};
use std::collections::BTreeMap;

/// A relation between `V` at one node and `U` at another: (from, to, rows).
pub type Arrow<'a> = (usize, usize, &'a [Row]);

/// Whether `before` is not negative, and falls to `after`, wherever the rows hold.
pub fn falls(rows: &[Row], before: &Row, after: &Row, deadline: &Deadline) -> Result<bool, Stop> {
    Ok(entails(rows, &exceeds(before, &at_target(after), 1), deadline)?
        && entails(rows, before, deadline)?)
}

/// Each inequality `a >= b` of the cell suggests `a - b`, and so does each bound that it implies.
pub fn guess(
    rows: &[Row],
    cell: &[Row],
    slots: &[u32],
    deadline: &Deadline,
) -> Result<Option<Row>, Stop> {
    for function in cell.iter().flat_map(Row::inequalities).chain([Row::default()]) {
        if falls(rows, &function, &function, deadline)? {
            return Ok(Some(function));
        }
    }
    for term in slots.iter().flat_map(|slot| [(*slot, one()), (*slot, -one())]) {
        let unbounded = Row::at_least_zero([term.clone()], Int::default());
        if entails(rows, &exceeds(&unbounded, &at_target(&unbounded), 1), deadline)?
            && let Some(point) = minimize(rows, &|_| false, std::slice::from_ref(&term), deadline)?
        {
            let least =
                (point.get(&term.0).cloned().unwrap_or_default() * Rat::from(term.1)).floor();
            let function = Row { constant: -least, ..unbounded };
            if entails(rows, &function, deadline)? {
                return Ok(Some(function));
            }
        }
    }
    Ok(None)
}

/// A linear form whose coefficients are linear in the variables of the program being built.
/// The key `None` is the constant term.
type Template = BTreeMap<Option<u32>, Vec<(u32, Int)>>;

#[derive(Default)]
struct Program {
    rows: Vec<Row>,
    nonnegative: Vec<bool>,
}

impl Program {
    fn variable(&mut self, nonnegative: bool) -> u32 {
        self.nonnegative.push(nonnegative);
        self.nonnegative.len() as u32 - 1
    }

    /// Demands that `rows` imply `template >= gap`: the template is a combination of the rows.
    fn implied(&mut self, rows: &[Row], mut template: Template, gap: i64) {
        for row in rows {
            let multiplier = self.variable(!row.equality);
            let terms = row.terms.iter().map(|(v, c)| (Some(*v), c)).chain([(None, &row.constant)]);
            terms.for_each(|(key, c)| template.entry(key).or_default().push((multiplier, -c)));
        }
        self.rows
            .push(Row::at_least_zero(template.remove(&None).unwrap_or_default(), Int::from(-gap)));
        self.rows.extend(template.into_values().map(|terms| Row::zero(terms, Int::default())));
    }
}

/// A function for each node, over its slots, that no arrow raises. With a `strict` arrow, it is
/// bounded and falls there; with none, it is bounded everywhere and falls wherever it can.
pub fn synthesise(
    arrows: &[Arrow],
    slots: &[&Vec<u32>],
    strict: Option<usize>,
    deadline: &Deadline,
) -> Result<Option<Vec<Row>>, Stop> {
    let (mut program, mut objective) = (Program::default(), Vec::new());
    let mut templates = Vec::new();
    for slots in slots {
        let mut template = Template::new();
        for key in slots.iter().copied().map(Some).chain([None]) {
            // A difference of two variables, so that the objective can keep coefficients small.
            let parts = [program.variable(true), program.variable(true)];
            objective.extend(parts.iter().filter(|_| key.is_some()).map(|part| (*part, one())));
            template.insert(key, vec![(parts[0], one()), (parts[1], -one())]);
        }
        templates.push(template);
    }
    for (at, (from, to, rows)) in arrows.iter().enumerate() {
        deadline.spend(100 * rows.len() as u64)?;
        let mut difference = templates[*from].clone();
        for (key, terms) in &templates[*to] {
            let entry = difference.entry(key.map(|slot| slot + TARGET)).or_default();
            entry.extend(terms.iter().map(|(v, c)| (*v, -c)));
        }
        if strict.is_none() {
            let fall = program.variable(true);
            program.rows.push(Row::at_least_zero([(fall, -one())], one()));
            difference.entry(None).or_default().push((fall, -one()));
            objective.push((fall, Int::from(-(1 << 16))));
        }
        program.implied(rows, difference, i64::from(strict == Some(at)));
        if strict.is_none_or(|strict| strict == at) {
            program.implied(rows, templates[*from].clone(), 0);
        }
    }
    let Some(point) =
        minimize(&program.rows, &|v| program.nonnegative[v as usize], &objective, deadline)?
    else {
        return Ok(None);
    };
    let value = |terms: &Vec<(u32, Int)>| {
        let part = |at: usize| point.get(&terms[at].0).cloned().unwrap_or_default();
        part(0) - part(1)
    };
    let values = templates.iter().flat_map(|template| template.values().map(value));
    let scale =
        values.fold(one(), |scale, v| (&scale * v.denom()).div_floor(&scale.gcd(v.denom())));
    let whole = |terms| (value(terms) * Rat::from(scale.clone())).floor();
    let function = |template| {
        let template: &Template = template;
        let terms = template.iter().filter_map(|(key, terms)| Some(((*key)?, whole(terms))));
        Row::at_least_zero(terms, whole(&template[&None]))
    };
    Ok(Some(templates.iter().map(function).collect()))
}
