"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_core = require("./node-core.js");
const require_claim = require("./node-claim.js");
const require_tree = require("./node-tree.js");
const require_gate_report = require("./node-gate-report.js");
let node_path = require("node:path");
const require_globs = require("./node-globs.js");
const require_cube_reader = require("./node-cube-reader.js");
const require_leaf_files = require("./node-leaf-files.js");
// src/gate/content.ts
const STEPS_SAMPLED = 20;
const NUMBERS = String.raw`(?:-?[1-9]\d* )*`;
const STEP = new RegExp(String.raw`^(?:[1-9]\d* )?(?:[adofr] )?${NUMBERS}0(?: l)?(?: ${NUMBERS}0)?$`);
const FRAMING = /^(?:c|s |o proof|%|$)/;
function areTextSteps(text) {
	const lines = text.split("\n", 1e3).map((line) => line.trim().replace(/\s+/g, " "));
	if (lines.length > 1 && !STEP.test(lines[lines.length - 1])) lines.pop();
	const steps = lines.filter((line) => !FRAMING.test(line)).slice(0, STEPS_SAMPLED);
	if (!steps.every((line) => STEP.test(line))) return false;
	return steps.some((line, index) => /-|d|(?:^| )0 /.test(line) || index > 0 && line === "0");
}
function areBinarySteps(text) {
	const lists = text.split("\0", 21).slice(0, -1);
	const isTagged = (list) => /^[adof]/.test(list);
	return lists.length > 1 && lists.every((list, index) => isTagged(list) || lists[index - 1]?.startsWith("a"));
}
function describe(start) {
	if (/^\s*pseudo-Boolean\s+proof\s/im.test(start)) return { kind: "veripb" };
	const header = /^\s*p\s+(?:cnf\s+\d+\s+(\d+)|[wkx]n?cnf\s|knf\s)/.exec(start);
	if (header) return {
		kind: "formula",
		clauses: header[1] === void 0 ? void 0 : Number(header[1])
	};
	if (/^\* #variable=|^soft:/m.test(start)) return { kind: "formula" };
	if (areBinarySteps(start) || /^p\s+l?idrup\s/.test(start)) return { kind: "steps" };
	if (areTextSteps(start)) {
		const firstId = /^\s*(\d+) (?:-?[1-9]\d* )*0 -?[1-9]/m.exec(start)?.[1];
		return {
			kind: "steps",
			clauses: firstId === void 0 ? void 0 : Number(firstId) - 1
		};
	}
	if (/^v(?:[ \t]+[-~]?x?\d+)+[ \t\r]*$/m.test(start) || /^SAT\s+-?\d+\s/.test(start)) return { kind: "model" };
	return { kind: /^[ \t]*\[[\w .-]+\][ \t\r]*(?:#.*)?$/m.test(start) ? "settings" : "other" };
}
async function readContent(file, workspace) {
	const run = new require_core.Run({});
	try {
		const parts = (file.parts ?? [file.path]).map((path) => require_core.fromWorkspace(workspace, path));
		return describe(await require_core.pastChatter(await require_core.Input.open(run.add("certificate", require_core.joinParts(file.name, parts)))));
	} catch {
		return { kind: "unreadable" };
	} finally {
		run.close();
	}
}
// src/gate/pairing.ts
function bestSuited(certificate, formulas) {
	const format = require_core.certificateFormatNamed(certificate);
	if (format === void 0 || format === "model") return formulas;
	const suited = formulas.filter(({ name }) => require_core.formulaFormatNamed(name) === "dimacs" === (format !== "veripb"));
	return suited.length > 0 ? suited : formulas;
}
var FormulasBeside = class {
	#common = new Map();
	#rare = new Map();
	constructor(formulas) {
		for (const formula of formulas) {
			const byStem = formula.nameClass === "formula" ? this.#common : this.#rare;
			require_tree.remembered(byStem, require_core.splitName(formula.name).stem, () => []).push(formula);
		}
	}
	namesakesOf(certificate) {
		const { stem } = require_core.splitName(certificate);
		for (const byStem of [this.#common, this.#rare]) for (let end = stem.length; end > 0; end--) {
			const found = "._".includes(certificate[end]) && byStem.get(stem.slice(0, end));
			if (found) return bestSuited(certificate, found);
		}
		return [];
	}
};
async function promiseOf({ name, nameClass }, content) {
	if (require_tree.hasModelEnding(name)) return { expect: "sat" };
	if (require_tree.hasRefutationEnding(name)) return { expect: "unsat" };
	const { kind } = await content();
	if (kind === "veripb") return { format: "veripb" };
	if (kind === "unreadable") return require_core.certificateFormatNamed(name) === "veripb" ? { format: "veripb" } : { expect: "unsat" };
	return { expect: kind === "model" && nameClass === "generic" && !require_tree.suggestsProof(name) ? "sat" : "unsat" };
}
function partFields(files) {
	const joined = files.flatMap(({ path, parts }) => parts ? {
		whole: require_core.displayPath(path),
		parts: parts.map(require_core.displayPath)
	} : []);
	if (joined.length === 0) return {};
	const broken = files.find(({ gap }) => gap);
	if (!broken) return { parts: joined };
	return {
		parts: joined,
		fault: {
			status: "rejected",
			error: {
				code: "missing-part",
				message: `${broken.gap}: commit every part`,
				input: require_core.displayPath(broken.path)
			}
		}
	};
}
function claimOfPair(formula, certificate) {
	return {
		formula: require_core.displayPath(formula.path),
		certificate: require_core.displayPath(certificate.path),
		...partFields([formula, certificate]),
		workspace: certificate.folder.workspace
	};
}
// src/gate/inventory.ts
const isFormulaClass = ({ nameClass }) => nameClass === "formula" || nameClass === "rare-formula";
const isResourceFork = ({ name }) => name.startsWith("._");
var Inventory = class {
	#tree;
	#candidates = new Map();
	#formulas = new Map();
	#contents = new Map();
	#formulaStems;
	constructor(tree, folders) {
		this.#tree = tree;
		const visible = folders.filter(({ hiddenIn }) => !hiddenIn).flatMap((folder) => this.candidatesIn(folder));
		this.#formulaStems = new Set(visible.filter(isFormulaClass).map(({ name }) => require_tree.stemOf(name)));
	}
	candidatesIn(folder) {
		return require_tree.remembered(this.#candidates, folder, () => this.#tree.list(folder.path).files.flatMap((file) => {
			const nameClass = require_tree.classOfName(file.name);
			return nameClass ? {
				...file,
				folder,
				nameClass
			} : [];
		}));
	}
	namesakesOf(file) {
		if (isFormulaClass(file) || isResourceFork(file)) return [];
		return require_tree.remembered(this.#formulas, file.folder, (folder) => new FormulasBeside(this.candidatesIn(folder).filter((each) => isFormulaClass(each) && !isResourceFork(each)))).namesakesOf(file.name);
	}
	contentOf(file) {
		return require_tree.remembered(this.#contents, file.parts?.[0] ?? file.path, () => readContent(file, file.folder.workspace));
	}
	async kindOf(file) {
		const { name, nameClass } = file;
		if (nameClass === "certificate" || nameClass === "archive") return nameClass;
		if (nameClass === "formula") return "formula";
		if (nameClass === "cubes") return void 0;
		if (nameClass === "rare-formula") return (await this.contentOf(file)).kind === "formula" ? "formula" : void 0;
		const isPaired = this.namesakesOf(file).length > 0;
		if (nameClass === "shared") {
			if (isPaired || !require_tree.hasModelEnding(name) && this.#formulaStems.has(require_tree.stemOf(name))) return "certificate";
			const { kind } = await this.contentOf(file);
			return kind === "unreadable" && !require_tree.hasModelEnding(name) || kind === "steps" || kind === "veripb" || kind === "model" ? "certificate" : void 0;
		}
		const isHinted = isPaired || require_tree.suggestsCertificate(name) || this.#formulaStems.has(require_tree.stemOf(name));
		if (!isHinted && require_core.splitName(name).extension !== "out") return void 0;
		const { kind } = await this.contentOf(file);
		return {
			steps: true,
			veripb: true,
			model: isHinted,
			unreadable: require_tree.suggestsProof(name)
		}[kind] ? "certificate" : void 0;
	}
};
// src/gate/exclusions.ts
var Exclusions = class {
	#tree;
	#given;
	#globs;
	#used = new Set();
	constructor(globs, places, tree) {
		const renamed = (glob) => {
			const spelt = node_path.posix.normalize(glob.replaceAll(node_path.sep, "/"));
			const place = places.map((each) => node_path.posix.join(each.replaceAll(node_path.sep, "/"), "/")).find((each) => spelt.startsWith(each));
			if (place === void 0) return glob;
			return `${require_globs.literalGlob(require_core.displayPath(tree.realFolder(place)))}/${spelt.slice(place.length)}`;
		};
		this.#tree = tree;
		this.#given = globs;
		this.#globs = new require_globs.Globs(globs.map(renamed), process.cwd());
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
		const own = formula === void 0 && certificate === void 0 ? require_claim.pathsOf(claim) : [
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
			linksOut: [],
			readsManifests: !named || named.version === 2
		};
		const start = named ? (0, node_path.dirname)(named.path) : this.#tree.realFolder(path);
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
		const own = named ?? (hasManifest ? await this.#read((0, node_path.join)(start.path, "proofseal.json"), start.workspace) : void 0);
		const folder = own ? {
			...start,
			manifests: [own, ...start.manifests]
		} : start;
		reach.folders.push(folder);
		for (const name of folders) {
			const path = (0, node_path.join)(folder.path, name);
			const hiddenIn = folder.hiddenIn ?? (require_gate_report.isHidden(name) ? path : void 0);
			if (require_core.isBelow(folder.path, path) && !this.#direct.has(path)) await this.#descend({
				...folder,
				path,
				hiddenIn
			}, reach);
		}
	}
	async #followLinks(reach) {
		const visits = new Set();
		for (const { path: folder, workspace, manifests, hiddenIn } of reach.folders) for (const name of hiddenIn ? [] : this.#tree.list(folder).linkedFolders) {
			const link = (0, node_path.join)(folder, name);
			if (require_gate_report.isHidden(name) || this.#exclusions.ofFolder(link)) continue;
			const path = this.#tree.realFolder(link);
			const visit = `${Math.max(0, ...manifests.map(({ version = 0 }) => version))} ${path}`;
			if (!require_core.isInside(workspace, link)) reach.linksOut.push(link);
			else if (!this.#direct.has(path) && !visits.has(visit)) {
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
		return require_tree.remembered(this.#manifests, path, async () => (await Promise.resolve().then(() => require("./node-read.js"))).readManifest(path, workspace, this.#tree));
	}
};
// src/gate/search.ts
const noFinds = () => ({
	claims: [],
	files: [],
	linksOut: []
});
function joined(all) {
	return {
		claims: [...new Set(all.flatMap(({ claims }) => claims))],
		files: [...new Set(all.flatMap(({ files }) => files))],
		linksOut: [...new Set(all.flatMap(({ linksOut }) => linksOut))]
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
	async inFolders({ folders, linksOut }) {
		const claims = new Set();
		for (const folder of folders.filter(({ hiddenIn }) => !hiddenIn)) {
			const { error } = this.#tree.list(folder.path);
			if (error !== void 0) {
				const path = require_core.displayPath(folder.path);
				claims.add([require_claim.faultyClaim("unreadable-file", new require_core.FileError("read", path, error).message, path)]);
			}
			claims.add(folder.manifests[0]?.claims ?? await this.#pairsIn(folder));
		}
		const files = folders.flatMap((folder) => this.#inventory.candidatesIn(folder));
		return {
			claims: [...claims].flat(),
			files,
			linksOut
		};
	}
	async atFile({ path, workspace }) {
		return (await require_tree.remembered(this.#byFileName, this.#tree.realFolder((0, node_path.dirname)(path)), async (real) => {
			const folder = {
				path: real,
				workspace,
				manifests: []
			};
			const byName = new Map();
			const findsOf = (stored) => require_tree.remembered(byName, (0, node_path.basename)(stored), noFinds);
			for (const file of this.#inventory.candidatesIn(folder)) for (const stored of file.parts ?? [file.path]) findsOf(stored).files.push(file);
			for (const claim of await this.#pairsIn(folder)) for (const stored of require_claim.storedPathsOf(claim)) findsOf(stored).claims.push(claim);
			return byName;
		})).get((0, node_path.basename)(path)) ?? noFinds();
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
		return require_tree.remembered(this.#pairs, folder.path, async () => {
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
	const cure = `put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${require_gate_report.MANIFEST_NAME}`;
	return require_claim.faultyClaim("nothing-to-check", places.length > 0 ? `no certificate in ${path}: ${cure}` : `nothing matches the path ${path}: correct it, or check the repository out first`);
}
function leadingOut(place) {
	const path = require_core.displayPath(place.path);
	const message = `${path} leads outside the workspace: move the folder inside`;
	return {
		...noFinds(),
		claims: [require_claim.faultyClaim("outside-workspace", message, path)]
	};
}
async function search({ paths, exclude = [], checkout, pairsByName = true }) {
	const tree = new require_tree.Tree();
	const exclusions = new Exclusions(exclude, paths, tree);
	const named = paths.map((path) => ({
		path,
		places: require_gate_report.placesNamed(path, checkout, tree)
	}));
	const places = named.flatMap((each) => each.places);
	const walked = places.filter(({ kind, path, workspace }) => kind === "manifest" || kind === "folder" && require_core.isInside(workspace, path));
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
		if (!await finder.holdsAnything(finds)) finds.claims.push(nothingAt(path, places));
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
	for (const { cubes, leaves: pattern } of require_claim.cubeProofsOf(claim)) {
		const leaves = new require_leaf_files.LeavesOnDisk({ pattern });
		const find = (number) => leaves.find(number, (path) => tree.isStored(path));
		let count = leaves.count;
		try {
			count ??= await require_cube_reader.countCubes(require_core.fromClaim(claim, cubes));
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
	#labels = new Map();
	constructor(tree) {
		this.#tree = tree;
	}
	async add(claim, label) {
		const leaves = require_claim.cubeProofsOf(claim).length > 0 ? await leafPathsOf(claim, this.#tree) : [];
		for (const path of require_claim.storedPathsOf(claim).concat(leaves)) this.#labels.set(this.#tree.identityOf(path), label);
	}
	labelOf({ path, parts = [path] }) {
		const labels = parts.map((part) => this.#labels.get(this.#tree.identityOf(part)));
		return labels.includes(void 0) ? void 0 : labels[0];
	}
};
// src/gate/accounting.ts
var accounting_exports = require_rolldown_runtime.__exportAll({ planChecks: () => planChecks });
const chosen = (reason) => ({
	reason,
	isWarning: false
});
const warning = (reason) => ({
	reason,
	isWarning: true
});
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
	if (why !== void 0) return chosen(`ignored: ${why}`);
	if (hiddenIn) return chosen(`in ${require_core.displayPath(hiddenIn)}, which is checked only where it is named`);
	if (isResourceFork(file)) return chosen("named like what macOS keeps beside a file");
	return file.kind === "archive" ? warning("not opened: unpack certificates before the check") : void 0;
}
async function sortOut(found) {
	const { tree, inventory, exclusions } = found;
	const sorted = {
		claims: [],
		excused: new Map(),
		unaccounted: []
	};
	const [checked, dropped] = [new Usage(tree), new Usage(tree)];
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
		const message = `${require_core.displayPath(strict.path)} does not account for this ${kind}: ${cure}`;
		return require_claim.faultyClaim("unaccounted-file", message, require_core.displayPath(path));
	}
	if (manifests.length > 0) return warning(`left out by ${require_core.displayPath(manifests[0].path)}, which has no version: ${INIT_UPDATE} extends it`);
	if (nameClass === "rare-formula") return warning("with no certificate");
	const cure = (endings) => `put ${require_core.splitName(name).stem}${endings} beside it, or run "proofseal init" to write a ${require_gate_report.MANIFEST_NAME}`;
	return kind === "formula" ? require_claim.faultyClaim("missing-certificate", `this formula has no certificate: ${cure(".lrat, .drat, .pbp or .sol")}`, require_core.displayPath(path)) : require_claim.faultyClaim("missing-formula", `this certificate has no formula: ${cure(".cnf, .opb or .wcnf")}`, require_core.displayPath(path));
}
async function planChecks(selection) {
	const found = await search(selection);
	const { claims, excused, unaccounted } = await sortOut(found);
	const unchecked = new Map();
	const name = (path, kind, excuse) => void require_tree.remembered(unchecked, excuse.reason, () => ({
		...excuse,
		files: []
	})).files.push({
		path: require_core.displayPath(path),
		kind
	});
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
	for (const link of found.linksOut) name(link, "link", warning("not followed out of the workspace"));
	if (claims.length === 0) claims.push(require_claim.faultyClaim("nothing-to-check", "no check is left once files are excluded and ignored"));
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
Object.defineProperty(exports, "accounting_exports", {
	enumerable: true,
	get: function() {
		return accounting_exports;
	}
});
Object.defineProperty(exports, "bestSuited", {
	enumerable: true,
	get: function() {
		return bestSuited;
	}
});
Object.defineProperty(exports, "claimOfPair", {
	enumerable: true,
	get: function() {
		return claimOfPair;
	}
});
Object.defineProperty(exports, "isFormulaClass", {
	enumerable: true,
	get: function() {
		return isFormulaClass;
	}
});
Object.defineProperty(exports, "isResourceFork", {
	enumerable: true,
	get: function() {
		return isResourceFork;
	}
});
Object.defineProperty(exports, "partFields", {
	enumerable: true,
	get: function() {
		return partFields;
	}
});
Object.defineProperty(exports, "planChecks", {
	enumerable: true,
	get: function() {
		return planChecks;
	}
});
Object.defineProperty(exports, "promiseOf", {
	enumerable: true,
	get: function() {
		return promiseOf;
	}
});
Object.defineProperty(exports, "search", {
	enumerable: true,
	get: function() {
		return search;
	}
});
Object.defineProperty(exports, "sortOut", {
	enumerable: true,
	get: function() {
		return sortOut;
	}
});
