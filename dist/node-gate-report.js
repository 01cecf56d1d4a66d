"use strict";
const require_core = require("./node-core.js");
const require_cli = require("./cli.js");
const require_remembered = require("./node-remembered.js");
let node_path = require("node:path");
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
		reason: `in no check of ${require_remembered.MANIFEST_NAME}, and not under "ignore"`,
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
	if (require_core.isExpectedRejection(verdict)) return "rejected as expected";
	return PAIRING_FAULTS.has(verdict.error?.code ?? "") ? "unpaired" : verdict.status;
}
function hasPassed({ verdict }) {
	return verdict.status === "verified" || require_core.isExpectedRejection(verdict);
}
function tally(outcomes) {
	const reused = outcomes.filter(({ verdict }) => verdict.reused).length;
	return STANDINGS.flatMap((standing) => {
		const count = outcomes.filter(({ verdict }) => standingOf(verdict) === standing).length;
		const remark = standing === "verified" && reused > 0 ? ` (${require_core.formatCount(reused)} reused)` : "";
		return count > 0 ? `${require_core.formatCount(count)} ${standing}${remark}` : [];
	}).join(", ") || "no check";
}
function groupByFolder(items, pathOf, most = MOST_FOLDERS) {
	const placed = items.map((item) => ({
		item,
		folders: node_path.posix.dirname(pathOf(item)).split("/")
	}));
	const groupsAt = (depth) => {
		const groups = new Map();
		for (const { item, folders } of placed) require_remembered.remembered(groups, folders.slice(0, depth).join("/"), () => []).push(item);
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
	return `${[...new Set(files.map(({ kind }) => kind))].sort().map((kind) => require_core.plural(files.filter((file) => file.kind === kind).length, kind)).join(" and ") || "0 files"} ${reason}`;
}
function listUnchecked({ files, isWarning, mostListed }, isInFull) {
	const list = (own, most) => {
		if (isInFull || isWarning || own.length <= most) return own.map(({ path }) => path);
		const mostFolders = Math.min(most, MOST_FOLDERS);
		const lines = groupByFolder(own, ({ path }) => path, mostFolders).map(({ folder, items }) => items.length === 1 ? items[0].path : `${folder} (${require_core.plural(items.length, items[0].kind)})`);
		const more = lines.length - mostFolders;
		return more > 0 ? [...lines.slice(0, mostFolders), `and more in ${require_core.plural(more, "folder")}`] : lines;
	};
	const certificates = files.filter(({ kind }) => kind === "certificate");
	const others = files.filter(({ kind }) => kind !== "certificate");
	return [...list(certificates, mostListed ?? MOST_FILES_LISTED.certificate), ...list(others, mostListed ?? MOST_FILES_LISTED.other)];
}
function groupUnpaired(outcomes) {
	return Array.from(PAIRING_FAULTS, ([code, wording]) => {
		const paths = outcomes.flatMap(({ verdict: { error } }) => error?.code === code ? error.input ?? [] : []);
		const kindOf = (path) => require_remembered.classOfName(node_path.posix.basename(path))?.endsWith("formula") ? "formula" : "certificate";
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
	return verdict.inputs.findLast(({ role }) => role === "certificate" || role === "cubes")?.name ?? require_core.titleOf(verdict);
}
function arrange({ outcomes }, isInFull = false) {
	const having = (standing) => outcomes.filter(({ verdict }) => standingOf(verdict) === standing);
	const [unpaired, passed] = [having("unpaired"), outcomes.filter(hasPassed)];
	const advice = unpaired.some(({ verdict }) => verdict.error?.code === "unaccounted-file") ? `"proofseal init --update" adds what it can verify to ${require_remembered.MANIFEST_NAME}, and gives the choices for the rest` : `"proofseal init" pairs files across folders and names, and writes a ${require_remembered.MANIFEST_NAME}`;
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
		status: require_core.overallStatus(outcomes.map(({ verdict }) => verdict)),
		outcomes,
		unchecked: [],
		notes: [],
		warnings: []
	};
}
// src/cli/gate-report.ts
function foldedLines({ folder, items }) {
	const labels = new Set(items.flatMap(({ verdict: { conclusion } }) => conclusion ? require_core.labelConclusion(conclusion).split(" ")[0] : []));
	const seconds = items.reduce((sum, each) => sum + each.seconds, 0);
	const line = `c passed    ${folder}: ${[tally(items), ...labels].join(", ")} (${require_core.formatDuration(seconds)})`;
	const [warned, ...others] = items.map(({ verdict }) => verdict).filter(({ warnings }) => warnings.length > 0);
	if (!warned) return [line];
	const more = others.length > 0 ? `; --verbose gives the warnings of ${require_core.plural(others.length, "more check")}` : "";
	return [line, `c warning: ${require_core.titleOf(warned)}: ${warned.warnings.join("; ")}${more}`];
}
function concludeGate(result, flags) {
	const { status, outcomes, unchecked, notes, warnings } = result;
	const { json, verbose = false } = flags;
	const verdicts = outcomes.map(({ verdict }) => verdict);
	require_cli.writeEnvelopes(outcomes, flags);
	process.exitCode = require_cli.EXIT_CODES[status];
	const { unpaired, advice, passed } = arrange(result, verbose);
	const tell = json ? require_cli.note : require_cli.say;
	for (const group of [...unpaired, ...unchecked]) {
		const label = unpaired.includes(group) ? "error" : group.isWarning ? "c warning" : "c not checked";
		const lines = listUnchecked(group, verbose);
		tell(`${label}: ${describeUnchecked(group)}${lines.length < group.files.length ? " (--verbose lists them)" : ""}`);
		for (const line of lines) tell(`c   ${line}`);
		if (advice && group === unpaired.at(-1)) tell(`c ${advice}`);
	}
	tell(...notes.map((line) => `c ${line}`), ...warnings.map((line) => `c warning: ${line}`));
	if (json) return void require_cli.emit(`${JSON.stringify(verdicts, void 0, 2)}\n`);
	for (const group of passed) for (const line of group.isFolded ? foldedLines(group) : group.items.flatMap(require_cli.linesInList)) require_cli.say(line);
	require_cli.say(`c ${require_core.plural(outcomes.length, "check")}: ${tally(outcomes)}`, require_cli.answerLine(status, verdicts));
}
Object.defineProperty(exports, "concludeGate", {
	enumerable: true,
	get: function() {
		return concludeGate;
	}
});
Object.defineProperty(exports, "describeUnchecked", {
	enumerable: true,
	get: function() {
		return describeUnchecked;
	}
});
Object.defineProperty(exports, "hasPassed", {
	enumerable: true,
	get: function() {
		return hasPassed;
	}
});
Object.defineProperty(exports, "resultOf", {
	enumerable: true,
	get: function() {
		return resultOf;
	}
});
Object.defineProperty(exports, "standingOf", {
	enumerable: true,
	get: function() {
		return standingOf;
	}
});
