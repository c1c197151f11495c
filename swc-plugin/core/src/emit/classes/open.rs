use super::definition::{READ_TAG, describe_members};
use super::dispatch::emit_switches;
use super::fields::factory_body;
use super::names::{ClassContext, ClassNames, calls_own_dispatcher, names_of};
use crate::emit::code::{PURE, block_object, call, code, each, inline_object, join};
use crate::emit::context::Emitted;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_key, quote};
use crate::emit::origin::origin;
use crate::model::classes::class_model::{ClassModel, has_tables};
use crate::model::typeclasses::field_types::FieldTypes;

/// A flat class that other modules may reach: its own members and its whole factory, with no side effect.
pub fn emit_open_class(
    context: &ClassContext,
    model: &'static ClassModel,
    field_types: &FieldTypes,
) -> Emitted {
    let ClassNames { ref dispatchers, table, has_switches, .. } = *names_of(context, model);
    let descendants = &model.family.borrow()[1..];
    let dispatches_by_table = has_tables(model) && !dispatchers.is_empty();
    let needs_table = if has_switches { dispatches_by_table } else { calls_own_dispatcher(model) };

    let mut definition = vec![
        code!["tag: ", quote(model.tag)],
        code!["build(fields, tag) {", factory_body(context, model, "tag", 2, None), "\n  }"],
    ];
    definition.extend(describe_members(context, model, field_types));
    if !descendants.is_empty() {
        // Functions, because they are not defined yet.
        let entries = each(descendants, |it| code![property_key(it.tag), ": () => ", it.name()]);
        definition.push(code!["descendants: ", inline_object(&entries)]);
    }
    if has_switches && !dispatchers.is_empty() {
        let entries = each(dispatchers, |(method, &name)| code![property_key(method), ": ", name]);
        definition.push(code!["switches: ", inline_object(&entries)]);
    }
    if needs_table {
        definition.push(code!["dispatchers: ", table]);
    }
    if dispatches_by_table {
        definition.push(code!["dispatcher: ", helper(context, HelperName::TableDispatcher)]);
        let inherits_reader = model.parent_models().next().is_some_and(|it| !it.dispatchers.is_empty());
        definition.extend((!inherits_reader).then_some(code![READ_TAG]));
    }

    let parents = each(model.parent_models(), ClassModel::name);
    let callee =
        helper(context, if parents.is_empty() { HelperName::OpenClass } else { HelperName::OpenSubclass });
    let mut arguments = vec![code![origin(context)]];
    arguments.extend((!parents.is_empty()).then(|| code!["[", join(&parents, ", "), "]"]));
    arguments.push(block_object(&definition, 0));
    let mut statements = each(needs_table.then_some(table), |table| code!["const ", table, " = {};"]);
    statements.extend(emit_switches(context, model));
    Emitted::new(statements, code![PURE, call(callee, &arguments)])
}
