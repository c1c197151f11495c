use super::template::{Template, fail_at};
use super::tokens::{Token, TokenKind, bracket_change, tokenize};
use crate::diagnostics::error::{ErrorCode, Result};

const MAXIMUM_BRACKETS: usize = 100;
const MAXIMUM_OPERATORS: usize = 500;

#[rustfmt::skip]
fn is_nesting_word(word: &str) -> bool {
    matches!(
        word,
        "if" | "else" | "for" | "while" | "do" | "new" | "typeof" | "void" | "delete" | "await" | "yield" | "in"
            | "instanceof" | "as" | "satisfies" | "keyof" | "readonly" | "extends"
    )
}

/// Refuses text whose syntax tree could be deep enough to overflow a parser's stack, which in Wasm is a trap.
/// Brackets nest, and so do operators within one statement or list item: `!!!x`, `a => b => c`, `else if`.
pub fn check_nesting(template: &Template) -> Result {
    // The operators counted at the time each open bracket was opened.
    let mut opened: Vec<usize> = Vec::new();
    let mut operators = 0;
    let mut previous: Option<Token> = None;
    for token in tokenize(template.text, 0) {
        if previous.is_some_and(|previous| begins_item(&previous, &token)) {
            operators = opened.last().copied().unwrap_or(0);
        }
        let change = bracket_change(&token, false);
        if change < 0 {
            operators = opened.pop().unwrap_or(0);
        } else if is_operator(&token) {
            operators += 1;
        }
        if change > 0 {
            opened.push(operators);
        }
        if opened.len() > MAXIMUM_BRACKETS || operators > MAXIMUM_OPERATORS {
            let (brackets, operators) = (MAXIMUM_BRACKETS.to_string(), MAXIMUM_OPERATORS.to_string());
            let values = [("brackets", &*brackets), ("operators", &*operators)];
            return fail_at(template, ErrorCode::TooDeep, token.range, &values);
        }
        previous = Some(token);
    }
    Ok(())
}

fn is_operator(&Token { kind, text, .. }: &Token) -> bool {
    match kind {
        TokenKind::Word => is_nesting_word(text),
        _ => kind != TokenKind::String && !matches!(text, "," | ";"),
    }
}

fn begins_item(previous: &Token, token: &Token) -> bool {
    if token.kind == TokenKind::Word && matches!(token.text, "else" | "in" | "instanceof") {
        return false;
    }
    if token.text == "case" || matches!(previous.text, "," | ";") {
        return true;
    }
    // The pieces of one template literal are a flat list.
    if previous.text == "}" {
        return token.kind != TokenKind::Punctuation && !matches!(token.text, "as" | "satisfies");
    }
    let ends_operand = || match previous.kind {
        TokenKind::Punctuation => matches!(previous.text, ")" | "]"),
        _ => !is_nesting_word(previous.text),
    };
    token.follows_line_break && token.kind == TokenKind::Word && ends_operand()
}
