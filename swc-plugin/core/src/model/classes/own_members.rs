use super::class_model::{ClassModel, FieldModel, MethodModel, Methods};
use crate::diagnostics::error::{ErrorCode, MessageValues, Result};
use crate::memory::{Map, Text, keep};
use crate::model::names::use_member_names;
use crate::parse::body::is_overload_signature;
use crate::parse::classes::constants::is_constant;
use crate::parse::members::Member;
use crate::parse::template::{fail_at, text_of};
use crate::parse::uses::ReceiverUse;

const RESERVED_FIELDS: [&str; 2] = ["__struct__", "__proto__"];
const RESERVED_METHODS: [&str; 6] = ["__struct__", "__proto__", "struct", "is", "dispatch", "__classy__"];

/// Checks each member on its own, and adds it to the class.
pub fn add_own_members(model: &'static ClassModel) -> Result {
    let template = model.syntax.template;
    let (mut own_fields, mut own_methods) = (Vec::new(), Methods::default());
    let mut own_constants = Map::default();
    for member in model.syntax.members {
        let reserved: &[&str] = if member.is_method() { &RESERVED_METHODS } else { &RESERVED_FIELDS };
        if reserved.contains(&member.name) {
            return refuse(model, member, ErrorCode::MemberReserved, &[("kind", member.kind)]);
        }
        if is_constant(member) {
            check_constant(model, member)?;
            own_constants.insert(member.name, FieldModel { owner: model, syntax: member });
        } else if !member.is_method() {
            check_field(model, member)?;
            own_fields.push(FieldModel { owner: model, syntax: member });
        } else if !is_overload_signature(member) {
            own_methods.insert(member.name, read_method(model, member)?);
        }
        use_member_names(template, member, &[])?;
    }
    model.own_fields.set(own_fields);
    model.own_constants.set(own_constants);
    model.own_methods.set(own_methods);
    Ok(())
}

fn refuse(model: &ClassModel, member: &Member, code: ErrorCode, values: MessageValues) -> Result {
    fail_at(model.syntax.template, code, member.name_range, &[&[("name", member.name)], values].concat())
}

fn check_field(model: &ClassModel, field: &Member) -> Result {
    let (name, template) = (field.name, model.syntax.template);
    if let Some(modifier) = field.modifiers.first() {
        refuse(model, field, ErrorCode::FieldModifier, &[("modifier", &format!("`{modifier}`"))])?;
    }
    if matches!(name.as_bytes(), [b'0'] | [b'1'..=b'9', ..]) && name.bytes().all(|byte| byte.is_ascii_digit())
    {
        refuse(model, field, ErrorCode::FieldIndex, &[])?;
    }
    if let Some(annotation) = field.annotation
        && field.has_literal_type
        && field.value.is_none()
        && !field.is_optional
    {
        let values = [("name", name), ("literal", text_of(template, annotation))];
        return fail_at(template, ErrorCode::FieldLiteralType, annotation, &values);
    }
    if let Some(&ReceiverUse { keyword, range, .. }) = field.uses.receiver_uses.first() {
        let values = [("name", name), ("keyword", keyword), ("class", model.name())];
        return fail_at(template, ErrorCode::ThisInDefault, range, &values);
    }
    Ok(())
}

fn check_constant(model: &ClassModel, constant: &Member) -> Result {
    if RESERVED_METHODS.contains(&constant.name) || constant.name == "new" {
        refuse(model, constant, ErrorCode::MemberReserved, &[("kind", "constant")])?;
    }
    if let Some(modifier) = constant.modifiers.iter().find(|&&word| !matches!(word, "static" | "private")) {
        refuse(model, constant, ErrorCode::ConstantModifier, &[("modifier", &format!("`{modifier}`"))])?;
    }
    if constant.value.is_none() {
        refuse(model, constant, ErrorCode::ConstantWithoutValue, &[])?;
    }
    if let Some(&ReceiverUse { keyword, range, .. }) = constant.uses.receiver_uses.first() {
        let values = [("name", constant.name), ("keyword", keyword), ("class", model.name())];
        return fail_at(model.syntax.template, ErrorCode::ThisInConstant, range, &values);
    }
    Ok(())
}

pub fn receiver_of(method: &Member) -> Option<Text> {
    let is_static = method.has("static") || method.name == "new";
    let first = method.parameters.first().filter(|first| !first.is_rest && !is_static)?;
    first.name.filter(|&name| matches!(name, "this" | "self"))
}

fn read_method(model: &'static ClassModel, syntax: &'static Member) -> Result<&'static MethodModel> {
    let (is_abstract, is_private) = (syntax.has("abstract"), syntax.has("private"));
    if syntax.has("protected") {
        refuse(model, syntax, ErrorCode::MethodModifier, &[("modifier", "`protected`")])?;
    }
    if is_abstract && is_private {
        refuse(model, syntax, ErrorCode::MethodModifier, &[("modifier", "both `private` and `abstract`")])?;
    }

    let receiver = receiver_of(syntax);
    if receiver.is_none() && syntax.parameters.first().is_some_and(|first| first.name == Some("this")) {
        refuse(model, syntax, ErrorCode::ReceiverOnStatic, &[])?;
    }
    if is_abstract && receiver.is_none() {
        refuse(model, syntax, ErrorCode::ReceiverMissing, &[])?;
    }

    let template = model.syntax.template;
    for &ReceiverUse { keyword, range, is_self_hidden, call, mutation } in &syntax.uses.receiver_uses {
        if keyword == "super" && call.is_none() {
            return fail_at(template, ErrorCode::SuperNotCalled, range, &[]);
        }
        if keyword == "this" && receiver.is_none() {
            let is_meant = syntax.has("static") || syntax.name == "new";
            let code = if is_meant { ErrorCode::ThisInStaticFunction } else { ErrorCode::ThisInStatic };
            return fail_at(template, code, range, &[("name", syntax.name), ("class", model.name())]);
        }
        if receiver.is_some() && is_self_hidden {
            return fail_at(template, ErrorCode::ReceiverShadowed, range, &[("keyword", keyword)]);
        }
        if let (Some(_), Some((field, range))) = (receiver, mutation) {
            return fail_at(
                template,
                ErrorCode::ReceiverMutated,
                range,
                &[("keyword", keyword), ("field", field)],
            );
        }
    }
    Ok(keep(MethodModel { owner: model, syntax, receiver, is_abstract, is_private }))
}
