//! Saving certificates, and checking them later with either program.

use termicert_tests::sample::{APPEND, COUNT, LOOP, UNKNOWN};
use termicert_tests::{Folder, has, root};

/// A folder in which `files` were proved with `--save`.
fn saved(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(files);
    folder.termicert("prove . --save").exits(0);
    folder
}

#[test]
fn the_path_chooses_the_encoding_and_readers_go_by_content() {
    let folder = Folder::with(&[("app.pl", APPEND)]);
    folder.termicert("prove app.pl --cert a.sexp").exits(0);
    folder.termicert("prove app.pl --cert a.bin").exits(0);
    assert!(folder.text("a.sexp").contains("app(g,f,f)"));
    assert!(String::from_utf8(folder.read("a.bin")).is_err());
    folder.write("text.bin", folder.read("a.sexp"));
    folder.write("binary.sexp", folder.read("a.bin"));
    folder.check("app.pl text.bin").answers("VERIFIED YES", 0);
    insta::assert_snapshot!(folder.check("app.pl binary.sexp").answers("VERIFIED YES", 0).stdout);
}

#[test]
fn a_certificate_must_be_for_the_query_that_was_asked() {
    let bare = APPEND.replace("%query:", "%");
    let folder = Folder::with(&[("app.pl", APPEND), ("bare.pl", &bare), ("count.pl", COUNT)]);
    folder.termicert("prove app.pl --query app(g,g,g) --cert c").exits(0);
    folder.check("app.pl c").answers("REJECTED", 1).says("about app(g,g,g), not app(g,f,f)");
    folder.check("app.pl c --query app(i,i,i)").answers("VERIFIED YES", 0);
    folder.check("bare.pl c --query=app(g,f,f)").answers("REJECTED", 1);
    folder.check("bare.pl c").answers("VERIFIED YES", 0).says("matches app(g,g,g) terminates");
    folder.check("count.pl c --query app(g,g,g)").answers("REJECTED", 1).says("another program");
}

#[test]
fn one_query_without_a_certificate_makes_the_first_line_rejected() {
    let folder = saved(&[("a.pl", APPEND)]);
    folder.write("a.pl", format!("{APPEND}{COUNT}"));
    folder.check("a.pl a.pl.cert").answers("REJECTED", 1).says("count(int)").says("VERIFIED YES");
}

#[test]
fn a_tree_fails_on_what_is_missing_or_stale_and_says_what_to_run() {
    let folder = saved(&[("a.pl", APPEND), ("lib/b c.pl", COUNT), ("lib/none.pl", "none.\n")]);
    folder.write("lib/script.pl", "my %seen = ();\n");
    folder.check(".").exits(0).says("2 verified, 0 rejected");
    folder.check("a.pl lib").exits(0).says("2 verified, 0 rejected");
    folder.write("lib/b c.pl", COUNT.replace("- 1", "- 2"));
    folder.write("new.pl", APPEND);
    let failed = folder.check(".");
    insta::assert_snapshot!(failed.exits(1).stdout);
    for (_, remedy) in failed.stdout.lines().filter_map(|line| line.split_once("run: ")) {
        folder.shell(remedy).exits(0);
    }
    folder.check(".").exits(0).says("3 verified, 0 rejected");
}

#[test]
fn a_tree_goes_on_past_what_it_cannot_read() {
    let folder = saved(&[("a.pl", APPEND), ("b.pl", COUNT), ("c.pl", COUNT)]);
    folder.write("a.pl", "app(");
    folder.write("b.pl.cert", "junk");
    folder.check(".").exits(2).says("1 verified, 0 rejected, 2 unreadable");
}

#[test]
fn checking_nothing_is_no_success() {
    let folder = Folder::with(&[("none.pl", "none.\n")]);
    folder.check(".").refuses("nothing to check");
    folder.check("none.pl").refuses("nothing to check");
    folder.check("none.pl absent.cert").refuses("absent.cert");
    folder.check("absent").refuses("absent");
}

#[test]
fn a_certificate_survives_edits_that_cannot_matter() {
    let folder = saved(&[("a.pl", APPEND)]);
    let before = folder.check("a.pl");
    let edited = APPEND.replace('L', "Rest").replace(" :- ", " :- /* on */\n\t");
    folder.write("a.pl", format!("other :- other.\n{edited}").replace('\n', "\r\n"));
    assert_eq!(folder.check("a.pl").exits(0).stdout, before.says("sha256: ").stdout);
}

#[test]
fn a_certificate_covers_the_files_that_are_loaded() {
    let main = "%query: go(g).\n:- ensure_loaded(lib).\ngo(L) :- app(L, _, _).\n";
    let folder = saved(&[("main.pl", main), ("lib.pl", APPEND)]);
    folder.write("lib.pl", APPEND.replace("app(T,", "app([H|T],"));
    folder.check("main.pl").answers("REJECTED", 1).says("stale");
}

#[test]
fn a_failed_run_keeps_a_good_certificate() {
    for (flag, path) in [("--save", "a.pl.cert"), ("--cert c", "c")] {
        let source = format!("{APPEND}{UNKNOWN}");
        let folder = Folder::with(&[("a.pl", &source)]);
        folder.termicert(&format!("prove a.pl --closed-world {flag}")).exits(0);
        let good = folder.read(path);
        folder.termicert(&format!("prove a.pl --timeout 0 {flag}")).answers("MAYBE", 1);
        folder.write("a.pl", "app(");
        folder.termicert(&format!("prove a.pl {flag}")).exits(2);
        assert_eq!(folder.read(path), good);

        // One query is proved anew, and the other fails.
        folder.write("a.pl", source.replace("app([], L, L)", "app([], _, [])"));
        folder.termicert(&format!("prove a.pl {flag}")).answers("MAYBE", 1);
        assert_ne!(folder.read(path), good);
        folder.check(&format!("a.pl {path}")).exits(0).says("app(g,f,f)").says("p(g)");
        assert_eq!(folder.names(), ["a.pl", path]);
    }
}

#[test]
fn saving_one_query_keeps_the_others() {
    let folder = saved(&[("a.pl", APPEND)]);
    folder.termicert("prove a.pl --query app(f,f,g) --save").exits(0);
    folder.check("a.pl").answers("VERIFIED YES", 0);
    folder.check("a.pl --query app(f,f,g)").answers("VERIFIED YES", 0);
}

#[test]
fn a_certificate_is_replaced_and_never_written_in_place() {
    let folder = Folder::with(&[("a.pl", APPEND), ("c", "old")]);
    let script = "chmod 640 c; ln c link; termicert prove a.pl --cert c; stat -c mode=%a c";
    folder.shell(script).exits(0).says("mode=640");
    assert_eq!(folder.text("link"), "old");
    let fresh = folder.shell("umask 022; termicert prove a.pl --save; stat -c mode=%a a.pl.cert");
    fresh.says("mode=644");
}

#[test]
fn a_pipe_is_written_to_and_not_replaced() {
    let script = "termicert prove a.pl --cert >(cat >got); wait $!; termicert-check a.pl got";
    Folder::with(&[("a.pl", APPEND)]).shell(script).exits(0).says("VERIFIED YES");
}

#[test]
fn no_output_overwrites_a_source() {
    let main = "%query: app(g,f,f).\n:- include('part.inc').\n";
    let folder = saved(&[("main.pl", main), ("part.inc", APPEND), ("other.pl", COUNT)]);
    folder.shell("ln -s other.pl link").exits(0);
    for target in ["main.pl", "./part.inc", "other.pl", "link"] {
        folder.termicert(&format!("prove main.pl --cert {target}")).refuses("another path");
    }
    folder.termicert("convert main.pl.cert main.pl").refuses("another path");
    let texts = ["main.pl", "part.inc", "other.pl"].map(|name| folder.text(name));
    assert_eq!(texts, [main, APPEND, COUNT]);
}

#[test]
fn a_certificate_cannot_print_a_line_of_its_own() {
    let folder = Folder::with(&[("a.pl", APPEND)]);
    folder.termicert("prove a.pl --cert c.sexp").exits(0);
    folder.write("c.sexp", folder.text("c.sexp").replace("app(g,f,f)", "x\nVERIFIED YES\n"));
    assert!(!folder.check("a.pl c.sexp").answers("REJECTED", 1).stdout.contains("\nVERIFIED"));
}

#[test]
fn only_a_checked_proof_is_explained() {
    let folder = saved(&[("a.pl", &format!("{APPEND}{COUNT}"))]);
    folder.termicert("explain a.pl a.pl.cert").exits(0).says("app(g,f,f)").says("count(int)");
    folder.termicert("explain a.pl --html a.html").refuses("--query 'app(g,f,f)'");
    folder.termicert("explain a.pl --query count(int) --html a.pl.cert").refuses("another path");
    folder.termicert("explain a.pl --query count(int) --html a.html").exits(0);
    folder.termicert("prove a.pl --query count(int) --html b.html").answers("YES", 0);
    assert!(folder.text("a.html").contains("count(int)"));
    assert_eq!(folder.text("a.html"), folder.text("b.html"));

    folder.write("a.pl", COUNT.replace("- 1", "+ 1"));
    folder.termicert("explain a.pl --html c.html").answers("REJECTED", 1);
    assert!(!folder.path("c.html").exists());
}

#[test]
fn the_smtlib_script_runs_in_both_solvers() {
    let folder = saved(&[("a.pl", &format!("{APPEND}{COUNT}"))]);
    let script = folder.termicert("smtlib a.pl a.pl.cert");
    let obligations = script.exits(0).stdout.matches("(check-sat)").count();
    assert!(obligations > 1);
    folder.write("a.smt2", &script.stdout);
    for (solver, flags) in [("cvc5", "--incremental"), ("z3", "")] {
        if has(solver) {
            let run = folder.shell(&format!("{solver} {flags} a.smt2"));
            assert_eq!(run.exits(0).stdout.lines().filter(|l| *l == "unsat").count(), obligations);
        }
    }
    folder.write("a.pl", COUNT.replace("- 1", "+ 1"));
    folder.termicert("smtlib a.pl a.pl.cert").answers("REJECTED", 1);
}

#[test]
fn only_unsat_from_cvc5_passes() {
    let folder = saved(&[("a.pl", COUNT)]);
    let missing = folder.termicert("check a.pl --cvc5 --cvc5-path ./absent");
    missing.answers("REJECTED", 1).says("cvc5 is missing");
    let answer = |word| format!("while read -r l; do [[ $l = *check-sat* ]] && echo {word}; done");
    for (body, flags, report) in [
        (answer("sat"), "", "answered sat"),
        (answer("unknown"), "", "answered unknown"),
        ("exit 1".into(), "", "crashed"),
        ("exec sleep 100".into(), "--cvc5-timeout 0.1", "timed out"),
    ] {
        folder.write("body", format!("#!/usr/bin/env bash\n{body}\n"));
        let check = format!("termicert check a.pl --cvc5-path ./mock {flags}");
        folder.shell(&format!("install body mock; {check}")).answers("REJECTED", 1).says(report);
    }
}

#[test]
fn a_second_certificate_for_one_query_does_not_pass_unread() {
    let folder = Folder::with(&[("a.pl", &APPEND.replace("%query:", "%"))]);
    folder.termicert("prove a.pl --query app(g,f,f) --cert c").exits(0);
    let one = termicert_certs::format2::read(&folder.path("c")).unwrap().remove(0);
    let mut forged = one.clone();
    forged.refutations.clear();
    folder.write(
        "c",
        termicert_certs::format2::encode(&[one, forged], termicert_certs::Encoding::Cbor),
    );
    folder.check("a.pl c").refuses("two certificates are for one query");
}

#[test]
fn a_verdict_can_be_required() {
    let folder = Folder::with(&[("a.pl", APPEND), ("b.pl", LOOP)]);
    folder.termicert("prove . --save").exits(1);
    folder.check(".").exits(0);
    folder.check(". --require yes").exits(1).says("1 verified, 1 rejected").says("witness: spin(");
    folder.check("b.pl --require=no").answers("VERIFIED NO", 0);
    folder.check("a.pl --require maybe").refuses("use yes or no");
}

#[test]
fn a_hypothesis_is_granted_by_the_user_and_is_not_strict() {
    let folder = Folder::with(&[("a.pl", UNKNOWN), ("b.pl", COUNT)]);
    folder.termicert("prove . --save --assume mystery(g)").exits(0);
    folder.check("a.pl").answers("REJECTED", 1).says("check with --assume 'mystery(g)'");
    folder.check("a.pl --assume mystery(g)").answers("VERIFIED YES", 0);
    folder.termicert("explain a.pl --assume mystery(g)").exits(0);
    folder.check("a.pl --assume mystery(g) --strict").answers("REJECTED", 1).says("not strict");
    folder.check("b.pl --strict").answers("VERIFIED YES", 0);

    folder.write("a.pl", UNKNOWN.replace("mystery(X)", "mystery(f(X))"));
    let stale = folder.check("a.pl --assume mystery(g)");
    folder.shell(stale.stdout.split_once("run: ").unwrap().1).exits(0);
    folder.check("a.pl --assume mystery(g)").answers("VERIFIED YES", 0);
}

#[test]
fn one_very_goal_is_checked_like_a_pattern() {
    let folder = Folder::with(&[("a.pl", APPEND)]);
    folder.termicert("prove a.pl --goal app([a],X,Y) --cert c").exits(0);
    folder.check("a.pl c --goal app([a],P,Q)").answers("VERIFIED YES", 0);
    let other = folder.check("a.pl c --goal app([b],P,Q)");
    folder.shell(other.answers("REJECTED", 1).stdout.split_once("run: ").unwrap().1).exits(0);
    folder.check("a.pl c --goal app([b],P,Q)").answers("VERIFIED YES", 0);
}

#[test]
fn a_stored_claim_is_checked_though_no_line_asks_for_it() {
    let source = format!("{APPEND}{}", COUNT.replace("%query:", "%"));
    let folder = saved(&[("a.pl", &source)]);
    folder.termicert("prove a.pl --query count(int) --save").exits(0);
    folder.check(".").exits(0).says("2 verified");
    folder.write("a.pl", source.replace("- 1", "+ 1"));
    folder.check(".").exits(1).says("1 verified, 1 rejected").says("--query 'count(int)'");
    folder.check("a.pl a.pl.cert").answers("VERIFIED YES", 0);
}

#[test]
fn a_file_of_format_1_is_converted_within_format_1() {
    let (released, folder) = (root().join("tests/released/format-1"), Folder::with(&[]));
    for source in termicert_tests::prolog_files(&released).iter().step_by(10) {
        let [cbor, sexp] =
            ["cert", "sexp"].map(|it| std::fs::read(source.with_extension(it)).unwrap());
        folder.write("old", &cbor);
        folder.assert_round_trip("old");
        assert!(folder.read("old.sexp") == sexp, "{}", source.display());
    }
}
