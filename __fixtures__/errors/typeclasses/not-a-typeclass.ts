import { defclass, definst } from "classy.macro";

const Note = defclass``;
definst(Note)`for number;`;
