//! `termicert infer`.

mod report;

pub use report::indicator;

use super::{Exit, batch, job, output, prove::json_error};
use std::path::{Path, PathBuf};
use std::time::Instant;
use termicert::format2::{Inferred, Scope, infer_with};
use termicert::lint::prolog_files;
use termicert::{Pattern, Program};
use termicert_kernel::{Callee, Term};
use termicert_prolog::read_term;

const MORE: &str = "\
Examples:
  termicert infer lists.pl
  termicert infer lists.pl append/3 digits//1
  termicert infer src/ --json --timeout 60

The output is %query: lines and comments, ready to paste into the source. Where code cannot be \
seen, a mode may come with the %assume: lines that it needs.

Exit code: 0 if a mode was found without them, 1 if none was, 2 for bad input.";

/// No predicate of SWI-Prolog has more arguments.
const MAX_ARITY: usize = 1024;

#[derive(clap::Args, Clone)]
#[command(after_help = MORE)]
pub struct Args {
    /// Prolog files or folders, and any predicates to try, as name/arity; by default the exports
    #[arg(required = true, value_name = "PATH|NAME/ARITY")]
    paths: Vec<PathBuf>,
    /// Print one line of JSON for each predicate
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    search: job::Search,
}

/// What is wanted of each file.
#[derive(Clone)]
pub struct Request {
    pub search: job::Search,
    /// The names and arities to try; the exports if there are none.
    pub predicates: Vec<(String, usize)>,
    /// Whether it is one of several files, which share the cores.
    pub is_one_of_many: bool,
}

/// What was found in one file.
pub struct Report {
    pub warnings: Vec<String>,
    pub predicates: Vec<Inferred>,
}

/// Loads a file and infers its modes, both within the timeout; `None` if it overran.
pub fn inferred(file: &Path, request: &Request) -> Result<Option<Report>, String> {
    let (file, request, start) = (file.to_owned(), request.clone(), Instant::now());
    let told = job::watch(request.search.timeout, move |tell| {
        let search = &request.search;
        let program = search.loading.program(&file, search.timeout)?;
        let scope =
            Scope { predicates: chosen(&program, &request)?, joint: true, ..Scope::default() };
        // What was found is certified and the rest freed after the search stops, before the watchdog.
        let left = search.timeout.saturating_sub(start.elapsed());
        let mut options = search.options(left - left / 10);
        options.threads = usize::from(request.is_one_of_many);
        let predicates = infer_with(&program, &options, &scope).predicates;
        tell(Report { warnings: program.warnings().to_vec(), predicates });
        Ok(())
    });
    Ok(told?.pop())
}

/// The wanted predicates that a program has. Only one of many files may lack some.
fn chosen(program: &Program, request: &Request) -> Result<Option<Vec<(String, usize)>>, String> {
    let (present, absent): (Vec<_>, Vec<_>) =
        request.predicates.iter().cloned().partition(|(name, arity)| {
            let is_written =
                program.predicates().any(|it| *it.name == **name && it.arity == *arity);
            let callee = program.resolve(program.main_module(), name, *arity);
            is_written && matches!(callee, Callee::Defined(_) | Callee::Opaque(_))
        });
    if let Some((name, arity)) = absent.first().filter(|_| !request.is_one_of_many) {
        let (file, atom) = (&program.sources()[0].name, Term::Atom(name.as_str().into()));
        let other = program.predicates().find(|it| *it.name == **name && it.arity != *arity);
        let hint = match other {
            Some(other) => format!("try `termicert infer {file} {atom}/{}`", other.arity),
            None => format!("`termicert infer {file}` lists those that it has"),
        };
        return Err(format!("{file}: {atom}/{arity} is not defined; {hint}"));
    }
    Ok((!request.predicates.is_empty()).then_some(present))
}

/// The predicate that an argument names, unless there is such a file.
pub fn predicate(path: &Path) -> Option<(String, usize)> {
    let (name, arity) = path.to_str().filter(|_| !path.exists())?.rsplit_once('/')?;
    let arity = arity.parse::<usize>().ok().filter(|arity| *arity <= MAX_ARITY)?;
    let (name, arity) = match name.strip_suffix('/').filter(|name| !name.is_empty()) {
        Some(nonterminal) => (nonterminal, arity + 2),
        None => (name, arity),
    };
    match read_term(&format!("({name})")).ok()? {
        (Term::Atom(name), _) => Some((name.to_string(), arity)),
        _ => None,
    }
}

/// Refuses an argument that is no file, but a query or a name.
fn check_meaning(path: &Path, first: &Path) -> Result<(), String> {
    let (text, first) = (path.to_string_lossy(), first.display());
    if path.exists() || text.contains(['/', '.']) {
        return Ok(());
    }
    let hint = match (text.parse::<Pattern>(), read_term(&text)) {
        (_, Ok((Term::Atom(_), _))) => format!("a predicate needs its arity, as in `{text}/2`"),
        (Ok(_), _) => format!("try `termicert prove {first} --query '{text}'`"),
        (_, Ok((Term::App(_), _))) => format!("try `termicert prove {first} --goal '{text}'`"),
        _ => return Ok(()),
    };
    Err(format!("{text}: there is no such file; {hint}"))
}

pub fn run(args: &Args) -> Exit {
    super::meant::check_endings("infer", &args.paths)?;
    let predicates = Vec::from_iter(args.paths.iter().filter_map(|path| predicate(path)));
    let paths = Vec::from_iter(args.paths.iter().filter(|it| predicate(it).is_none()).cloned());
    let Some(first) = paths.first() else {
        let named = args.paths[0].display();
        return Err(format!("{named}: no file is given; try `termicert infer . {named}`"));
    };
    paths[1..].iter().try_for_each(|path| check_meaning(path, first))?;
    let is_one_of_many = paths.len() > 1 || first.is_dir();
    let request = Request { search: args.search.clone(), predicates, is_one_of_many };
    let mut tally = Tally::default();
    if !is_one_of_many {
        tally.show(args, first, inferred(first, &request), false);
        return Ok(tally.exit_code());
    }
    let mut files = Vec::new();
    for path in paths.chunks(1) {
        files.extend(if path[0].is_dir() { prolog_files(path)? } else { path.to_vec() });
    }
    if files.is_empty() {
        return Err(format!("{}: there is no Prolog file in this folder", first.display()));
    }
    let mut missing = request.predicates.clone();
    let is_read = batch::each(
        files,
        move |file| inferred(file, &request),
        |file, found| {
            let reports = found.iter().flatten().flat_map(|report| &report.predicates);
            reports.for_each(|it| {
                missing.retain(|(name, arity)| (name, *arity) != (&it.name, it.arity))
            });
            tally.show(args, file, found, true)
        },
    );
    if let Some((name, arity)) = missing.first().filter(|_| is_read) {
        return Err(format!("no file defines {}/{arity}", Term::Atom(name.as_str().into())));
    }
    if is_read && !args.json {
        output::print(&format!("% In all files: {} of {}\n", tally.with_mode, tally.predicates));
    }
    Ok(tally.exit_code())
}

/// What has been shown so far.
#[derive(Default)]
struct Tally {
    predicates: usize,
    with_mode: usize,
    has_bad_input: bool,
}

impl Tally {
    /// Prints what was found in a file, and says whether anybody is still reading.
    fn show(
        &mut self,
        args: &Args,
        file: &Path,
        found: Result<Option<Report>, String>,
        is_titled: bool,
    ) -> bool {
        let Report { warnings, predicates } = match found {
            Ok(Some(report)) => report,
            Ok(None) => {
                let (file, why) = (file.display(), job::TIME_RAN_OUT);
                output::warning(&format!("{file}: {why}; try a larger --timeout"));
                return true;
            }
            Err(why) => {
                self.has_bad_input = true;
                let is_read = !args.json || output::print(&json_error(file, &why));
                output::error(&why);
                return is_read;
            }
        };
        warnings.iter().for_each(|warning| output::warning(warning));
        self.predicates += predicates.len();
        self.with_mode += predicates.iter().filter(|it| it.reason.is_none()).count();
        let is_read = output::print(&match (args.json, is_titled) {
            (true, _) => String::from_iter(predicates.iter().map(|it| report::json_line(file, it))),
            (false, true) if predicates.is_empty() => String::new(),
            (false, true) => format!("% {}\n{}\n", file.display(), report::text(&predicates)),
            (false, false) => report::text(&predicates),
        });
        if !is_titled {
            // The process is about to exit.
            std::mem::forget(predicates);
        }
        is_read
    }

    fn exit_code(&self) -> u8 {
        if self.has_bad_input { 2 } else { u8::from(self.with_mode == 0) }
    }
}
