//! Running the exporter in the installed SWI-Prolog.

use super::group::Group;
use std::io::{ErrorKind, Read, Seek, SeekFrom};
use std::path::Path;
use std::process::{ChildStderr, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};
use termicert::Pattern;
use termicert_prolog::{EXPORTER, Export};

const POLL: Duration = Duration::from_millis(2);

/// How much of what Prolog prints is kept, and how much is shown.
const MAX_BYTES: u64 = 1 << 20;
const MAX_LINES: usize = 12;

/// The last line of an image.
const END: &[u8] = b"\nend.\n";

pub fn export(
    executable: &Path,
    file: &Path,
    queries: &[Pattern],
    timeout: Duration,
) -> Result<Export, String> {
    // The rest is for the report, which must come before a watchdog's.
    let end = Instant::now() + timeout - timeout / 10;
    let asked = Export::queries_of(file).map_err(|why| why.to_string())?;
    let unwritable = |why| format!("cannot write a temporary file for SWI-Prolog: {why}");
    let folder = tempfile::Builder::new().prefix("termicert-").tempdir().map_err(unwritable)?;
    let (exporter, image) = (folder.path().join("exporter.pl"), folder.path().join("image"));
    std::fs::write(&exporter, EXPORTER).map_err(unwritable)?;

    let mut command = Command::new(executable);
    command.arg(&exporter).arg("--").arg(file).arg(&image);
    command.args(asked.iter().chain(queries).map(|pattern| pattern.query().term.to_string()));
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut group = Group::spawn(&mut command).map_err(|why| match why.kind() {
        ErrorKind::NotFound => format!(
            "SWI-Prolog is missing: `{}` was not found; install it, or name it with --swipl-path",
            executable.display()
        ),
        _ => format!("cannot run SWI-Prolog as `{}`: {why}", executable.display()),
    })?;
    let printed = listen(group.child.stderr.take().expect("it is piped"));
    // Whatever the program does when Prolog halts comes too late to matter.
    let status = loop {
        let status = group.child.try_wait().ok().flatten();
        if status.is_some() || is_complete(&image) || Instant::now() >= end {
            break status;
        }
        std::thread::sleep(POLL);
    };
    drop(group);

    let result = match is_complete(&image) {
        true => Export::of_project(&image, file).map_err(|why| why.to_string()),
        false => {
            Err(format!("{}: {}", file.display(), failure(executable, status, image.exists())))
        }
    };
    result.map_err(|why| why + &excerpt(&printed.recv_timeout(50 * POLL).unwrap_or_default()))
}

fn failure(executable: &Path, status: Option<ExitStatus>, has_begun: bool) -> String {
    match status {
        None => "SWI-Prolog did not finish loading it in time: a directive may loop or wait, or \
                 --timeout is too short"
            .into(),
        Some(status) if !has_begun => format!(
            "`{}` did not run the exporter ({status}); it must be SWI-Prolog 9 or later",
            executable.display()
        ),
        Some(status) if status.code().is_none() => {
            format!("SWI-Prolog crashed while loading it ({status})")
        }
        Some(status) => format!(
            "SWI-Prolog halted while loading it ({status}); a main goal that halts belongs in \
             `:- initialization(main, main).`"
        ),
    }
}

fn is_complete(image: &Path) -> bool {
    let mut last = [0; END.len()];
    let read = std::fs::File::open(image).and_then(|mut file| {
        file.seek(SeekFrom::End(-(END.len() as i64)))?;
        file.read_exact(&mut last)
    });
    read.is_ok() && last == END
}

/// The start of what is printed, once the stream is closed.
fn listen(mut stream: ChildStderr) -> Receiver<String> {
    let (send, printed) = channel();
    std::thread::spawn(move || {
        let mut bytes = Vec::new();
        let _ = stream.by_ref().take(MAX_BYTES).read_to_end(&mut bytes);
        let _ = std::io::copy(&mut stream, &mut std::io::sink());
        let _ = send.send(String::from_utf8_lossy(&bytes).into());
    });
    printed
}

/// Prolog's own messages name the source lines. They are shown from the first error on.
fn excerpt(printed: &str) -> String {
    let lines = printed[printed.find("ERROR").unwrap_or(0)..].lines().filter(|it| !it.is_empty());
    let tame =
        |line: &str| String::from_iter(line.replace(char::is_control, " ").chars().take(200));
    lines.take(MAX_LINES).map(|line| format!("\n  | {}", tame(line))).collect()
}
