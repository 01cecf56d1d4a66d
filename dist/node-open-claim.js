"use strict";
const require_cubes = require("./node-cubes.js");
const require_leaf_threads = require("./node-leaf-threads.js");
const require_core = require("./node-core.js");
// src/disk/open-claim.ts
async function withCubeFiles(claim, settings, check) {
	const { workspace, listedAt, cubeUnits } = claim;
	const leaves = new require_leaf_threads.ThreadedLeaves({
		pattern: claim.leaves,
		workspace,
		listedAt
	});
	const cubes = require_core.fromClaim(claim, claim.cubes);
	const cover = claim.cover === void 0 ? void 0 : require_core.fromClaim(claim, claim.cover);
	const journal = settings.journal === void 0 ? void 0 : new (await (Promise.resolve().then(() => require("./node-journal.js")))).JournalFile(settings.journal, settings.signingKey);
	try {
		return await check({
			cubes,
			leaves,
			cover,
			cubeUnits,
			shard: settings.shard,
			journal
		});
	} finally {
		journal?.close();
	}
}
function checkCubeClaim(claim, settings, options) {
	const formula = require_core.fromClaim(claim, claim.formula);
	return withCubeFiles(claim, settings, (files) => require_cubes.checkCubeFiles(formula, files, options));
}
exports.checkCubeClaim = checkCubeClaim;
exports.withCubeFiles = withCubeFiles;
