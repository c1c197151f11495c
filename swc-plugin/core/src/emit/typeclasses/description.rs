use super::described::{emit_aliases, emit_described, emit_each, value_in};
use super::types::list;
use crate::emit::classes::linked::is_pure;
use crate::emit::code::{Code, PURE, code, each, inline_object};
use crate::emit::context::Context;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_key, quote};
use crate::model::classes::class_model::ClassModel;
use crate::model::typeclasses::description::Description;

/// The class, passed through the call that adds its description if it has one.
pub fn emit_description(
    context: &Context,
    class: &ClassModel,
    description: &Description,
    expression: Code,
) -> Code {
    let Description { fields, parents, aliases, marks } = description;
    let template = class.syntax.template;
    let mut properties = Vec::new();
    if !fields.is_empty() {
        let entries = each(fields, |(name, whole)| {
            code![property_key(name), ": ", emit_described(context, whole, &mut value_in(template))]
        });
        properties.push(code!["fields: ", inline_object(&entries)]);
    }
    if !parents.is_empty() {
        properties.push(code![
            "parents: ",
            list(&each(parents, |types| list(&emit_each(context, types, &mut value_in(template)))))
        ]);
    }
    if !marks.is_empty() {
        let entries = each(marks, |(name, mark)| code![property_key(name), ": ", quote(mark)]);
        properties.push(code!["marks: ", inline_object(&entries)]);
    }
    if properties.is_empty() {
        return expression;
    }
    if !aliases.is_empty() {
        properties.push(code!["aliases: ", emit_aliases(context, aliases, &mut value_in(template))]);
    }
    // A linked class stays in a bundle that never names it, and so must its description.
    let mark = (class.is_flat.get() || is_pure(class)).then_some(PURE);
    code![
        mark,
        helper(context, HelperName::Described),
        "(",
        expression,
        ", () => (",
        inline_object(&properties),
        "))"
    ]
}
