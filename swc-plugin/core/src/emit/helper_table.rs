//! The helpers, as `build.rs` embeds them.

pub struct Helper {
    pub name: &'static str,
    pub code: &'static str,
    pub needs: &'static [HelperName],
}

include!(concat!(env!("OUT_DIR"), "/helpers.rs"));
