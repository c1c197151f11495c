use super::clauses::Reference;
use super::r#type::{list_items, tokens_in};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::parse::classes::constants::is_constant;
use crate::parse::classes::versions::decorators_named;
use crate::parse::header::span_of;
use crate::parse::members::{Decorator, Member};
use crate::parse::operand::read_operand;
use crate::parse::template::{Template, fail_at};
use crate::parse::tokens::Token;

/// The type classes that a member's `@skip` decorators name.
pub fn skips_of(template: &Template, member: &'static Member) -> Result<Vec<Reference>> {
    let mut references = Vec::new();
    for &Decorator { range, ref strings, .. } in decorators_named(member, "skip") {
        if member.is_method() || is_constant(member) {
            return fail_at(template, ErrorCode::SkipMisplaced, range, &[]);
        }
        let refuse = |range| fail_at(template, ErrorCode::SkipInvalid, range, &[("name", member.name)]);
        let tokens = tokens_in(template, range);
        let (Some([_, ..]), [_, _, Token { text: "(", .. }, inside @ .., _]) =
            (strings.as_deref(), &tokens[..])
        else {
            return refuse(range);
        };
        for item in list_items(inside) {
            let Some((operand, [])) = read_operand(template, item) else {
                return refuse(span_of(item).unwrap_or(range));
            };
            references.push(Reference { operand, args: &[], range: operand.range });
        }
    }
    Ok(references)
}
