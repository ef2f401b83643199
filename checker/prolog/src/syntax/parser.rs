//! Tokens to terms, by operator precedence.

use super::Fixity::Postfix;
use super::lexer::{Fault, Lexer, Token, fault, is_alphanumeric};
use super::{
    DICT, LIST_CELL, MAX_DEPTH, MAX_NESTING, MAX_SOURCE_BYTES, Name, Operator, Operators,
    ReadError, Term, is_symbol,
};
use crate::stack::on_large_stack;
use std::collections::{HashMap, HashSet};
use termicert_kernel::LIBRARY;

/// Above the priority of every operator. SWI-Prolog allows any priority in an argument.
const ANY_PRIORITY: u16 = 1201;

/// What text in double quotes stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Quotes {
    #[default]
    String,
    Codes,
    Chars,
    Atom,
}

/// What directives may change about reading.
pub(crate) struct Context<'a> {
    pub operators: &'a Operators,
    pub module: &'a str,
    pub double_quotes: Quotes,
}

/// A term that ends in a full stop.
pub(crate) struct Sentence {
    pub term: Term,
    pub variables: Vec<String>,
    pub line: u32,
    pub end_line: u32,
    /// Why Prolog may read another term, or none.
    pub trouble: Option<String>,
    /// The syntax of each quasi-quotation. Prolog calls it while it reads.
    pub quotations: Vec<Term>,
    /// How many compounds it has without arguments.
    pub empty_compounds: usize,
}

impl Sentence {
    /// Whether it may have a token that newer releases read otherwise. To them a symbol beyond
    /// ASCII is an atom by itself, and a Roman numeral starts no variable.
    pub fn has_varying_token(&self) -> bool {
        let is_joined = |name: &str| {
            !name.is_ascii() && name.chars().nth(1).is_some() && name.chars().all(is_symbol)
        };
        self.variables.iter().any(|name| name.starts_with(|c| ('Ⅰ'..='Ⅿ').contains(&c)))
            || self.term.subterms().filter_map(Term::parts).any(|(name, _)| is_joined(name))
    }
}

/// The tag and the values of a dict. The reader writes one as `'.'(Tag, '$library'([Key:Value..]))`,
/// which no program can spell.
pub(crate) fn dict_parts(term: &Term) -> Option<Vec<Term>> {
    let (DICT, [tag, pairs]) = term.parts()? else { return None };
    let (LIBRARY, [pairs]) = pairs.parts()? else { return None };
    let values = pairs.elements()?.into_iter().filter_map(|pair| pair.args().get(1).cloned());
    Some([tag.clone()].into_iter().chain(values).collect())
}

/// Reads one term with the standard operators. The final full stop is optional. Variables are
/// numbered from 0 in order of first occurrence, and their names are returned.
pub fn read_term(text: &str) -> Result<(Term, Vec<String>), ReadError> {
    let read = || {
        if text.len() > MAX_SOURCE_BYTES {
            return fault(0, format!("a term may have at most {} MB", MAX_SOURCE_BYTES >> 20));
        }
        let operators = Operators::standard();
        let context = Context { operators, module: "user", double_quotes: Quotes::String };
        let mut reader = Reader::new("<term>", text);
        let (operand, _) = reader.expression(&context, "")?;
        match reader.lexer.token(true)? {
            Token::EndOfText => Ok((operand.term, reader.variables)),
            _ => fault(reader.lexer.start, "only one term is expected"),
        }
    };
    // A short text cannot nest deeply, and is not worth a thread.
    let outcome = if text.len() < 100 { read() } else { on_large_stack(read) };
    outcome.map_err(|(offset, message)| ReadError::at("<term>", text, offset, message))
}

struct Operand {
    term: Term,
    priority: u16,
    depth: usize,
    line: u32,
}

/// An operator that waits for its right operand, or to be applied.
struct Pending {
    name: Name,
    operator: Operator,
    left: Option<Operand>,
    offset: usize,
    line: u32,
}

/// Reads the sentences of one text.
pub(crate) struct Reader<'a> {
    file: &'a str,
    text: &'a str,
    lexer: Lexer<'a>,
    names: HashSet<Name>,
    numbers: HashMap<&'a str, u32>,
    variables: Vec<String>,
    nesting: usize,
    trouble: Option<String>,
    quotations: Vec<Term>,
    empty_compounds: usize,
}

impl<'a> Reader<'a> {
    pub fn new(file: &'a str, text: &'a str) -> Self {
        let (names, numbers, variables, nesting, trouble, quotations) = Default::default();
        let (lexer, empty_compounds) = (Lexer::new(text), 0);
        Reader {
            file,
            text,
            lexer,
            names,
            numbers,
            variables,
            nesting,
            trouble,
            quotations,
            empty_compounds,
        }
    }

    /// The next sentence, or `None` at the end of the text.
    pub fn sentence(&mut self, context: &Context) -> Result<Option<Sentence>, ReadError> {
        let mut read = || {
            self.lexer.skip_layout()?;
            if self.lexer.peek().is_none() {
                return Ok(None);
            }
            let start = self.lexer.offset;
            let (Operand { term, line, .. }, end) = self.expression(context, "")?;
            if end != Token::FullStop {
                return fault(start, "this clause does not end in a full stop");
            }
            self.numbers = HashMap::new();
            let variables = std::mem::take(&mut self.variables);
            let (trouble, quotations) = (self.trouble.take(), std::mem::take(&mut self.quotations));
            Ok(Some(Sentence {
                term,
                variables,
                line,
                end_line: self.lexer.line,
                trouble,
                quotations,
                empty_compounds: std::mem::take(&mut self.empty_compounds),
            }))
        };
        read().map_err(|(offset, message)| ReadError::at(self.file, self.text, offset, message))
    }

    /// The offset and the line from which the next sentence is looked for.
    pub fn position(&self) -> (usize, u32) {
        (self.lexer.offset, self.lexer.line)
    }

    /// Passes the sentence at `start` if it is `:- mode Heads`, as older systems have it. That is a
    /// syntax error to SWI-Prolog, which goes on after it.
    pub fn skip_modes(&mut self, start: (usize, u32), context: &Context) -> bool {
        let mut operators = context.operators.clone();
        let prefix = Operator::new(1150, "fx").expect("a valid declaration");
        operators.declare(&context.module.into(), "mode", prefix);
        let mut again = Reader::new(self.file, self.text);
        (again.lexer.offset, again.lexer.line) = start;
        let found = again.sentence(&Context { operators: &operators, ..*context });
        let is_modes = found.ok().flatten().is_some_and(|it| {
            let goal = if let Some((":-", [goal])) = it.term.parts() { goal.parts() } else { None };
            it.trouble.is_none() && matches!(goal, Some(("mode", [_])))
        });
        if is_modes {
            again.names.extend(self.names.drain());
            *self = again;
        }
        is_modes
    }

    /// Whether the atom `name` has occurred so far.
    pub fn has_read(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// Refuses the text if the atom `name` has occurred in it.
    pub fn forbid(&self, name: &str) -> Result<(), ReadError> {
        if !self.has_read(name) {
            return Ok(());
        }
        let message = format!("this clause mentions '{name}', which is reserved");
        Err(ReadError::at(self.file, self.text, self.lexer.start, message))
    }

    /// A term, and the token after it: one of `closers`, or the end if there are none.
    fn expression(&mut self, cx: &Context, closers: &str) -> Result<(Operand, Token<'a>), Fault> {
        let mut pending: Vec<Pending> = Vec::new();
        let mut current: Option<Operand> = None;
        loop {
            let token = self.lexer.token(current.is_some())?;
            let (offset, line) = (self.lexer.start, self.lexer.line);
            let ends = match token {
                Token::Punctuation(c) => closers.contains(c),
                Token::FullStop | Token::EndOfText => closers.is_empty(),
                _ => false,
            };
            if ends {
                return match self.reduce(&mut pending, current, ANY_PRIORITY)? {
                    Some(operand) => Ok((operand, token)),
                    None => fault(offset, "a term is missing here"),
                };
            }
            self.check_depth(pending.len())?;
            if let Some(operator) = current.as_ref().and_then(|_| block_operator(cx, &token)) {
                self.trouble = Some("it uses a block operator".into());
                let left = self.reduce(&mut pending, current, operator.left)?;
                let block = self.primary(cx, token)?;
                let name = self.intern(DICT);
                current = Some(self.compound(name, left.into_iter().chain([block]), line)?);
                continue;
            }
            let name = self.operator_name(&token, current.is_some());
            let meanings = name.map(|name| cx.operators.in_module(cx.module, name));
            let [prefix, infix, postfix] = meanings.unwrap_or_default();
            let prefix = prefix.filter(|_| current.is_none());
            let operator = prefix.or(infix).or(postfix);
            if let (Some(name), Some(operator)) = (name, operator) {
                if prefix.is_none() {
                    current = self.reduce(&mut pending, current, operator.left)?;
                }
                if prefix.is_some() || current.is_some() {
                    if operator.is_doubtful {
                        self.trouble = Some(format!("Prolog may lack the operator `{name}`"));
                    }
                    let (name, left) = (self.intern(name), current.take());
                    let waiting = Pending { name, operator, left, offset, line };
                    match operator.fixity {
                        Postfix => current = Some(self.apply(waiting, None)?),
                        _ => pending.push(waiting),
                    }
                    continue;
                }
            }
            if current.is_some() {
                let closers: Vec<_> = closers.chars().map(|c| format!("`{c}`")).collect();
                let end = if closers.is_empty() { "a full stop" } else { &closers.join(" or ") };
                return fault(offset, format!("an operator or {end} is expected here"));
            }
            current = Some(self.primary(cx, token)?);
        }
    }

    /// The name under which a token may act as an operator.
    fn operator_name<'t>(&self, token: &'t Token, after_operand: bool) -> Option<&'t str> {
        let needs_quotes = |name: &str| {
            let word = name.starts_with(char::is_lowercase) && name.chars().all(is_alphanumeric);
            !word && !name.chars().all(is_symbol) && !matches!(name, "!" | ";")
        };
        match token {
            Token::Punctuation(',') => Some(","),
            Token::Punctuation('|') => Some("|"),
            _ if !after_operand && matches!(self.lexer.peek(), Some('(' | '{')) => None,
            Token::Name(name) => Some(name),
            Token::Quoted('\'', name) if after_operand || needs_quotes(name) => Some(name),
            _ => None,
        }
    }

    /// Applies the pending operators of at most priority `limit`.
    fn reduce(
        &self,
        pending: &mut Vec<Pending>,
        mut current: Option<Operand>,
        limit: u16,
    ) -> Result<Option<Operand>, Fault> {
        // A prefix operator that gets no operand is an atom.
        let is_atom = |top: &mut Pending| top.left.is_none() && top.operator.priority < limit;
        if current.is_none() {
            current = pending.pop_if(is_atom).map(|top| leaf(Term::Atom(top.name), top.line));
        }
        while current.is_some()
            && let Some(top) = pending.pop_if(|top| top.operator.priority <= limit)
        {
            current = Some(self.apply(top, current)?);
        }
        Ok(current)
    }

    fn apply(&self, pending: Pending, right: Option<Operand>) -> Result<Operand, Fault> {
        let Pending { name, operator, left, offset, line } = pending;
        let exceeds =
            |side: &Option<Operand>, most| side.as_ref().is_some_and(|x| x.priority > most);
        if exceeds(&left, operator.left) || exceeds(&right, operator.right) {
            return fault(offset, format!("priority clash: an operand of `{name}` needs brackets"));
        }
        let line = left.as_ref().map_or(line, |left| left.line);
        let built = self.compound(name, left.into_iter().chain(right), line)?;
        Ok(Operand { priority: operator.priority, ..built })
    }

    /// The term without operators that starts with `token`.
    fn primary(&mut self, cx: &Context, token: Token<'a>) -> Result<Operand, Fault> {
        let line = self.lexer.line;
        let may_be_tag = matches!(token, Token::Name(_) | Token::Variable(_) | Token::Quoted(..));
        let term = match token {
            Token::Number(number) => number,
            Token::Variable(name) => self.variable(name),
            Token::Name(name) => Term::Atom(self.intern(name)),
            Token::Quoted('\'', name) => Term::Atom(self.intern(&name)),
            Token::Quoted('"', text) => return self.text(&text, cx.double_quotes, line),
            Token::Quoted(_, text) => return self.text(&text, Quotes::Codes, line),
            Token::Punctuation('(') => return Ok(Operand { line, ..self.enclosed(cx, ")")?.0 }),
            Token::Punctuation('{') if self.lexer.eat("|") => return self.quotation(cx, line),
            Token::Punctuation('[') if self.closes("]")? => Term::Nil,
            Token::Punctuation('{') if self.closes("}")? => Term::Atom(self.intern("{}")),
            Token::Punctuation('[') => {
                let (items, closer) = self.sequence(cx, ",|]")?;
                let tail = match closer {
                    Token::Punctuation('|') => match self.enclosed(cx, ",|]")? {
                        (tail, Token::Punctuation(']')) => tail,
                        _ => return fault(self.lexer.start, "`]` must follow the tail of a list"),
                    },
                    _ => leaf(Term::Nil, line),
                };
                return self.list(items, tail, line);
            }
            Token::Punctuation('{') => {
                let (name, (inner, _)) = (self.intern("{}"), self.enclosed(cx, "}")?);
                return self.compound(name, [inner], line);
            }
            _ => return fault(self.lexer.start, "a term is missing here"),
        };
        let mut parts = Vec::new();
        if matches!(term, Term::Atom(_) | Term::Nil) && self.lexer.eat("(") {
            if !self.closes(")")? {
                parts = self.sequence(cx, ",)")?.0;
                if let Term::Atom(name) = term {
                    return self.compound(name, parts, line);
                }
            }
            self.empty_compounds += usize::from(matches!(term, Term::Atom(_)));
        } else if may_be_tag && self.lexer.eat("{") {
            return self.dict(cx, leaf(term, line));
        } else {
            return Ok(leaf(term, line));
        }
        let parts = self.list(parts, leaf(Term::Nil, line), line)?;
        let name = self.intern(DICT);
        self.compound(name, [leaf(term, line), parts], line)
    }

    /// The rest of `{|Syntax||text|}`.
    fn quotation(&mut self, cx: &Context, line: u32) -> Result<Operand, Fault> {
        let (syntax, _) = self.enclosed(cx, "|")?;
        if !self.lexer.eat("|") {
            return fault(self.lexer.start, "`||` must follow the syntax of a quasi-quotation");
        }
        self.lexer.skip_quotation()?;
        self.trouble = Some("it holds a quasi-quotation".into());
        self.quotations.push(syntax.term.clone());
        let name = self.intern(DICT);
        self.compound(name, [syntax, leaf(Term::Nil, line)], line)
    }

    /// The rest of `Tag{Key:Value, ..}`. One that Prolog refuses is not marked as a dict.
    fn dict(&mut self, cx: &Context, tag: Operand) -> Result<Operand, Fault> {
        let (line, mut pairs, mut keys) = (tag.line, Vec::new(), HashSet::new());
        let mut is_closed = self.closes("}")?;
        while !is_closed {
            let key = self.key();
            let (value, closer) = self.enclosed(cx, ",}")?;
            keys.extend(key.clone());
            let key = key.map(|key| leaf(key, line));
            pairs.push(self.compound(":".into(), key.into_iter().chain([value]), line)?);
            self.check_depth(pairs.len())?;
            is_closed = closer == Token::Punctuation('}');
        }
        let is_valid = keys.len() == pairs.len();
        let mut pairs = self.list(pairs, leaf(Term::Nil, line), line)?;
        if is_valid {
            pairs = self.compound(LIBRARY.into(), [pairs], line)?;
        }
        let name = self.intern(DICT);
        self.compound(name, [tag, pairs], line)
    }

    /// Passes over the key of a dict and its colon, if they come next. An operator is a key too.
    fn key(&mut self) -> Option<Term> {
        let mut ahead = self.lexer.clone();
        let key = match ahead.token(false).ok()? {
            Token::Name(name) => Term::Atom(self.intern(name)),
            Token::Quoted('\'', name) => Term::Atom(self.intern(&name)),
            // Wider ones depend on the machine.
            Token::Number(Term::Int(n)) if n.bits() < 24 => Term::Int(n),
            _ => return None,
        };
        (ahead.token(true).ok()? == Token::Name(":")).then(|| self.lexer = ahead)?;
        Some(key)
    }

    fn closes(&mut self, bracket: &str) -> Result<bool, Fault> {
        self.lexer.skip_layout().map(|()| self.lexer.eat(bracket))
    }

    /// A term inside brackets, and the one of `closers` that follows it.
    fn enclosed(&mut self, cx: &Context, closers: &str) -> Result<(Operand, Token<'a>), Fault> {
        if self.nesting == MAX_NESTING {
            return fault(
                self.lexer.start,
                format!("brackets may nest at most {MAX_NESTING} deep"),
            );
        }
        self.nesting += 1;
        let (operand, closer) = self.expression(cx, closers)?;
        self.nesting -= 1;
        Ok((Operand { priority: 0, ..operand }, closer))
    }

    /// Terms with commas between them, and the other one of `closers` that follows them.
    fn sequence(
        &mut self,
        cx: &Context,
        closers: &str,
    ) -> Result<(Vec<Operand>, Token<'a>), Fault> {
        let mut items = Vec::new();
        loop {
            let (item, closer) = self.enclosed(cx, closers)?;
            items.push(item);
            self.check_depth(items.len())?;
            if closer != Token::Punctuation(',') {
                return Ok((items, closer));
            }
        }
    }

    fn text(&mut self, text: &str, quotes: Quotes, line: u32) -> Result<Operand, Fault> {
        let element: fn(char) -> Term = match quotes {
            Quotes::String => return Ok(leaf(Term::Str(text.into()), line)),
            Quotes::Atom => return Ok(leaf(Term::Atom(self.intern(text)), line)),
            Quotes::Codes => |c| Term::Int(u32::from(c).into()),
            Quotes::Chars => |c| Term::Atom(c.to_string().into()),
        };
        self.check_depth(text.chars().count())?;
        let items = text.chars().map(|c| leaf(element(c), line)).collect();
        self.list(items, leaf(Term::Nil, line), line)
    }

    fn list(&mut self, items: Vec<Operand>, tail: Operand, line: u32) -> Result<Operand, Fault> {
        let cell = self.intern(LIST_CELL);
        items.into_iter().try_rfold(tail, |rest, x| self.compound(cell.clone(), [x, rest], line))
    }

    fn compound(
        &self,
        name: Name,
        operands: impl IntoIterator<Item = Operand>,
        line: u32,
    ) -> Result<Operand, Fault> {
        let operands = operands.into_iter();
        let (mut args, mut depth) = (Vec::with_capacity(operands.size_hint().0), 0);
        for operand in operands {
            depth = depth.max(operand.depth + 1);
            args.push(operand.term);
        }
        self.check_depth(depth)?;
        Ok(Operand { term: Term::at_line(name, args, line), priority: 0, depth, line })
    }

    fn check_depth(&self, depth: usize) -> Result<(), Fault> {
        if depth <= MAX_DEPTH {
            return Ok(());
        }
        let limit = format!("at most {MAX_DEPTH} levels, list elements or arguments");
        fault(self.lexer.start, format!("a term may have {limit}"))
    }

    fn variable(&mut self, name: &'a str) -> Term {
        let next = self.variables.len() as u32;
        let number = if name == "_" { next } else { *self.numbers.entry(name).or_insert(next) };
        if number == next {
            self.variables.push(name.into());
        }
        Term::Var(number)
    }

    fn intern(&mut self, name: &str) -> Name {
        self.names.get(name).cloned().unwrap_or_else(|| {
            let name = Name::from(name);
            self.names.insert(name.clone());
            name
        })
    }
}

/// The postfix operator `[]` or `{}`, if it is declared and `token` opens its block.
fn block_operator(cx: &Context, token: &Token) -> Option<Operator> {
    let name = match token {
        Token::Punctuation('[') => "[]",
        Token::Punctuation('{') => "{}",
        _ => return None,
    };
    cx.operators.in_module(cx.module, name)[Postfix as usize]
}

fn leaf(term: Term, line: u32) -> Operand {
    Operand { term, priority: 0, depth: 0, line }
}
