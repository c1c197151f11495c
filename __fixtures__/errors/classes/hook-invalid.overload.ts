import { defclass } from "classy.macro";

const Disc = defclass`
  @upgrade fix(data: object): object;
  fix(data) { return data }
`;
