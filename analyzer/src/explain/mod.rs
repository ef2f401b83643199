//! Proofs for people to read. Nothing here is trusted: it retells what the checker has accepted.

#[allow(dead_code)]
mod measures;
#[allow(dead_code)]
mod names;
mod relations;
mod summary;
mod terms;

use crate::{Certified, Outcome, Pattern, Program};
use termicert_certs::Proof;
use termicert_checker::stack::on_large_stack;

/// The heart of the proof in a few lines, to follow the claim. Each line ends with a line feed.
pub fn summary(program: &Program, certified: &Certified) -> String {
    on_large_stack(|| match &certified.certificate.proof {
        Proof::Yes(proof) => summary::summary(program, proof),
        Proof::No(_) => String::new(),
    })
}

/// The proof with its claim and assumptions. Each line ends with a line feed.
pub fn full(program: &Program, certified: &Certified) -> String {
    format!("{}{}", certified.verified, summary(program, certified))
}

/// The outcome as one self-contained page.
pub fn html(program: &Program, pattern: &Pattern, outcome: &Outcome) -> String {
    let text = match outcome {
        Outcome::Proved(certified) => full(program, certified),
        Outcome::Maybe(reason) => reason.to_string(),
    };
    maud::html! { (maud::DOCTYPE) meta charset="utf-8"; title { (pattern) } pre { (text) } }.into()
}
