//! The names that a module exports and imports.

use super::hooks::hook;
use super::provided::is_built_in;
use super::state::Loader;
use super::{Import, Key, Slot, USER};
use crate::syntax::{Name, Term};

/// The name and arity that `name/n` or `name//n` stands for.
pub(super) fn exported(indicator: &Term) -> Option<(Name, usize)> {
    let (slash @ ("/" | "//"), [Term::Atom(name), Term::Int(n)]) = indicator.parts()? else {
        return None;
    };
    Some((name.clone(), usize::from(u16::try_from(n).ok()?) + if slash == "//" { 2 } else { 0 }))
}

fn is_operator(item: &Term) -> bool {
    matches!(item.parts(), Some(("op", [_, _, _])))
}

/// The exports that an import list selects, each with the name that it gets if it is renamed.
fn select(exports: &[Term], list: Option<&Term>) -> Option<Vec<(Term, Option<Name>)>> {
    let (items, except) = match list.map(|list| (list, list.parts())) {
        None => (Vec::new(), true),
        Some((_, Some(("except", [list])))) => (list.elements()?, true),
        Some((list, _)) => (list.elements()?, false),
    };
    let (mut selected, mut others) = (Vec::new(), exports.to_vec());
    for item in &items {
        let (item, alias) = match item.parts()? {
            ("as", [item, Term::Atom(alias)]) => (item, Some(alias.clone())),
            _ => (item, None),
        };
        let named: Vec<Term> = if is_operator(item) {
            let mut binding = vec![None; item.variables().into_iter().max().unwrap_or(0) as usize];
            binding.push(None);
            others.extract_if(.., |export| item.matches(export, &mut binding.clone())).collect()
        } else {
            let indicator = Some(exported(item)?);
            let removed = others.extract_if(.., |export| exported(export) == indicator).count();
            // Prolog imports nothing at all if an exception is not among the exports.
            if except && removed == 0 {
                return None;
            }
            vec![item.clone()]
        };
        if !except || alias.is_some() {
            let declared = (named.is_empty() && item.is_ground()).then(|| item.clone());
            selected.extend(named.into_iter().chain(declared).map(|item| (item, alias.clone())));
        }
    }
    selected.extend(others.into_iter().filter(|_| except).map(|export| (export, None)));
    Some(selected)
}

impl Loader {
    pub(super) fn import_module(&mut self, module: &Name, list: Option<&Term>, how: &str) {
        let missing = self.obstacle("it is imported from a module that does not define it");
        let is_except = matches!(list.and_then(Term::parts), Some(("except", _)));
        let mut named = list.into_iter().flat_map(Term::subterms).filter_map(exported);
        if is_except
            && named.any(|(name, n)| self.slot(&(module.clone(), name, n)).obstacle.is_some())
        {
            self.hide_all("an `except` list names something that may not be exported");
        }
        let exports = self.program.modules.get(module).and_then(|m| m.exports.clone());
        self.import(&exports.unwrap_or_default(), list, how, |name, arity| {
            Import::Local((module.clone(), name.clone(), arity), missing.clone())
        });
    }

    pub(super) fn import(
        &mut self,
        exports: &[Term],
        list: Option<&Term>,
        how: &str,
        meaning: impl Fn(&Name, usize) -> Import,
    ) {
        let Some(selected) = select(exports, list) else {
            return self.hide_all("an import list is not understood");
        };
        for (item, alias) in selected {
            let Some((name, arity)) = exported(&item) else {
                match how {
                    "reexport" => self.export(&item),
                    "autoload" => {}
                    _ => self.declare_operators(&item, self.varying.contains(&item)),
                }
                continue;
            };
            let import = meaning(&name, arity);
            let key = (self.module.clone(), alias.clone().unwrap_or(name), arity);
            if alias.is_some() && hook(&key, None).is_some() {
                self.hide_all("a predicate is imported under the name of a hook");
            }
            if how == "reexport" {
                let arity = Term::Int(arity.into());
                self.export(&Term::new("/", vec![Term::Atom(key.1.clone()), arity]));
            }
            if alias.is_some()
                || list.and_then(Term::parts).is_some_and(|(name, _)| name != "except")
            {
                self.slot(&key).clash = Some(self.obstacle("it is both imported and defined"));
            }
            self.link(key, import, alias.is_some());
        }
    }

    /// Makes `key` mean what is imported, if Prolog is sure to do so.
    fn link(&mut self, key: Key, import: Import, is_renamed: bool) {
        let old = self.slot(&key).import.clone();
        if let Import::Local(from, _) = &import {
            let chain = self.chain(from);
            if chain.contains(&key) && !is_renamed {
                return;
            }
            let end = chain.last().expect("a chain is never empty");
            let is_undefined = !self.is_defined(end) && self.slot(end).import.is_none();
            if !self.is_defined(from) {
                self.early_imports.push((key.clone(), from.clone(), is_undefined));
            }
        }
        if !is_renamed && old.as_ref().is_some_and(|old| self.origin(old) == self.origin(&import)) {
            return;
        }
        if self.slot(&key).own.is_some() && !self.is_defined(&key) {
            self.hide(&key, "it is declared, and then imported");
        }
        let unknown = self.program.modules[&key.0].unknown_import.clone();
        let obstacle = match (&old, self.doubt.clone()) {
            // This makes a clause that calls the original.
            _ if is_renamed => Some(self.obstacle("it is renamed with `as`")),
            (Some(_), _) => Some(self.obstacle("it is imported from two places")),
            _ if unknown.is_some() && !is_built_in(&key.1, key.2) => unknown,
            (None, doubt) => {
                let slot = self.slot(&key);
                slot.rival = slot.rival.take().or(doubt.clone());
                if doubt.is_some() && import == Import::System {
                    return;
                }
                doubt
            }
        };
        let is_local = old.iter().chain([&import]).any(|it| matches!(it, Import::Local(..)));
        self.slot(&key).has_unseen_code |= is_local && obstacle.is_some();
        self.slot(&key).import = Some(obstacle.map_or(import, Import::Opaque));
    }

    /// Hides the names that were imported before their module defined them, if anything else came between.
    pub(super) fn settle_imports(&mut self) {
        for (key, from, was_undefined) in std::mem::take(&mut self.early_imports) {
            let [has_unknown, source_has_unknown] = [&key, &from].map(|it| {
                self.program.modules.get(&it.0).is_some_and(|m| m.unknown_import.is_some())
            });
            let source = self.slot(&from);
            if source.own.is_some() && (source.import.is_some() || source_has_unknown) {
                self.hide(&key, "its module both imports and defines it");
            }
            // What replaces an undefined import does so in its exporter too.
            let slot = self.slot(&key);
            let is_replaced = slot.own.is_some() || !matches!(slot.import, Some(Import::Local(..)));
            if was_undefined && (is_replaced || has_unknown) {
                for link in self.chain(&from) {
                    self.hide(
                        &link,
                        "it is imported before it is defined, beside another of its name",
                    );
                }
            }
        }
    }

    /// A declaration alone, such as `meta_predicate`, still lets a call find another predicate.
    pub(super) fn is_defined(&self, (module, name, arity): &Key) -> bool {
        let own = self.program.slot(module, name, *arity).and_then(|slot| slot.own);
        own.map(|index| &self.program.predicates[index])
            .is_some_and(|p| p.dynamic || !p.clauses.is_empty())
    }

    /// `key`, what it imports, what that imports, and so on, up to a definition.
    pub(super) fn chain(&self, key: &Key) -> Vec<Key> {
        let mut chain = vec![key.clone()];
        while let Some(Slot { own: None, import: Some(Import::Local(next, _)), .. }) =
            chain.last().and_then(|key| self.program.slot(&key.0, &key.1, key.2))
        {
            chain.push(next.clone());
        }
        chain
    }

    /// Every place where a call of `key` may find its definition.
    pub(super) fn visible(&self, key: &Key) -> Vec<Key> {
        let mut places = self.chain(key);
        let inherited = self.chain(&(USER.into(), key.1.clone(), key.2));
        places.extend(inherited.into_iter().filter(|_| &*key.0 != USER));
        places
    }

    /// The predicate that an import comes to in the end, or the import of a library.
    fn origin(&self, import: &Import) -> Result<Key, Import> {
        let Import::Local(key, _) = import else { return Err(import.clone()) };
        let last = self.chain(key).pop().expect("a chain is never empty");
        match self.program.slot(&last.0, &last.1, last.2) {
            Some(Slot { own: None, import: Some(import), .. }) => Err(import.clone()),
            _ => Ok(last),
        }
    }

    /// Adds to the exports of the current module.
    pub(super) fn export(&mut self, list: &Term) {
        for item in list.elements().unwrap_or_else(|| vec![list.clone()]) {
            if is_operator(&item) {
                self.varying.extend(self.doubt.as_ref().map(|_| item.clone()));
                self.declare_operators(&item, self.varying.contains(&item));
            } else if let Some((name, arity)) = exported(&item) {
                self.hide_if_in_doubt(&(self.module.clone(), name, arity));
            } else {
                self.hide_all("an export is not understood");
            }
            let module = self.program.modules.entry(self.module.clone()).or_default();
            module.exports.iter_mut().for_each(|exports| exports.push(item.clone()));
        }
    }
}
