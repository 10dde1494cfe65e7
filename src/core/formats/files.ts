// What opens a file or a project. The worker loads it on first use.
export { readFile, readProject, readText } from "./readers";
export { projectOf } from "./project/project";
