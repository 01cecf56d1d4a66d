"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_start_up = require("./node-start-up.js");
const require_library = require("./node-library.js");
const require_option_values = require("./node-option-values.js");
const require_helpers = require("./node-helpers.js");
const require_cli = require("./cli.js");
const require_cli_options = require("./node-cli-options.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_url = require("node:url");
let node_os = require("node:os");
// src/cli/gate-report.ts
function foldedLines({ folder, items }) {
	const labels = new Set(items.flatMap(({ verdict: { conclusion } }) => conclusion ? require_start_up.et(conclusion).split(" ")[0] : []));
	const seconds = items.reduce((sum, each) => sum + each.seconds, 0);
	const line = `c passed    ${folder}: ${[require_library.A(items), ...labels].join(", ")} (${require_start_up.mr(seconds)})`;
	const [warned, ...others] = items.map(({ verdict }) => verdict).filter(({ warnings }) => warnings.length > 0);
	if (!warned) return [line];
	const more = others.length > 0 ? `; --verbose gives the warnings of ${require_start_up.vr(others.length, "more check")}` : "";
	return [line, `c warning: ${require_start_up.nt(warned)}: ${warned.warnings.join("; ")}${more}`];
}
function reportGate(result, flags) {
	const { status, outcomes, unchecked, notes, warnings } = result;
	const { json, verbose = false } = flags;
	const verdicts = outcomes.map(({ verdict }) => verdict);
	require_cli.c(outcomes, flags);
	process.exitCode = require_cli.l[status];
	const { unpaired, advice, passed } = require_library.T(result, verbose);
	const tell = json ? require_cli.p : require_cli.h;
	for (const group of [...unpaired, ...unchecked]) {
		const label = unpaired.includes(group) ? "error" : group.isWarning ? "c warning" : "c not checked";
		const lines = require_library.O(group, verbose);
		tell(`${label}: ${require_library.E(group)}${lines.length < group.files.length ? " (--verbose lists them)" : ""}`);
		for (const line of lines) tell(`c   ${line}`);
		if (advice && group === unpaired.at(-1)) tell(`c ${advice}`);
	}
	tell(...notes.map((line) => `c ${line}`), ...warnings.map((line) => `c warning: ${line}`));
	if (json) return void require_cli.f(`${JSON.stringify(verdicts, void 0, 2)}\n`);
	for (const group of passed) for (const line of group.isFolded ? foldedLines(group) : group.items.flatMap(require_cli.r)) require_cli.h(line);
	require_cli.h(`c ${require_start_up.vr(outcomes.length, "check")}: ${require_library.A(outcomes)}`, require_cli.t(status, verdicts));
}
// src/cli/check-directories.ts
var check_directories_exports = require_rolldown_runtime.n({ checkNamedDirectories: () => checkNamedDirectories });
async function checkNamedDirectories(named, settings, flags) {
	const { include = [], exclude, cache } = flags;
	if (flags.outputFormula ?? flags.emitLrat ?? flags.trace) throw new require_start_up.cr("--output-formula, --emit-lrat and --trace go with one FORMULA and its CERTIFICATE");
	if (named.length > 2 && !require_start_up.T(named[0])) throw new require_start_up.cr("too many arguments: give one FORMULA and its CERTIFICATE, or only directories and manifests");
	for (const path of named) {
		if (path !== "-") require_start_up.O(path);
		if (!require_start_up.T(path)) throw new require_start_up.cr(`${path} is no directory or manifest: give a FORMULA and its CERTIFICATE, or --include it`);
	}
	if (cache === "" || cache === "-") throw new require_start_up.cr("--cache takes a directory");
	const paths = [...named, ...include];
	const bar = new require_cli.d();
	const onOutcome = (outcome) => {
		if (flags.json || !["rejected", "undecided"].includes(require_library.k(outcome.verdict))) return;
		bar.clear();
		require_cli.i(outcome);
	};
	const request = {
		...settings,
		paths: paths.length > 0 ? paths : ["."],
		exclude,
		cache
	};
	reportGate(await require_library.d({
		...request,
		onProgress: bar.update,
		onOutcome
	}).finally(() => bar.clear()), flags);
}
// src/cli/commands/encode.ts
const PROBLEMS = `
Problems:
  ${require_helpers.z.join("\n  ")}
A graph may also be the path of a DIMACS .col file.`;
async function run$8(problem, flags) {
	const path = await require_cli_options.s(problem);
	const graph = path === void 0 ? void 0 : require_start_up.w(path);
	try {
		for await (const chunk of require_library.n({
			problem,
			graph,
			format: flags.format,
			limits: require_cli_options.p(flags)
		})) if (!require_cli.f(chunk)) break;
	} catch (error) {
		if (!(error instanceof require_start_up.ar)) throw error;
		require_cli.p(...require_cli.n(error.status, error.detail));
		process.exitCode = require_cli.l[error.status];
	}
}
function addEncodeCommand(program) {
	const command = program.command("encode").summary("write the formula of a built-in problem to standard output").argument("<problem>", "one of those below, with any parameters").addOption(new require_cli_options.g("--format <name>", "DIMACS or OPB").choices(require_start_up.J).default("cnf"));
	require_cli_options.u(command).addHelpText("after", PROBLEMS).action(run$8);
}
// src/cli/commands/export.ts
const FORMS = [
	"FORMULA CERTIFICATE",
	"FORMULA --cubes FILE --leaves PATTERN",
	"--problem PROBLEM CERTIFICATE",
	"DIRECTORY | MANIFEST"
];
const HIDDEN_OPTIONS = [
	"--shard",
	"--journal",
	"--engine",
	"--threads"
];
const EXAMPLES$4 = `
Examples:
  proofseal export --coq php.cnf php.lrat --out Php.v
  proofseal export --coq --problem langford:n=6 langford6.lrat --out Langford6.v
  proofseal export --coq proofs/proofseal.json --name adder > Adder.v`;
function assertMeaningful({ out, json, envelope, engine, shard, journal }) {
	if (out === void 0 && (json || envelope !== void 0)) throw new require_start_up.cr("--json and --envelope go with --out, since the Coq file takes the place of the verdict");
	if (engine === "fast") throw new require_start_up.cr("an export always runs the proved engine");
	if ((shard ?? journal) !== void 0) throw new require_start_up.cr("a theorem needs every leaf: drop --shard and --journal");
	if (out?.endsWith(".v") && !/^[\p{L}_][\p{L}\d_']*\.v$/u.test((0, node_path.basename)(out))) throw new require_start_up.cr(`Coq will not take ${require_start_up.br((0, node_path.basename)(out))}: use a letter, then letters, digits or "_"`);
}
async function listedCheck(path, name) {
	require_start_up.O(path);
	const { checks } = await (await require_start_up.t.gatePlan()).planChecks({ paths: [path] });
	const nameOf = (check) => check.options?.name ?? require_start_up.P(check).certificate;
	const chosen = checks.filter((check) => name === void 0 || nameOf(check) === name);
	if (chosen.length === 1) return chosen[0];
	const faulty = checks.find(({ fault }) => fault);
	if (faulty) return faulty;
	const names = checks.flatMap((check) => nameOf(check) ?? []).map((known) => require_start_up.br(known));
	throw new require_start_up.cr(`a Coq file holds one check: give --name with one of ${names.join(", ")}`);
}
async function checkOf(paths, flags) {
	const claim = await require_cli_options.c(paths, flags);
	if (!claim && paths.length > 1) throw new require_start_up.cr("give one directory or manifest, or a FORMULA and its CERTIFICATE");
	if (!claim) return listedCheck(paths[0] ?? ".", flags.name);
	if (flags.name !== void 0) throw new require_start_up.cr("--name picks one check of a directory or a manifest");
	return { claim };
}
async function run$7(first, certificate, flags) {
	const { out } = flags;
	assertMeaningful(flags);
	const settings = {
		...await require_cli_options.h(flags),
		engine: "proved",
		threads: 1
	};
	const check = await checkOf([first ?? [], certificate ?? []].flat(), flags);
	const inputs = [
		...require_start_up.I(check),
		check.listedAt?.input,
		flags.signKey
	];
	require_library.v({
		"--envelope": flags.envelope,
		"--out": out
	}, inputs);
	const file = out === void 0 ? void 0 : new require_library._(out);
	const { options, write } = await (await require_start_up.t.coqExport()).startCoqExport(check.claim, settings.limits);
	const bar = new require_cli.d();
	const hooks = {
		...options,
		onProgress: bar.update
	};
	const outcome = await require_start_up.d(check, settings, hooks).finally(() => bar.clear());
	const { verdict } = outcome;
	if (verdict.status === "verified") {
		for (const part of write(verdict)) {
			if (file) file.write(part);
			else if (!require_cli.f(part)) break;
			await require_start_up.a.pause();
		}
		file?.keep();
		const name = out === void 0 || require_library.x(out) ? "FILE.v" : out.replace(/\.gz$/i, "");
		const formal = (0, node_url.fileURLToPath)(require_start_up.c("../formal"));
		require_cli.p(`c to check the theorem: make -C ${formal} && coqc -Q ${formal} Proofseal ${name}`);
	}
	if (file) return require_cli.a(outcome, flags);
	process.exitCode = require_cli.l[verdict.status];
	if (verdict.error) require_cli.m(`${require_start_up.Z(verdict.error) || require_start_up.nt(verdict)}: ${verdict.error.message}`);
}
function addExportCommand(program) {
	const command = program.command("export").summary("check a certificate, and write it as a theorem that Coq checks").usage(FORMS.map((form) => `--coq ${form} [options]`).join("\n       proofseal export ")).argument("[formula]", "DIMACS or OPB; or a directory or proofseal.json").argument("[certificate]", `${require_start_up.tn}; "-" is standard input`).requiredOption("--coq", "write a .v file for Coq 8.16").option("--out <file>", "where to write it (default: standard output)").option("--name <name>", "which check of a directory or a manifest");
	require_cli_options.l(require_cli_options.r(require_cli_options.n(command, "subject", "cubes"))).addHelpText("after", EXAMPLES$4).action(run$7);
	for (const option of command.options) if (HIDDEN_OPTIONS.includes(option.long ?? "")) option.hideHelp();
}
// src/cli/commands/init.ts
const HELP$1 = `
Exit codes:
  0  every certificate is verified and listed
  1  a certificate is left over, or there is none: the gate is red
  2  wrong usage, or proofseal.json exists and --update is not given`;
function describeChange({ path, isWritten, added, listed }) {
	const checks = `${require_start_up.vr(added.entries, "entry", "entries")} for ${require_start_up.vr(added.certificates, "verified certificate")}`;
	const ignored = added.ignored > 0 ? `, and ${require_start_up.vr(added.ignored, "formula")} with no proof under "ignore"` : "";
	return [isWritten ? `Wrote ${require_start_up.h(path)}: ${checks}${ignored}.` : `There is nothing to add to ${require_start_up.h(path)}.`, ...listed > 0 ? [`Manifests listed ${require_start_up.vr(listed, "check")} already, which "proofseal check" runs.`] : []];
}
function report$1(result) {
	const { path, workspace, added, listed, leftovers, remarks, faults } = result;
	for (const { name, tried, choices } of leftovers) {
		require_cli.h("", `Not verified: ${name}`, ...tried.map((line) => `  tried ${line}`));
		require_cli.h(...choices.map((line, index) => `  ${index === 0 ? "either" : "or"} ${line}`));
	}
	for (const fault of faults) require_cli.h("", ...require_cli.n("rejected", fault));
	require_cli.h("", ...remarks.map((remark) => `Note: ${remark}.`), ...describeChange(result));
	const isEmpty = added.entries + listed === 0;
	if (!isEmpty) {
		require_cli.h("", `To gate pushes, commit the manifest, and this as ${require_library.B} (OWNER hosts proofseal):`, "");
		require_cli.h(...require_library.V((0, node_path.dirname)(path), workspace), "");
	}
	if (leftovers.length > 0) require_cli.h(`The gate stays red until you choose for ${require_start_up.vr(leftovers.length, "certificate")}, named above.`);
	else if (faults.length > 0) require_cli.h("The gate stays red until the errors above are mended.");
	else if (isEmpty) require_cli.h("No certificate was found, and a gate with nothing to check is red.");
	process.exitCode = require_cli.l[leftovers.length + faults.length > 0 || isEmpty ? "rejected" : "verified"];
}
async function run$6(directory, flags) {
	const { init } = await require_start_up.t.init();
	let bar = new require_cli.d();
	let current = "";
	const onStage = (stage) => {
		bar.clear();
		bar = new require_cli.d();
		if (stage !== current) require_cli.p(`c ${stage}`);
		current = stage;
	};
	report$1(await init({
		directory,
		update: flags.update,
		settings: {
			threads: flags.threads,
			limits: require_cli_options.p(flags)
		}
	}, {
		onStage,
		onProgress: (amount) => bar.update(amount)
	}).finally(() => bar.clear()));
}
function addInitCommand(program) {
	const command = program.command("init").summary("pair a repository's certificates with their formulas, and write its proofseal.json").argument("[directory]", "where the manifest goes", ".").option("--update", "extend the proofseal.json that is there, and keep what it says");
	require_cli_options.u(require_cli_options.d(command, "threads")).addHelpText("after", HELP$1).action(run$6);
}
// src/cli/commands/keygen.ts
async function printKeyPair() {
	const { privateJwk, publicJwk } = await require_library.W();
	require_cli.f(`${JSON.stringify(privateJwk)}\n`);
	require_cli.p(`public key   ${JSON.stringify(publicJwk)}`, `key id       ${publicJwk.kid}`);
}
async function run$5({ out }) {
	if (out === "-") return printKeyPair();
	if (/(?:^|[\\/])$/.test(out)) throw new require_start_up.cr("--out needs a name for the two files, such as release");
	const { writeKeyPair } = await require_start_up.t.keyFiles();
	const { privatePath, publicPath, keyId } = await writeKeyPair(out);
	require_cli.h(`private key  ${privatePath} (keep it secret: for --sign-key, or the Action's signing-key)`, `public key   ${publicPath} (publish it: for verify --key)`, `key id       ${keyId}`);
}
function addKeygenCommand(program) {
	program.command("keygen").summary("make an Ed25519 key to sign verdicts with").requiredOption("--out <name>", "write NAME.private.jwk and NAME.public.jwk; neither may exist. \"-\" prints them").action(run$5);
}
// src/cli/commands/merge.ts
const EXAMPLES$3 = `
Examples:
  proofseal merge shard*.intoto.jsonl --key ci.public.jwk
  proofseal merge shard*.json --trust-unsigned`;
async function run$4(paths, flags) {
	const { key, trustUnsigned, expect, engine } = flags;
	if (key === void 0 === (trustUnsigned === void 0)) throw new require_start_up.cr("say why the shards are to be believed: give either --key PUBLIC_JWK or --trust-unsigned");
	const [{ mergeFiles }, { readPublicKeys }] = await Promise.all([require_start_up.t.merge(), require_start_up.t.keyFiles()]);
	const outcomes = await mergeFiles(paths, {
		keys: key === void 0 ? void 0 : await readPublicKeys(key),
		trustUnsigned,
		expect,
		engine,
		signingKey: await require_cli.s(flags)
	});
	if (outcomes.length === 1) return require_cli.a(outcomes[0], flags);
	if (!flags.json) {
		for (const outcome of outcomes) if (!require_library.D(outcome)) require_cli.i(outcome);
	}
	reportGate(require_library.w(outcomes), flags);
}
function addMergeCommand(program) {
	const command = program.command("merge").summary("join the shards of a cube-and-conquer proof into one verdict").usage("SHARD_FILE... --key PUBLIC_JWK | --trust-unsigned [options]").argument("<shards...>", "what check --shard wrote, with --envelope or --json").option("--key <file>", "take only shards signed by this public key, or by one of this set (JWK, JWKS or PEM)").option("--trust-unsigned", "take shards on trust; the verdict says so, and cannot be signed").addOption(new require_cli_options.g("--engine <name>", "take only shards that this engine checked").choices(require_start_up.Lt));
	require_cli_options.d(require_cli_options.f(command), "expect").addHelpText("after", EXAMPLES$3).action(run$4);
}
// src/cli/commands/prove.ts
const EXAMPLES$2 = `
The solver's command is split at blanks, with quotes to group, and goes through no shell. The paths of the formula
and the proof are added at its end, or stand for {formula} and {proof}. --format says what the solver is to write.

Examples:
  proofseal prove php.cnf.xz --keep php.lrat
  proofseal prove tests/ --solver ./build/my-solver --timeout 60 --keep proofs/
  proofseal prove --problem ramsey:s=3,t=4,n=9
  proofseal prove knapsack.opb --solver "my-solver --proof={proof} {formula}"`;
function announcer(bar, { json }) {
	const said = new Set();
	return (path, format) => {
		const line = `c solver      ${path}${format ? ` (${format})` : ""}`;
		bar.clear();
		if (!(json || said.has(line))) require_cli.h(line);
		said.add(line);
	};
}
async function proveOne(formula, settings, flags) {
	const { problem, encoding } = flags;
	const graph = await require_cli_options.s(problem);
	const open = (path) => path === void 0 ? void 0 : require_start_up.C(path);
	const about = require_option_values.c({
		problem,
		encoding,
		graph: open(graph),
		formula: open(formula)
	}, require_cli_options.i);
	const { keep, solver } = flags;
	require_library.v({
		"--envelope": flags.envelope,
		"--keep": keep
	}, [
		formula,
		graph,
		flags.signKey
	]);
	const { proveBySolver } = await require_start_up.t.solver();
	const bar = new require_cli.d();
	const onSolver = announcer(bar, flags);
	const outcome = await require_start_up.d({}, settings, { onProgress: bar.update }, (_check, options) => proveBySolver(about, {
		...options,
		solver,
		keep,
		onSolver
	})).finally(() => bar.clear());
	require_cli.a(outcome, flags);
}
async function proveMany(paths, settings, flags) {
	if ((flags.problem ?? flags.encoding) !== void 0) throw new require_start_up.cr("--problem and --encoding do not go with directories, or with several formulas");
	if (paths.includes("-")) throw new require_start_up.cr("\"-\" must be the only formula");
	const { keep, solver, json } = flags;
	const { proveAll } = await require_start_up.t.solverForAll();
	const bar = new require_cli.d();
	const onFound = (formulas) => require_library.v({ "--envelope": flags.envelope }, formulas);
	const onOutcome = (outcome) => {
		bar.clear();
		if (!json) require_cli.i(outcome);
	};
	const outcomes = await proveAll({
		paths,
		settings,
		solver,
		keep,
		onFound,
		onOutcome,
		onSolver: announcer(bar, flags),
		onProgress: bar.update
	}).finally(() => bar.clear());
	const { status } = require_library.w(outcomes);
	const verdicts = outcomes.map(({ verdict }) => verdict);
	require_cli.c(outcomes, flags);
	process.exitCode = require_cli.l[status];
	if (json) require_cli.f(`${JSON.stringify(verdicts, void 0, 2)}\n`);
	else require_cli.h(`c ${require_start_up.vr(outcomes.length, "check")}: ${require_library.A(outcomes)}`, require_cli.t(status, verdicts));
}
async function run$3(paths, given) {
	const flags = {
		solver: process.env.PROOFSEAL_SOLVER || void 0,
		...given
	};
	const settings = await require_cli_options.h(flags);
	for (const signal of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.once(signal, () => process.exit(128 + node_os.constants.signals[signal]));
	const isDirectory = (path) => path !== "-" && (0, node_fs.existsSync)(path) && require_start_up.O(path).isDirectory();
	await (paths.length > 1 || paths.some(isDirectory) ? proveMany(paths, settings, flags) : proveOne(paths[0], settings, flags));
}
function addProveCommand(program) {
	const command = program.command("prove").summary("run a solver, and check its proof as it is written").usage("FORMULA [options]\n       proofseal prove DIRECTORY... [options]\n       proofseal prove --problem PROBLEM [options]").argument("[formula...]", "DIMACS, OPB or WCNF (\"-\" is standard input); or directories of them").option("--solver <command>", "the solver (default: $PROOFSEAL_SOLVER, or cadical, kissat or roundingsat on PATH)").option("--keep <file>", "store the proof or model, verified or rejected; for several formulas, in this directory");
	require_cli_options.l(require_cli_options.n(command, "subject")).addHelpText("after", EXAMPLES$2).action(run$3);
}
// src/cli/commands/split.ts
const EXAMPLES$1 = `
Examples:
  proofseal split base.cnf --cubes cubes.icnf --out work
  proofseal split base.cnf --cubes cubes.icnf --print 7 | cadical --lrat - leaf7.lrat`;
async function baseOf(path, { problem, maxMemory }) {
	if (path !== void 0 && problem === void 0) return require_start_up.C(path);
	if (path !== void 0 || problem === void 0) throw new require_start_up.cr("give either a FORMULA or --problem");
	const graphFile = await require_cli_options.s(problem);
	const graph = graphFile === void 0 ? void 0 : require_start_up.C(graphFile);
	return {
		name: problem,
		data: require_library.n({
			problem,
			graph,
			limits: { maxMemory }
		})
	};
}
async function split(path, flags) {
	const { out, print, maxMemory, cubeUnits = "first" } = flags;
	if (out === void 0 === (print === void 0)) throw new require_start_up.cr("give either --out DIRECTORY or --print WHAT");
	if (out === "-") throw new require_start_up.cr("--out takes a directory; --print writes one formula to standard output");
	if (flags.shard !== void 0 && out === void 0) throw new require_start_up.cr("--shard goes with --out");
	require_cli_options.a([path, flags.cubes]);
	const shard = require_option_values.i(flags.shard ?? "1/1");
	const { Split } = await require_start_up.t.split();
	const formulas = await Split.read(await baseOf(path, flags), require_start_up.C(flags.cubes), cubeUnits, { maxMemory });
	if (out === void 0) {
		for (const chunk of formulas.formula(print)) if (!require_cli.f(chunk)) return;
		return;
	}
	const leaves = require_start_up.vr(await formulas.writeTo(out, shard), "leaf formula");
	require_cli.h(`c wrote ${leaves}${shard.index === 1 ? " and cover.cnf" : ""} to ${out}, with the cubes' units ${cubeUnits}`);
}
async function run$2(path, flags) {
	try {
		await split(path, flags);
	} catch (error) {
		if (!(error instanceof require_start_up.ar)) throw error;
		require_cli.m([require_start_up.Z(error.detail), error.message].filter(Boolean).join(": "));
		process.exitCode = require_cli.l[error.status];
	}
}
function addSplitCommand(program) {
	program.command("split").summary("write the leaf formulas and the cover formula of cubes, for a solver").usage("FORMULA --cubes FILE --out DIRECTORY | --print WHAT [options]").argument("[formula]", "DIMACS; \"-\" is standard input").addOption(require_cli_options.o("cubes").makeOptionMandatory()).option("--problem <problem>", "split a built-in problem's encoding, in place of FORMULA").addOption(require_cli_options.o("cubeUnits")).option("--out <directory>", "write leaf1.cnf, leaf2.cnf, ... and cover.cnf here").option("--shard <i/n>", "write only the formulas that this shard checks").option("--print <what>", "print one formula: a cube's number, or \"cover\"", (text) => text === "cover" ? text : require_cli_options.m(require_start_up.Zt)(text)).option("--max-memory <size>", "memory for the formula and the cubes", require_cli_options.m(require_start_up.en)).addHelpText("after", EXAMPLES$1).action(run$2);
}
// src/cli/commands/trim.ts
const EXAMPLES = `
Examples:
  proofseal trim php.cnf php.drat --out php.lrat --core core.cnf
  proofseal trim php.cnf php.dsr --binary --out - | xz > php.lsr.xz`;
function describeSizes({ inputs, stats }, after, binary) {
	const before = inputs[1];
	const was = [
		before.binary && "binary",
		before.format,
		before.compression
	].filter(Boolean).join(" ");
	const needed = `${require_start_up.pr(after.clauses)} of ${require_start_up.vr(stats.clauses, "clause")}`;
	return [`c before: ${require_start_up.hr(before.bytes)} of ${was}, ${require_start_up.vr(stats.steps, "step")}`, `c after:  ${require_start_up.hr(after.bytes)} of ${binary ? "binary " : ""}${after.format}, ${require_start_up.vr(after.lemmas, "step")}, resting on ${needed}`];
}
async function run$1(formula, certificate, flags) {
	const { out, core, binary } = flags;
	require_cli_options.a([formula, certificate]);
	require_library.v({
		"--out": out,
		"--core": core
	}, [formula, certificate]);
	const inputs = {
		formula: require_start_up.C(formula),
		certificate: require_start_up.C(certificate)
	};
	const { keepingIn, trimClausal } = await require_start_up.t.trim();
	const outputs = [out, ...core === void 0 ? [] : [core]].map((path) => {
		const file = new require_library._(path);
		const held = [];
		return {
			file,
			held,
			write: require_library.S(path) ? keepingIn(held) : (bytes) => file.write(bytes)
		};
	});
	const bar = new require_cli.d();
	const started = performance.now();
	const { verdict, sizes } = await trimClausal({
		...inputs,
		binary,
		onProof: outputs[0].write,
		onCore: outputs.at(1)?.write
	}, {
		...require_start_up.ht(flags),
		limits: require_cli_options.p(flags),
		onProgress: bar.update
	}).finally(() => bar.clear());
	if (sizes) {
		for (const { file, held } of outputs) for (const piece of held) file.write(piece);
		for (const { file } of outputs) file.keep();
		(flags.json ? require_cli.p : require_cli.h)(...describeSizes(verdict, sizes, binary));
	}
	require_cli.a({
		verdict,
		seconds: (performance.now() - started) / 1e3
	}, flags);
}
function addTrimCommand(program) {
	const command = program.command("trim").summary("write the steps that a clausal refutation needs, with hints").usage("FORMULA CERTIFICATE --out FILE [options]").argument("<formula>", "DIMACS").argument("<certificate>", "a clausal proof in any format; \"-\" is standard input").requiredOption("--out <file>", "where to write LRAT, or LSR if witnesses remain").option("--binary", "write the binary form").option("--core <file>", "also write the formula's clauses that the proof rests on").option("--json", "print the verdict as JSON, and nothing else");
	require_cli_options.u(require_cli_options.d(command, "engine", "format", "threads")).addHelpText("after", EXAMPLES).action(run$1);
}
// src/cli/commands/verify.ts
const BUILD_DIGITS_SHOWN = 12;
const HELP = `
It exits 0 only if every signature holds, every verdict is verified and as expected, and every FILE has a signed
digest; otherwise 1. No proof is checked again.

Examples:
  proofseal verify verdicts.intoto.jsonl --key release.public.jwk php.cnf
  proofseal verify answer.json --key jwks.json --expect unsat`;
function describeInput({ role, name, bytes, sha256 }, files) {
	const same = files.filter((file) => file.sha256 === sha256).map((file) => file.name);
	const comparison = same.length > 0 ? `matches ${same.join(", ")}` : "not compared";
	return `c   ${role.padEnd(11)} ${name} (${require_start_up.hr(bytes)}, sha256 ${sha256 ?? "unknown"}): ${comparison}`;
}
function describeSigned({ verdict, keyIds }, files) {
	const { status, name, checker, checkedAt } = verdict;
	const build = checker.build === void 0 ? "" : ` (build ${checker.build.slice(0, BUILD_DIGITS_SHOWN)})`;
	const label = name === void 0 ? "" : ` (${name})`;
	return [
		`c ${status === "verified" ? "proved" : status}${label}: ${require_start_up.Q(verdict)}`,
		...verdict.inputs.map((input) => describeInput(input, files)),
		...require_start_up.X(status === "verified" ? verdict.cubes : void 0).map((line) => `c   ${line}`),
		`c   checked     ${checkedAt} by ${checker.name} ${checker.version}${build}, ${checker.engine} engine`,
		`c   signed      by the key ${keyIds.join(" and ")}`,
		...verdict.warnings.map((warning) => `c   warning     ${warning}`)
	];
}
function report({ ok, verdicts, files, failures }) {
	for (const signed of verdicts) require_cli.h(...describeSigned(signed, files));
	for (const { code, message, line, file } of failures) require_cli.h(`error[${code}]: ${message}`, ` --> ${require_start_up.Z({
		input: file,
		line
	})}`);
	if (ok) {
		const compared = files.length > 0 ? `${require_start_up.vr(files.length, "file")} matched` : "no file was given to compare";
		require_cli.h(`c ${require_start_up.vr(verdicts.length, "signed verdict")}; ${compared}`);
	}
	const labels = new Set(verdicts.map(({ verdict }) => verdict.conclusion && require_start_up.et(verdict.conclusion)));
	require_cli.h(ok ? `s VERIFIED${labels.size === 1 ? ` ${[...labels][0]}` : ""}` : "s REJECTED");
}
async function run(path, paths, flags) {
	require_cli_options.a([
		path,
		...paths,
		...flags.key
	]);
	const [{ readPublicKeys, readText }, { fromPattern }] = await Promise.all([require_start_up.t.keyFiles(), require_start_up.t.leafFiles()]);
	const keys = (await Promise.all(flags.key.map(readPublicKeys))).flat();
	const isEnvelope = (name) => /\.intoto\.jsonl(\.gz)?$/.test(name);
	const envelopes = [path, ...paths.filter(isEnvelope)].map((name) => ({
		name: name === "-" ? "standard input" : name,
		text: readText(name)
	}));
	const files = paths.filter((name) => !isEnvelope(name)).map(require_start_up.C);
	const leaves = flags.leaves === void 0 ? void 0 : fromPattern(flags.leaves);
	const verification = await require_library.a({
		envelopes,
		keys,
		expect: flags.expect,
		files,
		leaves
	});
	process.exitCode = require_cli.l[verification.ok ? "verified" : "rejected"];
	if (flags.json) require_cli.f(`${JSON.stringify(verification, void 0, 2)}\n`);
	else report(verification);
}
function addVerifyCommand(program) {
	program.command("verify").summary("verify signed verdicts, and that files are the ones they speak of").usage("ENVELOPE --key PUBLIC_JWK [FILE...] [options]").argument("<envelope>", "an .intoto.jsonl file with one envelope or many; \"-\" is standard input").argument("[files...]", "files that must each have a signed digest, or more .intoto.jsonl files").requiredOption("--key <file>", "a public key to trust (JWK, JWKS or PEM); may be repeated", (path, known = []) => [...known, path]).option("--expect <what>", "pass only this conclusion, as for check").option("--leaves <pattern>", "leaves that together must have a signed digest, such as 'leaf{n}.lrat'").option("--json", "print the result as JSON, and nothing else").addHelpText("after", HELP).action(run);
}
// src/cli/commands/others.ts
var others_exports = require_rolldown_runtime.n({ addOtherCommands: () => addOtherCommands });
function addOtherCommands(program) {
	addInitCommand(program);
	addProveCommand(program);
	addTrimCommand(program);
	addEncodeCommand(program);
	addSplitCommand(program);
	addMergeCommand(program);
	addKeygenCommand(program);
	addVerifyCommand(program);
	addExportCommand(program);
}
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return check_directories_exports;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return others_exports;
	}
});
