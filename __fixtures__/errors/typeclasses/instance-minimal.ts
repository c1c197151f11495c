import { definst, deftypeclass } from "classy.macro";

const Same = deftypeclass`minimal equal | differ; equal() {} differ() {}`;
definst(Same)`for number;`;
