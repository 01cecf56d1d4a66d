import { existsSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { n as fromArgument, o as findSeries, r as joinParts, s as builtIn, t as FileError } from "./action-files.mjs";
import { t as distributed } from "./action-distribution.mjs";
import { t as adoptHost } from "./action-host.mjs";
import { basename, dirname, join, posix, resolve, sep } from "node:path";
import { a as info$1, c as setSecret, i as getMultilineInput, l as warning$1, m as summary, n as error, r as getInput, s as setOutput } from "./action-core.mjs";
import { c as describeVerdict, d as Run, l as overallStatus, m as LIMIT_DESCRIPTIONS, n as decide, o as describeConclusion, p as asInputFile, s as describePlace, u as titleOf } from "./action-decide.mjs";
import { a as rejected, i as messageOf, n as Interruption, r as UsageError, t as Failure } from "./action-failure.mjs";
import { d as importPublicKeys, f as importSigningKey, n as PREDICATE_TYPE, o as subjectsOf, s as formatEnvelopes, u as generateKeyPair } from "./action-statement.mjs";
import { r as signVerdict } from "./action-sign2.mjs";
import { c as describeUnmet, l as isExpectedRejection, n as ENGINES, o as assertExpectation, u as meetsExpectation } from "./action-options.mjs";
import { a as inert, c as printable, i as formatSize, l as quote, n as formatCount, r as formatDuration, s as plural } from "./action-text.mjs";
import { a as Globs, c as remembered, d as hasModelEnding, f as isResourceFork, h as suggestsProof, i as promiseOf, l as MANIFEST_NAME, m as suggestsCertificate, n as claimOfPair, o as expandGlob, p as stemOf, s as literalGlob, t as FormulasBeside, u as classOfName } from "./action-pairing.mjs";
import { i as storedPathsOf, n as faultyClaim, r as pathsOf, t as cubeProofsOf } from "./action-check.mjs";
import { a as isInside, i as isBelow, n as fromClaim, o as workspaceOf, r as fromWorkspace, t as displayPath } from "./action-workspace.mjs";
import { r as splitName } from "./action-file-names.mjs";
import { a as pastChatter } from "./action-formula-format.mjs";
import { t as Input } from "./action-input.mjs";
import { t as LeavesOnDisk } from "./action-leaf-files.mjs";
import { t as countCubes } from "./action-cube-reader.mjs";
import { Worker } from "node:worker_threads";
import { n as isSplitByLeaves, r as shardNameOf, t as checkClaim } from "./action-run-check.mjs";
import { t as threadsFor } from "./action-thread-count.mjs";
import { n as openEnvelope } from "./action-open.mjs";
import { randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { r as sha256Of, t as buildDigest } from "./action-fingerprint.mjs";
import { n as parseShard } from "./action-shard.mjs";
// src/hosts/node/host.ts
const YOUNG_GENERATION = 192 * 2 ** 20;
const WORTH_NATIVE_HASH = 8192;
const nodeHost = {
	compile: async (name) => new WebAssembly.Module(readFileSync(distributed(`${name}.wasm`))),
	async sha256(expectedBytes = 1e400) {
		if (expectedBytes < WORTH_NATIVE_HASH) return (await import("./action-sha2562.mjs")).portableSha256();
		const hash = builtIn("node:crypto").createHash("sha256");
		return {
			update: (bytes) => void hash.update(bytes),
			hex: () => hash.digest("hex")
		};
	},
	async *gunzip(compressed) {
		yield* (await import("./action-zlib-gunzip.mjs")).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setImmediate(resolve)),
	isHeapNearlyFull() {
		const { used_heap_size: used, heap_size_limit: limit } = builtIn("node:v8").getHeapStatistics();
		return used > .75 * (limit - Math.min(limit / 2, YOUNG_GENERATION));
	},
	threads: async () => (await import("./action-threads.mjs")).nodeThreads
};
// src/signing/merge-shards.ts
async function readAll({ shards, keys, signal }) {
	const { readShardFile } = await import("./action-shard-file.mjs");
	const publicKeys = keys === void 0 ? void 0 : await importPublicKeys(keys);
	const run = new Run({ signal });
	try {
		const sources = shards.map((given, index) => {
			const file = asInputFile("certificate", given);
			return run.add("certificate", file === given ? file : {
				...file,
				name: `shard file ${index + 1}`
			});
		});
		const read = [];
		for (const source of sources) read.push(await readShardFile(source, publicKeys));
		return read.flat();
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
async function mergeGroup(group, request) {
	const { joinShards } = await import("./action-join-shards.mjs");
	const { name, checker } = group[0].verdict;
	const { expect, signal, engine = checker.engine } = request;
	const isSigned = request.keys !== void 0;
	const keyIds = isSigned ? [...new Set(group.flatMap((each) => each.keyIds))].sort() : void 0;
	const { count = 0, units = "first" } = group.find(({ verdict }) => verdict.cubes)?.verdict.cubes ?? {};
	return decide({
		name,
		expect,
		engine,
		signal
	}, async (run) => {
		const trust = isSigned ? "signed" : "unsigned";
		run.details.cubes = {
			count,
			units,
			merged: {
				shards: group.length,
				trust,
				keyIds,
				version: checker.version
			}
		};
		return joinShards(run, group);
	});
}
async function mergeShards$1(request) {
	const { shards, keys, trustUnsigned, expect, engine } = request;
	if (keys === void 0 !== (trustUnsigned === true)) throw new UsageError("say why the shards are to be believed: give either keys or trustUnsigned");
	if (!Array.isArray(shards) || shards.length === 0) throw new UsageError("give at least one shard to merge");
	const groups = new Map();
	try {
		for (const shard of await readAll(request)) {
			const group = groups.get(shard.verdict.name) ?? [];
			group.push(shard);
			groups.set(shard.verdict.name, group);
		}
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		return [await decide({
			expect,
			engine
		}, () => Promise.reject(error))];
	}
	const verdicts = [];
	for (const group of groups.values()) verdicts.push(await mergeGroup(group, request));
	return verdicts;
}
// src/disk/merge-files.ts
async function verdictsOf(paths, settings) {
	if (paths.length > 0) return mergeShards$1({
		...settings,
		shards: paths.map(fromArgument)
	});
	const failure = rejected("missing-shard", "there is no shard to merge: see that the jobs that check them have ended");
	return [await decide({
		expect: settings.expect,
		engine: settings.engine
	}, () => Promise.reject(failure))];
}
async function mergeFiles(paths, settings) {
	const { signingKey, trustUnsigned } = settings;
	if (signingKey && trustUnsigned) throw new UsageError("a merge signs only what came signed: sign the shards, and give --key, not --trust-unsigned");
	const started = performance.now();
	const verdicts = await verdictsOf(paths, settings);
	const seconds = (performance.now() - started) / 1e3;
	return Promise.all(verdicts.map(async (verdict) => ({
		verdict,
		seconds,
		envelope: signingKey && await signVerdict(verdict, signingKey)
	})));
}
// src/gate/report.ts
const STANDINGS = [
	"rejected",
	"undecided",
	"unpaired",
	"verified",
	"rejected as expected"
];
const PAIRING_FAULTS = new Map([
	["missing-formula", {
		reason: "with no formula of that name in the folder",
		mostListed: 6
	}],
	["missing-certificate", {
		reason: "with no certificate of that name in the folder",
		mostListed: 6
	}],
	["unaccounted-file", {
		reason: `in no check of ${MANIFEST_NAME}, and not under "ignore"`,
		mostListed: 50
	}]
]);
const MOST_FOLDERS = 20;
const MOST_PASSES_LISTED = {
	inFolder: 10,
	inAll: 40
};
const MOST_FILES_LISTED = {
	certificate: 50,
	other: 10
};
function standingOf(verdict) {
	if (isExpectedRejection(verdict)) return "rejected as expected";
	return PAIRING_FAULTS.has(verdict.error?.code ?? "") ? "unpaired" : verdict.status;
}
function hasPassed({ verdict }) {
	return verdict.status === "verified" || isExpectedRejection(verdict);
}
function tally(outcomes) {
	const reused = outcomes.filter(({ verdict }) => verdict.reused).length;
	return STANDINGS.flatMap((standing) => {
		const count = outcomes.filter(({ verdict }) => standingOf(verdict) === standing).length;
		const remark = standing === "verified" && reused > 0 ? ` (${formatCount(reused)} reused)` : "";
		return count > 0 ? `${formatCount(count)} ${standing}${remark}` : [];
	}).join(", ") || "no check";
}
function groupByFolder(items, pathOf, most = MOST_FOLDERS) {
	const placed = items.map((item) => ({
		item,
		folders: posix.dirname(pathOf(item)).split("/")
	}));
	const groupsAt = (depth) => {
		const groups = new Map();
		for (const { item, folders } of placed) remembered(groups, folders.slice(0, depth).join("/"), () => []).push(item);
		return Array.from(groups, ([folder, own]) => ({
			folder: `${folder}/`,
			items: own
		}));
	};
	let depth = placed.reduce((deepest, { folders }) => Math.max(deepest, folders.length), 1);
	while (depth > 1 && groupsAt(depth).length > most) depth--;
	return groupsAt(depth);
}
function describeUnchecked({ reason, files }) {
	return `${[...new Set(files.map(({ kind }) => kind))].sort().map((kind) => plural(files.filter((file) => file.kind === kind).length, kind)).join(" and ") || "0 files"} ${reason}`;
}
function listUnchecked({ files, isWarning, mostListed }, isInFull) {
	const list = (own, most) => {
		if (isInFull || isWarning || own.length <= most) return own.map(({ path }) => path);
		const mostFolders = Math.min(most, MOST_FOLDERS);
		const lines = groupByFolder(own, ({ path }) => path, mostFolders).map(({ folder, items }) => items.length === 1 ? items[0].path : `${folder} (${plural(items.length, items[0].kind)})`);
		const more = lines.length - mostFolders;
		return more > 0 ? [...lines.slice(0, mostFolders), `and more in ${plural(more, "folder")}`] : lines;
	};
	const certificates = files.filter(({ kind }) => kind === "certificate");
	const others = files.filter(({ kind }) => kind !== "certificate");
	return [...list(certificates, mostListed ?? MOST_FILES_LISTED.certificate), ...list(others, mostListed ?? MOST_FILES_LISTED.other)];
}
function groupUnpaired(outcomes) {
	return Array.from(PAIRING_FAULTS, ([code, wording]) => {
		const paths = outcomes.flatMap(({ verdict: { error } }) => error?.code === code ? error.input ?? [] : []);
		const kindOf = (path) => classOfName(posix.basename(path))?.endsWith("formula") ? "formula" : "certificate";
		return {
			...wording,
			isWarning: false,
			files: paths.map((path) => ({
				path,
				kind: kindOf(path)
			}))
		};
	}).filter(({ files }) => files.length > 0);
}
function pathOfCheck({ verdict }) {
	return verdict.inputs.findLast(({ role }) => role === "certificate" || role === "cubes")?.name ?? titleOf(verdict);
}
function arrange({ outcomes }, isInFull = false) {
	const having = (standing) => outcomes.filter(({ verdict }) => standingOf(verdict) === standing);
	const [unpaired, passed] = [having("unpaired"), outcomes.filter(hasPassed)];
	const advice = unpaired.some(({ verdict }) => verdict.error?.code === "unaccounted-file") ? `"proofseal init --update" adds what it can verify to ${MANIFEST_NAME}, and gives the choices for the rest` : `"proofseal init" pairs files across folders and names, and writes a ${MANIFEST_NAME}`;
	const { inFolder, inAll } = MOST_PASSES_LISTED;
	const isFolded = (count) => !isInFull && count > (passed.length > inAll ? 1 : inFolder);
	return {
		failed: [...having("rejected"), ...having("undecided")],
		unpaired: groupUnpaired(unpaired),
		advice: unpaired.length > 0 ? advice : void 0,
		passed: groupByFolder(passed, pathOfCheck).map((group) => ({
			...group,
			isFolded: isFolded(group.items.length)
		}))
	};
}
// src/gate/result.ts
function resultOf(outcomes) {
	return {
		status: overallStatus(outcomes.map(({ verdict }) => verdict)),
		outcomes,
		unchecked: [],
		notes: [],
		warnings: []
	};
}
// src/gate/exclusions.ts
var Exclusions = class {
	#tree;
	#given;
	#globs;
	#used = new Set();
	constructor(globs, places, tree) {
		const renamed = (glob) => {
			const spelt = posix.normalize(glob.replaceAll(sep, "/"));
			const place = places.map((each) => posix.join(each.replaceAll(sep, "/"), "/")).find((each) => spelt.startsWith(each));
			if (place === void 0) return glob;
			return `${literalGlob(displayPath(tree.realFolder(place)))}/${spelt.slice(place.length)}`;
		};
		this.#tree = tree;
		this.#given = globs;
		this.#globs = new Globs(globs.map(renamed), process.cwd());
	}
	get unused() {
		return this.#given.filter((glob) => !this.#used.has(glob));
	}
	ofFile(path) {
		return this.#given.length === 0 ? void 0 : this.#use(this.#globs.covering(this.#tree.locate(path)));
	}
	ofFolder(path) {
		return this.#given.length === 0 ? void 0 : this.#use(this.#globs.coveringFolder(path));
	}
	ofClaim(claim) {
		const { formula, certificate, cubes, listedAt, fault } = claim;
		const own = formula === void 0 && certificate === void 0 ? pathsOf(claim) : [
			formula,
			certificate,
			cubes
		];
		for (const path of [
			...own,
			listedAt?.input,
			fault?.error.input
		]) {
			const glob = path && this.ofFile(path);
			if (glob) return glob;
		}
	}
	#use(index) {
		if (index === void 0) return void 0;
		this.#used.add(this.#given[index]);
		return this.#given[index];
	}
};
// src/gate/content.ts
const STEPS_SAMPLED = 20;
const NUMBERS = String.raw`(?:-?[1-9]\d* )*`;
const STEP = new RegExp(String.raw`^(?:[1-9]\d* )?(?:[adofr] )?${NUMBERS}0(?: l)?(?: ${NUMBERS}0)?$`);
const FRAMING = /^(?:c|s |o proof|%|$)/;
function kindOfLines(text) {
	const lines = text.split("\n", 1e3).map((line) => line.trim().replace(/\s+/g, " "));
	if (lines.length > 1 && !STEP.test(lines[lines.length - 1])) lines.pop();
	const steps = lines.filter((line) => !FRAMING.test(line)).slice(0, STEPS_SAMPLED);
	if (!steps.every((line) => STEP.test(line)) || steps.every((line) => line.startsWith("a"))) return void 0;
	return steps.some((line) => /[do]|(?:^| )0 /.test(line)) || /\n(?:d |0[ \r]*$)/m.test(text) ? "steps" : "clauses";
}
function areBinarySteps(text) {
	const lists = text.split("\0", 21).slice(0, -1);
	const isTagged = (list) => /^[adof]/.test(list);
	return lists.length > 1 && lists.every((list, index) => isTagged(list) || lists[index - 1]?.startsWith("a"));
}
function describe(start) {
	if (/^[ \t]*pseudo-Boolean\s+proof\s/im.test(start)) return { kind: "veripb" };
	const header = /^\s*p\s+(?:cnf\s+\d+\s+(\d+)|[wkx]n?cnf\s|knf\s)/.exec(start);
	if (header) return {
		kind: "formula",
		clauses: header[1] === void 0 ? void 0 : Number(header[1])
	};
	if (/^\* #variable=|^soft:/m.test(start)) return { kind: "formula" };
	if (areBinarySteps(start) || /^p\s+l?idrup\s/.test(start)) return { kind: "steps" };
	const kind = kindOfLines(start);
	if (kind) {
		const firstId = /^[ \t]*(\d+) (?:-?[1-9]\d* )*0 -?[1-9]/m.exec(start)?.[1];
		return {
			kind,
			clauses: firstId === void 0 ? void 0 : Number(firstId) - 1
		};
	}
	if (/^v(?:[ \t]+[-~]?x?\d+)+[ \t\r]*$/m.test(start) || /^SAT\s+-?\d+\s/.test(start)) return { kind: "model" };
	return { kind: /^[ \t]*\[[\w .-]+\][ \t\r]*(?:#.*)?$/m.test(start) ? "settings" : "other" };
}
async function readContent(file, workspace) {
	const run = new Run({});
	try {
		const parts = (file.parts ?? [file.path]).map((path) => fromWorkspace(workspace, path));
		return describe(await pastChatter(await Input.open(run.add("certificate", joinParts(file.name, parts)))));
	} catch (error) {
		return { kind: error instanceof Failure && error.detail.code === "web-page" ? "other" : "unreadable" };
	} finally {
		run.close();
	}
}
// src/gate/inventory.ts
const isFormulaClass = ({ nameClass }) => nameClass === "formula" || nameClass === "rare-formula";
var Inventory = class {
	#tree;
	#candidates = new Map();
	#formulas = new Map();
	#contents = new Map();
	#formulaStems;
	constructor(tree, folders) {
		this.#tree = tree;
		const visible = folders.filter(({ hiddenIn }) => !hiddenIn).flatMap((folder) => this.candidatesIn(folder));
		this.#formulaStems = new Set(visible.filter(isFormulaClass).map(({ name }) => stemOf(name)));
	}
	candidatesIn(folder) {
		return remembered(this.#candidates, folder, () => this.#tree.list(folder.path).files.flatMap((file) => {
			const nameClass = classOfName(file.name);
			return nameClass ? {
				...file,
				folder,
				nameClass
			} : [];
		}));
	}
	namesakesOf(file) {
		if (isFormulaClass(file) || isResourceFork(file)) return [];
		return remembered(this.#formulas, file.folder, (folder) => new FormulasBeside(this.candidatesIn(folder).filter((each) => isFormulaClass(each) && !isResourceFork(each)))).namesakesOf(file.name);
	}
	contentOf(file) {
		return remembered(this.#contents, file.parts?.[0] ?? file.path, () => readContent(file, file.folder.workspace));
	}
	async kindOf(file) {
		const { name, nameClass } = file;
		if (nameClass === "certificate" || nameClass === "archive") return nameClass;
		if (nameClass === "formula") return "formula";
		if (nameClass === "cubes") return void 0;
		if (nameClass === "rare-formula") return (await this.contentOf(file)).kind === "formula" ? "formula" : void 0;
		const isNamedLikeFormula = this.namesakesOf(file).length > 0 || this.#formulaStems.has(stemOf(name));
		const isShared = nameClass === "shared";
		if (isShared && (hasModelEnding(name) ? this.namesakesOf(file).length > 0 : isNamedLikeFormula)) return "certificate";
		const isHinted = isShared || isNamedLikeFormula || suggestsCertificate(name);
		if (!isHinted && splitName(name).extension !== "out") return void 0;
		const { kind } = await this.contentOf(file);
		if (kind === "steps" || kind === "veripb" || kind === "model" && isHinted) return "certificate";
		if ((suggestsProof(name) || isShared && !hasModelEnding(name)) && (kind === "clauses" || kind === "unreadable")) return "certificate";
		return kind === "clauses" && (isShared || isNamedLikeFormula) ? "clause list" : void 0;
	}
};
// src/gate/places.ts
const isManifestPath = (path) => /\.json$/i.test(path);
const isHidden = (name) => name.startsWith(".") || name === "node_modules";
function lineage(path) {
	return dirname(path) === path ? [path] : [path, ...lineage(dirname(path))];
}
function pathsMatching(glob, tree) {
	const named = new Set(glob.split(/[\\/]/));
	const matches = new Set(expandGlob(glob, process.cwd(), tree, (name) => !isHidden(name) || named.has(name)));
	const isSearched = (folder) => matches.has(folder) || matches.has(join(folder, "proofseal.json"));
	const paths = [...matches].flatMap((path) => {
		const isJson = isManifestPath(path);
		if (isJson && (basename(path) === "proofseal.json" || isManifestPath(glob))) return path;
		return lineage(dirname(path)).findLast(isSearched) ?? (isJson ? [] : path);
	});
	return [...new Set(paths)].sort();
}
function placesNamed(pathOrGlob, checkout, tree) {
	return (existsSync(pathOrGlob) ? [resolve(pathOrGlob)] : pathsMatching(pathOrGlob, tree)).map((path) => {
		const isFolder = existsSync(path) && statSync(path).isDirectory();
		const isInCheckout = checkout !== void 0 && isBelow(checkout, path);
		return {
			kind: isFolder ? "folder" : isManifestPath(path) ? "manifest" : "file",
			path,
			workspace: isInCheckout ? checkout : workspaceOf(isFolder ? path : dirname(path))
		};
	});
}
// src/gate/tree.ts
const byName = (a, b) => a.name < b.name ? -1 : Number(a.name > b.name);
function isLinkToFolder(path) {
	try {
		return statSync(path).isDirectory();
	} catch {
		return false;
	}
}
function readListing(folder) {
	const listing = {
		files: [],
		folders: [],
		linkedFolders: [],
		stored: new Map()
	};
	let entries;
	try {
		entries = readdirSync(folder, { withFileTypes: true }).sort(byName);
	} catch (error) {
		return {
			...listing,
			error
		};
	}
	for (const entry of entries) if (entry.isDirectory()) listing.folders.push(entry.name);
	else if (entry.isSymbolicLink() && isLinkToFolder(join(folder, entry.name))) listing.linkedFolders.push(entry.name);
	else listing.stored.set(entry.name, entry.isSymbolicLink());
	const single = new Set(listing.stored.keys());
	for (const { whole, parts, gap } of findSeries([...single])) {
		for (const part of parts) single.delete(part);
		listing.files.push({
			name: whole,
			path: join(folder, whole),
			parts: parts.map((part) => join(folder, part)),
			gap
		});
	}
	listing.files = [...Array.from(single, (name) => ({
		name,
		path: join(folder, name)
	})), ...listing.files].sort(byName);
	return listing;
}
function attempt(resolveLinks, path) {
	try {
		return resolveLinks(path);
	} catch {
		return path;
	}
}
var Tree = class {
	#listings = new Map();
	#realFolders = new Map();
	#folderIdentities = new Map();
	#joined = new Map();
	realFolder(folder) {
		return remembered(this.#realFolders, folder, () => attempt(realpathSync, resolve(folder)));
	}
	list(folder) {
		return remembered(this.#listings, this.realFolder(folder), readListing);
	}
	locate(path) {
		return join(this.realFolder(dirname(path)), basename(path));
	}
	isStored(path) {
		return this.list(dirname(path)).stored.has(basename(path));
	}
	joinedAt(path) {
		return remembered(this.#joined, this.list(dirname(path)), ({ files }) => new Map(files.filter(({ parts }) => parts).map((file) => [file.name, file]))).get(basename(path));
	}
	identityOf(path) {
		const [folder, name] = [dirname(path), basename(path)];
		if (!(this.list(folder).stored.get(name) === false)) return attempt(realpathSync.native, this.locate(path));
		return join(remembered(this.#folderIdentities, folder, () => attempt(realpathSync.native, resolve(folder))), name);
	}
};
// src/gate/walk.ts
var Walker = class {
	#tree;
	#exclusions;
	#manifests = new Map();
	#direct = new Set();
	constructor(tree, exclusions) {
		this.#tree = tree;
		this.#exclusions = exclusions;
	}
	async walk(places) {
		const reaches = new Map();
		for (const place of places) reaches.set(place, await this.#start(place));
		for (const { folders, readsManifests } of reaches.values()) for (const { path, hiddenIn } of folders) if (readsManifests && !hiddenIn) this.#direct.add(path);
		for (const reach of reaches.values()) await this.#followLinks(reach);
		return reaches;
	}
	async #start({ kind, path, workspace }) {
		const named = kind === "manifest" ? await this.#read(this.#tree.locate(path), workspace) : void 0;
		const reach = {
			folders: [],
			linksLeft: [],
			joinsOthers: false,
			readsManifests: !named || named.version === 2
		};
		const start = named ? dirname(named.path) : this.#tree.realFolder(path);
		await this.#descend({
			path: start,
			workspace,
			manifests: []
		}, reach, named);
		return reach;
	}
	async #descend(start, reach, named) {
		const { stored, folders } = this.#tree.list(start.path);
		const hasManifest = reach.readsManifests && !start.hiddenIn && stored.has("proofseal.json");
		const own = named ?? (hasManifest ? await this.#read(join(start.path, "proofseal.json"), start.workspace) : void 0);
		const folder = own ? {
			...start,
			manifests: [own, ...start.manifests]
		} : start;
		reach.folders.push(folder);
		for (const name of folders) {
			const path = join(folder.path, name);
			const hiddenIn = folder.hiddenIn ?? (isHidden(name) ? path : void 0);
			if (isBelow(folder.path, path) && !this.#direct.has(path)) await this.#descend({
				...folder,
				path,
				hiddenIn
			}, reach);
		}
	}
	async #followLinks(reach) {
		const visits = new Set();
		for (const { path: folder, workspace, manifests, hiddenIn } of reach.folders) for (const name of hiddenIn ? [] : this.#tree.list(folder).linkedFolders) {
			const link = join(folder, name);
			if (this.#exclusions.ofFolder(link)) continue;
			const path = this.#tree.realFolder(link);
			const visit = `${Math.max(0, ...manifests.map(({ version = 0 }) => version))} ${path}`;
			if (this.#direct.has(path)) reach.joinsOthers = true;
			else if (isHidden(name) || !isInside(workspace, link)) reach.linksLeft.push(link);
			else if (!visits.has(visit)) {
				visits.add(visit);
				await this.#descend({
					path,
					workspace,
					manifests
				}, reach);
			}
		}
	}
	#read(path, workspace) {
		return remembered(this.#manifests, path, async () => (await import("./action-read.mjs")).readManifest(path, workspace, this.#tree));
	}
};
// src/gate/search.ts
const noFinds = () => ({
	claims: [],
	files: [],
	linksLeft: []
});
function joined(all) {
	return {
		claims: [...new Set(all.flatMap(({ claims }) => claims))],
		files: [...new Set(all.flatMap(({ files }) => files))],
		linksLeft: [...new Set(all.flatMap(({ linksLeft }) => linksLeft))]
	};
}
var Finder = class {
	#tree;
	#inventory;
	#pairsByName;
	#pairs = new Map();
	#byFileName = new Map();
	constructor(tree, inventory, pairsByName) {
		this.#tree = tree;
		this.#inventory = inventory;
		this.#pairsByName = pairsByName;
	}
	async inFolders({ folders, linksLeft, readsManifests }) {
		const claims = new Set();
		for (const folder of folders.filter(({ hiddenIn }) => !hiddenIn)) {
			const { error } = this.#tree.list(folder.path);
			if (error !== void 0 && readsManifests) {
				const path = displayPath(folder.path);
				claims.add([faultyClaim("unreadable-file", new FileError("read", path, error).message, path)]);
			}
			claims.add(folder.manifests[0]?.claims ?? await this.#pairsIn(folder));
		}
		const files = folders.flatMap((folder) => this.#inventory.candidatesIn(folder));
		return {
			claims: [...claims].flat(),
			files,
			linksLeft
		};
	}
	async atFile({ path, workspace }) {
		return (await remembered(this.#byFileName, this.#tree.realFolder(dirname(path)), async (real) => {
			const folder = {
				path: real,
				workspace,
				manifests: []
			};
			const byName = new Map();
			const findsOf = (stored) => remembered(byName, basename(stored), noFinds);
			for (const file of this.#inventory.candidatesIn(folder)) for (const stored of file.parts ?? [file.path]) findsOf(stored).files.push(file);
			for (const claim of await this.#pairsIn(folder)) for (const stored of storedPathsOf(claim)) findsOf(stored).claims.push(claim);
			return byName;
		})).get(basename(path)) ?? noFinds();
	}
	async holdsAnything({ claims, files }) {
		if (claims.length > 0) return true;
		for (const file of files.filter(({ folder }) => !folder.hiddenIn)) {
			const kind = isResourceFork(file) ? void 0 : await this.#inventory.kindOf(file);
			if (kind === "certificate" || kind === "formula" && file.nameClass === "formula") return true;
		}
		return false;
	}
	#pairsIn(folder) {
		return remembered(this.#pairs, folder.path, async () => {
			const claims = [];
			for (const file of this.#pairsByName ? this.#inventory.candidatesIn(folder) : []) {
				const formulas = this.#inventory.namesakesOf(file);
				if (formulas.length === 0 || await this.#inventory.kindOf(file) !== "certificate") continue;
				const promise = await promiseOf(file, () => this.#inventory.contentOf(file));
				for (const formula of formulas) claims.push({
					...claimOfPair(formula, file),
					...promise
				});
			}
			return claims;
		});
	}
};
function nothingAt(path, places) {
	const cure = `put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${MANIFEST_NAME}`;
	return faultyClaim("nothing-to-check", places.length > 0 ? `no certificate in ${path}: ${cure}` : `nothing matches the path ${path}: correct it, or check the repository out first`);
}
function leadingOut(place) {
	const path = displayPath(place.path);
	const message = `${path} leads outside the workspace: move the folder inside`;
	return {
		...noFinds(),
		claims: [faultyClaim("outside-workspace", message, path)]
	};
}
async function search({ paths, exclude = [], checkout, pairsByName = true }) {
	const tree = new Tree();
	const exclusions = new Exclusions(exclude, paths, tree);
	const named = paths.map((path) => ({
		path,
		places: placesNamed(path, checkout, tree)
	}));
	const places = named.flatMap((each) => each.places);
	const walked = places.filter(({ kind, path, workspace }) => kind === "manifest" || kind === "folder" && isInside(workspace, path));
	const reaches = await new Walker(tree, exclusions).walk(walked);
	const folders = [...reaches.values()].flatMap((reach) => reach.folders);
	const inventory = new Inventory(tree, folders);
	const finder = new Finder(tree, inventory, pairsByName);
	const all = [];
	for (const { path, places } of named) {
		const each = [];
		for (const place of places) {
			const reach = reaches.get(place);
			if (reach) each.push(await finder.inFolders(reach));
			else each.push(place.kind === "file" ? await finder.atFile(place) : leadingOut(place));
		}
		const finds = joined(each);
		if (!(named.length > 1 && places.some((place) => reaches.get(place)?.joinsOthers)) && !await finder.holdsAnything(finds)) finds.claims.push(nothingAt(path, places));
		all.push(finds);
	}
	const manifests = [...new Set(folders.flatMap((folder) => folder.manifests))];
	const workspaces = [...new Set(places.map(({ workspace }) => workspace))];
	return {
		...joined(all),
		manifests,
		workspaces,
		tree,
		inventory,
		exclusions
	};
}
// src/gate/usage.ts
async function leafPathsOf(claim, tree) {
	const paths = [];
	for (const { cubes, leaves: pattern } of cubeProofsOf(claim)) {
		const leaves = new LeavesOnDisk({ pattern });
		const find = (number) => leaves.find(number, (path) => tree.isStored(path));
		let count = leaves.count;
		try {
			count ??= await countCubes(fromClaim(claim, cubes));
		} catch {
			for (count = 0; find(count + 1);) count++;
		}
		for (let number = 1; number <= count; number++) {
			const path = find(number);
			if (path !== void 0) paths.push(path);
		}
	}
	return paths;
}
var Usage = class {
	#tree;
	#keyOf;
	#labels = new Map();
	constructor(tree, by) {
		this.#tree = tree;
		this.#keyOf = (path) => by === "identity" ? tree.identityOf(path) : tree.locate(path);
	}
	async add(claim, label) {
		const leaves = cubeProofsOf(claim).length > 0 ? await leafPathsOf(claim, this.#tree) : [];
		for (const path of storedPathsOf(claim).concat(leaves)) this.#labels.set(this.#keyOf(path), label);
	}
	labelOf({ path, parts = [path] }) {
		const labels = parts.map((part) => this.#labels.get(this.#keyOf(part)));
		return labels.includes(void 0) ? void 0 : labels[0];
	}
};
// src/gate/accounting.ts
const chosen = (reason) => ({
	reason,
	isWarning: false
});
const warning = (reason) => ({
	reason,
	isWarning: true
});
const ignored = (why) => chosen(`ignored: ${why}`);
const INIT_UPDATE = "\"proofseal init --update\"";
function whyIgnored(file, tree) {
	for (const { ignore } of file.folder.manifests) {
		const whyOf = (path) => ignore.whyOf(path) ?? ignore.whyOf(tree.identityOf(path));
		const ofParts = file.parts?.map(whyOf) ?? [];
		const why = whyOf(file.path) ?? (ofParts.includes(void 0) ? void 0 : ofParts[0]);
		if (why !== void 0) return why;
	}
}
function excuseOf(file, dropped, { tree, exclusions }) {
	const { hiddenIn, manifests } = file.folder;
	const glob = dropped ?? exclusions.ofFile(file.path) ?? (manifests[0] && exclusions.ofFile(manifests[0].path));
	if (glob) return chosen(`excluded by ${glob}`);
	const why = whyIgnored(file, tree);
	if (why !== void 0) return ignored(why);
	if (hiddenIn) return chosen(`in ${displayPath(hiddenIn)}, which is checked only where it is named`);
	if (isResourceFork(file)) return chosen("named like what macOS keeps beside a file");
	if (file.kind === "clause list") return warning("not taken for a certificate: if it is one, list it in a manifest");
	return file.kind === "archive" ? warning("not opened: unpack certificates before the check") : void 0;
}
async function sortOut(found) {
	const { tree, inventory, exclusions } = found;
	const sorted = {
		claims: [],
		excused: new Map(),
		unaccounted: []
	};
	const [checked, dropped] = [new Usage(tree, "identity"), new Usage(tree, "location")];
	for (const claim of found.claims) {
		const glob = exclusions.ofClaim(claim);
		if (glob === void 0) sorted.claims.push(claim);
		await (glob === void 0 ? checked.add(claim, true) : dropped.add(claim, glob));
	}
	for (const candidate of found.files) {
		const kind = checked.labelOf(candidate) ? void 0 : await inventory.kindOf(candidate);
		if (kind === void 0) continue;
		const file = Object.assign(candidate, { kind });
		const excuse = excuseOf(file, dropped.labelOf(file), found);
		if (excuse) sorted.excused.set(file, excuse);
		else if (file.folder.manifests.some(({ version }) => version === void 0)) continue;
		else if (kind !== "formula" || (await inventory.contentOf(file)).kind !== "settings") sorted.unaccounted.push(file);
	}
	return sorted;
}
function consequenceOf({ name, path, kind, nameClass, folder: { manifests } }) {
	const strict = manifests.find(({ version }) => version === 2);
	if (strict) {
		const cure = `list it under "checks" or "ignore", or run ${INIT_UPDATE}`;
		const message = `${displayPath(strict.path)} does not account for this ${kind}: ${cure}`;
		return faultyClaim("unaccounted-file", message, displayPath(path));
	}
	if (manifests.length > 0) return warning(`left out by ${displayPath(manifests[0].path)}, which has no version: ${INIT_UPDATE} extends it`);
	if (nameClass === "rare-formula") return warning("with no certificate");
	const cure = (endings) => `put ${splitName(name).stem}${endings} beside it, or run "proofseal init" to write a ${MANIFEST_NAME}`;
	return kind === "formula" ? faultyClaim("missing-certificate", `this formula has no certificate: ${cure(".lrat, .drat, .pbp or .sol")}`, displayPath(path)) : faultyClaim("missing-formula", `this certificate has no formula: ${cure(".cnf, .opb or .wcnf")}`, displayPath(path));
}
async function planChecks(selection) {
	const found = await search(selection);
	const { claims, excused, unaccounted } = await sortOut(found);
	const unchecked = new Map();
	const groupFor = (excuse) => remembered(unchecked, excuse.reason, () => ({
		...excuse,
		files: []
	}));
	const name = (path, kind, excuse) => void groupFor(excuse).files.push({
		path: displayPath(path),
		kind
	});
	for (const why of found.manifests.flatMap(({ ignore }) => ignore.whys)) groupFor(ignored(why));
	const failing = new Set();
	for (const file of unaccounted) {
		const consequence = consequenceOf(file);
		if ("reason" in consequence) excused.set(file, consequence);
		else if (!failing.has(file.path)) {
			failing.add(file.path);
			claims.push(consequence);
		}
	}
	const named = new Set(failing);
	for (const [{ path, kind }, excuse] of excused) {
		if (!named.has(path)) name(path, kind, excuse);
		named.add(path);
	}
	for (const link of found.linksLeft) name(link, "link", warning("not followed: hidden, or leading out of the workspace"));
	if (claims.length === 0) claims.push(faultyClaim("nothing-to-check", "no check is left once files are excluded and ignored"));
	const { manifests, workspaces, exclusions } = found;
	const warnings = exclusions.unused.map((glob) => `the exclusion ${glob} does nothing: it matches no formula, certificate or manifest`);
	return {
		claims,
		unchecked: [...unchecked.values()],
		warnings,
		manifests,
		workspaces
	};
}
// src/gate/run-checks.ts
const WORTH_THREADS = 1 << 20;
function sizeOf(claim) {
	let size = 0;
	for (const path of storedPathsOf(claim)) try {
		size += statSync(path).size;
	} catch {}
	return size;
}
var Thread = class {
	#settings;
	#worker;
	constructor(settings) {
		this.#settings = settings;
	}
	check = async (claim, onBytes) => {
		this.#worker ??= new Worker(distributed("check-thread.js"), {
			workerData: this.#settings,
			execArgv: []
		});
		const worker = this.#worker;
		try {
			return await new Promise((resolve, reject) => {
				for (const event of [
					"message",
					"error",
					"exit"
				]) worker.removeAllListeners(event);
				worker.on("message", (sent) => "bytes" in sent ? onBytes(sent.bytes) : resolve(sent.outcome));
				worker.on("error", reject).on("exit", () => reject(new Error("it stopped")));
				worker.postMessage(claim);
			});
		} catch (cause) {
			this.#worker = void 0;
			const error = {
				code: cause.code === "ERR_WORKER_OUT_OF_MEMORY" ? "limit-memory" : "internal-error",
				message: `the checking thread failed: ${messageOf(cause)}`,
				input: claim.certificate
			};
			return checkClaim({
				...claim,
				fault: {
					status: "undecided",
					error
				}
			}, this.#settings);
		}
	};
	stop = () => void this.#worker?.terminate();
};
async function checkClaims(claims, settings, hooks = {}) {
	const { signal, onProgress, onOutcome } = hooks;
	const all = claims.map((claim, index) => ({
		claim,
		index,
		size: sizeOf(claim)
	}));
	const staysHere = ({ claim }) => claim.cubes !== void 0 || claim.fault !== void 0;
	const queue = all.filter((each) => !staysHere(each)).reverse();
	const totalBytes = all.reduce((sum, { size }) => sum + size, 0);
	const outcomes = [];
	let bytes = 0;
	const drain = async (checker, from = queue) => {
		for (let next = from.pop(); next; next = from.pop()) {
			signal?.throwIfAborted();
			let counted = 0;
			const count = (read) => {
				bytes += read - counted;
				counted = read;
				onProgress?.({
					bytes,
					totalBytes: bytes > totalBytes ? void 0 : totalBytes
				});
			};
			const outcome = await checker(next.claim, count);
			signal?.throwIfAborted();
			count(next.size);
			outcomes[next.index] = outcome;
			await onOutcome?.(outcome, next.claim);
		}
	};
	const here = (claim, onBytes) => checkClaim(claim, settings, {
		signal,
		onProgress: (now) => onBytes(now.bytes)
	});
	await drain(here, all.filter(staysHere).reverse());
	const threadCount = Math.min(threadsFor(settings.threads), queue.length);
	if (settings.remote || threadCount < 2 || totalBytes < WORTH_THREADS) {
		await drain(here);
		return outcomes;
	}
	queue.sort((a, b) => a.size - b.size);
	const threads = Array.from({ length: threadCount }, () => new Thread({
		...settings,
		threads: 1
	}));
	const stop = () => {
		queue.length = 0;
		for (const thread of threads) thread.stop();
	};
	signal?.addEventListener("abort", stop);
	try {
		await Promise.all(threads.map((thread) => drain(thread.check)));
		return outcomes;
	} finally {
		signal?.removeEventListener("abort", stop);
		stop();
	}
}
// src/gate/shares.ts
const BYTES_PER_CHECK = 2e4;
function findNameClash(claims) {
	const names = new Set();
	for (const claim of claims.filter(isSplitByLeaves)) {
		const name = shardNameOf(claim);
		if (names.has(name)) {
			const message = `two checks with cubes are named ${quote(name ?? "")}, so no merge could tell them apart: rename one`;
			return faultyClaim("invalid-claim", message, claim.listedAt?.input, claim.listedAt?.line);
		}
		names.add(name);
	}
}
function dealtTo({ index, count }, claims) {
	const loads = Array(Math.min(count, claims.length)).fill(0);
	const own = new Set();
	const sized = claims.map((claim) => ({
		claim,
		size: sizeOf(claim) + BYTES_PER_CHECK
	}));
	for (const { claim, size } of sized.sort((a, b) => b.size - a.size)) {
		const lightest = loads.reduce((best, load, at) => load < loads[best] ? at : best, 0);
		loads[lightest] += size;
		if (lightest === index - 1) own.add(claim);
	}
	return own;
}
function shareOfPlan({ claims, manifests }, shard) {
	const clash = findNameClash(claims);
	if (clash) return { claims: [clash] };
	const unversioned = new Set(manifests.flatMap((manifest) => manifest.version === 1 ? manifest.claims : []));
	if (claims.some((claim) => isSplitByLeaves(claim) && unversioned.has(claim))) return { claims };
	const isDealt = (claim) => !claim.fault && !isSplitByLeaves(claim);
	const dealt = claims.filter(isDealt);
	const own = dealtTo(shard, dealt);
	const note = `shard ${shard.index}/${shard.count} takes ${own.size} of ${plural(dealt.length, "check")}, and leaves the rest to the other shards`;
	return {
		claims: claims.filter((claim) => !isDealt(claim) || own.has(claim)),
		note: dealt.length > 0 ? note : void 0
	};
}
// src/gate/run.ts
async function checkWithCache(claims, settings, cache, hooks) {
	const outcomes = new Map();
	for (const claim of claims) {
		const outcome = await cache.recall(claim);
		if (!outcome) continue;
		outcomes.set(claim, outcome);
		await hooks.onOutcome?.(outcome, claim);
	}
	const onOutcome = async (outcome, claim) => {
		outcomes.set(claim, outcome);
		await cache.record(claim, outcome.verdict);
		await hooks.onOutcome?.(outcome, claim);
	};
	await checkClaims(claims.filter((claim) => !outcomes.has(claim)), settings, {
		...hooks,
		onOutcome
	});
	return claims.map((claim) => outcomes.get(claim));
}
async function runGate(request, hooks = {}) {
	const { settings, cache: folder } = request;
	const plan = await planChecks(request);
	const { claims, note } = settings.shard ? shareOfPlan(plan, settings.shard) : {
		claims: plan.claims,
		note: void 0
	};
	const cache = folder === void 0 ? void 0 : new (await (import("./action-cache2.mjs"))).Cache(folder, plan.workspaces, settings);
	const outcomes = await (cache ? checkWithCache(claims, settings, cache, hooks) : checkClaims(claims, settings, hooks));
	const warnings = [...plan.warnings, ...cache?.warnings ?? []];
	if (settings.journal !== void 0 && !claims.some((claim) => cubeProofsOf(claim).length > 0)) warnings.push("--journal does nothing here, since no check has cubes: --cache spares whole checks");
	return {
		status: settings.shard && claims.length === 0 ? "verified" : resultOf(outcomes).status,
		outcomes,
		unchecked: plan.unchecked,
		notes: note ? [note] : [],
		warnings,
		cache
	};
}
// src/signing/verify.ts
function objectionTo(verdict, expect) {
	if (verdict.status !== "verified") return {
		code: "not-verified",
		message: `the verdict is ${verdict.status}: ${verdict.error.message}`
	};
	const { conclusion } = verdict;
	if (conclusion.kind !== "shard" && meetsExpectation(conclusion, expect)) return void 0;
	const but = conclusion.kind === "shard" ? "a shard proves nothing by itself: merge the shards" : describeUnmet(conclusion, expect);
	return {
		code: "unexpected-conclusion",
		message: `the verdict is that ${describeConclusion(conclusion)}, but ${but}`
	};
}
// src/claim/describe-cubes.ts
function describeShare({ share, count }) {
	if (!share) return `all ${plural(count, "cube")}`;
	return `${share.last < share.first ? "none" : `${formatCount(share.first)} to ${formatCount(share.last)}`} of ${plural(count, "cube")}`;
}
function describeCubes(details) {
	if (!details) return [];
	const { units, cover, resumed, merged } = details;
	const covered = cover ? `the cover is proved by ${cover === "search" ? "the checker's own search" : "its certificate"}` : "the cover is left to shard 1";
	const lines = [`refuted ${describeShare(details)}, with their units ${units}; ${covered}`];
	if (resumed) lines.push(`resumed: ${plural(resumed.leaves, "leaf was", "leaves were")} taken from a journal, unchanged`);
	if (merged) {
		const grounds = merged.trust === "signed" ? `signed by ${merged.keyIds?.join(", ")}` : "unsigned and taken on trust";
		lines.push(`merged from ${plural(merged.shards, "shard")}, ${grounds}`);
	}
	return lines;
}
// src/action/log.ts
const HEARTBEAT_MS = 3e4;
const UNPAIRED_ANNOTATED = 5;
function info(line) {
	info$1(inert(line));
}
function warn(message) {
	warning$1(inert(message), { title: "proofseal" });
}
function complain(message) {
	error(inert(message), { title: "proofseal" });
}
function annotate({ status, error: error$1, name, inputs }) {
	if (!error$1) return;
	const { code, message, line, byte, excerpt, input = inputs.findLast(({ role }) => role === "certificate")?.name } = error$1;
	const lines = [line === void 0 && byte !== void 0 ? `${message} (at byte ${byte})` : message];
	if (excerpt) lines.push(`| ${excerpt.text}`, `| ${" ".repeat(excerpt.start)}${"^".repeat(excerpt.length)}`);
	error(lines.map(inert).join("\n"), {
		title: inert(`proofseal: ${status} (${code})${name === void 0 ? "" : ` in ${name}`}`),
		file: input === void 0 ? void 0 : inert(input),
		startLine: line
	});
}
function logOutcome({ verdict, seconds }) {
	const standing = standingOf(verdict);
	if (standing === "unpaired") return;
	const effort = verdict.reused ? "reused" : formatDuration(seconds);
	if (standing === "rejected as expected") {
		info(`passed    ${titleOf(verdict)}: ${standing}, with ${verdict.error?.code} (${effort})`);
		return;
	}
	const place = verdict.error && describePlace(verdict.error);
	const result = verdict.error ? place && `, at ${place}` : `: ${describeVerdict(verdict)}`;
	info(`${verdict.status.padEnd(9)} ${titleOf(verdict)}${result} (${effort})`);
	for (const line of describeCubes(verdict.error ? void 0 : verdict.cubes)) info(`          ${line}`);
	for (const warning of verdict.warnings) info(`warning   ${titleOf(verdict)}: ${warning}`);
	annotate(verdict);
}
function logUnchecked(result) {
	const { unpaired, advice } = arrange(result);
	for (const group of [...unpaired, ...result.unchecked]) {
		const heading = `not checked: ${describeUnchecked(group)}`;
		if (group.isWarning) warn(`${heading}. The first is ${group.files[0].path}`);
		else info(heading);
		for (const line of listUnchecked(group, true)) info(`unchecked ${line}`);
	}
	const faults = result.outcomes.filter(({ verdict }) => standingOf(verdict) === "unpaired");
	for (const { verdict } of faults.slice(0, UNPAIRED_ANNOTATED)) annotate(verdict);
	if (advice && faults.length > UNPAIRED_ANNOTATED) complain(`${unpaired.map(describeUnchecked).join("; ")}: ${advice}`);
	for (const note of result.notes) info(note);
	for (const warning of result.warnings) warn(warning);
}
function heartbeat() {
	let due = performance.now() + HEARTBEAT_MS;
	return ({ bytes, totalBytes }) => {
		if (performance.now() < due) return;
		due = performance.now() + HEARTBEAT_MS;
		info(`read ${formatSize(bytes)}${totalBytes && totalBytes >= bytes ? ` of ${formatSize(totalBytes)}` : ""}`);
	};
}
// src/action/results.ts
const VERDICTS_FILE = "verdicts.json";
const ENVELOPES_FILE = "verdicts.intoto.jsonl";
const ATTESTATIONS_FILE = "verdicts.sigstore.jsonl";
const temporaryFolder = () => process.env.RUNNER_TEMP || tmpdir();
function scratchFolder() {
	return mkdtempSync(join(temporaryFolder(), "proofseal-"));
}
var Results = class {
	folder = scratchFolder();
	paths = [];
	add(name, content) {
		const path = join(this.folder, name);
		writeFileSync(path, content);
		this.paths.push(path);
		return path;
	}
};
// src/action/artifacts.ts
const DEFAULT_STEM = "proofseal";
const SHARD_NAME = /^(?<stem>.*)-shard-(?<share>\d+-of-\d+)-attempt-(?<attempt>\d+)-[0-9a-f]+$/;
const unique = (name) => `${name}-${randomBytes(4).toString("hex")}`;
function whyUnavailable() {
	const { ACTIONS_RUNTIME_TOKEN, ACTIONS_RESULTS_URL, GITHUB_SERVER_URL } = process.env;
	const host = new URL(GITHUB_SERVER_URL || "https://github.com").hostname;
	if (!/^github\.com$|\.ghe\.com$|\.localhost$/.test(host)) return "GitHub Enterprise Server has no artifact service";
	return ACTIONS_RUNTIME_TOKEN && ACTIONS_RESULTS_URL ? void 0 : "this run has no artifact service";
}
async function connect() {
	const reason = whyUnavailable();
	if (reason) throw new Error(reason);
	return (await import("./action-artifact.mjs")).default;
}
function nameFor(given, shard) {
	const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
	if (!shard) return given ?? unique(GITHUB_JOB ? `${DEFAULT_STEM}-${GITHUB_JOB}` : DEFAULT_STEM);
	return unique(`${given ?? DEFAULT_STEM}-shard-${shard.index}-of-${shard.count}-attempt-${GITHUB_RUN_ATTEMPT || 1}`);
}
async function uploadResults(results, given, shard) {
	try {
		const client = await connect();
		const upload = async (name) => {
			await client.uploadArtifact(name, results.paths, results.folder);
			return name;
		};
		return await upload(nameFor(given, shard)).catch((error) => {
			if (!messageOf(error).includes("(409)")) throw error;
			return upload(shard || given === void 0 ? nameFor(given, shard) : unique(given));
		});
	} catch (error) {
		warn(`the verdicts were not uploaded as an artifact: ${messageOf(error)}. The result stands; keep the file at the output verdicts-path some other way, and set upload-artifact: false`);
		return;
	}
}
function latestShards(artifacts, stem) {
	const shards = artifacts.flatMap((artifact) => {
		const parts = SHARD_NAME.exec(artifact.name)?.groups;
		return parts?.stem === stem ? {
			artifact,
			share: parts.share,
			attempt: Number(parts.attempt)
		} : [];
	});
	return shards.filter(({ share, attempt }) => !shards.some((other) => other.share === share && other.attempt > attempt)).map(({ artifact }) => artifact);
}
async function downloadShards(file, stem = DEFAULT_STEM) {
	const paths = [];
	try {
		const client = await connect();
		const folder = scratchFolder();
		for (const { id, name, digest } of latestShards((await client.listArtifacts()).artifacts, stem)) {
			const path = join(folder, String(id));
			const { digestMismatch } = await client.downloadArtifact(id, {
				path,
				expectedHash: digest
			});
			if (digestMismatch) throw new Error(`${name} arrived damaged; run this job again`);
			if (!existsSync(join(path, file))) throw new Error(`${name} holds no ${file}${file === "verdicts.intoto.jsonl" ? "; give the shards the same signing-key as the merge" : ""}`);
			paths.push(join(path, file));
		}
	} catch (error) {
		throw new UsageError(`cannot merge the shards' artifacts: ${messageOf(error)}`);
	}
	if (paths.length > 0) return paths;
	throw new UsageError(`this run has no artifact named ${stem}-shard-...: list the shards' job under needs, leave its upload-artifact on, and give both the same artifact-name`);
}
// src/action/attest.ts
const PERMISSIONS = "add \"id-token: write\" and \"attestations: write\" to the job's permissions";
function explain$1(error) {
	const cause = error instanceof Error && error.cause !== void 0 ? ` (${messageOf(error.cause)})` : "";
	const message = messageOf(error) + cause;
	return /not accessible by|identity token/i.test(message) ? `${message}: ${PERMISSIONS}` : message;
}
async function attestVerdicts(envelopes, key, token) {
	if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL) throw new UsageError(`cannot attest the verdicts: the job has no identity token: ${PERMISSIONS}`);
	const { attest } = await import("./action-lib.mjs");
	let bundles = "";
	for (const envelope of envelopes) {
		const { verdict } = await openEnvelope(envelope, [key]);
		const subjects = await subjectsOf(verdict);
		try {
			const { bundle } = await attest({
				subjects,
				predicateType: PREDICATE_TYPE,
				predicate: verdict,
				token
			});
			bundles += `${JSON.stringify(bundle)}\n`;
		} catch (error) {
			throw new UsageError(`cannot attest the verdicts: ${explain$1(error)}`);
		}
	}
	return bundles;
}
// src/action/cache.ts
const DIGEST_DIGITS$1 = 16;
function whyUnfit({ settings, attest, releaseTag }) {
	if (settings.signingKey || !(attest || releaseTag)) return void 0;
	return "what is attested or released is reused only if signing-key has signed it";
}
function keyPrefixes({ paths, exclude, settings: { shard, engine, expect } }) {
	const build = `proofseal-${buildDigest().slice(0, DIGEST_DIGITS$1)}-`;
	const job = JSON.stringify([
		process.env.GITHUB_WORKFLOW,
		process.env.GITHUB_JOB,
		paths,
		exclude,
		shard,
		engine,
		expect
	]);
	return [`${build}${sha256Of(job).slice(0, DIGEST_DIGITS$1)}-`, build];
}
async function save(service, folder, key, used) {
	for (const name of readdirSync(folder)) if (!used.has(name)) rmSync(join(folder, name), { recursive: true });
	await service.saveCache([folder], key);
}
async function withCache(inputs, gate) {
	if (!inputs.cache) return gate();
	const service = await import("./action-cache.mjs");
	const unfit = whyUnfit(inputs) ?? (service.isFeatureAvailable() ? void 0 : "this run has no cache service");
	const warnings = unfit ? [`the input cache does nothing, since ${unfit}`] : [];
	const warnOf = (verb) => (error) => void warnings.push(`the cache was not ${verb}: ${messageOf(error)}`);
	if (unfit) return withWarnings(await gate(), warnings);
	const folder = join(temporaryFolder(), "proofseal-cache");
	rmSync(folder, {
		recursive: true,
		force: true
	});
	const prefixes = keyPrefixes(inputs);
	const key = `${prefixes[0]}${randomBytes(DIGEST_DIGITS$1 / 2).toString("hex")}`;
	await service.restoreCache([folder], key, prefixes).catch(warnOf("restored"));
	const result = await gate(folder);
	if (result.cache?.hasChanged) await save(service, folder, key, result.cache.used).catch(warnOf("saved"));
	return withWarnings(result, warnings);
}
function withWarnings(result, warnings) {
	return {
		...result,
		warnings: [...result.warnings, ...warnings]
	};
}
// src/claim/amounts.ts
const SIZE = {
	read(text) {
		const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
		const size = Number(amount) * (binary ? 1024 : 1e3) ** (prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0);
		return size >= 1 ? Math.floor(size) : void 0;
	},
	wanted: "a size such as 512M, 2GB or 1GiB"
};
const SECONDS = {
	read: (text) => /^\d*\.?\d+s?$/.test(text) && Number.parseFloat(text) > 0 ? Number.parseFloat(text) : void 0,
	wanted: "a number of seconds above 0"
};
const COUNT = {
	read: (text) => /^\d+(e\d+)?$/.test(text) && Number(text) > 0 ? Number(text) : void 0,
	wanted: "a whole number above 0"
};
const LIMIT_AMOUNTS = {
	maxMemory: SIZE,
	timeout: SECONDS,
	maxVariables: COUNT,
	maxStepLength: COUNT,
	maxDepth: COUNT,
	maxDigits: COUNT,
	maxBytes: SIZE,
	maxWork: COUNT
};
// src/action/inputs.ts
function optional(name, read) {
	const text = getInput(name);
	try {
		return text === "" ? void 0 : read(text);
	} catch (error) {
		throw new UsageError(`the input ${name}: ${messageOf(error)}`);
	}
}
function refuse(text, wanted) {
	throw new UsageError(`${quote(text)} is not ${wanted}`);
}
function flag(name) {
	return optional(name, (text) => /^(?:true|false)$/i.test(text) ? /^t/i.test(text) : refuse(text, "true or false"));
}
function amount(name, { read, wanted }) {
	return optional(name, (text) => read(text) ?? refuse(text, wanted));
}
function matching(name, pattern, wanted) {
	return optional(name, (text) => pattern.test(text) ? text : refuse(text, wanted));
}
function expectation(text) {
	assertExpectation(text);
	return text;
}
function engine(text) {
	return ENGINES.find((name) => name === text) ?? refuse(text, ENGINES.join(" or "));
}
function mask(key) {
	const jwkParts = Array.from(key.matchAll(/"d"\s*:\s*"([^"]+)"/g), ([, secret]) => secret);
	const lines = key.split(/[\r\n]+/).map((line) => line.trim());
	for (const secret of [...jwkParts, ...lines.filter((line) => lines.length === 1 || line.length > 8)]) setSecret(secret);
}
async function takeSigningKey() {
	const text = getInput("signing-key");
	delete process.env["INPUT_SIGNING-KEY"];
	if (text === "") return void 0;
	mask(text);
	try {
		return await importSigningKey(text);
	} catch (error) {
		throw new UsageError(`the input signing-key must be the text of a private key, from a secret: ${messageOf(error)}`);
	}
}
function limits() {
	const names = Object.keys(LIMIT_AMOUNTS);
	const inputOf = (name) => LIMIT_DESCRIPTIONS[name].option.slice(2);
	return Object.fromEntries(names.map((name) => [name, amount(inputOf(name), LIMIT_AMOUNTS[name])]));
}
function assertCoherent({ settings, merge, attest, releaseTag, token }) {
	if (settings.shard && merge) throw new UsageError("shard and merge exclude each other: merge in a job of its own, which needs the shards' job");
	if ((settings.shard || settings.expect === "shard") && (attest || releaseTag)) throw new UsageError("a shard proves nothing by itself: set release-tag and attest in the job that merges");
	if (merge && attest && !settings.signingKey) throw new UsageError("only what came signed is attested: give the shards and the merge the same signing-key");
	if ((attest || releaseTag) && token === "") throw new UsageError("release-tag and attest need the input github-token: leave it at its default");
}
function idleInputs({ merge, cache, assetPrefix, releaseTag, artifactName, uploadArtifact }) {
	return [
		merge && cache && "the input cache does nothing in a merge",
		assetPrefix !== "" && !releaseTag && "the input asset-prefix does nothing without release-tag",
		artifactName !== void 0 && !uploadArtifact && !merge && "the input artifact-name does nothing while upload-artifact is false"
	].filter((message) => message !== false);
}
async function readInputs() {
	const signingKey = await takeSigningKey();
	const lines = getMultilineInput("path").filter((line) => line !== "" && !line.startsWith("#"));
	const paths = lines.filter((line) => !line.startsWith("!"));
	const inputs = {
		paths: paths.length > 0 ? paths : ["."],
		exclude: lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1).trim()),
		cache: flag("cache") ?? false,
		settings: {
			expect: optional("expect", expectation),
			engine: optional("engine", engine),
			shard: optional("shard", parseShard),
			threads: amount("threads", COUNT),
			limits: limits(),
			signingKey
		},
		merge: flag("merge") ?? false,
		attest: flag("attest") ?? false,
		uploadArtifact: flag("upload-artifact") ?? true,
		artifactName: matching("artifact-name", /^(?!.*##\[)[^":<>|*?\\/\p{Cc}]{1,200}$/u, "a name of up to 200 characters without \" : < > | * ? \\ /"),
		releaseTag: optional("release-tag", (text) => text.replace(/^refs\/tags\//, "")),
		assetPrefix: matching("asset-prefix", /^\w[\w.-]*$/, "made of letters, digits, _, . and -") ?? "",
		token: getInput("github-token")
	};
	assertCoherent(inputs);
	return inputs;
}
// src/action/github.ts
const RATE_LIMIT_RETRIES = 3;
const LONGEST_WAIT_SECONDS = 900;
const NOT_RETRIED = [
	400,
	401,
	403,
	404,
	410,
	422,
	429,
	451
];
function mayWait(seconds, _request, _api, retries) {
	if (retries >= RATE_LIMIT_RETRIES || seconds > LONGEST_WAIT_SECONDS) return false;
	info(`waiting ${formatDuration(seconds)} for GitHub's rate limit`);
	return true;
}
async function openRepository(token) {
	const [{ context, getOctokit }, { retry }, { throttling }] = await Promise.all([
		import("./action-github2.mjs"),
		import("./action-dist-bundle.mjs"),
		import("./action-dist-bundle3.mjs")
	]);
	return {
		api: getOctokit(token, {
			throttle: {
				onRateLimit: mayWait,
				onSecondaryRateLimit: mayWait
			},
			retry: { doNotRetry: NOT_RETRIED }
		}, retry, throttling),
		at: context.repo
	};
}
function statusOf(error) {
	return error?.status;
}
// src/action/release-assets.ts
const UPLOAD_ATTEMPTS = 3;
const STAGED = ".new";
const RETIRED = ".old";
var ReleaseAssets = class {
	#repository;
	#release;
	constructor(repository, release) {
		this.#repository = repository;
		this.#release = release;
	}
	async put(files) {
		const uploads = [];
		for (const file of files) uploads.push(await this.#upload(file));
		const assets = await this.list();
		for (const upload of uploads) {
			const leftovers = assets.filter(({ name }) => [STAGED, RETIRED].some((ending) => name === upload.name + ending));
			for (const asset of leftovers) if (asset.id !== upload.fresh.id) await this.#remove(asset);
			await this.#swap(upload);
		}
	}
	list() {
		const { api, at } = this.#repository;
		return api.paginate(api.rest.repos.listReleaseAssets, {
			...at,
			release_id: this.#release.id,
			per_page: 100
		});
	}
	async #upload(file, attempt = 1) {
		const assets = await this.list();
		const current = assets.find(({ name, state }) => name === file.name && state === "uploaded");
		const name = current ? file.name + STAGED : file.name;
		const obstacle = assets.find((asset) => asset.name === name);
		if (obstacle) await this.#remove(obstacle);
		try {
			const { data } = await this.#repository.api.request({
				method: "POST",
				url: this.#release.upload_url,
				name,
				headers: { "content-type": file.name.endsWith(".jsonl") ? "application/jsonl" : "application/json" },
				data: file.content
			});
			return {
				name: file.name,
				fresh: data,
				current
			};
		} catch (error) {
			if (!(statusOf(error) === 422 && messageOf(error).includes("already_exists")) || attempt === UPLOAD_ATTEMPTS) throw error;
			return this.#upload(file, attempt + 1);
		}
	}
	async #swap({ name, fresh, current }) {
		if (!current) return;
		try {
			await this.#rename(current, name + RETIRED);
			await this.#rename(fresh, name);
		} catch (error) {
			await this.#rename(current, name).catch(() => {});
			throw error;
		}
		await this.#remove(current);
	}
	async #rename({ id }, name) {
		const { api, at } = this.#repository;
		await api.rest.repos.updateReleaseAsset({
			...at,
			asset_id: id,
			name
		});
	}
	async #remove({ id }) {
		const { api, at } = this.#repository;
		try {
			await api.rest.repos.deleteReleaseAsset({
				...at,
				asset_id: id
			});
		} catch (error) {
			if (statusOf(error) !== 404) throw error;
		}
	}
};
// src/action/release.ts
const PERMISSION = "add \"contents: write\" to the job's permissions";
const IMMUTABLE = "it is published and immutable: create the release as a draft, run this step, then publish it";
async function findRelease({ api, at }, tag) {
	try {
		return (await api.rest.repos.getReleaseByTag({
			...at,
			tag
		})).data;
	} catch (error) {
		if (statusOf(error) !== 404) throw error;
	}
	const [draft, another] = (await api.paginate(api.rest.repos.listReleases, {
		...at,
		per_page: 100
	})).filter(({ tag_name }) => tag_name === tag);
	if (another) throw new UsageError("several drafts have this tag: delete all but one");
	if (draft) return draft;
	const cure = `correct release-tag, or create the release first (gh release create ${tag} --draft)`;
	throw new UsageError(`there is no such release: ${cure}. If it is a draft already, ${PERMISSION}`);
}
function explain(error) {
	const [status, message] = [statusOf(error), messageOf(error)];
	if (status === void 0) return message;
	if (status === 429 || /rate limit/i.test(message)) return "GitHub's rate limit is used up: run this job again later";
	if (/immutable/i.test(message)) return IMMUTABLE;
	if (status === 401) return "GitHub does not accept github-token: leave it at its default, or renew the token";
	if (status === 403 || status === 404) return `the token may not write to it (${status}): ${PERMISSION}`;
	return `the request failed with ${status} (${message})${status >= 500 ? ": run this job again" : ""}`;
}
async function attachToRelease(paths, tag, prefix, token) {
	const files = paths.map((path) => ({
		name: prefix + basename(path),
		content: readFileSync(path, "utf8")
	}));
	try {
		const repository = await openRepository(token);
		const release = await findRelease(repository, tag);
		if (release.immutable) throw new UsageError(IMMUTABLE);
		const assets = new ReleaseAssets(repository, release);
		await assets.put(files);
		const others = [ENVELOPES_FILE, ATTESTATIONS_FILE].filter((name) => !paths.some((path) => basename(path) === name));
		for (const { name } of await assets.list()) if (others.some((other) => name === prefix + other)) warn(`the release keeps ${name} from an earlier run`);
	} catch (error) {
		throw new UsageError(`cannot attach the verdicts to the release ${tag}: ${explain(error)}`);
	}
}
// src/action/summary.ts
const BYTES = {
	failed: 5e5,
	unchecked: 2e5,
	passed: 25e4,
	remarks: 5e4
};
const BYTES_PER_FOLDER = 12e3;
const DIGEST_DIGITS = 12;
const MARKS = {
	rejected: "❌",
	undecided: "⚠️",
	unpaired: "❌",
	verified: "✅",
	"rejected as expected": "✅"
};
const COLUMNS = [
	"Claim",
	"Result",
	"Size",
	"Time",
	"SHA-256"
];
function text(value) {
	return printable(value).replace(/[&<>"|`[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
}
const code = (value) => `<code>${text(value)}</code>`;
function row({ verdict, seconds }) {
	const { error, inputs } = verdict;
	const standing = standingOf(verdict);
	const place = error && describePlace(error);
	const account = error ? code(error.message) : [describeVerdict(verdict), ...describeCubes(verdict.cubes)].map(text).join("<br>");
	const digests = inputs.flatMap(({ role, sha256 }) => sha256 ? `<span title="${text(sha256)}">${code(sha256.slice(0, DIGEST_DIGITS))}</span> ${text(role)}` : []);
	return `<tr>${[
		code(titleOf(verdict)),
		`${MARKS[standing]} <b>${standing}</b>${place ? ` at ${code(place)}` : ""}<br>${account}`,
		formatSize(inputs.reduce((sum, { bytes }) => sum + bytes, 0)),
		verdict.reused ? "reused" : formatDuration(seconds),
		digests.join("<br>")
	].map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
}
function fitting(items, render, room, noun) {
	const pieces = [];
	for (const item of items) {
		const html = render(item);
		room -= Buffer.byteLength(html) + 1;
		if (room < 0) break;
		pieces.push(html);
	}
	const left = items.length - pieces.length;
	return [pieces, left > 0 ? [`<p>${plural(left, `more ${noun}`)} did not fit here: see the log.</p>`] : []];
}
function table(outcomes, room) {
	if (outcomes.length === 0) return [];
	const [rows, rest] = fitting(outcomes, row, room, "check");
	return [
		`<table><tr>${COLUMNS.map((column) => `<th>${column}</th>`).join("")}</tr>`,
		...rows,
		"</table>",
		...rest
	];
}
function details(heading, content, isOpen) {
	return [
		`<details${isOpen ? " open" : ""}><summary>${heading}</summary>`,
		...content,
		"</details>"
	].join("\n");
}
function list(items, render, noun) {
	const [lines, rest] = fitting(items, (item) => `<li>${render(item)}</li>`, BYTES_PER_FOLDER, noun);
	return [
		"<ul>",
		...lines,
		"</ul>",
		...rest
	];
}
function uncheckedPart({ unpaired, advice }, unchecked) {
	const render = (group) => {
		const isFailing = unpaired.includes(group);
		return details(`${isFailing ? MARKS.unpaired : group.isWarning ? MARKS.undecided : "➖"} ${code(describeUnchecked(group))}`, list(listUnchecked(group, false), code, "file"), isFailing);
	};
	const groups = fitting([...unpaired, ...unchecked], render, BYTES.unchecked, "reason").flat();
	return advice ? [`<p>${text(advice)}.</p>`, ...groups] : groups;
}
function passedPart({ passed }) {
	const brief = ({ verdict }) => `${code(titleOf(verdict))}: ${verdict.error ? standingOf(verdict) : text(describeVerdict(verdict))}`;
	const render = ({ folder, items, isFolded }) => {
		const content = isFolded ? list(items, brief, "check") : table(items, BYTES.passed / 2);
		return details(`${MARKS.verified} ${code(folder)}: ${tally(items)}`, content, !isFolded && passed.length === 1);
	};
	return fitting(passed, render, BYTES.passed, "folder").flat();
}
function renderSummary(result, notes) {
	const report = arrange(result);
	const parts = {
		Failed: table(report.failed, BYTES.failed),
		"Not checked": uncheckedPart(report, result.unchecked),
		Passed: passedPart(report)
	};
	const remarks = [
		...result.notes,
		...result.warnings,
		...notes
	];
	return [
		`<h3>proofseal: ${tally(result.outcomes)}</h3>`,
		...Object.entries(parts).flatMap(([title, lines]) => lines.length > 0 ? [`<h4>${title}</h4>`, ...lines] : []),
		...fitting(remarks, (remark) => `<p>${text(remark)}</p>`, BYTES.remarks, "remark").flat()
	].join("\n");
}
async function writeSummary(result, notes) {
	if (!process.env.GITHUB_STEP_SUMMARY) return;
	try {
		await summary.addRaw(renderSummary(result, notes), true).write();
	} catch (error) {
		warn(`the job summary was not written: ${messageOf(error)}`);
	}
}
// src/action/run.ts
async function checkPaths(inputs, signingKey) {
	if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
	const { paths, exclude } = inputs;
	const settings = {
		...inputs.settings,
		signingKey
	};
	const hooks = {
		onOutcome: logOutcome,
		onProgress: heartbeat()
	};
	return withCache(inputs, (cache) => runGate({
		paths,
		exclude,
		checkout: process.cwd(),
		settings,
		cache
	}, hooks));
}
async function mergeShards({ settings, artifactName }) {
	const { expect, engine, signingKey } = settings;
	const outcomes = await mergeFiles(await downloadShards(signingKey ? ENVELOPES_FILE : VERDICTS_FILE, artifactName), {
		...signingKey ? {
			keys: [signingKey.publicJwk],
			signingKey
		} : { trustUnsigned: true },
		expect,
		engine
	});
	for (const outcome of outcomes) logOutcome(outcome);
	return resultOf(outcomes);
}
async function keyFor({ settings, attest }) {
	return settings.signingKey ?? (attest ? importSigningKey((await generateKeyPair()).privateJwk) : void 0);
}
function setResult(status, verified, failed) {
	for (const [name, value] of Object.entries({
		status,
		verified,
		failed
	})) setOutput(name, value);
}
function describeError(error) {
	if (error instanceof UsageError || error instanceof FileError) return error.message;
	return `proofseal failed (${messageOf(error)}); please report this`;
}
var Delivery = class {
	notes = [];
	hasFailed = false;
	note(text) {
		this.notes.push(text);
		info(text);
	}
	async attempt(part) {
		try {
			this.note(await part());
		} catch (error) {
			this.hasFailed = true;
			this.notes.push(`Error: ${describeError(error)}`);
			complain(describeError(error));
		}
	}
};
const formatVerdicts = (verdicts) => `${JSON.stringify(verdicts, void 0, 2)}\n`;
function objectionToPublishing(verdicts) {
	if (verdicts.length === 0) return "no check is verified";
	return verdicts.map((verdict) => objectionTo(verdict, verdict.expected)).find(Boolean)?.message;
}
async function deliver(inputs, outcomes, key) {
	const { settings, attest, releaseTag, token } = inputs;
	const verdicts = outcomes.map(({ verdict }) => verdict);
	const envelopes = outcomes.flatMap(({ envelope }) => envelope ?? []);
	const [results, delivery] = [new Results(), new Delivery()];
	setOutput("verdicts-path", results.add(VERDICTS_FILE, formatVerdicts(verdicts)));
	if (settings.signingKey) {
		setOutput("envelopes-path", results.add(ENVELOPES_FILE, formatEnvelopes(envelopes)));
		delivery.note(`Signed with the key ${settings.signingKey.publicJwk.kid}.`);
	}
	const published = verdicts.filter((verdict) => !isExpectedRejection(verdict));
	const objection = objectionToPublishing(published);
	if (objection && (attest || releaseTag)) {
		delivery.hasFailed = true;
		delivery.note(`Nothing is attested or attached to a release, since ${objection}`);
	}
	if (!objection && attest && key) await delivery.attempt(async () => {
		const bundles = await attestVerdicts(envelopes, key.publicJwk, token);
		setOutput("attestations-path", results.add(ATTESTATIONS_FILE, bundles));
		return `Attested ${plural(envelopes.length, "verdict")}.`;
	});
	if (inputs.uploadArtifact) {
		const name = await uploadResults(results, inputs.artifactName, settings.shard);
		if (name) setOutput("artifact-name", name);
		if (name) delivery.note(`Uploaded as the artifact ${name}.`);
	}
	if (releaseTag && !delivery.hasFailed) {
		if (!key) warn("the release gets unsigned verdicts: set attest, or signing-key (is its secret defined?)");
		await delivery.attempt(async () => {
			const others = results.paths.filter((path) => basename(path) !== VERDICTS_FILE);
			await attachToRelease([new Results().add(VERDICTS_FILE, formatVerdicts(published)), ...others], releaseTag, inputs.assetPrefix, token);
			return `Attached to the release ${releaseTag}.`;
		});
	}
	return delivery;
}
async function run() {
	let result;
	try {
		const inputs = await readInputs();
		for (const message of idleInputs(inputs)) warn(message);
		const signingKey = await keyFor(inputs);
		result = await (inputs.merge ? mergeShards(inputs) : checkPaths(inputs, signingKey));
		const { status, outcomes } = result;
		setResult(status, outcomes.filter(({ verdict }) => verdict.status === "verified").length, outcomes.filter((outcome) => !hasPassed(outcome)).length);
		logUnchecked(result);
		info(`proofseal: ${tally(outcomes)}`);
		const { notes, hasFailed } = await deliver(inputs, outcomes, signingKey);
		await writeSummary(result, notes);
		return status === "verified" && !hasFailed;
	} catch (error) {
		complain(describeError(error));
		if (!result) setResult("undecided", 0, 0);
		return false;
	}
}
// src/action/main.ts
adoptHost(nodeHost);
process.exitCode = 1;
if (await run()) process.exitCode = 0;
export {};
