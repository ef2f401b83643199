//! Text to tokens.

use super::is_symbol;
use super::{MAX_DIGITS, Term};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

/// The byte offset of an error, and its message.
pub(super) type Fault = (usize, String);

pub(super) fn fault<T>(offset: usize, message: impl Into<String>) -> Result<T, Fault> {
    Err((offset, message.into()))
}

#[derive(Debug, PartialEq)]
pub(super) enum Token<'a> {
    Name(&'a str),
    Variable(&'a str),
    Number(Term),
    /// The text between a pair of these quotes.
    Quoted(char, String),
    Punctuation(char),
    FullStop,
    EndOfText,
}

/// Letters, digits, the underscore and combining accents.
pub(super) fn is_alphanumeric(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\u{300}'..='\u{36f}')
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    /// The offset of the next character.
    pub offset: usize,
    /// The offset and the line at which the last token starts.
    pub start: usize,
    pub line: u32,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        let offset = if text.starts_with("#!") { text.find('\n').unwrap_or(text.len()) } else { 0 };
        Lexer { text, offset, start: 0, line: 1 }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    fn advance(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.offset += c.len_utf8())
    }

    /// Passes over `prefix` if it comes next.
    #[inline(always)]
    pub fn eat(&mut self, prefix: &str) -> bool {
        self.rest().starts_with(prefix).then(|| self.offset += prefix.len()).is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    /// Passes over the text of a quasi-quotation, and its end.
    pub fn skip_quotation(&mut self) -> Result<(), Fault> {
        let unclosed = || (self.start, "this quasi-quotation is never closed by |}".into());
        self.offset += self.rest().find("|}").ok_or_else(unclosed)? + 2;
        Ok(())
    }

    pub fn skip_layout(&mut self) -> Result<(), Fault> {
        loop {
            self.take_while(char::is_whitespace);
            if self.eat("%") {
                self.take_while(|c| c != '\n');
            } else if self.eat("/*") {
                // Block comments nest in SWI-Prolog.
                let mut open = 1;
                let end = self.rest().as_bytes().windows(2).position(|pair| {
                    open += i32::from(pair == b"/*") - i32::from(pair == b"*/");
                    open == 0
                });
                let message = "this comment is never closed (each /* inside it needs its own */)";
                self.offset += end.ok_or_else(|| (self.offset - 2, message.into()))? + 2;
            } else {
                return Ok(());
            }
        }
    }

    /// The next token. After an operand, `-1` is an operator and a number.
    pub fn token(&mut self, after_operand: bool) -> Result<Token<'a>, Fault> {
        self.skip_layout()?;
        let passed = self.text[self.start..self.offset].bytes();
        self.line += passed.filter(|byte| *byte == b'\n').count() as u32;
        self.start = self.offset;
        let Some(first) = self.peek() else { return Ok(Token::EndOfText) };
        Ok(match first {
            '0'..='9' => Token::Number(self.number(1)?),
            // Circled letters are letters to Unicode, and symbols to SWI-Prolog.
            'Ⓐ'..='ⓩ' | '🄰'..='🆉' => {
                return fault(self.start, "put this character in quotes");
            }
            _ if first == '_' || first.is_uppercase() => {
                Token::Variable(self.take_while(is_alphanumeric))
            }
            _ if first.is_alphabetic() => Token::Name(self.take_while(is_alphanumeric)),
            _ if is_symbol(first) => match (self.take_while(is_symbol), self.peek()) {
                (".", next) if next.is_none_or(|c| c.is_whitespace() || c == '%') => {
                    Token::FullStop
                }
                ("-", Some('0'..='9')) if !after_operand => Token::Number(self.number(-1)?),
                (name, _) => Token::Name(name),
            },
            _ => {
                self.advance();
                match first {
                    '!' | ';' => Token::Name(&self.text[self.start..self.offset]),
                    '(' | ')' | '[' | ']' | '{' | '}' | ',' | '|' => Token::Punctuation(first),
                    '\'' | '"' | '`' => Token::Quoted(first, self.quoted(first)?),
                    _ => return fault(self.start, format!("{first:?} may stand only in quotes")),
                }
            }
        })
    }

    fn quoted(&mut self, quote: char) -> Result<String, Fault> {
        let mut text = String::new();
        loop {
            text += self.take_while(|c| c != quote && c != '\\');
            match self.advance() {
                None => return fault(self.start, format!("this {quote} is never closed")),
                Some('\\') if self.eat("c") => _ = self.take_while(char::is_whitespace),
                Some('\\') if self.eat("\n") => {
                    self.take_while(|c| c.is_whitespace() && c != '\n');
                }
                Some('\\') => text.push(self.escape()?),
                Some(_) if self.peek() == Some(quote) => text.extend(self.advance()),
                Some(_) => return Ok(text),
            }
        }
    }

    /// The character that the text after a backslash stands for.
    fn escape(&mut self) -> Result<char, Fault> {
        let backslash = self.offset - 1;
        let code = |digits: &str, radix| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
        let meaning = match self.advance() {
            Some(c @ ('x' | '0'..='7')) => {
                let radix = if c == 'x' { 16 } else { 8 };
                self.offset -= usize::from(c != 'x');
                let digits = self.take_while(|c| c.is_digit(radix));
                self.eat("\\");
                code(digits, radix)
            }
            Some(c @ ('u' | 'U')) => {
                let length = if c == 'u' { 4 } else { 8 };
                let digits = self.rest().get(..length).filter(|digits| !digits.starts_with('+'));
                digits.and_then(|digits| code(digits, 16)).inspect(|_| self.offset += length)
            }
            Some(c @ ('\\' | '\'' | '"' | '`')) => Some(c),
            letter => letter
                .and_then(|letter| "abefnrstv".find(letter))
                .map(|i| b"\x07\x08\x1b\x0c\n\r \t\x0b"[i].into()),
        };
        meaning.ok_or_else(|| (backslash, r"unknown escape sequence (write \\ for \)".into()))
    }

    /// Passes over `prefix` if it comes next and a digit follows it.
    #[inline(always)]
    fn eat_before_digit(&mut self, prefix: &str, radix: u32) -> bool {
        let after = self.rest().strip_prefix(prefix);
        after.is_some_and(|after| after.starts_with(|c: char| c.is_digit(radix)))
            && self.eat(prefix)
    }

    /// Digits, perhaps in groups: `1 000 000` or `1_000_000`.
    fn natural(&mut self, radix: u32) -> Result<BigInt, Fault> {
        let mut digits = String::new();
        loop {
            digits += self.take_while(|c| c.is_digit(radix));
            let rest = self.rest();
            let gap = rest.strip_prefix('_').map(|after| rest.len() - after.trim_start().len());
            if !self.eat_before_digit(gap.map_or(" ", |gap| &rest[..gap]), radix) {
                break;
            }
        }
        if digits.len() > MAX_DIGITS {
            return fault(self.start, format!("a number may have at most {MAX_DIGITS} digits"));
        }
        let small = u64::from_str_radix(&digits, radix).map(BigInt::from).ok();
        Ok(small.or_else(|| BigInt::parse_bytes(digits.as_bytes(), radix)).expect("digits"))
    }

    fn number(&mut self, sign: i32) -> Result<Term, Fault> {
        if self.eat("0'") {
            let character = match self.advance() {
                None => return fault(self.start, "a character must follow 0'"),
                Some('\\') => self.escape()?,
                Some('\'') if self.eat("'") => '\'',
                Some(c) => c,
            };
            return Ok(Term::Int((character as i32 * sign).into()));
        }
        for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
            if self.eat_before_digit(prefix, radix) {
                return Ok(Term::Int(self.natural(radix)? * sign));
            }
        }
        let whole = self.natural(10)?;
        if !matches!(self.peek(), Some('\'' | 'r' | '.' | 'e' | 'E')) {
            return Ok(Term::Int(whole * sign));
        }
        if let Ok(radix @ 2..=36) = u32::try_from(&whole)
            && self.eat_before_digit("'", radix)
        {
            return Ok(Term::Int(self.natural(radix)? * sign));
        }
        if self.eat_before_digit("r", 10) {
            let denominator = self.natural(10)?;
            if denominator.is_zero() {
                return fault(self.start, "the denominator of this number is zero");
            }
            let ratio = BigRational::new(whole * sign, denominator);
            return Ok(match ratio.is_integer() {
                true => Term::Int(ratio.to_integer()),
                false => Term::Real(format!("{}r{}", ratio.numer(), ratio.denom()).into()),
            });
        }
        let end_of_whole = self.offset;
        for marks in [&["."][..], &["e", "e+", "e-", "E", "E+", "E-"]] {
            if marks.iter().any(|mark| self.eat_before_digit(mark, 10)) {
                self.natural(10)?;
            }
        }
        if self.offset == end_of_whole { Ok(Term::Int(whole * sign)) } else { self.float() }
    }

    /// The float just passed, in one spelling per value, so that `1.0` and `1.00` are one term.
    fn float(&mut self) -> Result<Term, Fault> {
        let text = &self.text[self.start..self.offset];
        if matches!(text, "1.0" | "-1.0") && self.eat("Inf") || text == "1.5" && self.eat("NaN") {
            return Ok(Term::Real(self.text[self.start..self.offset].into()));
        }
        let Some(value) = text.parse::<f64>().ok().filter(|value| value.is_finite()) else {
            return fault(self.start, "this float is malformed or too large");
        };
        let text = format!("{value:?}");
        Ok(Term::Real(if text.contains('.') { text } else { text.replace('e', ".0e") }.into()))
    }
}

/// Where each token of a text stands, up to the first that cannot be read. It serves reports only.
pub fn token_spans(text: &str) -> Vec<std::ops::Range<usize>> {
    let (mut lexer, mut spans) = (Lexer::new(text), Vec::new());
    while lexer.token(true).is_ok_and(|token| token != Token::EndOfText) {
        spans.push(lexer.start..lexer.offset);
    }
    spans
}
