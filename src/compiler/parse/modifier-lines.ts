import type { ClassBody } from "@babel/types";
import { rangeOf } from "../module/tree.ts";
import { MEMBER_SIGNS } from "./header.ts";
import { failAt, type Template } from "./template.ts";
import { tokenize } from "./tokens.ts";

const AMBIGUOUS = ["abstract", "readonly", "override", "private", "protected", "public", "in", "out"];
const OTHER_MODIFIERS = ["static", "declare"];

/** Refuses a modifier that ends a line: to Babel's parser it is a field, and SWC's applies it to the next member. */
export function checkModifierLines(template: Template, { body }: ClassBody): void {
  for (const member of body) {
    const decorator = "decorators" in member ? member.decorators?.at(-1) : undefined;
    const tokens = tokenize(template.text, decorator ? rangeOf(decorator).end : rangeOf(member).start);
    let word = tokens.next().value;
    while (word && (AMBIGUOUS.includes(word.text) || OTHER_MODIFIERS.includes(word.text))) {
      const next = tokens.next().value;
      const endsLine = next?.followsLineBreak && ![...MEMBER_SIGNS, ";", "}"].includes(next.text);
      if (endsLine && AMBIGUOUS.includes(word.text)) {
        const reason = `Put \`${word.text}\` on the line of its member, or write \`${word.text};\` for a field`;
        failAt(template, "syntax", word, { reason });
      }
      word = next;
    }
  }
}
