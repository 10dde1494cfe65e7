export const FRAME_PADDING = 20;
export const FRAME_TITLE_HEIGHT = 22;
