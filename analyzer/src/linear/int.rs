//! Integers of any size that cost little while they fit a machine word.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

/// An exact integer. `/` and `%` round towards zero.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Repr);

#[derive(PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    /// Never a number that fits `Small`, so that equal numbers look alike.
    Big(Box<BigInt>),
}
use Repr::{Big, Small};

impl Clone for Repr {
    #[inline]
    fn clone(&self) -> Repr {
        #[cold]
        fn copy(n: &BigInt) -> Repr {
            Big(Box::new(n.clone()))
        }
        match self {
            Small(n) => Small(*n),
            Big(n) => copy(n),
        }
    }
}

impl Int {
    /// 0.
    pub const ZERO: Int = Int(Small(0));
    /// 1.
    pub const ONE: Int = Int(Small(1));

    /// The same number as a `BigInt`.
    pub fn to_big(&self) -> BigInt {
        self.big().into_owned()
    }

    /// The same number as an `i64`, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(n) => Some(n),
            Big(_) => None,
        }
    }

    /// Whether it is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    /// Whether it is 1.
    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    /// Whether it is 1 or -1.
    #[inline]
    pub fn is_unit(&self) -> bool {
        matches!(self.0, Small(1 | -1))
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Small(n) => *n < 0,
            Big(n) => n.is_negative(),
        }
    }

    /// Whether it is above 0.
    #[inline]
    pub fn is_positive(&self) -> bool {
        !self.is_zero() && !self.is_negative()
    }

    /// The absolute value.
    #[inline]
    pub fn abs(&self) -> Int {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The greatest common divisor, which is never negative.
    #[inline]
    pub fn gcd(&self, other: &Int) -> Int {
        let small = |a: i64, b: i64| match (a.unsigned_abs(), b.unsigned_abs()) {
            (1, _) | (_, 1) => Some(1),
            (a, b) => i64::try_from(a.gcd(&b)).ok(),
        };
        // The binary algorithm is slow on numbers of unlike size, so divide once first.
        let big = |a: &BigInt, b: &BigInt| if b.bits() == 0 { a.abs() } else { b.gcd(&(a % b)) };
        self.apply(other, small, |a, b| if a.bits() < b.bits() { big(b, a) } else { big(a, b) })
    }

    /// The quotient, rounded down.
    pub fn div_floor(&self, other: &Int) -> Int {
        self.apply(other, |a, b| (b > 0).then(|| a.div_euclid(b)), Integer::div_floor)
    }

    /// The length of the absolute value in binary.
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Small(n) => (64 - n.unsigned_abs().leading_zeros()).into(),
            Big(n) => n.bits(),
        }
    }

    /// The units of work in one step of a row operation on numbers of this size.
    #[inline]
    pub(super) fn cost(&self) -> u64 {
        match &self.0 {
            Small(n) => 1 + 8 * u64::from(n.unsigned_abs() >> 31 != 0),
            Big(n) => 40 + (n.bits() / 24).pow(2),
        }
    }

    fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(n) => Cow::Owned((*n).into()),
            Big(n) => Cow::Borrowed(n),
        }
    }

    #[inline(always)]
    fn apply(
        &self,
        other: &Int,
        small: impl Fn(i64, i64) -> Option<i64>,
        big: impl Fn(&BigInt, &BigInt) -> BigInt,
    ) -> Int {
        if let (Small(a), Small(b)) = (&self.0, &other.0)
            && let Some(n) = small(*a, *b)
        {
            return Int(Small(n));
        }
        self.apply_big(other, &big)
    }

    #[cold]
    fn apply_big(&self, other: &Int, big: &dyn Fn(&BigInt, &BigInt) -> BigInt) -> Int {
        big(&self.big(), &other.big()).into()
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident $checked:ident),*) => {$(
        impl $Op<&Int> for &Int {
            type Output = Int;
            #[inline]
            fn $op(self, other: &Int) -> Int {
                self.apply(other, i64::$checked, |a, b| a.$op(b))
            }
        }
    )*};
}
operators!(Add add checked_add, Sub sub checked_sub, Mul mul checked_mul);
operators!(Div div checked_div, Rem rem checked_rem);
super::by_value!(Int: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
super::by_value!(Int: Mul mul MulAssign mul_assign, Div div DivAssign div_assign);
super::by_value!(Int: Rem rem RemAssign rem_assign);

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        Int::ZERO - self
    }
}

impl Neg for Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        -&self
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Int) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Default for Int {
    fn default() -> Int {
        Int::ZERO
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(n: i64) -> Int {
        Int(Small(n))
    }
}

impl From<BigInt> for Int {
    fn from(n: BigInt) -> Int {
        Int(i64::try_from(&n).map_or_else(|_| Big(Box::new(n)), Small))
    }
}

impl From<&BigInt> for Int {
    fn from(n: &BigInt) -> Int {
        Int(i64::try_from(n).map_or_else(|_| Big(Box::new(n.clone())), Small))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.big(), f)
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
