//! Exact fractions.

use super::Int;
use num_rational::BigRational;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rat {
    numer: Int,
    denom: Int,
}

impl Rat {
    /// 0.
    pub const ZERO: Rat = Rat { numer: Int::ZERO, denom: Int::ONE };

    /// `numer / denom`. Panics if `denom` is 0.
    #[inline]
    pub fn new(numer: Int, denom: Int) -> Rat {
        if denom.is_one() {
            return Rat { numer, denom };
        }
        assert!(!denom.is_zero(), "a fraction has the denominator 0");
        let gcd = numer.gcd(&denom);
        let divisor = if denom.is_negative() { -gcd } else { gcd };
        Rat { numer: numer / &divisor, denom: denom / &divisor }
    }

    /// The numerator.
    pub fn numer(&self) -> &Int {
        &self.numer
    }

    /// The denominator.
    pub fn denom(&self) -> &Int {
        &self.denom
    }

    /// The same number as a `BigRational`.
    pub fn to_big(&self) -> BigRational {
        BigRational::new_raw(self.numer.to_big(), self.denom.to_big())
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.numer.is_zero()
    }

    /// Whether it is below 0.
    pub fn is_negative(&self) -> bool {
        self.numer.is_negative()
    }

    /// Whether it is above 0.
    pub fn is_positive(&self) -> bool {
        self.numer.is_positive()
    }

    /// Whether it is a whole number.
    pub fn is_integer(&self) -> bool {
        self.denom.is_one()
    }

    /// The absolute value.
    pub fn abs(&self) -> Rat {
        Rat { numer: self.numer.abs(), denom: self.denom.clone() }
    }

    /// The greatest integer that is not above it.
    pub fn floor(&self) -> Int {
        self.numer.div_floor(&self.denom)
    }

    /// The least integer that is not below it.
    pub fn ceil(&self) -> Int {
        -(-self).floor()
    }
}

impl Add<&Rat> for &Rat {
    type Output = Rat;
    fn add(self, other: &Rat) -> Rat {
        if self.denom == other.denom {
            return Rat::new(&self.numer + &other.numer, self.denom.clone());
        }
        let numer = &self.numer * &other.denom + &other.numer * &self.denom;
        Rat::new(numer, &self.denom * &other.denom)
    }
}

impl Sub<&Rat> for &Rat {
    type Output = Rat;
    fn sub(self, other: &Rat) -> Rat {
        self.add(&other.neg())
    }
}

impl Mul<&Rat> for &Rat {
    type Output = Rat;
    fn mul(self, other: &Rat) -> Rat {
        Rat::new(&self.numer * &other.numer, &self.denom * &other.denom)
    }
}

impl Div<&Rat> for &Rat {
    type Output = Rat;
    fn div(self, other: &Rat) -> Rat {
        Rat::new(&self.numer * &other.denom, &self.denom * &other.numer)
    }
}

super::by_value!(Rat: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
super::by_value!(Rat: Mul mul MulAssign mul_assign, Div div DivAssign div_assign);

impl Neg for &Rat {
    type Output = Rat;
    fn neg(self) -> Rat {
        Rat { numer: -&self.numer, denom: self.denom.clone() }
    }
}

impl Neg for Rat {
    type Output = Rat;
    fn neg(self) -> Rat {
        -&self
    }
}

impl Ord for Rat {
    fn cmp(&self, other: &Rat) -> Ordering {
        (&self.numer * &other.denom).cmp(&(&other.numer * &self.denom))
    }
}

impl PartialOrd for Rat {
    fn partial_cmp(&self, other: &Rat) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Default for Rat {
    fn default() -> Rat {
        Rat::ZERO
    }
}

impl From<Int> for Rat {
    fn from(numer: Int) -> Rat {
        Rat { numer, denom: Int::ONE }
    }
}

impl From<i64> for Rat {
    fn from(n: i64) -> Rat {
        Int::from(n).into()
    }
}

impl fmt::Display for Rat {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.to_big(), f)
    }
}

impl fmt::Debug for Rat {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
