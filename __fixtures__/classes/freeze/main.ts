import { defclass } from "classy.macro";
import { Point } from "./base.js";

const Local = defclass`x = 0;`;
const Pixel = defclass`extends ${Point}; colour = "red";`;

for (const value of [Local.new(), Point.struct(), Pixel.new({ x: 2 })]) console.log(value, Object.isFrozen(value));
