import { displayName } from "../../../model/names";
import { counted } from "../../../text/counts";
import type { TimeWriter } from "../sentences";
import { type InitialToken, type MaxPlus, MOST_MATRIX_TOKENS } from "./max-plus";

export function whatMatrixShows({ matrix, tokenCount }: MaxPlus, time: TimeWriter = String): string {
  if (!matrix)
    return `With ${counted(tokenCount, "initial token")}, the matrix is too large: the limit is ${MOST_MATRIX_TOKENS}.`;
  if (matrix.eigenvalue === null)
    return "No token ever waits for itself, so there is no finite eigenvalue and nothing limits the throughput.";
  return `The matrix over ${counted(tokenCount, "initial token")} has eigenvalue ${time(matrix.eigenvalue)}, the period.`;
}

export function tokenName({ kind, owner, place }: InitialToken, channelName = displayName): string {
  if (kind === "turn" || kind === "pace" || kind === "order") return `${owner} ${kind}`;
  return `${channelName(owner)} ${kind === "room" ? "room" : "token"} ${place}`;
}
