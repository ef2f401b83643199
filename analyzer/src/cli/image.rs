//! `termicert image`.

use super::Exit;

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: &Args) -> Exit {
    Err("this build cannot print an image".into())
}
