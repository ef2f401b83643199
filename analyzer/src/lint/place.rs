//! Places in source text.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;
use termicert_checker::Program;

/// A source with an index of its lines.
#[derive(Debug)]
pub struct Text {
    pub name: String,
    pub text: String,
    starts: Vec<usize>,
}

impl Text {
    pub fn new(name: &str, text: &str) -> Arc<Text> {
        let starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
        Arc::new(Text { name: name.into(), text: text.into(), starts: starts.collect() })
    }

    /// One for each source of a program.
    pub fn all(program: &Program) -> Vec<Arc<Text>> {
        program.sources().iter().map(|source| Text::new(&source.name, &source.text)).collect()
    }

    /// The line, from 1, that holds a byte.
    pub fn line_of(&self, offset: usize) -> u32 {
        self.starts.partition_point(|start| *start <= offset) as u32
    }

    /// The bytes of a line without its line feed; of the nearest line if there is no such line.
    pub fn line(&self, line: u32) -> Range<usize> {
        let index = (line.max(1) as usize).min(self.starts.len()) - 1;
        self.starts[index]..self.starts.get(index + 1).map_or(self.text.len(), |next| next - 1)
    }

    /// What stands on its line before a byte.
    pub fn before(&self, offset: usize) -> &str {
        &self.text[self.line(self.line_of(offset)).start..offset]
    }
}

/// Some bytes of a source. It prints as `file:line:column`.
#[derive(Clone, Debug)]
pub struct Place {
    pub file: Arc<Text>,
    pub range: Range<usize>,
}

impl Place {
    /// A line without its indentation.
    pub fn of_line(file: &Arc<Text>, line: u32) -> Place {
        let range = file.line(line);
        let text = &file.text[range.clone()];
        let start = range.end - text.trim_start().len();
        Place { file: file.clone(), range: start..start + text.trim().len() }
    }

    /// The first occurrence of `word` on a line, or else the line.
    pub fn of_word(file: &Arc<Text>, line: u32, word: &str) -> Place {
        let whole = Place::of_line(file, line);
        let text = whole.text();
        let is_inner = |c: char| c.is_alphanumeric() || c == '_';
        let found = text.match_indices(word).map(|(at, _)| at).find(|at| {
            !text[..*at].ends_with(is_inner) && !text[at + word.len()..].starts_with(is_inner)
        });
        match found.map(|at| whole.range.start + at) {
            Some(start) if !word.is_empty() => Place { range: start..start + word.len(), ..whole },
            _ => whole,
        }
    }

    /// The character at a line and a column, both from 1.
    pub fn of_character(file: &Arc<Text>, line: u32, column: u32) -> Place {
        let whole = file.line(line);
        let found = file.text[whole.clone()].char_indices().nth(column.max(1) as usize - 1);
        let range = found.map_or(whole.end..whole.end, |(at, character)| {
            whole.start + at..whole.start + at + character.len_utf8()
        });
        Place { file: file.clone(), range }
    }

    /// What places are sorted by.
    pub fn order(&self) -> (String, usize) {
        (self.file.name.clone(), self.range.start)
    }

    pub fn text(&self) -> &str {
        &self.file.text[self.range.clone()]
    }

    pub fn line(&self) -> u32 {
        self.file.line_of(self.range.start)
    }

    pub fn end_line(&self) -> u32 {
        self.file.line_of(self.range.end)
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.file.before(self.range.start).chars().count() + 1
    }

    /// The column after the last character.
    pub fn end_column(&self) -> usize {
        self.file.before(self.range.end).chars().count() + 1
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file.name, self.line(), self.column())
    }
}
