import { deftypeclass } from "classy.macro";

const Report = deftypeclass`extends "Print";`;
