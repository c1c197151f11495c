//! A bundler takes `Money.new()` for a side effect, and would keep an unused class for the sake of its constant.

use super::class_model::{ClassModel, FieldModel};
use super::classes::Classes;
use crate::diagnostics::range::Range;
use crate::module::scope::resolve;
use crate::parse::members::{FieldValue, Member};
use crate::parse::tokens::{Token, TokenKind};
use crate::parse::typeclasses::r#type::tokens_in;

/// Each call is followed into its function, which may call itself.
const MAXIMUM_CALL_DEPTH: usize = 4;

const EFFECTS: [&str; 7] = ["=", "new", "delete", "throw", "await", "yield", "for"];

/// Whether evaluating the constant or the default certainly changes nothing.
pub fn is_pure_value(classes: &Classes, &FieldModel { owner, syntax }: &FieldModel, depth: usize) -> bool {
    match syntax.value {
        Some(FieldValue::Computed(range)) => is_pure_code(classes, owner, syntax, range, depth),
        _ => true,
    }
}

/// Code that only reads and builds: it assigns nothing, and its only calls are pure ones on the file's classes.
fn is_pure_code(classes: &Classes, model: &ClassModel, member: &Member, range: Range, depth: usize) -> bool {
    let (template, name_uses) = (model.syntax.template, &member.uses.name_uses);
    if depth > MAXIMUM_CALL_DEPTH || name_uses.iter().any(|name_use| name_use.name.is_none()) {
        return false;
    }
    let callee_ending_with = |last: &Token| {
        let name_use = name_uses
            .iter()
            .find(|it| it.usage.member.is_some_and(|(_, access)| access.end == last.range.end))?;
        Some((class_named(classes, model, name_use.name?)?, name_use.usage.member?.0))
    };
    let tokens = tokens_in(template, range);
    tokens.iter().enumerate().all(|(index, &Token { kind, text, .. })| {
        let previous = tokens[..index].last();
        if text == "(" {
            let callee = previous.and_then(callee_ending_with);
            return callee.is_some_and(|(owner, name)| is_pure_call(classes, owner, name, depth + 1));
        }
        let follows = |expected: &str| previous.is_some_and(|previous| previous.text == expected);
        let is_update = matches!(text, "+" | "-") && follows(text);
        kind != TokenKind::Literal && !is_update && (!EFFECTS.contains(&text) || follows("."))
    })
}

fn class_named<'a>(classes: &Classes, model: &'a ClassModel, name: &str) -> Option<&'a ClassModel> {
    let site = model.site();
    // Its own variable need not be a constant, unless that may also name a parent.
    if site.variable_name == Some(name) && model.is_complete {
        return Some(model);
    }
    let definition = model.syntax.template.module.definitions.get(resolve(site.scope, name)?)?;
    Some(*classes.models.get(*definition)?)
}

fn is_pure_call(classes: &Classes, model: &ClassModel, name: &str, depth: usize) -> bool {
    let Some(method) = model.own_methods.get(name) else {
        let is_factory = matches!(name, "new" | "struct") && model.is_complete;
        return is_factory && model.fields.values().all(|field| is_pure_value(classes, field, depth));
    };
    let is_pure = |range| is_pure_code(classes, model, method.syntax, range, depth);
    method.syntax.body.is_some_and(is_pure) && method.syntax.parameters.iter().all(|it| is_pure(it.range))
}
