pub mod class;
pub mod constants;
pub mod versions;
