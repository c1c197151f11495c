use std::iter::successors;

use swc_core::ecma::ast::{Expr, MetaPropExpr, MetaPropKind};

use super::scope::resolve;
use super::sites::{Place, Site};
use super::tree::{Node, range_of};
use super::walk::{Path, Reference, enclosing_function, this_owner};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::{Range, contains, last_starting_by};
use crate::memory::Text;

/// A word whose meaning comes from the function around it.
pub struct ContextUse {
    keyword: Text,
    range: Range,
    owner: Option<&'static Path>,
}

pub fn read_context_use(path: &'static Path) -> Option<ContextUse> {
    let (keyword, owner) = match path.node {
        Node::Expression(Expr::This(_)) => ("this", this_owner(path)),
        Node::Super(_) => ("super", this_owner(path)),
        Node::Expression(Expr::MetaProp(MetaPropExpr { kind: MetaPropKind::NewTarget, .. })) => {
            ("new.target", this_owner(path))
        }
        Node::Expression(Expr::Await(_)) => ("await", enclosing_function(path)),
        Node::Expression(Expr::Yield(_)) => ("yield", enclosing_function(path)),
        _ => return None,
    };
    Some(ContextUse { keyword, range: range_of(path.node), owner })
}

/// Tells each hole which outside names it uses and each site which hole it is in. The sites are in source order.
pub fn connect_holes(
    sites: &[&'static Site],
    references: &[Reference],
    mut context_uses: Vec<ContextUse>,
) -> Result {
    let mut places: Vec<Place> =
        sites.iter().flat_map(|&site| site.holes.iter().map(move |&hole| Place { site, hole })).collect();
    places.sort_by_key(|place| place.hole.range.start);

    // The holes around `range`, innermost first.
    let around = |range: Range| {
        let last = last_starting_by(&places, range.start, |place| place.hole.range.start);
        successors(last.map(|index| places[index]), |place| place.site.enclosing.get())
            .filter(move |place| contains(place.hole.range, range))
    };

    for site in sites {
        site.enclosing.set(around(site.range).next());
    }

    for &Reference { name, path } in references {
        let range = range_of(path.node);
        if name == "arguments" {
            context_uses.push(ContextUse { keyword: name, range, owner: this_owner(path) });
        }
        for Place { hole, .. } in around(range) {
            if !resolve(path.scope, name).is_some_and(|declaration| contains(hole.range, declaration.range)) {
                hole.names.borrow_mut().push((name, range));
            }
        }
    }

    let leaves_its_hole = |&&ContextUse { range, owner, .. }: &&ContextUse| {
        // A tag is evaluated where it is written.
        let is_tag = |Place { site, hole }: &Place| {
            site.macro_name == "defclass" && site.argument.is_some() && hole.index == 0
        };
        around(range)
            .filter(|place| !is_tag(place))
            .any(|place| !owner.is_some_and(|it| contains(place.hole.range, range_of(it.node))))
    };
    match context_uses.iter().filter(leaves_its_hole).min_by_key(|it| it.range.start) {
        Some(it) => fail(ErrorCode::HoleUsesContext, it.range, &[("keyword", it.keyword)]),
        None => Ok(()),
    }
}
