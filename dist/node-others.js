"use strict";
const require_program = require("./node-program.js");
const require_core = require("./node-core.js");
const require_rules = require("./node-rules.js");
const require_cli = require("./cli.js");
let node_path = require("node:path");
let node_url = require("node:url");
const require_check = require("./node-check.js");
const require_recorder = require("./node-recorder.js");
let node_fs = require("node:fs");
const require_gate_report = require("./node-gate-report.js");
let node_os = require("node:os");
const require_shard = require("./node-shard.js");
// src/cli/commands/encode.ts
const PROBLEMS = `
Problems:
  ${[
	"bin-packing:items=10+9+8,bins=2,capacity=14",
	"equitable-coloring:graph=multipartite-3-3-1,colors=4",
	"independent-set:graph=paley-13,size=4",
	"langford:n=6",
	"pigeonhole:pigeons=3,holes=2",
	"pythagorean:n=7825,simplify=true",
	"ramsey:s=3,t=4,n=9",
	"schur:colors=3,n=14",
	"vdw:colors=2,length=4,n=35"
].join("\n  ")}
A graph may also be the path of a DIMACS .col file.`;
async function run$7(problem, flags) {
	const { graph: path } = await require_program.problemFields({ problem });
	const graph = path === void 0 ? void 0 : require_core.fromFile(path);
	const { encode } = await Promise.resolve().then(() => require("./node-encode.js")).then((n) => n.encode_exports);
	try {
		for await (const chunk of encode({
			problem,
			graph,
			format: flags.format,
			limits: require_program.limitsFrom(flags)
		})) if (!require_cli.emit(chunk)) break;
	} catch (error) {
		if (!(error instanceof require_core.Failure)) throw error;
		require_cli.note(...require_cli.diagnostic(error.status, error.detail));
		process.exitCode = require_cli.EXIT_CODES[error.status];
	}
}
function addEncodeCommand(program) {
	const command = program.command("encode").summary("write the formula of a built-in problem to standard output").argument("<problem>", "one of those below, with any parameters").addOption(new require_program.Option("--format <name>", "DIMACS or OPB").choices(require_rules.ENCODING_FORMATS).default("cnf"));
	require_program.addLimitOptions(command).addHelpText("after", PROBLEMS).action(run$7);
}
// src/cli/commands/export.ts
const FORMS = [
	"FORMULA CERTIFICATE",
	"FORMULA --cubes FILE --leaves PATTERN",
	"--problem PROBLEM CERTIFICATE",
	"DIRECTORY | MANIFEST"
];
const IDLE_OPTIONS = [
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
	if (out === void 0 && (json || envelope !== void 0)) throw new require_core.UsageError("--json and --envelope go with --out, since the Coq file takes the place of the verdict");
	if (engine === "fast") throw new require_core.UsageError("an export always runs the proved engine");
	if ((shard ?? journal) !== void 0) throw new require_core.UsageError("a theorem needs every leaf: drop --shard and --journal");
	if (out?.endsWith(".v") && !/^[\p{L}_][\p{L}\d_']*\.v$/u.test((0, node_path.basename)(out))) throw new require_core.UsageError(`Coq will not take ${require_core.quote((0, node_path.basename)(out))}: use a letter, then letters, digits or "_"`);
}
async function listedClaim(path, name) {
	require_core.statOf(path);
	const { claims } = await (await Promise.resolve().then(() => require("./node-accounting.js")).then((n) => n.accounting_exports)).planChecks({ paths: [path] });
	const nameOf = (claim) => claim.name ?? claim.certificate;
	const chosen = claims.filter((claim) => name === void 0 || nameOf(claim) === name);
	if (chosen.length === 1) return chosen[0];
	const faulty = claims.find(({ fault }) => fault);
	if (faulty) return faulty;
	const names = claims.flatMap((claim) => nameOf(claim) ?? []).map((known) => require_core.quote(known));
	throw new require_core.UsageError(`a Coq file holds one check: give --name with one of ${names.join(", ")}`);
}
async function claimOf(first, certificate, flags) {
	const claim = await require_program.statedClaim(flags, first, certificate);
	if (!claim) return listedClaim(first ?? ".", flags.name);
	if (flags.name !== void 0) throw new require_core.UsageError("--name picks one check of a directory or a manifest");
	return claim;
}
async function recorderFor({ problem }, budget) {
	if (problem !== void 0) {
		const listener = new (await (Promise.resolve().then(() => require("./node-problems.js")))).ProblemRecording(budget);
		return {
			listener,
			write: (verdict) => listener.file(verdict)
		};
	}
	const { formulaFile } = await Promise.resolve().then(() => require("./node-coq-file.js"));
	const listener = new (await (Promise.resolve().then(() => require("./node-recording.js")))).Recording(budget);
	return {
		listener,
		write: (verdict) => formulaFile(listener, verdict)
	};
}
async function run$6(first, certificate, flags) {
	const { out } = flags;
	assertMeaningful(flags);
	const settings = {
		...await require_program.settingsFrom(flags),
		engine: "proved",
		threads: 1
	};
	const claim = await claimOf(first, certificate, flags);
	const inputs = [
		...require_check.storedPathsOf(claim),
		claim.listedAt?.input,
		flags.signKey
	];
	require_core.assertSpares({
		"--envelope": flags.envelope,
		"--out": out
	}, inputs);
	const file = out === void 0 ? void 0 : new require_core.OutputFile(out);
	const { listener, write } = await recorderFor(claim, new require_core.Budget({ limits: settings.limits }));
	const bar = new require_cli.ProgressBar();
	const hooks = {
		...require_recorder.recordedBy(listener),
		onProgress: bar.update
	};
	const outcome = await require_core.checkClaim(claim, settings, hooks).finally(() => bar.clear());
	const { verdict } = outcome;
	if (verdict.status === "verified") {
		for (const part of write(verdict)) if (file) file.write(part);
		else if (!require_cli.emit(part)) break;
		file?.keep();
		const formal = (0, node_url.fileURLToPath)(require_core.distributed("../formal"));
		require_cli.note(`c to check the theorem: make -C ${formal} && coqc -Q ${formal} Proofseal ${out ?? "FILE.v"}`);
	}
	if (file) return require_cli.conclude(outcome, flags);
	process.exitCode = require_cli.EXIT_CODES[verdict.status];
	if (verdict.error) require_cli.complain(`${require_core.describePlace(verdict.error) || require_core.titleOf(verdict)}: ${verdict.error.message}`);
}
function addExportCommand(program) {
	const command = program.command("export").summary("check a certificate, and write it as a theorem that Coq checks").usage(FORMS.map((form) => `--coq ${form} [options]`).join("\n       proofseal export ")).argument("[formula]", "DIMACS or OPB; or a directory or proofseal.json").argument("[certificate]", "LRAT, DRAT, GRIT, VeriPB or a model; \"-\" is standard input").requiredOption("--coq", "write a .v file for Coq 8.16").option("--out <file>", "where to write it (default: standard output)").option("--name <name>", "which check of a directory or a manifest");
	require_program.addCheckingOptions(require_program.addCubeOptions(require_program.addProblemOptions(command))).addHelpText("after", EXAMPLES$3).action(run$6);
	for (const option of command.options) if (IDLE_OPTIONS.includes(option.long ?? "")) option.hideHelp();
}
// src/gate/init/workflow.ts
const WORKFLOW_PATH = ".github/workflows/proofs.yml";
function usesLfs(folder) {
	try {
		return /\bfilter=lfs\b/.test((0, node_fs.readFileSync)((0, node_path.join)(folder, ".gitattributes"), "utf8"));
	} catch {
		return false;
	}
}
function workflowFor(root, workspace) {
	const path = require_core.relativePath(workspace, root);
	return [
		"name: Proofs",
		"on: [push, pull_request]",
		"permissions:",
		"  contents: read",
		"jobs:",
		"  proofs:",
		"    runs-on: ubuntu-latest",
		"    steps:",
		"      - uses: actions/checkout@v5",
		...[workspace, root].some(usesLfs) ? ["        with:", "          lfs: true"] : [],
		"      - uses: OWNER/proofseal@main",
		"        with:",
		...path === "" ? [] : [`          path: ${JSON.stringify(`./${path}`)}`],
		"          cache: true"
	];
}
// src/cli/commands/init.ts
const HELP$1 = `
Exit codes:
  0  every certificate is verified and listed
  1  a certificate is left over, or there is none: the gate is red
  2  wrong usage, or proofseal.json exists and --update is not given`;
function describeChange({ path, isWritten, added, listed }) {
	const checks = `${require_core.plural(added.entries, "entry", "entries")} for ${require_core.plural(added.certificates, "verified certificate")}`;
	const ignored = added.ignored > 0 ? `, and ${require_core.plural(added.ignored, "formula")} with no proof under "ignore"` : "";
	return [isWritten ? `Wrote ${require_core.displayPath(path)}: ${checks}${ignored}.` : `There is nothing to add to ${require_core.displayPath(path)}.`, ...listed > 0 ? [`Manifests listed ${require_core.plural(listed, "check")} already, which "proofseal check" runs.`] : []];
}
function report$1(result) {
	const { path, workspace, added, listed, leftovers, remarks, faults } = result;
	for (const { name, tried, choices } of leftovers) {
		require_cli.say("", `Not verified: ${name}`, ...tried.map((line) => `  tried ${line}`));
		require_cli.say(...choices.map((line, index) => `  ${index === 0 ? "either" : "or"} ${line}`));
	}
	for (const fault of faults) require_cli.say("", ...require_cli.diagnostic("rejected", fault));
	require_cli.say("", ...remarks.map((remark) => `Note: ${remark}.`), ...describeChange(result));
	const isEmpty = added.entries + listed === 0;
	if (!isEmpty) {
		require_cli.say("", `To gate pushes, commit the manifest, and this as ${WORKFLOW_PATH} (OWNER hosts proofseal):`, "");
		require_cli.say(...workflowFor((0, node_path.dirname)(path), workspace), "");
	}
	if (leftovers.length > 0) require_cli.say(`The gate stays red until you choose for ${require_core.plural(leftovers.length, "certificate")}, named above.`);
	else if (faults.length > 0) require_cli.say("The gate stays red until the errors above are mended.");
	else if (isEmpty) require_cli.say("No certificate was found, and a gate with nothing to check is red.");
	process.exitCode = require_cli.EXIT_CODES[leftovers.length + faults.length > 0 || isEmpty ? "rejected" : "verified"];
}
async function run$5(directory, flags) {
	const { init } = await Promise.resolve().then(() => require("./node-init.js"));
	let bar = new require_cli.ProgressBar();
	let current = "";
	const onStage = (stage) => {
		bar.clear();
		bar = new require_cli.ProgressBar();
		if (stage !== current) require_cli.note(`c ${stage}`);
		current = stage;
	};
	report$1(await init({
		directory,
		update: flags.update,
		settings: {
			threads: flags.threads,
			limits: require_program.limitsFrom(flags)
		}
	}, {
		onStage,
		onProgress: (amount) => bar.update(amount)
	}).finally(() => bar.clear()));
}
function addInitCommand(program) {
	const command = program.command("init").summary("pair a repository's certificates with their formulas, and write its proofseal.json").argument("[directory]", "where the manifest goes", ".").option("--update", "extend the proofseal.json that is there, and keep what it says");
	require_program.addLimitOptions(require_program.addThreadsOption(command)).addHelpText("after", HELP$1).action(run$5);
}
// src/cli/commands/keygen.ts
async function run$4({ out }) {
	if (/(?:^|[\\/])$/.test(out)) throw new require_core.UsageError("--out needs a name for the two files, such as release");
	const { writeKeyPair } = await Promise.resolve().then(() => require("./node-keys2.js"));
	const { privatePath, publicPath, keyId } = await writeKeyPair(out);
	require_cli.say(`private key  ${privatePath} (keep it secret: for --sign-key, or the Action's signing-key)`, `public key   ${publicPath} (publish it: for verify --key)`, `key id       ${keyId}`);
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
	if (key === void 0 === (trustUnsigned === void 0)) throw new require_core.UsageError("say why the shards are to be believed: give either --key PUBLIC_JWK or --trust-unsigned");
	const [{ mergeFiles }, { readPublicKeys }] = await Promise.all([Promise.resolve().then(() => require("./node-merge-files.js")), Promise.resolve().then(() => require("./node-keys2.js"))]);
	const outcomes = await mergeFiles(paths, {
		keys: key === void 0 ? void 0 : await readPublicKeys(key),
		trustUnsigned,
		expect,
		engine,
		signingKey: await require_cli.signingKeyFrom(flags)
	});
	if (outcomes.length === 1) return require_cli.conclude(outcomes[0], flags);
	if (!flags.json) {
		for (const outcome of outcomes) if (!require_gate_report.hasPassed(outcome)) require_cli.reportInList(outcome);
	}
	require_gate_report.concludeGate(require_gate_report.resultOf(outcomes), flags);
}
function addMergeCommand(program) {
	const command = program.command("merge").summary("join the shards of a cube-and-conquer proof into one verdict").usage("SHARD_FILE... --key PUBLIC_JWK | --trust-unsigned [options]").argument("<shards...>", "what check --shard wrote, with --envelope or --json").option("--key <file>", "take only shards signed by this public key, or by one of this set (JWK, JWKS or PEM)").option("--trust-unsigned", "take shards on trust; the verdict says so, and cannot be signed").addOption(new require_program.Option("--engine <name>", "take only shards that this engine checked").choices(require_core.ENGINES));
	require_program.addReportOptions(command).addHelpText("after", EXAMPLES$2).action(run$3);
}
// src/cli/commands/prove.ts
const EXAMPLES$1 = `
The solver's command is split at blanks, with quotes to group, and goes through no shell. The paths of the formula
and the proof are added at its end, or stand for {formula} and {proof}. --format says what the solver is to write.

Examples:
  proofseal prove php.cnf.xz --keep php.lrat
  proofseal prove --problem ramsey:s=3,t=4,n=9
  proofseal prove knapsack.opb --solver "my-solver --proof={proof} {formula}"`;
function assertKeepable(keep) {
	if (/\.(gz|xz|zstd?|bz2)$/i.test(keep)) throw new require_core.UsageError("--keep stores the solver's own bytes: compress the file afterwards");
	if (keep === "-" || (0, node_fs.existsSync)(keep) && !(0, node_fs.statSync)(keep).isFile()) throw new require_core.UsageError("--keep takes a regular file");
	require_core.assertWritable(keep);
}
async function taskOf(formula, flags) {
	const { problem, graph, encoding } = await require_program.problemFields(flags);
	if (problem === void 0 && formula !== void 0) return {
		task: { formula: require_core.fromArgument(formula) },
		path: formula
	};
	if (problem === void 0 || formula !== void 0) throw new require_core.UsageError("give either a FORMULA or --problem");
	return {
		task: {
			problem,
			encoding,
			graph: graph === void 0 ? void 0 : require_core.fromFile(graph)
		},
		path: graph
	};
}
async function run$2(formula, flags) {
	const settings = await require_program.settingsFrom(flags);
	const { task, path } = await taskOf(formula, flags);
	const { keep, solver = process.env.PROOFSEAL_SOLVER || void 0 } = flags;
	if (keep !== void 0) assertKeepable(keep);
	require_core.assertSpares({
		"--envelope": flags.envelope,
		"--keep": keep
	}, [path, flags.signKey]);
	for (const signal of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.once(signal, () => process.exit(128 + node_os.constants.signals[signal]));
	const { prove } = await Promise.resolve().then(() => require("./node-prove.js"));
	const bar = new require_cli.ProgressBar();
	const onSolver = (command, format) => {
		bar.clear();
		if (!flags.json) require_cli.say(`c solver      ${command.path}${format ? ` (${format})` : ""}`);
	};
	const outcome = await require_core.checkClaim({}, settings, { onProgress: bar.update }, (_claim, options) => prove({
		...options,
		task,
		solver,
		keep,
		onSolver
	})).finally(() => bar.clear());
	require_cli.conclude(outcome, flags);
}
function addProveCommand(program) {
	const command = program.command("prove").summary("run a solver, and check its proof as it is written").usage("FORMULA [options]\n       proofseal prove --problem PROBLEM [options]").argument("[formula]", "DIMACS, OPB or WCNF; \"-\" is standard input").option("--solver <command>", "the solver (default: $PROOFSEAL_SOLVER, or cadical, kissat or roundingsat on PATH)").option("--keep <file>", "store the proof or model, if it is verified");
	require_program.addCheckingOptions(require_program.addProblemOptions(command)).addHelpText("after", EXAMPLES$1).action(run$2);
}
// src/cli/commands/split.ts
const EXAMPLES = `
Examples:
  proofseal split base.cnf --cubes cubes.icnf --out work
  proofseal split base.cnf --cubes cubes.icnf --print 7 | cadical --lrat - leaf7.lrat`;
async function baseOf(path, { problem, maxMemory }) {
	if (path !== void 0 && problem === void 0) return require_core.fromArgument(path);
	if (path !== void 0 || problem === void 0) throw new require_core.UsageError("give either a FORMULA or --problem");
	const { encode } = await Promise.resolve().then(() => require("./node-encode.js")).then((n) => n.encode_exports);
	const { graph: graphFile } = await require_program.problemFields({ problem });
	return {
		name: problem,
		data: encode({
			problem,
			graph: graphFile === void 0 ? void 0 : require_core.fromArgument(graphFile),
			limits: { maxMemory }
		})
	};
}
async function split(path, flags) {
	const { out, print, maxMemory, cubeUnits = "first" } = flags;
	if (out === void 0 === (print === void 0)) throw new require_core.UsageError("give either --out DIRECTORY or --print WHAT");
	if (flags.shard !== void 0 && out === void 0) throw new require_core.UsageError("--shard goes with --out");
	require_program.assertOneFromStandardInput([path, flags.cubes]);
	const shard = require_shard.parseShard(flags.shard ?? "1/1");
	const { Split } = await Promise.resolve().then(() => require("./node-split.js"));
	const formulas = await Split.read(await baseOf(path, flags), require_core.fromArgument(flags.cubes), cubeUnits, { maxMemory });
	if (out === void 0) {
		for (const chunk of formulas.formula(print)) if (!require_cli.emit(chunk)) return;
		return;
	}
	const leaves = require_core.plural(formulas.writeTo(out, shard), "leaf formula");
	require_cli.say(`c wrote ${leaves}${shard.index === 1 ? " and cover.cnf" : ""} to ${out}, with the cubes' units ${cubeUnits}`);
}
async function run$1(path, flags) {
	try {
		await split(path, flags);
	} catch (error) {
		if (!(error instanceof require_core.Failure)) throw error;
		require_cli.complain([require_core.describePlace(error.detail), error.message].filter(Boolean).join(": "));
		process.exitCode = require_cli.EXIT_CODES[error.status];
	}
}
function addSplitCommand(program) {
	program.command("split").summary("write the leaf formulas and the cover formula of cubes, for a solver").usage("FORMULA --cubes FILE --out DIRECTORY | --print WHAT [options]").argument("[formula]", "DIMACS; \"-\" is standard input").requiredOption("--cubes <file>", "the cubes, in iCNF: \"a LITERALS 0\"").option("--problem <problem>", "split a built-in problem's encoding, in place of FORMULA").addOption(require_program.cubeUnitsOption()).option("--out <directory>", "write leaf1.cnf, leaf2.cnf, ... and cover.cnf here").option("--shard <i/n>", "write only the formulas that this shard checks").option("--print <what>", "print one formula: a cube's number, or \"cover\"", (text) => text === "cover" ? text : require_program.parseCount(text)).option("--max-memory <size>", "memory for the formula and the cubes", require_program.parserOf(require_program.SIZE)).addHelpText("after", EXAMPLES).action(run$1);
}
// src/cli/commands/verify.ts
const HELP = `
It exits 0 only if every signature holds, every verdict is verified and as expected, and every FILE has a signed
digest; otherwise 1. No proof is checked again.

Examples:
  proofseal verify verdicts.intoto.jsonl --key release.public.jwk php.cnf
  proofseal verify answer.json --key jwks.json --expect unsat`;
function describeInput({ role, name, bytes, sha256 }, files) {
	const same = files.filter((file) => file.sha256 === sha256).map((file) => file.name);
	const comparison = same.length > 0 ? `matches ${same.join(", ")}` : "not compared";
	return `c   ${role.padEnd(11)} ${name} (${require_core.formatSize(bytes)}, sha256 ${sha256 ?? "unknown"}): ${comparison}`;
}
function describeSigned({ verdict, keyIds }, files) {
	const { status, name, checker, checkedAt } = verdict;
	const label = name === void 0 ? "" : ` (${name})`;
	return [
		`c ${status === "verified" ? "proved" : status}${label}: ${require_core.describeVerdict(verdict)}`,
		...verdict.inputs.map((input) => describeInput(input, files)),
		...require_core.describeCubes(status === "verified" ? verdict.cubes : void 0).map((line) => `c   ${line}`),
		`c   checked     ${checkedAt} by ${checker.name} ${checker.version}, ${checker.engine} engine`,
		`c   signed      by the key ${keyIds.join(" and ")}`,
		...verdict.warnings.map((warning) => `c   warning     ${warning}`)
	];
}
function report({ ok, verdicts, files, failures }) {
	for (const signed of verdicts) require_cli.say(...describeSigned(signed, files));
	for (const { code, message, line, file } of failures) require_cli.say(`error[${code}]: ${message}`, ` --> ${require_core.describePlace({
		input: file,
		line
	})}`);
	if (ok) {
		const compared = files.length > 0 ? `${require_core.plural(files.length, "file")} matched` : "no file was given to compare";
		require_cli.say(`c ${require_core.plural(verdicts.length, "signed verdict")}; ${compared}`);
	}
	const labels = new Set(verdicts.map(({ verdict }) => verdict.conclusion && require_core.labelConclusion(verdict.conclusion)));
	require_cli.say(ok ? `s VERIFIED${labels.size === 1 ? ` ${[...labels][0]}` : ""}` : "s REJECTED");
}
async function run(path, paths, flags) {
	require_program.assertOneFromStandardInput([
		path,
		...paths,
		...flags.key
	]);
	const [{ verify }, { readPublicKeys, readText }, { LeavesOnDisk }] = await Promise.all([
		Promise.resolve().then(() => require("./node-verify.js")).then((n) => n.verify_exports),
		Promise.resolve().then(() => require("./node-keys2.js")),
		Promise.resolve().then(() => require("./node-leaf-files.js")).then((n) => n.leaf_files_exports)
	]);
	const keys = (await Promise.all(flags.key.map(readPublicKeys))).flat();
	const isEnvelope = (name) => name.endsWith(".intoto.jsonl");
	const envelopes = [path, ...paths.filter(isEnvelope)].map((name) => ({
		name: name === "-" ? "standard input" : name,
		text: readText(name)
	}));
	const files = paths.filter((name) => !isEnvelope(name)).map(require_core.fromArgument);
	const leaves = flags.leaves === void 0 ? void 0 : new LeavesOnDisk({ pattern: flags.leaves });
	const verification = await verify({
		envelopes,
		keys,
		expect: flags.expect,
		files,
		leaves
	});
	process.exitCode = require_cli.EXIT_CODES[verification.ok ? "verified" : "rejected"];
	if (flags.json) require_cli.emit(`${JSON.stringify(verification, void 0, 2)}\n`);
	else report(verification);
}
function addVerifyCommand(program) {
	program.command("verify").summary("verify signed verdicts, and that files are the ones they speak of").usage("ENVELOPE --key PUBLIC_JWK [FILE...] [options]").argument("<envelope>", "an .intoto.jsonl file with one envelope or many; \"-\" is standard input").argument("[files...]", "files that must each have a signed digest, or more .intoto.jsonl files").requiredOption("--key <file>", "a public key to trust (JWK, JWKS or PEM); may be repeated", (path, known = []) => [...known, path]).option("--expect <what>", "pass only this conclusion, as for check").option("--leaves <pattern>", "leaves that together must have a signed digest, such as 'leaf{n}.lrat'").option("--json", "print the result as JSON, and nothing else").addHelpText("after", HELP).action(run);
}
// src/cli/commands/others.ts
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
exports.addOtherCommands = addOtherCommands;
