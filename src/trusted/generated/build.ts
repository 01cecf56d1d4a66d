// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "8289483104ad4799a6c01d187d9d29257521b72bf893432e9c0c8c22b89c5435";
