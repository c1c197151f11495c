pub mod classes;
pub mod module_model;
pub mod names;
pub mod typeclasses;
