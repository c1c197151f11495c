use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::parse::header::{Clause, span_of, split_tokens};
use crate::parse::members::{Decorator, Member};
use crate::parse::template::{Template, fail_at};
use crate::parse::tokens::Token;

pub struct EarlierTag {
    pub tag: Text,
    pub range: Range,
}

/// Only quotes and backslashes may be escaped, since no parser reads a clause.
fn read_tag(literal: &str) -> Option<Text> {
    let mut characters = literal.chars();
    let quote = characters.next().filter(|first| matches!(first, '"' | '\''))?;
    let mut tag = String::new();
    loop {
        tag.push(match characters.next()? {
            '\\' => characters.next().filter(|escaped| matches!(escaped, '"' | '\'' | '\\'))?,
            last if last == quote => return if tag.is_empty() { None } else { Some(tag.leak()) },
            other => other,
        });
    }
}

pub fn parse_earlier_tags(template: &Template, clause: Option<&Clause>) -> Result<Vec<EarlierTag>> {
    let Some(clause) = clause else { return Ok(Vec::new()) };
    let parse_tag = |tokens: &[Token]| {
        let range = span_of(tokens).unwrap_or(clause.range);
        match if let [token] = tokens { read_tag(token.text) } else { None } {
            Some(tag) => Ok(EarlierTag { tag, range }),
            None => fail_at(template, ErrorCode::EarlierTagInvalid, range, &[]),
        }
    };
    split_tokens(clause.tokens, ",").into_iter().map(parse_tag).collect()
}

pub fn decorators_named(member: &'static Member, name: Text) -> impl Iterator<Item = &'static Decorator> {
    member.decorators.iter().filter(move |decorator| decorator.name == name)
}

/// What a field's `@was` decorators list, in the order in which `struct` tries them.
pub fn earlier_names_of(field: &'static Member) -> Vec<Text> {
    decorators_named(field, "was").flat_map(|it| it.strings.iter().flatten().flatten().copied()).collect()
}
