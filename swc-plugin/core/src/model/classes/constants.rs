use super::class_model::{ClassModel, FieldModel, Methods, Parent};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::{Map, Text, concatenate};
use crate::module::scope::{resolve, variable_scope};
use crate::parse::members::FieldValue;
use crate::parse::template::{Template, fail_at};
use crate::parse::tokens::Token;
use crate::parse::typeclasses::r#type::tokens_in;
use crate::parse::uses::NameUse;

pub fn is_private_constant(constant: &FieldModel) -> bool {
    constant.syntax.has("private")
}

/// Constants are inherited as static functions are, and either may replace the other.
pub fn inherit_constants(model: &'static ClassModel, methods: &mut Methods) -> Result {
    let may_implement = |parent: &Parent, name: Text| {
        parent
            .model
            .is_none_or(|it| !it.is_complete || it.methods.get(name).is_some_and(|it| !it.is_abstract))
    };
    let mut constants: Map<Text, FieldModel> = Map::default();
    for (index, parent) in model.parents.iter().enumerate() {
        for (&name, &constant) in parent.model.iter().flat_map(|it| it.constants.iter()) {
            let is_hidden = constants.contains_key(name)
                || methods.get(name).is_some_and(|method| method.owner == model)
                || model.parents[..index].iter().any(|earlier| may_implement(earlier, name));
            if !is_hidden {
                constants.insert(name, constant);
            }
        }
    }
    let own = model.own_constants.iter().filter(|(_, constant)| !is_private_constant(constant));
    constants.extend(own.map(|(&name, &constant)| (name, constant)));

    for (&name, constant) in &constants {
        methods.shift_remove(name);
        for parent in &model.parents {
            let Some(owner) = parent.model.filter(|it| it.dispatchers.contains_key(name)) else { continue };
            let range = if constant.owner == model {
                constant.syntax.name_range
            } else {
                parent.syntax.operand.range
            };
            let values = [("class", model.tag), ("name", name), ("parent", owner.tag)];
            return fail_at(model.syntax.template, ErrorCode::ConstantOverridesMethod, range, &values);
        }
    }
    model.constants.set(constants);
    Ok(())
}

/// Refuses a constant that would throw as the module loads, since it reads what is defined after it.
pub fn check_constant_order(model: &ClassModel) -> Result {
    let template = model.syntax.template;
    let Template { module, site, .. } = template;
    for FieldModel { syntax, .. } in model.own_constants.values() {
        let Some(FieldValue::Computed(value)) = syntax.value else { continue };
        if may_hold_function(&tokens_in(template, value)) {
            continue;
        }
        let later_name = |name_use: &NameUse| -> Option<Text> {
            let name = name_use.name?;
            if Some(name) == site.variable_name {
                let other = model.own_constants.get(name_use.usage.member?.0)?.syntax;
                return (other.range.start >= syntax.range.start)
                    .then(|| concatenate(&[name, ".", other.name]));
            }
            let definition = module.definitions.get(resolve(site.scope, name)?)?;
            let runs_in_order = variable_scope(definition.scope) == variable_scope(site.scope);
            (runs_in_order && definition.range.start > site.range.start).then_some(name)
        };
        for name_use in &syntax.uses.name_uses {
            if let Some(later) = later_name(name_use) {
                let values = [("name", syntax.name), ("later", later)];
                return fail_at(template, ErrorCode::ConstantTooEarly, name_use.range, &values);
            }
        }
    }
    Ok(())
}

/// What a function names may be defined by the time it is called.
fn may_hold_function(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| matches!(token.text, "=>" | "class"))
        || tokens.windows(2).any(|pair| pair[0].text == ")" && matches!(pair[1].text, "{" | ":"))
}
