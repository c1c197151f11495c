import { deftypeclass } from "classy.macro";

const Ring = deftypeclass`
  @operator("+") abstract add(a: T, b: T): T;
  @operator("+") abstract times(a: T, b: T): T;
`;
