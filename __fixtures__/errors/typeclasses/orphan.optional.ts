import { definst } from "classy.macro";

definst("wire/Encode@1")`for Date; encode() {}`;
