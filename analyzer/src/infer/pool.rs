//! Threads for the work that the search hands off.

use std::sync::Mutex;
use std::sync::mpsc::channel;
use termicert_prolog::on_large_stack;

/// The most threads beside the search. It seldom keeps more of them busy.
const MAX_WORKERS: usize = 3;

pub type Task<'a, T> = Box<dyn FnOnce() -> T + Send + 'a>;

/// Runs `main`, which may start tasks, on at most `threads` threads in all; 0 is no limit.
/// The results of the tasks are in the order in which they were started.
pub fn with_workers<'a, T: Send, R>(
    threads: usize,
    main: impl FnOnce(&dyn Fn(Task<'a, T>)) -> R,
) -> (R, Vec<T>) {
    let most = threads.checked_sub(1).map_or(MAX_WORKERS, |others| others.min(MAX_WORKERS));
    let (send, queue) = channel::<(usize, Task<'a, T>)>();
    let (queue, results) = (Mutex::new(queue), Mutex::new(Vec::new()));
    let run = |(number, task): (usize, Task<'a, T>)| {
        let result = task();
        results.lock().expect("pushing does not panic").push((number, result));
    };
    let next = || queue.lock().expect("receiving does not panic").recv().ok();
    let work = || on_large_stack(|| std::iter::from_fn(next).for_each(run));
    let outcome = std::thread::scope(|scope| {
        let started = std::cell::Cell::new(0);
        let start = move |task| {
            let number = started.replace(started.get() + 1);
            if most == 0 {
                return run((number, task));
            }
            send.send((number, task)).expect("the queue outlives the tasks");
            if number < most {
                scope.spawn(work);
            }
        };
        let outcome = main(&start);
        drop(start);
        work();
        outcome
    });
    let mut results = results.into_inner().expect("pushing does not panic");
    results.sort_by_key(|(number, _)| *number);
    (outcome, results.into_iter().map(|(_, result)| result).collect())
}
