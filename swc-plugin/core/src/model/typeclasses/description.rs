use super::describe_type::{describe_each, describe_type, joined};
use super::described::{Described, Place, described, word};
use super::types::{TypeKind, TypeModel};
use crate::diagnostics::range::Range;
use crate::memory::{Text, keep, text};
use crate::model::classes::class_model::{ClassModel, FieldModel};
use crate::module::type_declarations::TypeDeclaration;
use crate::parse::members::{FieldValue, Member};
use crate::parse::template::{Template, text_of};
use crate::parse::typeclasses::clauses::items_of;
use crate::parse::typeclasses::r#type::{list_items, tokens_in};
use crate::parse::typeclasses::type_declaration::{
    file_as_template, inside, parameter_name, parse_type_declaration, text_at,
};

/// What a class's `types` cannot say. Older helpers read those, so they hold no new syntax.
pub struct Description {
    pub fields: Vec<(Text, Described)>,
    /// Empty unless some parent has type arguments.
    pub parents: Vec<Vec<Described>>,
    pub aliases: Vec<Alias>,
    /// The type parameters that are marked `in`, each with all its marks.
    pub marks: Vec<(Text, Text)>,
}

pub struct Alias {
    pub name: Text,
    /// The type, then the defaults of its parameters if any has one.
    pub types: Vec<Described>,
}

pub fn describe_class(class: &ClassModel, parameters: &[Text], types: &[(Text, TypeModel)]) -> Description {
    let template = class.syntax.template;
    let variables = parameters.iter().map(|&name| (name, name)).collect::<Vec<_>>().leak();
    let place = Place { template, scope: template.site.scope, variables, aliases: keep(Default::default()) };
    let mut fields = Vec::new();
    for FieldModel { syntax, .. } in class.own_fields.iter() {
        let Some(whole) = describe_field(&place, syntax) else { continue };
        let is_said = types.iter().any(|(name, plain)| *name == syntax.name && says_the_same(&whole, plain));
        if whole.head != "?" && !is_said {
            fields.push((syntax.name, whole));
        }
    }
    let mut parents = Vec::new();
    for parent in &class.parents {
        let tokens = parent.syntax.type_arguments.map(|range| tokens_in(template, range)).unwrap_or_default();
        parents.push(describe_each(&place, list_items(inside(&tokens)), 0));
    }
    if parents.iter().all(Vec::is_empty) {
        parents.clear();
    }
    let mut aliases = Vec::new();
    while aliases.len() < place.aliases.borrow().len() {
        let declarations = place.aliases.borrow()[aliases.len()];
        aliases.push(describe_alias(&place, declarations));
    }
    let marks = items_of(class.syntax.header.clause("<"), ",")
        .into_iter()
        .filter(|(item, _)| text_at(item, 0) == "in")
        .map(|(item, _)| {
            (
                parameter_name(item).unwrap_or_default(),
                if text_at(item, 1) == "out" { "in out" } else { "in" },
            )
        })
        .collect();
    Description { fields, parents, aliases, marks }
}

/// Where the field's type is written: its annotation, else after `as`.
fn type_range_of(template: &Template, field: &Member) -> Option<Range> {
    match (field.annotation, field.assertion, field.value) {
        (None, Some(assertion), value) if text_of(template, assertion) == "const" => match value {
            Some(FieldValue::Constant(range)) => Some(range),
            _ => None,
        },
        (annotation, assertion, _) => annotation.or(assertion),
    }
}

fn describe_field(place: &Place, field: &Member) -> Option<Described> {
    let whole = describe_type(place, &tokens_in(place.template, type_range_of(place.template, field)?), 0);
    let members = if whole.head == "union" { whole.args } else { std::slice::from_ref(&whole) };
    let needs_null =
        field.is_optional && whole.head != "?" && !members.iter().any(|member| member.head == "null");
    Some(if needs_null { described("union", [members, &[word("null")]].concat(), "") } else { whole })
}

fn says_the_same(&Described { head, args, .. }: &Described, plain: &TypeModel) -> bool {
    let own = match plain.kind {
        TypeKind::Builtin => plain.name,
        TypeKind::Variable => text!("${}", plain.name),
        TypeKind::Dynamic | TypeKind::Opaque => "?",
        TypeKind::Literal => "literal",
        TypeKind::Named => "named",
        TypeKind::Tuple => "tuple",
        TypeKind::Union => "union",
    };
    head == own
        && args.len() == plain.args.len()
        && args.iter().zip(plain.args).all(|(arg, plain)| says_the_same(arg, plain))
}

fn describe_alias(outer: &Place, declarations: &[TypeDeclaration]) -> Alias {
    let TypeDeclaration { name, scope, .. } = declarations[0];
    let template = file_as_template(outer.template);
    let syntaxes: Vec<_> = declarations.iter().map(|each| parse_type_declaration(template, each)).collect();
    let parameters = &syntaxes[0].parameters;
    let variables: Vec<_> =
        parameters.iter().enumerate().map(|(index, &(name, _))| (name, text!("{index}"))).collect();
    let place = Place { template, scope, variables: variables.leak(), aliases: outer.aliases };
    let parents = syntaxes.iter().flat_map(|syntax| syntax.parents.iter().copied());
    let parts = parents.chain(syntaxes.iter().map(|syntax| syntax.body)).collect();
    let mut types = vec![joined("extends", describe_each(&place, parts, 0))];
    if parameters.iter().any(|(_, fallback)| !fallback.is_empty()) {
        for (_, fallback) in parameters {
            types.push(if fallback.is_empty() { word("?") } else { describe_type(&place, fallback, 0) });
        }
    }
    Alias { name, types }
}

/// Every type that the description holds.
pub fn types_in(Description { fields, parents, aliases, .. }: &Description) -> Vec<Described> {
    let others = parents.iter().chain(aliases.iter().map(|alias| &alias.types)).flatten();
    fields.iter().map(|(_, whole)| whole).chain(others).copied().collect()
}
