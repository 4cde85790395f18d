/** The `type` of the message in which embed.html tells its parent its `height` in pixels. */
export const FRAME_HEIGHT_MESSAGE = "needlescope:height";
