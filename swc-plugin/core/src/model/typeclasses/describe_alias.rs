use super::describe_constant::describe_constant;
use super::describe_type::{describe_each, describe_type};
use super::described::{Alias, Described, Place, joined, word};
use crate::memory::{Text, text};
use crate::module::type_declarations::TypeDeclaration;
use crate::parse::typeclasses::r#type::tokens_in;
use crate::parse::typeclasses::type_declaration::{Tokens, file_as_template, parse_type_declaration};

/// All the aliases that have been met at the place, and those that they lead to.
pub fn describe_aliases(place: &Place) -> Vec<Alias> {
    let mut aliases = Vec::new();
    while aliases.len() < place.aliases.borrow().len() {
        let declarations = place.aliases.borrow()[aliases.len()];
        aliases.push(describe_declared(place, declarations));
    }
    aliases
}

fn describe_declared(outer: &Place, declarations: &[TypeDeclaration]) -> Alias {
    let TypeDeclaration { kind, name, range, scope, namespace } = declarations[0];
    let template = file_as_template(outer.template);
    let place = Place { template, scope, namespace, names_values: false, variables: &[], ..*outer };
    if kind == "constant" {
        let types = vec![describe_constant(&place, &tokens_in(template, range), 0)].leak();
        return Alias { name: text!("typeof {name}"), types };
    }
    let syntaxes: Vec<_> = declarations.iter().map(|each| parse_type_declaration(template, each)).collect();
    let parents = syntaxes.iter().flat_map(|syntax| syntax.parents.iter().copied());
    let parts = parents.chain(syntaxes.iter().map(|syntax| syntax.body)).collect();
    describe_alias(&place, name, &syntaxes[0].parameters, parts)
}

/// An interface has several parts, of which the later ones extend the earlier.
pub fn describe_alias(outer: &Place, name: Text, parameters: &[(Text, Tokens)], parts: Vec<Tokens>) -> Alias {
    let variables: Vec<_> =
        parameters.iter().enumerate().map(|(index, &(name, _))| (name, text!("{index}"))).collect();
    let place = Place { variables: variables.leak(), ..*outer };
    let parts = describe_each(&place, parts, 0);
    let mut types = vec![Described { range: parts[0].range, ..joined("extends", parts) }];
    if parameters.iter().any(|(_, fallback)| !fallback.is_empty()) {
        for (_, fallback) in parameters {
            types.push(if fallback.is_empty() { word("?") } else { describe_type(&place, fallback, 0) });
        }
    }
    Alias { name, types: types.leak() }
}
