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
    if model.chain.rest.is_empty() { code!["(", chain, ")"] } else { chain }
}

fn emit_chain(context: &Context, model: &InfixModel, Chain { first, rest }: &Chain) -> Code {
    let InfixModel { template, methods, .. } = model;
    let owner = code![template.site.argument];
    let callee = |&Step { symbol, range, .. }: &Step| match methods.get(symbol) {
        Some(method) => code![owner, anchored(template, property_access(method), range.start)],
        None => call(
            anchored(template, helper(context, HelperName::Operator), range.start),
            &[owner, code![quote(symbol)]],
        ),
    };
    let emit_item = |item: &InfixOperand| match *item {
        InfixOperand::Group(ref chain) => emit_chain(context, model, chain),
        InfixOperand::Name(Operand { range, .. }) | InfixOperand::Literal(range) => {
            copy(template, range, Vec::new())
        }
    };
    rest.iter().fold(emit_item(first), |left, step| call(callee(step), &[left, emit_item(&step.operand)]))
}
