use super::fields::emit_defaults;
use super::flat::emit_flat_class;
use super::linked::emit_linked_class;
use super::methods::emit_method;
use super::names::{ClassContext, names_of};
use crate::emit::code::{Code, PURE, code, each, lines};
use crate::emit::context::Emitted;
use crate::model::classes::class_model::ClassModel;
use crate::model::classes::classes::is_hoisted;

/// `link_extras` are further properties for the class's link, if it has one.
pub fn emit_class(context: &ClassContext, model: &ClassModel, link_extras: &[Code]) -> Emitted {
    let methods = each(model.own_methods.values(), |method| emit_method(context, method));
    let emit_own = if model.is_flat.get() { emit_flat_class } else { emit_linked_class };
    let own = emit_own(context, model, link_extras);
    let mut statements = [emit_defaults(context, &model.own_fields), methods, own.statements].concat();
    if is_hoisted(model.site()) {
        return Emitted { statements, expression: own.expression };
    }

    // With no statement to stand before, the functions get a scope of their own.
    let variable = names_of(context, model).variable;
    statements
        .extend([code!["const ", variable, " = ", own.expression, ";"], code!["return ", variable, ";"]]);
    let expression =
        code![model.parents.is_empty().then_some(PURE), "(() => {", lines(&statements, 0), "\n})()"];
    Emitted { statements: Vec::new(), expression }
}
