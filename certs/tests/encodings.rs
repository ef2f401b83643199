//! Both encodings, on good, damaged and oversized input.

use std::path::Path;
use termicert_certs::*;

const BOTH: [Encoding; 2] = [Encoding::Cbor, Encoding::Sexp];

fn sample(text: &str) -> Vec<Certificate> {
    let huge = Integer("-123456789012345678901234567890".parse().unwrap());
    let rule = |symbol| Rule { symbol, constant: u32::MAX, weights: vec![(0, 1, 2)] };
    let rules = vec![rule(Symbol::Nil), rule(Symbol::Functor(text.into(), 2))];
    let linear = Linear(vec![(i64::MIN.into(), Dimension::V(0, 1))], huge.clone());
    let pair = |function| Pair { target: (0, 0), mapping: vec![], function };
    vec![Certificate {
        query: text.into(),
        closed_world: true,
        covers: vec![Indicator(text.into(), "p".into(), 7)],
        digest: "00".into(),
        proof: Proof::Yes(Termination {
            integers: Integers::Query,
            measures: vec![Measure::Value, Measure::Norm(Norm { rules, ..Norm::default() })],
            versions: vec![],
            anchors: vec![Anchor { cell: (0, 0), pairs: vec![pair(None), pair(Some(linear))] }],
        }),
        refutations: vec![Refutation(vec![
            Node::Split(vec![], huge),
            Node::Farkas(vec![(3, Rational("1/2".parse().unwrap()))]),
        ])],
    }]
}

fn text() -> String {
    String::from_utf8(encode(&sample("q"), Encoding::Sexp)).unwrap()
}

#[track_caller]
fn refused(bytes: impl AsRef<[u8]>, expected: &str) {
    let message = decode(bytes.as_ref()).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn any_text_survives() {
    let long = "é".repeat(5000);
    let texts = ["", "12", "inf", "nan", "1e5", "\"", "\\", "\\n", "(;)", "a\r\nb\n", "\0\u{85}"];
    for text in texts.into_iter().chain(["é😀", ":format", "#true", "%41", "%", &long]) {
        let certificates = [sample(text), sample("second")].concat();
        for encoding in BOTH {
            assert_eq!(decode(&encode(&certificates, encoding)).unwrap(), certificates);
        }
        let text = String::from_utf8(encode(&certificates, Encoding::Sexp)).unwrap();
        assert!(sexp::parse(&text).is_ok());
        let edited = format!("\u{feff}; a \"comment(\n{text}").replace('\n', "\r\n");
        assert_eq!(decode(edited.as_bytes()).unwrap(), certificates);
    }
}

#[test]
fn the_bytes_are_fixed() {
    assert_eq!(encode(&[], Encoding::Cbor), b"\xa2\x66format\x01\x6ccertificates\x80");
    assert_eq!(encode(&[], Encoding::Sexp), b"(:format 1 :certificates ())\n");
    assert_eq!(Encoding::for_path(Path::new("a.pl.sexp")), Encoding::Sexp);
    assert_eq!(Encoding::for_path(Path::new("sexp")), Encoding::Cbor);
}

#[test]
fn errors_say_where_and_why() {
    refused("", "not a certificate");
    refused("(:format 2 other 1.5", "format version 2");
    refused(b"\xa3\x66format\x02\xff", "format version 2");
    refused(text() + "()", "after the end");
    refused([encode(&[], Encoding::Cbor), vec![0]].concat(), "byte 23: there is data after");
    refused(text().replace(":digest", ":extra 1 :digest"), "[0].extra: unknown field `extra`");
    refused(text().replace("#true", "5"), ".certificates[0].closed_world: expected bool");
    refused(text().replace("1/2", "2/4"), "farkas[0][1]: not in canonical form");
    refused(text().replace("1/2", "1/0"), "farkas[0][1]: invalid value");
    refused(text().replace("\"1/2\"", "\"1/2\" 9"), "farkas[0]: not in canonical form");
    refused("(:format 1\n :é 99999999999999999999)", "line 2, column 5: expected");
    refused("(:format 1 :x \"%4\")", "escape");
    refused("(:format 1 :x)", "no value");
    refused("(:format 1 :x (\")", "column 15: this list is never closed");
}

#[test]
fn limits_hold() {
    let cbor = |rest: &[u8]| [b"\xa2\x66format\x01\x6ccertificates", rest].concat();
    refused(cbor(&[0x81; 200_000]), "nested more than 64");
    refused(format!("(:format 1 {}", "(".repeat(200_000)), "nested more than 64");
    refused(cbor(b"\x9b\xff\xff\xff\xff\xff\xff\xff\xff"), "cut short");
    refused(cbor(b"\x7b\x7f\xff\xff\xff\xff\xff\xff\xff"), "cut short");
    refused(cbor(&[&b"\x9a\x7f\0\0\0"[..], &vec![0; 16_000_000]].concat()), "16000000 items");
    refused(text().replace("1/2", &"7".repeat(10_001)), "more than 10000 digits");
    refused(text().replace("1/2", &"7".repeat(500_001)), "digits in all");
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("limits.cert");
    std::fs::write(&path, text()).unwrap();
    assert_eq!(read(&path).unwrap(), sample("q"));
    std::fs::File::create(&path).unwrap().set_len((128 << 20) + 1).unwrap();
    assert!(matches!(read(&path), Err(DecodeError::TooLarge)));
    std::fs::remove_file(&path).unwrap();
    assert!(matches!(read(&path), Err(DecodeError::Io(_))));
}

#[test]
fn a_mutant_is_refused_or_reads_back() {
    let mut state = 1u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % bound
    };
    for encoding in BOTH {
        let valid = encode(&sample("é\\%"), encoding);
        assert!((0..valid.len() - 1).all(|end| decode(&valid[..end]).is_err()));
        let mut accepted = 0;
        for _ in 0..5000 {
            let mut bytes = valid.clone();
            for _ in 0..=below(3) {
                let at = below(bytes.len());
                match below(3) {
                    0 => bytes[at] = below(256) as u8,
                    1 => bytes.insert(at, valid[below(valid.len())]),
                    _ => _ = bytes.remove(at),
                }
            }
            if let Ok(certificates) = decode(&bytes) {
                accepted += 1;
                let again = encode(&certificates, encoding);
                assert!(encoding == Encoding::Sexp || again == bytes);
                assert_eq!(decode(&again).unwrap(), certificates);
            }
        }
        assert!((1..2500).contains(&accepted), "{accepted}");
    }
}
