//! Turns the data that both twins share into Rust tables. Each plugin call is a fresh Wasm instance, so parsing
//! JSON at run time would be paid for every file.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use serde_json::{Map, Value};

fn main() {
    let messages = table("messages.json", "ErrorCode", "MESSAGES", "Message", |entry| {
        format!("message: {:?}, hint: {:?}", text(&entry["message"]), text(&entry["hint"]))
    });
    let helpers = table("helpers.json", "HelperName", "HELPERS", "Helper", |entry| {
        let needs = entry["needs"].as_array().expect("`needs` is a list");
        let needs: Vec<_> = needs.iter().map(|name| format!("HelperName::{}", variant(text(name)))).collect();
        format!("code: {:?}, needs: &[{}]", text(&entry["code"]), needs.join(", "))
    });
    let output = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&output).join("messages.rs"), messages).expect("OUT_DIR is writable");
    fs::write(Path::new(&output).join("helpers.rs"), helpers).expect("OUT_DIR is writable");
}

/// An enum of the file's keys, in alphabetical order, and an array that its variants index.
fn table(file: &str, keys: &str, array: &str, item: &str, fields: fn(&Value) -> String) -> String {
    let path = format!("../../src/generated/{file}");
    println!("cargo::rerun-if-changed={path}");
    let json = fs::read_to_string(&path).unwrap_or_else(|_| panic!("{path} is missing: `npm run generate`"));
    let entries: Map<String, Value> = serde_json::from_str(&json).expect("the generator writes JSON objects");

    let (mut variants, mut items) = (String::new(), String::new());
    for (name, entry) in &entries {
        writeln!(variants, "{},", variant(name)).unwrap();
        writeln!(items, "{item} {{ name: {name:?}, {} }},", fields(entry)).unwrap();
    }
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq, Eq)]\npub enum {keys} {{\n{variants}}}\n\
         pub static {array}: [{item}; {}] = [\n{items}];\n",
        entries.len()
    )
}

fn text(value: &Value) -> &str {
    value.as_str().expect("a string")
}

/// `tag-missing` becomes `TagMissing`, and `tagOf` becomes `TagOf`.
fn variant(name: &str) -> String {
    name.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}
