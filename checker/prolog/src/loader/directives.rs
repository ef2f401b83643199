//! The directives that declare something. Any other is a goal that runs while loading.

use super::blame::Culprit;
use super::compiler::MAX_ARITY;
use super::hooks::is_system_expander;
use super::imports::exported;
use super::provided::{is_among, is_built_in};
use super::state::Loader;
use super::{Import, Key, USER};
use crate::is_protected;
use crate::syntax::{DICT, Fixity, LIST_CELL, Name, Operator, Quotes, ReadError, Term};

/// The beginnings of the names of flags that change no answer.
const HARMLESS_FLAGS: &str = "answer_ color_term debug editor gc generate_debug_info history \
    last_call_optimisation optimise_ stack_limit table_space toplevel_ verbose warn_";

/// What `meta_predicate` accepts for an argument, besides a digit.
const META_MARKS: &str = ": ^ // ? + - *";

/// The options of a dynamic predicate that change no call.
const STORAGE_OPTIONS: &str = "discontiguous local private volatile";

/// The name of the declaration `table .. as Options`.
const TABLE_AS: &str = "table/as";

/// What Prolog makes of the items of a declaration. An error drops the rest of the directive.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Reception {
    #[default]
    Accepted,
    /// A built-in may be declared only until the module has called it.
    Doubtful,
    Refused,
}

/// The predicates that a directive has declared so far.
#[derive(Default)]
struct Declared {
    keys: Vec<Key>,
    reception: Reception,
    /// Whether an item has named what may be imported, which `meta_predicate` refuses.
    has_import: bool,
}

impl Loader {
    pub(super) fn directive(&mut self, goal: &Term) -> Result<(), ReadError> {
        let module = self.module.clone();
        let is_recent = self.program.is_recent();
        self.note_directive(goal);
        match goal.parts().unwrap_or_default() {
            (LIST_CELL, [_, _]) => self.load_files("consult", goal, None)?,
            (how @ ("consult" | "ensure_loaded"), [files])
            | (how @ ("use_module" | "autoload" | "reexport"), [files]) => {
                self.load_files(how, files, None)?
            }
            (how @ ("use_module" | "autoload" | "reexport"), [file, list]) => {
                self.load_files(how, file, Some(list))?
            }
            ("load_files", [files, options @ ..])
                if is_recent && way_to_load(options).is_some() =>
            {
                self.load_files(way_to_load(options).unwrap_or_default(), files, None)?
            }
            // After any other goal, which may fail, the second might not run.
            (",", [first, second])
                if matches!(first.parts(), Some(("op", [_, _, _]) | ("dynamic", [_]))) =>
            {
                self.directive(first)?;
                let may_raise = |(name, n): (Name, usize)| is_built_in(&name, n) || n > MAX_ARITY;
                if first.subterms().filter_map(exported).any(may_raise) {
                    self.blame_since_second("Prolog may refuse a dynamic declaration");
                }
                self.directive(second)?
            }
            (what @ "module", [_, _, ..]) | (what @ "include", [_]) => {
                self.hide_all(&format!("a directive `{what}` is misplaced or not understood"))
            }
            ("export", [item]) if item.elements().is_none() => self.export(item),
            ("op", [_, _, _]) => self.declare_operators(goal, false),
            ("set_prolog_flag", [Term::Atom(flag), value]) => self.set_flag(flag, value),
            ("encoding", [encoding]) => {
                let is_ascii = self.program.sources[self.file].text.is_ascii();
                match encoding.parts() {
                    Some(("utf8", [])) => {}
                    Some(("iso_latin_1" | "ascii" | "text", [])) if is_ascii => {}
                    _ => self.hide_all("the file declares another encoding than UTF-8"),
                }
            }
            ("initialization", [goal]) => self.run_later(&module, goal),
            ("initialization", [goal, Term::Atom(when)]) if &**when == "now" => {
                self.run(&module, goal)
            }
            ("initialization", [main, Term::Atom(when)]) if &**when == "main" && is_recent => {
                let culprit = Culprit::Main(goal.clone());
                self.answering(culprit, |loader| loader.run_later(&module, main))
            }
            ("require", [list]) if is_recent => self.require(goal, list),
            ("initialization", [goal, _]) => self.run_later(&module, goal),
            ("mode", [_]) | ("predicate_options", [_, _, _]) => {}
            (what @ ("dynamic" | "thread_local" | "discontiguous" | "meta_predicate"), [list])
            | (what @ ("public" | "volatile" | "noprofile" | "non_terminal"), [list])
            | (what @ ("table" | "multifile" | "module_transparent" | "det"), [list]) => {
                // One item that Prolog refuses leaves the others without a table too.
                let is_plain = what != "table" || is_indicators(list);
                self.declare_all(if is_plain { what } else { TABLE_AS }, &module, list)
            }
            _ => self.run_directive(goal),
        }
        Ok(())
    }

    /// `require/1` may import its names from the library, as a call does.
    fn require(&mut self, goal: &Term, list: &Term) {
        let items = list.elements().unwrap_or_else(|| vec![list.clone()]);
        let Some(names) = items.iter().map(exported).collect::<Option<Vec<_>>>() else {
            return self.run_directive(goal);
        };
        for (name, arity) in names {
            self.note_autoloading(&(self.module.clone(), name, arity));
        }
    }

    /// Follows a declaration. If Prolog may refuse one item, it is not known which are declared.
    fn declare_all(&mut self, what: &str, module: &Name, list: &Term) {
        let mut declared = Declared::default();
        self.declare(what, module, list, &mut declared);
        let reason = format!("Prolog may refuse a {what} declaration");
        match declared.reception {
            Reception::Accepted => {}
            _ if !self.program.is_recent() => self.hide_all(&reason),
            Reception::Doubtful if self.is_excused() => {}
            _ => declared.keys.iter().for_each(|key| self.hide(key, &reason)),
        }
    }

    /// Declares each predicate in `list` to be `what`.
    fn declare(&mut self, what: &str, module: &Name, list: &Term, declared: &mut Declared) {
        let (module, list) = list.strip_module(module).unwrap_or((module, &Term::Nil));
        let key: Key = match (what, list.parts(), exported(list)) {
            ("meta_predicate", Some((LIST_CELL, _)), _) => {
                return self.hide_all("Prolog refuses a list in a meta_predicate declaration");
            }
            (_, Some(("," | LIST_CELL, [first, rest])), _) => {
                self.declare(what, module, first, declared);
                return if *rest != Term::Nil {
                    self.declare(what, module, rest, declared)
                };
            }
            ("dynamic" | "thread_local", Some(("as", [list, Term::Atom(option)])), _)
                if self.program.is_recent() && is_among(option, STORAGE_OPTIONS) =>
            {
                return self.declare(what, module, list, declared);
            }
            ("table" | TABLE_AS, Some(("as", [list, _])), _) => {
                return self.declare(TABLE_AS, module, list, declared);
            }
            ("meta_predicate", Some((name, args)), _)
            | ("table" | TABLE_AS, Some((name, args)), None) => {
                (module.clone(), name.into(), args.len())
            }
            (.., Some((name, arity))) => (module.clone(), name, arity),
            _ => {
                let named = list.subterms().filter_map(exported);
                declared.keys.extend(named.map(|(name, arity)| (module.clone(), name, arity)));
                declared.reception = Reception::Refused;
                return self.blame_since_second(&format!("a {what} declaration is not understood"));
            }
        };
        let is_mark = |mark: &Term| match mark {
            Term::Int(n) => u8::try_from(n).is_ok_and(|n| n < 10),
            _ => matches!(mark, Term::Atom(name) if is_among(name, META_MARKS)),
        };
        let is_malformed =
            key.2 > MAX_ARITY || what == "meta_predicate" && !list.args().iter().all(is_mark);
        let reception = match is_built_in(&key.1, key.2) {
            _ if is_malformed => Reception::Refused,
            true if is_protected(&key.1, key.2) => Reception::Refused,
            true => Reception::Doubtful,
            false => Reception::Accepted,
        };
        declared.reception = declared.reception.max(reception);
        declared.keys.push(key.clone());
        if declared.has_import {
            self.hide(&key, "Prolog may refuse a meta_predicate declaration");
        }
        let is_recent = self.program.is_recent();
        let slot = self.slot(&key);
        // The first edition has stored proofs beside an import that gives way: one without a list.
        let is_weak = slot.clash.is_none() && !matches!(slot.import, Some(Import::Opaque(_)));
        let may_stay = slot.import.is_some() && (is_recent || !is_weak);
        declared.has_import |= what == "meta_predicate" && (may_stay || slot.rival.is_some());
        let is_invited =
            what == "multifile" || self.program.is_recent() && is_system_expander(&key);
        if !is_invited || reception != Reception::Accepted {
            self.check_module(module);
        }
        self.hide_if_in_doubt(&key);
        // The declaration may act on the predicate that was imported.
        if self.slot(&key).import.is_some() {
            for link in self.chain(&key) {
                self.hide_code(&link, &format!("it is imported, and then declared {what}"));
            }
        }
        match what {
            "dynamic" | "thread_local" => self.predicate(&key).dynamic = true,
            "public" | "volatile" | "noprofile" | "non_terminal" => {}
            "discontiguous" => _ = self.predicate(&key),
            "multifile" if self.program.is_recent() => {
                self.predicate(&key);
                self.slot(&key).is_multifile = true;
            }
            "det" if self.program.is_recent() => {
                self.predicate(&key);
                self.deterministic.insert(key);
            }
            "meta_predicate" => {
                let is_sensitive = |mark: &Term| {
                    matches!(mark, Term::Int(_))
                        || matches!(mark.parts(), Some((":" | "^" | "//", [])))
                };
                self.macros.note_marks(&key, list.args());
                self.predicate(&key).meta = list.args().iter().map(is_sensitive).collect();
            }
            // These call goals in their caller's module, or goals that the declaration names.
            "module_transparent" => self.hide_code(&key, "it is module_transparent"),
            "table" | TABLE_AS if exported(list).is_none() => {
                self.hide_code(&key, "it is tabled with modes")
            }
            "table" if self.program.is_recent() && !self.is_defined(&key) => {
                self.predicate(&key).tabled = true
            }
            "table" => self.hide(&key, "it is tabled"),
            TABLE_AS => self.hide(&key, "its table declaration is not just names and arities"),
            _ => self.hide(&key, &format!("it is declared {what}")),
        }
    }

    /// Follows `op(Priority, Kind, Names)`, which may be one that only some releases have.
    pub(super) fn declare_operators(&mut self, declaration: &Term, varies: bool) {
        self.effects += 1;
        let (module, is_recent) = (self.module.clone(), self.program.is_recent());
        let is_doubtful = varies || self.doubt.is_some();
        let mut declare = || {
            let [Term::Int(priority), Term::Atom(kind), names] = declaration.args() else {
                return None;
            };
            let operator = Operator::new(priority.try_into().ok()?, kind)?;
            let allows_blocks = is_recent && operator.fixity == Fixity::Postfix;
            let (module, names) = names.strip_module(&module)?;
            let several = names.elements().filter(|names| !names.is_empty());
            for name in several.unwrap_or_else(|| vec![names.clone()]) {
                let (module, name) = name.strip_module(module)?;
                let is_block = *name == Term::Nil || name.parts() == Some(("{}", &[]));
                let name = if *name == Term::Nil {
                    "[]"
                } else {
                    name.parts().filter(|_| name.args().is_empty())?.0
                };
                let is_allowed = match name {
                    "," | DICT => false,
                    _ if is_block => allows_blocks,
                    "|" => operator.left >= 1000,
                    _ => true,
                };
                (is_allowed && (**module == *USER || *module == self.module)).then_some(())?;
                let old = self.operators.in_module(module, name)[operator.fixity as usize];
                let operator = Operator { is_doubtful, ..operator };
                match old.map(|old| Operator { is_doubtful, ..old }) {
                    _ if !is_doubtful => self.operators.declare(module, name, operator),
                    None if operator.priority > 0 => self.operators.declare(module, name, operator),
                    // Only a new operator leaves the sentences without it as they are.
                    old => (old == Some(operator)).then_some(())?,
                }
            }
            Some(())
        };
        if declare().is_none() || is_doubtful && !is_recent {
            self.hide_all("an operator declaration is conditional or not understood");
        }
    }

    fn set_flag(&mut self, flag: &str, value: &Term) {
        self.note_compiler_flag(flag, value);
        let quotes = match (flag, value.to_string().as_str()) {
            _ if HARMLESS_FLAGS.split(' ').any(|start| flag.starts_with(start)) => return,
            ("optimise", _) if self.program.is_recent() => return,
            ("occurs_check", "true" | "false") | ("unknown", "error") => return,
            ("encoding", "utf8") | ("back_quotes", "codes") | ("iso", "false") => return,
            // It also stops autoloading.
            ("unknown", _) => {
                self.hide_undefined("the flag `unknown` is set");
                return self.hide_library("the flag `unknown` is set");
            }
            ("double_quotes", "codes") if self.doubt.is_none() => Quotes::Codes,
            ("double_quotes", "chars") if self.doubt.is_none() => Quotes::Chars,
            ("double_quotes", "atom") if self.doubt.is_none() => Quotes::Atom,
            ("double_quotes", "string") if self.doubt.is_none() => Quotes::String,
            _ => return self.blame(&format!("the flag `{flag}` may change what clauses mean")),
        };
        self.effects += 1;
        self.double_quotes.insert(self.module.clone(), quotes);
    }
}

/// The directive that does what `load_files` does with these further arguments.
fn way_to_load(more: &[Term]) -> Option<&'static str> {
    let mut options = match more {
        [] => Vec::new(),
        [options] => options.elements()?,
        _ => return None,
    };
    options.retain(|it| !matches!(&*it.to_string(), "silent(true)" | "silent(false)"));
    match Vec::from_iter(options.iter().map(Term::to_string)).join(",").as_str() {
        "" | "if(true)" => Some("consult"),
        "if(not_loaded)" => Some("ensure_loaded"),
        _ => None,
    }
}

/// Whether a term is `name/arity`, `name//arity` or a head with plain modes of a table, or several
/// with commas between them.
fn is_indicators(list: &Term) -> bool {
    let is_mode = |mode: &Term| match mode {
        Term::Atom(name) => is_among(name, "min max first last"),
        _ => matches!(mode, Term::Var(_)),
    };
    match list.parts() {
        Some((",", both @ [_, _])) => both.iter().all(is_indicators),
        Some((name, modes @ [_, ..])) if name.starts_with(char::is_alphabetic) && name != "as" => {
            modes.iter().all(is_mode)
        }
        _ => exported(list).is_some(),
    }
}
