// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "5af78db999662baa6eec5328400bba566e8e31d02baaae60a384980442577c04";
