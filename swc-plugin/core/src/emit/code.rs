use crate::memory::Text;
use crate::module::sites::Hole;

/// Output, as a tree of pieces.
#[derive(Clone, Copy)]
pub enum Code {
    Text(Text),
    /// Text that came from the user's file at `source`: copied from there, or else generated on its behalf.
    Mapped {
        text: Text,
        source: usize,
        is_copy: bool,
    },
    /// Stands for the host's own expression.
    Hole(&'static Hole),
    List(&'static [Code]),
}

pub struct Mapping {
    pub generated: usize,
    pub length: usize,
    pub source: usize,
    /// If so, each character maps to its own place. Otherwise they all map to `source`.
    pub is_copy: bool,
}

#[derive(Default)]
pub struct Printed {
    pub text: String,
    /// In the order of the text. Purely generated text has none.
    pub mappings: Vec<Mapping>,
}

pub const PURE: Text = "/*#__PURE__*/ ";

/// Its arguments one after another. Each is anything that converts to `Code`.
macro_rules! code {
    ($only:expr $(,)?) => { $crate::emit::code::Code::from($only) };
    ($($piece:expr),* $(,)?) => { $crate::emit::code::sequence(&[$($crate::emit::code::Code::from($piece)),*]) };
}
pub(crate) use code;

#[inline(never)]
pub fn sequence(pieces: &[Code]) -> Code {
    Code::List(pieces.to_vec().leak())
}

impl From<Text> for Code {
    fn from(text: Text) -> Code {
        Code::Text(text)
    }
}

impl From<&'static Hole> for Code {
    fn from(hole: &'static Hole) -> Code {
        Code::Hole(hole)
    }
}

impl From<Vec<Code>> for Code {
    fn from(pieces: Vec<Code>) -> Code {
        Code::List(pieces.leak())
    }
}

impl<Piece: Into<Code>> From<Option<Piece>> for Code {
    fn from(piece: Option<Piece>) -> Code {
        piece.map_or(Code::Text(""), Into::into)
    }
}

/// The code for each item.
pub fn each<Item, Piece: Into<Code>>(
    items: impl IntoIterator<Item = Item>,
    mut emit: impl FnMut(Item) -> Piece,
) -> Vec<Code> {
    let mut pieces = Vec::new();
    for item in items {
        pieces.push(emit(item).into());
    }
    pieces
}

pub fn join(pieces: &[Code], separator: Text) -> Code {
    let joined = surround(pieces, separator, "");
    Code::List(joined.get(1..).unwrap_or_default())
}

/// `callee(first, second)`.
pub fn call(callee: impl Into<Code>, arguments: &[Code]) -> Code {
    code![callee.into(), "(", join(arguments, ", "), ")"]
}

/// Each piece on a line of its own, `depth` levels in.
pub fn lines(pieces: &[Code], depth: usize) -> Code {
    Code::List(surround(pieces, line_break(depth), ""))
}

/// An object literal on one line.
pub fn inline_object(properties: &[Code]) -> Code {
    if properties.is_empty() { code!["{}"] } else { code!["{ ", join(properties, ", "), " }"] }
}

/// An object literal with a property on each line, whose braces are `depth` levels in.
pub fn block_object(properties: &[Code], depth: usize) -> Code {
    if properties.is_empty() {
        return code!["{}"];
    }
    code!["{", Code::List(surround(properties, line_break(depth + 1), ",")), line_break(depth), "}"]
}

fn line_break(depth: usize) -> Text {
    "\n        ".get(..=2 * depth).unwrap_or_else(|| ["\n", &"  ".repeat(depth)].concat().leak())
}

fn surround(pieces: &[Code], before: Text, after: Text) -> &'static [Code] {
    let width = if after.is_empty() { 2 } else { 3 };
    let mut surrounded = Vec::with_capacity(pieces.len() * width);
    for &piece in pieces {
        surrounded.extend_from_slice(&[Code::Text(before), piece, Code::Text(after)][..width]);
    }
    surrounded.leak()
}

pub fn print(root: Code, print_hole: &dyn Fn(&'static Hole) -> Code) -> Printed {
    let mut printed = Printed::default();
    add(&mut printed, &root, print_hole);
    printed
}

fn add(printed: &mut Printed, piece: &Code, print_hole: &dyn Fn(&'static Hole) -> Code) {
    match *piece {
        Code::Text(text) => printed.text += text,
        Code::List(pieces) => pieces.iter().for_each(|piece| add(printed, piece, print_hole)),
        Code::Hole(hole) => add(printed, &print_hole(hole), print_hole),
        Code::Mapped { text: "", .. } => {}
        Code::Mapped { text, source, is_copy } => {
            printed.mappings.push(Mapping {
                generated: printed.text.len(),
                length: text.len(),
                source,
                is_copy,
            });
            printed.text += text;
        }
    }
}
