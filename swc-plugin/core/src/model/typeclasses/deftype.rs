use super::models::DeftypeModel;
use super::whole_type::{check_holes, describe_whole};
use crate::diagnostics::error::Result;
use crate::module::module::Module;
use crate::module::sites::Site;
use crate::parse::typeclasses::deftype::{DeftypeSyntax, parse_deftype};

pub fn model_deftype(module: &'static Module, site: &'static Site) -> Result<DeftypeModel> {
    let DeftypeSyntax { template, parameters, body } = parse_deftype(module, site)?;
    let whole = describe_whole(template, site.variable_name.unwrap_or_default(), &parameters, body)?;
    check_holes(template, std::slice::from_ref(&whole))?;
    Ok(DeftypeModel { template, whole })
}
