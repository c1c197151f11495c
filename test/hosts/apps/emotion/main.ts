import { css } from "@emotion/react";
import { defclass } from "classy.macro";

const plain = css`
  color: teal;
`;

const Theme = defclass`
  text(this): string { return plain.styles }
  box(this): string { return ${css`
    margin: 0;
  `}.styles }
`;

console.log(Theme.text(Theme.new()));
console.log(Theme.box(Theme.new()));
