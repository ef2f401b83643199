//! `termicert lint --save`.

use super::examine::Examined;
use crate::cli::{output, store};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use termicert::Program;
use termicert::lint::render::words;
use termicert_certs::DecodeError;
use termicert_certs::format2::{Certificate, read};
use termicert_checker::{Rejection, archive, format2::check};

/// Writes the certificates of each loaded file beside it.
pub fn save(examined: &[Examined], inputs: &[PathBuf]) -> Result<(), String> {
    let mut fresh = BTreeMap::<&Path, Vec<Certificate>>::new();
    let mut waiting = 0;
    for Examined { top, entries, .. } in examined {
        for entry in entries {
            fresh.entry(top).or_default().extend(entry.judgement.certificates().cloned());
            let mut outcomes = entry.judgement.outcomes.iter();
            waiting += usize::from(outcomes.any(|outcome| !words::grants(outcome).is_empty()));
        }
    }
    for Examined { top, program, .. } in examined {
        if let Some(program) = program {
            let fresh = fresh.remove(top.as_path()).unwrap_or_default();
            update(&archive::beside(top), program, fresh, inputs)?;
        }
    }
    if waiting > 0 {
        output::warning(&format!(
            "not saved: the proofs for {} that need a hypothesis; grant it with its %assume: line \
             in the file that is loaded",
            words::counted(waiting, "predicate")
        ));
    }
    Ok(())
}

/// Old certificates stay unless they are stale. Nobody asks again for a mode that was inferred of
/// code that has changed, so its certificate would be rejected for ever.
fn update(
    path: &Path,
    program: &Program,
    mut fresh: Vec<Certificate>,
    inputs: &[PathBuf],
) -> Result<(), String> {
    let mut old = match path.is_file().then(|| read(path)) {
        Some(Ok(old)) => old,
        None | Some(Err(DecodeError::Invalid { .. })) => Vec::new(),
        Some(Err(why)) => return Err(format!("{}: {why}; remove it to save anew", path.display())),
    };
    let had_some = !old.is_empty();
    old.retain(|old| {
        let is_stale = |pattern| matches!(check(program, &pattern, old), Err(Rejection::Stale));
        fresh.iter().all(|new| new.query != old.query) && !old.query.parse().is_ok_and(is_stale)
    });
    fresh.extend(old);
    fresh.sort_by(|a, b| a.query.cmp(&b.query));
    fresh.dedup_by(|a, b| a.query == b.query);
    if fresh.is_empty() && had_some {
        return std::fs::remove_file(path).map_err(|why| format!("{}: {why}", path.display()));
    }
    store::save(path, fresh, false, inputs)
}
