//! Certificates on disk: where they are kept, which queries they owe, and the report on them.

mod subject;

pub use subject::{Checked, Demand, Input};

use crate::{Pattern, Program, Rejection, Verdict, Verified, format2::check};
use std::collections::{HashMap, HashSet};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use subject::{Refusal, Subject};
use termicert_certs::DecodeError;
use termicert_certs::format2::Certificate;

/// What became of one query: its certificate and the claim, or why there is no claim.
pub type Finding = Result<Checked, String>;

/// A further test of a verified claim. It gives lines to print, or a reason to reject.
pub type SecondOpinion<'a> = &'a dyn Fn(&Verified) -> Result<String, String>;

/// Whether `path` is named like a Prolog source.
pub fn is_source(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["pl", "pro", "prolog"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Where the certificates of `source` are saved.
pub fn beside(source: &Path) -> PathBuf {
    let mut name = source.as_os_str().to_owned();
    name.push(".cert");
    name.into()
}

/// The files among `paths`, and the sources under its folders in order of name. Hidden entries
/// and links to folders are not followed.
pub fn sources(paths: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let mut found = Vec::new();
    for path in paths {
        if !path.is_dir() {
            found.push(path.clone());
            continue;
        }
        let unreadable = |error| format!("{}: cannot read the folder: {error}", path.display());
        let mut inside = Vec::new();
        for entry in path.read_dir().map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let wanted = entry.file_type().map_err(unreadable)?.is_dir()
                || is_source(&entry.path()) && entry.path().is_file();
            if wanted && !entry.file_name().as_encoded_bytes().starts_with(b".") {
                inside.push(entry.path());
            }
        }
        inside.sort();
        found.extend(sources(&inside)?);
    }
    Ok(found)
}

/// Whether `source` may have a `%query:` line. One that has none need not even be Prolog.
pub fn may_ask(source: &Path) -> bool {
    let Ok(bytes) = std::fs::read(source) else { return true };
    // Without its zero bytes, UTF-16 reads as ASCII.
    let text = String::from_utf8_lossy(&bytes).to_lowercase().replace('\0', "");
    let mut labels = text.split('%').skip(1).filter_map(|comment| comment.split_once(':'));
    labels.any(|(label, _)| label.trim_matches(|c: char| !c.is_alphanumeric()) == "query")
}

/// The patterns that are asked: `query`, or else those on the `%query:` lines.
pub fn asked(program: &Program, query: Option<&Pattern>) -> Result<Vec<Pattern>, String> {
    let mut patterns = Vec::from_iter(query.cloned());
    for line in program.queries().iter().filter(|_| query.is_none()) {
        let located = |why| format!("{}:{}: {why}", program.sources()[0].name, line.line);
        let pattern = line.text.parse().map_err(located)?;
        if !patterns.contains(&pattern) {
            patterns.push(pattern);
        }
    }
    Ok(patterns)
}

/// Whether a certificate is for clauses that have changed since.
pub fn is_outdated(program: &Program, certificate: &Certificate) -> bool {
    let is_stale = |pattern| matches!(check(program, &pattern, certificate), Err(Rejection::Stale));
    // An export has two readings, and a certificate is stale in one of them at least.
    !certificate.exported
        && program.release().is_none()
        && certificate.query.parse().is_ok_and(is_stale)
}

/// Checks each query that is asked of `source`, or each stored claim if none is. With `all`, the
/// other stored claims are checked too. The certificates are at `given`, or else beside `source`.
/// An error is input that cannot be read.
pub fn findings(
    source: &Path,
    given: Option<&Path>,
    demand: &Demand,
    all: bool,
) -> Result<Vec<Finding>, String> {
    let path = given.map_or_else(|| beside(source), Path::to_owned);
    let stored = match termicert_certs::format2::read(&path) {
        Err(DecodeError::Io(e)) if e.kind() == ErrorKind::NotFound && given.is_none() => Ok(vec![]),
        Ok(stored) if stored.is_empty() => Err(format!("{}: no certificate", path.display())),
        read => read.map_err(|why| format!("{}: {why}", path.display())),
    };
    let claims = stored.iter().flatten().filter_map(|one| one.query.parse().ok());
    let subject =
        Subject::open(source, demand, &Vec::from_iter(claims.chain(demand.query.clone())))?;
    let stored = stored?;
    let mut patterns = asked(subject.program(), demand.query.as_ref())?;
    let count = patterns.len();
    if count == 0 || all && demand.query.is_none() {
        // Format 1 promised that a certificate for a query that is gone does no harm.
        let claims = stored.iter().filter(|one| count == 0 || one.edition > 1);
        let claims: Result<Vec<Pattern>, String> = claims.map(|one| one.query.parse()).collect();
        let claims = claims.map_err(|why| format!("{}: {}", path.display(), one_line(&why)))?;
        // Otherwise a second certificate for one pattern would pass unread.
        if HashSet::<_>::from_iter(&claims).len() < claims.len() {
            return Err(format!("{}: two certificates are for one query", path.display()));
        }
        let others = Vec::from_iter(claims.into_iter().filter(|claim| !patterns.contains(claim)));
        patterns.extend(others);
    }

    let mut by_pattern = HashMap::new();
    for one in stored.iter().rev() {
        by_pattern.extend(one.query.parse().ok().map(|pattern: Pattern| (pattern, one)));
    }
    let judge = |(index, pattern): (usize, &Pattern)| {
        let one = by_pattern.get(pattern).copied().or(stored.first().filter(|_| stored.len() == 1));
        let missing =
            || Refusal::Proof(format!("its certificate is missing from {}", path.display()));
        one.ok_or_else(missing).and_then(|one| subject.judge(pattern, one, demand)).map_err(|why| {
            let is_named = demand.query.is_some() || index >= count;
            let query = Some(pattern).filter(|_| is_named);
            let mut text = why.report(pattern, &remedy(source, given, query, &stored, demand));
            if index >= count && count > 0 {
                text += &format!("\nto drop it instead, delete {} and save again", path.display());
            }
            text
        })
    };
    Ok(patterns.iter().enumerate().map(judge).collect())
}

/// The command that makes the certificates anew.
fn remedy(
    source: &Path,
    given: Option<&Path>,
    query: Option<&Pattern>,
    stored: &[Certificate],
    demand: &Demand,
) -> String {
    let is_image = matches!(demand.input, Input::Image);
    let file = if is_image { "FILE".into() } else { quoted(&source.display()) };
    let mut command = format!("termicert prove {file}");
    if let Some(query) = query {
        command += &format!(" --query {}", quoted(query));
    }
    let flags = [
        (" --closed-world", stored.iter().any(|one| one.closed_world)),
        (" --strict", demand.strict),
        (" --swipl", !matches!(demand.input, Input::Source) || stored.iter().any(|it| it.exported)),
    ];
    command.extend(flags.iter().filter(|(_, is_needed)| *is_needed).map(|(flag, _)| *flag));
    command.extend(demand.hypotheses.iter().map(|one| format!(" --assume {}", quoted(one))));
    command + &given.map_or(" --save".into(), |to| format!(" --cert {}", quoted(&to.display())))
}

/// Checks `FILE CERT`, or every file and folder in `paths`, and returns the exit code.
pub fn run(
    paths: &[PathBuf],
    demand: &Demand,
    second_opinion: SecondOpinion,
    print: &mut dyn FnMut(&str),
) -> Result<u8, String> {
    if let [cert] = paths
        && cert.extension().is_some_and(|it| it == "cert")
        && cert.with_extension("").is_file()
    {
        let (source, cert) = (cert.with_extension(""), cert.display());
        return Err(format!("{cert} is a certificate; name its source, {}", source.display()));
    }
    let (files, given) = match (paths, &demand.input) {
        ([image, cert], Input::Image) => (vec![image.clone()], Some(cert.as_path())),
        (_, Input::Image) => {
            return Err("--image IMAGE needs one certificate, and no source".into());
        }
        ([file, cert], _) if !file.is_dir() && !cert.is_dir() && !is_source(cert) => {
            (vec![file.clone()], Some(cert.as_path()))
        }
        _ => (sources(paths)?, None),
    };
    let is_tree = given.is_none() && (paths.len() > 1 || files != paths);
    let (mut verified, mut rejected, mut unreadable) = (0, 0, 0);
    for file in &files {
        if is_tree && demand.query.is_none() && !beside(file).exists() && !may_ask(file) {
            continue;
        }
        let place = if is_tree { format!(" {}", file.display()) } else { String::new() };
        let found = match findings(file, given, demand, given.is_none()) {
            Ok(found) => found,
            Err(why) if !is_tree => return Err(why),
            Err(why) => {
                unreadable += 1;
                print(&format!("ERROR{place}\n{why}\n\n"));
                continue;
            }
        };
        let mut reports = Vec::new();
        for finding in found {
            reports.push(finding.and_then(|Checked { verified: claim, note, .. }| {
                let (verdict, digest) = (claim.verdict(), claim.digest());
                let more = second_opinion(&claim)?;
                Ok(format!("VERIFIED {verdict}{place}\n{claim}sha256: {digest}\n{note}{more}"))
            }));
        }
        // The first line says VERIFIED only if every query of the file is.
        reports.sort_by_key(Result::is_ok);
        for report in reports {
            *(if report.is_ok() { &mut verified } else { &mut rejected }) += 1;
            let text = report.unwrap_or_else(|why| format!("REJECTED{place}\n{why}\n"));
            let gap = !is_tree && verified + rejected > 1;
            print(&format!("{}{text}{}", "\n".repeat(gap.into()), "\n".repeat(is_tree.into())));
        }
    }
    if verified + rejected + unreadable == 0 {
        return Err("nothing to check: no %query: line and no certificate was found".into());
    }
    if is_tree {
        print(&format!("{verified} verified, {rejected} rejected, {unreadable} unreadable\n"));
    }
    Ok(if unreadable > 0 { 2 } else { u8::from(rejected > 0) })
}

/// The verdict that `--require` names.
pub fn verdict(word: &str) -> Result<Verdict, String> {
    match word.to_lowercase().as_str() {
        "yes" => Ok(Verdict::Yes),
        "no" => Ok(Verdict::No),
        _ => Err(format!("`{word}` is no verdict that can be required: use yes or no")),
    }
}

/// `word` as one argument of a shell command.
pub fn quoted(word: &dyn std::fmt::Display) -> String {
    let word = word.to_string();
    let is_plain = word.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c));
    if is_plain { word } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// A message may quote a certificate, which must not get to print a line of its own.
fn one_line(message: &str) -> String {
    message.replace(char::is_control, " ")
}
