pub mod class;
pub mod dispatch;
pub mod fields;
pub mod flat;
pub mod linked;
pub mod methods;
pub mod names;
