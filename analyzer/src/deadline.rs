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

#[derive(Debug)]
struct Account {
    parent: Option<Deadline>,
    end: Option<Instant>,
    budget: u64,
    spent: AtomicU64,
    over: AtomicBool,
}

impl Deadline {
    /// A deadline this long from now.
    pub fn after(time: Duration) -> Deadline {
        Deadline::new(None, Instant::now().checked_add(time), u64::MAX)
    }

    /// A child that also stops after `units` of work. Its work is charged to its parents too.
    pub fn with_budget(&self, units: u64) -> Deadline {
        Deadline::new(Some(self.clone()), self.0.end, units)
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
        for account in std::iter::successors(Some(self), |child| child.0.parent.as_ref()) {
            let before = account.0.spent.fetch_add(units, Relaxed);
            let after = before.saturating_add(units);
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

    fn new(parent: Option<Deadline>, end: Option<Instant>, budget: u64) -> Deadline {
        Deadline(Arc::new(Account { parent, end, budget, spent: 0.into(), over: false.into() }))
    }

    fn look_at_clock(&self) -> Result<(), Stop> {
        if self.0.end.is_some_and(|end| Instant::now() >= end) {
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
