//! `termicert explain`.

use super::{Exit, check::Proof, job, output, store};
use std::path::PathBuf;
use termicert::explain;
use termicert::format2::Outcome;
use termicert_checker::archive;

const MORE: &str = "\
Examples:
  termicert explain gcd.pl gcd.cert
  termicert explain gcd.pl --html gcd.html";

#[derive(clap::Args)]
#[command(after_help = MORE)]
pub struct Args {
    #[command(flatten)]
    proof: Proof,
    /// Write one self-contained web page, instead of text
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
}

pub fn run(Args { proof, html }: &Args) -> Exit {
    proof.checked(|proofs| {
        let Some(path) = html else {
            let texts = proofs.iter().map(|(program, certified)| explain::full(program, certified));
            output::print(&Vec::from_iter(texts).join("\n"));
            return Ok(0);
        };
        let [(program, certified)] = <[_; 1]>::try_from(proofs).map_err(|all| {
            let first = archive::quoted(all[0].1.verified.pattern());
            format!("a page shows one query, and there are several: choose, as in --query {first}")
        })?;
        let pattern = certified.verified.pattern().clone();
        let page = explain::html(&program, &pattern, &Outcome::Proved(Box::new(certified)));
        let mut inputs = job::inputs(&program);
        inputs.push(proof.cert.clone().unwrap_or_else(|| archive::beside(&proof.file)));
        store::write(path, page.as_bytes(), &inputs)?;
        Ok(0)
    })
}
