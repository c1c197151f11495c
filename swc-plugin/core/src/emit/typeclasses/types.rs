use crate::emit::code::{Code, code, each, join};
use crate::emit::copy::copy;
use crate::emit::literals::quote;
use crate::memory::Text;
use crate::model::typeclasses::types::{TypeKind, TypeModel};
use crate::parse::template::Template;

pub fn list(items: &[Code]) -> Code {
    code!["[", join(items, ", "), "]"]
}

pub fn quoted_list(names: &[Text]) -> Code {
    list(&each(names, |name| quote(name)))
}

pub fn emit_types(template: &Template, types: &[TypeModel]) -> Vec<Code> {
    each(types, |model| emit_type(template, model))
}

/// `Map<string, Dog>` becomes `["Map", "string", ["named", "Dog", Dog]]`.
pub fn emit_type(template: &Template, model: &TypeModel) -> Code {
    let quoted = |text| code![quote(text)];
    let mut items = match model.kind {
        TypeKind::Builtin => vec![quoted(model.name)],
        TypeKind::Variable => vec![code![quote(&["$", model.name].concat())]],
        TypeKind::Dynamic => vec![quoted("?")],
        TypeKind::Literal => vec![quoted("literal"), copy(template, model.range, Vec::new())],
        TypeKind::Named => vec![
            quoted("named"),
            quoted(model.name),
            code![model.operand.map(|operand| copy(template, operand.range, Vec::new()))],
        ],
        TypeKind::Tuple => vec![quoted("tuple")],
        TypeKind::Union => vec![quoted("union")],
        TypeKind::Opaque => vec![quoted("opaque")],
    };
    items.extend(emit_types(template, model.args));
    if items.len() == 1 && model.kind != TypeKind::Tuple { items[0] } else { list(&items) }
}
