use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::Text;
use crate::model::names::use_member_names;
use crate::parse::body::is_overload_signature;
use crate::parse::members::Member;
use crate::parse::template::{Template, fail_at};

/// Checks what type classes and instances have in common, and returns their methods without overload signatures.
/// `provided` are the names that the template gives to its bodies.
pub fn read_methods(
    template: &Template,
    members: &'static [Member],
    decorators: &[Text],
    provided: &[Text],
) -> Result<Vec<&'static Member>> {
    let mut methods = Vec::new();
    let is_instance = template.site.macro_name == "definst";
    for member @ &Member { name, name_range, .. } in members {
        if !member.is_method() {
            return fail_at(template, ErrorCode::TypeclassField, name_range, &[("name", name)]);
        }
        if matches!(name, "__proto__" | "__classy__") {
            return fail_at(template, ErrorCode::TypeclassMethodReserved, name_range, &[("name", name)]);
        }
        if let Some(modifier) =
            member.modifiers.iter().find(|&&it| it != "abstract" && (is_instance || it != "static"))
        {
            let owner = if is_instance { "an instance" } else { "a type class" };
            return fail_at(
                template,
                ErrorCode::TypeclassModifier,
                name_range,
                &[("modifier", modifier), ("owner", owner)],
            );
        }
        if let Some(receiver) = member.parameters.first().filter(|first| first.name == Some("this")) {
            return fail_at(template, ErrorCode::TypeclassReceiver, receiver.range, &[("name", name)]);
        }
        if let Some(super_use) = member.uses.receiver_uses.iter().find(|it| it.keyword == "super") {
            return fail_at(template, ErrorCode::TypeclassSuper, super_use.range, &[]);
        }
        for (index, decorator) in member.decorators.iter().enumerate() {
            let has_argument = decorator.name == "operator" || decorator.argument.is_none();
            if index > 0 || !decorators.contains(&decorator.name) || !has_argument {
                let allowed = ["@", &decorators.join(", @")].concat();
                return fail_at(
                    template,
                    ErrorCode::DecoratorUnknown,
                    decorator.range,
                    &[("allowed", &allowed)],
                );
            }
        }
        use_member_names(template, member, provided)?;
        if !is_overload_signature(member) {
            methods.push(member);
        }
    }
    Ok(methods)
}

pub fn decorator_of(method: &Member) -> Option<Text> {
    method.decorators.first().map(|decorator| decorator.name)
}
