//! Standard output and standard error: colour on a terminal, and no fuss over a closed pipe.

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use std::io::{ErrorKind, Write, stderr, stdout};

/// Prints `text`, and says whether anybody is still reading.
pub fn print(text: &str) -> bool {
    let mut out = stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Ok(()) => true,
        Err(why) if why.kind() == ErrorKind::BrokenPipe => false,
        Err(why) => {
            error(&format!("stdout: {why}"));
            std::process::exit(2)
        }
    }
}

pub fn error(message: &str) {
    label("error:", AnsiColor::Red, message);
}

pub fn warning(message: &str) {
    label("warning:", AnsiColor::Yellow, message);
}

fn label(label: &str, colour: AnsiColor, message: &str) {
    let label = paint(label, colour, AutoStream::choice(&stderr()));
    let _ = writeln!(stderr(), "{label} {message}");
}

/// `text` for standard output, in the colour of the verdict that it starts with.
pub fn verdict(text: &str) -> String {
    let colour = match text.split_whitespace().collect::<Vec<_>>()[..] {
        ["YES", ..] | ["VERIFIED", "YES", ..] => AnsiColor::Green,
        ["NO" | "REJECTED" | "ERROR", ..] | ["VERIFIED", "NO", ..] => AnsiColor::Red,
        ["MAYBE", ..] => AnsiColor::Yellow,
        _ => return text.into(),
    };
    paint(text, colour, AutoStream::choice(&stdout()))
}

fn paint(text: &str, colour: AnsiColor, choice: ColorChoice) -> String {
    let style = match choice {
        ColorChoice::Never => Style::new(),
        _ => colour.on_default().bold(),
    };
    format!("{style}{text}{style:#}")
}
