/** A refusal names the flag or command that helps in brackets, as "(--expand)". The page offers a button instead. */
export const withoutCommandHints = (message: string): string =>
  message.replaceAll(/ \((?:(?:use |set )?--[a-z][a-z -]*|pareto)\)(?=[., ]|$)/g, "");
