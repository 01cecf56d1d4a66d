// src/trusted/cubes/details.ts
const CUBE_UNITS = ["first", "last"];
function objectionToSigning(details, keyId) {
	if (details?.merged) return details.merged.trust === "signed" ? void 0 : "a verdict merged from unsigned shards cannot be signed";
	if (!details?.resumed || details.resumed.keyId === keyId) return void 0;
	return "a resumed verdict can be signed only by the key that signed its journal";
}
export { objectionToSigning as n, CUBE_UNITS as t };
