use super::describe_name::describe_name;
use super::described::{Described, Place, described, text_of_tokens, unfollowed, word};
use crate::parse::brackets::{group_length, is_enclosed, is_type_arguments};
use crate::parse::header::split_tokens;
use crate::parse::operand::read_operand;
use crate::parse::tokens::{Token, TokenKind};
use crate::parse::typeclasses::r#type::{MAXIMUM_DEPTH, is_literal, is_well_formed_string, list_items};
use crate::parse::typeclasses::type_declaration::{after, inside, split_members, text_at};

const PRIMITIVES: [&str; 5] = ["string", "number", "bigint", "boolean", "symbol"];

/// Never fails: a part that cannot be followed is marked so.
pub fn describe_type(place: &Place, tokens: &[Token], depth: usize) -> Described {
    let inner = |part: &[Token]| describe_type(place, part, depth + 1);
    let first = text_at(tokens, 0);
    let is_loose = || ["=>", "?"].iter().any(|sign| split_tokens(tokens, sign).len() > 1);
    if tokens.is_empty() || depth > MAXIMUM_DEPTH || is_loose() {
        return unfollowed(place, tokens);
    }

    if matches!(first, "|" | "&") {
        return inner(&tokens[1..]);
    }
    let members = split_tokens(tokens, "|");
    if members.len() > 1 {
        return described("union", describe_each(place, members, depth + 1), "");
    }
    let sides = split_tokens(tokens, "&");
    if sides.len() > 1 {
        return describe_intersection(place, &sides, depth + 1);
    }
    match tokens {
        [Token { text: "readonly", .. }, _, ..] => return inner(&tokens[1..]),
        [Token { text: "keyof", .. }, ..] => return unfollowed(place, tokens),
        [element @ .., Token { text: "[", .. }, Token { text: "]", .. }] if !element.is_empty() => {
            return described("Array", vec![inner(element)], "");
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
        text if is_literal(text) => return described("literal", Vec::new(), text),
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

/// The only one, or else all under `head`.
pub fn joined(head: &'static str, types: Vec<Described>) -> Described {
    if types.len() == 1 { types[0] } else { described(head, types, "") }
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
    if sides.iter().any(|side| PRIMITIVES.contains(&text_of_tokens(place, side))) {
        types.retain(|side| !matches!(side.head, "object" | "unfollowed"));
    }
    joined("and", types)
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
    if !properties.is_empty() || all.is_empty() {
        all.insert(0, described("object", properties, "{}"));
    }
    Some(joined("and", all))
}

fn without_readonly(member: &[Token]) -> &[Token] {
    let is_modifier =
        text_at(member, 0) == "readonly" && !matches!(text_at(member, 1), "" | ":" | "?" | "(" | "<");
    if is_modifier { &member[1..] } else { member }
}
