//! What stands in for the reference's garbage collector. SWC makes a new Wasm instance for each file and drops
//! its whole memory afterwards, so nothing that the phases share is ever freed: it is all `&'static`.

use std::cell::OnceCell;
use std::ops::Deref;

use rustc_hash::FxBuildHasher;

pub type Text = &'static str;

/// In insertion order, like JavaScript's.
pub type Map<Key, Value> = indexmap::IndexMap<Key, Value, FxBuildHasher>;
pub type Set<Item> = indexmap::IndexSet<Item, FxBuildHasher>;

pub fn keep<Value>(value: Value) -> &'static Value {
    Box::leak(Box::new(value))
}

/// `format!` for a `Text`.
macro_rules! text {
    ($($arguments:tt)*) => { &*format!($($arguments)*).leak() };
}
pub(crate) use text;

/// Compares and hashes by address, as JavaScript does with objects.
macro_rules! by_identity {
    ($($name:ty),*) => {$(
        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self, other)
            }
        }
        impl Eq for $name {}
        impl std::hash::Hash for $name {
            fn hash<Hasher: std::hash::Hasher>(&self, state: &mut Hasher) {
                std::ptr::hash(self, state);
            }
        }
    )*};
}
pub(crate) use by_identity;

/// A field that is set once, after its owner has an address for the value to point back to.
pub struct Late<Value>(OnceCell<Value>);

impl<Value> Default for Late<Value> {
    fn default() -> Self {
        Late(OnceCell::new())
    }
}

impl<Value> Late<Value> {
    pub fn set(&self, value: Value) {
        assert!(self.0.set(value).is_ok(), "a late field was set twice");
    }
}

impl<Value> Deref for Late<Value> {
    type Target = Value;

    fn deref(&self) -> &Value {
        self.0.get().expect("a late field was read before it was set")
    }
}

/// Faster than `text!` where nothing needs formatting.
pub fn concatenate(parts: &[&str]) -> Text {
    parts.concat().leak()
}
