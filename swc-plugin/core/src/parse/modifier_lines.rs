use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::header::MEMBER_SIGNS;
use super::tokens::{Token, tokenize};
use crate::memory::Text;
use crate::module::parse_source::ParserError;
use crate::module::tree::offset_of;

const AMBIGUOUS: [&str; 8] =
    ["abstract", "readonly", "override", "private", "protected", "public", "in", "out"];
const OTHER_MODIFIERS: [&str; 2] = ["static", "declare"];

/// Refuses a modifier that ends a line: to Babel's parser it is a field, and SWC's applies it to the next member.
pub fn check_modifier_lines(text: Text, class: &Class) -> Result<(), ParserError> {
    let is_modifier = |word: &Token| AMBIGUOUS.contains(&word.text) || OTHER_MODIFIERS.contains(&word.text);
    for member in &class.body {
        let mut tokens = tokenize(text, modifiers_start(member));
        let mut next = tokens.next();
        while let Some(word) = next.filter(is_modifier) {
            next = tokens.next();
            let ends_line = next.is_some_and(|next| {
                next.follows_line_break
                    && !MEMBER_SIGNS.contains(&next.text)
                    && !matches!(next.text, ";" | "}")
            });
            if ends_line && AMBIGUOUS.contains(&word.text) {
                let parts = [
                    "Put `",
                    word.text,
                    "` on the line of its member, or write `",
                    word.text,
                    ";` for a field",
                ];
                return Err(ParserError { reason: parts.concat(), offset: word.range.start });
            }
        }
    }
    Ok(())
}

/// A member's modifiers come after its decorators.
pub fn modifiers_start(member: &ClassMember) -> usize {
    offset_of(decorators_of(member).last().map_or(member.span_lo(), |decorator| decorator.span.hi))
}

fn decorators_of(member: &ClassMember) -> &[Decorator] {
    match member {
        ClassMember::Method(ClassMethod { function, .. })
        | ClassMember::PrivateMethod(PrivateMethod { function, .. }) => &function.decorators,
        ClassMember::ClassProp(ClassProp { decorators, .. })
        | ClassMember::PrivateProp(PrivateProp { decorators, .. })
        | ClassMember::AutoAccessor(AutoAccessor { decorators, .. }) => decorators,
        _ => &[],
    }
}
