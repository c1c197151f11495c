pub mod error;
pub mod lines;
pub mod range;
pub mod render;
