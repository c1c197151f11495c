import { Line } from "./lines.js";

export const totalOf = (line: Line) => Line.total(line);
