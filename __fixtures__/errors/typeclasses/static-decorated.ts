import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`@law static holds() {}`;
