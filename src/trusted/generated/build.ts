// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "3c20ef0201aa60576fca018a0dc8facb727856dcea6dfea2b492b32a66d58b03";
