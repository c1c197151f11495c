import { definst } from "classy.macro";

const { Print, Note } = require("./library.js");

definst(Print)`for ${Note}[]; print() {}`;
