use rustc_hash::FxHashMap;

use super::class_model::{ClassModel, Parent, lineage_of};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::memory::Text;
use crate::module::scope::{Declaration, DeclarationKind};
use crate::parse::template::source_range;

/// A set of classes in which each tag may stand once.
#[derive(PartialEq, Eq, Hash)]
enum Relatives {
    AncestorsOf(&'static ClassModel),
    DescendantsOf(&'static ClassModel),
    DescendantsOfImport(&'static Declaration),
}

/// Refuses two classes with one tag that share an ancestor or a descendant, or of which one extends the other.
pub fn check_tags(models: &[&'static ClassModel]) -> Result {
    let mut counts: FxHashMap<Text, usize> = FxHashMap::default();
    let known = || models.iter().filter(|model| !model.syntax.has_computed_tag);
    known().for_each(|model| *counts.entry(model.tag).or_default() += 1);
    if counts.len() == known().count() {
        return Ok(());
    }

    let mut by_tag = FxHashMap::default();
    let mut add = |relatives: Relatives, relative: &'static ClassModel, at: &ClassModel| {
        if relative.syntax.has_computed_tag
            || counts[relative.tag] == 1
            || *by_tag.entry((relatives, relative.tag)).or_insert(relative) == relative
        {
            return Ok(());
        }
        let range = at.site().argument.map_or(at.site().name_range, |argument| argument.range);
        fail(ErrorCode::TagRepeated, range, &[("tag", relative.tag)])
    };
    for &model in models {
        for ancestor in lineage_of(model) {
            add(Relatives::DescendantsOf(ancestor), model, model)?;
            add(Relatives::AncestorsOf(model), ancestor, model)?;
            for declaration in ancestor.parents.iter().filter_map(|parent| parent.declaration) {
                if declaration.kind == DeclarationKind::Import {
                    add(Relatives::DescendantsOfImport(declaration), model, model)?;
                }
            }
        }
    }
    Ok(())
}

/// Gathers each flat class's descendants, and opens every family of which one class escapes. Run it after all
/// other templates have been modelled, since their text can make a class escape.
pub fn settle_families(models: &[&'static ClassModel]) -> Result {
    let flat = || models.iter().copied().filter(|model| model.is_flat.get());
    for model in flat() {
        lineage_of(model).iter().for_each(|ancestor| ancestor.family.borrow_mut().push(model));
        // A flattened parent is not mentioned in the output.
        for Parent { syntax, declaration, .. } in &model.parents {
            let written = source_range(model.syntax.template, syntax.operand.range);
            let start = syntax.operand.hole.map_or(written, |hole| hole.range).start;
            declaration.inspect(|declaration| _ = declaration.escapes.borrow_mut().remove(&start));
        }
    }
    for &model in models.iter().filter(|model| model.is_sealed && !model.is_flat.get()) {
        for ancestor in lineage_of(model).into_iter().skip(1).filter(|ancestor| ancestor.is_sealed) {
            ancestor.linked_heirs.borrow_mut().push(model);
        }
    }
    let mut opening: Vec<_> = flat().filter(|model| model.is_open.take() || escapes(model)).collect();
    while let Some(model) = opening.pop() {
        if !model.is_open.replace(true) {
            opening.extend(model.parent_models());
            opening.extend(model.family.borrow().iter());
        }
    }
    for site in models.iter().map(|model| model.site()) {
        if let (Some(_), Some(variable)) = (site.statement, site.variable)
            && let Some(range) = variable.constructed_at.get()
        {
            return fail(ErrorCode::NewOperator, range, &[("class", variable.name)]);
        }
    }
    Ok(())
}

pub fn escapes(model: &ClassModel) -> bool {
    let site = model.site();
    model.syntax.template.module.has_eval
        || site.statement.is_none()
        || site.variable.is_none_or(|variable| !variable.escapes.borrow().is_empty())
}
