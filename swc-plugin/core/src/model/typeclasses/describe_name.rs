use super::described::{Described, Place, described, literal, text_of_tokens, word};
use super::find_name::{Found, find_name};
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

/// The number of its type arguments.
fn operator_arity(name: &str) -> Option<usize> {
    match name {
        "Partial" | "Required" | "Readonly" | "NonNullable" => Some(1),
        "Pick" | "Omit" => Some(2),
        _ => None,
    }
}

/// TypeScript's other global types that no value stands for.
const ERASED_GLOBALS: &str = "Exclude Extract Awaited Parameters ConstructorParameters ReturnType InstanceType \
    NoInfer PropertyKey Uppercase Lowercase Capitalize Uncapitalize Iterable ArrayLike PromiseLike";

/// Nothing, if the name cannot be followed.
pub fn describe_name(place: &Place, operand: Operand, args: Arguments) -> Option<Described> {
    let &Place { template, variables, names_values, .. } = place;
    let &Template { module, site, .. } = template;
    let name = operand_name(template, &operand);
    let is_dotted = operand.is_dotted;
    let as_value = || {
        let declaration = operand.root.filter(|_| !is_dotted).and_then(|root| resolve(site.scope, root));
        Described { operand: Some(operand), declaration, ..described("named", args(), name) }
    };
    let (None, Some(root)) = (operand.hole, operand.root) else { return Some(as_value()) };
    let path = words_of(place, operand);
    if let Some((_, variable)) = variables.iter().rfind(|(written, _)| *written == root) {
        return (!is_dotted).then(|| word(text!("${variable}")));
    }

    let Found { types, member, declaration } = find_name(place, &path, false);
    let first = types.first();
    // The output stands at the site, where the name may mean something else.
    let value = declaration.filter(|_| declaration == resolve(site.scope, root));
    let declared = |head| Described { declaration, ..described(head, args(), name) };
    if names_values && value.is_some_and(|value| stands_for_type(value, first)) {
        return Some(as_value());
    }
    if declaration.is_some_and(|it| is_class(module, it)) && !(first.is_some() && is_dotted) {
        return (value.is_some() && !is_dotted).then(|| declared("named"));
    }
    if !is_dotted && value.is_some_and(|value| is_described_by_deftype(place, value, first)) {
        return Some(declared("import"));
    }
    match first {
        Some(first @ TypeDeclaration { kind: "enum", .. }) => {
            return describe_enum(place, types, member, value.filter(|_| first.namespace.is_empty()));
        }
        Some(_) => return member.is_none().then(|| describe_alias_use(place, types, args())),
        None => {}
    }
    if declaration.is_some() {
        if names_values {
            return Some(as_value());
        }
        let is_followed =
            path.len() <= 2 && value.is_some_and(|it| is_value_import(it, path.get(1).copied()));
        return is_followed.then(|| declared("import"));
    }
    let global = if is_dotted { None } else { describe_global(place, root, args) };
    let may_be_value =
        names_values && operator_arity(root).is_none() && !ERASED_GLOBALS.split(' ').any(|it| it == root);
    global.or_else(|| may_be_value.then(as_value))
}

/// `typeof SIZES`, `typeof LIMITS.free` or `typeof Color`.
pub fn describe_typeof(place: &Place, operand: Operand) -> Option<Described> {
    let path = if operand.hole.is_some() { Vec::new() } else { words_of(place, operand) };
    for length in (1..=path.len()).rev() {
        let Found { types, member, .. } = find_name(place, &path[..length], true);
        let (Some(first), None) = (types.first(), member) else { continue };
        let whole = if first.kind == "enum" {
            describe_enum_object(place, types)?
        } else {
            describe_alias_use(place, types, Vec::new())
        };
        let index = |whole, key: &Text| described("index", vec![whole, literal(text!("\"{key}\""))], "");
        return Some(path[length..].iter().fold(whole, index));
    }
    None
}

fn words_of(place: &Place, operand: Operand) -> Vec<Text> {
    let tokens = tokens_in(place.template, operand.range);
    tokens.iter().filter(|token| token.kind == TokenKind::Word).map(|token| token.text).collect()
}

/// A value is taken for the type of the same name, as an enum is. An interface's companion is none, nor a namespace.
fn stands_for_type(&Declaration { kind, .. }: &Declaration, declared: Option<&TypeDeclaration>) -> bool {
    declared.is_none_or(|it| {
        kind != DeclarationKind::Erased
            && it.namespace.is_empty()
            && !(kind == DeclarationKind::Object && it.kind == "interface")
    })
}

/// A `deftype` stands alone, or writes out the type beside it. Otherwise it only repeats what that type says.
fn is_described_by_deftype(place: &Place, value: &Declaration, declared: Option<&TypeDeclaration>) -> bool {
    let module = place.template.module;
    module.definitions.get(value).filter(|site| site.macro_name == "deftype").is_some_and(|site| {
        let chunk = site.templates[0].chunks[0];
        declared.is_none()
            || (site.type_argument.is_some() && module.source[chunk.start..chunk.end].trim() != value.name)
    })
}

fn describe_alias_use(place: &Place, types: &'static [TypeDeclaration], args: Vec<Described>) -> Described {
    let mut aliases = place.aliases.borrow_mut();
    let known = aliases.iter().position(|each| each[0].range == types[0].range);
    let index = known.unwrap_or_else(|| {
        aliases.push(types);
        aliases.len() - 1
    });
    described("alias", args, text!("{index}"))
}

/// Any other import may be of a type alone, and naming it in the output would break the module.
fn is_value_import(Declaration { kind, escapes, members, .. }: &Declaration, member: Option<Text>) -> bool {
    let is_used = match member {
        Some(member) => members.borrow().contains(member),
        None => escapes.borrow().len() + members.borrow().len() > 0,
    };
    *kind == DeclarationKind::Import && is_used
}

fn describe_global(&Place { is_asked, .. }: &Place, name: Text, args: Arguments) -> Option<Described> {
    match (name, operator_arity(name)) {
        ("never", _) => Some(word("union")),
        ("object", _) if !is_asked => Some(word(name)),
        (_, Some(count)) => Some(described(name, args(), "")).filter(|it| it.args.len() == count),
        _ => built_in_name(name)
            .map(|head| if head == "unknown" && !is_asked { word("?") } else { described(head, args(), "") }),
    }
}

fn describe_enum_object(place: &Place, types: &[TypeDeclaration]) -> Option<Described> {
    let whole = describe_enum(place, types, None, None).filter(|it| it.head == "enum")?;
    let properties = whole.args.iter().map(|&member| Described { head: "property", ..member });
    Some(described("object", properties.collect(), "{}"))
}

/// Written out where it can be, since a `const enum` has no value.
fn describe_enum(
    place: &Place,
    types: &[TypeDeclaration],
    member: Option<Text>,
    value: Option<&'static Declaration>,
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
            let written = match (base, step) {
                ("", _) => text!("{step}"),
                (_, 0) => base,
                _ => text!("{base} + {step}"),
            };
            members.push(described("member", vec![literal(written)], text_at(item, 0)));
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
    let value = value
        .filter(|it| it.kind == DeclarationKind::Variable)
        .map(|_| Described { declaration: value, ..described("import", Vec::new(), path) });
    // Computed numbers are mostly flags, which are combined.
    if has_strings || member.is_some() {
        return value;
    }
    Some(described("union", value.into_iter().chain([word("number")]).collect(), ""))
}
