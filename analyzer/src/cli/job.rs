//! Proving the queries of one file, under a watchdog.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::mpsc::channel;
use std::time::{Duration, Instant};
use termicert::format2::{Certified, Outcome};
use termicert::{Options, Pattern, Program, Strategy, Verdict, explain};
use termicert_checker::archive;
use termicert_prolog::start_on_large_stack;

/// How long the watchdog lets a search take to notice its own deadline.
const GRACE: Duration = Duration::from_millis(250);

pub const TIME_RAN_OUT: &str = "the time ran out";

pub const INTERNAL_ERROR: &str = "internal error, which is a bug in TermiCert";

/// The flags that steer a search.
#[derive(clap::Args, Clone)]
pub struct Search {
    /// Answer MAYBE after this many seconds on a file
    #[arg(short, long, value_name = "SECS", default_value = "10", value_parser = seconds)]
    pub timeout: Duration,
    /// Assume that a call of an undefined predicate raises an error
    #[arg(long)]
    pub closed_world: bool,
    /// Which methods to use
    #[arg(long, value_enum, default_value_t)]
    pub strategy: Methods,
    /// Accept only verdicts that assume nothing of numbers, the occurs check or a hypothesis
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub loading: super::load::Loading,
}

#[derive(clap::ValueEnum, Clone, Copy, Default, PartialEq)]
pub enum Methods {
    /// All of them
    #[default]
    Full,
    /// Only the heuristics of the paper by Dershowitz, Lindenstrauss, Sagiv and Serebrenik
    Paper,
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        // The cap, some thirty years, keeps the clock from overflowing.
        Ok(seconds) if seconds >= 0.0 => Ok(Duration::from_secs_f64(seconds.min(1e9))),
        _ => Err("expected a number of seconds, such as 10 or 0.5".into()),
    }
}

impl Search {
    pub fn options(&self, timeout: Duration) -> Options {
        let mut options = Options::default();
        options.timeout = timeout;
        options.closed_world = self.closed_world;
        options.strict = self.strict;
        options.strategy =
            if self.strategy == Methods::Paper { Strategy::Paper } else { Strategy::Full };
        options
    }
}

/// What is wanted of a file.
#[derive(Clone)]
pub struct Request {
    pub query: Option<Pattern>,
    pub search: Search,
}

/// What is known of one query.
pub struct Answer {
    pub pattern: Pattern,
    /// None if the time ran out before the search had ended.
    pub outcome: Option<Outcome>,
    /// The short proof, or the reason for MAYBE.
    pub text: String,
}

impl Answer {
    pub fn certified(&self) -> Option<&Certified> {
        if let Some(Outcome::Proved(certified)) = &self.outcome { Some(certified) } else { None }
    }

    pub fn verdict(&self) -> &'static str {
        match self.certified().map(|certified| certified.verified.verdict()) {
            Some(Verdict::Yes) => "YES",
            Some(Verdict::No) => "NO",
            None => "MAYBE",
        }
    }
}

/// What is known of a file.
#[derive(Default)]
pub struct Report {
    /// None if the time ran out while it was read.
    pub program: Option<Program>,
    pub answers: Vec<Answer>,
    pub time: Duration,
}

impl Report {
    pub fn is_loaded(&self) -> bool {
        self.program.is_some()
    }

    /// The files that were read.
    pub fn inputs(&self) -> Vec<PathBuf> {
        self.program.as_ref().map_or(Vec::new(), inputs)
    }

    /// NO if one query has it, YES if all have, and otherwise MAYBE.
    pub fn verdict(&self) -> &'static str {
        let has = |verdict| self.answers.iter().any(|answer| answer.verdict() == verdict);
        ["NO", "MAYBE", "YES"].into_iter().find(|verdict| has(*verdict)).unwrap_or("MAYBE")
    }
}

/// Runs `work` on a thread of its own, and gathers what it tells until it ends or is late.
/// A panic is an error.
pub fn watch<T: Send + 'static>(
    timeout: Duration,
    work: impl FnOnce(&(dyn Fn(T) + Sync)) -> Result<(), String> + Send + 'static,
) -> Result<Vec<T>, String> {
    let end = Instant::now() + timeout + GRACE;
    // Only the end wakes the watchdog.
    let ((tell, told), (finish, finished)) = (channel(), channel());
    let started = start_on_large_stack(move || {
        let result = catch_unwind(AssertUnwindSafe(|| work(&|news| drop(tell.send(news)))));
        let _ = finish.send(result.unwrap_or_else(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
            Err(format!("{INTERNAL_ERROR}: {text}"))
        }));
    });
    started.map_err(|why| format!("the system refused a thread: {why}"))?;
    finished.recv_timeout(end.saturating_duration_since(Instant::now())).unwrap_or(Ok(()))?;
    Ok(told.try_iter().collect())
}

enum News {
    Loaded(Report),
    Answered(usize, Answer),
}

/// Loads `file` and answers its queries within the timeout.
pub fn prove(file: &Path, request: &Request) -> Result<Report, String> {
    let start = Instant::now();
    let (file, request, timeout) = (file.to_owned(), request.clone(), request.search.timeout);
    let news = watch(timeout, move |tell| {
        let mut loading = request.search.loading.clone();
        loading.queries.extend(request.query.clone());
        let program = loading.program(&file, timeout)?;
        let patterns = archive::asked(&program, request.query.as_ref())?;
        let options = request.search.options(timeout);
        let program = super::load::best_reading(program, &patterns, options);
        tell(News::Loaded(unanswered(&program, &patterns)));
        answer_all(&program, &patterns, &request, start + timeout, tell);
        Ok(())
    })?;
    let mut report = Report::default();
    for news in news {
        match news {
            News::Loaded(loaded) => report = loaded,
            News::Answered(index, answer) => report.answers[index] = answer,
        }
    }
    report.time = start.elapsed();
    Ok(report)
}

/// The files that `program` was read from.
pub fn inputs(program: &Program) -> Vec<PathBuf> {
    program.sources().iter().map(|source| PathBuf::from(&source.name)).collect()
}

fn unanswered(program: &Program, patterns: &[Pattern]) -> Report {
    let answer = |pattern: &Pattern| Answer {
        pattern: pattern.clone(),
        outcome: None,
        text: TIME_RAN_OUT.into(),
    };
    let answers = patterns.iter().map(answer).collect();
    Report { program: Some(program.clone()), answers, time: Duration::ZERO }
}

/// Each query gets an equal share of the time that is left, so that a hard one starves no other.
/// One that ran out of its share goes again if the others left it more.
fn answer_all(
    program: &Program,
    patterns: &[Pattern],
    request: &Request,
    end: Instant,
    tell: &dyn Fn(News),
) {
    let mut pending = Vec::from_iter((0..patterns.len()).map(|index| (index, Duration::ZERO)));
    while !pending.is_empty() {
        let round = std::mem::take(&mut pending);
        for (done, &(index, had)) in round.iter().enumerate() {
            let share = end.saturating_duration_since(Instant::now()) / (round.len() - done) as u32;
            if had >= share {
                continue;
            }
            let pattern = patterns[index].clone();
            let outcome =
                termicert::format2::prove(program, &pattern, &request.search.options(share));
            let text = match &outcome {
                Outcome::Proved(certified) => explain::summary(program, certified),
                Outcome::Maybe(reason) => {
                    pending.extend(reason.timed_out().then_some((index, share)));
                    reason.to_string()
                }
            };
            tell(News::Answered(index, Answer { pattern, outcome: Some(outcome), text }));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_an_error_of_that_job_alone() {
        let long = Duration::from_secs(600);
        let failed = watch::<u8>(long, |_| panic!("at {}", "work"));
        assert_eq!(failed, Err(format!("{INTERNAL_ERROR}: at work")));
        let next = watch(long, |tell| {
            tell(1);
            Ok(())
        });
        assert_eq!(next, Ok(vec![1]));
    }

    #[test]
    fn what_was_told_outlasts_work_that_never_ends() {
        let told = watch(Duration::from_secs(1), |tell| {
            tell(1);
            loop {
                std::thread::park();
            }
        });
        assert_eq!(told, Ok(vec![1]));
    }
}
