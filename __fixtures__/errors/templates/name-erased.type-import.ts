import { defclass } from "classy.macro";

import type { Animal } from "./animal.js";
const Dog = defclass`
  extends Animal;
`;
