import { defclass } from "classy.macro";

const Dog = defclass`
  forget(self) { delete (self as any) }
`;
