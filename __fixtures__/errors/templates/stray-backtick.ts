import { defclass } from "classy.macro";

const Slug = defclass`
  words: string[] = [];
  text(this) {
    return this.words.join(`-`);
  }
`;
