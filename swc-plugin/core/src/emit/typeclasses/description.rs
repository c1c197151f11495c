use super::types::list;
use crate::emit::classes::linked::is_pure;
use crate::emit::code::{Code, PURE, code, each, inline_object};
use crate::emit::context::Context;
use crate::emit::copy::copy;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_key, quote};
use crate::model::classes::class_model::ClassModel;
use crate::model::typeclasses::described::Described;
use crate::model::typeclasses::description::Description;
use crate::parse::template::Template;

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
        let entries =
            each(fields, |(name, whole)| code![property_key(name), ": ", emit_described(template, whole)]);
        properties.push(code!["fields: ", inline_object(&entries)]);
    }
    if !parents.is_empty() {
        properties.push(code!["parents: ", list(&each(parents, |types| list(&emit_each(template, types))))]);
    }
    if !marks.is_empty() {
        let entries = each(marks, |(name, mark)| code![property_key(name), ": ", quote(mark)]);
        properties.push(code!["marks: ", inline_object(&entries)]);
    }
    if properties.is_empty() {
        return expression;
    }
    if !aliases.is_empty() {
        let entries = each(aliases, |alias| {
            list(&[vec![code![quote(alias.name)]], emit_each(template, &alias.types)].concat())
        });
        properties.push(code!["aliases: ", list(&entries)]);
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

fn emit_each(template: &Template, types: &[Described]) -> Vec<Code> {
    each(types, |part| emit_described(template, part))
}

fn emit_described(template: &Template, &Described { head, text, args, operand, .. }: &Described) -> Code {
    let items = emit_each(template, args);
    let is_quoted = text.starts_with(['"', '\'']);
    let quoted = |text: &str| code![quote(text)];
    let leading = match head {
        "literal" | "alias" => vec![quoted(head), code![text]],
        "unfollowed" => vec![quoted(head), quoted(text)],
        "named" => {
            let value = operand.map_or(code![text], |operand| copy(template, operand.range, Vec::new()));
            vec![quoted(head), quoted(text), value]
        }
        "import" => vec![quoted(head), quoted(text), code!["() => ", text]],
        "enum" => return list(&[quoted("named"), quoted(text), inline_object(&items)]),
        "member" => return code![if is_quoted { text } else { property_key(text) }, ": ", args[0].text],
        "property" => vec![if is_quoted { code![text] } else { quoted(text) }],
        _ if items.is_empty() && head != "tuple" && text.is_empty() => return quoted(head),
        _ => vec![quoted(head)],
    };
    list(&[leading, items].concat())
}
