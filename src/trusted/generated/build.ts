// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "d77a38f4107463fced01ea3f165f9826945ef659871bcc123dc5f0cba74ef850";
