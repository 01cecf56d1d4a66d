import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { r as pathsOf, t as cubeProofsOf } from "./action-check.mjs";
import { i as underShard } from "./action-run-check.mjs";
import { t as distributed } from "./action-distribution.mjs";
import { t as LeavesOnDisk } from "./action-leaf-files.mjs";
import { n as fromClaim } from "./action-workspace.mjs";
import { t as countCubes } from "./action-cube-reader.mjs";
import { n as assertLeafCount } from "./action-leaf.mjs";
import { t as LeafTree } from "./action-leaf-tree.mjs";
import { r as shareOf } from "./action-shard.mjs";
import { r as splitName } from "./action-file-names.mjs";
import { g as resolveLimits } from "./action-decide.mjs";
import { t as mapTexts } from "./action-map-texts.mjs";
// src/gate/cache/fingerprint.ts
const sha256Of = (text) => createHash("sha256").update(text).digest("hex");
function buildDigest() {
	const hash = createHash("sha256");
	for (const name of readdirSync(distributed("./")).sort()) if (/\.(?:m?js|wasm)$/.test(name)) hash.update(`${name}\0`).update(readFileSync(distributed(name)));
	return hash.digest("hex");
}
async function digestOf({ data }) {
	const hash = createHash("sha256");
	for await (const chunk of data) hash.update(chunk);
	return hash.digest("hex");
}
async function digestsOf(claim, { shard = {
	index: 1,
	count: 1
} }) {
	const inputs = [];
	for (const name of pathsOf(claim)) inputs.push({
		name,
		sha256: await digestOf(fromClaim(claim, name))
	});
	for (const { cubes, leaves: pattern } of cubeProofsOf(claim)) {
		const leaves = new LeavesOnDisk({
			pattern,
			workspace: claim.workspace
		});
		const count = await countCubes(fromClaim(claim, cubes));
		assertLeafCount(leaves, count);
		const { first, last } = shareOf(shard, count);
		const tree = new LeafTree(first);
		for (let number = first; number <= last; number++) tree.add(await digestOf(leaves.open(number)));
		inputs.push({
			name: pattern,
			sha256: tree.digest()
		});
	}
	return inputs;
}
const PATH_FIELDS = [
	"formula",
	"certificate",
	"outputFormula",
	"graph",
	"witness",
	"refutations",
	"cubes",
	"leaves",
	"cover"
];
async function fingerprintOf(given, asked, build) {
	const [claim, settings] = underShard(given, asked);
	const inputs = await digestsOf(claim, settings).catch(() => void 0);
	if (!inputs) return void 0;
	const { name: _name, workspace: _workspace, listedAt: _listedAt, parts: _parts, ...stated } = claim;
	const { threads: _threads, signingKey: _key, journal: _journal, engine = "fast", limits, ...options } = settings;
	const shape = mapTexts(stated, (text, field) => PATH_FIELDS.includes(field) ? splitName(text).extension : text);
	const all = [
		build,
		engine,
		resolveLimits(limits),
		options,
		shape,
		inputs.map(({ sha256 }) => sha256)
	];
	const inOrder = (_field, value) => value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value;
	return {
		key: sha256Of(JSON.stringify(all, inOrder)),
		inputs
	};
}
export { fingerprintOf as n, sha256Of as r, buildDigest as t };
