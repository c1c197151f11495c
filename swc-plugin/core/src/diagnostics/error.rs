use super::range::Range;

pub struct Message {
    name: &'static str,
    message: &'static str,
    hint: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// What to put in place of each `{name}` in a message and its hint.
pub type MessageValues<'a> = &'a [(&'a str, &'a str)];

#[derive(Debug)]
pub struct Diagnostic {
    pub code: &'static str,
    pub message: String,
    pub hint: String,
    /// A place in the user's file.
    pub range: Range,
}

pub type Result<Value = ()> = std::result::Result<Value, Box<Diagnostic>>;

#[cold]
#[inline(never)]
pub fn diagnose(code: ErrorCode, range: Range, values: MessageValues) -> Box<Diagnostic> {
    let Message { name, message, hint } = &MESSAGES[code as usize];
    Box::new(Diagnostic { code: name, message: fill(message, values), hint: fill(hint, values), range })
}

pub fn fail<Value>(code: ErrorCode, range: Range, values: MessageValues) -> Result<Value> {
    Err(diagnose(code, range, values))
}

fn fill(text: &str, values: MessageValues) -> String {
    let mut pieces = text.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let replacement = piece.split_once('}').and_then(|(name, rest)| {
            values.iter().rfind(|(key, _)| *key == name).map(|(_, value)| [*value, rest])
        });
        filled.extend(replacement.unwrap_or(["{", piece]));
    }
    filled
}
