use super::described::{emit_whole, value_in};
use super::matching::emit_asked;
use super::types::list;
use crate::emit::code::{Code, call, code, each, join, print};
use crate::emit::context::Context;
use crate::emit::copy::anchored;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::memory::text;
use crate::model::typeclasses::described::Described;
use crate::model::typeclasses::light::{LightImports, is_light};
use crate::model::typeclasses::models::SummonModel;
use crate::model::typeclasses::summon::may_hold_instance;

/// Each `summon` gets a function at the top level, which writes its types and holds its answer.
pub fn emit_summon(context: &Context, model: &SummonModel, lights: &LightImports) -> Code {
    let SummonModel { template, used, types, is_constant, .. } = model;
    let mut declarations = context.declarations.borrow_mut();
    let site = text!("{}summoned{}", context.module.prefix, declarations.len() + 1);
    let mut names = Vec::new();
    let mut operands = Vec::new();
    let is_light = is_light(lights, used);
    let mut needs_link = false;
    let mut parameter_for = |named: &Described| {
        let range = named.operand.map(|operand| operand.range);
        // An alias may repeat its type argument, which is still evaluated once.
        let index = operands.iter().position(|each| range.is_some() && *each == range).unwrap_or_else(|| {
            names.push(value_in(template)(named));
            operands.push(range);
            names.len() - 1
        });
        let parameter = text!("type{}", index + 1);
        if is_light || !named.operand.is_some_and(|operand| may_hold_instance(template, &operand)) {
            return code![parameter];
        }
        needs_link = true;
        code![helper(context, HelperName::InstanceHole), "(", parameter, ", link)"]
    };
    let syntax = list(&each(types, |whole| emit_whole(context, whole, &mut parameter_for)));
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
    let summon = call(callee, &[vec![code![site], emit_asked(context, model, site)], names].concat());
    if *is_constant { code!["(", site, ".instance ?? ", summon, ")"] } else { summon }
}
