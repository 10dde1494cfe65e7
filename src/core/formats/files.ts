// The package.json beside this file keeps the readers out of every bundle that only writes.
export { readFile, readText } from "./readers";
export { checkFileSize } from "./source";
export { WRITERS, type Writer, type WriterName } from "./writers";
