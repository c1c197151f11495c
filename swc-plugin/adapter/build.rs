fn main() {
    // The host's own stack gives out first with this much. The default of 1 MB overflows silently, into our data.
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|architecture| architecture == "wasm32") {
        println!("cargo::rustc-link-arg=-zstack-size={}", 8 << 20);
    }
}
