use super::types::list;
use crate::emit::code::{Code, code, each, inline_object};
use crate::emit::copy::copy;
use crate::emit::literals::property_key;
use crate::model::classes::class_model::ClassModel;
use crate::parse::typeclasses::skips::skips_of;

/// `skips: () => ({ secret: [Eq, Show] })`, if any field has `@skip`.
pub fn emit_skips(class: &ClassModel) -> Option<Code> {
    let template = class.syntax.template;
    let mut entries = Vec::new();
    for field in class.own_fields.iter() {
        // The model has refused what does not parse.
        let names = each(skips_of(template, field.syntax).ok()?, |it| copy(template, it.range, Vec::new()));
        if !names.is_empty() {
            entries.push(code![property_key(field.syntax.name), ": ", list(&names)]);
        }
    }
    (!entries.is_empty()).then(|| code!["skips: () => (", inline_object(&entries), ")"])
}
