import type TypeScript from "typescript";
import {
  type Entry,
  type Found,
  outlineOf,
  type OwnKind,
  symbolRange,
  templateFolds,
  writtenFold,
} from "../editor/outline.ts";
import { isChecksFile } from "../checks-folder.ts";
import type { TypedFile } from "../typed-file.ts";
import { type Overrides, type Project, spanOf } from "./project.ts";

type Tree = TypeScript.NavigationTree;

/** The outline, folding, and the search for a symbol. */
export function structure(project: Project): Overrides {
  const { ts, compiler, names } = project;
  const { classElement, interfaceElement, constElement, memberFunctionElement, memberVariableElement } =
    ts.ScriptElementKind;
  const kinds: Record<OwnKind, TypeScript.ScriptElementKind> = {
    class: classElement,
    "type class": interfaceElement,
    instance: constElement,
    method: memberFunctionElement,
    field: memberVariableElement,
    constant: constElement,
  };

  function flattened(typed: TypedFile, tree: Tree): Found<Tree>[] {
    return (tree.childItems ?? []).flatMap((original) => [
      ...original.spans.map((span, index) => ({
        original,
        name: original.text,
        range: project.rangeIn(typed, span),
        nameRange: index === 0 && original.nameSpan ? project.rangeIn(typed, original.nameSpan) : undefined,
      })),
      ...flattened(typed, original),
    ]);
  }

  function treeOf({ kind, original, name, range, nameRange, children }: Entry<Tree>): Tree {
    return {
      text: name,
      kind: kind ? kinds[kind] : original!.kind,
      kindModifiers: original?.kindModifiers ?? "",
      spans: [spanOf(range)],
      nameSpan: spanOf(nameRange),
      childItems: children.length > 0 ? children.map(treeOf) : undefined,
    };
  }

  function getNavigationTree(file: string): Tree {
    const root = compiler.getNavigationTree(file);
    const typed = project.typedOf(file);
    if (!typed) return root;
    const childItems = outlineOf(file, typed, flattened(typed, root)).map(treeOf);
    return { ...root, spans: [{ start: 0, length: typed.source.length }], childItems };
  }

  /** The older form of the outline: a list of what has members, each with its own. */
  function barItems(
    { text, kind, kindModifiers, spans, childItems = [] }: Tree,
    indent: number,
  ): TypeScript.NavigationBarItem[] {
    const own = childItems.map((child) => barItems({ ...child, childItems: [] }, 0)[0]!);
    return [
      { text, kind, kindModifiers, spans, childItems: own, indent, bolded: false, grayed: false },
      ...childItems.filter((child) => child.childItems).flatMap((child) => barItems(child, indent + 1)),
    ];
  }

  return {
    getNavigationTree,
    getNavigationBarItems: (file) =>
      project.typedOf(file) ? barItems(getNavigationTree(file), 0) : compiler.getNavigationBarItems(file),

    getOutliningSpans(file) {
      const spans = compiler.getOutliningSpans(file);
      const typed = project.typedOf(file);
      if (!typed) return spans;
      const written = spans.flatMap((span) => {
        const range = writtenFold(typed, project.rangeIn(typed, span.textSpan));
        return range ? [{ ...span, range }] : [];
      });
      const plain = { bannerText: "...", autoCollapse: false, kind: ts.OutliningSpanKind.Code };
      return [...written, ...templateFolds(file, typed).map((range) => ({ ...plain, range }))]
        .sort((left, right) => left.range.start - right.range.start)
        .map(({ range, ...span }) => ({ ...span, textSpan: spanOf(range), hintSpan: spanOf(range) }));
    },

    getNavigateToItems(...args) {
      return compiler.getNavigateToItems(...args).flatMap((item) => {
        const typed = project.typedOf(item.fileName);
        if (!typed) return isChecksFile(item.fileName) ? [] : [item];
        const range = symbolRange(typed, item.name, project.rangeIn(typed, item.textSpan));
        const containerName = names.tidy(item.containerName, typed.source, ".");
        return range ? [{ ...item, textSpan: spanOf(range), containerName }] : [];
      });
    },
  };
}
