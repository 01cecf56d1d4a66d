"use strict";
const require_core = require("./node-core.js");
// src/trusted/cubes/leaf.ts
function assertLeafCount({ name, count }, cubes) {
	if (count === void 0 || count === cubes) return;
	const found = `${name} matches ${require_core.plural(count, "file")}, but the cube file has ${require_core.plural(cubes, "cube")}`;
	throw require_core.rejected("leaf-count", `${found}: a wildcard needs one file for each cube, so else number them with {n}`);
}
const OPEN_LANES = Symbol("open lanes");
Object.defineProperty(exports, "OPEN_LANES", {
	enumerable: true,
	get: function() {
		return OPEN_LANES;
	}
});
Object.defineProperty(exports, "assertLeafCount", {
	enumerable: true,
	get: function() {
		return assertLeafCount;
	}
});
