//! What `Pick`, `keyof` and the like give, where the file shows enough. The helpers work out the rest as the program runs.

use super::described::{Alias, Described, described, literal, union_of, word};
use crate::memory::{Text, concatenate, text};

const OPERATORS: [&str; 9] =
    ["Pick", "Omit", "Partial", "Required", "Readonly", "NonNullable", "keyof", "index", "template"];
const MAXIMUM_DEPTH: usize = 32;
/// Of the strings that one template literal type is written out as.
const MAXIMUM_STRINGS: usize = 256;

pub struct Evaluation {
    pub aliases: Vec<Alias>,
    /// What is left of the work that may be done, since a few aliases can stand for a type of any size.
    pub steps: usize,
}

impl Evaluation {
    /// Whether there was one left.
    pub fn take_step(&mut self) -> bool {
        self.steps.checked_sub(1).map(|left| self.steps = left).is_some()
    }
}

pub fn is_operator(whole: &Described) -> bool {
    OPERATORS.contains(&whole.head)
}

/// The type with no alias and no operator at its top, as far as that can be had.
pub fn resolved(evaluation: &mut Evaluation, whole: &Described, depth: usize) -> Described {
    reduced(evaluation, whole, depth).map_or(*whole, |next| resolved(evaluation, &next, depth + 1))
}

/// One step towards that. `None` where there is none to take.
pub fn reduced(evaluation: &mut Evaluation, whole: &Described, depth: usize) -> Option<Described> {
    if let ("Readonly" | "and", [only]) = (whole.head, whole.args) {
        return Some(*only);
    }
    if (whole.head != "alias" && !is_operator(whole)) || depth > MAXIMUM_DEPTH || !evaluation.take_step() {
        return None;
    }
    if whole.head == "alias" {
        return Some(expanded(&evaluation.aliases[whole.index()], whole.args));
    }
    applied(evaluation, whole, depth + 1)
}

fn expanded(Alias { types, .. }: &Alias, given: &[Described]) -> Described {
    let mut args = given.to_vec();
    for fallback in types.iter().skip(1 + given.len()) {
        args.push(substituted(fallback, &args));
    }
    substituted(&types[0], &args)
}

fn substituted(whole: &Described, args: &[Described]) -> Described {
    match whole.head.strip_prefix('$') {
        Some(index) => index.parse().ok().and_then(|at: usize| args.get(at).copied()).unwrap_or(word("?")),
        None => whole.with_args(whole.args.iter().map(|part| substituted(part, args)).collect()),
    }
}

fn applied(
    evaluation: &mut Evaluation,
    &Described { head, args, .. }: &Described,
    depth: usize,
) -> Option<Described> {
    match head {
        "template" => return spelled_out(evaluation, args, depth),
        "NonNullable" => return without(evaluation, &args[0], &["null", "undefined"], depth),
        "index" => return indexed(evaluation, &args[0], &args[1], depth),
        // Every release reads this one, and names it in its messages.
        "Partial" => return None,
        _ => {}
    }
    let mut properties = properties_of(evaluation, &args[0], depth)?;
    if head == "keyof" {
        return Some(union_of(&properties.iter().map(|it| key_type(it.text)).collect::<Vec<_>>()));
    }
    if head == "Required" {
        for property in &mut properties {
            if let [own, _] = property.args {
                *property =
                    property.with_args(vec![without(evaluation, own, &["undefined"], depth).unwrap_or(*own)]);
            }
        }
    } else {
        let keys = strings_of(evaluation, &args[1], depth)?;
        properties.retain(|it| keys.contains(&unquoted(it.text)) == (head == "Pick"));
    }
    Some(described("object", properties, "{}"))
}

/// `None` unless it is an object type with no index signature.
fn properties_of(evaluation: &mut Evaluation, whole: &Described, depth: usize) -> Option<Vec<Described>> {
    if depth > MAXIMUM_DEPTH {
        return None;
    }
    let Described { head, args, .. } = resolved(evaluation, whole, depth);
    match (head, args) {
        ("object", _) => (!args.iter().any(|it| it.text.contains('\\'))).then(|| args.to_vec()),
        ("Partial", _) => {
            let properties = properties_of(evaluation, &args[0], depth + 1)?;
            Some(properties.iter().map(|it| it.with_args(vec![it.args[0], word("optional")])).collect())
        }
        ("Record", [keys, item]) => {
            let keys = strings_of(evaluation, keys, depth)?;
            Some(keys.iter().map(|key| described("property", vec![*item], text!("\"{key}\""))).collect())
        }
        ("and" | "extends", _) => {
            let mut merged: Vec<Described> = Vec::new();
            for side in args {
                for property in properties_of(evaluation, side, depth + 1)? {
                    match merged.iter_mut().find(|it| unquoted(it.text) == unquoted(property.text)) {
                        Some(earlier) if head == "and" => *earlier = intersected(earlier, &property),
                        Some(earlier) => *earlier = property,
                        None => merged.push(property),
                    }
                }
            }
            Some(merged)
        }
        _ => None,
    }
}

fn intersected(left: &Described, right: &Described) -> Described {
    let mark = if left.args.len() > 1 { &right.args[1..] } else { &[] };
    left.with_args([&[described("and", vec![left.args[0], right.args[0]], "")], mark].concat())
}

/// `T["k"]` or `T[number]`.
fn indexed(
    evaluation: &mut Evaluation,
    whole: &Described,
    key: &Described,
    depth: usize,
) -> Option<Described> {
    let keys = strings_of(evaluation, key, depth);
    let is_number = resolved(evaluation, key, depth).head == "number";
    let is_position = is_number || keys.as_ref().is_some_and(|keys| keys.iter().all(|it| is_digits(it)));
    let mut found = Vec::new();
    for member @ Described { head, args, .. } in members_of(evaluation, whole, depth) {
        if head == "Array" && is_position {
            found.push(args.first().copied().unwrap_or(word("?")));
        } else if head == "tuple" && is_number {
            found.extend(args.iter().map(|item| item_type(item, key)));
        } else {
            let properties = if head == "tuple" {
                Some(items_of(args))
            } else {
                properties_of(evaluation, &member, depth)
            };
            for each in keys.as_ref()? {
                let property = properties.as_ref()?.iter().find(|it| unquoted(it.text) == *each)?;
                found.push(property.args[0]);
                found.extend(property.args.get(1).map(|_| word("undefined")));
            }
        }
    }
    Some(union_of(&found))
}

fn item_type(item: &Described, key: &Described) -> Described {
    match (item.head, item.args) {
        ("optional", &[own]) => union_of(&[own, word("undefined")]),
        ("rest", &[own]) => {
            Described { range: own.range, ..described("index", vec![own, *key], "…[number]") }
        }
        _ => *item,
    }
}

/// Those of a tuple whose positions are known, as properties.
fn items_of(items: &[Described]) -> Vec<Described> {
    let property = |(index, item): (usize, &Described)| {
        let args = if item.head == "optional" { vec![item.args[0], word("optional")] } else { vec![*item] };
        described("property", args, text!("{index}"))
    };
    items.iter().take_while(|item| item.head != "rest").enumerate().map(property).collect()
}

fn without(
    evaluation: &mut Evaluation,
    whole: &Described,
    heads: &[Text],
    depth: usize,
) -> Option<Described> {
    let written = written_members(evaluation, whole, depth);
    let members: Vec<_> = written.iter().map(|member| resolved(evaluation, member, depth)).collect();
    let is_never_null =
        |it: &Described| it.head == "template" || (it.head == "named" && it.operand.is_none());
    if members.iter().any(|member| is_open(member) && !is_never_null(member)) {
        return None;
    }
    if members.iter().any(|member| matches!(member.head, "?" | "unknown")) {
        return Some(if heads.contains(&"null") { described("object", Vec::new(), "{}") } else { *whole });
    }
    let kept = written.iter().zip(&members).filter(|(_, member)| !heads.contains(&member.head));
    let kept: Vec<_> = kept.map(|(written, _)| *written).collect();
    Some(if kept.len() == members.len() { *whole } else { union_of(&kept) })
}

/// Whether only the running program can tell what it is.
pub fn is_open(whole: &Described) -> bool {
    matches!(whole.head, "named" | "import" | "alias") || whole.is_variable() || is_operator(whole)
}

pub fn members_of(evaluation: &mut Evaluation, whole: &Described, depth: usize) -> Vec<Described> {
    let written = written_members(evaluation, whole, depth);
    written.iter().map(|member| resolved(evaluation, member, depth)).collect()
}

/// The members of a union and of the unions in it, each with the name of its alias if it has one.
fn written_members(evaluation: &mut Evaluation, whole: &Described, depth: usize) -> Vec<Described> {
    let Described { head, args, .. } = resolved(evaluation, whole, depth);
    if head != "union" || depth > MAXIMUM_DEPTH {
        return vec![*whole];
    }
    args.iter().flat_map(|member| written_members(evaluation, member, depth + 1)).collect()
}

/// A template literal type with only literals in it.
fn spelled_out(evaluation: &mut Evaluation, parts: &[Described], depth: usize) -> Option<Described> {
    let mut strings = vec![""];
    for part in parts {
        let endings = strings_of(evaluation, part, depth)?;
        if strings.len() * endings.len() > MAXIMUM_STRINGS {
            return None;
        }
        strings = strings
            .iter()
            .flat_map(|start| endings.iter().map(|ending| concatenate(&[start, ending])))
            .collect();
    }
    Some(union_of(&strings.iter().map(|text| literal(text!("\"{text}\""))).collect::<Vec<_>>()))
}

/// What the literals of a union are as strings. `None` if that takes more than cutting off their quotes.
fn strings_of(evaluation: &mut Evaluation, whole: &Described, depth: usize) -> Option<Vec<Text>> {
    let literals = members_of(evaluation, whole, depth).into_iter().flat_map(|member| match member.head {
        "enum" => member.args.iter().map(|each| each.args[0]).collect(),
        _ => vec![member],
    });
    let string_of = |Described { head, text, .. }: Described| {
        let is_string =
            text.starts_with(QUOTES) && text.ends_with(QUOTES) && !unquoted(text).contains(['"', '\\']);
        let is_number = text == "0" || (is_digits(text) && !text.starts_with('0') && text.len() <= 15);
        (head == "literal" && (is_string || is_number)).then(|| unquoted(text))
    };
    literals.map(string_of).collect()
}

const QUOTES: [char; 2] = ['"', '\''];

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn key_type(key: Text) -> Described {
    let is_literal = key.starts_with(QUOTES) || key.starts_with(|first: char| first.is_ascii_digit());
    literal(if is_literal { key } else { text!("\"{key}\"") })
}

fn unquoted(text: Text) -> Text {
    if text.starts_with(QUOTES) { &text[1..text.len() - 1] } else { text }
}
