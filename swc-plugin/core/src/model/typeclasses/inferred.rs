use crate::memory::Text;
use crate::model::classes::class_model::{ClassModel, FieldModel};
use crate::parse::members::FieldValue;
use crate::parse::typeclasses::r#type::tokens_in;

/// The fields with no written type whose default names type parameters, as `items = new Set<A>()` does, with those
/// parameters. Only TypeScript knows where in the field they stand.
pub fn inferred_fields(class: &ClassModel, parameters: &[Text]) -> Vec<(Text, Vec<Text>)> {
    let inferred = |FieldModel { syntax, .. }: &FieldModel| {
        let (None, None, Some(FieldValue::Computed(range)), [_, ..]) =
            (syntax.annotation, syntax.assertion, &syntax.value, parameters)
        else {
            return None;
        };
        let tokens = tokens_in(class.syntax.template, *range);
        let is_named = |&parameter: &Text| {
            (0..tokens.len())
                .any(|at| tokens[at].text == parameter && (at == 0 || tokens[at - 1].text != "."))
        };
        let named: Vec<_> = parameters.iter().copied().filter(is_named).collect();
        (!named.is_empty()).then_some((syntax.name, named))
    };
    class.own_fields.iter().filter_map(inferred).collect()
}
