// Oniguruma regular expressions. `\x60` is the backtick, and `\g<name>` matches a group again, recursively.
const { raw } = String;

export const WORD_START = raw`(?<![\w$.])`;
export const WORD_END = raw`(?![\w$])`;

const STRING = raw`"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'`;

/** A character of template text: anything but a bare backtick or the start of a hole. */
const TEXT = raw`[^\x60\\$]|\\.?|\$(?!\{)`;

/** Balanced code, up to the `}` of its hole. */
const CODE = raw`(?<code>(?:[^{}\x60"']++|${STRING}|\{\g<code>\}|\x60(?:${TEXT}|\$\{\g<code>\})*+\x60)*+)`;

/** A hole that closes on its own line. The groups are `${`, the code, (a recursive one) and `}`. */
export const HOLE = raw`(\$\{)(${CODE})(\})`;

/** Text and holes, as far as the closing backtick, a hole that goes on to another line, or the line's end. */
export const STRETCH = raw`(?:${TEXT}|\$\{${CODE}\})++`;

export const PARENTHESES = raw`(?<parentheses>\((?:[^()"']++|${STRING}|\g<parentheses>)*+\))`;
