/** The level at the top of a slider: room above the highest line. */
export const FULL_LEVEL = 1.6;
