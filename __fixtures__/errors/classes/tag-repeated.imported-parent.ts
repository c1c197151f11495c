import { defclass } from "classy.macro";

import { Animal } from "./animal.js";

const Dog = defclass`extends Animal;`;
const Hound = defclass("Dog")`extends Animal;`;
