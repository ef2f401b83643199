//! Finds the refutation of an obligation, in the form that the checker reads.

use super::Row;
use super::search::{Choice, Open, Proof, Search, Step};
use crate::deadline::{Deadline, Stop};
use termicert_certs::proof::{Integer, Node, Rational, Refutation};
use termicert_kernel::arithmetic::{Constraint, Obligation, Unknown};

/// A refutation; none if the hypotheses have a solution, or if the search gives up.
pub fn refute(obligation: &Obligation, deadline: &Deadline) -> Result<Option<Refutation>, Stop> {
    let hypotheses = &obligation.hypotheses;
    if let Some(at) = hypotheses.iter().position(|cases| cases.is_empty()) {
        return Ok(Some(Refutation(vec![Node::Cases(at as u32)])));
    }
    let certain = hypotheses.iter().filter(|cases| cases.len() == 1).flat_map(|cases| &cases[0]);
    let rows: Vec<Row> = certain.map(Row::from).collect();
    let scope = rows.len() as u32;
    let mut writer =
        Writer { obligation, disjunctions: Vec::new(), positions: Vec::new(), nodes: Vec::new() };
    let mut search = Search::new(rows, |x| Unknown(x).is_natural(), deadline);
    let proof = match search.leaf()? {
        Some(proof) => proof,
        None => {
            let rows = |case: &Vec<Constraint>| case.iter().map(Row::from).collect();
            for (at, cases) in hypotheses.iter().enumerate().filter(|entry| entry.1.len() > 1) {
                deadline.spend(cases.iter().map(|case| 4 + 4 * case.len() as u64).sum())?;
                writer.disjunctions.push(at);
                search.add_disjunction(cases.iter().map(rows).collect());
            }
            match search.run() {
                Ok(proof) => proof,
                Err(Open::Solvable | Open::GaveUp) => return Ok(None),
                Err(Open::Stopped(stop)) => return Err(stop),
            }
        }
    };
    writer.write(proof, scope);
    Ok(Some(Refutation(writer.nodes)))
}

struct Writer<'a> {
    obligation: &'a Obligation,
    /// The hypothesis behind each disjunction of the search.
    disjunctions: Vec<usize>,
    /// The checker's position for each of the search's. They differ below a dropped branch.
    positions: Vec<u32>,
    nodes: Vec<Node>,
}

impl Writer<'_> {
    /// Writes `proof` at a place where the checker has `scope` constraints.
    fn write(&mut self, proof: Proof, scope: u32) {
        // With each proof: where its assumptions start in the search, and lie for the checker.
        let mut waiting = vec![(proof, 0, 0..scope)];
        while let Some((proof, start, assumed)) = waiting.pop() {
            let scope = assumed.end;
            self.positions.resize(start, u32::MAX);
            self.positions.extend(assumed);
            let node = match proof.step {
                Step::Farkas(multipliers) => {
                    let placed = multipliers.iter().map(|(at, multiplier)| {
                        (self.positions[*at as usize], Rational(multiplier.to_big().into()))
                    });
                    Node::Farkas(placed.collect())
                }
                Step::Branch { on, start, proofs } => {
                    for (case, proof) in proofs.into_iter().enumerate().rev() {
                        waiting.push((proof, start, scope..scope + self.assumptions(&on, case)));
                    }
                    match on {
                        Choice::Disjunction(at) => Node::Cases(self.disjunctions[at] as u32),
                        Choice::Split(form, bound) => {
                            let terms = form.terms.iter().map(|(x, c)| (Integer(c.to_big()), *x));
                            Node::Split(terms.collect(), Integer(bound.to_big()))
                        }
                    }
                }
            };
            self.nodes.push(node);
        }
    }

    /// How many constraints a case adds to the scope.
    fn assumptions(&self, on: &Choice, case: usize) -> u32 {
        match on {
            Choice::Disjunction(at) => {
                self.obligation.hypotheses[self.disjunctions[*at]][case].len() as u32
            }
            Choice::Split(..) => 1,
        }
    }
}
