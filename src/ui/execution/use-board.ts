import { useEffect } from "react";
import { type Board, useBoard } from "../../store/game";

/** Shows the game on the canvas while the component is shown. */
export function useBoardShowing(board: Board): void {
  useEffect(() => useBoard.setState({ board }), [board]);
  useEffect(() => () => useBoard.setState({ board: undefined }), []);
}
