//! The tokens here are those of types, so `<` and `>` are brackets too.

use super::tokens::{Token, bracket_change};

/// The index of the token that closes the bracket that comes first. It is 0 if no bracket comes first.
pub fn closing_index(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    tokens.iter().position(|token| {
        depth += bracket_change(token, true);
        depth <= 0
    })
}

/// Whether the first token opens a bracket that the last one closes.
pub fn is_enclosed(tokens: &[Token]) -> bool {
    tokens.len() > 1 && closing_index(tokens) == Some(tokens.len() - 1)
}

/// Whether the tokens are one `<…>`.
pub fn is_type_arguments(tokens: &[Token]) -> bool {
    matches!(tokens, [Token { text: "<", .. }, ..]) && is_enclosed(tokens)
}

/// How many tokens the bracket that comes first takes in, itself included. 1 for any other token.
pub fn group_length(tokens: &[Token]) -> usize {
    closing_index(tokens).map_or(tokens.len(), |closing| closing + 1)
}
