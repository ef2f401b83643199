//! `termicert image`, `--swipl`, and checking against an image.

mod exporting;

use std::path::Path;
use termicert_prolog::{Export, Program, listing};
use termicert_tests::sample::{APPEND, COUNT};
use termicert_tests::{Folder, has, program, prolog_files, shared};

const GENERATED: &str = "%query: stroll(list).
term_expansion(walker(Name), [Base, (Head :- Tail)]) :-
    Base =.. [Name, []], Head =.. [Name, [_|T]], Tail =.. [Name, T].
walker(stroll).
";

const SAMPLE: &str = "%query: sum(list(int),f).
:- dynamic weight/1.
sum(Items, Sum) :- foldl(add, Items, 0, Sum).
add(Item, Old, New) :- ( weight(W), \\+ W < 0 -> New is Old + (Item - -1) * W ; New = Old ).
weight(2).
unrelated :- unrelated.
";

/// Runs a test only where SWI-Prolog is installed.
fn with_swipl(files: &[(&str, &str)], test: impl FnOnce(Folder)) {
    if has("swipl") {
        test(Folder::with(files))
    }
}

#[test]
fn an_image_holds_what_the_query_reaches_and_nothing_else() {
    let folder = Folder::with(&[("a.pl", SAMPLE)]);
    let image = folder.termicert("image a.pl");
    insta::assert_snapshot!(image.exits(0).stdout.split("\nend.\n").next().unwrap());
    image.says("% foldl(");
    let other = folder.termicert("image a.pl --query unrelated");
    assert!(!other.says("predicate(user:unrelated/0, [])").stdout.contains("sum"));
}

#[test]
fn the_text_of_an_image_gives_its_clauses_back() {
    let odd = r#"p(- 1, -(1), -(-(1)), 1 - -1, a:b:c, (a:b):c, (a, b), (:-), [-], - - a, \+ (a, b)).
        p('[]', [], {a, b}, "s\n", 'A b', 1.5e300, 2r3, f(:-, dynamic), (dynamic) = (=), a/ -1, [a|b]).
        p(A, B, C, D, E, F, G, H, I, J, K) :-
            ((A, B), C ; (D ; E) ; (F -> G) -> H *-> I), \+ \+ J, (K :- K), (mod), A/(*) = B: \ C.
    "#;
    let folder = Folder::with(&[("odd.pl", odd)]);
    let mut compared = 0;
    for file in prolog_files(&program("")).into_iter().chain([folder.path("odd.pl")]) {
        let loaded = Program::load(&file).unwrap();
        folder.write("image", listing(&loaded, &[]));
        let read = Export::read(&folder.path("image")).unwrap().program().unwrap();
        for predicate in read.predicates() {
            let (module, name, arity) = predicate.key();
            let covers =
                [termicert_certs::Indicator(module.to_string(), name.to_string(), arity as u32)];
            assert_eq!(
                read.digest(&covers),
                loaded.digest(&covers),
                "{name} in {}",
                file.display()
            );
            compared += 1;
        }
    }
    assert!(compared > 200);
}

#[test]
fn a_proof_verifies_against_the_image_of_its_query() {
    let folder = Folder::copy_of(&program("everyday"));
    folder.termicert("prove . --save --timeout 60");
    let certified =
        folder.names().into_iter().filter_map(|it| it.strip_suffix(".cert").map(String::from));
    let names = Vec::from_iter(certified);
    assert!(names.len() > 15);
    for name in names {
        folder.write("image", &folder.termicert(&format!("image {name}")).exits(0).stdout);
        folder.termicert_check(&format!("--image image {name}.cert")).answers("VERIFIED YES", 0);
    }
}

#[test]
fn a_bad_image_is_refused_and_what_it_does_not_list_is_opaque() {
    let folder = Folder::with(&[("a.pl", "%query: p.\np :- q.\n")]);
    folder.termicert("prove a.pl --closed-world --cert c").exits(0);
    let good = folder.termicert("image a.pl").stdout;
    let check = |text: String| {
        folder.write("image", text);
        folder.check("--image image c")
    };
    check(good.clone()).answers("VERIFIED YES", 0).says("the program is the image");
    check(good.replace("undefined(user:q/0).", "")).answers("REJECTED", 1);
    check(good.replace("end.", "")).refuses("incomplete");
    check(good.replace("image(1,", "image(7,")).refuses("version 7");
    check(good.replace("clause(0:", "clause(5:")).refuses("is malformed");
    check(good.replace("(p :-", "(r :-")).refuses("is malformed");
    check(good.replace("undefined(user:q", "system(user:p")).refuses("listed twice");
    check(format!("{good}system(user:r/0).\n")).refuses("after `end.`");
    check(APPEND.into()).refuses("no image");
    folder.check("--image image a.pl c").refuses("one certificate");
    folder.termicert_check("a.pl c --swipl").refuses("starts no process");
}

#[test]
fn what_only_prolog_can_load_is_decided_and_audited() {
    with_swipl(&[("a.pl", GENERATED)], |folder| {
        folder.termicert("prove a.pl").answers("MAYBE", 1);
        let proved = folder.termicert("prove a.pl --swipl --save");
        proved.answers("YES", 0).says("had it right after loading");
        folder.termicert("check a.pl --swipl").answers("VERIFIED YES", 0);
        folder.termicert("infer a.pl --swipl").exits(0).says("%query: stroll(");
        folder.termicert("explain a.pl --swipl").exits(0).says("stroll");
        folder.termicert("smtlib a.pl --swipl").exits(0).says("(check-sat)");
        folder.check("a.pl").answers("REJECTED", 1).says("termicert check --swipl");

        let audit = "termicert-check --exporter >e.pl; swipl e.pl -- a.pl raw
            termicert image a.pl --swipl >neat; termicert image --exporter | cmp - e.pl";
        folder.shell(audit).exits(0);
        folder
            .check("--image raw a.pl.cert")
            .answers("VERIFIED YES", 0)
            .says("right after loading");
        folder.check("--image neat a.pl.cert").answers("VERIFIED YES", 0);
        folder.write("a.pl", GENERATED.replace("[Name, T]", "[Name, [_|T]]"));
        folder.shell(audit).exits(0);
        folder.check("--image raw a.pl.cert").answers("REJECTED", 1).says("stale");
        folder.termicert("check a.pl --swipl").answers("REJECTED", 1).says("a.pl --swipl --save");
    })
}

#[test]
fn the_loaded_programs_meet_their_expectation() {
    let Some(shared) = shared().filter(|_| has("swipl")) else { return };
    let folder = Folder::copy_of(&shared.join("programs/loaded"));
    for name in folder.names() {
        let text = folder.text(&name);
        let expected = text.lines().find_map(|line| line.strip_prefix("%expect: ")).unwrap();
        let run = folder.termicert(&format!("prove {name} --swipl --timeout 60 --no-lesson"));
        assert_eq!(run.first_line(), expected, "{run}");
    }
}

#[test]
fn prolog_confirms_the_everyday_proofs_and_proves_them_too() {
    let Some(shared) = shared().filter(|_| has("swipl")) else { return };
    let folder = Folder::copy_of(&shared.join("cases/everyday"));
    folder.termicert("prove . --save --timeout 60").exits(0);
    folder.termicert("check . --swipl --timeout 60").exits(0).says("confirms");
    folder.termicert("prove . --swipl --timeout 60").exits(0);
}

#[test]
fn the_second_opinion_rejects_a_proof_about_other_clauses() {
    // Only the user's Prolog knows what its start-up file does.
    let swipl = "#!/bin/sh\nexec swipl -f init.pl \"$@\"\n";
    let files =
        [("a.pl", COUNT), ("b.pl", "%query: p(g).\np(L) :- last(L, _).\n"), ("body", swipl)];
    with_swipl(&files, |folder| {
        folder.termicert("prove . --save").exits(0);
        folder.termicert("check . --swipl").exits(0);
        folder.write(
            "init.pl",
            "goal_expansion(M is N - 1, M is N + 1).\nlast(X, Y) :- last(X, Y).\n",
        );
        let run = folder.shell("install body mock; termicert check . --swipl-path ./mock");
        run.exits(1).says("count/1 has another clause in SWI-Prolog than at ./a.pl:3");
        run.says("last/2 has clauses in the module user");
    })
}

#[test]
fn the_second_opinion_allows_for_the_compiler() {
    let text = "%query: p(int,f).
        p(N, T) :- T = t(_), nonvar(T), ( q(N, _Any) -> M is 1 + N ; q(_Any, N), 0 = M ), q(M, _).
        q(A, B) :- _ = A, phrase(r, [A], B).
        r --> [_], {true}, ( \"ab\" | [] ).\n";
    with_swipl(&[("a.pl", text)], |folder| {
        folder.termicert("prove a.pl --save --timeout 60").answers("YES", 0);
        folder.termicert("check a.pl --swipl --timeout 60").answers("VERIFIED YES", 0);
    })
}

#[test]
fn dicts_and_records_are_read_as_prolog_expands_them() {
    let text = "%query: sum(list,f).
        :- use_module(library(record)).
        :- record point(x=0).
        sum([], _{x: X}) :- default_point(P), point_x(P, X).
        sum([_|T], X) :- $, sum(T, D), X = t{x: D.x}.\n";
    with_swipl(&[("a.pl", text)], |folder| {
        folder.termicert("prove a.pl --swipl --timeout 60").answers("YES", 0);
        folder.write("a.pl", text.replace("sum(T, D)", "sum([a|T], D)"));
        folder.termicert("prove a.pl --swipl --timeout 2").exits(1);
    })
}

#[test]
fn the_clauses_of_a_library_come_before_its_model() {
    let text = "%query: p(list(int),f).\np(L, S) :- must_be(list, L), reverse(L, S).\n";
    with_swipl(&[("a.pl", text)], |folder| {
        let image = folder.termicert("image a.pl --swipl");
        image.says("import(user:reverse/2, lists).").says("system(user:must_be/2).");
        folder.termicert("prove a.pl --swipl").answers("YES", 0);

        // No model of a library is taken for a release that it was not tested on.
        let later = "#!/bin/sh\nswipl \"$1\" -- \"$3\" - | sed \"1s/swipl('[^']*')/swipl('99.0.0')/\" >\"$4\"\n";
        folder.write("body", later);
        let run = |args| {
            folder.shell(&format!("install body mock; termicert {args} --swipl-path ./mock"))
        };
        run("image a.pl").says("import(user:must_be/2, error).");
        folder.write("a.pl", COUNT);
        run("prove a.pl")
            .answers("YES", 0)
            .says("hold for 99.0.0, though they were tested only on");
    })
}

#[test]
fn messages_point_to_source_lines() {
    let main = "%query: p(g).\n:- use_module(app(m)).\np(X) :- q(X).\n";
    let path = "user:file_search_path(app, lib).\n:- use_";
    let module = ":- module(m, [q/1]).\nq(Item) :-\n    atom(Item),\n    mystery(Item).\n";
    with_swipl(&[("a.pl", &main.replace(":- use_", path)), ("lib/m.pl", module)], |folder| {
        let run = folder.termicert("prove a.pl --swipl");
        run.answers("MAYBE", 1).says("lib/m.pl:4: mystery/1 is not defined");
        folder.termicert("prove a.pl --swipl --closed-world").answers("YES", 0);
    })
}

#[test]
fn a_prolog_that_does_not_load_the_program_is_an_error() {
    let folder = Folder::with(&[("a.pl", APPEND)]);
    folder.termicert("prove a.pl --swipl-path ./absent").refuses("SWI-Prolog is missing");
    folder.termicert("image a.pl --swipl-path true").refuses("did not run the exporter");
    folder.termicert("prove absent.pl --swipl").refuses("cannot read the file");
    if !has("swipl") {
        return;
    }
    for (text, error) in [
        ("broken(.", "a.pl:4"),
        (":- use_module(library(absent)).", "reported errors"),
        (":- initialization(halt).", "halted while loading"),
        (":- write('Name? '), read(_).", "reads from the terminal"),
        (":- repeat, read(stop).", "reads from the terminal"),
    ] {
        folder.write("a.pl", format!("{APPEND}{text}\n"));
        folder.termicert("prove a.pl --swipl --timeout 60").refuses(error);
    }
    folder.write(
        "a.pl",
        format!("{APPEND}:- initialization(halt(3), main).\n:- at_halt(sleep(100)).\n"),
    );
    folder.termicert("prove a.pl --swipl --timeout 60").answers("YES", 0);
}

#[test]
fn a_prolog_that_hangs_leaves_no_process_behind() {
    // It holds a lock for as long as it or its child lives.
    let hang = "#!/bin/sh\nexec 9>lock; flock 9; sleep 1000 & touch started; wait\n";
    let folder = Folder::with(&[("a.pl", APPEND), ("body", hang)]);
    if !has("flock") {
        return;
    }
    let late = folder.shell("install body mock; termicert image a.pl --swipl-path ./mock -t 1");
    late.refuses("did not finish loading it in time");
    folder.shell("flock -w 60 lock true; rm -f started").exits(0);
    let killed = "TMPDIR=. termicert image a.pl --swipl-path ./mock -t 600 &
        until [[ -e started ]]; do sleep 0.05; done; kill -KILL $!; flock -w 60 lock true";
    folder.shell(killed).exits(0);
}

#[test]
fn no_directive_runs_unasked() {
    let text = format!("{APPEND}:- open(ran, write, Stream), close(Stream).\n");
    with_swipl(&[("a.pl", &text)], |folder| {
        for command in ["prove a.pl --save", "check a.pl", "infer a.pl", "image a.pl"] {
            folder.termicert(command);
        }
        assert!(!folder.path("ran").exists());
        folder.termicert("image a.pl --swipl").exits(0);
        assert!(folder.path("ran").exists());
        folder.termicert("prove --help").says("runs its directives");
    })
}

#[test]
fn the_exporter_runs_on_the_later_release() {
    let Some(swipl) = exporting::ten() else { return };
    let rules =
        "%query: p(list).\nsize([], N) => N = 0.\nsize([_|T], N), true => size(T, M), N is M + 1.
        skip([]) ==> [].\np(L) :- reverse(L, R), size(R, _), skip([], [], _).\n";
    let folder = Folder::with(&[("a.pl", rules)]);
    folder.write("image", exporting::image(&swipl, Path::new("."), &folder.path("a.pl")));
    let program = Export::read(&folder.path("image")).unwrap().program().unwrap();
    assert!(program.release().unwrap().starts_with("10."));
    let mut options = termicert::Options::default();
    options.timeout = std::time::Duration::from_secs(60);
    let outcome = termicert::format2::prove(&program, &"p(list)".parse().unwrap(), &options);
    let termicert::format2::Outcome::Proved(proof) = outcome else { panic!("{outcome:?}") };
    assert_eq!(proof.verified.verdict(), termicert::Verdict::Yes);
}

#[test]
fn a_file_without_clauses_is_loaded_and_one_that_prolog_passes_over_is_refused() {
    let files = [("ops.pl", ":- op(700, xfx, likes).\n"), ("a", "p.\n"), ("a.pl", "p :- p.\n")];
    with_swipl(&files, |folder| {
        folder.termicert("prove ops.pl --goal true --swipl").answers("YES", 0);
        folder.termicert("prove a --query p --swipl").refuses("took another file");
    });
}
