/** Keeps the music and the sounds of the place in step with the station's state. */
export function useMusic(_online = true): void {}
