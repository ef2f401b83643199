//! What the tests of the reader and the loader share.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Says that a test is left out because `what` is missing. In CI that is a failure.
pub fn leave_out<T>(what: &str) -> Option<T> {
    assert!(std::env::var_os("CI").is_none(), "{what} is missing");
    eprintln!("left out: {what} is missing");
    None
}

pub fn shared() -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared");
    if folder.is_dir() { Some(folder) } else { leave_out("../shared") }
}

/// A release of SWI-Prolog that the second edition holds for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Release {
    /// 9.0.4, as `swipl`.
    Nine,
    /// 10.1.10, as the command in `TERMICERT_SWIPL_10`, which `scripts/install-swipl-wasm` prints.
    Ten,
}

impl Release {
    pub const ALL: [Release; 2] = [Release::Nine, Release::Ten];

    /// The command that starts it.
    pub fn command(self) -> Option<Command> {
        match self {
            Release::Nine => Some(Command::new("swipl")),
            Release::Ten => std::env::var_os("TERMICERT_SWIPL_10")
                .map(Command::new)
                .or_else(|| leave_out("TERMICERT_SWIPL_10")),
        }
    }

    /// What `goal` prints, with `script` from `tests/prolog` loaded.
    pub fn run(self, script: &str, goal: &str) -> Option<String> {
        let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/prolog").join(script);
        let mut command = self.command()?;
        command.args(["-f", "none", "-g", goal, "-g", "halt(0)"]).arg(script);
        let Ok(output) = command.env("LC_ALL", "C.UTF-8").stdin(Stdio::null()).output() else {
            return leave_out("swipl");
        };
        assert!(output.status.success(), "{self:?}: {}", String::from_utf8_lossy(&output.stderr));
        Some(String::from_utf8(output.stdout).unwrap())
    }
}

/// What `goal` prints in 9.0.4, with `script` from `tests/prolog` loaded.
pub fn swipl(script: &str, goal: &str) -> Option<String> {
    Release::Nine.run(script, goal)
}

/// A new folder that holds `files`.
pub fn folder(name: &str, files: &[(&str, &[u8])]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("reader").join(name);
    let _ = std::fs::remove_dir_all(&folder);
    for (file, bytes) in files {
        let path = folder.join(file);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }
    folder
}
