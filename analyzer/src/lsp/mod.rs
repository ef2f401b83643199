//! The language server: the findings of `lint` for the text in an editor.
//!
//! This thread answers the editor at once from what is known. A [`worker`] analyses the open
//! documents, and each change cancels what it is doing.

mod convert;
mod hover;
mod memory;
mod worker;

use crate::Hypothesis;
use crate::format2::Cancellation;
use crate::lint::Settings;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, DidSaveTextDocument, Exit,
    Notification as _,
};
use lsp_types::request::{CodeActionRequest, HoverRequest, Request as _, Shutdown};
use lsp_types::{CodeActionOrCommand, CodeActionParams, Hover, HoverParams, InitializeParams, Uri};
use serde_json::{Value, json};
use std::path::PathBuf;
use std::sync::Arc;
use worker::{Analyses, Job, Worker};

/// A text that the editor has open.
#[derive(Clone)]
struct Document {
    uri: Uri,
    version: i32,
    text: Arc<str>,
}

struct Server {
    /// The one that was changed last comes first.
    documents: Vec<Document>,
    analyses: Analyses,
    jobs: crossbeam_channel::Sender<Job>,
    running: Cancellation,
    /// How often a file has been opened or saved, which may change which file loads which.
    saves: u64,
    is_shut_down: bool,
}

/// Serves on standard input and output until the editor leaves. Returns the exit code.
pub fn serve(settings: Settings, hypotheses: Vec<Hypothesis>) -> Result<u8, String> {
    let (connection, _threads) = Connection::stdio();
    let refuse = |why: &dyn std::fmt::Display| format!("no editor has started the server: {why}");
    let (id, params) = connection.initialize_start().map_err(|why| refuse(&why))?;
    connection.initialize_finish(id, capabilities()).map_err(|why| refuse(&why))?;
    let (jobs, waiting) = crossbeam_channel::unbounded();
    let analyses = Analyses::default();
    let editor = connection.sender.clone();
    let worker = Worker::new(settings, hypotheses, folders(params), editor, analyses.clone());
    // It is not joined, so that leaving need not wait for a search.
    std::thread::spawn(move || termicert_prolog::on_large_stack(|| worker.run(&waiting)));
    let (documents, running, saves, is_shut_down) = Default::default();
    let mut server = Server { documents, analyses, jobs, running, saves, is_shut_down };
    for message in &connection.receiver {
        match message {
            Message::Request(request) => _ = connection.sender.send(server.answer(request).into()),
            Message::Notification(news) if news.method == Exit::METHOD => break,
            Message::Notification(news) => _ = server.note(news),
            Message::Response(_) => {}
        }
    }
    Ok(u8::from(!server.is_shut_down))
}

fn capabilities() -> Value {
    json!({
        "capabilities": {
            "textDocumentSync": { "openClose": true, "change": 1, "save": true },
            "hoverProvider": true,
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        },
        "serverInfo": { "name": "TermiCert", "version": env!("CARGO_PKG_VERSION") },
    })
}

/// The folders of the workspace.
fn folders(params: Value) -> Vec<PathBuf> {
    let root: Option<Uri> = params["rootUri"].as_str().and_then(|uri| uri.parse().ok());
    let params: InitializeParams = serde_json::from_value(params).unwrap_or_default();
    let folders = params.workspace_folders.into_iter().flatten().map(|folder| folder.uri);
    folders.chain(root).filter_map(|uri| convert::path(&uri)).collect()
}

fn respond<R: lsp_types::request::Request>(
    request: Request,
    answer: impl FnOnce(R::Params) -> R::Result,
) -> Response {
    match serde_json::from_value(request.params) {
        Ok(params) => Response::new_ok(request.id, answer(params)),
        Err(why) => Response::new_err(request.id, ErrorCode::InvalidParams as i32, why.to_string()),
    }
}

fn read<N: lsp_types::notification::Notification>(news: Notification) -> Option<N::Params> {
    serde_json::from_value(news.params).ok()
}

impl Server {
    fn answer(&mut self, request: Request) -> Response {
        match request.method.as_str() {
            _ if self.is_shut_down => {
                let code = ErrorCode::InvalidRequest as i32;
                Response::new_err(request.id, code, "the server is shut down".into())
            }
            Shutdown::METHOD => {
                self.is_shut_down = true;
                self.running.cancel();
                Response::new_ok(request.id, ())
            }
            HoverRequest::METHOD => respond::<HoverRequest>(request, |it| self.hover(it)),
            CodeActionRequest::METHOD => {
                respond::<CodeActionRequest>(request, |it| self.actions(it))
            }
            other => {
                let why = format!("{other} is not supported");
                Response::new_err(request.id, ErrorCode::MethodNotFound as i32, why)
            }
        }
    }

    /// None if the notification is not understood.
    fn note(&mut self, news: Notification) -> Option<()> {
        match news.method.as_str() {
            DidOpenTextDocument::METHOD => {
                let it = read::<DidOpenTextDocument>(news)?.text_document;
                self.saves += 1;
                self.put(Document { uri: it.uri, version: it.version, text: it.text.into() });
            }
            DidChangeTextDocument::METHOD => {
                let mut params = read::<DidChangeTextDocument>(news)?;
                let (it, text) = (params.text_document, params.content_changes.pop()?.text);
                self.put(Document { uri: it.uri, version: it.version, text: text.into() });
            }
            DidCloseTextDocument::METHOD => {
                let uri = read::<DidCloseTextDocument>(news)?.text_document.uri;
                self.documents.retain(|document| document.uri != uri);
            }
            DidSaveTextDocument::METHOD => self.saves += 1,
            _ => return None,
        }
        std::mem::take(&mut self.running).cancel();
        let (documents, cancellation) = (self.documents.clone(), self.running.clone());
        self.jobs.send(Job { documents, cancellation, saves: self.saves }).ok()
    }

    fn put(&mut self, document: Document) {
        self.documents.retain(|other| other.uri != document.uri);
        self.documents.insert(0, document);
    }

    /// A document with its analysis, unless it has changed since.
    fn current(&self, uri: &Uri) -> Option<(&Document, Arc<worker::Analysis>)> {
        let document = self.documents.iter().find(|document| document.uri == *uri)?;
        let analysis = self.analyses.get(uri).filter(|it| it.version == document.version)?;
        Some((document, analysis))
    }

    fn hover(&self, params: HoverParams) -> Option<Hover> {
        let at = params.text_document_position_params;
        let (document, analysis) = self.current(&at.text_document.uri)?;
        hover::hover(&document.text, at.position, &analysis.report)
    }

    fn actions(&self, params: CodeActionParams) -> Option<Vec<CodeActionOrCommand>> {
        let (document, analysis) = self.current(&params.text_document.uri)?;
        let actions = convert::actions(document, &analysis, params.range);
        Some(actions.into_iter().map(Into::into).collect())
    }
}
