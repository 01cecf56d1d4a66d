"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_core = require("./node-core.js");
const require_rules = require("./node-rules.js");
// src/trusted/problems/definition.ts
function define(definition) {
	return definition;
}
// src/trusted/problems/parameters.ts
function wholeNumber(least, most = Number.MAX_SAFE_INTEGER) {
	return {
		read(text) {
			const value = /^\d+$/.test(text) ? Number(text) : NaN;
			if (!(value >= least)) throw new require_core.UsageError(`must be a whole number of at least ${least}, not ${require_core.quote(text)}`);
			if (value > most) throw new require_core.UsageError(`must be at most ${require_core.formatCount(most)}, not ${require_core.quote(text)}`);
			return value;
		},
		write: String
	};
}
const flag = {
	read(text) {
		if (text !== "true" && text !== "false") throw new require_core.UsageError(`must be true or false, not ${require_core.quote(text)}`);
		return text === "true";
	},
	write: String,
	fallback: false
};
const sizeList = {
	read(text) {
		const sizes = text.split(/ *\+ *| +/).map((size) => /^\d+$/.test(size) ? Number(size) : 0);
		if (sizes.includes(0)) throw new require_core.UsageError(`must be whole numbers above 0 joined by "+", not ${require_core.quote(text)}`);
		if (!Number.isSafeInteger(sumOf(sizes))) throw new require_core.UsageError("must add up to less than 2^53");
		return sizes;
	},
	write: (sizes) => sizes.join("+")
};
function sumOf(numbers) {
	return numbers.reduce((sum, number) => sum + number, 0);
}
// src/trusted/problems/witness.ts
const BYTES_PER_NUMBER = 48;
const BYTES_PER_LIST = 160;
function bytesFor(witness) {
	const add = (sum, part) => Array.isArray(part) ? part.reduce(add, sum + BYTES_PER_LIST) : sum + BYTES_PER_NUMBER;
	return add(0, Object.values(witness));
}
function coloringFault(coloring, count, colors, thing) {
	for (let index = 0; index < count; index++) if (!(coloring[index] >= 1 && coloring[index] <= colors)) return `${thing} ${index + 1} has no color`;
}
function packingOf(binOf, count, sizes, capacity) {
	const bins = Array.from({ length: count }, () => []);
	for (const [index, bin] of binOf.entries()) bins[bin - 1]?.push(index + 1);
	return {
		kind: "packing",
		capacity,
		sizes,
		bins
	};
}
function packingFault(bins, sizes, capacity, [item, bin]) {
	const placed = new Set(bins.flat());
	const missing = sizes.findIndex((_, index) => !placed.has(index + 1));
	if (missing >= 0) return `${item} ${missing + 1} is in no ${bin}`;
	for (const [index, items] of bins.entries()) {
		const load = items.reduce((sum, item) => sum + sizes[item - 1], 0);
		if (!(load <= capacity)) return `${bin} ${index + 1} holds ${load}, and has room for ${capacity}`;
	}
}
// src/trusted/problems/catalog/bin-packing.ts
const binPacking = define({
	name: "bin-packing",
	example: "bin-packing:items=10+9+8,bins=2,capacity=14",
	parameters: {
		items: sizeList,
		bins: wholeNumber(1),
		capacity: wholeNumber(1)
	},
	value: {
		parameter: "bins",
		kind: "least",
		sentence: ({ items, capacity }, value) => `the least number of bins of capacity ${capacity} that hold items of sizes ${items.join(", ")} is ${value}`
	},
	instance({ items, bins, capacity }) {
		const grid = new require_rules.Grid(items.length, bins);
		const these = `items of sizes ${items.join(", ")}`;
		const packed = `be packed into ${require_core.plural(bins, "bin")} of capacity ${capacity}`;
		return {
			variables: grid.variables,
			census: () => [grid.rowBatch("clause"), {
				count: bins,
				kind: "at-most",
				length: items.length,
				bound: capacity,
				weight: sumOf(items)
			}],
			*rules() {
				yield* grid.eachRow("clause");
				for (let bin = 1; bin <= bins; bin++) yield {
					kind: "at-most",
					literals: grid.column(bin),
					weights: items,
					bound: capacity
				};
			},
			decode: (isTrue) => packingOf(grid.choices(isTrue), bins, items, capacity),
			faultOf: (packing) => packingFault(packing.bins, items, capacity, ["item", "bin"]),
			sat: `${these} can ${packed}`,
			unsat: `${these} cannot ${packed}`
		};
	}
});
// src/trusted/problems/graphs.ts
var GraphFile = class {
	spelling;
	constructor(path) {
		this.spelling = path;
	}
};
const MOST_EDGES_DRAWN = 1e3;
const MOST_VERTICES = 2 ** 31 - 1;
const graph = {
	read(text) {
		if (/^paley-\d+$/.test(text)) return paley(Number(text.slice(6)));
		if (/^multipartite(-\d+)+$/.test(text)) return multipartite(text.split("-").slice(1).map(Number));
		if (/[./\\]/.test(text)) return new GraphFile(text);
		throw new require_core.UsageError(`must be paley-P, multipartite-A-B-... or the path of a .col file, not ${require_core.quote(text)}`);
	},
	write: ({ spelling }) => spelling
};
function paley(order) {
	if (order > MOST_VERTICES || order % 4 !== 1 || !isPrime(order)) throw new require_core.UsageError("paley-P needs a prime P below 2^31 that leaves 1 when divided by 4, such as 5, 13, 17 or 29");
	return {
		spelling: `paley-${order}`,
		title: `the Paley graph of order ${order}`,
		family: { paley: order },
		vertices: order,
		edgeCount: order * (order - 1) / 4,
		*edges() {
			const isSquare = new Uint8Array(order);
			for (let root = 1, square = 1; root < order; square = (square + 2 * root++ + 1) % order) isSquare[square] = 1;
			for (let u = 1; u <= order; u++) for (let v = u + 1; v <= order; v++) if (isSquare[v - u]) yield [u, v];
		}
	};
}
function isPrime(number) {
	for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
	return number > 1;
}
function multipartite(parts) {
	const vertices = sumOf(parts);
	if (parts.includes(0) || vertices > MOST_VERTICES) throw new require_core.UsageError("multipartite-A-B-... needs a vertex in each part, and fewer than 2^31 in all");
	return {
		spelling: `multipartite-${parts.join("-")}`,
		title: `the complete multipartite graph K(${parts.join(",")})`,
		family: { multipartite: parts },
		vertices,
		edgeCount: sumOf(parts.map((part) => part * (vertices - part))) / 2,
		*edges() {
			let last = 0;
			for (const part of parts) {
				last += part;
				for (let u = last - part + 1; u <= last; u++) for (let v = last + 1; v <= vertices; v++) yield [u, v];
			}
		}
	};
}
function drawing(graph) {
	return graph.edgeCount <= MOST_EDGES_DRAWN ? { edges: [...graph.edges()] } : {};
}
// src/trusted/problems/catalog/equitable-coloring.ts
const equitableColoring = define({
	name: "equitable-coloring",
	example: "equitable-coloring:graph=multipartite-3-3-1,colors=4",
	parameters: {
		graph,
		colors: wholeNumber(1)
	},
	value: {
		parameter: "colors",
		kind: "least-of-all",
		sentence: ({ graph }, value) => `the equitable chromatic number of ${graph.title} is ${value}`
	},
	instance({ graph, colors }) {
		const { vertices } = graph;
		const grid = new require_rules.Grid(vertices, colors);
		const [fewest, most] = [Math.floor(vertices / colors), Math.ceil(vertices / colors)];
		const coloring = `equitable coloring with ${require_core.plural(colors, "color")}`;
		return {
			variables: grid.variables,
			census: () => [
				grid.rowBatch("exactly-one"),
				{
					count: graph.edgeCount * colors,
					kind: "clause",
					length: 2
				},
				{
					count: colors,
					kind: "at-least",
					length: vertices,
					bound: fewest
				},
				{
					count: colors,
					kind: "at-most",
					length: vertices,
					bound: most
				}
			],
			*rules() {
				yield* grid.eachRow("exactly-one");
				for (const [u, v] of graph.edges()) for (let color = 1; color <= colors; color++) yield require_rules.notAll([grid.at(u, color), grid.at(v, color)]);
				for (let color = 1; color <= colors; color++) {
					yield {
						kind: "at-least",
						literals: grid.column(color),
						bound: fewest
					};
					yield {
						kind: "at-most",
						literals: grid.column(color),
						bound: most
					};
				}
			},
			decode: (isTrue) => ({
				kind: "vertex-coloring",
				colors,
				coloring: grid.choices(isTrue),
				...drawing(graph)
			}),
			faultOf({ coloring }) {
				const uncolored = coloringFault(coloring, vertices, colors, "vertex");
				if (uncolored) return uncolored;
				for (const [u, v] of graph.edges()) if (coloring[u - 1] === coloring[v - 1]) return `the adjacent vertices ${u} and ${v} have the same color`;
				const counts = require_rules.tabulate(colors, () => 0);
				for (const color of coloring) counts[color - 1]++;
				const smallest = counts.reduce((a, b) => Math.min(a, b));
				const large = counts.findIndex((count) => count > smallest + 1);
				if (large < 0) return void 0;
				return `color ${large + 1} has ${counts[large]} vertices, and color ${counts.indexOf(smallest) + 1} has ${smallest}`;
			},
			sat: `${graph.title} has an ${coloring}`,
			unsat: `${graph.title} has no ${coloring}`
		};
	}
});
// src/trusted/problems/catalog/independent-set.ts
const independentSet = define({
	name: "independent-set",
	example: "independent-set:graph=paley-13,size=4",
	parameters: {
		graph,
		size: wholeNumber(1)
	},
	value: {
		parameter: "size",
		kind: "largest",
		sentence: ({ graph }, value) => `the independence number of ${graph.title} is ${value}`
	},
	instance({ graph, size }) {
		const { vertices } = graph;
		const all = () => require_rules.tabulate(vertices, (vertex) => vertex);
		const set = `independent set of ${require_core.plural(size, "vertex", "vertices")}`;
		return {
			variables: vertices,
			census: () => [{
				count: graph.edgeCount,
				kind: "clause",
				length: 2
			}, {
				count: 1,
				kind: "at-least",
				length: vertices,
				bound: size
			}],
			*rules() {
				for (const edge of graph.edges()) yield require_rules.notAll(edge);
				yield {
					kind: "at-least",
					literals: all(),
					bound: size
				};
			},
			decode: (isTrue) => ({
				kind: "vertex-set",
				vertices,
				members: all().filter(isTrue),
				...drawing(graph)
			}),
			faultOf({ members }) {
				const chosen = new Set(members);
				if (chosen.size < size) return `the set has only ${require_core.plural(chosen.size, "vertex", "vertices")}`;
				for (const [u, v] of graph.edges()) if (chosen.has(u) && chosen.has(v)) return `the set holds the adjacent vertices ${u} and ${v}`;
			},
			sat: `${graph.title} has an ${set}`,
			unsat: `${graph.title} has no ${set}`
		};
	}
});
// src/trusted/problems/catalog/langford.ts
const LARGEST_COUNTED$1 = 1e5;
const langford = define({
	name: "langford",
	example: "langford:n=6",
	parameters: { n: wholeNumber(1) },
	instance({ n }) {
		const starts = (k) => 2 * n - k - 1;
		const startsAt = (k, place) => (k - 1) * (2 * n - 1) - k * (k - 1) / 2 + place;
		const fitting = (room) => Math.max(0, Math.min(n, room));
		return {
			variables: startsAt(n, starts(n)),
			estimate: n > LARGEST_COUNTED$1 ? [{
				count: 3 * n - 1,
				kind: "exactly-one",
				length: n - 1
			}] : void 0,
			*census() {
				for (let k = 1; k <= n; k++) yield {
					count: 1,
					kind: "exactly-one",
					length: starts(k)
				};
				for (let place = 1; place <= 2 * n; place++) yield {
					count: 1,
					kind: "exactly-one",
					length: fitting(place - 2) + fitting(2 * n - place - 1)
				};
			},
			*rules() {
				for (let k = 1; k <= n; k++) yield {
					kind: "exactly-one",
					literals: require_rules.tabulate(starts(k), (place) => startsAt(k, place))
				};
				for (let place = 1; place <= 2 * n; place++) {
					const covering = (k) => [place - k - 1, place].filter((start) => start >= 1 && start <= starts(k)).map((at) => startsAt(k, at));
					yield {
						kind: "exactly-one",
						literals: require_rules.tabulate(n, covering).flat()
					};
				}
			},
			decode(isTrue) {
				const sequence = require_rules.tabulate(2 * n, () => 0);
				for (let k = 1; k <= n; k++) for (let place = 1; place <= starts(k); place++) if (isTrue(startsAt(k, place))) sequence[place - 1] = sequence[place + k] = k;
				return {
					kind: "sequence",
					sequence
				};
			},
			faultOf({ sequence }) {
				for (let k = 1; k <= n; k++) {
					const first = sequence.indexOf(k);
					if (first < 0 || sequence[first + k + 1] !== k) return `${k} does not stand twice with ${k} places between`;
				}
			},
			sat: `there is a Langford pairing of order ${n}`,
			unsat: `there is no Langford pairing of order ${n}`
		};
	}
});
// src/trusted/problems/catalog/pigeonhole.ts
const pigeonhole = define({
	name: "pigeonhole",
	example: "pigeonhole:pigeons=3,holes=2",
	parameters: {
		pigeons: wholeNumber(1),
		holes: wholeNumber(1)
	},
	instance({ pigeons, holes }) {
		const grid = new require_rules.Grid(pigeons, holes);
		const ones = () => require_rules.tabulate(pigeons, () => 1);
		const placing = `be put into ${require_core.plural(holes, "hole")} with at most one in each`;
		return {
			variables: grid.variables,
			census: () => [grid.rowBatch("clause"), {
				count: holes,
				kind: "at-most-one",
				length: pigeons
			}],
			*rules() {
				yield* grid.eachRow("clause");
				for (let hole = 1; hole <= holes; hole++) yield {
					kind: "at-most-one",
					literals: grid.column(hole)
				};
			},
			decode: (isTrue) => packingOf(grid.choices(isTrue), holes, ones(), 1),
			faultOf: ({ bins }) => packingFault(bins, ones(), 1, ["pigeon", "hole"]),
			sat: `${require_core.plural(pigeons, "pigeon")} can ${placing}`,
			unsat: `${require_core.plural(pigeons, "pigeon")} cannot ${placing}`
		};
	}
});
// src/trusted/problems/triples.ts
const LARGEST_N = 9e7;
const WORK_PER_STEP = 100;
var Triples = class {
	count;
	fixed;
	#n;
	#keys;
	#isDropped;
	#drops = [];
	constructor(n, simplify, budget) {
		if (n > LARGEST_N) throw require_core.undecided("unsupported", `triples are listed only up to ${require_core.formatCount(LARGEST_N)}`);
		let total = 0;
		eachPrimitive(n, budget, (_a, _b, c) => total += Math.floor(n / c));
		budget.reserve(9 * total + (simplify ? 24 * n : 0));
		const keys = new Float64Array(total);
		let filled = 0;
		eachPrimitive(n, budget, (a, b, c) => {
			for (let k = 1; k * c <= n; k++) keys[filled++] = k * a * n + k * b;
		});
		budget.spend(total * WORK_PER_STEP);
		this.#n = n;
		this.#keys = keys.sort();
		this.#isDropped = new Uint8Array(total);
		this.fixed = simplify ? mostFrequent(this.#dropLoners(budget)) : void 0;
		this.count = total - this.#drops.length / 2;
	}
	*kept() {
		for (let index = 0; index < this.#keys.length; index++) if (!this.#isDropped[index]) yield this.#at(index);
	}
	extend(coloring) {
		for (let drop = this.#drops.length - 2; drop >= 0; drop -= 2) {
			const loner = this.#drops[drop + 1];
			const color = coloring[loner - 1];
			if (this.#at(this.#drops[drop]).every((number) => coloring[number - 1] === color)) coloring[loner - 1] = 3 - color;
		}
	}
	#at(index) {
		const b = this.#keys[index] % this.#n;
		const a = (this.#keys[index] - b) / this.#n;
		return [
			a,
			b,
			Math.round(Math.sqrt(a * a + b * b))
		];
	}
	#dropLoners(budget) {
		const occurrences = new Int32Array(this.#n + 1);
		const indices = new Int32Array(this.#n + 1);
		const tally = (index, change) => {
			budget.spend(WORK_PER_STEP);
			const triple = this.#at(index);
			for (const number of triple) {
				occurrences[number] += change;
				indices[number] ^= index;
			}
			return triple;
		};
		for (let index = 0; index < this.#keys.length; index++) tally(index, 1);
		for (let start = 1; start <= this.#n; start++) {
			const waiting = [start];
			for (const number of waiting) {
				if (occurrences[number] !== 1) continue;
				const index = indices[number];
				this.#isDropped[index] = 1;
				this.#drops.push(index, number);
				waiting.push(...tally(index, -1));
			}
		}
		return occurrences;
	}
};
function eachPrimitive(n, budget, visit) {
	for (let p = 2; p * p < n; p++) {
		budget.spend(p * WORK_PER_STEP);
		for (let q = 1 + p % 2; q < p && p * p + q * q <= n; q += 2) {
			const [odd, even] = [p * p - q * q, 2 * p * q];
			if (gcd(p, q) === 1) visit(Math.min(odd, even), Math.max(odd, even), p * p + q * q);
		}
	}
}
function gcd(a, b) {
	return b === 0 ? a : gcd(b, a % b);
}
function mostFrequent(occurrences) {
	const most = occurrences.reduce((a, b) => Math.max(a, b));
	return most > 0 ? occurrences.indexOf(most) : void 0;
}
// src/trusted/problems/catalog/pythagorean.ts
const LARGEST_COUNTED = 1e6;
function monochromaticTriple(coloring) {
	const waiting = [[
		3,
		4,
		5
	]];
	for (let triple = waiting.pop(); triple; triple = waiting.pop()) {
		const [a, b, c] = triple;
		if (c > coloring.length) continue;
		for (let k = 1; k * c <= coloring.length; k++) {
			const color = coloring[k * c - 1];
			if (coloring[k * a - 1] === color && coloring[k * b - 1] === color) return `the triple ${k * a}, ${k * b}, ${k * c} is all in color ${color}`;
		}
		const child = (x, y) => [
			x + 2 * y + 2 * c,
			2 * x + y + 2 * c,
			2 * x + 2 * y + 3 * c
		];
		waiting.push(child(a, -b), child(a, b), child(-a, b));
	}
}
function edgeNumber(n, u, v) {
	return (u - 1) * n - u * (u - 1) / 2 + (v - u);
}
function choose(n, k) {
	let count = k <= n ? 1 : 0;
	for (let i = 1; i <= Math.min(k, n - k) && count < 1e400; i++) count = Math.round(count * (n - i + 1) / i);
	return count;
}
function* subsets(n, size) {
	if (size > n) return;
	const subset = require_rules.tabulate(size, (index) => index);
	for (;;) {
		yield subset;
		const moving = subset.findLastIndex((vertex, index) => vertex < n - size + index + 1);
		if (moving < 0) return;
		for (let index = moving, vertex = subset[moving] + 1; index < size; index++) subset[index] = vertex++;
	}
}
function cliqueFault(n, size, color, joined) {
	const clique = [];
	for (let next = 1; clique.length < size; next++) {
		if (clique.length + (n - next + 1) >= size) {
			if (clique.every((member) => joined(member, next))) clique.push(next);
			continue;
		}
		const last = clique.pop();
		if (last === void 0) return void 0;
		next = last;
	}
	return `every edge between the vertices ${clique.join(", ")} is ${color}`;
}
function* sums(n) {
	for (let a = 1; 2 * a <= n; a++) for (let b = a; a + b <= n; b++) yield a === b ? [a, a + b] : [
		a,
		b,
		a + b
	];
}
function monochromaticSum(coloring) {
	for (let c = 2; c <= coloring.length; c++) {
		const color = coloring[c - 1];
		for (let a = 1; a < c; a++) if (coloring[a - 1] === color && coloring[c - a - 1] === color) return `${a} + ${c - a} = ${c} is all in color ${color}`;
	}
}
function* progressions(n, length) {
	for (let first = 1; first <= n; first++) for (let step = 1; first + (length - 1) * step <= n; step++) yield require_rules.tabulate(length, (index) => first + (index - 1) * step);
}
function monochromaticRun(coloring, length) {
	for (let step = 1; (length - 1) * step < coloring.length; step++) for (let index = 0; index + (length - 1) * step < coloring.length; index++) {
		const color = coloring[index];
		let terms = 1;
		while (terms < length && coloring[index + terms * step] === color) terms++;
		if (terms === length) return `the ${length} terms from ${index + 1} in steps of ${step} all have color ${color}`;
	}
}
// src/trusted/problems/catalog/index.ts
const CATALOG = [
	binPacking,
	equitableColoring,
	independentSet,
	langford,
	pigeonhole,
	define({
		name: "pythagorean",
		example: "pythagorean:n=7825,simplify=true",
		parameters: {
			n: wholeNumber(1),
			simplify: flag
		},
		value: {
			parameter: "n",
			kind: "threshold",
			sentence: (_, value) => `the least n for which every coloring of 1..n with 2 colors has a Pythagorean triple in one color is ${value}`
		},
		instance({ n, simplify }) {
			let known;
			const triples = (budget) => known ??= new Triples(n, simplify, budget);
			const fewest = Math.floor(n * (Math.log(n) / (2 * Math.PI) - (simplify ? 1.25 : .25)));
			const coloring = `coloring of 1..${n} with 2 colors`;
			return {
				variables: n,
				estimate: n > LARGEST_COUNTED ? [{
					count: 2 * fewest,
					kind: "clause",
					length: 3
				}] : void 0,
				census: (budget) => [{
					count: triples(budget).fixed === void 0 ? 0 : 1,
					kind: "clause",
					length: 1
				}, {
					count: 2 * triples(budget).count,
					kind: "clause",
					length: 3
				}],
				*rules(_, budget) {
					const { fixed } = triples(budget);
					if (fixed !== void 0) yield require_rules.clause([fixed]);
					for (const triple of triples(budget).kept()) yield* [require_rules.clause(triple), require_rules.notAll(triple)];
				},
				decode(isTrue, budget) {
					const coloring = require_rules.tabulate(n, (number) => isTrue(number) ? 1 : 2);
					if (simplify) triples(budget).extend(coloring);
					return {
						kind: "number-coloring",
						colors: 2,
						coloring
					};
				},
				faultOf: ({ coloring }) => coloringFault(coloring, n, 2, "the number") ?? monochromaticTriple(coloring),
				sat: `some ${coloring} has no Pythagorean triple in one color`,
				unsat: `every ${coloring} has a Pythagorean triple in one color`
			};
		}
	}),
	define({
		name: "ramsey",
		example: "ramsey:s=3,t=4,n=9",
		parameters: {
			s: wholeNumber(2),
			t: wholeNumber(2),
			n: wholeNumber(1)
		},
		value: {
			parameter: "n",
			kind: "threshold",
			sentence: ({ s, t }, value) => `the Ramsey number R(${s},${t}) is ${value}`
		},
		instance({ s, t, n }) {
			const isRed = ([u, v]) => edgeNumber(n, u, v);
			const edgesOf = (vertices) => vertices.flatMap((u, index) => vertices.slice(index + 1).map((v) => isRed([u, v])));
			const cliques = (size) => ({
				count: choose(n, size),
				kind: "clause",
				length: choose(size, 2)
			});
			const coloring = `red-blue coloring of the edges of K${n}`;
			return {
				variables: choose(n, 2),
				census: () => [cliques(s), cliques(t)],
				*rules() {
					for (const vertices of subsets(n, s)) yield require_rules.notAll(edgesOf(vertices));
					for (const vertices of subsets(n, t)) yield require_rules.clause(edgesOf(vertices));
				},
				decode(isTrue) {
					const red = [];
					for (const [u, v] of subsets(n, 2)) if (isTrue(isRed([u, v]))) red.push([u, v]);
					return {
						kind: "edge-coloring",
						vertices: n,
						red
					};
				},
				faultOf({ red }) {
					const matrix = require_rules.tabulate(n + 1, () => new Uint8Array(n + 1));
					for (const [u, v] of red) matrix[u][v] = 1;
					return cliqueFault(n, s, "red", (u, v) => matrix[u][v] === 1) ?? cliqueFault(n, t, "blue", (u, v) => matrix[u][v] === 0);
				},
				sat: `some ${coloring} has no red K${s} and no blue K${t}, so R(${s},${t}) > ${n}`,
				unsat: `every ${coloring} has a red K${s} or a blue K${t}, so R(${s},${t}) <= ${n}`
			};
		}
	}),
	define({
		name: "schur",
		example: "schur:colors=3,n=14",
		parameters: {
			colors: wholeNumber(1),
			n: wholeNumber(1)
		},
		value: {
			parameter: "n",
			kind: "largest",
			sentence: ({ colors }, value) => `the Schur number S(${colors}) is ${value}`
		},
		instance({ colors, n }) {
			const grid = new require_rules.Grid(n, colors);
			const doubles = Math.floor(n / 2);
			const coloring = `coloring of 1..${n} with ${require_core.plural(colors, "color")}`;
			return {
				variables: grid.variables,
				census: () => [
					grid.rowBatch("clause"),
					{
						count: colors * doubles,
						kind: "clause",
						length: 2
					},
					{
						count: colors * doubles * (n - doubles - 1),
						kind: "clause",
						length: 3
					}
				],
				*rules(format) {
					yield* grid.eachRow("clause");
					const inColor = (numbers, color) => numbers.map((number) => grid.at(number, color));
					if (format === "cnf") for (let color = 1; color <= colors; color++) for (const sum of sums(n)) yield require_rules.notAll(inColor(sum, color));
					else for (const sum of sums(n)) for (let color = 1; color <= colors; color++) yield require_rules.notAll(inColor(sum, color).reverse());
				},
				decode: (isTrue) => ({
					kind: "number-coloring",
					colors,
					coloring: grid.choices(isTrue)
				}),
				faultOf: ({ coloring }) => coloringFault(coloring, n, colors, "the number") ?? monochromaticSum(coloring),
				sat: `some ${coloring} has no a + b = c in one color, so S(${colors}) >= ${n}`,
				unsat: `every ${coloring} has some a + b = c in one color, so S(${colors}) < ${n}`
			};
		}
	}),
	define({
		name: "vdw",
		example: "vdw:colors=2,length=4,n=35",
		parameters: {
			colors: wholeNumber(1),
			length: wholeNumber(2),
			n: wholeNumber(1)
		},
		value: {
			parameter: "n",
			kind: "threshold",
			sentence: ({ colors, length }, value) => `the van der Waerden number W(${colors},${length}) is ${value}`
		},
		instance({ colors, length, n }) {
			const grid = colors === 2 ? void 0 : new require_rules.Grid(n, colors);
			const steps = Math.floor((n - 1) / (length - 1));
			const forbidden = {
				count: colors * (steps * n - (length - 1) * steps * (steps + 1) / 2),
				kind: "clause",
				length
			};
			const coloring = `coloring of 1..${n} with ${require_core.plural(colors, "color")}`;
			const progression = `arithmetic progression of ${length} terms in one color`;
			return {
				variables: grid?.variables ?? n,
				census: () => grid ? [grid.rowBatch("clause"), forbidden] : [forbidden],
				*rules() {
					if (grid) yield* grid.eachRow("clause");
					for (const terms of progressions(n, length)) if (!grid) yield* [require_rules.clause(terms), require_rules.notAll(terms)];
					else for (let color = 1; color <= colors; color++) yield require_rules.notAll(terms.map((term) => grid.at(term, color)));
				},
				decode: (isTrue) => ({
					kind: "number-coloring",
					colors,
					coloring: grid?.choices(isTrue) ?? require_rules.tabulate(n, (number) => isTrue(number) ? 1 : 2)
				}),
				faultOf: ({ coloring }) => coloringFault(coloring, n, colors, "the number") ?? monochromaticRun(coloring, length),
				sat: `some ${coloring} has no ${progression}, so W(${colors},${length}) > ${n}`,
				unsat: `every ${coloring} has an ${progression}, so W(${colors},${length}) <= ${n}`
			};
		}
	})
];
// src/trusted/problems/spec.ts
var spec_exports = require_rolldown_runtime.__exportAll({ parseProblem: () => parseProblem });
function parseProblem(text) {
	const { definition, given } = splitProblem(text);
	return specOf(definition, given);
}
function splitProblem(text) {
	const colon = text.includes(":") ? text.indexOf(":") : text.length;
	const name = text.slice(0, colon).trim();
	const definition = CATALOG.find((known) => known.name === name);
	if (!definition) {
		const names = CATALOG.map((known) => known.name).join(", ");
		throw new require_core.UsageError(`there is no problem ${require_core.quote(name)}: use one of ${names}, as in ${CATALOG[0].example}`);
	}
	const given = new Map();
	const list = text.slice(colon + 1).trim();
	for (const setting of list === "" ? [] : list.split(/,(?= *[\w-]+ *=)/)) {
		const equals = setting.indexOf("=");
		if (equals < 0) throw misuse(definition, `expected NAME=VALUE, found ${require_core.quote(setting)}`);
		const key = setting.slice(0, equals).trim();
		if (!Object.hasOwn(definition.parameters, key)) {
			const known = Object.keys(definition.parameters).join(", ");
			throw misuse(definition, `there is no parameter ${require_core.quote(key)}, only ${known}`);
		}
		if (given.has(key)) throw misuse(definition, `${key} is given twice`);
		given.set(key, setting.slice(equals + 1).trim());
	}
	return {
		definition,
		given
	};
}
function specOf(definition, given) {
	const values = {};
	const settings = [];
	for (const [key, { read, write, fallback }] of Object.entries(definition.parameters)) {
		const text = given.get(key);
		if (text === void 0 && fallback === void 0) throw misuse(definition, `${key} is missing`);
		try {
			values[key] = text === void 0 ? fallback : read(text);
		} catch (error) {
			throw error instanceof require_core.UsageError ? misuse(definition, `${key} ${error.message}`) : error;
		}
		if (values[key] !== fallback) settings.push(`${key}=${write(values[key])}`);
	}
	const graphFile = Object.values(values).find((value) => value instanceof GraphFile)?.spelling;
	return {
		text: `${definition.name}:${settings.join(",")}`,
		definition,
		values,
		graphFile
	};
}
function valuesWith({ values, graphFile }, graph) {
	if (graphFile === void 0) return values;
	if (!graph) throw new require_core.UsageError(`the problem names the graph file ${require_core.quote(graphFile)}, which was not given`);
	return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value instanceof GraphFile ? graph : value]));
}
function misuse({ name, example }, fault) {
	return new require_core.UsageError(`${name}: ${fault} (for example, ${example})`);
}
Object.defineProperty(exports, "CATALOG", {
	enumerable: true,
	get: function() {
		return CATALOG;
	}
});
Object.defineProperty(exports, "bytesFor", {
	enumerable: true,
	get: function() {
		return bytesFor;
	}
});
Object.defineProperty(exports, "edgeNumber", {
	enumerable: true,
	get: function() {
		return edgeNumber;
	}
});
Object.defineProperty(exports, "parseProblem", {
	enumerable: true,
	get: function() {
		return parseProblem;
	}
});
Object.defineProperty(exports, "specOf", {
	enumerable: true,
	get: function() {
		return specOf;
	}
});
Object.defineProperty(exports, "spec_exports", {
	enumerable: true,
	get: function() {
		return spec_exports;
	}
});
Object.defineProperty(exports, "splitProblem", {
	enumerable: true,
	get: function() {
		return splitProblem;
	}
});
Object.defineProperty(exports, "valuesWith", {
	enumerable: true,
	get: function() {
		return valuesWith;
	}
});
