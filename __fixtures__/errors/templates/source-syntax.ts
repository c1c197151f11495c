import { defclass } from "classy.macro";

const = 1;
