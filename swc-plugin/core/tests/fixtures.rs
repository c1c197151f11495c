//! Holds this twin to the expectations that the reference wrote, byte for byte.

use std::fs;
use std::path::{Path, PathBuf};

use classy_core::diagnostics::render::render_diagnostic;
use classy_core::emit::context::FileInfo;
use classy_core::memory::Text;
use classy_core::options::{Options, resolve_options};
use classy_core::transform::transform;
use serde_json::{Map, Value};

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../__fixtures__")
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn read(path: &Path) -> Text {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display())).leak()
}

fn named(filename: &Path) -> FileInfo {
    FileInfo {
        filename: filename.to_str().unwrap().to_owned().leak(),
        root: None,
        place_in_package,
        stale_test: None,
    }
}

/// The reference compiles each fixture as if it were at the root of this package.
fn place_in_package(file: &FileInfo) -> Option<String> {
    Some(format!("classy.macro:{}", file.filename))
}

fn options_in(folder: &Path) -> Options {
    let json = fs::read_to_string(folder.join("options.json")).unwrap_or("{}".to_owned());
    let given: Map<String, Value> = serde_json::from_str(&json).unwrap();
    resolve_options(given.iter().map(|(name, value)| (name.as_str(), value.as_bool(), value.as_str())))
        .unwrap()
}

/// Reports the first line that differs in every fixture, rather than stop at one.
fn assert_all_equal(results: Vec<(PathBuf, String, String)>) {
    assert!(!results.is_empty(), "no fixtures were found");
    let describe = |(path, actual, expected): &(PathBuf, String, String)| {
        let mut pairs = actual.split('\n').zip(expected.split('\n'));
        let (actual, expected) = pairs.find(|(left, right)| left != right).unwrap_or((actual, expected));
        format!("{}\n  expected: {expected}\n    actual: {actual}", path.display())
    };
    let failures: Vec<_> =
        results.iter().filter(|(_, actual, expected)| actual != expected).map(describe).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn programs_expand_as_in_the_reference() {
    let mut results = Vec::new();
    for expanded in files_under(&fixtures()) {
        let Some((stem, extension)) = expanded.to_str().unwrap().split_once(".expanded.") else { continue };
        let path = PathBuf::from(format!("{stem}.{extension}"));
        let folder: PathBuf =
            fixtures().iter().chain(path.strip_prefix(fixtures()).unwrap().iter().take(2)).collect();
        let (source, file) = (read(&path), named(path.strip_prefix(&folder).unwrap()));
        let actual = match transform(source, options_in(&folder), file) {
            Ok(Some(transformed)) => transformed.code[..transformed.helpers_start].to_owned(),
            Ok(None) => source.to_owned(),
            Err(diagnostic) => render_diagnostic(&diagnostic, source, file.filename),
        };
        results.push((path, actual, read(&expanded).to_owned()));
    }
    assert_all_equal(results);
}

#[test]
fn errors_read_as_in_the_reference() {
    let mut results = Vec::new();
    for path in
        files_under(&fixtures().join("errors")).into_iter().filter(|it| it.extension().unwrap() != "txt")
    {
        let (source, file) = (read(&path), named(path.file_name().unwrap().as_ref()));
        let actual = match transform(source, Options::default(), file) {
            Ok(_) => "the program was accepted".to_owned(),
            Err(diagnostic) => render_diagnostic(&diagnostic, source, file.filename) + "\n",
        };
        results.push((path.clone(), comparable(&actual), comparable(read(&path.with_extension("txt")))));
    }
    assert_all_equal(results);
}

/// Each parser has its own words for a syntax error, and its own idea of the column.
fn comparable(error: &str) -> String {
    match error.lines().collect::<Vec<_>>()[..] {
        [heading, _, line, _, hint]
            if heading.starts_with("error[syntax]") || heading.starts_with("error[source-syntax]") =>
        {
            [heading.split_once(':').unwrap().0, line, hint].join("\n")
        }
        _ => error.to_owned(),
    }
}
