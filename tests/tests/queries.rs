//! Queries as people type them, and what `prove` suggests when it refuses one.

use termicert::Pattern;
use termicert_tests::Folder;

const FAMILY: &str = "\
parent(ann, bob).
parent(bob, cat).
anc(X, Y) :- parent(X, Y).
anc(X, Y) :- parent(X, Z), anc(Z, Y).
edge(a, b).
edge(b, a).
path(X, Y) :- edge(X, Y).
path(X, Y) :- edge(X, Z), path(Z, Y).
as --> [].
as --> [a], as.
";

fn family() -> Folder {
    Folder::with(&[("f.pl", FAMILY), ("m.pl", &format!(":- module(m, []).\n{FAMILY}"))])
}

#[test]
fn declarations_are_read_as_modes() {
    for (typed, meant) in [
        ("p(+,-,?)", "p(g,var,f)"),
        ("?- p(++A, --B, @C, :D, !E, F).", "p(g,var,f,f,f,f)"),
        ("p(+A:list, -B:list) is det", "p(list(g),var)"),
        ("p(+N:nonneg, +L:list(integer), +K:between(1, 9)) is semidet.", "p(nat,list(int),pos)"),
        ("p(+Pair:pair(atom, list), +list, g, list(int))", "p(g,list(g),g,list(int))"),
        ("digits(-Ds)// is nondet", "digits(var,list(g),var)"),
        ("blank//.", "blank(list(g),var)"),
        ("'odd name'(+Args...)", "'odd name'(g)"),
        ("main is det", "main"),
        ("m:p(+, o)", "m:p(g,f)"),
        ("m:p(i,o)", "m:p(g,f)"),
        ("goal: p(X,Y), m:q(Y), Y > X", "goal: p(A,B), m:q(B), B > A"),
        ("goal: (a, b), (c -> d ; X is 1 - 2)", "goal: (a, b), (c -> d ; A is -(1,2))"),
    ] {
        let pattern: Pattern = typed.parse().expect(typed);
        assert_eq!(pattern.to_string(), meant);
        assert_eq!(meant.parse(), Ok(pattern));
    }
    assert_eq!(Pattern::of_declaration("user:p(X, Y)"), "p(f,f)".parse());
    for refused in ["p(X)", "p(ann,X)", "p(-1)", "p(+,)", "p(+A", "p(+,ann)", "p/2", "p(+))"] {
        assert!(refused.parse::<Pattern>().is_err(), "{refused}");
    }
}

#[test]
fn a_goal_is_certified_like_a_pattern() {
    let folder = family();
    for (file, goal, verdict) in [
        ("f.pl", "anc(ann,X)", "YES"),
        ("f.pl", "path(a,b)", "NO"),
        ("f.pl", "phrase(as, [a,a])", "YES"),
        ("f.pl", "phrase(as, L)", "NO"),
        ("f.pl", "anc(ann,X), X \\== bob", "YES"),
        ("f.pl", "edge(X,_), path(X,_)", "NO"),
        ("m.pl", "m:anc(ann,X)", "YES"),
        ("m.pl", "m:path(a,X)", "NO"),
    ] {
        let run = folder.termicert_with(&["prove", file, "-t600", "--goal", goal, "--cert", "c"]);
        run.answers(verdict, (verdict == "NO").into()).says("claim: the goal ");
        assert_eq!(run.stderr, "");
        folder.check(&format!("{file} c")).answers(&format!("VERIFIED {verdict}"), 0);
    }
    folder.termicert("prove m.pl --query m:as(+,-)").answers("YES", 0).says("m:as(g,var)");
    folder.write("line.pl", format!("%query: as// is det.\n%query: goal: anc(ann,X).\n{FAMILY}"));
    folder.termicert("prove line.pl").answers("YES", 0).says("\nYES as(list(g),var)\n");
}

#[test]
fn each_refusal_suggests_a_command() {
    let folder = family();
    for (typed, suggested) in [
        ("f.pl --query anc(ann,X)", "termicert prove f.pl --goal 'anc(ann,X)'"),
        ("f.pl anc(ann,X)", "termicert prove f.pl --goal 'anc(ann,X)'"),
        ("f.pl anc(+,-)", "termicert prove f.pl --query 'anc(+,-)'"),
        ("f.pl --query anc/2", "termicert prove f.pl --query 'anc(g,f)'"),
        ("f.pl --goal as//0", "termicert prove f.pl --query 'as(g,f)'"),
        ("f.pl --goal anc(+A,?B)", "termicert prove f.pl --query 'anc(+A,?B)'"),
        ("f.pl anc/2", "termicert infer f.pl anc/2"),
        ("f.pl --query anc(in,out)", "termicert prove f.pl --query 'anc(g,f)'"),
        ("f.pl", "termicert prove f.pl --query 'anc(g,f)'"),
        (".", "termicert lint ."),
    ] {
        folder.termicert(&format!("prove {typed}")).refuses(&format!("\n  {suggested}\n"));
    }
    for (typed, suggested) in [
        ("f.pl", "`termicert lint f.pl`"),
        ("prove f", "`termicert prove f.pl`"),
        ("lint f.pl anc/2", "`termicert infer f.pl anc/2`"),
        ("infer f.pl -q anc(g,f)", "`termicert prove f.pl -q 'anc(g,f)'`"),
    ] {
        folder.termicert(typed).exits(2).warns(suggested);
    }
    let with_operator = folder.termicert_with(&["prove", "f.pl", "--goal", "ann anc X"]);
    with_operator.refuses("--goal 'anc(ann, X)'");
    folder.termicert("prove f.pl --query as(g,f) --save").exits(0);
    folder.termicert_check("f.pl.cert").refuses("name its source, f.pl");
}

#[test]
fn a_query_that_may_mean_something_else_gets_a_warning() {
    let folder = family();
    for (typed, warning) in [
        ("--query path(a,b)", "read as the modes path(f,g), though a and b are also atoms"),
        ("--query path(a,b)", "termicert prove f.pl --goal 'path(a,b)'"),
        ("--goal path(g,f)", "termicert prove f.pl --query 'path(g,f)'"),
        ("--query paht(g,f)", "termicert prove f.pl --query 'path(g,f)'"),
        ("--goal anx(ann,X)", "termicert prove f.pl --goal 'anc(ann,X)'"),
        ("--goal anc(ann)", "termicert prove f.pl --goal 'anc(_,_)'"),
        ("--goal phrase(as,\"aa\")", "\"aa\" is a string"),
    ] {
        folder.termicert(&format!("prove f.pl --no-lesson {typed}")).warns(warning);
    }
    assert_eq!(folder.termicert("prove f.pl --query as(g,f)").stderr, "");
}
