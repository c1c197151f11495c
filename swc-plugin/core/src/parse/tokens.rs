use crate::diagnostics::lines::LINE_BREAK;
use crate::diagnostics::range::Range;
use crate::memory::Text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    String,
    Literal,
    Punctuation,
}

/// A rough token, for the jobs that come before the real parser or after it has failed: header clauses, the
/// nesting limit and advice. Numbers and holes' placeholders are words, and `=>` is the only long punctuation.
#[derive(Clone, Copy)]
pub struct Token {
    pub kind: TokenKind,
    pub text: Text,
    pub range: Range,
    pub follows_line_break: bool,
    /// Whether it is the `)` of `if (…)`, `for (…)` or `while (…)`, after which a statement begins.
    pub ends_condition: bool,
}

const REGEX_FOLLOWS: [&str; 10] =
    ["return", "typeof", "case", "in", "of", "void", "throw", "yield", "await", "else"];

/// JavaScript's `\s`.
pub fn is_space(character: char) -> bool {
    character == '\u{FEFF}' || (character.is_whitespace() && character != '\u{85}')
}

/// JavaScript's `[\w$]`.
pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$'
}

pub fn byte_at(text: &str, offset: usize) -> Option<u8> {
    text.as_bytes().get(offset).copied()
}

/// The offset of the first character at or after `offset` that is not white space or part of a comment.
pub fn skip_trivia(text: &str, mut offset: usize) -> usize {
    loop {
        offset += match text.as_bytes().get(offset..).unwrap_or_default() {
            [b' ' | b'\t'..=b'\r', ..] => 1,
            [b'/', b'/', ..] => text[offset..].find(LINE_BREAK).unwrap_or(text.len() - offset),
            [b'/', b'*', ..] => match text[offset + 2..].find("*/") {
                Some(length) => length + 4,
                None => return offset,
            },
            [0xC0..=0xFF, ..] => match text[offset..].chars().next() {
                Some(character) if is_space(character) => character.len_utf8(),
                _ => return offset,
            },
            _ => return offset,
        };
    }
}

fn word_end(text: &str, mut offset: usize) -> usize {
    loop {
        match byte_at(text, offset) {
            Some(0xC0..) if text[offset..].starts_with(is_space) => return offset,
            Some(byte) if byte >= 0x80 || is_word_byte(byte) => offset += 1,
            _ => return offset,
        }
    }
}

pub struct Tokens {
    text: Text,
    offset: usize,
    /// For each open brace, whether it belongs to an interpolation.
    braces: Vec<bool>,
    /// For each open parenthesis, whether it holds a condition.
    parentheses: Vec<bool>,
    previous: Option<Token>,
    before_previous: Option<Token>,
    resumes_template: bool,
}

/// Each piece of a template literal is a `Literal`, and its interpolations stand between `{` and `}`.
pub fn tokenize(text: Text, offset: usize) -> Tokens {
    Tokens {
        text,
        offset,
        braces: Vec::new(),
        parentheses: Vec::new(),
        previous: None,
        before_previous: None,
        resumes_template: false,
    }
}

impl Iterator for Tokens {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let Tokens { text, offset, resumes_template, .. } = *self;
        let start = if resumes_template { offset } else { skip_trivia(text, offset) };
        let character = byte_at(text, start)?;
        let (kind, end) = match character {
            _ if resumes_template => (TokenKind::Literal, template_end(text, start)),
            b'`' => (TokenKind::Literal, template_end(text, start + 1)),
            b'"' | b'\'' => (TokenKind::String, quoted_end(text, start)),
            b'/' if allows_regex(self.before_previous, self.previous) => {
                (TokenKind::Literal, quoted_end(text, start))
            }
            b'=' if byte_at(text, start + 1) == Some(b'>') => (TokenKind::Punctuation, start + 2),
            _ if character >= 0x80 || is_word_byte(character) => (TokenKind::Word, word_end(text, start + 1)),
            _ => (TokenKind::Punctuation, start + 1),
        };

        let is_punctuation = kind == TokenKind::Punctuation;
        if is_punctuation && character == b'{' {
            let follows_literal = self.previous.is_some_and(|previous| previous.kind == TokenKind::Literal);
            self.braces.push(follows_literal && byte_at(text, start - 1) == Some(b'$'));
        }
        self.resumes_template = is_punctuation && character == b'}' && self.braces.pop() == Some(true);
        if is_punctuation && character == b'(' {
            self.parentheses.push(opens_condition(self.before_previous, self.previous));
        }
        let ends_condition = is_punctuation && character == b')' && self.parentheses.pop() == Some(true);
        let follows_line_break = match &text.as_bytes()[offset..start] {
            [] | [b' '] => false,
            _ => text[offset..start].contains(LINE_BREAK),
        };
        let range = Range::new(start, end);
        self.before_previous = self.previous;
        self.previous = Some(Token { kind, text: range.of(text), range, follows_line_break, ends_condition });
        self.offset = end;
        self.previous
    }
}

fn text_of(token: Option<Token>) -> Text {
    token.map_or("", |token| token.text)
}

fn opens_condition(before: Option<Token>, last: Option<Token>) -> bool {
    match (text_of(before), text_of(last)) {
        (".", _) => false,
        words => matches!(words, (_, "if" | "for" | "while" | "with") | ("for", "await")),
    }
}

/// Whether a `/` after these two tokens begins a regular expression, rather than divide.
fn allows_regex(before: Option<Token>, last: Option<Token>) -> bool {
    let Some(last) = last.filter(|last| !last.ends_condition) else { return true };
    match last.text {
        word if last.kind != TokenKind::Punctuation => {
            REGEX_FOLLOWS.contains(&word) && text_of(before) != "."
        }
        "!" => last.follows_line_break || allows_regex(None, before),
        "+" | "-" => {
            !before.is_some_and(|before| before.text == last.text && before.range.end == last.range.start)
        }
        sign => !matches!(sign, ")" | "]" | "}" | "<"),
    }
}

/// The end of a string or regular expression; one left open ends with its line.
fn quoted_end(text: &str, start: usize) -> usize {
    let quote = text.as_bytes()[start];
    let mut in_class = false;
    let mut offset = start + 1;
    while let Some(character) = byte_at(text, offset) {
        match character {
            b'\\' => offset += 1,
            b'\n' => return offset,
            b'[' | b']' if quote == b'/' => in_class = character == b'[',
            _ if character == quote && !in_class => return offset + 1,
            _ => {}
        }
        offset += 1;
    }
    text.len()
}

/// The end of a piece of a template literal: after its backtick, or after the `$` of an interpolation.
fn template_end(text: &str, mut offset: usize) -> usize {
    loop {
        match text.as_bytes().get(offset..).unwrap_or_default() {
            [] => return text.len(),
            [b'`', ..] | [b'$', b'{', ..] => return offset + 1,
            [b'\\', ..] => offset += 2,
            _ => offset += 1,
        }
    }
}

/// +1 for a token that opens a bracket, -1 for one that closes it. In types, `<` and `>` are brackets too.
pub fn bracket_change(token: &Token, in_types: bool) -> i32 {
    match token.text.as_bytes() {
        _ if token.kind != TokenKind::Punctuation => 0,
        [b'(' | b'[' | b'{'] => 1,
        [b')' | b']' | b'}'] => -1,
        [b'<'] if in_types => 1,
        [b'>'] if in_types => -1,
        _ => 0,
    }
}
