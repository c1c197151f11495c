import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`zero = 0;`;
