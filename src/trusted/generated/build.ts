// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "cfdc06d79c86354a43a6442ae850cc96690393cd68fb748adaa36c113dfe5485";
