//! The order in which settings are tried. Each gets a fixed amount of work, not of time, so the
//! proof that is found does not depend on the machine.

use super::assumptions::lighten;
use super::attempt::{DeadEnds, Miss, Problem, attempt};
use super::settings::{Effort, Precision, Settings, Terms};
use crate::certify::{Certified, certify};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use crate::yes::measures::norms::{self, Family, Purpose};
use crate::yes::measures::special::{self, Argument};
use crate::yes::measures::types::Types;
use crate::yes::survey::Survey;
use termicert_certs::proof::{Integers, Measure, Proof, Termination};
use termicert_checker::Pattern;
use termicert_kernel::{Error, Hole, Predicate, Reading};

/// The work that one setting may take: for each reachable clause, and in any case.
const BUDGET: (u64, u64) = (200_000, 40_000_000);

/// The same while every attempt has run into a goal without a rule.
const BLOCKED_BUDGET: (u64, u64) = (10_000, 3_000_000);

/// The most norms that are added to the standard ones in one proof.
const MAX_ADDED: usize = 4;

/// `Err` ends the search: with a proof, or because time is up.
type Flow<T> = Result<T, Option<Box<Certified>>>;

/// The search for a YES proof of one query.
pub struct Search<'p> {
    problem: Problem<'p, 'p>,
    closed_world: bool,
    /// Whether to look only for proofs that assume nothing of numbers or the occurs check.
    strict: bool,
    /// Whether the present attempts keep the variables of the query unbound.
    still: bool,
    deadline: &'p Deadline,
    /// Each setting that has failed, with the predicates of its component if a pair did.
    tried: Vec<(Settings, Option<Vec<&'p Predicate>>)>,
    /// The versions on which a component has failed, so that no other setting repeats the work.
    dead_ends: DeadEnds<'p>,
    /// The strongest use of the integer-based assumption that the program may allow.
    integers: Integers,
    /// The predicates of the component that failed last.
    suspects: Vec<&'p Predicate>,
    obstacle: Option<Obstacle>,
}

impl<'p> Search<'p> {
    pub fn new(
        reading: &'p Reading<'p>,
        survey: &'p Survey<'p>,
        pattern: &'p Pattern,
        closed_world: bool,
        deadline: &'p Deadline,
    ) -> Self {
        let problem = Problem { reading, pattern, survey };
        let (tried, dead_ends, suspects, obstacle) = Default::default();
        Search {
            problem,
            closed_world,
            strict: false,
            still: false,
            deadline,
            tried,
            dead_ends,
            integers: Integers::Everywhere,
            suspects,
            obstacle,
        }
    }

    /// The same search, for strict proofs only or for all.
    pub fn strictly(self, strict: bool) -> Self {
        Search { strict, ..self }
    }

    /// What stood in the way of the attempts so far.
    pub fn obstacle(&self) -> Option<Obstacle> {
        self.obstacle.clone()
    }

    /// The paper's algorithm: TermiLog with each of its norms, then the integers for numerical loops.
    pub fn paper(&mut self) -> Option<Certified> {
        self.standard(Effort::Paper).err().flatten().map(|found| *found)
    }

    /// The attempts that settle most programs in a few milliseconds.
    pub fn quick(&mut self) -> Option<Certified> {
        let outcome = self.standard(Effort::Quick).and_then(|()| self.unblock());
        outcome.err().flatten().map(|found| *found)
    }

    /// Whether every attempt so far has run into a goal without a rule. No norm gets past that.
    pub fn is_blocked(&self) -> bool {
        matches!(self.obstacle, Some(Obstacle::Unsupported(Error::Unsupported(..))))
            && self.tried.iter().all(|(_, failing)| failing.is_none())
    }

    /// What is not understood may be out of reach, or become known, on a closer look.
    fn unblock(&mut self) -> Flow<()> {
        for precision in [Precision::Unfolded, Precision::Shaped, Precision::Deep] {
            if self.is_blocked() {
                self.try_with(&self.usual(), precision, Effort::Quick)?;
            }
        }
        Ok(())
    }

    /// Everything else.
    pub fn thorough(&mut self) -> Option<Certified> {
        self.escalate().err().flatten().map(|found| *found)
    }

    /// What [`Search::thorough`] finds, with the settings that have found it.
    pub fn guesses(mut self) -> Option<(Settings, Termination)> {
        let Proof::Yes(proof) = self.thorough()?.certificate.proof else { return None };
        let (settings, _) = self.tried.pop()?;
        let Termination { integers, cycles, .. } = proof;
        let terms =
            Terms { integers, evaluated: proof.evaluated.clone(), cycles, ..settings.terms };
        Some((Settings { terms, ..settings }, proof))
    }

    fn size(&self) -> Family {
        if self.problem.survey.inspects_terms {
            norms::size_and_arguments()
        } else {
            norms::term_size()
        }
    }

    /// The measures that the program gives a reason for.
    fn usual(&self) -> Vec<Family> {
        let survey = self.problem.survey;
        let mut families = Vec::from_iter(survey.arithmetic.then(norms::value));
        if survey.structures || !survey.arithmetic {
            families.push(self.size());
        }
        families.extend(survey.lists.then(norms::list_length));
        families
    }

    fn standard(&mut self, effort: Effort) -> Flow<()> {
        let survey = self.problem.survey;
        if survey.structures || !survey.arithmetic {
            self.try_with(&[self.size()], Precision::Plain, effort)?;
        }
        if survey.lists {
            self.try_with(&[norms::list_length()], Precision::Plain, effort)?;
        }
        if survey.arithmetic {
            let mut families = self.usual();
            families.truncate(2);
            self.try_with(&families, Precision::Plain, effort)?;
        }
        if effort != Effort::Paper && survey.control {
            self.try_with(&self.usual(), Precision::Unfolded, effort)?;
        }
        self.try_with(&self.usual(), Precision::Plain, effort).map(drop)
    }

    fn escalate(&mut self) -> Flow<()> {
        use {Effort::*, Precision::*, Purpose::*};
        let usual = self.usual();
        let (survey, query) = (self.problem.survey, self.problem.pattern.query());
        let special = special::arguments(survey, query, &self.suspects, &usual);
        self.try_special(&special, &[(Plain, Quick), (Unfolded, Quick), (Unfolded, Disjunctive)])?;
        let mut rankable = false;
        for (precision, effort) in [(Plain, Disjunctive), (Unfolded, Quick), (Shaped, Quick)] {
            rankable |= self.try_with(&usual, precision, effort)?;
        }
        // What is not understood may yet be out of reach, but no norm can show that.
        if !rankable && !self.try_with(&usual, Deep, Quick)? {
            return Ok(());
        }
        self.try_special(&special, &[(Shaped, Disjunctive)])?;
        let types = Types::new(self.problem.survey.program, self.problem.survey);
        if self.problem.survey.arithmetic {
            self.try_with(&usual, Plain, Full)?;
        }
        for (further_norms, precision, effort) in [
            (Some(Descent), Plain, Quick),
            (None, Unfolded, Disjunctive),
            (None, Shaped, Disjunctive),
            (None, Deep, Quick),
            (None, Unrolled, Quick),
            (Some(Descent), Unfolded, Quick),
            (None, Unfolded, Full),
            (Some(Cases), Unfolded, Disjunctive),
            (Some(Descent), Shaped, Quick),
            (Some(Descent), Plain, Disjunctive),
            (None, Shaped, Full),
            (None, Deep, Full),
            (None, Unrolled, Full),
            (Some(Cases), Shaped, Full),
        ] {
            match further_norms {
                Some(purpose) => self.add_norms(&types, purpose, precision, effort)?,
                None => _ = self.try_with(&usual, precision, effort)?,
            }
        }
        Ok(())
    }

    fn try_special(&mut self, arguments: &[Argument], ways: &[(Precision, Effort)]) -> Flow<()> {
        let suspects = self.suspects.clone();
        for &(precision, effort) in ways {
            for argument in arguments {
                self.still = argument.still;
                let outcome = self.try_with(&argument.families, precision, effort);
                self.still = false;
                outcome?;
            }
        }
        self.suspects = suspects;
        Ok(())
    }

    /// Adds one norm after another, keeping each that gets the failing component through.
    fn add_norms(
        &mut self,
        types: &Types,
        purpose: Purpose,
        precision: Precision,
        effort: Effort,
    ) -> Flow<()> {
        let mut families = self.usual();
        let mut settled: Vec<&Predicate> = Vec::new();
        if !self.try_with(&families, precision, effort)? {
            return Ok(());
        }
        'components: for _ in 0..MAX_ADDED {
            let failing = self.suspects.clone();
            settled.extend(&failing);
            for candidate in norms::candidates(self.problem.survey, types, &failing, purpose) {
                if families.contains(&candidate) {
                    continue;
                }
                families.push(candidate);
                self.suspects = failing.clone();
                if self.try_with(&families, precision, effort)?
                    && !self.suspects.iter().any(|p| settled.iter().any(|q| std::ptr::eq(*p, *q)))
                {
                    continue 'components;
                }
                families.pop();
            }
            break;
        }
        Ok(())
    }

    /// Tries some measures, with as little assumed of the query as serves. Says whether it was a
    /// circular pair that failed.
    fn try_with(
        &mut self,
        families: &[Family],
        precision: Precision,
        effort: Effort,
    ) -> Flow<bool> {
        let measures = norms::combine(families);
        let numeric = measures.contains(&Measure::Value);
        let (pattern, survey, strict) = (self.problem.pattern, self.problem.survey, self.strict);
        let still = self.still;
        let terms =
            |integers| Terms { cycles: strict, still, ..Terms::new(survey, pattern, integers) };
        let mut settings =
            Settings { measures, terms: terms(Integers::Unassumed), precision, effort };
        let holes = &pattern.query().holes;
        let has_numbers = holes.iter().any(|it| it.is_ground() && !it.may_hold_other_numbers());
        if !numeric
            || strict
            || has_numbers
            || !holes.iter().any(Hole::is_ground) && effort <= Effort::Quick
        {
            let unranked = self.try_settings(&settings)?;
            if !numeric || strict && holes.iter().any(Hole::may_hold_other_numbers) {
                return Ok(unranked);
            }
        }
        loop {
            settings.terms = terms(self.integers);
            let unranked = self.try_settings(&settings)?;
            if settings.terms.integers == self.integers {
                return Ok(unranked);
            }
        }
    }

    fn try_settings(&mut self, settings: &Settings) -> Flow<bool> {
        if let Some((_, suspects)) = self.tried.iter().find(|(old, _)| old == settings) {
            self.suspects = suspects.clone().unwrap_or_default();
            return Ok(suspects.is_some());
        }
        let Problem { pattern, survey, .. } = self.problem;
        let (each, least) = if self.is_blocked() { BLOCKED_BUDGET } else { BUDGET };
        let budget = self.deadline.with_budget(each * survey.clauses as u64 + least);
        let outcome =
            attempt(&self.problem, settings, &self.suspects, &mut self.dead_ends, &budget);
        let failing = if let Err(Miss::Unranked(failing, _)) = &outcome {
            Some(failing.clone())
        } else {
            None
        };
        self.tried.push((settings.clone(), failing));
        match outcome {
            Ok(proof) => match certify(
                survey.program,
                pattern,
                self.closed_world,
                Proof::Yes(proof),
                self.deadline,
            ) {
                Ok(certified) => {
                    let certified =
                        lighten(&self.problem, settings, certified, &budget, self.deadline);
                    if certified.verified.is_strict() || !self.strict {
                        return Err(Some(Box::new(certified)));
                    }
                }
                Err(obstacle) if self.deadline.check().is_ok() => self.obstacle = Some(obstacle),
                Err(_) => {}
            },
            Err(Miss::Unranked(suspects, obstacle)) => {
                // Later attempts try odd norms, so the failure with the usual ones is the one to show.
                if self.obstacle.is_none()
                    || settings.measures == norms::combine(&self.usual())
                        && settings.precision == Precision::Plain
                {
                    self.obstacle = Some(obstacle);
                }
                self.suspects = suspects;
                return Ok(true);
            }
            Err(Miss::Unsupported(why)) => {
                if !settings.terms.still {
                    self.obstacle.get_or_insert(Obstacle::Unsupported(why));
                }
            }
            Err(Miss::OtherNumbers) => self.integers = Integers::Query,
            Err(Miss::Stopped(Stop::Budget | Stop::Timeout)) => {}
        }
        self.deadline.check().map(|()| false).map_err(|_| None)
    }
}
