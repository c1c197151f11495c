use super::template::{Template, fail_at};
use super::tokens::{Token, TokenKind, bracket_change, tokenize};
use crate::diagnostics::error::{ErrorCode, Result};

const MAXIMUM_BRACKETS: usize = 100;
const MAXIMUM_OPERATORS: usize = 500;
/// The parsers read `<T>(…)` and `a ? (b) : c => …` twice, so each level of these doubles their time.
const RETRY_COST: usize = 40;

#[rustfmt::skip]
fn is_nesting_word(word: &str) -> bool {
    matches!(
        word,
        "if" | "else" | "for" | "while" | "with" | "do" | "new" | "typeof" | "void" | "delete" | "await" | "yield" | "in"
            | "instanceof" | "as" | "satisfies" | "keyof" | "readonly" | "extends"
    )
}

/// The text between a pair of brackets. Its numbers are counts of operators.
#[derive(Default)]
struct Level {
    /// What to go on from after the closing bracket.
    outside: usize,
    /// What each statement or list item starts from.
    inside: usize,
    /// The count at each `<` that may still turn out to open a list of types.
    angles: Vec<usize>,
    /// The count at the latest `if`, which an `else` goes on from.
    branch: usize,
}

/// Refuses text whose syntax tree could be deep enough to overflow a parser's stack, which in Wasm is a trap.
/// Brackets nest, and so do operators within one statement or list item: `!!!x`, `a => b => c`, `else if`.
pub fn check_nesting(template: &Template) -> Result {
    let mut outer: Vec<Level> = Vec::new();
    let mut level = Level::default();
    let mut operators = 0;
    let mut may_retry_arrow = false;
    let mut previous: Option<Token> = None;
    for token in tokenize(template.text, 0) {
        let (before, text) = (previous.map_or("", |previous| previous.text), token.text);
        if before == "," {
            operators = level.angles.last().copied().unwrap_or(level.inside);
        } else if previous.is_some_and(|previous| begins_statement(&previous, &token)) {
            operators = level.inside;
            level.angles.clear();
        }
        if text == "else" {
            operators = operators.max(level.branch);
        }
        operators += usize::from(is_operator(previous.as_ref(), &token));

        match text {
            "if" => level.branch = operators,
            "<" => level.angles.push(operators),
            ">" => _ = level.angles.pop(),
            "(" if before == "?" => may_retry_arrow = true,
            "=>" if may_retry_arrow => (operators, may_retry_arrow) = (operators + RETRY_COST, false),
            _ => {}
        }

        let change = bracket_change(&token, false);
        if change > 0 {
            let inside = operators + if text == "(" && before == ">" { RETRY_COST } else { 0 };
            outer.push(std::mem::replace(
                &mut level,
                Level { outside: operators, inside, ..Level::default() },
            ));
            operators = inside;
        } else if change < 0 {
            operators = level.outside;
            level = outer.pop().unwrap_or(level);
        }
        if outer.len() > MAXIMUM_BRACKETS || operators > MAXIMUM_OPERATORS {
            let (brackets, operators) = (MAXIMUM_BRACKETS.to_string(), MAXIMUM_OPERATORS.to_string());
            let values = [("brackets", &*brackets), ("operators", &*operators)];
            return fail_at(template, ErrorCode::TooDeep, token.range, &values);
        }
        previous = Some(token);
    }
    Ok(())
}

fn is_operator(previous: Option<&Token>, token: &Token) -> bool {
    match token.kind {
        TokenKind::Word => is_nesting_word(token.text),
        // The pieces of one template literal are a flat list, which counts once, at its closing backtick.
        TokenKind::Literal => token.text.ends_with('`'),
        TokenKind::String => false,
        _ if token.text == "{" => previous.is_none_or(|previous| previous.kind != TokenKind::Literal),
        _ => !matches!(token.text, "," | ";") && bracket_change(token, false) >= 0,
    }
}

fn begins_statement(previous: &Token, token: &Token) -> bool {
    if previous.text == ";" || token.text == "@" || (token.text == "case" && previous.text != ".") {
        return true;
    }
    let continues = matches!(token.text, "else" | "in" | "instanceof" | "extends") || previous.ends_condition;
    if continues || !matches!(token.kind, TokenKind::Word | TokenKind::String) {
        return false;
    }
    match (previous.kind, previous.text) {
        (_, "}") => !matches!(token.text, "as" | "satisfies"),
        (TokenKind::Punctuation, sign) => token.follows_line_break && matches!(sign, ")" | "]"),
        (_, word) => token.follows_line_break && !is_nesting_word(word),
    }
}
