"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_core = require("./node-core.js");
const require_open = require("./node-open.js");
const require_keys = require("./node-keys.js");
const require_leaf_tree = require("./node-leaf-tree.js");
// src/signing/match-files.ts
async function digestOf(file, signal) {
	const source = new require_core.Source(new require_core.Budget({ signal }), "certificate", file);
	try {
		await source.drain();
		return source.record.sha256;
	} catch (error) {
		throw error instanceof require_core.Interruption ? error.cause : error;
	} finally {
		source.close();
	}
}
function mismatch({ name, sha256 }, signed) {
	const baseName = (path) => path.split(/[\\/]/).at(-1);
	const namesake = signed.find((input) => input.sha256 && baseName(input.name) === baseName(name));
	return {
		code: "digest-mismatch",
		message: `${name} has the SHA-256 ${sha256}, ${namesake ? `but the signed ${namesake.name} has ${namesake.sha256}` : "which no verdict signs (a compressed file is signed as it was given)"}`,
		file: name
	};
}
function misplaced(file, verdicts, given) {
	const isGiven = ({ sha256 }) => given.some((each) => each.sha256 === sha256);
	const isInPlace = ({ role }, { conclusion, inputs }) => {
		if (role === "output-formula") return conclusion?.kind === "transformation" || inputs.every(isGiven);
		return !(role === "certificate" || role === "cover") || require_core.formulaFormatNamed(file.name) === void 0;
	};
	const fits = (verdict) => verdict.inputs.some((input) => file.matches.includes(input) && isInPlace(input, verdict));
	if (file.matches.length === 0 || verdicts.some(fits)) return void 0;
	return {
		code: "wrong-role",
		message: `${file.name} is signed only as the ${file.matches[0].role} of a verdict about another formula`,
		file: file.name
	};
}
async function digestOfLeaf(leaves, number, signal) {
	const leaf = await leaves.open(number);
	if (leaf === void 0) throw require_core.rejected("missing-leaf", `there is no leaf ${number}`);
	return digestOf(require_core.asInputFile("leaves", leaf), signal);
}
function possibleCounts({ cubes, inputs, stats }) {
	if (inputs.filter(({ role }) => role === "leaves").length > 1) return Array.from({ length: stats.leaves }, (_, index) => index + 1);
	return cubes ? [cubes.count] : [];
}
async function compareLeaves(leaves, verdicts, signal) {
	const signed = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role === "leaves"));
	const tree = new require_leaf_tree.LeafTree();
	let cause = "no verdict speaks of leaves";
	try {
		for (const count of verdicts.flatMap(possibleCounts).sort((a, b) => a - b)) {
			while (tree.last < count) tree.add(await digestOfLeaf(leaves, tree.last + 1, signal));
			const sha256 = tree.digest();
			const matches = signed.filter((input) => input.sha256 === sha256);
			if (matches.length > 0) return {
				name: leaves.name,
				sha256,
				matches
			};
			cause = `the first ${count} have the digest ${sha256}, which no verdict signs`;
		}
	} catch (error) {
		if (!(error instanceof require_core.Failure)) throw error;
		cause = error.message;
	}
	return {
		code: "digest-mismatch",
		message: `the leaves do not match: ${cause}`,
		file: leaves.name
	};
}
async function matchFiles(given, leaves, verdicts, signal) {
	const signedInputs = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role !== "leaves"));
	const files = [];
	const faults = [];
	for (const file of given) {
		const sha256 = await digestOf(file, signal);
		const verified = {
			name: file.name,
			sha256,
			matches: signedInputs.filter((input) => input.sha256 === sha256)
		};
		files.push(verified);
		if (verified.matches.length === 0) faults.push(mismatch(verified, signedInputs));
	}
	faults.push(...files.flatMap((file) => misplaced(file, verdicts, files) ?? []));
	if (leaves) {
		const result = await compareLeaves(leaves, verdicts, signal);
		if ("code" in result) faults.push(result);
		else files.push(result);
	}
	return {
		files,
		faults
	};
}
// src/signing/verify.ts
var verify_exports = require_rolldown_runtime.__exportAll({
	objectionTo: () => objectionTo,
	verify: () => verify
});
function objectionTo(verdict, expect) {
	if (verdict.status !== "verified") return {
		code: "not-verified",
		message: `the verdict is ${verdict.status}: ${verdict.error.message}`
	};
	const { conclusion } = verdict;
	if (conclusion.kind !== "shard" && require_core.meetsExpectation(conclusion, expect)) return void 0;
	const but = conclusion.kind === "shard" ? "a shard proves nothing by itself: merge the shards" : require_core.describeUnmet(conclusion, expect);
	return {
		code: "unexpected-conclusion",
		message: `the verdict is that ${require_core.describeConclusion(conclusion)}, but ${but}`
	};
}
function unopened(source) {
	const { name, text } = typeof source === "object" && source !== null && "text" in source && !("payload" in source) ? source : {
		name: void 0,
		text: source
	};
	const found = require_open.splitEnvelopes(typeof text === "string" ? text : JSON.stringify(text ?? null));
	return (found.length > 0 ? found : [{ envelope: void 0 }]).map((each) => ({
		...each,
		file: name
	}));
}
function isTrueCopy(copy, verdict) {
	const sorted = (_key, value) => typeof value === "object" && value !== null && !Array.isArray(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value;
	return [verdict, {
		...verdict,
		checkedAt: void 0
	}].map((form) => JSON.stringify(form, sorted)).includes(JSON.stringify(copy, sorted));
}
async function verify(request) {
	const { envelopes, expect, signal } = request;
	if (expect !== void 0) require_core.assertExpectation(expect);
	const keys = await require_keys.importPublicKeys(request.keys);
	const given = (request.files ?? []).map((file) => require_core.asInputFile("file", file));
	const found = [envelopes].flat().flatMap(unopened);
	const verdicts = [];
	const failures = [];
	if (found.length === 0) failures.push({
		code: "malformed-envelope",
		message: "there is no envelope"
	});
	for (const { envelope, copies = [], ...place } of found) {
		signal?.throwIfAborted();
		try {
			const signed = await require_open.openEnvelope(envelope, keys);
			verdicts.push(signed);
			if (!copies.every((copy) => isTrueCopy(copy, signed.verdict))) throw new require_open.EnvelopeError("bad-signature", "the verdict beside the envelope is not the one that is signed");
			const objection = objectionTo(signed.verdict, expect);
			if (objection) failures.push({
				...objection,
				...place
			});
		} catch (error) {
			if (!(error instanceof require_open.EnvelopeError)) throw error;
			failures.push({
				code: error.code,
				message: error.message,
				...place
			});
		}
	}
	if (verdicts.length === 0) return {
		ok: false,
		verdicts,
		files: [],
		failures
	};
	const opened = verdicts.map(({ verdict }) => verdict);
	const { files, faults } = await matchFiles(given, request.leaves, opened, signal);
	failures.push(...faults);
	return {
		ok: failures.length === 0,
		verdicts,
		files,
		failures
	};
}
Object.defineProperty(exports, "verify", {
	enumerable: true,
	get: function() {
		return verify;
	}
});
Object.defineProperty(exports, "verify_exports", {
	enumerable: true,
	get: function() {
		return verify_exports;
	}
});
