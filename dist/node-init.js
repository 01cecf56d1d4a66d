"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_decode_text = require("./node-decode-text.js");
const require_core = require("./node-core.js");
const require_leaf_files = require("./node-leaf-files.js");
const require_accounting = require("./node-accounting.js");
const require_remembered = require("./node-remembered.js");
const require_main = require("./node-main.js");
const require_run_checks = require("./node-run-checks.js");
const require_gate_report = require("./node-gate-report.js");
const require_cube_reader = require("./node-cube-reader.js");
const require_details = require("./node-details.js");
// src/gate/init/edit.ts
const EMPTY_MANIFEST = "{\n  \"version\": 2,\n  \"checks\": []\n}\n";
const endOf = ({ offset, length }) => offset + length;
const syntaxOf = (text) => require_main.parseTree(text);
const listOf = (text, field) => require_main.findNodeAtLocation(syntaxOf(text), [field]);
const splice = (text, start, end, content = "") => text.slice(0, start) + content + text.slice(end);
const formatValue = (value) => Array.isArray(value) ? `[${value.map(formatValue).join(", ")}]` : JSON.stringify(value);
function formatEntry(entry) {
	return `{ ${Object.entries(entry).filter(([, value]) => value !== void 0).map(([key, value]) => `"${key}": ${formatValue(value)}`).join(", ")} }`;
}
function breakBefore(text, node, otherwise) {
	const lineStart = node ? text.lastIndexOf("\n", node.offset) : -1;
	const indentation = text.slice(lineStart + 1, node?.offset);
	return lineStart >= 0 && /^[ \t]*$/.test(indentation) ? `${text[lineStart - 1] === "\r" ? "\r" : ""}\n${indentation}` : otherwise;
}
function append(given, field, entries) {
	if (entries.length === 0) return given;
	const lastField = syntaxOf(given).children?.at(-1);
	const outer = breakBefore(given, lastField, "\n  ");
	const text = listOf(given, field) ? given : splice(given, endOf(lastField), endOf(lastField), `,${outer}"${field}": []`);
	const list = listOf(text, field);
	const last = list.children?.at(-1);
	const inner = breakBefore(text, last, outer + outer.replace(/^\r?\n/, ""));
	const lines = entries.map((entry) => inner + formatEntry(entry)).join(",");
	return last ? splice(text, endOf(last), endOf(last), `,${lines}`) : splice(text, list.offset, endOf(list), `[${lines}${outer}]`);
}
function removeOutdated(text, isOutdated) {
	const items = listOf(text, "ignore")?.children ?? [];
	const isKept = items.map((item) => !isOutdated(require_main.getNodeValue(item)));
	const lastKept = isKept.lastIndexOf(true);
	const edits = items.flatMap((item, index) => {
		const [offset, end] = index < lastKept ? [item.offset, items[index + 1].offset] : [index > 0 ? endOf(items[index - 1]) : item.offset, endOf(item)];
		return isKept[index] ? [] : {
			offset,
			length: end - offset,
			content: ""
		};
	});
	return require_main.applyEdits(text, edits);
}
function withVersion(given) {
	if (listOf(given, "version")) return given;
	const textsIn = (node) => node.type === "string" ? [node] : (node.children ?? []).flatMap(textsIn);
	const edits = textsIn(listOf(given, "checks")).flatMap(({ offset, length, value, parent }) => {
		const escaped = parent?.children?.[0].value === "leaves" ? require_main.literalLeaves(value) : require_main.literalPattern(value);
		return escaped === value ? [] : {
			offset,
			length,
			content: JSON.stringify(escaped)
		};
	});
	const text = require_main.applyEdits(given, edits);
	const checks = listOf(text, "checks")?.parent;
	return splice(text, checks.offset, checks.offset, `"version": 2,${breakBefore(text, checks, " ")}`);
}
function editManifest(text, { checks, ignore, isOutdated }) {
	return append(append(removeOutdated(withVersion(text), isOutdated), "checks", checks), "ignore", ignore);
}
// src/gate/init/likeness.ts
const BONUS = {
	sameFolder: 100,
	sameClauseCount: 50,
	unproved: .5
};
const areBeside = (a, b) => a.folder.path === b.folder.path;
var Likeness = class {
	#root;
	#inventory;
	#formulas;
	#byStem = new Map();
	#words = new Map();
	#frequencies = new Map();
	constructor(root, formulas, inventory) {
		this.#root = root;
		this.#inventory = inventory;
		this.#formulas = formulas;
		for (const formula of formulas) {
			require_remembered.remembered(this.#byStem, require_remembered.stemOf(formula.name), () => []).push(formula);
			for (const word of this.#wordsOf(formula)) this.#frequencies.set(word, (this.#frequencies.get(word) ?? 0) + 1);
		}
	}
	namesakesOf(certificate) {
		const stem = require_remembered.stemOf(certificate.name);
		const beside = this.#inventory.namesakesOf(certificate);
		if (beside.some(({ name }) => require_remembered.stemOf(name) === stem)) return beside;
		const elsewhere = this.#scored(certificate, require_accounting.bestSuited(certificate.name, this.#byStem.get(stem) ?? []));
		return [...elsewhere.filter(({ score }) => score === elsewhere[0].score).map(({ formula }) => formula), ...beside];
	}
	async rank(file, proved) {
		const { kind, clauses } = await this.#inventory.contentOf(file);
		const isClausal = ({ name }) => (require_core.formulaFormatNamed(name) ?? "dimacs") === "dimacs";
		const formulas = kind === "steps" || kind === "clauses" ? this.#formulas.filter(isClausal) : this.#formulas;
		const sameCount = new Set();
		for (const formula of clauses === void 0 ? [] : formulas) if ((await this.#inventory.contentOf(formula)).clauses === clauses) sameCount.add(formula);
		const bonusOf = (formula) => (sameCount.has(formula) ? BONUS.sameClauseCount : 0) + (proved?.has(formula) ? 0 : BONUS.unproved);
		return this.#scored(file, formulas, bonusOf);
	}
	nearest(file, others) {
		return this.#scored(file, others).map(({ formula }) => formula);
	}
	shareNumbers(a, b) {
		const [first, second] = [a, b].map((file) => [...this.#wordsOf(file)].filter((word) => /\d/.test(word)).sort().join());
		return first !== "" && first === second;
	}
	#scored(file, formulas, bonusOf) {
		const own = this.#wordsOf(file);
		const scoreOf = (formula) => {
			let score = (areBeside(file, formula) ? BONUS.sameFolder : 0) + (bonusOf?.(formula) ?? 0);
			for (const word of this.#wordsOf(formula)) {
				const weight = Math.log(1 + this.#formulas.length / (this.#frequencies.get(word) ?? 1));
				score += own.has(word) ? weight : -.25 * weight;
			}
			return Math.round(score * 1e6) / 1e6;
		};
		return formulas.map((formula) => ({
			formula,
			score: scoreOf(formula)
		})).sort((a, b) => b.score - a.score);
	}
	#wordsOf(file) {
		return require_remembered.remembered(this.#words, file, ({ folder, name }) => {
			const text = `${require_core.relativePath(this.#root, folder.path)}/${require_remembered.stemOf(name)}`.toLowerCase();
			return new Set(text.match(/\p{L}+|\d+/gu)?.map((word) => word.replace(/^0+\B/, "")));
		});
	}
};
// src/gate/init/skeleton.ts
function tokensOf(text) {
	return text.match(/\p{L}+|\d+|./gsu) ?? [];
}
function tokensOfPath(path) {
	const { stem } = require_core.splitName(path);
	return stem.length > path.lastIndexOf("/") ? [...tokensOf(stem), path.slice(stem.length)] : tokensOf(path);
}
const isWord = (piece) => typeof piece === "string" && /^[\p{L}\d]/u.test(piece);
const isWithinName = (piece) => typeof piece === "string" && !/^(?:\/|\..+)$/.test(piece);
function longestSharedRun(first, second) {
	let best = [];
	for (let start = 0; start < first.length; start++) for (let other = 0; other < second.length && isWord(first[start]); other++) {
		let length = 0;
		while (isWithinName(first[start + length]) && first[start + length] === second[other + length]) length++;
		while (length > 0 && !isWord(first[start + length - 1])) length--;
		const run = first.slice(start, start + length);
		if (run.join("").length > best.join("").length) best = run;
	}
	return best;
}
function replaceRun(pieces, run, index) {
	const replaced = [];
	for (let at = 0; at < pieces.length;) {
		const isRun = run.every((token, offset) => pieces[at + offset] === token);
		replaced.push(isRun ? index : pieces[at]);
		at += isRun ? run.length : 1;
	}
	return replaced;
}
function skeletonOf(certificatePath, formulaPath) {
	let [certificate, formula] = [tokensOfPath(certificatePath), tokensOfPath(formulaPath)];
	const values = [];
	for (let run = longestSharedRun(certificate, formula); run.length > 0; run = longestSharedRun(certificate, formula)) {
		[certificate, formula] = [certificate, formula].map((pieces) => replaceRun(pieces, run, values.length));
		values.push(run.join(""));
	}
	certificate = certificate.map((piece) => typeof piece === "string" && /^\d/.test(piece) ? values.push(piece) - 1 : piece);
	const order = [...new Set(certificate.filter((piece) => typeof piece === "number"))];
	const renumbered = (pieces) => pieces.map((piece) => typeof piece === "number" ? order.indexOf(piece) : piece);
	return {
		certificate: renumbered(certificate),
		formula: renumbered(formula),
		values: order.map((index) => values[index])
	};
}
// src/gate/init/patterns.ts
const LEAST_FOR_NARROWED = 3;
const LEAST_FOR_UNPINNED = 10;
const PAIRS_PER_UNVERIFIED = 10;
function expectationOf(conclusion) {
	if (conclusion.kind === "enumeration") return conclusion.complete ? `enumeration=${conclusion.count}` : void 0;
	return conclusion.kind === "bounds" && conclusion.lower === conclusion.upper && !conclusion.lower.endsWith("INF") ? `optimal=${conclusion.lower}` : conclusion.kind;
}
const kindOf = ({ conclusion }) => expectationOf(conclusion)?.split("=")[0];
function groupedBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) require_remembered.remembered(groups, keyOf(item), () => []).push(item);
	return [...groups.values()].sort((a, b) => b.length - a.length);
}
function sharedLength(lists) {
	const at = lists[0].findIndex((token, index) => lists.some((list) => list[index] !== token));
	return at < 0 ? lists[0].length : at;
}
function narrowed(placeholder, values) {
	const lists = values.map(tokensOf);
	const before = sharedLength(lists);
	const rests = lists.map((list) => list.slice(before).reverse());
	const after = rests[0].slice(0, sharedLength(rests)).reverse();
	return require_main.literalPattern(lists[0].slice(0, before).join("")) + placeholder + require_main.literalPattern(after.join(""));
}
const valuesAt = (pairs, index) => [...new Set(pairs.map(({ skeleton }) => skeleton.values[index]))];
function patternOf(pairs, isNarrowed) {
	const { certificate, formula, values } = pairs[0].skeleton;
	const counts = {
		dir: 0,
		name: 0
	};
	const texts = values.map((value, index) => {
		const all = valuesAt(pairs, index);
		if (all.length === 1) return require_main.literalPattern(value);
		const word = certificate.indexOf(index) < certificate.lastIndexOf("/") ? "dir" : "name";
		const placeholder = `{${word}${++counts[word] > 1 ? counts[word] : ""}}`;
		return isNarrowed ? narrowed(placeholder, all) : placeholder;
	});
	const written = (pieces) => pieces.map((piece) => typeof piece === "number" ? texts[piece] : require_main.literalPattern(piece)).join("");
	return {
		formula: written(formula),
		certificate: written(certificate)
	};
}
function split(pairs) {
	const varying = pairs[0].skeleton.values.map((_, index) => ({
		index,
		all: valuesAt(pairs, index)
	})).filter(({ all }) => all.length > 1);
	const [least] = varying.sort((a, b) => a.all.length - b.all.length);
	if (!least) return [];
	const shared = varying.length > 1 ? void 0 : sharedLength(least.all.map(tokensOf));
	return groupedBy(pairs, ({ skeleton: { values } }) => shared === void 0 ? values[least.index] : tokensOf(values[least.index])[shared] ?? "");
}
var Summariser = class {
	summary = {
		entries: [],
		takenIn: new Map()
	};
	open;
	#surroundings;
	constructor(pairs, surroundings) {
		this.open = new Map(pairs.map((pair) => [pair.certificate, pair]));
		this.#surroundings = surroundings;
	}
	cover(group) {
		const pairs = group.filter(({ certificate }) => this.open.has(certificate));
		if (pairs.length < 2 || this.#adopt(pairs, false) || pairs.length >= LEAST_FOR_NARROWED && this.#adopt(pairs, true)) return;
		for (const part of split(pairs)) this.cover(part);
	}
	#adopt(pairs, isNarrowed) {
		const { root, workspace, tree, unverified } = this.#surroundings;
		const pattern = patternOf(pairs, isNarrowed);
		const [covered, takenIn] = [[], []];
		for (const { file, bindings } of require_main.matchPattern(pattern.certificate, root, workspace, tree)) {
			const path = require_core.relativePath(root, file.path);
			const pair = this.open.get(path);
			if (pair?.formula === require_main.fillIn(pattern.formula, bindings) && kindOf(pair) === kindOf(pairs[0]) && !pair.outputFormula) covered.push(pair);
			else if (unverified.has(path)) takenIn.push(path);
			else return false;
		}
		const expectations = new Set(covered.map(({ conclusion }) => expectationOf(conclusion)));
		const least = Math.max(2, takenIn.length * PAIRS_PER_UNVERIFIED, expectations.size > 1 ? LEAST_FOR_UNPINNED : 0);
		if (covered.length < least) return false;
		for (const { certificate } of covered) this.open.delete(certificate);
		for (const path of takenIn) this.summary.takenIn.set(path, pattern.certificate);
		this.summary.entries.push({
			...pattern,
			expect: expectations.size > 1 ? kindOf(pairs[0]) : [...expectations][0]
		});
		return true;
	}
};
function literalEntry({ formula, certificate, outputFormula, conclusion }) {
	return {
		formula: require_main.literalPattern(formula),
		certificate: require_main.literalPattern(certificate),
		outputFormula: outputFormula && require_main.literalPattern(outputFormula),
		expect: expectationOf(conclusion)
	};
}
function summarise(pairs, surroundings) {
	const firsts = new Map(pairs.toReversed().map((pair) => [pair.certificate, pair]));
	const summariser = new Summariser([...firsts.values()], surroundings);
	const shaped = [...firsts.values()].filter(({ outputFormula }) => !outputFormula).map((pair) => ({
		...pair,
		skeleton: skeletonOf(pair.certificate, pair.formula)
	}));
	const shapeOf = (pair) => JSON.stringify([
		pair.skeleton.certificate,
		pair.skeleton.formula,
		kindOf(pair)
	]);
	for (const group of groupedBy(shaped, shapeOf)) summariser.cover(group);
	const { entries, takenIn } = summariser.summary;
	const further = pairs.filter((pair) => firsts.get(pair.certificate)?.formula !== pair.formula);
	const all = [...entries, ...[...summariser.open.values(), ...further].map(literalEntry)];
	return {
		entries: require_leaf_files.inNaturalOrder(all, ({ certificate }) => String(certificate)),
		takenIn
	};
}
// src/gate/init/trial.ts
const LEAST_GUESSES = 8;
const GUESSING_BYTES = 32e6;
const VACUOUS = "any proof would be, since propagation alone refutes that formula";
const FAULTS_OF_THE_FILE = [
	"empty-certificate",
	"lfs-pointer",
	"web-page",
	"damaged-compression",
	"missing-part",
	"unreadable-file",
	"outside-workspace"
];
var Trial = class {
	certificate;
	attempts = [];
	options;
	#promise;
	constructor(certificate, namesakes, promise) {
		this.certificate = certificate;
		this.options = namesakes.map((formula) => ({ formula }));
		this.#promise = promise;
	}
	get passes() {
		return this.attempts.filter(({ verdict, doubt }) => verdict.status === "verified" && doubt === void 0);
	}
	get pass() {
		return this.passes[0];
	}
	get failedNamesakes() {
		const held = this.attempts.filter(({ verdict, doubt }) => verdict.status === "verified" && doubt !== "any proof would be, since propagation alone refutes that formula");
		return [...new Set(this.namesakes.map(({ formula }) => formula))].filter((formula) => !held.some((attempt) => attempt.formula === formula));
	}
	isNamedBeside({ formula, score, outputFormula }) {
		return score === void 0 && outputFormula === void 0 && areBeside(formula, this.certificate);
	}
	get namesakes() {
		return this.attempts.filter(({ score }) => score === void 0);
	}
	get hindrance() {
		const own = require_core.displayPath(this.certificate.path);
		return this.attempts.find(({ verdict: { status, error } }) => {
			return (error?.input?.startsWith(own) ?? true) && (status === "undecided" || FAULTS_OF_THE_FILE.includes(error?.code ?? ""));
		});
	}
	takeOptions() {
		const guesses = this.attempts.filter(({ score }) => score !== void 0);
		const bytes = guesses.flatMap(({ verdict }) => verdict.inputs).reduce((sum, input) => sum + input.bytes, 0);
		if (this.pass || this.hindrance || guesses.length >= LEAST_GUESSES && bytes > GUESSING_BYTES) return [];
		const namedBeside = this.options.findLastIndex((option) => this.isNamedBeside(option)) + 1;
		return this.options.splice(0, Math.max(1, namedBeside, this.attempts.length >> 1));
	}
	claimOf({ formula, outputFormula, isTransformation }) {
		return {
			...require_accounting.claimOfPair(formula, this.certificate),
			...this.#promise,
			...isTransformation && { expect: "transformation" },
			outputFormula: outputFormula && require_core.displayPath(outputFormula.path)
		};
	}
};
// src/gate/init/leftovers.ts
const GUESSES_NAMED = 3;
const UPDATE = "then run \"proofseal init --update\"";
function describeResult({ status, error }) {
	if (!error) return status;
	const place = require_core.describePlace(error);
	return `${status}${place && ` at ${place}`}: ${error.message}`;
}
function describeAttempt({ formula, outputFormula, verdict, doubt }) {
	const output = outputFormula ? `, with the output ${require_core.displayPath(outputFormula.path)}` : "";
	return `${require_core.displayPath(formula.path)}${output}: ${describeResult(verdict)}${doubt ? `, but ${doubt}` : ""}`;
}
function ignoring(globs) {
	return `leave it unchecked, under "ignore": ${formatEntry({
		files: globs.length > 1 ? globs : globs[0],
		why: "..."
	})}`;
}
function leftoverOf(trial, root, pattern) {
	const { certificate, attempts, namesakes, hindrance } = trial;
	const near = ({ path }) => require_core.relativePath(root, path);
	const doubted = attempts.findLast(({ doubt }) => doubt !== void 0);
	const told = [...new Set([
		...namesakes,
		hindrance ?? namesakes[0] ?? attempts[0],
		doubted
	])].filter((each) => each !== void 0);
	const others = attempts.filter((attempt) => !told.includes(attempt)).map(({ formula }) => require_core.displayPath(formula.path));
	const tried = told.map(describeAttempt);
	if (others.length > 0) {
		const named = others.slice(0, GUESSES_NAMED).join(", ") + (others.length > GUESSES_NAMED ? ", ..." : "");
		tried.push(`${require_core.plural(others.length, "other formula")}, to no avail: ${named}`);
	}
	if (tried.length === 0) tried.push("nothing, since there is no formula that it could be for");
	const namesake = namesakes.find(({ verdict }) => verdict.status !== "verified");
	const mend = namesake || hindrance ? "mend or replace it" : "commit its formula, or mend it";
	const choices = [pattern ? mend : `${mend}, ${UPDATE}`, "delete it"];
	if (pattern) return {
		name: require_core.displayPath(certificate.path),
		tried,
		choices: [...choices, `move it to where ${pattern} does not match it, ${UPDATE}`]
	};
	if (doubted?.verdict.conclusion && doubted.doubt !== "any proof would be, since propagation alone refutes that formula") {
		const pair = {
			formula: near(doubted.formula),
			certificate: near(certificate),
			conclusion: doubted.verdict.conclusion
		};
		choices.push(`if it is meant for that formula, add to "checks": ${formatEntry(literalEntry(pair))}`);
	}
	const meant = namesake ?? attempts.slice(0, 1).find(({ formula }) => areBeside(formula, certificate));
	if (meant && require_core.isRefusal(meant.verdict)) {
		const [formula, wrong] = [meant.formula, certificate].map((file) => require_main.literalPattern(near(file)));
		choices.push(`if it is meant to be wrong, add to "checks": ${formatEntry({
			formula,
			certificate: wrong,
			expect: require_core.EXPECT_REJECTED
		})}`);
	}
	choices.push(ignoring([certificate, ...new Set(namesakes.map(({ formula }) => formula))].map((file) => require_accounting.literalGlob(near(file)))));
	return {
		name: require_core.displayPath(certificate.path),
		tried,
		choices
	};
}
function remarksOn({ certificate, pass, failedNamesakes }) {
	if (!pass || failedNamesakes.length === 0) return [];
	const [own, found, other] = [
		certificate,
		pass.formula,
		failedNamesakes[0]
	].map(({ path }) => require_core.displayPath(path));
	return [`${own} is paired with ${found}, since it does not hold for ${other}: see that this is meant`];
}
function remarksOnUntried({ excused }) {
	const groups = new Map();
	for (const [{ path, kind }, excuse] of excused) if (kind !== "formula") require_remembered.remembered(groups, excuse.reason, () => ({
		...excuse,
		files: []
	})).files.push({
		path,
		kind
	});
	return Array.from(groups.values(), (group) => `not tried: ${require_gate_report.describeUnchecked(group)}`);
}
function leftoverOfCubes({ claim, verdict }, root) {
	const glob = `${require_core.relativePath(root, claim.leaves).replace(/\{n(?::\d+)?\}/, "*")}*`;
	return {
		name: claim.leaves,
		tried: [`${claim.formula}, with the cubes ${claim.cubes}: ${describeResult(verdict)}`],
		choices: [`mend the leaves or the cubes, ${UPDATE}`, ignoring([glob])]
	};
}
// src/gate/init/cube-trial.ts
const FORMULAS_TRIED = 3;
const CUBE_FILES_TRIED = 8;
function numberedSeries(certificates) {
	const groups = new Map();
	for (const file of certificates) {
		const [, before, digits, after] = /^(.*?)(\d+)(\D*)$/s.exec(require_core.withoutCompression(require_core.displayPath(file.path))) ?? [];
		if (digits !== void 0) require_remembered.remembered(groups, `${before}\0${after}`, () => []).push({
			file,
			digits
		});
	}
	return Array.from(groups, ([shape, members]) => {
		const width = members.reduce((least, { digits }) => Math.min(least, digits.length), 1e400);
		const written = new Set(members.map(({ digits }) => digits));
		const number = !members.every((_, index) => written.has(String(index + 1).padStart(width, "0"))) ? "*" : width > 1 ? `{n:${width}}` : "{n}";
		return {
			pattern: shape.replace("\0", number),
			leaves: members.map(({ file }) => file)
		};
	}).filter(({ leaves }) => leaves.length > 1);
}
async function byCubeCount(files) {
	const byCount = new Map();
	for (const file of files) try {
		const count = await require_cube_reader.countCubes(require_core.fromWorkspace(file.folder.workspace, file.path));
		require_remembered.remembered(byCount, count, () => []).push(file);
	} catch {}
	return byCount;
}
async function tryCubes(files, likeness, checker) {
	const { certificates, unverified } = files;
	const byCount = await byCubeCount(unverified.size > 0 ? files.cubes : []);
	const covers = [...unverified].filter(({ name }) => /cover|taut/i.test(name));
	async function* candidatesFor({ pattern, leaves }) {
		for (const cubes of likeness.nearest(leaves[0], byCount.get(leaves.length) ?? []).slice(0, CUBE_FILES_TRIED)) {
			const cover = covers.find((file) => !leaves.includes(file) && (areBeside(file, cubes) || areBeside(file, leaves[0])));
			for (const { formula } of (await likeness.rank(cubes)).slice(0, FORMULAS_TRIED)) {
				const claim = {
					formula: require_core.displayPath(formula.path),
					cubes: require_core.displayPath(cubes.path),
					leaves: pattern,
					workspace: cubes.folder.workspace
				};
				for (const cubeUnits of require_details.CUBE_UNITS) {
					if (cover) yield {
						formula,
						claim: {
							...claim,
							cubeUnits,
							cover: require_core.displayPath(cover.path)
						},
						certificates: [...leaves, cover]
					};
					yield {
						formula,
						claim: {
							...claim,
							cubeUnits
						},
						certificates: leaves
					};
				}
			}
		}
	}
	const trials = [];
	for (const series of numberedSeries(certificates).filter(({ leaves }) => leaves.some((leaf) => unverified.has(leaf)))) {
		let best;
		for await (const candidate of candidatesFor(series)) {
			const [verdict] = await checker([candidate.claim], `${require_core.plural(series.leaves.length, "certificate")} as the leaves of cubes`);
			if (!best || verdict.status === "verified") best = {
				...candidate,
				verdict
			};
			if (verdict.status === "verified") break;
		}
		if (best) trials.push(best);
	}
	return trials;
}
// src/gate/init/evidence.ts
var Evidence = class {
	#inventory;
	#likeness;
	#refutedByAnything = new Map();
	#namedIn = new Map();
	constructor(inventory, likeness) {
		this.#inventory = inventory;
		this.#likeness = likeness;
	}
	async isVacuous(attempt, trial) {
		const { formula, score, verdict } = attempt;
		const [isNamed, isBeside] = [score === void 0, areBeside(formula, trial.certificate)];
		if (isNamed && isBeside || verdict.conclusion?.kind !== "unsat") return false;
		const format = verdict.inputs.find(({ role }) => role === "certificate")?.format;
		if (format === "veripb") return false;
		const isLikeliest = trial.attempts.every((earlier) => earlier.score === score);
		const isNear = isNamed || isBeside || this.#likeness.shareNumbers(formula, trial.certificate);
		if (isLikeliest && isNear && !this.#hasNamesake(formula)) return false;
		const certificate = format === "drat" ? {
			name: "none.drat",
			data: "0\n"
		} : {
			name: "none.lrat",
			data: "1 d 0\n"
		};
		return require_remembered.remembered(this.#refutedByAnything, `${certificate.name} ${formula.path}`, async () => {
			const claim = trial.claimOf(attempt);
			return (await require_core.check({
				formula: require_core.fromClaim(claim, claim.formula),
				certificate
			})).status === "verified";
		});
	}
	review(trials, listed) {
		const provers = new Map();
		const passes = trials.flatMap((trial) => trial.passes.map((pass) => trial.claimOf(pass)));
		for (const { formula, certificate = "" } of [...listed, ...passes]) if (formula !== void 0) require_remembered.remembered(provers, formula, () => []).push(certificate);
		for (const trial of trials) for (const pass of trial.passes) pass.doubt = doubtByName(pass, trial) ?? this.#doubtOfGuess(pass, trial, provers);
	}
	#doubtOfGuess({ formula: found, score, verdict }, trial, provers) {
		if (score === void 0) return void 0;
		const { certificate, attempts } = trial;
		const isRival = (other) => other !== require_core.displayPath(certificate.path) && require_core.splitName(other).extension === require_core.splitName(certificate.name).extension;
		const hasRival = provers.get(require_core.displayPath(found.path))?.some(isRival);
		const [oddity] = verdict.warnings;
		if (hasRival && oddity) return `${oddity}, and that formula has another proof`;
		const ties = [areBeside, (a, b) => this.#likeness.shareNumbers(a, b)];
		const isCloser = (formula) => ties.some((tie) => tie(formula, certificate) && !tie(found, certificate));
		const likelier = attempts.find(({ formula, score: own = -1e400 }) => {
			return own > score && !provers.has(require_core.displayPath(formula.path)) && (hasRival || isCloser(formula));
		});
		return likelier && `it looks meant for ${require_core.displayPath(likelier.formula.path)}, which has no other proof`;
	}
	#hasNamesake(formula) {
		return require_remembered.remembered(this.#namedIn, formula.folder, (folder) => {
			const certificates = this.#inventory.candidatesIn(folder).filter(({ nameClass }) => nameClass === "certificate");
			return new Set(certificates.flatMap((file) => this.#inventory.namesakesOf(file)));
		}).has(formula);
	}
};
function doubtByName(pass, { certificate, failedNamesakes }) {
	const isGuess = pass.score !== void 0;
	const outranks = (formula) => areBeside(pass.formula, certificate) ? areBeside(formula, certificate) : isGuess;
	const named = failedNamesakes.find(outranks);
	return named && `its name speaks of ${require_core.displayPath(named.path)}`;
}
// src/gate/init/pair-by-trial.ts
const GUESSES = {
	inAll: 2e4,
	leastEach: 8,
	mostEach: 200,
	afterNamesake: 3,
	outputFormulas: 5
};
var PairFinder = class {
	#inventory;
	#likeness;
	#check;
	#evidence;
	constructor(inventory, likeness, checker) {
		this.#inventory = inventory;
		this.#likeness = likeness;
		this.#check = checker;
		this.#evidence = new Evidence(inventory, likeness);
	}
	async byName(certificates) {
		const trials = [];
		for (const file of certificates) {
			const promise = await require_accounting.promiseOf(file, () => this.#inventory.contentOf(file));
			trials.push(new Trial(file, this.#likeness.namesakesOf(file), promise));
		}
		await this.#run(trials, "paired by name");
		return trials;
	}
	async byGuess(trials, listed) {
		const open = trials.filter((trial) => !trial.pass && !trial.hindrance);
		const each = Math.max(GUESSES.leastEach, Math.min(GUESSES.mostEach, Math.floor(GUESSES.inAll / open.length)));
		const named = new Set(trials.flatMap(({ passes }) => passes.map(({ formula }) => formula)));
		for (const trial of open) {
			const tried = new Set(trial.attempts.map(({ formula }) => formula));
			trial.options = (await this.#likeness.rank(trial.certificate, named)).filter(({ formula }) => !tried.has(formula)).slice(0, tried.size > 0 ? GUESSES.afterNamesake : each);
		}
		await this.#run(open, "against likely formulas");
		this.#evidence.review(trials, listed);
	}
	async #run(trials, purpose) {
		for (;;) {
			const round = trials.flatMap((trial) => trial.takeOptions().map((option) => ({
				trial,
				option
			})));
			if (round.length === 0) return;
			const count = require_core.plural(new Set(round.map(({ trial }) => trial)).size, "certificate");
			const verdicts = await this.#check(round.map(({ trial, option }) => trial.claimOf(option)), `${count} ${purpose}`);
			for (const [index, { trial, option }] of round.entries()) {
				if (trial.pass && !trial.isNamedBeside(option)) continue;
				const attempt = {
					...option,
					verdict: verdicts[index]
				};
				if (await this.#evidence.isVacuous(attempt, trial)) attempt.doubt = VACUOUS;
				trial.attempts.push(attempt);
				trial.options.unshift(...await this.#sequelsOf(option, attempt.verdict, trial));
			}
		}
	}
	async #sequelsOf(option, { error, inputs }, { certificate }) {
		if (error?.code === "no-output-formula") return (await this.#likeness.rank(certificate)).filter(({ formula }) => formula !== option.formula).slice(0, GUESSES.outputFormulas).map(({ formula }) => ({
			...option,
			outputFormula: formula
		}));
		const isTransformation = error?.code === "unexpected-conclusion" && inputs.some(({ format }) => format === "veripb");
		return isTransformation && !option.isTransformation ? [{
			...option,
			isTransformation
		}] : [];
	}
};
// src/gate/init/survey.ts
const eachOnce = (files) => [...new Map(files.map((file) => [file.parts?.[0] ?? file.path, file])).values()];
async function survey(root, { files, inventory, tree }, sorted, checker) {
	const visible = eachOnce(files.filter((file) => !file.folder.hiddenIn && !require_remembered.isResourceFork(file)));
	const formulas = [];
	for (const file of visible.filter(require_accounting.isFormulaClass)) if (await inventory.kindOf(file)) formulas.push(file);
	const certificates = eachOnce(sorted.unaccounted.filter(({ kind }) => kind === "certificate"));
	const likeness = new Likeness(root, formulas, inventory);
	const finder = new PairFinder(inventory, likeness, checker);
	const byName = await finder.byName(certificates);
	const cubeTrials = await tryCubes({
		certificates,
		unverified: new Set(byName.filter(({ pass }) => !pass).map(({ certificate }) => certificate)),
		cubes: visible.filter(({ nameClass }) => nameClass === "cubes")
	}, likeness, checker);
	const ofCubes = new Set(cubeTrials.flatMap((trial) => trial.certificates));
	const trials = byName.filter(({ certificate }) => !ofCubes.has(certificate));
	await finder.byGuess(trials, sorted.claims);
	const verified = new Set(trials.filter(({ pass }) => pass).map(({ certificate }) => tree.identityOf(certificate.path)));
	const isAlias = ({ pass, certificate, failedNamesakes }) => !pass && !certificate.parts && failedNamesakes.length === 0 && verified.has(tree.identityOf(certificate.path));
	return {
		trials: trials.filter((trial) => !isAlias(trial)),
		cubeTrials
	};
}
// src/gate/init/init.ts
const NO_PROOF = "init found no proof";
function startingText(path, { manifests }) {
	const own = manifests.find((manifest) => manifest.path === path);
	if (!own) return EMPTY_MANIFEST;
	const error = own.version === void 0 ? own.claims[0].fault?.error : void 0;
	if (error) throw new require_core.UsageError(`${require_core.describePlace(error)}: ${error.message}`);
	return require_decode_text.decodeText((0, node_fs.readFileSync)(path));
}
function cubeEntry({ claim }, root) {
	const [formula, cubes, cover] = [
		claim.formula,
		claim.cubes,
		claim.cover
	].map((path) => path && require_main.literalPattern(require_core.relativePath(root, path)));
	const cubeUnits = claim.cubeUnits === "first" ? void 0 : claim.cubeUnits;
	return {
		formula,
		cubes,
		leaves: require_main.literalLeaves(require_core.relativePath(root, claim.leaves)),
		cover,
		cubeUnits,
		expect: "unsat"
	};
}
function pairsOf({ passes, certificate }, root) {
	const near = ({ path }) => require_core.relativePath(root, path);
	return passes.flatMap(({ formula, outputFormula, verdict: { conclusion } }) => {
		const files = {
			formula: near(formula),
			certificate: near(certificate),
			outputFormula: outputFormula && near(outputFormula)
		};
		return conclusion ? {
			...files,
			conclusion
		} : [];
	});
}
function propose({ trials, cubeTrials }, root, { tree, workspaces }) {
	const pairs = trials.flatMap((trial) => pairsOf(trial, root));
	const failed = trials.filter(({ pass }) => !pass);
	const unverified = new Set(failed.map(({ certificate }) => require_core.relativePath(root, certificate.path)));
	const { entries, takenIn } = summarise(pairs, {
		root,
		workspace: workspaces[0],
		tree,
		unverified
	});
	const cubes = cubeTrials.filter(({ verdict }) => verdict.status === "verified");
	const failedCubes = cubeTrials.filter((trial) => !cubes.includes(trial));
	const passes = trials.flatMap((trial) => trial.passes);
	return {
		checks: [...entries, ...cubes.map((trial) => cubeEntry(trial, root))],
		certificates: trials.length - failed.length + cubes.reduce((sum, { certificates }) => sum + certificates.length, 0),
		proved: new Set([...passes, ...cubes].map(({ formula }) => formula).concat(passes.flatMap(({ outputFormula }) => outputFormula ?? []))),
		awaiting: new Set([...failed.flatMap(({ namesakes }) => namesakes), ...failedCubes].map(({ formula }) => formula)),
		leftovers: [...failed.map((trial) => leftoverOf(trial, root, takenIn.get(require_core.relativePath(root, trial.certificate.path)))), ...failedCubes.map((trial) => leftoverOfCubes(trial, root))]
	};
}
async function init({ directory, update, settings }, hooks = {}) {
	if (!require_core.statOf(directory).isDirectory()) throw new require_core.UsageError(`${directory} is no directory`);
	const root = (0, node_fs.realpathSync)(directory);
	const path = (0, node_path.join)(root, require_remembered.MANIFEST_NAME);
	const existing = (0, node_fs.lstatSync)(path, { throwIfNoEntry: false });
	if (existing?.isSymbolicLink()) throw new require_core.UsageError(`${require_core.displayPath(path)} is a link, and other folders may share its target: edit that by hand`);
	if (existing && !update) throw new require_core.UsageError(`${require_core.displayPath(path)} exists, and is left as it is: --update extends it`);
	const found = await require_accounting.search({
		paths: [root],
		pairsByName: false
	});
	const before = startingText(path, found);
	require_core.assertWritable(path);
	const sorted = await require_accounting.sortOut(found);
	const count = (kind) => require_core.plural(sorted.unaccounted.filter((file) => file.kind === kind).length, kind);
	hooks.onStage?.(`found ${count("certificate")} and ${count("formula")} that no manifest accounts for`);
	const checker = async (claims, purpose) => {
		hooks.onStage?.(`checking ${purpose}`);
		return (await require_run_checks.checkClaims(claims, settings, hooks)).map(({ verdict }) => verdict);
	};
	const surveyed = await survey(root, found, sorted, checker);
	const { checks, certificates, proved, awaiting, leftovers } = propose(surveyed, root, found);
	const globOf = (file) => require_accounting.literalGlob(require_core.relativePath(root, file.path));
	const open = sorted.unaccounted.filter((file) => file.kind === "formula" && !proved.has(file) && !awaiting.has(file));
	const ignore = require_leaf_files.inNaturalOrder(new Set(open.map(globOf))).map((files) => ({
		files,
		why: NO_PROOF
	}));
	const stillOpen = new Set([...sorted.excused.keys()].filter((file) => !proved.has(file)).map(globOf));
	const isOutdated = ({ files, why }) => why === NO_PROOF && typeof files === "string" && !stillOpen.has(files);
	const text = editManifest(before, {
		checks,
		ignore,
		isOutdated
	});
	const listed = found.manifests.flatMap(({ claims }) => claims);
	const isWritten = text !== before || found.manifests.every((manifest) => manifest.path !== path) && leftovers.length > 0;
	if (isWritten) {
		const file = new require_core.OutputFile(path);
		file.write(text);
		file.keep();
	}
	return {
		path,
		isWritten,
		workspace: found.workspaces[0],
		added: {
			entries: checks.length,
			certificates,
			ignored: ignore.length
		},
		listed: listed.filter(({ fault }) => !fault).length,
		leftovers,
		remarks: [...surveyed.trials.flatMap(remarksOn), ...remarksOnUntried(sorted)],
		faults: listed.flatMap(({ fault }) => fault?.error ?? [])
	};
}
exports.init = init;
