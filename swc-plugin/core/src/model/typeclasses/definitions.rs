use super::models::{
    DeftypeModel, Deriving, InfixModel, InstanceModel, SummonModel, TypeClassModel, TypeClassUse,
};
use super::types::TypeModel;
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::Map;
use crate::model::classes::class_model::ClassModel;
use crate::model::classes::classes::{Classes, model_class};
use crate::model::names::use_operand;
use crate::module::module::Module;
use crate::module::scope::{Declaration, DeclarationKind, resolve, variable_scope};
use crate::module::sites::{Hole, Site};
use crate::parse::template::{Template, source_range};
use crate::parse::typeclasses::clauses::Reference;

/// The models of a module, by site. `None` marks one that is being modelled.
pub struct Definitions {
    pub module: &'static Module,
    pub classes: Classes,
    pub derivings: Map<&'static Site, &'static [Deriving]>,
    pub type_classes: Map<&'static Site, Option<&'static TypeClassModel>>,
    /// How many type classes are being modelled, each waiting for the next.
    pub waiting: usize,
    pub instances: Map<&'static Site, &'static InstanceModel>,
    pub summons: Map<&'static Site, &'static SummonModel>,
    pub deftypes: Map<&'static Site, &'static DeftypeModel>,
    pub infixes: Map<&'static Site, &'static InfixModel>,
    /// A use of a type class models it, and that uses its superclasses.
    pub model_type_class: ModelTypeClass,
}

type ModelTypeClass = fn(&mut Definitions, &'static Site) -> Result<Option<&'static TypeClassModel>>;

pub fn new_definitions(module: &'static Module, model_type_class: ModelTypeClass) -> Definitions {
    let (classes, derivings, type_classes, instances, summons, deftypes, infixes) = Default::default();
    Definitions {
        module,
        classes,
        derivings,
        type_classes,
        waiting: 0,
        instances,
        summons,
        deftypes,
        infixes,
        model_type_class,
    }
}

/// The `Show` of `definst(Show)`, `summon(Show)` or `infix(Show)`.
pub fn argument_of(site: &Site) -> Result<&'static Hole> {
    let values = [("macro", site.macro_name)];
    match site.argument {
        Some(Hole { string: Some(name), range, .. }) if site.macro_name != "definst" || name.is_empty() => {
            fail(ErrorCode::TypeclassByName, *range, &values)
        }
        Some(argument) => Ok(argument),
        None => fail(ErrorCode::TypeclassMissing, site.name_range, &values),
    }
}

pub fn use_argument(definitions: &mut Definitions, site: &Site) -> Result<TypeClassUse> {
    let argument = argument_of(site)?;
    use_type_class(
        definitions,
        site,
        argument.name.and_then(|name| resolve(site.scope, name)),
        argument.range,
    )
}

pub fn use_reference(
    definitions: &mut Definitions,
    template: &Template,
    Reference { operand, .. }: &Reference,
) -> Result<TypeClassUse> {
    let hole = operand.hole.filter(|_| !operand.is_dotted);
    let range = hole.map_or(source_range(template, operand.range), |hole| hole.range);
    use_type_class(definitions, template.site, use_operand(template, operand)?, range)
}

fn use_type_class(
    definitions: &mut Definitions,
    site: &Site,
    declaration: Option<&'static Declaration>,
    range: Range,
) -> Result<TypeClassUse> {
    let module = definitions.module;
    let name = range.of(module.source);
    let refuse = || fail(ErrorCode::NotATypeclass, range, &[("name", name)]);
    if declaration.is_some_and(|declaration| declaration.kind == DeclarationKind::NativeClass) {
        return refuse();
    }
    let model = match declaration.and_then(|declaration| module.definitions.get(declaration)) {
        None => None,
        // An instance has the operators of its type class.
        Some(Site { macro_name: "definst" | "summon", .. }) if site.macro_name == "infix" => None,
        Some(definition @ Site { macro_name: "deftypeclass", .. }) => {
            check_defined_before(site, definition, ErrorCode::TypeclassDefinedLater, range, name)?;
            (definitions.model_type_class)(definitions, definition)?
        }
        Some(_) => return refuse(),
    };
    Ok(TypeClassUse { name, range, declaration, model })
}

/// A function or a method may run after a definition further down; other code cannot.
pub fn check_defined_before(
    site: &Site,
    definition: &Site,
    code: ErrorCode,
    range: Range,
    name: &str,
) -> Result {
    let runs_in_order =
        site.enclosing.get().is_none() && variable_scope(site.scope) == variable_scope(definition.scope);
    let is_statement_level = site.statement.is_some() || site.begins_statement;
    if runs_in_order && is_statement_level && definition.range.start >= site.range.start {
        return fail(code, range, &[("name", name)]);
    }
    Ok(())
}

pub fn check_type_count(used: &TypeClassUse, count: usize, range: Range) -> Result {
    match used.model.map(|model| &model.syntax.parameters) {
        Some(parameters) if parameters.len() != count => {
            let (parameters, count) = (parameters.join(", "), count.to_string());
            fail(
                ErrorCode::TypeCount,
                range,
                &[("name", used.name), ("parameters", &parameters), ("count", &count)],
            )
        }
        _ => Ok(()),
    }
}

/// The class of this file that a type names.
pub fn class_of(definitions: &mut Definitions, model: &TypeModel) -> Result<Option<&'static ClassModel>> {
    class_declared(definitions, model.declaration)
}

pub fn class_declared(
    Definitions { module, classes, .. }: &mut Definitions,
    declaration: Option<&'static Declaration>,
) -> Result<Option<&'static ClassModel>> {
    match declaration.and_then(|declaration| module.definitions.get(declaration)) {
        Some(site) if site.macro_name == "defclass" => model_class(module, site, classes),
        _ => Ok(None),
    }
}
