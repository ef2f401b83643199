//! Conditions that hold of all the numbers that were seen, and so may hold for ever.

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::Signed;
use termicert_certs::proof::{Condition, Form, Integer};
use termicert_kernel::arithmetic::{Sum, Unknown};

/// The most parameters that are compared in pairs.
const MAX_PAIRED: usize = 5;

/// For each parameter with a number, that number in each call.
type Samples = [(u32, Vec<i64>)];

/// Bounds and residues of each number, then bounds on sums and differences of two.
pub fn observed(samples: &Samples) -> Vec<Condition> {
    let mut conditions = Vec::new();
    let form = |terms: &[(i64, u32)], constant: i64| {
        Form(
            terms.iter().map(|(c, parameter)| ((*c).into(), *parameter)).collect(),
            constant.into(),
        )
    };
    let bounds = |terms: &[(i64, u32)], values: &[i64]| {
        let bound = |sign: i64| {
            let terms: Vec<_> = terms.iter().map(|(c, parameter)| (sign * c, *parameter)).collect();
            let least = values.iter().map(|value| sign * value).min().unwrap_or(0);
            // A bound that only the last of many calls reaches is about to be passed.
            let first = values.iter().position(|value| sign * value == least);
            let is_moving = values.len() > 3 && first == Some(values.len() - 1);
            (!is_moving).then(|| Condition::AtLeastZero(form(&terms, -least)))
        };
        [bound(1), bound(-1)].into_iter().flatten()
    };
    for (x, values) in samples {
        conditions.extend(bounds(&[(1, *x)], values));
        let period = values.iter().fold(0, |period: i64, value| period.gcd(&(value - values[0])));
        if let Ok(divisor @ 2..1000) = u32::try_from(period) {
            conditions.push(Condition::Multiple(
                form(&[(1, *x)], -values[0].mod_floor(&period)),
                divisor,
            ));
        }
    }
    let paired = &samples[..samples.len().min(MAX_PAIRED)];
    for sign in [-1, 1] {
        for (at, (x, xs)) in paired.iter().enumerate() {
            for (y, ys) in &paired[at + 1..] {
                let values: Vec<_> = xs.iter().zip(ys).map(|(x, y)| x + sign * y).collect();
                conditions.extend(bounds(&[(1, *x), (sign, *y)], &values));
            }
        }
    }
    conditions
}

/// The condition `sum >= 0` or its opposite, if it is about parameters and always held.
pub fn of_guard(sum: &Sum, samples: &Samples) -> Option<Condition> {
    let column = |x: &Unknown| samples.iter().find(|(at, _)| Unknown::new(*at, false) == *x);
    let columns: Vec<_> = sum.terms.iter().map(|(x, _)| column(x)).collect::<Option<_>>()?;
    let holds = |sum: &Sum| {
        (0..samples[0].1.len()).all(|call| {
            let terms = sum.terms.iter().zip(&columns).map(|((_, c), column)| c * column.1[call]);
            !(terms.sum::<BigInt>() + &sum.constant).is_negative()
        })
    };
    let sum = [sum.clone(), Sum::default().exceeds(sum).sum].into_iter().find(holds)?;
    let terms = sum.terms.into_iter().zip(&columns).map(|((_, c), column)| (Integer(c), column.0));
    Some(Condition::AtLeastZero(Form(terms.collect(), Integer(sum.constant))))
}
