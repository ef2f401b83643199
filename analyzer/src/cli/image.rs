//! `termicert image`.

use super::load::{Asked, Loading};
use super::{Exit, output};
use std::path::PathBuf;
use termicert_checker::archive;
use termicert_prolog::{EXPORTER, listing};

const MORE: &str = "\
Without a query or a %query: line, it shows what the exported predicates can reach.

Examples:
  termicert image gcd.pl --query 'gcd(int,int,f)'
  termicert image app.pl --swipl > app.image
  termicert image --exporter > exporter.pl";

#[derive(clap::Args)]
#[command(after_help = MORE)]
pub struct Args {
    /// The Prolog source
    #[arg(required_unless_present = "exporter")]
    file: Option<PathBuf>,
    #[command(flatten)]
    asked: Asked,
    /// Print the Prolog program that makes an image with SWI-Prolog alone
    #[arg(long, exclusive = true)]
    exporter: bool,
}

pub fn run(Args { file, asked, .. }: &Args) -> Exit {
    let Some(file) = file else {
        output::print(EXPORTER);
        return Ok(0);
    };
    let query = asked.pattern();
    let loading = Loading { queries: Vec::from_iter(query.clone()), ..asked.loading.clone() };
    let program = loading.as_loaded(file, asked.timeout)?;
    program.warnings().iter().for_each(|warning| output::warning(warning));
    output::print(&listing(&program, &archive::asked(&program, query.as_ref())?));
    Ok(0)
}
