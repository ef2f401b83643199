//! Which terms are integer-based: the evaluable functors, by what they can yield.

use crate::Term;

/// Whether the functor takes integers to one fixed integer, or raises an error.
pub fn is_integer_function(name: &str, arity: usize) -> bool {
    needs_integers(name, arity)
        || matches!(
            (name, arity),
            ("+" | "-" | "*" | "min" | "max" | "plus", 2)
                | ("+" | "-" | "abs" | "sign" | "succ", 1)
                | ("truncate" | "floor" | "ceiling" | "round" | "integer", 1)
        )
}

/// Whether it does so, and also raises an error for any argument that is not an integer.
pub fn needs_integers(name: &str, arity: usize) -> bool {
    matches!(
        (name, arity),
        ("//" | "mod" | "rem" | "div" | "gcd" | ">>" | "<<" | "/\\" | "\\/" | "xor", 2)
            | ("\\" | "msb", 1)
    )
}

/// Whether ISO Prolog or some release of SWI-Prolog evaluates the functor in any other way.
/// `infinite` is here because `between/3` takes it for a bound.
pub fn is_other_function(name: &str, arity: usize) -> bool {
    other_functions(arity).split(' ').any(|other| other == name)
}

/// The names of those with one arity, with a space between them.
pub fn other_functions(arity: usize) -> &'static str {
    match arity {
        0 => {
            "cputime e epsilon inf infinite max_integer max_tagged_integer min_integer \
             min_tagged_integer nan pi random random_float realtime"
        }
        1 => {
            "acos acosh acot acoth asin asinh atan atanh ceil cos cosh cot coth denominator erf \
             erfc eval exp float float_fractional_part float_integer_part lgamma log log10 log2 \
             lsb numerator popcount random random_float rational rationalize sin sinh sqrt \
             tan tanh trunc"
        }
        2 => {
            "** / ^ atan atan2 cmpflags cmpr copysign divmod getbit lcm log maxr minr nexttoward \
             rdiv roundtoward trunc truncate"
        }
        3 => "powm",
        _ => "",
    }
}

/// Whether no part of the term, variables aside, is a float, a rational or another function.
pub fn is_integer_based(term: &Term) -> bool {
    match term.parts() {
        Some((name, args)) => {
            !is_other_function(name, args.len()) && args.iter().all(is_integer_based)
        }
        None => !matches!(term, Term::Real(_)),
    }
}
