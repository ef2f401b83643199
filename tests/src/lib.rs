//! What the end-to-end tests share: the two programs, scratch folders, and optional tools.

mod loops;
mod schema;

pub use loops::assert_teaches;
pub use schema::Schema;

use serde_json::Value;
use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

/// The root of the workspace.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A path under `tests/programs`.
pub fn program(name: &str) -> PathBuf {
    root().join("tests/programs").join(name)
}

/// The Prolog files under `folder`, in order.
pub fn prolog_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            files.extend(prolog_files(&path));
        } else if path.extension() == Some("pl".as_ref()) {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// Says that a test is left out because `what` is missing. In CI that is a failure.
pub fn leave_out(what: &str) {
    assert!(std::env::var_os("CI").is_none(), "{what} is missing");
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    // Unlike `eprintln!`, this is not captured.
    let _ = writeln!(std::io::stderr(), "left out of {test}: {what} is missing");
}

/// The folder `../shared`; without it, the test is left out.
pub fn shared() -> Option<PathBuf> {
    let folder = root().join("../shared").canonicalize().ok();
    if folder.is_none() {
        leave_out("../shared");
    }
    folder
}

/// Whether `tool` is on `PATH`; if not, the test is left out.
pub fn has(tool: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&path).any(|folder| folder.join(tool).is_file());
    if !found {
        leave_out(tool);
    }
    found
}

/// The cargo that built these tests, in the root of the workspace.
pub fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(root());
    // Build scripts watch what cargo sets for a test, and would run again.
    for (name, _) in std::env::vars_os() {
        let own = ["CARGO_PKG_", "CARGO_MANIFEST_"];
        if own.iter().any(|prefix| name.to_string_lossy().starts_with(prefix)) {
            command.env_remove(name);
        }
    }
    command
}

/// The folder with `termicert` and `termicert-check`, up to date and in this test's profile.
///
/// Cargo builds no program of another package for a test, so this asks it to.
pub fn binaries() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let test = std::env::current_exe().unwrap();
        let folder = test.ancestors().nth(2).unwrap();
        let profile = folder.file_name().filter(|name| *name != "debug").unwrap_or("test".as_ref());
        // `--examples` turns on the features that `cargo test` had, so its libraries are reused.
        let built = run(cargo()
            .args(["build", "--workspace", "--bins", "--examples", "--profile"])
            .arg(profile)
            .arg("--target-dir")
            .arg(folder.parent().unwrap()));
        built.exits(0);
        folder.to_owned()
    })
}

/// A command that runs `termicert` or `termicert-check`.
pub fn command(name: &str) -> Command {
    let mut command = Command::new(binaries().join(name));
    command.env_remove("CLICOLOR_FORCE");
    command
}

/// Runs `termicert`.
pub fn termicert<S: AsRef<OsStr>>(args: &[S]) -> Run {
    run(command("termicert").args(args))
}

/// Runs `termicert-check`.
pub fn termicert_check<S: AsRef<OsStr>>(args: &[S]) -> Run {
    run(command("termicert-check").args(args))
}

/// Runs `command` to its end. A panic in it fails the test.
pub fn run(command: &mut Command) -> Run {
    let output = command.stdin(Stdio::null()).output();
    let output = output.unwrap_or_else(|why| panic!("cannot run {command:?}: {why}"));
    let run = Run {
        command: format!("{command:?}"),
        code: output.status.code(),
        stdout: String::from_utf8_lossy(&output.stdout).into(),
        stderr: String::from_utf8_lossy(&output.stderr).into(),
    };
    assert!(!run.stderr.contains("panicked at"), "{run}");
    run
}

/// What a process did.
pub struct Run {
    command: String,
    /// The exit code; none after a signal.
    pub code: Option<i32>,
    /// Its standard output.
    pub stdout: String,
    /// Its standard error.
    pub stderr: String,
}

impl Run {
    /// The first line of standard output.
    pub fn first_line(&self) -> &str {
        self.stdout.lines().next().unwrap_or_default()
    }

    /// Standard output as lines of JSON.
    pub fn json(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }

    /// Asserts the exit code.
    #[track_caller]
    pub fn exits(&self, code: i32) -> &Run {
        assert!(self.code == Some(code), "expected exit code {code} of {self}");
        self
    }

    /// Asserts the first line and the exit code.
    #[track_caller]
    pub fn answers(&self, first_line: &str, code: i32) -> &Run {
        assert!(self.first_line() == first_line, "expected {first_line:?} first from {self}");
        self.exits(code)
    }

    /// Asserts that standard output holds `text`.
    #[track_caller]
    pub fn says(&self, text: &str) -> &Run {
        assert!(self.stdout.contains(text), "expected {text:?} from {self}");
        self
    }

    /// Asserts that standard error holds `text`.
    #[track_caller]
    pub fn warns(&self, text: &str) -> &Run {
        assert!(self.stderr.contains(text), "expected {text:?} on standard error: {self}");
        self
    }

    /// Asserts bad input: exit code 2, no output, and `text` in the error.
    #[track_caller]
    pub fn refuses(&self, text: &str) -> &Run {
        assert!(self.stderr.contains(text) && self.stdout.is_empty(), "expected {text:?}: {self}");
        self.exits(2)
    }
}

impl std::fmt::Display for Run {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Run { command, code, stdout, stderr } = self;
        write!(f, "{command}\nexit code: {code:?}\n-- stdout\n{stdout}-- stderr\n{stderr}")
    }
}

/// A temporary folder to run commands in.
pub struct Folder(tempfile::TempDir);

impl Folder {
    /// A new folder that holds `files`.
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    /// A new folder with a copy of the Prolog files under `source`.
    pub fn copy_of(source: &Path) -> Folder {
        let folder = Folder::with(&[]);
        for file in prolog_files(source) {
            let name = file.strip_prefix(source).unwrap().to_str().unwrap();
            folder.write(name, std::fs::read(&file).unwrap());
        }
        folder
    }

    /// The path of `name` in the folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a file, and the folders above it.
    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    /// The content of a file.
    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).expect(name)
    }

    /// The content of a text file.
    #[track_caller]
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    /// The names at the top of the folder, in order.
    pub fn names(&self) -> Vec<String> {
        let entries = self.0.path().read_dir().unwrap();
        let mut names =
            Vec::from_iter(entries.map(|e| e.unwrap().file_name().into_string().unwrap()));
        names.sort();
        names
    }

    /// Runs `termicert` here, with arguments that are separated by spaces.
    pub fn termicert(&self, args: &str) -> Run {
        self.termicert_with(&Vec::from_iter(args.split_whitespace()))
    }

    /// Runs `termicert` here, with arguments that may hold spaces.
    pub fn termicert_with(&self, args: &[&str]) -> Run {
        run(command("termicert").args(args).current_dir(&self.0))
    }

    /// Runs `termicert-check` here, with arguments that are separated by spaces.
    pub fn termicert_check(&self, args: &str) -> Run {
        run(command("termicert-check").args(args.split_whitespace()).current_dir(&self.0))
    }

    /// Runs `termicert-check` and `termicert check`, which must agree to the letter.
    #[track_caller]
    pub fn check(&self, args: &str) -> Run {
        let (alone, within) =
            (self.termicert_check(args), self.termicert(&format!("check {args}")));
        let agree = (alone.code, &alone.stdout) == (within.code, &within.stdout);
        assert!(agree, "the checkers differ:\n{alone}\n{within}");
        alone
    }

    /// Asserts that a CBOR certificate comes back unchanged from `NAME.sexp`, which it leaves here.
    #[track_caller]
    pub fn assert_round_trip(&self, name: &str) {
        self.termicert(&format!("convert {name} {name}.sexp")).exits(0);
        self.termicert(&format!("convert {name}.sexp {name}.back")).exits(0);
        assert!(self.read(name) == self.read(&format!("{name}.back")), "{name} changed");
    }

    /// Runs a shell script here, with the two programs on `PATH`.
    pub fn shell(&self, script: &str) -> Run {
        let path = std::env::var_os("PATH").unwrap_or_default();
        let path = std::iter::once(binaries().to_owned()).chain(std::env::split_paths(&path));
        run(Command::new("bash")
            .args(["-euo", "pipefail", "-c", script])
            .env("PATH", std::env::join_paths(path).unwrap())
            .env_remove("CLICOLOR_FORCE")
            .current_dir(&self.0))
    }
}

/// Small programs whose verdicts no stronger search will change.
pub mod sample {
    /// YES.
    pub const APPEND: &str =
        "%query: app(g,f,f).\napp([], L, L).\napp([H|T], L, [H|R]) :- app(T, L, R).\n";
    /// YES, by arithmetic.
    pub const COUNT: &str =
        "%query: count(int).\ncount(0).\ncount(N) :- N > 0, M is N - 1, count(M).\n";
    /// MAYBE, and YES in a closed world.
    pub const UNKNOWN: &str = "%query: p(g).\np(X) :-\n    mystery(X).\n";
    /// NO.
    pub const LOOP: &str = "%query: spin(g).\nspin(X) :- spin(X).\n";
    /// MAYBE: whether it ends is an open problem.
    pub const COLLATZ: &str = "%query: c(int).\n\
        c(N) :- N > 1, N mod 2 =:= 0, M is N // 2, c(M).\n\
        c(N) :- N > 1, N mod 2 =:= 1, M is 3 * N + 1, c(M).\n";
}
