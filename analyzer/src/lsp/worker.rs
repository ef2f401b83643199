//! Analysing the open documents in the background.

use super::memory::Memory;
use super::{Document, convert};
use crate::format2::Cancellation;
use crate::lint::{Entry, Finding, Place, Problem, Report, Settings, Subjects, Text, Unit};
use crate::lint::{project, real};
use crate::{Hypothesis, Program, ReadError};
use crossbeam_channel::{Receiver, Sender};
use lsp_server::{Message, Notification};
use lsp_types::notification::{LogMessage, PublishDiagnostics};
use lsp_types::{Diagnostic, LogMessageParams, MessageType, PublishDiagnosticsParams, Uri};
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// How long the typing must pause before an analysis starts.
const PAUSE: Duration = Duration::from_millis(150);

/// All that the editor has open, at one moment.
pub struct Job {
    pub documents: Vec<Document>,
    pub cancellation: Cancellation,
    pub saves: u64,
}

/// What is known of one version of a document.
pub struct Analysis {
    pub version: i32,
    /// The name of the document in the places of the report.
    pub name: String,
    pub report: Report,
    /// The texts that it was made from.
    sources: Vec<Arc<Text>>,
}

impl Analysis {
    /// Whether the document is itself the file that is loaded.
    pub fn is_top(&self) -> bool {
        self.sources.first().is_some_and(|top| top.name == self.name)
    }
}

/// The latest analysis of each document, by its URI.
#[derive(Clone, Default)]
pub struct Analyses(Arc<Mutex<HashMap<String, Arc<Analysis>>>>);

impl Analyses {
    fn all(&self) -> MutexGuard<'_, HashMap<String, Arc<Analysis>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn get(&self, uri: &Uri) -> Option<Arc<Analysis>> {
        self.all().get(uri.as_str()).cloned()
    }
}

/// What is kept of a document from one change to the next.
#[derive(Default)]
struct Kept {
    memory: Memory,
    /// The file that is loaded for it, and the count of saves when that was looked up.
    top: Option<(PathBuf, u64)>,
}

pub struct Worker {
    settings: Settings,
    hypotheses: Vec<Hypothesis>,
    folders: Vec<PathBuf>,
    editor: Sender<Message>,
    analyses: Analyses,
}

impl Worker {
    pub fn new(
        settings: Settings,
        hypotheses: Vec<Hypothesis>,
        folders: Vec<PathBuf>,
        editor: Sender<Message>,
        analyses: Analyses,
    ) -> Worker {
        Worker { settings, hypotheses, folders, editor, analyses }
    }

    pub fn run(mut self, jobs: &Receiver<Job>) {
        let mut kept = HashMap::<String, Kept>::new();
        while let Ok(mut job) = jobs.recv() {
            while let Ok(newer) = jobs.recv_timeout(PAUSE) {
                job = newer;
            }
            self.settings.options.cancellation = job.cancellation.clone();
            let is_closed = |uri: &String| job.documents.iter().all(|it| it.uri.as_str() != uri);
            for (uri, _) in kept.extract_if(|uri, _| is_closed(uri)) {
                self.analyses.all().remove(&uri);
                uri.parse().into_iter().for_each(|uri| self.publish(uri, None, Vec::new()));
            }
            for document in job.documents.iter().take_while(|_| !job.cancellation.is_cancelled()) {
                let kept = kept.entry(document.uri.as_str().into()).or_default();
                if catch_unwind(AssertUnwindSafe(|| self.update(document, kept, &job))).is_err() {
                    self.log(MessageType::ERROR, "internal error, which is a bug in TermiCert");
                    self.publish(document.uri.clone(), Some(document.version), Vec::new());
                }
            }
        }
    }

    fn update(&self, document: &Document, kept: &mut Kept, job: &Job) {
        let path = convert::path(&document.uri);
        let analysis = match self.load(document, path.as_deref(), kept, job) {
            Ok(program) => self.analyse(document, path.as_deref(), program, &mut kept.memory),
            Err(error) => Some(unreadable(document, path.as_deref(), &error)),
        };
        if let Some(analysis) = analysis.filter(|_| !job.cancellation.is_cancelled()) {
            let diagnostics = convert::diagnostics(document, &analysis);
            self.analyses.all().insert(document.uri.as_str().into(), Arc::new(analysis));
            self.publish(document.uri.clone(), Some(document.version), diagnostics);
        }
    }

    /// Loads the file that loads the document, with the text that the editor has of each file.
    fn load(
        &self,
        document: &Document,
        path: Option<&Path>,
        kept: &mut Kept,
        job: &Job,
    ) -> Result<Program, ReadError> {
        let program = match path {
            None => Program::from_text(document.uri.as_str(), &document.text),
            Some(path) if !path.is_file() => Program::from_unsaved(path, &document.text),
            Some(path) => {
                kept.top.take_if(|(_, saves)| *saves != job.saves);
                let folder = self.folders.iter().find(|folder| path.starts_with(folder));
                let look_up = || (project::owner(path, folder.map(PathBuf::as_path)), job.saves);
                let (top, _) = kept.top.get_or_insert_with(look_up);
                let unsaved =
                    |it: &Document| Some((real(&convert::path(&it.uri)?), (*it.text).into()));
                let unsaved = Vec::from_iter(job.documents.iter().filter_map(unsaved));
                let whole = Program::load_with(top, &unsaved)?;
                // An edit of the top may have dropped the document.
                match whole.sources().iter().any(|source| is_file(&source.name, Some(path))) {
                    true => Ok(whole),
                    false => Program::load_with(path, &unsaved),
                }
            }
        };
        program?.assuming(&self.hypotheses)
    }

    /// None if nothing has changed, or the work was cancelled.
    fn analyse(
        &self,
        document: &Document,
        path: Option<&Path>,
        program: Program,
        memory: &mut Memory,
    ) -> Option<Analysis> {
        let unit = Unit::new(program);
        let is_same = |old: Arc<Analysis>| {
            let [before, now] = [&old.sources, &unit.texts].map(|it| it.iter().map(|it| &it.text));
            old.version == document.version && before.eq(now)
        };
        if self.analyses.get(&document.uri).is_some_and(is_same) {
            return None;
        }
        let name = unit.texts.iter().find(|text| is_file(&text.name, path))?.name.clone();
        let Subjects { list, problems } = Subjects::new(&unit, |source| *source == *name);
        let (judgements, searched) = memory.judge(&unit.program, &list, &self.settings)?;
        let count = format!("{name}: searched {searched} of {} predicates", list.len());
        self.log(MessageType::LOG, &count);
        let entry = |(subject, judgement)| Entry::new(&unit, subject, judgement);
        let entries = Vec::from_iter(list.into_iter().zip(judgements).map(entry));
        let options = &self.settings.options;
        let loops = crate::lint::loops(&entries, &self.settings).into_iter();
        let loops = loops.take_while(|_| !options.cancellation.is_cancelled());
        let problems = problems.into_iter().map(Finding::of_problem);
        let findings = loops.map(|it| it.with_lesson(options)).chain(problems).collect();
        let report = Report::new(1, entries, findings);
        Some(Analysis { version: document.version, name, report, sources: unit.texts.clone() })
    }

    fn notify<N: lsp_types::notification::Notification>(&self, params: N::Params) {
        _ = self.editor.send(Notification::new(N::METHOD.into(), params).into());
    }

    fn publish(&self, uri: Uri, version: Option<i32>, diagnostics: Vec<Diagnostic>) {
        self.notify::<PublishDiagnostics>(PublishDiagnosticsParams { uri, diagnostics, version });
    }

    fn log(&self, typ: MessageType, message: &str) {
        self.notify::<LogMessage>(LogMessageParams { typ, message: message.into() });
    }
}

/// Whether a source is the document. One without a path is the only source of its program.
fn is_file(source: &str, path: Option<&Path>) -> bool {
    path.is_none_or(|path| real(Path::new(source)) == real(path))
}

/// An error in another file is shown on the first line.
fn unreadable(document: &Document, path: Option<&Path>, error: &ReadError) -> Analysis {
    let name = document.uri.as_str().to_owned();
    let text = Text::new(&name, &document.text);
    let ReadError { file, line, column, message, .. } = error;
    let problem = match is_file(file, path) {
        true => Problem::at(Place::of_character(&text, *line, *column), message.clone()),
        false => Problem::at(Place::of_line(&text, 1), format!("{file}:{line}: {message}")),
    };
    let report = Report::new(1, Vec::new(), vec![Finding::of_problem(problem)]);
    Analysis { version: document.version, name, report, sources: Vec::new() }
}
