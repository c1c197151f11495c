use super::classes::class_model::ClassModel;
use super::classes::classes::model_class;
use super::classes::families::{check_tags, settle_families};
use super::classes::versions::check_earlier_tags;
use super::typeclasses::coherence::check_coherence;
use super::typeclasses::definitions::{Definitions, new_definitions};
use super::typeclasses::deftype::model_deftype;
use super::typeclasses::derived_iso::check_paired_families;
use super::typeclasses::deriving::model_deriving;
use super::typeclasses::field_types::{FieldTypes, model_field_types};
use super::typeclasses::infix::model_infix;
use super::typeclasses::instance::model_instance;
use super::typeclasses::light::{LightImports, model_light_imports};
use super::typeclasses::summon::model_summon;
use super::typeclasses::type_class::model_type_class;
use crate::diagnostics::error::Result;
use crate::memory::{Map, keep};
use crate::module::module::Module;
use crate::module::sites::Site;

pub struct ModuleModel {
    pub definitions: Definitions,
    /// Parents before their children.
    pub class_models: Vec<&'static ClassModel>,
    pub field_types: Map<&'static ClassModel, FieldTypes>,
    pub light_imports: LightImports,
}

/// Parses and checks every site, then what holds between them.
pub fn model_module(module: &'static Module) -> Result<ModuleModel> {
    let mut definitions = new_definitions(module, model_type_class);
    for site in &module.sites {
        model_site(&mut definitions, site)?;
    }
    let class_models: Vec<_> = definitions.classes.models.values().copied().collect();
    check_tags(&class_models)?;
    check_earlier_tags(&class_models)?;
    settle_families(&class_models)?;
    check_coherence(&mut definitions)?;
    check_paired_families(&mut definitions, &class_models)?;
    let field_types = model_field_types(&mut definitions, &class_models)?;
    let light_imports = model_light_imports(&definitions)?;
    Ok(ModuleModel { definitions, class_models, field_types, light_imports })
}

fn model_site(definitions: &mut Definitions, site: &'static Site) -> Result {
    match site.macro_name {
        "defclass" => {
            if let Some(model) = model_class(definitions.module, site, &mut definitions.classes)? {
                let deriving = model_deriving(definitions, model)?;
                definitions.derivings.insert(site, deriving.leak());
            }
        }
        "deftypeclass" => _ = model_type_class(definitions, site)?,
        "definst" => {
            let instance = keep(model_instance(definitions, site)?);
            definitions.instances.insert(site, instance);
        }
        "deftype" => {
            let deftype = keep(model_deftype(definitions.module, site)?);
            definitions.deftypes.insert(site, deftype);
        }
        "summon" => {
            let summon = keep(model_summon(definitions, site)?);
            definitions.summons.insert(site, summon);
        }
        _ => {
            let infix = keep(model_infix(definitions, site)?);
            definitions.infixes.insert(site, infix);
        }
    }
    Ok(())
}
