import { definst, deftypeclass } from "classy.macro";

const Zero = deftypeclass`zero() {} static help() {}`;
definst(Zero)`for number; help() {}`;
