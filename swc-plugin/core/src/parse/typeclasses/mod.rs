pub mod clauses;
pub mod deftype;
pub mod infix;
pub mod instance;
pub mod skips;
pub mod r#type;
pub mod type_class;
pub mod type_declaration;
