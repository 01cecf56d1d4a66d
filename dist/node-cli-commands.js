"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_start_up = require("./node-start-up.js");
const require_library = require("./node-library.js");
const require_option_values = require("./node-option-values.js");
const require_helpers = require("./node-helpers.js");
const require_cli = require("./cli.js");
const require_cli_options = require("./node-cli-options.js");
let node_path = require("node:path");
let node_url = require("node:url");
let node_os = require("node:os");
// src/cli/gate-report.ts
function foldedLines({ folder, items }) {
	const labels = new Set(items.flatMap(({ verdict: { conclusion } }) => conclusion ? require_start_up.Z(conclusion).split(" ")[0] : []));
	const seconds = items.reduce((sum, each) => sum + each.seconds, 0);
	const line = `c passed    ${folder}: ${[require_library.S(items), ...labels].join(", ")} (${require_start_up.Bn(seconds)})`;
	const [warned, ...others] = items.map(({ verdict }) => verdict).filter(({ warnings }) => warnings.length > 0);
	if (!warned) return [line];
	const more = others.length > 0 ? `; --verbose gives the warnings of ${require_start_up.Wn(others.length, "more check")}` : "";
	return [line, `c warning: ${require_start_up.$(warned)}: ${warned.warnings.join("; ")}${more}`];
}
function reportGate(result, flags) {
	const { status, outcomes, unchecked, notes, warnings } = result;
	const { json, verbose = false } = flags;
	const verdicts = outcomes.map(({ verdict }) => verdict);
	require_cli.c(outcomes, flags);
	process.exitCode = require_cli.l[status];
	const { unpaired, advice, passed } = require_library._(result, verbose);
	const tell = json ? require_cli.p : require_cli.h;
	for (const group of [...unpaired, ...unchecked]) {
		const label = unpaired.includes(group) ? "error" : group.isWarning ? "c warning" : "c not checked";
		const lines = require_library.b(group, verbose);
		tell(`${label}: ${require_library.v(group)}${lines.length < group.files.length ? " (--verbose lists them)" : ""}`);
		for (const line of lines) tell(`c   ${line}`);
		if (advice && group === unpaired.at(-1)) tell(`c ${advice}`);
	}
	tell(...notes.map((line) => `c ${line}`), ...warnings.map((line) => `c warning: ${line}`));
	if (json) return void require_cli.f(`${JSON.stringify(verdicts, void 0, 2)}\n`);
	for (const group of passed) for (const line of group.isFolded ? foldedLines(group) : group.items.flatMap(require_cli.r)) require_cli.h(line);
	require_cli.h(`c ${require_start_up.Wn(outcomes.length, "check")}: ${require_library.S(outcomes)}`, require_cli.t(status, verdicts));
}
// src/cli/check-directories.ts
var check_directories_exports = require_rolldown_runtime.n({ checkNamedDirectories: () => checkNamedDirectories });
async function checkNamedDirectories(named, settings, flags) {
	const { include = [], exclude, cache } = flags;
	if (flags.outputFormula ?? flags.emitLrat ?? flags.trace) throw new require_start_up.Pn("--output-formula, --emit-lrat and --trace go with one FORMULA and its CERTIFICATE");
	if (named.length > 2 && !require_start_up.C(named[0])) throw new require_start_up.Pn("too many arguments: give one FORMULA and its CERTIFICATE, or only directories and manifests");
	for (const path of named) {
		if (path !== "-") require_start_up.E(path);
		if (!require_start_up.C(path)) throw new require_start_up.Pn(`${path} is no directory or manifest: give a FORMULA and its CERTIFICATE, or --include it`);
	}
	if (cache === "" || cache === "-") throw new require_start_up.Pn("--cache takes a directory");
	const paths = [...named, ...include];
	const bar = new require_cli.d();
	const onOutcome = (outcome) => {
		if (flags.json || !["rejected", "undecided"].includes(require_library.x(outcome.verdict))) return;
		bar.clear();
		require_cli.i(outcome);
	};
	const request = {
		...settings,
		paths: paths.length > 0 ? paths : ["."],
		exclude,
		cache
	};
	reportGate(await require_library.u({
		...request,
		onProgress: bar.update,
		onOutcome
	}).finally(() => bar.clear()), flags);
}
// src/cli/commands/encode.ts
const PROBLEMS = `
Problems:
  ${require_helpers.R.join("\n  ")}
A graph may also be the path of a DIMACS .col file.`;
async function run$7(problem, flags) {
	const path = await require_cli_options.s(problem);
	const graph = path === void 0 ? void 0 : require_start_up.S(path);
	try {
		for await (const chunk of require_library.t({
			problem,
			graph,
			format: flags.format,
			limits: require_cli_options.p(flags)
		})) if (!require_cli.f(chunk)) break;
	} catch (error) {
		if (!(error instanceof require_start_up.Mn)) throw error;
		require_cli.p(...require_cli.n(error.status, error.detail));
		process.exitCode = require_cli.l[error.status];
	}
}
function addEncodeCommand(program) {
	const command = program.command("encode").summary("write the formula of a built-in problem to standard output").argument("<problem>", "one of those below, with any parameters").addOption(new require_cli_options.g("--format <name>", "DIMACS or OPB").choices(require_start_up.K).default("cnf"));
	require_cli_options.u(command).addHelpText("after", PROBLEMS).action(run$7);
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
const EXAMPLES$3 = `
Examples:
  proofseal export --coq php.cnf php.lrat --out Php.v
  proofseal export --coq --problem langford:n=6 langford6.lrat --out Langford6.v
  proofseal export --coq proofs/proofseal.json --name adder > Adder.v`;
function assertMeaningful({ out, json, envelope, engine, shard, journal }) {
	if (out === void 0 && (json || envelope !== void 0)) throw new require_start_up.Pn("--json and --envelope go with --out, since the Coq file takes the place of the verdict");
	if (engine === "fast") throw new require_start_up.Pn("an export always runs the proved engine");
	if ((shard ?? journal) !== void 0) throw new require_start_up.Pn("a theorem needs every leaf: drop --shard and --journal");
	if (out?.endsWith(".v") && !/^[\p{L}_][\p{L}\d_']*\.v$/u.test((0, node_path.basename)(out))) throw new require_start_up.Pn(`Coq will not take ${require_start_up.Kn((0, node_path.basename)(out))}: use a letter, then letters, digits or "_"`);
}
async function listedCheck(path, name) {
	require_start_up.E(path);
	const { checks } = await (await require_start_up.t.gatePlan()).planChecks({ paths: [path] });
	const nameOf = (check) => check.options?.name ?? require_start_up.M(check).certificate;
	const chosen = checks.filter((check) => name === void 0 || nameOf(check) === name);
	if (chosen.length === 1) return chosen[0];
	const faulty = checks.find(({ fault }) => fault);
	if (faulty) return faulty;
	const names = checks.flatMap((check) => nameOf(check) ?? []).map((known) => require_start_up.Kn(known));
	throw new require_start_up.Pn(`a Coq file holds one check: give --name with one of ${names.join(", ")}`);
}
async function checkOf(paths, flags) {
	const claim = await require_cli_options.c(paths, flags);
	if (!claim && paths.length > 1) throw new require_start_up.Pn("give one directory or manifest, or a FORMULA and its CERTIFICATE");
	if (!claim) return listedCheck(paths[0] ?? ".", flags.name);
	if (flags.name !== void 0) throw new require_start_up.Pn("--name picks one check of a directory or a manifest");
	return { claim };
}
async function run$6(first, certificate, flags) {
	const { out } = flags;
	assertMeaningful(flags);
	const settings = {
		...await require_cli_options.h(flags),
		engine: "proved",
		threads: 1
	};
	const check = await checkOf([first ?? [], certificate ?? []].flat(), flags);
	const inputs = [
		...require_start_up.P(check),
		check.listedAt?.input,
		flags.signKey
	];
	require_start_up.r({
		"--envelope": flags.envelope,
		"--out": out
	}, inputs);
	const file = out === void 0 ? void 0 : new require_start_up.n(out);
	const { options, write } = await (await require_start_up.t.coqExport()).startCoqExport(check.claim, settings.limits);
	const bar = new require_cli.d();
	const hooks = {
		...options,
		onProgress: bar.update
	};
	const outcome = await require_start_up.l(check, settings, hooks).finally(() => bar.clear());
	const { verdict } = outcome;
	if (verdict.status === "verified") {
		for (const part of write(verdict)) if (file) file.write(part);
		else if (!require_cli.f(part)) break;
		file?.keep();
		const formal = (0, node_url.fileURLToPath)(require_start_up.o("../formal"));
		require_cli.p(`c to check the theorem: make -C ${formal} && coqc -Q ${formal} Proofseal ${out ?? "FILE.v"}`);
	}
	if (file) return require_cli.a(outcome, flags);
	process.exitCode = require_cli.l[verdict.status];
	if (verdict.error) require_cli.m(`${require_start_up.Y(verdict.error) || require_start_up.$(verdict)}: ${verdict.error.message}`);
}
function addExportCommand(program) {
	const command = program.command("export").summary("check a certificate, and write it as a theorem that Coq checks").usage(FORMS.map((form) => `--coq ${form} [options]`).join("\n       proofseal export ")).argument("[formula]", "DIMACS or OPB; or a directory or proofseal.json").argument("[certificate]", `${require_start_up.qt}; "-" is standard input`).requiredOption("--coq", "write a .v file for Coq 8.16").option("--out <file>", "where to write it (default: standard output)").option("--name <name>", "which check of a directory or a manifest");
	require_cli_options.l(require_cli_options.r(require_cli_options.n(command, "subject", "cubes"))).addHelpText("after", EXAMPLES$3).action(run$6);
	for (const option of command.options) if (HIDDEN_OPTIONS.includes(option.long ?? "")) option.hideHelp();
}
// src/cli/commands/init.ts
const HELP$1 = `
Exit codes:
  0  every certificate is verified and listed
  1  a certificate is left over, or there is none: the gate is red
  2  wrong usage, or proofseal.json exists and --update is not given`;
function describeChange({ path, isWritten, added, listed }) {
	const checks = `${require_start_up.Wn(added.entries, "entry", "entries")} for ${require_start_up.Wn(added.certificates, "verified certificate")}`;
	const ignored = added.ignored > 0 ? `, and ${require_start_up.Wn(added.ignored, "formula")} with no proof under "ignore"` : "";
	return [isWritten ? `Wrote ${require_start_up.p(path)}: ${checks}${ignored}.` : `There is nothing to add to ${require_start_up.p(path)}.`, ...listed > 0 ? [`Manifests listed ${require_start_up.Wn(listed, "check")} already, which "proofseal check" runs.`] : []];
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
		require_cli.h("", `To gate pushes, commit the manifest, and this as ${require_library.M} (OWNER hosts proofseal):`, "");
		require_cli.h(...require_library.N((0, node_path.dirname)(path), workspace), "");
	}
	if (leftovers.length > 0) require_cli.h(`The gate stays red until you choose for ${require_start_up.Wn(leftovers.length, "certificate")}, named above.`);
	else if (faults.length > 0) require_cli.h("The gate stays red until the errors above are mended.");
	else if (isEmpty) require_cli.h("No certificate was found, and a gate with nothing to check is red.");
	process.exitCode = require_cli.l[leftovers.length + faults.length > 0 || isEmpty ? "rejected" : "verified"];
}
async function run$5(directory, flags) {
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
	require_cli_options.u(require_cli_options.d(command, "threads")).addHelpText("after", HELP$1).action(run$5);
}
// src/cli/commands/keygen.ts
async function run$4({ out }) {
	if (/(?:^|[\\/])$/.test(out)) throw new require_start_up.Pn("--out needs a name for the two files, such as release");
	const { writeKeyPair } = await require_start_up.t.keyFiles();
	const { privatePath, publicPath, keyId } = await writeKeyPair(out);
	require_cli.h(`private key  ${privatePath} (keep it secret: for --sign-key, or the Action's signing-key)`, `public key   ${publicPath} (publish it: for verify --key)`, `key id       ${keyId}`);
}
function addKeygenCommand(program) {
	program.command("keygen").summary("make an Ed25519 key to sign verdicts with").requiredOption("--out <name>", "write NAME.private.jwk and NAME.public.jwk; neither may exist").action(run$4);
}
// src/cli/commands/merge.ts
const EXAMPLES$2 = `
Examples:
  proofseal merge shard*.intoto.jsonl --key ci.public.jwk
  proofseal merge shard*.json --trust-unsigned`;
async function run$3(paths, flags) {
	const { key, trustUnsigned, expect, engine } = flags;
	if (key === void 0 === (trustUnsigned === void 0)) throw new require_start_up.Pn("say why the shards are to be believed: give either --key PUBLIC_JWK or --trust-unsigned");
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
		for (const outcome of outcomes) if (!require_library.y(outcome)) require_cli.i(outcome);
	}
	reportGate(require_library.g(outcomes), flags);
}
function addMergeCommand(program) {
	const command = program.command("merge").summary("join the shards of a cube-and-conquer proof into one verdict").usage("SHARD_FILE... --key PUBLIC_JWK | --trust-unsigned [options]").argument("<shards...>", "what check --shard wrote, with --envelope or --json").option("--key <file>", "take only shards signed by this public key, or by one of this set (JWK, JWKS or PEM)").option("--trust-unsigned", "take shards on trust; the verdict says so, and cannot be signed").addOption(new require_cli_options.g("--engine <name>", "take only shards that this engine checked").choices(require_start_up.bt));
	require_cli_options.d(require_cli_options.f(command), "expect").addHelpText("after", EXAMPLES$2).action(run$3);
}
// src/cli/commands/prove.ts
const EXAMPLES$1 = `
The solver's command is split at blanks, with quotes to group, and goes through no shell. The paths of the formula
and the proof are added at its end, or stand for {formula} and {proof}. --format says what the solver is to write.

Examples:
  proofseal prove php.cnf.xz --keep php.lrat
  proofseal prove --problem ramsey:s=3,t=4,n=9
  proofseal prove knapsack.opb --solver "my-solver --proof={proof} {formula}"`;
async function run$2(formula, flags) {
	const settings = await require_cli_options.h(flags);
	const { problem, encoding } = flags;
	const graph = await require_cli_options.s(problem);
	const open = (path) => path === void 0 ? void 0 : require_start_up.x(path);
	const about = require_option_values.s({
		problem,
		encoding,
		graph: open(graph),
		formula: open(formula)
	}, require_cli_options.i);
	const { keep, solver = process.env.PROOFSEAL_SOLVER || void 0 } = flags;
	require_start_up.r({
		"--envelope": flags.envelope,
		"--keep": keep
	}, [
		formula,
		graph,
		flags.signKey
	]);
	for (const signal of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.once(signal, () => process.exit(128 + node_os.constants.signals[signal]));
	const { proveBySolver } = await require_start_up.t.solver();
	const bar = new require_cli.d();
	const onSolver = (path, format) => {
		bar.clear();
		if (!flags.json) require_cli.h(`c solver      ${path}${format ? ` (${format})` : ""}`);
	};
	const outcome = await require_start_up.l({}, settings, { onProgress: bar.update }, (_check, options) => proveBySolver(about, {
		...options,
		solver,
		keep,
		onSolver
	})).finally(() => bar.clear());
	require_cli.a(outcome, flags);
}
function addProveCommand(program) {
	const command = program.command("prove").summary("run a solver, and check its proof as it is written").usage("FORMULA [options]\n       proofseal prove --problem PROBLEM [options]").argument("[formula]", "DIMACS, OPB or WCNF; \"-\" is standard input").option("--solver <command>", "the solver (default: $PROOFSEAL_SOLVER, or cadical, kissat or roundingsat on PATH)").option("--keep <file>", "store the proof or model, if it is verified");
	require_cli_options.l(require_cli_options.n(command, "subject")).addHelpText("after", EXAMPLES$1).action(run$2);
}
// src/cli/commands/split.ts
const EXAMPLES = `
Examples:
  proofseal split base.cnf --cubes cubes.icnf --out work
  proofseal split base.cnf --cubes cubes.icnf --print 7 | cadical --lrat - leaf7.lrat`;
async function baseOf(path, { problem, maxMemory }) {
	if (path !== void 0 && problem === void 0) return require_start_up.x(path);
	if (path !== void 0 || problem === void 0) throw new require_start_up.Pn("give either a FORMULA or --problem");
	const graphFile = await require_cli_options.s(problem);
	const graph = graphFile === void 0 ? void 0 : require_start_up.x(graphFile);
	return {
		name: problem,
		data: require_library.t({
			problem,
			graph,
			limits: { maxMemory }
		})
	};
}
async function split(path, flags) {
	const { out, print, maxMemory, cubeUnits = "first" } = flags;
	if (out === void 0 === (print === void 0)) throw new require_start_up.Pn("give either --out DIRECTORY or --print WHAT");
	if (flags.shard !== void 0 && out === void 0) throw new require_start_up.Pn("--shard goes with --out");
	require_cli_options.a([path, flags.cubes]);
	const shard = require_option_values.i(flags.shard ?? "1/1");
	const { Split } = await require_start_up.t.split();
	const formulas = await Split.read(await baseOf(path, flags), require_start_up.x(flags.cubes), cubeUnits, { maxMemory });
	if (out === void 0) {
		for (const chunk of formulas.formula(print)) if (!require_cli.f(chunk)) return;
		return;
	}
	const leaves = require_start_up.Wn(formulas.writeTo(out, shard), "leaf formula");
	require_cli.h(`c wrote ${leaves}${shard.index === 1 ? " and cover.cnf" : ""} to ${out}, with the cubes' units ${cubeUnits}`);
}
async function run$1(path, flags) {
	try {
		await split(path, flags);
	} catch (error) {
		if (!(error instanceof require_start_up.Mn)) throw error;
		require_cli.m([require_start_up.Y(error.detail), error.message].filter(Boolean).join(": "));
		process.exitCode = require_cli.l[error.status];
	}
}
function addSplitCommand(program) {
	program.command("split").summary("write the leaf formulas and the cover formula of cubes, for a solver").usage("FORMULA --cubes FILE --out DIRECTORY | --print WHAT [options]").argument("[formula]", "DIMACS; \"-\" is standard input").addOption(require_cli_options.o("cubes").makeOptionMandatory()).option("--problem <problem>", "split a built-in problem's encoding, in place of FORMULA").addOption(require_cli_options.o("cubeUnits")).option("--out <directory>", "write leaf1.cnf, leaf2.cnf, ... and cover.cnf here").option("--shard <i/n>", "write only the formulas that this shard checks").option("--print <what>", "print one formula: a cube's number, or \"cover\"", (text) => text === "cover" ? text : require_cli_options.m(require_start_up.Ut)(text)).option("--max-memory <size>", "memory for the formula and the cubes", require_cli_options.m(require_start_up.Kt)).addHelpText("after", EXAMPLES).action(run$1);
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
	return `c   ${role.padEnd(11)} ${name} (${require_start_up.Vn(bytes)}, sha256 ${sha256 ?? "unknown"}): ${comparison}`;
}
function describeSigned({ verdict, keyIds }, files) {
	const { status, name, checker, checkedAt } = verdict;
	const build = checker.build === void 0 ? "" : ` (build ${checker.build.slice(0, BUILD_DIGITS_SHOWN)})`;
	const label = name === void 0 ? "" : ` (${name})`;
	return [
		`c ${status === "verified" ? "proved" : status}${label}: ${require_start_up.X(verdict)}`,
		...verdict.inputs.map((input) => describeInput(input, files)),
		...require_start_up.J(status === "verified" ? verdict.cubes : void 0).map((line) => `c   ${line}`),
		`c   checked     ${checkedAt} by ${checker.name} ${checker.version}${build}, ${checker.engine} engine`,
		`c   signed      by the key ${keyIds.join(" and ")}`,
		...verdict.warnings.map((warning) => `c   warning     ${warning}`)
	];
}
function report({ ok, verdicts, files, failures }) {
	for (const signed of verdicts) require_cli.h(...describeSigned(signed, files));
	for (const { code, message, line, file } of failures) require_cli.h(`error[${code}]: ${message}`, ` --> ${require_start_up.Y({
		input: file,
		line
	})}`);
	if (ok) {
		const compared = files.length > 0 ? `${require_start_up.Wn(files.length, "file")} matched` : "no file was given to compare";
		require_cli.h(`c ${require_start_up.Wn(verdicts.length, "signed verdict")}; ${compared}`);
	}
	const labels = new Set(verdicts.map(({ verdict }) => verdict.conclusion && require_start_up.Z(verdict.conclusion)));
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
	const isEnvelope = (name) => name.endsWith(".intoto.jsonl");
	const envelopes = [path, ...paths.filter(isEnvelope)].map((name) => ({
		name: name === "-" ? "standard input" : name,
		text: readText(name)
	}));
	const files = paths.filter((name) => !isEnvelope(name)).map(require_start_up.x);
	const leaves = flags.leaves === void 0 ? void 0 : fromPattern(flags.leaves);
	const verification = await require_library.i({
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
