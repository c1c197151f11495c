use super::definitions::{Definitions, class_declared};
use super::described::{Described, described_parts, place_in};
use super::description::{Description, describe_class, describe_field, types_in};
use super::plain::lowered;
use crate::diagnostics::error::Result;
use crate::memory::{Map, Text};
use crate::model::classes::class_model::{ClassModel, FieldModel, lineage_of};
use crate::model::classes::families::escapes;
use crate::parse::typeclasses::clauses::items_of;
use crate::parse::typeclasses::type_declaration::parameter_name;

/// What a class tells of its own fields, so that any module can derive for it or for an ancestor.
pub struct FieldTypes {
    pub parameters: Vec<Text>,
    /// In plain syntax. One that has none is kept only beside a default, to show that the default is not its type.
    pub types: Vec<(Text, Described)>,
    pub description: Description,
}

/// The field types of every class that carries a link. A class that they name needs its link too.
pub fn model_field_types(
    definitions: &mut Definitions,
    models: &[&'static ClassModel],
) -> Result<Map<&'static ClassModel, FieldTypes>> {
    let mut all = Map::default();
    let mut linked: Vec<_> =
        models.iter().copied().filter(|it| !it.is_flat.get() || it.is_open.get()).collect();
    while let Some(model) = linked.pop() {
        if all.contains_key(model) {
            continue;
        }
        let field_types = read_field_types(model);
        let mut types: Vec<_> = field_types.types.iter().map(|(_, whole)| *whole).collect();
        types.extend(types_in(&field_types.description));
        for part in described_parts(&types) {
            linked.extend(class_declared(definitions, part.declaration)?);
        }
        all.insert(model, field_types);
        if model.is_flat.get() {
            model.is_open.set(true);
            linked.extend(model.parent_models());
            linked.extend(model.family.borrow().iter());
        }
    }
    Ok(all)
}

/// Whether deriving for the class may meet a description, a schema or a tuple, here or in another file.
pub fn may_be_described(all: &Map<&'static ClassModel, FieldTypes>, model: &'static ClassModel) -> bool {
    let is_special =
        |part: &Described| part.head == "tuple" || part.operand.is_some_and(|it| it.hole.is_some());
    let family = model.family.borrow();
    family.iter().copied().chain([model]).flat_map(lineage_of).any(|relative| {
        if !relative.is_flat.get() || escapes(relative) {
            return true;
        }
        let FieldTypes { types, description, .. } = &all[relative];
        !types_in(description).is_empty()
            || types.iter().any(|(_, field)| described_parts(&[*field]).iter().any(is_special))
    })
}

fn read_field_types(class: &ClassModel) -> FieldTypes {
    let template = class.syntax.template;
    let parameters: Vec<Text> = items_of(class.syntax.header.clause("<"), ",")
        .into_iter()
        .filter_map(|(item, _)| parameter_name(item))
        .collect();
    let place = place_in(template, parameters.iter().map(|&name| (name, name)).collect::<Vec<_>>().leak());
    let (mut written, mut types) = (Vec::new(), Vec::new());
    for FieldModel { syntax, .. } in class.own_fields.iter() {
        let Some(whole) = describe_field(&place, syntax) else { continue };
        written.push((*syntax, whole));
        let plain = lowered(&whole);
        // An optional field whose type cannot be followed leaves a parent's annotation to tell what it can.
        let has_default =
            syntax.value.is_some() || (syntax.is_optional && (whole.head == "?" || class.parents.is_empty()));
        if syntax.annotation.is_some() && (plain.head != "?" || has_default) {
            types.push((syntax.name, plain));
        }
    }
    FieldTypes { description: describe_class(class, &place, written), parameters, types }
}
