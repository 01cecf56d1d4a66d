// src/disk/check.ts
function faultyClaim(code, message, input, line) {
	return { fault: {
		status: "rejected",
		error: {
			code,
			message,
			input,
			line
		}
	} };
}
function pathsOf(claim) {
	const { formula, certificate, outputFormula, cubes, cover, graph, witness, refutations = [] } = claim;
	return [
		formula,
		certificate,
		outputFormula,
		cubes,
		cover,
		graph,
		witness,
		...refutations.flatMap((part) => typeof part === "string" ? part : pathsOf(part))
	].flatMap((path) => path ?? []);
}
function storedPathsOf(claim) {
	return pathsOf(claim).flatMap((path) => claim.parts?.find(({ whole }) => whole === path)?.parts ?? path);
}
function cubeProofsOf({ cubes, leaves, refutations = [] }) {
	if (cubes !== void 0 && leaves !== void 0) return [{
		cubes,
		leaves
	}];
	return refutations.filter((part) => typeof part !== "string");
}
export { storedPathsOf as i, faultyClaim as n, pathsOf as r, cubeProofsOf as t };
