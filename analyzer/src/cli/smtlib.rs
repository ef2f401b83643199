//! `termicert smtlib`.

use super::{Exit, check::Proof, output};

pub fn run(proof: &Proof) -> Exit {
    proof.checked(|proofs| {
        let (mut heading, mut obligations) = (String::new(), Vec::new());
        for verified in proofs.iter().map(|(_, certified)| &certified.verified) {
            heading += &format!("{verified}sha256: {}\n", verified.digest());
            obligations.extend_from_slice(verified.obligations());
        }
        output::print(&termicert_smtlib::script(&heading, &obligations));
        Ok(0)
    })
}
