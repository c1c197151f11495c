pub mod calls;
pub mod class_model;
pub mod classes;
pub mod families;
pub mod inherit;
pub mod own_members;
pub mod parents;
pub mod versions;
