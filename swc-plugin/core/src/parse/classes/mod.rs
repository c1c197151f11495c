pub mod class;
pub mod versions;
