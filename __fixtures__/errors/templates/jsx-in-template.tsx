import { defclass } from "classy.macro";

const Dog = defclass`
  view(this) { return <b>{this.name}</b> }
`;
