//! What is shown of the predicate under the cursor.

use crate::lint::render::words;
use crate::lint::{Entry, Report, Status};
use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position};
use termicert_kernel::is_symbol;

/// The predicates of every arity with the name at a position. It is plain text, so that nothing in
/// a program can become a link or an image.
pub fn hover(text: &str, position: Position, report: &Report) -> Option<Hover> {
    let line = text.lines().nth(position.line as usize)?;
    let name = name_at(line, position.character as usize)?;
    let entries = report.entries.iter().filter(|entry| *entry.subject.name == *name);
    let value = Vec::from_iter(entries.map(describe)).join("\n\n");
    let content = MarkupContent { kind: MarkupKind::PlainText, value };
    (!content.value.is_empty())
        .then_some(Hover { contents: HoverContents::Markup(content), range: None })
}

fn describe(entry: &Entry) -> String {
    let mut lines = vec![entry.subject.indicator()];
    for (usage, outcome) in entry.outcomes() {
        lines.extend(usage.map(words::reading));
        lines.push(format!("{}: {}", Status::of(outcome).key(), words::outcome(outcome)));
        lines.extend(words::grants(outcome));
    }
    lines.extend(words::other_modes(entry));
    lines.join("\n")
}

/// The word or the run of symbols at a column, which counts units of UTF-16.
fn name_at(line: &str, column: usize) -> Option<&str> {
    let mut units = 0;
    let (at, found) = line.char_indices().find(|(_, character)| {
        units += character.len_utf16();
        units > column
    })?;
    let is_word: fn(char) -> bool = |c| c.is_alphanumeric() || c == '_';
    let is_part = [is_word, is_symbol].into_iter().find(|is_part| is_part(found))?;
    let start = line[..at].trim_end_matches(is_part).len();
    Some(&line[start..line.len() - line[at..].trim_start_matches(is_part).len()])
}
