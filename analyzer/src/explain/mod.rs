//! Proofs for people to read. Nothing here is trusted: it retells what the checker has accepted.

mod account;
mod farkas;
mod full;
mod html;
mod library;
mod measures;
mod names;
mod no;
mod relations;
mod summary;
mod terms;

use crate::format2::{Certified, Outcome};
use crate::lesson::{Lesson, Loop};
use crate::{Options, Pattern, Program};
use account::Account;
use measures::Legend;
use no::Story;
use termicert_certs::proof::Proof;
use termicert_prolog::on_large_stack;

/// The heart of the proof in a few lines, to follow the claim. Each line ends with a line feed.
pub fn summary(program: &Program, certified: &Certified) -> String {
    on_large_stack(|| match &certified.certificate.proof {
        Proof::Yes(proof) => summary::summary(program, proof),
        Proof::No(proof) => Story::new(program, certified, proof).summary(),
    })
}

/// The proof with its claim and assumptions. Each line ends with a line feed.
pub fn full(program: &Program, certified: &Certified) -> String {
    on_large_stack(|| {
        let body = match &certified.certificate.proof {
            Proof::Yes(proof) => {
                let legend = Legend::new(&proof.measures);
                full::Full(&Account::new(program, certified, proof, &legend)).to_string()
            }
            Proof::No(proof) => Story::new(program, certified, proof).to_string(),
        };
        let verified = &certified.verified;
        format!("{verified}digest: {}\n{body}\n{}\n", verified.digest(), checked(certified))
    })
}

/// The outcome as one self-contained page, with all that a NO teaches.
pub fn html(program: &Program, pattern: &Pattern, outcome: &Outcome) -> String {
    let lesson = match outcome {
        Outcome::Proved(certified) => Loop::new(program, certified, &Options::default()),
        Outcome::Maybe(_) => None,
    };
    page(program, pattern, outcome, lesson.map(|it| it.lesson()).as_ref())
}

/// The same, with a lesson that is known already, or with none.
pub fn page(
    program: &Program,
    pattern: &Pattern,
    outcome: &Outcome,
    lesson: Option<&Lesson>,
) -> String {
    on_large_stack(|| html::page(program, pattern, outcome, lesson).into_string())
}

/// The sentence that ends a proof.
fn checked(certified: &Certified) -> String {
    match certified.verified.obligations().len() {
        0 => "The checker has replayed this proof, which needs no arithmetic.".into(),
        count => {
            format!("The checker has derived and refuted {}.", names::counted(count, "obligation"))
        }
    }
}
