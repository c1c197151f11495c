use super::describe_name::{describe_name, describe_typeof};
use super::described::{
    Described, Place, described, literal, short_text, text_of_tokens, unfollowed, union_of, word,
};
use super::operators::is_operator;
use crate::memory::text;
use crate::parse::brackets::{group_length, is_enclosed, is_type_arguments};
use crate::parse::header::{span_of, split_tokens};
use crate::parse::operand::read_operand;
use crate::parse::template::source_range;
use crate::parse::tokens::{Token, TokenKind, bracket_change};
use crate::parse::typeclasses::r#type::{MAXIMUM_DEPTH, is_literal, is_well_formed_string, list_items};
use crate::parse::typeclasses::type_declaration::{after, inside, split_members, text_at};

const PRIMITIVES: [&str; 5] = ["string", "number", "bigint", "boolean", "symbol"];

/// Never fails: a part that cannot be followed is marked so.
pub fn describe_type(place: &Place, tokens: &[Token], depth: usize) -> Described {
    let whole = describe_tokens(place, tokens, depth);
    let (None, Some(span)) = (whole.range, span_of(tokens)) else { return whole };
    let text = if is_operator(&whole) { short_text(place, tokens) } else { whole.text };
    Described { text, range: Some(source_range(place.template, span)), ..whole }
}

fn describe_tokens(place: &Place, tokens: &[Token], depth: usize) -> Described {
    let inner = |part: &[Token]| describe_type(place, part, depth + 1);
    let first = text_at(tokens, 0);
    // A `:` is what is left where the `;` before a property is missing.
    let is_loose = || ["=>", "?", ":"].iter().any(|sign| split_tokens(tokens, sign).len() > 1);
    if tokens.is_empty() || depth > MAXIMUM_DEPTH || is_loose() {
        return unfollowed(place, tokens);
    }

    if matches!(first, "|" | "&") {
        return inner(&tokens[1..]);
    }
    let members = split_tokens(tokens, "|");
    let sides = split_tokens(tokens, "&");
    if members.iter().chain(&sides).any(|part| part.is_empty()) {
        return unfollowed(place, tokens);
    }
    if members.len() > 1 {
        return union_of(&describe_each(place, members, depth + 1));
    }
    if sides.len() > 1 {
        return describe_intersection(place, &sides, depth + 1);
    }
    match tokens {
        [Token { text: "readonly", .. }, _, ..] => return inner(&tokens[1..]),
        [Token { text: "keyof", .. }, operand @ ..] => return described(first, vec![inner(operand)], ""),
        [.., Token { text: "]", .. }] if last_group_start(tokens) > 0 => {
            let (whole, key) = tokens.split_at(last_group_start(tokens));
            return match inside(key) {
                [] => described("Array", vec![inner(whole)], ""),
                key => described("index", vec![inner(whole), inner(key)], ""),
            };
        }
        [Token { text: "typeof", .. }, name @ ..] => {
            return read_operand(place.template, name)
                .filter(|(_, rest)| rest.is_empty())
                .and_then(|(operand, _)| describe_typeof(place, operand))
                .unwrap_or_else(|| unfollowed(place, tokens));
        }
        _ if first.starts_with('`') => {
            return describe_template_literal(tokens, &inner).unwrap_or_else(|| unfollowed(place, tokens));
        }
        _ => {}
    }
    match first {
        _ if !is_enclosed(tokens) => {}
        "(" => return inner(inside(tokens)),
        "[" => {
            let items = list_items(inside(tokens)).into_iter().map(|item| describe_item(item, &inner));
            return described("tuple", items.collect(), "");
        }
        "{" => {
            return describe_object(place, split_members(inside(tokens)), depth + 1)
                .unwrap_or_else(|| unfollowed(place, tokens));
        }
        _ => {}
    }

    match text_of_tokens(place, tokens) {
        "null" => return word("null"),
        "void" => return word("undefined"),
        text if is_literal(text) => return literal(text),
        _ => {}
    }
    read_operand(place.template, tokens)
        .filter(|(_, rest)| rest.is_empty() || is_type_arguments(rest))
        .and_then(|(operand, rest)| {
            describe_name(place, operand, &|| describe_each(place, list_items(inside(rest)), depth + 1))
        })
        .unwrap_or_else(|| unfollowed(place, tokens))
}

pub fn describe_each(place: &Place, parts: Vec<&[Token]>, depth: usize) -> Vec<Described> {
    parts.into_iter().map(|part| describe_type(place, part, depth)).collect()
}

/// Where the bracket opens that the last token closes.
fn last_group_start(tokens: &[Token]) -> usize {
    let mut depth = 0;
    let opens = |token: &Token| {
        depth -= bracket_change(token, true);
        depth <= 0
    };
    tokens.iter().rposition(opens).unwrap_or(0)
}

/// Its text and the types in it, in order. The text is held as literals.
fn describe_template_literal(tokens: &[Token], inner: &dyn Fn(&[Token]) -> Described) -> Option<Described> {
    let (mut parts, mut index) = (Vec::new(), 0);
    while let Some(&Token { kind: TokenKind::Literal, text, .. }) = tokens.get(index) {
        let mut characters = text[usize::from(index == 0)..].chars();
        characters.next_back();
        let quoted = text!("\"{}\"", characters.as_str().replace('"', "\\\""));
        if text.contains('\n') || !is_well_formed_string(quoted) {
            return None;
        }
        parts.extend((quoted != "\"\"").then(|| literal(quoted)));
        index += 1;
        if index == tokens.len() {
            return text.ends_with('`').then(|| described("template", parts, ""));
        }
        if tokens[index].text != "{" {
            return None;
        }
        let end = index + group_length(&tokens[index..]);
        parts.push(inner(inside(&tokens[index..end])));
        index = end;
    }
    None
}

/// What a primitive is intersected with is a brand, which no value shows. Nor does a property keyed by a symbol.
fn describe_intersection(place: &Place, sides: &[&[Token]], depth: usize) -> Described {
    let is_computed = |member: &[Token]| text_at(member, 0) == "[" && text_at(member, 2) == "]";
    let is_brand = |side: &[Token]| {
        text_at(side, 0) == "{"
            && is_enclosed(side)
            && split_members(inside(side)).into_iter().map(without_readonly).all(is_computed)
    };
    let kept = sides.iter().enumerate().filter(|(index, side)| *index == 0 || !is_brand(side));
    let mut types = describe_each(place, kept.map(|(_, side)| *side).collect(), depth);
    // An alias or a literal may narrow the primitive, and which it is shows only when they are read.
    if sides
        .iter()
        .any(|side| PRIMITIVES.contains(&text_of_tokens(place, side)) || text_at(side, 0).starts_with('`'))
    {
        types.retain(|side| !matches!(side.head, "object" | "unfollowed"));
    }
    described("and", types, "")
}

/// `A`, `A?`, `...A`, or any of them with a label.
fn describe_item(tokens: &[Token], inner: &dyn Fn(&[Token]) -> Described) -> Described {
    let is_rest = text_at(tokens, 0) == ".";
    let item = if is_rest { after(tokens, 3) } else { tokens };
    let is_marked = text_at(item, 1) == "?" && text_at(item, 2) == ":";
    let label = if is_marked { 3 } else { 2 * usize::from(text_at(item, 1) == ":") };
    match after(item, label) {
        [before @ .., Token { text: "?", .. }] => described("optional", vec![inner(before)], ""),
        whole if is_rest => described("rest", vec![inner(whole)], ""),
        whole if is_marked => described("optional", vec![inner(whole)], ""),
        whole => inner(whole),
    }
}

fn describe_object(place: &Place, members: Vec<&[Token]>, depth: usize) -> Option<Described> {
    let (mut properties, mut all) = (Vec::new(), Vec::new());
    for member in members.into_iter().map(without_readonly) {
        let key = member[0];
        let length = group_length(member);
        // A getter or a setter.
        if member.get(length).is_some_and(|token| token.kind == TokenKind::Word) {
            return None;
        }
        let is_optional = text_at(member, length) == "?";
        let value = match after(member, length + usize::from(is_optional)) {
            [] => word("?"),
            [Token { text: ":", .. }, annotation @ ..] => describe_type(place, annotation, depth),
            _ => unfollowed(place, member),
        };
        let is_name = if key.kind == TokenKind::Word {
            !key.text.contains(place.template.module.prefix)
        } else {
            is_well_formed_string(key.text)
        };
        if key.text == "[" && text_at(member, 2) == ":" {
            let keys = describe_type(place, after(&member[..length - 1], 3), depth);
            all.push(described("Record", vec![keys, value], ""));
        } else if is_name {
            let args = if is_optional { vec![value, word("optional")] } else { vec![value] };
            properties.push(described("property", args, key.text));
        } else {
            return None;
        }
    }
    if all.is_empty() {
        return Some(described("object", properties, "{}"));
    }
    if !properties.is_empty() {
        all.insert(0, described("object", properties, "{}"));
    }
    Some(described("and", all, ""))
}

fn without_readonly(member: &[Token]) -> &[Token] {
    let is_modifier =
        text_at(member, 0) == "readonly" && !matches!(text_at(member, 1), "" | ":" | "?" | "(" | "<");
    if is_modifier { &member[1..] } else { member }
}
