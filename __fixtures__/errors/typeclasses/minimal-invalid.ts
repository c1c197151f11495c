import { deftypeclass } from "classy.macro";

const Same = deftypeclass`minimal equal or differ; equal() {} differ() {}`;
