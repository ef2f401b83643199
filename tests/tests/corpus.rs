//! The programs of the Termination Problem Database in `../shared/tpdb`, in one pass.

use std::collections::HashMap;
use termicert_tests::{Folder, Schema, has, shared};

/// A folder, and the least numbers of YES and of NO in it.
const FLOORS: [(&str, usize, usize); 4] = [
    ("Logic_Programming", 181, 60),
    ("Logic_Programming_with_Cut", 69, 14),
    ("Prolog", 138, 19),
    ("Prolog/AProVE_numeric", 48, 4),
];

/// The least number of YES in the first two folders that `--strict` accepts.
const STRICT: usize = 235;

#[test]
fn verdicts_are_right_certified_and_no_fewer() {
    let Some(tpdb) = shared().map(|shared| shared.join("tpdb")) else { return };
    let table = std::fs::read_to_string(tpdb.join("results.tsv")).unwrap();
    let rows = table.lines().skip(1).map(|row| Vec::from_iter(row.split('\t')));
    let expected: HashMap<_, _> = rows.map(|cells| (cells[0], cells[1])).collect();

    let folder = Folder::copy_of(&tpdb);
    let answers = folder.termicert("prove . --closed-world --timeout 10 --save --json").json();
    assert_eq!(answers.len(), expected.len());
    let (mut decided, mut faults) = (Vec::new(), Vec::new());
    for answer in &answers {
        let file = answer["file"].as_str().unwrap().trim_start_matches("./");
        match (answer["verdict"].as_str(), expected[file]) {
            (Some("YES"), "NO") | (Some("NO"), "YES") => {
                faults.push(format!("against the table: {answer}"))
            }
            (Some("MAYBE"), _) => {}
            (Some(verdict), _) => decided.push((file, verdict)),
            // Only an error in the file itself has a place in it.
            (None, _) if answer["error"].as_str().unwrap().starts_with(&format!("./{file}:")) => {}
            (None, _) => faults.push(answer.to_string()),
        }
    }
    for (category, yes, no) in FLOORS {
        for (wanted, floor) in [("YES", yes), ("NO", no)] {
            let inside =
                decided.iter().filter(|(file, _)| file.starts_with(&format!("{category}/")));
            let count = inside.filter(|(_, verdict)| *verdict == wanted).count();
            println!("{category}: {count} {wanted}");
            if count < floor {
                faults.push(format!("{category}: {count} {wanted}, down from {floor}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let is_logic = |file: &str| file.starts_with("./Logic_Programming");
    let logic = answers.iter().filter(|it| is_logic(it["file"].as_str().unwrap()));
    let strict = logic.filter(|it| it["verdict"] == "YES" && it["strict"] == true).count();
    assert!(strict >= STRICT, "{strict} strict proofs, down from {STRICT}");

    let (has_cvc5, schema) = (has("cvc5"), Schema::load());
    let audit = |(file, verdict): &(&str, &str)| {
        let (both, verified) = (format!("{file} {file}.cert"), format!("VERIFIED {verdict}"));
        folder.termicert_check(&both).answers(&verified, 0);
        if has_cvc5 {
            let confirmed = folder.termicert(&format!("check {both} --cvc5"));
            confirmed.answers(&verified, 0).says("cvc5: unsat");
        }
        schema.validate(&folder.read(&format!("{file}.cert"))).unwrap();
        folder.assert_round_trip(&format!("{file}.cert"));
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        for core in 0..cores {
            let share = decided.iter().skip(core).step_by(cores);
            scope.spawn(|| share.for_each(audit));
        }
    });
}
