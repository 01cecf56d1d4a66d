// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "fae6516a0493e97452276cbb0750d1c24fd2a4143c69884113b754de81e5fe64";
