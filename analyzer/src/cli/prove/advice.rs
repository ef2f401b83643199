//! What was probably meant: the commands that a refusal or a warning suggests.

use super::Args;
use crate::cli::job::{Answer, Report};
use std::collections::BTreeSet;
use std::path::Path;
use termicert::format2::Outcome;
use termicert::lesson::outline::mentions;
use termicert::{Pattern, Program};
use termicert_checker::archive::quoted;
use termicert_kernel::{Call, Callee, Name, Term};
use termicert_prolog::read_term;

/// The most arguments of a pattern that is made up as an example.
const MAX_ARITY: usize = 64;

/// The spellings of a mode that are likeliest to be meant as atoms.
const ALIASES: [&str; 4] = ["a", "b", "i", "o"];

/// Words that people write for a mode, after that mode.
const NEAR_MODES: [(&str, &str); 7] = [
    ("g", "in input ground bound atom number string term"),
    ("f", "out output free any unbound"),
    ("int", "integer ints"),
    ("nat", "natural nonneg"),
    ("pos", "positive positive_integer"),
    ("list", "lists"),
    ("var", "variable fresh"),
];

/// A command line on the paths of `args`, as a line of a message.
fn command(name: &str, paths: &[impl AsRef<Path>], rest: &str) -> String {
    let paths = Vec::from_iter(paths.iter().map(|path| quoted(&path.as_ref().display())));
    format!("\n  termicert {name} {} {rest}", paths.join(" ")).trim_end().into()
}

fn with(args: &Args, flag: &str, value: &str) -> String {
    command("prove", &args.paths, &format!("{flag} {}", quoted(&value.trim())))
}

/// A pattern whose last argument is an output, unless it is the only one.
fn example(name: &str, arity: usize) -> String {
    let mode = |at| Term::Atom(if at + 1 < arity || at == 0 { "g" } else { "f" }.into());
    Term::new(name, (0..arity.min(MAX_ARITY)).map(mode).collect()).to_string()
}

/// The name and the arity that `name/arity` or `name//arity` stands for.
fn indicator(text: &str) -> Option<(String, usize)> {
    let (term, _) = read_term(text).ok()?;
    let (slash @ ("/" | "//"), [Term::Atom(name), Term::Int(arity)]) = term.parts()? else {
        return None;
    };
    Some((name.to_string(), usize::from(u16::try_from(arity).ok()?) + 2 * (slash.len() - 1)))
}

fn for_indicator(args: &Args, text: &str) -> Option<String> {
    let (name, arity) = indicator(text)?;
    Some(format!(
        "\nsay how it is called, as in:{}\nor find the modes in which it terminates:{}",
        with(args, "--query", &example(&name, arity)),
        command("infer", &args.paths, &quoted(&text.trim()))
    ))
}

/// The pattern that is left when each word that is nearly a mode is put right.
fn with_near_modes(text: &str) -> Option<Pattern> {
    let (term, _) = read_term(text).ok()?;
    let mode = |arg: &Term| {
        let is_it = |words: &str| words.split(' ').any(|it| arg.parts() == Some((it, &[])));
        NEAR_MODES.iter().find(|it| is_it(it.1)).map_or(arg.clone(), |it| Term::Atom(it.0.into()))
    };
    let (name, args) = term.parts()?;
    Pattern::of_modes(&Term::new(name, args.iter().map(mode).collect())).ok()
}

/// A goal such as `ann likes X` in the form that needs no operator.
fn without_operator(text: &str) -> Option<String> {
    let words = Vec::from_iter(text.trim().trim_end_matches('.').split_whitespace());
    (1..words.len().saturating_sub(1)).find_map(|at| {
        let goal =
            format!("{}({}, {})", words[at], words[..at].join(" "), words[at + 1..].join(" "));
        Pattern::of_goal(&goal).is_ok().then_some(goal)
    })
}

/// The refusal of a pattern.
pub fn on_pattern(args: &Args, text: &str, why: String) -> String {
    // The parser's own advice, on its second line, does not know the command.
    let refusal = why.lines().next().unwrap_or_default();
    let as_goal = || {
        let goal = Pattern::of_goal(text).ok()?;
        let modes = example(goal.name(), goal.modes().len());
        let is_plain = goal.name().starts_with(char::is_alphabetic);
        let pattern = format!("\nor about all calls in a mode:{}", with(args, "--query", &modes));
        let pattern = if is_plain { &pattern } else { "" };
        Some(format!("\nto ask about this very goal, run:{}{pattern}", with(args, "--goal", text)))
    };
    let nearly = || {
        let meant = with(args, "--query", &with_near_modes(text)?.to_string());
        Some(format!("\nperhaps you meant:{meant}"))
    };
    let advice = for_indicator(args, text).or_else(nearly).or_else(as_goal);
    format!("--query: {refusal}{}", advice.unwrap_or_default())
}

/// The refusal of a goal.
pub fn on_goal(args: &Args, text: &str, why: String) -> String {
    let as_pattern = || {
        text.parse::<Pattern>().ok()?;
        Some(format!("\nto ask about a pattern, run:{}", with(args, "--query", text)))
    };
    let as_term = || {
        let meant = with(args, "--goal", &without_operator(text)?);
        Some(format!("\na goal has only the standard operators; perhaps you meant:{meant}"))
    };
    let refusal = why.lines().next().unwrap_or_default();
    let advice = for_indicator(args, text).or_else(as_pattern).or_else(as_term);
    format!("--goal: {refusal}{}", advice.unwrap_or_default())
}

/// The refusal of a query that stands among the paths.
pub fn on_stray_query(args: &Args) -> Option<String> {
    let (last, paths @ [_, ..]) = args.paths.split_last()? else { return None };
    let text = last.to_str().filter(|_| !last.exists())?;
    if let Some(advice) = for_indicator(&Args { paths: paths.to_vec(), ..args.clone() }, text) {
        return Some(format!("{text}: there is no such file{advice}"));
    }
    text.ends_with([')', '.']).then_some(())?;
    let flag = if text.parse::<Pattern>().is_ok() { "--query" } else { "--goal" };
    Pattern::of_goal(text).ok().map(drop).or(text.parse::<Pattern>().ok().map(drop))?;
    let meant = command("prove", paths, &format!("{flag} {}", quoted(&text)));
    Some(format!("{text}: there is no such file; to ask it as a query, run:{meant}"))
}

pub fn no_query(file: &Path, program: Option<&Program>) -> String {
    let has_rule = |(name, arity): &&(Name, usize)| {
        let callee = program.map(|it| it.resolve(it.main_module(), name, *arity));
        matches!(callee, Some(Callee::Defined(it)) if it.clauses.iter().any(|c| !c.body.args().is_empty()))
    };
    let exports: &[(Name, usize)] = program.map_or(&[], Program::exports);
    let chosen = exports.iter().find(has_rule).or(exports.first());
    let pattern = chosen.map_or("append(g,f,f)".into(), |(name, arity)| example(name, *arity));
    format!(
        "{}: no query was given, and the file has no %query: line\ngive one, as in:{}\n\
         or look for loops in all its predicates:{}\nor find the modes that terminate:{}",
        file.display(),
        command("prove", &[file], &format!("--query {}", quoted(&pattern))),
        command("lint", &[file], ""),
        command("infer", &[file], "")
    )
}

pub fn no_queries(args: &Args) -> String {
    format!(
        "no Prolog file with a %query: line was found\nto look for loops without any, run:{}\n\
         or have such lines suggested:{}",
        command("lint", &args.paths, ""),
        command("infer", &args.paths, "")
    )
}

/// The hypothesis that may turn a MAYBE into a verdict, as a line.
pub fn on_maybe(program: &Program, answer: &Answer) -> Option<String> {
    let Some(Outcome::Maybe(reason)) = &answer.outcome else { return None };
    let hypothesis = reason.hypothesis(program, &answer.pattern)?;
    let (words, flag) = (hypothesis.in_words(), quoted(&hypothesis));
    Some(format!("help: to grant that {words}, add --assume {flag}\n"))
}

/// What Prolog would complain of, and where a query may not mean what it seems to.
pub fn warnings(args: &Args, report: &Report) -> Vec<String> {
    let Some(program) = &report.program else { return Vec::new() };
    let file = &program.sources()[0].name;
    let mut found = Vec::new();
    for pattern in report.answers.iter().map(|answer| &answer.pattern) {
        found.extend(undefined(args, program, pattern));
        found.extend(on_strings(program, pattern));
    }
    match (&args.query, &args.goal) {
        (Some(text), _) => found.extend(atoms_as_modes(args, program, text, true)),
        (_, Some(text)) => found.extend(modes_as_atoms(args, program, text)),
        _ => {
            let lines = program.queries().iter();
            found.extend(lines.filter_map(|it| atoms_as_modes(args, program, &it.text, false)));
        }
    }
    let located = found.into_iter().map(|warning| format!("{file}: {warning}"));
    program.warnings().iter().cloned().chain(located).collect()
}

/// A warning for each goal of the query that calls nothing, with the likeliest predicate.
fn undefined(args: &Args, program: &Program, pattern: &Pattern) -> Vec<String> {
    let query = Call { module: program.main_module().clone(), term: pattern.query().term.clone() };
    let warning = |goal: &Call| {
        let (module, goal) = goal.term.strip_module(&goal.module)?;
        let (name, arity) = match goal.parts()? {
            ("phrase", [body, _] | [body, _, _]) => {
                body.parts().map(|it| (it.0, it.1.len() + 2))?
            }
            (name, arguments) => (name, arguments.len()),
        };
        let is_missing = name.starts_with(char::is_alphabetic)
            && name != "call"
            && matches!(program.resolve(module, name, arity), Callee::Undefined);
        let hint = || nearest(args, program, pattern, (name, arity)).unwrap_or_default();
        is_missing.then(|| format!("the query's {name}/{arity} is not defined{}", hint()))
    };
    query.conjuncts().iter().filter_map(warning).collect()
}

fn nearest(
    args: &Args,
    program: &Program,
    pattern: &Pattern,
    (name, arity): (&str, usize),
) -> Option<String> {
    let names = program.predicates().map(|predicate| &*predicate.name);
    let scored = names.map(|other| (strsim::jaro(name, other), other));
    let (_, close) = scored.filter(|it| it.0 > 0.75).max_by(|a, b| a.0.total_cmp(&b.0))?;
    let namesakes = program.predicates().filter(|predicate| *predicate.name == *close);
    let other = namesakes.min_by_key(|predicate| predicate.arity.abs_diff(arity))?;
    let typed = args.query.as_ref().or(args.goal.as_ref()).cloned();
    let flag = if args.goal.is_some() { "--goal" } else { "--query" };
    let meant = match typed.unwrap_or_else(|| pattern.to_string()) {
        typed if other.arity == arity => with(args, flag, &typed.replacen(name, close, 1)),
        _ if args.goal.is_some() => {
            let open = vec!["_"; other.arity.min(MAX_ARITY)].join(",");
            let goal = if other.arity > 0 { format!("({open})") } else { open };
            with(args, flag, &format!("{}{goal}", Term::Atom(close.into())))
        }
        _ => with(args, "--query", &example(close, other.arity)),
    };
    Some(format!(", but {close}/{} is; perhaps you meant:{meant}", other.arity))
}

fn on_strings(program: &Program, pattern: &Pattern) -> Option<String> {
    let query = &pattern.query().term;
    let text = query.subterms().find(|term| matches!(term, Term::Str(_)))?;
    let is_parsed =
        |term: &Term| matches!(term.parts(), Some(("phrase", [_, list, ..])) if list == text);
    let has_flag = program.sources().iter().any(|source| mentions(&source.text, "double_quotes"));
    (has_flag || query.subterms().any(is_parsed)).then(|| {
        format!(
            "in a goal, {text} is a string; write codes in back quotes, and characters as a list"
        )
    })
}

/// The arguments of a query, if all are atoms.
fn words(text: &str) -> Option<BTreeSet<String>> {
    let (term, _) = read_term(text).ok()?;
    let word = |arg: &Term| if let Term::Atom(word) = arg { Some(word.to_string()) } else { None };
    term.args().iter().map(word).collect::<Option<BTreeSet<_>>>().filter(|words| !words.is_empty())
}

fn has_atom(program: &Program, word: &str) -> bool {
    let (atom, mut clauses) =
        (Term::Atom(word.into()), program.predicates().flat_map(|it| &it.clauses));
    let has = |term: &Term| term.subterms().any(|it| it.args().contains(&atom));
    clauses.any(|clause| has(&clause.head) || has(&clause.body))
}

/// `path(a,b)` is read as modes, though `a` and `b` may be nodes of a graph.
fn atoms_as_modes(args: &Args, program: &Program, text: &str, is_typed: bool) -> Option<String> {
    let (pattern, words) = (text.parse::<Pattern>().ok()?, words(text)?);
    let is_atom = |word: &&String| word.len() == 1 && has_atom(program, word);
    let atoms = Vec::from_iter(words.iter().filter(is_atom).map(String::as_str));
    // Whoever writes a %query: line knows of modes, so there it takes more to raise a doubt.
    let has_alias = atoms.iter().any(|word| ALIASES.contains(word));
    let is_all = atoms.len() == words.len();
    let is_doubtful = if is_typed { has_alias || is_all } else { has_alias && is_all };
    let which = if atoms.len() == 1 { "is also an atom" } else { "are also atoms" };
    is_doubtful.then(|| {
        let (text, atoms) = (text.trim().trim_end_matches('.'), atoms.join(" and "));
        format!(
            "{text} is read as the modes {pattern}, though {atoms} {which} of the program; \
             to ask about that very goal, run:{}",
            with(args, "--goal", text)
        )
    })
}

/// The goal `anc(g,f)` or `anc(+,-)` was probably meant as a pattern.
fn modes_as_atoms(args: &Args, program: &Program, text: &str) -> Option<String> {
    let words = text.parse::<Pattern>().ok().and(words(text))?;
    let is_mode = |word: &String| !ALIASES.contains(&&**word) && !has_atom(program, word);
    words.iter().all(is_mode).then(|| {
        let meant = with(args, "--query", text);
        format!("the arguments of a goal are terms; to read them as modes, run:{meant}")
    })
}
