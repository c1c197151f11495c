//! Unlike a type in a clause, an annotation may be anything, so none of these fails.

use super::types::TypeKind::*;
use super::types::{TypeModel, is_class, read_type};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::parse::template::Template;
use crate::parse::typeclasses::r#type::{CallExpression, TypeExpression, tokens_in};

/// The annotation of a law's parameter. A function is generated from its result, so its parameters are only counted.
pub fn model_law_type(template: &Template, expression: &TypeExpression, variables: &[Text]) -> TypeModel {
    let read = |argument: &TypeExpression| model_law_type(template, argument, variables);
    let range = expression.range;
    if let Some(call) = expression.call {
        let parameters = call.parameters.iter().map(|it| TypeModel::new(Dynamic, "", it.range)).collect();
        return function_type(range, call, parameters, read(&call.result));
    }
    match &tokens_in(template, range)[..] {
        [only] if only.text == "void" => TypeModel::new(Builtin, "undefined", range),
        [_, second, ..] if second.text == "is" => TypeModel::new(Builtin, "boolean", range),
        _ => or_dynamic(
            template,
            read_type(template, expression, variables, expression.args.iter().map(read).collect()),
        ),
    }
}

/// An annotation of a method, for `via`, which only needs to know where the type parameters are in it.
pub fn model_signature_type(
    template: &Template,
    expression: &TypeExpression,
    variables: &[Text],
) -> TypeModel {
    let read = |argument: &TypeExpression| model_signature_type(template, argument, variables);
    let model = read_type(template, expression, variables, expression.args.iter().map(read).collect());
    if model.is_nothing() || model.kind == Variable {
        return model;
    }
    if !tokens_in(template, model.range).iter().any(|token| variables.contains(&token.text)) {
        return TypeModel::new(Dynamic, "", model.range);
    }
    if let Some(call) = expression.call {
        return function_type(
            model.range,
            call,
            call.parameters.iter().map(read).collect(),
            read(&call.result),
        );
    }
    if matches!(model.kind, Named | Dynamic) { TypeModel::new(Opaque, "", model.range) } else { model }
}

/// `(a: A, ...more: B[]) => C` is `Function<A, rest<B[]>, C>`.
fn function_type(
    range: Range,
    call: &CallExpression,
    mut args: Vec<TypeModel>,
    result: TypeModel,
) -> TypeModel {
    if let Some(last) = args.last_mut().filter(|_| call.has_rest) {
        *last = TypeModel { args: vec![*last].leak(), ..TypeModel::new(Builtin, "rest", range) };
    }
    args.push(result);
    TypeModel { args: args.leak(), ..TypeModel::new(Builtin, "Function", range) }
}

fn or_dynamic(template: &Template, model: TypeModel) -> TypeModel {
    let is_class = model.declaration.is_some_and(|declaration| is_class(template.module, declaration));
    let is_lost = match model.kind {
        Named => !is_class && model.operand.is_some_and(|operand| operand.hole.is_none()),
        Builtin => model.name == "unknown",
        Union => model.args.iter().any(|member| member.kind == Dynamic),
        _ => false,
    };
    if is_lost { TypeModel::new(Dynamic, "", model.range) } else { model }
}
