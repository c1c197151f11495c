import { deftypeclass } from "classy.macro";

const Sum = deftypeclass`@operator("+") abstract sum(...all: T[]): T;`;
