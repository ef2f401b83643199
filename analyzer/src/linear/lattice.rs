//! Chooses what to branch on when a rational solution is not an integer one.

use super::row::variables;
use super::{Int, Model, Row};
use crate::deadline::{Deadline, Stop};
use std::collections::BTreeMap;

/// A linear form with integer coefficients whose value in `model` is a fraction, if there is one.
///
/// A unimodular change of variables, as for the Hermite normal form, makes each of `planes` in turn
/// fix one new variable. If such a variable is a fraction, the planes share no integer point, and
/// a branch on it cuts off all of their intersection: this settles `2x = 2y + 1`. Otherwise the
/// variables that are left span the integer points of the intersection.
pub(super) fn fractional_form(
    mut planes: Vec<Row>,
    model: &Model,
    deadline: &Deadline,
) -> Result<Option<Row>, Stop> {
    let all = variables(&planes).into_iter().chain(model.0.iter().map(|entry| entry.0));
    let mut forms: BTreeMap<u32, Row> =
        all.map(|x| (x, Row::at_least_zero([(x, Int::ONE)], Int::ZERO))).collect();
    let fractional = |form: &Row| !model.value(form).is_integer();
    for at in 0..planes.len() {
        while let Some((x, least)) = planes[at].terms.iter().min_by_key(|t| t.1.abs()).cloned() {
            if planes[at].terms.len() == 1 {
                if let Some(form) = forms.remove(&x).filter(fractional) {
                    return Ok(Some(form));
                }
                planes[at..].iter_mut().for_each(|plane| plane.terms.retain(|term| term.0 != x));
                break;
            }
            // The new `x` is the old one plus `shift`: one round of Euclid's algorithm.
            let others = planes[at].terms.iter().filter(|term| term.0 != x);
            let shift = Row::at_least_zero(others.map(|(y, c)| (*y, c / &least)), Int::ZERO);
            let form =
                shift.terms.iter().fold(forms[&x].clone(), |sum, (y, q)| sum.plus(q, &forms[y]));
            let mut work = form.cost() * shift.terms.len() as u64 + planes.len() as u64;
            forms.insert(x, form);
            for plane in &mut planes[at..] {
                if let Some(c) = plane.get(x) {
                    *plane = plane.plus(&-c, &shift);
                    work += plane.cost();
                }
            }
            deadline.spend(work)?;
        }
    }
    Ok(forms.into_values().find(fractional))
}
