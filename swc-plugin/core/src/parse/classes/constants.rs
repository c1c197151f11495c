use crate::parse::members::Member;

/// `static ZERO = …`, which belongs to the class and not to its values.
pub fn is_constant(member: &Member) -> bool {
    !member.is_method() && member.has("static")
}
