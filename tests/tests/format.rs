//! The certificates of each released format still verify, and the schema describes them.
//! The files in `tests/released` are never made again: if one fails, the checker is at fault.

use std::collections::BTreeSet;
use std::path::PathBuf;
use termicert_tests::{Schema, prolog_files, root, termicert_check};

fn released() -> Vec<PathBuf> {
    let programs = prolog_files(&root().join("tests/released/format-1"));
    assert!(programs.len() > 50, "the released programs are missing");
    programs
}

#[test]
fn released_certificates_verify_in_both_encodings() {
    for program in released() {
        let is_no = program.file_name().unwrap().to_str().unwrap().starts_with("no-");
        let verified = if is_no { "VERIFIED NO" } else { "VERIFIED YES" };
        let stored = ["cert", "sexp"].map(|extension| program.with_extension(extension));
        for certificate in &stored {
            termicert_check(&[&program, certificate]).answers(verified, 0);
        }
        let [cbor, sexp] = stored.map(|path| termicert_certs::read(&path).unwrap());
        assert_eq!(cbor, sexp, "{}", program.display());
    }
}

#[test]
fn released_certificates_use_every_name_in_the_schema() {
    let texts = released().into_iter().map(|p| std::fs::read_to_string(p.with_extension("sexp")));
    let all: String = texts.map(Result::unwrap).collect();
    let schema = std::fs::read_to_string(root().join("docs/certificate.cddl")).unwrap();
    let (format_1, _) = schema.split_once("; Format 2").unwrap();
    let rules: String = format_1.lines().filter(|line| !line.starts_with(';')).collect();
    let quoted = rules.split('"').skip(1).step_by(2).map(|word| format!("\"{word}\""));
    let keys = rules.split('{').skip(1).filter_map(|map| map.split(':').next());
    let names: BTreeSet<String> =
        quoted.chain(keys.map(|key| format!(":{}", key.trim()))).collect();
    assert!(names.len() > 50);
    let unused: Vec<_> = names.iter().filter(|name| !all.contains(*name)).collect();
    assert!(unused.is_empty(), "no released certificate has {unused:?}");
}

#[test]
fn the_schema_accepts_real_certificates_and_no_others() {
    let schema = Schema::load();
    for program in released() {
        let mut bytes = std::fs::read(program.with_extension("cert")).unwrap();
        schema.validate(&bytes).unwrap();
        let key = bytes.windows(6).position(|window| window == b"script").unwrap();
        bytes[key] = b'S';
        assert!(schema.validate(&bytes).is_err(), "{}", program.display());
    }
}
