use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::code::Code;
use super::helper_table::HelperName;
use crate::memory::{Map, Text, text};
use crate::module::module::Module;
use crate::options::Options;
use crate::parse::tokens::is_word_byte;

#[derive(Clone, Copy)]
pub struct FileInfo {
    /// As the host gives it: absolute or relative.
    pub filename: Text,
    /// The host's working directory.
    pub root: Option<Text>,
    /// Gives the file's package and its path there, as `shop:src/order.ts`, if the host can find them.
    pub place_in_package: fn(&FileInfo) -> Option<String>,
    /// For a development server: an expression for the function that becomes `isStale` on the module's origin.
    pub stale_test: Option<Text>,
}

/// What the emitters of one module share.
pub struct Context {
    pub module: &'static Module,
    pub options: Options,
    pub file: FileInfo,
    /// The helpers that the output calls so far.
    pub helpers: RefCell<Vec<HelperName>>,
    /// Function declarations for the top level, by name. They go beside the helpers.
    pub declarations: RefCell<Map<Text, Text>>,
    /// Every word of the source that holds a `$`, and every name generated so far, with the last number put after it.
    taken_names: RefCell<FxHashMap<Text, usize>>,
}

/// What a site becomes.
pub struct Emitted {
    /// Binds as tightly as a call does. It is a bare object literal only where the site has a `statement`.
    pub expression: Code,
    /// To go before `site.statement`.
    pub statements: Vec<Code>,
    /// To go after it.
    pub following: Vec<Code>,
}

impl Emitted {
    pub fn new(statements: Vec<Code>, expression: Code) -> Self {
        Emitted { expression, statements, following: Vec::new() }
    }
}

pub fn new_context(module: &'static Module, options: Options, file: FileInfo) -> Context {
    let bytes = module.source.as_bytes();
    let mut taken_names = FxHashMap::default();
    let mut end = 0;
    while let Some(dollar) = memchr::memchr(b'$', &bytes[end..]).map(|distance| end + distance) {
        let start = dollar - bytes[..dollar].iter().rev().take_while(|&&byte| is_word_byte(byte)).count();
        end = dollar + bytes[dollar..].iter().take_while(|&&byte| is_word_byte(byte)).count();
        taken_names.insert(&module.source[start..end], 1);
    }
    Context {
        module,
        options,
        file,
        helpers: RefCell::default(),
        declarations: RefCell::default(),
        taken_names: RefCell::new(taken_names),
    }
}

/// A new name such as `Dog$sound`, from two parts or more, that nothing in the file uses.
pub fn unique_name(context: &Context, parts: &[&str]) -> Text {
    let mut base = parts.join("$");
    if !base.bytes().all(is_word_byte) {
        base = base.replace(|character| !u8::try_from(character).is_ok_and(is_word_byte), "_");
    }
    if base.starts_with(|first: char| first.is_ascii_digit()) || base.starts_with(context.module.prefix) {
        base.insert(0, '_');
    }
    let base: Text = base.leak();
    let mut taken_names = context.taken_names.borrow_mut();
    let (mut name, mut number) = (base, taken_names.get(base).copied().unwrap_or(1));
    while taken_names.contains_key(name) {
        number += 1;
        name = text!("{base}${number}");
    }
    taken_names.extend([(name, 1), (base, number)]);
    name
}
