use super::definitions::{Definitions, check_type_count, use_reference};
use super::models::{TypeClassModel, TypeClassUse};
use super::type_class::makes_values;
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::model::classes::class_model::{ClassModel, is_required};
use crate::module::imports::is_library;
use crate::parse::typeclasses::skips::skips_of;
use crate::parse::typeclasses::r#type::tokens_in;

const BUILDERS_OF_PRELUDE: [&str; 4] = ["FromString", "Json", "Monoid", "Semigroup"];

/// Checks what the class's `@skip` decorators name.
pub fn check_skips(definitions: &mut Definitions, model: &ClassModel) -> Result {
    let template = model.syntax.template;
    for member in model.syntax.members {
        for reference in skips_of(template, member)? {
            let used = use_reference(definitions, template, &reference)?;
            check_type_count(&used, 1, used.range)?;
            let field = model.own_fields.iter().find(|field| field.syntax.name == member.name);
            if field.is_some_and(is_required) && is_known_to_build(&used) {
                return fail(
                    ErrorCode::SkipNeedsDefault,
                    used.range,
                    &[("typeclass", used.name), ("name", member.name)],
                );
            }
        }
    }
    Ok(())
}

fn is_known_to_build(TypeClassUse { model, declaration, name, .. }: &TypeClassUse) -> bool {
    match model {
        Some(model) => builds_values(model),
        None => declaration.is_some_and(|it| is_library(it.detail)) && BUILDERS_OF_PRELUDE.contains(name),
    }
}

/// A method may return a value that it was given, so the hook must also take `struct` from its shape.
fn builds_values(model: &TypeClassModel) -> bool {
    let tokens = model.hooks.get("product").map(|hook| tokens_in(model.syntax.template, hook.range));
    makes_values(model) && tokens.iter().flatten().any(|token| token.text == "struct")
}
