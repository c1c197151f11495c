import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`structural; abstract zero(): T;`;
