import { definst, deftypeclass } from "classy.macro";
import { parseDate } from "../data/values/dates.ts";
import { parseCases, parseEntries, parseItems } from "./from-string/derive.ts";
import { parseNumberList, splitItems } from "./from-string/lists.ts";
import { parseBigInt, parseBoolean, parseNumber, refuse } from "./from-string/scalars.ts";

/** Values that can be read from a command line, an environment variable or a form. */
export const FromString = deftypeclass`
  /** Throws if the text is not in the format. */
  abstract fromString(text: string): T;
  /** The format, in words that can follow "expected". */
  abstract describeFormat(): string;

  @law describesFormat() {
    return this.describeFormat().trim() !== "";
  }
  @law answersOrThrows(text: string) {
    try {
      return this.fromString(text) !== undefined;
    } catch (error) {
      return error instanceof Error;
    }
  }

  @derive enumeration(shape) {
    return parseEntries<T>(shape);
  }
  @derive sum(shape) {
    return parseCases<T>(shape);
  }
  @derive union(shape) {
    return parseCases<T>(shape, true);
  }
  @derive tuple(shape) {
    return parseItems<T>(shape);
  }
`;

definst(FromString)`
  for string;
  fromString(text) {
    return text;
  }
  describeFormat() {
    return "any text";
  }
`;

definst(FromString)`
  for number;
  fromString(text) {
    return parseNumber(text) ?? refuse(text, this.describeFormat());
  }
  describeFormat() {
    return "a number";
  }
`;

definst(FromString)`
  for bigint;
  fromString(text) {
    return parseBigInt(text) ?? refuse(text, this.describeFormat());
  }
  describeFormat() {
    return "an integer";
  }
`;

definst(FromString)`
  for boolean;
  fromString(text) {
    return parseBoolean(text) ?? refuse(text, this.describeFormat());
  }
  describeFormat() {
    return "a boolean (1, y, true, 0, n or false)";
  }
`;

definst(FromString)`
  for null;
  fromString(text) {
    return /^(null)?$/i.test(text.trim()) ? null : refuse(text, this.describeFormat());
  }
  describeFormat() {
    return "nothing";
  }
`;

definst(FromString)`
  for Date;
  fromString(text) {
    return parseDate(text.trim()) ?? refuse(text, this.describeFormat());
  }
  describeFormat() {
    return "a date (2030-01-31 or 2030-01-31T09:30:00Z)";
  }
`;

definst(FromString)`
  for number[];
  fromString(text) {
    return parseNumberList(text, this.describeFormat());
  }
  describeFormat() {
    return "numbers and ranges with commas between them (1,2,10-12)";
  }
`;

definst(FromString)`
  for Array<T>;
  where T: FromString;
  fromString(text) {
    return splitItems(text).map((item) => T.fromString(item));
  }
  describeFormat() {
    return "items with commas between them, each " + T.describeFormat() + ', in "quotes" if it holds a comma';
  }
`;
