//! Instantiation analysis: the flags of a call, and the implications that hold at its answers.

use crate::yes::measures::special::has_bounded_states;
use crate::yes::survey::Features;
use std::collections::{BTreeMap, BTreeSet};
use termicert_certs::proof::{Flag, Flagged, Implication, Integers, Measure, Symbol, Type};
use termicert_kernel::yes::{Context, Interface, State};
use termicert_kernel::{Error, Term};

/// The most `Unlike` flags that a version keeps for one parameter.
const MAX_UNLIKE: usize = 3;

/// The flags that versions keep track of.
pub struct Vocabulary {
    /// Those that pass through terms, and so take part in implications; strongest first.
    structural: Vec<Flag>,
    /// Those about the principal symbol; strongest first.
    outermost: Vec<Flag>,
    everywhere: bool,
    fresh: bool,
    unlike: bool,
    /// Whether an integer is told by its bounds, so that where it comes from does not matter.
    bounded: bool,
}

impl Vocabulary {
    /// `types` says that type tests matter.
    pub fn new(context: &Context, features: &Features, types: bool) -> Self {
        let (measures, everywhere) = (&context.measures, context.integers == Integers::Everywhere);
        let numeric = measures.value().is_some();
        let mut structural = Vec::from_iter((numeric && !everywhere).then_some(Flag::IntegerBased));
        structural.extend(context.wants_given().then_some(Flag::Given));
        structural.push(Flag::Ground);
        structural.extend([Flag::Still, Flag::Apart].into_iter().filter(|_| context.still));
        // A model of text must tell a list from an atom or a string.
        let spells = measures.all().any(|(_, measure)| *measure == Measure::Text);
        structural.extend((features.needs_lists || spells).then_some(Flag::List));
        // To be rigid for a norm that weighs every argument is to be ground.
        let partial = measures.norms().filter(|(index, norm)| {
            let weighs = |rule: &termicert_certs::Rule| match rule.symbol {
                Symbol::Functor(_, arity) => {
                    (0..arity).all(|arg| rule.weights.iter().any(|w| (w.0, w.1) == (arg, *index)))
                }
                _ => true,
            };
            !(norm.weights.iter().any(|w| w.0 == *index) && norm.rules.iter().all(weighs))
        });
        structural.extend(partial.map(|(index, _)| Flag::Rigid(index)));
        let mut outermost = Vec::from_iter((numeric || types).then_some(Flag::Is(Type::Integer)));
        let reads = measures.all().any(|(_, measure)| *measure == Measure::Input);
        outermost.extend(reads.then_some(Flag::Source));
        if types {
            outermost
                .extend([Type::Atom, Type::Atomic, Type::Compound, Type::Nonvar].map(Flag::Is));
        } else if spells {
            outermost.push(Flag::Is(Type::Atomic));
        }
        Vocabulary {
            structural,
            outermost,
            everywhere,
            fresh: features.control || context.tables || context.still,
            bounded: has_bounded_states(measures) && !context.tables,
            unlike: types,
        }
    }

    /// Whether `strong` makes `weak` redundant.
    fn implies(&self, strong: &Flag, weak: &Flag) -> bool {
        use {Flag::*, Type::*};
        strong == weak
            || match strong {
                Is(Integer) => {
                    matches!(
                        weak,
                        IntegerBased | Ground | Still | Apart | Rigid(_) | Is(Atomic | Nonvar)
                    )
                }
                Is(Atom | Atomic) | Source => {
                    matches!(weak, Ground | Still | Apart | Rigid(_) | Is(Atomic | Nonvar))
                }
                IntegerBased | Ground | Given => {
                    matches!(weak, Ground | Still | Apart | Rigid(_) | Is(Nonvar))
                        || self.everywhere && *weak == IntegerBased
                }
                _ => *weak == Is(Nonvar) && !matches!(strong, Fresh | Goal(..) | Still | Apart),
            }
    }

    fn holding(&self, state: &State, term: &Term) -> impl Iterator<Item = Flag> {
        self.all().map(|(_, flag)| flag).filter(move |flag| state.holds(flag, term)).cloned()
    }

    fn essential(&self, flags: &BTreeSet<Flagged>) -> Vec<Flagged> {
        let redundant = |(p, weak): &Flagged| {
            flags.iter().any(|(q, strong)| p == q && strong != weak && self.implies(strong, weak))
        };
        flags.iter().filter(|flag| !redundant(flag)).cloned().collect()
    }

    /// The flags of the parameters of a call.
    pub fn of_call(&self, state: &State, parameters: &[Term]) -> Vec<Flagged> {
        let mut flags = BTreeSet::new();
        for (index, term) in (0..).zip(parameters) {
            flags.extend(self.holding(state, term).map(|flag| (index, flag)));
            if self.bounded && flags.contains(&(index, Flag::Is(Type::Integer))) {
                flags.remove(&(index, Flag::Given));
            }
            let Term::Var(variable) = term else { continue };
            flags.extend(state.goal_flag(term).map(|flag| (index, flag.clone())));
            let inside = |other: &Term| other != term && other.variables().contains(variable);
            if self.fresh && state.holds(&Flag::Fresh, term) && !parameters.iter().any(inside) {
                flags.insert((index, Flag::Fresh));
            }
            if self.unlike {
                let unlike =
                    state.flags(*variable).into_iter().filter(|f| matches!(f, Flag::Unlike(_)));
                flags.extend(unlike.take(MAX_UNLIKE).map(|flag| (index, flag)));
            }
        }
        self.essential(&flags)
    }

    /// The flags that a [`Held`] has a bit for.
    fn all(&self) -> impl Iterator<Item = (u32, &Flag)> {
        (0..).zip(self.outermost.iter().chain(&self.structural))
    }

    /// The flags that `selects` relates to one of the `premises`, at its parameter.
    fn select(
        &self,
        count: usize,
        premises: &[Flagged],
        selects: impl Fn(&Flag, &Flag) -> bool,
    ) -> Held {
        let mut held = Held(vec![0; count]);
        for (index, premise) in premises {
            for (at, _) in self.all().filter(|(_, flag)| selects(premise, flag)) {
                held.0[*index as usize] |= 1 << at;
            }
        }
        held
    }

    /// Those of the `candidates` that hold for the parameters.
    fn held(&self, state: &State, candidates: &Held) -> Result<Held, Error> {
        let mut held = candidates.clone();
        for (index, bits) in (0..).zip(&mut held.0).filter(|(_, bits)| **bits != 0) {
            let term = state.resolve(&Term::Var(index))?;
            for (at, flag) in self.all() {
                if *bits >> at & 1 == 1 && !state.holds(flag, &term) {
                    *bits ^= 1 << at;
                }
            }
        }
        Ok(held)
    }

    fn flags(&self, held: &Held) -> BTreeSet<Flagged> {
        let of = |(index, bits): (u32, u64)| {
            let set = self.all().filter(move |(at, _)| bits >> at & 1 == 1);
            set.map(move |(_, flag)| (index, flag.clone()))
        };
        (0..).zip(held.0.iter().copied()).flat_map(of).collect()
    }
}

/// For each parameter, a set of flags of the vocabulary.
#[derive(Clone)]
struct Held(Vec<u64>);

impl Held {
    fn and(&self, other: &Held) -> Held {
        Held(self.0.iter().zip(&other.0).map(|(a, b)| a & b).collect())
    }

    fn without(&self, other: &Held) -> Held {
        Held(self.0.iter().zip(&other.0).map(|(a, b)| a & !b).collect())
    }

    fn or(&self, other: &Held) -> Held {
        Held(self.0.iter().zip(&other.0).map(|(a, b)| a | b).collect())
    }

    fn is_empty(&self) -> bool {
        self.0.iter().all(|bits| *bits == 0)
    }
}

/// For some sets of premises, the flags that follow from them at every answer seen so far.
#[derive(Default)]
pub struct Closures {
    /// The flags that hold at the call; none before the first answer.
    given: Option<Held>,
    /// The flags that hold at every answer; none before the first.
    always: Option<Held>,
    table: BTreeMap<Vec<Flagged>, Held>,
}

impl Closures {
    /// Takes more answers into account, and returns the implications that still hold.
    pub fn update(
        &mut self,
        vocabulary: &Vocabulary,
        version: &Interface,
        answers: &[State],
    ) -> Result<Option<Vec<Implication>>, Error> {
        let count = version.parameters;
        let Some(first) = answers.first() else { return Ok(version.answers.clone()) };
        let every = Held(vec![(1 << vocabulary.all().count()) - 1; count]);
        let held = answers.iter().map(|answer| vocabulary.held(answer, &every));
        let held = held.collect::<Result<Vec<_>, _>>()?;
        let before = self.always.take().unwrap_or_else(|| every.clone());
        let always = held.iter().fold(before, |always, held| always.and(held));
        let mut table = BTreeMap::new();
        for premises in premise_sets(vocabulary, count, &vocabulary.flags(&always)) {
            let needed = vocabulary.select(count, &premises, Flag::eq);
            let assumed = vocabulary.select(count, &premises, |a, b| vocabulary.implies(a, b));
            let mut common = self.table.remove(&premises);
            for (answer, held) in answers.iter().zip(&held) {
                let (so_far, sure) = (common.as_ref().unwrap_or(&every), held.or(&assumed));
                // Only the flags that this answer could strike out are worth a look.
                let open = so_far.without(&sure);
                if needed.without(held).is_empty() {
                    common = Some(so_far.and(held));
                } else if !open.is_empty()
                    && let Some(instances) = answer.given(&premises)?
                {
                    common = Some(so_far.and(&sure).or(&vocabulary.held(&instances, &open)?));
                }
            }
            table.extend(common.map(|common| (premises, common)));
        }
        let given = match self.given.take() {
            Some(given) => given,
            None => vocabulary.held(&version.start(first.context)?, &every)?,
        };
        let implications = implications(vocabulary, &given, &always, &table);
        *self = Closures { given: Some(given), always: Some(always), table };
        Ok(Some(implications))
    }
}

/// The few implications that say all that is in the `table`, beyond what is `given` at the call.
fn implications(
    vocabulary: &Vocabulary,
    given: &Held,
    always: &Held,
    table: &BTreeMap<Vec<Flagged>, Held>,
) -> Vec<Implication> {
    let facts = vocabulary.essential(&vocabulary.flags(&always.without(given)));
    let mut rules: Vec<_> = facts.into_iter().map(|fact| Implication(Vec::new(), fact)).collect();
    let mut rows: Vec<_> = table.iter().collect();
    rows.sort_by_key(|(premises, _)| premises.len());
    for (premises, follows) in rows {
        let covered =
            |by: &Flagged, (q, weak): &Flagged| by.0 == *q && vocabulary.implies(&by.1, weak);
        let assumed = |flag: &Flagged| premises.iter().any(|premise| covered(premise, flag));
        for conclusion in vocabulary.essential(&vocabulary.flags(&follows.without(always))) {
            let known =
                |rule: &Implication| covered(&rule.1, &conclusion) && rule.0.iter().all(assumed);
            if !assumed(&conclusion) && !rules.iter().any(known) {
                rules.push(Implication(premises.clone(), conclusion));
            }
        }
    }
    rules
}

/// The premises worth trying: small sets of parameters that lack one flag, and all but one of them.
fn premise_sets(
    vocabulary: &Vocabulary,
    count: usize,
    always: &BTreeSet<Flagged>,
) -> BTreeSet<Vec<Flagged>> {
    let mut sets = BTreeSet::new();
    for flag in &vocabulary.structural {
        let open: Vec<_> =
            (0..count as u32).map(|p| (p, flag.clone())).filter(|f| !always.contains(f)).collect();
        let others = |set: &[Flagged]| {
            let lacks =
                |p: &u32| vocabulary.structural.iter().any(|f| !always.contains(&(*p, f.clone())));
            (0..count as u32).filter(lacks).any(|p| set.iter().all(|premise| premise.0 != p))
        };
        let largest = match open.len() {
            0..=5 => 3,
            6..=9 => 2,
            10..=20 => 1,
            _ => continue,
        };
        let mut grown = vec![Vec::new()];
        for premise in &open {
            let room = grown.iter().filter(|set: &&Vec<_>| set.len() < largest);
            let larger: Vec<_> =
                room.map(|set| [set.as_slice(), std::slice::from_ref(premise)].concat()).collect();
            grown.extend(larger);
        }
        grown.extend(open.iter().map(|left| open.iter().filter(|p| *p != left).cloned().collect()));
        sets.extend(grown.into_iter().filter(|set| !set.is_empty() && others(set)));
    }
    sets
}
