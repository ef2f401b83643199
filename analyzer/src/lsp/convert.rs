//! Findings and places in the terms of the protocol.

use super::Document;
use super::worker::Analysis;
use crate::lint::render::{uri, words};
use crate::lint::{Entry, Finding, Level, Place, Rule};
use lsp_types::{
    CodeAction, CodeActionKind, Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity,
    Location, NumberOrString, Position, Range, TextEdit, Uri, WorkspaceEdit,
};
use std::path::PathBuf;

/// The file that a URI names, if it names one.
pub fn path(uri: &Uri) -> Option<PathBuf> {
    uri.scheme().filter(|scheme| scheme.eq_lowercase("file"))?;
    let path = uri.path().as_estr().decode().into_string_lossy();
    // A drive of Windows follows a slash.
    Some(if cfg!(windows) { path.trim_start_matches('/') } else { &path }.into())
}

/// The protocol counts from 0, and in units of UTF-16.
fn range(place: &Place) -> Range {
    let position = |offset| {
        let column = place.file.before(offset).encode_utf16().count();
        Position::new(place.file.line_of(offset) - 1, column as u32)
    };
    Range::new(position(place.range.start), position(place.range.end))
}

struct Context<'a> {
    document: &'a Document,
    analysis: &'a Analysis,
}

pub fn diagnostics(document: &Document, analysis: &Analysis) -> Vec<Diagnostic> {
    let context = Context { document, analysis };
    analysis.report.open_findings().map(|finding| context.diagnostic(finding)).collect()
}

/// What can be done about the findings and the predicates on some lines.
pub fn actions(document: &Document, analysis: &Analysis, asked: Range) -> Vec<CodeAction> {
    let context = Context { document, analysis };
    let is_asked = |place: &Place| {
        let Range { start, end } = range(place);
        start.line <= asked.end.line && asked.start.line <= end.line
    };
    let findings = analysis.report.open_findings().filter(|finding| is_asked(&finding.place));
    let entries = analysis.report.entries.iter().filter(|entry| is_asked(&entry.subject.place));
    let repairs = findings.flat_map(|finding| context.repairs(finding));
    repairs.chain(entries.flat_map(|entry| context.grants(entry))).collect()
}

impl Context<'_> {
    fn uri(&self, place: &Place) -> Option<Uri> {
        match place.file.name == self.analysis.name {
            true => Some(self.document.uri.clone()),
            false => uri(&place.file.name).parse().ok(),
        }
    }

    fn diagnostic(&self, finding: &Finding) -> Diagnostic {
        let related = |(place, message): (&Place, String)| {
            let location = Location::new(self.uri(place)?, range(place));
            Some(DiagnosticRelatedInformation { location, message })
        };
        Diagnostic {
            range: range(&finding.place),
            severity: Some(match finding.rule.level() {
                Level::Error => DiagnosticSeverity::ERROR,
                Level::Note => DiagnosticSeverity::INFORMATION,
            }),
            code: Some(NumberOrString::String(finding.rule.key().into())),
            source: Some("termicert".into()),
            message: words::message(finding),
            related_information: Some(words::related(finding).filter_map(related).collect()),
            ..Diagnostic::default()
        }
    }

    fn repairs(&self, finding: &Finding) -> Vec<CodeAction> {
        let fixes = finding.evidence.iter().flat_map(|evidence| &evidence.fixes);
        let mut actions = Vec::from_iter(fixes.filter_map(|fix| {
            let title = format!("{} (then {}; the answers may differ)", fix.title, fix.claim);
            self.action(title, &fix.edits)
        }));
        let is_its = |entry: &&Entry| Some(entry.subject.indicator()) == finding.predicate;
        if let Some(entry) = self.analysis.report.entries.iter().find(is_its)
            && matches!(finding.rule, Rule::Loop | Rule::Generator)
        {
            let title = format!("Allow the loop of {}", entry.subject.indicator());
            actions.extend(self.action(title, &[line_before(entry, "%allow: loop")]));
        }
        for action in &mut actions {
            action.diagnostics = Some(vec![self.diagnostic(finding)]);
        }
        actions
    }

    /// Only the file that is loaded can grant a hypothesis.
    fn grants(&self, entry: &Entry) -> Vec<CodeAction> {
        let lines = entry.judgement.outcomes.iter().map(words::grants);
        let lines = lines.filter(|lines| !lines.is_empty() && self.analysis.is_top());
        let action = |lines: Vec<String>| {
            let title = format!("Grant {}", lines.join(" "));
            self.action(title, &[line_before(entry, &lines.join("\n"))])
        };
        lines.filter_map(action).collect()
    }

    #[expect(clippy::mutable_key_type, reason = "the protocol keys its edits by URI")]
    fn action(&self, title: String, edits: &[(Place, String)]) -> Option<CodeAction> {
        let line_end = if self.document.text.contains("\r\n") { "\r\n" } else { "\n" };
        let mut changes = std::collections::HashMap::<Uri, Vec<TextEdit>>::new();
        for (place, text) in edits {
            let edit = TextEdit::new(range(place), text.replace('\n', line_end));
            changes.entry(self.uri(place)?).or_default().push(edit);
        }
        let (kind, edit) = (Some(CodeActionKind::QUICKFIX), Some(WorkspaceEdit::new(changes)));
        Some(CodeAction { title, kind, edit, ..CodeAction::default() })
    }
}

/// The edit that puts a line before the first clause of a predicate.
fn line_before(entry: &Entry, text: &str) -> (Place, String) {
    let place = &entry.subject.place;
    let start = place.file.line(place.line()).start;
    (Place { file: place.file.clone(), range: start..start }, format!("{text}\n"))
}
