//! The certificates of each released format still verify, and the schema describes them.
//! The files in `tests/released` are never made again: if one fails, the checker is at fault.

use std::collections::BTreeSet;
use std::path::PathBuf;
use termicert_tests::{Schema, prolog_files, root, termicert_check};

const FORMATS: [u32; 2] = [1, 2];

fn released(format: u32) -> Vec<PathBuf> {
    let programs = prolog_files(&root().join(format!("tests/released/format-{format}")));
    assert!(programs.len() > 50, "the released programs are missing");
    programs
}

#[test]
fn released_certificates_verify_in_both_encodings() {
    for program in FORMATS.into_iter().flat_map(released) {
        let is_no = program.file_name().unwrap().to_str().unwrap().starts_with("no-");
        let verified = if is_no { "VERIFIED NO" } else { "VERIFIED YES" };
        let stored = ["cert", "sexp"].map(|extension| program.with_extension(extension));
        let image = program.with_extension("image");
        for certificate in &stored {
            let run = match image.exists() {
                true => termicert_check(&[&"--image".into(), &image, certificate]),
                false => termicert_check(&[&program, certificate]),
            };
            run.answers(verified, 0);
        }
        let [cbor, sexp] = stored.map(|path| termicert_certs::format2::read(&path).unwrap());
        assert_eq!(cbor, sexp, "{}", program.display());
    }
}

#[test]
fn the_reader_of_format_1_still_reads_it() {
    for program in released(1) {
        let stored = ["cert", "sexp"].map(|extension| program.with_extension(extension));
        let [cbor, sexp] = stored.map(|path| termicert_certs::read(&path).unwrap());
        assert_eq!(cbor, sexp, "{}", program.display());
    }
}

/// What a user has read beside a stored verdict must not become less.
#[test]
fn released_certificates_keep_their_conditions() {
    let folder = root().join("tests/released/format-2");
    let table = std::fs::read_to_string(folder.join("strict.txt")).unwrap();
    let strict = BTreeSet::from_iter(table.lines());
    for program in released(2).iter().filter(|it| !it.with_extension("image").exists()) {
        let is_strict = strict.contains(program.file_stem().unwrap().to_str().unwrap());
        termicert_check(&[program, &program.with_extension("cert"), &"--strict".into()])
            .exits(i32::from(!is_strict));
    }
}

#[test]
fn released_certificates_use_every_name_in_the_schema() {
    let schema = std::fs::read_to_string(root().join("docs/certificate.cddl")).unwrap();
    let (first, second) = schema.split_at(schema.find("; Format 2").unwrap());
    for (format, part) in FORMATS.into_iter().zip([first, second]) {
        let read = |program: PathBuf| std::fs::read_to_string(program.with_extension("sexp"));
        let all: String = released(format).into_iter().map(read).map(Result::unwrap).collect();
        let rules: String = part.lines().filter(|line| !line.starts_with(';')).collect();
        let quoted = rules.split('"').skip(1).step_by(2).map(|word| format!("\"{word}\""));
        let keys = rules.split(['{', '?']).skip(1).filter_map(|map| Some(map.split_once(':')?.0));
        let names: BTreeSet<String> =
            quoted.chain(keys.map(|key| format!(":{}", key.trim()))).collect();
        assert!(names.len() > 30);
        let unused: Vec<_> = names.iter().filter(|name| !all.contains(*name)).collect();
        assert!(unused.is_empty(), "no certificate of format {format} has {unused:?}");
    }
}

#[test]
fn the_schema_accepts_real_certificates_and_no_others() {
    let schema = Schema::load();
    for program in FORMATS.into_iter().flat_map(released) {
        let mut bytes = std::fs::read(program.with_extension("cert")).unwrap();
        schema.validate(&bytes).unwrap();
        let key = bytes.windows(6).position(|window| window == b"script").unwrap();
        bytes[key] = b'S';
        assert!(schema.validate(&bytes).is_err(), "{}", program.display());
    }
}
