import { defclass } from "classy.macro";

const Dog = defclass`
  forget(this) { delete (this as any) }
`;
