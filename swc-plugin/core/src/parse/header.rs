use super::nesting::check_nesting;
use super::template::{Template, fail_at};
use super::tokens::{Token, bracket_change, tokenize};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;

/// The clauses that one macro accepts. Type parameters are the clause with the word `<`.
pub struct Grammar {
    /// Words that begin a clause with content, such as `extends`.
    pub words: &'static [Text],
    /// Words that are a whole clause, such as `abstract`.
    pub flags: &'static [Text],
}

#[derive(Clone, Copy)]
pub struct Clause {
    pub word: Token,
    /// What follows the word, without the closing `;`, or the closing `>` of type parameters.
    pub tokens: &'static [Token],
    pub range: Range,
}

pub struct Header {
    pub grammar: &'static Grammar,
    pub clauses: Vec<Clause>,
    /// Where the members begin.
    pub end: usize,
}

impl Header {
    pub fn clause(&self, word: &str) -> Option<&Clause> {
        self.clauses.iter().find(|clause| clause.word.text == word)
    }
}

/// After a clause word, these show that it names a member.
pub const MEMBER_SIGNS: [&str; 6] = ["=", "(", ":", "?", "!", "<"];

/// With nothing after it, each of these is a field.
const FIELD_WORDS: [&str; 2] = ["was", "implements"];

pub fn parse_header(template: &Template, grammar: &'static Grammar) -> Result<Header> {
    check_nesting(template)?;
    let mut header = Header { grammar, clauses: Vec::new(), end: 0 };
    while let Some(clause @ Clause { word, range, .. }) = read_clause(template, grammar, header.end)? {
        if header.clause(word.text).is_some() {
            return fail_at(template, ErrorCode::ClauseRepeated, word.range, &[("word", word.text)]);
        }
        header.clauses.push(clause);
        let semicolon = tokenize(template.text, range.end).next().filter(|next| next.text == ";");
        header.end = semicolon.map_or(range.end, |semicolon| semicolon.range.end);
    }
    Ok(header)
}

fn read_clause(template: &Template, grammar: &Grammar, offset: usize) -> Result<Option<Clause>> {
    let mut stream = tokenize(template.text, offset);
    let Some(word) = stream.next() else { return Ok(None) };
    let is_flag = grammar.flags.contains(&word.text);
    if !is_flag && !grammar.words.contains(&word.text) {
        return Ok(None);
    }

    let is_parameters = word.text == "<";
    let mut tokens = Vec::new();
    let mut depth = i32::from(is_parameters);
    let mut last = word;
    for token in stream {
        if tokens.is_empty()
            && !is_parameters
            && !token.follows_line_break
            && MEMBER_SIGNS.contains(&token.text)
        {
            return Ok(None);
        }
        if depth <= 0 && (token.text == ";" || (token.follows_line_break && last.text != ",")) {
            break;
        }
        // `abstract area(this): number` is a member.
        if is_flag {
            return Ok(None);
        }
        depth += bracket_change(&token, true);
        last = token;
        if is_parameters && depth == 0 {
            break;
        }
        tokens.push(token);
    }
    if tokens.is_empty() && FIELD_WORDS.contains(&word.text) {
        return Ok(None);
    }
    let range = Range::new(word.range.start, last.range.end);
    if depth > 0 || (!is_flag && tokens.is_empty()) {
        return fail_at(template, ErrorCode::ClauseEmpty, range, &[("word", word.text)]);
    }
    Ok(Some(Clause { word, tokens: tokens.leak(), range }))
}

/// Splits tokens at each `separator` outside brackets. An item may come out empty.
pub fn split_tokens<'a>(tokens: &'a [Token], separator: &str) -> Vec<&'a [Token]> {
    let mut depth = 0;
    let separates = |token: &Token| {
        depth += bracket_change(token, true);
        depth == 0 && token.text == separator
    };
    tokens.split(separates).collect()
}

/// The range from the first of the tokens to the last, if there are any.
pub fn span_of(tokens: &[Token]) -> Option<Range> {
    Some(Range::new(tokens.first()?.range.start, tokens.last()?.range.end))
}
