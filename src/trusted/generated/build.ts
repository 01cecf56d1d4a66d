// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "a4cbe62daade9241b83ba53f099556ece15c765935df99c8c56fdf46387433e3";
