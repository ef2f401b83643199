//! Exact linear arithmetic: numbers, polyhedra, linear programs and refutations.

mod canonical;
mod cone;
mod int;
mod join;
mod lattice;
mod optimize;
mod polyhedra;
mod presolve;
mod project;
mod rat;
mod refute;
mod row;
mod search;
mod simplex;

pub use int::Int;
pub use join::{hull, widen};
pub use optimize::minimize;
pub use polyhedra::{entails, entails_each, has_no_integers, includes, is_empty, simplify};
pub use project::project;
pub use rat::Rat;
pub use refute::refute;
pub use row::Row;
pub use simplex::{Model, Simplex};

/// Derives an operator on values, and its assigning form, from the one on references.
macro_rules! by_value {
    ($T:ty: $($Op:ident $op:ident $Assign:ident $assign:ident),*) => {$(
        impl std::ops::$Op<$T> for $T {
            type Output = $T;
            #[inline]
            fn $op(self, other: $T) -> $T {
                std::ops::$Op::$op(&self, &other)
            }
        }
        impl std::ops::$Op<&$T> for $T {
            type Output = $T;
            #[inline]
            fn $op(self, other: &$T) -> $T {
                std::ops::$Op::$op(&self, other)
            }
        }
        impl std::ops::$Op<$T> for &$T {
            type Output = $T;
            #[inline]
            fn $op(self, other: $T) -> $T {
                std::ops::$Op::$op(self, &other)
            }
        }
        impl std::ops::$Assign<&$T> for $T {
            #[inline]
            fn $assign(&mut self, other: &$T) {
                *self = std::ops::$Op::$op(&*self, other);
            }
        }
        impl std::ops::$Assign<$T> for $T {
            #[inline]
            fn $assign(&mut self, other: $T) {
                *self = std::ops::$Op::$op(&*self, &other);
            }
        }
    )*};
}
use by_value;

#[cfg(test)]
mod tests;
