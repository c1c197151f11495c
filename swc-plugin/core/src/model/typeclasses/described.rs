use crate::parse::brackets::group_length;
use std::cell::RefCell;

use crate::memory::{Text, text};
use crate::module::scope::{Declaration, Scope};
use crate::module::type_declarations::TypeDeclaration;
use crate::parse::header::span_of;
use crate::parse::operand::Operand;
use crate::parse::template::{Template, text_of};
use crate::parse::tokens::Token;
use crate::parse::typeclasses::type_declaration::text_at;

/// A type, or a part of one, which the output writes as the `FieldSyntax` of the helpers.
#[derive(Clone, Copy)]
pub struct Described {
    /// The first item of that syntax, or `property`, `enum` or `member`.
    pub head: Text,
    /// A name, the text of a literal or of a key, or the index of an alias.
    pub text: Text,
    pub args: &'static [Described],
    /// A hole that is named.
    pub operand: Option<Operand>,
    /// A class that is named.
    pub declaration: Option<&'static Declaration>,
}

/// Where the text of a type stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub template: &'static Template,
    pub scope: &'static Scope,
    /// For each type parameter, the name that it has in the output.
    pub variables: &'static [(Text, Text)],
    /// The aliases and interfaces met so far, each with all its declarations. It grows.
    pub aliases: &'static RefCell<Vec<&'static [TypeDeclaration]>>,
}

pub fn described(head: Text, args: Vec<Described>, text: Text) -> Described {
    Described { head, text, args: args.leak(), operand: None, declaration: None }
}

pub fn word(head: Text) -> Described {
    described(head, Vec::new(), "")
}

pub fn unfollowed(place: &Place, tokens: &[Token]) -> Described {
    let mut text = String::new();
    // Word by word, which leaves out comments and keeps a long type from filling the output.
    for (index, token) in tokens.iter().take(12).enumerate() {
        if index > 0 && token.range.start > tokens[index - 1].range.end {
            text.push(' ');
        }
        text.push_str(if token.text.contains(place.template.module.prefix) { "…" } else { token.text });
    }
    if tokens.len() > 12 {
        text.push_str(" …");
    }
    described("unfollowed", variables_in(place, tokens), text.leak())
}

/// The type parameters in a type, for the proofs. One that a function takes is consumed.
fn variables_in(place: &Place, tokens: &[Token]) -> Vec<Described> {
    let (mut found, mut parameter_lists) = (Vec::new(), Vec::new());
    if place.variables.is_empty() {
        return found;
    }
    for (index, token) in tokens.iter().enumerate() {
        if parameter_lists.last() == Some(&index) {
            parameter_lists.pop();
        }
        if token.text == "(" {
            let end = index + group_length(&tokens[index..]);
            if text_at(tokens, end) == "=>" {
                parameter_lists.push(end);
            }
        } else if let Some((_, name)) =
            place.variables.iter().rev().find(|(written, _)| *written == token.text)
        {
            let variable = word(text!("${name}"));
            found.push(if parameter_lists.len() % 2 == 1 {
                described("consumed", vec![variable], "")
            } else {
                variable
            });
        }
    }
    found
}

pub fn text_of_tokens(place: &Place, tokens: &[Token]) -> Text {
    span_of(tokens).map_or("", |range| text_of(place.template, range))
}

pub fn described_parts(types: &[Described]) -> Vec<Described> {
    let mut parts = Vec::new();
    for part in types {
        parts.push(*part);
        parts.extend(described_parts(part.args));
    }
    parts
}
