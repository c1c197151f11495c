import { styleText } from "node:util";

type Style = Parameters<typeof styleText>[0];

/** Colours `text` only if it is going to a terminal that wants colour (see `NO_COLOR` and `TERM`). */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text) : text;
}
