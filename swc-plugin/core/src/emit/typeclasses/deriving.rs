use super::described::{emit_described, value_in};
use super::types::{emit_type, list, quoted_list};
use crate::emit::code::{Code, call, code, each, inline_object};
use crate::emit::context::Context;
use crate::emit::copy::{anchored, copy};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::property_key;
use crate::memory::Map;
use crate::model::classes::class_model::ClassModel;
use crate::model::typeclasses::described::described_parts;
use crate::model::typeclasses::field_types::{FieldTypes, may_be_described};
use crate::model::typeclasses::light::only_marks;
use crate::model::typeclasses::models::Deriving;

/// Properties of a class's definition. A type that names a value is in a function, since that may be further down.
pub fn emit_field_types(
    context: &Context,
    class: &ClassModel,
    FieldTypes { parameters, types, .. }: &FieldTypes,
) -> Vec<Code> {
    let mut properties = Vec::new();
    if !parameters.is_empty() {
        properties.push(code!["parameters: ", quoted_list(parameters)]);
    }
    if !types.is_empty() {
        let entries = each(types, |(name, model)| {
            let is_lazy = described_parts(&[*model]).iter().any(|part| part.head == "named");
            code![
                property_key(name),
                ": ",
                is_lazy.then_some("() => "),
                emit_described(context, model, &mut value_in(class.syntax.template))
            ]
        });
        properties.push(code!["types: ", inline_object(&entries)]);
    }
    properties
}

/// The class, passed through the call that registers its derived instances.
pub fn emit_deriving(
    context: &Context,
    class: &'static ClassModel,
    field_types: &Map<&'static ClassModel, FieldTypes>,
    items: &[Deriving],
    expression: Code,
) -> Code {
    let Some(first) = items.first() else { return expression };
    let template = class.syntax.template;
    let mut arguments = vec![expression];
    for Deriving { syntax, via, .. } in items {
        let type_class = copy(template, syntax.operand.range, Vec::new());
        arguments.push(via.as_ref().map_or(type_class, |via| {
            list(&[
                type_class,
                code![helper(context, HelperName::Via), "(() => ", emit_type(template, via), ")"],
            ])
        }));
    }
    let name = if only_marks(context.module, items) {
        HelperName::Derives
    } else if may_be_described(field_types, class) {
        HelperName::DerivingDescribed
    } else {
        HelperName::Deriving
    };
    call(anchored(template, helper(context, name), first.syntax.range.start), &arguments)
}
