//! The SWC adapter. `plugin::run` lists its passes.

mod declarations;
mod generated;
mod host;
mod hygiene;
mod imports;
mod namespaces;
mod plugin;
mod splice;
