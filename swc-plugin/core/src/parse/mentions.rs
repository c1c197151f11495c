use super::tokens::{Token, TokenKind, tokenize};
use crate::memory::Text;
use crate::module::imports::PACKAGE_NAME;

/// Whether a file that we cannot parse, such as one in Flow, names the package only in a comment or as a plain
/// string. It is then none of our business.
pub fn only_mentions_package(source: Text) -> bool {
    let mut keyword = "";
    for Token { kind, text, .. } in tokenize(source, 0) {
        let is_package = kind == TokenKind::String && text.trim_matches(['"', '\'']) == PACKAGE_NAME;
        if is_package && ["from", "import", "require"].contains(&keyword) {
            return false;
        }
        if text != "(" {
            keyword = text;
        }
    }
    true
}
