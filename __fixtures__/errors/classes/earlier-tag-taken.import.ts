import { defclass } from "classy.macro";

import { Shape } from "./shape.js";

const Disc = defclass`extends ${Shape}; was "Circle";`;
const Ring = defclass`extends ${Shape}; was "Circle";`;
