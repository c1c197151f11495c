use super::closed::emit_closed_class;
use super::constants::{emit_constants, inner_name};
use super::fields::emit_defaults;
use super::linked::{emit_linked_class, is_pure};
use super::methods::{emit_method, is_declared_apart};
use super::names::{ClassContext, names_of};
use super::open::emit_open_class;
use super::sealed::emit_seal;
use crate::emit::code::{Code, PURE, call, code, each, lines};
use crate::emit::context::Emitted;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::quote;
use crate::model::classes::class_model::ClassModel;
use crate::model::classes::classes::is_hoisted;
use crate::model::classes::purity::is_pure_value;
use crate::model::module_model::ModuleModel;

/// `complete` passes the class through the calls that type classes need.
pub fn emit_class(
    context: &ClassContext,
    model: &'static ClassModel,
    module: &ModuleModel,
    complete: &dyn Fn(Code) -> Code,
) -> Emitted {
    let classes = &module.definitions.classes;
    // A class has them unless it is closed.
    let field_types = module.field_types.get(model);
    let (site, has_computed_tag) = (model.site(), model.syntax.has_computed_tag);
    let tag = match has_computed_tag {
        true => call(helper(context, HelperName::CheckedTag), &[code![site.argument]]),
        false => code![quote(model.tag)],
    };
    // A tag may hold `await`, so it stays outside the function below.
    let parameter =
        (has_computed_tag && !is_hoisted(&model.syntax)).then(|| code![names_of(context, model).tag]);

    let apart = model.own_methods.values().filter(|method| is_declared_apart(method));
    let methods = each(apart, |method| emit_method(context, method));
    let own = match field_types {
        None => emit_closed_class(context, model),
        Some(field_types) if model.is_flat.get() => emit_open_class(context, model, field_types),
        Some(field_types) => emit_linked_class(context, model, parameter.unwrap_or(tag), field_types),
    };
    let statements = [emit_defaults(context, &model.own_fields), methods, own.statements].concat();
    let made = field_types.map_or(own.expression, |_| emit_seal(context, model, own.expression));
    let following = emit_constants(context, model, classes);
    if is_hoisted(&model.syntax) || (statements.len() + following.len() == 0 && parameter.is_none()) {
        return Emitted { statements, following, expression: complete(made) };
    }

    // With no statement to stand before, the functions get a scope of their own.
    let in_scope = |last: &[Code], is_removable: bool| {
        let function = code!["((", parameter, ") => {", lines(&statements, 0), lines(last, 0), "\n})"];
        code![is_removable.then_some(PURE), function, "(", parameter.and(Some(tag)), ")"]
    };
    if following.is_empty() {
        return Emitted::new(Vec::new(), complete(in_scope(&[code!["return ", made, ";"]], is_pure(model))));
    }

    let name = inner_name(context, model);
    let is_removable = is_pure(model)
        && model.syntax.header.clause("deriving").is_none()
        && model.own_constants.values().all(|constant| is_pure_value(classes, constant, 0));
    let last = [
        vec![code!["const ", name, " = ", complete(made), ";"]],
        following,
        vec![code!["return ", name, ";"]],
    ];
    Emitted::new(Vec::new(), in_scope(&last.concat(), is_removable))
}
