//! Reading the text of an image: a fact for each name, predicate and clause.

use super::rules::{self, Draft};
use super::{Content, Key, Meaning, Traits};
use crate::syntax::{Context, Operators, Quotes, Reader};
use crate::{ReadError, Source};
use std::collections::HashMap;
use termicert_kernel::{LIBRARY, Name, Obstacle, Predicate, Term, USER};

/// The version of the text.
pub(super) const VERSION: usize = 1;

/// What is gathered before the names are linked to their predicates.
#[derive(Default)]
struct Facts {
    content: Content,
    drafts: Vec<Draft>,
    imports: Vec<(Key, Name)>,
}

pub(super) fn read(name: &str, text: &str) -> Result<Content, ReadError> {
    let operators = Operators::standard();
    let context = Context { operators, module: USER, double_quotes: Quotes::String };
    let (mut reader, mut facts) = (Reader::new(name, text), Facts::default());
    let refuse = |why: String| ReadError::in_file(name, why);
    let first = reader.sentence(&context).ok().flatten().map(|sentence| sentence.term);
    facts.content.release = match first.as_ref().and_then(Term::parts) {
        Some(("image", [version, maker])) if number(version) == Some(VERSION) => {
            release(maker).ok_or_else(|| refuse("its first line is malformed".into()))?
        }
        Some(("image", [version, _])) => {
            return Err(refuse(format!("an image of version {version} needs another release")));
        }
        _ => return Err(refuse("this is no image; `termicert image` prints one".into())),
    };
    loop {
        let cut_off =
            || refuse("the image is incomplete: its last line, `end.`, is missing".into());
        let sentence = reader.sentence(&context)?.ok_or_else(cut_off)?;
        if sentence.term.parts() == Some(("end", &[])) {
            break;
        }
        let line = sentence.line;
        let malformed = || refuse(format!("line {line} is malformed, or out of place"));
        facts.add(&sentence.term).ok_or_else(malformed)?;
    }
    if let Some(sentence) = reader.sentence(&context)? {
        return Err(refuse(format!("line {} comes after `end.`", sentence.line)));
    }
    facts.link().map_err(refuse)
}

fn release(maker: &Term) -> Option<Option<String>> {
    match maker.parts()? {
        ("loader", []) => Some(None),
        ("swipl", [release]) => Some(Some(words(release)?)),
        _ => None,
    }
}

impl Facts {
    fn add(&mut self, fact: &Term) -> Option<()> {
        let content = &mut self.content;
        match fact.parts()? {
            ("fault", [kind]) => content.faults.push(match kind.parts()?.0 {
                "input" => "it reads from the terminal while it loads",
                "other_file" => "SWI-Prolog took another file for it",
                _ => "SWI-Prolog reported errors while loading it",
            }),
            (kind @ ("file" | "library_file"), [index, name]) => {
                let index = number(index).filter(|index| *index == content.sources.len())?;
                content.sources.push(Source { name: words(name)?, text: String::new() });
                content.library_files.extend((kind == "library_file").then_some(index));
            }
            ("main", [main, exports]) => {
                content.main_module = module(main)?;
                content.exports =
                    exports.elements()?.iter().map(indicator).collect::<Option<_>>()?;
            }
            ("hidden", [why]) => content.hidden = Some(obstacle(words(why)?)),
            ("hook", [kind]) => content.add_hook(&words(kind)?),
            ("assumed", [sentence]) => content.assumed.push(words(sentence)?),
            ("system", [name]) => self.name(name, Meaning::System)?,
            ("undefined", [name]) => self.name(name, Meaning::Undefined)?,
            ("opaque", [name, why]) => self.name(name, Meaning::Opaque(obstacle(words(why)?)))?,
            ("import", [name, home]) => self.imports.push((key(name)?, module(home)?)),
            ("late", [name]) => content.late.push(key(name)?),
            ("predicate", [name, properties]) => self.drafts.push(draft(name, properties)?),
            ("clause", [place, clause, rest @ ..]) if rest.len() < 2 => {
                let (":", [file, line]) = place.parts()? else { return None };
                let file = number(file).filter(|file| *file < content.sources.len())?;
                let draft = self.drafts.last_mut()?;
                let home = match rest {
                    [home] => module(home)?,
                    _ => draft.predicate.module.clone(),
                };
                draft.add(clause, home, file, number(line)?.try_into().ok()?)?
            }
            _ => return None,
        }
        Some(())
    }

    /// A name that is listed twice would leave a reader in doubt.
    fn name(&mut self, name: &Term, meaning: Meaning) -> Option<()> {
        let key = key(name)?;
        let is_new = self.content.meaning(&key.0, &key.1, key.2).is_none();
        is_new.then(|| self.content.set(key, meaning))
    }

    fn link(self) -> Result<Content, String> {
        let Facts { mut content, mut drafts, imports } = self;
        if content.sources.is_empty() || content.main_module.is_empty() {
            return Err("the image names no main file or no main module".into());
        }
        let place = |draft: &Draft| {
            let first = draft.predicate.clauses.first().filter(|_| !draft.traits.is_library);
            first.map(|clause| (clause.file, clause.line)).ok_or(draft.predicate.key())
        };
        drafts.sort_by_cached_key(|draft| (place(draft), draft.predicate.key()));
        content.written = drafts.iter().filter(|draft| place(draft).is_ok()).count();
        let twice = |(module, name, arity): Key| format!("{module}:{name}/{arity} is listed twice");
        let mut homes = HashMap::new();
        for (index, draft) in drafts.into_iter().enumerate() {
            let (predicate, traits) = rules::finish(draft);
            let key = predicate.key();
            match (homes.insert(key.clone(), index), content.meaning(&key.0, &key.1, key.2)) {
                (None, None) => content.set(key, Meaning::Predicate(index)),
                (None, Some(Meaning::Opaque(_))) => {}
                _ => return Err(twice(key)),
            }
            content.predicates.push(predicate);
            content.traits.push(traits);
        }
        for (key, home) in imports {
            if content.meaning(&key.0, &key.1, key.2).is_some() {
                return Err(twice(key));
            }
            if let Some(index) = homes.get(&(home, key.1.clone(), key.2)) {
                content.set(key, Meaning::Predicate(*index));
            }
        }
        Ok(content)
    }
}

impl Content {
    pub(super) fn add_hook(&mut self, kind: &str) {
        let why = format!("a hook of the program may run ({})", kind.replace('_', " "));
        self.hooks.insert(kind.into(), obstacle(why));
    }
}

fn draft(name: &Term, properties: &Term) -> Option<Draft> {
    let (module, name, arity) = key(name)?;
    let (clauses, dynamic, meta, tabled) = Default::default();
    let predicate = Predicate { module, name, arity, clauses, dynamic, meta, tabled };
    let mut draft = Draft { predicate, traits: Traits::default(), is_det: false, matches: false };
    let Draft { predicate, traits, is_det, .. } = &mut draft;
    for property in properties.elements()? {
        match property.parts()? {
            ("dynamic", []) => predicate.dynamic = true,
            ("det", []) => *is_det = true,
            ("tabled", []) => predicate.tabled = true,
            ("meta", [marks]) => {
                let marks = marks.elements().filter(|marks| marks.len() == arity)?;
                predicate.meta =
                    marks.iter().map(|mark| mark.parts() == Some((":", &[]))).collect();
            }
            ("opaque", [why]) => traits.obstacle = Some(obstacle(words(why)?)),
            ("library", []) => traits.is_library = true,
            ("modelled", []) => traits.has_model = true,
            ("changed", []) => traits.is_changed = true,
            ("exported", []) => traits.is_exported = true,
            ("autoloadable", []) => traits.is_autoloadable = true,
            ("uses", [names]) => {
                traits.uses = names.elements()?.iter().map(key).collect::<Option<_>>()?
            }
            _ => return None,
        }
    }
    Some(draft)
}

fn obstacle(reason: String) -> Obstacle {
    Obstacle { reason: reason.into(), file: 0, line: 0 }
}

/// A text for messages, in which it must not get a line of its own.
fn words(term: &Term) -> Option<String> {
    let (Term::Atom(text) | Term::Str(text)) = term else { return None };
    Some(text.replace(char::is_control, " "))
}

fn number(term: &Term) -> Option<usize> {
    let Term::Int(n) = term else { return None };
    u32::try_from(n).ok().map(|n| n as usize)
}

fn module(term: &Term) -> Option<Name> {
    let Term::Atom(name) = term else { return None };
    (**name != *LIBRARY).then(|| name.clone())
}

fn indicator(term: &Term) -> Option<(Name, usize)> {
    let ("/", [Term::Atom(name), arity]) = term.parts()? else { return None };
    Some((name.clone(), number(arity).filter(|arity| *arity <= crate::syntax::MAX_DEPTH)?))
}

fn key(term: &Term) -> Option<Key> {
    let (":", [home, rest]) = term.parts()? else { return None };
    let (name, arity) = indicator(rest)?;
    Some((module(home)?, name, arity))
}
