//! The commands of release 0.1.0: their flags, exit codes, JSON keys and saved files.
//! Add to these tests, but change nothing in them: scripts rely on it.

use serde_json::Value;
use termicert_tests::sample::{APPEND, COUNT, LOOP, UNKNOWN};
use termicert_tests::{Folder, has, root};

fn samples() -> Folder {
    Folder::with(&[
        ("set/app.pl", APPEND),
        ("count.pl", COUNT),
        ("spin.pl", LOOP),
        ("unknown.pl", UNKNOWN),
        ("broken.pl", "%query: p.\np :- .\n"),
        ("table.tsv", "file\texpected\napp.pl\tYES\n"),
    ])
}

#[test]
fn flags_and_exit_codes() {
    let folder = samples();
    for (code, args) in [
        (0, "--version"),
        (0, "prove count.pl -q count(int) -t 60 --strategy paper --cert c.sexp --html c.html"),
        (0, "prove count.pl set --query count(int) --timeout 60 --closed-world --save --json"),
        (0, "prove set --strategy full --save"),
        (1, "prove spin.pl --save"),
        (1, "prove unknown.pl"),
        (2, "prove broken.pl"),
        (2, "prove count.pl --query count(x)"),
        (0, "infer count.pl --json -t 60 --closed-world --strategy paper"),
        (1, "infer spin.pl --timeout 60"),
        (2, "infer broken.pl"),
        (0, "explain count.pl c.sexp -q count(int)"),
        (0, "explain spin.pl --query spin(g) --html s.html"),
        (1, "explain spin.pl c.sexp"),
        (0, "smtlib count.pl c.sexp --query count(int)"),
        (1, "smtlib spin.pl c.sexp -q spin(g)"),
        (0, "convert c.sexp c.cert"),
        (2, "convert count.pl d.cert"),
        (1, "check count.pl --cvc5-path ./absent --cvc5-timeout 5"),
        (0, "bench set --expected table.tsv -t 60 --json"),
        (0, "termcomp --name"),
        (0, "termcomp --timeout 60 --category Prolog broken.pl"),
        (0, "completions bash"),
    ] {
        folder.termicert(args).exits(code);
    }
    for (code, args) in [
        (0, "count.pl c.cert -q count(int)"),
        (0, "set spin.pl"),
        (1, "spin.pl c.cert --query spin(g)"),
        (2, "broken.pl c.cert"),
    ] {
        folder.check(args).exits(code);
    }
    if has("cvc5") {
        folder.termicert("check count.pl --cvc5").exits(0);
    }
}

#[track_caller]
fn assert_keys(object: &Value, keys: &str) {
    for (key, kind) in keys.split(' ').map(|key| key.split_once(':').unwrap_or((key, "text"))) {
        let has_kind = match &object[key] {
            Value::String(_) => "text",
            Value::Array(_) => "list",
            Value::Bool(_) => "bool",
            Value::Number(_) => "number",
            Value::Object(_) | Value::Null => "other",
        };
        assert_eq!(has_kind, kind, "{key} in {object}");
    }
}

#[test]
fn json_keys() {
    let folder = samples();
    let first = |args: &str| folder.termicert(&format!("{args} --json")).json().remove(0);
    let proved = "file query verdict claim assumptions:list proof";
    assert_keys(&first("prove count.pl"), proved);
    assert_keys(&first("prove spin.pl"), &format!("{proved} witness"));
    assert_keys(&first("prove unknown.pl"), "file query verdict reason");
    assert_keys(&first("prove broken.pl"), "file error");
    let inferred = first("infer count.pl");
    assert_keys(&inferred, "file predicate modes:list timed_out:bool");
    assert_keys(&inferred["modes"][0], "query assumptions:list");
    assert_keys(&first("infer spin.pl"), "reason");
    assert_keys(
        &first("bench set --expected table.tsv"),
        "file verdict expected seconds:number check_seconds:number certificate_bytes:number",
    );
}

#[test]
fn saving_into_a_file_of_format_1_loses_nothing() {
    let released = root().join("tests/released/format-1/yes-gcd");
    let [source, stored] = ["pl", "cert"].map(|it| std::fs::read(released.with_extension(it)));
    let (folder, stored) = (Folder::with(&[]), stored.unwrap());
    folder.write("gcd.pl", source.unwrap());
    folder.write("gcd.pl.cert", &stored);
    let claim = folder.check("gcd.pl").answers("VERIFIED YES", 0).stdout.clone();

    folder.termicert("prove gcd.pl --save --timeout 0").answers("MAYBE", 1);
    assert!(folder.read("gcd.pl.cert") == stored);

    folder.termicert("prove gcd.pl --save --query mod(int,int,f)").answers("YES", 0);
    assert_eq!(folder.check("gcd.pl --query gcd(int,int,f)").stdout, claim);
    folder.check("gcd.pl --query mod(int,int,f)").answers("VERIFIED YES", 0);
    let saved = termicert_certs::format2::read(&folder.path("gcd.pl.cert")).unwrap();
    let old = Vec::from_iter(saved.iter().filter_map(|it| it.to_format_1()));
    assert_eq!(old, termicert_certs::decode(&stored).unwrap());

    folder.termicert("prove gcd.pl --save").answers("YES", 0);
    folder.check("gcd.pl").answers("VERIFIED YES", 0);
    folder.check("gcd.pl --query mod(int,int,f)").answers("VERIFIED YES", 0);
}
