use super::classes::class::emit_class;
use super::classes::names::ClassContext;
use super::code::code;
use super::context::Emitted;
use super::typeclasses::deftype::emit_deftype;
use super::typeclasses::deriving::emit_deriving;
use super::typeclasses::description::emit_description;
use super::typeclasses::infix::emit_infix;
use super::typeclasses::instance::emit_instance;
use super::typeclasses::summon::emit_summon;
use super::typeclasses::type_class::emit_type_class;
use crate::model::module_model::ModuleModel;
use crate::module::sites::Site;

pub fn emit_site(
    context: &ClassContext,
    model @ ModuleModel { definitions, field_types, light_imports, .. }: &ModuleModel,
    site: &Site,
) -> Emitted {
    let expression = match site.macro_name {
        "defclass" => {
            let own = definitions.classes.models[site];
            return emit_class(context, own, model, &|expression| {
                let whole = field_types.get(own).map_or(expression, |types| {
                    emit_description(context, own, &types.description, expression)
                });
                emit_deriving(context, own, field_types, definitions.derivings[site], whole)
            });
        }
        "deftype" => emit_deftype(context, definitions.deftypes[site]),
        "deftypeclass" => code![definitions.type_classes[site].map(|model| emit_type_class(context, model))],
        "definst" => emit_instance(context, definitions.instances[site], light_imports),
        "summon" => emit_summon(context, definitions.summons[site], light_imports),
        _ => emit_infix(context, definitions.infixes[site]),
    };
    Emitted::new(Vec::new(), expression)
}
