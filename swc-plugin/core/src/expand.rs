use swc_core::ecma::ast::Program;

use crate::diagnostics::error::Result;
use crate::emit::classes::names::name_classes;
use crate::emit::context::{Emitted, FileInfo, new_context};
use crate::emit::helpers::{emit_helpers, import_helpers, shares_helpers};
use crate::emit::site::emit_site;
use crate::memory::Text;
use crate::model::module_model::model_module;
use crate::model::typeclasses::light::LightImport;
use crate::module::module::{Module, read_module};
use crate::module::sites::Site;
use crate::options::Options;

pub struct ExpandedSite {
    pub site: &'static Site,
    pub emitted: Emitted,
}

/// What a host must do to a file: remove `module.imports`, lighten imports, replace each site, and add the header and the helpers.
pub struct Expansion {
    pub module: &'static Module,
    /// In source order, so a site comes before those in its holes.
    pub sites: Vec<ExpandedSite>,
    /// The names of the prelude that it is to import in a light form.
    pub light_imports: Vec<LightImport>,
    /// The import of shared helpers, or nothing. It goes before the first statement.
    pub header: Text,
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
    let (header, functions) = match shares_helpers(&context) {
        true => (import_helpers(&context), String::new()),
        false => (String::new(), emit_helpers(&context)?),
    };
    let mut helpers: Vec<&str> = context.declarations.take().into_values().collect();
    helpers.extend(Some(&*functions).filter(|functions| !functions.is_empty()));
    let light_imports = model.light_imports.values().copied().collect();
    Ok(Expansion { module, sites, light_imports, header: header.leak(), helpers: helpers.join("\n") })
}
