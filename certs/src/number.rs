//! Exact numbers. Those that fit 64 bits are stored as integers, the others as decimal text.

use num_bigint::BigInt;
use num_rational::BigRational;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// The most characters that a stored number may have.
const MAX_DIGITS: usize = 10_000;

/// An integer of any size.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(pub BigInt);

/// A rational of any size, stored as an integer or as the text `p/q`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rational(pub BigRational);

impl From<i64> for Integer {
    fn from(n: i64) -> Self {
        Integer(n.into())
    }
}

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match i64::try_from(&self.0) {
            Ok(small) => serializer.serialize_i64(small),
            Err(_) => serializer.collect_str(&self.0),
        }
    }
}

impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.is_integer() {
            Integer(self.0.to_integer()).serialize(serializer)
        } else {
            serializer.collect_str(&self.0)
        }
    }
}

struct Number;

impl de::Visitor<'_> for Number {
    type Value = BigRational;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an exact number")
    }

    fn visit_i64<E>(self, n: i64) -> Result<BigRational, E> {
        Ok(BigRational::from_integer(n.into()))
    }

    fn visit_u64<E>(self, n: u64) -> Result<BigRational, E> {
        Ok(BigRational::from_integer(n.into()))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<BigRational, E> {
        if text.len() > MAX_DIGITS {
            return Err(E::custom(format!("a number has more than {MAX_DIGITS} digits")));
        }
        text.parse().map_err(|_| E::invalid_value(de::Unexpected::Str(text), &self))
    }
}

impl<'de> Deserialize<'de> for Rational {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Number).map(Rational)
    }
}

impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.deserialize_any(Number)? {
            n if n.is_integer() => Ok(Integer(n.to_integer())),
            n => Err(de::Error::custom(format!("{n} is not an integer"))),
        }
    }
}
