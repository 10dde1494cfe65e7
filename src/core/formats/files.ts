// The package.json beside this file keeps the readers out of every bundle that only writes.
export { readFile, readProject, readText } from "./readers";
export { projectOf } from "./project/project";
export { checkFileSize } from "./source";
export { WRITERS, type Writer, type WriterName } from "./writers";
