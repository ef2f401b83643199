//! Limits on time and on work, which every long routine consults.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// The units of work between two looks at the clock.
const CLOCK_PERIOD: u64 = 1 << 13;

/// Why a routine ended without its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The time is up, or the work was cancelled.
    Timeout,
    /// A deterministic limit on work or memory was reached.
    Budget,
}

/// When to stop. Clones share one account.
#[derive(Clone, Debug)]
pub struct Deadline(Arc<Account>);

/// Stops a deadline and its children, from any thread.
#[derive(Clone, Debug)]
pub struct Canceller(Deadline);

/// Stops each search that has it among its options, from any thread, as a timeout does.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// Stops the searches that are under way, and all later ones.
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Whether it or a clone has been cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }
}

#[derive(Debug)]
struct Account {
    parent: Option<Deadline>,
    end: Option<Instant>,
    /// Only an account without a parent has one.
    cancellation: Option<Cancellation>,
    budget: u64,
    spent: AtomicU64,
    over: AtomicBool,
}

impl Deadline {
    /// A deadline this long from now.
    pub fn after(time: Duration) -> Deadline {
        Deadline::unless(&Cancellation::default(), time)
    }

    /// A deadline this long from now, or when it is cancelled.
    pub fn unless(cancellation: &Cancellation, time: Duration) -> Deadline {
        let (end, cancellation) = (Instant::now().checked_add(time), Some(cancellation.clone()));
        let (parent, spent, over) = Default::default();
        Deadline(Arc::new(Account { parent, end, cancellation, budget: u64::MAX, spent, over }))
    }

    /// A child that also stops after `units` of work. Its work is charged to its parents too.
    pub fn with_budget(&self, units: u64) -> Deadline {
        let (parent, end) = (Some(self.clone()), self.0.end);
        let (cancellation, spent, over) = Default::default();
        Deadline(Arc::new(Account { parent, end, cancellation, budget: units, spent, over }))
    }

    /// A child, and the means to stop it with [`Stop::Timeout`].
    pub fn cancellable(&self) -> (Deadline, Canceller) {
        let child = self.with_budget(u64::MAX);
        (child.clone(), Canceller(child))
    }

    /// Whether to go on. This always looks at the clock.
    pub fn check(&self) -> Result<(), Stop> {
        self.look_at_clock()?;
        self.spend(0)
    }

    /// Charges work, at about 10 to 20 ns a unit, and says whether to go on.
    pub fn spend(&self, units: u64) -> Result<(), Stop> {
        let units = units.min(1 << 48);
        let (mut over, mut exhausted, mut due) = (false, false, false);
        for account in self.accounts() {
            // Threads share only accounts without a budget, where a lost charge does no harm.
            let before = account.0.spent.load(Relaxed);
            let after = before.saturating_add(units);
            account.0.spent.store(after, Relaxed);
            over |= account.0.over.load(Relaxed);
            exhausted |= after > account.0.budget;
            due |= before / CLOCK_PERIOD != after / CLOCK_PERIOD;
        }
        if over {
            return Err(Stop::Timeout);
        }
        if due {
            self.look_at_clock()?;
        }
        if exhausted { Err(Stop::Budget) } else { Ok(()) }
    }

    /// The units charged so far to this deadline and its children.
    pub fn spent(&self) -> u64 {
        self.0.spent.load(Relaxed)
    }

    fn accounts(&self) -> impl Iterator<Item = &Deadline> {
        std::iter::successors(Some(self), |child| child.0.parent.as_ref())
    }

    fn look_at_clock(&self) -> Result<(), Stop> {
        let mut cancellations = self.accounts().filter_map(|it| it.0.cancellation.as_ref());
        if cancellations.any(Cancellation::is_cancelled)
            || self.0.end.is_some_and(|end| Instant::now() >= end)
        {
            self.0.over.store(true, Relaxed);
            return Err(Stop::Timeout);
        }
        Ok(())
    }
}

impl Canceller {
    /// Makes every later `check` and `spend` fail.
    pub fn cancel(&self) {
        self.0.0.over.store(true, Relaxed);
    }
}

#[cfg(test)]
mod tests;
