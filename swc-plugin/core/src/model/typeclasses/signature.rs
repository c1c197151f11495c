use super::members::decorator_of;
use super::types::{TypeKind, TypeModel, model_signature_type};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::Text;
use crate::parse::members::{Decorator, Member, Parameter};
use crate::parse::template::{Template, fail_at};
use crate::parse::typeclasses::infix::is_operator;
use crate::parse::typeclasses::r#type::parse_annotation;

pub struct Signature {
    pub syntax: &'static Member,
    pub is_abstract: bool,
    /// For each type parameter, the argument that picks the instance. Unset when only `summon` can.
    pub picks: Option<Vec<usize>>,
    pub operator: Option<Text>,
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
    let take = |parameter: &Parameter| match read(parameter.annotation?) {
        model if parameter.is_rest && model.kind != TypeKind::Dynamic => {
            Some(TypeModel { kind: TypeKind::Opaque, args: &[], ..model })
        }
        model => Some(model),
    };
    let takes: Vec<_> = syntax.parameters.iter().map(take).collect();
    let has_rest = syntax.parameters.iter().any(|parameter| parameter.is_rest);
    let pick = |(index, &variable)| {
        if takes.iter().any(Option::is_some) {
            return takes
                .iter()
                .position(|model| model.is_some_and(|model| model.variable() == Some(variable)));
        }
        (index < takes.len() || has_rest).then_some(index)
    };
    Ok(Signature {
        syntax,
        is_abstract: syntax.body.is_none(),
        picks: variables.iter().enumerate().map(pick).collect(),
        operator: (decorator_of(syntax) == Some("operator"))
            .then(|| operator_of(template, syntax))
            .transpose()?,
        gives: syntax.annotation.map(read),
        takes,
    })
}

fn operator_of(template: &Template, method: &Member) -> Result<Text> {
    let Decorator { argument, range, .. } = method.decorators[0];
    match argument.filter(|symbol| is_operator(symbol)) {
        None => fail_at(template, ErrorCode::OperatorInvalid, range, &[]),
        Some(symbol) if method.parameters.len() == 2 => Ok(symbol),
        Some(_) => fail_at(template, ErrorCode::OperatorParameters, range, &[("name", method.name)]),
    }
}
