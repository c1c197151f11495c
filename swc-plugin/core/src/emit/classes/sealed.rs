use super::linked::is_pure;
use crate::emit::code::{Code, PURE, call, code};
use crate::emit::context::Context;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::quote;
use crate::model::classes::class_model::ClassModel;

/// A class that has a link, passed through the call that refuses other descendants if it is the top of a sealed family.
pub fn emit_seal(context: &Context, model: &ClassModel, expression: Code) -> Code {
    if !model.site().is_sealed {
        return expression;
    }
    let mut arguments = vec![expression];
    arguments.extend(model.linked_heirs.borrow().iter().map(|heir| code![quote(heir.tag)]));
    let mark = (model.is_flat.get() || is_pure(model)).then_some(PURE);
    code![mark, call(helper(context, HelperName::Sealed), &arguments)]
}
