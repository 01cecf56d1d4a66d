"use strict";
const require_core = require("./node-core.js");
// src/trusted/cubes/cube-list.ts
const LITERALS_SHOWN = 12;
var Words = class {
	data = new Int32Array();
	length = 0;
	#budget;
	constructor(budget) {
		this.#budget = budget;
	}
	push(word) {
		if (this.length === this.data.length) {
			const capacity = Math.ceil(1.5 * this.length) + 1024;
			this.#budget.reserve((capacity - this.length) * Int32Array.BYTES_PER_ELEMENT);
			const larger = new Int32Array(capacity);
			larger.set(this.data);
			this.data = larger;
		}
		this.data[this.length++] = word;
	}
};
var CubeList = class {
	input;
	#literals;
	#parents;
	#lastNodes;
	#lines;
	#path = [0];
	#depth = 0;
	#largestVariable = 0;
	constructor(budget, input) {
		this.input = input;
		this.#literals = new Words(budget);
		this.#parents = new Words(budget);
		this.#lastNodes = new Words(budget);
		this.#lines = new Words(budget);
		this.#literals.push(0);
		this.#parents.push(0);
	}
	get count() {
		return this.#lines.length;
	}
	get largestVariable() {
		return this.#largestVariable;
	}
	addLiteral(literal) {
		const path = this.#path;
		const depth = ++this.#depth;
		if (depth < path.length && this.#literals.data[path[depth]] === literal) return;
		path.length = depth;
		path.push(this.#literals.length);
		this.#literals.push(literal);
		this.#parents.push(path[depth - 1]);
		this.#largestVariable = Math.max(this.#largestVariable, Math.abs(literal));
	}
	endCube(line) {
		this.#lastNodes.push(this.#path[this.#depth]);
		this.#lines.push(line);
		this.#depth = 0;
	}
	cube(number) {
		const literals = [];
		for (let node = this.#lastNodes.data[number - 1]; node > 0; node = this.#parents.data[node]) literals.push(this.#literals.data[node]);
		return literals.reverse();
	}
	negation(number) {
		return this.cube(number).map((literal) => -literal);
	}
	lineOf(number) {
		return this.#lines.data[number - 1];
	}
	literalOf(number, variable) {
		const literals = this.#literals.data;
		const parents = this.#parents.data;
		let node = this.#lastNodes.data[number - 1];
		while (node > 0 && Math.abs(literals[node]) !== variable) node = parents[node];
		return literals[node];
	}
	describe(number) {
		return `cube ${number} (${showLiterals(this.cube(number), LITERALS_SHOWN) || "empty"})`;
	}
};
function showLiterals(literals, most) {
	const more = literals.length - most;
	return `${literals.slice(0, most).join(" ")}${more > 0 ? ` and ${require_core.formatCount(more)} more literals` : ""}`;
}
// src/trusted/cubes/cube-reader.ts
const [TAB, LINE_FEED, RETURN, SPACE, PLUS, MINUS, DIGIT_ZERO] = [
	9,
	10,
	13,
	32,
	43,
	45,
	48
];
const LARGEST_VARIABLE = 2 ** 31 - 1;
const LONGEST_TOKEN = 64;
const WORK_PER_BYTE = 10;
function integerOf(token, length) {
	const start = token[0] === MINUS || token[0] === PLUS ? 1 : 0;
	let value = start < length && length < LONGEST_TOKEN ? 0 : NaN;
	for (let at = start; at < length; at++) {
		const digit = token[at] - DIGIT_ZERO;
		value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
	}
	return token[0] === MINUS ? -value || NaN : value;
}
var CubeParser = class {
	cubes;
	line = 1;
	#run;
	#token = new Uint8Array(LONGEST_TOKEN);
	#tokenLength = 0;
	#isInComment = false;
	#startsLine = true;
	#state = "between";
	#isIncremental = false;
	#openedOnLine = 0;
	#cubeLength = 0;
	constructor(run, input) {
		this.#run = run;
		this.cubes = new CubeList(run, input);
	}
	take(chunk) {
		this.#run.spend(chunk.length * WORK_PER_BYTE);
		for (let at = 0; at < chunk.length; at++) {
			const byte = chunk[at];
			if (byte === SPACE || byte >= TAB && byte <= RETURN) {
				if (this.#tokenLength > 0) this.#endToken();
				if (byte === LINE_FEED) this.#endLine();
			} else if (!this.#isInComment && this.#tokenLength < LONGEST_TOKEN) this.#token[this.#tokenLength++] = byte;
		}
	}
	end() {
		if (this.#tokenLength > 0) this.#endToken();
		if (this.#state !== "between") {
			const message = `the file ends inside this ${this.#state}: it is cut, or the closing 0 is missing`;
			throw require_core.rejected("cut-file", message, { line: this.#openedOnLine });
		}
		if (this.cubes.count > 0) return;
		throw require_core.rejected("no-cubes", `the file holds no cube: each is a line "a LITERALS 0". If the cuber solved the formula itself, check an ordinary proof`, { line: 1 });
	}
	#endLine() {
		if (this.#state === "header") throw require_core.rejected("bad-header", "the header of a cube file must be \"p inccnf\"");
		this.line++;
		this.#isInComment = false;
		this.#startsLine = true;
	}
	#endToken() {
		const value = this.#state === "header" ? NaN : integerOf(this.#token, this.#tokenLength);
		if (Number.isNaN(value)) this.#takeWord(this.#word);
		else if (this.#state === "cube") this.#takeLiteral(value);
		else this.#passOverClause(value);
		this.#tokenLength = 0;
		this.#startsLine = false;
	}
	get #word() {
		return require_core.latin1(this.#token.subarray(0, this.#tokenLength));
	}
	#takeWord(word) {
		if (this.#state === "header") {
			const cure = word === "cnf" ? ": this is a formula, so give the cuber's output instead" : "";
			if (word !== "inccnf") throw require_core.rejected("bad-header", `the header of a cube file must be "p inccnf"${cure}`);
			this.#isInComment = true;
			this.#isIncremental = true;
			this.#state = "between";
		} else if (word[0] === "c" || word === "s" && this.#startsLine) this.#isInComment = true;
		else if (this.#state !== "between") {
			const cause = word === "a" ? `: the ${this.#state} on line ${this.#openedOnLine} lacks its closing 0` : "";
			throw require_core.rejected("syntax-error", `expected a literal or 0, found ${require_core.quote(word)}${cause}`);
		} else if (word === "a") this.#open("cube");
		else if (word === "p") this.#open("header");
		else throw this.#notACube();
	}
	#open(state) {
		this.#state = state;
		this.#openedOnLine = this.line;
		this.#cubeLength = 0;
	}
	#takeLiteral(literal) {
		if (literal === 0) {
			this.cubes.endCube(this.#openedOnLine);
			this.#state = "between";
		} else if (Math.abs(literal) > LARGEST_VARIABLE) throw require_core.undecided("limit-number", `${require_core.quote(this.#word)} is too large for a variable: they go up to 2^31 - 1`);
		else if (++this.#cubeLength > this.#run.limits.maxStepLength) throw this.#run.exceeded("maxStepLength");
		else this.cubes.addLiteral(literal);
	}
	#passOverClause(literal) {
		if (!this.#isIncremental) throw this.#notACube();
		if (this.#state === "between") this.#open("clause");
		if (literal === 0) this.#state = "between";
		this.#run.warn("clauses-among-cubes", "the clauses in the cube file are passed over: only the formula counts", 0);
	}
	#notACube() {
		return require_core.rejected("syntax-error", `expected a cube, "a LITERALS 0", found ${require_core.quote(this.#word)}`);
	}
};
async function readCubes(run, input) {
	input.record.format = "icnf";
	const parser = new CubeParser(run, input.name);
	try {
		for (let chunk = await input.read(); chunk; chunk = await input.read()) parser.take(chunk);
		parser.end();
		return parser.cubes;
	} catch (error) {
		throw error instanceof require_core.Failure ? error.at({
			input: input.name,
			line: parser.line
		}) : error;
	}
}
async function countCubes(file) {
	const run = new require_core.Run({});
	try {
		return (await readCubes(run, await require_core.Input.open(run.add("cubes", file)))).count;
	} catch (error) {
		throw error instanceof require_core.Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
Object.defineProperty(exports, "CubeList", {
	enumerable: true,
	get: function() {
		return CubeList;
	}
});
Object.defineProperty(exports, "countCubes", {
	enumerable: true,
	get: function() {
		return countCubes;
	}
});
Object.defineProperty(exports, "readCubes", {
	enumerable: true,
	get: function() {
		return readCubes;
	}
});
Object.defineProperty(exports, "showLiterals", {
	enumerable: true,
	get: function() {
		return showLiterals;
	}
});
