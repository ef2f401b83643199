//! The calls of a set and the outcomes of a lemma, in words.

use super::SHORT;
use crate::explain::relations::{Relation, Sum, conjuncts};
use crate::explain::terms::{letter, written};
use termicert_certs::proof::{
    Condition, Dimension, Form, Lemma, Outcome, Parameter, RecurrentSet, Scope,
};
use termicert_kernel::Term;
use termicert_prolog::read_term;

/// What the parameters of a set stand for, and the conditions on them.
pub fn members(set: &RecurrentSet) -> Vec<String> {
    let has_unbound = set.parameters.iter().any(is_unbound);
    let kinds = (0..).zip(&set.parameters);
    let kinds = kinds.map(|(at, kind)| format!("{} is {}", letter(at), meaning(kind, has_unbound)));
    let name = |at: u32| number(set.parameters.get(at as usize), letter(at));
    kinds.chain(conditions(&set.conditions, &name)).collect()
}

/// A line for each outcome of a lemma.
pub fn outcomes(set: &RecurrentSet, lemma: &Lemma) -> Vec<String> {
    let line = |outcome: &Outcome| {
        let what = match (&outcome.answer, lemma.scope) {
            (None, Scope::All) => "runs out of answers",
            (None, _) => "fails",
            (Some(_), Scope::First) => "has a first answer",
            (Some(_), Scope::Only) => "has just one answer",
            (Some(_), Scope::All) => "has answers",
        };
        match described(set, outcome) {
            facts if facts.is_empty() => what.into(),
            facts => format!("{what}, with {}", facts.join("; ")),
        }
    };
    lemma.outcomes.iter().map(line).collect()
}

/// The name of the number of a parameter.
pub fn number(parameter: Option<&Parameter>, name: String) -> String {
    match parameter {
        Some(Parameter::Tower(..) | Parameter::Tree(..)) => format!("layers({name})"),
        _ => name,
    }
}

fn described(set: &RecurrentSet, outcome: &Outcome) -> Vec<String> {
    let values = outcome.answer.as_deref().and_then(|text| read(text).elements());
    let variables = (0..).zip(&set.parameters).filter(|it| is_unbound(it.1)).map(|it| it.0);
    let bindings: Vec<(u32, Term)> = variables.zip(values.unwrap_or_default()).collect();
    // A parameter that is the whole value of a variable goes by the name of that.
    let first = set.parameters.len() as u32;
    let name = |own: u32| match bindings.iter().find(|it| it.1 == Term::Var(own)) {
        Some((variable, _)) => letter(*variable),
        None => letter(first + own),
    };
    let equations = bindings.iter().map(|(at, value)| (letter(*at), written(value, &name, SHORT)));
    let mut facts: Vec<_> =
        equations.filter(|(a, b)| a != b).map(|(a, b)| format!("{a} = {b}")).collect();
    let kinds = (0..).zip(&outcome.parameters);
    facts.extend(kinds.map(|(own, kind)| format!("{} {}", name(own), meaning(kind, false))));
    let name = |at: u32| match at.checked_sub(first) {
        Some(own) => number(outcome.parameters.get(own as usize), name(own)),
        None => number(set.parameters.get(at as usize), letter(at)),
    };
    facts.extend(conditions(&outcome.conditions, &name));
    facts
}

fn conditions(conditions: &[Condition], name: &dyn Fn(u32) -> String) -> Vec<String> {
    let name = &|(Dimension::V(at, _) | Dimension::U(at, _))| name(at);
    let sum = |Form(terms, constant): &Form| {
        Sum::new(terms.iter().map(|(c, p)| (Dimension::V(*p, 0), c.0.clone())), constant.0.clone())
    };
    let (mut bounds, mut multiples) = (Vec::<Relation>::new(), Vec::new());
    for condition in conditions {
        match condition {
            Condition::AtLeastZero(form) => {
                let sum = sum(form);
                let opposite = Sum::new(sum.terms.iter().map(|(d, c)| (*d, -c)), -&sum.constant);
                // A certificate spells an equation as two bounds.
                match bounds.iter_mut().find(|bound| bound.sum == opposite) {
                    Some(bound) => bound.equality = true,
                    None => bounds.push(Relation { sum, equality: false }),
                }
            }
            Condition::Multiple(form, divisor) => {
                multiples.push(format!("{} is a multiple of {divisor}", sum(form).text(name)));
            }
        }
    }
    [conjuncts(&bounds, name), multiples].concat()
}

fn is_unbound(parameter: &Parameter) -> bool {
    matches!(parameter, Parameter::Variable | Parameter::Output)
}

fn read(text: &str) -> Term {
    read_term(text).map_or(Term::Nil, |read| read.0)
}

fn meaning(parameter: &Parameter, has_unbound: bool) -> String {
    match parameter {
        Parameter::Variable => "unbound".into(),
        Parameter::Output => "unbound, and an integer in each answer".into(),
        Parameter::Apart if has_unbound => "any term without the unbound ones".into(),
        Parameter::Apart | Parameter::Any => "any term".into(),
        Parameter::Integer => "an integer".into(),
        Parameter::Expression => "a compound integer expression".into(),
        Parameter::Subtree => "such a term again".into(),
        Parameter::Tower(context, base) => {
            let context = read(context);
            let wrapped = |inner: &Term| Some(context.substitute(&mut |_| inner.clone()));
            let first = std::iter::successors(Some(read(base)), wrapped).take(3);
            let first = Vec::from_iter(first.map(|term| written(&term, &letter, SHORT)));
            format!("one of {}, ...", first.join(", "))
        }
        Parameter::Tree(context, base, parts) => {
            let part = |at: u32| match parts.get(at as usize) {
                Some(Parameter::Subtree) => "...".into(),
                Some(Parameter::Apart) | None => "_".into(),
                Some(part) => format!("<{}>", meaning(part, false)),
            };
            let [context, base] = [context, base].map(|text| written(&read(text), &part, SHORT));
            format!("made of {context} and {base}")
        }
    }
}
