//! Loading and searching the files of a project, on all cores and under a watchdog.

use crate::cli::load::Loading;
use crate::cli::{batch, job};
use indicatif::ProgressBar;
use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;
use termicert::lint::project::{Reach, owners};
use termicert::lint::{BATCH, Entry, Judgement, Problem, Settings, Subject, Subjects, Unit};
use termicert::lint::{Finding, judge, real};
use termicert::{Options, Program};
use termicert_prolog::on_large_stack;

pub struct Project {
    pub files: Vec<PathBuf>,
    /// Each file that is loaded, with the real paths of the files that are examined in it.
    tops: Vec<(PathBuf, HashSet<PathBuf>)>,
}

/// What was found of some predicates of a loaded file.
pub struct Examined {
    pub top: PathBuf,
    /// It is kept only where certificates are to be saved.
    pub program: Option<Program>,
    pub entries: Vec<Entry>,
    pub problems: Vec<Problem>,
}

/// Predicates that are searched together.
struct Batch<'a> {
    top: &'a Path,
    unit: Arc<Unit>,
    subjects: Vec<Subject>,
    /// How far it moves the progress bar.
    files: usize,
}

impl Project {
    /// Finds out which file loads which. This runs no code of the project, whatever the flags.
    pub fn survey(mut files: Vec<PathBuf>, named: &[PathBuf], timeout: Duration) -> Project {
        let mut reaches = in_parallel(&files, |file| {
            let file = file.clone();
            let reach = move || Program::load(&file).map(|program| Reach::of(&program));
            watched(timeout, move || Ok(reach().unwrap_or_default())).unwrap_or_default()
        });
        // Whoever names the file that loads the others means those too.
        let mut known: HashSet<_> = files.iter().map(|file| real(file)).collect();
        let tops = files.iter().zip(&reaches).filter(|(file, _)| named.contains(file));
        let parts = tops.flat_map(|(_, reach)| reach.parts()).cloned();
        files.extend(Vec::from_iter(parts.filter(|part| known.insert(part.clone()))));
        reaches.resize(files.len(), Reach::default());
        let mut tops = BTreeMap::<usize, HashSet<PathBuf>>::new();
        for (file, owner) in files.iter().zip(owners(&files, &reaches)) {
            tops.entry(owner).or_default().insert(real(file));
        }
        let tops = tops.into_iter().map(|(top, parts)| (files[top].clone(), parts)).collect();
        Project { files, tops }
    }

    /// A worker loads a further file only when no batch is waiting, so few are in memory at once.
    pub fn examine(&self, loading: &Loading, settings: &Settings) -> Vec<Examined> {
        let bar = batch::progress(self.files.len());
        let (queue, waiting) = crossbeam_channel::unbounded::<Batch>();
        let next = AtomicUsize::new(0);
        let work = |queue: crossbeam_channel::Sender<_>| {
            let mut done = Vec::new();
            while let Some((top, parts)) = self.tops.get(next.fetch_add(1, Relaxed)) {
                let (examined, batches) = open(top, parts, loading, settings);
                bar.inc(if batches.is_empty() { parts.len() as u64 } else { 0 });
                done.push(examined);
                batches.into_iter().for_each(|batch| _ = queue.send(batch));
                done.extend(waiting.try_iter().map(|batch| batch.search(settings, &bar)));
            }
            drop(queue);
            done.extend(waiting.iter().map(|batch| batch.search(settings, &bar)));
            done
        };
        on_all_cores(queue, work)
    }
}

/// Loads a file, and divides its predicates into batches.
fn open<'a>(
    top: &'a Path,
    parts: &HashSet<PathBuf>,
    loading: &Loading,
    settings: &Settings,
) -> (Examined, Vec<Batch<'a>>) {
    let mut examined = Examined::new(top);
    let (file, loading, timeout) = (top.to_owned(), loading.clone(), settings.options.timeout);
    let unit = match watched(timeout, move || loading.program(&file, timeout)) {
        Ok(program) => Unit::new(program),
        Err(why) => {
            examined.problems.push(Problem::of_loading(top, &why));
            return (examined, Vec::new());
        }
    };
    let subjects = Subjects::new(&unit, |source| parts.contains(&real(source)));
    examined.problems = subjects.problems;
    examined.program = settings.keeps_certificates.then(|| unit.program.clone());
    let count = subjects.list.len().div_ceil(BATCH);
    let batch = |(at, subjects): (usize, &[Subject])| Batch {
        top,
        unit: unit.clone(),
        subjects: subjects.to_vec(),
        files: parts.len() * (at + 1) / count - parts.len() * at / count,
    };
    (examined, subjects.list.chunks(BATCH).enumerate().map(batch).collect())
}

impl Examined {
    fn new(top: &Path) -> Examined {
        Examined { top: top.into(), program: None, entries: Vec::new(), problems: Vec::new() }
    }
}

impl Batch<'_> {
    fn search(self, settings: &Settings, bar: &ProgressBar) -> Examined {
        let Batch { top, unit, subjects, files } = self;
        let mut examined = Examined::new(top);
        let (program, asked, mut settings) =
            (unit.program.clone(), subjects.clone(), settings.clone());
        // The search stops by itself before the watchdog would drop what it has found.
        let timeout = settings.options.timeout;
        settings.options.timeout -= timeout / 10;
        let judged = watched(timeout, move || Ok(judge(&program, &asked, &settings)));
        let judgements = judged.unwrap_or_else(|why| {
            if why != job::TIME_RAN_OUT {
                examined.problems.push(Problem::at(subjects[0].place.clone(), why.clone()));
            }
            subjects.iter().map(|subject| Judgement::unknown(subject, &why)).collect()
        });
        let entry = |(subject, judgement)| Entry::new(&unit, subject, judgement);
        examined.entries = subjects.into_iter().zip(judgements).map(entry).collect();
        bar.inc(files as u64);
        examined
    }
}

/// A finding is worth showing even if the work on its slice and its repairs goes wrong.
pub fn with_lessons(findings: &[Finding], options: &Options) -> Vec<Finding> {
    in_parallel(findings, |finding| {
        let (plain, options) = (finding.clone(), options.clone());
        let taught = watched(options.timeout * 2, move || Ok(plain.with_lesson(&options)));
        taught.unwrap_or_else(|_| finding.clone())
    })
}

/// The result of `work`, unless it is late or panics.
fn watched<T: Send + 'static>(
    timeout: Duration,
    work: impl FnOnce() -> Result<T, String> + Send + 'static,
) -> Result<T, String> {
    let mut told = job::watch(timeout, |tell| work().map(tell))?;
    told.pop().ok_or(job::TIME_RAN_OUT.into())
}

/// Runs `work` once on each core, with a copy of `state`, and joins the results.
fn on_all_cores<S: Clone + Send, T: Send>(state: S, work: impl Fn(S) -> Vec<T> + Sync) -> Vec<T> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        let start = |state| scope.spawn(|| on_large_stack(|| work(state)));
        let threads = Vec::from_iter(std::iter::repeat_n(state, cores).map(start));
        let results = threads.into_iter().map(|thread| thread.join());
        results.flat_map(|it| it.unwrap_or_else(|panic| std::panic::resume_unwind(panic))).collect()
    })
}

/// The result of `work` for each item, in order.
fn in_parallel<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> T + Sync) -> Vec<T> {
    let next = AtomicUsize::new(0);
    let mut results = on_all_cores((), |()| {
        let numbers = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        numbers.map_while(|number| Some((number, work(items.get(number)?)))).collect()
    });
    results.sort_by_key(|(number, _)| *number);
    results.into_iter().map(|(_, result)| result).collect()
}
