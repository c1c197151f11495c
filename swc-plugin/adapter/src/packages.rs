//! SWC shows a plugin one folder, its working directory, as `/cwd`. A package above or beside that cannot be found.

use classy_core::emit::context::FileInfo;
use classy_core::emit::origin::path_from_root;
use serde_json::Value;

/// The nearest package that has a name, and the file's path there.
pub fn place_in_package(file: &FileInfo) -> Option<String> {
    let path = path_from_root(file.filename, file.root);
    if path.starts_with("../") || !file.filename.replace('\\', "/").contains(&path) {
        return None;
    }
    let starts = path.rmatch_indices('/').map(|(slash, _)| slash + 1).chain([0]);
    starts
        .map(|start| path.split_at(start))
        .find_map(|(folder, rest)| Some([&read_name(folder)?, rest].join(":")))
}

fn read_name(folder: &str) -> Option<String> {
    let text = std::fs::read_to_string(["/cwd/", folder, "package.json"].concat()).ok()?;
    let manifest: Value = serde_json::from_str(text.trim_start_matches('\u{feff}')).ok()?;
    manifest.get("name")?.as_str().filter(|name| !name.is_empty()).map(str::to_owned)
}
