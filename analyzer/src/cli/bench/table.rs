//! The table of what is expected, and of what other provers answer.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Table {
    /// The columns NAME that come with a column NAME_s.
    pub provers: Vec<String>,
    /// By canonical path.
    rows: HashMap<PathBuf, Row>,
}

pub struct Row {
    pub expected: String,
    /// The verdict and the seconds of each prover.
    pub answers: Vec<(String, Option<f64>)>,
}

impl Table {
    /// Reads a table whose paths start at `dir`, or at its own folder. It must list one of `files`.
    pub fn read(path: &Path, dir: &Path, files: &[PathBuf]) -> Result<Table, String> {
        let name = path.display();
        let text = std::fs::read_to_string(path).map_err(|why| format!("{name}: {why}"))?;
        let mut lines = text.trim_start_matches('\u{feff}').lines();
        let header: Vec<_> = lines.next().unwrap_or_default().split('\t').map(str::trim).collect();
        let column = |title: &str| header.iter().position(|found| *found == title);
        let (Some(file), Some(expected)) = (column("file"), column("expected")) else {
            return Err(format!("{name}:1: expected the tab-separated columns file and expected"));
        };
        let timed = |at: usize| Some((at, column(&format!("{}_s", header[at]))?));
        let provers: Vec<_> = (0..header.len()).filter_map(timed).collect();
        let mut rows = HashMap::new();
        for (line, number) in lines.zip(2..).filter(|(line, _)| !line.trim().is_empty()) {
            let cells: Vec<_> = line.split('\t').map(str::trim).collect();
            let cell = |at: usize| cells.get(at).copied().unwrap_or_default();
            if !matches!(cell(expected), "YES" | "NO" | "MAYBE") {
                return Err(format!("{name}:{number}: the column expected needs YES, NO or MAYBE"));
            }
            let answer = |&(verdict, time)| (cell(verdict).into(), cell(time).parse().ok());
            let answers = provers.iter().map(answer).collect();
            let places = [dir.join(cell(file)), path.with_file_name(cell(file))];
            if let Some(place) = places.iter().find_map(|place| place.canonicalize().ok()) {
                rows.insert(place, Row { expected: cell(expected).into(), answers });
            }
        }
        let provers = provers.iter().map(|(at, _)| header[*at].into()).collect();
        let table = Table { provers, rows };
        if files.iter().all(|file| table.row(file).is_none()) {
            return Err(format!("{name}: it lists no file under {}", dir.display()));
        }
        Ok(table)
    }

    pub fn row(&self, file: &Path) -> Option<&Row> {
        self.rows.get(&file.canonicalize().ok()?)
    }
}
