//! The canonical text of an image.

use super::reach::Reach;
use super::text::VERSION;
use super::{Key, layout};
use crate::{Pattern, Program};
use termicert_kernel::{Callee, Dependency, LIBRARY, Predicate, Term};

/// The image of what the queries can reach; without any, of what the program exports.
pub fn listing(program: &Program, queries: &[Pattern]) -> String {
    let open =
        |(name, arity): &(_, usize)| Term::new(Clone::clone(name), vec![Term::Var(0); *arity]);
    let goals: Vec<Term> = match queries {
        [] => program.exports().iter().map(open).collect(),
        _ => queries.iter().map(|pattern| pattern.query().term.clone()).collect(),
    };
    let reach = crate::on_large_stack(|| Reach::of(program, &goals));
    let (models, predicates): (Vec<&Predicate>, Vec<_>) =
        reach.predicates.iter().partition(|it| *it.module == *LIBRARY);
    let mut files = vec![0];
    for clause in predicates.iter().flat_map(|predicate| &predicate.clauses) {
        files.extend((!files.contains(&clause.file)).then_some(clause.file));
    }

    let mut text = heading(program, &reach.names, &files);
    let mut names = Vec::from_iter(reach.names.iter().filter_map(|key| name(program, key)));
    names.sort();
    text += &format!("\n{}", names.concat());
    let other = program.other_reading();
    for predicate in predicates {
        let (module, name, arity) = predicate.key();
        let is_modelled =
            |other: &Program| matches!(other.resolve(&module, &name, arity), Callee::System);
        text += &definition(predicate, other.as_ref().is_some_and(is_modelled), &files);
    }
    text += "\nend.\n";
    if !models.is_empty() {
        text += "\n% The checker has these models of the names that are marked `system`.\n";
    }
    for model in models {
        let clauses = model.clauses.iter().map(|clause| layout::clause(clause) + ".\n");
        text += "%\n";
        text.extend(String::from_iter(clauses).lines().map(|line| format!("% {line}\n")));
    }
    text
}

fn heading(program: &Program, names: &[Key], files: &[usize]) -> String {
    let maker = program.release().map_or("loader".into(), |it| format!("swipl({})", atom(it)));
    let mut text = format!("image({VERSION}, {maker}).\n");
    for (number, file) in files.iter().enumerate() {
        text += &format!("file({number}, {}).\n", atom(&program.sources()[*file].name));
    }
    let main = program.main_module();
    let is_listed =
        |(name, arity): &&(_, usize)| names.contains(&(main.clone(), Clone::clone(name), *arity));
    let exports = program.exports().iter().filter(is_listed).map(|(name, n)| indicator(name, *n));
    text += &format!(
        "main({}, {}).\n",
        atom(main),
        layout::term(&Term::list(exports.collect(), Term::Nil))
    );
    for sentence in assumed(program, names) {
        text += &format!("assumed({}).\n", Term::Str(sentence.into()));
    }
    text
}

/// What the embedded loader has assumed. An export says its own part whenever it is read.
fn assumed(program: &Program, names: &[Key]) -> Vec<String> {
    if program.release().is_some() {
        return Vec::new();
    }
    let dependency = |(module, name, arity): Key| match program.resolve(&module, &name, arity) {
        Callee::Defined(_) => Some(Dependency { module, name, arity, is_defined: true }),
        Callee::Undefined => Some(Dependency { module, name, arity, is_defined: false }),
        _ => None,
    };
    program.assumed(&Vec::from_iter(names.iter().cloned().filter_map(dependency)))
}

/// The line for a name, unless its predicate's line says it all.
fn name(program: &Program, key @ (module, name, arity): &Key) -> Option<String> {
    let (callee, shown) = (program.resolve(module, name, *arity), qualified(key));
    Some(match callee {
        Callee::Opaque(_) if **module == *LIBRARY => {
            format!("hook({}).\n", atom(name.strip_prefix("no_")?.strip_suffix('_')?))
        }
        _ if **module == *LIBRARY => return None,
        Callee::Defined(predicate) if predicate.module == *module => return None,
        Callee::Defined(predicate) => format!("import({shown}, {}).\n", atom(&predicate.module)),
        Callee::System => format!("system({shown}).\n"),
        Callee::Undefined => format!("undefined({shown}).\n"),
        Callee::Opaque(obstacle) => {
            let place = match obstacle.line {
                0 => String::new(),
                line => format!(" ({}:{line})", program.sources()[obstacle.file].name),
            };
            let why = Term::Str(format!("{}{place}", obstacle.reason).into());
            format!("opaque({shown}, {why}).\n")
        }
    })
}

fn definition(predicate: &Predicate, has_model: bool, files: &[usize]) -> String {
    let marks = predicate.meta.iter().map(|is_meta| if *is_meta { ":" } else { "?" });
    let meta = format!("meta([{}])", Vec::from_iter(marks).join(", "));
    let properties = [
        (predicate.dynamic, "dynamic"),
        (predicate.tabled, "tabled"),
        (has_model, "modelled"),
        (!predicate.meta.is_empty(), &meta),
    ];
    let properties = Vec::from_iter(properties.iter().filter(|it| it.0).map(|it| it.1)).join(", ");
    let mut text = format!("\npredicate({}, [{properties}]).\n", qualified(&predicate.key()));
    for clause in &predicate.clauses {
        let file = files.iter().position(|file| *file == clause.file).unwrap_or(0);
        let shown = layout::clause(clause);
        let shown = if shown.contains('\n') { format!("({shown})") } else { shown };
        let is_away = clause.module != predicate.module;
        let module = if is_away { format!(", {}", atom(&clause.module)) } else { String::new() };
        text += &format!("clause({file}:{}, {shown}{module}).\n", clause.line);
    }
    text
}

fn atom(name: &str) -> Term {
    Term::Atom(name.into())
}

fn indicator(name: &str, arity: usize) -> Term {
    Term::new("/", vec![atom(name), Term::Int(arity.into())])
}

fn qualified((module, name, arity): &Key) -> String {
    layout::term(&Term::qualified(module, indicator(name, *arity)))
}
