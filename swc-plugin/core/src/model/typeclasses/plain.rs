//! Every release reads the plain syntax, and a type class that derives nothing reads no other.

use super::described::{Described, word};
use super::types::built_in_arity;

pub fn is_plain(whole: &Described) -> bool {
    has_plain_head(whole) && whole.args.iter().all(is_plain)
}

/// As much of the type as the plain syntax can say. The rest is found by value.
pub fn lowered(whole: &Described) -> Described {
    if whole.head == "object" && whole.text.is_empty() {
        return word("Object");
    }
    if !has_plain_head(whole) {
        return word("?");
    }
    let args: Vec<_> = whole.args.iter().map(lowered).collect();
    if whole.head == "union" && args.iter().any(|it| it.head == "?") {
        word("?")
    } else {
        whole.with_args(args)
    }
}

fn has_plain_head(whole @ &Described { head, args, .. }: &Described) -> bool {
    match head {
        "union" => !args.is_empty() && args.iter().all(|member| member.head != "?"),
        "tuple" => args.iter().all(|item| !matches!(item.head, "optional" | "rest")),
        "?" | "null" | "literal" | "named" => true,
        _ => whole.is_variable() || built_in_arity(head).is_some(),
    }
}
