use std::iter::successors;

use super::described::Place;
use super::types::is_class;
use crate::memory::Text;
use crate::module::module::Module;
use crate::module::scope::{Declaration, DeclarationKind};
use crate::module::type_declarations::TypeDeclaration;

#[derive(Default)]
pub struct Found {
    /// All the declarations of one type, or none.
    pub types: &'static [TypeDeclaration],
    /// The last word of the path, where the rest names the type.
    pub member: Option<Text>,
    /// The value with the first word for its name, unless a nearer type hides it.
    pub declaration: Option<&'static Declaration>,
}

/// Looks among the types, or after `typeof` among the constants and enums.
pub fn find_name(place: &Place, path: &[Text], is_value: bool) -> Found {
    let module = place.template.module;
    let among = |is_named: &dyn Fn(&TypeDeclaration, &str) -> bool| {
        [path.len(), path.len() - 1].into_iter().find_map(|length| {
            let name = path[..length].join(".");
            let candidates =
                module.types.iter().filter(|it| it.kind == "enum" || (it.kind == "constant") == is_value);
            let types: Vec<_> = candidates.filter(|it| is_named(it, &name)).copied().collect();
            (!types.is_empty()).then(|| (&*types.leak(), path.get(length).copied()))
        })
    };
    // Namespaces stand only at the top level, and the blocks of one are merged.
    let in_namespace = |prefix: &str| {
        among(&|it, name| {
            (!it.namespace.is_empty() || it.scope == module.scope)
                && it.namespace.bytes().chain(it.name.bytes()).eq(prefix.bytes().chain(name.bytes()))
        })
    };
    let outer = |prefix: &Text| Some(prefix.strip_suffix('.')?.trim_end_matches(|it| it != '.'));

    for scope in successors(Some(place.scope), |scope| scope.parent) {
        let declaration = scope.declarations.borrow().get(path[0]).copied();
        let found = if scope.parent.is_some() {
            among(&|it, name| it.scope == scope && it.name == name)
        } else {
            successors(Some(place.namespace), outer).find_map(in_namespace)
        };
        if let Some((types, member)) = found {
            return Found { types, member, declaration };
        }
        if declaration.is_some_and(|it| is_value || place.names_values || is_type_too(module, it)) {
            return Found { declaration, ..Found::default() };
        }
    }
    Found::default()
}

fn is_type_too(module: &Module, declaration: &'static Declaration) -> bool {
    matches!(declaration.kind, DeclarationKind::Import | DeclarationKind::Erased)
        || module.definitions.get(declaration).is_some_and(|site| site.macro_name == "deftype")
        || is_class(module, declaration)
}
