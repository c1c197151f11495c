use crate::diagnostics::range::Range;
use crate::emit::code::{Code, Printed, code, each, lines, print};
use crate::expand::{ExpandedSite, Expansion};
use crate::memory::Text;
use crate::model::typeclasses::light::LightImport;
use crate::parse::tokens::{byte_at, skip_trivia};

struct Replacement {
    range: Range,
    code: Code,
}

/// Applies an expansion to the text of its file. The helpers are left for the caller to append.
pub fn splice(Expansion { module, sites, light_imports, header, .. }: &Expansion) -> Printed {
    let source = module.source;
    let mut replacements: Vec<_> =
        module.imports.iter().map(|it| remove_import(source, it.removal)).collect();
    for LightImport { import, light } in light_imports {
        replacements.push(Replacement { range: import.range, code: code![*light, " as ", import.local] });
    }
    if !header.is_empty() {
        replacements.push(Replacement { range: Range::at(module.format.start), code: code![*header, "\n"] });
    }
    for ExpandedSite { site, emitted } in sites {
        if let Some(statement) = site.statement.filter(|_| !emitted.statements.is_empty()) {
            let code = each(&emitted.statements, |&statement| code![statement, "\n"]).into();
            replacements.push(Replacement { range: Range::at(statement.start), code });
        }
        if let Some(statement) = site.statement.filter(|_| !emitted.following.is_empty()) {
            replacements
                .push(Replacement { range: Range::at(statement.end), code: lines(&emitted.following, 0) });
        }
        let separator = (site.begins_statement && starts_with_bracket(emitted.expression)).then_some(";");
        // A division sign and a leading `/*#__PURE__*/` would make a line comment.
        let space = source[..site.range.start].ends_with('/').then_some(" ");
        replacements
            .push(Replacement { range: site.range, code: code![separator, space, emitted.expression] });
    }
    replacements.sort_by_key(|Replacement { range, .. }| (range.start, range.end));

    // Replacements inside a site are skipped here, and reached through that site's holes.
    let copy_source = |range: Range| {
        let copied = |start: usize, end: usize| Code::Mapped {
            text: &source[start..end],
            source: start,
            is_copy: true,
        };
        let mut pieces = Vec::new();
        let mut offset = range.start;
        let first = replacements.partition_point(|replacement| replacement.range.start < offset);
        for replacement in replacements[first..].iter().take_while(|it| it.range.start <= range.end) {
            if replacement.range.start >= offset {
                pieces.extend([copied(offset, replacement.range.start), replacement.code]);
                offset = replacement.range.end;
            }
        }
        code![pieces, copied(offset, range.end.max(offset))]
    };

    print(copy_source(Range::new(0, source.len())), &|hole| match hole.name {
        None => code!["(", copy_source(hole.range), ")"],
        Some(_) => copy_source(hole.range),
    })
}

/// Whether the next character would continue a line above that has no semicolon.
fn continues_line(text: &str, offset: usize) -> bool {
    byte_at(text, skip_trivia(text, offset)).is_some_and(|byte| b"([`+-/<".contains(&byte))
}

fn starts_with_bracket(expression: Code) -> bool {
    continues_line(&print(expression, &|hole| hole.name.unwrap_or("(").into()).text, 0)
}

fn remove_import(source: Text, mut range: Range) -> Replacement {
    if continues_line(source, range.end) {
        return Replacement { range, code: code![";"] };
    }
    if range.start == 0 || source[..range.start].ends_with('\n') {
        let rest = &source[range.end..];
        range.end +=
            ["\n", "\r\n"].into_iter().find(|&line_break| rest.starts_with(line_break)).map_or(0, str::len);
    }
    Replacement { range, code: code![""] }
}
