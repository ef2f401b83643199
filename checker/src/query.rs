//! Query patterns.

use crate::syntax::{Term, read_term};
use std::fmt;

/// What is known of one argument of a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Mode {
    /// `g`, `b` or `i`: any ground term.
    Ground,
    /// `f`, `o` or `a`: any term.
    Free,
    /// `int`: an integer.
    Int,
    /// `list`: a list of fixed length with any elements.
    List,
    /// `var`: a variable that occurs nowhere else in the query.
    Var,
}

/// A set of queries: a predicate, and a mode for each argument.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pattern {
    name: String,
    modes: Vec<Mode>,
}

impl Pattern {
    /// The pattern `name(modes..)`.
    pub fn new(name: &str, modes: Vec<Mode>) -> Pattern {
        Pattern { name: name.into(), modes }
    }

    /// The name of the predicate.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The mode of each argument.
    pub fn modes(&self) -> &[Mode] {
        &self.modes
    }
}

impl std::str::FromStr for Pattern {
    type Err = String;

    /// Reads a pattern such as `append(g,f,f)`; `?-` before it and `.` after it are optional.
    fn from_str(text: &str) -> Result<Pattern, String> {
        let text = text.trim();
        let (term, names) = read_term(text.strip_prefix("?-").unwrap_or(text))
            .map_err(|error| format!("cannot read the query pattern: {error}"))?;
        let (name, args) = term.parts().ok_or(format!("`{text}` does not name a predicate"))?;
        let mode = |(at, arg): (usize, &Term)| match arg.parts() {
            Some(("g" | "b" | "i", [])) => Ok(Mode::Ground),
            Some(("f" | "o" | "a", [])) => Ok(Mode::Free),
            Some(("int", [])) => Ok(Mode::Int),
            Some(("list", [])) => Ok(Mode::List),
            Some(("var", [])) => Ok(Mode::Var),
            _ => Err(format!(
                "argument {} of `{text}` is `{}`, which is not a mode: use g, f, int, list or var",
                at + 1,
                if let Term::Var(v) = arg { names[*v as usize].clone() } else { arg.to_string() }
            )),
        };
        Ok(Pattern::new(name, args.iter().enumerate().map(mode).collect::<Result<_, _>>()?))
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let letter = |mode: &Mode| match mode {
            Mode::Ground => "g",
            Mode::Free => "f",
            Mode::Int => "int",
            Mode::List => "list",
            Mode::Var => "var",
        };
        let args = self.modes.iter().map(|mode| Term::new(letter(mode), Vec::new())).collect();
        Term::new(self.name.as_str(), args).fmt(f)
    }
}
