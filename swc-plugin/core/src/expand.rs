use swc_core::ecma::ast::Program;

use crate::diagnostics::error::Result;
use crate::emit::classes::names::name_classes;
use crate::emit::context::{Emitted, FileInfo, new_context};
use crate::emit::helpers::emit_helpers;
use crate::emit::site::emit_site;
use crate::memory::Text;
use crate::model::module_model::model_module;
use crate::module::module::{Module, read_module};
use crate::module::sites::Site;
use crate::options::Options;

pub struct ExpandedSite {
    pub site: &'static Site,
    pub emitted: Emitted,
}

/// What a host must do to a file: remove `module.imports`, replace each site, and append the helpers.
pub struct Expansion {
    pub module: &'static Module,
    /// In source order, so a site comes before those in its holes.
    pub sites: Vec<ExpandedSite>,
    /// Function declarations, for the top level.
    pub helpers: String,
}

/// The whole pipeline: module → parse → model → emit. Fails at the first mistake.
pub fn expand_module(
    source: Text,
    program: &'static Program,
    options: Options,
    file: FileInfo,
) -> Result<Expansion> {
    let module = read_module(source, program)?;
    let model = model_module(module)?;
    let context = name_classes(new_context(module, options, file), &model.class_models);
    let sites =
        module.sites.iter().map(|&site| ExpandedSite { site, emitted: emit_site(&context, &model, site) });
    let sites = sites.collect();
    let functions = emit_helpers(&context)?;
    let mut helpers: Vec<&str> = context.declarations.take().into_values().collect();
    helpers.extend(Some(&*functions).filter(|functions| !functions.is_empty()));
    Ok(Expansion { module, sites, helpers: helpers.join("\n") })
}
