use super::describe_alias::describe_aliases;
use super::describe_type::{describe_each, describe_type};
use super::described::{Alias, Described, Place, described, word};
use super::evaluate::evaluate_all;
use super::plain::is_plain;
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::model::classes::class_model::ClassModel;
use crate::parse::members::{FieldValue, Member};
use crate::parse::template::{Template, text_of};
use crate::parse::typeclasses::clauses::items_of;
use crate::parse::typeclasses::r#type::{list_items, tokens_in};
use crate::parse::typeclasses::type_declaration::{inside, parameter_name, text_at};

/// What a class's `types` cannot say. Older helpers read those, so they hold no new syntax.
pub struct Description {
    pub fields: Vec<(Text, Described)>,
    /// Empty unless some parent has type arguments.
    pub parents: Vec<Vec<Described>>,
    pub aliases: Vec<Alias>,
    /// The type parameters that are marked `in`, each with all its marks.
    pub marks: Vec<(Text, Text)>,
}

/// `written` has the type of each own field that has one.
pub fn describe_class(
    class: &ClassModel,
    place: &Place,
    mut written: Vec<(&Member, Described)>,
) -> Description {
    let template = class.syntax.template;
    written.retain(|(field, whole)| whole.head != "?" && !(field.annotation.is_some() && is_plain(whole)));
    let mut groups = vec![written.iter().map(|(_, whole)| *whole).collect()];
    for parent in &class.parents {
        let tokens = parent.syntax.type_arguments.map(|range| tokens_in(template, range)).unwrap_or_default();
        groups.push(describe_each(place, list_items(inside(&tokens)), 0));
    }
    let (mut parents, aliases) = evaluate_all(describe_aliases(place), &groups, false);
    let fields = written.iter().map(|(field, _)| field.name).zip(parents.remove(0)).collect();
    if parents.iter().all(Vec::is_empty) {
        parents.clear();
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

pub fn describe_field(place: &Place, field: &Member) -> Option<Described> {
    let whole = describe_type(place, &tokens_in(place.template, type_range_of(place.template, field)?), 0);
    let members = if whole.head == "union" { whole.args } else { std::slice::from_ref(&whole) };
    let needs_null =
        field.is_optional && whole.head != "?" && !members.iter().any(|member| member.head == "null");
    Some(if needs_null { described("union", [members, &[word("null")]].concat(), "") } else { whole })
}

/// Every type that the description holds.
pub fn types_in(Description { fields, parents, aliases, .. }: &Description) -> Vec<Described> {
    let others = parents.iter().flatten().chain(aliases.iter().flat_map(|alias| alias.types));
    fields.iter().map(|(_, whole)| whole).chain(others).copied().collect()
}
