//! Writing files: whole or not at all, and never over a source.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use termicert_certs::format2::{Certificate, encode};
use termicert_certs::{DecodeError, Encoding};
use termicert_checker::archive;

/// Refuses an output path that is one of `inputs`, or is named like a Prolog source.
pub fn guard(path: &Path, inputs: &[PathBuf]) -> Result<(), String> {
    let real = path.canonicalize().ok();
    let is_input = real.is_some() && inputs.iter().any(|input| input.canonicalize().ok() == real);
    if is_input || archive::is_source(path) || real.is_some_and(|real| archive::is_source(&real)) {
        let path = path.display();
        return Err(format!("{path}: this is an input or a Prolog source; write to another path"));
    }
    Ok(())
}

/// Replaces the file at `path` in one step.
pub fn write(path: &Path, bytes: &[u8], inputs: &[PathBuf]) -> Result<(), String> {
    guard(path, inputs)?;
    replace(path, bytes).map_err(|why| format!("{}: cannot write: {why}", path.display()))
}

fn replace(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    let old = path.metadata().ok();
    match &old {
        // A rename would put a file in the place of the device or the pipe.
        Some(old) if !old.is_file() => return fs::write(path, bytes),
        Some(old) if old.len() == bytes.len() as u64 && fs::read(path)? == bytes => return Ok(()),
        _ => {}
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    // Unlike the default of a temporary file, this leaves the permissions to the umask.
    let mut file = tempfile::Builder::new()
        .prefix(".termicert-")
        .make_in(path.parent().unwrap_or(&path), |name| fs::File::create_new(name))?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
        // Only here could a crash cost something that was there before.
        file.as_file().sync_data()?;
    }
    file.persist(&path)?;
    Ok(())
}

/// Stores `fresh` at `path`. With `keep`, certificates there for other queries stay.
pub fn save(
    path: &Path,
    fresh: Vec<Certificate>,
    keep: bool,
    inputs: &[PathBuf],
) -> Result<(), String> {
    save_beside(path, fresh, keep.then_some(&|_| true), inputs)
}

/// Stores `fresh` at `path`, beside those certificates there for other queries that `keep` accepts.
pub fn save_beside(
    path: &Path,
    mut fresh: Vec<Certificate>,
    keep: Option<&dyn Fn(&Certificate) -> bool>,
    inputs: &[PathBuf],
) -> Result<(), String> {
    if fresh.is_empty() {
        return Ok(());
    }
    if let Some(keep) = keep.filter(|_| path.is_file()) {
        let mut old = match termicert_certs::format2::read(path) {
            Ok(old) => old,
            Err(DecodeError::Invalid { .. }) => Vec::new(),
            // It may be good, for somebody who can read it.
            Err(why) => return Err(format!("{}: {why}; remove it to save anew", path.display())),
        };
        old.retain(|old| fresh.iter().all(|new| new.query != old.query) && keep(old));
        fresh.extend(old);
    }
    fresh.sort_by(|a, b| a.query.cmp(&b.query));
    write(path, &encode(&fresh, Encoding::for_path(path)), inputs)
}
