//! Sources as editors save them, large ones, and bad input.

use termicert_tests::Folder;
use termicert_tests::sample::{APPEND, COUNT};

#[test]
fn sources_as_editors_save_them_accept_the_same_certificate() {
    let text = "%query: 'été'(g).\n% café\n'été'([]).\n'été'([é|T]) :-\n    'été'(T).\n";
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        Vec::from_iter(format!("\u{feff}{text}").encode_utf16().flat_map(unit))
    };
    let variants: [(&str, Vec<u8>); 11] = [
        ("bom", format!("\u{feff}{text}").into()),
        ("utf16le", utf16(u16::to_le_bytes)),
        ("utf16be", utf16(u16::to_be_bytes)),
        ("latin1", [text.as_bytes(), b"% d\xe9j\xe0 vu\n"].concat()),
        ("crlf", text.replace('\n', "\r\n").into()),
        ("cr", text.replace('\n', "\r").into()),
        ("unended", text.trim_end().into()),
        ("script", format!("#!/usr/bin/env swipl\n{text}").into()),
        ("spaced", text.replace("%query:", "% query :").into()),
        ("capital", text.replace("%query:", "%Query:").into()),
        ("prompt", text.replace("%query:", "%query: ?-").into()),
    ];
    let folder = Folder::with(&[("plain.pl", text)]);
    folder.termicert("prove plain.pl --save").answers("YES", 0);
    for (name, bytes) in &variants {
        folder.write(&format!("all/{name}.pl"), bytes);
        folder.check(&format!("all/{name}.pl plain.pl.cert")).answers("VERIFIED YES", 0);
    }
    // None of them may pass for a file without a query.
    folder.check("all").exits(1).says("0 verified, 11 rejected");
    folder.termicert("prove all --save").exits(0).says("11 YES");
    for (name, _) in variants {
        assert_eq!(folder.read(&format!("all/{name}.pl.cert")), folder.read("plain.pl.cert"));
    }
}

#[test]
fn large_clauses_are_ordinary_input() {
    let list = format!("p(_) :- q([{}a]).\nq([]).\nq([_|T]) :- q(T).", "a,".repeat(100_000));
    let goals = format!("p(X) :- {}q(X).\nq(_).", "q(X), ".repeat(1000));
    let branches = String::from_iter((0..30).map(|n| format!("(X > {n} -> q(X) ; true), ")));
    let branches = format!("p(X) :- {branches}X > 0, Y is X - 1, p(Y).\nq(_).");
    for text in [list, goals, branches] {
        let folder = Folder::with(&[("p.pl", &format!("%query: p(int).\n{text}\n"))]);
        folder.termicert("prove p.pl --save --timeout 60").answers("YES", 0);
        folder.check("p.pl").answers("VERIFIED YES", 0);
    }
}

#[test]
fn sources_past_a_limit_are_refused() {
    let folder = Folder::with(&[("app.pl", APPEND)]);
    folder.termicert("prove app.pl --cert c").exits(0);
    for (text, why) in [
        (" ".repeat(17 << 20), "16 MB"),
        (format!("p({}a{}).", "f(".repeat(500_000), ")".repeat(500_000)), "nest"),
        (format!("p({}).", "9".repeat(100_000)), "digits"),
    ] {
        folder.write("p.pl", text);
        folder.termicert("prove p.pl --query p(g) --timeout 60").refuses(why);
        folder.check("p.pl c").refuses(why);
    }
}

#[test]
fn certificates_that_cannot_be_read_are_refused() {
    let folder = Folder::with(&[("app.pl", APPEND)]);
    folder.termicert("prove app.pl --save --cert c.sexp").exits(0);
    let good = folder.read("app.pl.cert");
    for (bytes, why) in [
        (Vec::new(), "bad: "),
        (good[..good.len() / 2].into(), "bad: "),
        ([&good[..], b"\0"].concat(), "bad: "),
        ("(".repeat(300_000).into(), "bad: "),
        (folder.text("c.sexp").replace(":format 2", ":format 7").into(), "format version 7"),
    ] {
        folder.write("bad", bytes);
        folder.check("app.pl bad").refuses(why);
        folder.termicert("convert bad out").refuses(why);
    }
    std::fs::File::create(folder.path("bad")).unwrap().set_len(1 << 30).unwrap();
    folder.check("app.pl bad").refuses("larger than the limit");
    assert!(!folder.path("out").exists());
}

#[test]
fn errors_say_where_and_why() {
    let folder = Folder::with(&[
        ("count.pl", COUNT),
        ("syntax.pl", "%query: p(g).\np(X) :- q(X.\n"),
        ("mode.pl", "p(_).\n%query: p(ground).\n"),
        ("bare.pl", "p(_).\n"),
        ("empty/notes.txt", ""),
    ]);
    let mut transcript = String::new();
    for args in [
        "prove syntax.pl",
        "prove mode.pl",
        "prove bare.pl",
        "prove absent.pl",
        "prove empty",
        "prove count.pl --query count(X)",
        "prove count.pl --timeout soon",
        "prove count.pl --cert absent/c",
        "prove count.pl bare.pl --cert c",
    ] {
        let run = folder.termicert(args);
        transcript += &format!("$ termicert {args}\n{}\n", run.refuses("error: ").stderr);
    }
    insta::assert_snapshot!(transcript);
    folder.termicert_check("").refuses("Usage:");
    folder.termicert_check("count.pl --cvc5").refuses("unknown option --cvc5");
    folder.termicert_check("count.pl --query").refuses("needs a pattern");
    folder.termicert_check("count.pl -q a -q b").refuses("only once");
}
