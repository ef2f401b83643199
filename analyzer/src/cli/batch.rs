//! Work on many files: on all cores, with a progress bar, and with the results in order.

use indicatif::{ProgressBar, ProgressStyle};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A bar on standard error, which shows only on a terminal.
pub fn progress(files: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} files, {elapsed}");
    let style = style.expect("the template is valid");
    ProgressBar::new(files as u64)
        .with_style(style)
        .with_finish(indicatif::ProgressFinish::AndClear)
}

/// Has `show` take the result of `work` on each file in turn, until it returns false. Returns
/// whether all were shown.
pub fn each<T: Send + 'static>(
    files: Vec<PathBuf>,
    work: impl Fn(&Path) -> T + Send + Sync + 'static,
    mut show: impl FnMut(&Path, T) -> bool,
) -> bool {
    let bar = progress(files.len());
    let shared = Arc::new((files, work, AtomicUsize::new(0)));
    let files = &shared.0;
    let (send, results) = std::sync::mpsc::channel();
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    for _ in 0..cores.min(files.len()) {
        let (shared, send) = (shared.clone(), send.clone());
        // These are not joined, so that a closed pipe need not wait for a search.
        std::thread::spawn(move || {
            let (files, work, next) = &*shared;
            loop {
                let index = next.fetch_add(1, Relaxed);
                if index >= files.len() || send.send((index, work(&files[index]))).is_err() {
                    break;
                }
            }
        });
    }
    drop(send);
    let (mut early, mut shown) = (HashMap::new(), 0);
    for (index, result) in results {
        bar.inc(1);
        early.insert(index, result);
        while let Some(result) = early.remove(&shown) {
            if !bar.suspend(|| show(&files[shown], result)) {
                return false;
            }
            shown += 1;
        }
    }
    shown == files.len()
}
