//! Verdicts against SWI-Prolog itself, on seeded programs.
//!
//! `TERMICERT_CAMPAIGN=N` makes N times as many programs, and `TERMICERT_SEED` makes others.

#[path = "../../../checker/tests/fixtures/mod.rs"]
mod fixtures;
#[path = "../../../checker/tests/forger/mod.rs"]
mod forger;
mod programs;
mod swi;

use forger::unreachable::{Habits, UNFOLD, guess};
use forger::{Dice, forge, load, mend, solve_again, verify};
use std::collections::BTreeMap;
use std::time::Duration;
use swi::Trials;
use termicert::format2::{Certified, Outcome};
use termicert::{Options, Program, Verdict, Verified};
use termicert_certs::Encoding;
use termicert_certs::format2::encode;
use termicert_certs::proof::Integers;
use termicert_tests::root;

fn setting(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|text| text.parse().expect(name))
}

/// The dice for each program of a run that has `count` of them in CI.
fn seeds(count: u64) -> impl Iterator<Item = Dice> {
    let first = setting("TERMICERT_SEED").unwrap_or(0) << 32;
    (first..first + count * setting("TERMICERT_CAMPAIGN").unwrap_or(1)).map(Dice)
}

/// A verdict that the search misses costs a sample, and fails no test.
const SHORT: Duration = Duration::from_millis(150);

fn options(time: Duration) -> Options {
    let mut options = Options::default();
    options.timeout = time;
    options
}

fn prove(program: &Program, query: &str, time: Duration) -> Option<Certified> {
    match termicert::format2::prove(program, &query.parse().unwrap(), &options(time)) {
        Outcome::Proved(certified) => Some(*certified),
        Outcome::Maybe(_) => None,
    }
}

/// Whether the search for this verdict succeeds, when the other search cannot stop it.
fn finds(verdict: Verdict, program: &Program, query: &str) -> bool {
    termicert::prove_only(verdict, program, &query.parse().unwrap(), &options(SHORT)).is_some()
}

#[derive(Default)]
struct Tally(BTreeMap<&'static str, usize>);

impl Tally {
    fn count(&mut self, what: &'static str) {
        *self.0.entry(what).or_default() += 1;
    }

    /// Has Prolog run queries of a YES; with its default flags too, unless the claim rules that out.
    fn confirm(&mut self, trials: &mut Trials, text: &str, yes: &Verified, dice: &mut Dice) {
        let queries = programs::queries(yes, dice);
        if !yes.conditions().iter().any(|condition| condition == "occurs check") {
            trials.by_default().ends(text, queries.clone());
        }
        if yes.is_strict() {
            self.count("strict");
        }
        trials.ends(text, queries);
    }

    /// Runs the trials, prints the figures, and demands that the run was not empty.
    fn finish(self, trials: Trials, expected: &[&str]) {
        println!("{:?}, {} queries run", self.0, trials.run());
        for what in expected {
            assert!(self.0.contains_key(what), "no case of {what}");
        }
    }
}

#[test]
fn generated_programs_do_what_their_verdict_says() {
    let (mut trials, mut tally) = (Trials::default(), Tally::default());
    for mut dice in seeds(60) {
        let (text, query) = programs::recursive(&mut dice);
        let program = load(&text);
        let Some(Certified { verified, .. }) = prove(&program, &query, SHORT) else {
            tally.count("MAYBE");
            continue;
        };
        if let Some(witness) = verified.witness() {
            tally.count("NO");
            trials.loops(&text, witness);
            if verified.is_strict() {
                trials.by_default().loops(&text, witness);
            }
            assert!(!finds(Verdict::Yes, &program, &query), "{text}");
        } else {
            tally.count("YES");
            assert!(!finds(Verdict::No, &program, &query), "{text}");
            tally.confirm(&mut trials, &text, &verified, &mut dice);
        }
    }
    tally.finish(trials, &["YES", "NO", "strict"]);
}

#[test]
fn each_search_finds_its_own_verdict_alone() {
    let long = options(Duration::from_secs(60));
    for (text, verdict) in [("p(s(X)) :- p(X).", Verdict::Yes), ("p(X) :- p(X).", Verdict::No)] {
        let found = termicert::prove_only(verdict, &load(text), &"p(g)".parse().unwrap(), &long);
        assert_eq!(found.unwrap().verified.verdict(), verdict);
    }
}

#[test]
fn a_transplanted_certificate_holds_only_for_a_program_that_ends() {
    let (mut trials, mut tally, twins) = (Trials::default(), Tally::default(), fixtures::twins());
    for mut dice in seeds(20) {
        let twin = &twins[dice.below(twins.len())];
        let stored = (twin.ending.clone(), twin.query.to_owned());
        let (text, query) = if dice.chance(40) { stored } else { programs::recursive(&mut dice) };
        let proved = prove(&load(&text), &query, SHORT);
        let Some(proved) = proved.filter(|found| found.verified.verdict() == Verdict::Yes) else {
            continue;
        };
        for _ in 0..10 {
            let mutant = programs::mutate(&text, &mut dice);
            let Ok(program) = Program::from_text("mutant.pl", &mutant) else { continue };
            let kept = verify(&program, &mend(&program, &proved.certificate));
            match kept.or_else(|_| verify(&program, &solve_again(&program, &proved.certificate))) {
                Ok(verified) => {
                    tally.count("accepted");
                    tally.confirm(&mut trials, &mutant, &verified, &mut dice);
                    assert!(!finds(Verdict::No, &program, &query), "{mutant}");
                }
                Err(_) => tally.count("rejected"),
            }
        }
    }
    tally.finish(trials, &["accepted", "rejected"]);
}

#[test]
fn no_script_hides_a_call_that_prolog_makes() {
    let (mut trials, mut tally) = (Trials::default(), Tally::default());
    for mut dice in seeds(400) {
        let (text, query) = programs::guarded_spin(&mut dice);
        let program = load(&text);
        let accepted = (0..3).find_map(|_| {
            let integers = dice.pick(&[Integers::Unassumed, Integers::Query, Integers::Everywhere]);
            let (summarise, summarise_control) = (dice.pick(&[0, 50, 100]), dice.pick(&[0, 0, 30]));
            let (care, narrow, cycles) =
                (dice.pick(&[100, 100, 80]), dice.chance(70), dice.chance(60));
            let habits = Habits { summarise, summarise_control, care, narrow, cycles, ..UNFOLD };
            let proof = guess(&program, &query, (integers, habits), &mut dice).ok()?;
            verify(&program, &forge(&program, &query, &proof)).ok()
        });
        tally.count(if accepted.is_some() { "accepted" } else { "rejected" });
        if let Some(verified) = accepted {
            tally.confirm(&mut trials, &text, &verified, &mut dice);
        }
    }
    tally.finish(trials, &["accepted", "rejected", "strict"]);
}

#[test]
fn the_checkers_fixtures_loop_where_they_say_so() {
    if std::env::var_os("TERMICERT_REGENERATE").is_some() {
        regenerate_twins();
    }
    let mut trials = Trials::default();
    for row in fixtures::twins() {
        trials.loops(&row.looping, row.witness);
        trials.ends(&row.ending, vec![row.witness.into()]);
    }
    for row in fixtures::walks() {
        row.spins.iter().for_each(|witness| trials.loops(&row.text, witness));
    }
    for row in fixtures::cycles() {
        row.spins.iter().for_each(|witness| trials.by_default().loops(&row.text, witness));
    }
    trials.run();
}

#[test]
fn the_manuals_programs_loop_and_get_no_yes() {
    let (mut trials, mut count) = (Trials::default(), 0);
    for page in ["docs/soundness.md", "docs/rules-yes.md"] {
        let page = std::fs::read_to_string(root().join(page)).unwrap();
        for block in page.split("```").filter_map(|block| block.strip_prefix("prolog\n")) {
            let (clauses, remark) = block.split_once("% Wrong YES for ").expect(block);
            let (pattern, remark) = remark.split_once(": ").expect(block);
            let (query, how) = remark.split_once(" loops").expect(block);
            let text = format!("{clauses}spin :- spin.\n");
            let mut strict = options(SHORT);
            strict.strict = true;
            let outcome =
                termicert::format2::prove(&load(&text), &pattern.parse().unwrap(), &strict);
            assert!(
                !matches!(outcome, Outcome::Proved(it) if it.verified.witness().is_none()),
                "{text}"
            );
            let trials = if how.contains("without") { trials.by_default() } else { &mut trials };
            trials.loops(&text, query);
            count += 1;
        }
    }
    assert!(count > 20);
    trials.run();
}

/// Writes each certificate on one line, so that a change shows which proofs it touches.
fn regenerate_twins() {
    let certify = |row: &fixtures::Twins| {
        let found = prove(&load(&row.ending), row.query, Duration::from_secs(30));
        let found = found.filter(|found| found.verified.verdict() == Verdict::Yes);
        found.unwrap_or_else(|| panic!("no proof of YES for {}", row.ending)).certificate
    };
    let certificates = Vec::from_iter(fixtures::twins().iter().map(certify));
    let text = String::from_utf8(encode(&certificates, Encoding::Sexp)).unwrap();
    let text = Vec::from_iter(text.split_whitespace()).join(" ").replace("(:query", "\n(:query");
    let path = root().join("checker/tests/fixtures/twins.sexp");
    std::fs::write(path, text.replace(" \n", "\n") + "\n").unwrap();
}
