//! Any text is loaded or refused, and a term that is read prints as text that reads the same.
#![no_main]

use termicert_checker::{Pattern, Program};
use termicert_prolog::{on_large_stack, read_term};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    on_large_stack(|| {
        match Program::from_text("fuzz.pl", &text) {
            Ok(program) => program.queries().iter().for_each(|q| _ = q.text.parse::<Pattern>()),
            Err(error) => _ = error.to_string(),
        }
        if let Ok((term, _)) = read_term(&text) {
            let printed = term.to_string();
            let again = read_term(&printed).map(|(term, _)| term.to_string());
            assert_eq!(again.ok(), Some(printed));
        }
    });
});
