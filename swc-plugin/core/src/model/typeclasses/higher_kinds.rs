use super::annotations::model_law_type;
use super::models::TypeClassModel;
use super::types::{TypeModel, model_type, parts_of, word_of};
use crate::diagnostics::error::Result;
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::scope::resolve;
use crate::parse::brackets::closing_index;
use crate::parse::header::split_tokens;
use crate::parse::members::Member;
use crate::parse::template::Template;
use crate::parse::tokens::Token;
use crate::parse::typeclasses::r#type::{TypeExpression, list_items, parse_type, tokens_in};

/// The type of a law's parameter, in which the law's own type parameters are variables too.
pub fn model_law_parameter(
    template: &Template,
    law: &Member,
    expression: &TypeExpression,
    parameters: &[Text],
) -> Result<TypeModel> {
    let own = type_parameters_of(template, law);
    let names: Vec<Text> = own.iter().filter_map(|tokens| Some(tokens.first()?.text)).collect();
    let variables = [parameters, &names].concat();
    let declaration = word_of(expression).and_then(|word| resolve(template.site.scope, word));
    let is_instance = declaration
        .and_then(|declaration| template.module.definitions.get(declaration))
        .is_some_and(|site| site.macro_name == "deftypeclass")
        && expression.args.iter().all(|argument| word_of(argument).is_some_and(|word| names.contains(&word)));
    if is_instance {
        return model_type(template, expression, &variables);
    }
    Ok(bounded(template, &own, parameters, &model_law_type(template, expression, &variables)))
}

/// A type parameter with a bound stands for that bound.
fn bounded(template: &Template, own: &[Vec<Token>], parameters: &[Text], model: &TypeModel) -> TypeModel {
    let declared = own.iter().find(|tokens| tokens.first().map(|name| name.text) == model.variable());
    match declared.map(Vec::as_slice) {
        Some([_, keyword, bound @ ..]) if keyword.text == "extends" => {
            model_law_type(template, &parse_type(template, bound, model.range, 0), parameters)
        }
        _ => {
            let args: Vec<_> = model.args.iter().map(|it| bounded(template, own, parameters, it)).collect();
            TypeModel { args: args.leak(), ..*model }
        }
    }
}

/// Each from its name to the end of its bound.
fn type_parameters_of(template: &Template, law: &Member) -> Vec<Vec<Token>> {
    let tokens = tokens_in(template, Range::new(law.name_range.end, law.parameters[0].range.start));
    if tokens.first().is_none_or(|token| token.text != "<") {
        return Vec::new();
    }
    let end = closing_index(&tokens);
    let items = list_items(&tokens[1..end.unwrap_or(1)]).into_iter().map(|item| match item {
        [first, rest @ ..] if first.text == "const" => rest,
        _ => item,
    });
    items.map(|item| split_tokens(item, "=")[0].to_vec()).collect()
}

/// Whether the `product` hook may read declared types, which no other type class should pay for.
pub fn reads_declared_types(model: &TypeClassModel) -> bool {
    let Some(hook) = model.hooks.get("product") else { return false };
    let taken: Vec<TypeModel> =
        model.methods.values().flat_map(|method| method.signature.takes.iter().flatten().copied()).collect();
    parts_of(&taken).iter().any(|part| part.variable().is_some() && !part.args.is_empty())
        || tokens_in(model.syntax.template, hook.range)
            .iter()
            .any(|token| matches!(token.text, "declared" | "layers"))
}
