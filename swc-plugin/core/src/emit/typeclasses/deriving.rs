use super::types::{emit_type, list, quoted_list};
use crate::emit::code::{Code, call, code, each, inline_object};
use crate::emit::context::Context;
use crate::emit::copy::{anchored, copy};
use crate::emit::helpers::{HelperName, helper};
use crate::emit::literals::property_key;
use crate::emit::origin::origin;
use crate::model::classes::class_model::ClassModel;
use crate::model::typeclasses::deriving::Deriving;
use crate::model::typeclasses::field_types::FieldTypes;

/// Properties for a class's link. The types are in a function, since they may name classes further down.
pub fn emit_field_types(class: &ClassModel, field_types: Option<&FieldTypes>) -> Vec<Code> {
    let mut properties = Vec::new();
    let Some(FieldTypes { parameters, types }) = field_types else { return properties };
    if !parameters.is_empty() {
        properties.push(code!["parameters: ", quoted_list(parameters)]);
    }
    if !types.is_empty() {
        let entries = each(types, |(name, model)| {
            code![property_key(name), ": ", emit_type(class.syntax.template, model)]
        });
        properties.push(code!["types: () => (", inline_object(&entries), ")"]);
    }
    properties
}

/// The class, passed through the call that registers its derived instances.
pub fn emit_deriving(context: &Context, class: &ClassModel, items: &[Deriving], expression: Code) -> Code {
    let Some(first) = items.first() else { return expression };
    let template = class.syntax.template;
    let mut arguments = vec![expression, code![origin(context)]];
    for Deriving { syntax, via, .. } in items {
        let how = match via {
            Some(via) => code![helper(context, HelperName::Via), "(() => ", emit_type(template, via), ")"],
            None => code![helper(context, HelperName::Derived)],
        };
        arguments.push(list(&[copy(template, syntax.operand.range, Vec::new()), how]));
    }
    call(anchored(template, helper(context, HelperName::Deriving), first.syntax.range.start), &arguments)
}
