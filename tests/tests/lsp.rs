//! `termicert lsp`, by its protocol and in Neovim.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};
use termicert_tests::{Folder, command, has, root, termicert};

const LEFT: &str = "link(a, b).\nreach(X, Y) :- link(X, Y).\n\
    reach(X, Z) :- /* 😀 */ reach(Y, Z), link(X, Y).\nother(a).\n";

/// An editor with one document open, which is not on disk.
struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    folder: Folder,
    version: u32,
    log: Vec<String>,
}

impl Editor {
    fn new() -> Editor {
        let folder = Folder::with(&[]);
        let mut server = command("termicert");
        server.arg("lsp").current_dir(folder.path("")).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = server.spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Editor { server, output, folder, version: 0, log: Vec::new() };
        editor.ask("initialize", json!({ "capabilities": {} }));
        editor.tell("initialized", json!({}));
        editor
    }

    fn uri(&self) -> String {
        format!("file://{}", self.folder.path("my%20file.pl").display())
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let (text, input) = (message.to_string(), self.server.stdin.as_mut().unwrap());
        write!(input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    fn tell(&mut self, method: &str, params: Value) {
        self.send(json!({ "method": method, "params": params }));
    }

    fn await_message(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let mut header = String::new();
            while !header.ends_with("\r\n\r\n") {
                assert!(self.output.read_line(&mut header).unwrap() > 0, "the server has left");
            }
            let length = header.trim().trim_start_matches("Content-Length: ").parse().unwrap();
            let message: Value = serde_json::from_reader((&mut self.output).take(length)).unwrap();
            self.log.extend(message["params"]["message"].as_str().map(String::from));
            if is_wanted(&message) {
                return message;
            }
        }
    }

    fn ask(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "id": 1, "method": method, "params": params }));
        self.await_message(|message| message["id"] == 1)
    }

    fn write(&mut self, text: &str) {
        self.version += 1;
        let mut document = json!({ "uri": self.uri(), "version": self.version });
        if self.version > 1 {
            let params = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
            return self.tell("textDocument/didChange", params);
        }
        (document["languageId"], document["text"]) = ("prolog".into(), text.into());
        self.tell("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// The diagnostics of a new text.
    fn examine(&mut self, text: &str) -> Value {
        self.write(text);
        let version = self.version;
        self.await_message(|it| it["params"]["version"] == version)["params"]["diagnostics"].take()
    }

    fn at(&mut self, method: &str, line: u32) -> Value {
        let place = json!({ "line": line, "character": 0 });
        let params = json!({
            "textDocument": { "uri": self.uri() },
            "position": place,
            "range": { "start": place, "end": place },
            "context": { "diagnostics": [] },
        });
        self.ask(method, params)["result"].take()
    }

    #[track_caller]
    fn has_searched(&self, count: &str) {
        assert!(self.log.last().unwrap().contains(count), "{:?}", self.log);
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

#[test]
fn unsaved_text_gets_findings_hovers_and_repairs() {
    let mut editor = Editor::new();
    let found = editor.examine(LEFT);
    assert_eq!(found[0]["range"]["start"], json!({ "line": 2, "character": 24 }), "{found}");
    assert!(found[0]["message"].as_str().unwrap().starts_with("reach/2 does not terminate"));
    assert_eq!(
        editor.at("textDocument/hover", 0)["contents"]["value"],
        "link/2\nproved: link(f,f)"
    );
    let actions = editor.at("textDocument/codeAction", 2);
    let [repair, .., allow] = &actions.as_array().unwrap()[..] else { panic!("{actions}") };
    assert!(repair["title"].as_str().unwrap().contains("terminates"), "{repair}");
    assert_eq!(allow["edit"]["changes"][editor.uri()][0]["newText"], "%allow: loop\n");
    assert_eq!(editor.examine(&LEFT.replacen("reach", "%allow: loop\nreach", 1)), json!([]));
    let broken = editor.examine("p.\nq(a.\n");
    assert_eq!(
        (&broken[0]["code"], &broken[0]["range"]["end"]["line"]),
        (&json!("input"), &json!(1))
    );
}

#[test]
fn only_what_a_change_can_affect_is_searched_again() {
    let mut editor = Editor::new();
    editor.examine(LEFT);
    editor.has_searched("3 of 3");
    assert_eq!(editor.examine(&format!("% Moved.\n{LEFT}"))[0]["range"]["start"]["line"], 3);
    editor.has_searched("0 of 3");
    editor.examine(&LEFT.replace("other(a)", "other(b)"));
    editor.has_searched("1 of 3");
    editor.examine(&LEFT.replace("other(a)", "other(b)").replace("link(a, b)", "link(b, c)"));
    editor.has_searched("2 of 3");
}

#[test]
fn a_keystroke_cancels_stale_work() {
    let mut editor = Editor::new();
    let hard = |n| termicert_tests::sample::COLLATZ.replace("c(", &format!("c{n}("));
    editor.write(&String::from_iter((0..5000).map(hard)));
    // The search starts after a pause, and would take minutes.
    std::thread::sleep(std::time::Duration::from_millis(400));
    assert_eq!(editor.examine("p.\n"), json!([]));
    assert_eq!(editor.log.len(), 1, "{:?}", editor.log);
}

#[test]
fn it_runs_no_code_survives_bad_requests_and_leaves_when_told() {
    let mut editor = Editor::new();
    editor.examine(":- open(ran, write, S), close(S).\n");
    assert_eq!(editor.ask("textDocument/hover", json!(7))["error"]["code"], -32602);
    assert_eq!(editor.ask("no/such", json!({}))["error"]["code"], -32601);
    editor.tell("textDocument/didChange", json!([]));
    assert_eq!(editor.at("textDocument/hover", 99), Value::Null);
    editor.tell("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri() } }));
    editor.await_message(|message| message["params"]["diagnostics"] == json!([]));
    editor.ask("shutdown", Value::Null);
    editor.tell("exit", Value::Null);
    assert!(editor.server.wait().unwrap().success());
    assert!(editor.folder.names().is_empty());
    termicert(&["lsp"]).refuses("no editor");
}

#[test]
fn neovim_shows_and_repairs_a_loop_with_the_set_up_of_the_manual() {
    if !has("nvim") {
        return;
    }
    let manual = std::fs::read_to_string(root().join("docs/editors.md")).unwrap();
    let set_up = manual.split("```").find_map(|block| block.strip_prefix("lua\n")).unwrap();
    let folder = Folder::with(&[
        ("init.lua", set_up),
        ("session.vim", include_str!("lsp/session.vim")),
        ("main.pl", ":- op(700, xfx, above).\n:- ensure_loaded(part).\n"),
        ("part.pl", "on(a, b).\nX above Y :- on(X, Y).\n"),
    ]);
    let homes = "XDG_CACHE_HOME=$PWD XDG_DATA_HOME=$PWD XDG_STATE_HOME=$PWD";
    let run = folder.shell(&format!("{homes} nvim --headless -n -u init.lua -S session.vim"));
    let log = folder.text("log");
    let [finding, repaired, hover] = Vec::from_iter(log.lines())[..] else { panic!("{log}{run}") };
    assert_eq!(finding, "2:13 above/2 does not terminate");
    assert!(repaired.contains("on(X, Y), Y above Z") || repaired.contains("table"), "{repaired}");
    assert!(hover.starts_with("proved: above("), "{hover}");
}
