use super::described::{emit_type_value, value_in};
use crate::emit::code::{Code, code};
use crate::emit::context::Context;
use crate::model::typeclasses::models::DeftypeModel;

pub fn emit_deftype(context: &Context, DeftypeModel { template, whole }: &DeftypeModel) -> Code {
    let value = emit_type_value(context, whole, &mut value_in(template));
    if template.site.statement.is_some() { value } else { code!["(", value, ")"] }
}
