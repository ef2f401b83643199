//! One page for an outcome. The templates escape all text that they are given.

mod graph;
mod lesson;
mod maybe;
mod no;
mod pair;
mod source;
mod yes;

use super::account::Account;
use super::measures::Legend;
use super::no::Story;
use crate::format2::{Certified, Outcome};
use crate::lesson::Lesson;
use crate::{Pattern, Program, Verified};
use maud::{DOCTYPE, Markup, PreEscaped, html};
use termicert_certs::proof::Proof;

/// A part of the page below its head.
struct Section {
    id: &'static str,
    title: &'static str,
    body: Markup,
}

pub fn page(
    program: &Program,
    pattern: &Pattern,
    outcome: &Outcome,
    lesson: Option<&Lesson>,
) -> Markup {
    let (verdict, head, sections) = match outcome {
        Outcome::Proved(certified) => {
            let sections = match &certified.certificate.proof {
                Proof::Yes(proof) => {
                    let legend = Legend::new(&proof.measures);
                    yes::sections(&Account::new(program, certified, proof, &legend))
                }
                Proof::No(proof) => {
                    let mut sections =
                        lesson.map_or(Vec::new(), |it| lesson::sections(program, it));
                    sections.extend(no::sections(&Story::new(program, certified, proof)));
                    sections
                }
            };
            (certified.verified.verdict().to_string(), claim(program, certified, lesson), sections)
        }
        Outcome::Maybe(reason) => {
            let head = html! {
                p { "Neither termination nor a loop was proved." }
                pre.summary { (reason) }
            };
            ("MAYBE".into(), head, maybe::sections(program, reason))
        }
    };
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy"
                    content="default-src 'none'; style-src 'unsafe-inline'";
                title { (verdict) ": " (pattern) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body {
                (arrowheads())
                header {
                    h1 { span.verdict.(verdict.to_lowercase()) { (verdict) } " " code { (pattern) } }
                    @if let Outcome::Proved(certified) = outcome { (conditions(&certified.verified)) }
                    nav { @for s in &sections { a href={ "#" (s.id) } { (s.title) } } }
                }
                main {
                    section { (head) }
                    @for Section { id, title, body } in &sections {
                        section #(id) { h2 { (title) } (body) }
                    }
                }
                footer {
                    @if let Outcome::Proved(certified) = outcome {
                        p { (super::checked(certified)) }
                        p { "SHA-256 of the clauses covered: " code { (certified.verified.digest()) } }
                    }
                    p { "TermiCert " (env!("CARGO_PKG_VERSION")) }
                }
            }
        }
    }
}

fn claim(program: &Program, certified: &Certified, lesson: Option<&Lesson>) -> Markup {
    let verified = &certified.verified;
    html! {
        dl {
            dt { "claim" } dd { (verified.claim()) }
            @if let Some(witness) = verified.witness() {
                dt { "witness" } dd { code { (witness) "." } }
            }
            @if let Some(lesson) = lesson { dt { "kind" } dd { (lesson.kind) } }
            dt { "assuming" }
            @for assumption in verified.assumptions() { dd { (assumption) } }
            @if !verified.warnings().is_empty() { dt { "warning" } }
            @for warning in verified.warnings() { dd.warning { (warning) } }
        }
        pre.summary { (super::summary(program, certified)) }
    }
}

/// What a verdict assumes beyond the release of Prolog, to stand beside it.
fn conditions(verified: &Verified) -> Markup {
    html! {
        @if !verified.conditions().is_empty() {
            p.conditions { "assuming " @for it in verified.conditions() { span { (it) } " " } }
        }
    }
}

/// The markers that all drawings share, one for each colour of line.
fn arrowheads() -> Markup {
    html! {
        svg.defs aria-hidden="true" {
            defs {
                @for colour in ["ink", "faint", "accent"] {
                    marker #(colour) viewBox="0 0 10 10" refX="9" refY="5" orient="auto"
                        markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="9" {
                        path d="M0 0L10 5L0 10z" style={ "fill:var(--" (colour) ")" } {}
                    }
                }
            }
        }
    }
}

/// Lists of formulas, each under its label.
fn facts(facts: &[(&str, Vec<String>)]) -> Markup {
    html! {
        @for (label, items) in facts {
            @if !items.is_empty() { dt { (label) } }
            @for item in items { dd { code { (item) } } }
        }
    }
}

/// Says that the page leaves some things out.
fn left_out(count: usize, noun: &str) -> Markup {
    html! {
        @if count > 0 {
            p.note {
                "Not shown: " (super::names::counted(count, noun)) ". "
                code { "termicert explain" } " prints the whole proof."
            }
        }
    }
}
