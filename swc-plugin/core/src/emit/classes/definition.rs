use super::fields::link_defaults;
use super::methods::{emit_method, is_declared_apart};
use super::names::{ClassContext, method_name};
use super::versions::emit_versions;
use crate::emit::code::{Code, block_object, code, each, join};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_key, quote};
use crate::emit::origin::repeatable_site;
use crate::emit::typeclasses::deriving::emit_field_types;
use crate::emit::typeclasses::skips::emit_skips;
use crate::memory::Text;
use crate::model::classes::class_model::{ClassModel, MethodModel, is_required};
use crate::model::typeclasses::field_types::FieldTypes;

pub const READ_TAG: Text = "readTag: (value) => value?.__struct__";

/// The properties of a `Definition` that open and linked classes have in common.
pub fn describe_members(
    context: &ClassContext,
    model: &'static ClassModel,
    field_types: &FieldTypes,
) -> Vec<Code> {
    let visible = || model.own_methods.values().copied().filter(|method| !method.is_private);
    let entry = |method: &MethodModel| match is_declared_apart(method) {
        true => code![property_key(method.syntax.name), ": ", method_name(context, method)],
        false => emit_method(context, method),
    };
    // `types` names the required fields that come first.
    let typed = model.own_fields.iter().zip(&field_types.types);
    let first =
        typed.take_while(|(field, (name, _))| is_required(field) && field.syntax.name == *name).count();

    let mut properties = emit_field_types(context, model, field_types);
    if first < model.own_fields.len() {
        properties.push(code!["defaults: ", link_defaults(context, &model.own_fields[first..])]);
    }
    for (key, has_receiver) in [("methods: ", true), ("statics: ", false)] {
        let entries =
            each(visible().filter(|it| it.receiver.is_some() == has_receiver && !it.is_abstract), entry);
        if !entries.is_empty() {
            properties.push(code![key, block_object(&entries, 1)]);
        }
    }
    if model.is_abstract.get() {
        let open = each(visible().filter(|method| method.is_abstract), |method| quote(method.syntax.name));
        properties.push(code!["abstract: [", join(&open, ", "), "]"]);
    }
    if let Some(site) = repeatable_site(context, model.site()) {
        let variant_of = helper(context, HelperName::VariantOf);
        properties.push(code!["variant: (parents) => ", variant_of, "(", site, ", parents)"]);
    }
    if context.options.freeze {
        properties.push(code!["finish: ", helper(context, HelperName::Freeze)]);
    }
    properties.extend(emit_skips(model));
    properties.extend(emit_versions(context, model, &field_types.parameters));
    properties
}
