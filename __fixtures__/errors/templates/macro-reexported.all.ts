export * from "classy.macro";
