/** The first line of the table that `make profile` writes. */
export const PROFILE_HEADER = "actor,phase,core,time (ns),longest (ns),firings";

/** Tells that table from a graph's by how it starts, also after a spreadsheet has saved it. */
export const isProfile = (start: string): boolean => /^\W*actor\W+phase\W+core\W+time\b/i.test(start);
