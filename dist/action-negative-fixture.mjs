import { r as refusePlaceholder } from "./action-input.mjs";
import { t as LeavesOnDisk } from "./action-leaf-files.mjs";
import { n as fromClaim } from "./action-workspace.mjs";
import { t as countCubes } from "./action-cube-reader.mjs";
import { c as describeVerdict, d as Run, t as assertPinnedFormula, u as titleOf } from "./action-decide.mjs";
import { a as EXPECT_REJECTED } from "./action-options.mjs";
import { t as Failure } from "./action-failure.mjs";
import { i as storedPathsOf, t as cubeProofsOf } from "./action-check.mjs";
// src/disk/negative-fixture.ts
async function refuseStandIn({ name, data }) {
	try {
		for await (const chunk of data) return refusePlaceholder(chunk);
	} catch (error) {
		throw error instanceof Failure ? error.at({ input: name }) : error;
	}
}
async function assertWhole(claim) {
	const { formula, sha256, workspace, listedAt } = claim;
	for (const path of storedPathsOf(claim)) await refuseStandIn(fromClaim({
		workspace,
		listedAt
	}, path));
	for (const { cubes, leaves: pattern } of cubeProofsOf(claim)) {
		const leaves = new LeavesOnDisk({
			pattern,
			workspace,
			listedAt
		});
		const count = leaves.count ?? await countCubes(fromClaim(claim, cubes)).catch(() => 0);
		for (let number = 1; number <= count; number++) await refuseStandIn(leaves.open(number));
	}
	if (formula === void 0 || sha256 === void 0) return;
	const run = new Run({ formulaSha256: sha256 });
	await run.add("formula", fromClaim(claim, formula)).drain();
	assertPinnedFormula(run);
}
function asNegativeFixture(verdict) {
	if (verdict.status !== "verified") return {
		...verdict,
		expected: EXPECT_REJECTED
	};
	const error = {
		code: "unexpected-conclusion",
		message: `the certificate holds (${describeVerdict(verdict)}), but it was expected to be rejected`,
		input: titleOf({
			...verdict,
			name: void 0
		})
	};
	const { conclusion: _conclusion, statement: _statement, witness: _witness, ...rest } = verdict;
	return {
		...rest,
		status: "rejected",
		error,
		expected: EXPECT_REJECTED
	};
}
export { asNegativeFixture, assertWhole };
