//! One sparse linear constraint.

use super::Int;
use termicert_kernel::arithmetic::Constraint;

/// `terms + constant >= 0`, or `= 0`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    /// (variable, coefficient), sorted by variable and without zeros.
    pub terms: Vec<(u32, Int)>,
    /// The constant term.
    pub constant: Int,
    /// Whether it is an equation.
    pub equality: bool,
}

impl Row {
    /// `terms + constant >= 0`. The terms may be in any order and may repeat a variable.
    pub fn at_least_zero(terms: impl IntoIterator<Item = (u32, Int)>, constant: Int) -> Row {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_unstable_by_key(|term| term.0);
        terms.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            if same {
                kept.1 += &next.1;
            }
            same
        });
        terms.retain(|term| !term.1.is_zero());
        Row { terms, constant, equality: false }
    }

    /// `terms + constant = 0`.
    pub fn zero(terms: impl IntoIterator<Item = (u32, Int)>, constant: Int) -> Row {
        Row { equality: true, ..Row::at_least_zero(terms, constant) }
    }

    /// `-1 >= 0`.
    pub fn contradiction() -> Row {
        Row::at_least_zero([], -Int::ONE)
    }

    /// The coefficient of `variable`, which is 0 if it does not occur.
    pub fn coefficient(&self, variable: u32) -> Int {
        self.get(variable).cloned().unwrap_or_default()
    }

    /// The variables that occur, in order.
    pub fn variables(&self) -> impl Iterator<Item = u32> {
        self.terms.iter().map(|term| term.0)
    }

    /// The row over other variables. Two variables may become one.
    pub fn rename(&self, name: impl Fn(u32) -> u32) -> Row {
        let terms = self.terms.iter().map(|(x, c)| (name(*x), c.clone()));
        Row { equality: self.equality, ..Row::at_least_zero(terms, self.constant.clone()) }
    }

    /// This row plus `factor` times `other`; an equation if both are.
    pub fn plus(&self, factor: &Int, other: &Row) -> Row {
        if factor.is_zero() {
            return Row { equality: self.equality && other.equality, ..self.clone() };
        }
        self.combine(&Int::ONE, factor, other)
    }

    /// The cases in which it is false over the integers.
    pub fn negation(&self) -> Vec<Row> {
        let mut cases = self.inequalities();
        for case in &mut cases {
            case.negate();
            case.constant -= Int::ONE;
        }
        cases
    }

    /// An inequality as it is, and an equation as two inequalities.
    pub fn inequalities(&self) -> Vec<Row> {
        let half = Row { equality: false, ..self.clone() };
        if !self.equality {
            return vec![half];
        }
        let other = half.opposite();
        vec![half, other]
    }

    /// The row with the same integer solutions and coprime coefficients.
    /// An equation without integer solutions becomes [`Row::contradiction`].
    pub fn tightened(&self) -> Row {
        let mut row = self.clone();
        row.tighten();
        row
    }

    /// Tightens in place, and says whether that lost rational solutions.
    pub(super) fn tighten(&mut self) -> bool {
        let gcd = self.gcd_with(Int::ZERO);
        if gcd.is_one() || gcd.is_zero() {
            return false;
        }
        let rounds = !(&self.constant % &gcd).is_zero();
        if rounds && self.equality {
            *self = Row::contradiction();
        } else {
            self.divide(&gcd);
        }
        rounds
    }

    #[inline]
    pub(super) fn get(&self, variable: u32) -> Option<&Int> {
        let at = self.terms.binary_search_by_key(&variable, |term| term.0).ok()?;
        Some(&self.terms[at].1)
    }

    /// Whether a row without variables holds.
    pub(super) fn truth(&self) -> Option<bool> {
        self.terms.is_empty().then(|| self.admits(&self.constant))
    }

    /// Whether the row holds when its left-hand side has the sign of `value`.
    #[inline]
    pub(super) fn admits(&self, value: &Int) -> bool {
        if self.equality { value.is_zero() } else { !value.is_negative() }
    }

    pub(super) fn negate(&mut self) {
        self.terms.iter_mut().for_each(|term| term.1 = -&term.1);
        self.constant = -&self.constant;
    }

    /// The row with every sign changed.
    pub(super) fn opposite(&self) -> Row {
        let mut row = self.clone();
        row.negate();
        row
    }

    /// The greatest common divisor of `start` and the coefficients.
    pub(super) fn gcd_with(&self, start: Int) -> Int {
        let mut gcd = start.abs();
        for (_, c) in &self.terms {
            if gcd.is_one() {
                break;
            }
            gcd = gcd.gcd(c);
        }
        gcd
    }

    /// Divides by a positive common divisor of the coefficients, rounding the constant down.
    pub(super) fn divide(&mut self, divisor: &Int) {
        self.terms.iter_mut().for_each(|term| term.1 /= divisor);
        self.constant = self.constant.div_floor(divisor);
    }

    /// Scales to coprime numbers, which keeps the rational solutions.
    pub(super) fn reduce(&mut self) {
        let gcd = self.gcd_with(Int::ZERO).gcd(&self.constant);
        if gcd > Int::ONE {
            self.divide(&gcd);
        }
    }

    /// `a * self + b * other`, for `a` and `b` other than 0.
    pub(super) fn combine(&self, a: &Int, b: &Int, other: &Row) -> Row {
        let mut terms = Vec::with_capacity(self.terms.len() + other.terms.len());
        let (mut i, mut j) = (0, 0);
        while let (Some((x, c)), Some((y, d))) = (self.terms.get(i), other.terms.get(j)) {
            if x < y {
                terms.push((*x, a * c));
                i += 1;
            } else if y < x {
                terms.push((*y, b * d));
                j += 1;
            } else {
                let sum = a * c + b * d;
                if !sum.is_zero() {
                    terms.push((*x, sum));
                }
                i += 1;
                j += 1;
            }
        }
        terms.extend(self.terms[i..].iter().map(|(x, c)| (*x, a * c)));
        terms.extend(other.terms[j..].iter().map(|(y, d)| (*y, b * d)));
        let constant = a * &self.constant + b * &other.constant;
        Row { terms, constant, equality: self.equality && other.equality }
    }

    /// A positive multiple of this row plus the multiple of `other` that cancels `variable`;
    /// none unless both have it. `other` must be an equation or have the opposite sign there.
    pub(super) fn cancel(&self, variable: u32, other: &Row) -> Option<Row> {
        let (mine, theirs) = (self.get(variable)?, other.get(variable)?);
        let factor = if theirs.is_negative() { mine.clone() } else { -mine };
        let mut row = self.combine(&theirs.abs(), &factor, other);
        row.reduce();
        Some(row)
    }

    /// The length in binary of the largest coefficient.
    pub(super) fn bits(&self) -> u64 {
        self.terms.iter().map(|term| term.1.bits()).max().unwrap_or(0)
    }

    /// The units of work in making this row.
    pub(super) fn cost(&self) -> u64 {
        3 + self.constant.cost() + self.terms.iter().map(|term| term.1.cost()).sum::<u64>()
    }
}

impl From<&Constraint> for Row {
    fn from(Constraint { sum, equality }: &Constraint) -> Row {
        let terms = sum.terms.iter().map(|(x, c)| (x.0, c.into())).collect();
        Row { terms, constant: (&sum.constant).into(), equality: *equality }
    }
}

/// The variables of some rows, sorted and without repeats.
pub(super) fn variables<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<u32> {
    let mut all: Vec<u32> = rows.into_iter().flat_map(Row::variables).collect();
    all.sort_unstable();
    all.dedup();
    all
}
