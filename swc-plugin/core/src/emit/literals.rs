use crate::memory::{Text, concatenate};
use crate::parse::tokens::is_word_byte;

/// A string literal that is also safe inside a `<script>` element, and on engines that end a line at U+2028.
pub fn quote(text: &str) -> Text {
    let mut quoted = String::with_capacity(text.len() + 2);
    quoted.push('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            '\u{8}' => quoted += "\\b",
            '\t' => quoted += "\\t",
            '\n' => quoted += "\\n",
            '\u{c}' => quoted += "\\f",
            '\r' => quoted += "\\r",
            ..' ' | '<' | '\u{2028}' | '\u{2029}' => quoted += &format!("\\u{:04x}", u32::from(character)),
            _ => quoted.push(character),
        }
    }
    quoted.push('"');
    quoted.leak()
}

/// ASCII only, so that the twins need not agree on a version of Unicode.
pub fn is_plain_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit()) && name.bytes().all(is_word_byte)
}

/// The key of a property in an object literal.
pub fn property_key(name: Text) -> Text {
    match name {
        // Only a computed `__proto__` makes a property rather than set the prototype.
        "__proto__" => "[\"__proto__\"]",
        _ if is_plain_name(name) => name,
        _ => quote(name),
    }
}

/// `.name` or `["name"]`.
pub fn property_access(name: &str) -> Text {
    if is_plain_name(name) { concatenate(&[".", name]) } else { concatenate(&["[", quote(name), "]"]) }
}
