use super::matching::emit_asked;
use super::types::{emit_type_with, list, value_of};
use crate::emit::code::{Code, call, code, each, join, print};
use crate::emit::context::Context;
use crate::emit::copy::anchored;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::memory::text;
use crate::model::typeclasses::light::{LightImports, is_light};
use crate::model::typeclasses::models::SummonModel;
use crate::model::typeclasses::summon::may_hold_instance;
use crate::model::typeclasses::types::TypeModel;

/// Each `summon` gets a function at the top level, which writes its types and holds its answer.
pub fn emit_summon(
    context: &Context,
    SummonModel { template, used, types, is_constant }: &SummonModel,
    lights: &LightImports,
) -> Code {
    let mut declarations = context.declarations.borrow_mut();
    let site = text!("{}summoned{}", context.module.prefix, declarations.len() + 1);
    let mut names = Vec::new();
    let is_light = is_light(lights, used);
    let mut needs_link = false;
    let mut parameter_for = |named: &TypeModel| {
        names.push(value_of(template, named));
        let parameter = text!("type{}", names.len());
        if is_light || !named.operand.is_some_and(|operand| may_hold_instance(template, &operand)) {
            return code![parameter];
        }
        needs_link = true;
        code![helper(context, HelperName::InstanceHole), "(", parameter, ", link)"]
    };
    let syntax = list(&each(types, |model| emit_type_with(template, model, &mut parameter_for)));
    let parameters = join(&each(1..=names.len(), |number| text!("type{number}")), ", ");
    let declaration = code![
        "function ",
        site,
        "(",
        parameters,
        needs_link.then_some(", link"),
        ") {\n  return ",
        syntax,
        ";\n}"
    ];
    declarations.insert(site, print(declaration, &|_| code![""]).text.leak());

    if is_light {
        let summon = code![template.site.argument, anchored(template, ".__classy__.summon", 0)];
        return call(summon, &[vec![code![site]], names].concat());
    }
    let callee = anchored(template, helper(context, HelperName::Summon), 0);
    let summon = call(
        callee,
        &[vec![code![site], emit_asked(context, code![template.site.argument], types)], names].concat(),
    );
    if *is_constant { code!["(", site, ".instance ?? ", summon, ")"] } else { summon }
}
