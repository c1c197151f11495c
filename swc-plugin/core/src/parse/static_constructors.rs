//! `static constructor() {}` is an ordinary method, which SWC refuses when it reads TypeScript. The reference's
//! parser needs no such help.

use super::tokens::tokenize;
use crate::memory::Text;

const NAME: &str = "constructor";
const AFTER_STATIC: [&str; 5] = ["override", "async", "get", "set", "*"];

/// The body from `start` on, with that name misspelt. Output is copied from the true text.
pub fn hide_static_constructors(text: Text, start: usize) -> String {
    let mut body = text[start..].to_owned();
    if !body.contains(NAME) {
        return body;
    }
    let mut is_static = false;
    for token in tokenize(text, start) {
        if is_static && spells_constructor(token.text) {
            let letter = token.range.start - start + 1;
            body.replace_range(letter..=letter, "_");
        }
        is_static = token.text == "static" || (is_static && AFTER_STATIC.contains(&token.text));
    }
    body
}

pub fn spells_constructor(key: &str) -> bool {
    key.trim_matches(['"', '\'']) == NAME
}
