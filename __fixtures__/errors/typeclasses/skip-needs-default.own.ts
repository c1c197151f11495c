import { defclass, deftypeclass } from "classy.macro";

const Blank = deftypeclass`
  abstract blank(): T;
  @derive product({ struct }) { return { blank: () => struct() } }
`;
const Span = defclass`@skip(Blank) from: number;`;
