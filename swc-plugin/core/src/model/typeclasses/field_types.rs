use super::annotations::model_annotation;
use super::definitions::{Definitions, class_declared, class_of};
use super::described::described_parts;
use super::description::{Description, describe_class, types_in};
use super::types::{TypeKind, TypeModel, members_of, parts_of};
use crate::diagnostics::error::Result;
use crate::memory::{Map, Text};
use crate::model::classes::class_model::{ClassModel, FieldModel, lineage_of};
use crate::model::classes::families::escapes;
use crate::parse::typeclasses::clauses::items_of;
use crate::parse::typeclasses::r#type::parse_annotation;
use crate::parse::typeclasses::type_declaration::parameter_name;

/// What a class tells of its own fields, so that any module can derive for it or for an ancestor.
pub struct FieldTypes {
    pub parameters: Vec<Text>,
    /// An annotation that cannot be followed is kept only beside a default, to show that the default is not its type.
    pub types: Vec<(Text, TypeModel)>,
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
        for part in field_types.types.iter().flat_map(|(_, field)| parts_of(std::slice::from_ref(field))) {
            linked.extend(class_of(definitions, part)?);
        }
        for part in described_parts(&types_in(&field_types.description)) {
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
        |part: &&TypeModel| part.kind == TypeKind::Tuple || part.operand.is_some_and(|it| it.hole.is_some());
    let family = model.family.borrow();
    family.iter().copied().chain([model]).flat_map(lineage_of).any(|relative| {
        if !relative.is_flat.get() || escapes(relative) {
            return true;
        }
        let FieldTypes { types, description, .. } = &all[relative];
        !types_in(description).is_empty()
            || types.iter().any(|(_, field)| parts_of(std::slice::from_ref(field)).iter().any(is_special))
    })
}

fn read_field_types(class: &ClassModel) -> FieldTypes {
    let template = class.syntax.template;
    let parameters: Vec<Text> = items_of(class.syntax.header.clause("<"), ",")
        .into_iter()
        .filter_map(|(item, _)| parameter_name(item))
        .collect();
    let mut types = Vec::new();
    for FieldModel { syntax, .. } in class.own_fields.iter() {
        let Some(annotation) = syntax.annotation else { continue };
        let mut model = model_annotation(template, &parse_annotation(template, annotation), &parameters);
        let is_dynamic = model.kind == TypeKind::Dynamic;
        if is_dynamic && syntax.value.is_none() {
            continue;
        }
        let is_null = |member: &TypeModel| member.kind == TypeKind::Builtin && member.name == "null";
        if syntax.is_optional && !is_dynamic && !members_of(&model).iter().any(is_null) {
            let members =
                [members_of(&model), &[TypeModel::new(TypeKind::Builtin, "null", model.range)]].concat();
            model = TypeModel { args: members.leak(), ..TypeModel::new(TypeKind::Union, "", model.range) };
        }
        types.push((syntax.name, model));
    }
    FieldTypes { description: describe_class(class, &parameters, &types), parameters, types }
}
