use super::describe_alias::{describe_alias, describe_aliases};
use super::described::{Alias, Described, described, described_parts, place_in};
use super::evaluate::evaluate_all;
use super::plain::is_plain;
use super::types::{built_in_arity, looks_like_variable};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::{Range, contains};
use crate::memory::{Text, text};
use crate::model::names::use_operand;
use crate::module::module::{Usage, record_usage};
use crate::module::sites::Hole;
use crate::parse::header::span_of;
use crate::parse::template::{Template, source_range};
use crate::parse::typeclasses::type_declaration::Tokens;

/// The type of a `summon` or a `deftype`, which needs nothing beside it and is followed to its end.
pub struct WholeType {
    /// The first is the type itself. In `summon` it has no name, unless it is just an alias.
    pub aliases: Vec<Alias>,
    /// Those that stand where a type may, even in a part that an operator has left out.
    pub holes: Vec<&'static Hole>,
}

pub fn describe_whole(
    template: &'static Template,
    name: Text,
    parameters: &[(Text, Tokens)],
    body: Tokens,
) -> Result<WholeType> {
    let place = place_in(template, &[]);
    let own = describe_alias(&place, name, parameters, vec![body]);
    let written = described_parts(own.types);
    written.iter().try_for_each(|part| check_written(template, part))?;
    let mut aliases = describe_aliases(&place);
    let root = described("alias", Vec::new(), text!("{}", aliases.len()));
    aliases.push(own);
    let (_, aliases) = evaluate_all(aliases, &[vec![root]], true);
    let holes = written.iter().filter_map(|part| part.operand?.hole).collect();
    let whole = WholeType { aliases: without_repeat(aliases), holes };
    let around = span_of(body).map_or(template.site.name_range, |span| source_range(template, span));
    parts_of_whole(&whole).iter().try_for_each(|part| use_part(template, part, around))?;
    Ok(whole)
}

pub fn parts_of_whole(WholeType { aliases, .. }: &WholeType) -> Vec<Described> {
    aliases.iter().flat_map(|alias| described_parts(alias.types)).collect()
}

pub fn is_plain_whole(WholeType { aliases, .. }: &WholeType) -> bool {
    aliases[0].name.is_empty() && is_plain(&aliases[0].types[0])
}

pub fn names_value(part: &Described) -> bool {
    matches!(part.head, "named" | "import")
}

pub fn check_holes(template: &Template, types: &[WholeType]) -> Result {
    let is_placed = |hole| types.iter().any(|whole| whole.holes.contains(&hole));
    match template.segments.iter().find(|segment| !segment.hole.is_none_or(is_placed)) {
        Some(misplaced) => fail(ErrorCode::HoleMisplaced, misplaced.source, &[]),
        None => Ok(()),
    }
}

fn check_written(template: &Template, part: &Described) -> Result {
    let &Described { head, text, args, operand, declaration, .. } = part;
    let range = part.range.unwrap_or(template.site.name_range);
    if let Some(count) = built_in_arity(head).filter(|&count| !args.is_empty() && args.len() != count) {
        return fail(ErrorCode::TypeArguments, range, &[("name", head), ("count", text!("{count}"))]);
    }
    let Some(operand) = operand else { return Ok(()) };
    if operand.hole.is_none() && declaration.is_none() && looks_like_variable(text) {
        return fail(ErrorCode::TypeVariableUnbound, range, &[("name", text)]);
    }
    use_operand(template, &operand).map(|_| ())
}

/// A part that stands in an alias is blamed on the whole text, which is `around`.
fn use_part(&Template { site, .. }: &Template, part: &Described, around: Range) -> Result {
    let range = part.range.filter(|&range| contains(site.range, range)).unwrap_or(around);
    if part.head == "unfollowed" {
        return fail(ErrorCode::TypeUnfollowable, range, &[("macro", site.macro_name), ("type", part.text)]);
    }
    if let (Some(declaration), None) = (part.declaration, part.operand) {
        record_usage(declaration, Usage::default(), range);
        if declaration.scope.parent.is_some() && site.local_name.get().is_none() {
            site.local_name.set(Some((declaration.name, range)));
        }
    }
    Ok(())
}

/// ``deftype`Period` `` says no more than the interface does, so that one takes its place.
fn without_repeat(aliases: Vec<Alias>) -> Vec<Alias> {
    let [Described { head: "alias", args, .. }] = aliases[0].types else { return aliases };
    if !args.iter().enumerate().all(|(index, argument)| argument.head == format!("${index}")) {
        return aliases;
    }
    let shift = |&Alias { name, types }: &Alias| Alias { name, types: shifted(types).leak() };
    aliases[1..].iter().map(shift).collect()
}

fn shifted(types: &[Described]) -> Vec<Described> {
    let shift = |each: &Described| {
        let text = if each.head == "alias" { text!("{}", each.index() - 1) } else { each.text };
        Described { text, ..each.with_args(shifted(each.args)) }
    };
    types.iter().map(shift).collect()
}
