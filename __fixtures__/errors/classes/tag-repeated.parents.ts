import { defclass } from "classy.macro";

const A = defclass("Same")``;
const B = defclass("Same")``;
const Both = defclass`extends A, B;`;
