import { defclass } from "classy.macro";

const Dog = defclass("Dog", 2)``;
