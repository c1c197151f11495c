use swc_core::ecma::ast::Ident;

use super::template::{Template, hole_at};
use super::tokens::{Token, TokenKind};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::sites::Hole;

/// A value named in a clause: `Animal`, `zoo.Animal` or a hole.
#[derive(Clone, Copy)]
pub struct Operand {
    pub range: Range,
    /// The name that it starts with. For a hole, set when that is just a name.
    pub root: Option<Text>,
    pub root_range: Range,
    pub is_dotted: bool,
    pub hole: Option<&'static Hole>,
}

/// Words that cannot name a variable in a module.
#[rustfmt::skip]
pub fn is_reserved_word(word: &str) -> bool {
    matches!(
        word,
        "arguments" | "await" | "break" | "case" | "catch" | "class" | "const" | "continue" | "debugger"
            | "default" | "delete" | "do" | "else" | "enum" | "eval" | "export" | "extends" | "false" | "finally"
            | "for" | "function" | "if" | "implements" | "import" | "in" | "instanceof" | "interface" | "let"
            | "new" | "null" | "package" | "private" | "protected" | "public" | "return" | "static" | "super"
            | "switch" | "this" | "throw" | "true" | "try" | "typeof" | "var" | "void" | "while" | "with" | "yield"
    )
}

pub fn is_name(template: &Template, token: &Token) -> bool {
    token.kind == TokenKind::Word
        && !token.text.contains(template.module.prefix)
        && token.text.starts_with(Ident::is_valid_start)
        && token.text.chars().all(Ident::is_valid_continue)
}

/// Reads the operand that the tokens start with, and returns it with the tokens that are left.
pub fn read_operand<'a>(template: &Template, tokens: &'a [Token]) -> Option<(Operand, &'a [Token])> {
    let (first, mut rest) = tokens.split_first()?;
    let hole = hole_at(template, first.range);
    if hole.is_none() && (is_reserved_word(first.text) || !is_name(template, first)) {
        return None;
    }
    let mut range = first.range;
    while let [Token { text: ".", .. }, name, after @ ..] = rest
        && is_name(template, name)
    {
        (range.end, rest) = (name.range.end, after);
    }
    let root = hole.map_or(Some(first.text), |hole| hole.name);
    Some((Operand { range, root, root_range: first.range, is_dotted: range != first.range, hole }, rest))
}
