use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::module::sites::Site;

/// A parent further down the file is modelled by recursion, and each generation repeats what it inherits.
const MAXIMUM_GENERATIONS: usize = 100;

/// `count` is the length of a line of ancestors of the definition, or of heirs that are waiting for it.
pub fn check_generations(site: &Site, count: usize) -> Result {
    if count < MAXIMUM_GENERATIONS {
        return Ok(());
    }
    fail(ErrorCode::TooManyGenerations, site.name_range, &[("limit", &MAXIMUM_GENERATIONS.to_string())])
}
