import { definst } from "classy.macro";

definst`for number; print() {}`;
