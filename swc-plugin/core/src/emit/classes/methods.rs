use super::names::{ClassContext, constant_name, dispatcher_name, method_name, names_of};
use crate::diagnostics::range::Range;
use crate::emit::code::{Code, code};
use crate::emit::context::unique_name;
use crate::emit::copy::{anchored, copy_function, copy_method};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_access, quote};
use crate::memory::{Text, concatenate};
use crate::model::classes::class_model::{Call, ClassModel, MethodModel, has_tables};
use crate::model::classes::constants::is_private_constant;
use crate::parse::erase::Edit;
use crate::parse::members::Member;
use crate::parse::template::source_range;
use crate::parse::uses::{NameUse, ReceiverCall};
use crate::patterns::may_name_self;

/// Whether code beside the class names the method's function. Any other stands in the class's definition.
pub fn is_declared_apart(MethodModel { owner, is_private, .. }: &MethodModel) -> bool {
    let is_alone = has_tables(owner) && owner.family.borrow().len() == 1 && owner.parents.is_empty();
    *is_private || (owner.is_flat.get() && !is_alone)
}

/// `sound(this) { return this.bark }` becomes `function Dog$sound(self) { return self.bark; }`, or a method of an object.
pub fn emit_method(context: &ClassContext, method: &MethodModel) -> Code {
    let MethodModel { owner, syntax, receiver, .. } = *method;
    let template = owner.syntax.template;
    let name = method_name(context, method);
    if method.is_abstract {
        let open = anchored(template, helper(context, HelperName::AbstractCalled), syntax.name_range.start);
        let arguments = code![quote(owner.tag), ", ", quote(syntax.name), ", self"];
        return code!["function ", name, "(self) { ", open, "(", arguments, "); }"];
    }

    let is_this = receiver == Some("this");
    let receiver_name =
        if is_this && mentions_self(method) { unique_name(context, &["self", name]) } else { "self" };
    let mut edits = private_edits(context, owner, syntax);
    if is_this {
        let start = syntax.parameters[0].range.start;
        edits.push(Edit { range: Range::new(start, start + "this".len()), text: receiver_name });
    }
    for receiver_use in &syntax.uses.receiver_uses {
        if let (Some(&call), Some(written)) = (owner.calls.get(receiver_use), receiver_use.call)
            && let Some(text) = call_head(context, owner, call, written, receiver_name)
        {
            edits.push(Edit { range: written.head, text });
        } else if receiver_use.keyword == "this" {
            edits.push(Edit { range: receiver_use.range, text: receiver_name });
        }
    }
    match is_declared_apart(method) {
        true => copy_function(template, syntax, name, edits),
        false => copy_method(template, syntax, syntax.name, edits),
    }
}

/// Looks at the source, so that holes and the templates nested in them count too.
fn mentions_self(MethodModel { owner, syntax, .. }: &MethodModel) -> bool {
    let template = owner.syntax.template;
    may_name_self(source_range(template, syntax.range).of(template.module.source))
}

/// What replaces `this.name(`, or nothing when the call stays as it is.
fn call_head(
    context: &ClassContext,
    model: &ClassModel,
    call: Call,
    ReceiverCall { name, has_arguments, .. }: ReceiverCall,
    receiver: Text,
) -> Option<Text> {
    let with_receiver = |callee| concatenate(&[callee, "(", receiver, if has_arguments { ", " } else { "" }]);
    Some(match call {
        Call::Field => return None,
        Call::Dispatch => with_receiver(dispatcher_name(context, model, name)),
        Call::Direct(method) if method.receiver.is_some() => with_receiver(method_name(context, method)),
        Call::Direct(method) => concatenate(&[method_name(context, method), "("]),
        Call::Linked(table) => {
            let callee = concatenate(&[names_of(context, model).calls, ".", table, property_access(name)]);
            match table {
                "optional" => concatenate(&[callee, "(", receiver, ")?.("]),
                "staticSuper" => concatenate(&[callee, "("]),
                _ => with_receiver(callee),
            }
        }
    })
}

/// A private member is not on the class, so `Dog.helper` in Dog's own template names its function or variable.
pub fn private_edits(context: &ClassContext, model: &ClassModel, member: &Member) -> Vec<Edit> {
    let edit = |&NameUse { name, usage, .. }: &NameUse| {
        let (member_name, range) =
            usage.member.filter(|_| name.is_some() && name == model.site().variable_name)?;
        if let Some(method) = model.own_methods.get(member_name).filter(|method| method.is_private) {
            return Some(Edit { range, text: method_name(context, method) });
        }
        let constant = model.own_constants.get(member_name).filter(|it| is_private_constant(it))?;
        Some(Edit { range, text: constant_name(context, constant) })
    };
    member.uses.name_uses.iter().filter_map(edit).collect()
}
