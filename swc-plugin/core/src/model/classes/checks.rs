use super::class_model::{ClassModel, lineage_of};
use super::own_members::receiver_of;
use crate::diagnostics::error::{ErrorCode, Result};
use crate::parse::classes::versions::decorators_named;
use crate::parse::members::{Decorator, Member};
use crate::parse::template::fail_at;

pub fn is_check(member: &'static Member) -> bool {
    decorators_named(member, "check").next().is_some()
}

/// Whether it or an ancestor in this file has a `@check`.
pub fn has_checks(model: &'static ClassModel) -> bool {
    lineage_of(model).into_iter().any(|class| class.syntax.members.iter().any(is_check))
}

pub fn add_check(model: &ClassModel, member: &Member, decorator: &Decorator) -> Result {
    let reason = if decorator.strings.is_some() {
        "takes no parentheses"
    } else if !member.is_method() || receiver_of(member).is_none() {
        "marks a method, whose first parameter is `this`"
    } else if member.body.is_none() {
        "marks a method with a body"
    } else if member.is_async || member.is_generator {
        "cannot mark an async method or a generator, since struct does not wait"
    } else if member.parameters.len() > 1 {
        "gives its method nothing but the value"
    } else if member.decorators.len() > 1 {
        "must be the only decorator of its method"
    } else {
        // Checks are run through the link.
        model.is_open.set(true);
        return Ok(());
    };
    fail_at(model.syntax.template, ErrorCode::CheckInvalid, decorator.range, &[("reason", reason)])
}
