//! The SWC adapter. `plugin::run` lists its passes.

#[cfg(target_arch = "wasm32")]
mod allocator;
mod declarations;
mod generated;
mod host;
mod host_file;
mod hygiene;
mod imports;
mod namespaces;
mod packages;
mod plugin;
mod rebuilt;
mod splice;
mod turbopack;
