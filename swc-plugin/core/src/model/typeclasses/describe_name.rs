use super::described::{Described, Place, described, text_of_tokens, word};
use super::types::{built_in_name, is_class, operand_name};
use crate::memory::{Text, text};
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::module::type_declarations::TypeDeclaration;
use crate::parse::operand::Operand;
use crate::parse::template::Template;
use crate::parse::tokens::TokenKind;
use crate::parse::typeclasses::r#type::{is_literal, is_well_formed_string, list_items, tokens_in};
use crate::parse::typeclasses::type_declaration::{
    after, file_as_template, inside, parse_type_declaration, text_at,
};

type Arguments<'a> = &'a dyn Fn() -> Vec<Described>;

/// Nothing, if the name cannot be followed.
pub fn describe_name(place: &Place, operand: Operand, args: Arguments) -> Option<Described> {
    let &Place { template, variables, aliases, .. } = place;
    let &Template { module, site, .. } = template;
    let name = operand_name(template, &operand);
    if operand.hole.is_some() {
        let declaration =
            operand.root.filter(|_| !operand.is_dotted).and_then(|root| resolve(site.scope, root));
        return Some(Described { operand: Some(operand), declaration, ..described("named", args(), name) });
    }
    let root = operand.root?;
    let path = tokens_in(template, operand.range);
    let member = path.get(2).map(|token| token.text);
    if path.len() > 3 {
        return None;
    }
    if let Some((_, variable)) = variables.iter().rfind(|(written, _)| *written == root) {
        return member.is_none().then(|| word(text!("${variable}")));
    }

    for scope in std::iter::successors(Some(place.scope), |scope| scope.parent) {
        let declaration = scope.declarations.borrow().get(root).copied();
        // The output stands at the class, where the name may mean something else.
        let value = declaration.filter(|_| declaration == resolve(site.scope, root));
        if declaration.is_some_and(|declaration| is_class(module, declaration)) {
            return (value.is_some() && member.is_none())
                .then(|| Described { declaration, ..described("named", args(), name) });
        }
        let types: Vec<_> =
            module.types.iter().filter(|it| it.name == root && it.scope == scope).copied().collect();
        if let Some(&first) = types.first() {
            if first.kind == "enum" {
                let has_value = value.is_some_and(|value| value.kind == DeclarationKind::Variable);
                return describe_enum(place, &types, member, has_value);
            }
            if member.is_some() {
                return None;
            }
            let known = aliases.borrow().iter().position(|each| each[0].range == first.range);
            let index = known.unwrap_or_else(|| {
                aliases.borrow_mut().push(types.leak());
                aliases.borrow().len() - 1
            });
            return Some(described("alias", args(), text!("{index}")));
        }
        if declaration.is_some_and(|it| matches!(it.kind, DeclarationKind::Import | DeclarationKind::Erased))
        {
            return value
                .filter(|value| is_value_import(value, member))
                .map(|_| described("import", args(), name));
        }
    }
    if member.is_some() { None } else { describe_global(root, args) }
}

/// Any other import may be of a type alone, and naming it in the output would break the module.
fn is_value_import(Declaration { kind, escapes, members, .. }: &Declaration, member: Option<Text>) -> bool {
    let is_used = match member {
        Some(member) => members.borrow().contains(member),
        None => escapes.borrow().len() + members.borrow().len() > 0,
    };
    *kind == DeclarationKind::Import && is_used
}

fn describe_global(name: Text, args: Arguments) -> Option<Described> {
    match name {
        "never" => Some(word("union")),
        "object" => Some(word(name)),
        "Readonly" => args().first().copied(),
        "Partial" => args().first().map(|&whole| described(name, vec![whole], "")),
        _ => built_in_name(name)
            .map(|head| if head == "unknown" { word("?") } else { described(head, args(), "") }),
    }
}

/// Written out where it can be, since a `const enum` has no value.
fn describe_enum(
    place: &Place,
    types: &[TypeDeclaration],
    member: Option<Text>,
    has_value: bool,
) -> Option<Described> {
    let name = types[0].name;
    let file = Place { template: file_as_template(place.template), ..*place };
    let mut members = Vec::new();
    let (mut is_computed, mut has_strings) = (false, false);
    for declaration in types {
        let (mut base, mut step) = ("", 0);
        for item in list_items(inside(parse_type_declaration(file.template, declaration).body)) {
            let value = after(item, 2);
            if !value.is_empty() {
                (base, step) = (text_of_tokens(&file, value), 0);
            }
            has_strings |=
                value.iter().any(|token| matches!(token.kind, TokenKind::String | TokenKind::Literal));
            let is_named = item
                .first()
                .is_some_and(|key| key.kind == TokenKind::Word || is_well_formed_string(key.text));
            is_computed |= !is_named || !(base.is_empty() || is_literal(base));
            let literal = match (base, step) {
                ("", _) => text!("{step}"),
                (_, 0) => base,
                _ => text!("{base} + {step}"),
            };
            members.push(described(
                "member",
                vec![described("literal", Vec::new(), literal)],
                text_at(item, 0),
            ));
            step += 1;
        }
    }
    if !is_computed {
        return match member {
            Some(member) => members.iter().find(|each| each.text == member).map(|each| each.args[0]),
            None => (!members.is_empty()).then(|| described("enum", members, name)),
        };
    }
    let path = member.map_or(name, |member| text!("{name}.{member}"));
    let value = has_value.then(|| described("import", Vec::new(), path));
    // Computed numbers are mostly flags, which are combined.
    if has_strings || member.is_some() {
        return value;
    }
    Some(described("union", value.into_iter().chain([word("number")]).collect(), ""))
}
