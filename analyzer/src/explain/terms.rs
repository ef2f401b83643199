//! Terms as a person writes them, with the standard operators.

use termicert_kernel::{LIST_CELL, Term};
use termicert_prolog::syntax::{Fixity, Operator, Operators};

/// The priority of an argument.
const ARGUMENT: u16 = 999;

/// The text of a goal, cut off with `...` once it has about `limit` bytes.
pub fn written(term: &Term, variable: &dyn Fn(u32) -> String, limit: usize) -> String {
    let mut writer = Writer { text: String::new(), variable, limit };
    writer.term(term, ARGUMENT);
    if writer.text.len() > limit {
        let end = (0..=limit).rfind(|end| writer.text.is_char_boundary(*end)).unwrap_or(0);
        writer.text.replace_range(end.., "...");
    }
    writer.text
}

/// `A` to `Z`, then `A1` to `Z1`, and so on.
pub fn letter(variable: u32) -> String {
    let letter = char::from(b'A' + (variable % 26) as u8);
    match variable / 26 {
        0 => letter.into(),
        round => format!("{letter}{round}"),
    }
}

/// An atom, in quotes only where it needs them.
pub fn atom(name: &str) -> String {
    let symbolic = !matches!(name, "" | ".") && name.chars().all(is_symbol);
    let mut letters = name.chars();
    let word = letters.next().is_some_and(char::is_lowercase)
        && letters.all(|c| c.is_alphanumeric() || c == '_');
    if symbolic || word || matches!(name, "!" | ";" | "{}") {
        name.into()
    } else {
        Term::Atom(name.into()).to_string()
    }
}

fn is_symbol(c: char) -> bool {
    r"+-*/\^<>=~:.?@#&$".contains(c)
}

/// The operator that a term is written with.
pub fn operator(term: &Term) -> Option<Operator> {
    match term.parts()? {
        ("." | "$" | "|", _) | ("-" | "+", [Term::Int(_) | Term::Real(_)]) => None,
        (name, [_]) => Operators::standard().get(name, Fixity::Prefix),
        (name, [_, _]) => Operators::standard().get(name, Fixity::Infix),
        _ => None,
    }
}

struct Writer<'a> {
    text: String,
    variable: &'a dyn Fn(u32) -> String,
    limit: usize,
}

impl Writer<'_> {
    /// Adds a token, apart from the last one if they would read as one.
    fn token(&mut self, token: &str) {
        if self.text.ends_with(is_symbol) && token.starts_with(is_symbol) {
            self.text.push(' ');
        }
        self.text += token;
    }

    fn term(&mut self, term: &Term, highest: u16) {
        if self.text.len() > self.limit {
            return;
        }
        match (term, term.parts(), operator(term)) {
            (_, _, Some(operator)) if operator.priority > highest => {
                self.enclosed("(", term, ")");
            }
            (_, Some((name, [operand])), Some(operator)) => {
                self.token(name);
                if name != "-" || !matches!(operand, Term::Var(_)) {
                    self.token(" ");
                }
                self.term(operand, operator.right);
            }
            (_, Some((name, [left, right])), Some(operator)) => {
                self.term(left, operator.left);
                match name {
                    "," => self.token(", "),
                    ":" | "^" | "/" => self.token(name),
                    _ => self.token(&format!(" {name} ")),
                }
                self.term(right, operator.right);
            }
            (_, Some((LIST_CELL, [_, _])), _) => self.list(term),
            (_, Some(("{}", [inside])), _) => self.enclosed("{", inside, "}"),
            (_, Some((name, args)), _) => {
                self.token(&atom(name));
                for (at, arg) in args.iter().enumerate() {
                    self.token(if at == 0 { "(" } else { "," });
                    self.term(arg, ARGUMENT);
                }
                if !args.is_empty() {
                    self.token(")");
                }
            }
            (Term::Var(v), ..) => self.token(&(self.variable)(*v)),
            _ => self.token(&term.to_string()),
        }
    }

    fn enclosed(&mut self, open: &str, term: &Term, close: &str) {
        self.token(open);
        self.term(term, 1200);
        self.token(close);
    }

    fn list(&mut self, mut rest: &Term) {
        let mut separator = "[";
        while let Some((LIST_CELL, [item, tail])) = rest.parts() {
            self.token(separator);
            self.term(item, ARGUMENT);
            (separator, rest) = (",", tail);
        }
        if *rest != Term::Nil {
            self.token("|");
            self.term(rest, ARGUMENT);
        }
        self.token("]");
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use termicert_prolog::read_term;

    #[test]
    fn terms_are_written_as_they_were_typed() {
        for text in [
            "p(s(A),[a,'B c'|B],\"text\")",
            "maplist(user:depth,A,B)",
            "(A > 0 -> B is A - (1 - C), p(B) ; \\+ q(-A), !)",
            "f((a, b),(a :- b),{a, b},-(1),A - -1,A^ -1,- (A + 1) * 2)",
        ] {
            assert_eq!(written(&read_term(text).unwrap().0, &letter, 200), text);
        }
    }

    #[test]
    fn a_long_term_is_cut_between_characters() {
        assert_eq!(written(&read_term("p(éé,b)").unwrap().0, &letter, 5), "p(é...");
    }
}
