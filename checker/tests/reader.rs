//! Error messages, encodings, query lines and limits.

mod support;

use support::folder;
use termicert_certs::proof::Indicator;
use termicert_checker::Program;
use termicert_prolog::syntax::{
    Fixity, MAX_DEPTH, MAX_DIGITS, MAX_NESTING, MAX_SOURCE_BYTES, Operators,
};
use termicert_prolog::{on_large_stack, read_term};

fn refusal(text: &str) -> String {
    Program::from_text("t.pl", text).map(drop).unwrap_err().to_string()
}

#[test]
fn an_error_shows_its_place() {
    assert_eq!(
        refusal("ok.\n\tp(é) :- q(a b).\n"),
        "t.pl:2:14: an operator or `,` or `)` is expected here\n   p(é) :- q(a b).\n               ^"
    );
    for (text, start) in [
        ("p :- q\nr.", "t.pl:2:1: an operator or a full stop is expected"),
        ("p.\nq :- r", "t.pl:2:1: this clause does not end in a full stop"),
        ("p('a).\nq.", "t.pl:1:3: this ' is never closed"),
        ("p. /* x", "t.pl:1:4: this comment is never closed"),
        ("p :- a = b = c.", "t.pl:1:8: priority clash"),
        ("p :- q, .", "t.pl:1:9: a term is missing"),
        ("p('C:\\dir').", "t.pl:1:6: unknown escape"),
        ("p(“a”).", "t.pl:1:3: '“' may stand only in quotes"),
        ("p\0(\0", "t.pl:1:2: this is not text, or is UTF-16"),
    ] {
        assert!(refusal(text).starts_with(start), "{}", refusal(text));
    }
    assert!(refusal(&format!("p({}a b).", "x,".repeat(5000))).len() < 500);
}

#[test]
fn an_error_names_the_file_that_has_it() {
    let root = folder("errors", &[("main.pl", b":- [bad]."), ("bad.pl", b"\np(.")]);
    let error = Program::load(&root.join("main.pl")).unwrap_err();
    assert!(error.file.ends_with("bad.pl") && error.line == 2, "{error}");
    for path in [root.join("none.pl"), root] {
        assert!(Program::load(&path).unwrap_err().to_string().contains(": cannot read the file"));
    }
}

#[test]
fn read_term_reads_one_term() {
    let (term, names) = read_term(" f(B, _, A, B) . % done").unwrap();
    assert_eq!((term.to_string(), names.join(" ")), ("f(_0,_1,_2,_0)".into(), "B _ A".into()));
    assert!(["", "a. b", "f(a"].iter().all(|text| read_term(text).is_err()));
    let minus = Operators::standard().get("-", Fixity::Infix).unwrap();
    assert_eq!((minus.left, minus.priority, minus.right), (500, 500, 499));
}

#[test]
fn every_way_to_save_a_file_gives_the_same_program() {
    let text = "% café\n%query: été(g).\nété('à\nb') :-\n  été(ça).\n";
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect()
    };
    let variants: [Vec<u8>; 9] = [
        text.into(),
        format!("\u{feff}{text}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        text.chars().map(|c| c as u8).collect(),
        [b"% caf\xe9", &text.as_bytes()[7..]].concat(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace("% café", "#!/usr/bin/env swipl").trim_end().into(),
    ];
    let covers = [Indicator("user".into(), "été".into(), 1)];
    let expected = Program::from_text("t", text).unwrap().digest(&covers);
    for (i, bytes) in variants.iter().enumerate() {
        let program = Program::load(&folder("saved", &[("t.pl", bytes)]).join("t.pl")).unwrap();
        assert_eq!(program.digest(&covers), expected, "variant {i}");
        assert_eq!((&*program.queries()[0].text, program.queries()[0].line), ("été(g).", 2));
        assert_eq!(program.predicates().next().unwrap().clauses[0].end_line, 5);
    }
    let damaged = folder("damaged", &[("t.pl", b"\xff\xfep\0.")]).join("t.pl");
    assert!(Program::load(&damaged).unwrap_err().message.contains("UTF-16"));
}

#[test]
fn a_lone_carriage_return_hides_no_clause_from_prolog() {
    assert_eq!(Program::from_text("t", "% note\rp :- !.\nq.\n").unwrap().predicates().len(), 1);
}

#[test]
fn query_lines_have_many_spellings() {
    let queries = |text: &str| -> Vec<String> {
        Program::from_text("t", text).unwrap().queries().iter().map(|q| q.text.clone()).collect()
    };
    let text = "%query:a(g)\n % query : b.\n%%Query: ?- c(f).\n% Query: see below\n% a query: d\n%query: e(";
    assert_eq!(queries(text), ["a(g)", "b.", "c(f).", "e("]);
    assert_eq!(queries("% Query: p(g"), ["p(g"]);
}

#[test]
fn limits_are_exact() {
    let nested = |n| format!("{}a{}.", "f(".repeat(n), ")".repeat(n));
    let list = |n: usize| format!("p([{}a]).", "a,".repeat(n - 2));
    let body = |n: usize| format!("p :- {}a.", "a,".repeat(n - 1));
    let sum = |n: usize| format!("p({}1).", "1+".repeat(n - 1));
    let grammar = |n: usize| format!("p --> {}a.", "a,".repeat(n - 1));
    let codes = |n: usize| format!("p(`{}`).", "a".repeat(n - 1));
    let digits = |n| format!("p({}).", "9".repeat(n));
    let bytes = |n| " ".repeat(n);
    let cases: [(&(dyn Fn(usize) -> String + Sync), usize); 8] = [
        (&nested, MAX_NESTING),
        (&list, MAX_DEPTH),
        (&body, MAX_DEPTH),
        (&sum, MAX_DEPTH),
        (&grammar, MAX_DEPTH),
        (&codes, MAX_DEPTH),
        (&digits, MAX_DIGITS),
        (&bytes, MAX_SOURCE_BYTES),
    ];
    for (text, limit) in cases {
        let program = Program::from_text("t", &text(limit)).unwrap();
        let covers = [0, 1, 2].map(|arity| Indicator("user".into(), "p".into(), arity));
        assert_eq!(on_large_stack(|| program.digest(&covers)).len(), 64);
        assert!(refusal(&text(limit + 1)).contains("at most"));
    }
}

#[test]
fn files_that_load_each_other_many_times_reach_the_limit() {
    let files: Vec<_> = (0..40)
        .map(|i| (format!("f{i}.pl"), format!(":- include(f{0}). :- include(f{0}).", i + 1)))
        .collect();
    let files: Vec<_> = files.iter().map(|(name, text)| (&**name, text.as_bytes())).collect();
    let error = Program::load(&folder("many", &files).join("f0.pl")).unwrap_err();
    assert!(error.message.contains("at most 16 MB"));
}

#[test]
fn a_large_stack_is_not_made_twice() {
    let id = || std::thread::current().id();
    let (outer, inner) = on_large_stack(|| (id(), on_large_stack(id)));
    assert!(outer == inner && outer != id());
}

#[test]
fn random_programs_never_panic() {
    let parts = r#"p p(X) q(X,Y) X [] [p] [X|Y] "s" 1 p/1 p//0 m user lists library(lists) true !
        assertz(X) term_expansion(X,Y) goal_expansion(p,X) if(p) else endif module(m,[p/1]) {p} call(X)
        use_module(X,Y) except([p/1]) op(X,Y,p) op(200,xfx,p) a.b p() é \ ' 0' /* "#;
    let joints = [
        ", ",
        " ; ",
        ":",
        " :- ",
        " --> ",
        " => ",
        ".\n",
        ".\n",
        ".\n:- ",
        ".\n:- dynamic ",
        ".\n:- table ",
        ">>",
    ];
    let parts: Vec<&str> = parts.split_whitespace().collect();
    let mut state = 7u64;
    let mut below = |n: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % n
    };
    let loaded = on_large_stack(|| {
        let texts = (0..20_000).map(|_| -> String {
            let pairs = (0..below(8))
                .flat_map(|_| [parts[below(parts.len())], joints[below(joints.len())]]);
            pairs.chain(["p."]).collect()
        });
        texts.filter(|text| Program::from_text("t", text).is_ok()).count()
    });
    assert!(loaded > 5_000, "{loaded}");
}
