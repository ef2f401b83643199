//! The helpers of the library's models that look at how a term is written. `docs/models.md` says
//! what a model may conclude from each.

use crate::error::Result;
use crate::{Term, Unsupported};

/// The body that a helper runs, if the name is that of one.
pub(crate) fn written(name: &str, args: &[Term]) -> Result<Option<Term>> {
    let nothing = || Term::Atom("true".into());
    Ok(Some(match (name, args) {
        // Each of the two is a model by itself, so either choice is right.
        ("$either", [_, rough]) => rough.clone(),
        ("$if_shown", [Term::Var(_), _, goal] | [_, goal, _]) => goal.clone(),
        ("$if_integers", [expression, then, other]) => match integer_test(expression) {
            Some(test) => {
                Term::new(";", vec![Term::new("->", vec![test, then.clone()]), other.clone()])
            }
            None => other.clone(),
        },
        ("$plain_format", [text, ..]) if is_plain_format(text, "") => nothing(),
        ("$plain_format", [text, guard]) if is_plain_format(text, "p") => guard.clone(),
        ("$plain_writef", [Term::Atom(text) | Term::Str(text)]) if !text.contains("%r") => {
            nothing()
        }
        ("$plain_format" | "$plain_writef", _) => return Err(Unsupported::Format.into()),
        _ => return Ok(None),
    }))
}

/// Whether a format is known, and only its directives in `more` can call the program.
fn is_plain_format(format: &Term, more: &str) -> bool {
    let harmless = |directive: &str| {
        let letter = match directive.strip_prefix('`') {
            Some(filled) => filled.chars().nth(1),
            None => directive.chars().find(|c| !c.is_ascii_digit() && !"*:".contains(*c)),
        };
        letter.is_none_or(|letter| "acdDefgiIknNqrRstw|+".contains(letter) || more.contains(letter))
    };
    let character = |code: &Term| match code {
        Term::Int(code) => char::from_u32(code.try_into().ok()?),
        _ => None,
    };
    let text: Option<String> = match format {
        Term::Atom(text) | Term::Str(text) => Some(text.to_string()),
        _ => format.elements().and_then(|codes| codes.iter().map(character).collect()),
    };
    text.is_some_and(|text| text.split('~').skip(1).all(harmless))
}

/// A goal that succeeds only if the expression evaluates to an integer without an error.
fn integer_test(expression: &Term) -> Option<Term> {
    let both = |a, b| Term::new(",", vec![a, b]);
    match (expression, expression.parts()) {
        (Term::Int(_), _) => Some(Term::Atom("true".into())),
        (Term::Var(_), _) => Some(Term::new("integer", vec![expression.clone()])),
        (_, Some(("-" | "abs", [a]))) => integer_test(a),
        (_, Some(("<<" | ">>", [a, Term::Int(n)]))) if u8::try_from(n).is_ok() => integer_test(a),
        (_, Some(("+" | "-" | "*" | "min" | "max" | "/\\" | "\\/", [a, b]))) => {
            Some(both(integer_test(a)?, integer_test(b)?))
        }
        (_, Some(("//" | "div" | "mod" | "rem", [a, b]))) => {
            let divides = Term::new("=\\=", vec![b.clone(), Term::Int(0.into())]);
            Some(both(integer_test(a)?, both(integer_test(b)?, divides)))
        }
        _ => None,
    }
}
