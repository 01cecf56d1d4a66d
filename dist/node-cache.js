"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("./node-core.js");
const require_sign = require("./node-sign.js");
let node_crypto = require("node:crypto");
const require_check = require("./node-check.js");
const require_leaf_files = require("./node-leaf-files.js");
const require_schemas = require("./node-schemas.js");
const require_cube_reader = require("./node-cube-reader.js");
const require_leaf = require("./node-leaf.js");
const require_leaf_tree = require("./node-leaf-tree.js");
const require_shard = require("./node-shard.js");
const require_map_texts = require("./node-map-texts.js");
// src/gate/cache/fingerprint.ts
const sha256Of = (text) => (0, node_crypto.createHash)("sha256").update(text).digest("hex");
function buildDigest() {
	const hash = (0, node_crypto.createHash)("sha256");
	for (const name of (0, node_fs.readdirSync)(require_core.distributed("./")).sort()) if (/\.(?:m?js|wasm)$/.test(name)) hash.update(`${name}\0`).update((0, node_fs.readFileSync)(require_core.distributed(name)));
	return hash.digest("hex");
}
async function digestOf({ data }) {
	const hash = (0, node_crypto.createHash)("sha256");
	for await (const chunk of data) hash.update(chunk);
	return hash.digest("hex");
}
async function digestsOf(claim, { shard = {
	index: 1,
	count: 1
} }) {
	const inputs = [];
	for (const name of require_check.pathsOf(claim)) inputs.push({
		name,
		sha256: await digestOf(require_core.fromClaim(claim, name))
	});
	for (const { cubes, leaves: pattern } of require_check.cubeProofsOf(claim)) {
		const leaves = new require_leaf_files.LeavesOnDisk({
			pattern,
			workspace: claim.workspace
		});
		const count = await require_cube_reader.countCubes(require_core.fromClaim(claim, cubes));
		require_leaf.assertLeafCount(leaves, count);
		const { first, last } = require_shard.shareOf(shard, count);
		const tree = new require_leaf_tree.LeafTree(first);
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
	const [claim, settings] = require_core.underShard(given, asked);
	const inputs = await digestsOf(claim, settings).catch(() => void 0);
	if (!inputs) return void 0;
	const { name: _name, workspace: _workspace, listedAt: _listedAt, parts: _parts, ...stated } = claim;
	const { threads: _threads, signingKey: _key, journal: _journal, engine = "fast", limits, ...options } = settings;
	const shape = require_map_texts.mapTexts(stated, (text, field) => PATH_FIELDS.includes(field) ? require_core.splitName(text).extension : text);
	const all = [
		build,
		engine,
		require_core.resolveLimits(limits),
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
// src/gate/cache/entry.ts
const SCHEMA = "proofseal.cache/v1";
const PURPOSE = "cache";
const fileShape = require_schemas.object({
	schema: require_schemas.literal(SCHEMA),
	entry: require_schemas.string(),
	sha256: require_schemas.string(),
	sig: require_schemas.optional(require_schemas.string())
});
async function formatEntry(value, key) {
	const entry = JSON.stringify(value);
	const sig = key && await require_sign.signNote(key, PURPOSE, entry);
	return `${JSON.stringify({
		schema: SCHEMA,
		entry,
		sha256: sha256Of(entry),
		sig
	})}\n`;
}
async function parseEntry(text, key) {
	const { entry, sha256, sig } = fileShape.parse(JSON.parse(text));
	if (sha256Of(entry) !== sha256) throw new Error("the entry does not have its digest");
	if (key && !(sig !== void 0 && await require_sign.noteHolds(key.publicJwk, PURPOSE, entry, sig))) return void 0;
	return JSON.parse(entry);
}
// src/gate/cache/cache.ts
function futurePath(path) {
	let existing = path;
	while (!(0, node_fs.existsSync)(existing) && existing !== (0, node_path.dirname)(existing)) existing = (0, node_path.dirname)(existing);
	return (0, node_path.join)(node_fs.realpathSync.native(existing), (0, node_path.relative)(existing, path));
}
function checkoutOf(workspace) {
	const outer = (0, node_fs.lstatSync)((0, node_path.join)(workspace, ".git"), { throwIfNoEntry: false })?.isFile() ? require_core.workspaceOf((0, node_path.dirname)(workspace)) : workspace;
	return outer !== workspace && (0, node_fs.existsSync)((0, node_path.join)(outer, ".git")) ? checkoutOf(outer) : workspace;
}
function assertOutside(folder, workspaces) {
	const spellings = [(0, node_path.resolve)(folder), futurePath((0, node_path.resolve)(folder))];
	const holds = (workspace) => [workspace, node_fs.realpathSync.native(workspace)].some((each) => spellings.some((path) => require_core.isBelow(each, path)));
	if (!workspaces.map(checkoutOf).some(holds)) return;
	throw new require_core.UsageError(`the cache ${folder} lies in the checkout, where a commit could plant a verdict: name a folder outside it, or one in its .git`);
}
function speaksOf({ inputs }, fingerprint) {
	return fingerprint.inputs.every(({ name, sha256 }) => inputs.some((input) => input.name === name && input.sha256 === sha256));
}
function renamed({ names, verdict }, { inputs }) {
	const nameOf = (old) => inputs[names.indexOf(old)]?.name ?? old;
	return {
		...verdict,
		inputs: verdict.inputs.map((input) => ({
			...input,
			name: nameOf(input.name)
		}))
	};
}
function reuse(claim, settings, earlier) {
	const { conclusion, expected, inputs, stats, warnings, problem, statement, witness, cubes } = earlier;
	return require_core.checkClaim(claim, settings, {}, (_claim, options) => require_core.decide({
		...options,
		expect: options.expect ?? expected
	}, async (run) => {
		for (const input of inputs) run.records.push(input);
		Object.assign(run.stats, stats);
		Object.assign(run.details, {
			problem,
			statement,
			witness,
			cubes,
			reused: true
		});
		for (const warning of warnings) run.warn(warning, warning);
		return conclusion;
	}));
}
var Cache = class {
	used = new Set();
	hasChanged = false;
	#folder;
	#settings;
	#build = buildDigest();
	#missed = new Map();
	#unsigned = 0;
	#damaged = 0;
	#writeError;
	constructor(folder, workspaces, settings) {
		assertOutside(folder, workspaces);
		this.#folder = folder;
		this.#settings = settings;
	}
	get warnings() {
		const entries = (count) => `${require_core.plural(count, "entry", "entries")} of the cache`;
		return [
			this.#unsigned > 0 && `${entries(this.#unsigned)} did not count, for lack of this key's signature`,
			this.#damaged > 0 && `${entries(this.#damaged)} did not count, being damaged`,
			this.#writeError !== void 0 && `the cache ${require_core.displayPath(this.#folder)} was not updated: ${this.#writeError}`
		].filter((warning) => warning !== false);
	}
	async recall(claim) {
		if (claim.fault || claim.expect === "rejected") return void 0;
		const started = process.uptime();
		const fingerprint = await fingerprintOf(claim, this.#settings, this.#build);
		if (!fingerprint) return void 0;
		const outcome = await this.#reuseEntry(claim, fingerprint).catch(() => void this.#damaged++);
		if (!outcome) {
			this.#missed.set(claim, fingerprint);
			return;
		}
		this.used.add(fileNameOf(fingerprint));
		return {
			...outcome,
			seconds: process.uptime() - started
		};
	}
	async record(claim, verdict) {
		const fingerprint = this.#missed.get(claim);
		if (!fingerprint || verdict.status !== "verified" || !speaksOf(verdict, fingerprint)) return;
		const text = await formatEntry({
			key: fingerprint.key,
			names: fingerprint.inputs.map(({ name }) => name),
			verdict
		}, this.#settings.signingKey);
		try {
			(0, node_fs.mkdirSync)(this.#folder, { recursive: true });
			const path = (0, node_path.join)(this.#folder, fileNameOf(fingerprint));
			(0, node_fs.rmSync)(path, {
				force: true,
				recursive: true
			});
			const file = new require_core.OutputFile(path);
			file.write(text);
			file.keep();
			this.used.add(fileNameOf(fingerprint));
			this.hasChanged = true;
		} catch (error) {
			this.#writeError ??= require_core.messageOf(error);
		}
	}
	async #reuseEntry(claim, fingerprint) {
		const path = (0, node_path.join)(this.#folder, fileNameOf(fingerprint));
		if (!(0, node_fs.existsSync)(path)) return void 0;
		if (!(0, node_fs.lstatSync)(path).isFile()) throw new Error("the entry is no file");
		const entry = await parseEntry((0, node_fs.readFileSync)(path, "utf8"), this.#settings.signingKey);
		if (!entry) return void this.#unsigned++;
		const earlier = renamed(entry, fingerprint);
		if (entry.key !== fingerprint.key || !speaksOf(earlier, fingerprint)) throw new Error("the entry is of another check");
		const outcome = await reuse(claim, this.#settings, earlier);
		return outcome.verdict.status === "verified" ? outcome : void 0;
	}
};
const fileNameOf = ({ key }) => `${key}.json`;
exports.Cache = Cache;
