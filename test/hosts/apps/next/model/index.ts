export * from "./note";
export * from "./shape";
