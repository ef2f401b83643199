//! Modes as PlDoc and `:- mode` declare them, such as `p(+A:list, -B) is det`.

use crate::read_term;
use crate::syntax::token_spans;
use termicert_kernel::Term;

const DETERMINISM: [&str; 6] = ["det", "semidet", "nondet", "multi", "failure", "undefined"];

/// Each mark of an argument, the longer ones first.
const MARKS: [&str; 8] = ["++", "--", "+", "-", "?", "@", ":", "!"];

/// A head, with a mode in the place of each declared argument.
pub struct Declared {
    pub term: Term,
    /// Whether it has a mark, a `//` or a determinism, and so is surely no goal.
    pub is_marked: bool,
}

/// Reads a declaration. An argument that is neither marked nor a variable stays as it is.
pub fn read(text: &str) -> Option<Declared> {
    let spans = token_spans(text);
    let words = Vec::from_iter(spans.iter().map(|span| &text[span.clone()]));
    let head = without_ending(&words);
    let (is_grammar, head) = match head {
        [head @ .., "//" | "//."] => (true, head),
        _ => (false, head),
    };
    let mut is_marked = is_grammar || words[head.len()..].contains(&"is");
    let (module, head, first) = match head {
        [module, ":", head @ ..] => (Some(atom(module)?), head, 2),
        _ => (None, head, 0),
    };
    let mut args = Vec::new();
    match head {
        [_] => {}
        [_, "(", inside @ .., ")"] => {
            for words in arguments(inside)? {
                let (start, end) = (first + 2 + words.start, first + 1 + words.end);
                let written = &text[spans[start].start..spans[end].end];
                is_marked |= MARKS.iter().any(|mark| written.starts_with(mark));
                args.push(argument(written)?);
            }
        }
        _ => return None,
    }
    if is_grammar {
        args.extend([list(word("g")), word("var")]);
    }
    let term = Term::new(atom(head[0])?, args);
    let term = module.map_or(term.clone(), |module| Term::qualified(&module, term));
    Some(Declared { term, is_marked })
}

fn without_ending<'a, 't>(words: &'a [&'t str]) -> &'a [&'t str] {
    match words.strip_suffix(&["."]).unwrap_or(words) {
        [head @ .., "is", last] if DETERMINISM.contains(last) => head,
        words => words,
    }
}

/// The words of each argument; `None` if one has none, or the brackets do not match.
fn arguments(words: &[&str]) -> Option<Vec<std::ops::Range<usize>>> {
    let (mut found, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, word) in words.iter().chain(&[","]).enumerate() {
        match *word {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.checked_sub(1)?,
            "," if depth == 0 => found.push(std::mem::replace(&mut start, at + 1)..at),
            _ => {}
        }
    }
    (depth == 0 && found.iter().all(|words| !words.is_empty())).then_some(found)
}

fn argument(written: &str) -> Option<Term> {
    let mark = MARKS.into_iter().find(|mark| written.starts_with(mark)).unwrap_or_default();
    let rest = written[mark.len()..].trim_start();
    let (name, kind) = rest.split_once(':').unwrap_or((rest, ""));
    let name = name.trim().trim_end_matches("...").trim_end();
    let is_named = name.starts_with(|c: char| c == '_' || c.is_uppercase())
        && name.chars().all(|c| c == '_' || c.is_alphanumeric());
    // `-1` is a number, and no output.
    if mark.is_empty() && !is_named || rest.starts_with(|c: char| c.is_ascii_digit()) {
        return read_term(written).ok().map(|(term, _)| term).filter(Term::is_ground);
    }
    // `+list` has a type and no name.
    let kind = read_term(if is_named { kind } else { rest }).map_or(Term::Nil, |(term, _)| term);
    Some(match mark {
        "+" | "++" => input(&kind),
        "-" | "--" => word("var"),
        _ => word("f"),
    })
}

/// The mode of an input of a type of `must_be/2`. It is ground whatever its type.
fn input(kind: &Term) -> Term {
    let from = |least: &num_bigint::BigInt| match least.sign() {
        num_bigint::Sign::Minus => "int",
        num_bigint::Sign::NoSign => "nat",
        num_bigint::Sign::Plus => "pos",
    };
    match (kind.parts(), kind.elements().as_deref()) {
        (Some(("integer" | "int" | "negative_integer" | "code", [])), _) => word("int"),
        (Some(("nonneg" | "nonnegative_integer" | "natural" | "nat", [])), _) => word("nat"),
        (Some(("positive_integer" | "pos", [])), _) => word("pos"),
        (Some(("between", [Term::Int(least), _])), _) => word(from(least)),
        (Some(("list" | "proper_list" | "chars" | "ordset" | "pairs", [])), _) => list(word("g")),
        (Some(("codes", [])), _) => list(word("int")),
        (Some(("list" | "list_of" | "ordset", [element])), _) | (_, Some([element])) => {
            list(input(element))
        }
        _ => word("g"),
    }
}

fn atom(written: &str) -> Option<termicert_kernel::Name> {
    if let (Term::Atom(name), _) = read_term(written).ok()? { Some(name) } else { None }
}

fn word(mode: &str) -> Term {
    Term::Atom(mode.into())
}

fn list(element: Term) -> Term {
    Term::new("list", vec![element])
}
