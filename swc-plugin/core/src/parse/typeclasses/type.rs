use crate::diagnostics::range::Range;
use crate::memory::keep;
use crate::parse::brackets::is_enclosed;
use crate::parse::header::{span_of, split_tokens};
use crate::parse::operand::{Operand, read_operand};
use crate::parse::template::{Template, text_of};
use crate::parse::tokens::{Token, tokenize};
use crate::patterns::skip_number;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExpressionKind {
    Name,
    Null,
    Literal,
    Array,
    Tuple,
    Union,
    Other,
}

/// The part of TypeScript's types that can be told apart while a program runs. All the rest is `Other`.
#[derive(Clone, Copy)]
pub struct TypeExpression {
    pub kind: ExpressionKind,
    pub range: Range,
    /// Set for a `Name`, which may also be a hole.
    pub operand: Option<Operand>,
    /// Type arguments, the element of an array, or members.
    pub args: &'static [TypeExpression],
    /// Set for a function type. Its kind is `Other`, since no value shows it.
    pub call: Option<&'static CallExpression>,
}

pub struct CallExpression {
    pub parameters: Vec<TypeExpression>,
    /// Whether the last parameter is a rest parameter.
    pub has_rest: bool,
    pub result: TypeExpression,
}

pub const MAXIMUM_DEPTH: usize = 32;

pub fn tokens_in(template: &Template, range: Range) -> Vec<Token> {
    tokenize(template.text, range.start).take_while(|token| token.range.start < range.end).collect()
}

pub fn parse_annotation(template: &Template, range: Range) -> TypeExpression {
    parse_type(template, &tokens_in(template, range), range, 0)
}

/// Types with commas between them. `around` is the place to blame for one that is left out.
pub fn parse_types(
    template: &Template,
    tokens: &[Token],
    around: Range,
    depth: usize,
) -> Vec<TypeExpression> {
    split_tokens(tokens, ",").into_iter().map(|item| parse_type(template, item, around, depth)).collect()
}

pub fn parse_type(template: &Template, tokens: &[Token], around: Range, depth: usize) -> TypeExpression {
    use ExpressionKind::*;
    let range = span_of(tokens).unwrap_or(around);
    let plain = |kind| TypeExpression { kind, range, operand: None, args: &[], call: None };
    let holding = |kind, args: Vec<_>| TypeExpression { args: args.leak(), ..plain(kind) };
    let inner = |part| parse_type(template, part, range, depth + 1);
    // In `() => A | B` and `A extends B ? C : D[]`, the first operator takes in all that follows it.
    let is_loose = || ["=>", "?", "&"].iter().any(|sign| split_tokens(tokens, sign).len() > 1);
    if tokens.is_empty() || depth > MAXIMUM_DEPTH {
        return plain(Other);
    }
    if is_loose() {
        return TypeExpression { call: parse_call(tokens, inner).map(keep), ..plain(Other) };
    }

    if let [Token { text: "|", .. }, ..] | [Token { text: "readonly", .. }, _, ..] = tokens {
        return inner(&tokens[1..]);
    }
    let members = split_tokens(tokens, "|");
    if members.len() > 1 {
        return holding(Union, members.into_iter().map(inner).collect());
    }
    match tokens {
        [element @ .., Token { text: "[", .. }, Token { text: "]", .. }] if !element.is_empty() => {
            let parsed = inner(element);
            return if parsed.kind == Other && !is_enclosed(element) {
                plain(Other)
            } else {
                holding(Array, vec![parsed])
            };
        }
        [Token { text: "(", .. }, inside @ .., Token { text: ")", .. }] if is_enclosed(tokens) => {
            return inner(inside);
        }
        [Token { text: "[", .. }, inside @ .., Token { text: "]", .. }] if is_enclosed(tokens) => {
            let items: Vec<_> = list_items(inside).into_iter().map(inner).collect();
            // `[...A]` and `[A, B?]` have no fixed length.
            return if items.iter().any(|item| item.kind == Other) {
                plain(Other)
            } else {
                holding(Tuple, items)
            };
        }
        _ => {}
    }

    match text_of(template, range) {
        "null" => return plain(Null),
        text if is_literal(text) => return plain(Literal),
        _ => {}
    }
    let Some((operand, rest)) = read_operand(template, tokens) else { return plain(Other) };
    let args = match rest {
        [] => Vec::new(),
        [Token { text: "<", .. }, inside @ .., Token { text: ">", .. }] if is_enclosed(rest) => {
            parse_types(template, inside, range, depth + 1)
        }
        _ => return plain(Other),
    };
    TypeExpression { operand: Some(operand), ..holding(Name, args) }
}

fn parse_call<'a>(
    tokens: &'a [Token],
    inner: impl Fn(&'a [Token]) -> TypeExpression,
) -> Option<CallExpression> {
    let after =
        |part: &'a [Token], sign: &str| part.get(split_tokens(part, sign)[0].len() + 1..).unwrap_or_default();
    let list = split_tokens(tokens, "=>")[0];
    if list.first()?.text != "(" || !is_enclosed(list) {
        return None;
    }
    let begins_with = |item: &[Token], text: &str| item.first().is_some_and(|token| token.text == text);
    let mut items = list_items(&list[1..list.len() - 1]);
    items.retain(|item| !begins_with(item, "this"));
    Some(CallExpression {
        parameters: items.iter().map(|&item| inner(after(item, ":"))).collect(),
        has_rest: items.last().is_some_and(|item| begins_with(item, ".")),
        result: inner(after(tokens, "=>")),
    })
}

pub fn is_literal(text: &str) -> bool {
    matches!(text, "true" | "false") || is_number(text) || is_well_formed_string(text)
}

/// What stands between commas. The last may have one after it.
pub fn list_items(tokens: &[Token]) -> Vec<&[Token]> {
    let mut items = split_tokens(tokens, ",");
    items.pop_if(|last| last.is_empty());
    items
}

fn is_number(text: &str) -> bool {
    let Some(digits) = text.strip_prefix('-').unwrap_or(text).strip_prefix("0x") else {
        return skip_number(text) == Some("");
    };
    let digits = digits.strip_suffix('n').unwrap_or(digits);
    !digits.is_empty() && digits.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'))
}

/// The text goes into the output as it is, so it must be a whole string with valid escapes.
pub fn is_well_formed_string(text: &str) -> bool {
    if !text.starts_with(['"', '\'']) {
        return false;
    }
    let bytes = text.as_bytes();
    let hex_digits = |from: usize| bytes[from..].iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
    let mut offset = 1;
    loop {
        offset += match bytes[offset..] {
            [last] => return last == bytes[0],
            [b'\\', b'x', ..] if hex_digits(offset + 2) >= 2 => 4,
            [b'\\', b'u', ..] if hex_digits(offset + 2) >= 4 => 6,
            [b'\\', b'u', b'{', ..] => match hex_digits(offset + 3) {
                count @ 1..=5 if bytes.get(offset + 3 + count) == Some(&b'}') => count + 4,
                _ => return false,
            },
            [b'\\', b'x' | b'u' | b'0'..=b'9' | b'\n', ..] | [b'\r', ..] | [] => return false,
            [b'\\', ..] => 2,
            [first, ..] if first == bytes[0] => return false,
            _ => 1,
        };
    }
}
