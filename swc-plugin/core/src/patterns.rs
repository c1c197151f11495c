//! What the reference does with regular expressions. A regular expression engine would double the Wasm's size.

use memchr::memmem;

/// `\w`.
pub fn is_word_character(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// `^\d+$`.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The rest of the text after `^\w*`.
pub fn skip_word(text: &str) -> &str {
    &text[text.bytes().take_while(|&byte| is_word_character(byte)).count()..]
}

/// The offsets at which `\bword` matches.
pub fn word_starts<'a>(text: &'a str, word: &'a str) -> impl Iterator<Item = usize> {
    let bytes = text.as_bytes();
    memmem::find_iter(bytes, word).filter(|&start| start == 0 || !is_word_character(bytes[start - 1]))
}

/// `\bself\b|\\u`.
pub fn may_name_self(text: &str) -> bool {
    let mut words = text.as_bytes().split(|&byte| !is_word_character(byte));
    words.any(|word| word == b"self") || text.contains("\\u")
}

/// The rest of the text after `^-?(0|[1-9]\d*)(n|(\.\d+)?(e[+-]?\d+)?)`.
pub fn skip_number(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let rest = unsigned.strip_prefix('0').or_else(|| skip_digits(unsigned))?;
    if let Some(rest) = rest.strip_prefix('n') {
        return Some(rest);
    }
    let rest = rest.strip_prefix('.').and_then(skip_digits).unwrap_or(rest);
    let exponent = rest.strip_prefix('e').map(|signed| signed.strip_prefix(['+', '-']).unwrap_or(signed));
    Some(exponent.and_then(skip_digits).unwrap_or(rest))
}

fn skip_digits(text: &str) -> Option<&str> {
    Some(text.trim_start_matches(|character: char| character.is_ascii_digit()))
        .filter(|rest| rest.len() < text.len())
}
