//! The readable proofs. After a change that is meant, run with `INSTA_UPDATE=always`.

use insta::assert_snapshot;
use termicert::explain::{full, html, summary};
use termicert::format2::{Certified, Outcome, prove};
use termicert::{Options, Program, Strategy};
use termicert_certs::format2::Certificate;
use termicert_certs::proof::{
    Constraint, Dimension, Linear, Measure, Node, Norm, Proof, Rational, Refutation, Termination,
};

const MC91: &str = "\
mc91(X, Y) :- X > 100, Y is X - 10.
mc91(X, Y) :-
    X =< 100,
    Z is X + 11,
    mc91(Z, W),
    mc91(W, Y).
";

const GCD: &str = "\
gcd(X, 0, X) :- X > 0.
gcd(X, Y, Z) :- Y > 0, mod(X, Y, U), gcd(Y, U, Z).
mod(A, B, C) :- A >= B, B > 0, D is A - B, mod(D, B, C).
mod(A, B, C) :- A < B, A >= 0, A = C.
";

const COUNTDOWN: &str = "down(X) :- X > 0, Y is X - 1, down(Y).";

fn outcome(text: &str, query: &str, strategy: Strategy) -> (Program, Outcome) {
    let program = Program::from_text("test.pl", text).unwrap();
    let mut options = Options::default();
    (options.strategy, options.timeout) = (strategy, std::time::Duration::from_secs(600));
    let outcome = prove(&program, &query.parse().unwrap(), &options);
    (program, outcome)
}

fn proved(text: &str, query: &str, strategy: Strategy) -> (Program, Certified) {
    match outcome(text, query, strategy) {
        (program, Outcome::Proved(certified)) => (program, *certified),
        (_, Outcome::Maybe(reason)) => panic!("{reason}"),
    }
}

fn short(text: &str, query: &str, strategy: Strategy) -> String {
    let (program, certified) = proved(text, query, strategy);
    summary(&program, &certified)
}

fn page(text: &str, query: &str, strategy: Strategy) -> String {
    let (program, outcome) = outcome(text, query, strategy);
    html(&program, &query.parse().unwrap(), &outcome)
}

fn guesses(certificate: &mut Certificate) -> &mut Termination {
    let Proof::Yes(proof) = &mut certificate.proof else { panic!("not a proof of YES") };
    proof
}

/// All three texts for a proof that is changed in a way that the checker accepts.
fn changed(text: &str, query: &str, change: impl FnOnce(&mut Certificate)) -> [String; 3] {
    let (program, Certified { mut certificate, verified, .. }) =
        proved(text, query, Strategy::Paper);
    change(&mut certificate);
    let pattern = verified.pattern();
    let verified = termicert_checker::format2::check(&program, pattern, &certificate).unwrap();
    let certified = Certified::new(certificate, verified);
    let (short, long) = (summary(&program, &certified), full(&program, &certified));
    [short, long, html(&program, pattern, &Outcome::Proved(Box::new(certified)))]
}

#[test]
fn the_91_function_shows_the_result_of_the_paper() {
    let (program, certified) = proved(MC91, "mc91(int,f)", Strategy::Paper);
    assert_snapshot!("mc91_summary", summary(&program, &certified));
    assert_snapshot!("mc91_full", full(&program, &certified));
}

#[test]
fn gcd_shows_that_the_remainder_is_smaller() {
    let text = short(GCD, "gcd(int,int,f)", Strategy::Paper);
    let common = text.lines().find(|line| line.contains("every answer:")).unwrap();
    assert!(common.contains("arg3 < arg2"), "{text}");
    assert_snapshot!("gcd_summary", text);
}

#[test]
fn the_norms_of_the_paper_have_their_names() {
    let append = "app([], L, L). app([H|T], L, [H|R]) :- app(T, L, R).";
    assert!(short(append, "app(f,f,list)", Strategy::Full).contains("length(arg3) decreases"));
    let even = "even(0). even(s(X)) :- odd(X). odd(s(X)) :- even(X).";
    assert!(short(even, "even(g)", Strategy::Paper).contains("size(arg1) decreases"));
}

#[test]
fn a_library_predicate_is_shown_with_its_closure() {
    let text = short("p(L) :- maplist(q, L). q(_).", "p(g)", Strategy::Full);
    assert!(text.starts_with("maplist(user:q,A) (library): "), "{text}");
    assert!(text.contains("(A) decreases"), "{text}");
}

#[test]
fn a_helper_of_the_library_is_shown_with_the_predicate_that_it_models() {
    let yes = short("p(N) :- between(1, N, _), fail.", "p(int)", Strategy::Full);
    assert!(yes.starts_with("up_to_(") && yes.contains(") (in the model of between/3)"), "{yes}");
    let no = short("p :- between(1, inf, _), fail.", "p", Strategy::Full);
    assert!(no.contains("inside between/3") && !no.contains("up_from_"), "{no}");
    let closure = short("p(N) :- call(between(1, N), _).", "p(int)", Strategy::Full);
    assert!(closure.contains(") (in a model of the library)"), "{closure}");
    assert!(!short("p_(s(X)) :- p_(X).", "p_(g)", Strategy::Full).contains("model"));
}

#[test]
fn a_program_without_a_loop_says_so() {
    assert_eq!(short("p :- q. q.", "p", Strategy::Full), "no call can lead back to itself\n");
}

#[test]
fn a_loop_that_a_table_ends_is_not_denied() {
    let (program, certified) = proved(":- table p/1. p(a). p(X) :- p(X).", "p(g)", Strategy::Full);
    assert_eq!(
        summary(&program, &certified),
        "p(g): tabled, with finitely many calls and answers\n"
    );
    assert!(full(&program, &certified).contains("need no pairs. There is no other cycle."));
}

#[test]
fn a_large_proof_has_a_short_summary_and_a_folded_page() {
    let link = |n| format!("p{n}(s(X)) :- p{n}(X), p{}(X).\np{n}(0).\n", n + 1);
    let chain: String = (0..50).map(link).chain(["p50(_).".into()]).collect();
    let (program, certified) = proved(&chain, "p0(g)", Strategy::Full);
    let text = summary(&program, &certified);
    assert_eq!(text.lines().count(), 13, "{text}");
    assert!(text.contains("and 38 more predicates"), "{text}");
    assert_eq!(full(&program, &certified).matches("\nanchor cell ").count(), 50);
    let page = page(&chain, "p0(g)", Strategy::Full);
    assert_eq!(page.matches("<details id=\"anchor-").count(), 50);
    assert!(!page.contains(" open>"));
}

#[test]
fn the_page_marks_the_calls_and_draws_each_pair() {
    let page = page(&format!("{MC91}unrelated.\n"), "mc91(int,f)", Strategy::Paper);
    for (line, class) in
        [(1, "clause"), (4, "clause"), (5, "clause call"), (6, "clause call"), (7, "")]
    {
        let id = format!("id=\"line-0-{line}\"");
        let tag = page.split('<').find(|tag| tag.contains(&id)).unwrap();
        assert_eq!(tag.split("class=\"").nth(1).unwrap().split('"').next().unwrap().trim(), class);
    }
    let drawings: Vec<_> = page.split("<svg class=\"mapping\"").skip(1).collect();
    assert_eq!(drawings.len(), 2);
    assert_snapshot!(
        "mc91_pair",
        drawings[1].split("</svg>").next().unwrap().replace("><", ">\n<")
    );
}

#[test]
fn program_text_stays_text() {
    let name = "'</style><script>\"&'";
    let text = format!("% <img src=x>\n{name}(s(X)) :- {name}(X).");
    let page = page(&text, &format!("{name}(g)"), Strategy::Full);
    assert!(!page.contains("<script") && !page.contains("<img"));
    assert!(page.contains("% &lt;img src=x&gt;") && page.contains("&lt;script&gt;&quot;&amp;'(g)"));
    assert_eq!(page.matches("</style>").count(), 1);
}

#[test]
fn maybe_shows_the_loop_and_the_pair_that_failed() {
    let page = page("start.\nup(X) :- X > 0,\n  Y is X + 1, up(Y).", "up(int)", Strategy::Paper);
    assert!(page.contains("test.pl:3: the call of up/1"));
    assert_eq!(page.matches("class=\"clause call\"").count(), 1);
    let (_, failed) = page.split_once("<h2>The pair that failed").unwrap();
    assert!(failed.contains("<title>arg1' &gt; arg1</title>"), "{failed}");
}

#[test]
fn maybe_marks_what_is_not_understood() {
    let page = page("p :-\n  true,\n  mystery(1).", "p", Strategy::Full);
    let marked = page.split('<').find(|tag| tag.contains("call\" id=\"line-")).unwrap();
    assert!(marked.ends_with("mystery(1)."), "{marked}");
}

#[test]
fn splits_and_fractions_of_a_stranger_are_worked_out() {
    let [_, text, page] = changed(COUNTDOWN, "down(int)", |certificate| {
        for Refutation(nodes) in &mut certificate.refutations {
            let [Node::Farkas(multipliers)] = nodes.as_mut_slice() else { continue };
            for (_, Rational(multiplier)) in multipliers {
                *multiplier /= num_bigint::BigInt::from(3);
            }
            let split = Node::Split(vec![(1.into(), u32::MAX)], 0.into());
            *nodes = vec![split, nodes[0].clone(), nodes[0].clone()];
        }
    });
    assert_snapshot!("stranger", text.split_once("\nanchor").unwrap().1);
    assert!(page.contains("1/3 ×"));
}

#[test]
fn guesses_that_the_checker_never_reads_do_no_harm() {
    let texts = changed(COUNTDOWN, "down(int)", |certificate| {
        let nowhere = Linear(vec![(1.into(), Dimension::U(u32::MAX, u32::MAX))], 0.into());
        // The countdown has no answer, so any atoms will do.
        guesses(certificate).versions[0].atoms = vec![vec![], vec![Constraint::Zero(nowhere)]];
    });
    assert!(texts[0].contains("arg1 decreases"));
    assert!(texts[1..].iter().all(|text| text.contains("the mapping")));
}

#[test]
fn an_unfamiliar_norm_has_a_legend() {
    let texts = changed("p(s(X)) :- p(X).", "p(g)", |certificate| {
        for measure in &mut guesses(certificate).measures {
            let Measure::Norm(Norm { rules, .. }) = measure else { continue };
            for arity in [2, u32::MAX] {
                let symbol = termicert_certs::Symbol::Functor("t".into(), arity);
                let weights = vec![(arity - 1, 0, 2)];
                rules.push(termicert_certs::Rule { symbol, constant: 1, weights });
            }
        }
    });
    assert!(texts[0].contains("norm1(arg1) decreases\nwhere norm1("), "{}", texts[0]);
    let definition = "norm1(t(A,B)) = 1 + 2*norm1(B); \
                      norm1(t/4294967295) = 1 + 2*norm1(argument 4294967295); \
                      otherwise norm1(F(T1,...,Tn)) = n + norm1(T1) + ... + norm1(Tn)";
    assert!(texts.iter().all(|text| text.contains(definition)), "{}", texts[0]);
}

#[test]
fn no_shows_the_cycle_and_the_recurrent_set() {
    let text = "start(X) :- up(X).\nup(X) :- X > 0,\n  Y is X + 1, on(Y).\non(X) :- up(X).\n";
    let (program, certified) = proved(text, "start(int)", Strategy::Full);
    assert_snapshot!("no_summary", summary(&program, &certified));
    assert_snapshot!("no_full", full(&program, &certified));
    let page = page(text, "start(int)", Strategy::Full);
    assert!(page.contains(&format!("<code>{}.</code>", certified.verified.witness().unwrap())));
    assert_eq!(page.matches("class=\"clause call\"").count(), 2);
    assert!(page.contains(">on/1 calls up/1</text>"));
}

#[test]
fn no_names_the_library_predicate_that_loops() {
    let text = short("p :- repeat, fail.", "p", Strategy::Full);
    assert!(text.contains("test.pl:1: p/0 calls repeat/0\ncycle:\n  inside repeat/0"), "{text}");
}
