pub mod deriving;
pub mod description;
pub mod infix;
pub mod instance;
pub mod methods;
pub mod summon;
pub mod type_class;
pub mod types;
