import { a as rejected, o as undecided } from "./action-failure.mjs";
import { n as PREFIX_LENGTH } from "./action-input.mjs";
import { o as latin1 } from "./action-text.mjs";
import { n as StepKind, t as StepCursor } from "./action-steps.mjs";
// src/core/file-names.ts
const FORMULAS = new Map([
	["cnf", "dimacs"],
	["opb", "opb"],
	["wcnf", "wcnf"]
]);
const CERTIFICATES = new Map([
	["lrat", "lrat"],
	["drat", "drat"],
	["drup", "drat"],
	["grit", "grit"],
	["pbp", "veripb"],
	["veripb", "veripb"],
	["sol", "model"]
]);
function withoutCompression(name) {
	return name.replace(/\.(gz|xz|zstd?|bz2)$/i, "");
}
function splitName(name) {
	const plain = withoutCompression(name);
	const dot = plain.lastIndexOf(".");
	return dot < 0 ? {
		stem: plain,
		extension: ""
	} : {
		stem: plain.slice(0, dot),
		extension: plain.slice(dot + 1).toLowerCase()
	};
}
function formulaFormatNamed(name) {
	return FORMULAS.get(splitName(name).extension);
}
function certificateFormatNamed(name) {
	return CERTIFICATES.get(splitName(name).extension);
}
// src/core/clausal/grammar.ts
const DIMACS = {
	grammar: 0,
	encoding: 0
};
const FORMATS = {
	[0]: "dimacs",
	[1]: "lrat",
	[2]: "drat",
	[3]: "grit",
	[4]: "model",
	[5]: "model"
};
function formatOf({ grammar }) {
	return FORMATS[grammar];
}
function isBinary({ encoding }) {
	return encoding !== 0;
}
function placeIn(reading, place) {
	return isBinary(reading) ? { byte: place } : { line: place };
}
// src/core/clausal/choose-grammar.ts
const reading = (grammar, encoding) => ({
	grammar,
	encoding
});
const TEXT = [
	1,
	2,
	3
].map((each) => reading(each, 0));
const BINARY = [
	reading(1, 1),
	reading(2, 1),
	reading(1, 2)
];
const STEPS_WEIGHED = 200;
function attempt(kernel, prefix, { grammar, encoding }) {
	const { exports } = kernel;
	exports.beginScan(grammar, encoding, 1e400, 1, 0);
	kernel.bytes(exports.blockAddress(), prefix.length).set(prefix);
	exports.scanBlock(prefix.length, prefix.length < PREFIX_LENGTH, false);
	const fits = !exports.syntaxError();
	const trial = {
		fits,
		reach: fits ? prefix.length : exports.syntaxErrorIndex(),
		places: [],
		freshIds: true,
		opensWithOriginal: false
	};
	for (const step = new StepCursor(kernel.batch); trial.places.length < STEPS_WEIGHED && step.advance();) {
		const isStale = step.kind === StepKind.lemma && step.id <= exports.formulaClauses();
		if (isStale) trial.freshIds = false;
		if (trial.places.length === 0) trial.opensWithOriginal = isStale && step.hintCount === 0;
		trial.places.push(step.place);
	}
	if (exports.openStepPlace() >= 0) trial.places.push(exports.openStepPlace());
	return trial;
}
function contentLines(prefix) {
	const lines = latin1(prefix).split("\n");
	const numbers = [];
	for (let index = 0; index < lines.length && numbers.length < STEPS_WEIGHED; index++) if (/^\s*[^cs\s]/.test(lines[index])) numbers.push(index + 1);
	return numbers;
}
function weighText(trial, format, isNamed, lines) {
	const { fits, places } = trial;
	const untidy = lines.findIndex((line, index) => places[index] !== line || places[index + 1] === line);
	const tidy = untidy < 0 ? lines.length : untidy;
	return [
		isNamed && fits && format === "lrat" && trial.freshIds,
		fits && untidy < 0,
		isNamed && (fits || tidy > 0),
		fits && format !== "drat",
		tidy,
		fits,
		isNamed,
		format !== "lrat" || !trial.opensWithOriginal
	];
}
function weighBinary(trial, format, isNamed) {
	const isPlausible = format === "drat" || trial.freshIds;
	return [
		trial.fits && isPlausible && isNamed,
		trial.fits && isPlausible,
		isNamed && isPlausible,
		trial.fits,
		trial.reach
	];
}
function chooseGrammar(kernel, { prefix }, clues) {
	const { isBinary, named, forced } = clues;
	const candidates = (isBinary && forced !== "grit" ? BINARY : TEXT).filter((candidate) => !forced || formatOf(candidate) === forced);
	if (candidates.length === 1) return candidates[0];
	const lines = isBinary ? [] : contentLines(prefix);
	const weighed = candidates.map((candidate) => {
		const [trial, format] = [attempt(kernel, prefix, candidate), formatOf(candidate)];
		return {
			candidate,
			weights: (isBinary ? weighBinary : weighText)(trial, format, format === named, lines).map(Number)
		};
	});
	weighed.sort((a, b) => b.weights.map((weight, index) => weight - a.weights[index]).find(Boolean) ?? 0);
	return weighed[0].candidate;
}
// src/core/clausal/certificate-kind.ts
const SOLVER_LOG = {
	grammar: 4,
	encoding: 0
};
const BARE_MODEL = {
	grammar: 5,
	encoding: 0
};
function chatterLength(text) {
	const line = /[ \t\r]*(?:c[^\n]*|s[ \t][^\n]*)?\n/y;
	let length = 0;
	while (line.test(text)) length = line.lastIndex;
	return length;
}
async function pastChatter(input) {
	for (let inComment = false;;) {
		const text = latin1(input.prefix);
		const length = inComment ? text.indexOf("\n") + 1 : chatterLength(text);
		const isFull = text.length === PREFIX_LENGTH;
		const fillsPrefix = length === 0 && (inComment ? text !== "" : isFull && /^c[^\n]*$/.test(text));
		if (!inComment && !fillsPrefix && (!isFull || length === 0)) return text.slice(length);
		await input.skip(fillsPrefix ? text.length : length);
		inComment = fillsPrefix;
	}
}
function looksBinary(start) {
	if (!/^[ad]/.test(start)) return false;
	return start.includes("\0") || /^(?:a(?![a-z ])|d[^\n]*[^\t-~])/.test(start);
}
function refuseOtherFormats(start) {
	if (/^\s*p\s+w?cnf\s/.test(start)) throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof");
	if (/^o(?:\s+\d+\s[-\d \t]*\s0\s|[^\0]*\0)/.test(start)) throw undecided("unsupported", `this is a FRAT proof, which is not supported: turn it into LRAT with "frat-rs elab", or have the solver write LRAT or DRAT`);
	if (/^p\s+l?idrup\s/.test(start)) throw undecided("unsupported", "this is an incremental proof, which is not supported: write LRAT or DRAT");
}
function answersSatisfiable({ prefix }, reading) {
	return reading !== SOLVER_LOG || /^[ \t]*(?:v\b|(?:s\s+)?SAT)/m.test(latin1(prefix));
}
async function detectReading(kernel, input, forced) {
	const start = await pastChatter(input);
	const named = certificateFormatNamed(input.name);
	const isBinary = looksBinary(start);
	const isNumeric = /^\s*(?:[-+]?\d|d\s|$)/.test(start);
	if (!forced) refuseOtherFormats(start);
	if (forced ? forced === "model" : !isBinary) {
		if (/^[ \t]*v\s/m.test(start)) return SOLVER_LOG;
		if (/^\s*SAT\s+[-\d]/.test(start)) return BARE_MODEL;
		if (forced || named === "model") return isNumeric ? BARE_MODEL : SOLVER_LOG;
		if (!isNumeric && !named) return SOLVER_LOG;
		if (!named && /^s\s+SATISFIABLE/m.test(latin1(input.prefix))) return BARE_MODEL;
	}
	return chooseGrammar(kernel, input, {
		isBinary,
		named,
		forced
	});
}
export { formatOf as a, certificateFormatNamed as c, withoutCompression as d, DIMACS as i, formulaFormatNamed as l, detectReading as n, isBinary as o, pastChatter as r, placeIn as s, answersSatisfiable as t, splitName as u };
