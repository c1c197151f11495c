//! The twin of the TypeScript compiler in `src/compiler/`, which is the reference: the same files, names and output.
//! Offsets are bytes here and UTF-16 units there.

#![allow(clippy::module_inception, reason = "the files are named as those of the reference are")]

pub mod diagnostics;
pub mod emit;
pub mod expand;
pub mod memory;
pub mod model;
pub mod module;
pub mod options;
pub mod parse;
pub mod patterns;
pub mod splice;
pub mod transform;
