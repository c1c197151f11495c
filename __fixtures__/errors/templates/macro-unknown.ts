import { defstruct } from "classy.macro";

const Dog = defstruct``;
