//! Flags: which hold for a term, and what follows when one is known to hold.

use super::state::State;
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::evaluable::is_integer_based;
use crate::{LIST_CELL, Term};
use std::rc::Rc;
use termicert_certs::proof::{Flag, Integers, Symbol, Type};

// The kinds of term, as members of a set. `OTHER` is `[]`, strings and blobs.
const VARIABLE: u8 = 1;
const INTEGER: u8 = 2;
const REAL: u8 = 4;
const ATOM: u8 = 8;
const OTHER: u8 = 16;
const COMPOUND: u8 = 32;
const ATOMIC: u8 = INTEGER | REAL | ATOM | OTHER;
const NONVAR: u8 = ATOMIC | COMPOUND;

const TYPES: [Type; 5] = [Type::Integer, Type::Number, Type::Atom, Type::Atomic, Type::Compound];

/// Flags that are one bit each, and that no other flag implies.
const MARKS: [Flag; 5] = [Flag::List, Flag::Given, Flag::Source, Flag::Still, Flag::Apart];

const fn bit(flag: &Flag) -> u8 {
    match flag {
        Flag::Given => 1,
        Flag::Source => 2,
        Flag::Still => 4,
        Flag::Apart => 8,
        Flag::List => 16,
        _ => 0,
    }
}

/// What is known of the term that an unbound symbolic variable stands for.
#[derive(Clone)]
pub(super) struct Traits {
    fresh: bool,
    ground: bool,
    integer_based: bool,
    /// The set of norms for which it is rigid.
    rigid: u32,
    /// The set of kinds that it may be of.
    kinds: u8,
    unlike: Vec<Symbol>,
    /// The set of its flags among [`MARKS`].
    marks: u8,
    /// Its flag [`Flag::Goal`], if it has one.
    goal: Option<Rc<Flag>>,
    /// A variable whose term has the same principal symbol.
    twin: Option<u32>,
}

impl Traits {
    pub(super) const UNKNOWN: Traits = Traits::blank(false);
    pub(super) const FRESH: Traits = Traits::blank(true);

    const fn blank(fresh: bool) -> Traits {
        let (ground, integer_based, kinds) = (false, false, VARIABLE | NONVAR);
        Traits {
            fresh,
            marks: if fresh { bit(&Flag::Apart) } else { 0 },
            ground,
            integer_based,
            rigid: 0,
            kinds,
            unlike: Vec::new(),
            goal: None,
            twin: None,
        }
    }

    /// The traits of a copy of `original`, whose traits these are.
    pub(super) fn copied_from(&self, original: u32) -> Traits {
        let twin = (self.kinds & VARIABLE == 0).then_some(original);
        Traits { twin, marks: self.marks & bit(&Flag::List), ..self.clone() }
    }
}

/// An implication between flags of terms, waiting for its premises.
pub(super) struct Pending(pub Vec<(Flag, Term)>, pub (Flag, Term));

/// The kinds that a term with this flag can be of.
fn kinds_allowed(flag: &Flag) -> u8 {
    let passing = |test: &Type| match test {
        Type::Nonvar => NONVAR,
        Type::Integer => INTEGER,
        Type::Number => INTEGER | REAL,
        Type::Atom => ATOM,
        Type::Atomic => ATOMIC,
        Type::Compound => COMPOUND,
    };
    match flag {
        Flag::Fresh => VARIABLE,
        Flag::Is(test) => passing(test),
        Flag::IsNot(test) => NONVAR & !passing(test),
        Flag::Goal(..) | Flag::Still | Flag::Apart => VARIABLE | NONVAR,
        Flag::Source => OTHER | ATOM,
        Flag::Given | Flag::List => NONVAR,
        Flag::Ground | Flag::IntegerBased | Flag::Rigid(_) | Flag::Unlike(_) => NONVAR,
    }
}

fn kind_of_symbol(symbol: &Symbol) -> u8 {
    match symbol {
        Symbol::Integer(_) => INTEGER,
        Symbol::Nil => OTHER,
        Symbol::Functor(_, 0) => ATOM,
        Symbol::Functor(..) => COMPOUND,
    }
}

impl State<'_> {
    fn kinds(&self, term: &Term) -> u8 {
        match term {
            Term::Var(v) => self.traits[*v as usize].kinds,
            Term::Int(_) => INTEGER,
            Term::Real(_) => REAL,
            Term::Atom(_) => ATOM,
            Term::Nil | Term::Str(_) => OTHER,
            Term::App(_) => COMPOUND,
        }
    }

    fn rigidity(&self, norm: u32, term: &Term) -> Vec<(u32, u32)> {
        let mut needed = Vec::new();
        self.context.measures.dependencies(1 << norm, term, &mut needed);
        needed
    }

    /// Whether a flag is sure to hold for a resolved term.
    pub fn holds(&self, flag: &Flag, term: &Term) -> bool {
        let of = |v: &u32| &self.traits[*v as usize];
        match (flag, term) {
            (Flag::Fresh, _) => matches!(term, Term::Var(v) if of(v).fresh),
            (Flag::Goal(..), _) => self.goal_flag(term) == Some(flag),
            (Flag::Given | Flag::Source | Flag::List, Term::Var(v)) => of(v).marks & bit(flag) != 0,
            (Flag::Given, _) => term.is_ground(),
            (Flag::Source, _) => false,
            (Flag::List, _) => match term.tail() {
                tail @ Term::Var(_) => self.holds(flag, tail),
                tail => *tail == Term::Nil,
            },
            (Flag::Still | Flag::Apart, _) => {
                term.all_variables(&mut |v| of(&v).ground || of(&v).marks & bit(flag) != 0)
            }
            (Flag::Ground, Term::Var(v)) => of(v).ground,
            (Flag::IntegerBased, Term::Var(v)) => of(v).integer_based,
            (Flag::Rigid(norm), Term::Var(v)) => of(v).rigid >> norm & 1 == 1,
            (Flag::Ground, _) => term.all_variables(&mut |v| of(&v).ground),
            (Flag::IntegerBased, _) => {
                is_integer_based(term) && term.all_variables(&mut |v| of(&v).integer_based)
            }
            (Flag::Rigid(norm), _) => {
                self.rigidity(*norm, term).iter().all(|(v, norms)| norms & !of(v).rigid == 0)
            }
            (Flag::Is(_) | Flag::IsNot(_), _) => self.kinds(term) & !kinds_allowed(flag) == 0,
            (Flag::Unlike(symbol), Term::Var(v)) => {
                of(v).unlike.contains(symbol)
                    || of(v).kinds & (VARIABLE | kind_of_symbol(symbol)) == 0
            }
            (Flag::Unlike(symbol), _) => !term.has_symbol(symbol),
        }
    }

    /// The flag by which a resolved term is a goal under a hypothesis.
    pub fn goal_flag(&self, term: &Term) -> Option<&Flag> {
        if let Term::Var(v) = term { self.traits[*v as usize].goal.as_deref() } else { None }
    }

    /// The flags of a variable that instantiation preserves.
    pub fn flags(&self, variable: u32) -> Vec<Flag> {
        let traits = &self.traits[variable as usize];
        let mut flags = vec![Flag::Ground, Flag::IntegerBased, Flag::Is(Type::Nonvar)];
        flags.extend(self.context.measures.norms().map(|(norm, _)| Flag::Rigid(norm)));
        if traits.kinds & NONVAR != NONVAR {
            flags.extend(TYPES.into_iter().flat_map(|test| [Flag::Is(test), Flag::IsNot(test)]));
        }
        flags.retain(|flag| self.holds(flag, &Term::Var(variable)));
        flags.extend(MARKS.into_iter().filter(|flag| traits.marks & bit(flag) != 0));
        flags.extend(traits.goal.as_deref().cloned());
        flags.extend(traits.unlike.iter().cloned().map(Flag::Unlike));
        flags
    }

    /// Forgets that the variables of a resolved term are fresh.
    pub fn touch(&mut self, term: &Term) {
        term.variables().into_iter().for_each(|v| self.traits[v as usize].fresh = false);
    }

    /// Forgets that the fresh variables of a resolved term are apart.
    pub(super) fn expose(&mut self, term: &Term) {
        for v in term.variables() {
            let traits = &mut self.traits[v as usize];
            traits.marks &= if traits.fresh { !bit(&Flag::Apart) } else { u8::MAX };
        }
    }

    pub(super) fn make_fresh(&mut self, variable: u32) {
        let traits = &mut self.traits[variable as usize];
        (traits.fresh, traits.marks) = (true, traits.marks | bit(&Flag::Apart));
    }

    /// The state in which a flag other than `Fresh` holds for a resolved term.
    pub fn assume(&mut self, flag: &Flag, term: &Term) -> Result<bool> {
        match (flag, term) {
            (Flag::Rigid(norm), _) => {
                for (v, norms) in self.rigidity(*norm, term) {
                    let traits = &mut self.traits[v as usize];
                    traits.rigid |= norms;
                    traits.kinds &= NONVAR;
                    traits.fresh = false;
                }
                Ok(true)
            }
            (_, Term::Var(v)) => self.mark(flag, *v),
            (Flag::List, _) if matches!(term.tail(), Term::Var(_)) => {
                self.assume(flag, term.tail())
            }
            (Flag::Goal(..) | Flag::Source | Flag::List, _) => Ok(true),
            // Only format 1 excludes a term for its shape.
            (Flag::IntegerBased, _) if self.context.is_format_1() && !is_integer_based(term) => {
                Ok(false)
            }
            (Flag::Ground | Flag::IntegerBased | Flag::Given | Flag::Still | Flag::Apart, _) => {
                term.variables().into_iter().try_fold(true, |ok, v| Ok(ok && self.mark(flag, v)?))
            }
            _ => Ok(self.holds(flag, term)),
        }
    }

    fn mark(&mut self, flag: &Flag, v: u32) -> Result<bool> {
        if self.holds(flag, &Term::Var(v)) {
            return Ok(true);
        }
        let everywhere = self.context.integers == Integers::Everywhere;
        let traits = &mut self.traits[v as usize];
        let before = traits.kinds;
        traits.fresh = false;
        traits.kinds &= kinds_allowed(flag);
        traits.marks |= bit(flag);
        match flag {
            Flag::IntegerBased if self.context.is_format_1() => traits.kinds &= !REAL,
            Flag::Goal(..) => traits.goal = Some(Rc::new(flag.clone())),
            _ => {}
        }
        let integer = traits.kinds == INTEGER;
        if matches!(flag, Flag::Ground | Flag::IntegerBased | Flag::Given)
            || traits.kinds & !ATOMIC == 0
        {
            (traits.ground, traits.rigid) = (true, u32::MAX);
            traits.integer_based |= integer || everywhere || *flag == Flag::IntegerBased;
        }
        let known = if before == INTEGER { traits.unlike.len() } else { 0 };
        if let Flag::Unlike(symbol) = flag {
            traits.unlike.push(symbol.clone());
        }
        // The only list that is atomic is `[]`.
        let is_long = traits.marks & bit(&Flag::List) != 0 && traits.unlike.contains(&Symbol::Nil);
        let is_long = is_long && !self.context.is_format_1();
        if is_long {
            traits.kinds &= COMPOUND;
        }
        let (kinds, twin, news) = (traits.kinds, traits.twin, traits.unlike[known..].to_vec());
        if kinds & !ATOMIC == 0 && kinds != before {
            self.size_of_constant(v, kinds);
        }
        if is_long && matches!(flag, Flag::List | Flag::Unlike(Symbol::Nil)) {
            self.size_of_cell(v);
        }
        if let Some(value) = self.context.measures.value().filter(|_| integer) {
            // An integer that is not the term `n` does not have the value `n` either.
            let value = Sum::unknown(self.context.measures.unknown(v, value));
            for symbol in news {
                if let Symbol::Integer(n) = symbol {
                    self.know(value.equals(&Sum::constant(n.0)).negation());
                }
            }
        }
        match (flag, twin) {
            (Flag::Is(_) | Flag::IsNot(_) | Flag::Unlike(_), Some(twin)) => {
                Ok(kinds != 0 && self.assume(flag, &self.resolve(&Term::Var(twin))?)?)
            }
            _ => Ok(kinds != 0),
        }
    }

    /// An atomic term has the default size under each norm that has no rule for its kind.
    fn size_of_constant(&mut self, v: u32, kinds: u8) {
        let measures = &self.context.measures;
        let plain = measures.linear_norms().filter(|(_, norm)| {
            norm.rules.iter().all(|rule| kind_of_symbol(&rule.symbol) & kinds == 0)
        });
        let sizes = plain.map(|(index, norm)| {
            Sum::unknown(measures.unknown(v, index)).equals(&Sum::constant(norm.constant))
        });
        self.know(vec![sizes.collect()]);
    }

    /// A list with an element has at least the size that a norm gives its first cell.
    fn size_of_cell(&mut self, v: u32) {
        let (measures, cell) = (&self.context.measures, Symbol::Functor(LIST_CELL.into(), 2));
        let finite = measures.linear_norms().filter(|it| self.is_finite(it.0, &Term::Var(v)));
        let sizes = finite.filter_map(|(index, norm)| {
            let least = norm.rules.iter().find(|rule| rule.symbol == cell)?.constant;
            Some(Sum::unknown(measures.unknown(v, index)).at_least(&Sum::constant(least)))
        });
        self.know(vec![sizes.collect()]);
    }

    /// Records an implication that holds for every instance.
    pub(super) fn imply(&mut self, premises: Vec<(Flag, Term)>, conclusion: (Flag, Term)) {
        self.pending.push(Rc::new(Pending(premises, conclusion)));
    }

    /// Forward chaining: draws the conclusion of each implication whose premises hold.
    pub fn chain(&mut self) -> Result<bool> {
        loop {
            let waiting = self.pending.len();
            for rule in std::mem::take(&mut self.pending) {
                let Pending(premises, (flag, term)) = &*rule;
                let mut ready = true;
                for (flag, term) in premises {
                    ready = ready && self.holds(flag, &self.resolve(term)?);
                }
                if !ready {
                    self.pending.push(rule);
                } else if !self.assume(flag, &self.resolve(term)?)? {
                    return Ok(false);
                }
            }
            if self.pending.len() == waiting {
                return Ok(true);
            }
        }
    }
}
