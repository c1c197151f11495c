use super::constants::emit_getters;
use super::names::{ClassContext, method_name};
use crate::emit::code::{Code, code, each, inline_object, join, lines};
use crate::emit::copy::anchored;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_access, property_key, quote};
use crate::memory::Text;
use crate::model::classes::checks::has_checks;
use crate::model::classes::class_model::{ClassModel, MethodModel};
use crate::model::classes::versions::hooks_of;
use crate::model::typeclasses::inferred::inferred_fields;

fn list(names: impl Iterator<Item = Text>) -> Code {
    code!["[", join(&each(names, quote), ", "), "]"]
}

/// The `versions` of a definition, if the class has constants, checks, or anything to say about data that older or newer code wrote.
pub fn emit_versions(
    context: &ClassContext,
    model: &'static ClassModel,
    parameters: &[Text],
) -> Option<Code> {
    let was = |model: &ClassModel| list(model.syntax.earlier_tags.iter().map(|earlier| earlier.tag));
    let hook = |method: &'static MethodModel| match method.is_private {
        true => code![method_name(context, method)],
        false => code!["made", property_access(method.syntax.name)],
    };

    let mut statements = Vec::from_iter(emit_getters(context, model));
    if let Some(first) = model.syntax.earlier_tags.first() {
        let name = if model.is_flat.get() { HelperName::EarlierTags } else { HelperName::LinkEarlierTags };
        let callee = anchored(model.syntax.template, helper(context, name), first.range.start);
        statements.push(code![callee, "(made, ", was(model), ");"]);
    }
    for &descendant in model.family.borrow().iter().skip(1).filter(|it| !it.syntax.earlier_tags.is_empty()) {
        let callee = helper(context, HelperName::AliasTags);
        statements.push(code![
            callee,
            "(made.__classy__, ",
            quote(descendant.tag),
            ", ",
            was(descendant),
            ");"
        ]);
    }
    if !model.earlier_names.is_empty() {
        let entries = each(model.earlier_names.iter(), |(&field, names)| {
            code![property_key(field), ": ", list(names.iter().copied())]
        });
        statements.push(code![
            helper(context, HelperName::EarlierNames),
            "(made, ",
            inline_object(&entries),
            ");"
        ]);
    }
    let inferred = each(inferred_fields(model, parameters), |(field, names)| {
        code![property_key(field), ": ", list(names.into_iter())]
    });
    if !inferred.is_empty() {
        statements.push(code!["made.__classy__.inferred = ", inline_object(&inferred), ";"]);
    }
    if has_checks(model) {
        let entries =
            each(hooks_of(model, "check"), |check| code![property_key(check.syntax.name), ": ", hook(check)]);
        statements.push(code![
            helper(context, HelperName::AddChecks),
            "(made, ",
            inline_object(&entries),
            ");"
        ]);
    }
    let upgrades = each(hooks_of(model, "upgrade"), hook);
    if !upgrades.is_empty() {
        statements.push(code!["made.__classy__.upgrades = [", join(&upgrades, ", "), "];"]);
    }
    if let Some(&fallback) = hooks_of(model, "fallback").first() {
        statements.push(code!["made.__classy__.fallback = ", hook(fallback), ";"]);
    }
    (!statements.is_empty())
        .then(|| code!["versions(made) {", lines(&statements, 2), lines(&[code!["}"]], 1)])
}
