use crate::emit::code::{Code, call, code};
use crate::emit::context::Context;
use crate::emit::copy::{anchored, copy};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_access, quote};
use crate::model::typeclasses::models::InfixModel;
use crate::parse::operand::Operand;
use crate::parse::typeclasses::infix::{Chain, InfixOperand, Step};

/// `a <> b <> c` becomes `Semigroup.concat(Semigroup.concat(a, b), c)`.
pub fn emit_infix(context: &Context, model: &InfixModel) -> Code {
    let chain = emit_chain(context, model, &model.chain);
    let is_call = !model.chain.rest.is_empty() || matches!(model.chain.first, InfixOperand::Prefix(_));
    if is_call { chain } else { code!["(", chain, ")"] }
}

fn emit_chain(context: &Context, model: &InfixModel, Chain { first, rest }: &Chain) -> Code {
    rest.iter().fold(emit_item(context, model, first), |left, step| {
        call(callee(context, model, step, false), &[left, emit_item(context, model, &step.operand)])
    })
}

fn emit_item(context: &Context, model: &InfixModel, item: &InfixOperand) -> Code {
    match *item {
        InfixOperand::Group(ref chain) => emit_chain(context, model, chain),
        InfixOperand::Prefix(ref step) => {
            call(callee(context, model, step, true), &[emit_item(context, model, &step.operand)])
        }
        InfixOperand::Name(Operand { range, .. }) | InfixOperand::Literal(range) => {
            copy(model.template, range, Vec::new())
        }
    }
}

fn callee(
    context: &Context,
    model: &InfixModel,
    &Step { symbol, range, .. }: &Step,
    is_prefix: bool,
) -> Code {
    let InfixModel { template, methods, prefixes, .. } = model;
    let owner = code![template.site.argument];
    let (known, find) =
        if is_prefix { (prefixes, HelperName::PrefixOperator) } else { (methods, HelperName::Operator) };
    match known.get(symbol) {
        Some(method) => code![owner, anchored(template, property_access(method), range.start)],
        None => call(anchored(template, helper(context, find), range.start), &[owner, code![quote(symbol)]]),
    }
}
