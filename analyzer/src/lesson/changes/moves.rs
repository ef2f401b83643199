//! Goals that come too late.

use super::{Change, Family, Site};
use crate::lesson::outline::Goal;
use crate::lesson::{Edit, Span};

/// Goals that mean something else when they run earlier, or that would only make a clause fail.
const FIXED: &str = "\\+ not \\= \\== == @< @> @=< @>= var nonvar ground atom atomic number \
    integer compound is_list fail false throw halt findall bagof setof forall once ( \
    write writeln print nl format assert asserta assertz retract";

/// The most goals of one clause that are tried by themselves.
const MAX_GOALS: usize = 4;

pub fn unifications(site: &Site) -> Vec<Change> {
    let late = Vec::from_iter(site.following().iter().filter(|goal| name(site, goal) == "="));
    Vec::from_iter(before_call(site, &late))
}

pub fn goals(site: &Site) -> Vec<Change> {
    let movable = site.following().iter().filter(|goal| may_move(site, goal)).take(MAX_GOALS);
    movable.filter_map(|goal| before_call(site, &[goal])).collect()
}

pub fn call_last(site: &Site) -> Vec<Change> {
    let all = Vec::from_iter(site.following().iter().take_while(|goal| may_move(site, goal)));
    Vec::from_iter(before_call(site, &all))
}

/// The predicate of a goal. In a grammar rule only those in braces have one: to move any other
/// would change the language.
fn name(site: &Site, goal: &Goal) -> String {
    if !site.sentence.is_grammar {
        return goal.name.clone();
    }
    let inside = site.written(goal).strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let clause =
        inside.map_or(Vec::new(), |it| crate::lesson::outline::sentences(&format!(":- {it}\n.")));
    match clause.first().map(|clause| &clause.sequences[..]) {
        Some([only]) if only.goals.len() == 1 => only.goals[0].name.clone(),
        _ => "(".into(),
    }
}

fn may_move(site: &Site, goal: &Goal) -> bool {
    let name = name(site, goal);
    !FIXED.split_whitespace().any(|fixed| fixed == name)
}

/// Each goal takes the place of another, so the layout and the comments stay where they are.
fn before_call(site: &Site, moved: &[&Goal]) -> Option<Change> {
    let end = moved.last()?.range.end;
    let passed = site.following().iter().filter(|goal| goal.range.end <= end);
    let places = Vec::from_iter(std::iter::once(site.call()).chain(passed));
    let stays = |goal: &&&Goal| !moved.iter().any(|it| it.range == goal.range);
    let order = moved.iter().chain(places.iter().filter(stays));
    let edits = places.iter().zip(order).map(|(place, goal)| Edit {
        span: Span { file: site.file, range: place.range.clone() },
        text: site.written(goal).into(),
    });
    let names = Vec::from_iter(moved.iter().map(|goal| site.quoted(goal))).join(" and ");
    let title = format!("move {names} before {}", site.quoted(site.call()));
    Some(Change { family: Family::Move, title, edits: edits.collect() })
}
