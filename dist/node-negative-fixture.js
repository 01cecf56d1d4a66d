"use strict";
const require_core = require("./node-core.js");
const require_leaf_files = require("./node-leaf-files.js");
const require_cube_reader = require("./node-cube-reader.js");
const require_check = require("./node-check.js");
// src/disk/negative-fixture.ts
async function refuseStandIn({ name, data }) {
	try {
		for await (const chunk of data) return require_core.refusePlaceholder(chunk);
	} catch (error) {
		throw error instanceof require_core.Failure ? error.at({ input: name }) : error;
	}
}
async function assertWhole(claim) {
	const { formula, sha256, workspace, listedAt } = claim;
	for (const path of require_check.storedPathsOf(claim)) await refuseStandIn(require_core.fromClaim({
		workspace,
		listedAt
	}, path));
	for (const { cubes, leaves: pattern } of require_check.cubeProofsOf(claim)) {
		const leaves = new require_leaf_files.LeavesOnDisk({
			pattern,
			workspace,
			listedAt
		});
		const count = leaves.count ?? await require_cube_reader.countCubes(require_core.fromClaim(claim, cubes)).catch(() => 0);
		for (let number = 1; number <= count; number++) await refuseStandIn(leaves.open(number));
	}
	if (formula === void 0 || sha256 === void 0) return;
	const run = new require_core.Run({ formulaSha256: sha256 });
	await run.add("formula", require_core.fromClaim(claim, formula)).drain();
	require_core.assertPinnedFormula(run);
}
function asNegativeFixture(verdict) {
	if (verdict.status !== "verified") return {
		...verdict,
		expected: require_core.EXPECT_REJECTED
	};
	const error = {
		code: "unexpected-conclusion",
		message: `the certificate holds (${require_core.describeVerdict(verdict)}), but it was expected to be rejected`,
		input: require_core.titleOf({
			...verdict,
			name: void 0
		})
	};
	const { conclusion: _conclusion, statement: _statement, witness: _witness, ...rest } = verdict;
	return {
		...rest,
		status: "rejected",
		error,
		expected: require_core.EXPECT_REJECTED
	};
}
exports.asNegativeFixture = asNegativeFixture;
exports.assertWhole = assertWhole;
