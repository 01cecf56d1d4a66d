"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_main = require("./node-main.js");
const require_core = require("./node-core.js");
const require_claim = require("./node-claim.js");
const require_decode_text = require("./node-decode-text.js");
const require_globs = require("./node-globs.js");
const require_entries = require("./node-entries.js");
const require_details = require("./node-details.js");
// src/gate/manifest/cube-fields.ts
const path = (what) => require_entries.string().min(1).describe(`${what}, relative to the manifest`);
const cubeShape = {
	cubes: path("The iCNF file of a cube-and-conquer proof").optional(),
	leaves: path("With cubes: their certificates, with {n} for the cube's number from 1").regex(/\{n(?::\d\d?)?\}/, "expected {n} for the cube's number, as in \"leaf{n}.lrat\"").optional(),
	cover: path("With cubes: a refutation of the negated cubes").optional(),
	cubeUnits: require_entries._enum(require_details.CUBE_UNITS).describe("Where a leaf has its cube's unit clauses; by default first").optional()
};
const cubeShapeV2 = {
	...cubeShape,
	leaves: path("With cubes: their certificates, with {n} for the cube's number from 1, or * for natural order").regex(/\{n(?::\d\d?)?\}|\*/, "expected {n} for the cube's number, or a wildcard, as in \"leaf{n}.lrat\"").optional()
};
function refineCubes(entry, context) {
	const has = (field) => entry[field] !== void 0;
	const flaw = (field, message) => context.addIssue({
		code: "custom",
		path: [field],
		message
	});
	if (!Object.keys(cubeShape).some(has)) return;
	for (const field of ["cubes", "leaves"]) if (!has(field)) flaw(field, "missing");
	for (const field of ["certificate", "outputFormula"]) if (has(field)) flaw(field, "does not go with cubes");
}
// src/gate/manifest/schema.ts
const expectation = (pattern, help) => require_entries.string().regex(new RegExp(pattern), `expected ${help}`).describe(help).optional();
const entryV1 = require_entries.strictObject({
	name: require_entries.string().min(1).describe("A label for this check, copied into its verdict").optional(),
	formula: path("The DIMACS, OPB or WCNF file").optional(),
	certificate: path("The proof or model").optional(),
	outputFormula: path("The formula that a VeriPB proof's output section speaks of").optional(),
	format: require_entries._enum(require_core.CERTIFICATE_FORMATS).describe("The certificate's format, where detection is not wanted").optional(),
	expect: expectation(require_core.EXPECTATION_PATTERN, require_core.EXPECTATION_HELP),
	sha256: require_entries.string().regex(/^[0-9a-fA-F]{64}$/, "expected 64 hex digits").describe("Pins the formula's file").optional(),
	...require_entries.problemShape,
	refutations: require_entries.refutationsField(cubeShape),
	...cubeShape
});
const entryV2 = entryV1.extend({
	certificate: require_entries.union([path("The proof or model; with {name}, each file that fits"), require_entries.array(path("A part of it, in order")).min(1)], "expected a path, or a list of parts").optional(),
	expect: expectation(String.raw`${require_core.EXPECTATION_PATTERN}|^${require_core.EXPECT_REJECTED}$|^(?:optimal|enumeration)=\{\w+\}$`, `${require_core.EXPECTATION_HELP}; or ${require_core.EXPECT_REJECTED} for a negative fixture`),
	refutations: require_entries.refutationsField(cubeShapeV2),
	...cubeShapeV2
});
const ignoreEntry = require_entries.strictObject({
	files: require_entries.union([path("A glob"), require_entries.array(path("A glob")).min(1)], "expected a glob, or a list of globs"),
	why: require_entries.string().regex(/\S/, "give a reason").describe("Why these files are not checked. Every report repeats it")
});
const manifestV1 = require_entries.strictObject({
	$schema: require_entries.string().optional(),
	checks: require_entries.array(entryV1.superRefine(refineCubes).superRefine(require_entries.refineProblem)).min(1, "a manifest must list at least one check")
});
const manifestV2 = require_entries.strictObject({
	$schema: require_entries.string().optional(),
	version: require_entries.literal(2, "this release reads version 2, and manifests with no version"),
	checks: require_entries.array(entryV2.superRefine(refineCubes).superRefine(require_entries.refineProblem)),
	ignore: require_entries.array(ignoreEntry).describe("The formulas and certificates that are in no check").optional()
});
require_entries.union([manifestV2, manifestV1]).meta({
	title: "proofseal.json",
	description: "What is claimed in a directory, and where the files are"
});
function fieldsAt([list]) {
	return Object.keys((list === void 0 ? manifestV2 : list === "ignore" ? ignoreEntry : entryV2).shape);
}
// src/gate/manifest/parse.ts
function repeatedKeys({ type, children = [] }) {
	const seen = new Set();
	return [...(type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : []).filter(({ value }) => seen.has(value) || !seen.add(value)).map(({ value, offset }) => ({
		message: `the field ${require_core.quote(value)} is given twice`,
		offset
	})), ...children.flatMap(repeatedKeys)];
}
function describeIssue(issue, syntax) {
	const path = issue.path;
	const offsetOf = (at) => (require_main.findNodeAtLocation(syntax, at) ?? syntax).offset;
	if (issue.code === "unrecognized_keys") {
		const [key] = issue.keys;
		return {
			message: `there is no field ${require_core.quote(key)}; the fields are ${fieldsAt(path).join(", ")}`,
			offset: offsetOf([...path, key])
		};
	}
	const field = path.findLast((part) => typeof part === "string");
	if (field !== void 0 && !require_main.findNodeAtLocation(syntax, path)) return {
		message: `the field "${field}" is missing`,
		offset: offsetOf(path.slice(0, -1))
	};
	return {
		message: field === void 0 ? issue.message : `"${field}": ${issue.message}`,
		offset: offsetOf(path)
	};
}
function parseManifest(text) {
	const errors = [];
	const syntax = require_main.parseTree(text, errors, { disallowComments: true });
	if (!syntax || errors.length > 0) return {
		message: `this is not JSON: ${require_main.printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase()}`,
		offset: errors[0].offset
	};
	const [repeat] = repeatedKeys(syntax);
	if (repeat) return repeat;
	const value = JSON.parse(text);
	const hasVersion = require_main.findNodeAtLocation(syntax, ["version"]) !== void 0;
	const { data, error } = (hasVersion ? manifestV2 : manifestV1).safeParse(value);
	if (data) return {
		data,
		syntax
	};
	const flaw = describeIssue(error.issues.find(({ path }) => path[0] === "version") ?? error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0], syntax);
	return !hasVersion && manifestV2.safeParse({
		...value,
		version: 2
	}).data?.checks.length ? {
		...flaw,
		message: "this is possible only in a manifest with \"version\": 2"
	} : flaw;
}
// src/gate/manifest/read.ts
var IgnoreList = class {
	#whys;
	#globs;
	constructor(entries, base) {
		const rules = entries.flatMap(({ files, why }) => [files].flat().map((glob) => ({
			glob,
			why
		})));
		this.#whys = rules.map(({ why }) => why);
		this.#globs = new require_globs.Globs(rules.map(({ glob }) => glob.replaceAll("\\", "/")), base);
	}
	whyOf(path) {
		const index = this.#globs.covering(path);
		return index === void 0 ? void 0 : this.#whys[index];
	}
};
function lineCounter(text) {
	let [line, counted] = [1, 0];
	return (offset) => {
		for (; counted < offset; counted++) if (text[counted] === "\n") line++;
		return line;
	};
}
function readManifest(path, workspace, tree) {
	const input = require_core.displayPath(path);
	const unreadable = (claim) => ({
		path,
		version: void 0,
		claims: [claim],
		ignore: new IgnoreList([], path)
	});
	let text;
	let parsed;
	try {
		require_core.fromWorkspace(workspace, input);
		text = require_decode_text.decodeText((0, node_fs.readFileSync)(path));
		parsed = parseManifest(text);
	} catch (error) {
		if (error instanceof require_core.Failure) return unreadable({ fault: {
			status: error.status,
			error: error.detail
		} });
		return unreadable(require_claim.faultyClaim("unreadable-file", new require_core.FileError("read", input, error).message, input));
	}
	const lineAt = lineCounter(text);
	if ("offset" in parsed) return unreadable(require_claim.faultyClaim("invalid-manifest", parsed.message, input, lineAt(parsed.offset)));
	const { version = 1, checks, ignore = [] } = parsed.data;
	const isLink = tree.list((0, node_path.dirname)(path)).stored.get((0, node_path.basename)(path));
	const base = (0, node_path.dirname)(version === 2 && isLink ? tree.identityOf(path) : path);
	const nodes = require_main.findNodeAtLocation(parsed.syntax, ["checks"])?.children ?? [];
	return {
		path,
		version,
		claims: checks.flatMap((entry, index) => {
			const origin = {
				base,
				workspace,
				tree,
				listedAt: {
					input,
					line: lineAt(nodes[index].offset)
				}
			};
			return version === 2 ? require_entries.expandEntry(entry, origin) : require_entries.literalClaim(entry, origin);
		}),
		ignore: new IgnoreList(ignore, base)
	};
}
exports.readManifest = readManifest;
