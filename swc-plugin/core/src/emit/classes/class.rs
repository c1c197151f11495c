use super::closed::emit_closed_class;
use super::fields::emit_defaults;
use super::linked::{emit_linked_class, is_pure};
use super::methods::{emit_method, is_declared_apart};
use super::names::{ClassContext, names_of};
use super::open::emit_open_class;
use crate::emit::code::{PURE, call, code, each, lines};
use crate::emit::context::Emitted;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::quote;
use crate::model::classes::class_model::ClassModel;
use crate::model::classes::classes::is_hoisted;
use crate::model::typeclasses::field_types::FieldTypes;

/// A class has `field_types` unless it is closed.
pub fn emit_class(context: &ClassContext, model: &ClassModel, field_types: Option<&FieldTypes>) -> Emitted {
    let (site, has_computed_tag) = (model.site(), model.syntax.has_computed_tag);
    let tag = match has_computed_tag {
        true => call(helper(context, HelperName::CheckedTag), &[code![site.argument]]),
        false => code![quote(model.tag)],
    };
    // A tag may hold `await`, so it stays outside the function below.
    let parameter = (has_computed_tag && !is_hoisted(site)).then(|| code![names_of(context, model).tag]);

    let apart = model.own_methods.values().filter(|method| is_declared_apart(method));
    let methods = each(apart, |method| emit_method(context, method));
    let own = match field_types {
        None => emit_closed_class(context, model),
        Some(field_types) if model.is_flat.get() => emit_open_class(context, model, field_types),
        Some(field_types) => emit_linked_class(context, model, parameter.unwrap_or(tag), field_types),
    };
    let mut statements = [emit_defaults(context, &model.own_fields), methods, own.statements].concat();
    if is_hoisted(site) || (statements.is_empty() && parameter.is_none()) {
        return Emitted { statements, expression: own.expression };
    }

    // With no statement to stand before, the functions get a scope of their own.
    statements.push(code!["return ", own.expression, ";"]);
    let function = code!["((", parameter, ") => {", lines(&statements, 0), "\n})"];
    let expression = code![is_pure(model).then_some(PURE), function, "(", parameter.and(Some(tag)), ")"];
    Emitted { statements: Vec::new(), expression }
}
