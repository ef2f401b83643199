//! Sends obligations to cvc5, and stops it when it takes too long.

use crate::script::assertions;
use rsmt2::{Logic, SmtConf, SmtRes, Solver};
use rustix::process::{Pid, Signal, kill_process};
use std::io::{Read, Write};
use std::path::PathBuf;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;
use termicert_kernel::arithmetic::Obligation;

/// How to run cvc5.
#[derive(Clone, Debug)]
pub struct Cvc5 {
    /// The executable. A bare name is looked for on `PATH`.
    pub path: PathBuf,
    /// The time allowed for each obligation.
    pub time_limit: Duration,
}

impl Default for Cvc5 {
    /// The `cvc5` on `PATH`, with ten seconds for each obligation.
    fn default() -> Cvc5 {
        Cvc5 { path: "cvc5".into(), time_limit: Duration::from_secs(10) }
    }
}

/// Why the obligations were not all confirmed. The first string is the obligation's name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// There is no executable at this path.
    Missing(PathBuf),
    /// The solver holds the obligation to be false.
    Sat(String),
    /// The solver gave up.
    Unknown(String),
    /// The solver did not answer within this time.
    Timeout(String, Duration),
    /// The solver ended, or printed something other than an answer, as the second string says.
    Crash(String, String),
}

impl std::fmt::Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Missing(path) => {
                write!(f, "cvc5 is missing: cannot run {path:?}; install it or give its path")
            }
            Self::Sat(name) => write!(f, "cvc5 answered sat: it holds {name:?} to be false"),
            Self::Unknown(name) => write!(f, "cvc5 answered unknown on {name:?}"),
            Self::Timeout(name, limit) => write!(f, "cvc5 timed out after {limit:?} on {name:?}"),
            Self::Crash(name, how) => write!(f, "cvc5 crashed on {name:?}: {how}"),
        }
    }
}

impl std::error::Error for Failure {}

/// Has cvc5 answer `unsat` for every obligation, and returns their number. A missing solver is
/// a failure even when there are none.
pub fn cross_check(obligations: &[Obligation], solver: &Cvc5) -> Result<usize, Failure> {
    let (mut process, pid) = start(solver).ok_or_else(|| Failure::Missing(solver.path.clone()))?;
    // Both reading and writing can block, so another thread does them.
    let (questions, inbox) = channel::<String>();
    let (outbox, answers) = channel();
    let (release, released) = channel::<()>();
    std::thread::spawn(move || {
        for question in inbox {
            let _ = outbox.send(ask(&mut process, &question));
        }
        drop(process);
        drop(release);
    });
    let outcome = obligations.iter().try_for_each(|obligation| {
        let name = obligation.name.clone();
        let _ = questions.send(assertions(obligation));
        Err(match answers.recv_timeout(solver.time_limit) {
            Ok(Ok(answer)) => match answer.as_str() {
                "unsat" => return Ok(()),
                "sat" => Failure::Sat(name),
                "unknown" => Failure::Unknown(name),
                _ => Failure::Crash(name, format!("it printed {answer:?}")),
            },
            Err(RecvTimeoutError::Timeout) => Failure::Timeout(name, solver.time_limit),
            _ => Failure::Crash(name, "it ended without an answer".into()),
        })
    });
    // The process is reaped only once `questions` is gone, so until then `pid` is still its id.
    kill_tree(pid);
    drop(questions);
    let _ = released.recv_timeout(Duration::from_secs(2));
    outcome.map(|()| obligations.len())
}

/// rsmt2 has no time limit and hides its child, so a shell prints its own process id and then
/// becomes the solver. The path is an argument of the shell, never a part of its command.
const LAUNCH: &str = r#"p=$(command -v -- "$0") && [ -f "$p" ] && [ -x "$p" ] && echo $$ &&
exec "$p" --quiet --no-interactive --incremental --lang smt2 2>/dev/null"#;

fn start(solver: &Cvc5) -> Option<(Solver<()>, Pid)> {
    // This is the one style of rsmt2 that adds no options of its own.
    let mut conf = SmtConf::yices_2("/bin/sh");
    conf.option("-c").option(LAUNCH).option(solver.path.to_str()?);
    let mut process = Solver::new(conf, ()).ok()?;
    let pid = Pid::from_raw(line(&mut process).ok()?.parse().ok()?)?;
    // Should this fail, the solver has ended, and the first question finds that out.
    let _ = process.set_logic(Logic::QF_LIA);
    Some((process, pid))
}

fn ask(process: &mut Solver<()>, assertions: &str) -> SmtRes<String> {
    process.push(1)?;
    process.write_all(assertions.as_bytes())?;
    process.print_check_sat()?;
    // rsmt2's own reader would take any word that starts with `unsat`.
    let answer = line(process)?;
    let _ = process.pop(1);
    Ok(answer)
}

/// The next line of output, or the start of a long one.
fn line(process: &mut Solver<()>) -> std::io::Result<String> {
    let mut line = Vec::new();
    while line.last() != Some(&b'\n') && line.len() < 500 {
        let mut byte = [0];
        process.read_exact(&mut byte)?;
        line.extend(byte);
    }
    Ok(String::from_utf8_lossy(&line).trim().into())
}

/// Kills `pid` and, where Linux lists them, its descendants: the solver may be behind a script.
fn kill_tree(pid: Pid) {
    let _ = kill_process(pid, Signal::STOP);
    let list = format!("/proc/{0}/task/{0}/children", pid.as_raw_nonzero());
    let children = std::fs::read_to_string(list).unwrap_or_default();
    children
        .split_whitespace()
        .filter_map(|id| Pid::from_raw(id.parse().ok()?))
        .for_each(kill_tree);
    let _ = kill_process(pid, Signal::KILL);
}
