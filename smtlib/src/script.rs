//! Obligations as SMT-LIB text.

use num_bigint::{BigInt, Sign};
use std::collections::BTreeSet;
use termicert_kernel::arithmetic::{Constraint, Obligation};

/// One QF_LIA script that echoes the name of each obligation and expects `unsat` for it.
pub fn script(heading: &str, obligations: &[Obligation]) -> String {
    let mut out: String = heading.lines().map(|line| format!("; {}\n", printable(line))).collect();
    out += "(set-info :smt-lib-version 2.6)\n(set-logic QF_LIA)\n";
    for (number, obligation) in (1..).zip(obligations) {
        let name = printable(&obligation.name);
        out += &format!("\n(echo \"obligation {number}: {name}\")\n(push 1)\n");
        out += &assertions(obligation);
        out += "(set-info :status unsat)\n(check-sat)\n(pop 1)\n";
    }
    out + "(exit)\n"
}

/// `text` in the characters that every solver takes literally in a string or a comment.
fn printable(text: &str) -> String {
    let escape = |c| match c {
        ' '..='~' if c != '"' && c != '\\' => c.to_string(),
        _ => c.escape_unicode().to_string(),
    };
    text.chars().map(escape).collect()
}

/// Declares the unknowns of `obligation`, and asserts their ranges and its hypotheses.
pub(crate) fn assertions(obligation: &Obligation) -> String {
    let constraints = obligation.hypotheses.iter().flat_map(|cases| cases.iter().flatten());
    let unknowns: BTreeSet<_> = constraints.flat_map(|c| &c.sum.terms).map(|term| term.0).collect();
    let mut out = String::new();
    for unknown in unknowns {
        out += &format!("(declare-const x{} Int)\n", unknown.0);
        if unknown.is_natural() {
            out += &format!("(assert (>= x{} 0))\n", unknown.0);
        }
    }
    for cases in &obligation.hypotheses {
        let cases = cases.iter().map(|case| apply("and", "true", case.iter().map(constraint)));
        out += &format!("(assert {})\n", apply("or", "false", cases));
    }
    out
}

fn constraint(Constraint { sum, equality }: &Constraint) -> String {
    let terms = sum.terms.iter().map(|(x, factor)| format!("(* {} x{})", numeral(factor), x.0));
    let constant = (sum.constant != BigInt::ZERO).then(|| numeral(&sum.constant));
    let relation = if *equality { "=" } else { ">=" };
    format!("({relation} {} 0)", apply("+", "0", terms.chain(constant)))
}

fn numeral(n: &BigInt) -> String {
    if n.sign() == Sign::Minus { format!("(- {})", n.magnitude()) } else { n.to_string() }
}

/// The standard wants at least two arguments for `and`, `or` and `+`.
fn apply(operator: &str, unit: &str, arguments: impl Iterator<Item = String>) -> String {
    match &arguments.collect::<Vec<_>>()[..] {
        [] => unit.into(),
        [only] => only.clone(),
        several => format!("({operator} {})", several.join(" ")),
    }
}
