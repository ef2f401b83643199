//! `termicert prove`: what it prints, and how it exits.

use termicert_tests::sample::{APPEND, COLLATZ, COUNT, LOOP, UNKNOWN};
use termicert_tests::{Folder, has, program};

#[test]
fn yes_comes_with_its_claim_and_proof() {
    let folder = Folder::with(&[("count.pl", COUNT)]);
    insta::assert_snapshot!(folder.termicert("prove count.pl").answers("YES", 0).stdout);
    assert_eq!(folder.names(), ["count.pl"]);
}

#[test]
fn no_comes_with_a_witness_that_the_checker_confirms() {
    let folder = Folder::with(&[("spin.pl", &format!("{APPEND}{LOOP}"))]);
    let json = folder.termicert("prove spin.pl --query spin(g) --json").exits(1).json();
    let witness = json[0]["witness"].as_str().unwrap();
    assert!(json[0]["verdict"] == "NO" && witness.starts_with("spin("));
    let line = format!("\nwitness: {witness}.\n");
    folder.termicert("prove spin.pl --save").answers("NO", 1).says(&line);
    folder.check("spin.pl --query spin(g)").answers("VERIFIED NO", 0).says(&line);
    folder.termicert("explain spin.pl").exits(0).says(&line);
    folder.termicert("termcomp spin.pl").answers("NO", 0).says("certificate:");
}

#[test]
fn maybe_names_the_call_that_it_could_not_rank() {
    let folder = Folder::with(&[("c.pl", COLLATZ)]);
    folder.termicert("prove c.pl --strategy paper").answers("MAYBE", 1).says("c.pl:3").says("c/1");
}

#[test]
fn an_unknown_predicate_is_named_unless_the_world_is_closed() {
    let folder = Folder::with(&[("p.pl", UNKNOWN)]);
    insta::assert_snapshot!(folder.termicert("prove p.pl").answers("MAYBE", 1).stdout);
    folder.termicert("prove p.pl --closed-world").answers("YES", 0).says("assuming: closed world");
}

#[test]
fn an_obstacle_inside_the_library_has_the_line_of_the_goal_that_leads_to_it() {
    let folder = Folder::with(&[
        ("map.pl", "%query: p(g).\np(L) :-\n  q(L).\nq(L) :-\n  true,\n  maplist(shell, L).\n"),
        (
            "dcg.pl",
            "%query: p(g).\n:- use_module(library(uri)).\np(L) :-\n  phrase(uri_normalized, L),\n  true.\n",
        ),
    ]);
    let map = folder.termicert("prove map.pl");
    map.answers("MAYBE", 1).says("map.pl:6: shell/1");
    assert_eq!(map.stdout.matches("map.pl:").count(), 1, "{map}");
    folder.termicert("prove dcg.pl").answers("MAYBE", 1).says("dcg.pl:4: uri_normalized/2");
}

#[test]
fn the_query_flag_replaces_the_query_lines() {
    let folder = Folder::with(&[("app.pl", APPEND)]);
    folder.termicert("prove app.pl --query app(o,o,i)").answers("YES", 0).says("app(f,f,g)");
    folder.termicert("prove app.pl --query app(f,g,f)").exits(1);
    for path in ["app.pl", "."] {
        let misspelt = folder.termicert(&format!("prove {path} --query app(g,f) --closed-world"));
        assert!(misspelt.stderr.contains("app/2 is not defined, but app/3 is"), "{misspelt}");
    }
}

#[test]
fn the_first_line_is_yes_only_if_every_query_is() {
    let (good, mixed) = (format!("{APPEND}{COUNT}"), format!("{APPEND}{UNKNOWN}"));
    let folder = Folder::with(&[("good.pl", &good), ("mixed.pl", &mixed)]);
    let good = folder.termicert("prove good.pl");
    good.answers("YES", 0).says("\nYES app(g,f,f)\n").says("\nYES count(int)\n");
    let mixed = folder.termicert("prove mixed.pl --html page.html");
    assert!(folder.text("page.html").contains("mystery/1"));
    mixed.answers("MAYBE", 1).says("\nYES app(g,f,f)\n").says("\nMAYBE p(g)\n");
}

#[test]
fn at_the_timeout_the_answer_is_maybe() {
    let folder = Folder::with(&[("count.pl", COUNT)]);
    folder.termicert("prove count.pl --timeout 0").answers("MAYBE", 1).says("the time ran out");
    folder.termicert("prove count.pl --timeout inf").answers("YES", 0);
}

#[test]
fn the_timeout_covers_a_load_that_never_ends() {
    let run = Folder::with(&[]).shell("mkfifo stuck.pl; termicert prove stuck.pl --timeout 0.1");
    run.answers("MAYBE", 1).says("the time ran out while the file was being read");
}

fn tree() -> Folder {
    Folder::with(&[
        ("src/app.pl", APPEND),
        ("src/deep/count.pro", COUNT),
        ("src/deep/p.pl", UNKNOWN),
        ("src/helper.pl", "helper.\n"),
        ("src/script.pl", "#!/usr/bin/perl\nmy %seen = ();\n"),
        ("src/notes.txt", COUNT),
        ("src/.hidden/count.pl", COUNT),
        ("broken.pl", "%query: p.\np :- .\n"),
    ])
}

#[test]
fn a_batch_prints_a_line_for_each_file_and_totals() {
    let folder = tree();
    let run = folder.termicert("prove broken.pl src");
    let is_time = |word: &&str| word.contains('.') && word.parse::<f64>().is_ok();
    let untimed = run.stdout.split(' ').map(|word| if is_time(&word) { "_" } else { word });
    insta::assert_snapshot!(Vec::from_iter(untimed).join(" "));
    assert_eq!(run.exits(2).stderr, "");
    folder.termicert("prove src").exits(1);
    folder.termicert("prove src --closed-world").exits(0).says("3 YES, 0 NO, 0 MAYBE");
    folder.termicert("prove src/app.pl src/helper.pl").exits(2).says("ERROR src/helper.pl");
}

#[test]
fn json_is_a_line_for_each_query() {
    let folder = tree();
    insta::assert_snapshot!(folder.termicert("prove broken.pl src --json").exits(2).stdout);
    assert_eq!(folder.termicert("prove src/app.pl --json").exits(0).json()[0]["verdict"], "YES");
    assert!(folder.termicert("prove broken.pl --json").exits(2).json()[0]["error"].is_string());
}

#[test]
fn a_no_teaches_unless_told_not_to() {
    let folder = Folder::copy_of(&program("lessons"));
    let source = folder.text("missing-guard.pl");
    let run = folder.termicert("prove missing-guard.pl --html page.html");
    insta::assert_snapshot!(run.answers("NO", 1).stdout.split_once("\nkind: ").unwrap().1);
    assert_eq!(folder.text("missing-guard.pl"), source);
    let page = folder.text("page.html");
    assert!(page.contains("<ins>false</ins> <del>F is N * G</del>."), "{page}");
    assert!(page.contains("<del>fact(0, 1).</del>") && page.contains("+    N &gt; 0,"), "{page}");
    for bare in ["prove --no-lesson", "prove --no-lesson --json", "termcomp"] {
        let run = folder.termicert(&format!("{bare} missing-guard.pl"));
        assert!(!run.says("NO").stdout.contains("slice"), "{run}");
    }
}

#[test]
fn what_a_verdict_assumes_is_shown_wherever_the_verdict_is() {
    let folder = Folder::with(&[("g.pl", &COUNT.replace("(int)", "(g)")), ("int.pl", COUNT)]);
    let run = folder.termicert("prove .");
    run.says("g.pl  count(g) (assuming integers in arg1)  ").says("int.pl  count(int)  0");
    let json = folder.termicert("prove . --json").json();
    assert!(json[0]["conditions"][0] == "integers in arg1" && json[0]["strict"] == false);
    assert!(json[1]["conditions"].as_array().unwrap().is_empty() && json[1]["strict"] == true);
    folder.termicert("prove g.pl --html page.html").exits(0);
    assert!(folder.text("page.html").contains("assuming <span>integers in arg1</span>"));
    folder.termicert("termcomp g.pl").says("\nassuming: the numbers in arg1 are integers");

    let refused = folder.termicert("prove g.pl --strict");
    refused.answers("MAYBE", 1).says("one of YES that assumes: integers in arg1");
    let run = folder.termicert("prove . --strict");
    run.exits(1).says("count(g) (not strict: YES assuming integers in arg1)").says("1 YES");
}

#[test]
fn a_lesson_has_no_name_from_inside_the_library() {
    let folder = Folder::with(&[("p.pl", "p(L) :- member(a, L), true.\n")]);
    for loader in ["", "--swipl"].into_iter().filter(|it| it.is_empty() || has("swipl")) {
        let run = folder.termicert(&format!("prove p.pl --query p(var) -t 120 {loader}"));
        run.answers("NO", 1).says("p.pl:1:  p(L) :- member(a, L), false.\n");
        assert!(!run.says("inside member/2").stdout.contains("member_"), "{run}");
    }
}

#[test]
fn saving_drops_only_what_is_outdated_and_no_longer_asked() {
    let folder = Folder::with(&[("p.pl", &format!("{APPEND}{COUNT}"))]);
    folder.termicert("prove p.pl --save").exits(0);
    let unasked = COUNT.replace("%query", "%was");
    folder.write("p.pl", format!("{APPEND}{unasked}"));
    assert_eq!(folder.termicert("prove p.pl --save").stderr, "");
    folder.check("p.pl --query count(int)").answers("VERIFIED YES", 0);
    folder.write("p.pl", format!("{APPEND}{}", unasked.replace("- 1", "- 2")));
    folder.termicert("prove p.pl --save").warns("dropped the proof for count(int)");
    folder.check("p.pl").answers("VERIFIED YES", 0);
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let [first, second] = [0, 1].map(|_| Folder::copy_of(&program("paper")));
    first.termicert("prove . --save");
    let certificates = Vec::from_iter(first.names().into_iter().filter(|n| n.ends_with(".cert")));
    assert!(certificates.len() >= 8);
    for name in certificates {
        second.termicert(&format!("prove {} --cert {name}", name.trim_end_matches(".cert")));
        assert!(first.read(&name) == second.read(&name), "{name} differs");
    }
}

#[test]
fn colour_and_the_progress_bar_are_for_terminals() {
    let folder = tree();
    assert!(!folder.termicert("prove src").stdout.contains('\x1b'));
    if !has("script") {
        return;
    }
    let on_terminal = |setting: &str, command: &str| {
        let env = format!("env -u NO_COLOR -u CLICOLOR TERM=xterm {setting}");
        folder.shell(&format!("{env} script -qec 'termicert {command}' /dev/null"))
    };
    on_terminal("", "prove src/app.pl").exits(0).says("\x1b[32mYES");
    assert!(!on_terminal("NO_COLOR=1", "prove src/app.pl").exits(0).stdout.contains('\x1b'));
    on_terminal("", "prove src").exits(1).says("/5 files");
}

#[test]
fn what_the_library_assumes_is_a_condition_that_strict_allows() {
    let folder = Folder::with(&[("a.pl", "%query: nap.\nnap :- sleep(1).\n")]);
    folder.termicert("prove . --strict").exits(0).says("nap (assuming sleep returns)");
}

#[test]
fn a_lambda_of_the_pack_is_followed_and_is_a_condition() {
    let text = ":- use_module(library(lambda)).\n\
        p(N, L) :- maplist(N+\\X^Y^(Y is X + N), L, _).\n\
        r :- call(\\_^(M = a), 1), var(M), r.\n";
    let folder = Folder::with(&[("a.pl", text)]);
    let answer = &folder.termicert("prove a.pl --query p(g,list) --json").exits(0).json()[0];
    assert_eq!(answer["conditions"][0], "pack lambda");
    folder.termicert("prove a.pl --query r --timeout 2").answers("MAYBE", 1);
}

#[test]
fn a_maybe_names_the_hypothesis_that_it_lacks() {
    let folder = Folder::with(&[
        ("hook.pl", "portray(_). p(X) :- print(X).\n"),
        ("read.pl", "p(In) :- get_char(In, C), C \\== end_of_file, p(In).\n"),
    ]);
    let run = folder.termicert("prove hook.pl --query p(g)");
    run.says("the program defines portray/1").says("--assume 'harmless(portray)'");
    assert!(!run.stdout.contains("no_portray_"), "{run}");
    folder.termicert("prove read.pl --query p(g)").says("--assume 'finite(input)'");
}

#[test]
fn the_occurs_check_is_dropped_where_it_can_be_and_has_a_place_elsewhere() {
    let walk = "p(T) :- atomic(T), !.\np(T) :- compound_name_arguments(T, _, As), q(As).\n\
        q([]).\nq([A|As]) :- p(A), q(As).\n";
    let folder = Folder::with(&[("walk.pl", walk)]);
    assert_eq!(folder.termicert("prove walk.pl --query p(g) --json").json()[0]["strict"], true);
    folder.write("cycle.pl", "p :- K = K/a, D = t{a:1}, _ = D.get(K).\n");
    folder.termicert("prove cycle.pl --query p --strict").answers("MAYBE", 1);
    folder.write("sum.pl", "p(L) :-\n    sum_list(L, _).\n");
    folder.termicert("prove sum.pl --query p(list)").says("the goal at sum.pl:2 may build");
}
