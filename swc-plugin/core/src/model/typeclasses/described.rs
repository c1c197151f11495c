use std::cell::RefCell;

use crate::diagnostics::range::Range;
use crate::memory::{Set, Text, keep, text};
use crate::module::scope::{Declaration, Scope};
use crate::module::type_declarations::TypeDeclaration;
use crate::parse::brackets::group_length;
use crate::parse::header::span_of;
use crate::parse::operand::Operand;
use crate::parse::template::{Template, text_of};
use crate::parse::tokens::Token;
use crate::parse::typeclasses::type_declaration::text_at;

/// The type of a field, a `summon` or a `deftype`, or a part of one. The output writes it in the helpers' syntax.
#[derive(Clone, Copy)]
pub struct Described {
    /// The first item of that syntax, an operator such as `Pick`, or `property`, `enum`, `member` or `fields`.
    pub head: Text,
    /// A name, the text of a literal, a key or an operator, or the index of an alias.
    pub text: Text,
    pub args: &'static [Described],
    /// Where it is written in the file.
    pub range: Option<Range>,
    /// A value that the template itself names: a hole, or any name in `summon`.
    pub operand: Option<Operand>,
    /// Set when it names a value that this file declares or imports.
    pub declaration: Option<&'static Declaration>,
}

impl Described {
    pub fn with_args(self, args: Vec<Described>) -> Described {
        Described { args: args.leak(), ..self }
    }

    pub fn is_variable(&self) -> bool {
        self.head.starts_with('$')
    }

    /// The index of an alias.
    pub fn index(&self) -> usize {
        self.text.parse().unwrap_or_default()
    }
}

#[derive(Clone, Copy)]
pub struct Alias {
    pub name: Text,
    /// The type, then the defaults of its parameters if any has one.
    pub types: &'static [Described],
}

/// Where the text of a type stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub template: &'static Template,
    pub scope: &'static Scope,
    /// The namespaces around it, as in a `TypeDeclaration`.
    pub namespace: Text,
    /// Whether `summon` asks for it. Then `unknown` and `object` are types that may have instances of their own.
    pub is_asked: bool,
    /// In the template of `summon`, a name is a value wherever it can be one.
    pub names_values: bool,
    /// For each type parameter, the name that it has in the output.
    pub variables: &'static [(Text, Text)],
    /// The aliases and interfaces met so far, each with all its declarations. It grows.
    pub aliases: &'static RefCell<Vec<&'static [TypeDeclaration]>>,
}

pub fn described(head: Text, args: Vec<Described>, text: Text) -> Described {
    Described { head, text, args: args.leak(), range: None, operand: None, declaration: None }
}

pub fn word(head: Text) -> Described {
    described(head, Vec::new(), "")
}

pub fn literal(text: Text) -> Described {
    described("literal", Vec::new(), text)
}

/// The place of a template's own text.
pub fn place_in(template: &'static Template, variables: &'static [(Text, Text)]) -> Place {
    let (scope, is_asked) = (template.site.scope, template.site.macro_name == "summon");
    let aliases = keep(Default::default());
    Place { template, scope, namespace: "", is_asked, names_values: is_asked, variables, aliases }
}

pub fn unfollowed(place: &Place, tokens: &[Token]) -> Described {
    described("unfollowed", variables_in(place, tokens), short_text(place, tokens))
}

/// What messages call the type.
pub fn short_text(place: &Place, tokens: &[Token]) -> Text {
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
    text.leak()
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

/// The parts of the types, then those of the aliases that they lead to.
pub fn reached_parts(aliases: &[Alias], types: &[Described]) -> Vec<Described> {
    let (mut parts, mut seen, mut next) = (described_parts(types), Set::default(), 0);
    while let Some(&part) = parts.get(next) {
        if part.head == "alias" && seen.insert(part.text) {
            parts.extend(described_parts(aliases[part.index()].types));
        }
        next += 1;
    }
    parts
}

/// The only one, or else all under `head`.
pub fn joined(head: Text, types: Vec<Described>) -> Described {
    if types.len() == 1 { types[0] } else { described(head, types, "") }
}

/// A union whose members are not unions themselves. `never` is one with none.
pub fn union_of(types: &[Described]) -> Described {
    let members = types.iter().flat_map(|member| match member {
        Described { head: "union", args: args @ [_, ..], .. } => args,
        _ => std::slice::from_ref(member),
    });
    joined("union", members.copied().collect())
}
