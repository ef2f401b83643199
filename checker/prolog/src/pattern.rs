//! Query patterns, as people write them.

mod declared;
mod goal;

use crate::read_term;
use std::cmp::Ordering;
use std::fmt;
use termicert_kernel::{DICT, Hole, LIST_CELL, Name, Query, Term};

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
    /// `nat`: an integer that is at least 0.
    Nat,
    /// `pos`: an integer that is at least 1.
    Pos,
    /// More than one word can say: `list(int)`, a term with modes inside, or an argument of one
    /// very goal. The text of the pattern has the rest, and [`Pattern::new`] takes this for `f`.
    Term,
}

/// The spellings of each mode, of which the first is written.
const WORDS: [(Mode, &[&str]); 7] = [
    (Mode::Free, &["f", "o", "a"]),
    (Mode::Ground, &["g", "b", "i"]),
    (Mode::Int, &["int"]),
    (Mode::List, &["list"]),
    (Mode::Var, &["var"]),
    (Mode::Nat, &["nat"]),
    (Mode::Pos, &["pos"]),
];

/// What stands before the text of a pattern that is one very goal.
const GOAL: &str = "goal:";

impl Mode {
    fn of(term: &Term) -> Option<Mode> {
        let Term::Atom(word) = term else { return None };
        WORDS.iter().find(|(_, words)| words.contains(&&**word)).map(|(mode, _)| *mode)
    }

    fn word(self) -> Term {
        let (_, words) = WORDS.iter().find(|(mode, _)| *mode == self).unwrap_or(&WORDS[0]);
        Term::Atom(words[0].into())
    }

    fn hole(self) -> Hole {
        match self {
            Mode::Free | Mode::Term => Hole::Any,
            Mode::Ground => Hole::Ground,
            Mode::Int => Hole::Integer(None),
            Mode::Nat => Hole::Integer(Some(0)),
            Mode::Pos => Hole::Integer(Some(1)),
            Mode::Var => Hole::Variable,
            Mode::List => {
                Hole::List(Box::new(Query { term: Term::Var(0), holes: vec![Hole::Any] }))
            }
        }
    }
}

/// A set of queries: a predicate with a mode for each argument, or one very goal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pattern {
    name: String,
    modes: Vec<Mode>,
    query: Query,
    text: String,
}

impl Pattern {
    /// The pattern `name(modes..)`.
    pub fn new(name: &str, modes: Vec<Mode>) -> Pattern {
        let words = modes.iter().map(|mode| mode.word()).collect();
        Pattern::of_modes(&Term::new(name, words)).expect("each word is a mode")
    }

    /// The name of the predicate.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The mode of each argument.
    pub fn modes(&self) -> &[Mode] {
        &self.modes
    }

    /// The pattern that a term such as `p(g,list(int),f-g)` spells. The error is the position of
    /// an argument, from 0, and the part of it that is no mode.
    #[doc(hidden)]
    pub fn of_modes(head: &Term) -> Result<Pattern, (usize, Term)> {
        let (name, args) = head.parts().ok_or((0, head.clone()))?;
        let (mut holes, mut shapes, mut written) = (Vec::new(), Vec::new(), Vec::new());
        for (at, arg) in args.iter().enumerate() {
            let (shape, words) = shape(arg, &mut holes).map_err(|part| (at, part))?;
            shapes.push(shape);
            written.push(words);
        }
        let modes = written.iter().map(|arg| Mode::of(arg).unwrap_or(Mode::Term)).collect();
        let query = Query { term: Term::new(name, shapes), holes };
        Ok(Pattern { name: name.into(), modes, query, text: Term::new(name, written).to_string() })
    }

    /// The pattern of one head that PlDoc or `:- mode` declares, such as `p(+A:list, -B) is det`.
    /// A module before it is left out.
    #[doc(hidden)]
    pub fn of_declaration(text: &str) -> Result<Pattern, String> {
        let text = text.trim();
        let head = declared::read(text).ok_or(format!("`{text}` does not declare modes"))?.term;
        let head = if let Some((":", [_, head])) = head.parts() { head } else { &head };
        Pattern::of_modes(head).map_err(|(at, part)| no_mode(text, head, at, &part, &[]))
    }

    /// The pattern of one very goal, such as `anc(ann,X)`. Its variables are unbound.
    #[doc(hidden)]
    pub fn of_goal(text: &str) -> Result<Pattern, String> {
        let (term, names) = read(text, "goal")?;
        let (name, args) = match term.parts() {
            None | Some(("/" | "//" | ":-" | "-->" | LIST_CELL, [_, _])) => {
                return Err(format!("`{}` is not a goal", text.trim()));
            }
            Some(parts) => parts,
        };
        let (name, modes) = (name.into(), vec![Mode::Term; args.len()]);
        let text = format!("{GOAL} {}", goal::text(&term));
        let query = Query { term, holes: vec![Hole::Variable; names.len()] };
        Ok(Pattern { name, modes, query, text })
    }

    /// The same queries, asked of another module.
    fn in_module(self, module: &Name) -> Pattern {
        let text = format!("{}:{}", Term::Atom(module.clone()), self.text);
        let query = Query { term: Term::qualified(module, self.query.term), ..self.query };
        Pattern { name: ":".into(), modes: vec![Mode::Term; 2], query, text }
    }

    /// Whether it is one very goal.
    #[doc(hidden)]
    pub fn is_goal(&self) -> bool {
        self.text.starts_with(GOAL)
    }

    /// The queries, as the kernel takes them.
    #[doc(hidden)]
    pub fn query(&self) -> &Query {
        &self.query
    }
}

/// The term for an argument, with a new variable for each mode in it; and its usual spelling.
fn shape(written: &Term, holes: &mut Vec<Hole>) -> Result<(Term, Term), Term> {
    let (hole, words) = match (Mode::of(written), written.parts()) {
        (Some(mode), _) => (mode.hole(), mode.word()),
        (_, Some(("list", [element]))) => {
            let mut inner = Vec::new();
            let (term, words) = shape(element, &mut inner)?;
            let is_plain = words == Mode::Free.word();
            let words = if is_plain { Mode::List.word() } else { Term::new("list", vec![words]) };
            (Hole::List(Box::new(Query { term, holes: inner })), words)
        }
        (_, Some((name, args @ [_, ..]))) => {
            let part = |(at, arg): (usize, &Term)| match (name, at, arg) {
                (LIST_CELL, 1, Term::Nil) => Ok((Term::Nil, Term::Nil)),
                _ => shape(arg, holes),
            };
            let (terms, words) = args.iter().enumerate().map(part).collect::<Result<_, _>>()?;
            return Ok((Term::new(name, terms), Term::new(name, words)));
        }
        _ => return Err(written.clone()),
    };
    holes.push(hole);
    Ok((Term::Var(holes.len() as u32 - 1), words))
}

fn read(text: &str, what: &str) -> Result<(Term, Vec<String>), String> {
    let text = text.trim();
    let (term, names) = read_term(text.strip_prefix("?-").unwrap_or(text))
        .map_err(|error| format!("cannot read the {what}: {error}"))?;
    // The reader's term for these is not Prolog's.
    if term.subterms().any(|part| matches!(part.parts(), Some((DICT, [_, _])))) {
        return Err(format!(
            "a {what} cannot hold a dict, a quasi-quotation or a compound without arguments; \
             write it in a clause"
        ));
    }
    Ok((term, names))
}

impl std::str::FromStr for Pattern {
    type Err = String;

    /// Reads a pattern such as `append(g,f,f)` or `append(+A:list, ?B, -C)`, or
    /// `goal: append([a],X,Y)` for one very goal. `?-` before it and `.` after it are optional.
    fn from_str(text: &str) -> Result<Pattern, String> {
        let text = text.trim();
        if let Some(goal) = text.strip_prefix(GOAL) {
            return Pattern::of_goal(goal);
        }
        let as_modes = read(text, "query pattern").and_then(|(term, names)| {
            term.parts().ok_or(format!("`{text}` does not name a predicate"))?;
            of_written(text, &term, &names).map_err(|why| why + &advice(text, &term))
        });
        as_modes.or_else(|why| match declared::read(text.strip_prefix("?-").unwrap_or(text)) {
            Some(head) if head.is_marked => of_written(text, &head.term, &[]),
            _ => Err(why),
        })
    }
}

/// The pattern that a term spells, perhaps after a module.
fn of_written(text: &str, term: &Term, names: &[String]) -> Result<Pattern, String> {
    let of = |head| Pattern::of_modes(head).map_err(|(at, it)| no_mode(text, head, at, &it, names));
    match term.parts() {
        Some((":", [Term::Atom(module), head])) if head.parts().is_some() => {
            // `f:g` has the modes of the two arguments of `:`.
            let is_modes = term.args().iter().all(|arg| Mode::of(arg).is_some());
            if is_modes { of(term) } else { Ok(of(head)?.in_module(module)) }
        }
        Some(("/" | "//", [Term::Atom(_), Term::Int(_)])) => {
            Err(format!("`{text}` names a predicate, but not the modes of its arguments"))
        }
        _ => of(term),
    }
}

fn no_mode(text: &str, head: &Term, at: usize, part: &Term, names: &[String]) -> String {
    let verb = if head.args().get(at) == Some(part) { "is" } else { "has" };
    let name = if let Term::Var(v) = part { names.get(*v as usize).cloned() } else { None };
    format!(
        "argument {} of `{text}` {verb} `{}`, which is not a mode: use g, f, int, nat, pos, list \
         or var, or +, - or ?",
        at + 1,
        name.unwrap_or_else(|| part.to_string())
    )
}

/// A second line for the refusal of a term as a pattern.
fn advice(text: &str, term: &Term) -> String {
    match term.parts() {
        Some(("/" | "//", [Term::Atom(_), Term::Int(_)])) => {
            "\nwrite a mode for each, such as g for an input and f for an output".into()
        }
        _ => format!("\nto ask about this very goal, write `{GOAL} {text}`"),
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Ord for Pattern {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.name, &self.modes, &self.text).cmp(&(&other.name, &other.modes, &other.text))
    }
}

impl PartialOrd for Pattern {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
