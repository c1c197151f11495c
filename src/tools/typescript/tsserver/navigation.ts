import type TypeScript from "typescript";
import { contains } from "../../../compiler/diagnostics/range.ts";
import { isChecksFile } from "../checks-folder.ts";
import { declarationOf, isShared, ownerOffset } from "../editor/definitions.ts";
import { declaredRange, distinct, NAMED, nameOffsets, writtenRange } from "../editor/places.ts";
import { type Overrides, type Project, spanOf } from "./project.ts";

type Definitions = readonly TypeScript.DefinitionInfo[] | undefined;

/** Go to definition, which leads to what the user wrote even where the typed form declares the name. */
export function navigation(project: Project): Overrides {
  const { compiler, mapped, names } = project;

  function positionOf(file: string, offset: number): number | undefined {
    const typed = project.typedOf(file);
    const [found] = typed ? nameOffsets(typed, offset, [...NAMED, "alias"]) : [offset];
    return found === undefined ? undefined : found + project.paddingOf(file);
  }

  function isOwn({ fileName, textSpan }: TypeScript.DefinitionInfo): boolean {
    return !isShared(fileName, compiler.toLineColumnOffset?.(fileName, textSpan.start).line ?? 0);
  }

  function written(definitions: Definitions): Definitions {
    if (!definitions?.some(({ fileName }) => project.typedOf(fileName))) return definitions;
    const placed = definitions.map((definition) => {
      const typed = project.typedOf(definition.fileName);
      if (!typed) return definition;
      const name = declarationOf(definition.fileName, typed, project.rangeIn(typed, definition.textSpan));
      const whole =
        definition.contextSpan && declaredRange(typed, project.rangeIn(typed, definition.contextSpan));
      return {
        ...definition,
        name: names.tidy(definition.name, typed.source, "."),
        containerName: names.tidy(definition.containerName ?? "", typed.source, "."),
        textSpan: spanOf(name),
        contextSpan: whole && contains(whole, name) ? spanOf(whole) : undefined,
      };
    });
    return distinct(placed, ({ fileName, textSpan }) => [fileName, textSpan.start]);
  }

  function getTypeDefinitionAtPosition(file: string, offset: number): Definitions {
    const position = positionOf(file, offset);
    return position === undefined
      ? undefined
      : written(compiler.getTypeDefinitionAtPosition(file, position)?.filter(isOwn));
  }

  function resolved(file: string, offset: number, found: Definitions): Definitions {
    const own = found?.filter(isOwn);
    const owner = found?.length && !own?.length ? ownerOffset(project.sourceOf(file), offset) : undefined;
    return owner === undefined ? written(own) : getTypeDefinitionAtPosition(file, owner);
  }

  const tidyItem = (item: TypeScript.CallHierarchyItem): TypeScript.CallHierarchyItem => ({
    ...item,
    name: names.tidy(item.name, project.sourceOf(item.file), "."),
    containerName: item.containerName && names.tidy(item.containerName, project.sourceOf(item.file), "."),
  });

  /** Volar would put the places in another order, even if none has to be mapped. */
  function unlessPlain<Spans extends readonly TypeScript.DocumentSpan[] | undefined>(
    file: string,
    search: (service: TypeScript.LanguageService) => Spans,
  ): Spans {
    if (project.typedOf(file)) return search(mapped);
    const found = search(compiler);
    return found?.some(({ fileName }) => project.typedOf(fileName)) ? search(mapped) : found;
  }

  return {
    getImplementationAtPosition: (file, offset) =>
      unlessPlain(file, (service) => service.getImplementationAtPosition(file, offset)),
    findRenameLocations: (file, offset, inStrings, inComments, preferences) =>
      unlessPlain(file, (service) =>
        service.findRenameLocations(
          file,
          offset,
          inStrings,
          inComments,
          preferences as TypeScript.UserPreferences,
        ),
      ),

    findReferences: (file, offset) =>
      mapped.findReferences(file, offset)?.map(({ definition, references }) => ({
        definition: { ...definition, displayParts: project.tidy(definition.displayParts, file) },
        references: references.filter(({ fileName }) => !isChecksFile(fileName)),
      })),

    getTypeDefinitionAtPosition,
    getDefinitionAtPosition(file, offset, ...rest) {
      const position = positionOf(file, offset);
      return position === undefined
        ? undefined
        : resolved(file, offset, compiler.getDefinitionAtPosition(file, position, ...rest));
    },
    getDefinitionAndBoundSpan(file, offset) {
      const position = positionOf(file, offset);
      const found = position === undefined ? undefined : compiler.getDefinitionAndBoundSpan(file, position);
      if (!found) return undefined;
      const typed = project.typedOf(file);
      const bound = typed && writtenRange(typed, project.rangeIn(typed, found.textSpan), [...NAMED, "alias"]);
      const textSpan = typed ? spanOf(bound ?? { start: offset, end: offset }) : found.textSpan;
      return { textSpan, definitions: resolved(file, offset, found.definitions) };
    },

    prepareCallHierarchy(...args) {
      const found = mapped.prepareCallHierarchy(...args);
      const items = [found ?? []]
        .flat()
        .filter(({ file }) => !isChecksFile(file))
        .map(tidyItem);
      return Array.isArray(found) ? items : items[0];
    },
    // Volar leaves no span for a call that the typed form makes.
    provideCallHierarchyIncomingCalls: (...args) =>
      mapped
        .provideCallHierarchyIncomingCalls(...args)
        .filter(({ fromSpans }) => fromSpans.length > 0)
        .map((call) => ({ ...call, from: tidyItem(call.from) })),
    provideCallHierarchyOutgoingCalls: (...args) =>
      mapped
        .provideCallHierarchyOutgoingCalls(...args)
        .filter(({ fromSpans }) => fromSpans.length > 0)
        .map((call) => ({ ...call, to: tidyItem(call.to) })),
  };
}
