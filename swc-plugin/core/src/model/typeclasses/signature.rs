use super::annotations::model_signature_type;
use super::members::decorator_of;
use super::types::{TypeKind, TypeModel};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::parse::members::{Decorator, Member, Parameter};
use crate::parse::template::{Template, fail_at};
use crate::parse::tokens::Token;
use crate::parse::typeclasses::infix::is_operator;
use crate::parse::typeclasses::r#type::{parse_annotation, tokens_in};

/// An argument that holds values of a type parameter.
pub struct Source {
    pub place: usize,
    /// `one`, `optional`, `items` or `rest`.
    pub form: Text,
}

pub struct Signature {
    pub syntax: &'static Member,
    pub is_abstract: bool,
    /// For each type parameter, the argument that picks the instance. Unset when only `summon` can.
    pub picks: Option<Vec<usize>>,
    /// For each type parameter, all the arguments that a call by value looks at. Unset when `picks` says it all.
    pub sources: Option<Vec<Vec<Source>>>,
    pub operator: Option<Text>,
    /// Whether its operator, if it has one, stands before one operand.
    pub is_prefix: bool,
    pub takes: Vec<Option<TypeModel>>,
    pub gives: Option<TypeModel>,
}

pub fn model_signature(
    template: &Template,
    syntax: &'static Member,
    variables: &[Text],
) -> Result<Signature> {
    let read =
        |annotation| model_signature_type(template, &parse_annotation(template, annotation), variables);
    let written: Vec<_> = syntax.parameters.iter().map(|parameter| parameter.annotation.map(read)).collect();
    let take = |(parameter, model): (&Parameter, &Option<TypeModel>)| match (*model)? {
        model if parameter.is_rest && model.kind != TypeKind::Dynamic => {
            Some(TypeModel { kind: TypeKind::Opaque, args: &[], ..model })
        }
        model => Some(model),
    };
    let takes: Vec<_> = syntax.parameters.iter().zip(&written).map(take).collect();
    let has_rest = syntax.parameters.iter().any(|parameter| parameter.is_rest);
    let pick = |(index, &variable)| {
        if takes.iter().any(Option::is_some) {
            return takes
                .iter()
                .position(|model| model.is_some_and(|model| model.variable() == Some(variable)));
        }
        (index < takes.len() || has_rest).then_some(index)
    };
    let picks: Vec<Option<usize>> = variables.iter().enumerate().map(pick).collect();
    let sources: Vec<_> = variables
        .iter()
        .map(|&variable| sources_of(template, &syntax.parameters, &written, variable))
        .collect();
    let is_plain = sources.iter().zip(&picks).all(|(list, pick)| list.len() == 1 && pick.is_some());
    let gathers = sources.iter().all(|list| !list.is_empty()) && !is_plain;
    Ok(Signature {
        syntax,
        is_abstract: syntax.body.is_none(),
        picks: picks.into_iter().collect(),
        sources: gathers.then_some(sources),
        operator: (decorator_of(syntax) == Some("operator"))
            .then(|| operator_of(template, syntax))
            .transpose()?,
        is_prefix: syntax.parameters.len() == 1,
        gives: syntax.annotation.map(read),
        takes,
    })
}

/// Each `T`, with the rest if it is a `T[]`. Where there is none, each `T[]`.
fn sources_of(
    template: &Template,
    parameters: &[Parameter],
    types: &[Option<TypeModel>],
    variable: Text,
) -> Vec<Source> {
    let is_it = |model: &TypeModel| model.variable() == Some(variable);
    let mut all = Vec::new();
    for (place, (parameter, model)) in parameters.iter().zip(types).enumerate() {
        let Some(model) = model else { continue };
        if model.kind == TypeKind::Builtin && model.name == "Array" && model.args.first().is_some_and(is_it) {
            all.push(Source { place, form: if parameter.is_rest { "rest" } else { "items" } });
        } else if !parameter.is_rest && is_it(model) {
            all.push(Source {
                place,
                form: if may_be_left_out(template, parameter) { "optional" } else { "one" },
            });
        }
    }
    let has_bare = all.iter().any(|source| matches!(source.form, "one" | "optional"));
    all.retain(|source| !has_bare || source.form != "items");
    all
}

/// `b?: T` or `b: T = …`
fn may_be_left_out(template: &Template, parameter: &Parameter) -> bool {
    let Some(annotation) = parameter.annotation else { return false };
    let before = tokens_in(template, Range { start: parameter.range.start, end: annotation.start });
    let after = tokens_in(template, Range { start: annotation.end, end: parameter.range.end });
    matches!(before[..], [.., Token { text: "?", .. }, _]) || !after.is_empty()
}

fn operator_of(template: &Template, method: &Member) -> Result<Text> {
    let Decorator { argument, range, .. } = method.decorators[0];
    match argument.filter(|symbol| is_operator(symbol)) {
        None => fail_at(template, ErrorCode::OperatorInvalid, range, &[]),
        Some(symbol) if matches!(method.parameters[..], [_, _] | [Parameter { is_rest: false, .. }]) => {
            Ok(symbol)
        }
        Some(_) => fail_at(template, ErrorCode::OperatorParameters, range, &[("name", method.name)]),
    }
}
