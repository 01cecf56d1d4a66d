"use strict";
const require_core = require("./node-core.js");
const require_problem_certificate = require("./node-problem-certificate.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
let node_os = require("node:os");
let node_net = require("node:net");
let node_crypto = require("node:crypto");
const require_spec = require("./node-spec.js");
// src/solve/adapt.ts
const SAMPLE_LENGTH = 256;
const CHUNK_LENGTH = 1 << 20;
const SATLIB_TRAILER = /\n%[\s0]*$/;
const OPB_HEADER = /^\* #variable= \d+ #constraint= \d+ #equal= \d+ intsize= \d+\n/;
function adaptFormula(path, format, stats, isRoundingSat) {
	const file = (0, node_fs.openSync)(path, "r");
	const read = (start, length) => {
		const bytes = Buffer.alloc(length);
		return bytes.subarray(0, (0, node_fs.readSync)(file, bytes, 0, length, start));
	};
	try {
		const { size } = (0, node_fs.fstatSync)(file);
		const tail = read(Math.max(0, size - SAMPLE_LENGTH), SAMPLE_LENGTH).toString("latin1");
		const end = format === "dimacs" ? size - (SATLIB_TRAILER.exec(tail)?.[0].slice(1).length ?? 0) : size;
		const lacksHeader = format === "opb" && isRoundingSat && !OPB_HEADER.test(read(0, SAMPLE_LENGTH).toString("latin1"));
		if (end === size && !lacksHeader) return path;
		const mended = (0, node_path.join)((0, node_path.dirname)(path), `mended-${(0, node_path.basename)(path)}`);
		const copy = new require_core.OutputFile(mended);
		if (lacksHeader) copy.write(`* #variable= ${stats.variables} #constraint= ${stats.constraints} #equal= 0 intsize= 0\n`);
		for (let at = 0; at < end; at += CHUNK_LENGTH) copy.write(read(at, Math.min(CHUNK_LENGTH, end - at)));
		copy.keep();
		return mended;
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
// src/solve/certificate.ts
var Certificate = class {
	#run;
	#keep;
	#source;
	file;
	constructor(run, keep) {
		this.#run = run;
		this.#keep = keep;
	}
	get isReadToEnd() {
		return this.#source?.record.sha256 !== void 0;
	}
	open(name, chunks) {
		const { records } = this.#run;
		if (this.#source) records.splice(records.indexOf(this.#source.record), 1);
		this.file?.discard();
		const file = this.#keep === void 0 ? void 0 : new require_core.OutputFile(this.#keep);
		this.file = file;
		async function* copying() {
			for await (const chunk of chunks) {
				file?.write(chunk);
				yield chunk;
			}
		}
		this.#source = this.#run.add("certificate", {
			name,
			data: copying()
		});
		return require_core.Input.open(this.#source);
	}
	async finish() {
		await this.#source?.drain();
		if (this.#source && this.#keep !== void 0) this.#source.record.name = this.#keep;
	}
};
// src/solve/command.ts
const IS_WINDOWS$1 = process.platform === "win32";
function splitCommand(text) {
	const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
	if (/\S/.test(text.replace(word, ""))) throw new require_core.UsageError(`the solver command has an open quote: ${require_core.printable(text)}`);
	return (text.match(word) ?? []).map((found) => found.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
function isProgram(path) {
	try {
		(0, node_fs.accessSync)(path, node_fs.constants.X_OK);
		return (0, node_fs.statSync)(path).isFile();
	} catch {
		return false;
	}
}
function locate(program) {
	const folders = (process.env.PATH ?? "").split(node_path.delimiter).filter(node_path.isAbsolute);
	return ((0, node_path.basename)(program) === program ? folders.map((folder) => (0, node_path.join)(folder, program)) : [(0, node_path.resolve)(program)]).flatMap((path) => IS_WINDOWS$1 ? [`${path}.exe`, path] : path).find(isProgram);
}
function findProgram(program, args = []) {
	const path = locate(program);
	return path === void 0 ? void 0 : {
		name: (0, node_path.basename)(path).replace(/\.exe$/i, ""),
		path,
		args
	};
}
function parseCommand(text) {
	if (text.trim() === "") throw new require_core.UsageError("the solver command is empty");
	const whole = findProgram(text);
	if (whole) return whole;
	const [program, ...args] = splitCommand(text);
	const command = findProgram(program, args);
	if (command) return command;
	const fault = (0, node_path.basename)(program) === program ? "it is not on PATH" : "it is not an executable file";
	throw new require_core.UsageError(`cannot run the solver ${require_core.printable(program)}: ${fault}`);
}
// src/solve/dialects.ts
const FORMULA = "{formula}";
const PROOF = "{proof}";
const DIALECTS = [
	{
		program: "cadical",
		takes: ["dimacs"],
		writes: [
			{
				format: "lrat",
				options: ["--lrat=true"],
				needs: "--lrat"
			},
			{
				format: "drat",
				options: []
			},
			{
				format: "veripb",
				options: [
					"--lrat=true",
					"--veripb=2",
					"--binary=false"
				],
				needs: "--veripb"
			}
		],
		files: [FORMULA, PROOF]
	},
	{
		program: "kissat",
		takes: ["dimacs"],
		writes: [{
			format: "drat",
			options: []
		}],
		files: [FORMULA, PROOF]
	},
	{
		program: "roundingsat",
		takes: ["opb", "dimacs"],
		writes: [{
			format: "veripb",
			options: ["--print-sol=1"]
		}],
		files: [`--proof-log=${PROOF}`, FORMULA]
	}
];
const INSTALL_SAT = "install CaDiCaL (\"apt install cadical\", \"brew install cadical\", or from https://github.com/arminbiere/cadical)";
const INSTALL_PB = "build RoundingSat (https://gitlab.com/MIAOresearch/software/roundingsat) and put it on PATH";
function dialectOf({ name }) {
	return DIALECTS.find(({ program }) => name.toLowerCase().startsWith(program));
}
function findSolver(formats, proof) {
	const able = DIALECTS.filter(({ takes, writes }) => formats.some((format) => takes.includes(format)) && writes.some(({ format }) => format === (proof ?? format)));
	if (able.length === 0) throw new require_core.UsageError(`no known solver writes ${proof ?? "proofs"} for this kind of formula: name one with --solver`);
	for (const { program } of able) {
		const command = findProgram(program);
		if (command) return command;
	}
	const names = able.map(({ program }) => program).join(" or ");
	const cure = able[0].program === "cadical" ? INSTALL_SAT : INSTALL_PB;
	throw new require_core.UsageError(`found no ${names} on PATH: ${cure}, or name a solver with --solver or PROOFSEAL_SOLVER`);
}
function nativeFormat(command) {
	return dialectOf(command)?.takes[0] ?? "dimacs";
}
async function invocationOf(command, formula, wanted, help) {
	const places = (placeholder) => command.args.some((arg) => arg.includes(placeholder));
	const dialect = places(PROOF) ? void 0 : dialectOf(command);
	if (dialect && !dialect.takes.includes(formula)) throw new require_core.UsageError(`${command.name} writes no proof for ${formula.toUpperCase()}: use ${formula === "opb" ? "RoundingSat" : "a MaxSAT solver that writes VeriPB"}`);
	const proof = dialect && await proofOptions(command.name, dialect, wanted, help);
	const files = (dialect?.files ?? [FORMULA, PROOF]).filter((file) => !places(file));
	const template = [
		...proof?.options ?? [],
		...command.args,
		...files
	];
	return {
		format: proof?.format ?? wanted,
		args: (formulaPath, proofPath) => template.map((arg) => arg.replace(/\{formula\}|\{proof\}/g, (found) => found === PROOF ? proofPath : formulaPath))
	};
}
async function proofOptions(name, { writes }, wanted, help) {
	for (const proof of writes.filter(({ format }) => format === (wanted ?? format))) if (proof.needs === void 0 || (await help()).includes(proof.needs)) return proof;
	throw new require_core.UsageError(`this ${name} cannot write ${wanted}: leave out --format, or use another solver`);
}
// src/solve/child.ts
const IS_WINDOWS = process.platform === "win32";
var Child = class {
	ending;
	#process;
	#isGone = false;
	constructor(path, args, onOutput) {
		const child = (0, node_child_process.spawn)(path, args, {
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			],
			detached: !IS_WINDOWS,
			windowsHide: true
		});
		this.#process = child;
		for (const stream of ["stdout", "stderr"]) child[stream]?.setEncoding("utf8").on("data", (text) => onOutput(text, stream));
		child.on("exit", () => this.#killGroup());
		this.ending = new Promise((resolve) => {
			child.on("error", (error) => resolve({ mishap: `could not be started (${require_core.messageOf(error)})` }));
			child.on("close", (code, signal) => resolve(code === null ? { mishap: `was ended by ${signal}` } : { code }));
		});
	}
	get target() {
		const { pid } = this.#process;
		return pid === void 0 || IS_WINDOWS ? pid : -pid;
	}
	kill() {
		this.#killGroup();
		this.#process.stdout?.destroy();
		this.#process.stderr?.destroy();
	}
	#killGroup() {
		if (this.#isGone || this.target === void 0) return;
		this.#isGone = true;
		try {
			process.kill(this.target, "SIGKILL");
		} catch {}
	}
};
// src/solve/solver-processes.ts
const WATCHDOG = `
let lines = "";
process.stdin.on("data", (data) => (lines += data)).on("close", () => {
  const target = Number(lines.split("\\n").at(-2));
  try { if (target) process.kill(target, "SIGKILL"); } catch {}
  require("node:fs").rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 5 });
});`;
var SolverProcesses = class {
	#folder;
	#watchdog;
	#child;
	constructor() {
		try {
			this.#folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "proofseal-solver-"));
		} catch (error) {
			throw new require_core.FileError("write", (0, node_os.tmpdir)(), error);
		}
		this.#watchdog = (0, node_child_process.spawn)(process.execPath, [
			"--input-type=commonjs",
			"--eval",
			WATCHDOG,
			this.#folder
		], {
			stdio: [
				"pipe",
				"ignore",
				"ignore"
			],
			detached: true,
			windowsHide: true,
			env: {
				...process.env,
				NODE_OPTIONS: ""
			}
		});
		this.#watchdog.on("error", () => {}).stdin?.on("error", () => {});
		process.once("exit", this.#clear);
	}
	path(name) {
		return (0, node_path.join)(this.#folder, name);
	}
	start(...program) {
		const child = new Child(...program);
		this.#child = child;
		this.#watch(child.target);
		child.ending.then(() => this.#watch(void 0));
		return child;
	}
	async close() {
		process.off("exit", this.#clear);
		const watchdog = this.#watchdog;
		const dismissed = watchdog.pid !== void 0 && watchdog.exitCode === null && watchdog.signalCode === null && new Promise((resolve) => watchdog.once("exit", resolve));
		this.#clear();
		await Promise.all([this.#child?.ending, dismissed]);
	}
	#watch(target) {
		this.#watchdog.stdin?.write(`${target ?? ""}\n`);
	}
	#clear = () => {
		this.#child?.kill();
		(0, node_fs.rmSync)(this.#folder, {
			recursive: true,
			force: true,
			maxRetries: 5
		});
		this.#watchdog.kill("SIGKILL");
	};
};
// src/solve/log.ts
const LONGEST_REMARK = 200;
const BYTES_PER_CHARACTER = 2;
const BYTES_PER_PIECE = 64;
function answerOf(line) {
	const word = /^s\s+(\w+)/.exec(line)?.[1];
	if (word === void 0) return void 0;
	if (word.startsWith("UNSAT")) return "unsat";
	if (word === "OPTIMUM") return "optimum";
	return word.startsWith("SAT") ? "sat" : "unknown";
}
var SolverLog = class {
	answers = new Set();
	#budget;
	#model = [];
	#line = "";
	#remark = "";
	#errors = "";
	constructor(budget) {
		this.#budget = budget;
	}
	take(text, stream) {
		if (stream === "stderr") {
			this.#errors = (this.#errors + text).slice(-800);
			return;
		}
		for (const piece of text.split(/(?<=\n)/)) {
			const held = this.#line;
			this.#line = (held + piece).slice(0, LONGEST_REMARK);
			if (/^v\s/.test(this.#line)) this.#keep(held.length === 1 ? held + piece : piece);
			if (piece.endsWith("\n")) this.endLine();
		}
	}
	endLine() {
		const answer = answerOf(this.#line);
		if (answer) this.answers.add(answer);
		else if (!/^(?:[cvo]\s|\s*$)/.test(this.#line)) this.#remark = this.#line;
		this.#line = "";
	}
	get hasModel() {
		return this.#model.length > 0;
	}
	get model() {
		return ["s SATISFIABLE\n", ...this.#model].map((piece) => Buffer.from(piece));
	}
	get lastWords() {
		const line = (this.#errors.trim().split("\n").at(-1) || this.#remark).trim();
		return line === "" ? "" : `; its last words were "${require_core.printable(line.slice(0, LONGEST_REMARK))}"`;
	}
	#keep(piece) {
		this.#budget.reserve(piece.length * BYTES_PER_CHARACTER + BYTES_PER_PIECE);
		this.#model.push(piece);
	}
};
// src/solve/proof-pipe.ts
var NamedPipe = class {
	#stream;
	#writer;
	#isClosed = false;
	constructor(path) {
		const reader = (0, node_fs.openSync)(path, node_fs.constants.O_RDONLY | node_fs.constants.O_NONBLOCK);
		this.#writer = (0, node_fs.openSync)(path, node_fs.constants.O_WRONLY);
		if (process.platform === "linux") this.#stream = new node_net.Socket({
			fd: reader,
			writable: false
		});
		else {
			this.#stream = (0, node_fs.createReadStream)(path, { fd: (0, node_fs.openSync)(path, node_fs.constants.O_RDONLY) });
			(0, node_fs.closeSync)(reader);
		}
	}
	async *chunks() {
		try {
			yield* this.#stream;
		} catch (error) {
			if (!this.#isClosed) throw error;
		}
	}
	solverEnded() {
		if (this.#writer !== void 0) (0, node_fs.closeSync)(this.#writer);
		this.#writer = void 0;
	}
	close() {
		this.#isClosed = true;
		this.solverEnded();
		this.#stream.destroy();
	}
};
function plainFile(path) {
	let solverEnded = () => {};
	const ended = new Promise((resolve) => {
		solverEnded = resolve;
	});
	return {
		async *chunks() {
			await ended;
			if ((0, node_fs.existsSync)(path)) yield* require_core.fromFile(path).data;
		},
		solverEnded,
		close: solverEnded
	};
}
function openProofChannel(path) {
	const mkfifo = process.platform === "win32" ? void 0 : findProgram("/usr/bin/mkfifo") ?? findProgram("mkfifo");
	return mkfifo && (0, node_child_process.spawnSync)(mkfifo.path, [path], { stdio: "ignore" }).status === 0 ? new NamedPipe(path) : plainFile(path);
}
// src/solve/solver-run.ts
const ANSWERS_BY_CODE = {
	10: "sat",
	20: "unsat",
	30: "optimum"
};
function bearsOut(conclusion, answer) {
	const { kind } = conclusion;
	if (answer === "optimum") return require_core.meetsExpectation(conclusion, "optimal");
	const isNumber = (bound) => !bound.endsWith("INF");
	if (answer === "sat") {
		if (kind === "enumeration") return conclusion.count !== "0";
		return kind === "bounds" ? isNumber(conclusion.lower) && isNumber(conclusion.upper) : kind === "sat";
	}
	if (kind === "enumeration") return conclusion.complete && conclusion.count === "0";
	return kind === "bounds" ? conclusion.lower === conclusion.upper && !isNumber(conclusion.lower) : kind === "unsat";
}
var SolverRun = class {
	log;
	#run;
	#name;
	#child;
	#channel;
	#overflow;
	constructor(run, processes, command, invocation, formula) {
		this.log = new SolverLog(run);
		this.#run = run;
		this.#name = command.name;
		const proof = processes.path("proof");
		this.#channel = openProofChannel(proof);
		this.#child = processes.start(command.path, invocation.args(formula, proof), (text, stream) => {
			try {
				this.log.take(text, stream);
			} catch (error) {
				this.#overflow = error;
				this.#child.kill();
			}
		});
		this.#child.ending.then(() => this.#channel.solverEnded());
	}
	proof() {
		return this.#channel.chunks();
	}
	stop() {
		this.#child.kill();
		this.#channel.close();
	}
	async answer() {
		const { code, mishap } = await this.#run.waitFor(this.#child.ending);
		if (this.#overflow) throw this.#overflow;
		const { log } = this;
		log.endLine();
		if (code === void 0 || code !== 0 && !ANSWERS_BY_CODE[code]) throw require_core.undecided("solver-failed", `${this.#name} ${mishap ?? `failed with exit code ${code}`}${log.lastWords}`);
		if (code !== 0) log.answers.add(ANSWERS_BY_CODE[code]);
		if (log.answers.has("unknown")) throw this.gaveUp();
		if (log.answers.has("unsat") && log.answers.size > 1) throw require_core.rejected("solver-contradiction", `${this.#name} answered both SAT and UNSAT`);
		return [
			"optimum",
			"sat",
			"unsat"
		].find((answer) => log.answers.has(answer));
	}
	gaveUp() {
		return require_core.undecided("solver-gave-up", `${this.#name} ended without an answer${this.log.lastWords}`);
	}
	async confirm(conclusion) {
		const answer = await this.answer();
		if (answer === void 0 || bearsOut(conclusion, answer)) return;
		const but = `but its certificate proves that ${require_core.describeConclusion(conclusion)}`;
		throw require_core.rejected("solver-contradiction", `${this.#name} answered ${answer.toUpperCase()}, ${but}`);
	}
};
// src/solve/task.ts
async function writeOut(input, path) {
	const file = new require_core.OutputFile(path);
	const hash = (0, node_crypto.createHash)("sha256");
	try {
		for (let chunk = await input.read(); chunk; chunk = await input.read()) {
			file.write(chunk);
			hash.update(chunk);
		}
		file.keep();
	} finally {
		file.discard();
	}
	return hash.digest("hex");
}
async function formulaTask(run, file) {
	const original = await require_core.Input.open(run.add("formula", file));
	const format = require_core.detectFormulaFormat(original);
	original.record.format = format;
	return {
		formats: [format],
		async writeTo(path) {
			const digest = await writeOut(original, path);
			async function* intactCopy() {
				const hash = (0, node_crypto.createHash)("sha256");
				try {
					for await (const chunk of require_core.fromFile(path).data) {
						hash.update(chunk);
						yield chunk;
					}
				} catch {}
				if (hash.digest("hex") !== digest) throw require_core.rejected("solver-contradiction", "the solver changed its copy of the formula");
			}
			return async (certificate) => {
				const formula = await require_problem_certificate.openDerived(run, "formula", {
					name: original.name,
					data: intactCopy()
				});
				return (await require_core.checkPair(run, {
					formula,
					certificate
				})).conclusion;
			};
		}
	};
}
async function problemTask(run, problem, graph, only) {
	const spec = require_spec.parseProblem(problem);
	run.details.problem = spec.text;
	const subject = await require_problem_certificate.Subject.of(run, spec, await require_problem_certificate.addGraph(run, spec, graph)());
	return {
		formats: only === void 0 ? ["dimacs", "opb"] : [only === "cnf" ? "dimacs" : "opb"],
		async writeTo(path, format) {
			const encoding = format === "dimacs" ? "cnf" : "opb";
			await writeOut(await subject.encoding(encoding), path);
			return async (open) => require_problem_certificate.report(run, await require_problem_certificate.checkCertificate(run, subject, {
				certificate: await open(),
				encoding
			}));
		}
	};
}
// src/solve/prove.ts
const LONGEST_HELP = 1 << 20;
const NOTHING_PROVED = ["empty-certificate", "no-empty-clause"];
const FORMULA_FILES = {
	dimacs: "formula.cnf",
	opb: "formula.opb",
	wcnf: "formula.wcnf"
};
async function helpOf(run, processes, { path }) {
	let help = "";
	const child = processes.start(path, ["--help"], (text) => {
		if (help.length < LONGEST_HELP) help += text;
	});
	await run.waitFor(child.ending);
	return help;
}
async function solve(run, judge, certificate, { name, format, start }) {
	let solver;
	const undo = require_problem_certificate.checkpoint(run);
	try {
		const conclusion = await judge(() => {
			solver = start();
			return certificate.open(`${name}.${format === "model" ? "sol" : format ?? "proof"}`, solver.proof());
		}).catch(async (error) => {
			if (!(error instanceof require_core.Failure && solver && certificate.isReadToEnd)) throw error;
			const answer = await solver.answer();
			const { log } = solver;
			if (answer === void 0 && !log.hasModel && NOTHING_PROVED.includes(error.detail.code)) throw solver.gaveUp();
			if (answer === "unsat" || answer === "optimum") throw error;
			if (!(log.hasModel || NOTHING_PROVED.includes(error.detail.code))) throw error;
			undo();
			return judge(() => certificate.open(`${name}.sol`, log.model));
		});
		await certificate.finish();
		await solver?.confirm(conclusion);
		return conclusion;
	} finally {
		solver?.stop();
	}
}
async function prove(request) {
	const { task: given, keep } = request;
	const named = request.solver === void 0 ? void 0 : parseCommand(request.solver);
	let certificate;
	try {
		const verdict = await require_core.decide({
			...request,
			format: void 0
		}, async (run) => {
			const task = await ("formula" in given ? formulaTask(run, given.formula) : problemTask(run, given.problem, given.graph, given.encoding));
			const command = named ?? findSolver(task.formats, request.format);
			const format = task.formats.find((format) => format === nativeFormat(command)) ?? task.formats[0];
			const processes = new SolverProcesses();
			try {
				const invocation = await invocationOf(command, format, request.format, () => helpOf(run, processes, command));
				const formula = processes.path(FORMULA_FILES[format]);
				const judge = await task.writeTo(formula, format);
				const start = () => {
					request.onSolver?.(command, invocation.format);
					const adapted = adaptFormula(formula, format, run.stats, nativeFormat(command) === "opb");
					return new SolverRun(run, processes, command, invocation, adapted);
				};
				certificate = new Certificate(run, keep);
				return await solve(run, judge, certificate, {
					name: command.name,
					format: invocation.format,
					start
				});
			} finally {
				await processes.close();
			}
		});
		if (verdict.status === "verified") certificate?.file?.keep();
		return verdict;
	} finally {
		certificate?.file?.discard();
	}
}
exports.prove = prove;
