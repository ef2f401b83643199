//! Runs queries in SWI-Prolog, for all answers, with the occurs check or without.

use std::process::Command;
use termicert_tests::{Folder, has, run};

/// The inferences after which a query counts as a loop, if one is expected and if none is.
const LIMITS: (u64, u64) = (20_000, 20_000_000);

/// Programs, each with queries and whether they should end.
#[derive(Default)]
pub struct Trials(Vec<(String, Vec<String>, bool)>, Option<Box<Trials>>);

impl Trials {
    /// The trials that are run with Prolog's default flags, which have no occurs check.
    pub fn by_default(&mut self) -> &mut Trials {
        self.1.get_or_insert_default()
    }

    pub fn ends(&mut self, text: &str, queries: Vec<String>) {
        self.0.push((text.into(), queries, true));
    }

    pub fn loops(&mut self, text: &str, witness: &str) {
        self.0.push((text.into(), vec![witness.into()], false));
    }

    /// Fails unless each query does as expected. Returns how many were run.
    pub fn run(self) -> usize {
        self.run_with(true) + self.1.map_or(0, |by_default| by_default.run_with(false))
    }

    fn run_with(&self, occurs_check: bool) -> usize {
        if !has("swipl") {
            return 0;
        }
        let job = |(text, queries, ends): &(String, Vec<String>, bool)| {
            let limit = if *ends { LIMITS.1 } else { LIMITS.0 };
            format!("job({text:?}, {queries:?}, {limit}, {occurs_check}).\n")
        };
        let jobs = String::from_iter(self.0.iter().map(job));
        let folder = Folder::with(&[("jobs", &jobs), ("trials.pl", include_str!("trials.pl"))]);
        // 9.0.4 may wait for ever if it halts just after an alarm was removed.
        let end = "sleep(0.3), halt(0)";
        let arguments = ["-f", "none", "-g", "trials:main", "-g", end, "trials.pl"];
        let output = run(Command::new("swipl").args(arguments).current_dir(folder.path("")));
        let (mut lines, mut count, mut wrong) = (output.exits(0).stdout.lines(), 0, Vec::new());
        for (text, queries, ends) in &self.0 {
            let expected = if *ends { "ends" } else { "runs" };
            let outcomes = queries.iter().map(|query| (query, lines.next().unwrap()));
            let odd = Vec::from_iter(outcomes.filter(|(_, found)| *found != expected));
            wrong.extend(odd.first().map(|(query, found)| {
                format!("{query} {found} with occurs_check={occurs_check} and\n{text}")
            }));
            count += queries.len();
        }
        assert!(wrong.is_empty(), "{}", wrong.join("\n"));
        count
    }
}
