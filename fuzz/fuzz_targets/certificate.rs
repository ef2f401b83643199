//! Any bytes are decoded or refused, as CBOR or as an S-expression. What is decoded survives both
//! encodings, and never proves that a program ends which does not.
#![no_main]

use std::sync::LazyLock;
use termicert_certs::Encoding;
use termicert_certs::format2::{decode, encode};
use termicert_checker::{Program, Verdict, format2::check};

/// One constant away from the 91 function, so that its certificates get far.
static LOOPS: LazyLock<Program> = LazyLock::new(|| {
    let text = "mc91(X, Y) :- X > 100, Y is X - 10.
                mc91(X, Y) :- X =< 100, Z is X + 10, mc91(Z, Z1), mc91(Z1, Y).";
    Program::from_text("mc91.pl", text).expect("the program is valid")
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let certificates = match decode(bytes) {
        Ok(certificates) => certificates,
        Err(error) => return drop(error.to_string()),
    };
    for encoding in [Encoding::Cbor, Encoding::Sexp] {
        assert_eq!(decode(&encode(&certificates, encoding)).ok().as_ref(), Some(&certificates));
    }
    let pattern = "mc91(int,f)".parse().expect("the pattern is valid");
    for mut certificate in certificates {
        certificate.digest = LOOPS.digest(&certificate.covers);
        let verdict = check(&LOOPS, &pattern, &certificate).map(|verified| verified.verdict());
        assert_ne!(verdict, Ok(Verdict::Yes));
    }
});
