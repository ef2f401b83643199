//! Small operations on terms.

use std::collections::HashMap;
use termicert_kernel::Term;

/// One more than the highest number of a variable.
pub fn count(term: &Term) -> u32 {
    term.variables().into_iter().max().map_or(0, |highest| highest + 1)
}

/// The variant whose variables are numbered in order of first occurrence.
pub fn canonical(term: &Term) -> Term {
    let mut numbers = HashMap::new();
    term.substitute(&mut |v| {
        let next = numbers.len() as u32;
        Term::Var(*numbers.entry(v).or_insert(next))
    })
}

/// A compound or an atom with other arguments.
pub fn with_args(term: &Term, args: Vec<Term>) -> Term {
    term.parts().map_or_else(|| term.clone(), |(name, _)| Term::new(name, args))
}

/// A most general unifier, with no variable that it binds in its values. There is none here if
/// a value would have more than `limit` nodes.
pub fn unifier(a: &Term, b: &Term, limit: u64) -> Option<HashMap<u32, Term>> {
    let (mut bindings, mut equations) = (HashMap::new(), vec![(a.clone(), b.clone())]);
    while let Some((a, b)) = equations.pop() {
        match (apply(&bindings, &a), apply(&bindings, &b)) {
            (a, b) if a.size().max(b.size()) > limit => return None,
            (a, b) if a == b => {}
            (value, Term::Var(v)) | (Term::Var(v), value) => {
                if value.variables().contains(&v) {
                    return None;
                }
                let binding = HashMap::from([(v, value)]);
                bindings.values_mut().for_each(|old| *old = apply(&binding, old));
                bindings.extend(binding);
                if bindings.values().any(|value| value.size() > limit) {
                    return None;
                }
            }
            (a, b) if a.same_symbol(&b) => {
                equations.extend(a.args().iter().cloned().zip(b.args().iter().cloned()));
            }
            _ => return None,
        }
    }
    Some(bindings)
}

pub fn apply(bindings: &HashMap<u32, Term>, term: &Term) -> Term {
    term.substitute(&mut |v| bindings.get(&v).cloned().unwrap_or(Term::Var(v)))
}
