use super::types::list;
use crate::emit::code::{Code, code, inline_object};
use crate::emit::context::Context;
use crate::emit::copy::copy;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_key, quote};
use crate::model::typeclasses::described::{Alias, Described};
use crate::model::typeclasses::whole_type::{WholeType, names_value};
use crate::parse::template::Template;

/// Writes the value that a type names.
pub type ValueWriter<'a> = &'a mut dyn FnMut(&Described) -> Code;

/// An operator that must run brings its own code, so that no other program carries it.
fn operator_helper(head: &str) -> Option<HelperName> {
    Some(match head {
        "Pick" => HelperName::PickedType,
        "Omit" => HelperName::OmittedType,
        "Required" => HelperName::RequiredType,
        "NonNullable" => HelperName::NonNullableType,
        "keyof" => HelperName::KeyType,
        "index" => HelperName::IndexedType,
        "template" => HelperName::TemplateType,
        _ => return None,
    })
}

pub fn value_in(template: &Template) -> impl FnMut(&Described) -> Code {
    |named| named.operand.map_or(code![named.text], |operand| copy(template, operand.range, Vec::new()))
}

pub fn emit_each(context: &Context, types: &[Described], value_of: ValueWriter) -> Vec<Code> {
    types.iter().map(|part| emit_described(context, part, value_of)).collect()
}

pub fn emit_described(context: &Context, whole: &Described, value_of: ValueWriter) -> Code {
    let &Described { head, text, args, .. } = whole;
    // Before its type arguments, so that the holes of a `summon` are evaluated in order.
    let value = if names_value(whole) { value_of(whole) } else { code![""] };
    let items = emit_each(context, args, value_of);
    let is_quoted = text.starts_with(['"', '\'']);
    let quoted = |text: &str| code![quote(text)];
    let leading = match (head, operator_helper(head)) {
        // To an earlier release, that is a type which it cannot follow.
        (_, Some(operator)) => vec![quoted("unfollowed"), quoted(text), code![helper(context, operator)]],
        ("literal" | "alias", _) => vec![quoted(head), code![text]],
        ("unfollowed", _) => vec![quoted(head), quoted(text)],
        ("named", _) => vec![quoted(head), quoted(text), value],
        ("import", _) => vec![quoted(head), quoted(text), code!["() => ", value]],
        ("fields", _) => return code![helper(context, HelperName::WithFields)],
        ("enum", _) => return list(&[quoted("named"), quoted(text), inline_object(&items)]),
        ("member", _) => return code![if is_quoted { text } else { property_key(text) }, ": ", args[0].text],
        ("property", _) => vec![if is_quoted { code![text] } else { quoted(text) }],
        _ if items.is_empty() && head != "tuple" && text.is_empty() => return quoted(head),
        _ => vec![quoted(head)],
    };
    list(&[leading, items].concat())
}

pub fn emit_aliases(context: &Context, aliases: &[Alias], value_of: ValueWriter) -> Code {
    let entry = |alias: &Alias| {
        list(&[vec![code![quote(alias.name)]], emit_each(context, alias.types, value_of)].concat())
    };
    list(&aliases.iter().map(entry).collect::<Vec<_>>())
}

/// What a `deftype` evaluates to. Its names are in a function, since they may be further down.
pub fn emit_type_value(context: &Context, whole: &WholeType, value_of: ValueWriter) -> Code {
    code!["{ __type__: 1, aliases: () => ", emit_aliases(context, &whole.aliases, value_of), " }"]
}

/// The type of a `summon`. One that has aliases holds them as a `deftype` does.
pub fn emit_whole(context: &Context, whole: &WholeType, value_of: ValueWriter) -> Code {
    match whole.aliases[..] {
        [Alias { name: "", types }] => emit_described(context, &types[0], value_of),
        _ => {
            let name = quote(whole.aliases[0].name);
            list(&[code![quote("named")], code![name], emit_type_value(context, whole, value_of)])
        }
    }
}
