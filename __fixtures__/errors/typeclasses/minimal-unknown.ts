import { deftypeclass } from "classy.macro";

const Same = deftypeclass`minimal equal | differs; equal() {} differ() {}`;
