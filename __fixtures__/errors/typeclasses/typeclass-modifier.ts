import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`private static zero() {}`;
