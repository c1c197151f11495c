pub mod classes;
pub mod generations;
pub mod module_model;
pub mod names;
pub mod typeclasses;
