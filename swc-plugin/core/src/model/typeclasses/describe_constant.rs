use super::describe_name::describe_typeof;
use super::describe_type::describe_type;
use super::described::{Described, Place, described, joined, text_of_tokens, unfollowed};
use crate::parse::brackets::is_enclosed;
use crate::parse::header::span_of;
use crate::parse::operand::read_operand;
use crate::parse::tokens::{Token, TokenKind};
use crate::parse::typeclasses::r#type::{MAXIMUM_DEPTH, is_literal, is_well_formed_string, list_items};
use crate::parse::typeclasses::type_declaration::{after, inside, text_at};

/// The type of an expression under `as const`.
pub fn describe_constant(place: &Place, tokens: &[Token], depth: usize) -> Described {
    let whole = if depth <= MAXIMUM_DEPTH { describe_value(place, tokens, depth) } else { None };
    Described { range: span_of(tokens), ..whole.unwrap_or_else(|| unfollowed(place, tokens)) }
}

fn describe_value(place: &Place, tokens: &[Token], depth: usize) -> Option<Described> {
    let inner = |part: &[Token]| describe_constant(place, part, depth + 1);
    let text = text_of_tokens(place, tokens);
    let is_plain_template = tokens.len() == 1 && text.starts_with('`');
    if is_literal(text) || matches!(text, "null" | "undefined") || is_plain_template {
        return Some(describe_type(place, tokens, 0));
    }
    if let [value @ .., Token { text: "as", .. }, Token { text: "const", .. }] = tokens {
        return Some(inner(value));
    }
    if is_enclosed(tokens) {
        let items = list_items(inside(tokens));
        if text.starts_with('{') {
            return describe_properties(items, &inner);
        }
        let item_of = |item: &[Token]| {
            if is_spread(item) { described("rest", vec![inner(after(item, 3))], "") } else { inner(item) }
        };
        return text
            .starts_with('[')
            .then(|| described("tuple", items.into_iter().map(item_of).collect(), ""));
    }
    let (operand, _) = read_operand(place.template, tokens).filter(|(_, rest)| rest.is_empty())?;
    describe_typeof(place, operand)
}

/// What follows a spread overrides it, as an interface does its parent.
fn describe_properties(items: Vec<&[Token]>, inner: &dyn Fn(&[Token]) -> Described) -> Option<Described> {
    let (mut parts, mut properties) = (Vec::new(), Vec::new());
    for item in items {
        if is_spread(item) {
            parts.extend([described("object", std::mem::take(&mut properties), "{}"), inner(after(item, 3))]);
            continue;
        }
        let key =
            item.first().filter(|key| key.kind == TokenKind::Word || is_well_formed_string(key.text))?;
        let value = match item {
            [_] => item,
            [_, Token { text: ":", .. }, value @ ..] => value,
            _ => return None,
        };
        properties.push(described("property", vec![inner(value)], key.text));
    }
    parts.push(described("object", properties, "{}"));
    Some(joined("extends", parts))
}

fn is_spread(item: &[Token]) -> bool {
    text_at(item, 0) == "." && text_at(item, 1) == "."
}
