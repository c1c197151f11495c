use super::r#type::{list_items, tokens_in};
use crate::diagnostics::range::Range;
use crate::memory::{Text, keep};
use crate::module::type_declarations::TypeDeclaration;
use crate::parse::brackets::group_length;
use crate::parse::header::split_tokens;
use crate::parse::template::{Segment, Template};
use crate::parse::tokens::{Token, bracket_change};

pub type Tokens = &'static [Token];

pub struct DeclarationSyntax {
    /// Each name with its default.
    pub parameters: Vec<(Text, Tokens)>,
    /// What an interface extends.
    pub parents: Vec<Tokens>,
    /// With its braces, if it is an interface or an enum.
    pub body: Tokens,
}

/// A line that ends or begins with one of these is not a whole member.
const OPEN_ENDS: [&str; 10] = [":", "|", "&", "=>", "?", ".", "keyof", "typeof", "readonly", "extends"];
const OPEN_STARTS: [&str; 6] = [":", "|", "&", "=>", "?", "."];

/// The whole file as a template with no holes, so that its types are read as a template's are.
pub fn file_as_template(&Template { module, site, .. }: &Template) -> &'static Template {
    let segment = Segment { start: 0, source: Range::new(0, module.source.len()), hole: None };
    keep(Template { module, site, text: module.source, segments: vec![segment] })
}

pub fn parse_type_declaration(file: &Template, declaration: &TypeDeclaration) -> DeclarationSyntax {
    let tokens: Tokens = tokens_in(file, declaration.range).leak();
    let length = if text_at(tokens, 0) == "<" { group_length(tokens) } else { 0 };
    let parameters = parse_type_parameters(inside(&tokens[..length]));
    let rest = &tokens[length..];
    if declaration.kind == "alias" {
        return DeclarationSyntax {
            parameters,
            parents: Vec::new(),
            body: split_tokens(after(rest, 1), ";")[0],
        };
    }
    let mut start = 0;
    while start < rest.len() && rest[start].text != "{" {
        start += group_length(&rest[start..]);
    }
    DeclarationSyntax { parameters, parents: list_items(after(&rest[..start], 1)), body: &rest[start..] }
}

/// Given what is between `<` and `>`.
pub fn parse_type_parameters(tokens: Tokens) -> Vec<(Text, Tokens)> {
    let parameter = |item: Tokens| {
        (
            parameter_name(item).unwrap_or_default(),
            split_tokens(item, "=").get(1).copied().unwrap_or_default(),
        )
    };
    list_items(tokens).into_iter().map(parameter).collect()
}

pub fn parameter_name(tokens: &[Token]) -> Option<Text> {
    tokens.iter().map(|token| token.text).find(|&word| !matches!(word, "const" | "in" | "out"))
}

/// Empty past the end.
pub fn text_at(tokens: &[Token], index: usize) -> Text {
    tokens.get(index).map_or("", |token| token.text)
}

pub fn after(tokens: &[Token], count: usize) -> &[Token] {
    tokens.get(count..).unwrap_or_default()
}

/// All but the first and the last.
pub fn inside(tokens: &[Token]) -> &[Token] {
    after(&tokens[..tokens.len().saturating_sub(1)], 1)
}

/// The members of an object type, given what is between its braces.
pub fn split_members(tokens: &[Token]) -> Vec<&[Token]> {
    let mut members = Vec::new();
    let (mut start, mut depth) = (0, 0);
    for (index, token) in tokens.iter().enumerate() {
        let is_separator = matches!(token.text, ";" | ",");
        let is_new_line = token.follows_line_break
            && index > start
            && !OPEN_ENDS.contains(&tokens[index - 1].text)
            && !OPEN_STARTS.contains(&token.text);
        if depth == 0 && (is_separator || is_new_line) {
            members.push(&tokens[start..index]);
            start = index + usize::from(is_separator);
        }
        depth += bracket_change(token, true);
    }
    members.push(&tokens[start..]);
    members.retain(|member| !member.is_empty());
    members
}
