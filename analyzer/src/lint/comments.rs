//! The declarations in a source that the loader passes over: PlDoc, `:- mode` and `%allow:`.

/// The most lines of one declaration.
const MAX_LINES: usize = 200;

/// A piece of a source with its white space squeezed, and the line on which it starts.
#[derive(Debug, PartialEq, Eq)]
pub struct Written {
    pub text: String,
    pub line: u32,
}

impl Written {
    fn new(text: &str, line: u32) -> Written {
        Written { text: Vec::from_iter(text.split_whitespace()).join(" "), line }
    }
}

/// Each character that is outside quotes, with its offset and the brackets that are open after it.
fn nesting(text: &str) -> impl Iterator<Item = (usize, char, i32)> {
    let (mut depth, mut quote) = (0, None);
    text.char_indices().filter_map(move |(at, character)| {
        match (quote, character) {
            (Some(open), _) => quote = Some(open).filter(|open| *open != character),
            (None, '\'' | '"') => quote = Some(character),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        quote.is_none().then_some((at, character, depth))
    })
}

fn is_open(text: &str) -> bool {
    nesting(text).last().is_some_and(|(.., depth)| depth > 0)
}

/// The parts of a text between its outermost commas, each with its offset.
fn split(text: &str) -> Vec<(usize, &str)> {
    let commas = nesting(text).filter(|(_, character, depth)| (*character, *depth) == (',', 0));
    let mut start = 0;
    let part = |end: usize| {
        let from = std::mem::replace(&mut start, end + 1);
        (end - text[from..end].trim_start().len(), text[from..end].trim())
    };
    commas.map(|(at, ..)| at).chain([text.len()]).map(part).collect()
}

/// The arguments of a head such as `p(+A:list, -B) is det`, as they are written.
pub fn arguments(head: &str) -> Vec<&str> {
    let open = nesting(head).find(|(.., depth)| *depth == 1);
    let close = nesting(head).find(|(_, character, depth)| (*character, *depth) == (')', 0));
    match (open, close) {
        (Some((open, ..)), Some((close, ..))) if open < close => {
            split(&head[open + 1..close]).into_iter().map(|(_, part)| part).collect()
        }
        _ => Vec::new(),
    }
}

/// What may be the heads of PlDoc comments: the lines after `%!` or `%%`, and those of the first
/// paragraph after `/**`. A head goes on while a bracket is open, and before `is det`.
pub fn pldoc(text: &str) -> Vec<Written> {
    let mut heads: Vec<Written> = Vec::new();
    // How many lines the last head has, while it may go on; and the same for a `/**` paragraph.
    let (mut length, mut paragraph) = (0, None);
    for (line, number) in text.lines().map(str::trim).zip(1..) {
        if line.starts_with("/**") {
            paragraph = Some(0);
        }
        let (is_header, body) = match (paragraph, line.strip_prefix('%')) {
            (Some(seen), _) => {
                let body = line.split("*/").next().unwrap_or(line).trim_start_matches(['/', '*']);
                let is_blank = body.trim().is_empty();
                let is_over = line.contains("*/") || is_blank && seen > 0;
                paragraph = (!is_over).then_some(seen + usize::from(!is_blank));
                (true, body.trim())
            }
            (None, Some(rest)) => match rest.strip_prefix(['!', '%']) {
                Some(body) => (!body.starts_with('%'), body.trim()),
                None => (false, rest.trim()),
            },
            (None, None) => (false, ""),
        };
        match heads.last_mut().filter(|_| (1..MAX_LINES).contains(&length)) {
            _ if body.is_empty() => length = 0,
            Some(last) if is_open(&last.text) || is_header && body.starts_with("is ") => {
                *last = Written::new(&format!("{} {body}", last.text), last.line);
                length += 1;
            }
            _ if is_header => {
                heads.push(Written::new(body, number));
                length = 1;
            }
            _ => length = 0,
        }
    }
    for head in &mut heads {
        head.text.truncate(head.text.trim_end_matches('.').len());
    }
    heads
}

/// The heads in the directives `:- mode`.
pub fn modes(text: &str) -> Vec<Written> {
    let lines = Vec::from_iter(text.lines().map(|line| line.split('%').next().unwrap_or(line)));
    let mut heads = Vec::new();
    for (first, line) in lines.iter().enumerate() {
        let goal = line.trim_start().strip_prefix(":-").map(str::trim_start);
        let Some(rest) = goal.and_then(|goal| goal.strip_prefix("mode")) else { continue };
        if rest.starts_with(|c: char| c.is_alphanumeric() || c == '_') {
            continue;
        }
        let mut list = String::new();
        for line in [&rest].into_iter().chain(&lines[first + 1..]).take(MAX_LINES) {
            list = list + line + "\n";
            if let Some(end) = list.find(".\n").into_iter().chain(list.find(". ")).min() {
                list.truncate(end);
                break;
            }
        }
        let mut list = list.trim_end();
        while let Some(inner) = list.trim_start_matches(' ').strip_prefix(['(', '['])
            && let Some(inner) = inner.trim_end().strip_suffix([')', ']'])
        {
            list = inner;
        }
        for (offset, head) in split(list) {
            let line = first + 1 + list[..offset].matches('\n').count();
            heads.push(Written::new(head, line as u32));
        }
    }
    heads
}

/// What follows `%allow:`, on a line of its own or after code.
pub fn allowances(text: &str) -> Vec<Written> {
    let allowance = |(line, number): (&str, u32)| {
        let mut comments = line.split('%').skip(1).map(str::trim_start);
        let rest = comments.find_map(|comment| comment.strip_prefix("allow:"))?;
        Some(Written::new(rest, number))
    };
    text.lines().zip(1..).filter_map(allowance).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(found: Vec<Written>) -> Vec<String> {
        found.iter().map(|it| format!("{}: {}", it.line, it.text)).collect()
    }

    #[test]
    fn a_head_may_take_several_lines() {
        let text = "%!  p(+A,\n%!    -B)\n%!    is det.\n%!  p(-A, +B) is semidet.\n%\n% Prose.\n\
                    %% q(+A,\n%     -B)//\n%%%%%%\n/**\n * r(+X) is det\n *\n * Prose.\n */\n";
        let heads = ["1: p(+A, -B) is det", "4: p(-A, +B) is semidet", "7: q(+A, -B)//"];
        assert_eq!(shown(pldoc(text)), [&heads[..], &["11: r(+X) is det"]].concat());
    }

    #[test]
    fn a_directive_may_list_several_modes() {
        let text = ":-mode\n  p(+,-), % first\n  q(?).\n:- mode(r(+)).\n:- model(x).\n";
        assert_eq!(shown(modes(text)), ["2: p(+,-)", "3: q(?)", "4: r(+)"]);
    }

    #[test]
    fn commas_inside_a_type_part_no_arguments() {
        assert_eq!(arguments("'a(b'(+A:pair(K,V), -B)// is det"), ["+A:pair(K,V)", "-B"]);
    }
}
