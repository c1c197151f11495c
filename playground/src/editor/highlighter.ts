import { tagHighlighter, tags } from "@lezer/highlight";

/** The classes are coloured in styles/code.css. */
export const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.meta], class: "code-keyword" },
  { tag: [tags.string, tags.regexp], class: "code-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "code-literal" },
  { tag: [tags.typeName, tags.className], class: "code-type" },
  { tag: tags.comment, class: "code-comment" },
  {
    tag: [tags.function(tags.definition(tags.variableName)), tags.definition(tags.propertyName)],
    class: "code-member",
  },
]);
