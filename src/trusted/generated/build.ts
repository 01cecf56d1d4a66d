// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "85fadf25e49e19afa30e13212acf928be2382a5d27451c97c6e03ce46467f36f";
