use super::types::{TypeKind, TypeModel};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::Text;
use crate::model::classes::class_model::{ClassModel, FieldModel};
use crate::parse::members::FieldValue;
use crate::parse::template::{Template, fail_at, text_of};

const PRIMITIVES: [&str; 4] = ["number", "string", "boolean", "bigint"];

/// What the file shows of two classes that an `Iso` is derived for. The rest is checked when it runs.
pub fn check_same_fields(
    template: &Template,
    model: &TypeModel,
    first: &ClassModel,
    second: &ClassModel,
) -> Result {
    if !first.is_complete || !second.is_complete {
        return Ok(());
    }
    for (owner, other) in [(first, second), (second, first)] {
        for (&name, field) in owner.fields.iter() {
            let mut values = vec![("name", name), ("class", owner.tag), ("other", other.tag)];
            let Some(twin) = other.fields.get(name) else {
                return fail_at(template, ErrorCode::IsoFieldMissing, model.range, &values);
            };
            if let (Some(own), Some(wanted)) = (primitive_of(field), primitive_of(twin))
                && own != wanted
            {
                values.extend([("type", own), ("otherType", wanted)]);
                return fail_at(template, ErrorCode::IsoFieldType, model.range, &values);
            }
        }
    }
    Ok(())
}

/// Whether the class may have just one field, of this type. `is_class` says that the type is known to be a class.
pub fn may_wrap(class: &ClassModel, model: &TypeModel, is_class: bool) -> bool {
    if class.is_abstract.get() || class.fields.len() > 1 {
        return false;
    }
    let Some(field) = class.fields.values().next() else { return !class.is_complete };
    primitive_of(field).is_none_or(|own| !is_class && (model.kind != TypeKind::Builtin || model.name == own))
}

/// What the file shows of a class with one field that derives `via` a built-in type.
pub fn check_via_field(model: &ClassModel, via: &TypeModel) -> Result {
    if via.kind != TypeKind::Builtin || matches!(via.name, "unknown" | "Object") || !model.is_complete {
        return Ok(());
    }
    let template = model.syntax.template;
    for (&name, field) in model.fields.iter() {
        if let Some(own) = primitive_of(field).filter(|&own| own != via.name) {
            let values = [("name", name), ("type", own), ("via", text_of(template, via.range))];
            return fail_at(template, ErrorCode::ViaFieldType, via.range, &values);
        }
    }
    Ok(())
}

/// The primitive type that a field's own annotation or default gives it.
fn primitive_of(FieldModel { owner, syntax }: &FieldModel) -> Option<Text> {
    let template = owner.syntax.template;
    // Without an annotation, it may have the type of a field that it overrides.
    let may_inherit = syntax.annotation.is_none() && !owner.parents.is_empty();
    if syntax.is_optional || syntax.assertion.is_some() || may_inherit {
        return None;
    }
    if let Some(annotation) = syntax.annotation {
        return PRIMITIVES.into_iter().find(|&name| name == text_of(template, annotation));
    }
    let Some(FieldValue::Constant(range)) = syntax.value else { return None };
    match text_of(template, range) {
        "null" => None,
        "true" | "false" => Some("boolean"),
        text if text.starts_with(['"', '\'']) => Some("string"),
        text if text.ends_with('n') => Some("bigint"),
        _ => Some("number"),
    }
}
