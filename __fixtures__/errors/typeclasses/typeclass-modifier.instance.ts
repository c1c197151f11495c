import { definst, deftypeclass } from "classy.macro";

const Zero = deftypeclass`zero() {}`;
definst(Zero)`for number; static zero() {}`;
