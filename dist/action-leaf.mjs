import { a as rejected } from "./action-failure.mjs";
import { s as plural } from "./action-text.mjs";
// src/trusted/cubes/leaf.ts
function assertLeafCount({ name, count }, cubes) {
	if (count === void 0 || count === cubes) return;
	const found = `${name} matches ${plural(count, "file")}, but the cube file has ${plural(cubes, "cube")}`;
	throw rejected("leaf-count", `${found}: a wildcard needs one file for each cube, so else number them with {n}`);
}
const OPEN_LANES = Symbol("open lanes");
export { assertLeafCount as n, OPEN_LANES as t };
