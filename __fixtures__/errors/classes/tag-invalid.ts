import { defclass } from "classy.macro";

const Dog = defclass(7)``;
