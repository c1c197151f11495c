//! A constant is a variable that follows the class, and a getter on it. Assigning to the class would be a side effect.

use super::methods::private_edits;
use super::names::{ClassContext, constant_name};
use crate::diagnostics::range::Range;
use crate::emit::code::{Code, PURE, code, each, inline_object};
use crate::emit::context::{Context, unique_name};
use crate::emit::copy::copy_member;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::property_key;
use crate::memory::Text;
use crate::model::classes::class_model::{ClassModel, FieldModel};
use crate::model::classes::classes::Classes;
use crate::model::classes::constants::is_private_constant;
use crate::model::classes::purity::is_pure_value;
use crate::parse::members::FieldValue;
use crate::parse::template::text_of;
use crate::parse::typeclasses::r#type::tokens_in;

pub fn emit_constants(context: &ClassContext, model: &ClassModel, classes: &Classes) -> Vec<Code> {
    let template = model.syntax.template;
    each(model.own_constants.values(), |constant| {
        let FieldModel { syntax, .. } = *constant;
        let copy = |range| copy_member(template, syntax, range, private_edits(context, model, syntax));
        let value = match syntax.value.expect("a constant has a value") {
            FieldValue::Constant(range) | FieldValue::Empty(range) => copy(range),
            FieldValue::Computed(range) if is_pure_value(classes, constant, 0) => {
                code![PURE, "(() => (", copy(range), "))()"]
            }
            FieldValue::Computed(range) => {
                // The user may vouch for a call.
                let before = tokens_in(template, Range::new(syntax.name_range.end, range.start));
                let comments = text_of(template, Range::new(before[before.len() - 1].range.end, range.start));
                let is_marked = comments.contains("#__PURE__") || comments.contains("@__PURE__");
                code![is_marked.then_some(PURE), copy(range)]
            }
        };
        code!["const ", constant_name(context, constant), " = ", value, ";"]
    })
}

/// The statement that puts the class's own constants on `made`, an open or a linked class.
pub fn emit_getters(context: &ClassContext, model: &ClassModel) -> Option<Code> {
    let visible = model.own_constants.iter().filter(|(_, constant)| !is_private_constant(constant));
    let entries = each(visible, |(name, constant)| {
        code![property_key(name), ": () => ", constant_name(context, constant)]
    });
    (!entries.is_empty())
        .then(|| code![helper(context, HelperName::AddConstants), "(made, ", inline_object(&entries), ");"])
}

/// What a class is called inside the function that makes it, where its constants need it before its own variable has it.
/// In ``Dog = defclass`extends Dog` `` the name must go on meaning the earlier class.
pub fn inner_name(context: &Context, model: &ClassModel) -> Text {
    let is_taken = |name: Text| {
        model.syntax.parents.iter().map(|parent| parent.operand).any(|operand| {
            operand.root == Some(name)
                || operand.hole.is_some_and(|hole| hole.names.borrow().iter().any(|&(used, _)| used == name))
        })
    };
    let own = model.site().variable_name.filter(|&name| !is_taken(name));
    own.unwrap_or_else(|| unique_name(context, &[model.tag, "class"]))
}
