//! The operator table.

use super::Name;
use std::collections::HashMap;
use std::sync::LazyLock;

const STANDARD: &[(u16, &str, &str)] = &[
    (1200, "xfx", ":- --> =>"),
    (1200, "fx", ":- ?-"),
    (1150, "fx", "dynamic discontiguous initialization meta_predicate module_transparent"),
    (1150, "fx", "multifile public table thread_initialization thread_local volatile"),
    (1105, "xfy", "|"),
    (1100, "xfy", ";"),
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (900, "fy", r"\+"),
    (800, "xfx", ":="),
    (700, "xfx", r"= \= == \== =@= \=@= @< @=< @> @>= =.. is =:= =\= < =< > >= as >:< :<"),
    (600, "xfy", ":"),
    (500, "yfx", r"+ - /\ \/"),
    (400, "yfx", "* / // << >> div mod rdiv rem xor"),
    (200, "xfx", "**"),
    (200, "xfy", "^"),
    (200, "fy", r"+ - \"),
    (100, "yfx", "."),
    (1, "fx", "$"),
];

/// Where an operator stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    /// Before its operand.
    Prefix,
    /// Between its operands.
    Infix,
    /// After its operand.
    Postfix,
}

/// One meaning of a name as an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operator {
    /// Where it stands.
    pub fixity: Fixity,
    /// The priority of a term that it builds.
    pub priority: u16,
    /// The highest priority of its left operand, if it has one.
    pub left: u16,
    /// The highest priority of its right operand, if it has one.
    pub right: u16,
    /// Whether Prolog may lack it, depending on the release or on a condition.
    pub(crate) is_doubtful: bool,
}

impl Operator {
    /// The operator that `op(priority, kind, _)` declares, if that is valid.
    pub(crate) fn new(priority: u16, kind: &str) -> Option<Operator> {
        let fixity = match kind {
            "fx" | "fy" => Fixity::Prefix,
            "xfx" | "xfy" | "yfx" => Fixity::Infix,
            "xf" | "yf" => Fixity::Postfix,
            _ => return None,
        };
        let left = priority.saturating_sub(kind.starts_with('x').into());
        let right = priority.saturating_sub(kind.ends_with('x').into());
        (priority <= 1200).then_some(Operator { fixity, priority, left, right, is_doubtful: false })
    }
}

/// The operators of every module. A module sees its own, and then those of `user`.
#[derive(Clone, Debug, Default)]
pub struct Operators(HashMap<Name, Vec<(Name, Operator)>>);

impl Operators {
    /// The table that SWI-Prolog 9.0.4 starts with.
    pub fn standard() -> &'static Operators {
        static TABLE: LazyLock<Operators> = LazyLock::new(|| {
            let (mut table, user) = (Operators::default(), Name::from("user"));
            for (priority, kind, names) in STANDARD {
                let operator = Operator::new(*priority, kind).expect("a valid declaration");
                names.split(' ').for_each(|name| table.declare(&user, name, operator));
            }
            table
        });
        &TABLE
    }

    /// What `name` means in this position, in module `user`.
    pub fn get(&self, name: &str, fixity: Fixity) -> Option<Operator> {
        self.in_module("user", name)[fixity as usize]
    }

    /// The meanings of `name`, in the order of [`Fixity`].
    pub(crate) fn in_module(&self, module: &str, name: &str) -> [Option<Operator>; 3] {
        let mut found = [None; 3];
        for (owner, operator) in self.0.get(name).into_iter().flatten() {
            let meaning = &mut found[operator.fixity as usize];
            if **owner == *module || &**owner == "user" && meaning.is_none() {
                *meaning = Some(*operator);
            }
        }
        // Priority 0 takes an operator away.
        found.map(|meaning| meaning.filter(|operator| operator.priority > 0))
    }

    pub(crate) fn declare(&mut self, module: &Name, name: &str, operator: Operator) {
        let meanings = self.0.entry(name.into()).or_default();
        meanings.retain(|(m, old)| m != module || old.fixity != operator.fixity);
        meanings.push((module.clone(), operator));
    }
}
