//! The sections for what a NO teaches: the slice, and the repairs.

use super::Section;
use crate::Program;
use crate::explain::names::counted;
use crate::lesson::{CAVEAT, Lesson, Repair, Slice};
use maud::{Markup, html};
use std::collections::BTreeSet;
use std::ops::Range;

/// How many lines around those of the slice are shown, struck out.
const CONTEXT: usize = 4;

pub fn sections(program: &Program, lesson: &Lesson) -> Vec<Section> {
    let mut sections = Vec::new();
    if let Some(slice) = &lesson.slice {
        let files = BTreeSet::from_iter(slice.clauses.iter().map(|part| part.span.file));
        let body = html! {
            p.note { (sentence(slice.note())) }
            @for file in files { (listing(program, slice, file)) }
        };
        sections.push(Section { id: "slice", title: "Failure slice", body });
    }
    if !lesson.repairs.is_empty() {
        let body = html! {
            p.note { (sentence(CAVEAT)) }
            @for repair in &lesson.repairs { (diff(program, repair)) }
        };
        sections.push(Section { id: "repairs", title: "Repairs", body });
    }
    sections
}

fn sentence(phrase: &str) -> String {
    format!("{}{}.", phrase[..1].to_uppercase(), &phrase[1..])
}

fn listing(program: &Program, slice: &Slice, file: usize) -> Markup {
    let source = &program.sources()[file];
    // What stays, each with the `false` that follows it.
    let mut kept: Vec<(Range<usize>, Option<&str>)> = Vec::new();
    for part in slice.clauses.iter().filter(|part| part.span.file == file) {
        let mut start = part.span.range.start;
        for struck in &part.struck {
            kept.push((start..struck.range.start, Some(part.failure)));
            start = struck.range.end;
        }
        kept.push((start..part.span.range.end, None));
    }
    let mut offset = 0;
    let lines = Vec::from_iter(source.text.split_inclusive('\n').map(|line| {
        offset += line.len();
        offset - line.len()..offset - usize::from(line.ends_with('\n'))
    }));
    let number = |offset: usize| lines.partition_point(|line| line.end < offset);
    let near = slice.clauses.iter().filter(|part| part.span.file == file).flat_map(|part| {
        let Range { start, end } = part.span.range;
        number(start).saturating_sub(CONTEXT)..(number(end) + 1 + CONTEXT).min(lines.len())
    });
    let shown = Vec::from_iter(BTreeSet::from_iter(near));
    let gap = |count: usize| html! { @if count > 0 { div.gap { (counted(count, "line")) " struck out" } } };
    let next = |at: usize| at.checked_sub(1).map_or(0, |at| shown[at] + 1);
    html! {
        figure.listing {
            figcaption { (source.name) }
            div.lines {
                @for (at, &line) in shown.iter().enumerate() {
                    (gap(line - next(at)))
                    div data-line=(line + 1) { (struck_line(&source.text, &lines[line], &kept)) }
                }
                (gap(lines.len() - next(shown.len())))
            }
        }
    }
}

fn struck_line(text: &str, line: &Range<usize>, kept: &[(Range<usize>, Option<&str>)]) -> Markup {
    let struck = |range: Range<usize>| {
        let words = text[range.clone()].trim_start();
        html! { (text[range.start..range.end - words.len()]) @if !words.is_empty() { del { (words) } } }
    };
    let (mut parts, mut done) = (Vec::new(), line.start);
    for (range, failure) in
        kept.iter().filter(|(it, _)| it.start <= line.end && it.end >= line.start)
    {
        let (start, end) = (range.start.max(line.start), range.end.min(line.end));
        parts.push(html! {
            (struck(done..start)) (text[start..end])
            @if let Some(failure) = failure.filter(|_| end == range.end) { ins { (failure) } " " }
        });
        done = end;
    }
    html! { @for part in parts { (part) } (struck(done..line.end)) }
}

fn diff(program: &Program, repair: &Repair) -> Markup {
    let (diff, conditions) = (repair.diff(program), repair.verified.conditions());
    let is_header = |line: &str| ["--- ", "+++ ", "@@ "].iter().any(|it| line.starts_with(it));
    html! {
        figure.listing {
            figcaption {
                @for (at, words) in repair.title.split('`').enumerate() {
                    @if at % 2 == 1 { code { (words) } } @else { (words) }
                }
                ": YES" @if !conditions.is_empty() { ", assuming " (conditions.join("; ")) }
            }
            div.lines {
                @for line in diff.lines().filter(|line| !line.starts_with("+++ ")) {
                    @if is_header(line) { div.gap { (line.trim_start_matches("--- ")) } }
                    @else { div.added[line.starts_with('+')].removed[line.starts_with('-')] { (line) } }
                }
            }
        }
    }
}
