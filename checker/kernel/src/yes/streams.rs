//! Text and input: the length of an atomic term, and what a stream has left.

use super::state::State;
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::{Assumption, Term, Unsupported};
use termicert_certs::proof::{Flag, Measure, Type};

impl State<'_> {
    /// After `'$text'/3` has related an atomic term to its length, or to a list that is as long.
    pub(super) fn spell(&mut self, kind: &Term, text: &Term, other: &Term) -> Result<bool> {
        let measures = &self.context.measures;
        let (result, flag, measure) = match kind.parts() {
            Some(("length", [])) => {
                (self.unknown_variable(), Flag::Is(Type::Integer), measures.value())
            }
            Some(("chars", [])) => (self.some_list()?, Flag::Ground, measures.list_length()),
            Some(("atom" | "string", [])) => {
                (self.some_list()?, Flag::IntegerBased, measures.list_length())
            }
            _ => return Err(Unsupported::UnknownGoal.into()),
        };
        self.instantiate(text);
        let possible =
            self.assume(&flag, &result)? && self.assume(&Flag::Is(Type::Atomic), text)?;
        if let Some(measure) = measure {
            let length = self.measure(&result)?.swap_remove(measure as usize);
            let fact = match measures.find(&Measure::Text) {
                Some(index) => length.equals(&self.measure(text)?[index as usize]),
                None => length.at_least(&Sum::default()),
            };
            self.know(vec![vec![fact]]);
        }
        // A character may be `e`.
        self.context.other_numbers.update(|other| other || flag == Flag::Ground);
        Ok(possible && self.unify(other, &result)?)
    }

    /// After some input was taken from a stream.
    pub(super) fn consume(&mut self, stream: &Term) {
        let reading = self.context.reading;
        self.unread = None;
        if self.context.measures.find(&Measure::Input).is_none() {
            return;
        }
        if !self.holds(&Flag::Source, stream) {
            let promises = reading.image.promises().iter();
            let Some(index) =
                promises.map(|it| &it.argument).position(|it| *it == Some(Flag::Source))
            else {
                return;
            };
            reading.assume(Assumption::Promise(index));
        }
        self.read.push(stream.clone());
    }

    /// Every measure of an argument of a call, as it is now. Only input can have changed.
    pub(super) fn measure_now(&mut self, term: &Term) -> Result<Vec<Sum>> {
        let mut all = self.measure(term)?;
        for (index, _) in self.context.measures.all().filter(|(_, it)| **it == Measure::Input) {
            let mut left = std::mem::replace(&mut all[index as usize], self.new_unknown(index));
            for stream in &self.read {
                left = left - &Sum::constant(i32::from(self.resolve(stream)? == *term));
            }
            self.know(vec![vec![left.at_least(&all[index as usize])]]);
        }
        Ok(all)
    }
}
