import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`static zero() {}`;
