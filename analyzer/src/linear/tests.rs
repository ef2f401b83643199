//! Seeded property tests, against brute force on small boxes and against the checker.

use super::*;
use crate::deadline::{Deadline, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use std::sync::Arc;
use std::time::Duration;
use termicert_certs::proof::{Node, Refutation};
use termicert_kernel::arithmetic::{self, Constraint, Obligation, Sum, Unknown};

/// The half-width of the box that brute force covers.
const WIDTH: i64 = 3;

/// Unknowns that range over all integers.
const XYZ: [u32; 3] = [0, 4, 10];

struct Random(u64);

impl Random {
    fn between(&mut self, low: i64, high: i64) -> i64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        low + (self.0 >> 33) as i64 % (high - low + 1)
    }

    fn row(&mut self, variables: &[u32]) -> Row {
        let mut coefficient = || self.between(-3, 3) * self.between(0, 2).min(1);
        let terms: Vec<_> = variables.iter().map(|x| (*x, coefficient())).collect();
        Row { equality: self.between(0, 5) == 0, ..ge(&terms, self.between(-3, 6)) }
    }

    fn rows(&mut self, variables: &[u32], most: i64) -> Vec<Row> {
        (0..self.between(1, most)).map(|_| self.row(variables)).collect()
    }
}

fn ge(terms: &[(u32, i64)], constant: i64) -> Row {
    Row::at_least_zero(terms.iter().map(|(x, c)| (*x, (*c).into())), constant.into())
}

fn eq(terms: &[(u32, i64)], constant: i64) -> Row {
    Row { equality: true, ..ge(terms, constant) }
}

fn forever() -> Deadline {
    Deadline::after(Duration::MAX)
}

fn boxed(rows: &[Row], variables: &[u32]) -> Vec<Row> {
    let walls = variables.iter().flat_map(|x| [ge(&[(*x, 1)], WIDTH), ge(&[(*x, -1)], WIDTH)]);
    rows.iter().cloned().chain(walls).collect()
}

fn points(variables: &[u32]) -> Vec<Model> {
    variables.iter().fold(vec![Model::default()], |points, x| {
        let extend = |point: Model| {
            (-WIDTH..=WIDTH).map(move |n| Model([&point.0[..], &[(*x, n.into())]].concat()))
        };
        points.into_iter().flat_map(extend).collect()
    })
}

fn holds(rows: &[Row], point: &Model) -> bool {
    rows.iter().all(|row| point.satisfies(row))
}

/// The refutation of a conjunction of disjunctions, once the checker has accepted it.
fn checked(hypotheses: &[Vec<Vec<Row>>]) -> Option<Refutation> {
    let constraint = |row: &Row| {
        let terms = row.terms.iter().map(|(x, c)| (Unknown(*x), c.to_big())).collect();
        Constraint { sum: Sum { terms, constant: row.constant.to_big() }, equality: row.equality }
    };
    let case = |rows: &Vec<Row>| rows.iter().map(constraint).collect();
    let hypotheses = hypotheses.iter().map(|cases| Arc::new(cases.iter().map(case).collect()));
    let obligation = Obligation { name: String::new(), hypotheses: hypotheses.collect() };
    let refutation = refute(&obligation, &forever()).unwrap()?;
    assert_eq!(arithmetic::refute(&obligation, &refutation, &mut |_| {}), Ok(()), "{obligation:?}");
    Some(refutation)
}

fn proves(rows: &[Row], conclusions: &[Row]) -> bool {
    conclusions.iter().all(|row| {
        let negation = row.negation().into_iter().map(|case| vec![case]).collect();
        checked(&[vec![rows.to_vec()], negation]).is_some()
    })
}

fn or_false(rows: Result<Option<Vec<Row>>, Stop>) -> Vec<Row> {
    rows.unwrap().unwrap_or_else(|| vec![Row::contradiction()])
}

/// The least value of a bounded `objective`, if there is a solution.
fn least(rows: &[Row], objective: &Row) -> Option<Rat> {
    let point = minimize(rows, &|_| false, &objective.terms, &forever()).unwrap()?;
    Some(Model(point.into_iter().collect()).value(objective))
}

#[test]
fn numbers_agree_with_bigint_around_the_word_size() {
    let edges = [0, 1, 6, 1 << 32, i64::MAX as i128, 1 << 63, (1 << 63) + 1, 3 << 100];
    let all: Vec<BigInt> = edges.iter().flat_map(|n| [(*n).into(), (-n).into()]).collect();
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let (x, y) = (Int::from(a), Int::from(b));
        let exact = [a + b, a - b, a * b, -a, a.gcd(b)];
        assert_eq!([&x + &y, &x - &y, &x * &y, -&x, x.gcd(&y)], exact.map(Int::from));
        assert_eq!(x.cmp(&y), a.cmp(b));
        if !y.is_zero() {
            let exact = [a / b, a % b, a.div_floor(b)];
            assert_eq!([&x / &y, &x % &y, x.div_floor(&y)], exact.map(Int::from));
            let (p, q) = (Rat::new(x, y.clone()), Rat::new(7.into(), y));
            let (r, s) = (p.to_big(), q.to_big());
            let exact = [&r + &s, &r - &s, &r * &s, &r / &s];
            assert_eq!([&p + &q, &p - &q, &p * &q, &p / &q].map(|n| n.to_big()), exact);
            assert_eq!((p.cmp(&q), p.ceil().to_big()), (r.cmp(&s), r.ceil().to_integer()));
        }
    }
}

#[test]
fn the_simplex_gives_a_model_or_multipliers_across_push_and_pop() {
    let mut random = Random(1);
    for _ in 0..150 {
        let (mut simplex, mut rows, mut marks) = (Simplex::new(), Vec::new(), Vec::new());
        for _ in 0..20 {
            if random.between(0, 2) == 0
                && let Some(mark) = marks.pop()
            {
                simplex.pop();
                rows.truncate(mark);
            } else {
                simplex.push();
                marks.push(rows.len());
                for row in random.rows(&[1, 2, 3, 70, 900], 3) {
                    simplex.add(&row);
                    rows.push(row);
                }
            }
            if simplex.check(&forever()).unwrap() {
                assert!(holds(&rows, &simplex.model()), "{rows:?}");
                continue;
            }
            let sum = simplex.multipliers().iter().fold(Row::default(), |sum, (at, multiplier)| {
                assert!(rows[*at as usize].equality || multiplier.is_positive());
                sum.plus(multiplier, &rows[*at as usize])
            });
            assert_eq!(sum.truth(), Some(false), "{rows:?}");
        }
    }
}

#[test]
fn refutations_exist_just_when_a_box_has_no_solution() {
    let (mut random, variables) = (Random(2), [0, 3, 4]);
    let points = points(&variables);
    for _ in 0..600 {
        let mut hypotheses = vec![vec![boxed(&[], &variables)]];
        for _ in 0..random.between(1, 8) {
            hypotheses
                .push((0..random.between(1, 3)).map(|_| random.rows(&variables, 3)).collect());
        }
        let solvable = points.iter().filter(|point| !point.get(3).is_negative()).any(|point| {
            hypotheses.iter().all(|cases| cases.iter().any(|case| holds(case, point)))
        });
        assert_eq!(checked(&hypotheses).is_none(), solvable, "{hypotheses:?}");
    }
}

#[test]
fn parity_conflicts_are_refuted_without_bounds() {
    let even_and_odd = vec![eq(&[(0, 1), (2, -2)], 0), eq(&[(0, 1), (4, -2)], -1)];
    let as_inequalities = even_and_odd.iter().flat_map(Row::inequalities).collect();
    let remainders = vec![
        eq(&[(0, 1), (2, -6)], -1),
        eq(&[(0, 1), (4, -3), (6, -1)], 0),
        ge(&[(6, 1)], -2),
        ge(&[(6, -1)], 3),
    ];
    for rows in [vec![eq(&[(0, 2), (2, -2)], -1)], even_and_odd, as_inequalities, remainders] {
        assert!(checked(&[vec![rows.clone()]]).is_some(), "{rows:?}");
    }
}

#[test]
fn irrelevant_disjunctions_stay_out_of_a_refutation() {
    let nonzero = |x| vec![vec![ge(&[(x, 1)], -1)], vec![ge(&[(x, -1)], -1)]];
    let mut hypotheses = vec![nonzero(0), nonzero(2)];
    hypotheses.push(vec![vec![eq(&[(0, 1)], 0)], vec![eq(&[(2, 1)], 0)]]);
    hypotheses.extend((2..60).map(|x| nonzero(2 * x)));
    let nodes = checked(&hypotheses).unwrap().0;
    // The full tree over the three relevant hypotheses has 15 nodes.
    assert!(nodes.len() <= 15 && !nodes.iter().any(|node| matches!(node, Node::Cases(3..))));
    assert_eq!(checked(&[nonzero(0), vec![]]), Some(Refutation(vec![Node::Cases(1)])));
}

#[test]
fn simplifying_keeps_the_integer_points_and_no_redundant_row() {
    let (mut random, points) = (Random(3), points(&XYZ));
    for _ in 0..400 {
        let mut rows = random.rows(&XYZ, 7);
        let simple = or_false(simplify(&rows, &forever()));
        assert!(
            points.iter().all(|point| holds(&rows, point) == holds(&simple, point)),
            "{rows:?}"
        );
        assert!(proves(&rows, &simple), "{rows:?}");
        for (at, row) in simple.iter().enumerate().filter(|entry| !entry.1.equality) {
            let mut others = simple.clone();
            others[at].constant += Int::ONE;
            assert!(least(&others, row).unwrap().is_negative(), "{rows:?}");
        }
        rows.reverse();
        let halves: Vec<Row> = rows.iter().flat_map(Row::inequalities).collect();
        assert_eq!(or_false(simplify(&halves, &forever())), simple, "{rows:?}");
    }
}

#[test]
fn entailment_is_provable_and_no_weaker_than_over_the_rationals() {
    let mut random = Random(4);
    for _ in 0..600 {
        let (rows, goal) = (boxed(&random.rows(&XYZ, 5), &XYZ), random.row(&XYZ));
        let tight: Vec<Row> = rows.iter().map(Row::tightened).collect();
        assert_eq!(is_empty(&rows, &forever()).unwrap(), least(&tight, &goal).is_none());
        let both = [goal.clone(), goal.opposite()];
        let singly = both.each_ref().map(|row| entails(&rows, row, &forever()).unwrap());
        assert_eq!(entails_each(&rows, &both, &forever()).unwrap(), singly);
        if singly[0] {
            assert!(proves(&rows, &[goal]), "{rows:?}");
        } else {
            assert!(
                goal.inequalities().iter().any(|half| least(&rows, half).unwrap().is_negative())
            );
        }
    }
}

#[test]
fn a_projection_is_provable_and_as_tight_as_its_source() {
    let (mut random, variables) = (Random(5), [0, 2, 4, 6, 8]);
    for _ in 0..200 {
        let rows = boxed(&random.rows(&variables, 6), &variables);
        let rows: Vec<Row> = rows.iter().map(Row::tightened).collect();
        let shadow = or_false(project(&rows, &|x| x == 2 || x == 6, &forever()));
        assert!(shadow.iter().flat_map(Row::variables).all(|x| x == 2 || x == 6));
        assert!(proves(&rows, &shadow), "{rows:?}");
        let direction = random.row(&[2, 6]);
        if let Some(bound) = least(&shadow, &direction) {
            assert!(least(&rows, &direction).unwrap() <= bound, "{rows:?}");
        }
    }
}

#[test]
fn a_hull_is_provable_and_as_tight_as_its_parts() {
    let mut random = Random(6);
    for round in 0..300 {
        let bounded = round % 2 == 0;
        let mut part = || -> Vec<Row> {
            let rows = boxed(&random.rows(&XYZ, 4), if bounded { &XYZ } else { &[] });
            rows.iter().map(Row::tightened).collect()
        };
        let (a, b) = (part(), part());
        let both = hull(&a, &b, &forever()).unwrap();
        assert!(proves(&a, &both) && proves(&b, &both), "{a:?} {b:?}");
        let wide = widen(&a, &both, &forever()).unwrap();
        assert!(proves(&both, &wide), "{a:?} {b:?}");
        let direction = random.row(&XYZ);
        if bounded && let Some(bound) = least(&both, &direction) {
            let parts = [&a, &b].into_iter().filter_map(|part| least(part, &direction));
            assert!(parts.min().unwrap() <= bound, "{a:?} {b:?}");
        }
    }
}

#[test]
fn a_hull_with_too_many_vertices_keeps_its_bounds_and_equations() {
    let variables: Vec<u32> = (0..20).map(|x| 2 * x).collect();
    let sum: Vec<_> = variables.iter().map(|x| (*x, 1)).collect();
    let part = |n| boxed(&[ge(&sum, n), eq(&[(100, 1)], -n), eq(&[(102, 1)], -2 * n)], &variables);
    let both = hull(&part(1), &part(2), &forever()).unwrap();
    assert!(proves(&part(1), &both) && proves(&part(2), &both));
    assert!(proves(&both, &boxed(&[ge(&sum, 2), eq(&[(100, 2), (102, -1)], 0)], &variables)));
}

#[test]
fn widening_keeps_a_relation_that_the_old_equations_only_imply() {
    let old = [eq(&[(0, 1)], 0), eq(&[(2, 1)], 0)];
    let new = [ge(&[(2, 1)], 0), ge(&[(0, 1), (2, -1)], 0), ge(&[(0, -1)], 1)];
    assert_eq!(widen(&old, &new, &forever()), Ok(vec![new[1].clone(), new[0].clone()]));
}

#[test]
fn a_minimum_is_feasible_and_nothing_lies_below_it() {
    let (mut random, variables) = (Random(7), [0, 1, 2, 3, 4, 5]);
    for _ in 0..600 {
        let walled = &variables[..random.between(0, 6) as usize];
        let mut rows = boxed(&random.rows(&variables, 7), walled);
        let objective = Row { constant: Int::ZERO, equality: false, ..random.row(walled) };
        let point = minimize(&rows, &|x| x % 2 == 1, &objective.terms, &forever()).unwrap();
        rows.extend([1, 3, 5].map(|x| ge(&[(x, 1)], 0)));
        let mut simplex = Simplex::new();
        rows.iter().for_each(|row| simplex.add(row));
        assert_eq!(simplex.check(&forever()), Ok(point.is_some()), "{rows:?}");
        let Some(point) = point else { continue };
        let model = Model(point.into_iter().collect());
        assert!(holds(&rows, &model), "{rows:?}");
        let below = model.value(&objective) - Rat::new(Int::ONE, 1_000_000.into());
        let terms = objective.terms.iter().map(|(x, c)| (*x, -c * below.denom()));
        simplex.add(&Row::at_least_zero(terms, below.numer().clone()));
        assert_eq!(simplex.check(&forever()), Ok(false), "{rows:?}");
    }
}

#[test]
fn presolving_keeps_the_minimum() {
    let (mut random, variables) = (Random(9), [0, 1, 2, 3, 4, 5, 6, 7]);
    for _ in 0..1500 {
        let walled = &variables[..random.between(0, 4) as usize];
        let mut rows = boxed(&[], walled);
        for _ in 0..random.between(1, 12) {
            let [x, y, z] = [(); 3].map(|()| random.between(0, 7) as u32);
            let difference = random.between(0, 1) == 0;
            rows.push(if difference { ge(&[(x, 1), (y, -1)], 0) } else { random.row(&[x, y, z]) });
        }
        let objective = random.row(walled);
        let found =
            optimize::presolved(&rows, &|x| x % 2 == 1, &objective.terms, &forever()).unwrap();
        rows.extend([1, 3, 5, 7].map(|x| ge(&[(x, 1)], 0)));
        assert!(found.iter().all(|model| holds(&rows, model)), "{rows:?}");
        assert_eq!(
            found.map(|model| model.value(&objective)),
            least(&rows, &objective),
            "{rows:?}"
        );
    }
}

#[test]
fn a_long_ring_costs_little_work() {
    let n = 2_000;
    let mut rows: Vec<Row> =
        (0..n).map(|x| eq(&[(x, 1), ((x + 1) % n, -1), (n + x, -1)], 0)).collect();
    rows.push(ge(&[(7, 2)], -1));
    let objective: Vec<_> = (0..n).map(|x| (x, Int::ONE)).collect();
    let deadline = forever().with_budget(1_000_000);
    let point = minimize(&rows, &|_| true, &objective, &deadline).unwrap().unwrap();
    assert!((0..n).all(|x| point[&x] == Rat::new(1.into(), 2.into()) && point[&(n + x)].is_zero()));
}

#[test]
fn a_projection_that_would_blow_up_is_weakened() {
    let mut random = Random(10);
    let mut row = || {
        let terms = [(); 4].map(|()| (2 * random.between(0, 13) as u32, random.between(-3, 3)));
        ge(&terms, random.between(0, 9))
    };
    let rows: Vec<Row> = (0..42).map(|_| row()).chain([ge(&[(0, 1)], 1)]).collect();
    let deadline = forever().with_budget(2_000_000);
    let shadow = project(&rows, &|x| x < 8, &deadline).unwrap().unwrap();
    assert!(proves(&rows, &shadow) && proves(&shadow, &[ge(&[(0, 1)], 1)]));
}

#[test]
fn a_spent_budget_stops_the_work() {
    let rows = boxed(&[ge(&[(0, 1), (4, 1), (10, 1)], -2)], &XYZ);
    let poor = || forever().with_budget(5);
    assert_eq!(simplify(&rows, &poor()), Err(Stop::Budget));
    assert_eq!(project(&rows, &|x| x == 0, &poor()), Err(Stop::Budget));
    assert_eq!(hull(&rows, &rows[1..], &poor()), Err(Stop::Budget));
    assert_eq!(minimize(&rows, &|_| false, &[], &poor()), Err(Stop::Budget));
}
