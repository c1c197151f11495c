import { defclass } from "classy.macro";

const Dog = defclass`
  grow(self) { self.age += 1 }
`;
