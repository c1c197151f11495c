use super::described::{Alias, Described, described, described_parts, reached_parts, union_of, word};
use super::operators::{Evaluation, is_open, is_operator, members_of, reduced, resolved};
use crate::memory::{Map, Set, Text, text};
use crate::module::scope::DeclarationKind;

const MAXIMUM_STEPS: usize = 100_000;
const MAXIMUM_DEPTH: usize = 64;
const MAXIMUM_ALIASES: usize = 1000;

const OBJECTS: [&str; 4] = ["object", "Record", "and", "extends"];
const CONTAINERS: [&str; 5] = ["Array", "tuple", "Map", "Set", "Date"];
const PRIMITIVES: [&str; 8] =
    ["string", "number", "bigint", "boolean", "literal", "enum", "null", "undefined"];

struct Evaluator {
    /// Its aliases grow by the object types that operators give.
    evaluation: Evaluation,
    /// The index of each of those, by the operator that gave it.
    made: Map<Vec<(Text, Text, usize)>, usize>,
    /// Where the types are written that are being worked out. One that is met inside itself is left to the helpers.
    open: Vec<Option<usize>>,
}

/// Works out the operators in some lists of types, and keeps only the aliases that are then still needed. With
/// `inlines`, the aliases that the first one names give way to what they stand for, if that may be plain syntax.
pub fn evaluate_all(
    aliases: Vec<Alias>,
    groups: &[Vec<Described>],
    inlines: bool,
) -> (Vec<Vec<Described>>, Vec<Alias>) {
    let evaluation = Evaluation { aliases, steps: MAXIMUM_STEPS };
    let mut evaluator = Evaluator { evaluation, made: Map::default(), open: Vec::new() };
    let mut kept = Set::default();
    let groups = groups.iter().map(|types| finish(&mut evaluator, &mut kept, types, false)).collect();
    let mut aliases = Vec::new();
    while let Some(&index) = kept.get_index(aliases.len()) {
        let Alias { name, types } = evaluator.evaluation.aliases[index];
        let types = finish(&mut evaluator, &mut kept, types, inlines && aliases.is_empty()).leak();
        aliases.push(Alias { name, types });
    }
    (groups, aliases)
}

fn finish(
    evaluator: &mut Evaluator,
    kept: &mut Set<usize>,
    types: &[Described],
    inlines: bool,
) -> Vec<Described> {
    types.iter().map(|whole| renumbered(kept, &evaluated(evaluator, whole, inlines, 0))).collect()
}

fn renumbered(kept: &mut Set<usize>, whole: &Described) -> Described {
    let whole = whole.with_args(whole.args.iter().map(|part| renumbered(kept, part)).collect());
    if whole.head != "alias" {
        return whole;
    }
    Described { text: text!("{}", kept.insert_full(whole.index()).0), ..whole }
}

fn evaluated(evaluator: &mut Evaluator, whole: &Described, inlines: bool, depth: usize) -> Described {
    let &Described { head, range, .. } = whole;
    if !evaluator.open.is_empty() && (!evaluator.evaluation.take_step() || depth > MAXIMUM_DEPTH) {
        return Described { range, ..described("unfollowed", Vec::new(), "…, which is too large") };
    }
    if let ("Readonly" | "and", [only]) = (head, whole.args) {
        return evaluated(evaluator, only, inlines, depth);
    }
    let end = range.map(|range| range.end);
    let is_stepped = if head == "alias" {
        inlines && is_inlined(&mut evaluator.evaluation, whole)
    } else {
        is_operator(whole)
    };
    if is_stepped
        && !evaluator.open.contains(&end)
        && let Some(next) = reduced(&mut evaluator.evaluation, whole, 0)
    {
        // As an alias, it is written once however often it is named, and may hold itself.
        if next.head == "object"
            && depth > 0
            && let Some(alias) = alias_for(evaluator, whole, next)
        {
            return alias;
        }
        evaluator.open.push(end);
        let result = evaluated(evaluator, &next, inlines, depth + 1);
        evaluator.open.pop();
        return result;
    }
    if is_operator(whole)
        && let Some(lost) = lost_operator(evaluator, whole)
    {
        return lost;
    }
    let inlines = inlines && head != "object";
    let mut args: Vec<_> =
        whole.args.iter().map(|part| evaluated(evaluator, part, inlines, depth + 1)).collect();
    if head == "union" {
        return Described { range: if args.len() == 1 { args[0].range } else { range }, ..union_of(&args) };
    }
    let evaluation = &mut evaluator.evaluation;
    // Only a `Partial` that may be of a class needs the code that reads its fields.
    let may_be_class = |member: &Described| is_open(member) && !matches!(member.head, "Pick" | "Omit");
    if head == "Partial" && members_of(evaluation, &whole.args[0], 0).iter().any(may_be_class) {
        args.push(word("fields"));
    }
    match matches!(head, "and" | "extends").then(|| unmergeable_text(evaluation, whole)).flatten() {
        Some(text) => Described { range, ..described("unfollowed", args, text) },
        None => whole.with_args(args),
    }
}

/// An object type keeps its alias for its name, and one that holds itself cannot do without.
fn is_inlined(evaluation: &mut Evaluation, alias: &Described) -> bool {
    if matches!(resolved(evaluation, alias, 0).head, "object" | "extends") {
        return false;
    }
    let parts = reached_parts(&evaluation.aliases, evaluation.aliases[alias.index()].types);
    !parts.iter().any(|part| part.head == "alias" && part.text == alias.text)
}

fn alias_for(evaluator: &mut Evaluator, operator: &Described, object: Described) -> Option<Described> {
    let Evaluator { evaluation: Evaluation { aliases, .. }, made, .. } = evaluator;
    let parts = described_parts(&[*operator]);
    // A generic type may name itself with ever larger arguments.
    if parts.len() > MAXIMUM_DEPTH / 2
        || made.len() >= MAXIMUM_ALIASES
        || parts.iter().any(Described::is_variable)
    {
        return None;
    }
    let key = parts.iter().map(|part| (part.head, part.text, part.args.len())).collect();
    let index = made.entry(key).or_insert_with(|| {
        aliases.push(Alias { name: operator.text, types: vec![object].leak() });
        aliases.len() - 1
    });
    Some(described("alias", Vec::new(), text!("{index}")))
}

/// What stands for an operator that the helpers could not work out either.
fn lost_operator(
    evaluator: &mut Evaluator,
    &Described { head, text, args, range, .. }: &Described,
) -> Option<Described> {
    let operands: Vec<_> = args.iter().map(|part| members_of(&mut evaluator.evaluation, part, 0)).collect();
    if let Some(cause) = operands.iter().flatten().find(|member| member.head == "unfollowed") {
        return Some(evaluated(evaluator, cause, false, 0));
    }
    let is_position = head == "index" && operands[1].iter().all(|key| !key.text.starts_with(['"', '\'']));
    let fits = |member: &Described| {
        let (is_object, is_primitive) = (OBJECTS.contains(&member.head), PRIMITIVES.contains(&member.head));
        match head {
            "NonNullable" => true,
            _ if is_open(member) => {
                member.declaration.is_none_or(|it| it.kind != DeclarationKind::NativeClass)
            }
            "template" => is_primitive || member.head == "and",
            "Partial" | "Required" => {
                is_object || is_primitive || matches!(member.head, "tuple" | "?" | "unknown")
            }
            _ => is_object || (is_position && matches!(member.head, "Array" | "tuple")),
        }
    };
    let checked = if head == "template" { &operands[..] } else { &operands[..1] };
    (!checked.iter().flatten().all(fits))
        .then(|| Described { range, ..described("unfollowed", variables_of(args), text) })
}

/// For the proofs, which go by the type parameters in a type that is not followed.
fn variables_of(types: &[Described]) -> Vec<Described> {
    described_parts(types).into_iter().filter(Described::is_variable).collect()
}

/// Only the properties of object types can be merged, and not a class or a container. This shows one that has those.
fn unmergeable_text(evaluation: &mut Evaluation, whole: &Described) -> Option<Text> {
    let sides: Vec<_> = whole.args.iter().map(|side| resolved(evaluation, side, 0)).collect();
    // A hole may hold an enum, which a brand leaves as it is.
    let is_class = |side: &Described| side.head == "named" && side.operand.is_none_or(|it| it.hole.is_none());
    let is_opaque = |side: &Described| is_class(side) || CONTAINERS.contains(&side.head);
    let is_object = |side: &Described| OBJECTS.contains(&side.head) || is_operator(side);
    if !sides.iter().any(is_opaque) || !sides.iter().all(|side| is_opaque(side) || is_object(side)) {
        return None;
    }
    let name_of = |side: &Described| match side {
        _ if is_class(side) => side.text,
        _ if is_opaque(side) => side.head,
        _ => "{ … }",
    };
    let names: Vec<_> = sides.iter().map(name_of).collect::<Set<_>>().into_iter().collect();
    (names.len() > 1).then(|| &*names.join(" & ").leak())
}
