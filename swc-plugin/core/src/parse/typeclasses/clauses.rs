use super::r#type::{TypeExpression, parse_type};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::parse::header::{Clause, span_of, split_tokens};
use crate::parse::operand::{Operand, read_operand};
use crate::parse::template::{Template, fail_at};
use crate::parse::tokens::{Token, TokenKind};

/// A type class named in a clause, with any type arguments: `Show`, `Subtype<Animal>`.
#[derive(Clone, Copy)]
pub struct Reference {
    pub operand: Operand,
    pub args: &'static [TypeExpression],
    pub range: Range,
}

/// `T: Show`, or `Subtype<T, Animal>`, which has no subject.
pub struct Constraint {
    pub subject: Option<TypeExpression>,
    pub reference: Reference,
}

pub struct DerivingItem {
    pub reference: Reference,
    pub via: Option<TypeExpression>,
}

/// The items of a clause, each with the clause. A clause that is absent has none.
pub fn items_of<'a>(clause: Option<&'a Clause>, separator: &str) -> Vec<(&'static [Token], &'a Clause)> {
    let Some(clause) = clause else { return Vec::new() };
    split_tokens(clause.tokens, separator).into_iter().map(|tokens| (tokens, clause)).collect()
}

pub fn parse_reference(template: &Template, tokens: &[Token], clause: &Clause) -> Result<Reference> {
    let TypeExpression { operand, args, range, .. } = parse_type(template, tokens, clause.range, 0);
    match operand {
        Some(operand) => Ok(Reference { operand, args, range }),
        None => fail_at(template, ErrorCode::TypeclassExpected, range, &[("word", clause.word.text)]),
    }
}

/// The names in `<A, B extends Animal>`.
pub fn parse_parameters(template: &Template, clause: Option<&Clause>) -> Result<Vec<Text>> {
    let mut names = Vec::new();
    for (tokens, clause) in items_of(clause, ",") {
        match read_operand(template, tokens) {
            Some((
                Operand { root: Some(name), hole: None, is_dotted: false, .. },
                [] | [Token { text: "extends" | "=", .. }, ..],
            )) if !names.contains(&name) => names.push(name),
            _ => fail_at(
                template,
                ErrorCode::TypeParameterInvalid,
                span_of(tokens).unwrap_or(clause.range),
                &[],
            )?,
        }
    }
    Ok(names)
}

pub fn parse_where(template: &Template, clause: Option<&Clause>) -> Result<Vec<Constraint>> {
    let mut constraints = Vec::new();
    for (tokens, clause) in items_of(clause, ",") {
        let range = span_of(tokens).unwrap_or(clause.range);
        let (subject, references) = match split_tokens(tokens, ":")[..] {
            [before, after] => (Some(parse_type(template, before, range, 0)), after),
            [[.., Token { text: ">", .. }]] => (None, tokens),
            _ => return fail_at(template, ErrorCode::WhereInvalid, range, &[]),
        };
        for part in split_tokens(references, "&") {
            constraints.push(Constraint { subject, reference: parse_reference(template, part, clause)? });
        }
    }
    Ok(constraints)
}

/// `minimal a | b, c`: the alternatives, each a list of names.
pub fn parse_minimal(template: &Template, clause: Option<&Clause>) -> Result<Vec<Vec<Token>>> {
    let mut alternatives = Vec::new();
    for (alternative, clause) in items_of(clause, "|") {
        let mut names = Vec::new();
        for name in split_tokens(alternative, ",").into_iter().flat_map(|part| split_tokens(part, "&")) {
            match name {
                [word @ Token { kind: TokenKind::Word, .. }] => names.push(*word),
                _ => return fail_at(template, ErrorCode::MinimalInvalid, clause.range, &[]),
            }
        }
        alternatives.push(names);
    }
    Ok(alternatives)
}

pub fn parse_deriving(template: &Template, clause: Option<&Clause>) -> Result<Vec<DerivingItem>> {
    let mut items = Vec::new();
    for (tokens, clause) in items_of(clause, ",") {
        let via =
            (1..tokens.len()).find(|&index| tokens[index].text == "via" && tokens[index - 1].text != ".");
        let reference = parse_reference(template, &tokens[..via.unwrap_or(tokens.len())], clause)?;
        if !reference.args.is_empty() {
            return fail_at(template, ErrorCode::TypeclassExpected, reference.range, &[("word", "deriving")]);
        }
        let via = via.map(|index| parse_type(template, &tokens[index + 1..], tokens[index].range, 0));
        items.push(DerivingItem { reference, via });
    }
    Ok(items)
}
