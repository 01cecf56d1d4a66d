import { o as __toESM, r as __exportAll, t as __commonJSMin } from "./action-rolldown-runtime.mjs";
import { $ as string$1, $a as Refusal, $i as Budget, $n as base64, $r as importPublicKeys, $t as _uuidv7, A as LeafTree, Aa as byRule, Ai as cubeProofsOf, An as $ZodNever, Ar as hide, At as _maxLength, B as pathsOf, Ba as ClausalChecker, Bi as EXPECTATION_HELP, Bn as $ZodString, Br as parsedType, Bt as _startsWith, C as fromWorkspace, Ca as checkClausal, Ci as CHECK_OPTIONS, Cn as $ZodISODuration, Cr as NUMBER_FORMAT_RANGES, Ct as _isoTime, D as relativePath, Da as byExtractedChecker, Di as optionsIn, Dn as $ZodKSUID, Dr as derived, Dt as _lowercase, E as openAt, Ea as textOf, Ei as optionEntries, En as $ZodJWT, Er as constantCatch, Et as _length, F as builtIn, Fa as fileOf, Fi as VERSION, Fn as $ZodObjectJIT, Fr as merge, Ft as _normalize, Ga as isModel, Gi as CUBE_UNITS, Gn as $ZodURL, Gr as safeExtend, Gt as _trim, Ha as allowsThreads, Hi as bothExpectations, Hn as $ZodTransform, Hr as pick, Ht as _superRefine, I as cubeProofsIn, Ia as openCopy, Ii as describeConclusion, In as $ZodOptional, Ir as mergeDefs, It as _overwrite, J as int$1, Ja as WasmInstance, Ji as openFormula, Jn as $ZodUnknown, Jr as preAuthEncoding, Jt as _uppercase, K as array$1, Ka as isSearched, Ki as EXPECT_REJECTED, Kn as $ZodUUID, Kr as shallowClone, Kt as _ulid, L as faultyCheck, La as openDerived, Li as titleOfGraphFile, Ln as $ZodPipe, Lr as normalizeParams, Lt as _refine, M as fromFile, Ma as confirmed, Mi as fieldsOf, Mn as $ZodNullable, Mr as issue, Mt as _multipleOf, N as openFile, Na as deeplyFrozen, Ni as hasLeavesToShare, Nn as $ZodNumber, Nr as joinValues, Nt as _nanoid, O as workspaceOf, Oa as byFastChecker, Oi as assertValue, On as $ZodLiteral, Or as extend, Ot as _lt, P as statOf, Pa as detectFormulaFormat, Pi as stagesOf, Pn as $ZodNumberFormat, Pr as jsonStringifyReplacer, Pt as _never, Q as record, Qa as BLOCK_SIZE, Qi as withRun, Qn as standardProps, Qr as generateKeyPair, Qt as _uuidv6, R as isNegativeFixture, Ra as Source, Ri as assertPinnedFormula, Rn as $ZodPrefault, Rr as omit, Rt as _regex, S as displayPath, Sa as checkAgainst, Si as cubeAdviceFor, Sn as $ZodISODateTime, So as withoutCompression, Sr as BIGINT_FORMAT_RANGES, St as _isoDuration, T as isInside, Ta as takeContents, Ti as assertOptionsFit, Tn as $ZodIntersection, Tr as clone, Tt as _ksuid, U as EnvelopeError, Ua as ClausalWasm, Ui as isRefusal, Un as $ZodType, Ur as rawShape, Ut as _toLowerCase, V as storedPathsOf, Va as warningsTo, Vi as EXPECTATION_PATTERN, Vn as $ZodStringFormat, Vr as partial, Vt as _string, W as openEnvelope, Wa as isBinary, Wi as meetsExpectation, Wn as $ZodULID, Wr as required, Wt as _toUpperCase, X as object, Xa as instantiate$4, Xi as refusePlaceholder, Xn as base64Charset, Xr as lengthOf, Xt as _uuid, Y as literal$1, Ya as PAGE_BYTES, Yi as openInput, Yn as $ZodXID, Yr as isShard, Yt as _url, Z as optional$1, Za as BlockScanner, Zi as Run, Zn as base64urlCharset, Zr as shareOf, Zt as _uuidv4, _ as describeUnchecked, _a as mayBeModel, _i as decideWith, _n as $ZodExactOptional, _o as printable, _r as formatError, _t as _int, a as placesNamed, aa as systemFor, ai as hashOfText, an as $ZodBoolean, ao as Failure, ar as _parse, at as _cidrv4, b as stemOf, ba as StepKind, bi as provePair, bn as $ZodIPv6, bo as formulaFormatNamed, br as config, bt as _isoDate, c as bestSuited, ca as hasVeripbHeader, ci as filesOf, cn as $ZodCUID, co as messageOf, cr as _safeDecodeAsync, ct as _cuid2, d as partFields, da as namesVariables, di as fieldEntries, dn as $ZodCustom, do as escapeRegExp, dr as _safeParse, dt as _emoji, ea as limitReached, ei as importSigningKey, en as _xid, eo as Input, er as base64url, et as unknown$1, f as Exclusions, fa as CLAUSAL, fi as valueFields, fn as $ZodDefault, fo as formatCount, fr as _safeParseAsync, ft as _endsWith, g as Tree, ga as likelierRepeat, gi as checkClaim, gn as $ZodEnum, go as plural, gr as flattenError, gt as _includes, ha as formatWith, hi as titleOf, hn as $ZodEmoji, ho as latin1, hr as $ZodError, ht as _guid, i as Walker, ia as cluesOf, ii as fromBase64, in as $ZodBase64URL, io as loadModule, ir as _encodeAsync, it as _boolean, j as FileError, ja as factsOf, ji as endsInCubes, jn as $ZodNonOptional, jr as installLazyProp, jt as _minLength, k as Tally, ka as byReportedResults, ki as ClaimError, kn as $ZodNanoID, kr as getEnumValues, kt as _lte, l as checkOfPair, la as isPseudoBooleanSolution, li as mapFiles, ln as $ZodCUID2, lo as rejected, lr as _safeEncode, lt as _e164, m as literalGlob, ma as clausalAdviser, mi as describeVerdict, mn as $ZodEmail, mo as formatSize, mr as validateAsync, mt as _gte, n as startWorker, na as PROOF_SYSTEMS, ni as signBytes, nn as $ZodArray, no as startsWith, nr as _decodeAsync, nt as _base64, o as Inventory, oa as VIPR_START, oi as bytesToHex, on as $ZodCIDRv4, oo as Interruption, or as _parseAsync, ot as _cidrv6, p as Globs, pa as SOLVER_LOG, pi as describePlace, pn as $ZodE164, po as formatDuration, pr as validate, pt as _gt, q as boolean$1, qa as WasmFault, qi as countCubes, qn as $ZodUnion, qr as stringifyPrimitive, qt as _unknown, r as resultOf, ra as certificateFormatNamed, ri as signatureHolds, rn as $ZodBase64, ro as host, rr as _encode, rt as _base64url, s as isFormulaClass, sa as declaredConstraints, si as hexToBytes, sn as $ZodCIDRv6, so as UsageError, sr as _safeDecode, st as _cuid, t as oldSpaceSize, ta as resolveLimits, ti as toPem, tn as globalRegistry, tr as _decode, tt as _array, u as optionsByName, ua as isVeripbProof, ui as CLAIM_FIELDS, un as $ZodCatch, uo as undecided, ur as _safeEncodeAsync, ut as _email, v as MANIFEST_NAME, va as skipSolverLog, vi as addCertificate, vn as $ZodGUID, vo as quote, vr as $ZodEncodeError, vt as _ipv4, w as isBelow, wa as parseFormula, wi as assertOptions, wn as $ZodISOTime, wr as assignProp, wt as _jwt, x as getOrCompute, xa as clauseBatch, xi as CLAUSAL_ADVICE, xn as $ZodISODate, xo as splitName, xr as globalConfig, xt as _isoDateTime, y as isResourceFork, ya as StepCursor, yi as addFile, yn as $ZodIPv4, yo as toHex, yr as $constructor, yt as _ipv6, z as pathFieldsOf, za as asInputFile, zi as BUILD, zn as $ZodReadonly, zr as own, zt as _slugify } from "./action.mjs";
import { accessSync, appendFileSync, closeSync, constants, createReadStream, existsSync, fstatSync, lstatSync, mkdirSync, mkdtempSync, openSync, readFileSync, readSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync, writeSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, join, parse as parse$1, posix, relative, resolve, sep } from "node:path";
import { availableParallelism, tmpdir } from "node:os";
import { Socket } from "node:net";
import { request } from "node:http";
import { createGunzip } from "node:zlib";
import { setEnvironmentData } from "node:worker_threads";
import { createHash, randomUUID } from "node:crypto";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { request as request$1 } from "node:https";
import { createInterface } from "node:readline";
import { spawn, spawnSync } from "node:child_process";
// src/claim/leaf-pattern.ts
const PLACEHOLDER = /\{n(?::(\d\d?))?\}/;
function leafName(pattern, number) {
	return pattern.replace(new RegExp(PLACEHOLDER, "g"), (_, width = 0) => String(number).padStart(Number(width), "0"));
}
// src/claim/parse.ts
var FieldReader = class {
	#given;
	spell;
	constructor(given, spell) {
		const stray = Object.keys(given).find((name) => !Object.hasOwn(CLAIM_FIELDS, name));
		if (stray !== void 0) throw new ClaimError(stray, "is no field of a claim", quote);
		this.#given = given;
		this.spell = spell;
	}
	has(name) {
		return this.#given[name] !== void 0;
	}
	hasAny(part) {
		return fieldEntries(part).some(([name]) => this.has(name));
	}
	require(name, why) {
		if (!this.has(name)) throw new ClaimError(name, `is missing: ${why}`, this.spell);
	}
	refuse(names, flaw) {
		const name = names.find((each) => this.has(each));
		if (name) throw new ClaimError(name, flaw, this.spell);
	}
	take(part) {
		for (const { name, type } of valueFields(part)) if (this.has(name)) assertValue(name, type, this.#given[name]);
		return Object.fromEntries(fieldEntries(part).flatMap(([name]) => this.has(name) ? [[name, this.#given[name]]] : []));
	}
};
const namesIn$2 = (...parts) => fieldEntries(...parts).map(([name]) => name);
function readSubject(fields) {
	if (!fields.has("problem")) {
		fields.refuse(["encoding", "graph"], `goes only with ${fields.spell("problem")}`);
		fields.require("formula", `give one, or ${fields.spell("problem")}`);
	}
	return fields.take("subject");
}
function readStage(given, index, spell) {
	const { certificate, outputFormula, ...others } = Object(given);
	if (certificate === void 0 || outputFormula === void 0 || Object.keys(others).length > 0) throw new ClaimError("via", `needs just a certificate and an outputFormula in stage ${index + 1}`, spell);
	return {
		certificate,
		outputFormula
	};
}
function readStages(fields) {
	const { via = [] } = fields.take("stages");
	if (!Array.isArray(via)) throw new ClaimError("via", "must be a list of stages", fields.spell);
	return via.length > 0 ? { via: Array.from(via, (stage, index) => readStage(stage, index, fields.spell)) } : {};
}
function readCubeProof(fields) {
	const why = `cube-and-conquer needs both ${fields.spell("cubes")} and ${fields.spell("leaves")}`;
	for (const name of ["cubes", "leaves"]) fields.require(name, why);
	fields.refuse(namesIn$2("certificate"), "does not go with cubes: the leaves are the certificate");
	return {
		...readStages(fields),
		...fields.take("cubes")
	};
}
function readProof$2(fields) {
	if (fields.hasAny("cubes")) return readCubeProof(fields);
	fields.require("certificate", "give a proof, a model or cubes, or have \"prove\" run a solver");
	return {
		...readStages(fields),
		...fields.take("certificate")
	};
}
function readProofClaim(fields) {
	const about = readSubject(fields);
	const proof = readProof$2(fields);
	if (fields.has("problem")) fields.refuse(["outputFormula"], "does not go with a problem");
	return {
		about,
		proof
	};
}
function readRefutation(given, spell) {
	if (typeof given !== "object" || given === null || !("cubes" in given || "via" in given)) return { certificate: given };
	const fields = new FieldReader(given, spell);
	fields.refuse([...namesIn$2("subject", "value"), "outputFormula"], "does not go in a refutation");
	return readProof$2(fields);
}
function readValueClaim(fields) {
	for (const name of ["problem", ...namesIn$2("value")]) fields.require(name, "an exact value needs a problem, the value, a witness and refutations");
	fields.refuse([
		"formula",
		"encoding",
		...namesIn$2("stages", "certificate", "cubes")
	], "does not go with a value");
	const { value, witness, refutations } = fields.take("value");
	if (!Array.isArray(refutations)) throw new ClaimError("refutations", "must be a list of files", fields.spell);
	const proofs = refutations.map((each) => readRefutation(each, fields.spell));
	return {
		about: fields.take("subject"),
		value,
		witness,
		refutations: proofs
	};
}
function readClaim$1(given, spell) {
	const fields = new FieldReader(given, spell);
	return fields.hasAny("value") ? readValueClaim(fields) : readProofClaim(fields);
}
function assertEncodingFits(claim, spell = String) {
	if (hasLeavesToShare(claim) && fieldsOf(claim).encoding === "opb") throw new ClaimError("encoding", "does not fit: cubes go with a problem's CNF encoding, not with OPB", spell);
}
// src/hosts/decode-text.ts
function decodeText(bytes) {
	return new TextDecoder(bytes[0] === 255 ? "utf-16le" : bytes[0] === 254 ? "utf-16be" : "utf-8").decode(bytes);
}
// src/trusted/problems/definition.ts
function define(definition) {
	return definition;
}
// src/trusted/problems/parameters.ts
function wholeNumber(least, most = Number.MAX_SAFE_INTEGER) {
	return {
		read(text) {
			const value = /^\d+$/.test(text) ? Number(text) : NaN;
			if (!(value >= least)) throw new UsageError(`must be a whole number of at least ${least}, not ${quote(text)}`);
			if (value > most) throw new UsageError(`must be at most ${formatCount(most)}, not ${quote(text)}`);
			return value;
		},
		write: String
	};
}
const flag = {
	read(text) {
		if (text !== "true" && text !== "false") throw new UsageError(`must be true or false, not ${quote(text)}`);
		return text === "true";
	},
	write: String,
	fallback: false
};
const sizeList = {
	read(text) {
		const sizes = text.split(/ *\+ *| +/).map((size) => /^\d+$/.test(size) ? Number(size) : 0);
		if (sizes.includes(0)) throw new UsageError(`must be whole numbers above 0 joined by "+", not ${quote(text)}`);
		if (!Number.isSafeInteger(sumOf(sizes))) throw new UsageError("must add up to less than 2^53");
		return sizes;
	},
	write: (sizes) => sizes.join("+")
};
function sumOf(numbers) {
	return numbers.reduce((sum, number) => sum + number, 0);
}
// src/trusted/problems/rules.ts
function clause(literals) {
	return {
		kind: "clause",
		literals
	};
}
function notAll(variables) {
	return clause(variables.map((variable) => -variable));
}
function tabulate(count, make) {
	const made = [];
	for (let index = 1; index <= count; index++) made.push(make(index));
	return made;
}
var Grid = class {
	rows;
	columns;
	constructor(rows, columns) {
		this.rows = rows;
		this.columns = columns;
	}
	get variables() {
		return this.rows * this.columns;
	}
	at(row, column) {
		return (row - 1) * this.columns + column;
	}
	column(column) {
		return tabulate(this.rows, (row) => this.at(row, column));
	}
	*eachRow(kind) {
		for (let row = 1; row <= this.rows; row++) yield {
			kind,
			literals: tabulate(this.columns, (column) => this.at(row, column))
		};
	}
	rowGroup(kind) {
		return {
			count: this.rows,
			kind,
			length: this.columns
		};
	}
	choices(isTrue) {
		return tabulate(this.rows, (row) => {
			for (let column = 1; column <= this.columns; column++) if (isTrue(this.at(row, column))) return column;
			return 0;
		});
	}
};
// src/trusted/problems/witness.ts
const BYTES_PER_NUMBER$1 = 48;
const BYTES_PER_LIST = 160;
function bytesFor(witness) {
	const add = (sum, part) => Array.isArray(part) ? part.reduce(add, sum + BYTES_PER_LIST) : sum + BYTES_PER_NUMBER$1;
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
		const grid = new Grid(items.length, bins);
		const these = `items of sizes ${items.join(", ")}`;
		const packed = `be packed into ${plural(bins, "bin")} of capacity ${capacity}`;
		return {
			variables: grid.variables,
			constraintCounts: () => [grid.rowGroup("clause"), {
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
const MOST_VERTICES$1 = 2 ** 31 - 1;
const graph = {
	read(text) {
		if (/^paley-\d+$/.test(text)) return paley(Number(text.slice(6)));
		if (/^multipartite(-\d+)+$/.test(text)) return multipartite(text.split("-").slice(1).map(Number));
		if (/[./\\]/.test(text)) return new GraphFile(text);
		throw new UsageError(`must be paley-P, multipartite-A-B-... or the path of a .col file, not ${quote(text)}`);
	},
	write: ({ spelling }) => spelling
};
function paley(order) {
	if (order > MOST_VERTICES$1 || order % 4 !== 1 || !isPrime(order)) throw new UsageError("paley-P needs a prime P below 2^31 that leaves 1 when divided by 4, such as 5, 13, 17 or 29");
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
	if (parts.includes(0) || vertices > MOST_VERTICES$1) throw new UsageError("multipartite-A-B-... needs a vertex in each part, and fewer than 2^31 in all");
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
function edgesToDraw(graph) {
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
		const grid = new Grid(vertices, colors);
		const [fewest, most] = [Math.floor(vertices / colors), Math.ceil(vertices / colors)];
		const coloring = `equitable coloring with ${plural(colors, "color")}`;
		return {
			variables: grid.variables,
			constraintCounts: () => [
				grid.rowGroup("exactly-one"),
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
				for (const [u, v] of graph.edges()) for (let color = 1; color <= colors; color++) yield notAll([grid.at(u, color), grid.at(v, color)]);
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
				...edgesToDraw(graph)
			}),
			faultOf({ coloring }) {
				const uncolored = coloringFault(coloring, vertices, colors, "vertex");
				if (uncolored) return uncolored;
				for (const [u, v] of graph.edges()) if (coloring[u - 1] === coloring[v - 1]) return `the adjacent vertices ${u} and ${v} have the same color`;
				const counts = tabulate(colors, () => 0);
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
		const all = () => tabulate(vertices, (vertex) => vertex);
		const set = `independent set of ${plural(size, "vertex", "vertices")}`;
		return {
			variables: vertices,
			constraintCounts: () => [{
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
				for (const edge of graph.edges()) yield notAll(edge);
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
				...edgesToDraw(graph)
			}),
			faultOf({ members }) {
				const chosen = new Set(members);
				if (chosen.size < size) return `the set has only ${plural(chosen.size, "vertex", "vertices")}`;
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
			*constraintCounts() {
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
					literals: tabulate(starts(k), (place) => startsAt(k, place))
				};
				for (let place = 1; place <= 2 * n; place++) {
					const covering = (k) => [place - k - 1, place].filter((start) => start >= 1 && start <= starts(k)).map((at) => startsAt(k, at));
					yield {
						kind: "exactly-one",
						literals: tabulate(n, covering).flat()
					};
				}
			},
			decode(isTrue) {
				const sequence = tabulate(2 * n, () => 0);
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
		const grid = new Grid(pigeons, holes);
		const ones = () => tabulate(pigeons, () => 1);
		const placing = `be put into ${plural(holes, "hole")} with at most one in each`;
		return {
			variables: grid.variables,
			constraintCounts: () => [grid.rowGroup("clause"), {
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
			sat: `${plural(pigeons, "pigeon")} can ${placing}`,
			unsat: `${plural(pigeons, "pigeon")} cannot ${placing}`
		};
	}
});
// src/trusted/problems/triples.ts
const LARGEST_N = 9e7;
const WORK_PER_STEP$4 = 100;
const WORK_PER_DEAL = 10;
const RANGE_LENGTH = 4096;
var Triples = class {
	count;
	fixed;
	#n;
	#keys;
	#isDropped;
	#drops = [];
	constructor(n, simplify, budget) {
		if (n > LARGEST_N) throw undecided("unsupported", `triples are listed only up to ${formatCount(LARGEST_N)}`);
		let total = 0;
		eachPrimitive(n, budget, (_a, _b, c) => total += Math.floor(n / c));
		budget.reserve(9 * total + (simplify ? 24 * n : 0));
		this.#n = n;
		this.#keys = sortedKeys(n, total, budget);
		this.#isDropped = new Uint8Array(total);
		this.fixed = simplify ? mostFrequent(this.#dropTriplesWithLoneNumber(budget)) : void 0;
		this.count = total - this.#drops.length / 2;
	}
	*kept() {
		for (let index = 0; index < this.#keys.length; index++) if (!this.#isDropped[index]) yield this.#at(index);
	}
	extend(coloring) {
		for (let drop = this.#drops.length - 2; drop >= 0; drop -= 2) {
			const loneNumber = this.#drops[drop + 1];
			const color = coloring[loneNumber - 1];
			if (this.#at(this.#drops[drop]).every((number) => coloring[number - 1] === color)) coloring[loneNumber - 1] = 3 - color;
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
	#dropTriplesWithLoneNumber(budget) {
		const occurrences = new Int32Array(this.#n + 1);
		const indices = new Int32Array(this.#n + 1);
		const tally = (index, change) => {
			budget.spend(WORK_PER_STEP$4);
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
function sortedKeys(n, total, budget) {
	const eachTriple = (visit) => eachPrimitive(n, budget, (a, b, c) => {
		for (let k = 1; k * c <= n; k++) {
			budget.spend(WORK_PER_DEAL);
			visit(Math.floor(k * a / RANGE_LENGTH), k * a * n + k * b);
		}
	});
	const bounds = new Int32Array(Math.ceil(n / RANGE_LENGTH) + 1);
	eachTriple((range) => bounds[range]++);
	for (let range = 1; range < bounds.length; range++) bounds[range] += bounds[range - 1];
	const keys = new Float64Array(total);
	eachTriple((range, key) => keys[--bounds[range]] = key);
	for (let range = 1; range < bounds.length; range++) {
		const part = keys.subarray(bounds[range - 1], bounds[range]);
		budget.spend(part.length * 80);
		part.sort();
	}
	return keys;
}
function eachPrimitive(n, budget, visit) {
	for (let p = 2; p * p < n; p++) {
		budget.spend(p * WORK_PER_STEP$4);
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
	const subset = tabulate(size, (index) => index);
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
	for (let first = 1; first <= n; first++) for (let step = 1; first + (length - 1) * step <= n; step++) yield tabulate(length, (index) => first + (index - 1) * step);
}
function monochromaticProgression(coloring, length) {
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
				constraintCounts: (budget) => [{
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
					if (fixed !== void 0) yield clause([fixed]);
					for (const triple of triples(budget).kept()) yield* [clause(triple), notAll(triple)];
				},
				decode(isTrue, budget) {
					const coloring = tabulate(n, (number) => isTrue(number) ? 1 : 2);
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
			const edgesOf = (vertices) => {
				const edges = [];
				for (const [index, u] of vertices.entries()) for (const v of vertices.slice(index + 1)) edges.push(isRed([u, v]));
				return edges;
			};
			const cliques = (size) => ({
				count: choose(n, size),
				kind: "clause",
				length: choose(size, 2)
			});
			const coloring = `red-blue coloring of the edges of K${n}`;
			return {
				variables: choose(n, 2),
				constraintCounts: () => [cliques(s), cliques(t)],
				*rules() {
					for (const vertices of subsets(n, s)) yield notAll(edgesOf(vertices));
					for (const vertices of subsets(n, t)) yield clause(edgesOf(vertices));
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
					const matrix = tabulate(n + 1, () => new Uint8Array(n + 1));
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
			const grid = new Grid(n, colors);
			const doubles = Math.floor(n / 2);
			const coloring = `coloring of 1..${n} with ${plural(colors, "color")}`;
			return {
				variables: grid.variables,
				constraintCounts: () => [
					grid.rowGroup("clause"),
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
					if (format === "cnf") for (let color = 1; color <= colors; color++) for (const sum of sums(n)) yield notAll(inColor(sum, color));
					else for (const sum of sums(n)) for (let color = 1; color <= colors; color++) yield notAll(inColor(sum, color).reverse());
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
			const grid = colors === 2 ? void 0 : new Grid(n, colors);
			const steps = Math.floor((n - 1) / (length - 1));
			const forbidden = {
				count: colors * (steps * n - (length - 1) * steps * (steps + 1) / 2),
				kind: "clause",
				length
			};
			const coloring = `coloring of 1..${n} with ${plural(colors, "color")}`;
			const progression = `arithmetic progression of ${length} terms in one color`;
			return {
				variables: grid?.variables ?? n,
				constraintCounts: () => grid ? [grid.rowGroup("clause"), forbidden] : [forbidden],
				*rules() {
					if (grid) yield* grid.eachRow("clause");
					for (const terms of progressions(n, length)) if (!grid) yield* [clause(terms), notAll(terms)];
					else for (let color = 1; color <= colors; color++) yield notAll(terms.map((term) => grid.at(term, color)));
				},
				decode: (isTrue) => ({
					kind: "number-coloring",
					colors,
					coloring: grid?.choices(isTrue) ?? tabulate(n, (number) => isTrue(number) ? 1 : 2)
				}),
				faultOf: ({ coloring }) => coloringFault(coloring, n, colors, "the number") ?? monochromaticProgression(coloring, length),
				sat: `some ${coloring} has no ${progression}, so W(${colors},${length}) > ${n}`,
				unsat: `every ${coloring} has an ${progression}, so W(${colors},${length}) <= ${n}`
			};
		}
	})
];
// src/trusted/problems/spec.ts
const parsedSpecs = new WeakSet();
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
		throw new UsageError(`there is no problem ${quote(name)}: use one of ${names}, as in ${CATALOG[0].example}`);
	}
	const given = new Map();
	const list = text.slice(colon + 1).trim();
	for (const setting of list === "" ? [] : list.split(/,(?= *[\w-]+ *=)/)) {
		const equals = setting.indexOf("=");
		if (equals < 0) throw misuse(definition, `expected NAME=VALUE, found ${quote(setting)}`);
		const key = setting.slice(0, equals).trim();
		if (!Object.hasOwn(definition.parameters, key)) {
			const known = Object.keys(definition.parameters).join(", ");
			throw misuse(definition, `there is no parameter ${quote(key)}, only ${known}`);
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
			throw error instanceof UsageError ? misuse(definition, `${key} ${error.message}`) : error;
		}
		if (values[key] !== fallback) settings.push(`${key}=${write(values[key])}`);
	}
	const graphFile = Object.values(values).find((value) => value instanceof GraphFile)?.spelling;
	const text = `${definition.name}:${settings.join(",")}`;
	const spec = Object.freeze({
		text,
		definition,
		values: Object.freeze(values),
		graphFile
	});
	parsedSpecs.add(spec);
	return spec;
}
function valuesWith({ values, graphFile }, graph) {
	if (graphFile === void 0) return values;
	if (!graph) throw new UsageError(`the problem names the graph file ${quote(graphFile)}, which was not given`);
	return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value instanceof GraphFile ? graph : value]));
}
function misuse({ name, example }, fault) {
	return new UsageError(`${name}: ${fault} (for example, ${example})`);
}
function assertParsed(spec) {
	if (!parsedSpecs.has(spec)) throw new Error("this problem was not read from its text");
}
// node_modules/zod/v4/core/memoizer.js
var $ZodCyclicError = class extends Error {
	constructor() {
		super(`Cannot parse a reference cycle that closes through a transform`);
		this.name = "ZodCyclicError";
	}
};
const STATE = "~memo";
const NO_ISSUES = [];
function isRef(value) {
	return value !== null && typeof value === "object";
}
function cloneIssues(issues) {
	return issues.map((iss) => iss.path ? {
		...iss,
		path: iss.path.slice()
	} : { ...iss });
}
const recursive = new WeakMap();
const NONE = 0;
const ASSUMED = 1;
const PROVEN = 2;
function isRecursive(inst, stack, resolve) {
	const cached = recursive.get(inst);
	if (cached !== void 0) return cached ? PROVEN : NONE;
	if (stack.has(inst)) return PROVEN;
	stack.add(inst);
	let result = NONE;
	const check = (child) => {
		if (result !== PROVEN && child?._zod) {
			const answer = isRecursive(child, stack, resolve);
			if (answer > result) result = answer;
		}
	};
	const shape = (sh, spread) => {
		let answer = NONE;
		for (const key of Reflect.ownKeys(sh)) {
			const desc = Object.getOwnPropertyDescriptor(sh, key);
			if (spread && !desc.enumerable) continue;
			const child = desc.get ? ASSUMED : desc.value?._zod ? isRecursive(desc.value, stack, resolve) : NONE;
			if (child > answer) answer = child;
		}
		return answer;
	};
	const merge = (answer) => {
		if (answer > result) result = answer;
	};
	const def = inst._zod.def;
	switch (def.type) {
		case "object": {
			const raw = rawShape(def);
			merge(raw ? shape(raw, true) : ASSUMED);
			check(def.catchall);
			break;
		}
		case "array":
			check(def.element);
			break;
		case "tuple":
			for (const el of def.items) check(el);
			check(def.rest);
			break;
		case "record":
		case "map":
			check(def.keyType);
			check(def.valueType);
			break;
		case "set":
			check(def.valueType);
			break;
		case "union":
			for (const el of def.options) check(el);
			break;
		case "intersection":
			check(def.left);
			check(def.right);
			break;
		case "optional":
		case "nullable":
		case "default":
		case "prefault":
		case "catch":
		case "readonly":
		case "nonoptional":
		case "promise":
		case "success":
			check(def.innerType);
			break;
		case "pipe":
			check(def.in);
			check(def.out);
			break;
		case "function":
			check(def.input);
			check(def.output);
			break;
		case "lazy": {
			const inner = def._cachedInner ?? (resolve ? inst._zod.innerType : void 0);
			merge(inner ? isRecursive(inner, stack, false) : ASSUMED);
			break;
		}
		case "template_literal":
		case "string":
		case "number":
		case "int":
		case "boolean":
		case "bigint":
		case "symbol":
		case "undefined":
		case "null":
		case "void":
		case "never":
		case "any":
		case "unknown":
		case "date":
		case "nan":
		case "enum":
		case "literal":
		case "file":
		case "transform":
		case "custom": break;
		default: for (const key in def) {
			const desc = Object.getOwnPropertyDescriptor(def, key);
			if (!desc || desc.get) continue;
			const value = desc.value;
			if (!value || typeof value !== "object") continue;
			if (value._zod) check(value);
			else if (Array.isArray(value)) for (const el of value) check(el);
		}
	}
	stack.delete(inst);
	return settle(inst, result);
}
function settle(inst, answer) {
	if (answer !== ASSUMED) recursive.set(inst, answer === PROVEN);
	return answer;
}
function bucketFor(state, inst) {
	let bucket = state.buckets.get(inst);
	if (!bucket) {
		bucket = new WeakMap();
		state.buckets.set(inst, bucket);
	}
	return bucket;
}
let handoff;
const open = [];
const memo = {
	alloc(_inst, payload, empty) {
		const bucket = handoff;
		if (!bucket) return empty;
		handoff = void 0;
		const entry = {
			value: empty,
			issues: null
		};
		bucket.set(payload.value, entry);
		open.push(entry);
		return empty;
	},
	guard(inst) {
		var _a;
		(_a = inst._zod).deferred ?? (_a.deferred = []);
		inst._zod.deferred.push(() => {
			const base = inst._zod.parse;
			const wrapped = (payload, ctx) => {
				if (ctx.direction !== "backward" && isBackEdge(ctx, payload.value)) throw new $ZodCyclicError();
				return base(payload, ctx);
			};
			inst._zod.parse = wrapped;
			if (inst._zod.run === base) inst._zod.run = wrapped;
		});
	},
	attach(inst) {
		var _a;
		let isRecursiveInst;
		let rechecked = false;
		let lastCtx;
		let lastBucket;
		(_a = inst._zod).deferred ?? (_a.deferred = []);
		inst._zod.deferred.push(() => {
			const base = inst._zod.parse;
			const wrapped = (payload, ctx) => {
				if (isRecursiveInst === void 0) {
					const walked = isRecursive(inst, new Set(), false);
					if (walked === NONE) {
						inst._zod.parse = base;
						if (inst._zod.run === wrapped) inst._zod.run = base;
						return base(payload, ctx);
					}
					if (walked === PROVEN || rechecked) isRecursiveInst = true;
					else rechecked = true;
				}
				const input = payload.value;
				if (!isRef(input)) return base(payload, ctx);
				let state = ctx[STATE];
				if (!state) {
					state = {
						buckets: new WeakMap(),
						backEdges: void 0
					};
					ctx[STATE] = state;
				}
				let bucket;
				if (lastCtx === ctx) bucket = lastBucket;
				else {
					bucket = bucketFor(state, inst);
					lastCtx = ctx;
					lastBucket = bucket;
				}
				const hit = bucket.get(input);
				if (hit) {
					payload.value = hit.value;
					if (hit.issues) {
						if (hit.issues.length) payload.issues.push(...cloneIssues(hit.issues));
					} else {
						payload.memo = true;
						state.backEdges ?? (state.backEdges = new WeakSet());
						state.backEdges.add(hit.value);
					}
					return payload;
				}
				handoff = bucket;
				const depth = open.length;
				const result = base(payload, ctx);
				handoff = void 0;
				const entry = open.length > depth ? open.pop() : void 0;
				if (result instanceof Promise) return result.then((r) => {
					if (entry) entry.issues = r.issues.length ? cloneIssues(r.issues) : NO_ISSUES;
					return r;
				});
				if (entry) entry.issues = result.issues.length ? cloneIssues(result.issues) : NO_ISSUES;
				return result;
			};
			inst._zod.parse = wrapped;
			if (inst._zod.run === base) inst._zod.run = wrapped;
		});
	}
};
function memoizer() {
	return memo;
}
function isBackEdge(ctx, value) {
	const backEdges = ctx[STATE]?.backEdges;
	return backEdges !== void 0 && isRef(value) && backEdges.has(value);
}
// node_modules/zod/v4/locales/en.js
const error = () => {
	const Sizable = {
		string: {
			unit: "characters",
			verb: "to have"
		},
		file: {
			unit: "bytes",
			verb: "to have"
		},
		array: {
			unit: "items",
			verb: "to have"
		},
		set: {
			unit: "items",
			verb: "to have"
		},
		map: {
			unit: "entries",
			verb: "to have"
		}
	};
	function getSizing(origin) {
		return Sizable[origin] ?? null;
	}
	const FormatDictionary = {
		regex: "input",
		email: "email address",
		url: "URL",
		emoji: "emoji",
		uuid: "UUID",
		uuidv4: "UUIDv4",
		uuidv6: "UUIDv6",
		nanoid: "nanoid",
		guid: "GUID",
		cuid: "cuid",
		cuid2: "cuid2",
		ulid: "ULID",
		xid: "XID",
		ksuid: "KSUID",
		datetime: "ISO datetime",
		date: "ISO date",
		time: "ISO time",
		duration: "ISO duration",
		ipv4: "IPv4 address",
		ipv6: "IPv6 address",
		mac: "MAC address",
		cidrv4: "IPv4 range",
		cidrv6: "IPv6 range",
		base64: "base64-encoded string",
		base64url: "base64url-encoded string",
		json_string: "JSON string",
		e164: "E.164 number",
		currency_code: "currency code",
		credit_card: "credit card number",
		iban: "IBAN",
		jwt: "JWT",
		template_literal: "input"
	};
	const TypeDictionary = { nan: "NaN" };
	function getTypeName(type, input) {
		if (type === "number" && typeof input === "number" && !Number.isFinite(input)) return String(input);
		return TypeDictionary[type] ?? type;
	}
	return (issue) => {
		switch (issue.code) {
			case "invalid_type": return `Invalid input: expected ${getTypeName(issue.expected)}, received ${getTypeName(parsedType(issue.input), issue.input)}`;
			case "invalid_value":
				if (issue.values.length === 1) return `Invalid input: expected ${stringifyPrimitive(issue.values[0])}`;
				return `Invalid option: expected one of ${joinValues(issue.values, "|")}`;
			case "too_big": {
				const adj = issue.exact ? "exactly " : issue.inclusive ? "<=" : "<";
				const sizing = getSizing(issue.origin);
				if (sizing) return `Too big: expected ${issue.origin ?? "value"} to have ${adj}${issue.maximum.toString()} ${sizing.unit ?? "elements"}`;
				return `Too big: expected ${issue.origin ?? "value"} to be ${adj}${issue.maximum.toString()}`;
			}
			case "too_small": {
				const adj = issue.exact ? "exactly " : issue.inclusive ? ">=" : ">";
				const sizing = getSizing(issue.origin);
				if (sizing) return `Too small: expected ${issue.origin} to have ${adj}${issue.minimum.toString()} ${sizing.unit}`;
				return `Too small: expected ${issue.origin} to be ${adj}${issue.minimum.toString()}`;
			}
			case "invalid_format": {
				const _issue = issue;
				if (_issue.format === "starts_with") return `Invalid string: must start with "${_issue.prefix}"`;
				if (_issue.format === "ends_with") return `Invalid string: must end with "${_issue.suffix}"`;
				if (_issue.format === "includes") return `Invalid string: must include "${_issue.includes}"`;
				if (_issue.format === "regex") return `Invalid string: must match pattern ${_issue.pattern}`;
				return `Invalid ${FormatDictionary[_issue.format] ?? issue.format}`;
			}
			case "not_multiple_of": return `Invalid number: must be a multiple of ${issue.divisor}`;
			case "unrecognized_keys": return `Unrecognized key${issue.keys.length > 1 ? "s" : ""}: ${joinValues(issue.keys, ", ")}`;
			case "invalid_key": return `Invalid key in ${issue.origin}`;
			case "invalid_union":
				if (issue.options && Array.isArray(issue.options) && issue.options.length > 0) return `Invalid discriminator value. Expected ${issue.options.map((o) => `'${o}'`).join(" | ")}`;
				if (issue.inclusive === false) return "Invalid input: more than one option matched";
				return "Invalid input";
			case "invalid_element": return `Invalid value in ${issue.origin}`;
			default: return `Invalid input`;
		}
	};
};
function en_default() {
	return { localeError: error() };
}
// node_modules/zod/v4/core/to-json-schema.js
function assignProps(target, ...sources) {
	for (const source of sources) for (const key of Reflect.ownKeys(source)) if (Object.prototype.propertyIsEnumerable.call(source, key)) assignProp(target, key, source[key]);
	return target;
}
function initializeContext(params) {
	let target = params?.target ?? "draft-2020-12";
	if (target === "draft-4") target = "draft-04";
	if (target === "draft-7") target = "draft-07";
	return {
		processors: params.processors ?? {},
		metadataRegistry: params?.metadata ?? globalRegistry,
		target,
		unrepresentable: params?.unrepresentable ?? "throw",
		override: params?.override ?? (() => {}),
		io: params?.io ?? "output",
		counter: 0,
		seen: new Map(),
		sharedDefsExtractedFor: void 0,
		sharedEmitDoneFor: void 0,
		cycles: params?.cycles ?? "ref",
		reused: params?.reused ?? "inline",
		intersections: [],
		deferred: [],
		external: params?.external ?? void 0
	};
}
function handleUnrepresentable(schema, ctx, json, params, message) {
	const result = typeof ctx.unrepresentable === "function" ? ctx.unrepresentable({
		zodSchema: schema,
		path: params.path,
		message
	}) : ctx.unrepresentable;
	if (result === "any") return false;
	if (result === void 0 || result === "throw") throw new Error(message);
	Object.assign(json, result);
	return true;
}
function processSchema(schema, ctx, _params = {
	path: [],
	schemaPath: []
}) {
	var _a;
	const def = schema._zod.def;
	const seen = ctx.seen.get(schema);
	if (seen) {
		seen.count++;
		if (_params.schemaPath.includes(schema)) seen.cycle = _params.path;
		return seen.schema;
	}
	const result = {
		schema: {},
		count: 1,
		cycle: void 0,
		path: _params.path
	};
	ctx.seen.set(schema, result);
	ctx.sharedDefsExtractedFor = void 0;
	ctx.sharedEmitDoneFor = void 0;
	const overrideSchema = schema._zod.toJSONSchema?.();
	if (overrideSchema) result.schema = overrideSchema;
	else {
		const params = {
			..._params,
			schemaPath: [..._params.schemaPath, schema],
			path: _params.path
		};
		if (schema._zod.processJSONSchema) schema._zod.processJSONSchema(ctx, result.schema, params);
		else {
			const _json = result.schema;
			const processor = ctx.processors[def.type];
			if (!processor) throw new Error(`[toJSONSchema]: Non-representable type encountered: ${def.type}`);
			processor(schema, ctx, _json, params);
		}
		const parent = schema._zod.parent;
		if (parent) {
			if (!result.ref) result.ref = parent;
			processSchema(parent, ctx, params);
			ctx.seen.get(parent).isParent = true;
		}
	}
	const meta = ctx.metadataRegistry.get(schema);
	if (meta) assignProps(result.schema, meta);
	if (ctx.io === "input" && isTransforming(schema)) {
		delete result.schema.examples;
		delete result.schema.default;
	}
	if (ctx.io === "input" && "_prefault" in result.schema) (_a = result.schema).default ?? (_a.default = result.schema._prefault);
	delete result.schema._prefault;
	return ctx.seen.get(schema).schema;
}
function encodeJSONPointerSegment(segment) {
	return segment.replace(/~/g, "~0").replace(/\//g, "~1");
}
function extractDefs(ctx, schema) {
	const root = ctx.seen.get(schema);
	if (!root) throw new Error("Unprocessed schema. This is a bug in Zod.");
	if (ctx.external && ctx.sharedDefsExtractedFor === ctx.external) return;
	const idToSchema = new Map();
	for (const entry of ctx.seen.entries()) {
		const id = ctx.metadataRegistry.get(entry[0])?.id;
		if (id) {
			const existing = idToSchema.get(id);
			if (existing && existing !== entry[0]) throw new Error(`Duplicate schema id "${id}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);
			idToSchema.set(id, entry[0]);
		}
	}
	const makeURI = (entry) => {
		const defsSegment = ctx.target === "draft-2020-12" ? "$defs" : "definitions";
		if (ctx.external) {
			const externalId = ctx.external.registry.get(entry[0])?.id;
			const uriGenerator = ctx.external.uri ?? ((id) => id);
			if (externalId) return { ref: uriGenerator(externalId) };
			const id = entry[1].defId ?? entry[1].schema.id ?? `schema${ctx.counter++}`;
			entry[1].defId = id;
			return {
				defId: id,
				ref: `${uriGenerator("__shared")}#/${defsSegment}/${encodeJSONPointerSegment(id)}`
			};
		}
		const uriPrefix = `#`;
		const defUriPrefix = `${uriPrefix}/${defsSegment}/`;
		if (entry[1] === root && !entry[1].schema.id) return { ref: uriPrefix };
		const defId = entry[1].schema.id ?? `__schema${ctx.counter++}`;
		return {
			defId,
			ref: defUriPrefix + encodeJSONPointerSegment(defId)
		};
	};
	const extractToDef = (entry) => {
		if (entry[1].schema.$ref) return;
		const seen = entry[1];
		const { ref, defId } = makeURI(entry);
		seen.def = { ...seen.schema };
		if (defId) seen.defId = defId;
		const schema = seen.schema;
		for (const key in schema) delete schema[key];
		schema.$ref = ref;
	};
	if (ctx.cycles === "throw") for (const entry of ctx.seen.entries()) {
		const seen = entry[1];
		if (seen.cycle) throw new Error(`Cycle detected: #/${seen.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`);
	}
	for (const entry of ctx.seen.entries()) {
		const seen = entry[1];
		if (schema === entry[0]) {
			extractToDef(entry);
			continue;
		}
		if (ctx.external) {
			const ext = ctx.external.registry.get(entry[0])?.id;
			if (schema !== entry[0] && ext) {
				extractToDef(entry);
				continue;
			}
		}
		if (ctx.metadataRegistry.get(entry[0])?.id) {
			extractToDef(entry);
			continue;
		}
		if (seen.cycle) {
			extractToDef(entry);
			continue;
		}
		if (seen.count > 1) {
			if (ctx.reused === "ref") extractToDef(entry);
		}
	}
	if (ctx.external) ctx.sharedDefsExtractedFor = ctx.external;
}
function compactTypeUnion(schema) {
	const options = schema.anyOf;
	if (!Array.isArray(options) || options.length === 0 || schema.type !== void 0) return;
	const types = [];
	for (const option of options) {
		if (!option || typeof option !== "object") return;
		compactTypeUnion(option);
		const keys = Object.keys(option);
		if (keys.length !== 1 || keys[0] !== "type") return;
		const type = option.type;
		for (const member of Array.isArray(type) ? type : [type]) {
			if (typeof member !== "string") return;
			if (!types.includes(member)) types.push(member);
		}
	}
	delete schema.anyOf;
	schema.type = types.length === 1 ? types[0] : types;
}
const FOLDABLE_KEYS = new Set([
	"type",
	"properties",
	"required",
	"additionalProperties"
]);
const UNION_KEYS = ["oneOf", "anyOf"];
function undeclaredConstraint(member) {
	const extra = member.additionalProperties;
	if (extra === void 0 || extra === false || typeof extra !== "object" || extra === null) return null;
	return Object.keys(extra).length ? extra : null;
}
function foldObjects(members) {
	const objects = [];
	for (const member of members) {
		if (typeof member !== "object" || member.type !== "object") return null;
		for (const key in member) if (!FOLDABLE_KEYS.has(key)) return null;
		objects.push(member);
	}
	const properties = {};
	const required = new Set();
	for (const object of objects) {
		for (const key in object.properties) {
			if (Object.prototype.hasOwnProperty.call(properties, key)) continue;
			const parts = [];
			for (const other of objects) {
				const part = other.properties?.[key] ?? undeclaredConstraint(other);
				if (part === null || part === void 0) continue;
				if (!parts.some((seen) => JSON.stringify(seen) === JSON.stringify(part))) parts.push(part);
			}
			const merged = parts.length === 1 ? parts[0] : foldObjects(parts) ?? { allOf: parts };
			assignProp(properties, key, merged);
		}
		for (const key of object.required ?? []) required.add(key);
	}
	const folded = {
		type: "object",
		properties
	};
	if (required.size) folded.required = [...required];
	if (objects.every((object) => object.additionalProperties === false)) folded.additionalProperties = false;
	else {
		const constraints = [];
		for (const object of objects) {
			const constraint = undeclaredConstraint(object);
			if (constraint && !constraints.some((seen) => JSON.stringify(seen) === JSON.stringify(constraint))) constraints.push(constraint);
		}
		if (constraints.length === 1) folded.additionalProperties = constraints[0];
		else if (constraints.length > 1) folded.additionalProperties = { allOf: constraints };
	}
	return folded;
}
function foldIntersection(json) {
	const allOf = json.allOf;
	if (!Array.isArray(allOf) || allOf.length < 2) return;
	for (const key of FOLDABLE_KEYS) if (key in json) return;
	const unions = allOf.filter((m) => UNION_KEYS.some((k) => Array.isArray(m[k])));
	let folded = null;
	if (!unions.length) folded = foldObjects(allOf);
	else {
		const union = unions[0];
		const keyword = UNION_KEYS.find((k) => Array.isArray(union[k]));
		if (Object.keys(union).length !== 1) return;
		const rest = allOf.filter((m) => m !== union);
		const branches = union[keyword].map((branch) => foldObjects([...rest, branch]));
		if (branches.some((b) => !b)) return;
		folded = { [keyword]: branches };
	}
	if (!folded) return;
	delete json.allOf;
	assignProps(json, folded);
}
function finalize(ctx, schema) {
	const root = ctx.seen.get(schema);
	if (!root) throw new Error("Unprocessed schema. This is a bug in Zod.");
	const flattenRef = (zodSchema) => {
		const seen = ctx.seen.get(zodSchema);
		if (seen.ref === null) return;
		const schema = seen.def ?? seen.schema;
		const _cached = { ...schema };
		const ref = seen.ref;
		seen.ref = null;
		if (ref) {
			flattenRef(ref);
			const refSeen = ctx.seen.get(ref);
			const refSchema = refSeen.schema;
			if (refSchema.$ref && (ctx.target === "draft-07" || ctx.target === "draft-04" || ctx.target === "openapi-3.0")) {
				schema.allOf = schema.allOf ?? [];
				schema.allOf.push(refSchema);
			} else assignProps(schema, refSchema);
			assignProps(schema, _cached);
			if (zodSchema._zod.parent === ref) for (const key in schema) {
				if (key === "$ref" || key === "allOf") continue;
				if (!(key in _cached)) delete schema[key];
			}
			if (refSchema.$ref && refSeen.def) for (const key in schema) {
				if (key === "$ref" || key === "allOf") continue;
				if (key in refSeen.def && JSON.stringify(schema[key]) === JSON.stringify(refSeen.def[key])) delete schema[key];
			}
		}
		const parent = zodSchema._zod.parent;
		if (parent && parent !== ref) {
			flattenRef(parent);
			const parentSeen = ctx.seen.get(parent);
			if (parentSeen?.schema.$ref) {
				schema.$ref = parentSeen.schema.$ref;
				if (parentSeen.def) for (const key in schema) {
					if (key === "$ref" || key === "allOf") continue;
					if (key in parentSeen.def && JSON.stringify(schema[key]) === JSON.stringify(parentSeen.def[key])) delete schema[key];
				}
			}
		}
		ctx.override({
			zodSchema,
			jsonSchema: schema,
			path: seen.path ?? []
		});
	};
	if (!ctx.external || ctx.sharedEmitDoneFor !== ctx.external) {
		for (const entry of [...ctx.seen.entries()].reverse()) flattenRef(entry[0]);
		if (ctx.target !== "openapi-3.0") for (const entry of ctx.seen.entries()) compactTypeUnion(entry[1].def ?? entry[1].schema);
		for (const rewrite of ctx.deferred) rewrite();
		if (ctx.intersections.length) {
			const carriers = new Map();
			for (const seen of ctx.seen.values()) for (const json of [seen.schema, seen.def]) {
				const allOf = json?.allOf;
				if (!Array.isArray(allOf)) continue;
				const existing = carriers.get(allOf);
				if (existing) existing.push(json);
				else carriers.set(allOf, [json]);
			}
			for (const allOf of ctx.intersections) for (const json of carriers.get(allOf) ?? []) foldIntersection(json);
		}
	}
	const result = {};
	if (ctx.target === "draft-2020-12") result.$schema = "https://json-schema.org/draft/2020-12/schema";
	else if (ctx.target === "draft-07") result.$schema = "http://json-schema.org/draft-07/schema#";
	else if (ctx.target === "draft-04") result.$schema = "http://json-schema.org/draft-04/schema#";
	else ctx.target;
	if (ctx.external?.uri) {
		const id = ctx.external.registry.get(schema)?.id;
		if (!id) throw new Error("Schema is missing an `id` property");
		result.$id = ctx.external.uri(id);
	}
	assignProps(result, root.defId ? root.schema : root.def ?? root.schema);
	const rootMetaId = ctx.metadataRegistry.get(schema)?.id;
	if (rootMetaId !== void 0 && result.id === rootMetaId) delete result.id;
	const defs = ctx.external?.defs ?? {};
	if (!ctx.external || ctx.sharedEmitDoneFor !== ctx.external) for (const entry of ctx.seen.entries()) {
		const seen = entry[1];
		if (seen.def && seen.defId) {
			if (seen.def.id === seen.defId) delete seen.def.id;
			assignProp(defs, seen.defId, seen.def);
		}
	}
	if (ctx.external) ctx.sharedEmitDoneFor = ctx.external;
	if (ctx.external) {} else if (Object.keys(defs).length > 0) {
		if (ctx.target === "draft-2020-12") result.$defs = defs;
		else result.definitions = defs;
	}
	try {
		const finalized = JSON.parse(JSON.stringify(result));
		Object.defineProperty(finalized, "~standard", {
			value: {
				...schema["~standard"],
				jsonSchema: {
					input: createStandardJSONSchemaMethod(schema, "input", ctx.processors),
					output: createStandardJSONSchemaMethod(schema, "output", ctx.processors)
				}
			},
			enumerable: false,
			writable: false
		});
		return finalized;
	} catch (_err) {
		throw new Error("Error converting schema to JSON.");
	}
}
function isTransforming(_schema, _ctx) {
	const ctx = _ctx ?? { seen: new Set() };
	if (ctx.seen.has(_schema)) return false;
	ctx.seen.add(_schema);
	const def = _schema._zod.def;
	if (def.type === "transform") return true;
	if (def.type === "array") return isTransforming(def.element, ctx);
	if (def.type === "set") return isTransforming(def.valueType, ctx);
	if (def.type === "lazy") return isTransforming(def.getter(), ctx);
	if (def.type === "promise" || def.type === "optional" || def.type === "nonoptional" || def.type === "nullable" || def.type === "readonly" || def.type === "default" || def.type === "prefault" || def.type === "catch") return isTransforming(def.innerType, ctx);
	if (def.type === "intersection") return isTransforming(def.left, ctx) || isTransforming(def.right, ctx);
	if (def.type === "record" || def.type === "map") return isTransforming(def.keyType, ctx) || isTransforming(def.valueType, ctx);
	if (def.type === "pipe") {
		if (_schema._zod.traits.has("$ZodCodec")) return true;
		return isTransforming(def.in, ctx) || isTransforming(def.out, ctx);
	}
	if (def.type === "object") {
		for (const key in def.shape) if (isTransforming(def.shape[key], ctx)) return true;
		return false;
	}
	if (def.type === "union") {
		for (const option of def.options) if (isTransforming(option, ctx)) return true;
		return false;
	}
	if (def.type === "tuple") {
		for (const item of def.items) if (isTransforming(item, ctx)) return true;
		if (def.rest && isTransforming(def.rest, ctx)) return true;
		return false;
	}
	return false;
}
const createToJSONSchemaMethod = (schema, processors = {}) => (params) => {
	const ctx = initializeContext({
		...params,
		processors
	});
	processSchema(schema, ctx);
	extractDefs(ctx, schema);
	return finalize(ctx, schema);
};
const createStandardJSONSchemaMethod = (schema, io, processors = {}) => (params) => {
	const { libraryOptions, target } = params ?? {};
	const ctx = initializeContext({
		...libraryOptions ?? {},
		target,
		io,
		processors
	});
	processSchema(schema, ctx);
	extractDefs(ctx, schema);
	return finalize(ctx, schema);
};
// node_modules/zod/v4/core/json-schema-processors.js
const narrowMin = (agg, key, value) => {
	if (agg[key] === void 0 || value > agg[key]) agg[key] = value;
};
const narrowMax = (agg, key, value) => {
	if (agg[key] === void 0 || value < agg[key]) agg[key] = value;
};
const narrowBoth = (agg, value) => {
	narrowMin(agg, "minimum", value);
	narrowMax(agg, "maximum", value);
};
const addDivisor = (agg, value) => {
	agg.multipleOf ?? (agg.multipleOf = []);
	if (!agg.multipleOf.includes(value)) agg.multipleOf.push(value);
};
const addPattern = (agg, pattern) => {
	agg.patterns ?? (agg.patterns = new Set());
	agg.patterns.add(pattern);
};
const intersectMime = (agg, mime) => {
	agg.mime = agg.mime ? agg.mime.filter((m) => mime.includes(m)) : [...mime];
};
const setFormat = (agg, format) => {
	agg.format = format;
	if (format.includes("int")) agg.isInt = true;
};
const minContributor = (agg, def) => narrowMin(agg, "minimum", def.minimum);
const maxContributor = (agg, def) => narrowMax(agg, "maximum", def.maximum);
const formatContributor = (ranges) => (agg, def) => {
	setFormat(agg, def.format);
	const [minimum, maximum] = ranges[def.format];
	narrowMin(agg, "minimum", minimum);
	narrowMax(agg, "maximum", maximum);
};
const contributors = {
	greater_than: (agg, def) => narrowMin(agg, def.inclusive ? "minimum" : "exclusiveMinimum", def.value),
	less_than: (agg, def) => narrowMax(agg, def.inclusive ? "maximum" : "exclusiveMaximum", def.value),
	multiple_of: (agg, def) => addDivisor(agg, def.value),
	number_format: formatContributor(NUMBER_FORMAT_RANGES),
	bigint_format: formatContributor(BIGINT_FORMAT_RANGES),
	min_length: minContributor,
	max_length: maxContributor,
	length_equals: (agg, def) => narrowBoth(agg, def.length),
	min_size: minContributor,
	max_size: maxContributor,
	size_equals: (agg, def) => narrowBoth(agg, def.size),
	string_format: (agg, def) => {
		setFormat(agg, def.format);
		if (def.pattern) addPattern(agg, def.pattern);
		if (def.format === "base64" || def.format === "base64url") agg.contentEncoding = def.format;
		if (def.local || def.precision === -1) agg.laxFormat = true;
	},
	mime_type: (agg, def) => intersectMime(agg, def.mime)
};
function aggregateChecks(schema) {
	const agg = {};
	const def = schema._zod.def;
	const list = schema._zod.traits.has("$ZodCheck") ? [schema, ...def.checks ?? []] : def.checks ?? [];
	for (const ch of list) contributors[ch._zod.def.check]?.(agg, ch._zod.def);
	const bag = schema._zod.bag;
	if (bag.minimum !== void 0) narrowMin(agg, "minimum", bag.minimum);
	if (bag.exclusiveMinimum !== void 0) narrowMin(agg, "exclusiveMinimum", bag.exclusiveMinimum);
	if (bag.maximum !== void 0) narrowMax(agg, "maximum", bag.maximum);
	if (bag.exclusiveMaximum !== void 0) narrowMax(agg, "exclusiveMaximum", bag.exclusiveMaximum);
	if (bag.multipleOf !== void 0) addDivisor(agg, bag.multipleOf);
	if (bag.format !== void 0) {
		agg.format ?? (agg.format = bag.format);
		if (bag.format.includes("int")) agg.isInt = true;
	}
	if (bag.mime) intersectMime(agg, bag.mime);
	for (const pattern of bag.patterns ?? []) addPattern(agg, pattern);
	return agg;
}
const formatMap = {
	guid: "uuid",
	url: "uri",
	datetime: "date-time",
	json_string: "json-string",
	regex: ""
};
const exactPatterns = new Map([[base64Charset, base64], [base64urlCharset, base64url]]);
const exactPattern = (p) => exactPatterns.get(p) ?? p;
const stringProcessor = (schema, ctx, _json, _params) => {
	const json = _json;
	json.type = "string";
	const { minimum, maximum, format, patterns, contentEncoding, laxFormat } = aggregateChecks(schema);
	if (typeof minimum === "number") json.minLength = minimum;
	if (typeof maximum === "number") json.maxLength = maximum;
	if (format) {
		json.format = formatMap[format] ?? format;
		if (json.format === "") delete json.format;
		if (format === "time" || laxFormat) delete json.format;
	}
	if (contentEncoding) json.contentEncoding = contentEncoding;
	if (patterns && patterns.size > 0) {
		const patternList = [...patterns].map(exactPattern);
		if (patternList.length === 1) json.pattern = patternList[0].source;
		else if (patternList.length > 1) json.allOf = [...patternList.map((regex) => ({
			...ctx.target === "draft-07" || ctx.target === "draft-04" || ctx.target === "openapi-3.0" ? { type: "string" } : {},
			pattern: regex.source
		}))];
	}
};
const numberProcessor = (schema, ctx, _json, params) => {
	const json = _json;
	const { minimum, maximum, multipleOf, exclusiveMaximum, exclusiveMinimum, isInt } = aggregateChecks(schema);
	json.type = isInt ? "integer" : "number";
	const exMin = typeof exclusiveMinimum === "number" && exclusiveMinimum >= (minimum ?? Number.NEGATIVE_INFINITY);
	const exMax = typeof exclusiveMaximum === "number" && exclusiveMaximum <= (maximum ?? Number.POSITIVE_INFINITY);
	const legacy = ctx.target === "draft-04" || ctx.target === "openapi-3.0";
	if (exMin) {
		if (legacy) {
			json.minimum = exclusiveMinimum;
			json.exclusiveMinimum = true;
		} else json.exclusiveMinimum = exclusiveMinimum;
	} else if (typeof minimum === "number") json.minimum = minimum;
	if (exMax) {
		if (legacy) {
			json.maximum = exclusiveMaximum;
			json.exclusiveMaximum = true;
		} else json.exclusiveMaximum = exclusiveMaximum;
	} else if (typeof maximum === "number") json.maximum = maximum;
	if (multipleOf) {
		const divisors = new Set();
		for (const divisor of multipleOf) if (Number.isFinite(divisor) && divisor !== 0) divisors.add(Math.abs(divisor));
		else handleUnrepresentable(schema, ctx, json, params, `A multipleOf divisor of ${divisor} cannot be represented in JSON Schema`);
		const [first, ...rest] = divisors;
		if (first !== void 0) json.multipleOf = first;
		if (rest.length) json.allOf = [...json.allOf ?? [], ...rest.map((m) => ({ multipleOf: m }))];
	}
};
const booleanProcessor = (_schema, _ctx, json, _params) => {
	json.type = "boolean";
};
const neverProcessor = (_schema, _ctx, json, _params) => {
	json.not = {};
};
const enumProcessor = (schema, _ctx, json, _params) => {
	const def = schema._zod.def;
	const values = getEnumValues(def.entries);
	if (values.length === 0) {
		json.not = {};
		return;
	}
	if (values.every((v) => typeof v === "number")) json.type = "number";
	if (values.every((v) => typeof v === "string")) json.type = "string";
	json.enum = values;
};
const literalProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	if (def.values.length === 0) {
		json.not = {};
		return;
	}
	const vals = [];
	for (const val of def.values) if (val === void 0) {
		if (handleUnrepresentable(schema, ctx, json, params, "Literal `undefined` cannot be represented in JSON Schema")) return;
	} else if (typeof val === "bigint") {
		if (handleUnrepresentable(schema, ctx, json, params, "BigInt literals cannot be represented in JSON Schema")) return;
		vals.push(Number(val));
	} else vals.push(val);
	if (vals.length === 0) {} else if (vals.length === 1) {
		const val = vals[0];
		json.type = val === null ? "null" : typeof val;
		if (ctx.target === "draft-04" || ctx.target === "openapi-3.0") json.enum = [val];
		else json.const = val;
	} else {
		if (vals.every((v) => typeof v === "number")) json.type = "number";
		if (vals.every((v) => typeof v === "string")) json.type = "string";
		if (vals.every((v) => typeof v === "boolean")) json.type = "boolean";
		if (vals.every((v) => v === null)) json.type = "null";
		json.enum = vals;
	}
};
const customProcessor = (schema, ctx, json, params) => {
	handleUnrepresentable(schema, ctx, json, params, "Custom types cannot be represented in JSON Schema");
};
const transformProcessor = (schema, ctx, json, params) => {
	handleUnrepresentable(schema, ctx, json, params, "Transforms cannot be represented in JSON Schema");
};
const arrayProcessor = (schema, ctx, _json, params) => {
	const json = _json;
	const def = schema._zod.def;
	const { minimum, maximum } = aggregateChecks(schema);
	if (typeof minimum === "number") json.minItems = minimum;
	if (typeof maximum === "number") json.maxItems = maximum;
	json.type = "array";
	json.items = processSchema(def.element, ctx, {
		...params,
		path: [...params.path, "items"]
	});
};
function inputOptin(schema) {
	const def = schema._zod.def;
	if (def.type === "pipe" && def.in._zod.traits.has("$ZodTransform")) return inputOptin(def.out);
	if (def.type === "catch") return inputOptin(def.innerType);
	return schema._zod.optin;
}
const objectProcessor = (schema, ctx, _json, params) => {
	const json = _json;
	const def = schema._zod.def;
	const shape = def.shape;
	if (Object.getOwnPropertySymbols(shape).length && handleUnrepresentable(schema, ctx, json, params, "Symbol keys cannot be represented in JSON Schema")) return;
	json.type = "object";
	json.properties = {};
	for (const key in shape) assignProp(json.properties, key, processSchema(shape[key], ctx, {
		...params,
		path: [
			...params.path,
			"properties",
			key
		]
	}));
	const requiredKeys = [];
	for (const key of Object.keys(shape)) {
		const field = def.shape[key];
		if (ctx.io === "input" ? inputOptin(field) === void 0 : field._zod.optout === void 0) requiredKeys.push(key);
	}
	if (requiredKeys.length > 0) json.required = requiredKeys;
	if (def.catchall?._zod.def.type === "never") json.additionalProperties = false;
	else if (!def.catchall) {
		if (ctx.io === "output") json.additionalProperties = false;
	} else if (def.catchall) json.additionalProperties = processSchema(def.catchall, ctx, {
		...params,
		path: [...params.path, "additionalProperties"]
	});
};
const unionProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	const isExclusive = def.inclusive === false;
	const options = def.options.map((x, i) => processSchema(x, ctx, {
		...params,
		path: [
			...params.path,
			isExclusive ? "oneOf" : "anyOf",
			i
		]
	}));
	if (isExclusive) json.oneOf = options;
	else json.anyOf = options;
};
const intersectionProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	const a = processSchema(def.left, ctx, {
		...params,
		path: [
			...params.path,
			"allOf",
			0
		]
	});
	const b = processSchema(def.right, ctx, {
		...params,
		path: [
			...params.path,
			"allOf",
			1
		]
	});
	const isSimpleIntersection = (val) => "allOf" in val && Object.keys(val).length === 1;
	const allOf = [...isSimpleIntersection(a) ? a.allOf : [a], ...isSimpleIntersection(b) ? b.allOf : [b]];
	json.allOf = allOf;
	ctx.intersections.push(allOf);
};
const nullableProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	const inner = processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	if (ctx.target === "openapi-3.0") {
		seen.ref = def.innerType;
		json.nullable = true;
	} else json.anyOf = [inner, { type: "null" }];
};
const nonoptionalProcessor = (schema, ctx, _json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
};
const UNREPRESENTABLE_DEFAULT = Symbol();
function serializeDefaultValue(value, schema, ctx, json, params) {
	let unrepresentable = false;
	const serialized = JSON.stringify(value, (_, val) => {
		if (typeof val !== "bigint") return val;
		unrepresentable = true;
		return null;
	});
	if (!unrepresentable) return JSON.parse(serialized);
	handleUnrepresentable(schema, ctx, json, params, "BigInt defaults cannot be represented in JSON Schema");
	return UNREPRESENTABLE_DEFAULT;
}
const defaultProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	const value = serializeDefaultValue(def.defaultValue, schema, ctx, json, params);
	if (value !== UNREPRESENTABLE_DEFAULT) json.default = value;
};
const prefaultProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	if (ctx.io !== "input") return;
	const value = serializeDefaultValue(def.defaultValue, schema, ctx, json, params);
	if (value !== UNREPRESENTABLE_DEFAULT) json._prefault = value;
};
const catchProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	let catchValue;
	try {
		catchValue = def.catchValue(void 0);
	} catch {
		handleUnrepresentable(schema, ctx, json, params, "Dynamic catch values are not supported in JSON Schema");
		return;
	}
	json.default = catchValue;
};
const pipeProcessor = (schema, ctx, _json, params) => {
	const def = schema._zod.def;
	const inIsTransform = def.in._zod.traits.has("$ZodTransform");
	const innerType = ctx.io === "input" ? inIsTransform ? def.out : def.in : def.out;
	processSchema(innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = innerType;
};
const readonlyProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	json.readOnly = true;
};
const optionalProcessor = (schema, ctx, _json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
};
// src/disk/open-claim.ts
async function openClaim(check, claim) {
	const { workspace, listedAt } = check;
	const disk = cubeProofsOf(claim).length > 0 ? await Promise.resolve().then(() => leaf_files_exports) : void 0;
	const openLeaves = (pattern) => new disk.LeavesOnDisk({
		pattern,
		workspace,
		listedAt
	});
	return mapFiles(claim, (path) => openAt(check, path), openLeaves);
}
async function checkFiles(check, options, settings) {
	if (!check.claim) throw new Error("a check has neither a claim nor a fault");
	const claim = await openClaim(check, check.claim);
	const { shard, journal: path, signingKey } = settings;
	const journal = path === void 0 || cubeProofsOf(claim).length === 0 ? void 0 : new (await (Promise.resolve().then(() => journal_file_exports))).JournalFile(path, signingKey);
	try {
		return await checkClaim(claim, {
			...options,
			shard,
			journal
		});
	} finally {
		journal?.close();
	}
}
// src/disk/sharding.ts
function shardNameOf(check) {
	const { options, workspace } = check;
	const { leaves } = pathFieldsOf(check);
	return options?.name ?? (workspace && leaves && relative(workspace, leaves).replaceAll(sep, "/"));
}
function isSplitByLeaves(check) {
	return check.claim !== void 0 && hasLeavesToShare(check.claim) && !isNegativeFixture(check);
}
function adjustForShard(check, settings) {
	if (!settings.shard) return [check, settings];
	if (!isSplitByLeaves(check)) {
		const expect = settings.expect === "shard" ? void 0 : settings.expect;
		return [check, {
			...settings,
			shard: void 0,
			expect
		}];
	}
	const named = {
		...check,
		options: {
			...check.options,
			name: shardNameOf(check),
			expect: void 0
		}
	};
	const { expect = "unsat" } = check.options ?? {};
	if (expect === "unsat") return [named, settings];
	const message = `the manifest expects ${expect}, but cubes can only prove unsat`;
	const { status, detail } = rejected("unexpected-conclusion", message, check.listedAt);
	return [{
		...named,
		fault: check.fault ?? {
			status,
			error: detail
		}
	}, settings];
}
// src/disk/run-check.ts
const placeOf = (check) => check.listedAt ?? { input: pathFieldsOf(check).certificate };
function expectationOf$1(check, settings) {
	const own = check.options?.expect;
	if (own === void 0 || settings.expect === void 0) return own ?? settings.expect;
	const both = bothExpectations(own, settings.expect);
	if (both) return both;
	const message = check.listedAt ? `the manifest expects ${own}, but the run expects ${settings.expect}: drop one of them` : `a file of this name must prove ${own}, but the run expects ${settings.expect}`;
	throw rejected("unexpected-conclusion", message, placeOf(check));
}
function asFailure(error, check) {
	if (error instanceof Failure) return error;
	if (check.workspace && error instanceof FileError && error.verb === "read") return rejected("unreadable-file", error.message, { input: error.path });
	if (check.workspace && error instanceof UsageError) return rejected("invalid-claim", error.message, placeOf(check));
	throw error;
}
async function runAsStated(check, settings, hooks, method) {
	const started = process.uptime();
	const { expect, limits, origin, signingKey } = settings;
	const callers = {
		...optionsIn(settings),
		expect,
		limits,
		origin,
		readToEnd: signingKey !== void 0
	};
	const options = {
		...check.options,
		...callers,
		...hooks
	};
	let verdict;
	try {
		if (check.fault) throw new Failure(check.fault.status, check.fault.error);
		verdict = await method(check, {
			...options,
			expect: expectationOf$1(check, settings)
		}, settings);
	} catch (error) {
		const failure = asFailure(error, check);
		verdict = await decideWith(options, () => Promise.reject(failure));
	}
	const seconds = process.uptime() - started;
	if (!signingKey) return {
		verdict,
		seconds
	};
	const [{ signVerdict }, { lacksDigest }] = await Promise.all([import("./action.mjs").then((n) => n.H), import("./action.mjs").then((n) => n.G)]);
	return lacksDigest(verdict) ? {
		verdict,
		seconds
	} : {
		verdict,
		seconds,
		envelope: await signVerdict(verdict, signingKey)
	};
}
async function runCheck(given, asked, hooks = {}, method = checkFiles) {
	const [check, settings] = adjustForShard(given, asked);
	if (!isNegativeFixture(check)) return runAsStated(check, settings, hooks, method);
	const { asNegativeFixture, assertFilesPresent } = await Promise.resolve().then(() => negative_fixture_exports);
	const options = {
		...check.options,
		expect: settings.expect === void 0 ? void 0 : EXPECT_REJECTED
	};
	const unsigned = {
		...settings,
		signingKey: void 0
	};
	const { verdict, seconds } = await runAsStated({
		...check,
		options
	}, unsigned, hooks, async (...stated) => {
		await assertFilesPresent(check);
		return method(...stated);
	});
	return {
		verdict: asNegativeFixture(verdict),
		seconds
	};
}
// src/gate/here-or-remotely.ts
async function runHereOrRemotely(check, { remote, ...settings }, hooks = {}) {
	if (!remote) return runCheck(check, settings, hooks);
	return (await Promise.resolve().then(() => check_exports)).runRemotely(check, settings, remote, hooks);
}
// src/hosts/node/clean-up.ts
const SIGNALS = {
	SIGHUP: 1,
	SIGINT: 2,
	SIGTERM: 15
};
const cleanUps = new Set();
let isListening = false;
function runAll() {
	for (const cleanUp of cleanUps) cleanUp();
}
function listenFor(signal) {
	process.prependOnceListener(signal, () => {
		if (process.listenerCount(signal) > 0) return void process.nextTick(listenFor, signal);
		runAll();
		process.kill(process.pid, signal);
		process.exit(128 + SIGNALS[signal]);
	});
}
function atProcessEnd(cleanUp) {
	if (!isListening) {
		process.on("exit", runAll);
		for (const signal of Object.keys(SIGNALS)) listenFor(signal);
		isListening = true;
	}
	cleanUps.add(cleanUp);
	return () => void cleanUps.delete(cleanUp);
}
// src/hosts/node/gzip-packer.ts
const MEMBER_LENGTH = 1 << 20;
const NOTHING$1 = new Uint8Array();
var GzipPacker = class {
	#held = [];
	#heldLength = 0;
	#hasMember = false;
	push(bytes) {
		this.#held.push(Buffer.from(bytes));
		this.#heldLength += bytes.length;
		return this.#heldLength < MEMBER_LENGTH ? NOTHING$1 : this.flush();
	}
	flush() {
		if (this.#heldLength === 0 && this.#hasMember) return NOTHING$1;
		const member = builtIn("node:zlib").gzipSync(Buffer.concat(this.#held));
		this.#held = [];
		this.#heldLength = 0;
		this.#hasMember = true;
		return member;
	}
};
const RETRY_MS = 2;
function writeStream(stream, data) {
	const bytes = typeof data === "string" ? Buffer.from(data) : data;
	for (let written = 0; written < bytes.length;) try {
		written += writeSync(stream, bytes, written);
	} catch (error) {
		const { code } = error;
		if (code === "EPIPE" || code === "EOF") return false;
		if (code !== "EAGAIN") throw new FileError("write", `standard ${stream === 1 ? "output" : "error"}`, error);
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
	}
	return true;
}
// src/hosts/node/output-file.ts
var output_file_exports = __exportAll({
	OutputFile: () => OutputFile,
	assertNoOverwrite: () => assertNoOverwrite,
	assertWritable: () => assertWritable,
	isNamedCompressed: () => isNamedCompressed,
	isStandardOutput: () => isStandardOutput,
	isStream: () => isStream
});
const GZIP = /\.gz$/i;
const OTHER_COMPRESSION = /\.(xz|zstd?|bz2|lz[4o]?|lzma|br|zip|7z|rar|z|t[gx]z)$/i;
const isStandardOutput = (path) => [
	"-",
	"/dev/stdout",
	"/dev/fd/1"
].includes(path);
const isNamedCompressed = (path) => GZIP.test(path) || OTHER_COMPRESSION.test(path);
function isStream(path) {
	return isStandardOutput(path) || statIfAny(path)?.isFile() === false;
}
function assertKnownCompression(path) {
	const ending = OTHER_COMPRESSION.exec(path)?.[0];
	if (!ending) return;
	throw new UsageError(`cannot write ${path}: proofseal writes no ${ending} files; name it .gz, or write to "-" and pipe that to a compressor`);
}
var OutputFile = class {
	#path;
	#packer;
	#draft;
	#descriptor;
	constructor(path) {
		assertKnownCompression(path);
		this.#path = path;
		this.#packer = GZIP.test(path) ? new GzipPacker() : void 0;
		if (isStandardOutput(path));
		else if (isStream(path)) this.#descriptor = this.#attempt(() => openSync(path, "w"));
		else {
			const target = this.#attempt(() => statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : path);
			const draft = `${target}.${process.pid}.part`;
			const forget = atProcessEnd(this.discard);
			try {
				this.#descriptor = openSync(draft, "wx");
			} catch (error) {
				forget();
				throw new FileError("write", path, error);
			}
			this.#draft = {
				path: draft,
				target,
				forget
			};
		}
	}
	write(data) {
		this.#pack(typeof data === "string" ? Buffer.from(data) : data);
	}
	async *tee(chunks) {
		for await (const chunk of chunks) yield this.#pack(chunk);
		if (this.#packer) yield this.#store(this.#packer.flush());
	}
	keep(path) {
		try {
			if (this.#packer) this.#store(this.#packer.flush());
			this.#attempt(() => {
				this.#close();
				if (this.#draft) renameSync(this.#draft.path, path ?? this.#draft.target);
			});
		} finally {
			this.discard();
		}
	}
	discard = () => {
		try {
			this.#close();
		} catch {}
		if (!this.#draft) return;
		rmSync(this.#draft.path, { force: true });
		this.#draft.forget();
	};
	#pack(bytes) {
		return this.#store(this.#packer?.push(bytes) ?? bytes);
	}
	#store(bytes) {
		const descriptor = this.#descriptor;
		if (isStandardOutput(this.#path)) writeStream(1, bytes);
		else if (descriptor !== void 0) this.#attempt(() => writeFileSync(descriptor, bytes));
		return bytes;
	}
	#close() {
		const descriptor = this.#descriptor;
		this.#descriptor = void 0;
		if (descriptor !== void 0) closeSync(descriptor);
	}
	#attempt(action) {
		try {
			return action();
		} catch (error) {
			throw new FileError("write", this.#path, error);
		}
	}
};
function statIfAny(path) {
	try {
		return statSync(path, { bigint: true });
	} catch {
		return;
	}
}
function identityOf(path) {
	const stats = statIfAny(path);
	if (!stats) return resolve(path);
	return stats.isFile() ? `${stats.dev} ${stats.ino}` : void 0;
}
function assertNoOverwrite(outputs, inputs) {
	const printed = Object.entries(outputs).flatMap(([option, path]) => path && isStandardOutput(path) ? option : []);
	if (printed.length > 1) throw new UsageError(`${printed.join(" and ")} cannot share standard output: name a file`);
	const protectedPaths = [...inputs];
	for (const [option, path] of Object.entries(outputs)) {
		if (printed.includes(option)) continue;
		const target = path && identityOf(path);
		const overwritten = target && protectedPaths.find((other) => other && identityOf(other) === target);
		if (overwritten) throw new UsageError(`${option} would overwrite ${overwritten}: name another file`);
		protectedPaths.push(path);
	}
}
function assertWritable(path) {
	assertKnownCompression(path);
	if (!statIfAny(path)?.isFIFO()) new OutputFile(path).discard();
}
// src/trusted/cubes/leaf-files.ts
function assertLeafCount({ name, count }, cubes) {
	if (count === void 0 || count === cubes) return;
	const found = `${name} matches ${plural(count, "file")}, but the cube file has ${plural(cubes, "cube")}`;
	throw rejected("leaf-count", `${found}: a wildcard needs one file for each cube, so else number them with {n}`);
}
const SHAREABLE = Symbol("shareable");
// src/hosts/node/natural-order.ts
const compareText = (a, b) => a < b ? -1 : Number(a > b);
const sortKey = (text) => text.replace(/\d+/g, (digits) => {
	const value = digits.replace(/^0+/, "");
	return `${String(value.length).padStart(3, "0")}${value}`;
});
function inNaturalOrder(items, textOf = String) {
	return Array.from(items, (item) => ({
		item,
		key: sortKey(textOf(item))
	})).sort((a, b) => compareText(a.key, b.key) || compareText(textOf(a.item), textOf(b.item))).map(({ item }) => item);
}
// src/hosts/node/leaf-wildcard.ts
function namesIn$1(folder) {
	try {
		return readdirSync(folder || ".");
	} catch {
		return [];
	}
}
function expandWildcard(pattern) {
	const segments = pattern.replaceAll(sep, "/").split("/");
	const firstWild = segments.findIndex((segment) => segment.includes("*"));
	let paths = [segments.slice(0, firstWild).reduce((path, segment) => `${path}${segment}/`, "")];
	for (let index = firstWild; index < segments.length; index++) {
		const [segment, isLast] = [segments[index], index === segments.length - 1];
		const fitting = new RegExp(`^(?!\\.)${segment.split(/\*+/).map(escapeRegExp).join(".*")}$`, "s");
		const fits = (name) => name === segment || fitting.test(name);
		paths = paths.flatMap((folder) => {
			const names = namesIn$1(folder).map((name) => isLast && !fits(name) ? withoutCompression(name) : name);
			return [...new Set(names)].filter(fits).map((name) => `${folder}${name}${isLast ? "" : "/"}`);
		});
	}
	return inNaturalOrder(paths);
}
// src/hosts/node/leaf-files.ts
var leaf_files_exports = __exportAll({
	LeavesOnDisk: () => LeavesOnDisk,
	fromPattern: () => fromPattern
});
const LEAVES_SAMPLED = 64;
const SUFFIXES = [
	"",
	".gz",
	".xz",
	".zst",
	".zstd",
	".bz2"
];
var LeavesOnDisk = class {
	name;
	count;
	location;
	constructor(location) {
		const { pattern } = location;
		const isNumbered = PLACEHOLDER.test(pattern);
		if (!isNumbered && !pattern.includes("*")) throw new UsageError(`the leaves' pattern ${quote(pattern)} lacks {n}, the cube's number, or a wildcard: write 'leaf{n}.lrat' or 'leaf-*.lrat', in quotes`);
		this.name = pattern;
		this.location = isNumbered ? location : {
			...location,
			matches: location.matches ?? expandWildcard(pattern)
		};
		this.count = this.location.matches?.length;
	}
	find(number, exists = existsSync) {
		const path = this.#nameOf(number);
		const suffix = SUFFIXES.find((each) => exists(path + each));
		return suffix === void 0 ? void 0 : path + suffix;
	}
	open(number) {
		const { workspace, listedAt } = this.location;
		const path = this.find(number);
		if (path === void 0) {
			const cure = this.find(0) ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first` : "solve this leaf, or correct the pattern";
			throw rejected("missing-leaf", `there is no file ${this.#nameOf(number)}: ${cure}`);
		}
		if (workspace) return fromWorkspace(workspace, path, listedAt);
		try {
			accessSync(path, constants.R_OK);
			return openFile(path);
		} catch (error) {
			const { message } = error instanceof FileError ? error : new FileError("read", path, error);
			throw rejected("unreadable-file", message, { input: path });
		}
	}
	get [SHAREABLE]() {
		return {
			location: this.location,
			meanCost: (share) => this.#meanCost(share),
			readError: (data) => new FileError("read", data.path, data.reason)
		};
	}
	#meanCost(share) {
		const count = lengthOf(share);
		const sampled = Math.min(count, LEAVES_SAMPLED);
		let bytes = 0;
		for (let sample = 0; sample < sampled; sample++) {
			const path = this.find(share.first + Math.floor(sample * count / sampled));
			const stats = path === void 0 ? void 0 : statSync(path, { throwIfNoEntry: false });
			if (path && stats) bytes += stats.isFile() ? stats.size * (/\.(lrat|grit)$/.test(path) ? 1 : 20) : 1e400;
		}
		return bytes / Math.max(sampled, 1);
	}
	#nameOf(number) {
		return this.location.matches?.[number - 1] ?? leafName(this.name, number);
	}
};
function fromPattern(pattern) {
	return new LeavesOnDisk({ pattern });
}
// src/trusted/scope.ts
var Scope = class extends Run {
	#parent;
	#warnings = new Map();
	#isClosed = false;
	constructor(parent, overrides = {}) {
		super({
			...parent.options,
			onProgress: void 0,
			onLrat: void 0,
			...overrides
		});
		this.#parent = parent;
	}
	reserve(bytes) {
		this.#assertOpen();
		this.#parent.reserve(bytes);
		this.memory += bytes;
	}
	release(bytes) {
		const held = Math.min(bytes, this.memory);
		this.memory -= held;
		this.#parent.release(held);
	}
	spend(units) {
		this.#assertOpen();
		this.#parent.spend(units);
		this.work += units;
	}
	get isPauseDue() {
		return this.#parent.isPauseDue;
	}
	yieldIfDue() {
		return this.#parent.yieldIfDue();
	}
	waitFor(pending) {
		return this.#parent.waitFor(pending);
	}
	warn(kind, message, count = 1) {
		const known = this.#warnings.get(kind);
		if (known) known.count += count;
		else this.#warnings.set(kind, {
			kind,
			message,
			count
		});
	}
	takeWarnings(subject) {
		const warnings = Array.from(this.#warnings.values(), (each) => ({
			...each,
			message: `${subject}: ${each.message}`
		}));
		if (warnings.length > 0) this.#warnings = new Map();
		return warnings;
	}
	close() {
		this.#isClosed = true;
		super.close();
	}
	#assertOpen() {
		if (this.#isClosed) throw new Interruption(new Error("the check has ended"));
	}
};
async function within(parent, overrides, action) {
	const scope = new Scope(parent, overrides);
	try {
		return await action(scope);
	} finally {
		scope.close();
	}
}
// src/advice/systems/other-formats.ts
var other_formats_exports = __exportAll({ unsupportedByContent: () => unsupportedByContent });
const OTHER_FORMATS = [
	{
		title: "an incremental proof (IDRUP or LIDRUP)",
		endings: ["idrup", "lidrup"],
		start: /^(?:p\s+l?idrup\s|[iq](?: +-?\d+)+ *\r?\n|[iq][^\0]{0,200}\0[ilqd])/
	},
	{
		title: "a GRAT certificate",
		endings: ["grat", "gratp"],
		start: /^GRAT/,
		cure: "give the DRAT proof that it was made from"
	},
	{
		title: "a VIPR certificate",
		endings: ["vipr"],
		start: VIPR_START
	},
	{
		title: "a QRAT proof",
		endings: ["qrat"]
	},
	{
		title: "a QRP proof",
		endings: ["qrp"],
		start: /^p\s+b?qrp\s/
	},
	{
		title: "a proof with XOR steps",
		endings: ["xfrat", "xlrup"]
	},
	{
		title: "a CPOG proof",
		endings: ["cpog"]
	},
	{
		title: "a TraceCheck proof",
		endings: ["tracecheck"]
	}
];
function refusal({ title, cure = "have the solver write LRAT or DRAT" }, input) {
	return undecided("unsupported", `this is ${title}, which is not supported: ${cure}`, { input: input.name });
}
function unsupportedByContent(input, start) {
	const format = OTHER_FORMATS.find((each) => each.start?.test(start));
	return format && refusal(format, input);
}
function unsupportedByName(input) {
	const { extension } = splitName(input.name);
	const format = OTHER_FORMATS.find(({ endings }) => endings.includes(extension));
	return format && input.record.role === "certificate" ? refusal(format, input) : void 0;
}
// src/advice/clausal/hint-history.ts
function noteStep(history, step, id, failed) {
	if (step.place >= failed.place && step.id === failed.id && step.kind === failed.kind) history.isComplete = true;
	if (step.kind !== StepKind.deletion) {
		if (step.id === id) history[history.isComplete ? "addedLater" : "added"] = step.place;
	} else if (!history.isComplete) {
		for (let index = 0; index < step.hintCount; index++) if (step.hint(index) === id && !((history.deleted ?? -1) > (history.added ?? -1))) history.deleted = step.place;
	}
	return history.addedLater !== void 0;
}
async function readHistory(stopped, file, id, failed) {
	const { run, reading } = stopped;
	const history = {};
	const wasLive = () => history.added !== void 0 || isOriginal(stopped, id);
	await within(run, {}, async (scope) => {
		const input = await openDerived(scope, "certificate", file);
		await skipSolverLog(input);
		const wasm = new ClausalWasm(stopped.wasm.module, scope);
		wasm.exports.reset(0);
		const scanner = BlockScanner.open(wasm, scope, input, reading);
		while (!(history.isComplete && wasLive()) && await scanner.next()) for (const step = new StepCursor(wasm.batch); step.advance();) if (noteStep(history, step, id, failed)) return;
	}).catch(() => {});
	return history;
}
function isOriginal({ wasm, reading }, id) {
	return reading.grammar !== 3 && id <= wasm.exports.formulaClauses();
}
async function historyOfHint(stopped, failed, id) {
	const { input, reading, isSubstitute } = stopped;
	if (id === failed.id && !isOriginal(stopped, id)) return "a step cannot cite itself";
	const start = input?.start.byte === 0 ? {
		name: input.name,
		data: input.prefix
	} : void 0;
	const whole = input?.again();
	const file = isSubstitute ? void 0 : whole ?? start;
	const { added, deleted, addedLater, isComplete } = file ? await readHistory(stopped, file, id, failed) : {};
	const at = (place) => `${isBinary(reading) ? "at byte" : "on line"} ${place}`;
	const deletion = isComplete && deleted !== void 0 ? ` ${at(deleted)}` : "";
	if (isComplete && added !== void 0) return `it was derived ${at(added)}, and deleted${deletion}`;
	if (isOriginal(stopped, id)) return `it is a clause of the formula, and was deleted${deletion}`;
	if (addedLater !== void 0) return `it is derived only later, ${at(addedLater)}`;
	if (!isComplete) return "it was deleted, or not yet derived; to learn which, give the proof as a file and not a stream";
	return whole || (input?.prefix.length ?? 0) < 65536 ? "it is never derived" : "no step before derives it";
}
// src/trusted/clausal/rules.ts
function making(pivot) {
	return new Map([[pivot, true], [-pivot, false]]);
}
function splitStep(body) {
	const [pivot] = body;
	const second = body.indexOf(pivot, 1);
	if (second < 0) return { clause: body };
	const clause = body.slice(0, second);
	const third = body.includes(pivot, second + 1) ? body.indexOf(pivot, second + 1) : body.length;
	const witness = new Map(making(pivot));
	const set = (from, to) => {
		witness.set(from, to).set(-from, typeof to === "boolean" ? !to : -to);
	};
	const isFree = (from, to) => [from, to].includes(witness.get(from) ?? from);
	for (const literal of body.slice(second + 1, third)) {
		if (!isFree(literal, true)) return { clause };
		set(literal, true);
	}
	for (let at = third + 1, mayMovePivot = true; at < body.length; at += 2) {
		const [from, to] = body.slice(at, at + 2);
		const movesPivot = mayMovePivot && Math.abs(from) === Math.abs(pivot);
		if (to === void 0 || !(movesPivot || isFree(from, to))) return { clause };
		mayMovePivot &&= !movesPivot;
		set(from, to);
	}
	return {
		clause,
		witness
	};
}
function imageOf$1(clause, witness) {
	const images = clause.map((literal) => witness.get(literal) ?? literal);
	return images.includes(true) || images.filter((image) => typeof image === "number");
}
// src/trusted/excerpt.ts
const CONTEXT = 48;
function excerptAround(before, culprit, after) {
	const show = (text) => printable(text.replaceAll("	", " "));
	const head = show(before.length > CONTEXT ? `...${before.slice(-48)}` : before);
	const middle = show(culprit.slice(0, 96));
	const rest = culprit.slice(96) + after;
	const tail = show(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}...` : rest);
	return {
		text: head + middle + tail,
		start: head.length,
		length: Math.max(1, middle.length)
	};
}
function excerptOfLine(bytes, index) {
	const decode = (from, to) => new TextDecoder().decode(bytes.subarray(Math.max(0, from), to));
	const before = decode(index - 96, index).replace(/^.*\n|\r$/gs, "");
	const [, token, after] = /^([^\t-\r ]*)([^\r\n]*)/.exec(decode(index, index + 192));
	return {
		token,
		excerpt: excerptAround(before, token, after)
	};
}
// src/advice/clausal/step-text.ts
var step_text_exports = __exportAll({ writeLrat: () => writeLrat });
const WINDOW = 50;
const LITERALS_SHOWN$1 = 12;
function showLiterals$1(literals) {
	const shown = literals.slice(0, LITERALS_SHOWN$1).join(" ");
	const more = literals.length - LITERALS_SHOWN$1;
	return `${shown}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}
function showClause(literals) {
	return literals.length === 0 ? "the empty clause" : `clause ${showLiterals$1(literals)}`;
}
function leadOf({ kind, id }, grammar) {
	if (kind === StepKind.values) return grammar === 6 ? [] : ["v"];
	if (grammar === 4) return [kind === StepKind.original ? "o" : "a", String(id)];
	return grammar === 1 || grammar === 3 ? [String(id)] : [];
}
function excerptOfStep(step, grammar, blamed) {
	const { literalCount, hintCount } = step;
	const isValues = step.kind === StepKind.values;
	const hasHints = !isValues && (grammar === 1 || grammar === 3);
	const lead = leadOf(step, grammar);
	const count = lead.length + literalCount + (isValues ? 0 : 1) + (hasHints ? hintCount + 1 : 0);
	const tokenAt = (position) => {
		const index = position - lead.length;
		if (index < 0) return lead[position];
		if (index < literalCount) return String(step.literal(index));
		return index === literalCount || position === count - 1 ? "0" : String(step.hint(index - literalCount - 1));
	};
	const tokens = (from, to) => Array.from({ length: Math.max(0, Math.min(to, count) - from) }, (_, offset) => tokenAt(from + offset));
	const index = blamed.hint === void 0 ? blamed.literal : literalCount + 1 + blamed.hint;
	const start = lead.length + (index ?? 0);
	const end = start + (index === void 0 ? Math.min(Math.max(literalCount, 1), WINDOW) : 1);
	return excerptAround([...tokens(Math.max(0, start - WINDOW), start), ""].join(" "), tokens(start, end).join(" "), ["", ...tokens(end, end + WINDOW)].join(" "));
}
function writeLrat(batch) {
	let text = "";
	for (const step = new StepCursor(batch); step.advance();) {
		text += step.kind === StepKind.deletion ? `${step.id} d` : [
			step.id,
			...step.literals,
			0
		].join(" ");
		for (let index = 0; index < step.hintCount; index++) text += ` ${step.hint(index)}`;
		text += " 0\n";
	}
	return new TextEncoder().encode(text);
}
function placeIn(reading, place) {
	return isBinary(reading) ? { byte: place } : { line: place };
}
// src/advice/clausal/lemma-words.ts
function byVariable$1(literals) {
	return [...literals].sort((a, b) => Math.abs(a) - Math.abs(b));
}
function clauseOf$1(body) {
	const repeat = body.indexOf(body[0], 1);
	return [...body.slice(0, repeat < 0 ? void 0 : repeat)];
}
function describeForeignOriginal(clause) {
	const message = `${showClause(clause)} is brought in as an original, but the formula does not hold it`;
	return rejected("foreign-original", message);
}
function describeUnderivedOutput(clause) {
	return rejected("output-mismatch", `${showClause(clause)} of the output formula is not derived: it is not live at the end of the proof, and does not follow by unit propagation from what is`);
}
function describeWitnessFault(body, { fault, subject }) {
	const cause = fault === 14 ? `ends with half a pair: ${subject} has no image` : `gives variable ${Math.abs(subject)} two different values`;
	return rejected("witness-failed", `the witness of ${showClause(clauseOf$1(body))} ${cause}`);
}
function describeOpenGoal(body, goal, why, id) {
	const { clause, witness } = splitStep([...body]);
	const entries = [...witness ?? []];
	const assigned = entries.flatMap(([from, to]) => to === true ? from : []);
	const pairs = entries.flatMap(([from, to]) => from > 0 && typeof to === "number" ? `${from}->${to}` : []);
	const parts = [...assigned.length > 0 ? [`makes ${showLiterals$1(assigned)} true`] : [], ...pairs.length > 0 ? [`maps ${showLiterals$1(pairs)}`] : []];
	const image = witness && imageOf$1(goal === "lemma" ? clause : [...goal], witness);
	const turned = `which turns ${goal === "lemma" ? "the lemma itself" : id ? `goal ${id} (${showClause(goal)})` : showClause(goal)} into ${Array.isArray(image) ? showClause(image) : "a true clause"}`;
	const message = `${showClause(clause)} is not derived: its witness ${parts.join(" and ")}, ${turned}, and ${why}`;
	return rejected("witness-failed", message);
}
function describeUnhinted(body, hasWitness, goal) {
	if (hasWitness && goal) return describeOpenGoal(body, goal, "unit propagation does not give that");
	const others = new Set(body).size > 1 ? ", nor on a later literal" : "";
	const notRat = goal && goal !== "lemma" ? `, and it is not RAT on ${body[0]} against ${showClause(goal)}${others}` : "";
	return rejected("not-implied", `${showClause(body)} is not derived: unit propagation finds no conflict${notRat}`);
}
// src/advice/clausal/explain-faults.ts
function explainExhaustion({ fault }, budget) {
	if (fault === 2) return budget.exceeded("maxVariables");
	if (fault !== 1) return void 0;
	return undecided("limit-memory", `the live clauses need more memory than WebAssembly gives (4 GiB at most): split the proof into cubes, or have the solver log its deletions`);
}
function hasWitness({ exports }, { literals }) {
	const repeat = literals.indexOf(literals[0], 1);
	return exports.currentRepeatMeaning() === 1 && repeat > 0 && repeat < literals.length - 1;
}
function goalOf(wasm, id) {
	return id === -1 ? "lemma" : id ? byVariable$1(wasm.clause(id)) : void 0;
}
function describeHintedGoal(wasm, { fault, subject }, step) {
	const goal = goalOf(wasm, subject);
	const isOpen = fault === 6;
	if (goal && hasWitness(wasm, step)) {
		const why = isOpen ? "the hints for that give no conflict" : "the step has no hints for that";
		return describeOpenGoal(step.literals, goal, why, subject);
	}
	const lemma = showClause(step.literals);
	const cited = `${subject} (${showClause(wasm.clause(subject))})`;
	const pivot = step.literal(0);
	if (fault === 5) {
		const cause = step.hintCount === 0 ? "the step has no hints" : "its hints end without a conflict";
		const notRat = subject ? `, and RAT on ${pivot} would need hints for ${cited}` : "";
		return rejected("no-conflict", `${lemma} is not derived: ${cause}${notRat}`);
	}
	const cause = isOpen ? `the hints for candidate ${cited} give no conflict` : `candidate ${cited} holds ${-pivot} and has no hints`;
	return rejected("rat-failed", `${lemma} is not RAT on ${pivot}: ${cause}`);
}
async function describe$1(stopped, cause, step) {
	const { wasm } = stopped;
	const { fault, subject } = cause;
	switch (fault) {
		case 3: return rejected("unknown-hint", `hint ${subject} names no live clause: ${await historyOfHint(stopped, step, subject)}`);
		case 4: {
			const clause = wasm.clause(subject);
			const [first, second] = clause.filter((literal) => wasm.valueOf(literal) === 0);
			const cited = `${subject} (${showClause(clause)})`;
			return rejected("hint-not-unit", `hint ${cited} is not unit: ${first} and ${second} are both open`);
		}
		case 5:
		case 6:
		case 7: return describeHintedGoal(wasm, cause, step);
		case 8: return describeUnhinted(step.literals, hasWitness(wasm, step), goalOf(wasm, subject));
		case 13:
		case 14: return describeWitnessFault(step.literals, cause);
		case 9: return describeForeignOriginal(step.literals);
		case 10: return rejected("inconsistent-model", `the model gives variable ${Math.abs(subject)} both values`);
		case 15: return describeUnderivedOutput(step.literals);
		default: throw new Error(`the wasm reported the unknown fault ${fault}`);
	}
}
function explainUnsatisfiedClause({ wasm, reading, isSubstitute }, number) {
	const { modelsSeen, currentModelPlace } = wasm.exports;
	const literals = wasm.formulaClause(number);
	const open = literals.find((literal) => wasm.valueOf(literal) === 0);
	const state = open ? `none is true, and variable ${Math.abs(open)} has no value` : "all are false";
	const isLater = modelsSeen() > 1;
	const message = `${isLater ? `model ${formatCount(modelsSeen())} of the log` : "the model"} does not satisfy clause number ${number} of the formula (${showClause(literals)})`;
	const place = isLater && !isSubstitute ? placeIn(reading, currentModelPlace()) : {};
	return rejected("clause-not-satisfied", `${message}: of its literals, ${state}`, place);
}
function cureFor({ wasm, reading, run }, { fault }, step) {
	const { strongestWitness, currentRepeatMeaning } = wasm.exports;
	if (strongestWitness() && currentRepeatMeaning() === 0 && reading.format !== "grit") return `. A lemma has repeated its first literal: if that starts a witness, give --format ${isSearched(reading) ? "dsr" : "lsr"}`;
	const otherwise = reading.repeat === 2 && strongestWitness() && reading.format !== "frat" ? `. If a repeated first literal starts no witness here, give --format ${reading.format}` : "";
	if (fault !== 8 || step.literalCount === 0 || run.options.backward) return otherwise;
	return `${otherwise}. If the refutation does not need this lemma, --backward passes over it`;
}
async function explainFault(stopped, fault) {
	if (fault.fault === 11) return explainUnsatisfiedClause(stopped, fault.subject);
	const { wasm, reading, isSubstitute } = stopped;
	const { batchAddress, checkedSize } = wasm.exports;
	const step = new StepCursor(wasm.batch.slice(checkedSize() >>> 2));
	step.advance();
	const isModel = fault.fault === 10;
	const stepAddress = batchAddress() + checkedSize() >>> 0;
	const excerpt = excerptOfStep(step, reading.grammar, {
		hint: fault.hintAddress ? step.hintIndexAt((fault.hintAddress - stepAddress) / 4) : void 0,
		literal: isModel ? step.literals.indexOf(fault.subject) : void 0
	});
	const { status, detail } = await describe$1(stopped, fault, step);
	if (isSubstitute && !isModel) throw new Error(`the steps found backward do not hold: ${detail.message}`);
	const cure = isModel || fault.fault === 15 ? "" : cureFor(stopped, fault, step);
	const place = isSubstitute ? {} : placeIn(reading, step.place);
	return new Failure(status, {
		...detail,
		message: `${detail.message}${cure}`,
		...place,
		excerpt
	});
}
// src/advice/clausal/explain-syntax.ts
const HEADER = "\"p cnf VARIABLES CLAUSES\"";
function cut(wasm, reading) {
	const began = wasm.openStepPlace();
	const place = placeIn(reading, began >= 0 ? began : wasm.blockOffset() + wasm.syntaxErrorIndex());
	const message = reading.grammar === 0 ? "the file ends inside this clause: it is cut, or the clause lacks its closing 0" : "the file ends inside this step, so it is cut: let the solver finish, and copy the whole file";
	return rejected("cut-file", message, place);
}
function notANumber(reading, token) {
	if (isBinary(reading)) return rejected("syntax-error", "these bytes are no number: the file is damaged");
	const format = reading.format;
	const expected = `expected a number in this ${format === "model" ? format : `${format.toUpperCase()} file`}`;
	let cure = "";
	if (format === "dimacs" && /^[ae]$/.test(token)) return undecided("unsupported", "this formula has quantifiers, and QBF with its QRAT proofs is not supported");
	if (format === "dimacs" && /^(x-?\d*|k)$/.test(token)) cure = ": XOR and cardinality lines are not CNF";
	if (format !== "dimacs" && token === "v") cure = ": if this is a solver's log with a model, give --format model";
	return rejected("syntax-error", `${expected}, found ${quote(token)}${cure}`);
}
function describe(wasm, reading, token, budget) {
	const declared = `the header declares ${plural(wasm.declaredClauses(), "clause")}`;
	const number = isBinary(reading) ? "this number" : quote(token);
	switch (wasm.syntaxError()) {
		case 2: {
			const found = token ? quote(token) : "the end of the file";
			return rejected("bad-header", `expected the header ${HEADER}, found ${found}: add it or, if this is the certificate, give the formula first`);
		}
		case 3: return rejected("bad-header", `the header must be ${HEADER}, alone on its line`);
		case 4: return rejected("bad-header", "a second header: were two formulas joined?");
		case 5: {
			const most = plural(wasm.declaredVariables(), "variable");
			return rejected("variable-above-header", `literal ${number} is past the ${most} that the header declares`);
		}
		case 6: return rejected("clause-count", `${declared}, but another starts here: remove it, or correct the header`);
		case 7: {
			const found = formatCount(wasm.clausesRead());
			return rejected("clause-count", `${declared}, but there are ${found}: the file is cut, or its header is wrong`);
		}
		case 8: return rejected("syntax-error", `only "0" may follow the "%" that ends the formula, not ${quote(token)}`);
		case 9: return rejected("syntax-error", "a clause's id must be above 0");
		case 10: return undecided("limit-number", `${number} is too large for a variable: they go up to 2^31 - 1`);
		case 11: return undecided("limit-number", `${number} is too large for a clause's id: they go up to 2^53`);
		case 12: return rejected("unknown-hint", `${number} is no clause's id: they go up to 2^53`);
		case 13: return budget.exceeded("maxStepLength").at(placeIn(reading, wasm.openStepPlace()));
		case 14: {
			const tags = reading.grammar === 4 ? "one of o, a, d, f, r and t" : "\"a\" or \"d\"";
			return rejected("syntax-error", `expected ${tags} to start a step, found ${quote(token)}: the file is damaged`);
		}
		case 15: return cut(wasm, reading);
		default: return notANumber(reading, token);
	}
}
function explainSyntaxError(wasm, reading, block, budget) {
	const index = wasm.syntaxErrorIndex();
	if (isBinary(reading)) return describe(wasm, reading, String.fromCharCode(block[index]), budget).at({ byte: wasm.blockOffset() + index });
	const isAtEnd = index >= block.length && wasm.syntaxError() !== 3;
	const { token, excerpt } = excerptOfLine(block, index);
	const place = isAtEnd ? { line: Math.max(1, wasm.currentLine() - 1) } : {
		line: wasm.currentLine(),
		excerpt
	};
	return describe(wasm, reading, token, budget).at(place);
}
// src/advice/clausal/explain.ts
var explain_exports = __exportAll({ explainStop: () => explainStop });
function showsCrlfConversion(bytes) {
	const first = bytes.indexOf(10, 1);
	return first > 0 && bytes.every((byte, index) => index < first || byte !== 10 || bytes[index - 1] === 13);
}
function explainEmptiness({ prefixText: text, start }) {
	const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/im.exec(text);
	let message = "the file holds no proof step and no model";
	if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
	else if (claim) message = "the file only claims the answer: have the solver print its model (\"v\" lines) too";
	else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
	return rejected("empty-certificate", message);
}
function explainEarlyEnd(input, steps, line) {
	if (steps === 0) return explainEmptiness(input);
	return rejected("no-empty-clause", `the proof ends before the empty clause: it is cut, or the solver stopped early or found a model. A derivation needs --output-formula`, { line });
}
function explainWitnessRefusal({ wasm, reading, run, isSubstitute }) {
	const step = new StepCursor(wasm.batch.subarray(wasm.exports.checkedSize() >>> 2));
	const message = run.options.onLrat ? "this step has a witness, which LRAT cannot hold: \"proofseal trim\" writes LSR" : "this step has a witness, which the proved engine does not cover: use the fast one";
	return undecided("unsupported", message, isSubstitute ? {} : placeIn(reading, step.place));
}
async function failureOf$1(cause, stopped) {
	const { run, wasm, reading, input, block } = stopped;
	const { exports } = wasm;
	if (cause instanceof Failure) return cause;
	if (cause instanceof WasmFault) {
		const hasNoModel = cause.fault === 11 && !exports.hasSeenValues() && exports.modelsSeen() < 2;
		if (input && hasNoModel) return explainEmptiness(input);
		return explainExhaustion(cause, run) ?? explainFault(stopped, cause);
	}
	if (!input) throw cause;
	switch (cause.reason) {
		case "syntax":
			if (!block || stopped.isSubstitute) return run.exceeded("maxStepLength");
			return explainSyntaxError(exports, reading, block, run);
		case "no-refutation": return explainEarlyEnd(input, exports.stepsChecked(), isBinary(reading) ? void 0 : exports.currentLine() - 1);
		case "no-model": return explainEmptiness(input);
		case "witness": return explainWitnessRefusal(stopped);
		case "empty-output": return rejected("no-conclusion", "the output formula has no clause, so every formula derives it");
	}
}
function withConvertedLineEnds(failure, { reading, input, block }) {
	const sample = input?.prefix.includes(10) ? input.prefix : block;
	if (!isBinary(reading) || !sample || !showsCrlfConversion(sample)) return failure;
	const { byte, message } = failure.detail;
	return rejected("line-ends-converted", `${message}. Note that every line feed in this binary proof follows a carriage return, so its line ends were converted: mark it "binary" in .gitattributes, and commit the original again`, {
		input: input?.name,
		byte
	});
}
function withModelAdvice(failure, { prefixText, record }) {
	const { code, message } = failure.detail;
	const isOneList = /^\s*-?[1-9]\d*(?:\s+-?[1-9]\d*)+\s+0\s*$/.test(prefixText);
	if (record.format !== "drat" || !isOneList || !["not-implied", "no-empty-clause"].includes(code)) return failure;
	const advice = "If the file is meant as a model, it does not satisfy the formula: --format model shows where";
	return new Failure("rejected", {
		...failure.detail,
		message: `${message}. ${advice}`
	});
}
async function explainStop(cause, stopped) {
	const { input, isSubstitute } = stopped;
	if (!input) return failureOf$1(cause, stopped);
	const failure = (await failureOf$1(cause, stopped)).at({ input: input.name });
	if (failure.status !== "rejected" || cause instanceof Failure || isSubstitute) return failure;
	return unsupportedByName(input) ?? withModelAdvice(withConvertedLineEnds(failure, stopped), input);
}
// src/advice/backward/explain.ts
function explainLoadFault(fault, wasm, batch, proof) {
	const step = new StepCursor(batch.subarray(wasm.exports.loadedSize() >>> 2));
	const place = {
		input: proof.input.name,
		...placeIn(proof.reading, step.place)
	};
	return explainExhaustion(fault, proof.run) ?? describeForeignOriginal(step.literals).at(place);
}
function explainLemma(wasm, lemma, proof, fault) {
	const { lemmaPivot, lemmaPlace, witnessAddress, witnessSize, openGoalNumber, isOutputClause } = wasm.exports;
	const place = {
		input: proof.input.name,
		...placeIn(proof.reading, lemmaPlace(lemma))
	};
	const pivot = lemmaPivot(lemma);
	const others = byVariable$1(wasm.literalsOf(lemma)).filter((literal) => literal !== pivot);
	const body = [
		...pivot ? [pivot] : [],
		...others,
		...wasm.words(witnessAddress(lemma), witnessSize(lemma))
	];
	if (isOutputClause(lemma)) {
		const output = proof.run.records.findLast(({ role }) => role === "output-formula");
		return describeUnderivedOutput(body).at({
			input: output?.name,
			line: lemmaPlace(lemma)
		});
	}
	if (fault) return explainExhaustion(fault, proof.run) ?? describeWitnessFault(body, fault).at(place);
	if (!isSearched(proof.reading)) {
		const message = `${showClause(body)} is needed, and its hints do not derive it: "proofseal check" says why`;
		return rejected("no-conflict", message, place);
	}
	const number = openGoalNumber();
	const goal = number === 0 ? void 0 : number === lemma ? "lemma" : byVariable$1(wasm.literalsOf(number));
	return describeUnhinted(body, witnessSize(lemma) > 0, goal).at(place);
}
function withMemoryAdvice(failure) {
	if (failure.detail.code !== "limit-memory") return failure;
	return undecided("limit-memory", `${failure.message}. Going backward holds the whole proof and its hints: check it forward, which holds only the live clauses`, { input: failure.detail.input });
}
// src/advice/backward/wasm-instance.ts
var BackwardWasm = class extends WasmInstance {
	supplyBatch(batch) {
		this.words(this.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
	}
	takeFound() {
		const found = this.words(this.exports.foundAddress(), this.exports.foundSize()).slice();
		this.exports.clearFound();
		return found;
	}
	adoptDerivations(found) {
		const address = this.exports.supplyDerivations(found.byteLength);
		this.words(address, found.byteLength).set(found);
		this.exports.adoptDerivations(address, found.byteLength);
	}
	literalsOf(clause) {
		const { clauseLength, clauseLiteral } = this.exports;
		return Array.from({ length: clauseLength(clause) }, (_, index) => clauseLiteral(clause, index));
	}
};
// src/advice/backward/load.ts
var ProofLoader = class ProofLoader {
	proofs;
	model = [];
	#proof;
	#scope;
	constructor(proof, scope, wasm) {
		this.#proof = proof;
		this.#scope = scope;
		this.proofs = [{
			wasm,
			repeat: proof.reading.repeat
		}];
	}
	static async create(proof, scope) {
		const { run, reading } = proof;
		const warn = warningsTo(run, () => reading);
		const wasm = new BackwardWasm(await loadModule("backward"), scope, warn);
		wasm.exports.begin(run.limits.maxVariables);
		wasm.exports.beginLoading(reading.grammar);
		wasm.exports.setRepeatMeaning(reading.repeat);
		return new ProofLoader(proof, scope, wasm);
	}
	async load(onBlock) {
		const { formula, output } = this.#proof;
		for (const batch of formula()) await this.#take(batch);
		await this.#loadSteps(onBlock);
		if (!output || this.model.length > 0 || this.proofs[0].wasm.exports.hasSeenEmptyClause()) return;
		for (const { wasm } of this.proofs) wasm.exports.beginOutput();
		for (const batch of await output()) await this.#take(batch);
	}
	async #loadSteps(onBlock) {
		const { run, input, reading } = this.#proof;
		const { exports } = this.proofs[0].wasm;
		const wasm = new ClausalWasm(await loadModule("clausal"), this.#scope);
		wasm.exports.reset(0);
		const scanner = BlockScanner.open(wasm, run, input, reading);
		const stepsBefore = run.stats.steps;
		try {
			while (!exports.hasSeenEmptyClause() && await scanner.next()) {
				await onBlock();
				await this.#take(wasm.batch);
				if (wasm.exports.isInModel()) this.#keepModel(wasm.batch);
				run.stats.steps = stepsBefore + exports.additionsSeen();
			}
		} catch (error) {
			if (!(error instanceof Refusal || error instanceof Failure)) throw error;
			throw await explainStop(error, {
				run,
				wasm,
				reading,
				input,
				block: scanner.block
			});
		}
	}
	async #take(batch) {
		for (const { wasm } of this.proofs) wasm.supplyBatch(batch);
		for (let index = 0; index < this.proofs.length;) {
			const { wasm } = this.proofs[index];
			try {
				wasm.exports.loadSteps();
				index++;
			} catch (error) {
				if (!(error instanceof WasmFault)) throw error;
				if (error.fault !== 12) throw explainLoadFault(error, wasm, batch, this.#proof);
				this.#takeBothMeanings();
			}
		}
		await this.#scope.yieldIfDue();
	}
	#takeBothMeanings() {
		const [first] = this.proofs;
		const copy = new BackwardWasm(first.wasm.module, this.#scope);
		copy.restore(first.wasm.state);
		first.repeat = likelierRepeat(this.#proof.input);
		this.proofs.push({
			wasm: copy,
			repeat: first.repeat === 0 ? 1 : 0
		});
		for (const { wasm, repeat } of this.proofs) wasm.exports.setRepeatMeaning(repeat);
	}
	#keepModel(batch) {
		for (const step = new StepCursor(batch); step.advance();) {
			if (step.kind !== StepKind.values) continue;
			const lines = `${`${step.id & 1 ? "v 0\n" : ""}${step.id & 2 ? "s SATISFIABLE\n" : ""}`}v ${step.literals.join(" ")}\n`;
			this.#scope.reserve(2 * lines.length);
			this.model.push(lines);
		}
	}
};
// src/advice/backward/search.ts
const LEMMAS_PER_SLICE = 32;
const FOUND_PIECE_SIZE = 1 << 18;
var Search = class {
	lemma = 0;
	#wasm;
	#onFound;
	#shared;
	#isWaiting = false;
	#isPaused = false;
	constructor(wasm, onFound, shared) {
		this.#wasm = wasm;
		this.#onFound = onFound;
		this.#shared = shared;
		shared?.join();
		shared?.exchangeUses(wasm);
	}
	advance(budget) {
		let state = "going";
		for (let count = 0; state === "going" && count < LEMMAS_PER_SLICE && !budget?.isPauseDue; count++) state = this.#shared ? this.#stepTogether(this.#shared) : this.#stepAlone();
		if (this.#isPaused) return state;
		if (state === "done" || this.#wasm.exports.foundSize() >= FOUND_PIECE_SIZE) this.#onFound(this.#wasm.takeFound());
		return state;
	}
	#stepAlone() {
		const { exports } = this.#wasm;
		if (!this.#isPaused) {
			this.lemma = exports.rewindToNeeded();
			if (this.lemma === 0) return "done";
			exports.takeNewUses();
		}
		const outcome = exports.derive(this.lemma, true);
		this.#isPaused = outcome === 2;
		return outcome ? "going" : "failed";
	}
	#deriveWhole(mayUseWitness) {
		for (;;) {
			const outcome = this.#wasm.exports.derive(this.lemma, mayUseWitness);
			if (outcome !== 2) return outcome === 1;
		}
	}
	#stepTogether(shared) {
		const { exports } = this.#wasm;
		if (shared.isAbandoned) return "failed";
		if (this.#isWaiting) {
			if (!shared.havePassed(this.lemma)) return "waiting";
			this.#isWaiting = false;
			shared.exchangeUses(this.#wasm);
			if (!this.#deriveWhole(true)) return "failed";
		} else {
			this.lemma = exports.rewindToNeeded();
			shared.moveTo(this.lemma);
			if (this.lemma === 0) return "done";
			if (!shared.take(this.lemma)) return "going";
			this.#isWaiting = !this.#deriveWhole(false);
		}
		shared.exchangeUses(this.#wasm);
		return "going";
	}
};
// src/advice/backward/shared-search.ts
const [ABANDONED, JOINED] = [0, 1];
const [POSITION, USES_SIZE, HAS_TAKEN] = [
	0,
	1,
	2
];
const ROW_WORDS = 16;
const BEFORE_ANY_LEMMA = 2 ** 31 - 1;
const SPINS = 5e3;
const PAUSE_MS = .2;
function sharedSize(threads, clauses) {
	return 4 * ((threads + 1) * ROW_WORDS + threads * 2 * clauses) + clauses + 1;
}
var SharedSearch = class {
	#words;
	#taken;
	#layout;
	#own;
	#adopted;
	constructor(layout, thread) {
		this.#layout = layout;
		this.#words = new Int32Array(layout.buffer, 0, this.#usesOf(layout.threads));
		this.#taken = new Uint8Array(layout.buffer, this.#words.byteLength);
		this.#own = thread;
		this.#adopted = new Array(layout.threads).fill(0);
	}
	join() {
		this.moveTo(BEFORE_ANY_LEMMA);
		Atomics.add(this.#words, JOINED, 1);
	}
	moveTo(lemma) {
		Atomics.store(this.#words, this.#rowOf(this.#own) + POSITION, lemma);
	}
	take(lemma) {
		if (Atomics.exchange(this.#taken, lemma, 1)) return false;
		this.#words[this.#rowOf(this.#own) + HAS_TAKEN] = 1;
		return true;
	}
	hasTakenAny(thread) {
		return Atomics.load(this.#words, this.#rowOf(thread) + HAS_TAKEN) === 1;
	}
	havePassed(lemma) {
		for (let spin = 0; spin < SPINS; spin++) {
			const joined = Atomics.load(this.#words, JOINED);
			const isPast = (_, thread) => Atomics.load(this.#words, this.#rowOf(thread) + POSITION) <= lemma;
			if (this.#adopted.every(isPast) && Atomics.load(this.#words, JOINED) === joined) return true;
		}
		Atomics.wait(this.#words, ABANDONED, 0, PAUSE_MS);
		return false;
	}
	exchangeUses(wasm) {
		const { exports } = wasm;
		for (let thread = 0; thread < this.#adopted.length; thread++) {
			const sizeAt = this.#rowOf(thread) + USES_SIZE;
			const start = this.#usesOf(thread);
			const size = Atomics.load(this.#words, sizeAt);
			if (thread === this.#own) {
				const bytes = exports.takeNewUses();
				if (bytes === 0) continue;
				this.#words.set(wasm.words(exports.newUsesAddress(), bytes), start + size);
				Atomics.store(this.#words, sizeAt, size + bytes / 4);
			} else if (size > this.#adopted[thread]) {
				const uses = this.#words.subarray(start + this.#adopted[thread], start + size);
				wasm.words(exports.supplyUses(uses.byteLength), uses.byteLength).set(uses);
				exports.adoptUses();
				this.#adopted[thread] = size;
			}
		}
	}
	abandon() {
		Atomics.store(this.#words, ABANDONED, 1);
	}
	get isAbandoned() {
		return Atomics.load(this.#words, ABANDONED) === 1;
	}
	#rowOf(thread) {
		return (thread + 1) * ROW_WORDS;
	}
	#usesOf(thread) {
		return this.#rowOf(this.#layout.threads) + thread * 2 * this.#layout.clauses;
	}
};
// src/advice/backward/helper.ts
const BACKWARD_HELPER = "backward";
// src/advice/backward/search-threads.ts
const HELPER_GROWTH = 1.5;
const HELPER_SPARE_BYTES = 16e6;
const HELPERS_SHARE = .5;
var SearchThreads = class SearchThreads {
	#run;
	#helpers;
	constructor(run, helpers) {
		this.#run = run;
		this.#helpers = helpers;
	}
	static async start(run) {
		const threads = allowsThreads(run) ? await host.threads() : void 0;
		const helpers = [];
		try {
			for (let left = (threads?.count(run.options.threads) ?? 1) - 1; threads && left > 0; left--) helpers.push(threads.startAnswering("helper", BACKWARD_HELPER, true));
		} catch {}
		return new SearchThreads(run, helpers);
	}
	async search(wasm) {
		const run = this.#run;
		const clauses = wasm.exports.clauseCount();
		const maxMemory = HELPER_GROWTH * wasm.size + HELPER_SPARE_BYTES;
		const room = HELPERS_SHARE * (run.limits.maxMemory - run.memory) - wasm.size;
		const helpers = this.#helpers.slice(0, Math.max(0, Math.floor(room / (maxMemory + sharedSize(2, clauses)))));
		if (helpers.length === 0) return false;
		const threads = helpers.length + 1;
		const reserved = wasm.size + helpers.length * maxMemory + sharedSize(threads, clauses);
		run.reserve(reserved);
		const snapshot = wasm.snapshot();
		const layout = {
			buffer: new SharedArrayBuffer(sharedSize(threads, clauses)),
			threads,
			clauses
		};
		const shared = new SharedSearch(layout, 0);
		try {
			if (await this.#searchTogether(wasm, shared, helpers, {
				snapshot,
				layout,
				maxMemory
			})) return true;
			wasm.restore(snapshot);
			return false;
		} finally {
			shared.abandon();
			this.stop();
			run.release(reserved);
		}
	}
	stop() {
		for (const helper of this.#helpers.splice(0)) helper.stop();
	}
	async #searchTogether(wasm, shared, helpers, request) {
		const run = this.#run;
		const arrived = [];
		const keep = (derivations) => void arrived.push(derivations);
		const search = new Search(wasm, keep, shared);
		const answers = helpers.map((helper, index) => helper.ask({
			...request,
			thread: index + 1
		}, keep).catch(() => shared.abandon()));
		try {
			for (let state = search.advance(); state !== "done" || !shared.havePassed(0);) {
				if (state === "failed" || shared.isAbandoned) return false;
				for (const derivations of arrived.splice(0)) wasm.adoptDerivations(derivations);
				if (state !== "going") await host.pause();
				await run.yieldIfDue();
				if (state !== "done") state = search.advance();
			}
		} catch (error) {
			if (error instanceof WasmFault) return false;
			throw error;
		}
		await run.waitFor(Promise.all(answers.filter((_, index) => shared.hasTakenAny(index + 1))));
		if (shared.isAbandoned) return false;
		shared.exchangeUses(wasm);
		for (const derivations of arrived) wasm.adoptDerivations(derivations);
		return true;
	}
};
// src/advice/backward/trimmed-proof.ts
var trimmed_proof_exports = __exportAll({ trimProof: () => trimProof });
const BLOCKS_FOR_THREADS = 5;
var TrimmedProof = class {
	reading;
	isDerivation;
	#wasm;
	#scope;
	constructor(wasm, scope, binary) {
		const format = wasm.exports.usesWitness() ? "lsr" : "lrat";
		const encoding = binary ? 1 : 0;
		this.reading = {
			format,
			grammar: 1,
			encoding,
			repeat: 1
		};
		this.isDerivation = !wasm.exports.hasSeenEmptyClause();
		this.#wasm = wasm;
		this.#scope = scope;
		wasm.exports.beginWriting(isBinary(this.reading));
	}
	get lemmas() {
		return this.#wasm.exports.neededLemmas();
	}
	needs(clause) {
		return Boolean(this.#wasm.exports.isNeeded(clause));
	}
	async read() {
		const { writePiece, writtenAddress } = this.#wasm.exports;
		const size = writePiece();
		return size === 0 ? void 0 : this.#wasm.bytes(writtenAddress(), size);
	}
	close() {
		this.#scope.close();
	}
};
function modelAlone(lines, scope) {
	const pieces = [new TextEncoder().encode(lines.join(""))];
	return {
		reading: SOLVER_LOG,
		isDerivation: false,
		read: async () => pieces.pop(),
		close: () => scope.close()
	};
}
async function search$1(proof, { wasm }, threads) {
	const { exports } = wasm;
	if (exports.isRefuted()) exports.addRefutation();
	else if (!proof.output) return explainEarlyEnd(proof.input, exports.additionsSeen());
	if (await threads?.search(wasm)) return void 0;
	const alone = new Search(wasm, (derivations) => wasm.adoptDerivations(derivations));
	try {
		for (let state = alone.advance(proof.run); state !== "done"; state = alone.advance(proof.run)) {
			if (state === "failed") return explainLemma(wasm, alone.lemma, proof);
			await proof.run.yieldIfDue();
		}
		return;
	} catch (error) {
		if (error instanceof WasmFault) return explainLemma(wasm, alone.lemma, proof, error);
		throw error;
	}
}
async function searchAny(proof, loaded, threads) {
	const { run, input, reading } = proof;
	const label = ({ wasm, repeat }) => {
		const witness = wasm.exports.strongestWitness();
		input.record.format = repeat === 1 ? formatWith(run, reading, witness) : reading.format;
	};
	let first;
	for (const each of loaded) {
		const failure = await search$1(proof, each, threads);
		label(failure ? loaded[0] : each);
		if (!failure) return each.wasm;
		first ??= failure;
	}
	throw first;
}
async function trimProof(proof, binary) {
	const scope = new Scope(proof.run);
	let threads;
	let blocks = 0;
	try {
		const loader = await ProofLoader.create(proof, scope);
		await loader.load(async () => {
			if (++blocks === BLOCKS_FOR_THREADS && proof.mayUseThreads) threads = await SearchThreads.start(proof.run);
		});
		if (loader.model.length > 0) return modelAlone(loader.model, scope);
		return new TrimmedProof(await searchAny(proof, loader.proofs, threads), scope, binary);
	} catch (error) {
		scope.close();
		throw error instanceof Failure ? withMemoryAdvice(error) : error;
	} finally {
		threads?.stop();
	}
}
// src/advice/clausal/repeat-trial.ts
var repeat_trial_exports = __exportAll({ startsWitness: () => startsWitness });
function tryMeaning({ run, copy }, meaning, mostSteps) {
	return within(run, {}, async (scope) => {
		const { wasm, scanner } = await copy(scope);
		const { exports } = wasm;
		exports.setRepeatMeaning(meaning);
		let hasFailed = false;
		try {
			while (!exports.isRefuted() && exports.stepsChecked() < mostSteps) {
				if (!exports.checkSteps(Math.min(mostSteps - exports.stepsChecked(), 1e3)) && !await scanner.next()) break;
				exports.takeElaborated();
				await scope.yieldIfDue();
			}
		} catch (error) {
			if (!(error instanceof WasmFault || error instanceof Refusal)) throw error;
			hasFailed = error instanceof WasmFault;
		}
		return {
			steps: exports.isRefuted() && !hasFailed ? 1e400 : exports.stepsChecked(),
			hasFailed,
			usedWitness: Boolean(exports.hasUsedWitness())
		};
	});
}
async function startsWitness(paused) {
	const isLikelier = likelierRepeat(paused.input) === 1;
	const literal = await tryMeaning(paused, 0, 1e400);
	if (literal.steps === 1e400 || !literal.hasFailed && !isLikelier) return false;
	const witness = await tryMeaning(paused, 1, literal.steps + 1);
	return witness.steps === literal.steps ? isLikelier && witness.usedWitness : witness.steps > literal.steps;
}
// src/advice/line-ends.ts
var line_ends_exports = __exportAll({
	LINE_END_CURE: () => LINE_END_CURE,
	describeConversion: () => describeConversion,
	withLineEndAdvice: () => withLineEndAdvice
});
const [CR, LF] = [13, 10];
const LINE_END_CURE = "put \"* -text\" in .gitattributes, or set \"git config --global core.autocrlf false\", and check it out again";
var LineEnds = class {
	#isCrlf;
	#holdsCr = false;
	constructor(isCrlf) {
		this.#isCrlf = isCrlf;
	}
	convert(chunk) {
		const converted = new Uint8Array(2 * chunk.length + 1);
		let length = 0;
		for (const byte of chunk) {
			if (byte === LF ? this.#isCrlf : this.#holdsCr) converted[length++] = CR;
			this.#holdsCr = byte === CR;
			if (byte !== CR) converted[length++] = byte;
		}
		return converted.subarray(0, length);
	}
	rest() {
		return Uint8Array.from(this.#holdsCr ? [CR] : []);
	}
};
function digestWith(lineEnds, file, signal) {
	return withRun({ signal }, async (run) => {
		const hasher = await host.sha256();
		for await (const chunk of new Source(run, "formula", file).chunks()) {
			await hasher.update(lineEnds.convert(chunk));
			await run.yieldIfDue();
		}
		await hasher.update(lineEnds.rest());
		return hasher.hex();
	});
}
async function describeConversion(file, digests, signal) {
	for (const [now, then] of [["CRLF", "LF"], ["LF", "CRLF"]]) {
		if (!digests.includes(await digestWith(new LineEnds(then === "CRLF"), file, signal))) continue;
		return `only its line ends differ, ${now} in place of ${then}, as Git converts them on Windows`;
	}
}
async function withLineEndAdvice(error, { sources, options }) {
	if (!(error instanceof Failure) || error.detail.code !== "digest-mismatch") return error;
	const pinned = options.formulaSha256?.toLowerCase();
	const formula = sources.find(({ record }) => record.role === "formula")?.again();
	const conversion = formula && await describeConversion(formula, [pinned], options.signal);
	if (!conversion) return error;
	const message = `the formula's SHA-256 is not the pinned ${pinned}, but ${conversion}: ${LINE_END_CURE}`;
	return new Failure(error.status, {
		...error.detail,
		message
	});
}
// src/trusted/pausable.ts
const PAUSE = "pause";
async function runWithPauses(budget, work) {
	for (let next = work.next();; next = work.next()) {
		if (next.done) return next.value;
		await budget.yieldIfDue();
	}
}
// src/trusted/proved/disagreement.ts
function enginesDisagree(what) {
	return undecided("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; this is a fault in proofseal: please report it, with the files`);
}
// src/trusted/proved/heap-size.ts
const ROW = 56;
const LITERAL = 24;
const HEADROOM = {
	inPool: 2.5,
	alone: 2
};
const WORK_PER_LIVE_BYTE = 6;
function rowBytes(rows, literals) {
	return rows * ROW + literals * LITERAL;
}
var HeapReservation = class {
	#budget;
	#headroom;
	#reserved = 0;
	#mostBytes = 0;
	constructor(budget) {
		this.#budget = budget;
		this.#headroom = budget.options.memoryPool ? HEADROOM.inPool : HEADROOM.alone;
	}
	resize(bytes) {
		if (bytes > this.#mostBytes) {
			this.#budget.spend(WORK_PER_LIVE_BYTE * (bytes - this.#mostBytes));
			this.#mostBytes = bytes;
		}
		const change = bytes * this.#headroom - this.#reserved;
		if (change > 0) {
			this.#budget.assertHeapRoom(change / this.#headroom, bytes / 2);
			this.#budget.reserve(change);
		} else this.#budget.release(-change);
		this.#reserved += change;
	}
};
// src/trusted/proved/generated/clausal.js
function instantiate$3() {
	const exported = {};
	function link(globalThis) {
		"use strict";
		var jsoo_exports = {};
		function caml_call_gen(f, args) {
			if (typeof f !== "function") return f;
			var missing = f.length - args.length;
			if (f.length === 0 || missing === 0) return f.apply(null, args);
			if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
			return function() {
				return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
			};
		}
		function number_at_most(a, b) {
			return a <= b ? 1 : 0;
		}
		function number_half(n) {
			return n <= 0x7fffffff ? n >> 1 : (n - (n & 1)) / 2;
		}
		function number_is_odd(n) {
			return n & 1;
		}
		function number_positive(n) {
			if (!(n > 0 && n === (n | 0))) throw new globalThis.RangeError("a number is not a positive integer");
			return n;
		}
		function number_exact(n) {
			if (n > 0x1fffffffffffff) throw new globalThis.RangeError("a number is too large");
			return n;
		}
		function number_product(a, b) {
			return number_exact(a * b);
		}
		function number_successor(n) {
			return number_exact(n + 1);
		}
		function number_sum(a, b) {
			return number_exact(a + b);
		}
		function number_twice(n) {
			return number_exact(n + n);
		}
		function number_twice_plus_one(n) {
			return number_exact(n + n + 1);
		}
		function table_cells(table) {
			return table.dense.length + 5 * table.sparse.size;
		}
		function table_constant(fallback) {
			return {
				dense: [null],
				sparse: new globalThis.Map(),
				fallback,
				keys: 0
			};
		}
		function table_get_far(table, key) {
			return table.sparse.has(key) ? table.sparse.get(key) : table.fallback;
		}
		function table_get(table, key) {
			var dense = table.dense;
			return key < dense.length ? dense[key] : table_get_far(table, key);
		}
		function table_set_far(table, key, value) {
			if (!table.sparse.has(key)) table.keys++;
			table.sparse.set(key, value);
			if (key >= 16 * table.keys + 1024) return;
			for (var next = table.dense.length; next <= key; next++) {
				table.dense.push(table_get_far(table, next));
				table.sparse.delete(next);
			}
		}
		function table_set(table, key, value) {
			var dense = table.dense;
			if (key < dense.length) dense[key] = value;
			else table_set_far(table, key, value);
			table.dense = null;
			return {
				dense,
				sparse: table.sparse,
				fallback: table.fallback,
				keys: table.keys
			};
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var new_reader = [
			1,
			0,
			0
		];
		var _g_ = [0, 0], _h_ = [0, 0], _i_ = [0, 0], _f_ = [
			0,
			112,
			0
		], _d_ = [
			0,
			112,
			0
		], _e_ = [
			0,
			99,
			[
				0,
				110,
				[
					0,
					102,
					0
				]
			]
		], _a_ = [0, 0], _b_ = [0, 1], _j_ = "newReader", _k_ = "read", _l_ = "finish", _m_ = "leaf", _n_ = "cover", _o_ = "start", _p_ = "derive", _q_ = "remove", _r_ = "recall", _s_ = "unindex", _t_ = "refuted", _u_ = "noValues", _v_ = "assign", _w_ = "allHold", _x_ = "eachRow", _y_ = "size", _z_ = "eachKey", _A_ = "valueCells", _B_ = "stateCells", _C_ = "indexCells";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function iter(f, x, n0) {
			var x$0 = x, n0$0 = n0;
			for (;;) {
				if (1 === n0$0) return caml_call1(f, x$0);
				if (number_is_odd(n0$0)) {
					var n = number_half(n0$0);
					return caml_call1(f, iter(f, iter(f, x$0, n), n));
				}
				var n0$1 = number_half(n0$0), x$0 = iter(f, x$0, n0$1), n0$0 = n0$1;
			}
		}
		function rev_append(l$0, l) {
			var l$2 = l$0, l$1 = l;
			for (;;) {
				if (l$2) {
					var l$3 = l$2[2], l$4 = [
						0,
						l$2[1],
						l$1
					], l$2 = l$3, l$1 = l$4;
					continue;
				}
				return l$1;
			}
		}
		function f(l) {
			return rev_append(l, 0);
		}
		function fold_left(f, l, a0) {
			var l$0 = l, a0$0 = a0;
			for (;;) {
				if (l$0) {
					var l$1 = l$0[2], a0$1 = caml_call2(f, a0$0, l$0[1]), l$0 = l$1, a0$0 = a0$1;
					continue;
				}
				return a0$0;
			}
		}
		function negate(l) {
			return number_is_odd(l) ? number_twice(number_half(l)) : number_twice_plus_one(number_half(l));
		}
		function same(s, t0) {
			var s$0 = s, t0$0 = t0;
			for (;;) {
				if (s$0) {
					var s$1 = s$0[2], a = s$0[1];
					if (t0$0) {
						var t = t0$0[2], _a6_ = a === t0$0[1] ? 1 : 0;
						if (_a6_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _a6_;
					}
					return 0;
				}
				return t0$0 ? 0 : 1;
			}
		}
		function starts_with(b, param) {
			if (param) return param[1] === b ? 1 : 0;
			return 0;
		}
		function blank(param) {
			if (32 === param) return 1;
			if (!(14 <= param)) switch (param) {
				case 9: return 1;
				case 11: return 1;
				case 12: return 1;
				case 13: return 1;
			}
			return 0;
		}
		function natural(t0) {
			if (t0) {
				var so_far = 0, param = t0;
				for (;;) {
					if (param) {
						var rest = param[2], _a5_ = param[1] - 48 | 0;
						if (9 < _a5_ >>> 0) var match = 0;
						else switch (_a5_) {
							case 0:
								var match = _a_;
								break;
							case 1:
								var match = _b_;
								break;
							case 2:
								var match = [0, number_twice(1)];
								break;
							case 3:
								var match = [0, number_twice_plus_one(1)];
								break;
							case 4:
								var match = [0, number_twice(number_twice(1))];
								break;
							case 5:
								var match = [0, number_twice_plus_one(number_twice(1))];
								break;
							case 6:
								var match = [0, number_twice(number_twice_plus_one(1))];
								break;
							case 7:
								var match = [0, number_twice_plus_one(number_twice_plus_one(1))];
								break;
							case 8:
								var match = [0, number_twice(number_twice(number_twice(1)))];
								break;
							default: var match = [0, number_twice_plus_one(number_twice(number_twice(1)))];
						}
						if (match) {
							var d = match[1], so_far = number_sum(number_product(number_twice(number_twice_plus_one(number_twice(1))), so_far), d), param = rest;
							continue;
						}
						return 0;
					}
					return [0, so_far];
				}
			}
			return 0;
		}
		function unsigned(w) {
			if (!starts_with(45, w) && !starts_with(43, w)) return w;
			if (w) return w[2];
			return 0;
		}
		var empty = 0;
		function find(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[3], o = param$0[2], param$2 = param$0[1];
					if (1 === i$0) return o;
					if (number_is_odd(i$0)) {
						var i$0 = number_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = number_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function add(p, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (1 === p) return [
					0,
					l,
					[0, v],
					r
				];
				if (number_is_odd(p)) return [
					0,
					l,
					o,
					add(number_half(p), v, r)
				];
				return [
					0,
					add(number_half(p), v, l),
					o,
					r
				];
			}
			if (1 === p) return [
				0,
				0,
				[0, v],
				0
			];
			if (number_is_odd(p)) return [
				0,
				0,
				0,
				add(number_half(p), v, 0)
			];
			return [
				0,
				add(number_half(p), v, 0),
				0,
				0
			];
		}
		function unpack(r$1) {
			var r = r$1, ls = 0;
			for (;;) if (typeof r === "number") return ls;
			else switch (r[0]) {
				case 0: return [
					0,
					r[1],
					ls
				];
				case 1:
					var b = r[2];
					return [
						0,
						r[1],
						[
							0,
							b,
							ls
						]
					];
				case 2:
					var c = r[3], b$0 = r[2];
					return [
						0,
						r[1],
						[
							0,
							b$0,
							[
								0,
								c,
								ls
							]
						]
					];
				default:
					var r$0 = r[5], d = r[4], c$0 = r[3], b$1 = r[2], ls$0 = [
						0,
						r[1],
						[
							0,
							b$1,
							[
								0,
								c$0,
								[
									0,
									d,
									ls
								]
							]
						]
					], r = r$0, ls = ls$0;
					continue;
			}
		}
		function pack(ls$1) {
			var param = ls$1;
			for (;;) {
				if (param) {
					var l = param[2], a = param[1];
					if (l) {
						var l0 = l[2], b = l[1];
						if (l0) {
							var l1 = l0[2], c = l0[1];
							if (l1) {
								var param = l1[2];
								continue;
							}
							var _a4_ = [
								2,
								a,
								b,
								c
							];
						} else var _a4_ = [
							1,
							a,
							b
						];
					} else var _a4_ = [0, a];
				} else var _a4_ = 0;
				var ls = ls$1, r = _a4_;
				for (;;) {
					if (ls) {
						var l$0 = ls[2], a$0 = ls[1];
						if (l$0) {
							var l0$0 = l$0[2], b$0 = l$0[1];
							if (l0$0) {
								var l1$0 = l0$0[2], c$0 = l0$0[1];
								if (l1$0) {
									var ls$0 = l1$0[2], r$0 = [
										3,
										a$0,
										b$0,
										c$0,
										l1$0[1],
										r
									], ls = ls$0, r = r$0;
									continue;
								}
								return r;
							}
							return r;
						}
						return r;
					}
					return r;
				}
			}
		}
		function has(l, param) {
			var param$0 = param;
			for (;;) if (typeof param$0 === "number") return 0;
			else switch (param$0[0]) {
				case 0: return param$0[1] === l ? 1 : 0;
				case 1:
					var b = param$0[2];
					return (param$0[1] === l ? 1 : 0) || (b === l ? 1 : 0);
				case 2:
					var c = param$0[3], b$0 = param$0[2], _aW_ = param$0[1] === l ? 1 : 0;
					if (_aW_) var _aX_ = _aW_;
					else var _aY_ = b$0 === l ? 1 : 0, _aX_ = _aY_ || (c === l ? 1 : 0);
					return _aX_;
				default:
					var rest = param$0[5], d = param$0[4], c$0 = param$0[3], b$1 = param$0[2], _aZ_ = param$0[1] === l ? 1 : 0;
					if (_aZ_) var _a0_ = _aZ_;
					else {
						var _a1_ = b$1 === l ? 1 : 0;
						if (_a1_) var _a0_ = _a1_;
						else {
							var _a2_ = c$0 === l ? 1 : 0;
							if (_a2_) var _a0_ = _a2_;
							else {
								var _a3_ = d === l ? 1 : 0;
								if (!_a3_) {
									var param$0 = rest;
									continue;
								}
								var _a0_ = _a3_;
							}
						}
					}
					return _a0_;
			}
		}
		function falsify(shared, own, m, l) {
			var mark = table_get(m, l);
			return (mark === shared ? 1 : 0) || (mark === own ? 1 : 0) ? m : table_set(m, l, own);
		}
		function note(shared, own, m, l, found) {
			var mark = table_get(m, l);
			return (mark === shared ? 1 : 0) || (mark === own ? 1 : 0) ? found : 0 === found ? l : 1 === found ? 1 : found === l ? found : 1;
		}
		function propagate(shared, own, clauses0, m, param) {
			var m$0 = m, param$0 = param;
			a: for (;;) {
				if (param$0) {
					var param$1 = param$0[2], r = table_get(clauses0, param$0[1]), found = 0;
					for (;;) {
						if (typeof r === "number") var _aP_ = found;
						else switch (r[0]) {
							case 0:
								var _aP_ = note(shared, own, m$0, r[1], found);
								break;
							case 1:
								var _aP_ = note(shared, own, m$0, r[2], note(shared, own, m$0, r[1], found));
								break;
							case 2:
								var _aP_ = note(shared, own, m$0, r[3], note(shared, own, m$0, r[2], note(shared, own, m$0, r[1], found)));
								break;
							default:
								var r$0 = r[5], found$0 = note(shared, own, m$0, r[4], note(shared, own, m$0, r[3], note(shared, own, m$0, r[2], note(shared, own, m$0, r[1], found)))), r = r$0, found = found$0;
								continue;
						}
						if (0 === _aP_) return [0, m$0];
						if (1 === _aP_) {
							var param$0 = param$1;
							continue a;
						}
						var m$0 = falsify(shared, own, m$0, negate(_aP_)), param$0 = param$1;
						continue a;
					}
				}
				return [1, m$0];
			}
		}
		function refute(shared, own, clauses0, m, c, hints) {
			var m$0 = m, c$0 = c;
			for (;;) {
				if (c$0) {
					var rest = c$0[2], l = c$0[1], mark = table_get(m$0, negate(l));
					if ((mark === shared ? 1 : 0) || (mark === own ? 1 : 0)) return [0, m$0];
					var m$0 = falsify(shared, own, m$0, l), c$0 = rest;
					continue;
				}
				return propagate(shared, own, clauses0, m$0, hints);
			}
		}
		var _c_ = number_twice_plus_one(1), vacant = [
			1,
			number_twice(1),
			_c_
		];
		function depends_on(l, r) {
			var _aM_ = has(l, r);
			return _aM_ ? negb(has(negate(l), r)) : _aM_;
		}
		function enter(ix, s, param) {
			var ix$0 = ix, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[2], l = param$0[1], ix$0 = table_set(ix$0, l, [
						0,
						s,
						table_get(ix$0, l)
					]), param$0 = param$1;
					continue;
				}
				return ix$0;
			}
		}
		function build(clauses0, last) {
			return iter(function(param) {
				var ix = param[2], s = param[1], _aL_ = enter(ix, s, unpack(table_get(clauses0, s)));
				return [
					0,
					number_successor(s),
					_aL_
				];
			}, [
				0,
				1,
				table_constant(0)
			], last)[2];
		}
		function sift(test, items, kept) {
			var items$0 = items, kept$0 = kept;
			for (;;) {
				if (items$0) {
					var rest = items$0[2], x = items$0[1], kept$1 = caml_call1(test, x) ? [
						0,
						x,
						kept$0
					] : kept$0, items$0 = rest, kept$0 = kept$1;
					continue;
				}
				return kept$0;
			}
		}
		function gather(given) {
			return fold_left(function(found, group) {
				return add(group[1], group[2], found);
			}, given, empty);
		}
		function without(l, r) {
			return sift(function(k) {
				return negb(k === l ? 1 : 0);
			}, unpack(r), 0);
		}
		function store(st, target, r) {
			var _aB_ = typeof r === "number" ? 1 : st[7], _aE_ = st[4], _aC_ = st[6], _aD_ = st[5];
			if (_aE_) var ix = _aE_[1], _aF_ = [0, enter(ix, target, unpack(r))];
			else var _aF_ = 0;
			var _aG_ = number_at_most(target, st[3]) ? st[3] : target, _aH_ = table_set(st[2], target, r);
			return [
				0,
				st[1],
				_aH_,
				_aG_,
				_aF_,
				_aD_,
				_aC_,
				_aB_
			];
		}
		function take_step(st, param) {
			if (typeof param === "number") return [0, [
				0,
				st[1],
				st[2],
				st[3],
				0,
				st[5],
				st[6],
				st[7]
			]];
			else switch (param[0]) {
				case 0:
					var given = param[4], hints$0 = param[3], c = param[2], target = param[1], shared = number_successor(st[6]), match$1 = refute(shared, shared, st[2], st[5], c, hints$0);
					if (0 === match$1[0]) {
						var m$1 = match$1[1], _an_ = pack(c);
						return [0, store([
							0,
							st[1],
							st[2],
							st[3],
							st[4],
							m$1,
							shared,
							st[7]
						], target, _an_)];
					}
					var m$2 = match$1[1];
					if (c) {
						var lost = negate(c[1]), _ao_ = st[4];
						if (_ao_) var ix = _ao_[1], ix$0 = ix;
						else var ix$0 = build(st[2], st[3]);
						var _ap_ = st[2], candidates = sift(function(s) {
							return depends_on(lost, table_get(_ap_, s));
						}, table_get(ix$0, lost), 0), hints = gather(given), _aq_ = st[2], candidates$0 = candidates, m = m$2, now0 = shared;
						for (;;) {
							if (candidates$0) {
								var rest = candidates$0[2], s = candidates$0[1], own = number_successor(now0), match = find(s, hints);
								if (match) var found = match[1], own_hints = found;
								else var own_hints = 0;
								var match$0 = refute(shared, own, _aq_, m, without(lost, table_get(_aq_, s)), own_hints);
								if (0 === match$0[0]) {
									var m$0 = match$0[1], candidates$0 = rest, m = m$0, now0 = own;
									continue;
								}
								var match$2 = 0;
							} else var match$2 = [0, [
								0,
								m,
								now0
							]];
							if (match$2) {
								var p = match$2[1], later = p[2], m0 = p[1], pruned = [0, table_set(ix$0, lost, candidates)], _ar_ = pack(c), _as_ = st[7], _at_ = st[3], _au_ = st[2];
								return [0, store([
									0,
									table_constant(vacant),
									_au_,
									_at_,
									pruned,
									m0,
									later,
									_as_
								], target, _ar_)];
							}
							return 0;
						}
					}
					return 0;
				case 1:
					var target$0 = param[1], _av_ = st[7], _aw_ = st[6], _ax_ = st[5], _ay_ = st[4], _az_ = st[3], _aA_ = table_set(st[2], target$0, vacant);
					return [0, [
						0,
						st[1],
						_aA_,
						_az_,
						_ay_,
						_ax_,
						_aw_,
						_av_
					]];
				default:
					var number = param[2];
					return [0, store(st, param[1], table_get(st[1], number))];
			}
		}
		function start(rows) {
			var _aj_ = table_constant(1), _ak_ = table_constant(vacant), st = [
				0,
				table_constant(vacant),
				_ak_,
				1,
				0,
				_aj_,
				1,
				0
			], number = 1, param = rows;
			for (;;) {
				if (param) {
					var param$0 = param[2], r = param[1], _ad_ = st[7], _ae_ = st[6], _af_ = st[5], _ag_ = st[4], _ah_ = st[3], _ai_ = st[2], known = [
						0,
						table_set(st[1], number, r),
						_ai_,
						_ah_,
						_ag_,
						_af_,
						_ae_,
						_ad_
					], number$0 = number_successor(number), st = store(known, number, r), number = number$0, param = param$0;
					continue;
				}
				return st;
			}
		}
		function all_hold(rows, values) {
			var param$0 = rows;
			a: for (;;) {
				if (param$0) {
					var l0$0 = param$0[2], param$1 = unpack(param$0[1]), a$1 = function(_ac_) {
						return table_get(values, _ac_);
					}, param = param$1;
					for (;;) {
						if (param) {
							var l0 = param[2], a = param[1];
							if (number_is_odd(a)) var v = number_half(a), _aa_ = negb(a$1(v));
							else var v$0 = number_half(a), _aa_ = a$1(v$0);
							if (!_aa_) {
								var param = l0;
								continue;
							}
							var _ab_ = _aa_;
						} else var _ab_ = 0;
						if (_ab_) {
							var param$0 = l0$0;
							continue a;
						}
						return _ab_;
					}
				}
				return 1;
			}
		}
		function each(f$0, items) {
			return f(fold_left(function(done0, x) {
				return [
					0,
					caml_call1(f$0, x),
					done0
				];
			}, items, 0));
		}
		function join(front, back) {
			return rev_append(f(front), back);
		}
		function the_end(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 1:
					var rows = param[5], open0 = param[4], seen = param[3], count = param[2];
					return open0 ? 0 : seen === count ? [0, rows] : 0;
				case 2: return [0, param[1]];
			}
			return 0;
		}
		function take_word(p, w) {
			if (typeof p === "number") switch (p) {
				case 0: return same(w, _d_) ? 1 : 3;
				case 1: return same(w, _e_) ? 2 : 3;
				case 2:
					var match = natural(unsigned(w));
					if (match) return [0, match[1]];
					return 3;
			}
			else switch (p[0]) {
				case 0:
					var variables$0 = p[1], match$0 = natural(unsigned(w));
					if (match$0) return [
						1,
						variables$0,
						match$0[1],
						0,
						0,
						0
					];
					return 3;
				case 1:
					var rows = p[5], open0 = p[4], seen = p[3], count$0 = p[2], variables$1 = p[1];
					if (starts_with(37, w)) {
						var match$1 = the_end(p);
						if (match$1) return [2, match$1[1]];
						return 3;
					}
					var match$2 = natural(unsigned(w));
					if (match$2) {
						var n0 = match$2[1];
						if (0 === n0) {
							var ___ = [
								0,
								pack(open0),
								rows
							];
							return [
								1,
								variables$1,
								count$0,
								number_successor(seen),
								0,
								___
							];
						}
						if (number_at_most(n0, variables$1)) return [
							1,
							variables$1,
							count$0,
							seen,
							[
								0,
								starts_with(45, w) ? number_twice_plus_one(n0) : number_twice(n0),
								open0
							],
							rows
						];
						return 3;
					}
					return 3;
			}
			return p;
		}
		function finish(r) {
			switch (r[0]) {
				case 0:
					var _Y_ = r[1];
					break;
				case 1:
					var _Y_ = r[1];
					break;
				default: var reversed = r[2], _Y_ = take_word(r[1], f(reversed));
			}
			var param = the_end(_Y_);
			if (param) return [0, f(param[1])];
			return 0;
		}
		function bind(t0, f) {
			if (0 === t0[0]) return caml_call1(f, t0[1]);
			var next = t0[2];
			return [
				1,
				t0[1],
				function(param) {
					return bind(caml_call1(next, 0), f);
				}
			];
		}
		function cells(r, so_far) {
			var r$0 = r, so_far$0 = so_far;
			for (;;) {
				if (typeof r$0 !== "number" && 3 === r$0[0]) {
					var r$1 = r$0[5], so_far$1 = number_successor(so_far$0), r$0 = r$1, so_far$0 = so_far$1;
					continue;
				}
				return number_successor(so_far$0);
			}
		}
		function propagate_slowly(shared, stored, own, hints, so_far) {
			if (hints) {
				var rest = hints[2], hint = hints[1];
				if (0 === so_far[0]) return [0, so_far];
				var m = so_far[1], _X_ = function(param) {
					return propagate_slowly(shared, stored, own, rest, propagate(shared, own, stored, m, [
						0,
						hint,
						0
					]));
				};
				return [
					1,
					cells(table_get(stored, hint), 0),
					_X_
				];
			}
			return [0, so_far];
		}
		function refute_slowly(short$0, shared, stored, own, m, c, hints) {
			return short$0 ? [0, refute(shared, own, stored, m, c, hints)] : propagate_slowly(shared, stored, own, hints, refute(shared, own, stored, m, c, 0));
		}
		function dependants_slowly(stored, l, listed, kept) {
			if (listed) {
				var rest = listed[2], s = listed[1], r = table_get(stored, s), _V_ = function(param) {
					return dependants_slowly(stored, l, rest, depends_on(l, r) ? [
						0,
						s,
						kept
					] : kept);
				};
				return [
					1,
					cells(r, 0),
					_V_
				];
			}
			return [0, kept];
		}
		function resolve_slowly(short$0, shared, stored, lost, hints, candidates, m, now0) {
			if (candidates) {
				var rest = candidates[2], s = candidates[1], own = number_successor(now0), match = find(s, hints);
				if (match) var found = match[1], own_hints = found;
				else var own_hints = 0;
				var r = table_get(stored, s), _Q_ = function(param) {
					function _U_(refutation) {
						if (0 === refutation[0]) return resolve_slowly(short$0, shared, stored, lost, hints, rest, refutation[1], own);
						return _g_;
					}
					return bind(refute_slowly(short$0, shared, stored, own, m, without(lost, r), own_hints), _U_);
				}, _S_ = fold_left(function(work, hint) {
					return cells(table_get(stored, hint), work);
				}, own_hints, 0), _T_ = cells(r, 0);
				return [
					1,
					number_sum(number_product(number_twice(number_twice(1)), _T_), _S_),
					_Q_
				];
			}
			return [0, [0, [
				0,
				m,
				now0
			]]];
		}
		function literal(n) {
			return 0 <= n ? number_twice(number_positive(n)) : number_twice_plus_one(number_positive(0 - n | 0));
		}
		function literals(words, from, until, rest) {
			var until$0 = until, rest$0 = rest;
			for (;;) {
				if (from < until$0) {
					var rest$1 = [
						0,
						literal(words[until$0 - 1 | 0]),
						rest$0
					], until$0 = until$0 - 1 | 0, rest$0 = rest$1;
					continue;
				}
				return rest$0;
			}
		}
		export$0(_j_, new_reader);
		export$0(_k_, function(reader$1, bytes, length) {
			var reader = reader$1, from = 0;
			for (;;) {
				if (from < length) {
					var from$0 = from + 1 | 0, b = bytes[from] & 255;
					switch (reader[0]) {
						case 0:
							var p = reader[1], reader$0 = 10 === b ? [
								1,
								p,
								0
							] : reader;
							break;
						case 1:
							var after_p = reader[2], p$0 = reader[1];
							if (10 === b) var reader$0 = [
								1,
								p$0,
								0
							];
							else if (blank(b)) var reader$0 = reader;
							else {
								var switch$0 = 0;
								if (99 === b && negb(after_p)) var reader$0 = [0, p$0];
								else switch$0 = 1;
								if (switch$0) var reader$0 = [
									2,
									p$0,
									[
										0,
										b,
										0
									]
								];
							}
							break;
						default:
							var reversed = reader[2], p$1 = reader[1];
							if (10 === b) var reader$0 = [
								1,
								take_word(p$1, f(reversed)),
								0
							];
							else if (blank(b)) var w = f(reversed), _P_ = same(w, _f_), reader$0 = [
								1,
								take_word(p$1, w),
								_P_
							];
							else var reader$0 = [
								2,
								p$1,
								[
									0,
									b,
									reversed
								]
							];
					}
					var reader = reader$0, from = from$0;
					continue;
				}
				return reader;
			}
		});
		export$0(_l_, finish);
		export$0(_m_, function(base, first, cube, length) {
			var cube$0 = literals(cube, 0, length, 0);
			return (0 < first ? 1 : 0) ? join(each(function(x) {
				return [0, x];
			}, cube$0), base) : join(base, each(function(x) {
				return [0, x];
			}, cube$0));
		});
		export$0(_n_, function(words, ends, count$1) {
			var count = count$1, rest = 0;
			for (;;) {
				if (0 === count) return each(function(cube) {
					return pack(each(negate, cube));
				}, rest);
				var rest$0 = [
					0,
					literals(words, ends[count - 1 | 0], ends[count], 0),
					rest
				], count = count - 1 | 0, rest = rest$0;
			}
		});
		export$0(_o_, start);
		export$0(_p_, function(short$0, state, target, clause, length, words, count$2) {
			var count = count$2, hints = 0, groups = 0;
			for (;;) {
				if (0 === count) {
					var c = literals(clause, 0, length, 0), target$0 = number_positive(target), short$1 = 0 < short$0 ? 1 : 0, shared = number_successor(state[6]), adding = function(kept, ix, m, stamp0) {
						var _O_ = pack(c);
						return [0, [0, store([
							0,
							kept,
							state[2],
							state[3],
							ix,
							m,
							stamp0,
							state[7]
						], target$0, _O_)]];
					}, _H_ = function(refutation) {
						if (0 === refutation[0]) {
							var m = refutation[1];
							return adding(state[1], state[4], m, shared);
						}
						var m$0 = refutation[1];
						if (c) {
							var lost = negate(c[1]), _I_ = state[4];
							if (_I_) var ix = _I_[1], ix$0 = ix;
							else var ix$0 = build(state[2], state[3]);
							var _J_ = function(candidates) {
								function _L_(resolved) {
									if (resolved) {
										var p = resolved[1], stamp0 = p[2], m0 = p[1], _N_ = [0, table_set(ix$0, lost, candidates)];
										return adding(table_constant(vacant), _N_, m0, stamp0);
									}
									return _h_;
								}
								var _M_ = gather(groups);
								return bind(resolve_slowly(short$1, shared, state[2], lost, _M_, candidates, m$0, shared), _L_);
							}, _K_ = table_get(ix$0, lost);
							return bind(dependants_slowly(state[2], lost, _K_, 0), _J_);
						}
						return _i_;
					};
					return bind(refute_slowly(short$1, shared, state[2], shared, state[5], c, hints), _H_);
				}
				var hint = words[count - 1 | 0];
				if (0 <= hint) {
					var hints$0 = [
						0,
						number_positive(hint),
						hints
					], count = count - 1 | 0, hints = hints$0;
					continue;
				}
				var groups$0 = [
					0,
					[
						0,
						number_positive(0 - hint | 0),
						hints
					],
					groups
				], count = count - 1 | 0, hints = 0, groups = groups$0;
			}
		});
		export$0(_q_, function(state, target) {
			return take_step(state, [1, number_positive(target)]);
		});
		export$0(_r_, function(state, target, number) {
			var _G_ = number_positive(number);
			return take_step(state, [
				2,
				number_positive(target),
				_G_
			]);
		});
		export$0(_s_, function(state) {
			return take_step(state, 0);
		});
		export$0(_t_, function(state) {
			return state[7];
		});
		export$0(_u_, function(param) {
			return table_constant(0);
		});
		export$0(_v_, function(values, n) {
			var l = literal(n);
			if (number_is_odd(l)) return table_set(values, number_half(l), 0);
			return table_set(values, number_half(l), 1);
		});
		export$0(_w_, all_hold);
		function visit(items, callback) {
			var items$0 = items;
			for (;;) {
				if (items$0) {
					var items$1 = items$0[2];
					caml_call1(callback, items$0[1]);
					var items$0 = items$1;
					continue;
				}
				return 0;
			}
		}
		export$0(_x_, visit);
		export$0(_y_, function(row$1) {
			var row = row$1, so_far = 0;
			for (;;) if (typeof row === "number") return so_far;
			else switch (row[0]) {
				case 0: return so_far + 1 | 0;
				case 1: return so_far + 2 | 0;
				case 2: return so_far + 3 | 0;
				default:
					var row$0 = row[5], so_far$0 = so_far + 4 | 0, row = row$0, so_far = so_far$0;
					continue;
			}
		});
		export$0(_z_, function(row, callback) {
			return visit(unpack(row), callback);
		});
		export$0(_A_, table_cells);
		export$0(_B_, function(state) {
			var _E_ = table_cells(state[5]), _F_ = table_cells(state[2]);
			return (table_cells(state[1]) + _F_ | 0) + _E_ | 0;
		});
		export$0(_C_, function(state) {
			var _D_ = state[4];
			if (_D_) return table_cells(_D_[1]);
			return 0;
		});
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/clausal-bindings.ts
const unit$2 = instantiate$3();
// src/advice/proved-clausal/slot-map.ts
const SPREAD$1 = 4;
var SlotMap = class {
	static BYTES_PER_ENTRY = 144;
	#slots = new Map();
	#cachedIds = new Float64Array(SPREAD$1);
	#cachedSlots = new Int32Array(SPREAD$1);
	get(id) {
		const place = id & this.#cachedIds.length - 1;
		return this.#cachedIds[place] === id ? this.#cachedSlots[place] : this.#cache(id, this.#slots.get(id) ?? 0);
	}
	set(id, slot) {
		this.#slots.set(id, slot);
		if (this.#slots.size * SPREAD$1 > this.#cachedIds.length) {
			this.#cachedIds = new Float64Array(2 * this.#cachedIds.length);
			this.#cachedSlots = new Int32Array(this.#cachedIds.length);
		}
		this.#cache(id, slot);
	}
	delete(id) {
		this.#slots.delete(id);
		this.#cache(id, 0);
	}
	#cache(id, slot) {
		const place = id & this.#cachedIds.length - 1;
		this.#cachedIds[place] = id;
		this.#cachedSlots[place] = slot;
		return slot;
	}
};
// src/advice/proved-clausal/slot-translator.ts
const WORK_PER_CLAUSE = 250;
const WORK_PER_STEP$3 = 800;
const WORK_PER_ITEM$1 = 40;
const MOST_YOUNG_ITEMS = 2e4;
const WORK_PER_OLD_ITEM = 250;
const WORK_PER_GROUP = 400;
const WORK_PER_LITERAL_READ = 5;
const MOST_READ_AT_ONCE = 5e5;
function nameOfSet(keys) {
	return [...new Set(keys)].sort((a, b) => a - b).join();
}
var SlotTranslator = class {
	liveLiterals = 0;
	storedLiterals = 0;
	#budget;
	#formula;
	#steps;
	#share;
	#clauseCount;
	#slots = new SlotMap();
	#freeSlots = [];
	#sizes = [0];
	#paidSizes = [-1];
	#bytes = 0;
	#hints = new Int32Array();
	#longestStep = 0;
	#originals;
	constructor(budget, formula, steps) {
		this.#budget = budget;
		this.#formula = formula;
		this.#steps = steps;
		this.#share = new HeapReservation(budget);
		unit$2.eachRow(formula, (row) => this.#fill(this.#newSlot(), unit$2.size(row)));
		this.#clauseCount = this.#sizes.length - 1;
		budget.spend(this.#clauseCount * WORK_PER_CLAUSE + this.liveLiterals * WORK_PER_LITERAL_READ);
	}
	lemma(step) {
		const { literals, hintCount } = step;
		if (literals.length + hintCount > this.#longestStep) this.#makeRoom(literals.length + hintCount);
		const hints = this.#hints;
		let count = 0;
		let read = 0;
		for (let index = 0, inKnownGroup = true; index < hintCount; index++) {
			const id = step.hint(index);
			const slot = this.#slotOf(Math.abs(id));
			if (id < 0) inKnownGroup = slot !== 0;
			if (slot === 0 || !inKnownGroup) continue;
			hints[count++] = id < 0 ? -slot : slot;
			read += this.#sizes[slot];
			if (id < 0) this.#budget.spend(WORK_PER_GROUP);
		}
		const isShort = read <= MOST_READ_AT_ONCE;
		const items = literals.length + hintCount;
		this.#budget.spend(WORK_PER_STEP$3 + items * (items > MOST_YOUNG_ITEMS ? WORK_PER_OLD_ITEM : WORK_PER_ITEM$1));
		if (isShort) this.#budget.spend(read * WORK_PER_LITERAL_READ);
		const slot = this.#claim(step.id, literals.length);
		this.#paidSizes[slot] = literals.length;
		this.#charge(rowBytes(1, literals.length));
		this.#steps.derive(slot, literals, hints.subarray(0, count), isShort);
	}
	deletion(step) {
		this.#budget.spend(step.hintCount * WORK_PER_ITEM$1);
		for (let index = 0; index < step.hintCount; index++) {
			const id = step.hint(index);
			const slot = this.#slotOf(id);
			if (slot === 0) continue;
			this.#steps.remove(slot);
			this.#vacate(slot);
			if (id <= this.#clauseCount) continue;
			this.#slots.delete(id);
			this.#freeSlots.push(slot);
		}
	}
	*original(step) {
		const { literals } = step;
		this.#budget.spend((1 + literals.length) * WORK_PER_STEP$3);
		this.#originals ??= yield* this.#nameOriginals();
		const keys = Array.from(literals, (literal) => literal < 0 ? 1 - 2 * literal : 2 * literal);
		const number = this.#originals.get(nameOfSet(keys)) ?? this.#clauseCount + 1;
		this.#steps.recall(this.#claim(step.id, literals.length), number);
	}
	close() {
		this.#share.resize(0);
	}
	#slotOf(id) {
		return id > this.#clauseCount ? this.#slots.get(id) : Math.max(id, 0);
	}
	#claim(id, size) {
		let slot = this.#slotOf(id);
		if (slot === 0) {
			slot = this.#freeSlots.pop() ?? this.#newSlot(SlotMap.BYTES_PER_ENTRY);
			this.#slots.set(id, slot);
		}
		this.#vacate(slot);
		this.#fill(slot, size);
		return slot;
	}
	#newSlot(bytes = 0) {
		this.#bytes += bytes + 2 * Float64Array.BYTES_PER_ELEMENT;
		this.#paidSizes.push(-1);
		return this.#sizes.push(0) - 1;
	}
	#fill(slot, size) {
		this.#sizes[slot] = size;
		this.liveLiterals += size;
		this.storedLiterals += size;
	}
	#vacate(slot) {
		if (this.#paidSizes[slot] >= 0) this.#bytes -= rowBytes(1, this.#paidSizes[slot]);
		this.liveLiterals -= this.#sizes[slot];
		this.#paidSizes[slot] = -1;
		this.#sizes[slot] = 0;
	}
	#charge(bytes) {
		this.#bytes += bytes;
		this.#share.resize(this.#bytes);
	}
	#makeRoom(length) {
		const room = Math.ceil(length * 1.25);
		this.#charge((room - this.#longestStep) * 72);
		this.#longestStep = room;
		this.#hints = new Int32Array(room);
	}
	*#nameOriginals() {
		const numbers = new Map();
		const rows = [];
		unit$2.eachRow(this.#formula, (row) => void rows.push(row));
		for (const [index, row] of rows.entries()) {
			const keys = [];
			unit$2.eachKey(row, (key) => void keys.push(key));
			const name = nameOfSet(keys);
			this.#budget.spend((1 + keys.length) * WORK_PER_STEP$3);
			this.#charge(48 + name.length);
			numbers.set(name, index + 1);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		return numbers;
	}
};
// src/advice/proved-clausal/adviser.ts
var adviser_exports$1 = __exportAll({ ClausalAdviser: () => ClausalAdviser });
const SPARE_INDEX_ENTRIES = 5e4;
const WORK_PER_VALUE = 80;
function mayBeRat(step) {
	for (let index = 0; index < step.hintCount; index++) if (step.hint(index) < 0) return true;
	return step.hintCount === 0;
}
var ClausalAdviser = class {
	#budget;
	#checker;
	#share;
	#translator;
	#indexEntries = 0;
	constructor(budget, checker) {
		this.#budget = budget;
		this.#checker = checker;
		this.#share = new HeapReservation(budget);
		this.#translator = new SlotTranslator(budget, checker.formula, checker);
	}
	takeSteps(batch) {
		return runWithPauses(this.#budget, this.passOn(batch));
	}
	*passOn(batch) {
		const translator = this.#translator;
		const { liveLiterals, storedLiterals } = translator;
		for (const step = new StepCursor(batch); step.advance();) {
			if (this.#budget.isPauseDue) yield PAUSE;
			if (step.kind === StepKind.lemma) this.#lemma(step);
			else if (step.kind === StepKind.deletion) translator.deletion(step);
			else if (step.kind === StepKind.original) yield* translator.original(step);
			else if (step.kind === StepKind.values) this.#assign(step.literals);
			if (this.#checker.isBusy) yield* this.#checker.finishStep();
			if (this.#checker.hasRefused) throw enginesDisagree(`the step that derives clause ${step.id}`);
		}
		this.#chargeMemory((this.#indexEntries || liveLiterals) + translator.storedLiterals - storedLiterals);
	}
	close() {
		this.#translator.close();
		this.#share.resize(0);
	}
	#lemma(step) {
		if (this.#indexEntries === 0 && mayBeRat(step) && this.#checker.cells.index === 0) this.#share.resize(this.#checker.cells.others * 12 + this.#translator.liveLiterals * 72);
		this.#translator.lemma(step);
	}
	#assign(literals) {
		this.#budget.spend(literals.length * WORK_PER_VALUE);
		this.#checker.assign(literals);
	}
	#chargeMemory(entries) {
		if (entries > 2 * this.#translator.liveLiterals + SPARE_INDEX_ENTRIES) this.#checker.dropIndex();
		const { index, others } = this.#checker.cells;
		const added = index ? Math.max(entries - this.#indexEntries, 0) : 0;
		this.#indexEntries = index ? entries : 0;
		this.#share.resize((index + others) * 12 + this.#indexEntries * 72);
		this.#budget.spend(added * WORK_PER_VALUE);
	}
};
// src/trusted/proved/generated/pseudo-boolean.js
function instantiate$2() {
	const exported = {};
	function link(globalThis) {
		"use strict";
		var jsoo_exports = {};
		function caml_call_gen(f, args) {
			if (typeof f !== "function") return f;
			var missing = f.length - args.length;
			if (f.length === 0 || missing === 0) return f.apply(null, args);
			if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
			return function() {
				return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
			};
		}
		var integer_meter = { work: 0 }, integer_bounds = globalThis.Array.from({ length: 16 }, function(_, n) {
			var bound = globalThis.BigInt(1) << globalThis.BigInt(64 << n);
			return [-bound, bound];
		});
		function integer_span(a) {
			var n = 0;
			while (n < integer_bounds.length && (a < integer_bounds[n][0] || a > integer_bounds[n][1])) n++;
			return 1 << n;
		}
		function integer_narrow(big) {
			integer_meter.work += 20 + (integer_span(big) >> 1);
			return big >= -0x80000000 && big <= 0x7fffffff ? Number(big) | 0 : big;
		}
		function integer_add(a, b) {
			if (typeof a === "number" && typeof b === "number" && a + b === (a + b | 0)) return a + b | 0;
			return integer_narrow(globalThis.BigInt(a) + globalThis.BigInt(b));
		}
		function integer_sub(a, b) {
			integer_meter.work++;
			if (typeof a === "number" && typeof b === "number" && a - b === (a - b | 0)) return a - b | 0;
			return integer_narrow(globalThis.BigInt(a) - globalThis.BigInt(b));
		}
		function integer_count_product(a, b) {
			var lengths = [integer_span(a), integer_span(b)], shorter = globalThis.Math.min(lengths[0], lengths[1]);
			integer_meter.work += globalThis.Math.max(lengths[0], lengths[1]) * (globalThis.Math.sqrt(shorter) | 0);
		}
		function integer_modulo(a, b) {
			if (b === 0) return a;
			var small = typeof a === "number" && typeof b === "number";
			if (!small) integer_count_product(a, b);
			var rest = small ? a % b | 0 : integer_narrow(globalThis.BigInt(a) % globalThis.BigInt(b));
			return rest < 0 && b > 0 || rest > 0 && b < 0 ? integer_add(rest, b) : rest;
		}
		function integer_div(a, b) {
			if (b === 0) return 0;
			var multiple = integer_sub(a, integer_modulo(a, b));
			if (typeof multiple === "number" && typeof b === "number" && b > 0) return multiple / b | 0;
			integer_count_product(multiple, b);
			return integer_narrow(globalThis.BigInt(multiple) / globalThis.BigInt(b));
		}
		function integer_eqb(a, b) {
			return a === b ? 1 : 0;
		}
		function integer_half(a) {
			integer_meter.work++;
			return typeof a === "number" ? a >> 1 : integer_div(a, 2);
		}
		function integer_leb(a, b) {
			integer_meter.work++;
			return a <= b ? 1 : 0;
		}
		function integer_ltb(a, b) {
			integer_meter.work++;
			return a < b ? 1 : 0;
		}
		function integer_mul(a, b) {
			integer_meter.work += 4;
			if (typeof a === "number" && typeof b === "number" && a * b === (a * b | 0)) return a * b | 0;
			integer_count_product(a, b);
			return integer_narrow(globalThis.BigInt(a) * globalThis.BigInt(b));
		}
		function integer_odd(a) {
			return typeof a === "number" ? a & 1 : integer_modulo(a, 2);
		}
		function integer_of_js(a) {
			return typeof a === "number" && a === (a | 0) ? a | 0 : integer_narrow(globalThis.BigInt(a));
		}
		function integer_take_work() {
			var work = integer_meter.work;
			integer_meter.work = 0;
			return work;
		}
		function integer_words(a) {
			return typeof a === "number" ? 1 : 4 + (a.toString(16).length >> 4);
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var no_objective = [
			0,
			0,
			0,
			0
		], new_reader = [
			1,
			0,
			0
		], no_names = [
			0,
			0,
			1
		], truth = [
			0,
			0,
			0
		], falsehood = [
			0,
			0,
			1
		];
		var _t_ = [0, 0], _u_ = [0, 1], _v_ = [0, 0], _w_ = [0, 1], _x_ = [0, 0], _B_ = [0, 0], _C_ = [0, 0], _A_ = [0, 0], _z_ = [
			0,
			1,
			0
		], _y_ = [0, 0], _r_ = [3, 0], _s_ = [3, 1], _p_ = [
			0,
			112,
			0
		], _n_ = [
			0,
			112,
			0
		], _o_ = [
			0,
			99,
			[
				0,
				110,
				[
					0,
					102,
					0
				]
			]
		], _c_ = [1, 8], _d_ = [1, 1], _f_ = [1, [2, 0]], _e_ = [1, [2, 1]], _g_ = [1, 7], _h_ = [1, 6], _i_ = [1, 3], _j_ = [1, 5], _k_ = [1, 4], _l_ = [1, 2], _m_ = [1, 0], _a_ = [0, 0], _b_ = [0, 1], _q_ = [
			0,
			0,
			0,
			0
		], _I_ = [0, 0], _D_ = "forOpb", _E_ = "forDimacs", _F_ = "takeByte", _G_ = "endFormula", _H_ = "takeAdvice", _J_ = "takeAdviceSlowly", _K_ = "confirmsUnsat", _L_ = "confirmsSat", _M_ = "confirmsBounds", _N_ = "maximises", _O_ = "refused", _P_ = "inWord", _Q_ = "lastUsed", _R_ = "variableNamed", _S_ = "sizeOf", _T_ = "takeWork";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function integer_min(a, b) {
			return integer_ltb(a, b) ? a : b;
		}
		function integer_max(a, b) {
			return integer_ltb(a, b) ? b : a;
		}
		function twice_plus_one(n) {
			return integer_add(integer_add(n, n), 1);
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function option_map(f, param) {
			if (param) return [0, caml_call1(f, param[1])];
			return 0;
		}
		function rev_append(l$0, l) {
			var l$2 = l$0, l$1 = l;
			for (;;) {
				if (l$2) {
					var l$3 = l$2[2], l$4 = [
						0,
						l$2[1],
						l$1
					], l$2 = l$3, l$1 = l$4;
					continue;
				}
				return l$1;
			}
		}
		function rev(l) {
			return rev_append(l, 0);
		}
		function fold_left(f, l, a0) {
			var l$0 = l, a0$0 = a0;
			for (;;) {
				if (l$0) {
					var l$1 = l$0[2], a0$1 = caml_call2(f, a0$0, l$0[1]), l$0 = l$1, a0$0 = a0$1;
					continue;
				}
				return a0$0;
			}
		}
		function forallb(f, param) {
			var param$0 = param;
			for (;;) {
				if (param$0) {
					var l0 = param$0[2], _d2_ = caml_call1(f, param$0[1]);
					if (_d2_) {
						var param$0 = l0;
						continue;
					}
					return _d2_;
				}
				return 1;
			}
		}
		function negate(param) {
			if (0 === param[0]) return [1, param[1]];
			return [0, param[1]];
		}
		function same(s, t0) {
			var s$0 = s, t0$0 = t0;
			for (;;) {
				if (s$0) {
					var s$1 = s$0[2], a = s$0[1];
					if (t0$0) {
						var t = t0$0[2], _d1_ = integer_eqb(a, t0$0[1]);
						if (_d1_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _d1_;
					}
					return 0;
				}
				return t0$0 ? 0 : 1;
			}
		}
		function starts_with(b, param) {
			if (param) return integer_eqb(param[1], b);
			return 0;
		}
		function blank(param) {
			if (32 === param) return 1;
			if (!(14 <= param)) switch (param) {
				case 9: return 1;
				case 11: return 1;
				case 12: return 1;
				case 13: return 1;
			}
			return 0;
		}
		function natural(t0) {
			if (t0) {
				var so_far0 = 0, param = t0;
				for (;;) {
					if (param) {
						var rest = param[2], _dU_ = param[1] - 48 | 0;
						if (9 < _dU_ >>> 0) var match = 0;
						else switch (_dU_) {
							case 0:
								var match = _a_;
								break;
							case 1:
								var match = _b_;
								break;
							case 2:
								var match = [0, integer_add(1, 1)];
								break;
							case 3:
								var match = [0, twice_plus_one(1)];
								break;
							case 4:
								var _dV_ = integer_add(1, 1), match = [0, integer_add(_dV_, _dV_)];
								break;
							case 5:
								var match = [0, twice_plus_one(integer_add(1, 1))];
								break;
							case 6:
								var _dW_ = twice_plus_one(1), match = [0, integer_add(_dW_, _dW_)];
								break;
							case 7:
								var match = [0, twice_plus_one(twice_plus_one(1))];
								break;
							case 8:
								var _dX_ = integer_add(1, 1), _dY_ = integer_add(_dX_, _dX_), match = [0, integer_add(_dY_, _dY_)];
								break;
							default: var _dZ_ = integer_add(1, 1), match = [0, twice_plus_one(integer_add(_dZ_, _dZ_))];
						}
						if (match) {
							var d = match[1], _d0_ = twice_plus_one(integer_add(1, 1)), so_far0 = integer_add(integer_mul(integer_add(_d0_, _d0_), so_far0), d), param = rest;
							continue;
						}
						return 0;
					}
					return [0, so_far0];
				}
			}
			return 0;
		}
		function unsigned(w) {
			if (!starts_with(45, w) && !starts_with(43, w)) return w;
			if (w) return w[2];
			return 0;
		}
		function kind_of(param) {
			if (126 === param) return 2;
			if (32 <= param) {
				if (!(63 <= param)) switch (param - 32 | 0) {
					case 0: return 0;
					case 5: return 1;
					case 11: return 2;
					case 26: return 3;
					case 27: return 1;
					case 28: return 4;
					case 29: return 4;
					case 30: return 4;
				}
			} else if (!(14 <= param)) switch (param) {
				case 9: return 0;
				case 10: return 0;
				case 11: return 0;
				case 12: return 0;
				case 13: return 0;
			}
			return 5;
		}
		function between(low, high, b) {
			var _dS_ = integer_leb(low, b);
			return _dS_ ? integer_leb(b, high) : _dS_;
		}
		function integer(sign, digits) {
			if (digits) var _dG_ = 57, _dH_ = 48, _dI_ = forallb(function(_dR_) {
				return between(_dH_, _dG_, _dR_);
			}, digits);
			else var _dI_ = 0;
			if (_dI_) return [0, integer_mul(sign, fold_left(function(n0, b) {
				var _dL_ = twice_plus_one(1), _dM_ = integer_add(_dL_, _dL_), _dN_ = integer_add(_dM_, _dM_), _dO_ = integer_add(_dN_, _dN_), _dP_ = integer_add(_dO_, _dO_), _dK_ = integer_eqb(b, 0) ? 0 : b, _dQ_ = twice_plus_one(integer_add(1, 1));
				return integer_add(integer_mul(integer_add(_dQ_, _dQ_), n0), integer_sub(_dK_, _dP_));
			}, digits, 0))];
			return 8;
		}
		function classify(word) {
			function named(sign, name, other) {
				if (name) {
					var b = name[1];
					if (!between(97, 122, b) && !between(65, 90, b) && !between(95, 95, b) && !between(128, 255, b)) return [1, caml_call1(other, 0)];
					return [0, [
						0,
						sign,
						name
					]];
				}
				return _c_;
			}
			if (word) {
				var name = word[2], b = word[1];
				if (110 <= b) {
					if (112 === b) {
						if (name) {
							var l = name[2];
							if (114 === name[1]) {
								if (l) {
									var l0 = l[2];
									if (101 === l[1]) {
										if (l0) {
											var l1 = l0[2];
											if (115 === l0[1]) {
												if (l1) {
													var l2 = l1[2];
													if (101 === l1[1]) {
														if (l2) {
															var l3 = l2[2];
															if (114 === l2[1]) {
																if (l3) {
																	var l4 = l3[2];
																	if (118 === l3[1]) {
																		if (l4) {
																			var l5 = l4[2];
																			if (101 === l4[1]) {
																				if (l5) {
																					var l6 = l5[2];
																					if (100 === l5[1]) {
																						if (l6) {
																							var l7 = l6[2];
																							if (58 === l6[1]) {
																								if (l7) {
																									var _cY_ = function(param) {
																										return integer(1, word);
																									};
																									return named(function(x) {
																										return [0, x];
																									}, word, _cY_);
																								}
																								return _d_;
																							}
																							var _cZ_ = function(param) {
																								return integer(1, word);
																							};
																							return named(function(x) {
																								return [0, x];
																							}, word, _cZ_);
																						}
																						var _c0_ = function(param) {
																							return integer(1, word);
																						};
																						return named(function(x) {
																							return [0, x];
																						}, word, _c0_);
																					}
																					var _c1_ = function(param) {
																						return integer(1, word);
																					};
																					return named(function(x) {
																						return [0, x];
																					}, word, _c1_);
																				}
																				var _c2_ = function(param) {
																					return integer(1, word);
																				};
																				return named(function(x) {
																					return [0, x];
																				}, word, _c2_);
																			}
																			var _c3_ = function(param) {
																				return integer(1, word);
																			};
																			return named(function(x) {
																				return [0, x];
																			}, word, _c3_);
																		}
																		var _c4_ = function(param) {
																			return integer(1, word);
																		};
																		return named(function(x) {
																			return [0, x];
																		}, word, _c4_);
																	}
																	var _c5_ = function(param) {
																		return integer(1, word);
																	};
																	return named(function(x) {
																		return [0, x];
																	}, word, _c5_);
																}
																var _c6_ = function(param) {
																	return integer(1, word);
																};
																return named(function(x) {
																	return [0, x];
																}, word, _c6_);
															}
															var _c7_ = function(param) {
																return integer(1, word);
															};
															return named(function(x) {
																return [0, x];
															}, word, _c7_);
														}
														var _c8_ = function(param) {
															return integer(1, word);
														};
														return named(function(x) {
															return [0, x];
														}, word, _c8_);
													}
													var _c9_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _c9_);
												}
												var _c__ = function(param) {
													return integer(1, word);
												};
												return named(function(x) {
													return [0, x];
												}, word, _c__);
											}
											var _c$_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _c$_);
										}
										var _da_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _da_);
									}
									var _db_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _db_);
								}
								var _dc_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dc_);
							}
							var _dd_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dd_);
						}
						var _de_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _de_);
					}
					if (126 === b) {
						var _df_ = function(param) {
							return 8;
						};
						return named(function(x) {
							return [1, x];
						}, name, _df_);
					}
				} else if (65 <= b) {
					if (109 <= b) {
						if (name) {
							var l$0 = name[2], b0$0 = name[1];
							if (97 === b0$0) {
								if (l$0) {
									var l0$0 = l$0[2];
									if (120 === l$0[1]) {
										if (l0$0) {
											var l1$0 = l0$0[2];
											if (58 === l0$0[1]) {
												if (l1$0) {
													var _dh_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _dh_);
												}
												return _e_;
											}
											var _di_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _di_);
										}
										var _dj_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _dj_);
									}
									var _dk_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dk_);
								}
								var _dl_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dl_);
							}
							if (105 === b0$0) {
								if (l$0) {
									var l0$1 = l$0[2];
									if (110 === l$0[1]) {
										if (l0$1) {
											var l1$1 = l0$1[2];
											if (58 === l0$1[1]) {
												if (l1$1) {
													var _dm_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _dm_);
												}
												return _f_;
											}
											var _dn_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dn_);
										}
										var _do_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _do_);
									}
									var _dp_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dp_);
								}
								var _dq_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dq_);
							}
							var _dr_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dr_);
						}
						var _ds_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _ds_);
					}
				} else if (43 <= b) switch (b - 43 | 0) {
					case 0: return [1, integer(1, name)];
					case 2: return [1, integer(integer_sub(0, 1), name)];
					case 16:
						if (name) {
							var _dt_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dt_);
						}
						return _g_;
					case 17:
						if (name) {
							var l$1 = name[2];
							if (61 === name[1]) {
								if (l$1) {
									var l0$2 = l$1[2];
									if (61 === l$1[1]) {
										if (l0$2) {
											var _du_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _du_);
										}
										return _h_;
									}
									var _dv_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dv_);
								}
								return _i_;
							}
							var _dw_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dw_);
						}
						var _dx_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _dx_);
					case 18:
						if (name) {
							var l$2 = name[2];
							if (61 === name[1]) {
								if (l$2) {
									var l0$3 = l$2[2];
									if (62 === l$2[1]) {
										if (l0$3) {
											var _dy_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dy_);
										}
										return _j_;
									}
									var _dz_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dz_);
								}
								var _dA_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dA_);
							}
							var _dB_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dB_);
						}
						return _k_;
					case 19:
						if (name) {
							var l$3 = name[2];
							if (61 === name[1]) {
								if (l$3) {
									var _dC_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dC_);
								}
								return _l_;
							}
							var _dD_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dD_);
						}
						var _dE_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _dE_);
					case 21: return _m_;
				}
				var _dg_ = function(param) {
					return integer(1, word);
				};
				return named(function(x) {
					return [0, x];
				}, word, _dg_);
			}
			function _dF_(param) {
				return integer(1, word);
			}
			return named(function(x) {
				return [0, x];
			}, word, _dF_);
		}
		function take_literals(ts, ls) {
			var ts$0 = ts, ls$0 = ls;
			for (;;) {
				if (ts$0) {
					var ts0 = ts$0[2], t0 = ts$0[1];
					if (typeof t0 !== "number" && 1 === t0[0]) {
						var ls$1 = [
							0,
							t0[1],
							ls$0
						], ts$0 = ts0, ls$0 = ls$1;
						continue;
					}
					return [
						0,
						ls$0,
						ts$0
					];
				}
				return [
					0,
					ls$0,
					ts$0
				];
			}
		}
		function at_most(sum1, bound) {
			var _cW_ = integer_sub(0, bound);
			return [
				0,
				fold_left(function(opposite, pat) {
					var l = pat[2];
					return [
						0,
						[
							0,
							integer_sub(0, pat[1]),
							l
						],
						opposite
					];
				}, sum1, 0),
				_cW_
			];
		}
		function comparison(conditions, ts) {
			var l = ts, sum1 = 0;
			for (;;) {
				if (l) {
					var l0 = l[2], t0 = l[1];
					if (typeof t0 === "number" || !(0 === t0[0]));
					else {
						var c = t0[1];
						if (l0) {
							var ts0 = l0[2], t1 = l0[1];
							if (typeof t1 !== "number" && 1 === t1[0]) {
								var sum1$0 = [
									0,
									[
										0,
										c,
										t1[1]
									],
									sum1
								], l = ts0, sum1 = sum1$0;
								continue;
							}
						}
					}
				}
				if (l) {
					var l0$0 = l[2], t0$0 = l[1];
					if (typeof t0$0 === "number") switch (t0$0) {
						case 2:
							if (l0$0) {
								var l1 = l0$0[2], t1$0 = l0$0[1];
								if (typeof t1$0 !== "number" && 0 === t1$0[0]) {
									var d = t1$0[1];
									return l1 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											[
												0,
												sum1,
												d
											]
										],
										0
									]];
								}
								return 0;
							}
							return 0;
						case 3:
							if (l0$0) {
								var l1$0 = l0$0[2], t1$1 = l0$0[1];
								if (typeof t1$1 !== "number" && 0 === t1$1[0]) {
									var d$0 = t1$1[1];
									return l1$0 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											at_most(sum1, d$0)
										],
										0
									]];
								}
								return 0;
							}
							return 0;
						case 4:
							if (l0$0) {
								var l1$1 = l0$0[2], t1$2 = l0$0[1];
								if (typeof t1$2 !== "number" && 0 === t1$2[0]) {
									var d$1 = t1$2[1];
									return l1$1 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											[
												0,
												sum1,
												d$1
											]
										],
										[
											0,
											[
												0,
												conditions,
												at_most(sum1, d$1)
											],
											0
										]
									]];
								}
								return 0;
							}
							return 0;
					}
					return 0;
				}
				return 0;
			}
		}
		function rules_of(ts) {
			var ts$0 = ts;
			for (;;) {
				if (ts$0) {
					var ts0 = ts$0[2], t0 = ts$0[1];
					if (typeof t0 === "number") {
						if (0 === t0) {
							var ts$0 = ts0;
							continue;
						}
					} else if (1 === t0[0]) {
						var match$1 = take_literals([
							0,
							[1, t0[1]],
							ts0
						], 0), l1$0 = match$1[2], conditions$0 = match$1[1];
						if (conditions$0) {
							var l2$0 = conditions$0[2], l$0 = conditions$0[1];
							if (l2$0) {
								if (l1$0) {
									var ts1$2 = l1$0[2], t1$2 = l1$0[1];
									if (typeof t1$2 === "number" && 5 === t1$2) return comparison(conditions$0, ts1$2);
									return comparison(0, ts$0);
								}
								return comparison(0, ts$0);
							}
							if (l1$0) {
								var ts1$3 = l1$0[2], t1$3 = l1$0[1];
								if (typeof t1$3 === "number") {
									if (5 === t1$3) return comparison(conditions$0, ts1$3);
									if (6 === t1$3) {
										var match$2 = comparison(0, ts1$3);
										if (match$2) {
											var l3$0 = match$2[1];
											if (l3$0) {
												var l4 = l3$0[2], c$0 = l3$0[1][2], d$0 = c$0[2], sum1$0 = c$0[1];
												if (l4) return 0;
												var _cU_ = at_most(sum1$0, integer_sub(d$0, 1));
												return [0, [
													0,
													[
														0,
														[
															0,
															negate(l$0),
															0
														],
														_cU_
													],
													0
												]];
											}
											return 0;
										}
										return 0;
									}
								}
								return comparison(0, ts$0);
							}
							return comparison(0, ts$0);
						}
						if (l1$0) {
							var ts1$4 = l1$0[2], t1$4 = l1$0[1];
							if (typeof t1$4 === "number" && 5 === t1$4) return comparison(conditions$0, ts1$4);
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					var match = take_literals([
						0,
						t0,
						ts0
					], 0), l0 = match[2], conditions = match[1];
					if (conditions) {
						var l1 = conditions[2], l = conditions[1];
						if (l1) {
							if (l0) {
								var ts1 = l0[2], t1 = l0[1];
								if (typeof t1 === "number" && 5 === t1) return comparison(conditions, ts1);
								return comparison(0, ts$0);
							}
							return comparison(0, ts$0);
						}
						if (l0) {
							var ts1$0 = l0[2], t1$0 = l0[1];
							if (typeof t1$0 === "number") {
								if (5 === t1$0) return comparison(conditions, ts1$0);
								if (6 === t1$0) {
									var match$0 = comparison(0, ts1$0);
									if (match$0) {
										var l2 = match$0[1];
										if (l2) {
											var l3 = l2[2], c = l2[1][2], d = c[2], sum1 = c[1];
											if (l3) return 0;
											var _cT_ = at_most(sum1, integer_sub(d, 1));
											return [0, [
												0,
												[
													0,
													[
														0,
														negate(l),
														0
													],
													_cT_
												],
												0
											]];
										}
										return 0;
									}
									return 0;
								}
							}
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					if (l0) {
						var ts1$1 = l0[2], t1$1 = l0[1];
						if (typeof t1$1 === "number" && 5 === t1$1) return comparison(conditions, ts1$1);
						return comparison(0, ts$0);
					}
					return comparison(0, ts$0);
				}
				var match$3 = take_literals(0, 0), l0$1 = match$3[2], conditions$1 = match$3[1];
				if (conditions$1) {
					var l1$1 = conditions$1[2], l$1 = conditions$1[1];
					if (l1$1) {
						if (l0$1) {
							var ts0$0 = l0$1[2], t0$0 = l0$1[1];
							if (typeof t0$0 === "number" && 5 === t0$0) return comparison(conditions$1, ts0$0);
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					if (l0$1) {
						var ts0$1 = l0$1[2], t0$1 = l0$1[1];
						if (typeof t0$1 === "number") {
							if (5 === t0$1) return comparison(conditions$1, ts0$1);
							if (6 === t0$1) {
								var match$4 = comparison(0, ts0$1);
								if (match$4) {
									var l2$1 = match$4[1];
									if (l2$1) {
										var l3$1 = l2$1[2], c$1 = l2$1[1][2], d$1 = c$1[2], sum1$1 = c$1[1];
										if (l3$1) return 0;
										var _cV_ = at_most(sum1$1, integer_sub(d$1, 1));
										return [0, [
											0,
											[
												0,
												[
													0,
													negate(l$1),
													0
												],
												_cV_
											],
											0
										]];
									}
									return 0;
								}
								return 0;
							}
						}
						return comparison(0, ts$0);
					}
					return comparison(0, ts$0);
				}
				if (l0$1) {
					var ts0$2 = l0$1[2], t0$2 = l0$1[1];
					if (typeof t0$2 === "number" && 5 === t0$2) return comparison(conditions$1, ts0$2);
					return comparison(0, ts$0);
				}
				return comparison(0, ts$0);
			}
		}
		function take(p, t0$0) {
			var rules = p[3], aim0 = p[2], ts$0 = p[1];
			if (typeof t0$0 === "number" && 7 === t0$0) {
				var match = rev(ts$0);
				if (match) {
					var ts0$0 = match[2], t1$0 = match[1];
					if (typeof t1$0 === "number") {
						if (1 === t1$0) return [0, [
							0,
							0,
							aim0,
							rules
						]];
					} else if (2 === t1$0[0]) {
						var maximise = t1$0[1];
						if (aim0) return option_map(function(new0) {
							return [
								0,
								0,
								aim0,
								rev_append(new0, rules)
							];
						}, rules_of([
							0,
							[2, maximise],
							ts0$0
						]));
						var ts = ts0$0, sum1 = 0, offset0 = 0;
						for (;;) {
							if (ts) {
								var ts0 = ts[2], t0 = ts[1];
								if (typeof t0 !== "number" && 0 === t0[0]) {
									var c = t0[1];
									if (ts0) {
										var ts1 = ts0[2], t1 = ts0[1];
										if (typeof t1 !== "number" && 1 === t1[0]) {
											var sum1$0 = [
												0,
												[
													0,
													c,
													t1[1]
												],
												sum1
											], ts = ts1, sum1 = sum1$0;
											continue;
										}
										var offset0$0 = integer_add(offset0, c), ts = ts0, offset0 = offset0$0;
										continue;
									}
									var offset0$1 = integer_add(offset0, c), ts = ts0, offset0 = offset0$1;
									continue;
								}
								var _cS_ = 0;
							} else var _cS_ = [0, [
								0,
								maximise,
								sum1,
								offset0
							]];
							return option_map(function(o) {
								return [
									0,
									0,
									[0, o],
									rules
								];
							}, _cS_);
						}
					}
					return option_map(function(new0) {
						return [
							0,
							0,
							aim0,
							rev_append(new0, rules)
						];
					}, rules_of([
						0,
						t1$0,
						ts0$0
					]));
				}
				return [0, [
					0,
					0,
					aim0,
					rules
				]];
			}
			return [0, [
				0,
				[
					0,
					t0$0,
					ts$0
				],
				aim0,
				rules
			]];
		}
		function key(param) {
			if (0 === param[0]) {
				var v = param[1];
				return integer_add(v, v);
			}
			return twice_plus_one(param[1]);
		}
		function the_end(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 1:
					var rows = param[5], open0 = param[4], seen = param[3], count = param[2];
					return open0 ? 0 : integer_eqb(seen, count) ? [0, rows] : 0;
				case 2: return [0, param[1]];
			}
			return 0;
		}
		function take_word(p, w) {
			if (typeof p === "number") switch (p) {
				case 0: return same(w, _n_) ? 1 : 3;
				case 1: return same(w, _o_) ? 2 : 3;
				case 2:
					var match = natural(unsigned(w));
					if (match) return [0, match[1]];
					return 3;
			}
			else switch (p[0]) {
				case 0:
					var variables$0 = p[1], match$0 = natural(unsigned(w));
					if (match$0) return [
						1,
						variables$0,
						match$0[1],
						0,
						0,
						0
					];
					return 3;
				case 1:
					var rows = p[5], open0 = p[4], seen = p[3], count$0 = p[2], variables$1 = p[1];
					if (starts_with(37, w)) {
						var match$1 = the_end(p);
						if (match$1) return [2, match$1[1]];
						return 3;
					}
					var match$2 = natural(unsigned(w));
					if (match$2) {
						var n0 = match$2[1];
						if (integer_eqb(n0, 0)) {
							var param = open0;
							for (;;) {
								if (param) {
									var l = param[2], a = param[1];
									if (l) {
										var l0 = l[2], b = l[1];
										if (l0) {
											var l1 = l0[2], c = l0[1];
											if (l1) {
												var param = l1[2];
												continue;
											}
											var _cO_ = [
												2,
												a,
												b,
												c
											];
										} else var _cO_ = [
											1,
											a,
											b
										];
									} else var _cO_ = [0, a];
								} else var _cO_ = 0;
								var ls = open0, r = _cO_;
								for (;;) {
									if (ls) {
										var l$0 = ls[2], a$0 = ls[1];
										if (l$0) {
											var l0$0 = l$0[2], b$0 = l$0[1];
											if (l0$0) {
												var l1$0 = l0$0[2], c$0 = l0$0[1];
												if (l1$0) {
													var ls$0 = l1$0[2], r$0 = [
														3,
														a$0,
														b$0,
														c$0,
														l1$0[1],
														r
													], ls = ls$0, r = r$0;
													continue;
												}
											}
										}
									}
									return [
										1,
										variables$1,
										count$0,
										integer_add(seen, 1),
										0,
										[
											0,
											r,
											rows
										]
									];
								}
							}
						}
						if (integer_leb(n0, variables$1)) return [
							1,
							variables$1,
							count$0,
							seen,
							[
								0,
								starts_with(45, w) ? [1, n0] : [0, n0],
								open0
							],
							rows
						];
						return 3;
					}
					return 3;
			}
			return p;
		}
		function twig(v, b, param) {
			if (param) {
				var rest0 = param[2];
				return [
					0,
					b,
					0,
					twig(v, param[1], rest0),
					0
				];
			}
			return [
				0,
				b,
				[0, v],
				0,
				0
			];
		}
		function graft(v, t0, b, rest) {
			if (t0) {
				var sibling = t0[4], child = t0[3], here = t0[2], key0 = t0[1];
				if (integer_eqb(key0, b)) {
					if (rest) {
						var rest0 = rest[2];
						return [
							0,
							key0,
							here,
							graft(v, child, rest[1], rest0),
							sibling
						];
					}
					return [
						0,
						key0,
						[0, v],
						child,
						sibling
					];
				}
				return [
					0,
					key0,
					here,
					child,
					graft(v, sibling, b, rest)
				];
			}
			return twig(v, b, rest);
		}
		function lookup(n0, name) {
			var t0 = n0[1], b = 0, rest = name;
			for (;;) {
				if (t0) {
					var sibling = t0[4], child = t0[3], here = t0[2];
					if (integer_eqb(t0[1], b)) {
						if (rest) {
							var rest$0 = rest[2], b$0 = rest[1], t0 = child, b = b$0, rest = rest$0;
							continue;
						}
						return here;
					}
					var t0 = sibling;
					continue;
				}
				return 0;
			}
		}
		function eval$0(a, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2];
					return caml_call1(a, param[1]) ? c : 0;
				}
				var r = param[3], m = param[2], l = param[1], _cM_ = eval$0(a, r), _cN_ = eval$0(a, m);
				return integer_add(integer_add(eval$0(a, l), _cN_), _cM_);
			}
		}
		function term(v, c) {
			return integer_eqb(c, 0) ? 0 : [
				0,
				v,
				c
			];
		}
		function fork(l, m, r) {
			if (typeof l === "number") {
				if (typeof m === "number") {
					if (typeof r !== "number" && 1 === r[0]) return [
						1,
						l,
						m,
						r
					];
					return r;
				}
				return typeof r === "number" ? m : [
					1,
					l,
					m,
					r
				];
			} else return 0 === l[0] ? typeof m === "number" ? typeof r === "number" ? l : [
				1,
				l,
				m,
				r
			] : [
				1,
				l,
				m,
				r
			] : [
				1,
				l,
				m,
				r
			];
		}
		function path(depth, v) {
			var depth$0 = depth, v$0 = v;
			for (;;) {
				if (integer_eqb(depth$0, 0)) return v$0;
				var depth$1 = integer_sub(depth$0, 1);
				if (integer_eqb(v$0, 1)) return v$0;
				if (integer_odd(v$0)) {
					var v$1 = integer_half(v$0), depth$0 = depth$1, v$0 = v$1;
					continue;
				}
				var v$2 = integer_half(v$0), depth$0 = depth$1, v$0 = v$2;
			}
		}
		function pair_up(p$0, p, s, t0) {
			if (integer_eqb(p$0, 1)) return integer_eqb(p, 1) ? [
				1,
				0,
				s,
				t0
			] : integer_odd(p) ? [
				1,
				0,
				s,
				t0
			] : [
				1,
				t0,
				s,
				0
			];
			if (integer_odd(p$0)) {
				var p0 = integer_half(p$0);
				if (integer_eqb(p, 1)) return [
					1,
					0,
					t0,
					s
				];
				if (integer_odd(p)) return [
					1,
					0,
					0,
					pair_up(p0, integer_half(p), s, t0)
				];
				return [
					1,
					t0,
					0,
					s
				];
			}
			var p0$0 = integer_half(p$0);
			if (integer_eqb(p, 1)) return [
				1,
				s,
				t0,
				0
			];
			if (integer_odd(p)) return [
				1,
				s,
				0,
				t0
			];
			return [
				1,
				pair_up(p0$0, integer_half(p), s, t0),
				0,
				0
			];
		}
		function insert(depth, p, v, c, s) {
			if (typeof s === "number") return [
				0,
				v,
				c
			];
			else {
				if (0 === s[0]) {
					var d = s[2], w = s[1];
					return integer_eqb(v, w) ? term(v, integer_add(c, d)) : pair_up(p, path(depth, w), [
						0,
						v,
						c
					], s);
				}
				var r = s[3], m = s[2], l = s[1];
				if (integer_eqb(p, 1)) return fork(l, insert(integer_add(depth, 1), 1, v, c, m), r);
				if (integer_odd(p)) {
					var q = integer_half(p);
					return fork(l, m, insert(integer_add(depth, 1), q, v, c, r));
				}
				var q$0 = integer_half(p);
				return fork(insert(integer_add(depth, 1), q$0, v, c, l), m, r);
			}
		}
		function plus(depth, s, t0) {
			if (typeof s === "number") return t0;
			else {
				if (0 === s[0]) {
					var c = s[2], v = s[1];
					return typeof t0 === "number" ? s : insert(depth, path(depth, v), v, c, t0);
				}
				var r = s[3], m = s[2], l = s[1];
				if (typeof t0 === "number") return s;
				else {
					if (0 === t0[0]) {
						var c$0 = t0[2], v$0 = t0[1];
						return insert(depth, path(depth, v$0), v$0, c$0, s);
					}
					var r$0 = t0[3], m$0 = t0[2], l$0 = t0[1], d = integer_add(depth, 1), _cK_ = plus(d, r, r$0), _cL_ = plus(d, m, m$0);
					return fork(plus(d, l, l$0), _cL_, _cK_);
				}
			}
		}
		function least(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2];
					return integer_ltb(c, 0) ? c : 0;
				}
				var r = param[3], m = param[2], l = param[1], _cI_ = least(r), _cJ_ = least(m);
				return integer_add(integer_add(least(l), _cJ_), _cI_);
			}
		}
		function within(low, high, param) {
			var param$0 = param;
			for (;;) if (typeof param$0 === "number") return 1;
			else {
				if (0 === param$0[0]) {
					var c = param$0[2], _cE_ = integer_leb(low, c);
					return _cE_ ? integer_leb(c, high) : _cE_;
				}
				var r = param$0[3], m = param$0[2], _cG_ = within(low, high, param$0[1]), _cH_ = _cG_ ? within(low, high, m) : _cG_;
				if (_cH_) {
					var param$0 = r;
					continue;
				}
				return _cH_;
			}
		}
		function last_variable(s, so_far0) {
			var s$0 = s, so_far0$0 = so_far0;
			for (;;) if (typeof s$0 === "number") return so_far0$0;
			else {
				if (0 === s$0[0]) return integer_max(s$0[1], so_far0$0);
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], so_far0$1 = last_variable(m, last_variable(r, so_far0$0)), s$0 = s$1, so_far0$0 = so_far0$1;
				continue;
			}
		}
		function margin(a, c) {
			var _cD_ = c[2];
			return integer_sub(eval$0(a, c[1]), _cD_);
		}
		function literal_degree(c) {
			var _cC_ = least(c[1]);
			return integer_sub(c[2], _cC_);
		}
		function add(c, d) {
			var _cB_ = integer_add(c[2], d[2]);
			return [
				0,
				plus(0, c[1], d[1]),
				_cB_
			];
		}
		function multiply(k, c) {
			var _cy_ = integer_mul(k, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_mul(k, c0));
					}
					var r = param[3], m = param[2], l = param[1], _cz_ = map_sum(r), _cA_ = map_sum(m);
					return fork(map_sum(l), _cA_, _cz_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_cy_
			];
		}
		function lower(k, c) {
			return [
				0,
				c[1],
				integer_sub(c[2], k)
			];
		}
		function weighted(k, param) {
			if (0 === param[0]) return [
				0,
				term(param[1], k),
				0
			];
			return [
				0,
				term(param[1], integer_sub(0, k)),
				integer_sub(0, k)
			];
		}
		function negation(c) {
			var _cv_ = integer_sub(1, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_sub(0, c0));
					}
					var r = param[3], m = param[2], l = param[1], _cw_ = map_sum(r), _cx_ = map_sum(m);
					return fork(map_sum(l), _cx_, _cw_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_cv_
			];
		}
		function normalise(c) {
			var _ct_ = [
				0,
				0,
				c[2]
			];
			return fold_left(function(total, t0) {
				return add(weighted(t0[1], t0[2]), total);
			}, c[1], _ct_);
		}
		function cut_variables(f, c) {
			var _cq_ = caml_call1(f, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], caml_call1(f, c0));
					}
					var r = param[3], m = param[2], l = param[1], _cr_ = map_sum(r), _cs_ = map_sum(m);
					return fork(map_sum(l), _cs_, _cr_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_cq_
			];
		}
		function ceiling(k, x) {
			return integer_add(integer_div(integer_sub(x, 1), k), 1);
		}
		function rounding(k, remainder, x) {
			return integer_add(integer_min(integer_modulo(x, k), remainder), integer_mul(integer_div(x, k), remainder));
		}
		var seen = 0;
		function find(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[3], o = param$0[2], param$2 = param$0[1];
					if (integer_eqb(i$0, 1)) return o;
					if (integer_odd(i$0)) {
						var i$0 = integer_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = integer_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function add$0(p, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (integer_eqb(p, 1)) return [
					0,
					l,
					[0, v],
					r
				];
				if (integer_odd(p)) return [
					0,
					l,
					o,
					add$0(integer_half(p), v, r)
				];
				return [
					0,
					add$0(integer_half(p), v, l),
					o,
					r
				];
			}
			if (integer_eqb(p, 1)) return [
				0,
				0,
				[0, v],
				0
			];
			if (integer_odd(p)) return [
				0,
				0,
				0,
				add$0(integer_half(p), v, 0)
			];
			return [
				0,
				add$0(integer_half(p), v, 0),
				0,
				0
			];
		}
		function pack_onto(s, k) {
			var s$0 = s, k$0 = k;
			for (;;) if (typeof s$0 === "number") return k$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1];
					if (1 === k$0[0]) {
						var rest = k$0[3], c1 = k$0[2], v1 = k$0[1];
						if (2 === rest[0]) {
							var rest0 = rest[5], c3 = rest[4], v3 = rest[3], c2 = rest[2], v2 = rest[1];
							if (3 === rest0[0]) {
								var rest1 = rest0[9], c7 = rest0[8], v7 = rest0[7], c6 = rest0[6], v6 = rest0[5], c5 = rest0[4], v5 = rest0[3], c4 = rest0[2];
								return [
									4,
									v,
									c,
									v1,
									c1,
									v2,
									c2,
									v3,
									c3,
									rest0[1],
									c4,
									v5,
									c5,
									v6,
									c6,
									v7,
									c7,
									rest1
								];
							}
							return [
								3,
								v,
								c,
								v1,
								c1,
								v2,
								c2,
								v3,
								c3,
								rest0
							];
						}
						return [
							2,
							v,
							c,
							v1,
							c1,
							rest
						];
					}
					return [
						1,
						v,
						c,
						k$0
					];
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], k$1 = pack_onto(m, pack_onto(r, k$0)), s$0 = s$1, k$0 = k$1;
				continue;
			}
		}
		function pack0(c) {
			return pack_onto(c[1], [0, c[2]]);
		}
		function with_term(v, c, s) {
			return insert(0, v, v, c, s);
		}
		function unpack0(k$4) {
			var k = k$4, s = 0;
			for (;;) switch (k[0]) {
				case 0: return [
					0,
					s,
					k[1]
				];
				case 1:
					var k$0 = k[3], c = k[2], s$0 = with_term(k[1], c, s), k = k$0, s = s$0;
					continue;
				case 2:
					var k$1 = k[5], c2 = k[4], v2 = k[3], c1 = k[2], s$1 = with_term(v2, c2, with_term(k[1], c1, s)), k = k$1, s = s$1;
					continue;
				case 3:
					var k$2 = k[9], c4 = k[8], v4 = k[7], c3 = k[6], v3 = k[5], c2$0 = k[4], v2$0 = k[3], c1$0 = k[2], s$2 = with_term(v4, c4, with_term(v3, c3, with_term(v2$0, c2$0, with_term(k[1], c1$0, s)))), k = k$2, s = s$2;
					continue;
				default:
					var k$3 = k[17], c8 = k[16], v8 = k[15], c7 = k[14], v7 = k[13], c6 = k[12], v6 = k[11], c5 = k[10], v5 = k[9], c4$0 = k[8], v4$0 = k[7], c3$0 = k[6], v3$0 = k[5], c2$1 = k[4], v2$1 = k[3], c1$1 = k[2], s$3 = with_term(v8, c8, with_term(v7, c7, with_term(v6, c6, with_term(v5, c5, with_term(v4$0, c4$0, with_term(v3$0, c3$0, with_term(v2$1, c2$1, with_term(k[1], c1$1, s)))))))), k = k$3, s = s$3;
					continue;
			}
		}
		function find_packed(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[4], here = param$0[3], param$2 = param$0[2];
					if (integer_eqb(i$0, 1)) return here;
					if (integer_odd(i$0)) {
						var i$0 = integer_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = integer_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function find0(i, s) {
			var match = find_packed(i, s);
			if (match) return [0, unpack0(match[1])];
			return 0;
		}
		function put_below(top, p, c, param) {
			if (param) {
				var r = param[4], here = param[3], l = param[2], old = param[1];
				if (integer_eqb(p, 1)) return [
					0,
					integer_max(top, old),
					l,
					[0, c],
					r
				];
				if (integer_odd(p)) {
					var _cp_ = put_below(top, integer_half(p), c, r);
					return [
						0,
						integer_max(top, old),
						l,
						here,
						_cp_
					];
				}
				var _co_ = put_below(top, integer_half(p), c, l);
				return [
					0,
					integer_max(top, old),
					_co_,
					here,
					r
				];
			}
			if (integer_eqb(p, 1)) return [
				0,
				top,
				0,
				[0, c],
				0
			];
			if (integer_odd(p)) return [
				0,
				top,
				0,
				0,
				put_below(top, integer_half(p), c, 0)
			];
			return [
				0,
				top,
				put_below(top, integer_half(p), c, 0),
				0,
				0
			];
		}
		function put(i, c, s) {
			var _cn_ = pack0(c);
			return put_below(last_variable(c[1], 1), i, _cn_, s);
		}
		function node(top, l, here, r) {
			return l ? [
				0,
				top,
				l,
				here,
				r
			] : here ? [
				0,
				top,
				l,
				here,
				r
			] : r ? [
				0,
				top,
				l,
				here,
				r
			] : 0;
		}
		function drop(p, param) {
			if (param) {
				var r = param[4], here = param[3], l = param[2], top = param[1];
				if (integer_eqb(p, 1)) return node(top, l, 0, r);
				if (integer_odd(p)) return node(top, l, here, drop(integer_half(p), r));
				return node(top, drop(integer_half(p), l), here, r);
			}
			return 0;
		}
		function operate(live0, o, stack) {
			if (typeof o === "number") {
				if (0 === o) {
					if (stack) {
						var l = stack[2], c$0 = stack[1];
						if (l) {
							var rest = l[2];
							return [0, [
								0,
								add(c$0, l[1]),
								rest
							]];
						}
						return 0;
					}
					return 0;
				}
				if (stack) {
					var rest$0 = stack[2], c$1 = stack[1], d = literal_degree(c$1);
					if (integer_leb(d, 0)) var _ca_ = [
						0,
						0,
						d
					];
					else if (within(integer_sub(0, d), d, c$1[1])) var _ca_ = c$1;
					else var map_sum = function(param) {
						if (typeof param === "number") return 0;
						else {
							if (0 === param[0]) {
								var c0 = param[2];
								return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, integer_min(d, integer_sub(0, c0))) : integer_min(d, c0));
							}
							var r = param[3], m = param[2], l = param[1], _cc_ = map_sum(r), _cd_ = map_sum(m);
							return fork(map_sum(l), _cd_, _cc_);
						}
					}, s = map_sum(c$1[1]), _ca_ = [
						0,
						s,
						integer_add(d, least(s))
					];
					return [0, [
						0,
						_ca_,
						rest$0
					]];
				}
				return 0;
			} else switch (o[0]) {
				case 0:
					var match = find0(o[1], live0);
					if (match) return [0, [
						0,
						match[1],
						stack
					]];
					return 0;
				case 1: return [0, [
					0,
					weighted(1, o[1]),
					stack
				]];
				case 2:
					var v = o[1];
					if (stack) {
						var rest$1 = stack[2], c$3 = stack[1], p = v, param = c$3[1];
						for (;;) {
							if (typeof param === "number") var k = 0;
							else {
								if (0 !== param[0]) {
									var param$0 = param[3], param$1 = param[2], param$2 = param[1];
									if (integer_eqb(p, 1)) {
										var p = 1, param = param$1;
										continue;
									}
									if (integer_odd(p)) {
										var p = integer_half(p), param = param$0;
										continue;
									}
									var p = integer_half(p), param = param$2;
									continue;
								}
								var c = param[2], k = integer_eqb(v, param[1]) ? c : 0;
							}
							return [0, [
								0,
								add(integer_ltb(k, 0) ? weighted(integer_sub(0, k), [0, v]) : weighted(k, [1, v]), c$3),
								rest$1
							]];
						}
					}
					return 0;
				case 3:
					var k$0 = o[1];
					if (stack) {
						var rest$2 = stack[2], c$4 = stack[1];
						return integer_leb(0, k$0) ? [0, [
							0,
							multiply(k$0, c$4),
							rest$2
						]] : 0;
					}
					return 0;
				case 4:
					var k$1 = o[1];
					if (stack) {
						var rest$3 = stack[2], c$5 = stack[1];
						return integer_leb(0, k$1) ? [0, [
							0,
							lower(k$1, c$5),
							rest$3
						]] : 0;
					}
					return 0;
				case 5:
					var k$2 = o[1];
					if (stack) {
						var rest$4 = stack[2], c$6 = stack[1];
						if (integer_ltb(0, k$2)) {
							var map_sum$0 = function(param) {
								if (typeof param === "number") return 0;
								else {
									if (0 === param[0]) {
										var c0 = param[2];
										return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, ceiling(k$2, integer_sub(0, c0))) : ceiling(k$2, c0));
									}
									var r = param[3], m = param[2], l = param[1], _ck_ = map_sum$0(r), _cl_ = map_sum$0(m);
									return fork(map_sum$0(l), _cl_, _ck_);
								}
							}, s$0 = map_sum$0(c$6[1]), _b8_ = least(s$0);
							return [0, [
								0,
								[
									0,
									s$0,
									integer_add(ceiling(k$2, literal_degree(c$6)), _b8_)
								],
								rest$4
							]];
						}
						return 0;
					}
					return 0;
				case 6:
					var k$3 = o[1];
					if (stack) {
						var rest$5 = stack[2], c$7 = stack[1];
						return integer_ltb(0, k$3) ? [0, [
							0,
							cut_variables(function(_ci_) {
								return ceiling(k$3, _ci_);
							}, c$7),
							rest$5
						]] : 0;
					}
					return 0;
				case 7:
					var k$4 = o[1];
					if (stack) {
						var rest$6 = stack[2], c$8 = stack[1];
						if (integer_ltb(0, k$4)) {
							var d$0 = literal_degree(c$8), _b9_ = integer_modulo(d$0, k$4), f = function(_ch_) {
								return rounding(k$4, _b9_, _ch_);
							}, map_sum$1 = function(param) {
								if (typeof param === "number") return 0;
								else {
									if (0 === param[0]) {
										var c0 = param[2];
										return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, f(integer_sub(0, c0))) : f(c0));
									}
									var r = param[3], m = param[2], l = param[1], _cf_ = map_sum$1(r), _cg_ = map_sum$1(m);
									return fork(map_sum$1(l), _cg_, _cf_);
								}
							}, s$1 = map_sum$1(c$8[1]), _b__ = least(s$1);
							return [0, [
								0,
								[
									0,
									s$1,
									integer_add(f(d$0), _b__)
								],
								rest$6
							]];
						}
						return 0;
					}
					return 0;
				default:
					var k$5 = o[1];
					if (stack) {
						var rest$7 = stack[2], c$9 = stack[1];
						if (integer_ltb(0, k$5)) {
							var _b$_ = integer_modulo(c$9[2], k$5);
							return [0, [
								0,
								cut_variables(function(_cm_) {
									return rounding(k$5, _b$_, _cm_);
								}, c$9),
								rest$7
							]];
						}
						return 0;
					}
					return 0;
			}
		}
		function calculate(live0, operations, stack) {
			var operations$0 = operations, stack$0 = stack;
			for (;;) {
				if (operations$0) {
					var rest = operations$0[2], match = operate(live0, operations$0[1], stack$0);
					if (match) {
						var stack$1 = match[1], operations$0 = rest, stack$0 = stack$1;
						continue;
					}
					return 0;
				}
				if (stack$0) {
					var l = stack$0[2], c = stack$0[1];
					return l ? 0 : [0, c];
				}
				return 0;
			}
		}
		function greatest(p, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2], match = find(param[1], p);
					if (match) return match[1] ? c : 0;
					return integer_ltb(c, 0) ? 0 : c;
				}
				var r = param[3], m = param[2], l = param[1], _b5_ = greatest(p, r), _b6_ = greatest(p, m);
				return integer_add(integer_add(greatest(p, l), _b6_), _b5_);
			}
		}
		function slack(p, c) {
			var _b4_ = c[2];
			return integer_sub(greatest(p, c[1]), _b4_);
		}
		function conflicts(p, c) {
			return integer_ltb(slack(p, c), 0);
		}
		function force(p, low, high, s, result) {
			var s$0 = s, result$0 = result;
			for (;;) if (typeof s$0 === "number") return result$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1];
					if (integer_leb(low, c) && integer_leb(c, high)) return result$0;
					return find(v, p) ? result$0 : add$0(v, integer_ltb(0, c), result$0);
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], result$1 = force(p, low, high, m, force(p, low, high, r, result$0)), s$0 = s$1, result$0 = result$1;
				continue;
			}
		}
		function propagate(c, p) {
			var room = slack(p, c);
			return integer_ltb(room, 0) ? 0 : [0, force(p, integer_sub(0, room), room, c[1], p)];
		}
		function clash(negated, premise, p) {
			var match = propagate(negated, p);
			if (match) {
				var p0 = match[1], _b3_ = conflicts(p0, premise);
				return _b3_ ? _b3_ : conflicts(p0, add(premise, negated));
			}
			return 1;
		}
		function implies(premise, goal) {
			return clash(negation(goal), premise, seen);
		}
		function refutes(live0, negated, premise, hints, p) {
			var hints$0 = hints, p$0 = p;
			for (;;) {
				if (hints$0) {
					var rest = hints$0[2], h = hints$0[1];
					if (h) var i = h[1], _b2_ = find0(i, live0);
					else var _b2_ = [0, negated];
					if (_b2_) {
						var match = propagate(_b2_[1], p$0);
						if (match) {
							var p$1 = match[1], hints$0 = rest, p$0 = p$1;
							continue;
						}
						return 1;
					}
					return 0;
				}
				if (premise) {
					var match$0 = find0(premise[1], live0);
					if (match$0) return clash(negated, match$0[1], p$0);
					return 0;
				}
				return 0;
			}
		}
		function shows(live0, premise, goal) {
			if (premise) var i = premise[1], _b1_ = find0(i, live0);
			else var _b1_ = [0, truth];
			if (_b1_) return implies(_b1_[1], goal);
			return 0;
		}
		function table(pairs) {
			return fold_left(function(t0, pair) {
				return add$0(pair[1], pair[2], t0);
			}, pairs, seen);
		}
		function add_substituted(w, s, total) {
			var s$0 = s, total$0 = total;
			for (;;) if (typeof s$0 === "number") return total$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1], match = find(v, w);
					if (match) var i = match[1], match$0 = i;
					else var match$0 = [1, [0, v]];
					if (0 === match$0[0]) return match$0[1] ? lower(c, total$0) : total$0;
					return add(weighted(c, match$0[1]), total$0);
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], total$1 = add_substituted(w, m, add_substituted(w, r, total$0)), s$0 = s$1, total$0 = total$1;
				continue;
			}
		}
		function substitute(w, c) {
			return add_substituted(w, c[1], [
				0,
				0,
				c[2]
			]);
		}
		function untouched(w, param) {
			function test(v) {
				var i = v, param = w;
				for (;;) {
					if (param) {
						var param$0 = param[3], o = param[2], param$1 = param[1];
						if (!integer_eqb(i, 1)) {
							if (integer_odd(i)) {
								var i = integer_half(i), param = param$0;
								continue;
							}
							var i = integer_half(i), param = param$1;
							continue;
						}
						var _b0_ = o ? 1 : 0;
					} else var _b0_ = 0;
					return negb(_b0_);
				}
			}
			var param$0 = param;
			for (;;) switch (param$0[0]) {
				case 0: return 1;
				case 1:
					var rest = param$0[3], _bL_ = test(param$0[1]);
					if (_bL_) {
						var param$0 = rest;
						continue;
					}
					return _bL_;
				case 2:
					var rest$0 = param$0[5], v2 = param$0[3], _bM_ = test(param$0[1]), _bN_ = _bM_ ? test(v2) : _bM_;
					if (_bN_) {
						var param$0 = rest$0;
						continue;
					}
					return _bN_;
				case 3:
					var rest$1 = param$0[9], v4 = param$0[7], v3 = param$0[5], v2$0 = param$0[3], _bO_ = test(param$0[1]), _bP_ = _bO_ ? test(v2$0) : _bO_, _bQ_ = _bP_ ? test(v3) : _bP_, _bR_ = _bQ_ ? test(v4) : _bQ_;
					if (_bR_) {
						var param$0 = rest$1;
						continue;
					}
					return _bR_;
				default:
					var rest$2 = param$0[17], v8 = param$0[15], v7 = param$0[13], v6 = param$0[11], v5 = param$0[9], v4$0 = param$0[7], v3$0 = param$0[5], v2$1 = param$0[3], _bS_ = test(param$0[1]), _bT_ = _bS_ ? test(v2$1) : _bS_, _bU_ = _bT_ ? test(v3$0) : _bT_, _bV_ = _bU_ ? test(v4$0) : _bU_, _bW_ = _bV_ ? test(v5) : _bV_, _bX_ = _bW_ ? test(v6) : _bW_, _bY_ = _bX_ ? test(v7) : _bX_, _bZ_ = _bY_ ? test(v8) : _bY_;
					if (_bZ_) {
						var param$0 = rest$2;
						continue;
					}
					return _bZ_;
			}
		}
		function first_mapped(pairs) {
			if (pairs) return fold_left(function(first, pair) {
				return integer_min(first, pair[1]);
			}, pairs, pairs[1][1]);
			return 1;
		}
		function goals(inner, c, cost, pairs, p) {
			var w = table(pairs), cited = table(p[3]), negated = negation(c);
			function follows(premise, goal) {
				var _bK_ = shows(inner, premise, goal);
				return _bK_ ? _bK_ : implies(negated, goal);
			}
			function kept(i, k) {
				var _bH_ = untouched(w, k);
				if (_bH_) var _bI_ = _bH_;
				else {
					var d = unpack0(k), goal = substitute(w, d), _bJ_ = implies(d, goal);
					if (!_bJ_) return follows(find(i, cited), goal);
					var _bI_ = _bJ_;
				}
				return _bI_;
			}
			var _bC_ = substitute(w, c), _bD_ = follows(p[1], _bC_);
			if (_bD_) {
				var _bE_ = untouched(w, pack0(cost));
				if (_bE_) var _bF_ = _bE_;
				else var _bG_ = add(cost, multiply(integer_sub(0, 1), substitute(w, cost))), _bF_ = follows(p[2], _bG_);
			} else var _bF_ = _bD_;
			return [
				0,
				_bF_,
				kept
			];
		}
		function load(numbered, k) {
			var s = numbered[2], i = numbered[1];
			return [
				0,
				integer_add(i, 1),
				put_below(last_variable(unpack0(k)[1], 1), i, k, s)
			];
		}
		function least_of(bound, x) {
			if (bound) var y = bound[1], _bB_ = integer_min(x, y);
			else var _bB_ = x;
			return [0, _bB_];
		}
		function at_least(bound, k) {
			return lower(integer_sub(0, bound), k);
		}
		function setting(true_variables) {
			var t0 = fold_left(function(t0, v) {
				return add$0(v, 1, t0);
			}, true_variables, seen);
			return function(v) {
				var match = find(v, t0);
				if (match) return match[1];
				return 0;
			};
		}
		function provided(condition, result) {
			return condition ? [0, result] : 0;
		}
		function advance(s, next) {
			var live0 = s[4], open0 = s[3], p = s[2], o = s[1], found0 = p[3], sought0 = p[2], k = p[1];
			switch (next[0]) {
				case 0:
					var operations = next[2], i = next[1], match$0 = calculate(live0, operations, 0);
					if (match$0) return [0, [
						0,
						o,
						p,
						open0,
						put(i, match$0[1], live0)
					]];
					return 0;
				case 1:
					var premise = next[4], hints = next[3], c$0 = next[2], i$0 = next[1], goal = normalise(c$0), _bq_ = [
						0,
						o,
						p,
						open0,
						put(i$0, goal, live0)
					];
					return provided(refutes(live0, negation(goal), premise, [
						0,
						0,
						hints
					], seen), _bq_);
				case 2:
					var c$1 = next[2], i$1 = next[1], c0 = normalise(c$1);
					return [0, [
						0,
						o,
						p,
						[
							0,
							[
								0,
								c0,
								live0
							],
							open0
						],
						put(i$1, negation(c0), live0)
					]];
				case 3:
					var contradiction = next[2], i$2 = next[1];
					if (open0) {
						var open1 = open0[2], p0 = open0[1], outer = p0[2], _br_ = [
							0,
							o,
							p,
							open1,
							put(i$2, p0[1], outer)
						];
						return provided(shows(live0, [0, contradiction], falsehood), _br_);
					}
					return 0;
				case 4:
					var premises0 = next[3], w = next[2], i$3 = next[1];
					if (open0) {
						var l = open0[2], p0$0 = open0[1], outer$0 = p0$0[2], c$3 = p0$0[1];
						if (l) return 0;
						var _bs_ = [
							0,
							o,
							p,
							0,
							put(i$3, c$3, outer$0)
						], match = goals(live0, c$3, k, w, premises0), kept = match[2], own = match[1];
						if (own) var test_from = function(i, bit, param) {
							var i$0 = i, bit$0 = bit, param$0 = param;
							for (;;) {
								if (param$0) {
									var r = param$0[4], here = param$0[3], l = param$0[2], _bx_ = integer_ltb(param$0[1], first_mapped(w));
									if (_bx_) var _by_ = _bx_;
									else {
										if (here) var c0 = here[1], _bz_ = caml_call2(kept, i$0, c0);
										else var _bz_ = 1;
										var _bA_ = _bz_ ? test_from(integer_add(i$0, bit$0), integer_add(bit$0, bit$0), l) : _bz_;
										if (_bA_) {
											var bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, integer_add(bit$0, bit$0)), bit$0 = bit$1, param$0 = r;
											continue;
										}
										var _by_ = _bA_;
									}
									return _by_;
								}
								return 1;
							}
						}, _bt_ = test_from(1, 1, outer$0);
						else var _bt_ = own;
						return provided(_bt_, _bs_);
					}
					return 0;
				case 5: return [0, [
					0,
					o,
					p,
					open0,
					drop(next[1], live0)
				]];
				case 6:
					var a = setting(next[1]), _bu_ = [
						0,
						o,
						[
							0,
							k,
							sought0,
							least_of(found0, margin(a, o[2]))
						],
						open0,
						live0
					];
					return provided(forallb(function(c) {
						return integer_leb(0, margin(a, unpack0(c)));
					}, o[1]), _bu_);
				case 7:
					var bound = next[2], i$5 = next[1];
					if (open0) return 0;
					var _bw_ = put(i$5, negation(at_least(bound, k)), live0);
					return [0, [
						0,
						o,
						[
							0,
							k,
							least_of(sought0, bound),
							found0
						],
						0,
						_bw_
					]];
				default:
					var premise$0 = next[2], c$4 = next[1];
					if (open0) return 0;
					var c0$0 = normalise(c$4);
					return provided(shows(live0, premise$0, add(k, multiply(integer_sub(0, 1), c0$0))), [
						0,
						o,
						[
							0,
							c0$0,
							sought0,
							found0
						],
						0,
						live0
					]);
			}
		}
		function read_byte0(r, b) {
			var p$0 = r[3], n0 = r[2], at = r[1];
			if (typeof at === "number") var fresh = at ? 0 : 1;
			else var last$0 = at[1], _bn_ = 59 === last$0 ? 1 : 0, fresh = _bn_;
			if (10 === b) var next = 0;
			else if (37 === b) var next = 2;
			else if (42 === b) var next = fresh ? 2 : [
				0,
				b,
				0
			];
			else var _bm_ = kind_of(b) ? [
				0,
				b,
				0
			] : fresh ? 0 : 1, next = _bm_;
			if (typeof at === "number") if (2 <= at) var _bj_ = 0, _bk_ = 10 === b ? 0 : 2, match$2 = [
				0,
				_bk_,
				_bj_
			];
			else var match$2 = [
				0,
				next,
				0
			];
			else {
				var before = at[2], last = at[1];
				switch (kind_of(last)) {
					case 2:
						var _bh_ = kind_of(b), switch$0 = 0;
						if (3 <= _bh_) switch (_bh_ - 3 | 0) {
							case 0:
								var _bl_ = 1;
								break;
							case 1:
								switch$0 = 1;
								break;
							default: var _bl_ = 1;
						}
						else switch$0 = 1;
						if (switch$0) var _bl_ = 0;
						break;
					case 4:
						var _bl_ = 4 === kind_of(b) ? 1 : 0;
						break;
					case 5:
						var _bi_ = kind_of(b), switch$1 = 0;
						if (3 <= _bi_) switch (_bi_ - 3 | 0) {
							case 0:
								var _bl_ = 1;
								break;
							case 1:
								switch$1 = 1;
								break;
							default: var _bl_ = 1;
						}
						else switch$1 = 1;
						if (switch$1) var _bl_ = 0;
						break;
					default: var _bl_ = 0;
				}
				var match$2 = _bl_ ? [
					0,
					[
						0,
						b,
						[
							0,
							last,
							before
						]
					],
					0
				] : [
					0,
					next,
					[0, rev_append(before, [
						0,
						last,
						0
					])]
				];
			}
			var o = match$2[2], at_0 = match$2[1];
			if (o) {
				var match$0 = classify(o[1]);
				if (0 === match$0[0]) {
					var p = match$0[1], name = p[2], sign = p[1], match = lookup(n0, name);
					if (match) var v = match[1], match$1 = [
						0,
						n0,
						v
					];
					else var _bo_ = n0[2], _bp_ = integer_add(n0[2], 1), match$1 = [
						0,
						[
							0,
							graft(n0[2], n0[1], 0, name),
							_bp_
						],
						_bo_
					];
					var v$0 = match$1[2], match$3 = [
						0,
						match$1[1],
						[1, caml_call1(sign, v$0)]
					];
				} else var t0 = match$0[1], match$3 = [
					0,
					n0,
					t0
				];
				var t0$0 = match$3[2], n1$0 = match$3[1], match$4 = take(p$0, t0$0);
				if (match$4) return [0, [
					0,
					at_0,
					n1$0,
					match$4[1]
				]];
				return 0;
			}
			return [0, [
				0,
				at_0,
				n0,
				p$0
			]];
		}
		function unconditional(param) {
			var c = param[2], conditions = param[1];
			if (conditions) {
				var enough = integer_max(0, literal_degree(normalise(c))), _bf_ = c[2];
				return [
					0,
					fold_left(function(sum1, l) {
						return [
							0,
							[
								0,
								enough,
								negate(l)
							],
							sum1
						];
					}, conditions, c[1]),
					_bf_
				];
			}
			return c;
		}
		function of_row(r$1) {
			var r = r$1, ls = 0, _bd_ = 1, sum1$1 = 0;
			for (;;) {
				if (typeof r === "number") var _be_ = ls;
				else switch (r[0]) {
					case 0:
						var _be_ = [
							0,
							r[1],
							ls
						];
						break;
					case 1:
						var b = r[2], _be_ = [
							0,
							r[1],
							[
								0,
								b,
								ls
							]
						];
						break;
					case 2:
						var c = r[3], b$0 = r[2], _be_ = [
							0,
							r[1],
							[
								0,
								b$0,
								[
									0,
									c,
									ls
								]
							]
						];
						break;
					default:
						var r$0 = r[5], d = r[4], c$0 = r[3], b$1 = r[2], ls$0 = [
							0,
							r[1],
							[
								0,
								b$1,
								[
									0,
									c$0,
									[
										0,
										d,
										ls
									]
								]
							]
						], r = r$0, ls = ls$0;
						continue;
				}
				var c$1 = _be_, seen$0 = seen, sum1 = sum1$1;
				for (;;) {
					if (c$1) {
						var c0 = c$1[2], l = c$1[1];
						if (find(key(l), seen$0)) {
							var c$1 = c0;
							continue;
						}
						var sum1$0 = [
							0,
							[
								0,
								1,
								l
							],
							sum1
						], seen$1 = add$0(key(l), 0, seen$0), c$1 = c0, seen$0 = seen$1, sum1 = sum1$0;
						continue;
					}
					return [
						0,
						sum1,
						_bd_
					];
				}
			}
		}
		function optional(param) {
			if (typeof param !== "number" && 0 === param[0]) return [0, param[1]];
			return 0;
		}
		function add_operation(later, param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return [
					0,
					[0, param[1]],
					later
				];
				case 1: return [
					0,
					[1, param[1]],
					later
				];
				case 3: return [
					0,
					param[1],
					later
				];
			}
			return later;
		}
		function terms_of(items, sum1) {
			var items$0 = items, sum1$0 = sum1;
			for (;;) {
				if (items$0) {
					var l0 = items$0[2], i = items$0[1];
					if (typeof i !== "number" && 1 === i[0]) {
						var l = i[1];
						if (l0) {
							var rest = l0[2], i0 = l0[1];
							if (typeof i0 !== "number" && 2 === i0[0]) {
								var sum1$1 = [
									0,
									[
										0,
										i0[1],
										l
									],
									sum1$0
								], items$0 = rest, sum1$0 = sum1$1;
								continue;
							}
							return [
								0,
								sum1$0,
								items$0
							];
						}
						return [
							0,
							sum1$0,
							items$0
						];
					}
					return [
						0,
						sum1$0,
						items$0
					];
				}
				return [
					0,
					sum1$0,
					items$0
				];
			}
		}
		function step_of(p, items$0) {
			if (integer_eqb(p, 1)) {
				if (items$0) {
					var rest$2 = items$0[2], i0$2 = items$0[1];
					if (typeof i0$2 !== "number" && 0 === i0$2[0]) return [0, [
						0,
						i0$2[1],
						fold_left(add_operation, rest$2, 0)
					]];
					return 0;
				}
				return 0;
			}
			if (integer_odd(p)) {
				var p$6 = integer_half(p);
				if (integer_eqb(p$6, 1)) {
					if (items$0) {
						var l$6 = items$0[2], i0$7 = items$0[1];
						if (typeof i0$7 !== "number" && 0 === i0$7[0]) {
							var i$6 = i0$7[1];
							if (l$6) {
								var rest$4 = l$6[2], i1$3 = l$6[1];
								if (typeof i1$3 !== "number" && 2 === i1$3[0]) {
									var d$0 = i1$3[1];
									return [0, [
										2,
										i$6,
										[
											0,
											terms_of(rest$4, 0)[1],
											d$0
										]
									]];
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				if (integer_odd(p$6)) {
					var p$4 = integer_half(p$6);
					if (integer_eqb(p$4, 1)) return [0, [6, fold_left(function(vs, x) {
						if (typeof x !== "number" && 1 === x[0]) {
							var l = x[1];
							if (0 === l[0]) return [
								0,
								l[1],
								vs
							];
							return vs;
						}
						return vs;
					}, items$0, 0)]];
					return integer_odd(p$4) ? 0 : 0;
				}
				var p$5 = integer_half(p$6);
				if (integer_eqb(p$5, 1)) {
					if (items$0) {
						var l$7 = items$0[2], i0$8 = items$0[1];
						if (typeof i0$8 !== "number" && 0 === i0$8[0]) {
							var i$7 = i0$8[1];
							if (l$7) {
								var l0$3 = l$7[2], own = l$7[1];
								if (l0$3) {
									var rest$5 = l0$3[2], objective0 = l0$3[1], rest0 = rest$5, cited = 0;
									for (;;) {
										if (rest0) {
											var l = rest0[2], i0 = rest0[1];
											if (typeof i0 === "number" || !(0 === i0[0]));
											else {
												var j = i0[1];
												if (l) {
													var rest = l[2], i1 = l[1];
													if (typeof i1 !== "number" && 0 === i1[0]) {
														var cited$0 = [
															0,
															[
																0,
																i1[1],
																j
															],
															cited
														], rest0 = rest, cited = cited$0;
														continue;
													}
												}
											}
										}
										var _a__ = optional(objective0), items = rest0, w = 0, _a$_ = [
											0,
											optional(own),
											_a__,
											cited
										];
										for (;;) {
											if (items) {
												var l0 = items[2], i$0 = items[1];
												if (typeof i$0 === "number");
												else switch (i$0[0]) {
													case 1:
														var l$0 = i$0[1];
														if (l0) {
															var rest$0 = l0[2], i0$0 = l0[1];
															if (typeof i0$0 !== "number" && 1 === i0$0[0]) {
																var l1 = i0$0[1];
																if (0 === l1[0]) {
																	var w$0 = [
																		0,
																		[
																			0,
																			l1[1],
																			[1, l$0]
																		],
																		w
																	], items = rest$0, w = w$0;
																	continue;
																}
															}
														}
														break;
													case 2:
														var z0 = i$0[1];
														if (l0) {
															var rest$1 = l0[2], i0$1 = l0[1];
															if (typeof i0$1 !== "number" && 1 === i0$1[0]) {
																var l$1 = i0$1[1];
																if (0 === l$1[0]) {
																	var w$1 = [
																		0,
																		[
																			0,
																			l$1[1],
																			[0, integer_ltb(0, z0)]
																		],
																		w
																	], items = rest$1, w = w$1;
																	continue;
																}
															}
														}
												}
											}
											return [0, [
												4,
												i$7,
												w,
												_a$_
											]];
										}
									}
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				if (integer_odd(p$5)) return 0;
				var p$3 = integer_half(p$5);
				if (integer_eqb(p$3, 1)) {
					if (items$0) {
						var l$8 = items$0[2], premise$0 = items$0[1];
						if (l$8) {
							var rest$6 = l$8[2], i$8 = l$8[1];
							if (typeof i$8 !== "number" && 2 === i$8[0]) {
								var d$1 = i$8[1], _ba_ = optional(premise$0);
								return [0, [
									8,
									[
										0,
										terms_of(rest$6, 0)[1],
										d$1
									],
									_ba_
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return integer_odd(p$3) ? 0 : 0;
			}
			var p$7 = integer_half(p);
			if (integer_eqb(p$7, 1)) {
				if (items$0) {
					var l$2 = items$0[2], i0$3 = items$0[1];
					if (typeof i0$3 !== "number" && 0 === i0$3[0]) {
						var i$2 = i0$3[1];
						if (l$2) {
							var l0$0 = l$2[2], premise = l$2[1];
							if (l0$0) {
								var rest$3 = l0$0[2], i1$0 = l0$0[1];
								if (typeof i1$0 !== "number" && 2 === i1$0[0]) {
									var d = i1$0[1], match = terms_of(rest$3, 0), rest0$0 = match[2], sum1 = match[1], hints = fold_left(function(later, x) {
										var switch$0 = 0;
										if (typeof x !== "number" && 0 === x[0]) {
											var _bc_ = [0, x[1]];
											switch$0 = 1;
										}
										if (!switch$0) var _bc_ = 0;
										return [
											0,
											_bc_,
											later
										];
									}, rest0$0, 0);
									return [0, [
										1,
										i$2,
										[
											0,
											sum1,
											d
										],
										hints,
										optional(premise)
									]];
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return 0;
			}
			if (integer_odd(p$7)) {
				var p$1 = integer_half(p$7);
				if (integer_eqb(p$1, 1)) {
					if (items$0) {
						var l$5 = items$0[2], i0$6 = items$0[1];
						if (typeof i0$6 !== "number" && 0 === i0$6[0]) {
							var i$5 = i0$6[1];
							return l$5 ? 0 : [0, [5, i$5]];
						}
						return 0;
					}
					return 0;
				}
				return integer_odd(p$1) ? 0 : 0;
			}
			var p$2 = integer_half(p$7);
			if (integer_eqb(p$2, 1)) {
				if (items$0) {
					var l$3 = items$0[2], i0$4 = items$0[1];
					if (typeof i0$4 !== "number" && 0 === i0$4[0]) {
						var i$3 = i0$4[1];
						if (l$3) {
							var l0$1 = l$3[2], i1$1 = l$3[1];
							if (typeof i1$1 !== "number" && 0 === i1$1[0]) {
								var contradiction = i1$1[1];
								return l0$1 ? 0 : [0, [
									3,
									i$3,
									contradiction
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return 0;
			}
			if (integer_odd(p$2)) return 0;
			var p$0 = integer_half(p$2);
			if (integer_eqb(p$0, 1)) {
				if (items$0) {
					var l$4 = items$0[2], i0$5 = items$0[1];
					if (typeof i0$5 !== "number" && 0 === i0$5[0]) {
						var i$4 = i0$5[1];
						if (l$4) {
							var l0$2 = l$4[2], i1$2 = l$4[1];
							if (typeof i1$2 !== "number" && 2 === i1$2[0]) {
								var bound = i1$2[1];
								return l0$2 ? 0 : [0, [
									7,
									i$4,
									bound
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return 0;
			}
			return integer_odd(p$0) ? 0 : 0;
		}
		function note(p$7, items) {
			if (integer_eqb(p$7, 1)) return items;
			if (integer_odd(p$7)) {
				var p$12 = integer_half(p$7);
				if (integer_eqb(p$12, 1)) return items;
				if (integer_odd(p$12)) {
					var p$10 = integer_half(p$12);
					if (integer_eqb(p$10, 1)) return items;
					if (integer_odd(p$10)) return items;
					return [
						0,
						[2, integer_sub(integer_half(p$10), 1)],
						items
					];
				}
				var p$11 = integer_half(p$12);
				if (integer_eqb(p$11, 1)) return items;
				if (integer_odd(p$11)) {
					var limb = integer_half(p$11);
					if (items) {
						var rest$0 = items[2], i$1 = items[1];
						if (typeof i$1 !== "number" && 2 === i$1[0]) {
							var z0 = i$1[1], _aM_ = integer_add(1, 1), _aN_ = integer_add(_aM_, _aM_), _aO_ = integer_add(_aN_, _aN_), _aP_ = integer_add(_aO_, _aO_), _aQ_ = integer_add(_aP_, _aP_), _aR_ = integer_add(_aQ_, _aQ_), _aS_ = integer_add(_aR_, _aR_), _aT_ = integer_add(_aS_, _aS_), _aU_ = integer_add(_aT_, _aT_), _aV_ = integer_add(_aU_, _aU_), _aW_ = integer_add(_aV_, _aV_), _aX_ = integer_add(_aW_, _aW_), _aY_ = integer_add(_aX_, _aX_), _aZ_ = integer_add(_aY_, _aY_), _a0_ = integer_add(_aZ_, _aZ_), _a1_ = integer_add(_a0_, _a0_), _a2_ = integer_add(_a1_, _a1_), _a3_ = integer_add(_a2_, _a2_), _a4_ = integer_add(_a3_, _a3_), _a5_ = integer_add(_a4_, _a4_), _a6_ = integer_add(_a5_, _a5_), _a7_ = integer_add(_a6_, _a6_), _a8_ = integer_add(_a7_, _a7_);
							return [
								0,
								[2, integer_add(integer_mul(z0, integer_add(_a8_, _a8_)), integer_sub(limb, 1))],
								rest$0
							];
						}
						return items;
					}
					return items;
				}
				return [
					0,
					[1, [0, integer_half(p$11)]],
					items
				];
			}
			var p$13 = integer_half(p$7);
			if (integer_eqb(p$13, 1)) return items;
			if (integer_odd(p$13)) {
				var p$8 = integer_half(p$13);
				if (integer_eqb(p$8, 1)) return items;
				if (integer_odd(p$8)) {
					var code = integer_half(p$8);
					if (integer_eqb(code, 1)) return [
						0,
						0,
						items
					];
					if (integer_eqb(code, integer_add(1, 1))) return [
						0,
						_r_,
						items
					];
					if (integer_eqb(code, twice_plus_one(1))) return [
						0,
						_s_,
						items
					];
					if (items) {
						var rest = items[2], i = items[1];
						if (typeof i !== "number") switch (i[0]) {
							case 1:
								var l = i[1];
								if (0 === l[0]) return [
									0,
									[3, [2, l[1]]],
									rest
								];
								return items;
							case 2:
								var k = i[1];
								if (integer_eqb(code, 1)) var _aL_ = [8, k];
								else if (integer_odd(code)) {
									var p$5 = integer_half(code);
									if (integer_eqb(p$5, 1)) var _aJ_ = [8, k];
									else if (integer_odd(p$5)) var p$3 = integer_half(p$5), _aH_ = integer_eqb(p$3, 1) ? [5, k] : integer_odd(p$3) ? [8, k] : [8, k], _aJ_ = _aH_;
									else {
										var p$4 = integer_half(p$5);
										if (integer_eqb(p$4, 1)) var _aI_ = [3, k];
										else if (integer_odd(p$4)) var _aI_ = [8, k];
										else var p$2 = integer_half(p$4), _aI_ = integer_eqb(p$2, 1) ? [7, k] : integer_odd(p$2) ? [8, k] : [8, k];
										var _aJ_ = _aI_;
									}
									var _aL_ = _aJ_;
								} else {
									var p$6 = integer_half(code);
									if (integer_eqb(p$6, 1)) var _aK_ = [8, k];
									else if (integer_odd(p$6)) var p$0 = integer_half(p$6), _aF_ = integer_eqb(p$0, 1) ? [4, k] : integer_odd(p$0) ? [8, k] : [8, k], _aK_ = _aF_;
									else {
										var p$1 = integer_half(p$6);
										if (integer_eqb(p$1, 1) || integer_odd(p$1)) var _aG_ = [8, k];
										else var p = integer_half(p$1), _aG_ = integer_eqb(p, 1) ? [6, k] : integer_odd(p) ? [8, k] : [8, k];
										var _aK_ = _aG_;
									}
									var _aL_ = _aK_;
								}
								return [
									0,
									[3, _aL_],
									rest
								];
						}
						return items;
					}
					return items;
				}
				return [
					0,
					[1, [1, integer_half(p$8)]],
					items
				];
			}
			var p$9 = integer_half(p$13);
			if (integer_eqb(p$9, 1)) return items;
			if (integer_odd(p$9)) return [
				0,
				[2, integer_sub(0, integer_half(p$9))],
				items
			];
			return [
				0,
				[0, integer_half(p$9)],
				items
			];
		}
		var for_opb = [0, [
			0,
			0,
			no_names,
			_q_
		]], for_dimacs = [1, new_reader];
		function take_advice(e, number) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l = e[3], m = e[2], n0 = e[1];
				if (integer_eqb(number, 1)) var _ay_ = l[2], match$1 = [0, [
					0,
					note(number, l[1]),
					_ay_
				]];
				else if (integer_odd(number)) {
					var p$0 = integer_half(number);
					if (integer_eqb(p$0, 1)) var _aA_ = l[2], _aE_ = [0, [
						0,
						note(number, l[1]),
						_aA_
					]];
					else if (integer_odd(p$0)) {
						var p = integer_half(p$0);
						if (integer_eqb(p, 1)) var _aC_ = l[2], _aE_ = [0, [
							0,
							note(number, l[1]),
							_aC_
						]];
						else if (integer_odd(p)) {
							var match = step_of(integer_half(p), l[1]);
							if (match) {
								var next = match[1], match$0 = advance(l[2], next);
								if (match$0) var s = match$0[1], _aE_ = [0, [
									0,
									0,
									s
								]];
								else var _aE_ = 0;
							} else var _aE_ = 0;
						} else var _aD_ = l[2], _aE_ = [0, [
							0,
							note(number, l[1]),
							_aD_
						]];
					} else var _aB_ = l[2], _aE_ = [0, [
						0,
						note(number, l[1]),
						_aB_
					]];
					var match$1 = _aE_;
				} else var _az_ = l[2], match$1 = [0, [
					0,
					note(number, l[1]),
					_az_
				]];
				if (match$1) return [
					2,
					n0,
					m,
					match$1[1]
				];
				return 0;
			}
			return 0;
		}
		function confirms(e, c) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l$0 = e[3], _av_ = l$0[1], default$0 = 0;
				if (_av_) var x = _av_[1], _aw_ = x;
				else var _aw_ = default$0;
				var premise = optional(_aw_), _ax_ = l$0[2], live0 = _ax_[4], open0 = _ax_[3], progress0 = _ax_[2], found0 = progress0[3], sought0 = progress0[2], k = progress0[1], refuted = sought0 ? 0 : shows(live0, premise, falsehood);
				if (open0) return 0;
				if (typeof c === "number") return c ? found0 ? 1 : 0 : refuted;
				var upper = c[2], lower0 = c[1];
				if (lower0) {
					var l = lower0[1];
					if (sought0) var v = sought0[1], _ar_ = integer_leb(l, v);
					else var _ar_ = 1;
					var _at_ = _ar_ ? shows(live0, premise, at_least(l, k)) : _ar_;
				} else var _at_ = refuted;
				if (_at_) {
					if (upper) {
						var u = upper[1];
						if (found0) return integer_leb(found0[1], u);
						return 0;
					}
					var _au_ = 1;
				} else var _au_ = _at_;
				return _au_;
			}
			return 0;
		}
		function refused(param) {
			return typeof param === "number" ? 1 : 0;
		}
		function in_word(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return typeof param[1][1] === "number" ? 0 : 1;
				case 1: return 2 === param[1][0] ? 1 : 0;
			}
			return 0;
		}
		function names_of(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return param[1][2];
				case 2: return param[1];
			}
			return no_names;
		}
		function live_of(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[3][2][4];
			return 0;
		}
		function last_used(e) {
			var match = live_of(e);
			if (match) var top = match[1], top$0 = top;
			else var top$0 = 0;
			return integer_max(integer_sub(names_of(e)[2], 1), top$0);
		}
		function bind(t0, f) {
			if (0 === t0[0]) return caml_call1(f, t0[1]);
			var next = t0[2];
			return [
				1,
				t0[1],
				function(param) {
					return bind(caml_call1(next, 0), f);
				}
			];
		}
		function fold_slowly(f, items, state0) {
			if (items) {
				var rest = items[2], x = items[1];
				return [
					1,
					0,
					function(param) {
						return fold_slowly(f, rest, caml_call2(f, state0, x));
					}
				];
			}
			return [0, state0];
		}
		function forall_slowly(test, param) {
			if (param) {
				var rest = param[2];
				return caml_call1(test, param[1]) ? [
					1,
					0,
					function(param) {
						return forall_slowly(test, rest);
					}
				] : _t_;
			}
			return _u_;
		}
		function calculate_slowly(live0, operations, stack) {
			if (operations) {
				var rest = operations[2], match = operate(live0, operations[1], stack);
				if (match) {
					var stack0 = match[1];
					return [
						1,
						0,
						function(param) {
							return calculate_slowly(live0, rest, stack0);
						}
					];
				}
				return _v_;
			}
			return [0, calculate(live0, 0, stack)];
		}
		function refutes_slowly(live0, negated, premise, hints, p) {
			if (hints) {
				var rest = hints[2], h = hints[1];
				if (h) var i = h[1], _aq_ = find0(i, live0);
				else var _aq_ = [0, negated];
				if (_aq_) {
					var match = propagate(_aq_[1], p);
					if (match) {
						var p0 = match[1];
						return [
							1,
							0,
							function(param) {
								return refutes_slowly(live0, negated, premise, rest, p0);
							}
						];
					}
					return _w_;
				}
				return _x_;
			}
			return [0, refutes(live0, negated, premise, 0, p)];
		}
		function touched_from(first, w, i, bit, s, found0) {
			var i$0 = i, bit$0 = bit, s$0 = s, found0$0 = found0;
			for (;;) {
				if (s$0) {
					var r = s$0[4], here = s$0[3], l = s$0[2];
					if (integer_ltb(s$0[1], first)) return found0$0;
					if (here) var k = here[1], found0$1 = untouched(w, k) ? found0$0 : [
						0,
						[
							0,
							i$0,
							k
						],
						found0$0
					], found0$2 = found0$1;
					else var found0$2 = found0$0;
					var found0$3 = touched_from(first, w, integer_add(i$0, integer_add(bit$0, bit$0)), integer_add(bit$0, bit$0), r, found0$2), bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, bit$0), bit$0 = bit$1, s$0 = l, found0$0 = found0$3;
					continue;
				}
				return found0$0;
			}
		}
		function checking_slowly(n0, o, meant, items) {
			function _am_(f) {
				function _an_(loaded) {
					var _ao_ = normalise([
						0,
						o[2],
						integer_sub(0, o[3])
					]), k = multiply(o[1] ? integer_sub(0, 1) : 1, _ao_);
					return [0, [
						2,
						n0,
						o[1],
						[
							0,
							0,
							[
								0,
								[
									0,
									f,
									k
								],
								[
									0,
									k,
									0,
									0
								],
								0,
								loaded[2]
							]
						]
					]];
				}
				return bind(fold_slowly(load, f, _z_), _an_);
			}
			function _ak_(done0) {
				return [0, rev(done0)];
			}
			return bind(bind(fold_slowly(function(done0, x) {
				return [
					0,
					pack0(normalise(caml_call1(meant, x))),
					done0
				];
			}, items, 0), _ak_), _am_);
		}
		function end_formula_slowly(param$0) {
			if (typeof param$0 !== "number") switch (param$0[0]) {
				case 0:
					var match$1 = read_byte0(param$0[1], 10);
					if (match$1) {
						var r0 = match$1[1], p = r0[3], param = 0;
						for (;;) {
							if (param) {
								var ts0 = param[2], match = take(p, param[1]);
								if (match) {
									var p = match[1], param = ts0;
									continue;
								}
								var match$2 = 0;
							} else {
								var rules = p[3], aim0 = p[2];
								if (p[1]) var match$2 = 0;
								else {
									var _ai_ = rev(rules);
									if (aim0) var o = aim0[1], o$0 = o;
									else var o$0 = no_objective;
									var match$2 = [0, [
										0,
										o$0,
										_ai_
									]];
								}
							}
							if (match$2) var p$4 = match$2[1], match$3 = [0, [
								0,
								r0[2],
								p$4
							]];
							else var match$3 = 0;
							break;
						}
					} else var match$3 = 0;
					if (match$3) {
						var p$5 = match$3[1], p0 = p$5[2], n0 = p$5[1], rules$0 = p0[2];
						return checking_slowly(n0, p0[1], unconditional, rules$0);
					}
					return _B_;
				case 1:
					var r$0 = param$0[1];
					switch (r$0[0]) {
						case 0:
							var _aj_ = r$0[1];
							break;
						case 1:
							var _aj_ = r$0[1];
							break;
						default: var reversed = r$0[2], _aj_ = take_word(r$0[1], rev(reversed));
					}
					var match$0 = option_map(rev, the_end(_aj_));
					if (match$0) return checking_slowly(no_names, no_objective, of_row, match$0[1]);
					return _C_;
			}
			return _A_;
		}
		function bound(finite, n) {
			return finite ? [0, integer_of_js(n)] : 0;
		}
		export$0(_D_, for_opb);
		export$0(_E_, for_dimacs);
		export$0(_F_, function(e, n) {
			var b = n & 255;
			if (typeof e !== "number") switch (e[0]) {
				case 0:
					var match = read_byte0(e[1], b);
					if (match) return [0, match[1]];
					return 0;
				case 1:
					var r$0 = e[1];
					switch (r$0[0]) {
						case 0:
							var p = r$0[1], _ah_ = integer_eqb(b, 10) ? [
								1,
								p,
								0
							] : r$0;
							break;
						case 1:
							var after_p = r$0[2], p$0 = r$0[1];
							if (integer_eqb(b, 10)) var _ah_ = [
								1,
								p$0,
								0
							];
							else if (blank(b)) var _ah_ = r$0;
							else {
								var switch$0 = 0;
								if (integer_eqb(b, 99) && negb(after_p)) var _ah_ = [0, p$0];
								else switch$0 = 1;
								if (switch$0) var _ah_ = [
									2,
									p$0,
									[
										0,
										b,
										0
									]
								];
							}
							break;
						default:
							var reversed = r$0[2], p$1 = r$0[1];
							if (integer_eqb(b, 10)) var _ah_ = [
								1,
								take_word(p$1, rev(reversed)),
								0
							];
							else if (blank(b)) var w = rev(reversed), _ag_ = same(w, _p_), _ah_ = [
								1,
								take_word(p$1, w),
								_ag_
							];
							else var _ah_ = [
								2,
								p$1,
								[
									0,
									b,
									reversed
								]
							];
					}
					return [1, _ah_];
			}
			return 0;
		});
		export$0(_G_, end_formula_slowly);
		export$0(_H_, function(e, n) {
			var n$0 = integer_of_js(n);
			return integer_ltb(0, n$0) ? take_advice(e, n$0) : 0;
		});
		export$0(_J_, function(e, n) {
			var p$2 = integer_of_js(n);
			if (integer_ltb(0, p$2)) {
				if (typeof e !== "number" && 2 === e[0]) {
					var l$0 = e[3], m = e[2], n0 = e[1];
					if (integer_eqb(p$2, 1)) return [0, take_advice(e, p$2)];
					if (integer_odd(p$2)) {
						var p$1 = integer_half(p$2);
						if (integer_eqb(p$1, 1)) return [0, take_advice(e, p$2)];
						if (integer_odd(p$1)) {
							var p$0 = integer_half(p$1);
							if (integer_eqb(p$0, 1)) return [0, take_advice(e, p$2)];
							if (integer_odd(p$0)) {
								var match$0 = step_of(integer_half(p$0), l$0[1]);
								if (match$0) {
									var next = match$0[1], _aa_ = function(s) {
										if (s) var s0 = s[1], _af_ = [
											2,
											n0,
											m,
											[
												0,
												0,
												s0
											]
										];
										else var _af_ = 0;
										return [0, _af_];
									}, _ab_ = l$0[2], live0 = _ab_[4], open0 = _ab_[3], p = _ab_[2], o = _ab_[1], found0 = p[3], sought0 = p[2], k = p[1];
									switch (next[0]) {
										case 0:
											var operations = next[2], i = next[1], _V_ = function(c) {
												if (c) var c0 = c[1], _ae_ = [0, [
													0,
													o,
													p,
													open0,
													put(i, c0, live0)
												]];
												else var _ae_ = 0;
												return [0, _ae_];
											}, _ac_ = bind(calculate_slowly(live0, operations, 0), _V_);
											break;
										case 1:
											var premise = next[4], hints = next[3], c = next[2], i$0 = next[1], c0 = normalise(c), _W_ = function(holds) {
												return [0, provided(holds, [
													0,
													o,
													p,
													open0,
													put(i$0, c0, live0)
												])];
											}, _ac_ = bind(refutes_slowly(live0, negation(c0), premise, [
												0,
												0,
												hints
											], seen), _W_);
											break;
										case 4:
											var premises0 = next[3], w = next[2], i$1 = next[1];
											if (open0) {
												var l = open0[2], p0 = open0[1], outer = p0[2], c$0 = p0[1];
												if (l) var _ac_ = [0, advance(_ab_, next)];
												else var match = goals(live0, c$0, k, w, premises0), kept = match[2], own = match[1], _X_ = function(others) {
													var _ad_ = [
														0,
														o,
														p,
														0,
														put(i$1, c$0, outer)
													];
													return [0, provided(own ? others : own, _ad_)];
												}, _Y_ = table(w), _Z_ = touched_from(first_mapped(w), _Y_, 1, 1, outer, 0), _ac_ = bind(forall_slowly(function(pat) {
													var k0 = pat[2];
													return caml_call2(kept, pat[1], k0);
												}, _Z_), _X_);
											} else var _ac_ = [0, advance(_ab_, next)];
											break;
										case 6:
											var a = setting(next[1]), ___ = function(holds) {
												return [0, provided(holds, [
													0,
													o,
													[
														0,
														k,
														sought0,
														least_of(found0, margin(a, o[2]))
													],
													open0,
													live0
												])];
											}, _ac_ = bind(forall_slowly(function(c) {
												return integer_leb(0, margin(a, unpack0(c)));
											}, o[1]), ___);
											break;
										default: var _ac_ = [0, advance(_ab_, next)];
									}
									return bind(_ac_, _aa_);
								}
								return _y_;
							}
							return [0, take_advice(e, p$2)];
						}
						return [0, take_advice(e, p$2)];
					}
					return [0, take_advice(e, p$2)];
				}
				return [0, take_advice(e, p$2)];
			}
			return _I_;
		});
		export$0(_K_, function(e) {
			return confirms(e, 0);
		});
		export$0(_L_, function(e) {
			return confirms(e, 1);
		});
		export$0(_M_, function(e, has_lower, lower, has_upper, upper) {
			var _U_ = bound(has_upper, upper);
			return confirms(e, [
				0,
				bound(has_lower, lower),
				_U_
			]);
		});
		export$0(_N_, function(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[2];
			return 0;
		});
		export$0(_O_, refused);
		export$0(_P_, in_word);
		export$0(_Q_, last_used);
		export$0(_R_, function(e, name, length) {
			var count = length, rest = 0;
			for (;;) {
				if (0 === count) {
					var match = lookup(names_of(e), rest);
					if (match) return match[1];
					return 0;
				}
				var rest$0 = [
					0,
					name[count - 1 | 0] & 255,
					rest
				], count = count - 1 | 0, rest = rest$0;
			}
		});
		export$0(_S_, function(e$1, i$0) {
			var match = find_packed(i$0, live_of(e$1));
			if (match) {
				var k = match[1], total = 0;
				for (;;) switch (k[0]) {
					case 0: return integer_add(total, integer_words(k[1]));
					case 1:
						var k$0 = k[3], total$0 = integer_add(total, integer_words(k[2])), k = k$0, total = total$0;
						continue;
					case 2:
						var k$1 = k[5], d$0 = k[4], total$1 = integer_add(integer_add(total, integer_words(k[2])), integer_words(d$0)), k = k$1, total = total$1;
						continue;
					case 3:
						var k$2 = k[9], f = k[8], e = k[6], d$1 = k[4], total$2 = integer_add(integer_add(integer_add(integer_add(total, integer_words(k[2])), integer_words(d$1)), integer_words(e)), integer_words(f)), k = k$2, total = total$2;
						continue;
					default:
						var k$3 = k[17], j = k[16], i = k[14], h = k[12], g = k[10], f$0 = k[8], e$0 = k[6], d$2 = k[4], total$3 = integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(total, integer_words(k[2])), integer_words(d$2)), integer_words(e$0)), integer_words(f$0)), integer_words(g)), integer_words(h)), integer_words(i)), integer_words(j)), k = k$3, total = total$3;
						continue;
				}
			}
			return 0;
		});
		export$0(_T_, function(param) {
			return integer_take_work(0);
		});
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/pseudo-boolean-bindings.ts
const unit$1 = instantiate$2();
// src/trusted/proved/recorder.ts
const RECORDER = Symbol("recorder");
function recordedBy(recorder) {
	return {
		engine: "proved",
		[RECORDER]: recorder
	};
}
function recorderOf({ options }) {
	return options[RECORDER];
}
// src/trusted/proved/task.ts
var Stepper = class {
	#budget;
	#unitsOf;
	#value;
	#unfinished;
	constructor(budget, value, unitsOf) {
		this.#budget = budget;
		this.#unitsOf = unitsOf;
		this.#value = value;
	}
	get isBusy() {
		return this.#unfinished !== void 0;
	}
	get value() {
		if (this.#unfinished) throw new Error("the extracted checker is in the middle of a step");
		return this.#value;
	}
	set value(value) {
		this.#value = value;
		this.#unfinished = void 0;
	}
	start(task) {
		this.#reach(task, 0);
		while (this.#unfinished && !this.#budget.isPauseDue) this.#runPiece(this.#unfinished);
	}
	*finish() {
		while (this.#unfinished) {
			this.#runPiece(this.#unfinished);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
	}
	#runPiece(piece) {
		this.#reach(piece[2](0), piece[1]);
	}
	#reach(task, declared) {
		if (task[0] === 0) this.value = task[1];
		else this.#unfinished = task;
		this.#budget.spend(this.#unitsOf(declared));
	}
};
// src/trusted/proved/pseudo-boolean-checker.ts
var pseudo_boolean_checker_exports = __exportAll({ ProvedPseudoBooleanChecker: () => ProvedPseudoBooleanChecker });
const WORK_PER_BYTE$2 = 100;
const WORK_PER_PIECE$1 = 80;
const WORK_PER_OPERATION$1 = 5;
const WORD_BYTES = 120;
const NAME_BYTES = 88;
const STRIDE$1 = 4096;
const takeWork = () => WORK_PER_OPERATION$1 * unit$1.takeWork(0);
var ProvedPseudoBooleanChecker = class {
	#state;
	#beforeStep;
	#budget;
	#text;
	#words = 0;
	#wordLength = 0;
	#names = 0;
	#nameBytes = 0;
	constructor(budget, format) {
		takeWork();
		this.#budget = budget;
		this.#text = new HeapReservation(budget);
		this.#state = new Stepper(budget, format === "opb" ? unit$1.forOpb : unit$1.forDimacs, () => WORK_PER_PIECE$1 + takeWork());
	}
	get engine() {
		return this.#state.value;
	}
	get lastEngine() {
		return this.#beforeStep ?? this.engine;
	}
	get isBusy() {
		return this.#state.isBusy;
	}
	*finishStep() {
		yield* this.#state.finish();
		this.#beforeStep = void 0;
	}
	get hasRefused() {
		return unit$1.refused(this.engine) === 1;
	}
	*readFormula(chunk) {
		for (let start = 0; start < chunk.length; start += STRIDE$1) {
			const piece = chunk.subarray(start, start + STRIDE$1);
			this.#text.resize((this.#words + piece.length) * WORD_BYTES + this.#wordLength * 72 + this.#nameBytes);
			for (const byte of piece) this.#readByte(byte);
			this.#budget.spend(piece.length * WORK_PER_BYTE$2 + takeWork());
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		recorderOf(this.#budget)?.text(chunk);
	}
	*endFormula() {
		this.#budget.assertHeapRoom(2 * this.#words * WORD_BYTES);
		this.#state.start(unit$1.endFormula(this.engine));
		yield* this.#state.finish();
		if (this.hasRefused) throw enginesDisagree("the formula's text");
		this.#text.resize(this.#nameBytes);
	}
	advise(number) {
		this.#state.value = unit$1.takeAdvice(this.engine, number);
		this.#budget.spend(WORK_PER_PIECE$1 + takeWork());
		recorderOf(this.#budget)?.advice(number);
	}
	adviseSlowly(number) {
		this.#beforeStep = this.engine;
		this.#state.start(unit$1.takeAdviceSlowly(this.#beforeStep, number));
		if (!this.isBusy) this.#beforeStep = void 0;
		recorderOf(this.#budget)?.advice(number);
	}
	confirm(conclusion, leastCost) {
		const maximised = unit$1.maximises(this.engine) === 1;
		const claim = costClaimOf(conclusion, maximised);
		if (!claim || !confirms(this.engine, claim)) throw enginesDisagree("the conclusion");
		if (conclusion.kind === "sat" && conclusion.value !== void 0) {
			const upper = (maximised ? -1n : 1n) * BigInt(conclusion.value);
			if (!confirms(this.engine, {
				kind: "bounds",
				lower: leastCost,
				upper
			}) || maximised !== (conclusion.maximized ?? false)) throw enginesDisagree("the solution's value");
		}
		recorderOf(this.#budget)?.claim(claim);
		return confirmed(conclusion);
	}
	#readByte(byte) {
		this.#state.value = unit$1.takeByte(this.engine, byte);
		if (unit$1.inWord(this.engine)) this.#wordLength++;
		else if (this.#wordLength > 0) {
			const names = Number(unit$1.lastUsed(this.engine));
			if (names > this.#names) this.#nameBytes += this.#wordLength * NAME_BYTES;
			this.#names = names;
			this.#words++;
			this.#wordLength = 0;
		}
	}
};
function costClaimOf(conclusion, maximised) {
	if (conclusion.kind === "unsat" || conclusion.kind === "sat") return { kind: conclusion.kind };
	if (conclusion.kind !== "bounds") return void 0;
	const { lower, upper } = conclusion;
	if (lower === "INF" && upper === "INF") return { kind: "bounds" };
	const [proved, witnessed, none, sign] = maximised ? [
		upper,
		lower,
		"-INF",
		-1n
	] : [
		lower,
		upper,
		"INF",
		1n
	];
	const cost = (bound) => /^-?\d+$/.test(bound) ? sign * BigInt(bound) : void 0;
	const claim = {
		kind: "bounds",
		lower: cost(proved),
		upper: cost(witnessed)
	};
	return claim.upper !== void 0 || witnessed === none ? claim : void 0;
}
function confirms(engine, claim) {
	if (claim.kind !== "bounds") return (claim.kind === "sat" ? unit$1.confirmsSat : unit$1.confirmsUnsat)(engine) === 1;
	const { lower, upper } = claim;
	const finite = (bound) => bound === void 0 ? 0 : 1;
	return unit$1.confirmsBounds(engine, finite(lower), lower ?? 0n, finite(upper), upper ?? 0n) === 1;
}
// src/trusted/veripb/algebra/integer.ts
const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
function fromBigInt(value) {
	return value <= BIG_SAFE && value >= -BIG_SAFE ? Number(value) : value;
}
function add$1(a, b) {
	if (typeof a === "number" && typeof b === "number") {
		const sum = a + b;
		if (sum <= SAFE && sum >= -SAFE) return sum;
	}
	return fromBigInt(BigInt(a) + BigInt(b));
}
function subtract(a, b) {
	if (typeof a === "number" && typeof b === "number") {
		const difference = a - b;
		if (difference <= SAFE && difference >= -SAFE) return difference;
	}
	return fromBigInt(BigInt(a) - BigInt(b));
}
function multiply(a, b) {
	if (typeof a === "number" && typeof b === "number") {
		const product = a * b + 0;
		if (product <= SAFE && product >= -SAFE) return product;
	}
	return fromBigInt(BigInt(a) * BigInt(b));
}
function negative(a) {
	return typeof a === "number" ? 0 - a : -a;
}
function floorDivide(a, divisor) {
	if (typeof a === "number" && typeof divisor === "number") {
		const rest = a % divisor;
		return (a - rest) / divisor - (rest < 0 ? 1 : 0);
	}
	const dividend = BigInt(a);
	const quotient = dividend / BigInt(divisor);
	return fromBigInt(quotient * BigInt(divisor) > dividend ? quotient - 1n : quotient);
}
function ceilDivide(a, divisor) {
	return negative(floorDivide(negative(a), divisor));
}
function modulo(a, divisor) {
	return subtract(a, multiply(floorDivide(a, divisor), divisor));
}
function smaller(a, b) {
	return a < b ? a : b;
}
function larger(a, b) {
	return a > b ? a : b;
}
function bytesOf$1(value) {
	return typeof value === "number" ? 16 : 32 + (value.toString(16).length >> 1);
}
// src/trusted/veripb/algebra/inequality.ts
const positive = (variable) => variable << 1;
const opposite = (literal) => literal ^ 1;
const variableOf = (literal) => literal >> 1;
const isNegated = (literal) => (literal & 1) === 1;
function clauseOf(literals) {
	return {
		literals,
		coefficients: literals.map(() => 1),
		degree: 1
	};
}
function heapBytesOf({ coefficients, degree }) {
	let bytes = 200 + bytesOf$1(degree);
	for (const coefficient of coefficients) bytes += 16 + bytesOf$1(coefficient);
	return bytes;
}
function negation({ literals, coefficients, degree }) {
	let total = 1;
	for (let index = 0; index < coefficients.length; index++) total = add$1(total, coefficients[index]);
	return {
		literals: literals.map(opposite),
		coefficients,
		degree: subtract(total, degree)
	};
}
function isTrivial(constraint) {
	return constraint.degree <= 0;
}
function imageOf(literal, substitution) {
	const image = substitution.get(variableOf(literal));
	return image === void 0 ? literal : image ^ literal & 1;
}
// src/trusted/veripb/algebra/relations.ts
const NO_VALUES = new Int8Array(0);
function substitute(terms, constraint, substitution) {
	const { literals, coefficients } = constraint;
	terms.budget.spend(100 + 25 * literals.length);
	terms.open(constraint.degree);
	for (let index = 0; index < literals.length; index++) {
		const image = imageOf(literals[index], substitution);
		if (image === 0) terms.degree = subtract(terms.degree, coefficients[index]);
		else if (image !== 1) terms.addTerm(image, coefficients[index]);
	}
	return terms.take();
}
function conditional(terms, conditions, constraint) {
	if (constraint.degree <= 0) return constraint;
	load(terms, constraint);
	for (const condition of conditions) terms.addTerm(opposite(condition), constraint.degree);
	return terms.take();
}
function load(terms, { literals, coefficients, degree }, values = NO_VALUES) {
	terms.budget.spend(10 * literals.length);
	terms.open(degree);
	for (let index = 0; index < literals.length; index++) {
		const value = literals[index] < values.length ? values[literals[index]] : 0;
		if (value === 0) terms.addTerm(literals[index], coefficients[index]);
		else if (value > 0) terms.degree = subtract(terms.degree, coefficients[index]);
	}
}
function isEqual(terms, store, ref, constraint) {
	const size = store.size(ref);
	if (size !== constraint.literals.length || store.degree(ref) !== constraint.degree) return false;
	load(terms, constraint);
	let index = 0;
	while (index < size && terms.coefficientOf(store.literal(ref, index)) === store.coefficient(ref, index)) index++;
	terms.drop();
	return index === size;
}
function findImplying(terms, store, premises, goal, values = NO_VALUES) {
	load(terms, goal, values);
	let found = 0;
	for (const ref of premises) {
		if (!impliesTop(terms, store, ref, values)) continue;
		found = ref;
		break;
	}
	terms.drop();
	return found;
}
function impliesTop(terms, store, ref, values = NO_VALUES) {
	if (terms.degree <= 0 || store.isContradiction(ref)) return true;
	const degree = store.degree(ref);
	let needed = terms.degree;
	let index = 0;
	for (const size = store.size(ref); index < size && needed <= degree; index++) {
		const literal = store.literal(ref, index);
		if (literal < values.length && values[literal] < 0) continue;
		const offered = store.coefficient(ref, index);
		const wanted = terms.coefficientOf(literal);
		if (wanted < offered && wanted < terms.degree) needed = add$1(needed, subtract(offered, wanted));
	}
	terms.budget.spend(20 + 8 * index);
	return needed <= degree;
}
function* propagateHints({ database, store, run }, constraint, hints) {
	const assignment = database.blankAssignment();
	const negated = store.stage(negation(constraint));
	for (let height = -1; height < assignment.height && assignment.conflict === 0;) {
		height = assignment.height;
		assignment.propagate(negated);
		for (let index = 0; index < hints.length && assignment.conflict === 0; index++) {
			assignment.propagate(hints[index] === 0 ? negated : hints[index]);
			if (run.isPauseDue) yield PAUSE;
		}
	}
	return assignment;
}
function* propagateAll({ database, coreOnly }, constraint) {
	const propagator = database.propagator(coreOnly);
	yield* propagator.refutes(negation(constraint));
	return propagator.assignment;
}
function findEqual(context, constraint) {
	const equal = [];
	for (const ref of context.database.hashIndex.of(constraint)) if (context.mayUse(ref) && isEqual(context.terms, context.store, ref, constraint)) equal.push(ref);
	return equal;
}
function* searchImplying(context, goal, values) {
	const { database, store, terms, run } = context;
	const implies = (ref) => context.mayUse(ref) && impliesTop(terms, store, ref, values);
	let found = 0;
	load(terms, goal, values);
	for (const literal of goal.literals) {
		if (!values?.[literal]) found = database.occurrences.of(literal).find(implies) ?? 0;
		if (found !== 0) break;
		if (run.isPauseDue) yield PAUSE;
	}
	terms.drop();
	return found;
}
function* findImplication(context, goal) {
	if (isTrivial(goal)) return {};
	const premise = context.database.findContradiction(context.coreOnly) || findEqual(context, goal)[0] || (yield* searchImplying(context, goal));
	return premise ? { premise } : void 0;
}
function* findRefutation({ database, coreOnly }) {
	const premise = database.findContradiction(coreOnly);
	if (premise !== 0) return { premise };
	const propagator = database.propagator(coreOnly);
	return (yield* propagator.isRefuted()) ? { assignment: propagator.assignment } : void 0;
}
function proveSyntactically(context, goal, likely, seeksEqual) {
	if (isTrivial(goal)) return {};
	const premise = findImplying(context.terms, context.store, likely, goal) || seeksEqual && findEqual(context, goal)[0];
	return premise ? { premise } : void 0;
}
function* proveByPropagation(context, goal) {
	const assignment = yield* propagateAll(context, goal);
	if (assignment.conflict !== 0) return { assignment };
	const premise = yield* searchImplying(context, goal, assignment.values);
	return premise === 0 ? void 0 : {
		assignment,
		premise
	};
}
// src/advice/proved-veripb/hints.ts
const WORK_PER_REASON = 400;
const WORK_PER_TERM = 15;
const MOST_CAUSES_KEPT = 64;
var Hints = class {
	#budget;
	#writer;
	#store;
	#nameLemma;
	#units = new Map();
	constructor(budget, writer, store, nameLemma) {
		this.#budget = budget;
		this.#writer = writer;
		this.#store = store;
		this.#nameLemma = nameLemma;
	}
	*of(constraint, { assignment, premise }, lemmasLast) {
		if (!assignment) return [];
		const assigned = (literal) => assignment.values[literal] ? [assignment.values[literal] > 0 ? literal : opposite(literal)] : [];
		const needed = premise ? [...constraint.literals, ...this.#store.read(premise).literals].flatMap(assigned) : this.#causes(assignment, assignment.conflict, assignment.height);
		const hints = [];
		for (const link of yield* this.#trace(assignment, needed)) {
			const hint = this.#units.get(link.literal) ?? (lemmasLast && this.#learn(assignment, link) || link.reason);
			if (hint !== hints.at(-1)) hints.push(hint);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		if (!premise) hints.push(this.#store.id(assignment.conflict));
		return hints;
	}
	forgetUnits(variables) {
		for (const variable of variables) for (const literal of [positive(variable), opposite(positive(variable))]) {
			const lemma = this.#units.get(literal);
			if (lemma !== void 0) this.#writer.remove(lemma);
			this.#units.delete(literal);
		}
	}
	*#trace(assignment, needed) {
		const { reasons, positions } = assignment;
		const links = [];
		const reached = new Set(needed);
		for (const literal of reached) {
			const causes = this.#units.has(literal) ? [] : this.#causesOf(assignment, literal);
			const reason = this.#store.id(reasons[variableOf(literal)]);
			links.push({
				literal,
				reason,
				causes: causes.length <= MOST_CAUSES_KEPT ? causes : void 0
			});
			for (const cause of causes) reached.add(cause);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		return links.sort((a, b) => positions[variableOf(a.literal)] - positions[variableOf(b.literal)]);
	}
	#causesOf(assignment, literal) {
		const variable = variableOf(literal);
		return this.#causes(assignment, assignment.reasons[variable], assignment.positions[variable]);
	}
	#causes({ values, positions }, ref, height) {
		const store = this.#store;
		const causes = [];
		const size = store.size(ref);
		for (let index = 0; index < size; index++) {
			const literal = store.literal(ref, index);
			if (values[literal] < 0 && positions[variableOf(literal)] < height) causes.push(opposite(literal));
		}
		this.#budget.spend(WORK_PER_REASON + WORK_PER_TERM * size);
		return causes;
	}
	#learn(assignment, { literal, reason, causes: kept }) {
		if (reason === 0) return void 0;
		const causes = kept ?? this.#causesOf(assignment, literal);
		if (!causes.every((cause) => this.#units.has(cause))) return void 0;
		const lemma = this.#nameLemma();
		const hints = [...causes.map((cause) => this.#units.get(cause)), reason];
		this.#writer.derive(lemma, {
			literals: [literal],
			coefficients: [1],
			degree: 1
		}, hints);
		this.#units.set(literal, lemma);
		return lemma;
	}
};
// src/advice/proved-veripb/elaborator.ts
const FIRST_GOAL = -1;
const SECOND_GOAL = -2;
const WORK_PER_WEIGHT = 70;
const FALSITY = {
	literals: [],
	coefficients: [],
	degree: 1
};
function outsideProvedPart(what) {
	return undecided("unsupported", `the proved engine does not support ${what}: use --engine fast`);
}
function* citations({ premises }) {
	for (const [name, premise] of premises) {
		if (premise === void 0) continue;
		yield [name === FIRST_GOAL ? "constraint" : name === SECOND_GOAL ? "objective" : name, premise];
	}
}
var Elaborator = class {
	calculation;
	premise;
	#writer;
	#store;
	#hints;
	#frames = [];
	#lastLemma = 0;
	#leastDemanded = 0;
	#updatedObjective;
	constructor(budget, writer, store) {
		this.calculation = this.#writer = writer;
		this.#store = store;
		this.#hints = new Hints(budget, writer, store, () => --this.#lastLemma);
	}
	*derived(id, constraint, justification) {
		const premise = justification.premise && this.#store.id(justification.premise);
		const hints = yield* this.#hints.of(constraint, justification, this.#frames.length === 0);
		this.#writer.derive(id, constraint, hints, premise);
	}
	removed(id) {
		this.#writer.remove(id);
	}
	improved(id, value) {
		this.#leastDemanded = smaller(this.#leastDemanded, value);
		this.#writer.improve(id, value);
	}
	obligationOpened(current) {
		const { claim, goals, keeps } = current.obligation;
		if (keeps) this.#hints.forgetUnits(keeps.witness.keys());
		const isUpdate = claim === "objective";
		const constraint = isUpdate ? goals?.[1].statement() : claim;
		const negation = isUpdate ? --this.#lastLemma : current.firstId;
		this.#frames.push({
			current,
			constraint,
			negation,
			premises: new Map()
		});
		this.#writer.assume(negation, constraint);
	}
	goalAssumed(negation, goal) {
		this.#writer.assume(negation, goal);
	}
	*goalRefuted(name, justification) {
		const contradiction = yield* this.#premiseFor(FALSITY, justification);
		this.#writer.refute(--this.#lastLemma, contradiction);
		this.#frame.premises.set(name, this.#lastLemma);
	}
	*goalAutoproved(name, goal, justification) {
		this.#frame.premises.set(name, yield* this.#premiseFor(goal, justification));
	}
	goalRepeated(name, twin) {
		const { premises } = this.#frame;
		premises.set(name, premises.get(twin));
	}
	*premisesRefuted(contradiction) {
		this.#frame.contradiction = yield* this.#premiseFor(FALSITY, contradiction);
	}
	*goalsProved() {
		const frame = this.#frame;
		const { claim, keeps } = frame.current.obligation;
		if (!keeps?.witness.size) this.#contradictNegation(frame, claim === "objective" ? SECOND_GOAL : FIRST_GOAL);
		else if (keeps.coreOnly) yield* this.#keepDerived(frame);
	}
	discharged(outcome) {
		const writer = this.#writer;
		const frame = this.#frames.pop();
		const { obligation, context } = frame.current;
		const id = outcome ?? --this.#lastLemma;
		if (frame.contradiction !== void 0) writer.refute(id, frame.contradiction);
		else {
			context.run.spend(WORK_PER_WEIGHT * (context.proof.objective?.weights.size ?? 0));
			writer.redundant(id, obligation.keeps?.witness ?? new Map(), citations(frame));
		}
		if (obligation.claim !== "objective") return;
		this.#updatedObjective = context.proof.objective;
		writer.reformulate(context.proof.objective?.atLeast(context.terms, 0), id);
		writer.remove(id);
	}
	concluded({ premise }) {
		this.premise = premise && this.#store.id(premise);
	}
	leastCost(original) {
		return smaller(this.#leastDemanded, (this.#updatedObjective ?? original)?.least ?? 0);
	}
	catchUp() {
		return this.#writer.catchUp();
	}
	unsupported(what) {
		throw outsideProvedPart(what);
	}
	get #frame() {
		return this.#frames[this.#frames.length - 1];
	}
	*#premiseFor(goal, justification) {
		if (!justification.assignment) return justification.premise && this.#store.id(justification.premise);
		yield* this.derived(--this.#lastLemma, goal, justification);
		return this.#lastLemma;
	}
	#contradictNegation(frame, name) {
		const writer = this.#writer;
		writer.derive(--this.#lastLemma, frame.constraint, [], frame.premises.get(name));
		writer.push(this.#lastLemma);
		writer.push(frame.negation);
		writer.add();
		frame.contradiction = --this.#lastLemma;
		writer.store(frame.contradiction);
	}
	*#keepDerived({ current, premises }) {
		const inCore = new Set(current.keptConstraints(true));
		for (const ref of current.keptConstraints(false)) {
			const id = this.#store.id(ref);
			if (current.context.run.isPauseDue) yield PAUSE;
			if (inCore.has(ref) || premises.has(id) || (yield* current.follows(id, current.imageOf(ref), [ref]))) continue;
			this.unsupported(`strengthening_to_core where derived constraint ${id} does not follow under the witness`);
		}
	}
};
// src/advice/proved-veripb/advice-queue.ts
var AdviceQueue = class {
	#budget;
	#checker;
	#waiting = [];
	constructor(budget, checker) {
		this.#budget = budget;
		this.#checker = checker;
	}
	get length() {
		return this.#waiting.length;
	}
	add(item) {
		if (this.#waiting.length > 0 || this.#checker.isBusy || this.#budget.isPauseDue) this.#waiting.push(item);
		else this.#take(item);
	}
	*catchUp() {
		for (const item of this.#waiting) {
			if (this.#checker.isBusy) yield* this.#checker.finishStep();
			if (this.#budget.isPauseDue) yield PAUSE;
			this.#take(item);
		}
		this.#waiting = [];
		yield* this.#checker.finishStep();
	}
	#take(item) {
		if (typeof item === "number") this.#checker.advise(item);
		else item();
	}
};
// src/advice/proved-veripb/slots.ts
var Slots = class {
	size = 0;
	#entries = new Map();
	#subproofs = [];
	#free = [];
	#used = 0;
	get count() {
		return this.#entries.size;
	}
	get(id) {
		return this.#entries.get(id);
	}
	take() {
		return this.#free.pop() ?? ++this.#used;
	}
	bind(id, slot) {
		this.#entries.set(id, {
			slot,
			size: 0,
			depth: this.#subproofs.length
		});
		this.#subproofs.at(-1)?.stored.add(id);
	}
	setSize(id, size) {
		const entry = this.#entries.get(id);
		if (!entry) return;
		this.size += size - entry.size;
		entry.size = size;
	}
	remove(id) {
		const entry = this.#entries.get(id);
		if (!entry) return void 0;
		const subproof = this.#subproofs.at(-1);
		if (subproof && entry.depth < this.#subproofs.length) {
			subproof.deferred.push(id);
			return;
		}
		subproof?.stored.delete(id);
		this.#entries.delete(id);
		this.#free.push(entry.slot);
		this.size -= entry.size;
		return entry.slot;
	}
	open() {
		this.#subproofs.push({
			stored: new Set(),
			deferred: []
		});
	}
	close() {
		for (const id of this.#subproofs.at(-1)?.stored ?? []) this.remove(id);
		return this.#subproofs.pop()?.deferred ?? [];
	}
};
// src/advice/proved-veripb/step-encoding.ts
const RULES$1 = {
	pol: 1,
	derivation: 2,
	assumption: 3,
	refutation: 4,
	redundance: 5,
	deletion: 6,
	solution: 7,
	improvement: 8,
	"objective update": 9
};
const NOTHING = 1;
const OPERATORS$1 = {
	"+": 2,
	s: 3,
	w: 4,
	"*": 5,
	"-": 6,
	d: 7,
	c: 8,
	n: 9,
	m: 10
};
const [SLOT$1, PLAIN, NEGATED, NATURAL, NEGATIVE, LIMB, MARK, RULE] = [
	0,
	1,
	2,
	3,
	4,
	5,
	6,
	7
];
const KINDS = 8;
const LIMB_BITS = 24n;
const LIMB_RANGE = 2 ** Number(LIMB_BITS);
function ruleNumber(rule) {
	return RULES$1[rule] * KINDS + RULE;
}
var StepEncoder = class {
	#send;
	constructor(send) {
		this.#send = send;
	}
	slot(slot) {
		if (slot === void 0) this.#item(MARK, NOTHING);
		else this.#item(SLOT$1, slot);
	}
	literal(variable, isNegated) {
		this.#item(isNegated ? NEGATED : PLAIN, variable);
	}
	integer(value) {
		if (typeof value === "number" && value >= 0 && value < LIMB_RANGE) this.#item(NATURAL, value + 1);
		else this.#inLimbs(value);
	}
	operator(operator) {
		this.#item(MARK, OPERATORS$1[operator]);
	}
	#inLimbs(value) {
		const limbs = [];
		let head = value;
		for (; head >= LIMB_RANGE || head <= -LIMB_RANGE; head = BigInt(head) >> LIMB_BITS) limbs.push(Number(BigInt.asUintN(Number(LIMB_BITS), BigInt(head))));
		if (head < 0) this.#item(NEGATIVE, -Number(head));
		else this.#item(NATURAL, Number(head) + 1);
		for (const limb of limbs.reverse()) this.#item(LIMB, limb + 1);
	}
	#item(kind, content) {
		this.#send(content * KINDS + kind);
	}
};
// src/advice/proved-veripb/step-writer.ts
const CONSTRAINT_BYTES = 378;
const STORED_WORD_BYTES = 28;
const WORKING_BYTES = 160;
const WAITING_BYTES = 48;
const SHORT_STEP = {
	items: 1e3,
	words: 5e4
};
const WORK_PER_ITEM = 60;
const WORK_PER_STEP$2 = 1500;
const WORK_PER_SEARCHED_CONSTRAINT = 40;
var StepWriter = class {
	#budget;
	#format;
	#checker;
	#share;
	#slots = new Slots();
	#queue;
	#encoder;
	#variables = new Map();
	#nameOf;
	#formulaVariables = 0;
	#lastVariable = 0;
	#items = 0;
	#largest = 0;
	#words = 0;
	#stack = [];
	constructor(budget, checker, format, nameOf) {
		this.#nameOf = nameOf;
		this.#budget = budget;
		this.#format = format;
		this.#checker = checker;
		this.#share = new HeapReservation(budget);
		this.#queue = new AdviceQueue(budget, checker);
		this.#encoder = new StepEncoder((number) => {
			if (++this.#items % 1024 === 0) this.#account();
			this.#queue.add(number);
		});
	}
	*bindFormula() {
		const { engine } = this.#checker;
		for (let id = 1, size = unit$1.sizeOf(engine, id); size > 0; size = unit$1.sizeOf(engine, ++id)) {
			this.#slots.bind(id, this.#slots.take());
			this.#slots.setSize(id, size);
			this.#budget.spend(WORK_PER_STEP$2);
			this.#account();
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		this.#formulaVariables = this.#lastVariable = Number(unit$1.lastUsed(engine));
		this.#account();
	}
	catchUp() {
		return this.#queue.catchUp();
	}
	push(id) {
		this.#stack.push(this.#cite(id));
	}
	pushAxiom(literal) {
		this.#literal(literal);
		this.#stack.push(1);
	}
	add() {
		const [first = 0, second = 0] = [this.#stack.pop(), this.#stack.pop()];
		this.#stack.push(first + second);
		this.#encoder.operator("+");
	}
	apply(operator, operand) {
		this.#encoder.integer(operand);
		this.#rewrite(operator);
	}
	saturate() {
		this.#rewrite("s");
	}
	weaken(variable) {
		this.#literal(positive(variable));
		this.#encoder.operator("w");
	}
	store(id) {
		this.#use(Math.min(this.#stack.pop() ?? 0, this.#lastVariable));
		this.#store("pol", id);
	}
	derive(id, constraint, hints, premise) {
		for (let index = 0; index < hints.length; index++) {
			if (hints[index] === 0) this.#use(constraint.literals.length);
			this.#cite(hints[index] === 0 ? void 0 : hints[index]);
		}
		this.#inequality(constraint);
		this.#cite(premise);
		this.#store("derivation", id);
	}
	assume(negation, constraint) {
		this.#inequality(constraint);
		this.#slots.open();
		this.#store("assumption", negation);
	}
	refute(id, contradiction) {
		this.#cite(contradiction);
		this.#close("refutation", id);
	}
	redundant(id, witness, premises) {
		if ([...witness.keys()].some((variable) => this.#variable(variable) <= this.#formulaVariables)) this.#budget.spend(this.#slots.count * WORK_PER_SEARCHED_CONSTRAINT);
		for (const [variable, image] of witness) {
			this.#literal(positive(variable));
			if (image === 0 || image === 1) this.#encoder.integer(image === 0 ? 1 : 0);
			else this.#literal(image);
		}
		const special = {};
		for (const [goal, premise] of premises) if (typeof goal === "string") special[goal] = premise;
		else for (const cited of [goal, premise]) this.#cite(cited);
		this.#cite(special.objective);
		this.#cite(special.constraint);
		this.#close("redundance", id);
	}
	remove(id) {
		const slot = this.#slots.remove(id);
		if (slot === void 0) return;
		this.#encoder.slot(slot);
		this.#end("deletion");
	}
	solution(literals) {
		for (const literal of literals) if (!isNegated(literal)) this.#literal(literal);
		this.#end("solution");
	}
	improve(id, value) {
		this.#encoder.integer(value);
		this.#store("improvement", id);
	}
	reformulate(objective, premise) {
		this.#inequality(objective);
		this.#cite(premise);
		this.#end("objective update");
	}
	citeForConclusion(premise) {
		this.#cite(premise);
	}
	#variable(variable) {
		let known = this.#variables.get(variable);
		if (known === void 0) {
			known = this.#inFormula(this.#nameOf(variable)) || ++this.#lastVariable;
			this.#variables.set(variable, known);
		}
		return known;
	}
	#inFormula(name) {
		if (this.#format === "opb") return unit$1.variableNamed(this.#checker.lastEngine, name, name.length);
		const number = Number(/^x([1-9]\d*)$/.exec(latin1(name))?.[1] ?? 0);
		return number <= this.#formulaVariables ? number : 0;
	}
	#literal(literal) {
		this.#encoder.literal(this.#variable(variableOf(literal)), isNegated(literal));
	}
	#inequality({ coefficients, literals, degree }) {
		this.#use(literals.length);
		for (let index = 0; index < literals.length; index++) {
			this.#encoder.integer(coefficients[index]);
			this.#literal(literals[index]);
		}
		this.#encoder.integer(degree);
	}
	#cite(id) {
		const entry = id === void 0 ? void 0 : this.#slots.get(id);
		if (id !== void 0 && !entry) throw enginesDisagree(`a use of constraint ${id}`);
		this.#encoder.slot(entry?.slot);
		this.#use(entry?.size ?? 0);
		return entry?.size ?? 0;
	}
	#rewrite(operator) {
		this.#use(Math.min(this.#stack.at(-1) ?? 0, this.#lastVariable));
		this.#encoder.operator(operator);
	}
	#use(size) {
		this.#words += size;
		this.#largest = Math.max(this.#largest, size);
	}
	#close(rule, id) {
		const deferred = this.#slots.close();
		const slot = this.#send(rule);
		for (const removed of deferred) this.remove(removed);
		this.#bind(id, slot);
	}
	#store(rule, id) {
		this.#bind(id, this.#send(rule));
	}
	#send(rule) {
		const slot = this.#slots.take();
		this.#encoder.slot(slot);
		this.#end(rule);
		return slot;
	}
	#bind(id, slot) {
		this.remove(id);
		this.#slots.bind(id, slot);
		this.#queue.add(() => this.#slots.setSize(id, unit$1.sizeOf(this.#checker.engine, slot)));
	}
	#end(rule) {
		this.#account();
		const isShort = this.#items <= SHORT_STEP.items && this.#words <= SHORT_STEP.words && this.#queue.length === 0 && rule !== "redundance" && rule !== "solution";
		this.#queue.add(isShort ? ruleNumber(rule) : () => this.#checker.adviseSlowly(ruleNumber(rule)));
		this.#budget.spend(WORK_PER_STEP$2 + WORK_PER_ITEM * this.#items);
		this.#queue.add(() => {
			if (this.#checker.hasRefused) throw enginesDisagree(`this ${rule}`);
		});
		this.#items = this.#largest = this.#words = 0;
	}
	#account() {
		const stored = this.#slots.count * CONSTRAINT_BYTES + this.#slots.size * STORED_WORD_BYTES;
		const working = (this.#items + this.#largest) * WORKING_BYTES + this.#queue.length * WAITING_BYTES;
		this.#share.resize(stored + this.#variables.size * 48 + working);
	}
};
// src/advice/proved-veripb/adviser.ts
var adviser_exports = __exportAll({ CUTTING_PLANES_ADVICE: () => CUTTING_PLANES_ADVICE });
const LOOSE_SPELLING = /~\s|(?:min|max|preserved)\s+:/;
const LONGEST_NAME = 1e3;
function assertOriginalSolution({ model, maximizes }, conclusion) {
	const claim = costClaimOf(conclusion, maximizes);
	const reached = claim?.kind === "bounds" ? claim.upper : void 0;
	if (model ? reached !== void 0 && model.cost > reached : reached !== void 0 || claim?.kind === "sat") throw outsideProvedPart("a solution that satisfies only what checked deletions have left of the formula");
}
function assertCovered({ format, variables, extension }) {
	if (format === "wcnf") throw outsideProvedPart("WCNF formulas");
	if (extension) throw outsideProvedPart(`OPB with ${extension}`);
	for (let variable = 1; variable <= variables.count; variable++) if (variables.bytesOf(variable).length > LONGEST_NAME) throw outsideProvedPart(`names of over ${LONGEST_NAME} bytes in a formula`);
}
function explainUnreadText(error, text) {
	if (error instanceof RangeError) return outsideProvedPart("so many long names that are so much alike");
	return error instanceof Failure && error.detail.code === "engines-disagree" && text.some((chunk) => LOOSE_SPELLING.test(latin1(chunk))) ? outsideProvedPart("OPB with a space after \"~\" or before \":\"") : error;
}
async function advise(budget, formula, checker) {
	const { format, variables, database } = formula;
	const writer = new StepWriter(budget, checker, format === "opb" ? format : "dimacs", (each) => variables.bytesOf(each));
	await runWithPauses(budget, writer.bindFormula());
	const observer = new Elaborator(budget, writer, database.store);
	return {
		observer,
		async prepareFor(conclusion) {
			assertOriginalSolution(formula, conclusion);
			if (formula.model) writer.solution(formula.model.literals);
			writer.citeForConclusion(observer.premise);
			await runWithPauses(budget, writer.catchUp());
			return BigInt(observer.leastCost(formula.objective));
		}
	};
}
const CUTTING_PLANES_ADVICE = {
	assertCovered,
	explainUnreadText,
	advise
};
// src/advice/systems/bare-model.ts
var bare_model_exports = __exportAll({ isBareModel: () => isBareModel });
function isBareModel({ prefix, prefixText }, sample, named) {
	if (sample.errorAt !== void 0) return false;
	if (prefix.length === 65536) {
		const variables = (prefixText.match(/(?<=^|\s-?|^-)[1-9]\d*(?=\s)/g) ?? []).slice(-1e3).map(Number);
		return variables.length === 1e3 && variables.every((each, index) => index === 0 || each > variables[index - 1]);
	}
	const literals = [];
	for (const step = new StepCursor(sample.batch); step.advance();) literals.push(...step.literals);
	const model = new Set(literals);
	if (named && (literals.length < 2 || literals.some((literal, index) => Math.abs(literal) !== index + 1))) return false;
	if (!/(?:^|\s)0(?:\s|$)/.test(prefixText)) return true;
	for (const clause of sample.clauses()) {
		const own = new Set(clause);
		if (!clause.some((literal) => model.has(literal) || own.has(-literal))) return false;
	}
	return !literals.some((literal) => model.has(-literal));
}
// src/trusted/composition/chain.ts
const KEEP_SATISFIABILITY = [
	"equisatisfiable",
	"equioptimal",
	"equienumerable"
];
function formulaOf({ about, inputs, lemma }) {
	const formula = inputs.find((input) => input === about);
	if (!formula || lemma) throw new Error("this theorem is not about one whole formula");
	return formula;
}
function outputOf({ inputs }) {
	const last = inputs.at(-1);
	return last?.role === "output-formula" ? last : void 0;
}
function guaranteeOf(conclusion, place) {
	if (conclusion.kind === "transformation") return conclusion.guarantee;
	if (conclusion.kind === "unsat") return "derivable";
	const message = `a stage must derive its output formula, but this one proves that ${describeConclusion(conclusion)}`;
	throw rejected("unexpected-conclusion", message, place);
}
function composed(first, second) {
	if (!KEEP_SATISFIABILITY.includes(first) || !KEEP_SATISFIABILITY.includes(second)) return "derivable";
	return first === "equioptimal" && second === "equioptimal" ? "equioptimal" : "equisatisfiable";
}
function carriedBack(guarantee, rest, place) {
	const { conclusion } = rest;
	const proved = `the chain ends in a proof that ${describeConclusion(conclusion)}`;
	const assertGuarantee = (...needed) => {
		if (needed.includes(guarantee)) return;
		const message = `${proved}, which does not carry over a stage that is ${guarantee}: that needs ${needed.join(" or ")}`;
		throw rejected("forfeited-claim", message, place);
	};
	switch (conclusion.kind) {
		case "unsat": return conclusion;
		case "sat":
			assertGuarantee(...KEEP_SATISFIABILITY);
			return { kind: "sat" };
		case "bounds":
			if (conclusion.lower === "INF") return conclusion;
			assertGuarantee("equioptimal");
			if (conclusion.lower.endsWith("INF") || conclusion.upper.endsWith("INF")) throw undecided("unsupported", `${proved}, but a chain carries only bounds that a solution reaches`, place);
			return conclusion;
		case "transformation":
			if (!outputOf(rest)) throw rejected("no-output-formula", `${proved}, but names no such formula`, place);
			return {
				kind: "transformation",
				guarantee: composed(guarantee, conclusion.guarantee)
			};
		default: throw undecided("unsupported", `${proved}, which a chain does not carry`, place);
	}
}
function byStage(stage, file, rest) {
	const [before, after] = [factsOf(stage), factsOf(rest)];
	const [about, output, formula] = [
		formulaOf(before),
		outputOf(before),
		formulaOf(after)
	];
	if (!output) throw new Error("the stage has no output formula");
	if (file.role !== "output-formula" || file.sha256 === void 0) throw new Error("this is no whole output formula");
	if (output.sha256 !== file.sha256 || formula.sha256 !== file.sha256) throw new Error(`the chain does not go through ${file.name}`);
	if (formula.format !== output.format) throw new Error(`${file.name} was read in two formats`);
	const place = { input: before.inputs.find(({ role }) => role === "certificate")?.name };
	return byRule([stage, rest], {
		about,
		conclusion: carriedBack(guaranteeOf(before.conclusion, place), after, place),
		inputs: [
			...before.inputs.slice(0, -1),
			file,
			...after.inputs.filter((input) => input !== formula)
		],
		details: after.details
	});
}
// src/claim/intermediate-formula.ts
var IntermediateFormula = class {
	#run;
	#source;
	#kept = [];
	#firstReading;
	constructor(run, source) {
		this.#run = run;
		this.#source = source;
	}
	get record() {
		return this.#source.record;
	}
	async openAsOutput() {
		for await (const chunk of this.#source.chunks()) {
			this.#run.reserve(chunk.length);
			this.#kept.push(new Uint8Array(chunk));
			await this.#run.yieldIfDue();
		}
		const output = await this.#open("output-formula", this.#kept);
		this.#firstReading = output.record;
		return output;
	}
	noteFormat() {
		const { format, compression } = this.#firstReading ?? this.record;
		Object.assign(this.record, {
			format,
			compression
		});
	}
	async openAsFormula() {
		const formula = await this.#open("formula", this.#takeKept());
		const [{ name, format }, alone] = [this.record, detectFormulaFormat(formula)];
		if (alone === format) return formula;
		const differs = `its stage reads it as ${format.toUpperCase()}, but by itself it reads as ${alone.toUpperCase()}`;
		throw rejected("format-mismatch", `${differs}: give its name the ending .${format}`, { input: name });
	}
	#open(role, data) {
		const { name, bytes } = this.record;
		return openFormula(new Source(this.#run, role, {
			name,
			data,
			size: bytes
		}));
	}
	*#takeKept() {
		const left = this.#kept.splice(0).reverse();
		for (let chunk = left.pop(); chunk; chunk = left.pop()) {
			yield chunk;
			this.#run.release(chunk.length);
		}
	}
};
// src/claim/chain.ts
var chain_exports = __exportAll({ Chain: () => Chain });
const FORMULA_COUNTS = [
	"variables",
	"clauses",
	"constraints"
];
var Chain = class {
	#run;
	#stages;
	#firstCertificate;
	#firstStats;
	constructor(run, stages) {
		this.#run = run;
		this.#stages = stages.map(({ certificate, outputFormula }) => ({
			certificate: addFile(run, "certificate", certificate),
			output: new IntermediateFormula(run, addFile(run, "output-formula", outputFormula))
		}));
	}
	openFirstCertificate() {
		this.#firstCertificate ??= openInput(this.#stages[0].certificate);
		return this.#firstCertificate;
	}
	async prove(first, proveLast) {
		const run = this.#run;
		const { memory } = run;
		const theorems = [];
		let formula = first;
		try {
			for (const [index, { output }] of this.#stages.entries()) {
				theorems.push(await this.#proveStage(index, formula));
				run.releaseDownTo(memory + output.record.bytes);
				formula = await output.openAsFormula();
			}
			const last = await proveLast(formula);
			return this.#stages.reduceRight((rest, { output }, index) => byStage(theorems[index], output.record, rest), last);
		} finally {
			this.#countFirstFormula();
		}
	}
	async #proveStage(index, formula) {
		const run = this.#run;
		const { certificate, output } = this.#stages[index];
		const openCertificate = () => index === 0 ? this.openFirstCertificate() : openInput(certificate);
		const label = `stage ${index + 1}`;
		const scope = new Scope(run, {
			expect: "transformation",
			format: void 0
		});
		scope.records.push(...run.records);
		this.#firstStats ??= scope.stats;
		try {
			return await provePair(scope, formula, openCertificate, () => output.openAsOutput());
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			throw new Failure(error.status, {
				...error.detail,
				message: `${label}: ${error.message}`
			});
		} finally {
			output.noteFormat();
			run.stats.steps += scope.stats.steps;
			for (const { kind, message, count } of scope.takeWarnings(label)) run.warn(kind, message, count);
			scope.close();
		}
	}
	#countFirstFormula() {
		const { stats } = this.#run;
		for (const name of FORMULA_COUNTS) {
			const count = this.#firstStats?.[name];
			if (count === void 0) delete stats[name];
			else stats[name] = count;
		}
	}
};
// src/trusted/cubes/cube-list.ts
const LITERALS_SHOWN = 12;
var IntVector = class {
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
	#isComplete = false;
	constructor(budget, input) {
		this.input = input;
		this.#literals = new IntVector(budget);
		this.#parents = new IntVector(budget);
		this.#lastNodes = new IntVector(budget);
		this.#lines = new IntVector(budget);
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
		if (this.#isComplete) throw new Error("the list of cubes is complete");
		this.#lastNodes.push(this.#path[this.#depth]);
		this.#lines.push(line);
		this.#depth = 0;
	}
	complete() {
		this.#isComplete = true;
		return this;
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
	return `${literals.slice(0, most).join(" ")}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}
// src/trusted/cubes/siblings.ts
const WORK_PER_LITERAL$1 = 30;
const CUBES_BETWEEN_PAUSES = 4096;
function areSiblings(one, other) {
	const last = one.length - 1;
	return last >= 0 && other.length === one.length && one.every((literal, at) => other[at] === (at < last ? literal : -literal));
}
async function joinSiblings(budget, cubes) {
	budget.reserve(2 * cubes.count * Int32Array.BYTES_PER_ELEMENT);
	const [numbers, lengths] = [new Int32Array(cubes.count), new Int32Array(cubes.count)];
	const cubeAt = (index) => cubes.cube(numbers[index]).slice(0, lengths[index]);
	let height = 0;
	for (let number = 1; number <= cubes.count; number++) {
		const cube = cubes.cube(number);
		budget.spend((1 + cube.length) * WORK_PER_LITERAL$1);
		for (; height > 0 && lengths[height - 1] === cube.length && areSiblings(cubeAt(height - 1), cube); height--) cube.pop();
		numbers[height] = number;
		lengths[height++] = cube.length;
		if (number % CUBES_BETWEEN_PAUSES === 0) await budget.yieldIfDue();
	}
	const joined = new CubeList(budget, cubes.input);
	for (let index = 0; index < height; index++) {
		for (const literal of cubeAt(index)) joined.addLiteral(literal);
		joined.endCube(cubes.lineOf(numbers[index]));
	}
	return joined;
}
// src/trusted/checkers/cover.ts
const CLAUSES_PER_BATCH = 64;
async function loadNegatedCubes(run, cubes, advice) {
	const numbersFrom = (first, most) => Array.from({ length: Math.min(most, cubes.count - first + 1) }, (_, offset) => first + offset);
	const fast = await ClausalChecker.create(run, advice.clausal);
	for (let first = 1; first <= cubes.count; first += CLAUSES_PER_BATCH) await fast.addClauses(clauseBatch(numbersFrom(first, CLAUSES_PER_BATCH).map((number) => cubes.negation(number))));
	if (!advice.proved) return { fast };
	const { coverChecker } = await Promise.resolve().then(() => clausal_formula_exports);
	const checker = coverChecker(run, numbersFrom(1, cubes.count).map((number) => cubes.cube(number)));
	return {
		fast,
		proved: {
			checker,
			adviser: advice.proved(run, checker)
		}
	};
}
async function refute(loaded, certificate, about, inputs) {
	const cover = await checkAgainst(loaded, certificate, {
		lemma: "cover",
		about,
		inputs
	});
	if (factsOf(cover).conclusion.kind === "unsat") return cover;
	throw rejected("cover-gap", "this is a model of the negated cubes, not a refutation", { input: certificate.name });
}
async function checkCover(run, cubes, source, advice) {
	return refute(await loadNegatedCubes(run, cubes, advice), await Input.open(source), cubes, [source.record]);
}
async function checkSearchedCover(run, cubes, search, advice) {
	const joined = advice.proved ? cubes : await joinSiblings(run, cubes);
	return refute(await loadNegatedCubes(run, joined, advice), await Input.open(search(joined)), cubes, []);
}
// src/advice/cover/proof.ts
var CoverProof = class {
	assumed = new Map();
	text = "";
	#path = [];
	#prefixes = [""];
	#lastId;
	constructor(cubeCount) {
		this.#lastId = cubeCount;
	}
	get path() {
		return this.#path;
	}
	assume(literal) {
		this.#prefixes.push(`${this.#prefixes[this.#path.length]}${-literal} `);
		this.#path.push(literal);
		this.assumed.set(Math.abs(literal), literal);
	}
	backtrackTo(depth) {
		while (this.#path.length > depth) {
			this.assumed.delete(Math.abs(this.#path.pop()));
			this.#prefixes.pop();
		}
	}
	derive(literals, hints) {
		const own = literals.length > 0 ? `${literals.join(" ")} ` : "";
		this.text += `${++this.#lastId} ${this.#prefixes[this.#path.length]}${own}0 ${hints.join(" ")} 0\n`;
		return this.#lastId;
	}
	delete(ids) {
		if (ids.length > 0) this.text += `${this.#lastId} d ${ids.join(" ")} 0\n`;
	}
};
// src/advice/cover/decision-queue.ts
var DecisionQueue = class {
	#older;
	#newer;
	#stamps;
	#newest = 0;
	#cursor;
	constructor(count) {
		this.#older = new Int32Array(count + 1);
		this.#newer = new Int32Array(count + 1);
		this.#stamps = new Float64Array(count + 1);
		for (let variable = count; variable > 0; variable--) this.#link(variable);
		this.#cursor = this.#newest;
	}
	bump(variables) {
		for (const variable of variables.sort((a, b) => this.#stamps[a] - this.#stamps[b])) {
			if (variable === this.#newest) continue;
			this.#older[this.#newer[variable]] = this.#older[variable];
			this.#newer[this.#older[variable]] = this.#newer[variable];
			this.#link(variable);
		}
	}
	reopen(variable) {
		if (this.#stamps[variable] > this.#stamps[this.#cursor]) this.#cursor = variable;
	}
	next(isOpen) {
		while (this.#cursor && !isOpen(this.#cursor)) this.#cursor = this.#older[this.#cursor];
		return this.#cursor;
	}
	#link(variable) {
		this.#stamps[variable] = this.#stamps[this.#newest] + 1;
		this.#older[variable] = this.#newest;
		this.#newer[this.#newest] = variable;
		this.#newest = variable;
	}
};
// src/advice/cover/solver.ts
const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.05;
const FIRST_REDUCTION = 2e3;
const REDUCTION_STEP = 300;
const [CLAUSE_BYTES, LITERAL_BYTES, VARIABLE_BYTES] = [
	150,
	8,
	250
];
const WORK_PER_WATCH = 20;
var CoverSolver = class {
	#budget;
	#proof;
	#names = [0];
	#given;
	#learnt = [];
	#watches;
	#values;
	#savedSigns;
	#levels;
	#reasons;
	#unitIds;
	#queue;
	#trail = [];
	#levelStarts = [];
	#propagated = 0;
	#reserved = 0;
	constructor(budget, proof, clauses) {
		this.#budget = budget;
		this.#proof = proof;
		this.#given = clauses;
		const numbers = new Map();
		for (const clause of clauses) {
			this.#accountFor(clause, 1);
			clause.literals = clause.literals.map((literal) => {
				const name = Math.abs(literal);
				if (!numbers.has(name)) numbers.set(name, this.#names.push(name) - 1);
				return 2 * numbers.get(name) + Number(literal < 0);
			});
		}
		const size = this.#names.length;
		budget.reserve(size * VARIABLE_BYTES);
		this.#reserved += size * VARIABLE_BYTES;
		this.#watches = Array.from({ length: 2 * size }, () => []);
		this.#values = new Int8Array(2 * size);
		this.#savedSigns = new Uint8Array(size);
		this.#levels = new Int32Array(size);
		this.#reasons = new Array(size);
		this.#unitIds = new Float64Array(size);
		this.#queue = new DecisionQueue(size - 1);
	}
	*solve(remaining) {
		let conflict = this.#given.find((clause) => !this.#attach(clause));
		let [restartAfter, sinceRestart, mostLearnt] = [
			FIRST_RESTART,
			0,
			FIRST_REDUCTION
		];
		for (conflict ??= this.#propagate(); !conflict || this.#levelStarts.length > 0; conflict = this.#propagate()) if (conflict) {
			if (--remaining.conflicts < 0) throw undecided("limit-cover-search", `the search for a proof that the cubes cover everything gave up: write their formula with proofseal split, solve it, and give the proof with --cover`);
			this.#learn(conflict);
			sinceRestart++;
			yield;
		} else if (sinceRestart > restartAfter) {
			[restartAfter, sinceRestart] = [restartAfter * RESTART_GROWTH, 0];
			this.#backtrack(0);
			if (this.#learnt.length < mostLearnt) continue;
			mostLearnt += REDUCTION_STEP;
			this.#forgetLongerHalf();
		} else if (!this.#decide()) return { gap: this.#neededLiterals() };
		const id = this.#proof.derive([], [...conflict.literals.map((literal) => this.#unitIds[literal >> 1]), conflict.id]);
		if (this.#proof.path.length > 0) this.#proof.delete(this.#learnt.map((clause) => clause.id));
		this.#budget.release(this.#reserved);
		return { id };
	}
	#accountFor({ literals }, sign) {
		const bytes = CLAUSE_BYTES + literals.length * LITERAL_BYTES;
		if (sign > 0) this.#budget.reserve(bytes);
		else this.#budget.release(bytes);
		this.#reserved += sign * bytes;
	}
	#external(literal) {
		return literal & 1 ? -this.#names[literal >> 1] : this.#names[literal >> 1];
	}
	#attach(clause) {
		const [first, second] = clause.literals;
		if (second !== void 0) for (const literal of [first, second]) this.#watches[literal].push(clause);
		else if (this.#values[first] === 0) this.#assign(first, clause);
		return second !== void 0 || this.#values[first] > 0;
	}
	#assign(literal, reason) {
		const variable = literal >> 1;
		this.#values[literal] = 1;
		this.#values[literal ^ 1] = -1;
		this.#levels[variable] = this.#levelStarts.length;
		this.#reasons[variable] = reason;
		this.#trail.push(literal);
		if (!reason || this.#levelStarts.length > 0) return;
		const units = reason.literals.slice(1).map((other) => this.#unitIds[other >> 1]);
		this.#unitIds[variable] = units.length > 0 ? this.#proof.derive([this.#external(literal)], [...units, reason.id]) : reason.id;
	}
	#decide() {
		const variable = this.#queue.next((each) => this.#values[2 * each] === 0);
		if (variable === 0) return false;
		this.#levelStarts.push(this.#trail.length);
		this.#assign(2 * variable + this.#savedSigns[variable], void 0);
		return true;
	}
	#backtrack(level) {
		const [start] = this.#levelStarts.splice(level);
		if (start === void 0) return;
		for (const literal of this.#trail.splice(start)) {
			this.#values[literal] = 0;
			this.#values[literal ^ 1] = 0;
			this.#savedSigns[literal >> 1] = literal & 1;
			this.#queue.reopen(literal >> 1);
		}
		this.#propagated = start;
	}
	#propagate() {
		let conflict;
		while (!conflict && this.#propagated < this.#trail.length) {
			const falsified = this.#trail[this.#propagated++] ^ 1;
			const watching = this.#watches[falsified];
			this.#budget.spend((1 + watching.length) * WORK_PER_WATCH);
			let kept = 0;
			for (const clause of watching) {
				if (!conflict && this.#movesWatch(clause, falsified)) continue;
				watching[kept++] = clause;
				const [first] = clause.literals;
				if (conflict || this.#values[first] > 0) continue;
				if (this.#values[first] < 0) conflict = clause;
				else this.#assign(first, clause);
			}
			watching.length = kept;
		}
		return conflict;
	}
	#movesWatch(clause, falsified) {
		const { literals } = clause;
		literals[0] ^= literals[1] ^ falsified;
		literals[1] = falsified;
		if (this.#values[literals[0]] > 0) return false;
		for (let at = 2; at < literals.length; at++) {
			if (this.#values[literals[at]] < 0) continue;
			literals[1] = literals[at];
			literals[at] = falsified;
			this.#watches[literals[1]].push(clause);
			return true;
		}
		return false;
	}
	#learn(conflict) {
		const seen = new Set();
		const [units, chain, earlier] = [
			[],
			[],
			[]
		];
		let [open, at] = [0, this.#trail.length];
		for (let clause = conflict;; clause = this.#reasons[this.#trail[at] >> 1]) {
			chain.push(clause.id);
			for (const literal of clause.literals) {
				const variable = literal >> 1;
				if (seen.has(variable)) continue;
				seen.add(variable);
				if (this.#levels[variable] === this.#levelStarts.length) open++;
				else if (this.#levels[variable] > 0) earlier.push(literal);
				else units.push(this.#unitIds[variable]);
			}
			do
				at--;
			while (!seen.has(this.#trail[at] >> 1));
			if (--open === 0) break;
		}
		const literals = [this.#trail[at] ^ 1, ...earlier.sort((a, b) => this.#levels[b >> 1] - this.#levels[a >> 1])];
		const external = literals.map((literal) => this.#external(literal));
		const clause = {
			id: this.#proof.derive(external, [...units, ...chain.reverse()]),
			literals
		};
		this.#queue.bump([...seen]);
		this.#backtrack(earlier.length > 0 ? this.#levels[earlier[0] >> 1] : 0);
		this.#attach(clause);
		if (earlier.length === 0) return;
		this.#accountFor(clause, 1);
		this.#learnt.push(clause);
		this.#assign(literals[0], clause);
	}
	#forgetLongerHalf() {
		this.#learnt.sort((a, b) => a.literals.length - b.literals.length || b.id - a.id);
		const forgotten = new Set(this.#learnt.splice(this.#learnt.length >> 1));
		for (const clause of forgotten) this.#accountFor(clause, -1);
		for (const [literal, watching] of this.#watches.entries()) this.#watches[literal] = watching.filter((clause) => !forgotten.has(clause));
		this.#proof.delete(Array.from(forgotten, (clause) => clause.id));
	}
	#neededLiterals() {
		const needed = new Set();
		for (const { literals } of this.#given) {
			if (literals.some((literal) => needed.has(literal))) continue;
			needed.add(literals.find((literal) => this.#values[literal] > 0));
		}
		return Array.from(needed, (literal) => this.#external(literal)).sort((a, b) => Math.abs(a) - Math.abs(b));
	}
};
// src/advice/cover/search.ts
const WORK_PER_CUBE = 50;
const WORK_PER_NODE = 500;
var CoverSearch = class {
	#budget;
	#cubes;
	#proof;
	#order;
	#remaining;
	constructor(budget, cubes, proof, mostConflicts) {
		budget.reserve(cubes.count * Int32Array.BYTES_PER_ELEMENT);
		this.#budget = budget;
		this.#cubes = cubes;
		this.#proof = proof;
		this.#order = new Int32Array(cubes.count).map((_, index) => index + 1);
		this.#remaining = { conflicts: mostConflicts };
	}
	*run() {
		const proof = this.#proof;
		const refutations = [];
		const stack = [{
			from: 0,
			to: this.#cubes.count,
			depth: 0,
			literal: 0
		}];
		for (let next = stack.pop(); next; next = stack.pop()) {
			this.#budget.spend(WORK_PER_NODE);
			proof.backtrackTo(next.depth);
			if (next.from === void 0) {
				const both = refutations.splice(-2);
				refutations.push(proof.derive([], both));
				if (next.depth > 0) proof.delete(both);
				yield;
				continue;
			}
			if (next.literal) proof.assume(next.literal);
			const variable = this.#commonVariable(next);
			if (variable) {
				const [middle, depth] = [this.#partition(next, variable), proof.path.length];
				stack.push({ depth }, {
					from: middle,
					to: next.to,
					depth,
					literal: -variable
				});
				stack.push({
					from: next.from,
					to: middle,
					depth,
					literal: variable
				});
				continue;
			}
			const result = yield* this.#solve(next);
			if (result.gap) return { gap: this.#minimizeGap([...proof.path, ...result.gap]) };
			refutations.push(result.id);
		}
		return { id: refutations[0] > this.#cubes.count ? refutations[0] : proof.derive([], refutations) };
	}
	#minimizeGap(gap) {
		const kept = new Set(gap);
		const isEntered = (number) => !this.#cubes.cube(number).some((literal) => kept.has(-literal));
		for (const literal of gap.slice(-64).reverse()) {
			this.#budget.spend(this.#cubes.count * WORK_PER_CUBE);
			kept.delete(literal);
			const holdsVariable = (number) => this.#cubes.literalOf(number, Math.abs(literal)) !== 0;
			if (this.#order.some((number) => holdsVariable(number) && isEntered(number))) kept.add(literal);
		}
		return gap.filter((literal) => kept.has(literal));
	}
	#commonVariable({ from, to }) {
		const { assumed } = this.#proof;
		if (from === to) return 0;
		for (const literal of this.#cubes.cube(this.#order[from])) {
			const variable = Math.abs(literal);
			if (assumed.has(variable)) continue;
			let at = from;
			while (at < to && this.#cubes.literalOf(this.#order[at], variable)) at++;
			this.#budget.spend((at - from) * WORK_PER_CUBE);
			if (at === to) return variable;
		}
		return 0;
	}
	#partition({ from, to }, variable) {
		const order = this.#order;
		let middle = from;
		for (let at = from; at < to; at++) {
			const number = order[at];
			if (this.#cubes.literalOf(number, variable) < 0) continue;
			order[at] = order[middle];
			order[middle++] = number;
		}
		return middle;
	}
	#residue(number) {
		const residue = new Set();
		for (const literal of this.#cubes.cube(number)) {
			const assumed = this.#proof.assumed.get(Math.abs(literal));
			if (assumed === -literal || residue.has(literal)) return void 0;
			if (assumed === void 0) residue.add(-literal);
		}
		return [...residue];
	}
	*#solve({ from, to }) {
		const clauses = [];
		for (let at = from; at < to; at++) {
			const id = this.#order[at];
			const literals = this.#residue(id);
			this.#budget.spend(WORK_PER_NODE);
			if (literals?.length === 0) return { id };
			if (literals) clauses.push({
				id,
				literals
			});
		}
		return yield* new CoverSolver(this.#budget, this.#proof, clauses).solve(this.#remaining);
	}
};
// src/advice/cover/prove-cover.ts
const MOST_CONFLICTS = 1e6;
const MOST_CONFLICTS_TO_EXPLAIN = 2e4;
const TEXT_PER_CHUNK$1 = 8192;
const GAP_LITERALS_SHOWN = 100;
var Gap = class extends Error {
	literals;
	constructor(literals) {
		super("the cubes leave a gap");
		this.literals = literals;
	}
};
function* searchedProof(budget, cubes, mostConflicts) {
	const proof = new CoverProof(cubes.count);
	const search = new CoverSearch(budget, cubes, proof, mostConflicts).run();
	for (let isDone = false; !isDone; proof.text = "") {
		let state = search.next();
		while (!state.done && proof.text.length < TEXT_PER_CHUNK$1) state = search.next();
		if (state.done && state.value.gap) throw new Gap(state.value.gap);
		isDone = state.done === true;
		yield new TextEncoder().encode(proof.text);
	}
}
function gapFailure(run, cubes, { literals }) {
	if (run.details.cubes) run.details.cubes.gap = literals;
	const where = literals.length > 0 ? `the assignment ${showLiterals(literals, GAP_LITERALS_SHOWN)}` : "any assignment";
	return rejected("cover-gap", `the cubes leave a gap: none covers ${where}. Either a cube is missing, or the cuber dropped those that it refuted itself, which need leaves too`, { input: cubes.input });
}
async function proveBySearch(run, cubes, advice) {
	try {
		return await within(run, { format: "lrat" }, (scope) => {
			const search = (left) => scope.add("cover", {
				name: cubes.input,
				data: searchedProof(scope, left, MOST_CONFLICTS)
			});
			return checkSearchedCover(scope, cubes, search, advice);
		});
	} catch (error) {
		const cause = error instanceof Interruption ? error.cause : void 0;
		if (cause instanceof Gap) throw gapFailure(run, cubes, cause);
		if (cause instanceof Failure) throw cause.at({ input: cubes.input });
		if (cause instanceof Interruption) throw cause;
		if (error instanceof Failure && error.status === "rejected") throw new Error(`cover search: ${error.message}`);
		throw error;
	}
}
function explainRejection(run, cubes, { detail }) {
	const withNote = (note) => new Failure("rejected", {
		...detail,
		message: `the cover's certificate fails: ${detail.message}${note}`
	});
	return within(run, {}, async (scope) => {
		try {
			for (const _ of searchedProof(scope, cubes, MOST_CONFLICTS_TO_EXPLAIN)) await scope.yieldIfDue();
			return withNote(". A search finds no gap between the cubes, so check without this certificate, or make it anew");
		} catch (error) {
			if (error instanceof Gap) return gapFailure(run, cubes, error);
			if (error instanceof Failure) return withNote("");
			throw error;
		}
	});
}
async function proveCover(run, cubes, certificate, advice) {
	if (!certificate) return {
		lemma: await proveBySearch(run, cubes, advice),
		steps: 0
	};
	try {
		return await within(run, { format: void 0 }, async (scope) => {
			const lemma = await checkCover(scope, cubes, certificate, advice);
			for (const { kind, message, count } of scope.takeWarnings("the cover")) run.warn(kind, message, count);
			return {
				lemma,
				steps: scope.stats.steps
			};
		});
	} catch (error) {
		throw error instanceof Failure && error.status === "rejected" ? await explainRejection(run, cubes, error) : error;
	}
}
// src/advice/leaf-schedule.ts
const LARGEST_BATCH = 32;
const BYTES_PER_THREAD = 2e6;
const BYTES_PER_OPENING = 2e4;
async function leafThreadCount(run, leafRun, files) {
	const { memoryPool, threads } = run.options;
	const shareable = files[SHAREABLE];
	if (!shareable || memoryPool || run.limits.maxWork < 1e400) return 1;
	const { share, baseBytes } = leafRun;
	const leaves = lengthOf(share);
	const wanted = threads ?? leaves * (shareable.meanCost(share) + baseBytes / 4 + BYTES_PER_OPENING) / BYTES_PER_THREAD;
	if (wanted < 2) return 1;
	return Math.floor(Math.min(wanted, (await host.threads())?.count(threads) ?? 1, leaves));
}
var LeafSchedule = class {
	#run;
	#leaves;
	#largestBatch;
	#waiting;
	#ended = [];
	#wake = () => {};
	#batchSize = 1;
	#firstRejected = 1e400;
	constructor(run, leaves, hasJournal) {
		this.#run = run;
		this.#leaves = leaves;
		this.#largestBatch = hasJournal ? 1 : LARGEST_BATCH;
		this.#waiting = lengthOf(leaves.share) > 0 ? [{ ...leaves.share }] : [];
	}
	async complete() {
		const { workerCount } = this.#leaves;
		const idle = Array.from({ length: workerCount }, (_, worker) => worker);
		const startIdle = () => {
			while (idle.length > 0 && this.#waiting[0]?.first < this.#firstRejected) this.#start(idle.pop());
		};
		startIdle();
		while (!this.#leaves.isSettled) {
			await this.#run.yieldIfDue();
			this.#run.spend(0);
			const { worker, span, checked: pending } = await this.#nextEnded();
			const checked = await pending;
			this.#requeueRest(span, checked);
			idle.push(worker);
			if (workerCount > 1) startIdle();
			await checked.enter();
			this.#reportProgress();
			startIdle();
		}
	}
	#start(worker) {
		const [next] = this.#waiting;
		const span = {
			first: next.first,
			last: Math.min(next.last, next.first + this.#batchSize - 1)
		};
		next.first = span.last + 1;
		if (lengthOf(next) === 0) this.#waiting.shift();
		const checked = this.#leaves.check(worker, span);
		const onEnd = () => {
			this.#ended.push({
				worker,
				span,
				checked
			});
			this.#wake();
		};
		checked.then(onEnd, onEnd);
	}
	async #nextEnded() {
		if (this.#ended.length === 0) await this.#run.waitFor(new Promise((resolve) => {
			this.#wake = resolve;
		}));
		return this.#ended.shift();
	}
	#requeueRest(span, { count, isRejected }) {
		const rest = {
			first: span.first + count,
			last: span.last
		};
		if (isRejected) this.#firstRejected = Math.min(this.#firstRejected, rest.first - 1);
		const isWhole = lengthOf(rest) === 0;
		this.#batchSize = Math.min(isWhole ? 2 * count : count, this.#largestBatch);
		if (isWhole) return;
		const next = this.#waiting.find(({ first }) => first === rest.last + 1);
		if (next) next.first = rest.first;
		else this.#waiting.push(rest);
		this.#waiting.sort((a, b) => a.first - b.first);
	}
	#reportProgress() {
		const { leaves, bytes, steps } = this.#leaves.progress;
		const totalBytes = Math.round(bytes * lengthOf(this.#leaves.share) / leaves);
		this.#run.options.onProgress?.({
			role: "leaves",
			bytes,
			totalBytes,
			steps,
			liveConstraints: 0
		});
	}
};
// src/trusted/composition/cubes.ts
function joined$2(leaves, cover) {
	const { lemma, about, conclusion, inputs, details } = factsOf(leaves);
	if (lemma !== "leaves" || !details?.cubes) throw new Error("this is no lemma about leaves");
	const [formula, cubeFile, leafFiles] = inputs;
	const covering = cover && factsOf(cover);
	if (covering && (covering.lemma !== "cover" || covering.about !== about)) throw new Error("this is not their cover");
	const how = covering && (covering.inputs.length > 0 ? "certificate" : "search");
	return {
		about: formula,
		conclusion,
		inputs: [
			formula,
			cubeFile,
			...covering?.inputs ?? [],
			leafFiles
		],
		details: { cubes: {
			...details.cubes,
			cover: how
		} }
	};
}
function byCubeAndConquer(leaves, cover) {
	const facts = joined$2(leaves, cover);
	const { share, ...cubes } = facts.details.cubes;
	if (share?.first !== 1 || share.last !== cubes.count) throw new Error("only a share of the leaves is refuted");
	return byRule([leaves, cover], {
		...facts,
		conclusion: { kind: "unsat" },
		details: { cubes }
	});
}
function asShard(leaves, cover) {
	return byRule(cover ? [leaves, cover] : [leaves], joined$2(leaves, cover));
}
// src/trusted/checkers/base.ts
async function readBase(run, formula, advice) {
	formula.takeWhole("formula");
	const format = detectFormulaFormat(formula);
	if (format !== "dimacs") {
		const message = `cubes split a DIMACS formula, and this is ${format.toUpperCase()}`;
		throw undecided("unsupported", message, { input: formula.name });
	}
	const text = run.options.engine === "proved" ? formula.keepCopy() : void 0;
	const batches = [];
	return {
		...await within(run, {}, async (scope) => (await ClausalChecker.create(scope, advice)).readFormula(formula, (batch) => {
			run.reserve(batch.byteLength);
			batches.push(batch.slice());
		})),
		batches,
		text
	};
}
// src/trusted/checkers/leaf.ts
const SLICE_MS = 100;
const WORK_PER_LEAF = 2e5;
var LeafChecker = class LeafChecker {
	#scope;
	#checker;
	#setup;
	#files;
	#proved;
	constructor(scope, checker, setup, files) {
		this.#scope = scope;
		this.#checker = checker;
		this.#setup = setup;
		this.#files = files;
	}
	static async create(budget, setup, files, advice) {
		const scope = new Scope(budget);
		const created = new LeafChecker(scope, await ClausalChecker.create(scope, advice.clausal), setup, files);
		if (!advice.proved) return created;
		const { ProvedFormula } = await Promise.resolve().then(() => clausal_formula_exports);
		created.#proved = {
			formula: await ProvedFormula.read(scope, textOf(setup.base), false),
			advise: advice.proved
		};
		return created;
	}
	async check(tasks) {
		const results = [];
		const sliceEnd = Date.now() + SLICE_MS;
		for (const task of tasks) {
			const result = await within(this.#scope, {}, (leaf) => this.#checkLeaf(leaf, task));
			results.push(result);
			if (result.error || Date.now() > sliceEnd) break;
		}
		return results;
	}
	close() {
		this.#scope.close();
	}
	async #checkLeaf(leaf, task) {
		const { number, cube } = task;
		const { units } = this.#setup;
		let source;
		try {
			source = await this.#open(leaf, number);
			if (task.finished && source.size !== void 0) {
				await source.drain();
				const { sha256, bytes } = source.record;
				if (sha256 === task.finished.sha256) return {
					...task.finished,
					number,
					bytes,
					warnings: [],
					isResumed: true
				};
				source = await this.#open(leaf, number);
			}
			this.#scope.stats.steps = 0;
			return this.#refuted(number, await this.#refute(source, cube, units, true));
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			return await this.#failed(leaf, task, error, source);
		} finally {
			this.#scope.takeWarnings("");
		}
	}
	async #open(leaf, number) {
		leaf.spend(WORK_PER_LEAF);
		const given = await leaf.waitFor(this.#ask(number));
		if (given === void 0) throw rejected("missing-leaf", `${this.#files.name} has no certificate for it`);
		const file = asInputFile("certificate", given);
		const { data } = file;
		const name = file === given || file.name !== "certificate" ? file.name : `leaf ${number}`;
		return leaf.add("certificate", {
			name,
			data,
			size: file.size ?? (typeof data === "string" ? data.length : void 0)
		});
	}
	async #ask(number) {
		try {
			return await this.#files.open(number);
		} catch (error) {
			throw error instanceof Failure || error instanceof Interruption ? error : new Interruption(error);
		}
	}
	async #refute(source, cube, units, isProved) {
		const { batches } = this.#setup.base;
		const unitClauses = clauseBatch(cube.map((literal) => [literal]));
		this.#checker.reset();
		for (const batch of units === "first" ? [unitClauses, ...batches] : [...batches, unitClauses]) await this.#checker.addClauses(batch);
		const certificate = await Input.open(source);
		const loaded = { fast: this.#checker };
		if (isProved && this.#proved) {
			const checker = this.#proved.formula.leafChecker(cube, units);
			loaded.proved = {
				checker,
				adviser: this.#proved.advise(this.#scope, checker)
			};
		}
		const leaf = await checkAgainst(loaded, certificate, {
			lemma: "leaf",
			about: cube,
			inputs: [source.record]
		});
		if (factsOf(leaf).conclusion.kind === "unsat") return leaf;
		throw rejected("satisfiable-leaf", "its certificate is a model that holds, so the formula is satisfiable: check that file without cubes");
	}
	#refuted(number, leaf) {
		const { inputs, engine } = factsOf(leaf);
		const [{ format, bytes, sha256 }] = inputs;
		const warnings = this.#scope.takeWarnings(`cube ${number}`);
		return {
			number,
			engine,
			sha256,
			format,
			bytes,
			steps: this.#scope.stats.steps,
			warnings,
			isResumed: false
		};
	}
	async #failed(leaf, task, failure, source) {
		const { number } = task;
		const { status } = failure;
		if (!source) return {
			number,
			status,
			error: failure.detail
		};
		let error = failure.at({ input: source.record.name }).detail;
		if (leaf.options.readToEnd) await succeeds(source.drain());
		const record = source.record.sha256 === void 0 ? void 0 : { ...source.record };
		const other = this.#setup.units === "first" ? "last" : "first";
		const citesNumbers = [
			"lrat",
			"lpr",
			"lsr"
		].includes(source.record.format);
		if (status === "rejected" && citesNumbers && source.size !== void 0 && await succeeds(this.#open(leaf, number).then((again) => this.#refute(again, task.cube, other, false)))) {
			const cure = `give --cube-units ${other} ("cubeUnits": "${other}" in a manifest)`;
			const message = `${error.message}. This leaf holds with the cube's units ${other}: ${cure}`;
			error = {
				...error,
				code: "cube-units-order",
				message
			};
		}
		return {
			number,
			status,
			error,
			record
		};
	}
};
async function succeeds(attempt) {
	try {
		await attempt;
		return true;
	} catch (error) {
		if (error instanceof Failure) return false;
		throw error;
	}
}
// src/trusted/checkers/leaf-threads.ts
function startLeafThread(threads, run, setup, files) {
	const shareable = files[SHAREABLE];
	if (!shareable) throw new Error("no other thread can open these leaves");
	const options = {
		...plainOptions(run.options),
		limits: {
			...run.limits,
			timeout: 1e400
		}
	};
	const data = {
		setup,
		location: shareable.location,
		options
	};
	const thread = threads.startAnswering("leaf", data, options.engine !== "proved");
	return {
		async check(tasks) {
			const answer = await thread.ask(tasks);
			if ("results" in answer) return answer.results;
			if ("failure" in answer) throw new Failure(answer.failure.status, answer.failure.detail);
			throw new Interruption(shareable.readError(answer.readError));
		},
		close: () => thread.stop()
	};
}
function plainOptions(options) {
	const isPlain = (value) => [
		"string",
		"number",
		"boolean"
	].includes(typeof value);
	return Object.fromEntries(Object.entries(options).filter(([, value]) => isPlain(value)));
}
// src/trusted/cubes/cube-reader.ts
var cube_reader_exports = __exportAll({ readCubes: () => readCubes });
const [TAB, LINE_FEED$2, RETURN$1, SPACE$3, PLUS$1, MINUS$1, DIGIT_ZERO$1] = [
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
const WORK_PER_BYTE$1 = 10;
function integerOf(token, length) {
	const start = token[0] === MINUS$1 || token[0] === PLUS$1 ? 1 : 0;
	let value = start < length && length < LONGEST_TOKEN ? 0 : NaN;
	for (let at = start; at < length; at++) {
		const digit = token[at] - DIGIT_ZERO$1;
		value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
	}
	return token[0] === MINUS$1 ? -value || NaN : value;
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
		this.#run.spend(chunk.length * WORK_PER_BYTE$1);
		for (let at = 0; at < chunk.length; at++) {
			const byte = chunk[at];
			if (byte === SPACE$3 || byte >= TAB && byte <= RETURN$1) {
				if (this.#tokenLength > 0) this.#endToken();
				if (byte === LINE_FEED$2) this.#endLine();
			} else if (!this.#isInComment && this.#tokenLength < LONGEST_TOKEN) this.#token[this.#tokenLength++] = byte;
		}
	}
	end() {
		if (this.#tokenLength > 0) this.#endToken();
		if (this.#state !== "between") {
			const message = `the file ends inside this ${this.#state}: it is cut, or the closing 0 is missing`;
			throw rejected("cut-file", message, { line: this.#openedOnLine });
		}
		if (this.cubes.count > 0) return;
		throw rejected("no-cubes", `the file holds no cube: each is a line "a LITERALS 0". If the cuber solved the formula itself, check an ordinary proof`, { line: 1 });
	}
	#endLine() {
		if (this.#state === "header") throw rejected("bad-header", "the header of a cube file must be \"p inccnf\"");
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
		return latin1(this.#token.subarray(0, this.#tokenLength));
	}
	#takeWord(word) {
		if (this.#state === "header") {
			const cure = word === "cnf" ? ": this is a formula, so give the cuber's output instead" : "";
			if (word !== "inccnf") throw rejected("bad-header", `the header of a cube file must be "p inccnf"${cure}`);
			this.#isInComment = true;
			this.#isIncremental = true;
			this.#state = "between";
		} else if (word[0] === "c" || word === "s" && this.#startsLine) this.#isInComment = true;
		else if (this.#state !== "between") {
			const cause = word === "a" ? `: the ${this.#state} on line ${this.#openedOnLine} lacks its closing 0` : "";
			throw rejected("syntax-error", `expected a literal or 0, found ${quote(word)}${cause}`);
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
		} else if (Math.abs(literal) > LARGEST_VARIABLE) throw undecided("limit-number", `${quote(this.#word)} is too large for a variable: they go up to 2^31 - 1`);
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
		return rejected("syntax-error", `expected a cube, "a LITERALS 0", found ${quote(this.#word)}`);
	}
};
async function readCubes(run, input) {
	input.takeWhole("cubes");
	input.record.format = "icnf";
	const parser = new CubeParser(run, input.name);
	try {
		for (let chunk = await input.read(); chunk; chunk = await input.read()) parser.take(chunk);
		parser.end();
		return parser.cubes.complete();
	} catch (error) {
		throw error instanceof Failure ? error.at({
			input: input.name,
			line: parser.line
		}) : error;
	}
}
// src/trusted/composition/leaves.ts
var LeafRun = class LeafRun {
	#run;
	#request;
	#setup;
	#cubes;
	#files;
	#share;
	#tally;
	#tallies;
	#busy = new Set();
	#journal;
	#workers = [];
	constructor(run, request, base, cubes, cubeFile) {
		this.#run = run;
		this.#request = request;
		this.#setup = {
			base,
			units: request.units
		};
		this.#cubes = cubes;
		this.#files = [fileOf(request.formula), cubeFile];
		this.#share = Object.freeze(shareOf(request.shard, cubes.count));
		this.#tally = new Tally(this.#share.first);
		this.#tallies = [this.#tally];
	}
	static async read(run, given) {
		const request = {
			...given,
			shard: {
				index: given.shard.index,
				count: given.shard.count
			}
		};
		if (!isShard(request.shard)) throw new UsageError("a shard's index goes from 1 to its count");
		const base = await readBase(run, request.formula, request.advice.clausal);
		Object.assign(run.stats, {
			variables: base.variables,
			clauses: base.clauses
		});
		const cubeInput = await request.openCubes();
		const cubes = await readCubes(run, cubeInput);
		assertLeafCount(request.leaves, cubes.count);
		return new LeafRun(run, request, base, cubes, fileOf(cubeInput));
	}
	get cubes() {
		return this.#cubes;
	}
	get share() {
		return this.#share;
	}
	get baseBytes() {
		return this.#setup.base.batches.reduce((sum, batch) => sum + batch.byteLength, 0);
	}
	get workerCount() {
		return this.#workers.length;
	}
	get isSettled() {
		return this.#tally.last >= this.#share.last || this.#tally.isRejected;
	}
	get progress() {
		const sum = (amount) => this.#tallies.reduce((all, each) => all + amount(each), 0);
		return {
			leaves: sum(lengthOf),
			bytes: sum(({ bytes }) => bytes),
			steps: sum(({ steps }) => steps)
		};
	}
	get summary() {
		const { steps, refuted, resumed, undecided, failure, warnings } = this.#tally;
		return {
			steps,
			refuted,
			resumed,
			undecided,
			failure,
			warnings: [...warnings.values()]
		};
	}
	async start(threadCount) {
		const [run, { leaves, units, journal, advice }] = [this.#run, this.#request];
		if (journal) {
			const [formulaSha256, cubesSha256] = this.#files.map(({ sha256 }) => sha256);
			const subject = {
				formulaSha256,
				cubesSha256,
				units,
				engine: this.#engine
			};
			this.#journal = await (await Promise.resolve().then(() => journal_exports)).Journal.open(run, journal, subject, this.#share);
		}
		const threads = threadCount < 2 ? void 0 : await host.threads();
		this.#workers = threads ? Array.from({ length: threadCount }, () => startLeafThread(threads, run, this.#setup, leaves)) : [await LeafChecker.create(run, this.#setup, leaves, advice)];
	}
	async check(workerIndex, { first, last }) {
		const worker = this.#workers[workerIndex];
		if (this.#busy.has(worker)) throw new Error("a worker was given two spans of leaves at once");
		const tasks = Array.from({ length: lengthOf({
			first,
			last
		}) }, (_, offset) => {
			const number = first + offset;
			return {
				number,
				cube: this.#cubes.cube(number),
				finished: this.#journal?.recall(number)
			};
		});
		this.#busy.add(worker);
		const results = await worker.check(tasks);
		this.#busy.delete(worker);
		const final = results[results.length - 1];
		const isRejected = final.error !== void 0 && final.status === "rejected";
		return {
			count: results.length,
			isRejected,
			enter: () => this.#enter(first, results)
		};
	}
	stop() {
		for (const worker of this.#workers) worker.close();
	}
	lemma() {
		const { format, bytes, tree, refuted, resumed, proved, last } = this.#tally;
		const share = this.#share;
		if (last !== share.last || refuted !== lengthOf(share)) throw new Error("a leaf was left out");
		const { leaves, units, shard } = this.#request;
		const cubes = {
			count: this.#cubes.count,
			units,
			share: {
				...share,
				subtrees: [...tree.subtrees]
			}
		};
		if (resumed > 0) cubes.resumed = {
			leaves: resumed,
			keyId: this.#journal?.keyId
		};
		return byReportedResults(proved === refuted ? this.#engine : "fast", {
			lemma: "leaves",
			about: this.#cubes,
			conclusion: {
				kind: "shard",
				...shard
			},
			inputs: [...this.#files, Object.freeze({
				role: "leaves",
				name: leaves.name,
				format,
				bytes,
				sha256: tree.digest()
			})],
			details: { cubes }
		});
	}
	get #engine() {
		return this.#request.advice.proved ? "proved" : "fast";
	}
	async #enter(first, results) {
		for (const result of results) if (!result.error && !result.isResumed) await this.#journal?.record(result);
		const part = new Tally(first);
		for (const result of results) part.add(result);
		const tallies = this.#tallies;
		const index = tallies.findLastIndex((tally) => tally.first <= first) + 1;
		tallies.splice(index, 0, part);
		for (const right of [index + 1, index]) if (tallies[right]?.first === tallies[right - 1].last + 1) tallies[right - 1].append(tallies.splice(right, 1)[0]);
	}
};
// src/claim/cubes.ts
var cubes_exports = __exportAll({ addCubes: () => addCubes });
const WHOLE = {
	index: 1,
	count: 1
};
function failAtLeaf(run, details, { cubes, summary: { failure, undecided } }) {
	if (!failure) return;
	const { number, status, error, record } = failure;
	details.failed = number;
	if (record) run.records.push(record);
	const others = undecided - Number(status === "undecided");
	if (others > 0) run.warn("undecided-leaves", `${plural(others, "other leaf is", "other leaves are")} undecided`);
	const named = new Failure(status, {
		...error,
		message: `${cubes.describe(number)}: ${error.message}`
	});
	throw error.input === void 0 ? named.at({
		input: cubes.input,
		line: cubes.lineOf(number)
	}) : named;
}
function reportLeaves(run, details, summary, journal) {
	run.stats.steps += summary.steps;
	run.stats.leaves = (run.stats.leaves ?? 0) + summary.refuted;
	const resumed = (details.resumed?.leaves ?? 0) + summary.resumed;
	if (summary.resumed > 0) details.resumed = {
		leaves: resumed,
		keyId: journal?.key?.publicJwk.kid
	};
	for (const { kind, message, count } of summary.warnings) run.warn(kind, message, count);
}
function warnOfForeignVariable(run, { largestVariable }) {
	const { variables } = run.stats;
	if (largestVariable <= variables) return;
	const beyond = `the cubes use variable ${largestVariable}, but the formula has ${formatCount(variables)}`;
	run.warn("cube-variable-above-header", `${beyond}: were they made for another formula?`);
}
function addCubes(run, proof, { shard, journal }) {
	const { leaves, cubeUnits: units = "first" } = proof;
	const cubeFile = addFile(run, "cubes", proof.cubes);
	const coverFile = proof.cover === void 0 ? void 0 : addFile(run, "cover", proof.cover);
	if (typeof leaves?.open !== "function" || typeof leaves.name !== "string") throw new UsageError("the leaves must be { name, open(number) }");
	const openCubes = () => {
		assertPinnedFormula(run);
		return openInput(cubeFile);
	};
	return async (formula) => {
		const advice = await cubeAdviceFor(run.options);
		const leafRun = await LeafRun.read(run, {
			formula,
			openCubes,
			leaves,
			units,
			shard: shard ?? WHOLE,
			journal,
			advice
		});
		warnOfForeignVariable(run, leafRun.cubes);
		const details = {
			count: leafRun.cubes.count,
			units,
			resumed: run.details.cubes?.resumed
		};
		run.details.cubes = details;
		let cover;
		try {
			await leafRun.start(await leafThreadCount(run, leafRun, leaves));
			if (coverFile || !shard || shard.index === 1) {
				const { lemma, steps } = await proveCover(run, leafRun.cubes, coverFile, advice);
				cover = lemma;
				run.stats.coverSteps = (run.stats.coverSteps ?? 0) + steps;
				run.stats.steps += steps;
				details.cover = coverFile ? "certificate" : "search";
			}
			await new LeafSchedule(run, leafRun, journal !== void 0).complete();
		} finally {
			leafRun.stop();
			reportLeaves(run, details, leafRun.summary, journal);
		}
		failAtLeaf(run, details, leafRun);
		return cover && !shard ? byCubeAndConquer(leafRun.lemma(), cover) : asShard(leafRun.lemma(), cover);
	};
}
// src/trusted/problems/graph-reader.ts
const MOST_VERTICES = 9e7;
const LONGEST_LINE = 200;
const WORK_PER_LINE$1 = 500;
const LINE_FEED$1 = 10;
const SPACE$2 = 32;
const COMMENT = 99;
async function readGraph(input, run) {
	input.record.format = "col";
	const builder = new GraphBuilder(run);
	const at = (line, error) => error instanceof Failure ? error.at({
		input: input.name,
		line
	}) : error;
	let line = 1;
	let text = "";
	let inComment = false;
	const take = (byte) => {
		if (byte === LINE_FEED$1) {
			if (text !== "") builder.addLine(text.trimEnd(), line);
			[text, inComment] = ["", false];
			line++;
		} else if (inComment || text === "" && byte === COMMENT) inComment = true;
		else if (byte !== SPACE$2 && (byte < 9 || byte > 13)) text += String.fromCharCode(byte);
		else if (text !== "" && !text.endsWith(" ")) text += " ";
		if (text.length > LONGEST_LINE) throw malformed(`${quote(text)} is too long for a line of a .col file`);
	};
	for (let chunk = await input.read();; chunk = await input.read()) {
		try {
			for (const byte of chunk ?? [LINE_FEED$1]) take(byte);
		} catch (error) {
			throw at(line, error);
		}
		if (!chunk) break;
	}
	try {
		return builder.finish(input.name);
	} catch (error) {
		throw at(builder.header?.line, error);
	}
}
function malformed(message) {
	return rejected("malformed-graph", message);
}
var GraphBuilder = class {
	header;
	#run;
	#keys = new Float64Array();
	#count = 0;
	constructor(run) {
		this.#run = run;
	}
	addLine(text, line) {
		this.#run.spend(WORK_PER_LINE$1);
		if (!this.header) {
			const [, vertices, edges] = /^p (?:edges?|col) (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
			if (vertices === void 0) throw malformed(`expected "p edge VERTICES EDGES", found ${quote(text)}`);
			if (vertices === 0) throw malformed("the graph has no vertices");
			if (vertices > MOST_VERTICES) throw undecided("unsupported", `a graph file may have at most ${formatCount(MOST_VERTICES)} vertices`);
			this.header = {
				vertices,
				edges,
				line
			};
		} else if (/^n \d+ -?\d+$/.test(text)) this.#run.warn("vertex-weight", `the graph's vertex weight on line ${line} plays no part in the problem`);
		else {
			const [, u, v] = /^e (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
			if (u === void 0) throw malformed(`expected an edge "e U V", found ${quote(text)}`);
			this.#addEdge(Math.min(u, v), Math.max(u, v), this.header.vertices);
		}
	}
	#addEdge(u, v, vertices) {
		if (u < 1 || v > vertices) throw malformed(`there is no vertex ${u < 1 ? u : v}: they run from 1 to ${vertices}`);
		if (u === v) throw malformed(`vertex ${u} has a loop, which some tools ignore and others take to bar the vertex: remove it`);
		if (this.#count === this.#keys.length) {
			const length = Math.max(1024, 2 * this.#count);
			this.#run.reserve(length * Float64Array.BYTES_PER_ELEMENT);
			const larger = new Float64Array(length);
			larger.set(this.#keys);
			this.#run.release(this.#keys.byteLength);
			this.#keys = larger;
		}
		this.#keys[this.#count++] = (u - 1) * vertices + (v - 1);
	}
	finish(name) {
		if (!this.header) throw malformed("the line \"p edge VERTICES EDGES\" is missing");
		const { vertices, edges } = this.header;
		const keys = this.#keys.subarray(0, this.#count).sort();
		let edgeCount = 0;
		for (const key of keys) if (edgeCount === 0 || key !== keys[edgeCount - 1]) keys[edgeCount++] = key;
		if (edges !== this.#count && edges !== edgeCount) throw malformed(`the header declares ${plural(edges, "edge")}, but the file lists ${formatCount(this.#count)}`);
		return {
			spelling: name,
			title: titleOfGraphFile(name),
			vertices,
			edgeCount,
			*edges() {
				for (const key of keys.subarray(0, edgeCount)) yield [Math.floor(key / vertices) + 1, key % vertices + 1];
			}
		};
	}
};
// src/trusted/problems/cnf.ts
function cnfCost({ kind, length, bound = 1 }) {
	const pairs = length * (length - 1) / 2;
	switch (kind) {
		case "clause": return {
			variables: 0,
			constraints: 1,
			literals: length,
			longest: length
		};
		case "at-most-one": return {
			variables: 0,
			constraints: pairs,
			literals: 2 * pairs,
			longest: 2
		};
		case "exactly-one": return {
			variables: 0,
			constraints: pairs + 1,
			literals: 2 * pairs + length,
			longest: length
		};
		case "at-least": return counterCost(length, bound, bound === 0 ? 0 : bound + length * (2 * bound - 1) + 1);
		case "at-most": return counterCost(length, bound + 1, (2 * length + 1) * (bound + 1) + 1);
	}
}
function counterCost(length, width, constraints) {
	return {
		variables: (length + 1) * width,
		constraints,
		literals: 2 * constraints,
		longest: 3
	};
}
function* clausesOf$1(rules, variables) {
	let used = variables;
	for (const constraint of rules) {
		const { kind, literals } = constraint;
		if (kind === "clause" || kind === "exactly-one") yield literals;
		if (kind === "at-most-one" || kind === "exactly-one") yield* noTwo(literals);
		if (kind === "at-least" || kind === "at-most") {
			const width = kind === "at-least" ? constraint.bound : constraint.bound + 1;
			const base = used;
			const reached = (terms, sum) => base + terms * width + sum;
			used += (literals.length + 1) * width;
			for (let sum = 1; sum <= width; sum++) yield [-reached(0, sum)];
			yield* kind === "at-least" ? reaches(literals, width, reached) : staysBelow(literals, constraint.weights, width, reached);
		}
	}
}
function* noTwo(literals) {
	for (let i = 0; i < literals.length; i++) for (let j = i + 1; j < literals.length; j++) yield [-literals[i], -literals[j]];
}
function* reaches(literals, bound, reached) {
	if (bound === 0) return;
	for (let i = 1; i <= literals.length; i++) for (let sum = 1; sum <= bound; sum++) {
		yield [
			-reached(i, sum),
			reached(i - 1, sum),
			literals[i - 1]
		];
		if (sum > 1) yield [-reached(i, sum), reached(i - 1, sum - 1)];
	}
	yield [reached(literals.length, bound)];
}
function* staysBelow(literals, weights, excess, reached) {
	for (let i = 1; i <= literals.length; i++) {
		const weight = weights?.[i - 1] ?? 1;
		for (let sum = 1; sum <= excess; sum++) {
			yield [-reached(i - 1, sum), reached(i, sum)];
			yield [
				-literals[i - 1],
				...sum > weight ? [-reached(i - 1, sum - weight)] : [],
				reached(i, sum)
			];
		}
	}
	yield [-reached(literals.length, excess)];
}
// src/trusted/problems/size.ts
const BYTES_PER_VARIABLE = 16;
const BYTES_PER_CONSTRAINT = 16;
const BYTES_PER_LITERAL = 4;
const TEXT_PER_LITERAL = 2;
const WORK_PER_LITERAL = 20;
const BYTES_PER_LITERAL_OF_LONGEST = 128;
const MOST_VARIABLES$1 = 2 ** 31 - 1;
function sizeWithin(instance, name, format, budget) {
	const measure = (groups, qualifier) => {
		const size = add(instance.variables, groups, format);
		const rows = `${qualifier}${roughly(size.constraints)} ${format === "cnf" ? "clauses" : "constraints"}`;
		assertFits(size, `the ${format.toUpperCase()} encoding of ${name} has ${roughly(size.variables)} variables and ${rows}`, budget);
		return size;
	};
	if (instance.estimate) measure(instance.estimate, "more than ");
	return measure(instance.constraintCounts(budget), "");
}
function add(variables, groups, format) {
	const size = {
		variables,
		constraints: 0,
		literals: 0,
		longest: 0,
		equalities: 0,
		magnitude: 0
	};
	for (const group of groups) {
		const { count, kind, length, bound = 1, weight = length } = group;
		if (count === 0) continue;
		const cost = format === "cnf" ? cnfCost(group) : {
			variables: 0,
			constraints: 1,
			literals: length,
			longest: length
		};
		if (cost.variables > 0) size.variables += count * cost.variables;
		size.constraints += count * cost.constraints;
		size.literals += count * cost.literals;
		size.longest = Math.max(size.longest, cost.longest);
		size.magnitude = Math.max(size.magnitude, weight + bound);
		if (kind === "exactly-one") size.equalities += count;
	}
	return size;
}
function assertFits({ variables, constraints, literals, longest }, has, budget) {
	const held = variables * BYTES_PER_VARIABLE + constraints * BYTES_PER_CONSTRAINT + literals * BYTES_PER_LITERAL;
	const needs = [
		["maxVariables", variables],
		["maxStepLength", longest],
		["maxMemory", held + longest * BYTES_PER_LITERAL_OF_LONGEST],
		["maxBytes", literals * TEXT_PER_LITERAL],
		["maxWork", literals * WORK_PER_LITERAL]
	];
	for (const [limit, need] of needs) {
		if (need <= budget.limits[limit]) continue;
		const { code, message } = budget.exceeded(limit).detail;
		throw undecided(code, `${has}: ${message}`);
	}
	if (variables > MOST_VARIABLES$1 || !Number.isSafeInteger(constraints)) throw undecided("unsupported", `${has}, which is more than can be numbered`);
	budget.assertHeapRoom(longest * BYTES_PER_LITERAL_OF_LONGEST);
}
function roughly(count) {
	if (count === 1e400) return "over 1e+308";
	return Number.isSafeInteger(count) ? formatCount(count) : count.toExponential(2);
}
// src/trusted/problems/writer.ts
const CHUNK_LENGTH$2 = 65536;
const PIECE_LENGTH = 4096;
const WORK_PER_CHARACTER$1 = 20;
function* writeEncoding(instance, format, size, budget) {
	const encoder = new TextEncoder();
	const rules = instance.rules(format, budget);
	let text = "";
	for (const piece of format === "cnf" ? dimacsText(rules, instance.variables, size) : opbText(rules, size)) {
		text += piece;
		if (text.length < CHUNK_LENGTH$2) continue;
		budget.spend(text.length * WORK_PER_CHARACTER$1);
		yield encoder.encode(text);
		text = "";
	}
	if (text !== "") yield encoder.encode(text);
}
function* dimacsText(rules, variables, size) {
	yield `p cnf ${size.variables} ${size.constraints}\n`;
	for (const literals of clausesOf$1(rules, variables)) {
		let at = 0;
		for (; literals.length - at > PIECE_LENGTH; at += PIECE_LENGTH) yield `${literals.slice(at, at + PIECE_LENGTH).join(" ")} `;
		yield literals.length > 0 ? `${(at > 0 ? literals.slice(at) : literals).join(" ")} 0\n` : "0\n";
	}
}
function opbComment({ variables, constraints, equalities, magnitude }) {
	return ` #variable= ${variables} #constraint= ${constraints} #equal= ${equalities} intsize= ${magnitude.toString(2).length}`;
}
function* opbText(rules, size) {
	yield `*${opbComment(size)}\n`;
	for (const constraint of rules) {
		const { literals } = constraint;
		const { sign, weights, relation } = opbFormOf(constraint);
		let text = "";
		for (const [i, literal] of literals.entries()) {
			text += `${sign}${weights?.[i] ?? 1} ${literal < 0 ? "~" : ""}x${Math.abs(literal)} `;
			if ((i + 1) % PIECE_LENGTH > 0) continue;
			yield text;
			text = "";
		}
		yield `${text}${relation} ;\n`;
	}
}
function opbFormOf(constraint) {
	switch (constraint.kind) {
		case "clause": return {
			sign: "+",
			relation: ">= 1"
		};
		case "exactly-one": return {
			sign: "+",
			relation: "= 1"
		};
		case "at-most-one": return {
			sign: "-",
			relation: ">= -1"
		};
		case "at-least": return {
			sign: "+",
			relation: `>= ${constraint.bound}`
		};
		case "at-most": return {
			sign: "-",
			weights: constraint.weights,
			relation: `>= -${constraint.bound}`
		};
	}
}
// src/trusted/problems/problem.ts
const BYTES_PER_DECODED_VARIABLE = 32;
var Problem = class {
	spec;
	values;
	graph;
	#instance;
	constructor(spec, graph) {
		this.spec = spec;
		this.graph = graph;
		this.values = valuesWith(spec, graph);
		this.#instance = spec.definition.instance(this.values);
	}
	get variables() {
		return this.#instance.variables;
	}
	size(format, budget) {
		return sizeWithin(this.#instance, this.spec.text, format, budget);
	}
	encode(format, budget) {
		return writeEncoding(this.#instance, format, this.size(format, budget), budget);
	}
	witness(model, budget) {
		budget.assertHeapRoom(this.variables * BYTES_PER_DECODED_VARIABLE);
		const witness = this.#instance.decode((variable) => model(variable) === true, budget);
		budget.reserve(bytesFor(witness));
		const fault = this.#instance.faultOf(witness);
		if (fault !== void 0) throw rejected("wrong-witness", `the model does not solve ${this.spec.text}: ${fault}`);
		return witness;
	}
	statement(conclusion) {
		return this.#instance[conclusion];
	}
};
// src/trusted/composition/same-formula.ts
const WORK_PER_CHARACTER = 50;
const CONSTRAINTS_BETWEEN_PAUSES = 4096;
const readClauses = async (run, input, advice) => {
	const checker = await ClausalChecker.create(run, advice);
	await checker.readFormula(input);
	return (function* () {
		for (const clause of checker.clauses()) yield [...clause, 0].sort(byVariable).join(" ");
		checker.release();
	})();
};
function byVariable(a, b) {
	return (Math.abs(a) || 1e400) - (Math.abs(b) || 1e400) || a - b;
}
const readConstraints$1 = async (run, input) => {
	const { readFormula, isNegated, variableOf } = await Promise.resolve().then(() => veripb_exports$1);
	const { database, variables, objective, size } = await readFormula(run, input, "opb");
	return (function* () {
		if (objective) yield "an objective";
		for (let id = 1; id <= size; id++) {
			const { literals, coefficients, degree } = database.store.read(database.find(id));
			yield `${literals.map((literal, index) => `${coefficients[index]} ${isNegated(literal) ? "~" : ""}${variables.textOf(variableOf(literal))} `).sort().join("")}>= ${degree}`;
		}
	})();
};
async function matchEncoding(run, problem, file, only, advice) {
	file.takeWhole("formula");
	const found = detectFormulaFormat(file);
	const format = only ?? (found === "opb" ? "opb" : "cnf");
	const mismatch = (how) => {
		const claim = `this is not the ${format.toUpperCase()} encoding of ${problem.spec.text}`;
		return rejected("wrong-encoding", `${claim}: ${how}. Write the formula with "proofseal encode"`, { input: file.name });
	};
	if (found !== (format === "cnf" ? "dimacs" : "opb")) throw mismatch(`it is ${found.toUpperCase()}`);
	problem.size(format, run);
	const { memory } = run;
	const [read, noun] = format === "cnf" ? [readClauses, "clause"] : [readConstraints$1, "constraint"];
	const given = (await read(run, file, advice))[Symbol.iterator]();
	assertPinnedFormula(run);
	const encoding = await openDerived(run, "formula", {
		name: problem.spec.text,
		data: problem.encode(format, run)
	});
	let count = 0;
	for (const needed of await read(run, encoding, advice)) {
		const { done, value } = given.next();
		const which = `${noun} ${formatCount(++count)}`;
		if (done) throw mismatch(`it ends before ${which}, ${quote(needed)}`);
		if (value !== needed) throw mismatch(`its ${which} is ${quote(value)}, where the encoding has ${quote(needed)}`);
		run.spend(needed.length * WORK_PER_CHARACTER);
		if (count % CONSTRAINTS_BETWEEN_PAUSES === 0) await run.yieldIfDue();
	}
	if (!given.next().done) throw mismatch(`it goes on after ${noun} ${formatCount(count)}, the encoding's last`);
	run.releaseDownTo(memory);
	return format;
}
// src/trusted/composition/problem.ts
var LoadedGraph = class LoadedGraph {
	#graph;
	#record;
	constructor(graph, record) {
		this.#graph = graph;
		this.#record = record;
	}
	static async read(run, input) {
		input.takeWhole("graph");
		return new LoadedGraph(await readGraph(input, run), fileOf(input));
	}
	static contentsOf(file) {
		return file ? {
			graph: file.#graph,
			records: [file.#record]
		} : { records: [] };
	}
};
var ProblemInstance = class ProblemInstance {
	#run;
	#problem;
	#graphFile;
	#engine;
	#encodings = new Map();
	#formulaFile;
	constructor(run, problem, graphFile, engine) {
		this.#run = run;
		this.#problem = problem;
		this.#graphFile = graphFile;
		this.#engine = engine;
	}
	static async of(run, spec, graphFile) {
		assertParsed(spec);
		const { graph } = LoadedGraph.contentsOf(graphFile);
		if (run.options.engine !== "proved") return new ProblemInstance(run, new Problem(spec, graph), graphFile, "fast");
		const { ProvedProblem } = await Promise.resolve().then(() => encoders_exports);
		return new ProblemInstance(run, new ProvedProblem(spec, graph), graphFile, "proved");
	}
	static isSubjectOf(theorem, text, graphFile) {
		const { about } = factsOf(theorem);
		return #problem in about && about.#problem.spec.text === text && about.#graphFile === graphFile;
	}
	get text() {
		return this.#problem.spec.text;
	}
	sizeOf(format) {
		return this.#problem.size(format, this.#run);
	}
	bytesOf(format) {
		return this.#problem.encode(format, this.#run);
	}
	assertWitness(model) {
		this.#problem.witness(model, this.#run);
	}
	async openEncoding(format) {
		const input = await openDerived(this.#run, "formula", {
			name: this.text,
			data: this.bytesOf(format)
		});
		this.#encodings.set(input.record, format);
		return input;
	}
	async matchFormulaFile(file, only, advice) {
		const format = await matchEncoding(this.#run, this.#problem, file, only, advice);
		this.#formulaFile = {
			record: fileOf(file),
			format
		};
		return format;
	}
	byEncoding(theorem) {
		const { about, conclusion, inputs, details, model } = factsOf(theorem);
		const file = this.#formulaFile?.format === this.#formatOf(about) ? this.#formulaFile?.record : void 0;
		const named = inputs.map((input) => input === about ? file ?? input : input);
		const found = {
			...details,
			...this.#detailsOf(conclusion, details?.cubes, model)
		};
		return byRule([theorem], this.#facts(conclusion, named, found), this.#engine);
	}
	byWitnessAlone(theorem, encoding) {
		const { about, conclusion, inputs, model } = factsOf(theorem);
		this.#formatOf(encoding);
		if (conclusion.kind !== "sat") throw new Error("only a model describes an object");
		const named = inputs.map((input) => input === about ? encoding : input);
		return byRule([theorem], this.#facts(conclusion, named, this.#detailsOf(conclusion, void 0, model)), "fast");
	}
	#formatOf(formula) {
		const format = this.#encodings.get(formula);
		if (!format) throw new Error(`this formula is no encoding of ${this.text}`);
		return format;
	}
	#facts(conclusion, inputs, details) {
		const { records } = LoadedGraph.contentsOf(this.#graphFile);
		return {
			about: this,
			conclusion,
			inputs: [...records, ...inputs],
			details: {
				problem: this.text,
				...details
			}
		};
	}
	#detailsOf(conclusion, cubes, model) {
		const problem = this.#problem;
		if (conclusion.kind === "unsat") return { statement: problem.statement("unsat") };
		if (conclusion.kind === "sat" && model) return {
			statement: problem.statement("sat"),
			witness: problem.witness(model, this.#run)
		};
		if (cubes?.share) return { cubes: {
			...cubes,
			share: {
				...cubes.share,
				goal: problem.statement("unsat")
			}
		} };
		const proves = `the certificate proves that ${describeConclusion(conclusion)}`;
		throw rejected("unexpected-conclusion", `${proves}, but a problem needs a model or a refutation`);
	}
};
// src/claim/posed-problem.ts
function addGraph(run, { graphFile }, file) {
	if (graphFile === void 0) {
		if (file !== void 0) throw new UsageError("a graph file was given, but the problem names none");
		return async () => void 0;
	}
	if (file === void 0) throw new UsageError(`the problem names the graph file ${quote(graphFile)}: give it too`);
	const given = asInputFile("graph", file);
	const source = run.add("graph", given === file ? given : {
		name: graphFile,
		data: given.data
	});
	return async () => LoadedGraph.read(run, await openInput(source));
}
var PosedProblem = class {
	instance;
	encoding;
	#hasFormulaFile;
	listed;
	#run;
	constructor(run, instance, encoding, hasFormulaFile = false) {
		this.#run = run;
		this.instance = instance;
		this.encoding = encoding;
		this.#hasFormulaFile = hasFormulaFile;
	}
	async withEncoding(format, next, prove) {
		const formula = await this.instance.openEncoding(format);
		if (this.#hasFormulaFile) return prove(formula);
		const { records } = this.#run;
		this.#unlist();
		this.listed = formula.record;
		records.splice(records.indexOf(next), 0, formula.record);
		try {
			return await prove(formula);
		} finally {
			if (formula.record.sha256 === void 0) this.#unlist();
		}
	}
	#unlist() {
		const { records } = this.#run;
		if (this.listed) records.splice(records.indexOf(this.listed), 1);
		this.listed = void 0;
	}
};
function addProblem(run, about) {
	const spec = parseProblem(about.problem);
	run.details.problem = spec.text;
	const readGraph = addGraph(run, spec, about.graph);
	const formula = about.formula === void 0 ? void 0 : addFile(run, "formula", about.formula);
	return async () => {
		const instance = await ProblemInstance.of(run, spec, await readGraph());
		if (!formula) return new PosedProblem(run, instance, about.encoding);
		return new PosedProblem(run, instance, await instance.matchFormulaFile(await openFormula(formula), about.encoding, CLAUSAL_ADVICE), true);
	};
}
// src/trusted/problems/value-claim.ts
function parseValueClaim(text, value) {
	const { definition, given } = splitProblem(text);
	if (!definition.value) {
		const names = CATALOG.filter((known) => known.value).map((known) => known.name);
		throw new UsageError(`${definition.name} has no exact value; these have: ${names.join(", ")}`);
	}
	const { parameter, kind, sentence } = definition.value;
	if (given.has(parameter)) throw new UsageError(`${definition.name}: leave out ${parameter}, since the exact value sets it`);
	const least = kind === "threshold" ? 2 : 1;
	if (!Number.isSafeInteger(value) || value < least) throw new UsageError(`${definition.name}: the value must be a whole number of at least ${least}, not ${value}`);
	const at = (setting) => specOf(definition, new Map([...given, [parameter, String(setting)]]));
	const witnessAt = kind === "threshold" ? value - 1 : value;
	const refutedAt = {
		largest: {
			first: value + 1,
			last: value + 1
		},
		threshold: {
			first: value,
			last: value
		},
		least: {
			first: Math.max(1, value - 1),
			last: value - 1
		},
		"least-of-all": {
			first: 1,
			last: value - 1
		}
	}[kind];
	const spec = at(witnessAt);
	return {
		text: spec.text.replace(new RegExp(`,${parameter}=\\d+|(?<=^[^:]*:)${parameter}=\\d+,?`), "").replace(/:$/, ""),
		parameter,
		at,
		witnessAt,
		refutedAt,
		statement: (graph) => sentence(valuesWith(spec, graph), value)
	};
}
// src/claim/graph-path.ts
var graph_path_exports = __exportAll({
	graphPathOf: () => graphPathOf,
	withGraphPath: () => withGraphPath
});
function graphPathOf(problem, value) {
	const exact = value === void 0 ? void 0 : parseValueClaim(problem, value);
	return (exact ? exact.at(exact.witnessAt) : parseProblem(problem)).graphFile;
}
function withGraphPath(claim) {
	if (!("problem" in claim.about)) return claim;
	const path = graphPathOf(claim.about.problem, "value" in claim ? claim.value : void 0);
	return path === void 0 ? claim : {
		...claim,
		about: {
			graph: path,
			...claim.about
		}
	};
}
// src/claim/path-advice.ts
var path_advice_exports = __exportAll({ withPathAdvice: () => withPathAdvice });
const PATH = /^(?:[^\s]*[\\/][^\r\n]*|[^\r\n]*\.[a-z][a-z\d]{0,9})$/i;
const LONGEST_PATH = 1024;
function withPathAdvice(error, claim) {
	if (!(error instanceof Failure)) return error;
	for (const { file, role } of filesOf(claim)) {
		if (typeof file !== "string" || file.length > LONGEST_PATH || !PATH.test(file)) continue;
		const cure = `a string is taken as a file's content, so give fromFile(${JSON.stringify(printable(file))})`;
		return new Failure(error.status, {
			...error.detail,
			message: `the ${role} looks like a path, but ${cure} (${error.message})`
		});
	}
	return error;
}
// src/trusted/input/second-reading.ts
const MOST_BYTES_KEPT = 1 << 22;
var Replay = class {
	#budget;
	#original;
	#kept = [];
	#keptBytes = 0;
	constructor(budget, original) {
		original.assertRole("certificate");
		this.#budget = budget;
		this.#original = original;
	}
	get canRestart() {
		return this.#kept !== void 0;
	}
	async read(use) {
		let copy;
		try {
			return await use(async () => {
				copy = await openCopy(this.#budget, this.#original, this.#chunks());
				return copy;
			});
		} finally {
			if (copy) Object.assign(this.#original.record, {
				format: copy.record.format,
				binary: copy.record.binary
			});
		}
	}
	async *#chunks() {
		if (!this.#kept) throw new Error("the certificate cannot be read again");
		yield* [...this.#kept];
		for (let chunk = await this.#original.read(); chunk; chunk = await this.#original.read()) {
			this.#keptBytes += chunk.length;
			if (this.#keptBytes > MOST_BYTES_KEPT) this.#kept = void 0;
			if (this.#kept) this.#budget.reserve(chunk.length);
			this.#kept?.push(new Uint8Array(chunk));
			yield chunk;
		}
	}
};
async function copyOut(budget, original, write) {
	original.takeWhole("formula");
	const hasher = await host.sha256();
	for (let chunk = await original.read(); chunk; chunk = await original.read()) {
		await hasher.update(chunk);
		write(chunk);
	}
	const digest = await hasher.hex();
	async function* compared(written, changed) {
		const again = await host.sha256();
		for await (const chunk of written) {
			await again.update(chunk);
			yield chunk;
		}
		if (await again.hex() !== digest) throw changed;
	}
	return (written, changed) => openCopy(budget, original, compared(written, changed));
}
// src/claim/checkpoint.ts
function checkpoint(run) {
	const { memory } = run;
	const stats = { ...run.stats };
	return () => {
		run.releaseDownTo(memory);
		for (const name of Object.keys(run.stats)) delete run.stats[name];
		Object.assign(run.stats, stats);
	};
}
// src/claim/problem-certificate.ts
function likelyEncodings(instance, certificate, clues) {
	if (!isVeripbProof(certificate, clues)) return [isPseudoBooleanSolution(certificate, clues) ? "opb" : "cnf"];
	const declared = declaredConstraints(certificate);
	const fitting = ["opb", "cnf"].filter((encoding) => {
		try {
			const { constraints, equalities } = instance.sizeOf(encoding);
			return declared === void 0 || declared === constraints + (encoding === "opb" ? equalities : 0);
		} catch (error) {
			if (error instanceof Failure) return false;
			throw error;
		}
	});
	return fitting.length > 0 ? fitting : ["opb"];
}
async function proveByCertificate(run, problem, certificate) {
	const { instance, encoding } = problem;
	const against = async (format, open) => {
		const theorem = await problem.withEncoding(format, certificate.record, (formula) => provePair(run, formula, open));
		const { conclusion, model } = factsOf(theorem);
		if (conclusion.kind === "sat" && hasVeripbHeader(certificate) && model?.(1) === void 0) throw undecided("unsupported", "the proof solves only what it has turned the formula into: give a model of the formula");
		return instance.byEncoding(theorem);
	};
	if (!hasVeripbHeader(certificate)) await skipSolverLog(certificate);
	const clues = cluesOf(run, certificate);
	const [first, second] = encoding ? [encoding] : likelyEncodings(instance, certificate, clues);
	try {
		if (!second && !mayBeModel(certificate, clues)) return await against(first, async () => certificate);
		const replay = new Replay(run, certificate);
		const undo = checkpoint(run);
		try {
			return await replay.read((open) => against(first, open));
		} catch (error) {
			if (!(error instanceof Failure) || error.status !== "rejected" || !replay.canRestart) throw error;
			undo();
			if (second) return await replay.read((open) => against(second, open)).catch((other) => throwLaterFailure(error, other));
			if (certificate.record.format !== "model") throw error;
			return await replay.read((open) => proveByWitnessAlone(run, problem, {
				certificate,
				format: first,
				open
			}, error));
		}
	} catch (error) {
		throw error instanceof Failure && error.detail.input === void 0 ? error.at({ input: certificate.name }) : error;
	}
}
function throwLaterFailure(first, second) {
	throw !(second instanceof Failure) || second.status !== "rejected" || (second.detail.line ?? 0) > (first.detail.line ?? 0) ? second : first;
}
async function proveByWitnessAlone(run, { instance, listed }, { certificate, format, open }, failure) {
	if (!/-not-satisfied$/.test(failure.detail.code)) throw failure;
	const { variables } = instance.sizeOf(format);
	const formula = await openDerived(run, "formula", {
		name: "no constraints",
		data: `p cnf ${variables} 0\n`
	});
	const read = await provePair(run, formula, open);
	const { model } = factsOf(read);
	if (!model) throw failure;
	instance.assertWitness(model);
	if (!listed || run.options.engine === "proved" || isWhole(certificate, model, variables)) throw failure;
	run.warn("partial-model", "the model leaves variables open that the encoding needs, so only the direct check has judged it");
	return instance.byWitnessAlone(read, listed);
}
function isWhole(certificate, model, variables) {
	if (namesVariables(certificate)) return new Set(certificate.prefixText.match(/x\d+/g)).size >= variables;
	for (let variable = 1; variable <= variables; variable++) if (model(variable) === void 0) return false;
	return true;
}
// src/claim/problem.ts
var problem_exports = __exportAll({ proveProblem: () => proveProblem });
async function addChainedProof(run, stages, proof, options) {
	const chain = new (await (Promise.resolve().then(() => chain_exports))).Chain(run, stages);
	const proveLast = "cubes" in proof ? (await Promise.resolve().then(() => cubes_exports)).addCubes(run, proof, options) : addCertificate(run, proof);
	return async (problem) => {
		const { instance } = problem;
		const first = await chain.openFirstCertificate();
		const encoding = problem.encoding ?? likelyEncodings(instance, first, { named: cluesOf(run, first).named })[0];
		const theorem = await problem.withEncoding(encoding, first.record, (formula) => chain.prove(formula, proveLast));
		return instance.byEncoding(theorem);
	};
}
async function addProblemProof(run, proof, options) {
	if (proof.via) return addChainedProof(run, proof.via, proof, options);
	if ("certificate" in proof) {
		const certificate = addFile(run, "certificate", proof.certificate);
		return async (problem) => proveByCertificate(run, problem, await openInput(certificate));
	}
	const { addCubes } = await Promise.resolve().then(() => cubes_exports);
	const position = run.records.length;
	const conquer = addCubes(run, proof, options);
	const cubeFile = run.records[position];
	return async (problem) => problem.instance.byEncoding(await problem.withEncoding("cnf", cubeFile, conquer));
}
async function proveProblem(run, about, proof, options) {
	const pose = addProblem(run, "cubes" in proof && !proof.via ? {
		...about,
		encoding: "cnf"
	} : about);
	return (await addProblemProof(run, proof, options))(await pose());
}
// src/trusted/composition/exact-value.ts
function cubeDetailsOf(refutations) {
	const all = refutations.flatMap((refutation) => factsOf(refutation).details?.cubes ?? []);
	const resumed = all.flatMap((cubes) => cubes.resumed ?? []);
	const last = all.at(-1);
	if (!last || resumed.length === 0) return last;
	const leaves = resumed.reduce((sum, each) => sum + each.leaves, 0);
	const [{ keyId }] = resumed;
	return {
		...last,
		resumed: {
			leaves,
			keyId: resumed.every((each) => each.keyId === keyId) ? keyId : void 0
		}
	};
}
function byExactValue({ problem, value, graphFile, witness, refutations }) {
	const claim = parseValueClaim(problem, value);
	const assertShows = (premise, kind, setting) => {
		const { text } = claim.at(setting);
		if (!(ProblemInstance.isSubjectOf(premise, text, graphFile) && factsOf(premise).conclusion.kind === kind)) throw new Error(`the value ${value} needs ${kind} of ${text}`);
	};
	assertShows(witness, "sat", claim.witnessAt);
	const { first, last } = claim.refutedAt;
	for (let setting = first; setting <= last; setting++) assertShows(refutations[setting - first], "unsat", setting);
	const needed = refutations.slice(0, last - first + 1);
	return byRule([witness, ...needed], {
		about: claim,
		conclusion: {
			kind: "bounds",
			lower: String(value),
			upper: String(value)
		},
		inputs: [...new Set([witness, ...needed].flatMap((premise) => factsOf(premise).inputs))],
		details: {
			problem: claim.text,
			cubes: cubeDetailsOf(needed),
			statement: claim.statement(LoadedGraph.contentsOf(graphFile).graph),
			witness: factsOf(witness).details?.witness
		}
	});
}
// src/claim/value.ts
var value_exports = __exportAll({ proveValue: () => proveValue });
function assertRefutationCount({ parameter, refutedAt }, value, given) {
	const { first, last } = refutedAt;
	const needed = last - first + 1;
	if (given === needed) return;
	const settings = needed === 0 ? "" : `, for ${parameter}=${first}${needed > 1 ? ` to ${parameter}=${last}` : ""}`;
	const needs = `the value ${value} needs ${plural(needed, "refutation")}${settings}`;
	throw rejected("wrong-refutation-count", `${needs}, but the claim has ${given}`);
}
async function proveValue(run, claim, options) {
	const { about: { problem, graph }, value } = claim;
	const exact = parseValueClaim(problem, value);
	run.details.problem = exact.text;
	const readGraph = addGraph(run, exact.at(exact.witnessAt), graph);
	const proveWitness = await addProblemProof(run, { certificate: claim.witness }, options);
	const proveRefutations = [];
	for (const proof of claim.refutations) proveRefutations.push(await addProblemProof(run, proof, options));
	assertRefutationCount(exact, value, proveRefutations.length);
	const graphFile = await readGraph();
	const premiseAt = async (setting, prove, needed) => {
		const { memory } = run;
		const spec = exact.at(setting);
		const premise = await prove(new PosedProblem(run, await ProblemInstance.of(run, spec, graphFile))).catch((error) => {
			if (!(error instanceof Failure) || error.message.includes(spec.text)) throw error;
			throw new Failure(error.status, {
				...error.detail,
				message: `for ${spec.text}: ${error.message}`
			});
		});
		run.releaseDownTo(memory);
		const { conclusion, details, inputs } = factsOf(premise);
		run.records.push(...inputs.filter((input) => !run.records.includes(input)));
		if (conclusion.kind === needed) return premise;
		const needs = `the value ${value} needs ${needed === "sat" ? "a witness for" : "a refutation of"} ${spec.text}`;
		throw rejected("unexpected-conclusion", `${needs}, but the certificate proves that ${details?.statement}`);
	};
	const witness = await premiseAt(exact.witnessAt, proveWitness, "sat");
	const refutations = [];
	for (const [index, prove] of proveRefutations.entries()) refutations.push(await premiseAt(exact.refutedAt.first + index, prove, "unsat"));
	return byExactValue({
		problem,
		value,
		graphFile,
		witness,
		refutations
	});
}
// src/disk/negative-fixture.ts
var negative_fixture_exports = __exportAll({
	asNegativeFixture: () => asNegativeFixture,
	assertFilesPresent: () => assertFilesPresent
});
async function refuseStandIn({ name, data }) {
	for await (const chunk of data) return refusePlaceholder(chunk, name);
}
async function assertFilesPresent(check) {
	const { workspace, listedAt } = check;
	for (const path of storedPathsOf(check)) await refuseStandIn(openAt({
		workspace,
		listedAt
	}, path));
	for (const { cubes, leaves: pattern } of cubeProofsIn(check)) {
		const leaves = new LeavesOnDisk({
			pattern,
			workspace,
			listedAt
		});
		const count = leaves.count ?? await countCubes(openAt(check, cubes)).catch(() => 0);
		for (let number = 1; number <= count; number++) await refuseStandIn(leaves.open(number));
	}
	const [{ formula }, formulaSha256] = [pathFieldsOf(check), check.options?.formulaSha256];
	if (formula === void 0 || formulaSha256 === void 0) return;
	const run = new Run({ formulaSha256 });
	await run.add("formula", openAt(check, formula)).drain();
	try {
		assertPinnedFormula(run);
	} catch (error) {
		throw await withLineEndAdvice(error, run);
	}
}
function asNegativeFixture(verdict) {
	if (verdict.status !== "verified") return {
		...verdict,
		expected: EXPECT_REJECTED
	};
	const error = {
		code: "unexpected-conclusion",
		message: `the certificate holds (${describeVerdict(verdict)}), but it was expected to be rejected`,
		input: titleOf({
			...verdict,
			name: void 0
		})
	};
	const { conclusion: _conclusion, statement: _statement, witness: _witness, ...rest } = verdict;
	return {
		...rest,
		status: "rejected",
		error,
		expected: EXPECT_REJECTED
	};
}
// src/export/clausal-transcript.ts
const BYTES_PER_STEP = 300;
const END_OF_SEGMENT = 1;
function* segment(integers) {
	for (const integer of integers) yield integer < 0 ? 1 - 2 * integer : 2 * integer;
	yield END_OF_SEGMENT;
}
var ClausalTranscript = class {
	conclusion;
	#budget;
	#steps = [];
	#values = [];
	constructor(budget) {
		this.#budget = budget;
	}
	derive(slot, clause, hints) {
		this.#steps.push({
			slot,
			stores: {
				clause: this.#copy(clause),
				hints: this.#copy(hints)
			}
		});
	}
	remove(slot) {
		this.#budget.reserve(BYTES_PER_STEP);
		this.#steps.push({ slot });
	}
	recall(slot, number) {
		this.#budget.reserve(BYTES_PER_STEP);
		this.#steps.push({
			slot,
			stores: { number }
		});
	}
	assign(literals) {
		this.#values.push(this.#copy(literals));
	}
	*model() {
		for (const literals of this.#values) yield* segment(literals);
	}
	*refutation() {
		const needed = this.#neededSteps();
		const vacant = new Set();
		for (const step of this.#steps) {
			const { slot, stores } = step;
			if (stores && needed.has(step)) {
				vacant.delete(slot);
				yield* segment("number" in stores ? [-slot, stores.number] : [slot, ...stores.clause]);
				if ("hints" in stores) yield* segment(stores.hints);
			} else if (!vacant.has(slot)) {
				vacant.add(slot);
				yield* segment([-slot]);
			}
		}
		yield END_OF_SEGMENT;
	}
	#neededSteps() {
		const needed = new Set();
		const cited = new Set();
		for (const step of this.#steps.toReversed()) {
			const derived = step.stores && "hints" in step.stores ? step.stores : void 0;
			if (!cited.delete(step.slot) && derived?.clause.length !== 0) continue;
			needed.add(step);
			for (const hint of derived?.hints ?? []) cited.add(Math.abs(hint));
		}
		return needed;
	}
	#copy(words) {
		this.#budget.reserve(BYTES_PER_STEP + words.byteLength);
		return words.slice();
	}
};
// src/export/pack.ts
const PACK_IMPORTS = `From Coq Require Import List ZArith Strings.Byte.
From Proofseal Require Import Spec Export.Data.
Import ListNotations.
`;
const BYTES_PER_PIECE$1 = 2e3;
const WORDS_PER_LINE = 6;
const DIGITS_PER_WORD = 10;
const RUNS = /([\t\n -~]+)|[^\t\n -~]+/g;
function* slices(items, length) {
	let slice = [];
	for (const item of items) {
		if (slice.push(item) < length) continue;
		yield slice;
		slice = [];
	}
	if (slice.length > 0) yield slice;
}
function list$1(items, perLine) {
	return `[${Array.from(slices(items, perLine), (line) => line.join(";")).join(";\n")}]`;
}
function* defineBlocks(name, blocks) {
	const names = [];
	for (const block of blocks) {
		names.push(`${name}_${names.length + 1}`);
		yield `Local Definition ${names.at(-1)} ${block}.\n`;
	}
	return `(${Array.from(slices(names, 500), (some) => list$1(some, WORDS_PER_LINE)).join(" ++\n") || "[]"})`;
}
function* digitsOf(numbers) {
	for (const number of numbers) {
		const digits = number.toString(32);
		for (let at = 0; at < digits.length; at++) yield 2 * Number.parseInt(digits[at], 32) + (at + 1 < digits.length ? 1 : 0);
	}
}
function* wordsOf(numbers) {
	for (const digits of slices(digitsOf(numbers), DIGITS_PER_WORD)) yield `0x${digits.reduceRight((word, digit) => word << 6n | BigInt(digit), 0n).toString(16)}`;
}
function* packNumbers(name, numbers) {
	function* blocks() {
		for (const words of slices(wordsOf(numbers), 500)) yield `: list word :=\n${list$1(words, WORDS_PER_LINE)}%word`;
	}
	yield `Definition ${name} := unpack_numbers ${yield* defineBlocks(name, blocks())}.\n\n`;
}
function byteTerm(character) {
	return `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}
function* piecesOf(bytes) {
	for (const [run, printable] of latin1(bytes).matchAll(RUNS)) yield printable ? `"${run.replaceAll("\"", "\"\"")}"%piece` : `Bytes [${Array.from(run, byteTerm).join(";")}]`;
}
function* packText(name, bytes) {
	function* blocks() {
		for (let from = 0; from < bytes.length;) {
			const most = bytes.subarray(from, from + BYTES_PER_PIECE$1);
			const lines = most.subarray(0, most.lastIndexOf(10) + 1 || most.length);
			yield `:= join_pieces [\n${[...piecesOf(lines)].join(";")}]`;
			from += lines.length;
		}
	}
	yield `Definition ${name} : text := concat ${yield* defineBlocks(name, blocks())}.\n\n`;
}
function byComputation(lemma) {
	return `Proof. apply (${lemma}). vm_cast_no_check (eq_refl true). Qed.\n\n`;
}
// src/export/recording.ts
const IMPORTS = `${PACK_IMPORTS}Require Proofseal.Export.Clausal Proofseal.PseudoBoolean.Engine.
`;
const BYTES_PER_NUMBER = 16;
function claimTerm(claim) {
	if (claim.kind !== "bounds") return claim.kind === "sat" ? "Satisfiable" : "Unsatisfiable";
	const bound = (value) => value === void 0 ? "None" : `(Some (${value})%Z)`;
	return `(Bounds ${bound(claim.lower)} ${bound(claim.upper)})`;
}
function nameOf(cube) {
	return Array.from(cube).join();
}
var Recording = class {
	#budget;
	#text = [];
	#main;
	#cubes;
	#leaves = new Map();
	#unitsFirst = true;
	#advice = [];
	#claim;
	constructor(budget) {
		this.#budget = budget;
	}
	text(chunk) {
		this.#budget.reserve(2 * chunk.length);
		this.#text.push(Uint8Array.from(chunk));
	}
	whole() {
		this.#main = new ClausalTranscript(this.#budget);
		return this.#main;
	}
	leaf(cube, units) {
		const transcript = new ClausalTranscript(this.#budget);
		this.#leaves.set(nameOf(cube), transcript);
		this.#unitsFirst = units === "first";
		return transcript;
	}
	cover(cubes) {
		this.#cubes = cubes.map((cube) => Array.from(cube));
		return this.whole();
	}
	advice(number) {
		this.#budget.reserve(BYTES_PER_NUMBER);
		this.#advice.push(number);
	}
	claim(claim) {
		this.#claim = claim;
	}
	formulaText() {
		const bytes = new Uint8Array(this.#text.reduce((sum, chunk) => sum + chunk.length, 0));
		let length = 0;
		for (const chunk of this.#text) {
			bytes.set(chunk, length);
			length += chunk.length;
		}
		return packText("formula_text", bytes);
	}
	*theorem(format) {
		const [claim, lemma] = yield* this.#evidence(format);
		yield `Theorem checked : true_of_${format} formula_text ${claimTerm(claim)}.\n${byComputation(lemma)}`;
	}
	*#evidence(format) {
		if (this.#claim) {
			yield* packNumbers("advice", this.#advice);
			return [this.#claim, `Engine.check_${format}_sound formula_text advice`];
		}
		const main = this.#main;
		if (!main) throw new Error("the proved engine has recorded no certificate");
		if (this.#cubes) {
			yield* packNumbers("cubes", this.#cubeNumbers(this.#cubes));
			yield* packNumbers("advice", this.#refutations(main, this.#cubes));
			return [{ kind: "unsat" }, `Clausal.by_cubes formula_text ${this.#unitsFirst} cubes advice`];
		}
		const isModel = main.conclusion === "sat";
		yield* packNumbers("advice", isModel ? main.model() : main.refutation());
		return [{ kind: isModel ? "sat" : "unsat" }, `Clausal.by_${isModel ? "model" : "refutation"} formula_text advice`];
	}
	*#cubeNumbers(cubes) {
		for (const cube of cubes) yield* segment(cube);
	}
	*#refutations(cover, cubes) {
		yield* cover.refutation();
		for (const cube of cubes) {
			const leaf = this.#leaves.get(nameOf(cube));
			if (!leaf) throw new Error(`the proved engine has recorded no leaf for the cube ${nameOf(cube)}`);
			yield* leaf.refutation();
		}
	}
};
// src/export/coq-file.ts
function header({ checker, inputs }) {
	const digests = inputs.map(({ role, sha256 }) => `      ${role.padEnd(11)} ${sha256}\n`);
	return `(** Written by proofseal ${checker.version} from files with these SHA-256 digests:
${digests.join("")}
    To check it, with FORMAL for that version's folder formal/:
      make -C FORMAL && coqc -Q FORMAL Proofseal THIS_FILE.v
    The theorems are at the end, and FORMAL/Spec.v defines their terms. *)
`;
}
function corollaries({ conclusion }) {
	const named = `Definition formula : cnf := Clausal.formula_of formula_text.

Theorem formula_is_the_text : dimacs formula_text = Some formula.
Proof. exact (Clausal.well_formed checked). Qed.
`;
	if (conclusion?.kind !== "sat" && conclusion?.kind !== "unsat") return named;
	return `${named}\nTheorem ${conclusion.kind === "sat" ? "solved : satisfiable" : "refuted : ~ satisfiable"} formula.\nProof. exact (Clausal.of_formula checked). Qed.\n`;
}
function* formulaFile(recording, verdict) {
	const isCnf = verdict.inputs.some(({ role, format }) => role === "formula" && format === "dimacs");
	yield `${header(verdict)}${IMPORTS}\n`;
	yield* recording.formulaText();
	yield* recording.theorem(isCnf ? "dimacs" : "opb");
	if (isCnf) yield corollaries(verdict);
}
// src/export/coq.ts
var coq_exports = __exportAll({ startCoqExport: () => startCoqExport });
async function startCoqExport(claim, limits) {
	if (claim && stagesOf(claim).length > 0) throw new UsageError("a chain cannot be exported, since no theorem in Coq covers its stages");
	const budget = new Budget({ limits });
	const optionsFor = (recorder) => ({
		...recordedBy(recorder),
		threads: 1
	});
	if (claim && "problem" in claim.about) {
		const recording = new (await (Promise.resolve().then(() => problems_exports))).ProblemRecording(budget);
		return {
			options: optionsFor(recording),
			write: (verdict) => recording.file(verdict)
		};
	}
	const recording = new Recording(budget);
	return {
		options: optionsFor(recording),
		write: (verdict) => formulaFile(recording, verdict)
	};
}
// src/trusted/proved/encoders-term.ts
const CONSTRUCTORS = {
	schur: "Schur",
	ramsey: "Ramsey",
	vdw: "VanDerWaerden",
	langford: "Langford",
	pigeonhole: "Pigeonhole",
	pythagorean: "Pythagorean",
	"independent-set": "IndependentSet",
	"equitable-coloring": "EquitableColoring",
	"bin-packing": "BinPacking"
};
function parameterTerm(value, notation) {
	if (typeof value === "number") return notation.positive(value);
	if (typeof value === "boolean") return notation.boolean(value);
	if (Array.isArray(value)) return notation.positives(value);
	const graph = value;
	const { family } = graph;
	if (!family) return notation.apply("Listed", notation.positive(graph.vertices), notation.edges(graph.edges()));
	if ("paley" in family) return notation.apply("Paley", notation.positive(family.paley));
	return notation.apply("Multipartite", notation.positives(family.multipartite));
}
function problemTerm({ spec: { definition }, values }, notation) {
	if (!Object.hasOwn(CONSTRUCTORS, definition.name)) throw undecided("unsupported", `the problem ${definition.name} has no proved encoder`);
	const parameters = Object.keys(definition.parameters).map((name) => parameterTerm(values[name], notation));
	return notation.apply(CONSTRUCTORS[definition.name], ...parameters);
}
// src/export/problems-statement.ts
const ITEMS_PER_LINE = 20;
const GRAPH_NAME = "given_graph";
const COQ_STATEMENTS = {
	schur: {
		predicate: "schur_colorable",
		parameters: ["colors", "n"],
		lemma: "schur_value"
	},
	ramsey: {
		predicate: "ramsey_colorable",
		parameters: [
			"s",
			"t",
			"n"
		],
		lemma: "ramsey_value"
	},
	vdw: {
		predicate: "vdw_colorable",
		parameters: [
			"colors",
			"length",
			"n"
		],
		lemma: "vdw_value"
	},
	langford: {
		predicate: "langford_pairable",
		parameters: ["n"]
	},
	pigeonhole: {
		predicate: "pigeons_fit",
		parameters: ["pigeons", "holes"]
	},
	pythagorean: {
		predicate: "pythagorean_colorable",
		parameters: ["n"],
		lemma: "pythagorean_value"
	},
	"independent-set": {
		predicate: "has_independent_set",
		parameters: ["graph", "size"],
		lemma: "independence_value"
	},
	"equitable-coloring": {
		predicate: "equitably_colorable",
		parameters: ["graph", "colors"]
	},
	"bin-packing": {
		predicate: "packable",
		parameters: [
			"items",
			"capacity",
			"bins"
		],
		lemma: "no_fewer_bins"
	}
};
function listTerm(items, scope) {
	const lists = Array.from(slices(items, 500), (some) => list$1(some.map(String), ITEMS_PER_LINE));
	return lists.length > 1 ? `(concat [${lists.join(";\n")}])%${scope}` : `${lists[0] ?? "[]"}%${scope}`;
}
const IN_FULL = {
	positive: String,
	positives: (numbers) => listTerm(numbers, "positive"),
	boolean: String,
	edges: (edges) => listTerm(Array.from(edges, ([u, v]) => `(${u},${v})`), "Z"),
	apply: (name, ...parameters) => `(${name} ${parameters.join(" ")})`
};
const BY_NAME = {
	...IN_FULL,
	edges: () => "",
	apply: (name, ...parameters) => name === "Listed" ? GRAPH_NAME : IN_FULL.apply(name, ...parameters)
};
function definitionsFor({ graph }) {
	return graph ? `Definition ${GRAPH_NAME} : graph :=\n${parameterTerm(graph, IN_FULL)}.\n\n` : "";
}
function termOf(problem) {
	return problemTerm(problem, BY_NAME);
}
function coqStatementOf({ spec }) {
	return COQ_STATEMENTS[spec.definition.name];
}
function predicateAndArguments(problem) {
	const { predicate, parameters } = coqStatementOf(problem);
	return [predicate, ...parameters.map((name) => parameterTerm(problem.values[name], BY_NAME))];
}
function existence(problem) {
	return predicateAndArguments(problem).join(" ");
}
function exactValue(problem, value, found, refuted) {
	const family = predicateAndArguments(problem).slice(0, -1).join(" ");
	const lemma = `Values.${coqStatementOf(problem).lemma}`;
	const kind = problem.spec.definition.value?.kind;
	if (kind === "largest") return [`greatest (${family}) ${value}`, `${lemma} ${found} ${refuted[0]}`];
	if (kind === "threshold") return [`least (fun n => ~ ${family} n) ${value}`, `${lemma} ${found} ${refuted[0]}`];
	const noneBelow = refuted.reduce((smaller, next) => kind === "least" ? `(${lemma} ${next})` : `(Values.none_below_next ${smaller} ${next})`, `(Values.none_below_one (${family}))`);
	return [`least (${family}) ${value}`, `conj ${found} ${noneBelow}`];
}
// src/export/problems.ts
var problems_exports = __exportAll({ ProblemRecording: () => ProblemRecording });
const PROBLEM_IMPORTS = `From Proofseal Require Problems.Encoders Problems.Values.
Import Statements.
`;
var ProblemRecording = class {
	#budget;
	#latest;
	#attempts = new Map();
	#found;
	constructor(budget) {
		this.#budget = budget;
	}
	encoding(problem, format, size) {
		this.#latest = {
			problem,
			format,
			size,
			recording: new Recording(this.#budget)
		};
	}
	witness(problem, numbers) {
		this.#found = {
			problem,
			numbers
		};
		this.#attempts.delete(problem.spec.text);
	}
	text() {}
	whole() {
		return this.#attempt().whole();
	}
	leaf(cube, units) {
		return this.#attempt().leaf(cube, units);
	}
	cover(cubes) {
		return this.#attempt().cover(cubes);
	}
	advice(number) {
		this.#attempt().advice(number);
	}
	claim(claim) {
		this.#attempt().claim(claim);
	}
	*file(verdict) {
		const refutations = [...this.#attempts.values()];
		const { problem } = this.#found ?? refutations[0];
		yield `${header(verdict)}${IMPORTS}${PROBLEM_IMPORTS}\n${definitionsFor(problem)}`;
		if (this.#found) {
			yield `Definition witness : list Z :=\n${listTerm(this.#found.numbers, "Z")}.\n\n`;
			yield `Theorem solved : solvable ${termOf(problem)}.\n`;
			yield byComputation(`Encoders.solves_sound ${termOf(problem)} witness`);
		}
		const refuted = [];
		for (const [index, encoding] of refutations.entries()) refuted.push(yield* refutation(`Refutation${index + 1}`, encoding));
		const { conclusion } = verdict;
		let [statement, proof] = this.#found ? [existence(problem), "solved"] : [`~ ${existence(problem)}`, refuted[0]];
		if (conclusion?.kind === "bounds") [statement, proof] = exactValue(problem, conclusion.lower, "solved", refuted);
		yield `Theorem result : ${statement}.\nProof. exact (${proof}). Qed.\n`;
	}
	#attempt() {
		if (!this.#latest) throw new Error("the proved engine has recorded a certificate before any encoding");
		this.#attempts.set(this.#latest.problem.spec.text, this.#latest);
		return this.#latest.recording;
	}
};
function* refutation(module, { problem, format, size, recording }) {
	const parameters = `${format === "cnf" ? `${size.variables} ${size.constraints}` : "[]"} ${termOf(problem)}`;
	yield `Module ${module}.\n\nDefinition formula_text : text := Encoders.${format}_text ${parameters}.\n\n`;
	yield* recording.theorem(format === "cnf" ? "dimacs" : "opb");
	yield `Theorem refuted : ~ solvable ${termOf(problem)}.\n`;
	yield `Proof. exact (Encoders.${format}_text_sound ${parameters} checked). Qed.\n\nEnd ${module}.\n\n`;
	return `${module}.refuted`;
}
// src/export/trim.ts
var trim_exports = __exportAll({
	keepingIn: () => keepingIn,
	trimClausal: () => trimClausal
});
function countNeeded(trimmed, clauses) {
	let count = 0;
	for (let number = 1; number <= clauses; number++) count += Number(trimmed.needs(number));
	return count;
}
function writeCore({ run, formula }, trimmed, count, write) {
	const encoder = new TextEncoder();
	write(encoder.encode(`p cnf ${run.stats.variables} ${count}\n`), run);
	let number = 0;
	for (const batch of formula()) {
		let text = "";
		for (const step = new StepCursor(batch); step.advance();) if (trimmed.needs(++number)) text += `${[...step.literals, 0].join(" ")}\n`;
		write(encoder.encode(text), run);
	}
}
async function writeWhileChecked(proof, task, sizes) {
	const { run } = proof;
	const trimmed = await trimProof(proof, task.binary ?? false);
	if (!(trimmed instanceof TrimmedProof)) return trimmed;
	const { reading, isDerivation, lemmas } = trimmed;
	Object.assign(sizes, {
		format: reading.format,
		lemmas,
		clauses: countNeeded(trimmed, run.stats.clauses)
	});
	if (task.onCore) writeCore(proof, trimmed, sizes.clauses, task.onCore);
	const read = async () => {
		const piece = await trimmed.read();
		sizes.bytes += piece?.length ?? 0;
		if (piece) task.onProof(piece, run);
		return piece;
	};
	return {
		reading,
		isDerivation,
		read,
		close: () => trimmed.close()
	};
}
async function trimClausal(task, options) {
	const sizes = {
		format: "lrat",
		bytes: 0,
		lemmas: 0,
		clauses: 0
	};
	const advice = {
		...CLAUSAL_ADVICE,
		substitute: async (proof) => isModel(proof.reading) ? void 0 : writeWhileChecked(proof, task, sizes)
	};
	const verdict = await decideWith({
		...options,
		expect: "unsat"
	}, async (run) => {
		const sources = [addFile(run, "formula", task.formula), addFile(run, "certificate", task.certificate)];
		const formula = await parseFormula(run, await openFormula(sources[0]), advice);
		const input = await openInput(sources[1]);
		await skipSolverLog(input);
		if (systemFor(formula.format, input, cluesOf(run, input)) !== CLAUSAL) throw undecided("unsupported", "only a clausal proof of a CNF formula can be trimmed", { input: input.name });
		return checkClausal(formula, input, { advise: options.engine === "proved" ? await clausalAdviser() : void 0 });
	});
	return verdict.status === "verified" ? {
		verdict,
		sizes
	} : { verdict };
}
function keepingIn(pieces) {
	return (bytes, run) => {
		run.reserve(bytes.length);
		pieces.push(bytes.slice());
	};
}
// src/gate/files-read.ts
async function leafPathsOf(check, tree) {
	const paths = [];
	for (const { cubes, leaves: pattern } of cubeProofsIn(check)) {
		const leaves = new LeavesOnDisk({ pattern });
		const find = (number) => leaves.find(number, (path) => tree.isStored(path));
		let count = leaves.count;
		try {
			count ??= await countCubes(openAt(check, cubes));
		} catch {
			for (count = 0; find(count + 1);) count++;
		}
		for (let number = 1; number <= count; number++) {
			const path = find(number);
			if (path !== void 0) paths.push(path);
		}
	}
	return paths;
}
var FilesRead = class {
	#tree;
	#keyOf;
	#labels = new Map();
	constructor(tree, by) {
		this.#tree = tree;
		this.#keyOf = (path) => by === "identity" ? tree.identityOf(path) : tree.locate(path);
	}
	async add(check, label) {
		const leaves = cubeProofsIn(check).length > 0 ? await leafPathsOf(check, this.#tree) : [];
		for (const path of storedPathsOf(check).concat(leaves)) this.#labels.set(this.#keyOf(path), label);
	}
	labelOf({ path, parts = [path] }) {
		const labels = parts.map((part) => this.#labels.get(this.#keyOf(part)));
		return labels.includes(void 0) ? void 0 : labels[0];
	}
};
// src/gate/search.ts
const noFinds = () => ({
	checks: [],
	files: [],
	unfollowedLinks: []
});
function joined$1(all) {
	return {
		checks: [...new Set(all.flatMap(({ checks }) => checks))],
		files: [...new Set(all.flatMap(({ files }) => files))],
		unfollowedLinks: [...new Set(all.flatMap(({ unfollowedLinks }) => unfollowedLinks))]
	};
}
var Finder = class {
	#tree;
	#inventory;
	#pairsByName;
	#pairs = new Map();
	#byFileName = new Map();
	constructor(tree, inventory, pairsByName) {
		this.#tree = tree;
		this.#inventory = inventory;
		this.#pairsByName = pairsByName;
	}
	async inFolders({ folders, unfollowedLinks, readsManifests }) {
		const checks = new Set();
		for (const folder of folders.filter(({ hiddenIn }) => !hiddenIn)) {
			const { error } = this.#tree.list(folder.path);
			if (error !== void 0 && readsManifests) {
				const path = displayPath(folder.path);
				checks.add([faultyCheck("unreadable-file", new FileError("read", path, error).message, path)]);
			}
			checks.add(folder.manifests[0]?.checks ?? await this.#pairsIn(folder));
		}
		const files = folders.flatMap((folder) => this.#inventory.candidatesIn(folder));
		return {
			checks: [...checks].flat(),
			files,
			unfollowedLinks
		};
	}
	async atFile({ path, workspace }) {
		return (await getOrCompute(this.#byFileName, this.#tree.realFolder(dirname(path)), async (real) => {
			const folder = {
				path: real,
				workspace,
				manifests: []
			};
			const byName = new Map();
			const findsOf = (stored) => getOrCompute(byName, basename(stored), noFinds);
			for (const file of this.#inventory.candidatesIn(folder)) for (const stored of file.parts ?? [file.path]) findsOf(stored).files.push(file);
			for (const check of await this.#pairsIn(folder)) for (const stored of storedPathsOf(check)) findsOf(stored).checks.push(check);
			return byName;
		})).get(basename(path)) ?? noFinds();
	}
	async holdsAnything({ checks, files }) {
		if (checks.length > 0) return true;
		for (const file of files.filter(({ folder }) => !folder.hiddenIn)) {
			const kind = isResourceFork(file) ? void 0 : await this.#inventory.kindOf(file);
			if (kind === "certificate" || kind === "formula" && file.nameClass === "formula") return true;
		}
		return false;
	}
	#pairsIn(folder) {
		return getOrCompute(this.#pairs, folder.path, async () => {
			const checks = [];
			for (const file of this.#pairsByName ? this.#inventory.candidatesIn(folder) : []) {
				const formulas = this.#inventory.namesakesOf(file);
				if (formulas.length === 0 || await this.#inventory.kindOf(file) !== "certificate") continue;
				const options = await optionsByName(file, () => this.#inventory.contentOf(file));
				for (const formula of formulas) checks.push({
					...checkOfPair(formula, file),
					options
				});
			}
			return checks;
		});
	}
};
function nothingAt(path, places) {
	const cure = `put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${MANIFEST_NAME}`;
	return faultyCheck("nothing-to-check", places.length > 0 ? `no certificate in ${path}: ${cure}` : `nothing matches the path ${path}: correct it, or check the repository out first`);
}
function leadingOut(place) {
	const path = displayPath(place.path);
	const message = `${path} leads outside the workspace: move the folder inside`;
	return {
		...noFinds(),
		checks: [faultyCheck("outside-workspace", message, path)]
	};
}
async function search({ paths, exclude = [], checkout, pairsByName = true }) {
	const tree = new Tree();
	const exclusions = new Exclusions(exclude, paths, tree);
	const named = paths.map((path) => ({
		path,
		places: placesNamed(path, checkout, tree)
	}));
	const places = named.flatMap((each) => each.places);
	const walked = places.filter(({ kind, path, workspace }) => kind === "manifest" || kind === "folder" && isInside(workspace, path));
	const reaches = await new Walker(tree, exclusions).walk(walked);
	const folders = [...reaches.values()].flatMap((reach) => reach.folders);
	const inventory = new Inventory(tree, folders);
	const finder = new Finder(tree, inventory, pairsByName);
	const all = [];
	for (const { path, places } of named) {
		const each = [];
		for (const place of places) {
			const reach = reaches.get(place);
			if (reach) each.push(await finder.inFolders(reach));
			else each.push(place.kind === "file" ? await finder.atFile(place) : leadingOut(place));
		}
		const finds = joined$1(each);
		if (!(named.length > 1 && places.some((place) => reaches.get(place)?.linksToSearchedFolder)) && !await finder.holdsAnything(finds)) finds.checks.push(nothingAt(path, places));
		all.push(finds);
	}
	const manifests = [...new Set(folders.flatMap((folder) => folder.manifests))];
	const workspaces = [...new Set(places.map(({ workspace }) => workspace))];
	return {
		...joined$1(all),
		manifests,
		workspaces,
		tree,
		inventory,
		exclusions
	};
}
// src/gate/accounting.ts
var accounting_exports = __exportAll({
	accountFor: () => accountFor,
	planChecks: () => planChecks
});
const chosen = (reason) => ({
	reason,
	isWarning: false
});
const warning = (reason) => ({
	reason,
	isWarning: true
});
const ignored = (why) => chosen(`ignored: ${why}`);
const INIT_UPDATE = "\"proofseal init --update\"";
function whyIgnored(file, tree) {
	for (const { ignore } of file.folder.manifests) {
		const whyOf = (path) => ignore.whyOf(path) ?? ignore.whyOf(tree.identityOf(path));
		const ofParts = file.parts?.map(whyOf) ?? [];
		const why = whyOf(file.path) ?? (ofParts.includes(void 0) ? void 0 : ofParts[0]);
		if (why !== void 0) return why;
	}
}
function excuseOf(file, dropped, { tree, exclusions }) {
	const { hiddenIn, manifests } = file.folder;
	const glob = dropped ?? exclusions.ofFile(file.path) ?? (manifests[0] && exclusions.ofFile(manifests[0].path));
	if (glob) return chosen(`excluded by ${glob}`);
	const why = whyIgnored(file, tree);
	if (why !== void 0) return ignored(why);
	if (hiddenIn) return chosen(`in ${displayPath(hiddenIn)}, which is checked only where it is named`);
	if (isResourceFork(file)) return chosen("named like what macOS keeps beside a file");
	if (file.kind === "clause list") return warning("not taken for a certificate: if it is one, list it in a manifest");
	return file.kind === "archive" ? warning("not opened: unpack certificates before the check") : void 0;
}
async function accountFor(found) {
	const { tree, inventory, exclusions } = found;
	const sorted = {
		checks: [],
		excused: new Map(),
		unaccounted: []
	};
	const [checked, dropped] = [new FilesRead(tree, "identity"), new FilesRead(tree, "location")];
	for (const check of found.checks) {
		const glob = exclusions.ofCheck(check);
		if (glob === void 0) sorted.checks.push(check);
		await (glob === void 0 ? checked.add(check, true) : dropped.add(check, glob));
	}
	for (const candidate of found.files) {
		const kind = checked.labelOf(candidate) ? void 0 : await inventory.kindOf(candidate);
		if (kind === void 0) continue;
		const file = Object.assign(candidate, { kind });
		const excuse = excuseOf(file, dropped.labelOf(file), found);
		if (excuse) sorted.excused.set(file, excuse);
		else if (file.folder.manifests.some(({ version }) => version === void 0)) continue;
		else if (kind !== "formula" || (await inventory.contentOf(file)).kind !== "settings") sorted.unaccounted.push(file);
	}
	return sorted;
}
function consequenceOf({ name, path, kind, nameClass, folder: { manifests } }) {
	const strict = manifests.find(({ version }) => version === 2);
	if (strict) {
		const cure = `list it under "checks" or "ignore", or run ${INIT_UPDATE}`;
		const message = `${displayPath(strict.path)} does not account for this ${kind}: ${cure}`;
		return faultyCheck("unaccounted-file", message, displayPath(path));
	}
	if (manifests.length > 0) return warning(`left out by ${displayPath(manifests[0].path)}, which has no version: ${INIT_UPDATE} extends it`);
	if (nameClass === "rare-formula") return warning("with no certificate");
	const cure = (endings) => `put ${splitName(name).stem}${endings} beside it, or run "proofseal init" to write a ${MANIFEST_NAME}`;
	return kind === "formula" ? faultyCheck("missing-certificate", `this formula has no certificate: ${cure(".lrat, .drat, .pbp or .sol")}`, displayPath(path)) : faultyCheck("missing-formula", `this certificate has no formula: ${cure(".cnf, .opb or .wcnf")}`, displayPath(path));
}
async function planChecks(selection) {
	const found = await search(selection);
	const { checks, excused, unaccounted } = await accountFor(found);
	const unchecked = new Map();
	const groupFor = (excuse) => getOrCompute(unchecked, excuse.reason, () => ({
		...excuse,
		files: []
	}));
	const name = (path, kind, excuse) => void groupFor(excuse).files.push({
		path: displayPath(path),
		kind
	});
	for (const why of found.manifests.flatMap(({ ignore }) => ignore.whys)) groupFor(ignored(why));
	const failing = new Set();
	for (const file of unaccounted) {
		const consequence = consequenceOf(file);
		if ("reason" in consequence) excused.set(file, consequence);
		else if (!failing.has(file.path)) {
			failing.add(file.path);
			checks.push(consequence);
		}
	}
	const named = new Set(failing);
	for (const [{ path, kind }, excuse] of excused) {
		if (!named.has(path)) name(path, kind, excuse);
		named.add(path);
	}
	for (const link of found.unfollowedLinks) name(link, "link", warning("not followed: hidden, or leading out of the workspace"));
	if (checks.length === 0) checks.push(faultyCheck("nothing-to-check", "no check is left once files are excluded and ignored"));
	const { manifests, workspaces, exclusions } = found;
	const warnings = exclusions.unused.map((glob) => `the exclusion ${glob} does nothing: it matches no formula, certificate or manifest`);
	return {
		checks,
		unchecked: [...unchecked.values()],
		warnings,
		manifests,
		workspaces
	};
}
// src/trusted/signatures/notes.ts
function noteBytes(purpose, text) {
	return preAuthEncoding(`application/vnd.proofseal.note.${purpose}`, new TextEncoder().encode(text));
}
function signNote(key, purpose, text) {
	return signBytes(key, noteBytes(purpose, text));
}
async function noteHolds(key, purpose, text, signature) {
	const bytes = fromBase64(signature);
	return bytes !== void 0 && signatureHolds(key, bytes, noteBytes(purpose, text));
}
// src/trusted/stored/cache-entry.ts
const SCHEMA$1 = "proofseal.cache/v1";
const PURPOSE = "cache";
const fileShape = object({
	schema: literal$1(SCHEMA$1),
	entry: string$1(),
	sha256: string$1(),
	sig: optional$1(string$1())
});
function speaksOf(inputs, fingerprint) {
	return fingerprint.inputs.every(({ name, sha256 }) => inputs.some((input) => input.name === name && input.sha256 === sha256));
}
async function formatEntry$1(verdict, fingerprint, key) {
	if (verdict.reused) return void 0;
	if (verdict.status !== "verified" || !speaksOf(verdict.inputs, fingerprint)) return void 0;
	const entry = JSON.stringify({
		key: fingerprint.key,
		names: fingerprint.inputs.map(({ name }) => name),
		verdict
	});
	const sig = key && await signNote(key, PURPOSE, entry);
	return `${JSON.stringify({
		schema: SCHEMA$1,
		entry,
		sha256: hashOfText(entry),
		sig
	})}\n`;
}
async function reuseEntry(text, fingerprint, key) {
	const { entry, sha256, sig } = fileShape.parse(JSON.parse(text));
	if (hashOfText(entry) !== sha256) throw new Error("the entry does not have its digest");
	if (key && !(sig !== void 0 && await noteHolds(key, PURPOSE, entry, sig))) return void 0;
	const { key: entryKey, names, verdict } = JSON.parse(entry);
	const nameNow = (old) => fingerprint.inputs[names.indexOf(old)]?.name ?? old;
	const inputs = deeplyFrozen(verdict.inputs.map((input) => ({
		...input,
		name: nameNow(input.name)
	})));
	if (entryKey !== fingerprint.key || !speaksOf(inputs, fingerprint)) throw new Error("the entry is of another check");
	if (verdict.status !== "verified" || verdict.checker.build !== "cfdc06d79c86354a43a6442ae850cc96690393cd68fb748adaa36c113dfe5485") throw new Error("the entry proves nothing here");
	const { conclusion, problem, statement, witness, cubes, checker, expected, stats, warnings } = verdict;
	const details = {
		problem,
		statement,
		witness,
		cubes,
		reused: true
	};
	return {
		theorem: byReportedResults(checker.engine, {
			about: inputs,
			conclusion,
			inputs,
			details,
			cacheKeyId: key?.kid
		}),
		expected,
		stats,
		warnings
	};
}
// src/gate/cache/fingerprint.ts
async function digestOf({ data }) {
	const hash = createHash("sha256");
	for await (const chunk of data) hash.update(chunk);
	return hash.digest("hex");
}
async function digestsOf(check, { shard = {
	index: 1,
	count: 1
} }) {
	const inputs = [];
	for (const name of pathsOf(check)) inputs.push({
		name,
		sha256: await digestOf(openAt(check, name))
	});
	for (const { cubes, leaves: pattern } of cubeProofsIn(check)) {
		const leaves = new LeavesOnDisk({
			pattern,
			workspace: check.workspace
		});
		const count = await countCubes(openAt(check, cubes));
		assertLeafCount(leaves, count);
		const { first, last } = shareOf(shard, count);
		const tree = new LeafTree(first);
		for (let number = first; number <= last; number++) tree.add(await digestOf(leaves.open(number)));
		inputs.push({
			name: pattern,
			sha256: tree.digest()
		});
	}
	return inputs;
}
async function fingerprintOf(given, asked) {
	const [check, settings] = adjustForShard(given, asked);
	const inputs = await digestsOf(check, settings).catch(() => void 0);
	if (!inputs || !check.claim) return void 0;
	const { name: _name, ...stated } = check.options ?? {};
	const { threads: _threads, signingKey: _key, journal: _journal, origin: _origin, ...relevant } = settings;
	const { engine = "fast", limits, ...options } = relevant;
	const endingOf = (path) => splitName(path).extension;
	const shape = mapFiles(check.claim, endingOf, endingOf);
	const all = [
		BUILD,
		engine,
		resolveLimits(limits),
		options,
		stated,
		shape,
		inputs.map(({ sha256 }) => sha256)
	];
	const inOrder = (_field, value) => value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value;
	return {
		key: hashOfText(JSON.stringify(all, inOrder)),
		inputs
	};
}
// src/gate/cache/cache.ts
var cache_exports = __exportAll({ Cache: () => Cache });
function futurePath(path) {
	let existing = path;
	while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
	return join(realpathSync.native(existing), relative(existing, path));
}
function checkoutOf(workspace) {
	const outer = lstatSync(join(workspace, ".git"), { throwIfNoEntry: false })?.isFile() ? workspaceOf(dirname(workspace)) : workspace;
	return outer !== workspace && existsSync(join(outer, ".git")) ? checkoutOf(outer) : workspace;
}
function assertOutside(folder, workspaces) {
	const spellings = [resolve(folder), futurePath(resolve(folder))];
	const holds = (workspace) => [workspace, realpathSync.native(workspace)].some((each) => spellings.some((path) => isBelow(each, path)));
	if (!workspaces.map(checkoutOf).some(holds)) return;
	throw new UsageError(`the cache ${folder} lies in the checkout, where a commit could plant a verdict: name a folder outside it, or one in its .git`);
}
function reuse(check, settings, { theorem, expected, stats, warnings }) {
	return runCheck(check, settings, {}, (_check, options) => decideWith({
		...options,
		expect: options.expect ?? expected,
		warnings
	}, async (run) => {
		Object.assign(run.stats, stats);
		return theorem;
	}));
}
var Cache = class {
	used = new Set();
	hasChanged = false;
	#folder;
	#settings;
	#missed = new Map();
	#unsigned = 0;
	#damaged = 0;
	#writeError;
	constructor(folder, workspaces, settings) {
		assertOutside(folder, workspaces);
		this.#folder = folder;
		this.#settings = settings;
	}
	get warnings() {
		const entries = (count) => `${plural(count, "entry", "entries")} of the cache`;
		return [
			this.#unsigned > 0 && `${entries(this.#unsigned)} did not count, for lack of this key's signature`,
			this.#damaged > 0 && `${entries(this.#damaged)} did not count, being damaged`,
			this.#writeError !== void 0 && `the cache ${displayPath(this.#folder)} was not updated: ${this.#writeError}`
		].filter((warning) => warning !== false);
	}
	async recall(check) {
		if (check.fault || isNegativeFixture(check)) return void 0;
		const started = process.uptime();
		const fingerprint = await fingerprintOf(check, this.#settings);
		if (!fingerprint) return void 0;
		const outcome = await this.#reuseEntry(check, fingerprint).catch(() => void this.#damaged++);
		if (!outcome) {
			this.#missed.set(check, fingerprint);
			return;
		}
		this.used.add(fileNameOf(fingerprint));
		return {
			...outcome,
			seconds: process.uptime() - started
		};
	}
	async record(check, verdict) {
		const fingerprint = this.#missed.get(check);
		const text = fingerprint && await formatEntry$1(verdict, fingerprint, this.#settings.signingKey);
		if (!fingerprint || text === void 0) return;
		try {
			mkdirSync(this.#folder, { recursive: true });
			const path = join(this.#folder, fileNameOf(fingerprint));
			rmSync(path, {
				force: true,
				recursive: true
			});
			const file = new OutputFile(path);
			file.write(text);
			file.keep();
			this.used.add(fileNameOf(fingerprint));
			this.hasChanged = true;
		} catch (error) {
			this.#writeError ??= messageOf(error);
		}
	}
	async #reuseEntry(check, fingerprint) {
		const path = join(this.#folder, fileNameOf(fingerprint));
		if (!existsSync(path)) return void 0;
		if (!lstatSync(path).isFile()) throw new Error("the entry is no file");
		const earlier = await reuseEntry(readFileSync(path, "utf8"), fingerprint, this.#settings.signingKey?.publicJwk);
		if (!earlier) return void this.#unsigned++;
		const outcome = await reuse(check, this.#settings, earlier);
		return outcome.verdict.status === "verified" ? outcome : void 0;
	}
};
const fileNameOf = ({ key }) => `${key}.json`;
// src/gate/manifest/pattern.ts
const TOKEN = /\{\{|\{([A-Za-z_]\w*)\}/g;
function placeholdersIn(text) {
	return Array.from(text.matchAll(TOKEN)).flatMap(([, name]) => name ?? []);
}
function literalPattern(text) {
	return text.replaceAll("{", "{{");
}
function literalLeaves(leaves) {
	return leaves.replace(/\{(?!n[:}])/g, "{{");
}
function fillIn(pattern, bindings) {
	return pattern.replace(TOKEN, (token, name) => name === void 0 ? "{" : bindings.get(name) ?? token);
}
function nameMatcher(segment, bound) {
	const open = new Set();
	const source = segment.replace(new RegExp(`${TOKEN.source}|.`, "gs"), (token, name) => {
		if (name === void 0) return escapeRegExp(token[0]);
		const known = bound.get(name);
		if (known !== void 0) return escapeRegExp(known);
		if (open.has(name)) return `\\k<_${name}>`;
		open.add(name);
		return `(?<_${name}>.*)`;
	});
	const expression = new RegExp(`^${source}$`, "s");
	return (name) => {
		const match = expression.exec(name);
		return match ? new Map([...bound, ...Array.from(open, (each) => [each, match.groups?.[`_${each}`] ?? ""])]) : void 0;
	};
}
function matchFiles(folder, segment, bound, tree) {
	const matchName = nameMatcher(segment, bound);
	const matchFile = (file) => {
		const bindings = matchName(file.name);
		if (bindings) return [{
			bindings,
			file
		}];
		return file.parts?.flatMap((path) => matchFile({
			name: parse$1(path).base,
			path
		})) ?? [];
	};
	return tree.list(folder).files.flatMap((file) => isResourceFork(file) ? [] : matchFile(file));
}
function matchPattern(pattern, base, workspace, tree) {
	const normal = posix.normalize(pattern.replaceAll("\\", "/"));
	const root = isAbsolute(normal) ? parse$1(normal).root : "";
	const segments = normal.slice(root.length).split("/");
	const mayList = (folder) => tree.list(folder).error === void 0 && isInside(workspace, folder);
	let reached = [{
		folder: root || base,
		bindings: new Map(),
		isLinked: false
	}];
	for (const segment of segments.slice(0, -1)) reached = reached.flatMap(({ folder, bindings, isLinked }) => {
		if (placeholdersIn(segment).every((name) => bindings.has(name))) return {
			folder: join(folder, fillIn(segment, bindings)),
			bindings,
			isLinked
		};
		if (!mayList(folder)) return [];
		const { folders, linkedFolders } = tree.list(folder);
		const matchName = nameMatcher(segment, bindings);
		return [...folders, ...linkedFolders].flatMap((name, index) => {
			const more = matchName(name);
			return more ? {
				folder: join(folder, name),
				bindings: more,
				isLinked: isLinked || index >= folders.length
			} : [];
		});
	});
	const direct = new Set(reached.filter(({ isLinked }) => !isLinked).map(({ folder }) => tree.realFolder(folder)));
	return reached.filter(({ folder, isLinked }) => mayList(folder) && !(isLinked && direct.has(tree.realFolder(folder)))).flatMap(({ folder, bindings }) => matchFiles(folder, segments[segments.length - 1], bindings, tree));
}
// src/gate/counted-work.ts
async function runCounted(check, settings, hooks) {
	if (check.workLimit === void 0) return runCheck(check, settings, hooks);
	const limits = {
		...settings.limits,
		maxWork: Math.min(check.workLimit, settings.limits?.maxWork ?? 1e400)
	};
	let work;
	const onWork = (units) => {
		work = units;
	};
	return {
		...await runCheck(check, {
			...settings,
			limits,
			threads: 1
		}, {
			...hooks,
			onWork
		}),
		work
	};
}
// src/gate/run-checks.ts
const WORTH_THREADS = 1 << 20;
function sizeOf(check) {
	let size = 0;
	for (const path of storedPathsOf(check)) try {
		size += statSync(path).size;
	} catch {}
	return size;
}
var CheckThread = class {
	#threads;
	#settings;
	#thread;
	constructor(threads, settings) {
		this.#threads = threads;
		this.#settings = settings;
	}
	run = async (check, onBytes) => {
		this.#thread ??= this.#threads.startAnswering("check", this.#settings, false);
		try {
			return await this.#thread.ask(check, (bytes) => onBytes(bytes));
		} catch (cause) {
			if (!(cause instanceof Failure)) throw cause;
			this.#thread = void 0;
			const error = {
				...cause.detail,
				input: pathFieldsOf(check).certificate
			};
			return runCheck({
				...check,
				fault: {
					status: cause.status,
					error
				}
			}, this.#settings);
		}
	};
	stop = () => this.#thread?.stop();
};
async function runChecks(checks, { remote, ...settings }, hooks = {}) {
	const { signal, onProgress, onOutcome } = hooks;
	const all = checks.map((check, index) => ({
		check,
		index,
		size: sizeOf(check)
	}));
	const staysHere = ({ check }) => check.claim === void 0 || endsInCubes(check.claim) || check.fault !== void 0;
	const queue = all.filter((each) => !staysHere(each)).reverse();
	const totalBytes = all.reduce((sum, { size }) => sum + size, 0);
	const outcomes = [];
	let bytes = 0;
	const drain = async (runner, from = queue) => {
		for (let next = from.pop(); next; next = from.pop()) {
			signal?.throwIfAborted();
			let counted = 0;
			const count = (read) => {
				bytes += read - counted;
				counted = read;
				onProgress?.({
					bytes,
					totalBytes: bytes > totalBytes ? void 0 : totalBytes
				});
			};
			const outcome = await runner(next.check, count);
			signal?.throwIfAborted();
			count(next.size);
			outcomes[next.index] = outcome;
			await onOutcome?.(outcome, next.check);
		}
	};
	const here = (check, onBytes) => {
		const own = {
			signal,
			onProgress: (now) => onBytes(now.bytes)
		};
		return remote ? runHereOrRemotely(check, {
			...settings,
			remote
		}, own) : runCounted(check, settings, own);
	};
	await drain(here, all.filter(staysHere).reverse());
	const available = remote || totalBytes < WORTH_THREADS ? void 0 : await host.threads();
	const threadCount = Math.min(available?.count(settings.threads) ?? 1, queue.length);
	if (!available || threadCount < 2) {
		await drain(here);
		return outcomes;
	}
	queue.sort((a, b) => a.size - b.size);
	const threads = Array.from({ length: threadCount }, () => new CheckThread(available, {
		...settings,
		threads: 1
	}));
	const stop = () => {
		queue.length = 0;
		for (const thread of threads) thread.stop();
	};
	signal?.addEventListener("abort", stop);
	try {
		await Promise.all(threads.map((thread) => drain(thread.run)));
		return outcomes;
	} finally {
		signal?.removeEventListener("abort", stop);
		stop();
	}
}
// src/gate/init/backward.ts
const WITHOUT_HINTS = [
	"drat",
	"dpr",
	"dsr",
	"frat"
];
const FAILED_LEMMA = ["not-implied", "witness-failed"];
const LEAST_WORK = 2e8;
const LEAST_GAIN = 1.5;
const MOST_LOSS = {
	factor: 2,
	work: 1e7
};
function lacksHints(format) {
	return format !== void 0 && WITHOUT_HINTS.includes(format);
}
function mayPassBackward({ error, inputs }) {
	if (!error || !FAILED_LEMMA.includes(error.code)) return false;
	const blamed = inputs.find(({ name }) => name === error.input);
	return !blamed || lacksHints(blamed.format);
}
function turnedBackward(check) {
	return {
		...check,
		options: {
			...check.options,
			backward: true
		}
	};
}
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
async function fasterBackward(costs, runTrials) {
	const rivals = [...costs].flatMap(([entry, proofs]) => {
		const forward = sum(proofs.map(({ work }) => work));
		const allowed = Math.floor(forward / LEAST_GAIN);
		const checks = proofs.map(({ check, work }) => ({
			...turnedBackward(check),
			workLimit: Math.min(allowed, Math.floor(MOST_LOSS.factor * work + MOST_LOSS.work))
		}));
		return forward < LEAST_WORK ? [] : {
			entry,
			allowed,
			checks
		};
	});
	const faster = new Set();
	const all = rivals.flatMap(({ checks }) => checks);
	if (all.length === 0) return faster;
	const outcomes = await runTrials(all, `${plural(all.length, "certificate")} backward, to see if that is faster`);
	for (const { entry, allowed, checks } of rivals) {
		const works = outcomes.splice(0, checks.length).map(({ verdict, work = 1e400 }) => verdict.status === "verified" ? work : 1e400);
		if (sum(works) <= allowed) faster.add(entry);
	}
	return faster;
}
// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
	const len = text.length;
	let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
	function scanHexDigits(count, exact) {
		let digits = 0;
		let value = 0;
		while (digits < count || !exact) {
			let ch = text.charCodeAt(pos);
			if (ch >= 48 && ch <= 57) value = value * 16 + ch - 48;
			else if (ch >= 65 && ch <= 70) value = value * 16 + ch - 65 + 10;
			else if (ch >= 97 && ch <= 102) value = value * 16 + ch - 97 + 10;
			else break;
			pos++;
			digits++;
		}
		if (digits < count) value = -1;
		return value;
	}
	function setPosition(newPosition) {
		pos = newPosition;
		value = "";
		tokenOffset = 0;
		token = 16;
		scanError = 0;
	}
	function scanNumber() {
		let start = pos;
		if (text.charCodeAt(pos) === 48) pos++;
		else {
			pos++;
			while (pos < text.length && isDigit$1(text.charCodeAt(pos))) pos++;
		}
		if (pos < text.length && text.charCodeAt(pos) === 46) {
			pos++;
			if (pos < text.length && isDigit$1(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit$1(text.charCodeAt(pos))) pos++;
			} else {
				scanError = 3;
				return text.substring(start, pos);
			}
		}
		let end = pos;
		if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
			pos++;
			if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) pos++;
			if (pos < text.length && isDigit$1(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit$1(text.charCodeAt(pos))) pos++;
				end = pos;
			} else scanError = 3;
		}
		return text.substring(start, end);
	}
	function scanString() {
		let result = "", start = pos;
		while (true) {
			if (pos >= len) {
				result += text.substring(start, pos);
				scanError = 2;
				break;
			}
			const ch = text.charCodeAt(pos);
			if (ch === 34) {
				result += text.substring(start, pos);
				pos++;
				break;
			}
			if (ch === 92) {
				result += text.substring(start, pos);
				pos++;
				if (pos >= len) {
					scanError = 2;
					break;
				}
				switch (text.charCodeAt(pos++)) {
					case 34:
						result += "\"";
						break;
					case 92:
						result += "\\";
						break;
					case 47:
						result += "/";
						break;
					case 98:
						result += "\b";
						break;
					case 102:
						result += "\f";
						break;
					case 110:
						result += "\n";
						break;
					case 114:
						result += "\r";
						break;
					case 116:
						result += "	";
						break;
					case 117:
						const ch3 = scanHexDigits(4, true);
						if (ch3 >= 0) result += String.fromCharCode(ch3);
						else scanError = 4;
						break;
					default: scanError = 5;
				}
				start = pos;
				continue;
			}
			if (ch >= 0 && ch <= 31) {
				if (isLineBreak(ch)) {
					result += text.substring(start, pos);
					scanError = 2;
					break;
				} else scanError = 6;
			}
			pos++;
		}
		return result;
	}
	function scanNext() {
		value = "";
		scanError = 0;
		tokenOffset = pos;
		lineStartOffset = lineNumber;
		prevTokenLineStartOffset = tokenLineStartOffset;
		if (pos >= len) {
			tokenOffset = len;
			return token = 17;
		}
		let code = text.charCodeAt(pos);
		if (isWhiteSpace(code)) {
			do {
				pos++;
				value += String.fromCharCode(code);
				code = text.charCodeAt(pos);
			} while (isWhiteSpace(code));
			return token = 15;
		}
		if (isLineBreak(code)) {
			pos++;
			value += String.fromCharCode(code);
			if (code === 13 && text.charCodeAt(pos) === 10) {
				pos++;
				value += "\n";
			}
			lineNumber++;
			tokenLineStartOffset = pos;
			return token = 14;
		}
		switch (code) {
			case 123:
				pos++;
				return token = 1;
			case 125:
				pos++;
				return token = 2;
			case 91:
				pos++;
				return token = 3;
			case 93:
				pos++;
				return token = 4;
			case 58:
				pos++;
				return token = 6;
			case 44:
				pos++;
				return token = 5;
			case 34:
				pos++;
				value = scanString();
				return token = 10;
			case 47:
				const start = pos - 1;
				if (text.charCodeAt(pos + 1) === 47) {
					pos += 2;
					while (pos < len) {
						if (isLineBreak(text.charCodeAt(pos))) break;
						pos++;
					}
					value = text.substring(start, pos);
					return token = 12;
				}
				if (text.charCodeAt(pos + 1) === 42) {
					pos += 2;
					const safeLength = len - 1;
					let commentClosed = false;
					while (pos < safeLength) {
						const ch = text.charCodeAt(pos);
						if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
							pos += 2;
							commentClosed = true;
							break;
						}
						pos++;
						if (isLineBreak(ch)) {
							if (ch === 13 && text.charCodeAt(pos) === 10) pos++;
							lineNumber++;
							tokenLineStartOffset = pos;
						}
					}
					if (!commentClosed) {
						pos++;
						scanError = 1;
					}
					value = text.substring(start, pos);
					return token = 13;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
			case 45:
				value += String.fromCharCode(code);
				pos++;
				if (pos === len || !isDigit$1(text.charCodeAt(pos))) return token = 16;
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
				value += scanNumber();
				return token = 11;
			default:
				while (pos < len && isUnknownContentCharacter(code)) {
					pos++;
					code = text.charCodeAt(pos);
				}
				if (tokenOffset !== pos) {
					value = text.substring(tokenOffset, pos);
					switch (value) {
						case "true": return token = 8;
						case "false": return token = 9;
						case "null": return token = 7;
					}
					return token = 16;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
		}
	}
	function isUnknownContentCharacter(code) {
		if (isWhiteSpace(code) || isLineBreak(code)) return false;
		switch (code) {
			case 125:
			case 93:
			case 123:
			case 91:
			case 34:
			case 58:
			case 44:
			case 47: return false;
		}
		return true;
	}
	function scanNextNonTrivia() {
		let result;
		do
			result = scanNext();
		while (result >= 12 && result <= 15);
		return result;
	}
	return {
		setPosition,
		getPosition: () => pos,
		scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
		getToken: () => token,
		getTokenValue: () => value,
		getTokenOffset: () => tokenOffset,
		getTokenLength: () => pos - tokenOffset,
		getTokenStartLine: () => lineStartOffset,
		getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
		getTokenError: () => scanError
	};
}
function isWhiteSpace(ch) {
	return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
	return ch === 10 || ch === 13;
}
function isDigit$1(ch) {
	return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes) {
	CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
	CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
	CharacterCodes[CharacterCodes["space"] = 32] = "space";
	CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
	CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
	CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
	CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
	CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
	CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
	CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
	CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
	CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
	CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
	CharacterCodes[CharacterCodes["a"] = 97] = "a";
	CharacterCodes[CharacterCodes["b"] = 98] = "b";
	CharacterCodes[CharacterCodes["c"] = 99] = "c";
	CharacterCodes[CharacterCodes["d"] = 100] = "d";
	CharacterCodes[CharacterCodes["e"] = 101] = "e";
	CharacterCodes[CharacterCodes["f"] = 102] = "f";
	CharacterCodes[CharacterCodes["g"] = 103] = "g";
	CharacterCodes[CharacterCodes["h"] = 104] = "h";
	CharacterCodes[CharacterCodes["i"] = 105] = "i";
	CharacterCodes[CharacterCodes["j"] = 106] = "j";
	CharacterCodes[CharacterCodes["k"] = 107] = "k";
	CharacterCodes[CharacterCodes["l"] = 108] = "l";
	CharacterCodes[CharacterCodes["m"] = 109] = "m";
	CharacterCodes[CharacterCodes["n"] = 110] = "n";
	CharacterCodes[CharacterCodes["o"] = 111] = "o";
	CharacterCodes[CharacterCodes["p"] = 112] = "p";
	CharacterCodes[CharacterCodes["q"] = 113] = "q";
	CharacterCodes[CharacterCodes["r"] = 114] = "r";
	CharacterCodes[CharacterCodes["s"] = 115] = "s";
	CharacterCodes[CharacterCodes["t"] = 116] = "t";
	CharacterCodes[CharacterCodes["u"] = 117] = "u";
	CharacterCodes[CharacterCodes["v"] = 118] = "v";
	CharacterCodes[CharacterCodes["w"] = 119] = "w";
	CharacterCodes[CharacterCodes["x"] = 120] = "x";
	CharacterCodes[CharacterCodes["y"] = 121] = "y";
	CharacterCodes[CharacterCodes["z"] = 122] = "z";
	CharacterCodes[CharacterCodes["A"] = 65] = "A";
	CharacterCodes[CharacterCodes["B"] = 66] = "B";
	CharacterCodes[CharacterCodes["C"] = 67] = "C";
	CharacterCodes[CharacterCodes["D"] = 68] = "D";
	CharacterCodes[CharacterCodes["E"] = 69] = "E";
	CharacterCodes[CharacterCodes["F"] = 70] = "F";
	CharacterCodes[CharacterCodes["G"] = 71] = "G";
	CharacterCodes[CharacterCodes["H"] = 72] = "H";
	CharacterCodes[CharacterCodes["I"] = 73] = "I";
	CharacterCodes[CharacterCodes["J"] = 74] = "J";
	CharacterCodes[CharacterCodes["K"] = 75] = "K";
	CharacterCodes[CharacterCodes["L"] = 76] = "L";
	CharacterCodes[CharacterCodes["M"] = 77] = "M";
	CharacterCodes[CharacterCodes["N"] = 78] = "N";
	CharacterCodes[CharacterCodes["O"] = 79] = "O";
	CharacterCodes[CharacterCodes["P"] = 80] = "P";
	CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
	CharacterCodes[CharacterCodes["R"] = 82] = "R";
	CharacterCodes[CharacterCodes["S"] = 83] = "S";
	CharacterCodes[CharacterCodes["T"] = 84] = "T";
	CharacterCodes[CharacterCodes["U"] = 85] = "U";
	CharacterCodes[CharacterCodes["V"] = 86] = "V";
	CharacterCodes[CharacterCodes["W"] = 87] = "W";
	CharacterCodes[CharacterCodes["X"] = 88] = "X";
	CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
	CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
	CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
	CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
	CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
	CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
	CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
	CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
	CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
	CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
	CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
	CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
	CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
	CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
	CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
	CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
	CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
new Array(20).fill(0).map((_, index) => {
	return " ".repeat(index);
});
const maxCachedValues = 200;
new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + "	".repeat(index);
});
// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions) {
	ParseOptions.DEFAULT = { allowTrailingComma: false };
})(ParseOptions || (ParseOptions = {}));
function parseTree$1(text, errors = [], options = ParseOptions.DEFAULT) {
	let currentParent = {
		type: "array",
		offset: -1,
		length: -1,
		children: [],
		parent: void 0
	};
	function ensurePropertyComplete(endOffset) {
		if (currentParent.type === "property") {
			currentParent.length = endOffset - currentParent.offset;
			currentParent = currentParent.parent;
		}
	}
	function onValue(valueNode) {
		currentParent.children.push(valueNode);
		return valueNode;
	}
	visit(text, {
		onObjectBegin: (offset) => {
			currentParent = onValue({
				type: "object",
				offset,
				length: -1,
				parent: currentParent,
				children: []
			});
		},
		onObjectProperty: (name, offset, length) => {
			currentParent = onValue({
				type: "property",
				offset,
				length: -1,
				parent: currentParent,
				children: []
			});
			currentParent.children.push({
				type: "string",
				value: name,
				offset,
				length,
				parent: currentParent
			});
		},
		onObjectEnd: (offset, length) => {
			ensurePropertyComplete(offset + length);
			currentParent.length = offset + length - currentParent.offset;
			currentParent = currentParent.parent;
			ensurePropertyComplete(offset + length);
		},
		onArrayBegin: (offset, length) => {
			currentParent = onValue({
				type: "array",
				offset,
				length: -1,
				parent: currentParent,
				children: []
			});
		},
		onArrayEnd: (offset, length) => {
			currentParent.length = offset + length - currentParent.offset;
			currentParent = currentParent.parent;
			ensurePropertyComplete(offset + length);
		},
		onLiteralValue: (value, offset, length) => {
			onValue({
				type: getNodeType(value),
				offset,
				length,
				parent: currentParent,
				value
			});
			ensurePropertyComplete(offset + length);
		},
		onSeparator: (sep, offset, length) => {
			if (currentParent.type === "property") {
				if (sep === ":") currentParent.colonOffset = offset;
				else if (sep === ",") ensurePropertyComplete(offset);
			}
		},
		onError: (error, offset, length) => {
			errors.push({
				error,
				offset,
				length
			});
		}
	}, options);
	const result = currentParent.children[0];
	if (result) delete result.parent;
	return result;
}
function findNodeAtLocation$1(root, path) {
	if (!root) return;
	let node = root;
	for (let segment of path) if (typeof segment === "string") {
		if (node.type !== "object" || !Array.isArray(node.children)) return;
		let found = false;
		for (const propertyNode of node.children) if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
			node = propertyNode.children[1];
			found = true;
			break;
		}
		if (!found) return;
	} else {
		const index = segment;
		if (node.type !== "array" || index < 0 || !Array.isArray(node.children) || index >= node.children.length) return;
		node = node.children[index];
	}
	return node;
}
function getNodeValue$1(node) {
	switch (node.type) {
		case "array": return node.children.map(getNodeValue$1);
		case "object":
			const obj = Object.create(null);
			for (let prop of node.children) {
				const valueNode = prop.children[1];
				if (valueNode) obj[prop.children[0].value] = getNodeValue$1(valueNode);
			}
			return obj;
		case "null":
		case "string":
		case "number":
		case "boolean": return node.value;
		default: return;
	}
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
	const _scanner = createScanner(text, false);
	const _jsonPath = [];
	let suppressedCallbacks = 0;
	function toNoArgVisit(visitFunction) {
		return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisit(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisitWithPath(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
	}
	function toBeginVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks++;
			else if (visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) === false) suppressedCallbacks = 1;
		} : () => true;
	}
	function toEndVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks--;
			if (suppressedCallbacks === 0) visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
		} : () => true;
	}
	const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
	const disallowComments = options && options.disallowComments;
	const allowTrailingComma = options && options.allowTrailingComma;
	function scanNext() {
		while (true) {
			const token = _scanner.scan();
			switch (_scanner.getTokenError()) {
				case 4:
					handleError(14);
					break;
				case 5:
					handleError(15);
					break;
				case 3:
					handleError(13);
					break;
				case 1:
					if (!disallowComments) handleError(11);
					break;
				case 2:
					handleError(12);
					break;
				case 6: handleError(16);
			}
			switch (token) {
				case 12:
				case 13:
					if (disallowComments) handleError(10);
					else onComment();
					break;
				case 16:
					handleError(1);
					break;
				case 15:
				case 14: break;
				default: return token;
			}
		}
	}
	function handleError(error, skipUntilAfter = [], skipUntil = []) {
		onError(error);
		if (skipUntilAfter.length + skipUntil.length > 0) {
			let token = _scanner.getToken();
			while (token !== 17) {
				if (skipUntilAfter.indexOf(token) !== -1) {
					scanNext();
					break;
				} else if (skipUntil.indexOf(token) !== -1) break;
				token = scanNext();
			}
		}
	}
	function parseString(isValue) {
		const value = _scanner.getTokenValue();
		if (isValue) onLiteralValue(value);
		else {
			onObjectProperty(value);
			_jsonPath.push(value);
		}
		scanNext();
		return true;
	}
	function parseLiteral() {
		switch (_scanner.getToken()) {
			case 11:
				const tokenValue = _scanner.getTokenValue();
				let value = Number(tokenValue);
				if (isNaN(value)) {
					handleError(2);
					value = 0;
				}
				onLiteralValue(value);
				break;
			case 7:
				onLiteralValue(null);
				break;
			case 8:
				onLiteralValue(true);
				break;
			case 9:
				onLiteralValue(false);
				break;
			default: return false;
		}
		scanNext();
		return true;
	}
	function parseProperty() {
		if (_scanner.getToken() !== 10) {
			handleError(3, [], [2, 5]);
			return false;
		}
		parseString(false);
		if (_scanner.getToken() === 6) {
			onSeparator(":");
			scanNext();
			if (!parseValue()) handleError(4, [], [2, 5]);
		} else handleError(5, [], [2, 5]);
		_jsonPath.pop();
		return true;
	}
	function parseObject() {
		onObjectBegin();
		scanNext();
		let needsComma = false;
		while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 2 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (!parseProperty()) handleError(4, [], [2, 5]);
			needsComma = true;
		}
		onObjectEnd();
		if (_scanner.getToken() !== 2) handleError(7, [2], []);
		else scanNext();
		return true;
	}
	function parseArray() {
		onArrayBegin();
		scanNext();
		let isFirstElement = true;
		let needsComma = false;
		while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 4 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (isFirstElement) {
				_jsonPath.push(0);
				isFirstElement = false;
			} else _jsonPath[_jsonPath.length - 1]++;
			if (!parseValue()) handleError(4, [], [4, 5]);
			needsComma = true;
		}
		onArrayEnd();
		if (!isFirstElement) _jsonPath.pop();
		if (_scanner.getToken() !== 4) handleError(8, [4], []);
		else scanNext();
		return true;
	}
	function parseValue() {
		switch (_scanner.getToken()) {
			case 3: return parseArray();
			case 1: return parseObject();
			case 10: return parseString(true);
			default: return parseLiteral();
		}
	}
	scanNext();
	if (_scanner.getToken() === 17) {
		if (options.allowEmptyContent) return true;
		handleError(4, [], []);
		return false;
	}
	if (!parseValue()) {
		handleError(4, [], []);
		return false;
	}
	if (_scanner.getToken() !== 17) handleError(9, [], []);
	return true;
}
function getNodeType(value) {
	switch (typeof value) {
		case "boolean": return "boolean";
		case "number": return "number";
		case "string": return "string";
		case "object":
			if (!value) return "null";
			else if (Array.isArray(value)) return "array";
			return "object";
		default: return "null";
	}
}
// node_modules/jsonc-parser/lib/esm/impl/edit.js
function applyEdit(text, edit) {
	return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
}
// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError) {
	ScanError[ScanError["None"] = 0] = "None";
	ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
	ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
	ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
	ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
	ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
	ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind) {
	SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
	SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
	SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
	SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
	SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
	SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
	SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
	SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
	SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
	SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
	SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
	SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
	SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
	SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
	SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
	SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
	SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
const parseTree = parseTree$1;
const findNodeAtLocation = findNodeAtLocation$1;
const getNodeValue = getNodeValue$1;
var ParseErrorCode;
(function(ParseErrorCode) {
	ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
	ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
	ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
	ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
	ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
	ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
	ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
	ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
	ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
	ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
	ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
	ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
	ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
	switch (code) {
		case 1: return "InvalidSymbol";
		case 2: return "InvalidNumberFormat";
		case 3: return "PropertyNameExpected";
		case 4: return "ValueExpected";
		case 5: return "ColonExpected";
		case 6: return "CommaExpected";
		case 7: return "CloseBraceExpected";
		case 8: return "CloseBracketExpected";
		case 9: return "EndOfFileExpected";
		case 10: return "InvalidCommentToken";
		case 11: return "UnexpectedEndOfComment";
		case 12: return "UnexpectedEndOfString";
		case 13: return "UnexpectedEndOfNumber";
		case 14: return "InvalidUnicode";
		case 15: return "InvalidEscapeCharacter";
		case 16: return "InvalidCharacter";
	}
	return "<unknown ParseErrorCode>";
}
function applyEdits(text, edits) {
	let sortedEdits = edits.slice(0).sort((a, b) => {
		const diff = a.offset - b.offset;
		if (diff === 0) return a.length - b.length;
		return diff;
	});
	let lastModifiedOffset = text.length;
	for (let i = sortedEdits.length - 1; i >= 0; i--) {
		let e = sortedEdits[i];
		if (e.offset + e.length <= lastModifiedOffset) text = applyEdit(text, e);
		else throw new Error("Overlapping edit");
		lastModifiedOffset = e.offset;
	}
	return text;
}
// src/gate/init/edit.ts
const EMPTY_MANIFEST = "{\n  \"version\": 2,\n  \"checks\": []\n}\n";
const endOf = ({ offset, length }) => offset + length;
const syntaxOf = (text) => parseTree(text);
const listOf = (text, field) => findNodeAtLocation(syntaxOf(text), [field]);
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
	const isKept = items.map((item) => !isOutdated(getNodeValue(item)));
	const lastKept = isKept.lastIndexOf(true);
	return applyEdits(text, items.flatMap((item, index) => {
		const [offset, end] = index < lastKept ? [item.offset, items[index + 1].offset] : [index > 0 ? endOf(items[index - 1]) : item.offset, endOf(item)];
		return isKept[index] ? [] : {
			offset,
			length: end - offset,
			content: ""
		};
	}));
}
function withVersion(given) {
	if (listOf(given, "version")) return given;
	const textsIn = (node) => node.type === "string" ? [node] : (node.children ?? []).flatMap(textsIn);
	const text = applyEdits(given, textsIn(listOf(given, "checks")).flatMap(({ offset, length, value, parent }) => {
		const escaped = parent?.children?.[0].value === "leaves" ? literalLeaves(value) : literalPattern(value);
		return escaped === value ? [] : {
			offset,
			length,
			content: JSON.stringify(escaped)
		};
	}));
	const checks = listOf(text, "checks")?.parent;
	return splice(text, checks.offset, checks.offset, `"version": 2,${breakBefore(text, checks, " ")}`);
}
function editManifest(text, { checks, ignore, isOutdated }) {
	return append(append(removeOutdated(withVersion(text), isOutdated), "checks", checks), "ignore", ignore);
}
// src/gate/init/formula-ranker.ts
const BONUS = {
	sameFolder: 100,
	sameClauseCount: 50,
	unproved: .5
};
const areBeside = (a, b) => a.folder.path === b.folder.path;
var FormulaRanker = class {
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
			getOrCompute(this.#byStem, stemOf(formula.name), () => []).push(formula);
			for (const word of this.#wordsOf(formula)) this.#frequencies.set(word, (this.#frequencies.get(word) ?? 0) + 1);
		}
	}
	namesakesOf(certificate) {
		const stem = stemOf(certificate.name);
		const beside = this.#inventory.namesakesOf(certificate);
		if (beside.some(({ name }) => stemOf(name) === stem)) return beside;
		const elsewhere = this.#scored(certificate, bestSuited(certificate.name, this.#byStem.get(stem) ?? []));
		return [...elsewhere.filter(({ score }) => score === elsewhere[0].score).map(({ formula }) => formula), ...beside];
	}
	async rank(file, proved) {
		const { kind, clauses } = await this.#inventory.contentOf(file);
		const isClausal = ({ name }) => (formulaFormatNamed(name) ?? "dimacs") === "dimacs";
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
		return getOrCompute(this.#words, file, ({ folder, name }) => {
			const text = `${relativePath(this.#root, folder.path)}/${stemOf(name)}`.toLowerCase();
			return new Set(text.match(/\p{L}+|\d+/gu)?.map((word) => word.replace(/^0+\B/, "")));
		});
	}
};
// src/gate/init/path-template.ts
function tokensOf(text) {
	return text.match(/\p{L}+|\d+|./gsu) ?? [];
}
function tokensOfPath(path) {
	const { stem } = splitName(path);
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
function templateOf(certificatePath, formulaPath) {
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
	for (const item of items) getOrCompute(groups, keyOf(item), () => []).push(item);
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
	return literalPattern(lists[0].slice(0, before).join("")) + placeholder + literalPattern(after.join(""));
}
const valuesAt = (pairs, index) => [...new Set(pairs.map(({ template }) => template.values[index]))];
function patternOf(pairs, isNarrowed) {
	const { certificate, formula, values } = pairs[0].template;
	const counts = {
		dir: 0,
		name: 0
	};
	const texts = values.map((value, index) => {
		const all = valuesAt(pairs, index);
		if (all.length === 1) return literalPattern(value);
		const word = certificate.indexOf(index) < certificate.lastIndexOf("/") ? "dir" : "name";
		const placeholder = `{${word}${++counts[word] > 1 ? counts[word] : ""}}`;
		return isNarrowed ? narrowed(placeholder, all) : placeholder;
	});
	const written = (pieces) => pieces.map((piece) => typeof piece === "number" ? texts[piece] : literalPattern(piece)).join("");
	return {
		formula: written(formula),
		certificate: written(certificate)
	};
}
function split(pairs) {
	const varying = pairs[0].template.values.map((_, index) => ({
		index,
		all: valuesAt(pairs, index)
	})).filter(({ all }) => all.length > 1);
	const [least] = varying.sort((a, b) => a.all.length - b.all.length);
	if (!least) return [];
	const shared = varying.length > 1 ? void 0 : sharedLength(least.all.map(tokensOf));
	return groupedBy(pairs, ({ template: { values } }) => shared === void 0 ? values[least.index] : tokensOf(values[least.index])[shared] ?? "");
}
var Summariser = class {
	summary = {
		entries: new Map(),
		matchedUnverified: new Map()
	};
	open;
	#context;
	constructor(pairs, context) {
		this.open = new Map(pairs.map((pair) => [pair.certificate, pair]));
		this.#context = context;
	}
	cover(group) {
		const pairs = group.filter(({ certificate }) => this.open.has(certificate));
		if (pairs.length < 2 || this.#adopt(pairs, false) || pairs.length >= LEAST_FOR_NARROWED && this.#adopt(pairs, true)) return;
		for (const part of split(pairs)) this.cover(part);
	}
	#adopt(pairs, isNarrowed) {
		const { root, workspace, tree, unverified } = this.#context;
		const pattern = patternOf(pairs, isNarrowed);
		const { backward } = pairs[0];
		const [covered, matchedUnverified] = [[], []];
		for (const { file, bindings } of matchPattern(pattern.certificate, root, workspace, tree)) {
			const path = relativePath(root, file.path);
			const pair = this.open.get(path);
			if (pair?.formula === fillIn(pattern.formula, bindings) && kindOf(pair) === kindOf(pairs[0]) && pair.backward === backward && !pair.outputFormula) covered.push(pair);
			else if (unverified.has(path)) matchedUnverified.push(path);
			else return false;
		}
		const expectations = new Set(covered.map(({ conclusion }) => expectationOf(conclusion)));
		const least = Math.max(2, matchedUnverified.length * PAIRS_PER_UNVERIFIED, expectations.size > 1 ? LEAST_FOR_UNPINNED : 0);
		if (covered.length < least) return false;
		for (const { certificate } of covered) this.open.delete(certificate);
		for (const path of matchedUnverified) this.summary.matchedUnverified.set(path, pattern.certificate);
		const expect = expectations.size > 1 ? kindOf(pairs[0]) : [...expectations][0];
		this.summary.entries.set({
			...pattern,
			expect,
			backward
		}, covered);
		return true;
	}
};
function literalEntry({ formula, certificate, outputFormula, conclusion, backward }) {
	return {
		formula: literalPattern(formula),
		certificate: literalPattern(certificate),
		outputFormula: outputFormula && literalPattern(outputFormula),
		expect: expectationOf(conclusion),
		backward
	};
}
function summarise(pairs, context) {
	const firsts = new Map(pairs.toReversed().map((pair) => [pair.certificate, pair]));
	const summariser = new Summariser([...firsts.values()], context);
	const templated = [...firsts.values()].filter(({ outputFormula }) => !outputFormula).map((pair) => ({
		...pair,
		template: templateOf(pair.certificate, pair.formula)
	}));
	const shapeOf = (pair) => JSON.stringify([
		pair.template.certificate,
		pair.template.formula,
		kindOf(pair),
		pair.backward
	]);
	for (const group of groupedBy(templated, shapeOf)) summariser.cover(group);
	const { entries, matchedUnverified } = summariser.summary;
	const further = pairs.filter((pair) => firsts.get(pair.certificate)?.formula !== pair.formula);
	for (const pair of [...summariser.open.values(), ...further]) entries.set(literalEntry(pair), [pair]);
	return {
		entries: new Map(inNaturalOrder([...entries], ([{ certificate }]) => String(certificate))),
		matchedUnverified
	};
}
// src/gate/init/trial.ts
const LEAST_GUESSES = 8;
const GUESSING_BYTES = 32e6;
const BACKWARD_RETRIES = 3;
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
	untried;
	#optionsByName;
	constructor(certificate, namesakes, options) {
		this.certificate = certificate;
		this.untried = namesakes.map((formula) => ({ formula }));
		this.#optionsByName = options;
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
	get fatalAttempt() {
		const own = displayPath(this.certificate.path);
		return this.attempts.find(({ verdict: { status, error }, isBackward }) => {
			if (isBackward) return false;
			return (error?.input?.startsWith(own) ?? true) && (status === "undecided" || FAULTS_OF_THE_FILE.includes(error?.code ?? ""));
		});
	}
	takeNextPairings() {
		const guesses = this.attempts.filter(({ score }) => score !== void 0);
		const bytes = guesses.flatMap(({ verdict }) => verdict.inputs).reduce((sum, input) => sum + input.bytes, 0);
		const isSpent = guesses.length >= LEAST_GUESSES && bytes > GUESSING_BYTES && !this.untried[0]?.isBackward;
		if (this.pass || this.fatalAttempt || isSpent) return [];
		const namedBeside = this.untried.findLastIndex((pairing) => this.isNamedBeside(pairing)) + 1;
		return this.untried.splice(0, Math.max(1, namedBeside, this.attempts.length >> 1));
	}
	retryBackward() {
		const isRetried = ({ formula }) => this.attempts.some((other) => other.isBackward && other.formula === formula);
		this.untried = this.attempts.filter((attempt) => mayPassBackward(attempt.verdict) && !isRetried(attempt)).sort((a, b) => b.verdict.stats.steps - a.verdict.stats.steps).slice(0, BACKWARD_RETRIES).map(({ formula, score }) => ({
			formula,
			score,
			isBackward: true
		}));
	}
	checkOf({ formula, outputFormula, isTransformation, isBackward }) {
		const check = {
			...checkOfPair(formula, this.certificate, outputFormula),
			options: {
				...this.#optionsByName,
				...isTransformation && { expect: "transformation" }
			}
		};
		if (isBackward) return turnedBackward(check);
		const named = certificateFormatNamed(this.certificate.name);
		return (named ? lacksHints(named) : this.#optionsByName.expect === "unsat") ? {
			...check,
			workLimit: Number.MAX_SAFE_INTEGER
		} : check;
	}
	forwardCostOf(pass) {
		const { work, verdict } = pass;
		const isWithoutHints = verdict.inputs.some(({ format }) => lacksHints(format));
		return work !== void 0 && isWithoutHints ? {
			check: this.checkOf(pass),
			work
		} : void 0;
	}
};
// src/gate/init/leftovers.ts
const GUESSES_NAMED = 3;
const UPDATE = "then run \"proofseal init --update\"";
function describeResult({ status, error }) {
	if (!error) return status;
	const place = describePlace(error);
	return `${status}${place && ` at ${place}`}: ${error.message}`;
}
function describeAttempt({ formula, outputFormula, isBackward, verdict, doubt }) {
	const output = outputFormula ? `, with the output ${displayPath(outputFormula.path)}` : "";
	return `${displayPath(formula.path)}${output}${isBackward ? ", backward" : ""}: ${describeResult(verdict)}${doubt ? `, but ${doubt}` : ""}`;
}
function ignoring(globs) {
	return `leave it unchecked, under "ignore": ${formatEntry({
		files: globs.length > 1 ? globs : globs[0],
		why: "..."
	})}`;
}
function leftoverOf(trial, root, pattern) {
	const { certificate, attempts, namesakes, fatalAttempt } = trial;
	const near = ({ path }) => relativePath(root, path);
	const doubted = attempts.findLast(({ doubt }) => doubt !== void 0);
	const described = [...new Set([
		...namesakes,
		fatalAttempt ?? namesakes[0] ?? attempts[0],
		doubted
	])].filter((each) => each !== void 0);
	const others = attempts.filter((attempt) => !described.includes(attempt) && !attempt.isBackward).map(({ formula }) => displayPath(formula.path));
	const tried = described.map(describeAttempt);
	if (others.length > 0) {
		const named = others.slice(0, GUESSES_NAMED).join(", ") + (others.length > GUESSES_NAMED ? ", ..." : "");
		tried.push(`${plural(others.length, "other formula")}, to no avail: ${named}`);
	}
	if (tried.length === 0) tried.push("nothing, since there is no formula that it could be for");
	const namesake = namesakes.find(({ verdict }) => verdict.status !== "verified");
	const mend = namesake || fatalAttempt ? "mend or replace it" : "commit its formula, or mend it";
	const choices = [pattern ? mend : `${mend}, ${UPDATE}`, "delete it"];
	if (pattern) return {
		name: displayPath(certificate.path),
		tried,
		choices: [...choices, `move it to where ${pattern} does not match it, ${UPDATE}`]
	};
	if (doubted?.verdict.conclusion && doubted.doubt !== "any proof would be, since propagation alone refutes that formula") {
		const pair = {
			formula: near(doubted.formula),
			certificate: near(certificate),
			conclusion: doubted.verdict.conclusion,
			backward: doubted.isBackward
		};
		choices.push(`if it is meant for that formula, add to "checks": ${formatEntry(literalEntry(pair))}`);
	}
	const meant = namesake ?? attempts.slice(0, 1).find(({ formula }) => areBeside(formula, certificate));
	if (meant && isRefusal(meant.verdict)) {
		const [formula, wrong] = [meant.formula, certificate].map((file) => literalPattern(near(file)));
		choices.push(`if it is meant to be wrong, add to "checks": ${formatEntry({
			formula,
			certificate: wrong,
			expect: EXPECT_REJECTED
		})}`);
	}
	choices.push(ignoring([certificate, ...new Set(namesakes.map(({ formula }) => formula))].map((file) => literalGlob(near(file)))));
	return {
		name: displayPath(certificate.path),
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
	].map(({ path }) => displayPath(path));
	return [`${own} is paired with ${found}, since it does not hold for ${other}: see that this is meant`];
}
function remarksOnBackward({ certificate, pass, attempts }) {
	const forward = pass?.isBackward && attempts.find(({ formula }) => formula === pass.formula);
	if (!forward) return [];
	const place = describePlace(forward.verdict.error ?? {});
	return [`${displayPath(certificate.path)} holds only backward: the lemma at ${place} fails, but is not needed`];
}
function remarksOnUntried({ excused }) {
	const groups = new Map();
	for (const [{ path, kind }, excuse] of excused) if (kind !== "formula") getOrCompute(groups, excuse.reason, () => ({
		...excuse,
		files: []
	})).files.push({
		path,
		kind
	});
	return Array.from(groups.values(), (group) => `not tried: ${describeUnchecked(group)}`);
}
function leftoverOfCubes({ claim: { about, proof }, verdict }, root) {
	const glob = `${relativePath(root, proof.leaves).replace(/\{n(?::\d+)?\}/, "*")}*`;
	return {
		name: proof.leaves,
		tried: [`${about.formula}, with the cubes ${proof.cubes}: ${describeResult(verdict)}`],
		choices: [`mend the leaves or the cubes, ${UPDATE}`, ignoring([glob])]
	};
}
// src/gate/init/cube-trial.ts
const FORMULAS_TRIED = 3;
const CUBE_FILES_TRIED = 8;
function numberedSeries(certificates) {
	const groups = new Map();
	for (const file of certificates) {
		const [, before, digits, after] = /^(.*?)(\d+)(\D*)$/s.exec(withoutCompression(displayPath(file.path))) ?? [];
		if (digits !== void 0) getOrCompute(groups, `${before}\0${after}`, () => []).push({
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
		const count = await countCubes(fromWorkspace(file.folder.workspace, file.path));
		getOrCompute(byCount, count, () => []).push(file);
	} catch {}
	return byCount;
}
async function tryCubes(files, ranker, runTrials) {
	const { certificates, unverified } = files;
	const byCount = await byCubeCount(unverified.size > 0 ? files.cubes : []);
	const covers = [...unverified].filter(({ name }) => /cover|taut/i.test(name));
	async function* candidatesFor({ pattern, leaves }) {
		for (const cubes of ranker.nearest(leaves[0], byCount.get(leaves.length) ?? []).slice(0, CUBE_FILES_TRIED)) {
			const cover = covers.find((file) => !leaves.includes(file) && (areBeside(file, cubes) || areBeside(file, leaves[0])));
			for (const { formula } of (await ranker.rank(cubes)).slice(0, FORMULAS_TRIED)) {
				const about = { formula: displayPath(formula.path) };
				for (const cubeUnits of CUBE_UNITS) {
					const proof = {
						cubes: displayPath(cubes.path),
						leaves: pattern,
						cubeUnits
					};
					const { workspace } = cubes.folder;
					if (cover) yield {
						formula,
						claim: {
							about,
							proof: {
								...proof,
								cover: displayPath(cover.path)
							}
						},
						workspace,
						certificates: [...leaves, cover]
					};
					yield {
						formula,
						claim: {
							about,
							proof
						},
						workspace,
						certificates: leaves
					};
				}
			}
		}
	}
	async function bestFor(series) {
		const purpose = `${plural(series.leaves.length, "certificate")} as the leaves of cubes`;
		const failed = [];
		for await (const candidate of candidatesFor(series)) {
			const [{ verdict }] = await runTrials([{
				claim: candidate.claim,
				workspace: candidate.workspace
			}], purpose);
			if (verdict.status === "verified") return {
				...candidate,
				verdict
			};
			failed.push({
				...candidate,
				verdict
			});
		}
		const curable = failed.filter(({ claim, verdict }) => claim.proof.cubeUnits === "first" && mayPassBackward(verdict));
		for (const trial of curable.slice(0, FORMULAS_TRIED)) {
			const [{ verdict }] = await runTrials([turnedBackward({
				claim: trial.claim,
				workspace: trial.workspace
			})], `${purpose}, backward`);
			if (verdict.status === "verified") return {
				...trial,
				verdict,
				isBackward: true
			};
		}
		return failed[0];
	}
	const trials = [];
	for (const series of numberedSeries(certificates).filter(({ leaves }) => leaves.some((leaf) => unverified.has(leaf)))) {
		const best = await bestFor(series);
		if (best) trials.push(best);
	}
	return trials;
}
// src/gate/init/evidence.ts
var Evidence = class {
	#inventory;
	#ranker;
	#refutedByAnything = new Map();
	#namedIn = new Map();
	constructor(inventory, ranker) {
		this.#inventory = inventory;
		this.#ranker = ranker;
	}
	async isVacuous(attempt, trial) {
		const { formula, score, verdict } = attempt;
		const [isNamed, isBeside] = [score === void 0, areBeside(formula, trial.certificate)];
		if (isNamed && isBeside || verdict.conclusion?.kind !== "unsat") return false;
		const format = verdict.inputs.find(({ role }) => role === "certificate")?.format;
		if (format === "veripb") return false;
		const isLikeliest = trial.attempts.every((earlier) => earlier.score === score);
		const isNear = isNamed || isBeside || this.#ranker.shareNumbers(formula, trial.certificate);
		if (isLikeliest && isNear && !this.#hasNamesake(formula)) return false;
		const certificate = lacksHints(format) ? {
			name: "none.drat",
			data: "0\n"
		} : {
			name: "none.lrat",
			data: "1 d 0\n"
		};
		return getOrCompute(this.#refutedByAnything, `${certificate.name} ${formula.path}`, async () => {
			const about = { formula: openAt(trial.checkOf(attempt), displayPath(formula.path)) };
			return (await checkClaim({
				about,
				proof: { certificate }
			})).status === "verified";
		});
	}
	review(trials, listed) {
		const certificatesOf = new Map();
		const passes = trials.flatMap((trial) => trial.passes.map((pass) => trial.checkOf(pass)));
		for (const { formula, certificate = "" } of [...listed, ...passes].map(pathFieldsOf)) if (formula !== void 0) getOrCompute(certificatesOf, formula, () => []).push(certificate);
		for (const trial of trials) for (const pass of trial.passes) pass.doubt = doubtByName(pass, trial) ?? this.#doubtOfGuess(pass, trial, certificatesOf);
	}
	#doubtOfGuess({ formula: found, score, verdict }, trial, certificatesOf) {
		if (score === void 0) return void 0;
		const { certificate, attempts } = trial;
		const isRival = (other) => other !== displayPath(certificate.path) && splitName(other).extension === splitName(certificate.name).extension;
		const hasRival = certificatesOf.get(displayPath(found.path))?.some(isRival);
		const [warning] = verdict.warnings;
		if (hasRival && warning) return `${warning}, and that formula has another proof`;
		const relations = [areBeside, (a, b) => this.#ranker.shareNumbers(a, b)];
		const isCloser = (formula) => relations.some((areRelated) => areRelated(formula, certificate) && !areRelated(found, certificate));
		const likelier = attempts.find(({ formula, score: own = -1e400 }) => {
			return own > score && !certificatesOf.has(displayPath(formula.path)) && (hasRival || isCloser(formula));
		});
		return likelier && `it looks meant for ${displayPath(likelier.formula.path)}, which has no other proof`;
	}
	#hasNamesake(formula) {
		return getOrCompute(this.#namedIn, formula.folder, (folder) => {
			const certificates = this.#inventory.candidatesIn(folder).filter(({ nameClass }) => nameClass === "certificate");
			return new Set(certificates.flatMap((file) => this.#inventory.namesakesOf(file)));
		}).has(formula);
	}
};
function doubtByName(pass, { certificate, failedNamesakes }) {
	const isGuess = pass.score !== void 0;
	const outranks = (formula) => areBeside(pass.formula, certificate) ? areBeside(formula, certificate) : isGuess;
	const named = failedNamesakes.find(outranks);
	return named && `its name speaks of ${displayPath(named.path)}`;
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
	#ranker;
	#runTrials;
	#evidence;
	constructor(inventory, ranker, runTrials) {
		this.#inventory = inventory;
		this.#ranker = ranker;
		this.#runTrials = runTrials;
		this.#evidence = new Evidence(inventory, ranker);
	}
	async byName(certificates) {
		const trials = [];
		for (const file of certificates) {
			const options = await optionsByName(file, () => this.#inventory.contentOf(file));
			trials.push(new Trial(file, this.#ranker.namesakesOf(file), options));
		}
		await this.#runBothWays(trials, "paired by name");
		return trials;
	}
	async byGuess(trials, listed) {
		const open = trials.filter((trial) => !trial.pass && !trial.fatalAttempt);
		const each = Math.max(GUESSES.leastEach, Math.min(GUESSES.mostEach, Math.floor(GUESSES.inAll / open.length)));
		const named = new Set(trials.flatMap(({ passes }) => passes.map(({ formula }) => formula)));
		for (const trial of open) {
			const tried = new Set(trial.attempts.map(({ formula }) => formula));
			trial.untried = (await this.#ranker.rank(trial.certificate, named)).filter(({ formula }) => !tried.has(formula)).slice(0, tried.size > 0 ? GUESSES.afterNamesake : each);
		}
		await this.#runBothWays(open, "against likely formulas");
		this.#evidence.review(trials, listed);
	}
	async #runBothWays(trials, purpose) {
		await this.#run(trials, purpose);
		for (const trial of trials) trial.retryBackward();
		await this.#run(trials, `${purpose}, backward`);
	}
	async #run(trials, purpose) {
		for (;;) {
			const round = trials.flatMap((trial) => trial.takeNextPairings().map((pairing) => ({
				trial,
				pairing
			})));
			if (round.length === 0) return;
			const count = plural(new Set(round.map(({ trial }) => trial)).size, "certificate");
			const outcomes = await this.#runTrials(round.map(({ trial, pairing }) => trial.checkOf(pairing)), `${count} ${purpose}`);
			for (const [index, { trial, pairing }] of round.entries()) {
				if (trial.pass && !trial.isNamedBeside(pairing)) continue;
				const { verdict, work } = outcomes[index];
				const attempt = {
					...pairing,
					verdict,
					work
				};
				if (await this.#evidence.isVacuous(attempt, trial)) attempt.doubt = VACUOUS;
				trial.attempts.push(attempt);
				trial.untried.unshift(...await this.#followUpsOf(pairing, attempt.verdict, trial));
			}
		}
	}
	async #followUpsOf(pairing, { error, inputs }, { certificate }) {
		if (error?.code === "no-output-formula") return (await this.#ranker.rank(certificate)).filter(({ formula }) => formula !== pairing.formula).slice(0, GUESSES.outputFormulas).map(({ formula }) => ({
			...pairing,
			outputFormula: formula
		}));
		const isTransformation = error?.code === "unexpected-conclusion" && inputs.some(({ format }) => format === "veripb");
		return isTransformation && !pairing.isTransformation ? [{
			...pairing,
			isTransformation
		}] : [];
	}
};
// src/gate/init/survey.ts
const eachOnce = (files) => [...new Map(files.map((file) => [file.parts?.[0] ?? file.path, file])).values()];
async function survey(root, { files, inventory, tree }, sorted, runTrials) {
	const visible = eachOnce(files.filter((file) => !file.folder.hiddenIn && !isResourceFork(file)));
	const formulas = [];
	for (const file of visible.filter(isFormulaClass)) if (await inventory.kindOf(file)) formulas.push(file);
	const certificates = eachOnce(sorted.unaccounted.filter(({ kind }) => kind === "certificate"));
	const ranker = new FormulaRanker(root, formulas, inventory);
	const finder = new PairFinder(inventory, ranker, runTrials);
	const byName = await finder.byName(certificates);
	const cubeTrials = await tryCubes({
		certificates,
		unverified: new Set(byName.filter(({ pass }) => !pass).map(({ certificate }) => certificate)),
		cubes: visible.filter(({ nameClass }) => nameClass === "cubes")
	}, ranker, runTrials);
	const ofCubes = new Set(cubeTrials.flatMap((trial) => trial.certificates));
	const trials = byName.filter(({ certificate }) => !ofCubes.has(certificate));
	await finder.byGuess(trials, sorted.checks);
	const verified = new Set(trials.filter(({ pass }) => pass).map(({ certificate }) => tree.identityOf(certificate.path)));
	const isAlias = ({ pass, certificate, failedNamesakes }) => !pass && !certificate.parts && failedNamesakes.length === 0 && verified.has(tree.identityOf(certificate.path));
	return {
		trials: trials.filter((trial) => !isAlias(trial)),
		cubeTrials
	};
}
// src/gate/init/init.ts
var init_exports = __exportAll({ init: () => init });
const NO_PROOF = "init found no proof";
function startingText(path, { manifests }) {
	const own = manifests.find((manifest) => manifest.path === path);
	if (!own) return EMPTY_MANIFEST;
	const error = own.version === void 0 ? own.checks[0].fault?.error : void 0;
	if (error) throw new UsageError(`${describePlace(error)}: ${error.message}`);
	return decodeText(readFileSync(path));
}
function cubeEntry({ claim: { about, proof }, isBackward }, root) {
	const [formula, cubes, cover] = [
		about.formula,
		proof.cubes,
		proof.cover
	].map((path) => path && literalPattern(relativePath(root, path)));
	const cubeUnits = proof.cubeUnits === "first" ? void 0 : proof.cubeUnits;
	return {
		formula,
		cubes,
		leaves: literalLeaves(relativePath(root, proof.leaves)),
		cover,
		cubeUnits,
		expect: "unsat",
		backward: isBackward
	};
}
function pairsOf(trial, root) {
	const near = ({ path }) => relativePath(root, path);
	return trial.passes.flatMap((pass) => {
		const { formula, outputFormula, isBackward, verdict: { conclusion } } = pass;
		const files = {
			formula: near(formula),
			certificate: near(trial.certificate),
			outputFormula: outputFormula && near(outputFormula)
		};
		return conclusion ? {
			...files,
			conclusion,
			backward: isBackward,
			cost: trial.forwardCostOf(pass)
		} : [];
	});
}
async function withFasterDirection(entries, runTrials) {
	const faster = await fasterBackward(new Map(Array.from(entries, ([entry, pairs]) => [entry, pairs.flatMap(({ cost }) => cost ?? [])])), runTrials);
	return Array.from(entries.keys(), (entry) => faster.has(entry) ? {
		...entry,
		backward: true
	} : entry);
}
async function propose({ trials, cubeTrials }, root, { tree, workspaces }, runTrials) {
	const pairs = trials.flatMap((trial) => pairsOf(trial, root));
	const failed = trials.filter(({ pass }) => !pass);
	const unverified = new Set(failed.map(({ certificate }) => relativePath(root, certificate.path)));
	const { entries, matchedUnverified } = summarise(pairs, {
		root,
		workspace: workspaces[0],
		tree,
		unverified
	});
	const cubes = cubeTrials.filter(({ verdict }) => verdict.status === "verified");
	const failedCubes = cubeTrials.filter((trial) => !cubes.includes(trial));
	const passes = trials.flatMap((trial) => trial.passes);
	return {
		checks: [...await withFasterDirection(entries, runTrials), ...cubes.map((trial) => cubeEntry(trial, root))],
		certificates: trials.length - failed.length + cubes.reduce((sum, { certificates }) => sum + certificates.length, 0),
		proved: new Set([...passes, ...cubes].map(({ formula }) => formula).concat(passes.flatMap(({ outputFormula }) => outputFormula ?? []))),
		awaiting: new Set([...failed.flatMap(({ namesakes }) => namesakes), ...failedCubes].map(({ formula }) => formula)),
		leftovers: [...failed.map((trial) => leftoverOf(trial, root, matchedUnverified.get(relativePath(root, trial.certificate.path)))), ...failedCubes.map((trial) => leftoverOfCubes(trial, root))]
	};
}
async function init({ directory, update, settings }, hooks = {}) {
	if (!statOf(directory).isDirectory()) throw new UsageError(`${directory} is no directory`);
	const root = realpathSync(directory);
	const path = join(root, MANIFEST_NAME);
	const existing = lstatSync(path, { throwIfNoEntry: false });
	if (existing?.isSymbolicLink()) throw new UsageError(`${displayPath(path)} is a link, and other folders may share its target: edit that by hand`);
	if (existing && !update) throw new UsageError(`${displayPath(path)} exists, and is left as it is: --update extends it`);
	const found = await search({
		paths: [root],
		pairsByName: false
	});
	const before = startingText(path, found);
	assertWritable(path);
	const sorted = await accountFor(found);
	const count = (kind) => plural(sorted.unaccounted.filter((file) => file.kind === kind).length, kind);
	hooks.onStage?.(`found ${count("certificate")} and ${count("formula")} that no manifest accounts for`);
	const runTrials = (checks, purpose) => {
		hooks.onStage?.(`checking ${purpose}`);
		return runChecks(checks, settings, hooks);
	};
	const surveyed = await survey(root, found, sorted, runTrials);
	const { checks, certificates, proved, awaiting, leftovers } = await propose(surveyed, root, found, runTrials);
	const globOf = (file) => literalGlob(relativePath(root, file.path));
	const open = sorted.unaccounted.filter((file) => file.kind === "formula" && !proved.has(file) && !awaiting.has(file));
	const ignore = inNaturalOrder(new Set(open.map(globOf))).map((files) => ({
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
	const listed = found.manifests.flatMap(({ checks }) => checks);
	const isWritten = text !== before || found.manifests.every((manifest) => manifest.path !== path) && leftovers.length > 0;
	if (isWritten) {
		const file = new OutputFile(path);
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
		remarks: [
			...surveyed.trials.flatMap(remarksOn),
			...surveyed.trials.flatMap(remarksOnBackward),
			...remarksOnUntried(sorted)
		],
		faults: listed.flatMap(({ fault }) => fault?.error ?? [])
	};
}
// src/gate/map-texts.ts
function mapTexts(value, change, field = "") {
	if (typeof value === "string") return change(value, field);
	if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, field));
	if (typeof value !== "object" || value === null) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change, key)]));
}
// node_modules/zod/v4/classic/errors.js
const _installedErrorProtos = new WeakSet([Object.prototype, Error.prototype]);
function _lazyMethod(proto, key, make) {
	Object.defineProperty(proto, key, {
		configurable: true,
		enumerable: false,
		get() {
			const value = make(this);
			Object.defineProperty(this, key, {
				value,
				configurable: true,
				writable: true
			});
			return value;
		},
		set(value) {
			Object.defineProperty(this, key, {
				value,
				configurable: true,
				writable: true
			});
		}
	});
}
const initializer = (inst, issues) => {
	$ZodError.init(inst, issues);
	inst.name = "ZodError";
	const proto = Object.getPrototypeOf(inst);
	if (_installedErrorProtos.has(proto)) return;
	_installedErrorProtos.add(proto);
	_lazyMethod(proto, "format", (self) => (mapper) => formatError(self, mapper));
	_lazyMethod(proto, "flatten", (self) => (mapper) => flattenError(self, mapper));
	_lazyMethod(proto, "addIssue", (self) => (issue) => {
		self.issues.push(issue);
		self.message = JSON.stringify(self.issues, jsonStringifyReplacer, 2);
	});
	_lazyMethod(proto, "addIssues", (self) => (issues) => {
		self.issues.push(...issues);
		self.message = JSON.stringify(self.issues, jsonStringifyReplacer, 2);
	});
	Object.defineProperty(proto, "isEmpty", {
		configurable: true,
		enumerable: false,
		get() {
			return this.issues.length === 0;
		}
	});
};
const ZodRealError = $constructor("ZodError", initializer, void 0, { Parent: Error });
// node_modules/zod/v4/classic/parse.js
const parse = _parse(ZodRealError);
const parseAsync = _parseAsync(ZodRealError);
const safeParse = _safeParse(ZodRealError);
const safeParseAsync = _safeParseAsync(ZodRealError);
const encode = _encode(ZodRealError);
const decode = _decode(ZodRealError);
const encodeAsync = _encodeAsync(ZodRealError);
const decodeAsync = _decodeAsync(ZodRealError);
const safeEncode = _safeEncode(ZodRealError);
const safeDecode = _safeDecode(ZodRealError);
const safeEncodeAsync = _safeEncodeAsync(ZodRealError);
const safeDecodeAsync = _safeDecodeAsync(ZodRealError);
// node_modules/zod/v4/classic/schemas.js
function _ensureDefaultLocale() {
	if (!globalConfig.localeError) config(en_default());
}
function _ensureDefaultMemoizer() {
	if (!globalConfig.memoizer) config({ memoizer: memoizer() });
}
const ZodType = $constructor("ZodType", (inst, def) => {
	_ensureDefaultLocale();
	$ZodType.init(inst, def);
	inst.def = def;
	inst.type = def.type;
	return inst;
}, {
	check(...chks) {
		const def = this.def;
		return this.clone(mergeDefs(def, { checks: [...def.checks ?? [], ...chks.map((ch) => typeof ch === "function" ? { _zod: {
			check: ch,
			def: { check: "custom" },
			onattach: []
		} } : ch)] }), { parent: true });
	},
	with(...chks) {
		return this.check(...chks);
	},
	clone(def, params) {
		return clone(this, def, params);
	},
	brand() {
		return this;
	},
	register(reg, meta) {
		reg.add(this, meta);
		return this;
	},
	refine(check, params) {
		return this.check(refine(check, params));
	},
	superRefine(refinement, params) {
		return this.check(superRefine(refinement, params));
	},
	overwrite(fn) {
		return this.check(_overwrite(fn));
	},
	optional() {
		return optional(this);
	},
	exactOptional() {
		return exactOptional(this);
	},
	nullable() {
		return nullable(this);
	},
	nullish() {
		return optional(nullable(this));
	},
	nonoptional(params) {
		return nonoptional(this, params);
	},
	array() {
		return array(this);
	},
	or(arg) {
		return union([this, arg]);
	},
	and(arg) {
		return intersection(this, arg);
	},
	transform(tx) {
		return pipe(this, transform(tx));
	},
	default(d) {
		return _default(this, d);
	},
	prefault(d) {
		return prefault(this, d);
	},
	catch(params) {
		return _catch(this, params);
	},
	pipe(target) {
		return pipe(this, target);
	},
	readonly() {
		return readonly(this);
	},
	describe(description) {
		const cl = this.clone();
		globalRegistry.add(cl, { description });
		return cl;
	},
	meta(...args) {
		if (args.length === 0) return globalRegistry.get(this);
		const cl = this.clone();
		globalRegistry.add(cl, args[0]);
		return cl;
	},
	isOptional() {
		return this.safeParse(void 0).success;
	},
	isNullable() {
		return this.safeParse(null).success;
	},
	apply(fn, ...args) {
		return args.length === 0 ? fn(this) : fn(this, ...args);
	},
	get "~standard"() {
		return hide(this, "~standard", {
			...standardProps(this),
			jsonSchema: {
				input: createStandardJSONSchemaMethod(this, "input"),
				output: createStandardJSONSchemaMethod(this, "output")
			}
		});
	},
	set "~standard"(value) {
		own(this, "~standard", value);
	},
	parse: function _parse(data, params) {
		return parse(this, data, params, { callee: _parse });
	},
	parseAsync: async function _parseAsync(data, params) {
		return await parseAsync(this, data, params, { callee: _parseAsync });
	},
	safeParse(data, params) {
		return safeParse(this, data, params);
	},
	async safeParseAsync(data, params) {
		return safeParseAsync(this, data, params);
	},
	get spa() {
		return this?.safeParseAsync;
	},
	set spa(value) {
		own(this, "spa", value);
	},
	validate(data, params) {
		return validate(this, data, params);
	},
	validateAsync(data, params) {
		return validateAsync(this, data, params);
	},
	encode: function _encode(data, params) {
		return encode(this, data, params, { callee: _encode });
	},
	decode: function _decode(data, params) {
		return decode(this, data, params, { callee: _decode });
	},
	encodeAsync: async function _encodeAsync(data, params) {
		return await encodeAsync(this, data, params, { callee: _encodeAsync });
	},
	decodeAsync: async function _decodeAsync(data, params) {
		return await decodeAsync(this, data, params, { callee: _decodeAsync });
	},
	safeEncode(data, params) {
		return safeEncode(this, data, params);
	},
	safeDecode(data, params) {
		return safeDecode(this, data, params);
	},
	async safeEncodeAsync(data, params) {
		return safeEncodeAsync(this, data, params);
	},
	async safeDecodeAsync(data, params) {
		return safeDecodeAsync(this, data, params);
	},
	toJSONSchema(params) {
		return createToJSONSchemaMethod(this, {})(params);
	},
	get description() {
		return globalRegistry.get(this)?.description;
	},
	get _def() {
		return this._zod.def;
	}
});
const _ZodString = $constructor("_ZodString", (inst, def) => {
	$ZodString.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => stringProcessor(inst, ctx, json, params);
}, derived({
	format: (inst) => aggregateChecks(inst).format ?? null,
	minLength: (inst) => aggregateChecks(inst).minimum ?? null,
	maxLength: (inst) => aggregateChecks(inst).maximum ?? null
}, {
	regex(...args) {
		return this.check(_regex(...args));
	},
	includes(...args) {
		return this.check(_includes(...args));
	},
	startsWith(...args) {
		return this.check(_startsWith(...args));
	},
	endsWith(...args) {
		return this.check(_endsWith(...args));
	},
	min(...args) {
		return this.check(_minLength(...args));
	},
	max(...args) {
		return this.check(_maxLength(...args));
	},
	length(...args) {
		return this.check(_length(...args));
	},
	nonempty(...args) {
		return this.check(_minLength(1, ...args));
	},
	lowercase(params) {
		return this.check(_lowercase(params));
	},
	uppercase(params) {
		return this.check(_uppercase(params));
	},
	trim() {
		return this.check(_trim());
	},
	normalize(...args) {
		return this.check(_normalize(...args));
	},
	toLowerCase() {
		return this.check(_toLowerCase());
	},
	toUpperCase() {
		return this.check(_toUpperCase());
	},
	slugify() {
		return this.check(_slugify());
	}
}));
const ZodString = $constructor("ZodString", (inst, def) => {
	$ZodString.init(inst, def);
	_ZodString.init(inst, def);
}, {
	email(params) {
		return this.check(_email(ZodEmail, params));
	},
	url(params) {
		return this.check(_url(ZodURL, params));
	},
	jwt(params) {
		return this.check(_jwt(ZodJWT, params));
	},
	emoji(params) {
		return this.check(_emoji(ZodEmoji, params));
	},
	guid(params) {
		return this.check(_guid(ZodGUID, params));
	},
	uuid(params) {
		return this.check(_uuid(ZodUUID, params));
	},
	uuidv4(params) {
		return this.check(_uuidv4(ZodUUID, params));
	},
	uuidv6(params) {
		return this.check(_uuidv6(ZodUUID, params));
	},
	uuidv7(params) {
		return this.check(_uuidv7(ZodUUID, params));
	},
	nanoid(params) {
		return this.check(_nanoid(ZodNanoID, params));
	},
	cuid(params) {
		return this.check(_cuid(ZodCUID, params));
	},
	cuid2(params) {
		return this.check(_cuid2(ZodCUID2, params));
	},
	ulid(params) {
		return this.check(_ulid(ZodULID, params));
	},
	base64(params) {
		return this.check(_base64(ZodBase64, params));
	},
	base64url(params) {
		return this.check(_base64url(ZodBase64URL, params));
	},
	xid(params) {
		return this.check(_xid(ZodXID, params));
	},
	ksuid(params) {
		return this.check(_ksuid(ZodKSUID, params));
	},
	ipv4(params) {
		return this.check(_ipv4(ZodIPv4, params));
	},
	ipv6(params) {
		return this.check(_ipv6(ZodIPv6, params));
	},
	cidrv4(params) {
		return this.check(_cidrv4(ZodCIDRv4, params));
	},
	cidrv6(params) {
		return this.check(_cidrv6(ZodCIDRv6, params));
	},
	e164(params) {
		return this.check(_e164(ZodE164, params));
	},
	datetime(params) {
		return this.check(_isoDateTime(ZodISODateTime, params));
	},
	date(params) {
		return this.check(_isoDate(ZodISODate, params));
	},
	time(params) {
		return this.check(_isoTime(ZodISOTime, params));
	},
	duration(params) {
		return this.check(_isoDuration(ZodISODuration, params));
	}
});
function string(params) {
	return _string(ZodString, params);
}
const ZodStringFormat = $constructor("ZodStringFormat", (inst, def) => {
	$ZodStringFormat.init(inst, def);
	_ZodString.init(inst, def);
});
const ZodISODateTime = $constructor("ZodISODateTime", (inst, def) => {
	$ZodISODateTime.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodISODate = $constructor("ZodISODate", (inst, def) => {
	$ZodISODate.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodISOTime = $constructor("ZodISOTime", (inst, def) => {
	$ZodISOTime.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodISODuration = $constructor("ZodISODuration", (inst, def) => {
	$ZodISODuration.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodEmail = $constructor("ZodEmail", (inst, def) => {
	$ZodEmail.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodGUID = $constructor("ZodGUID", (inst, def) => {
	$ZodGUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodUUID = $constructor("ZodUUID", (inst, def) => {
	$ZodUUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodURL = $constructor("ZodURL", (inst, def) => {
	$ZodURL.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodEmoji = $constructor("ZodEmoji", (inst, def) => {
	$ZodEmoji.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodNanoID = $constructor("ZodNanoID", (inst, def) => {
	$ZodNanoID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCUID = $constructor("ZodCUID", (inst, def) => {
	$ZodCUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCUID2 = $constructor("ZodCUID2", (inst, def) => {
	$ZodCUID2.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodULID = $constructor("ZodULID", (inst, def) => {
	$ZodULID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodXID = $constructor("ZodXID", (inst, def) => {
	$ZodXID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodKSUID = $constructor("ZodKSUID", (inst, def) => {
	$ZodKSUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodIPv4 = $constructor("ZodIPv4", (inst, def) => {
	$ZodIPv4.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodIPv6 = $constructor("ZodIPv6", (inst, def) => {
	$ZodIPv6.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCIDRv4 = $constructor("ZodCIDRv4", (inst, def) => {
	$ZodCIDRv4.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCIDRv6 = $constructor("ZodCIDRv6", (inst, def) => {
	$ZodCIDRv6.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodBase64 = $constructor("ZodBase64", (inst, def) => {
	$ZodBase64.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodBase64URL = $constructor("ZodBase64URL", (inst, def) => {
	$ZodBase64URL.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodE164 = $constructor("ZodE164", (inst, def) => {
	$ZodE164.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodJWT = $constructor("ZodJWT", (inst, def) => {
	$ZodJWT.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodNumber = $constructor("ZodNumber", (inst, def) => {
	$ZodNumber.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => numberProcessor(inst, ctx, json, params);
	inst.isFinite = true;
}, derived({
	minValue: (inst) => {
		const { minimum, exclusiveMinimum } = aggregateChecks(inst);
		return Math.max(minimum ?? Number.NEGATIVE_INFINITY, exclusiveMinimum ?? Number.NEGATIVE_INFINITY);
	},
	maxValue: (inst) => {
		const { maximum, exclusiveMaximum } = aggregateChecks(inst);
		return Math.min(maximum ?? Number.POSITIVE_INFINITY, exclusiveMaximum ?? Number.POSITIVE_INFINITY);
	},
	isInt: (inst) => {
		const { isInt, multipleOf } = aggregateChecks(inst);
		return !!isInt || !!multipleOf?.some(Number.isSafeInteger);
	},
	format: (inst) => aggregateChecks(inst).format ?? null
}, {
	gt(value, params) {
		return this.check(_gt(value, params));
	},
	gte(value, params) {
		return this.check(_gte(value, params));
	},
	min(value, params) {
		return this.check(_gte(value, params));
	},
	lt(value, params) {
		return this.check(_lt(value, params));
	},
	lte(value, params) {
		return this.check(_lte(value, params));
	},
	max(value, params) {
		return this.check(_lte(value, params));
	},
	int(params) {
		return this.check(int(params));
	},
	safe(params) {
		return this.check(int(params));
	},
	positive(params) {
		return this.check(_gt(0, params));
	},
	nonnegative(params) {
		return this.check(_gte(0, params));
	},
	negative(params) {
		return this.check(_lt(0, params));
	},
	nonpositive(params) {
		return this.check(_lte(0, params));
	},
	multipleOf(value, params) {
		return this.check(_multipleOf(value, params));
	},
	step(value, params) {
		return this.check(_multipleOf(value, params));
	},
	finite() {
		return this;
	}
}));
const ZodNumberFormat = $constructor("ZodNumberFormat", (inst, def) => {
	$ZodNumberFormat.init(inst, def);
	ZodNumber.init(inst, def);
});
function int(params) {
	return _int(ZodNumberFormat, params);
}
const ZodBoolean = $constructor("ZodBoolean", (inst, def) => {
	$ZodBoolean.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => booleanProcessor(inst, ctx, json, params);
});
function boolean(params) {
	return _boolean(ZodBoolean, params);
}
const ZodUnknown = $constructor("ZodUnknown", (inst, def) => {
	$ZodUnknown.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => void 0;
});
function unknown() {
	return _unknown(ZodUnknown);
}
const ZodNever = $constructor("ZodNever", (inst, def) => {
	$ZodNever.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => neverProcessor(inst, ctx, json, params);
});
function never(params) {
	return _never(ZodNever, params);
}
const ZodArray = $constructor("ZodArray", (inst, def) => {
	_ensureDefaultMemoizer();
	$ZodArray.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => arrayProcessor(inst, ctx, json, params);
	inst.element = def.element;
}, {
	min(n, params) {
		return this.check(_minLength(n, params));
	},
	nonempty(params) {
		return this.check(_minLength(1, params));
	},
	max(n, params) {
		return this.check(_maxLength(n, params));
	},
	length(n, params) {
		return this.check(_length(n, params));
	},
	unwrap() {
		return this.element;
	}
});
function array(element, params) {
	return _array(ZodArray, element, params);
}
const ZodObject = $constructor("ZodObject", (inst, def) => {
	_ensureDefaultMemoizer();
	$ZodObjectJIT.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => objectProcessor(inst, ctx, json, params);
	installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
}, {
	keyof() {
		return _enum(Object.keys(this._zod.def.shape));
	},
	catchall(catchall) {
		return this.clone(mergeDefs(this._zod.def, { catchall }));
	},
	passthrough() {
		return this.clone(mergeDefs(this._zod.def, { catchall: unknown() }));
	},
	loose() {
		return this.clone(mergeDefs(this._zod.def, { catchall: unknown() }));
	},
	strict() {
		return this.clone(mergeDefs(this._zod.def, { catchall: never() }));
	},
	strip() {
		return this.clone(mergeDefs(this._zod.def, { catchall: void 0 }));
	},
	extend(incoming) {
		return extend(this, incoming);
	},
	safeExtend(incoming) {
		return safeExtend(this, incoming);
	},
	merge(other) {
		return merge(this, other);
	},
	pick(mask) {
		return pick(this, mask);
	},
	omit(mask) {
		return omit(this, mask);
	},
	partial(...args) {
		return partial(ZodOptional, this, args[0]);
	},
	exactPartial(...args) {
		return partial(ZodExactOptional, this, args[0], "exactPartial");
	},
	required(...args) {
		return required(ZodNonOptional, this, args[0]);
	}
});
function strictObject(shape, params) {
	return new ZodObject({
		type: "object",
		shape,
		catchall: never(),
		...normalizeParams(params)
	});
}
const ZodUnion = $constructor("ZodUnion", (inst, def) => {
	$ZodUnion.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => unionProcessor(inst, ctx, json, params);
	inst.options = def.options;
});
function union(options, params) {
	return new ZodUnion({
		type: "union",
		options,
		...normalizeParams(params)
	});
}
const ZodIntersection = $constructor("ZodIntersection", (inst, def) => {
	$ZodIntersection.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => intersectionProcessor(inst, ctx, json, params);
});
function intersection(left, right) {
	return new ZodIntersection({
		type: "intersection",
		left,
		right
	});
}
const ZodEnum = $constructor("ZodEnum", (inst, def) => {
	$ZodEnum.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => enumProcessor(inst, ctx, json, params);
	inst.enum = def.entries;
	inst.options = [...inst._zod.values];
	const keys = new Set(Object.keys(def.entries));
	inst.extract = (values, params) => {
		const newEntries = {};
		for (const value of values) if (keys.has(value)) newEntries[value] = def.entries[value];
		else throw new Error(`Key ${value} not found in enum`);
		return new ZodEnum({
			...def,
			checks: [],
			...normalizeParams(params),
			entries: newEntries
		});
	};
	inst.exclude = (values, params) => {
		const newEntries = { ...def.entries };
		for (const value of values) if (keys.has(value)) delete newEntries[value];
		else throw new Error(`Key ${value} not found in enum`);
		return new ZodEnum({
			...def,
			checks: [],
			...normalizeParams(params),
			entries: newEntries
		});
	};
});
function _enum(values, params) {
	const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
	return new ZodEnum({
		type: "enum",
		entries,
		...normalizeParams(params)
	});
}
const ZodLiteral = $constructor("ZodLiteral", (inst, def) => {
	$ZodLiteral.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => literalProcessor(inst, ctx, json, params);
	inst.values = new Set(def.values);
	Object.defineProperty(inst, "value", { get() {
		if (def.values.length > 1) throw new Error("This schema contains multiple valid literal values. Use `.values` instead.");
		return def.values[0];
	} });
});
function literal(value, params) {
	return new ZodLiteral({
		type: "literal",
		values: Array.isArray(value) ? value : [value],
		...normalizeParams(params)
	});
}
const ZodTransform = $constructor("ZodTransform", (inst, def) => {
	_ensureDefaultMemoizer();
	$ZodTransform.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => transformProcessor(inst, ctx, json, params);
	inst._zod.parse = (payload, _ctx) => {
		if (_ctx.direction === "backward") throw new $ZodEncodeError(inst.constructor.name);
		payload.addIssue = (issue$1) => {
			if (typeof issue$1 === "string") payload.issues.push(issue(issue$1, payload.value, def));
			else {
				const _issue = issue$1;
				if (_issue.fatal) _issue.continue = false;
				_issue.code ?? (_issue.code = "custom");
				if (!("input" in _issue)) _issue.input = payload.value;
				_issue.inst ?? (_issue.inst = inst);
				payload.issues.push(issue(_issue));
			}
		};
		const output = def.transform(payload.value, payload);
		if (output instanceof Promise) return output.then((output) => {
			payload.value = output;
			return payload;
		});
		payload.value = output;
		return payload;
	};
});
function transform(fn) {
	return new ZodTransform({
		type: "transform",
		transform: fn
	});
}
const ZodOptional = $constructor("ZodOptional", (inst, def) => {
	$ZodOptional.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => optionalProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function optional(innerType) {
	return new ZodOptional({
		type: "optional",
		innerType
	});
}
const ZodExactOptional = $constructor("ZodExactOptional", (inst, def) => {
	$ZodExactOptional.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => optionalProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function exactOptional(innerType) {
	return new ZodExactOptional({
		type: "optional",
		innerType
	});
}
const ZodNullable = $constructor("ZodNullable", (inst, def) => {
	$ZodNullable.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => nullableProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function nullable(innerType) {
	return new ZodNullable({
		type: "nullable",
		innerType
	});
}
const ZodDefault = $constructor("ZodDefault", (inst, def) => {
	$ZodDefault.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => defaultProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
	inst.removeDefault = inst.unwrap;
});
function _default(innerType, defaultValue) {
	return new ZodDefault({
		type: "default",
		innerType,
		get defaultValue() {
			return typeof defaultValue === "function" ? defaultValue() : shallowClone(defaultValue);
		}
	});
}
const ZodPrefault = $constructor("ZodPrefault", (inst, def) => {
	$ZodPrefault.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => prefaultProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function prefault(innerType, defaultValue) {
	return new ZodPrefault({
		type: "prefault",
		innerType,
		get defaultValue() {
			return typeof defaultValue === "function" ? defaultValue() : shallowClone(defaultValue);
		}
	});
}
const ZodNonOptional = $constructor("ZodNonOptional", (inst, def) => {
	$ZodNonOptional.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => nonoptionalProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function nonoptional(innerType, params) {
	return new ZodNonOptional({
		type: "nonoptional",
		innerType,
		...normalizeParams(params)
	});
}
const ZodCatch = $constructor("ZodCatch", (inst, def) => {
	$ZodCatch.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => catchProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
	inst.removeCatch = inst.unwrap;
});
function _catch(innerType, catchValue) {
	return new ZodCatch({
		type: "catch",
		innerType,
		catchValue: typeof catchValue === "function" ? catchValue : constantCatch(catchValue)
	});
}
const ZodPipe = $constructor("ZodPipe", (inst, def) => {
	$ZodPipe.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => pipeProcessor(inst, ctx, json, params);
	inst.in = def.in;
	inst.out = def.out;
});
function pipe(in_, out) {
	return new ZodPipe({
		type: "pipe",
		in: in_,
		out
	});
}
const ZodReadonly = $constructor("ZodReadonly", (inst, def) => {
	$ZodReadonly.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => readonlyProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function readonly(innerType) {
	return new ZodReadonly({
		type: "readonly",
		innerType
	});
}
const ZodCustom = $constructor("ZodCustom", (inst, def) => {
	$ZodCustom.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => customProcessor(inst, ctx, json, params);
});
function refine(fn, _params = {}) {
	return _refine(ZodCustom, fn, _params);
}
function superRefine(fn, params) {
	return _superRefine(fn, params);
}
// src/claim/schema.ts
function schemaOf({ kind, choices, pattern, longest, wanted, read }, medium) {
	if (choices) return _enum(choices);
	if (kind === "boolean") return medium === "query" ? _enum(["true", "false"]).transform(read) : boolean();
	if (kind === "integer") return int();
	const text = pattern ? string().regex(pattern, `expected ${wanted}`) : string();
	return medium !== "manifest" && longest ? text.max(longest) : text;
}
function asDescription(help) {
	return help[0].toUpperCase() + help.slice(1);
}
function shapeOf(entries, medium) {
	return Object.fromEntries(entries.map(({ name, type, help }) => [name, schemaOf(type, medium).describe(asDescription(help)).optional()]));
}
function refineWith(context, pathOf, parse) {
	try {
		parse();
	} catch (error) {
		if (!(error instanceof UsageError)) throw error;
		const [field, message] = error instanceof ClaimError ? [error.field, error.flaw] : ["problem", error.message];
		context.addIssue({
			code: "custom",
			path: pathOf(field),
			message
		});
	}
}
// src/gate/manifest/schema.ts
const path = (what) => string().min(1).describe(`${asDescription(what)}. Relative to the manifest`);
const LEAF_PATTERNS = {
	1: [/\{n(?::\d\d?)?\}/, "expected {n} for the cube's number, as in \"leaf{n}.lrat\""],
	2: [/\{n(?::\d\d?)?\}|\*/, "expected {n} for the cube's number, or a wildcard, as in \"leaf{n}.lrat\""]
};
const OPTIONS$1 = optionEntries("manifest").map(([option, { type, help, inManifest = option }]) => ({
	option,
	name: inManifest,
	type,
	help
}));
const inParts = (what) => union([path(what), array(path("A part of it, in order")).min(1)], "expected a path, or a list of parts");
const stage = strictObject({
	certificate: inParts("A clausal or VeriPB proof about the formula before it"),
	outputFormula: path("The formula that it derives")
});
function refutationSchema(version) {
	const byCubes = strictObject(fieldShape(version, "stages", "cubes")).required({
		cubes: true,
		leaves: true
	});
	if (version === 1) return union([path("a proof"), byCubes], "expected a path, or an object with cubes and leaves");
	const byChain = strictObject({
		via: array(stage),
		certificate: inParts("The last proof")
	});
	return union([
		path("a proof"),
		byCubes,
		byChain
	], "expected a path, an object with cubes and leaves, or one with via and a certificate");
}
function fieldShape(version, ...parts) {
	const schemaFor = ({ holds, help }) => {
		if (holds.kind === "file") return path(help);
		if (holds.kind === "leaves") return path(help).regex(LEAF_PATTERNS[version][0], LEAF_PATTERNS[version][1]);
		if ("read" in holds) return schemaOf(holds, "manifest").describe(asDescription(help));
		return array(holds.kind === "stages" ? stage : refutationSchema(version)).describe(asDescription(help));
	};
	const fields = fieldEntries(...parts).filter(([name]) => name !== "graph" && (version === 2 || name !== "via"));
	return Object.fromEntries(fields.map(([name, field]) => [name, schemaFor(field).optional()]));
}
const optionShape = {
	...shapeOf(OPTIONS$1, "manifest"),
	name: string().min(1).describe(asDescription(CHECK_OPTIONS.name.help)).optional()
};
const entryV1 = strictObject({
	...optionShape,
	...fieldShape(1)
});
const entryV2 = strictObject({
	...optionShape,
	...fieldShape(2),
	certificate: inParts("The proof or model; with {name}, each file that fits").optional(),
	expect: string().regex(new RegExp(String.raw`${EXPECTATION_PATTERN}|^${EXPECT_REJECTED}$|^(?:optimal|at-least|at-most|enumeration)=\{\w+\}$`), `expected ${EXPECTATION_HELP}; or ${EXPECT_REJECTED} for a negative fixture`).describe(`${EXPECTATION_HELP}; or ${EXPECT_REJECTED} for a negative fixture`).optional()
});
function parseEntry$1(entry) {
	const fields = { ...entry };
	const options = {};
	for (const { option, name } of OPTIONS$1) {
		if (name in fields) options[option] = fields[name];
		delete fields[name];
	}
	const claim = readClaim$1(fields, (name) => `a ${name}`);
	assertOptionsFit(claim, options);
	return {
		claim,
		options
	};
}
function refineEntry(entry, context) {
	const pathOf = (field) => [OPTIONS$1.find(({ option }) => option === field)?.name ?? field];
	refineWith(context, pathOf, () => {
		const { claim } = parseEntry$1(entry);
		if (placeholdersIn(entry.problem ?? "").length === 0) withGraphPath(claim);
	});
}
const ignoreEntry = strictObject({
	files: union([path("A glob"), array(path("A glob")).min(1)], "expected a glob, or a list of globs"),
	why: string().regex(/\S/, "give a reason").describe("Why these files are not checked. Every report repeats it")
});
const manifestV1 = strictObject({
	$schema: string().optional(),
	checks: array(entryV1.superRefine((entry, context) => refineEntry(entry, context))).min(1, "a manifest must list at least one check")
});
const manifestV2 = strictObject({
	$schema: string().optional(),
	version: literal(2, "expected the number 2: this release reads version 2, and manifests with no version"),
	checks: array(entryV2.superRefine((entry, context) => refineEntry(entry, context))),
	ignore: array(ignoreEntry).describe("The formulas and certificates that are in no check").optional()
});
union([manifestV2, manifestV1]).meta({
	title: "proofseal.json",
	description: "What is claimed in a directory, and where the files are"
});
function fieldsAt(place) {
	const [list] = place;
	if (place.includes("via")) return Object.keys(stage.shape);
	return Object.keys((list === void 0 ? manifestV2 : list === "ignore" ? ignoreEntry : entryV2).shape);
}
// src/gate/manifest/entries.ts
const CUBE_NUMBER = "n";
const locate$1 = (path, { base }) => displayPath(resolve(base, path.replaceAll("\\", "/")));
function failing(check, code, message, place) {
	return {
		...check,
		fault: check.fault ?? {
			status: "rejected",
			error: {
				code,
				message,
				...place
			}
		}
	};
}
function nameOfWhole(parts) {
	const wholes = new Set(parts.map((part) => part.replace(/\.[^./]*$/, "")));
	const [whole] = wholes;
	return parts.length > 1 && wholes.size === 1 && /\.[^./]+$/.test(whole) && !existsSync(whole) ? whole : parts.join(" + ");
}
function literalCheck(entry, origin) {
	const { workspace, listedAt } = origin;
	const { claim, options } = parseEntry$1(entry);
	const located = (stated) => {
		const joined = [];
		const at = (listed) => {
			if (typeof listed === "string") return locate$1(listed, origin);
			const parts = listed.map((part) => locate$1(part, origin));
			joined.push({
				whole: nameOfWhole(parts),
				parts
			});
			return joined[joined.length - 1].whole;
		};
		return {
			claim: mapFiles(stated, at, at),
			options,
			...joined.length > 0 && { parts: joined },
			workspace,
			listedAt
		};
	};
	try {
		assertEncodingFits(claim);
		return located(withGraphPath(claim));
	} catch (error) {
		if (error instanceof ClaimError) return failing(located(claim), "invalid-claim", error.message, listedAt);
		if (!(error instanceof UsageError)) throw error;
		return failing(located(claim), "invalid-manifest", `"problem": ${error.message}`, listedAt);
	}
}
function findUnbound(entry, matched) {
	const bound = placeholdersIn(matched);
	let flaw;
	mapTexts(entry, (text, field) => {
		for (const name of placeholdersIn(text)) {
			const isCubeNumber = field === "leaves" && name === CUBE_NUMBER;
			if (isCubeNumber && bound.includes(name)) flaw ??= `{${name}} is the cube's number in "leaves": give it another name in ${matched}`;
			if (!isCubeNumber && !bound.includes(name)) flaw ??= `"${field}" has {${name}}, but ${matched}, which is matched against the files, lacks it`;
		}
		return text;
	});
	return flaw;
}
function filledCheck(entry, bindings, origin, matched) {
	const { tree } = origin;
	const check = literalCheck(mapTexts(entry, (text) => fillIn(text, bindings)), origin);
	const joined = pathsOf(check).flatMap((path) => {
		const isListed = check.parts?.some(({ whole }) => whole === path);
		const isWhole = tree.isStored(path) && !(matched?.parts && tree.locate(path) === matched.path);
		const file = isListed || isWhole ? void 0 : tree.joinedAt(path);
		return file ? {
			...file,
			path
		} : [];
	});
	const { parts = [], fault } = partFields(joined);
	return joined.length > 0 ? {
		...check,
		parts: [...check.parts ?? [], ...parts],
		fault: check.fault ?? fault
	} : check;
}
function expandEntry(entry, origin) {
	const { base, workspace, listedAt, tree } = origin;
	const [pattern] = [entry.certificate ?? entry.cubes ?? entry.witness ?? ""].flat();
	const flaw = findUnbound(entry, pattern);
	if (flaw) return [failing({ listedAt }, "invalid-manifest", flaw, listedAt)];
	if (placeholdersIn(pattern).length === 0) {
		const path = locate$1(fillIn(pattern, new Map()), origin);
		const inParts = typeof entry.certificate === "string" && tree.isStored(path) ? tree.joinedAt(path) : void 0;
		return [void 0, ...inParts ? [inParts] : []].map((file) => filledCheck(entry, new Map(), origin, file));
	}
	const matches = matchPattern(pattern, base, workspace, tree);
	if (matches.length === 0) {
		const message = `no file matches ${pattern}: commit the files, or correct or remove the entry`;
		return [failing({
			unmatched: locate$1(pattern, origin),
			listedAt
		}, "nothing-to-check", message, listedAt)];
	}
	return matches.map(({ bindings, file }) => {
		const check = filledCheck(entry, bindings, origin, file);
		const { formula } = pathFieldsOf(check);
		if (formula === void 0 || existsSync(formula) || tree.joinedAt(formula)) return check;
		return failing(check, "unreadable-file", `${displayPath(file.path)} fits ${pattern}, but its formula ${formula} is not there: commit it`, listedAt);
	});
}
// src/gate/manifest/parse.ts
function repeatedKeys({ type, children = [] }) {
	const seen = new Set();
	return [...(type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : []).filter(({ value }) => seen.has(value) || !seen.add(value)).map(({ value, offset }) => ({
		message: `the field ${quote(value)} is given twice`,
		offset
	})), ...children.flatMap(repeatedKeys)];
}
function describeIssue(issue, syntax) {
	const path = issue.path;
	const offsetOf = (at) => (findNodeAtLocation(syntax, at) ?? syntax).offset;
	if (issue.code === "unrecognized_keys") {
		const [key] = issue.keys;
		return {
			message: `there is no field ${quote(key)}; the fields are ${fieldsAt(path).join(", ")}`,
			offset: offsetOf([...path, key])
		};
	}
	const field = path.findLast((part) => typeof part === "string");
	if (field !== void 0 && !findNodeAtLocation(syntax, path)) return {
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
	const syntax = parseTree(text, errors, { disallowComments: true });
	if (!syntax || errors.length > 0) return {
		message: `this is not JSON: ${printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase()}`,
		offset: errors[0].offset
	};
	const [repeat] = repeatedKeys(syntax);
	if (repeat) return repeat;
	const value = JSON.parse(text);
	const hasVersion = findNodeAtLocation(syntax, ["version"]) !== void 0;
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
var read_exports = __exportAll({ readManifest: () => readManifest });
var IgnoreList = class {
	whys;
	#globs;
	constructor(entries, base) {
		const rules = entries.flatMap(({ files, why }) => [files].flat().map((glob) => ({
			glob,
			why
		})));
		this.whys = rules.map(({ why }) => why);
		this.#globs = new Globs(rules.map(({ glob }) => glob.replaceAll("\\", "/")), base);
	}
	whyOf(path) {
		const index = this.#globs.covering(path);
		return index === void 0 ? void 0 : this.whys[index];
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
	const input = displayPath(path);
	const unreadable = (check) => ({
		path,
		version: void 0,
		checks: [check],
		ignore: new IgnoreList([], path)
	});
	let text;
	let parsed;
	try {
		fromWorkspace(workspace, input);
		text = decodeText(readFileSync(path));
		parsed = parseManifest(text);
	} catch (error) {
		if (error instanceof Failure) return unreadable({ fault: {
			status: error.status,
			error: error.detail
		} });
		return unreadable(faultyCheck("unreadable-file", new FileError("read", input, error).message, input));
	}
	const lineAt = lineCounter(text);
	if ("offset" in parsed) return unreadable(faultyCheck("invalid-manifest", parsed.message, input, lineAt(parsed.offset)));
	const { version = 1, checks: entries, ignore = [] } = parsed.data;
	const isLink = tree.list(dirname(path)).stored.get(basename(path));
	const base = dirname(version === 2 && isLink ? tree.identityOf(path) : path);
	const nodes = findNodeAtLocation(parsed.syntax, ["checks"])?.children ?? [];
	return {
		path,
		version,
		checks: entries.flatMap((entry, index) => {
			const origin = {
				base,
				workspace,
				tree,
				listedAt: {
					input,
					line: lineAt(nodes[index].offset)
				}
			};
			return version === 2 ? expandEntry(entry, origin) : literalCheck(entry, origin);
		}),
		ignore: new IgnoreList(ignore, base)
	};
}
// src/gate/shares.ts
const BYTES_PER_CHECK = 2e4;
function findNameClash(checks) {
	const names = new Set();
	for (const check of checks.filter(isSplitByLeaves)) {
		const name = shardNameOf(check);
		if (names.has(name)) {
			const message = `two checks with cubes are named ${quote(name ?? "")}, so no merge could tell them apart: rename one`;
			return faultyCheck("invalid-claim", message, check.listedAt?.input, check.listedAt?.line);
		}
		names.add(name);
	}
}
function assignedTo({ index, count }, checks) {
	const loads = Array(Math.min(count, checks.length)).fill(0);
	const own = new Set();
	const sized = checks.map((check) => ({
		check,
		size: sizeOf(check) + BYTES_PER_CHECK
	}));
	for (const { check, size } of sized.sort((a, b) => b.size - a.size)) {
		const lightest = loads.reduce((best, load, at) => load < loads[best] ? at : best, 0);
		loads[lightest] += size;
		if (lightest === index - 1) own.add(check);
	}
	return own;
}
function shareOfPlan({ checks, manifests }, shard) {
	const clash = findNameClash(checks);
	if (clash) return { checks: [clash] };
	const unversioned = new Set(manifests.flatMap((manifest) => manifest.version === 1 ? manifest.checks : []));
	if (checks.some((check) => isSplitByLeaves(check) && unversioned.has(check))) return { checks };
	const isDealt = (check) => !check.fault && !isSplitByLeaves(check);
	const dealt = checks.filter(isDealt);
	const own = assignedTo(shard, dealt);
	const note = `shard ${shard.index}/${shard.count} takes ${own.size} of ${plural(dealt.length, "check")}, and leaves the rest to the other shards`;
	return {
		checks: checks.filter((check) => !isDealt(check) || own.has(check)),
		note: dealt.length > 0 ? note : void 0
	};
}
// src/gate/run.ts
var run_exports = __exportAll({ runGate: () => runGate });
async function checkWithCache(checks, settings, cache, hooks) {
	const outcomes = new Map();
	for (const check of checks) {
		const outcome = await cache.recall(check);
		if (!outcome) continue;
		outcomes.set(check, outcome);
		await hooks.onOutcome?.(outcome, check);
	}
	const onOutcome = async (outcome, check) => {
		outcomes.set(check, outcome);
		await cache.record(check, outcome.verdict);
		await hooks.onOutcome?.(outcome, check);
	};
	await runChecks(checks.filter((check) => !outcomes.has(check)), settings, {
		...hooks,
		onOutcome
	});
	return checks.map((check) => outcomes.get(check));
}
async function runGate(request, hooks = {}) {
	const { settings, cache: folder } = request;
	const { remote, signingKey, origin, shard, journal } = settings;
	if (remote && (folder ?? signingKey ?? origin ?? shard ?? journal) !== void 0) throw new UsageError("a service checks and signs everything itself: it takes no cache, signing key, origin, shard or journal");
	const plan = await planChecks(request);
	const { checks, note } = shard ? shareOfPlan(plan, shard) : {
		checks: plan.checks,
		note: void 0
	};
	const cache = folder === void 0 ? void 0 : new (await (Promise.resolve().then(() => cache_exports))).Cache(folder, plan.workspaces, settings);
	const outcomes = await (cache ? checkWithCache(checks, settings, cache, hooks) : runChecks(checks, settings, hooks));
	const warnings = [...plan.warnings, ...cache?.warnings ?? []];
	if (journal !== void 0 && !checks.some((check) => cubeProofsIn(check).length > 0)) warnings.push("--journal does nothing here, since no check has cubes: --cache spares whole checks");
	return {
		status: shard && checks.length === 0 ? "verified" : resultOf(outcomes).status,
		outcomes,
		unchecked: plan.unchecked,
		notes: note ? [note] : [],
		warnings,
		cache: cache && {
			used: cache.used,
			hasChanged: cache.hasChanged
		}
	};
}
// src/hosts/node/journal-file.ts
var journal_file_exports = __exportAll({ JournalFile: () => JournalFile });
const LINE_START = "{\"schema\":\"proofseal.journal/";
var JournalFile = class {
	name;
	key;
	#descriptor;
	constructor(path, key) {
		this.name = path;
		this.key = key;
		if (isNamedCompressed(path) && !existsSync(path)) throw new UsageError(`cannot write ${path}: a journal grows line by line, and is never compressed`);
		try {
			this.#descriptor = openSync(path, "a+");
		} catch (error) {
			throw new FileError("write", path, error);
		}
		if (fstatSync(this.#descriptor).isFile() && LINE_START.startsWith(this.#textAt(0, 29).split("\n")[0])) return;
		this.close();
		throw new UsageError(`${path} is no journal, and is left as it is: name a new file`);
	}
	async *lines() {
		const { size } = fstatSync(this.#descriptor);
		if (size === 0) return;
		if (this.#textAt(size - 1, 1) !== "\n") this.append("");
		yield* createInterface({ input: createReadStream(this.name, { end: size - 1 }) });
	}
	append(line) {
		try {
			appendFileSync(this.#descriptor, `${line}\n`);
		} catch (error) {
			throw new Interruption(new FileError("write", this.name, error));
		}
	}
	close() {
		closeSync(this.#descriptor);
	}
	#textAt(position, length) {
		const bytes = Buffer.alloc(length);
		return bytes.toString("latin1", 0, readSync(this.#descriptor, bytes, 0, length, position));
	}
};
// src/hosts/node/keys.ts
var keys_exports = __exportAll({
	readPublicKeys: () => readPublicKeys,
	readSigningKey: () => readSigningKey,
	readText: () => readText,
	writeKeyPair: () => writeKeyPair
});
const LARGEST_UNPACKED = 1 << 28;
function readText(path) {
	try {
		const bytes = readFileSync(path === "-" ? 0 : path);
		if (!startsWith(bytes, [31, 139])) return decodeText(bytes);
		return decodeText(builtIn("node:zlib").gunzipSync(bytes, { maxOutputLength: LARGEST_UNPACKED }));
	} catch (error) {
		throw new FileError("read", path, error);
	}
}
async function readKey(path, read) {
	if (/^\s*\{.*"|-----BEGIN/s.test(path)) throw new UsageError("give the path of the key's file, not the key itself");
	try {
		return await read(readText(path));
	} catch (error) {
		throw error instanceof UsageError ? new UsageError(`${path}: ${error.message}`) : error;
	}
}
function readSigningKey(path) {
	return readKey(path, importSigningKey);
}
function readPublicKeys(path) {
	return readKey(path, importPublicKeys);
}
async function writeKeyPair(name) {
	const { privateJwk, publicJwk } = await generateKeyPair();
	const pem = await toPem(publicJwk);
	const [privatePath, publicPath, pemPath] = [
		`${name}.private.jwk`,
		`${name}.public.jwk`,
		`${name}.public.pem`
	];
	const created = [];
	const create = (path, text, mode) => {
		try {
			const file = openSync(path, "wx", mode);
			created.push(path);
			writeFileSync(file, text);
			closeSync(file);
		} catch (error) {
			for (const each of created) rmSync(each);
			throw new FileError("write", path, error);
		}
	};
	create(privatePath, `${JSON.stringify(privateJwk)}\n`, 384);
	create(publicPath, `${JSON.stringify(publicJwk)}\n`, 420);
	create(pemPath, pem, 420);
	return {
		privatePath,
		publicPath,
		pemPath,
		keyId: publicJwk.kid
	};
}
// src/hosts/node/thread-count.ts
const ADDRESSES_PER_THREAD = 12e9;
function addressLimit() {
	try {
		return Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1] ?? 1e400);
	} catch {
		return 1e400;
	}
}
function threadsFor(wanted = availableParallelism()) {
	return Math.min(wanted, Math.max(1, Math.floor(addressLimit() / ADDRESSES_PER_THREAD)));
}
// src/hosts/node/thread-requests.ts
const OLD_SPACE_KEY = "proofseal old space";
function failureOf(cause) {
	const isMemory = cause.code === "ERR_WORKER_OUT_OF_MEMORY";
	return undecided(isMemory ? "limit-memory" : "internal-error", `a checking thread failed: ${messageOf(cause)}`);
}
function connectToThread(worker) {
	let pending;
	let failure;
	const fail = (cause) => {
		failure ??= failureOf(cause);
		pending?.reject(failure);
	};
	worker.on("message", (message) => pending?.onMessage(message));
	worker.on("error", fail).on("exit", () => fail("it stopped"));
	return {
		ask: (request, onNotice) => new Promise((resolve, reject) => {
			if (failure) throw failure;
			const onMessage = (message) => "answer" in message ? resolve(message.answer) : onNotice?.(message.notice);
			pending = {
				onMessage,
				reject
			};
			worker.postMessage(request);
		}),
		stop: () => void worker.terminate()
	};
}
// src/hosts/node/threads.ts
var threads_exports = __exportAll({ nodeThreads: () => nodeThreads });
const OPTIONS = {
	execArgv: [],
	resourceLimits: { maxYoungGenerationSizeMb: 1 }
};
const SMALL_YOUNG_GENERATION = { maxYoungGenerationSizeMb: 12 };
const nodeThreads = {
	count: threadsFor,
	start(name, setup) {
		let worker;
		try {
			worker = startWorker(name, {
				workerData: setup,
				...OPTIONS
			}).on("error", () => {});
			worker.unref();
		} catch {}
		return {
			send: (message) => worker?.postMessage(message),
			stop: () => void worker?.terminate()
		};
	},
	startAnswering(name, workerData, makesFewObjects) {
		const resourceLimits = makesFewObjects ? SMALL_YOUNG_GENERATION : {};
		setEnvironmentData(OLD_SPACE_KEY, oldSpaceSize);
		return connectToThread(startWorker(name, {
			workerData,
			resourceLimits,
			execArgv: []
		}));
	}
};
// src/hosts/zlib-gunzip.ts
var zlib_gunzip_exports = __exportAll({ gunzip: () => gunzip });
const OUTPUT_CHUNK = 65536;
async function* gunzip(compressed) {
	const inflater = createGunzip({ chunkSize: OUTPUT_CHUNK });
	const feed = async () => {
		for await (const chunk of compressed) {
			await new Promise((resolve) => inflater.write(chunk, resolve));
			if (inflater.destroyed) return;
		}
		inflater.end();
	};
	inflater.on("error", () => {});
	feed().catch((error) => inflater.destroy(error));
	yield* inflater;
}
// src/remote/confirm.ts
function untrustedAnswer(why) {
	return undecided("untrusted-answer", `the service's answer cannot be relied on: ${why}`);
}
function confirmOptions(verdict, { asked }) {
	const isVerified = verdict.status === "verified";
	const same = (what, signed, wanted) => {
		if (signed !== wanted) throw untrustedAnswer(`its ${what} is ${signed ?? "none"}, not ${wanted ?? "none"}`);
	};
	same("expectation", verdict.expected, asked.expect);
	same("engine", verdict.checker.engine, asked.engine ?? "fast");
	if (!isVerified) return;
	same("problem", verdict.problem, asked.problem && parseProblem(asked.problem).text);
	if (verdict.conclusion.kind === "shard" || !meetsExpectation(verdict.conclusion, asked.expect)) throw untrustedAnswer(`it passes the conclusion ${verdict.conclusion.kind}, which was not asked for`);
	const proof = verdict.inputs.find(({ role }) => role === "certificate" || role === "leaves");
	if (asked.format !== void 0) same("certificate's format", proof?.format, asked.format);
	const formula = verdict.inputs.find(({ role }) => role === "formula");
	if (asked.formulaSha256 !== void 0) same("formula's SHA-256", formula?.sha256, asked.formulaSha256.toLowerCase());
}
function confirmFiles(verdict, { asked, files }) {
	const sent = files.filter(({ role }) => role !== "leaf-sizes");
	const mayLack = verdict.status !== "verified" && sent.some(({ role }) => role === "cubes");
	for (const { role, name, sha256 } of sent) {
		const signed = verdict.inputs.filter((input) => input.role === role && input.sha256 !== void 0);
		if (mayLack && (signed.length === 0 || role === "leaves" || role === "certificate")) continue;
		if (signed.length !== 1 || signed[0].sha256 !== sha256) throw untrustedAnswer(`${name} was sent with the SHA-256 ${sha256}, but the signed ${role} has ${signed[0]?.sha256}`);
	}
	const isKnown = (role) => sent.some((file) => file.role === role) || role === "formula" && asked.problem !== void 0;
	const stranger = verdict.status === "verified" && verdict.inputs.find(({ role }) => !isKnown(role));
	if (stranger) throw untrustedAnswer(`it speaks of a ${stranger.role} that was not sent`);
}
async function confirm(envelope, keys, submission) {
	const { checkedAt: _time, ...verdict } = (await openEnvelope(envelope, keys).catch((error) => {
		throw error instanceof EnvelopeError ? untrustedAnswer(error.message) : error;
	})).verdict;
	confirmOptions(verdict, submission);
	confirmFiles(verdict, submission);
	return verdict;
}
// src/remote/service.ts
const MOST_ATTEMPTS = 6;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 6e4;
const SILENCE_MS = 18e5;
const LONGEST_ANSWER = 64e6;
var ConnectionError = class extends Error {};
function remoteFailure(message) {
	return undecided("remote-failed", message);
}
function reasonOf(error) {
	return error instanceof AggregateError ? error.errors.map(messageOf).join("; ") : error.message;
}
function replyTo(request) {
	return new Promise((resolve, reject) => {
		const fail = (error) => reject(new ConnectionError(reasonOf(error)));
		request.on("error", fail).on("timeout", () => request.destroy(new Error("it has fallen silent")));
		request.on("response", (response) => {
			let text = "";
			response.setEncoding("utf8").on("error", fail);
			response.on("data", (chunk) => {
				text += chunk;
				if (text.length > LONGEST_ANSWER) request.destroy(new Error("its answer has no end"));
			});
			response.on("end", () => {
				const head = {
					status: response.statusCode ?? 0,
					retryAfter: Number(response.headers["retry-after"])
				};
				try {
					resolve({
						...head,
						json: JSON.parse(text) ?? void 0
					});
				} catch {
					resolve({
						...head,
						json: void 0
					});
				}
			});
		});
	});
}
async function writeAll(request, body) {
	for await (const chunk of body) {
		if (request.destroyed) return;
		await new Promise((resolve) => request.write(chunk, resolve));
	}
	request.end();
}
function isTransient({ status, json }) {
	if (status === 429) return json?.code !== "quota-reached";
	return status === 503 ? json?.code === void 0 || json.code === "busy" : status >= 500;
}
var Service = class {
	#remote;
	#signal;
	constructor(remote, signal) {
		this.#remote = remote;
		this.#signal = signal;
	}
	async call(call) {
		for (let attempt = 1;; attempt++) {
			const isLast = call.once || attempt === MOST_ATTEMPTS;
			const reply = await this.#send(call).catch((error) => {
				this.#signal.throwIfAborted();
				if (!(error instanceof ConnectionError)) throw error;
				if (isLast) throw remoteFailure(`the connection to ${this.#remote.url} failed: ${messageOf(error)}`);
			});
			if (reply && (reply.status < 300 || reply.status === 422)) return reply.json;
			if (reply && (isLast || !isTransient(reply))) throw this.#refusal(reply);
			const least = (reply?.retryAfter || 0) * 1e3 * attempt + FIRST_PAUSE_MS * 2 ** (attempt - 1);
			await this.pause(least * (1 + Math.random() / 2));
		}
	}
	async pause(milliseconds) {
		await setTimeout$1(Math.min(milliseconds, LONGEST_PAUSE_MS), void 0, { signal: this.#signal }).catch(() => {});
		this.#signal.throwIfAborted();
	}
	#refusal({ status, json }) {
		const said = typeof json?.detail === "string" ? json.detail.slice(0, 500) : "is this a proofseal service?";
		const detail = status === 401 ? "set PROOFSEAL_TOKEN to one of its tokens" : said;
		return remoteFailure(`${this.#remote.url} answered with HTTP ${status}: ${detail}`);
	}
	async #send({ method, path, headers, body }) {
		const { url, token } = this.#remote;
		const content = body?.() ?? [];
		const request$2 = (url.startsWith("https:") ? request$1 : request)(`${url}/${path}`, {
			method,
			headers: {
				"User-Agent": `proofseal/${VERSION}`,
				...token && { Authorization: `Bearer ${token}` },
				...headers
			},
			signal: this.#signal,
			timeout: SILENCE_MS
		});
		const reply = replyTo(request$2);
		try {
			return await Promise.race([reply, writeAll(request$2, content).then(() => reply)]);
		} finally {
			if (!request$2.writableEnded) request$2.destroy();
		}
	}
};
// src/remote/shapes.ts
const count = int$1().check(_gte(0));
const healthShape = object({
	needsToken: boolean$1(),
	jobs: boolean$1(),
	limits: object({ maxBodyBytes: count })
});
const answerShape = object({ envelope: unknown$1() });
const jobShape = object({
	id: string$1().check(_regex(/^[\w-]+$/)),
	state: string$1(),
	partBytes: int$1().check(_gte(1), _lte(5e8)),
	files: record(string$1(), object({ missing: array$1(count) })),
	progress: object({
		bytes: count,
		bytesDone: count
	}),
	failure: optional$1(string$1()),
	result: optional$1(answerShape)
});
function parseAnswer(shape, answer) {
	const { data } = shape.safeParse(answer);
	if (data === void 0) throw remoteFailure("the answer is not that of a proofseal service: check the URL");
	return data;
}
// src/remote/submission.ts
function totalSize(files) {
	const total = files.reduce((sum, { size }) => sum + (size ?? NaN), 0);
	return Number.isNaN(total) ? void 0 : total;
}
// src/remote/job.ts
const PARTS_AT_ONCE = 3;
const FIRST_POLL_MS = 100;
const LONGEST_POLL_MS = 3e3;
async function* partsOf(file, partBytes) {
	const changed = new FileError("read", file.name, new Error("its size changed while it was sent"));
	let left = file.size ?? 0;
	let part = new Uint8Array(Math.min(left, partBytes));
	let filled = 0;
	for await (let chunk of file.read()) {
		if (chunk.length > left) throw changed;
		while (chunk.length > 0) {
			const piece = chunk.subarray(0, part.length - filled);
			part.set(piece, filled);
			filled += piece.length;
			left -= piece.length;
			chunk = chunk.subarray(piece.length);
			if (filled < part.length) continue;
			yield part;
			[part, filled] = [new Uint8Array(Math.min(left, partBytes)), 0];
		}
	}
	if (left > 0) throw changed;
}
async function upload(service, job, { files, onProgress }) {
	const underWay = [];
	const total = totalSize(files);
	let bytes = 0;
	for (const file of files) {
		const missing = new Set(job.files[file.role]?.missing);
		let number = 0;
		for await (const part of partsOf(file, job.partBytes)) {
			if (missing.has(++number)) {
				const path = `v1/jobs/${job.id}/files/${file.role}/${number}`;
				const sent = service.call({
					method: "PUT",
					path,
					headers: { "Content-Length": part.length },
					body: () => [part]
				});
				sent.catch(() => {});
				if (underWay.push(sent) === PARTS_AT_ONCE) await underWay.shift();
			}
			bytes += part.length;
			onProgress(bytes, total);
		}
	}
	await Promise.all(underWay);
}
async function create(service, { asked, files }) {
	const pipe = files.find(({ size }) => size === void 0);
	if (pipe) throw new UsageError(`a remote job must know its files' sizes: write ${pipe.name} to a file first`);
	const declared = files.map(({ role, name, size }) => [role, {
		name: name.slice(-255),
		bytes: size
	}]);
	const key = createHash("sha256").update(files.map(({ stamp }) => stamp).join("\n")).digest("hex");
	const request = JSON.stringify({
		...asked,
		key,
		files: Object.fromEntries(declared)
	});
	const headers = {
		"Content-Type": "application/json",
		"Content-Length": Buffer.byteLength(request)
	};
	return parseAnswer(jobShape, await service.call({
		method: "POST",
		path: "v1/jobs",
		headers,
		body: () => [request]
	}));
}
async function checkInJob(service, submission) {
	let job = await create(service, submission);
	const path = `v1/jobs/${job.id}`;
	await upload(service, job, submission);
	await service.call({
		method: "POST",
		path: `${path}/start`
	});
	for (let pause = FIRST_POLL_MS; !job.result && job.state !== "failed"; pause = Math.min(1.3 * pause, LONGEST_POLL_MS)) {
		await service.pause(pause);
		job = parseAnswer(jobShape, await service.call({
			method: "GET",
			path
		}));
		submission.onProgress(job.progress.bytesDone, job.progress.bytes);
	}
	await service.call({
		method: "DELETE",
		path,
		once: true
	}).catch(() => {});
	if (!job.result) throw remoteFailure(`the job failed: ${job.failure}`);
	return job.result.envelope;
}
// src/remote/outgoing-files.ts
const stampOf = ({ size, modified }) => size === void 0 ? "" : `${size} ${modified}`;
async function* hashed(file, onDigest) {
	const hash = createHash("sha256");
	for await (const chunk of file.data) {
		hash.update(chunk);
		yield chunk;
	}
	await onDigest(hash.digest("hex"));
}
function outgoingFile(role, open) {
	const file = open();
	const outgoing = {
		role,
		name: file.name,
		size: file.size,
		stamp: stampOf(file),
		read: () => hashed(open(), (sha256) => Object.assign(outgoing, { sha256 }))
	};
	return outgoing;
}
function outgoingLeaves(leaves, count) {
	assertLeafCount(leaves, count);
	const open = (number) => {
		try {
			return leaves.open(number);
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			throw new Failure(error.status, {
				...error.detail,
				message: `cube ${number}: ${error.message}`
			});
		}
	};
	const stamps = createHash("sha256");
	const sizes = Array.from({ length: count }, (_, index) => {
		const leaf = open(index + 1);
		stamps.update(`${stampOf(leaf)}\n`);
		return leaf.size ?? NaN;
	});
	const total = sizes.reduce((sum, size) => sum + size, 0);
	const all = {
		role: "leaves",
		name: leaves.name,
		size: Number.isNaN(total) ? void 0 : total,
		stamp: stamps.digest("hex"),
		async *read() {
			const tree = new LeafTree();
			for (let number = 1; number <= count; number++) yield* hashed(open(number), (sha256) => tree.add(sha256));
			all.sha256 = await tree.digest();
		}
	};
	const list = Buffer.from(sizes.map((size) => `${size}\n`).join(""));
	async function* readList() {
		yield list;
	}
	return [all, {
		role: "leaf-sizes",
		name: "leaf-sizes",
		size: list.length,
		stamp: "",
		read: readList
	}];
}
async function outgoingFilesOf(check) {
	const { claim, workspace, listedAt } = check;
	const { cubes, leaves } = pathFieldsOf(check);
	const open = (path) => openAt(check, path);
	const files = (claim ? filesOf(claim) : []).map(({ file, role }) => outgoingFile(role, () => open(file)));
	if (cubes === void 0 || leaves === void 0 || open(cubes).size === void 0) return files;
	const onDisk = new LeavesOnDisk({
		pattern: leaves,
		workspace,
		listedAt
	});
	return [...files, ...outgoingLeaves(onDisk, await countCubes(open(cubes)))];
}
// src/remote/upload.ts
const LONGEST_HELD_BYTES = 1e5;
async function joined(pieces) {
	const copies = [];
	for await (const piece of pieces) copies.push(Buffer.from(piece));
	return Buffer.concat(copies);
}
function headerName(name) {
	return name.replace(/["\r\n]/g, encodeURIComponent).replace(/[\p{Cc}\\]/gu, (odd) => odd === "\\" ? "/" : "?");
}
async function checkInRequest(service, { asked, files, onProgress }) {
	const boundary = `proofseal-${randomUUID()}`;
	const total = totalSize(files);
	async function* body() {
		let sent = 0;
		for (const file of files) {
			const disposition = `form-data; name="${file.role}"; filename="${headerName(file.name)}"`;
			yield `--${boundary}\r\nContent-Disposition: ${disposition}\r\n\r\n`;
			for await (const chunk of file.read()) {
				yield chunk;
				sent += chunk.length;
				onProgress(sent, total);
			}
			yield "\r\n";
		}
		yield `--${boundary}--\r\n`;
	}
	const query = new URLSearchParams({ parts: files.map(({ role }) => role).join(",") });
	for (const [name, value] of Object.entries(asked)) query.set(name, String(value));
	const whole = total !== void 0 && total <= LONGEST_HELD_BYTES ? await joined(body()) : void 0;
	const headers = {
		"Content-Type": `multipart/form-data; boundary=${boundary}`,
		...whole && { "Content-Length": whole.length }
	};
	const answer = await service.call({
		method: "POST",
		path: `v1/check?${query}`,
		headers,
		body: whole ? () => [whole] : body,
		once: total === void 0
	});
	return parseAnswer(answerShape, answer).envelope;
}
// src/remote/check.ts
var check_exports = __exportAll({ runRemotely: () => runRemotely });
const FRAMING_BYTES = 250;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
async function submissionOf(check, options) {
	const fields = pathFieldsOf(check);
	if (fields.value !== void 0) throw undecided("unsupported", "the service checks one certificate at a time: check an exact value without --remote");
	if (fields.via) throw undecided("unsupported", "the service does not check chains: check this one without --remote");
	if (fields.problem !== void 0) parseProblem(fields.problem);
	const stated = valueFields().flatMap(({ name }) => fields[name] === void 0 ? [] : [[name, fields[name]]]);
	return {
		asked: {
			...optionsIn(options, "http"),
			...Object.fromEntries(stated)
		},
		files: await outgoingFilesOf(check),
		onProgress: (bytes, totalBytes) => options.onProgress?.({
			role: "certificate",
			bytes,
			totalBytes,
			steps: 0,
			liveConstraints: 0
		})
	};
}
async function publishedKeys(service) {
	const keys = await service.call({
		method: "GET",
		path: ".well-known/jwks.json"
	});
	return importPublicKeys(keys).catch((error) => {
		throw remoteFailure(`the service's keys cannot be used: ${messageOf(error)}`);
	});
}
async function submit(service, remote, submission) {
	const { needsToken, jobs, limits } = parseAnswer(healthShape, await service.call({
		method: "GET",
		path: "health"
	}));
	if (needsToken && !remote.token) throw remoteFailure(`${remote.url} needs a token: set PROOFSEAL_TOKEN`);
	const hasCubes = submission.files.some(({ role }) => role === "cubes");
	const known = submission.files.reduce((sum, { name, size = 0 }) => sum + size + 3 * name.length + FRAMING_BYTES, 0);
	if (!hasCubes && known <= limits.maxBodyBytes) return checkInRequest(service, submission);
	if (jobs) return checkInJob(service, submission);
	throw remoteFailure(`${hasCubes ? "cubes" : `files above ${formatSize(limits.maxBodyBytes)}`} need a job, and ${remote.url} offers none: its operator must set API_TOKENS`);
}
async function runRemotely(check, settings, remote, hooks) {
	if (isNegativeFixture(check)) return runCheck(check, settings, hooks);
	const limits = resolveLimits(settings.limits);
	const ending = new AbortController();
	const signal = hooks.signal ? AbortSignal.any([hooks.signal, ending.signal]) : ending.signal;
	const onTimeout = () => ending.abort(limitReached("timeout", limits));
	const timer = limits.timeout * 1e3 > LONGEST_TIMER_MS ? void 0 : setTimeout(onTimeout, limits.timeout * 1e3);
	let envelope;
	try {
		return {
			...await runCheck(check, settings, hooks, async (_check, options) => {
				const submission = await submissionOf(check, options);
				const service = new Service(remote, signal);
				const answer = await submit(service, remote, submission);
				const verdict = await confirm(answer, remote.keys ?? await publishedKeys(service), submission);
				envelope = answer;
				return verdict;
			}),
			envelope
		};
	} finally {
		clearTimeout(timer);
		ending.abort();
	}
}
// src/solve/formula-search.ts
const isNamedFormula = (name) => formulaFormatNamed(name) !== void 0 || splitName(name).extension === "dimacs";
function entriesOf(folder) {
	try {
		return inNaturalOrder(readdirSync(folder, { withFileTypes: true }), ({ name }) => name);
	} catch (error) {
		throw new FileError("read", folder, error);
	}
}
function isFolder(entry, path) {
	try {
		return (entry.isSymbolicLink() ? statSync(path) : entry).isDirectory();
	} catch {
		return false;
	}
}
function* formulasBelow(folder, visited) {
	const real = realpathSync(folder);
	if (visited.has(real)) return;
	visited.add(real);
	for (const entry of entriesOf(folder)) {
		if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
		const path = join(folder, entry.name);
		if (isFolder(entry, path)) yield* formulasBelow(path, visited);
		else if (isNamedFormula(entry.name)) yield path;
	}
}
function formulasAt(path) {
	return statOf(path).isDirectory() ? [...formulasBelow(path, new Set())] : [path];
}
// src/solve/command.ts
const IS_WINDOWS$1 = process.platform === "win32";
function splitCommand(text) {
	const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
	if (/\S/.test(text.replace(word, ""))) throw new UsageError(`the solver command has an open quote: ${printable(text)}`);
	return (text.match(word) ?? []).map((found) => found.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
function isProgram(path) {
	try {
		accessSync(path, constants.X_OK);
		return statSync(path).isFile();
	} catch {
		return false;
	}
}
function locate(program) {
	const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
	return (basename(program) === program ? folders.map((folder) => join(folder, program)) : [resolve(program)]).flatMap((path) => IS_WINDOWS$1 ? [`${path}.exe`, path] : path).find(isProgram);
}
function findProgram(program, args = []) {
	const path = locate(program);
	return path === void 0 ? void 0 : {
		name: basename(path).replace(/\.exe$/i, ""),
		path,
		args
	};
}
function parseCommand(text) {
	if (text.trim() === "") throw new UsageError("the solver command is empty");
	const whole = findProgram(text);
	if (whole) return whole;
	const [program, ...args] = splitCommand(text);
	const command = findProgram(program, args);
	if (command) return command;
	const fault = basename(program) === program ? "it is not on PATH" : "it is not an executable file";
	throw new UsageError(`cannot run the solver ${printable(program)}: ${fault}`);
}
// src/solve/known-solvers.ts
var NoSolverError = class extends UsageError {};
const FORMULA = "{formula}";
const PROOF = "{proof}";
const KNOWN_SOLVERS = [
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
				format: "frat",
				options: ["--frat=1"],
				needs: "--frat"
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
		files: [`--proof-log=${PROOF}`, FORMULA],
		whyNoProof: "an older RoundingSat writes VeriPB 1.0 to another file: use one of June 2025 or later"
	}
];
const INSTALL_SAT = "install CaDiCaL (\"apt install cadical\", \"brew install cadical\", or from https://github.com/arminbiere/cadical)";
const INSTALL_PB = "build RoundingSat (https://gitlab.com/MIAOresearch/software/roundingsat) and put it on PATH";
function knownSolverOf({ name }) {
	return KNOWN_SOLVERS.find(({ program }) => name.toLowerCase().startsWith(program));
}
function findSolver(formats, proof) {
	const able = KNOWN_SOLVERS.filter(({ takes, writes }) => formats.some((format) => takes.includes(format)) && writes.some(({ format }) => format === (proof ?? format)));
	if (able.length === 0) throw new NoSolverError(`no known solver writes ${proof ?? "proofs"} for this kind of formula: name one with --solver`);
	for (const { program } of able) {
		const command = findProgram(program);
		if (command) return command;
	}
	throw new NoSolverError(`found no ${able.map(({ program }) => program).join(" or ")} on PATH: ${able[0].program === "cadical" ? INSTALL_SAT : INSTALL_PB}, or name a solver with --solver or PROOFSEAL_SOLVER`);
}
function nativeFormat(command) {
	return knownSolverOf(command)?.takes[0] ?? "dimacs";
}
async function invocationOf(command, formula, wanted, help) {
	const places = (placeholder) => command.args.some((arg) => arg.includes(placeholder));
	const known = places(PROOF) ? void 0 : knownSolverOf(command);
	if (known && !known.takes.includes(formula)) throw new NoSolverError(`${command.name} writes no proof for ${formula.toUpperCase()}: use ${formula === "opb" ? "RoundingSat" : "a MaxSAT solver that writes VeriPB"}`);
	const proof = known && await proofOptions(command.name, known, wanted, help);
	const files = (known?.files ?? [FORMULA, PROOF]).filter((file) => !places(file));
	const template = [
		...proof?.options ?? [],
		...command.args,
		...files
	];
	return {
		format: proof?.format ?? wanted,
		whyNoProof: known?.whyNoProof,
		args: (formulaPath, proofPath) => template.map((arg) => arg.replace(/\{formula\}|\{proof\}/g, (found) => found === PROOF ? proofPath : formulaPath))
	};
}
async function proofOptions(name, { writes }, wanted, help) {
	for (const proof of writes.filter(({ format }) => format === (wanted ?? format))) if (proof.needs === void 0 || (await help()).includes(proof.needs)) return proof;
	throw new NoSolverError(`this ${name} cannot write ${wanted}: leave out --format, or use another solver`);
}
// src/solve/adapt.ts
const SAMPLE_LENGTH = 256;
const CHUNK_LENGTH$1 = 1 << 20;
const SATLIB_TRAILER = /\n%[\s0]*$/;
const OPB_HEADER = /^\* #variable= \d+ #constraint= \d+ #equal= \d+ intsize= \d+\n/;
function adaptFormula(path, format, stats, isRoundingSat) {
	const file = openSync(path, "r");
	const read = (start, length) => {
		const bytes = Buffer.alloc(length);
		return bytes.subarray(0, readSync(file, bytes, 0, length, start));
	};
	try {
		const { size } = fstatSync(file);
		const tail = read(Math.max(0, size - SAMPLE_LENGTH), SAMPLE_LENGTH).toString("latin1");
		const end = format === "dimacs" ? size - (SATLIB_TRAILER.exec(tail)?.[0].slice(1).length ?? 0) : size;
		const lacksHeader = format === "opb" && isRoundingSat && !OPB_HEADER.test(read(0, SAMPLE_LENGTH).toString("latin1"));
		if (end === size && !lacksHeader) return path;
		const mended = join(dirname(path), `mended-${basename(path)}`);
		const copy = new OutputFile(mended);
		if (lacksHeader) copy.write(`* #variable= ${stats.variables} #constraint= ${stats.constraints} #equal= 0 intsize= 0\n`);
		for (let at = 0; at < end; at += CHUNK_LENGTH$1) copy.write(read(at, Math.min(CHUNK_LENGTH$1, end - at)));
		copy.keep();
		return mended;
	} finally {
		closeSync(file);
	}
}
// src/solve/certificate.ts
const SECONDS_TO_FINISH = 3;
var SolverCertificate = class {
	#run;
	#store;
	#source;
	constructor(run, store) {
		this.#run = run;
		this.#store = store;
	}
	get isReadToEnd() {
		return this.#source?.record.sha256 !== void 0;
	}
	open(name, chunks) {
		const { records } = this.#run;
		if (this.#source) records.splice(records.indexOf(this.#source.record), 1);
		this.#source = this.#run.add("certificate", {
			name,
			data: this.#store?.take(chunks) ?? chunks
		});
		return openInput(this.#source);
	}
	async finish() {
		await this.#source?.drain();
	}
	async keep() {
		if (this.#source && this.#store) this.#source.record.name = await this.#store.keep(this.#source.record.format);
	}
	async keepRejected(rejection, stopSolver) {
		if (!(this.#source && this.#store)) return rejection;
		const { record } = this.#source;
		const { name } = record;
		const cutShort = () => {
			stopSolver();
			this.#run.warn("kept-in-part", "the solver was stopped before its end, so only the start of its proof is kept");
		};
		const timer = setTimeout(cutShort, SECONDS_TO_FINISH * 1e3);
		try {
			await this.finish().finally(() => clearTimeout(timer));
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			cutShort();
			this.#run.extendDeadline();
			await this.finish();
		}
		await this.keep();
		const { status, detail } = rejection;
		return detail.input === name ? new Failure(status, {
			...detail,
			input: record.name
		}) : rejection;
	}
};
// src/solve/certificate-store.ts
function pathOf(target, format) {
	if (typeof target === "string") return target;
	const known = PROOF_SYSTEMS.flatMap(({ formats }) => formats).find(({ name }) => name === format);
	return `${target.stem}.${format === "model" ? "sol" : known?.endings[0] ?? "proof"}`;
}
function assertKeepable(target, inputs) {
	const path = pathOf(target);
	if (existsSync(path) && statSync(path).isDirectory()) throw new UsageError(`--keep takes a file for one formula, and ${path} is a directory`);
	assertNoOverwrite({ "--keep": path }, inputs);
	assertWritable(path);
}
var CertificateStore = class {
	#target;
	#spool;
	#file;
	constructor(target, spool) {
		this.#target = target;
		this.#spool = isStream(pathOf(target)) ? spool : void 0;
	}
	take(chunks) {
		this.discard();
		this.#file = new OutputFile(this.#spool ?? pathOf(this.#target));
		return this.#file.tee(chunks);
	}
	async keep(format) {
		const path = pathOf(this.#target, format);
		if (this.#spool !== void 0) {
			this.#file?.keep();
			this.#file = new OutputFile(path);
			for await (const chunk of openFile(this.#spool).data) this.#file.write(chunk);
		}
		this.#file?.keep(typeof this.#target === "string" ? void 0 : path);
		return isStandardOutput(path) ? "standard output" : path;
	}
	discard() {
		this.#file?.discard();
	}
};
// src/solve/child.ts
const IS_WINDOWS = process.platform === "win32";
var Child = class {
	exited;
	#process;
	#isGone = false;
	constructor(path, args, onOutput) {
		const child = spawn(path, args, {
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
		this.exited = new Promise((resolve) => {
			child.on("error", (error) => resolve({ abnormalEnd: `could not be started (${messageOf(error)})` }));
			child.on("close", (code, signal) => resolve(code === null ? { abnormalEnd: `was ended by ${signal}` } : { code }));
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
			this.#folder = mkdtempSync(join(tmpdir(), "proofseal-solver-"));
		} catch (error) {
			throw new FileError("write", tmpdir(), error);
		}
		this.#watchdog = spawn(process.execPath, [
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
		return join(this.#folder, name);
	}
	start(...program) {
		const child = new Child(...program);
		this.#child = child;
		this.#watch(child.target);
		child.exited.then(() => this.#watch(void 0));
		return child;
	}
	async close() {
		process.off("exit", this.#clear);
		const watchdog = this.#watchdog;
		const dismissed = watchdog.pid !== void 0 && watchdog.exitCode === null && watchdog.signalCode === null && new Promise((resolve) => watchdog.once("exit", resolve));
		this.#clear();
		await Promise.all([this.#child?.exited, dismissed]);
	}
	#watch(target) {
		this.#watchdog.stdin?.write(`${target ?? ""}\n`);
	}
	#clear = () => {
		this.#child?.kill();
		rmSync(this.#folder, {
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
	get errorSuffix() {
		const line = (this.#errors.trim().split("\n").at(-1) || this.#remark).trim();
		return line === "" ? "" : `; its last words were "${printable(line.slice(0, LONGEST_REMARK))}"`;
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
		const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
		this.#writer = openSync(path, constants.O_WRONLY);
		if (process.platform === "linux") this.#stream = new Socket({
			fd: reader,
			writable: false
		});
		else {
			this.#stream = createReadStream(path, { fd: openSync(path, constants.O_RDONLY) });
			closeSync(reader);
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
		if (this.#writer !== void 0) closeSync(this.#writer);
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
			if (existsSync(path)) yield* fromFile(path).data;
		},
		solverEnded,
		close: solverEnded
	};
}
function openProofChannel(path) {
	const mkfifo = process.platform === "win32" ? void 0 : findProgram("/usr/bin/mkfifo") ?? findProgram("mkfifo");
	return mkfifo && spawnSync(mkfifo.path, [path], { stdio: "ignore" }).status === 0 ? new NamedPipe(path) : plainFile(path);
}
// src/solve/solver-run.ts
const ANSWERS_BY_CODE = {
	10: "sat",
	20: "unsat",
	30: "optimum"
};
function provesAnswer(conclusion, answer) {
	const { kind } = conclusion;
	if (answer === "optimum") return meetsExpectation(conclusion, "optimal");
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
		this.#child.exited.then(() => this.#channel.solverEnded());
	}
	proof() {
		return this.#channel.chunks();
	}
	stop() {
		this.#child.kill();
		this.#channel.close();
	}
	async answer() {
		const { code, abnormalEnd } = await this.#run.waitFor(this.#child.exited);
		if (this.#overflow) throw this.#overflow;
		const { log } = this;
		log.endLine();
		if (code === void 0 || code !== 0 && !ANSWERS_BY_CODE[code]) throw undecided("solver-failed", `${this.#name} ${abnormalEnd ?? `failed with exit code ${code}`}${log.errorSuffix}`);
		if (code !== 0) log.answers.add(ANSWERS_BY_CODE[code]);
		if (log.answers.has("unknown")) throw this.gaveUp();
		if (log.answers.has("unsat") && log.answers.size > 1) throw rejected("solver-contradiction", `${this.#name} answered both SAT and UNSAT`);
		return [
			"optimum",
			"sat",
			"unsat"
		].find((answer) => log.answers.has(answer));
	}
	gaveUp() {
		return undecided("solver-gave-up", `${this.#name} ended without an answer${this.log.errorSuffix}`);
	}
	async confirm(conclusion) {
		const answer = await this.answer();
		if (answer === void 0 || provesAnswer(conclusion, answer)) return;
		const but = `but its certificate proves that ${describeConclusion(conclusion)}`;
		throw rejected("solver-contradiction", `${this.#name} answered ${answer.toUpperCase()}, ${but}`);
	}
};
// src/solve/task.ts
async function writeFile(path, fill) {
	const file = new OutputFile(path);
	try {
		const result = await fill(file);
		file.keep();
		return result;
	} finally {
		file.discard();
	}
}
async function* readCopy(path) {
	try {
		yield* openFile(path).data;
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
	}
}
async function formulaTask(run, file) {
	const original = await openFormula(addFile(run, "formula", file));
	const format = detectFormulaFormat(original);
	original.record.format = format;
	return {
		formats: [format],
		async writeTo(path) {
			const reopen = await writeFile(path, (copy) => copyOut(run, original, (chunk) => copy.write(chunk)));
			const changed = rejected("solver-contradiction", "the solver changed its copy of the formula");
			return async (certificate) => provePair(run, await reopen(readCopy(path), changed), certificate);
		}
	};
}
async function problemTask(run, about) {
	const { instance, encoding: only } = await addProblem(run, about)();
	return {
		formats: only === void 0 ? ["dimacs", "opb"] : [only === "cnf" ? "dimacs" : "opb"],
		async writeTo(path, format) {
			const problem = new PosedProblem(run, instance, format === "dimacs" ? "cnf" : "opb");
			const formula = await instance.openEncoding(format === "dimacs" ? "cnf" : "opb");
			await writeFile(path, async (copy) => {
				for (let chunk = await formula.read(); chunk; chunk = await formula.read()) copy.write(chunk);
			});
			return async (open) => proveByCertificate(run, problem, await open());
		}
	};
}
function taskOf(run, about) {
	return "problem" in about ? problemTask(run, about) : formulaTask(run, about.formula);
}
// src/solve/prove.ts
var prove_exports = __exportAll({ proveBySolver: () => proveBySolver });
const LONGEST_HELP = 1 << 20;
const NOTHING_PROVED = ["empty-certificate", "no-empty-clause"];
const FORMULA_FILES = {
	dimacs: "formula.cnf",
	opb: "formula.opb",
	wcnf: "formula.wcnf"
};
function namesIn(about) {
	return Object.values(about).map((file) => typeof file === "object" && "name" in file ? String(file.name) : void 0);
}
async function helpOf(run, processes, { path }) {
	let help = "";
	const child = processes.start(path, ["--help"], (text) => {
		if (help.length < LONGEST_HELP) help += text;
	});
	await run.waitFor(child.exited);
	return help;
}
function withCause(failure, whyNoProof) {
	const { status, detail } = failure;
	if (detail.code !== "empty-certificate" || whyNoProof === void 0) return failure;
	return new Failure(status, {
		...detail,
		message: `the solver has answered, but wrote no proof; ${whyNoProof}`
	});
}
async function solve(run, checkCertificate, certificate, { name, invocation, start }) {
	const { format, whyNoProof } = invocation;
	let solver;
	const undo = checkpoint(run);
	try {
		const theorem = await checkCertificate(() => {
			solver = start();
			return certificate.open(`${name}.${format === "model" ? "sol" : format ?? "proof"}`, solver.proof());
		}).catch(async (error) => {
			if (!(error instanceof Failure && solver && certificate.isReadToEnd)) throw error;
			const answer = await solver.answer();
			const { log } = solver;
			if (answer === void 0 && !log.hasModel && NOTHING_PROVED.includes(error.detail.code)) throw solver.gaveUp();
			if (answer === "unsat" || answer === "optimum") throw withCause(error, whyNoProof);
			if (!(log.hasModel || NOTHING_PROVED.includes(error.detail.code))) throw error;
			undo();
			return checkCertificate(() => certificate.open(`${name}.sol`, log.model));
		});
		await certificate.finish();
		await solver?.confirm(factsOf(theorem).conclusion);
		await certificate.keep();
		return theorem;
	} catch (error) {
		if (!(error instanceof Failure && error.status === "rejected")) throw error;
		throw await certificate.keepRejected(error, () => solver?.stop());
	} finally {
		solver?.stop();
	}
}
async function proveBySolver(about, request) {
	assertOptions(request);
	const { keep } = request;
	if (keep !== void 0) assertKeepable(keep, namesIn(about));
	const named = request.solver === void 0 ? void 0 : parseCommand(request.solver);
	return decideWith({
		...request,
		format: void 0
	}, async (run) => {
		const task = await taskOf(run, about);
		const command = named ?? findSolver(task.formats, request.format);
		const format = task.formats.find((format) => format === nativeFormat(command)) ?? task.formats[0];
		const processes = new SolverProcesses();
		const store = keep === void 0 ? void 0 : new CertificateStore(keep, processes.path("kept"));
		try {
			const invocation = await invocationOf(command, format, request.format, () => helpOf(run, processes, command));
			const formula = processes.path(FORMULA_FILES[format]);
			const checkCertificate = await task.writeTo(formula, format);
			const start = () => {
				request.onSolver?.(command.path, invocation.format);
				const adapted = adaptFormula(formula, format, run.stats, nativeFormat(command) === "opb");
				return new SolverRun(run, processes, command, invocation, adapted);
			};
			return await solve(run, checkCertificate, new SolverCertificate(run, store), {
				name: command.name,
				invocation,
				start
			});
		} finally {
			store?.discard();
			await processes.close();
		}
	});
}
// src/solve/prove-all.ts
var prove_all_exports = __exportAll({ proveAll: () => proveAll });
function commonFolder(paths) {
	const folders = paths.map((path) => resolve(statOf(path).isDirectory() ? path : dirname(path)));
	const holdsAll = (folder) => folders.every((each) => relative(folder, each).split(sep)[0] !== "..");
	let folder = folders[0];
	while (!holdsAll(folder)) folder = dirname(folder);
	return folder;
}
function stemsIn(keep, root, formulas) {
	if (isStandardOutput(keep) || (existsSync(keep) ? !statOf(keep).isDirectory() : isNamedCompressed(keep))) throw new UsageError("with several formulas, --keep takes a directory");
	const wholes = formulas.map((path) => join(keep, relative(root, path)));
	const stems = wholes.map((path) => join(dirname(path), splitName(basename(path)).stem));
	const uses = new Map();
	for (const name of [...stems, ...wholes]) uses.set(name, (uses.get(name) ?? 0) + 1);
	return stems.map((stem, index) => uses.get(stem) === 1 ? stem : wholes[index]);
}
function makeFolder(path) {
	try {
		mkdirSync(path, { recursive: true });
	} catch (error) {
		throw new FileError("write", path, error);
	}
}
function proveOne(path, stem, request) {
	const { settings, solver, onSolver, onProgress } = request;
	return runCheck({ options: { name: path } }, settings, { onProgress }, async (_check, options) => {
		if (stem !== void 0) makeFolder(dirname(stem));
		const keep = stem === void 0 ? void 0 : { stem };
		try {
			return await proveBySolver({ formula: openFile(path) }, {
				...options,
				solver,
				onSolver,
				keep
			});
		} catch (error) {
			if (!(error instanceof FileError && error.verb === "read")) throw error;
			throw rejected("unreadable-file", error.message, { input: path });
		}
	});
}
function withoutSolver(path, { message }) {
	return {
		options: { name: path },
		fault: {
			status: "undecided",
			error: {
				code: "unsupported",
				message
			}
		}
	};
}
async function proveAll(request) {
	const { paths, keep, settings, onFound, onOutcome } = request;
	const found = paths.map(formulasAt);
	const formulas = [...new Map(found.flat().map((path) => [resolve(path), path])).values()];
	onFound?.(formulas);
	const stems = keep === void 0 ? [] : stemsIn(keep, commonFolder(paths), formulas);
	const outcomes = [];
	const add = (outcome) => {
		outcomes.push(outcome);
		onOutcome?.(outcome);
	};
	const faults = paths.filter((_, index) => found[index].length === 0).map((path) => faultyCheck("nothing-to-check", `no formula in ${path}: name them *.cnf, *.opb or *.wcnf`, path));
	for (const [index, path] of formulas.entries()) try {
		add(await proveOne(path, stems[index], request));
	} catch (error) {
		if (!(error instanceof NoSolverError) || index === formulas.length - 1 && outcomes.length === 0) throw error;
		faults.push(withoutSolver(path, error));
	}
	for (const fault of faults) add(await runCheck(fault, settings));
	return outcomes;
}
// src/solve/cube-formulas.ts
const TEXT_PER_CHUNK = 65536;
const bytesOf = (text) => new TextEncoder().encode(text);
function* writeClauses(clauses) {
	let text = "";
	for (const literals of clauses) {
		text += literals.length > 0 ? `${literals.join(" ")} 0\n` : "0\n";
		if (text.length < TEXT_PER_CHUNK) continue;
		yield bytesOf(text);
		text = "";
	}
	yield bytesOf(text);
}
function* clausesOf({ batches }) {
	for (const batch of batches) for (const step = new StepCursor(batch); step.advance();) yield step.literals;
}
function* negationsOf(cubes) {
	for (let number = 1; number <= cubes.count; number++) yield cubes.negation(number);
}
var CubeFormulas = class {
	#base;
	#cubes;
	#baseText;
	constructor(base, cubes) {
		this.#base = base;
		this.#cubes = cubes;
		this.#baseText = [...writeClauses(clausesOf(base))];
	}
	leaf(number, units) {
		const cube = this.#cubes.cube(number);
		const unitText = writeClauses(cube.map((literal) => [literal]));
		const header = this.#header(this.#base.clauses + cube.length);
		return units === "first" ? [
			header,
			...unitText,
			...this.#baseText
		] : [
			header,
			...this.#baseText,
			...unitText
		];
	}
	*cover() {
		yield this.#header(this.#cubes.count);
		yield* writeClauses(negationsOf(this.#cubes));
	}
	#header(clauses) {
		return bytesOf(`p cnf ${Math.max(this.#base.variables, this.#cubes.largestVariable)} ${clauses}\n`);
	}
};
// src/solve/split.ts
var split_exports = __exportAll({ Split: () => Split });
var Split = class Split {
	#formulas;
	#count;
	#units;
	constructor(formulas, count, units) {
		this.#formulas = formulas;
		this.#count = count;
		this.#units = units;
	}
	static async read(formula, cubeFile, units, limits) {
		return withRun({ limits }, async (run) => {
			const base = await readBase(run, await openFormula(run.add("formula", formula)), CLAUSAL_ADVICE);
			const cubes = await readCubes(run, await openInput(run.add("cubes", cubeFile)));
			return new Split(new CubeFormulas(base, cubes), cubes.count, units);
		});
	}
	formula(which) {
		if (which === "cover") return this.#formulas.cover();
		if (which > this.#count) throw new UsageError(`there is no cube ${which}: the file has ${plural(this.#count, "cube")}`);
		return this.#formulas.leaf(which, this.#units);
	}
	async writeTo(directory, shard) {
		try {
			mkdirSync(directory, { recursive: true });
		} catch (error) {
			throw new FileError("write", directory, error);
		}
		const { first, last } = shareOf(shard, this.#count);
		if (shard.index === 1) await this.#write(join(directory, "cover.cnf"), "cover");
		for (let number = first; number <= last; number++) await this.#write(join(directory, `leaf${number}.cnf`), number);
		return lengthOf({
			first,
			last
		});
	}
	async #write(path, which) {
		const file = new OutputFile(path);
		for (const chunk of this.formula(which)) file.write(chunk);
		file.keep();
		await host.pause();
	}
};
// src/trusted/veripb/syntax/bytes.ts
const code = (character) => character.charCodeAt(0);
const NEWLINE = code("\n");
const RETURN = code("\r");
const SPACE$1 = code(" ");
const HASH = code("#");
const DOLLAR = code("$");
const PERCENT = code("%");
const STAR = code("*");
const PLUS = code("+");
const MINUS = code("-");
const ZERO = code("0");
const COLON = code(":");
const SEMICOLON = code(";");
const GREATER = code(">");
const AT = code("@");
const BRACKET = code("[");
const UNDERSCORE = code("_");
const TILDE = code("~");
const ARROW = "â";
const BLANK = 1;
const IN_NAME = 2;
const STARTS_NAME = 4;
const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	if (" 	\r\f\v".includes(character)) return BLANK;
	if (byte < SPACE$1 || byte === 127 || ";:%*~=<>+".includes(character)) return 0;
	return byte > 127 || /[A-Za-z_$]/.test(character) ? 6 : IN_NAME;
});
const isBlank = (byte) => CLASSES[byte] === BLANK;
const isDigit = (byte) => byte >= ZERO && byte <= ZERO + 9;
const isInName = (byte) => (CLASSES[byte] & IN_NAME) !== 0;
const startsName = (byte) => byte > 0 && (CLASSES[byte] & STARTS_NAME) !== 0;
// src/trusted/veripb/memory-account.ts
var MemoryAccount = class {
	budget;
	#held = 0;
	constructor(budget) {
		this.budget = budget;
	}
	reserve(bytes) {
		this.budget.reserve(bytes);
		this.#held += bytes;
	}
	release(bytes = this.#held) {
		this.budget.release(bytes);
		this.#held -= bytes;
	}
	fit(table, length) {
		if (length <= table.length) return table;
		const growth = 16 * this.budget.memory < this.budget.limits.maxMemory ? 2 : 1.5;
		return this.resize(table, Math.max(length, Math.ceil(table.length * growth), 64));
	}
	resize(table, length) {
		if (length >= 2 ** 31) throw this.budget.exceeded("maxMemory");
		this.reserve(length * table.BYTES_PER_ELEMENT);
		const copy = new table.constructor(length);
		copy.set(table.subarray(0, length));
		this.budget.options.memoryPool?.buffers?.track(copy, this.budget);
		this.releaseTable(table);
		return copy;
	}
	releaseTable(table) {
		this.release(table.byteLength);
		this.budget.options.memoryPool?.buffers?.noteReplaced(table);
	}
};
// src/trusted/veripb/syntax/expressions.ts
const RELATIONS = [
	">=",
	"<=",
	"=",
	">",
	"<"
];
function reversed(constraint) {
	return negation(strict(constraint));
}
function strict(constraint) {
	return {
		...constraint,
		degree: add$1(constraint.degree, 1)
	};
}
var Expressions = class {
	allowsAuxiliaries = false;
	extension;
	#budget;
	#scanner;
	#variables;
	#terms;
	#longestList = 0;
	constructor(budget, scanner, variables, terms) {
		this.#budget = budget;
		this.#scanner = scanner;
		this.#variables = variables;
		this.#terms = terms;
	}
	atLiteral() {
		const byte = this.#scanner.peek();
		return byte === TILDE || startsName(byte);
	}
	variable() {
		this.#expectVariable();
		return this.#scanner.name(this.#variables);
	}
	mappedVariable() {
		this.#expectVariable();
		return this.#scanner.nameBeforeArrow(this.#variables);
	}
	#expectVariable() {
		const scanner = this.#scanner;
		const byte = scanner.peek();
		if (!startsName(byte)) throw scanner.unexpected("a variable");
		if (byte === DOLLAR && !this.allowsAuxiliaries) throw scanner.fault("auxiliary-out-of-scope", "a name with $ is an auxiliary variable, which may appear only in an order or inside a subproof");
	}
	literal() {
		const sign = this.#scanner.accept(TILDE) ? 1 : 0;
		return positive(this.variable()) + sign;
	}
	list(comesNext, read) {
		const items = [];
		while (comesNext()) this.countItems(items.push(read()));
		this.#budget.spend(60 * items.length);
		return items;
	}
	countItems(count) {
		if (count <= this.#longestList) return;
		if (count > this.#budget.limits.maxStepLength) throw this.#budget.exceeded("maxStepLength");
		this.#budget.reserve(128);
		this.#longestList = count;
	}
	literals() {
		return this.list(() => this.atLiteral(), () => this.literal());
	}
	variables() {
		return this.list(() => this.atLiteral(), () => this.variable());
	}
	constraints() {
		if (!this.atLiteral()) return this.#comparison();
		const scanner = this.#scanner;
		const start = scanner.at;
		const conditions = this.literals();
		if (scanner.acceptSymbol("==>")) return this.#comparison().map((part) => conditional(this.#terms, conditions, part));
		const arrow = ["<==>", "<=="].find((symbol) => scanner.acceptSymbol(symbol));
		if (!arrow) throw scanner.unexpected("\"==>\", \"<==\" or \"<==>\", since no coefficient came first");
		const [premise, second] = this.#comparison();
		if (conditions.length > 1 || second) throw scanner.fault("syntax-error", `"${arrow}" takes one literal and one inequality`, start);
		const leftwards = conditional(this.#terms, [opposite(conditions[0])], negation(premise));
		if (arrow === "<==") return [leftwards];
		this.extension = "\"<==>\"";
		return [conditional(this.#terms, conditions, premise), leftwards];
	}
	inequality() {
		const parts = this.constraints();
		if (parts.length === 1) return parts[0];
		throw this.#scanner.fault("syntax-error", "a rule takes an inequality: write an equality or an equivalence as two steps");
	}
	addTo(objective, sign) {
		while (this.#scanner.atInteger()) {
			const coefficient = multiply(this.#scanner.integer("a coefficient"), sign);
			if (this.#acceptTimes() || this.atLiteral()) objective.addTerm(this.#linearLiteral(), coefficient);
			else objective.constant = add$1(objective.constant, coefficient);
		}
		return objective;
	}
	#acceptTimes() {
		if (!this.#scanner.accept(STAR)) return false;
		this.extension = "\"*\" after a coefficient";
		return true;
	}
	#linearLiteral() {
		const literal = this.literal();
		const scanner = this.#scanner;
		const next = scanner.peek();
		if (next !== TILDE && !startsName(next) && (next !== STAR || !startsName(scanner.bytes[scanner.at + 1]))) return literal;
		if (scanner.input.record.role === "certificate") throw scanner.unexpected("a coefficient, or the end of the terms");
		throw undecided("unsupported", "products of literals (non-linear OPB) are not supported: linearise the formula as the solver did", scanner.placeOf(scanner.at, scanner.line));
	}
	#comparison() {
		const scanner = this.#scanner;
		const terms = this.#terms;
		const start = scanner.at;
		terms.open();
		while (scanner.atInteger()) {
			const coefficient = scanner.integer("a coefficient");
			this.#acceptTimes();
			terms.addSignedTerm(this.#linearLiteral(), coefficient);
		}
		const relation = RELATIONS.find((symbol) => scanner.acceptSymbol(symbol));
		if (!relation) throw scanner.unexpected("a coefficient, or a comparison such as \">=\"");
		terms.degree = add$1(terms.degree, scanner.integer("the degree"));
		const constraint = terms.take();
		this.#budget.spend(200 + 10 * (scanner.at - start));
		if (relation === ">=") return [constraint];
		if (relation === "<=") return [reversed(constraint)];
		if (relation === "=") return [constraint, reversed(constraint)];
		this.extension = `"${relation}"`;
		return [relation === ">" ? strict(constraint) : negation(constraint)];
	}
};
// src/trusted/veripb/algebra/weights.ts
const PAGE_BITS = 22;
var Weights = class {
	#pages = [];
	get(variable) {
		return this.#pages[variable >> PAGE_BITS]?.get(variable);
	}
	set(variable, weight) {
		const index = variable >> PAGE_BITS;
		while (this.#pages.length <= index) this.#pages.push(new Map());
		if (weight === 0) this.#pages[index].delete(variable);
		else this.#pages[index].set(variable, weight);
	}
	get size() {
		return this.#pages.reduce((size, page) => size + page.size, 0);
	}
	forEach(visit) {
		for (const page of this.#pages) page.forEach(visit);
	}
	clear() {
		this.#pages.length = 0;
	}
	variables() {
		return this.#pages.flatMap((page) => [...page.keys()]);
	}
};
// src/trusted/veripb/algebra/objective.ts
var Objective = class {
	constant = 0;
	weights = new Weights();
	#memory;
	constructor(memory) {
		this.#memory = memory;
	}
	addTerm(literal, coefficient) {
		const variable = variableOf(literal);
		if (isNegated(literal)) this.constant = add$1(this.constant, coefficient);
		const held = this.weights.get(variable);
		const weight = (isNegated(literal) ? subtract : add$1)(held ?? 0, coefficient);
		if (held !== void 0) this.#memory.release(64 + bytesOf$1(held));
		if (weight !== 0) this.#memory.reserve(64 + bytesOf$1(weight));
		this.weights.set(variable, weight);
		this.#memory.budget.spend(100);
	}
	addAll(other, sign) {
		other.weights.forEach((weight, variable) => {
			this.addTerm(positive(variable), multiply(weight, sign));
		});
		this.constant = add$1(this.constant, multiply(other.constant, sign));
		return this;
	}
	discard() {
		this.weights.forEach((weight) => {
			this.#memory.release(64 + bytesOf$1(weight));
		});
		this.weights.clear();
	}
	get least() {
		let value = this.constant;
		this.weights.forEach((weight) => {
			if (weight < 0) value = add$1(value, weight);
		});
		return value;
	}
	atLeast(terms, bound) {
		return this.#bounded(terms, bound, 1);
	}
	atMost(terms, bound) {
		return this.#bounded(terms, bound, -1);
	}
	notRaisedBy(terms, witness) {
		terms.open();
		for (const [variable, image] of witness) {
			const weight = this.weights.get(variable);
			if (weight === void 0) continue;
			terms.addSignedTerm(positive(variable), weight);
			if (image === 0) terms.degree = add$1(terms.degree, weight);
			else if (image !== 1) terms.addSignedTerm(image, negative(weight));
		}
		return terms.take();
	}
	cheapestCompletion(values) {
		const literals = [];
		this.weights.forEach((weight, variable) => {
			const literal = positive(variable);
			if (!values[literal]) literals.push(weight < 0 ? literal : opposite(literal));
		});
		return literals;
	}
	valueAt(values) {
		let value = this.constant;
		this.weights.forEach((weight, variable) => {
			const assigned = values[positive(variable)];
			if (assigned ? assigned > 0 : weight < 0) value = add$1(value, weight);
		});
		this.#memory.budget.spend(20 * this.weights.size);
		return value;
	}
	#bounded(terms, bound, sign) {
		this.#memory.budget.spend(30 * this.weights.size);
		terms.open(multiply(subtract(bound, this.constant), sign));
		this.weights.forEach((weight, variable) => {
			terms.addSignedTerm(positive(variable), multiply(weight, sign));
		});
		return terms.take();
	}
};
// src/trusted/veripb/syntax/wcnf.ts
function readNumberedLiteral(scanner, formula) {
	const number = scanner.integer("a literal");
	if (typeof number !== "number") throw undecided("limit-number", "variables' numbers go up to 2^53 - 1");
	return number === 0 ? 0 : formula.variables.fromDimacs(number);
}
var WcnfReader = class {
	#expressions;
	#scanner;
	#formula;
	#objective;
	#clauses = 0;
	#declaredClauses;
	#top;
	#weight;
	#literals = [];
	constructor(run, scanner, formula) {
		this.#expressions = new Expressions(run, scanner, formula.variables, formula.terms);
		this.#scanner = scanner;
		this.#formula = formula;
		this.#objective = new Objective(formula.database.memory);
		formula.objective = this.#objective;
	}
	readStatement() {
		const scanner = this.#scanner;
		if (this.#clauses === 0 && this.#weight === void 0 && this.#declaredClauses === void 0 && scanner.acceptWord("p")) this.#readHeader();
		while (!scanner.atTerminator()) {
			if (this.#weight === void 0) {
				this.#weight = this.#readWeight();
				continue;
			}
			const literal = readNumberedLiteral(scanner, this.#formula);
			if (literal === 0) this.#endClause(this.#weight);
			else this.#expressions.countItems(this.#literals.push(literal));
		}
		scanner.expectTerminator();
	}
	finish() {
		if (this.#weight !== void 0) throw this.#scanner.unexpected("the last clause's closing 0");
		const declared = this.#declaredClauses ?? this.#clauses;
		if (declared === this.#clauses) return;
		throw rejected("clause-count", `the header declares ${declared}, but the file has ${plural(this.#clauses, "clause")}`);
	}
	#readHeader() {
		const scanner = this.#scanner;
		scanner.expectWord("wcnf");
		scanner.integer("the number of variables");
		this.#declaredClauses = scanner.integer("the number of clauses");
		if (!scanner.atTerminator()) this.#top = scanner.integer("the weight of hard clauses");
		if (!scanner.atTerminator()) throw scanner.unexpected("the header's end");
	}
	#readWeight() {
		const scanner = this.#scanner;
		if (scanner.acceptWord("h")) return "hard";
		const start = scanner.at;
		const weight = scanner.integer("a weight, or \"h\"");
		if (weight < 0) throw scanner.fault("syntax-error", "a weight cannot be negative", start);
		return this.#top !== void 0 && weight >= this.#top ? "hard" : weight;
	}
	#endClause(weight) {
		const formula = this.#formula;
		const literals = this.#literals;
		this.#clauses++;
		if (weight === "hard") formula.addClause(literals);
		else if (literals.length === 0) this.#objective.constant = add$1(this.#objective.constant, weight);
		else if (literals.length === 1) this.#objective.addTerm(opposite(literals[0]), weight);
		else {
			const relaxation = opposite(positive(formula.variables.numbered("_b", this.#clauses)));
			formula.addClause([...literals, relaxation]);
			this.#objective.addTerm(relaxation, weight);
		}
		this.#weight = void 0;
		this.#literals = [];
	}
};
// src/trusted/veripb/syntax/names.ts
const SEED$1 = Math.random() * 2 ** 30 | 0;
const WORK_PER_NAME = 400;
const DECODER = new TextDecoder();
var Names = class {
	count = 0;
	#bytes = new Uint8Array(0);
	#ends = new Int32Array(0);
	#slots = new Int32Array(0);
	#memory;
	#beforeAdding;
	constructor(memory, beforeAdding = () => {}) {
		this.#memory = memory;
		this.#beforeAdding = beforeAdding;
		this.#rehash(64);
	}
	find(text, start, end) {
		return this.#slots[this.#slotOf(text, start, end)];
	}
	intern(text, start, end) {
		return this.find(text, start, end) || this.#add(text, start, end);
	}
	findText(name) {
		const text = new TextEncoder().encode(name);
		return this.find(text, 0, text.length);
	}
	firstByteOf(number) {
		return this.#bytes[this.#ends[number - 1]];
	}
	bytesOf(number) {
		return this.#bytes.subarray(this.#ends[number - 1], this.#ends[number]);
	}
	textOf(number) {
		return DECODER.decode(this.bytesOf(number));
	}
	#slotOf(text, start, end) {
		let hash = SEED$1;
		for (let at = start; at < end; at++) hash = Math.imul(hash ^ text[at], 16777619);
		hash = Math.imul(hash ^ hash >>> 15, 739982445);
		const slots = this.#slots;
		const bytes = this.#bytes;
		const mask = slots.length - 1;
		for (let slot = (hash ^ hash >>> 16) & mask;; slot = slot + 1 & mask) {
			const number = slots[slot];
			if (number === 0) return slot;
			let known = this.#ends[number - 1];
			if (this.#ends[number] - known !== end - start) continue;
			let at = start;
			while (at < end && text[at] === bytes[known++]) at++;
			if (at === end) return slot;
		}
	}
	#add(text, start, end) {
		const number = this.count + 1;
		this.#beforeAdding(number);
		this.#memory.budget.spend(WORK_PER_NAME);
		if (2 * number > this.#slots.length) this.#rehash(2 * this.#slots.length);
		this.#ends = this.#memory.fit(this.#ends, number + 1);
		let top = this.#ends[number - 1];
		this.#bytes = this.#memory.fit(this.#bytes, top + end - start);
		for (let at = start; at < end; at++) this.#bytes[top++] = text[at];
		this.#ends[number] = top;
		this.#slots[this.#slotOf(text, start, end)] = number;
		this.count = number;
		return number;
	}
	#rehash(size) {
		this.#slots = this.#memory.resize(this.#slots, size).fill(0);
		for (let number = 1; number <= this.count; number++) this.#slots[this.#slotOf(this.#bytes, this.#ends[number - 1], this.#ends[number])] = number;
	}
};
// src/trusted/veripb/syntax/variables.ts
const MOST_VARIABLES = 2 ** 28 - 1;
const TERMS_IN_A_MESSAGE = 12;
const CHARACTERS_IN_A_MESSAGE = 60;
function shortened(text) {
	return text.length > CHARACTERS_IN_A_MESSAGE ? `${text.slice(0, CHARACTERS_IN_A_MESSAGE)}...` : text;
}
var Variables = class extends Names {
	highestNumber = 0;
	#digits = new Uint8Array(24);
	constructor(budget) {
		super(new MemoryAccount(budget), (count) => {
			if (count > budget.limits.maxVariables) throw budget.exceeded("maxVariables");
			if (count > MOST_VARIABLES) throw undecided("limit-number", "there can be at most 2^28 - 1 variables");
		});
	}
	numbered(prefix, number) {
		const digits = this.#digits;
		let start = digits.length;
		for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) digits[--start] = ZERO + rest % 10;
		for (let index = prefix.length - 1; index >= 0; index--) digits[--start] = prefix.charCodeAt(index);
		return this.intern(digits, start, digits.length);
	}
	fromDimacs(literal) {
		this.highestNumber = Math.max(this.highestNumber, Math.abs(literal));
		return positive(this.numbered("x", Math.abs(literal))) + (literal < 0 ? 1 : 0);
	}
	isAuxiliary(variable) {
		return this.firstByteOf(variable) === DOLLAR;
	}
	showVariable(variable) {
		return printable(shortened(this.textOf(variable)));
	}
	showLiteral(literal) {
		return (isNegated(literal) ? "~" : "") + this.showVariable(variableOf(literal));
	}
	showLiterals(literals) {
		return this.#showSome(literals.length, (index) => this.showLiteral(literals[index])).join(" ");
	}
	show({ literals, coefficients, degree }) {
		const showTerm = (index) => `${showInteger(coefficients[index])} ${this.showLiteral(literals[index])}`;
		return [
			...this.#showSome(literals.length, showTerm),
			">=",
			showInteger(degree)
		].join(" ");
	}
	spell({ literals, coefficients, degree }) {
		const terms = literals.map((literal, index) => `${coefficients[index]} ${isNegated(literal) ? "~" : ""}${this.textOf(variableOf(literal))} `);
		return printable(`${terms.join("")}>= ${degree}`);
	}
	#showSome(count, showOne) {
		const shown = Array.from({ length: Math.min(count, TERMS_IN_A_MESSAGE) }, (_, index) => showOne(index));
		return count > shown.length ? [...shown, `... (${count - shown.length} more)`] : shown;
	}
};
function showInteger(value) {
	return shortened(String(value));
}
// src/trusted/veripb/solution/claimed-values.ts
var ClaimedValues = class {
	#formula;
	#last;
	#lastClaim;
	#bestClaim;
	#bestBeside;
	#lastSolution;
	#bestSolution;
	#before;
	#after;
	constructor(formula) {
		this.#formula = formula;
	}
	noteClaim(claim) {
		if (this.#last === "solution") {
			this.#after ??= mismatchOf(claim, this.#lastSolution);
			this.#bestBeside = better(this.#bestBeside, claim);
		}
		this.#bestClaim = better(this.#bestClaim, claim);
		this.#lastClaim = claim;
		this.#last = "claim";
	}
	noteSolution(solution) {
		if (this.#last === "claim") {
			this.#before ??= mismatchOf(this.#lastClaim, solution);
			this.#bestBeside = better(this.#bestBeside, this.#lastClaim);
		}
		this.#bestSolution = better(this.#bestSolution, solution);
		this.#lastSolution = solution;
		this.#last = "solution";
	}
	assertBorneOut(run) {
		const [claim, beside, best] = [
			this.#bestClaim,
			this.#bestBeside,
			this.#bestSolution
		];
		if (!claim || !beside || !best) return;
		if (this.#before && this.#after) throw this.#rejection(this.#last === "claim" ? this.#after : this.#before);
		const last = mismatchOf(this.#lastClaim, best) && mismatchOf(this.#lastClaim, this.#lastSolution);
		if (last) throw this.#rejection(last);
		if (beside.cost < best.cost) throw this.#rejection({
			claim: beside,
			solution: best
		});
		if (claim.cost < best.cost) run.warn("unshown-value", `line ${claim.place.line} gives a better value, but the log does not show its solution`);
	}
	#rejection({ claim, solution }) {
		const [claimed, found] = [claim, solution].map(({ cost }) => showInteger(this.#formula.inOwnSense(cost)));
		const message = `the log gives the value ${claimed}, but the solution on line ${solution.place.line} has the value ${found}`;
		return rejected("wrong-value", message, claim.place);
	}
};
function better(first, second) {
	return !first || second && second.cost < first.cost ? second : first;
}
function mismatchOf(claim, solution) {
	return claim && solution && claim.cost !== solution.cost ? {
		claim,
		solution
	} : void 0;
}
// src/trusted/veripb/database/record.ts
const LARGEST_WORD = (1 << 30) - 1;
// src/trusted/veripb/solution/soft-clauses.ts
function isRelaxation({ variables }, literal) {
	return variables.firstByteOf(variableOf(literal)) === UNDERSCORE;
}
function relaxSoftClauses(formula, assignment) {
	const { store, formulaEnd } = formula.database;
	for (let ref = 1; ref < formulaEnd; ref = store.after(ref)) {
		if (assignment.satisfies(ref)) continue;
		assignment.assume(store.read(ref).literals.filter((literal) => isNegated(literal) && isRelaxation(formula, literal)));
	}
}
function completeAndRelax(formula, assignment, given) {
	const { variables, objective, database } = formula;
	const assumeIfOpen = (literal) => {
		if (!isRelaxation(formula, literal)) assignment.assume([literal]);
	};
	database.memory.budget.spend(30 * variables.count);
	assignment.backtrack(given);
	for (const literal of objective?.cheapestCompletion(assignment.values) ?? []) assumeIfOpen(literal);
	for (let variable = 1; variable <= variables.count; variable++) assumeIfOpen(opposite(positive(variable)));
	relaxSoftClauses(formula, assignment);
}
// src/trusted/veripb/solution/log-reader.ts
const ANSWERS = [
	"SATISFIABLE",
	"OPTIMUM",
	"UNSATISFIABLE"
];
var LogReader = class {
	solutions = 0;
	answers = new Set();
	#formula;
	#scanner;
	#expressions;
	#assignment;
	#values;
	#width;
	#start;
	#bits = 0;
	#contradiction;
	#mayHaveBits;
	constructor(run, scanner, formula) {
		this.#formula = formula;
		this.#scanner = scanner;
		this.#expressions = new Expressions(run, scanner, formula.variables, formula.terms);
		this.#assignment = formula.database.blankAssignment();
		this.#values = new ClaimedValues(formula);
		this.#width = formula.variables.highestNumber;
		this.#mayHaveBits = formula.format === "wcnf";
	}
	readLine() {
		const scanner = this.#scanner;
		if (scanner.acceptWord("v")) {
			if (!this.#mayHaveBits || !this.#acceptBits()) this.#readLiterals();
		} else if (scanner.acceptWord("o")) {
			this.#endSolution();
			if (this.#formula.objective && scanner.atInteger() && !this.#isRounded()) {
				const place = scanner.placeOf(scanner.at, scanner.line);
				this.#values.noteClaim({
					cost: this.#formula.inOwnSense(this.#readValue()),
					place
				});
			}
		} else if (scanner.acceptWord("s")) {
			this.#endSolution();
			const answer = ANSWERS.find((word) => scanner.acceptWord(word));
			if (answer) this.answers.add(answer);
		}
		scanner.skipLine();
	}
	finish(run) {
		this.#endSolution();
		this.#values.assertBorneOut(run);
	}
	#isRounded() {
		return /^[-+]?[\d.]+e\+?\d/i.test(this.#ahead());
	}
	#ahead() {
		const { bytes, at } = this.#scanner;
		return latin1(bytes.subarray(at, at + 64));
	}
	#readValue() {
		const scanner = this.#scanner;
		const whole = /^([-+]?\d+)\.0*\s/.exec(this.#ahead());
		return whole ? fromBigInt(BigInt(whole[1])) : scanner.integer("the solution's value");
	}
	#readLiterals() {
		const scanner = this.#scanner;
		if (this.solutions === 0) this.#startSolution();
		for (let isFirst = true; !scanner.atTerminator(); isFirst = false) {
			const start = scanner.at;
			const literal = this.#readLiteral();
			if (literal === 0) {
				this.#endSolution();
				continue;
			}
			this.#mayHaveBits = false;
			if (isFirst && this.#assignment.values[literal]) this.#startAnew(literal, start);
			this.#assign(literal, start);
		}
	}
	#readLiteral() {
		if (this.#scanner.atInteger()) return readNumberedLiteral(this.#scanner, this.#formula);
		return this.#scanner.accept(MINUS) ? positive(this.#expressions.variable()) + 1 : this.#expressions.literal();
	}
	#startAnew(literal, start) {
		const { values, height } = this.#assignment;
		const contradiction = values[literal] < 0 ? {
			failure: this.#bothValues(literal, start),
			height
		} : void 0;
		this.#endSolution();
		this.#contradiction = contradiction;
	}
	#acceptBits() {
		const scanner = this.#scanner;
		scanner.peek();
		const { bytes, at: start } = scanner;
		let end = start;
		while (bytes[end] === ZERO || bytes[end] === ZERO + 1) end++;
		let lineEnd = end;
		while (isBlank(bytes[lineEnd])) lineEnd++;
		if (end === start || bytes[lineEnd] !== NEWLINE) return false;
		const isWhole = this.#bits > 0 && this.#bits >= this.#width;
		if (end - start === 1 && bytes[start] === ZERO && (isWhole || this.#bits === 1)) return false;
		if (isWhole) this.#endSolution();
		for (let at = start; at < end; at++) this.#assign(this.#formula.variables.fromDimacs((bytes[at] === ZERO ? -1 : 1) * ++this.#bits), start);
		return true;
	}
	#assign(literal, start) {
		const { variables, database, format } = this.#formula;
		this.#startSolution();
		if (format === "wcnf" && isRelaxation(this.#formula, literal)) return;
		database.memory.budget.spend(50);
		this.#assignment.fit(variables.count);
		if (this.#assignment.assume([literal]) !== 0) throw this.#bothValues(literal, start);
	}
	#bothValues(literal, start) {
		const message = `the solution gives ${this.#formula.variables.showVariable(variableOf(literal))} both values`;
		return this.#scanner.fault("inconsistent-model", message, start);
	}
	#startSolution() {
		this.#start ??= {
			input: this.#scanner.input.name,
			line: this.#scanner.line
		};
	}
	#endSolution() {
		const formula = this.#formula;
		const assignment = this.#assignment;
		const place = this.#start;
		if (!place) return;
		const given = assignment.height;
		if (formula.format === "wcnf") relaxSoftClauses(formula, assignment);
		const unsatisfied = formula.findUnsatisfied(assignment);
		if (unsatisfied !== 0) {
			if (this.#contradiction && given < this.#contradiction.height) throw this.#contradiction.failure;
			const message = `the solution ${formula.describeUnsatisfied(assignment, unsatisfied)}`;
			throw rejected("constraint-not-satisfied", message, place);
		}
		if (formula.format === "wcnf") completeAndRelax(formula, assignment, given);
		formula.keepModel(assignment);
		if (formula.objective) this.#values.noteSolution({
			cost: formula.objective.valueAt(assignment.values),
			place
		});
		assignment.backtrack(0);
		this.solutions++;
		this.#bits = 0;
		this.#start = this.#contradiction = void 0;
	}
};
// src/trusted/veripb/syntax/statement-buffer.ts
const OPB = {
	terminator: SEMICOLON,
	comment: STAR
};
const BY_SEMICOLON = {
	terminator: SEMICOLON,
	comment: PERCENT
};
const BY_LINE = {
	terminator: NEWLINE,
	comment: STAR
};
const DIMACS_LINES = {
	terminator: NEWLINE,
	comment: "c".charCodeAt(0)
};
const EXCERPT_REACH = 256;
const [LETTER_C$1, LETTER_S] = new TextEncoder().encode("cs");
const CONTRADICTION_RULE = /^c[ \t]+-?\d+(?:[ \t]+0)?[ \t;\r]*$/;
const SOLVER_LINE_START = 64;
var StatementBuffer = class {
	bytes = new Uint8Array(0);
	at = 0;
	limit = 0;
	line;
	finished = false;
	revision = 0;
	layout;
	skipsSolverLines = false;
	input;
	memory;
	statementStart = 0;
	statementLine = 1;
	#filled = 0;
	#lastWhole = 0;
	#endedWithNewline = false;
	constructor(budget, input, layout) {
		this.memory = new MemoryAccount(budget);
		this.input = input;
		this.layout = layout;
		this.line = input.start.line;
	}
	changeLayout(layout) {
		this.layout = layout;
		this.limit = this.at;
		this.#findLimit(this.at);
	}
	nextStatement() {
		if (this.#skipBetweenStatements(this.limit)) this.limit = this.at;
		this.statementStart = this.at;
		this.statementLine = this.line;
		return this.at < this.limit;
	}
	async refill() {
		while (!this.nextStatement()) {
			if (this.finished) return false;
			this.#keepUnread();
			const fresh = this.#filled;
			const chunk = await this.input.read();
			this.finished = chunk === void 0;
			this.#append(chunk ?? Uint8Array.of(NEWLINE));
			this.#findLimit(fresh);
		}
		return true;
	}
	get isCut() {
		return this.finished && this.statementStart >= this.#lastWhole;
	}
	get endsWithWholeLine() {
		return this.finished && this.#endedWithNewline;
	}
	placeOf(start, line) {
		const decode = (from, to) => new TextDecoder().decode(this.bytes.subarray(from, to));
		const before = decode(Math.max(this.statementStart, start - EXCERPT_REACH), start).replace(/^.*\n/s, "");
		const rest = decode(start, Math.min(this.limit, start + EXCERPT_REACH));
		const [, token, after] = (this.layout.terminator === NEWLINE ? /^(\S*)([^\r\n]*)/ : /^([^\s;]*)([^\r\n;]*;?)/).exec(rest);
		if (token + after === "" && before === "") return {
			input: this.input.name,
			line
		};
		return {
			input: this.input.name,
			line,
			excerpt: token || !after ? excerptAround(before, token, after) : excerptAround(before, after, "")
		};
	}
	get statementPlace() {
		if (this.statementStart >= this.limit) return {
			input: this.input.name,
			line: this.#lastLine()
		};
		return this.placeOf(this.statementStart, this.statementLine);
	}
	#lastLine() {
		return Math.max(1, this.line - (this.#endedWithNewline ? 2 : 1));
	}
	#append(chunk) {
		if (!this.finished && chunk.length > 0) this.#endedWithNewline = chunk[chunk.length - 1] === NEWLINE;
		this.bytes = this.memory.fit(this.bytes, this.#filled + chunk.length + 1);
		this.bytes.set(chunk, this.#filled);
		this.#filled += chunk.length;
	}
	endOfLine(end) {
		const { bytes } = this;
		let { at } = this;
		for (; at < end && bytes[at] !== NEWLINE; at++) {
			if (bytes[at] !== RETURN || at + 1 === end || bytes[at + 1] === NEWLINE || bytes[at + 1] === RETURN) continue;
			if (this.input.record.role === "certificate") continue;
			throw rejected("syntax-error", "a comment goes on past a lone carriage return: convert the file to one kind of line end", {
				input: this.input.name,
				line: this.line
			});
		}
		return at;
	}
	#skipBetweenStatements(end) {
		const { bytes } = this;
		while (this.at < end) {
			const byte = bytes[this.at];
			if (byte === NEWLINE) this.line++;
			else if (byte === this.layout.comment || byte === PERCENT) {
				const lineEnd = this.endOfLine(end);
				if (lineEnd === end) return true;
				this.at = lineEnd - 1;
			} else if (this.#atSolverLine(end)) {
				const lineEnd = this.endOfLine(end);
				if (lineEnd === end) return true;
				if (lineEnd - this.at < SOLVER_LINE_START && CONTRADICTION_RULE.test(latin1(bytes.subarray(this.at, lineEnd)))) break;
				this.at = lineEnd - 1;
			} else if (!isBlank(byte)) break;
			this.at++;
		}
		return false;
	}
	#atSolverLine(end) {
		const { bytes, at } = this;
		if (bytes[at] !== LETTER_C$1 && bytes[at] !== LETTER_S || !this.skipsSolverLines) return false;
		return at + 1 < end && (isBlank(bytes[at + 1]) || bytes[at + 1] === NEWLINE);
	}
	#keepUnread() {
		if (this.#skipBetweenStatements(this.#filled)) {
			const kept = this.at + (this.#atSolverLine(this.#filled) ? SOLVER_LINE_START : 1);
			const endsInReturn = this.#filled > kept && this.bytes[this.#filled - 1] === RETURN;
			this.#filled = Math.min(this.#filled, kept);
			if (endsInReturn) this.bytes[this.#filled++] = RETURN;
		}
		if (this.at > 0) this.bytes.copyWithin(0, this.at, this.#filled);
		this.#filled -= this.at;
		this.at = this.limit = 0;
	}
	#followsNumber(at) {
		let before = at - 1;
		while (before >= this.at && isBlank(this.bytes[before])) before--;
		return before >= this.at && isDigit(this.bytes[before]);
	}
	#findLimit(fresh) {
		const { bytes } = this;
		const { terminator, comment } = this.layout;
		this.revision++;
		let end = this.finished ? this.#filled - 1 : this.#filled;
		for (; end > fresh; end--) {
			if (bytes[end - 1] !== terminator) continue;
			if (terminator === NEWLINE) break;
			let commentStart = end;
			let at = end - 1;
			for (; at >= this.at && bytes[at] !== NEWLINE; at--) if (bytes[at] === PERCENT || bytes[at] === comment && !this.#followsNumber(at)) commentStart = at;
			this.memory.budget.spend(end - at);
			if (commentStart === end) break;
			end = commentStart + 1;
		}
		if (end > fresh) this.limit = end;
		if (!this.finished) return;
		this.#lastWhole = this.limit;
		this.limit = this.#filled;
	}
};
// src/trusted/veripb/syntax/scanner.ts
const EXACT_DIGITS = 15;
var Scanner = class extends StatementBuffer {
	#words = new Names(this.memory);
	#wordTexts = [""];
	async readAll(read) {
		try {
			const result = await read();
			await this.input.finish();
			this.memory.release();
			return result;
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			throw error.at(this.statementPlace);
		}
	}
	peek() {
		const { bytes } = this;
		let { at } = this;
		if (bytes[at] === SPACE$1) at++;
		const byte = bytes[at];
		if (byte > PERCENT && at < this.limit) {
			this.at = at;
			return byte;
		}
		return this.#skipToToken();
	}
	accept(byte) {
		if (this.peek() !== byte) return false;
		this.at++;
		if (byte === NEWLINE) this.line++;
		return true;
	}
	acceptSymbol(symbol) {
		if (this.peek() === -1) return false;
		for (let index = 0; index < symbol.length; index++) if (this.bytes[this.at + index] !== symbol.charCodeAt(index)) return false;
		this.at += symbol.length;
		return true;
	}
	acceptWord(word) {
		return this.peek() !== -1 && this.#nameEnd() === this.at + word.length && this.acceptSymbol(word);
	}
	atWord(word) {
		const found = this.acceptWord(word);
		if (found) this.at -= word.length;
		return found;
	}
	expectWord(word) {
		if (!this.acceptWord(word)) throw this.unexpected(quote(word));
	}
	atTerminator() {
		return this.peek() === this.layout.terminator;
	}
	expectTerminator() {
		if (!this.accept(this.layout.terminator)) throw this.unexpected(this.layout.terminator === NEWLINE ? "the line's end" : "\";\"");
	}
	skipLine() {
		this.at = this.endOfLine(this.limit);
	}
	findOnLine(marks, start = this.at) {
		const { bytes, limit } = this;
		for (let at = start; at < limit && bytes[at] !== NEWLINE && bytes[at] !== PERCENT; at++) if (marks.includes(bytes[at])) return bytes[at];
	}
	lookAhead(look) {
		const { at, line } = this;
		const result = look();
		this.at = at;
		this.line = line;
		return result;
	}
	readAsLine(read) {
		const { layout } = this;
		this.layout = {
			...layout,
			terminator: NEWLINE
		};
		read();
		this.expectTerminator();
		this.layout = layout;
	}
	atInteger() {
		const byte = this.peek();
		return isDigit(byte) || (byte === MINUS || byte === PLUS) && isDigit(this.bytes[this.at + 1]);
	}
	integer(wanted) {
		if (!this.atInteger()) throw this.unexpected(wanted);
		const { bytes } = this;
		const sign = bytes[this.at];
		const start = isDigit(sign) ? this.at : this.at + 1;
		let value = 0;
		let at = start;
		for (; isDigit(bytes[at]) && at - start < EXACT_DIGITS; at++) value = value * 10 + (bytes[at] - ZERO);
		if (isInName(bytes[at]) || at - start > this.memory.budget.limits.maxDigits) return this.#longInteger(start, wanted);
		this.at = at;
		return sign === MINUS ? 0 - value : value;
	}
	name(names) {
		const start = this.at;
		this.at = this.#nameEnd();
		return names.intern(this.bytes, start, this.at);
	}
	nameBeforeArrow(names) {
		const { bytes, at: start } = this;
		const end = this.#nameEnd();
		const arrow = names.find(bytes, start, end) ? -1 : latin1(bytes.subarray(start, end)).indexOf(ARROW);
		this.at = arrow > 0 ? start + arrow : end;
		return names.intern(bytes, start, this.at);
	}
	word(wanted) {
		if (!startsName(this.peek())) throw this.unexpected(wanted);
		const start = this.at;
		const number = this.name(this.#words);
		if (number === this.#wordTexts.length) {
			this.memory.reserve(64 + 2 * (this.at - start));
			this.#wordTexts.push(this.#words.textOf(number));
		}
		return this.#wordTexts[number];
	}
	unexpected(wanted) {
		if (this.peek() === -1) return this.cut(`where ${wanted} should be`);
		const token = /^(?:[^\s;]+|;?)/.exec(new TextDecoder().decode(this.bytes.subarray(this.at, Math.min(this.limit, this.at + 64))));
		return this.fault("syntax-error", `expected ${wanted}, but found ${token?.[0] ? quote(token[0]) : "the line's end"}`);
	}
	cut(where) {
		const message = `the file ends ${where}, so it is cut: let its writer finish, and copy the whole file`;
		return rejected("cut-file", message, this.statementPlace);
	}
	fault(code, message, start = this.at) {
		let { line } = this;
		for (let at = start; at < this.at; at++) if (this.bytes[at] === NEWLINE) line--;
		return rejected(code, message, this.placeOf(start, line));
	}
	#nameEnd() {
		const { bytes } = this;
		let { at } = this;
		while (isInName(bytes[at])) at++;
		return bytes[at] === GREATER && bytes[at - 1] === MINUS ? at - 1 : at;
	}
	#longInteger(start, wanted) {
		const { bytes } = this;
		const { budget } = this.memory;
		let end = start;
		while (isDigit(bytes[end])) end++;
		if (isInName(bytes[end])) throw this.unexpected(wanted);
		if (end - start > budget.limits.maxDigits) throw budget.exceeded("maxDigits").at(this.placeOf(this.at, this.line));
		budget.spend(50 * (end - start));
		const magnitude = BigInt(latin1(bytes.subarray(start, end)));
		const isNegative = bytes[this.at] === MINUS;
		this.at = end;
		return fromBigInt(isNegative ? -magnitude : magnitude);
	}
	#assertOpensComment() {
		const { bytes, at } = this;
		if (this.layout.comment !== STAR || this.input.record.role === "certificate") return;
		const hidesEnd = isInName(bytes[at + 1]) && this.findOnLine([SEMICOLON], at + 1) !== void 0;
		if (!isInName(bytes[at - 1]) && !hidesEnd) return;
		throw this.fault("syntax-error", `this "%" touches a name, so it may be part of that or open a comment: rename the variable, or put spaces around the "%"`);
	}
	#skipToToken() {
		const { bytes, layout } = this;
		let startsLine = false;
		for (; this.at < this.limit; this.at++) {
			const byte = bytes[this.at];
			if (byte === layout.terminator) return byte;
			if (byte === NEWLINE) {
				this.line++;
				startsLine = true;
			} else if (byte === PERCENT || startsLine && byte === layout.comment) {
				if (!startsLine) this.#assertOpensComment();
				this.skipLine();
				this.at--;
			} else if (!isBlank(byte)) return byte;
		}
		return -1;
	}
};
// src/trusted/veripb/check-solution.ts
async function readSolutions(run, scanner, formula) {
	const log = new LogReader(run, scanner, formula);
	while (await scanner.refill()) while (scanner.nextStatement()) {
		log.readLine();
		if (run.isPauseDue) await run.yieldIfDue();
	}
	log.finish(run);
	const { answers } = log;
	const hasAnswer = answers.has("OPTIMUM") || answers.has("UNSATISFIABLE");
	if (log.solutions === 0 || answers.size === 1 && answers.has("UNSATISFIABLE")) return { hasAnswer };
	if (log.solutions > 1) run.stats.solutions = log.solutions;
	if (formula.objective && answers.has("OPTIMUM")) run.warn("not-optimal", "the log says that its solution is optimal, which only a VeriPB proof can show");
	return {
		conclusion: formula.concludeSat(),
		hasAnswer
	};
}
async function checkSolution(run, formula, certificate) {
	certificate.record.format = "model";
	const scanner = new Scanner(run, certificate, DIMACS_LINES);
	const { conclusion, hasAnswer } = await scanner.readAll(() => readSolutions(run, scanner, formula));
	if (conclusion) return conclusion;
	throw rejected("empty-certificate", hasAnswer ? "the file only claims the answer: have the solver write a VeriPB proof, and give that" : "the file is no VeriPB proof, and has no solution (\"v\" lines): see that the solver wrote its certificate here", { input: certificate.name });
}
// src/trusted/veripb/propagation/assignment.ts
var Assignment = class {
	values = new Int8Array(0);
	trail = new Int32Array(0);
	height = 0;
	reasons = new Int32Array(0);
	positions = new Int32Array(0);
	conflict = 0;
	#store;
	#memory;
	constructor(store, memory) {
		this.#store = store;
		this.#memory = memory;
	}
	fit(count) {
		if (count < this.trail.length) return;
		this.trail = this.#memory.fit(this.trail, count + 1);
		this.reasons = this.#memory.resize(this.reasons, this.trail.length);
		this.positions = this.#memory.resize(this.positions, this.trail.length);
		this.values = this.#memory.resize(this.values, 2 * this.trail.length);
	}
	assign(literal, reason) {
		this.values[literal] = 1;
		this.values[opposite(literal)] = -1;
		this.reasons[variableOf(literal)] = reason;
		this.positions[variableOf(literal)] = this.height;
		this.trail[this.height++] = literal;
	}
	assume(literals) {
		for (const literal of literals) {
			this.#memory.budget.spend(10);
			if (this.values[literal] < 0) return literal;
			if (this.values[literal] === 0) this.assign(literal, 0);
		}
		return 0;
	}
	backtrack(height) {
		const { values, trail } = this;
		for (let at = height; at < this.height; at++) values[trail[at]] = values[opposite(trail[at])] = 0;
		this.height = height;
		this.conflict = 0;
	}
	get literals() {
		return this.trail.subarray(0, this.height);
	}
	propagate(ref) {
		const store = this.#store;
		const { values } = this;
		const size = store.size(ref);
		let slack = negative(store.degree(ref));
		let largestOpen = 0;
		for (let index = 0; index < size; index++) {
			const value = values[store.literal(ref, index)];
			if (value < 0) continue;
			const coefficient = store.coefficient(ref, index);
			slack = add$1(slack, coefficient);
			if (value === 0 && coefficient > largestOpen) largestOpen = coefficient;
		}
		this.#memory.budget.spend(10 + 5 * size);
		if (slack < 0) {
			this.conflict = ref;
			return true;
		}
		if (largestOpen <= slack) return false;
		for (let index = 0; index < size; index++) {
			const literal = store.literal(ref, index);
			if (values[literal] === 0 && store.coefficient(ref, index) > slack) this.assign(literal, ref);
		}
		return true;
	}
	satisfies(ref) {
		const store = this.#store;
		let sum = negative(store.degree(ref));
		let index = 0;
		for (const size = store.size(ref); index < size && sum < 0; index++) if (this.values[store.literal(ref, index)] > 0) sum = add$1(sum, store.coefficient(ref, index));
		this.#memory.budget.spend(10 + 4 * index);
		return sum >= 0;
	}
};
// src/trusted/veripb/database/table.ts
var Table = class {
	words = new Int32Array(0);
	arena = void 0;
	memory;
	constructor(memory) {
		this.memory = memory;
	}
	fit(length) {
		if (length <= this.words.length) return;
		if (this.arena) this.arena.grow(this, length);
		else this.words = this.memory.fit(this.words, length);
	}
};
// src/trusted/veripb/database/clause-tree.ts
const FROM = 0;
const TO = 1;
const CHILD = 2;
const SIBLING = 3;
const NODE_WORDS = 4;
const ROOT = 0;
var ClauseTree = class {
	#store;
	#nodes;
	#top = NODE_WORDS;
	constructor(store, memory) {
		this.#store = store;
		this.#nodes = new Table(memory);
		this.#nodes.fit(NODE_WORDS);
	}
	add(ref) {
		this.#nodes.fit(this.#top + 8);
		const nodes = this.#nodes.words;
		const { words } = this.#store;
		const end = ref + 7 + this.#store.size(ref);
		let at = ref + 7;
		let parent = ROOT;
		let work = 50 + 5 * (end - at);
		for (let node = nodes[2]; node > 0; work += 10) {
			let shared = nodes[node + FROM];
			for (; shared < nodes[node + TO] && at < end && words[shared] === words[at]; at++) shared++;
			if (shared === nodes[node + FROM]) {
				node = nodes[node + SIBLING];
				continue;
			}
			parent = node;
			if (shared === nodes[node + TO] && nodes[node + CHILD] > 0) {
				node = nodes[node + CHILD];
				continue;
			}
			nodes[node + CHILD] = this.#create(shared, nodes[node + TO], nodes[node + CHILD], 0);
			nodes[node + TO] = shared;
			break;
		}
		nodes[parent + CHILD] = this.#create(at, end, ~ref, nodes[parent + CHILD]);
		this.#nodes.memory.budget.spend(work);
	}
	findUnsatisfied(values, mostOpen) {
		if (this.#top === NODE_WORDS) return 0;
		const store = this.#store;
		const { words } = store;
		const nodes = this.#nodes.words;
		const pending = [nodes[2], 0];
		let found = 0;
		let work = 0;
		while (found === 0 && pending.length > 0) {
			const openAbove = pending.pop();
			for (let node = pending.pop(); found === 0 && node > 0; node = nodes[node + SIBLING]) {
				let open = openAbove;
				let at = nodes[node + FROM];
				for (; at < nodes[node + TO]; at++) {
					const value = values[words[at]];
					if (value > 0 || value === 0 && ++open > mostOpen) break;
				}
				work += 10 + 2 * (at - nodes[node + FROM]);
				if (at < nodes[node + TO]) continue;
				const child = nodes[node + CHILD];
				if (child > 0) pending.push(child, open);
				else if (!store.has(~child, 8)) found = ~child;
			}
		}
		this.#nodes.memory.budget.spend(work);
		return found;
	}
	#create(from, to, child, sibling) {
		const node = this.#top;
		const nodes = this.#nodes.words;
		nodes[node + FROM] = from;
		nodes[node + TO] = to;
		nodes[node + CHILD] = child;
		nodes[node + SIBLING] = sibling;
		this.#top += NODE_WORDS;
		return node;
	}
};
// src/trusted/veripb/database/lists.ts
var Lists = class {
	pool = new Int32Array(0);
	starts = new Int32Array(0);
	sizes = new Int32Array(0);
	#capacities = new Int32Array(0);
	#top = 0;
	#memory;
	constructor(memory) {
		this.#memory = memory;
	}
	fit(count) {
		if (count <= this.starts.length) return;
		this.starts = this.#memory.fit(this.starts, count);
		this.sizes = this.#memory.fit(this.sizes, count);
		this.#capacities = this.#memory.fit(this.#capacities, count);
	}
	push(key, value) {
		const size = this.sizes[key];
		if (size === this.#capacities[key]) this.#move(key, size);
		this.pool[this.starts[key] + size] = value;
		this.sizes[key] = size + 1;
	}
	filter(key, test) {
		const { pool } = this;
		const start = this.starts[key];
		const end = start + this.sizes[key];
		let kept = start;
		for (let at = start; at < end; at++) if (test(pool[at])) pool[kept++] = pool[at];
		this.sizes[key] = kept - start;
		this.#memory.budget.spend(60 + 10 * (end - start));
		return pool.subarray(start, kept);
	}
	#move(key, size) {
		const capacity = Math.max(2, 2 * size);
		this.pool = this.#memory.fit(this.pool, this.#top + capacity);
		const { pool } = this;
		for (let index = 0, start = this.starts[key]; index < size; index++) pool[this.#top + index] = pool[start + index];
		this.starts[key] = this.#top;
		this.#capacities[key] = capacity;
		this.#top += capacity;
	}
};
// src/trusted/veripb/propagation/watches.ts
const SOURCE = 0;
const SIZE = 1;
const CURSOR = 2;
const LITERALS = 3;
const EPOCH = 3;
const FORCED = 4;
const SLOT = 5;
const TERMS = 6;
const WATCHED = 1;
const COUNTED = 2;
function byFallingCoefficient(store, ref) {
	if (!store.isWeighted(ref)) return void 0;
	const { coefficients } = store.read(ref);
	const compare = (a, b) => coefficients[a] > coefficients[b] ? -1 : coefficients[a] < coefficients[b] ? 1 : 0;
	return coefficients.map((_, index) => index).sort(compare);
}
var Watches = class {
	assuming = false;
	#copies = new Int32Array(0);
	#top = 1;
	#lists;
	#slacks = [];
	#epoch = 1;
	#work = 0;
	#store;
	#memory;
	#assignment;
	#onTight;
	constructor(store, memory, assignment, onTight) {
		this.#store = store;
		this.#memory = memory;
		this.#assignment = assignment;
		this.#onTight = onTight;
		this.#lists = new Lists(memory);
	}
	fit(variables) {
		this.#lists.fit(2 * variables + 2);
	}
	beginEpoch() {
		if (++this.#epoch < 2 ** 30) return;
		const copies = this.#copies;
		for (let copy = 1, size = 0; copy < this.#top; copy += size > 0 ? LITERALS + size : TERMS - 2 * size) {
			size = copies[copy + SIZE];
			if (size <= 0) copies[copy + EPOCH] = 0;
		}
		this.#epoch = 1;
	}
	copy(ref) {
		const store = this.#store;
		const size = store.size(ref);
		const degree = store.degree(ref);
		const copy = this.#top;
		this.#copies = this.#memory.fit(this.#copies, copy + TERMS + 2 * size);
		this.#copies[copy + SOURCE] = ref;
		let isClause = size >= 2;
		for (let index = 0; isClause && index < size; index++) isClause = store.coefficient(ref, index) >= degree;
		if (isClause) this.#copyClause(ref, copy, size);
		else this.#copySum(ref, copy, size);
		this.#memory.budget.spend(200 + 50 * size);
		return copy;
	}
	forget(copy) {
		this.#copies[copy + SOURCE] = 0;
	}
	examine(copy) {
		const copies = this.#copies;
		if (copies[copy + SOURCE] === 0) return;
		if (copies[copy + SIZE] <= 0) {
			this.#visitSum(copy, 0);
			return;
		}
		const { values } = this.#assignment;
		const first = copy + LITERALS;
		for (let at = first; at < first + 2; at++) {
			const literal = copies[at];
			if (values[literal] < 0 && this.#rewatch(copy, at)) this.#unwatch(literal, copy);
		}
		if (values[copies[first]] < 0) this.#force(copy, copies[first + 1]);
		else if (values[copies[first + 1]] < 0) this.#force(copy, copies[first]);
	}
	propagate(literal) {
		const falsified = opposite(literal);
		const lists = this.#lists;
		const assignment = this.#assignment;
		const { values } = assignment;
		const copies = this.#copies;
		const { assuming } = this;
		const start = lists.starts[falsified];
		const end = start + lists.sizes[falsified];
		let { pool } = lists;
		let kept = start;
		for (let at = start; at < end; at += 2) {
			const copy = pool[at];
			let partner = pool[at + 1];
			if (assignment.conflict === 0 && !(assuming && partner > 0 && values[partner] > 0)) {
				if (copies[copy + SOURCE] === 0) continue;
				let stays = true;
				if (partner < 0) stays = this.#visitSum(copy, ~partner);
				else {
					const first = copy + LITERALS;
					const mine = copies[first] === falsified ? first : first + 1;
					partner = copies[first] ^ copies[first + 1] ^ falsified;
					if (!(assuming && values[partner] > 0)) {
						stays = !this.#rewatch(copy, mine);
						if (stays) this.#force(copy, partner);
					}
				}
				pool = lists.pool;
				if (!stays) continue;
			}
			pool[kept++] = copy;
			pool[kept++] = partner;
		}
		lists.sizes[falsified] = kept - start;
		this.#memory.budget.spend(25 + 4 * (end - start) + this.#work);
		this.#work = 0;
	}
	#copyClause(ref, copy, size) {
		const copies = this.#copies;
		const { values } = this.#assignment;
		const first = copy + LITERALS;
		for (let index = 0, front = first, back = first + size; index < size; index++) {
			const literal = this.#store.literal(ref, index);
			copies[values[literal] < 0 ? --back : front++] = literal;
		}
		copies[copy + SIZE] = size;
		copies[copy + CURSOR] = first + 2;
		this.#watch(copies[first], copy, copies[first + 1]);
		this.#watch(copies[first + 1], copy, copies[first]);
		this.#top = first + size;
	}
	#copySum(ref, copy, size) {
		const store = this.#store;
		const copies = this.#copies;
		const degree = store.degree(ref);
		const order = byFallingCoefficient(store, ref);
		let top = copy + TERMS;
		for (let rank = 0; rank < size; rank++) {
			const index = order ? order[rank] : rank;
			copies[top++] = store.literal(ref, index) << 2;
			copies[top++] = store.coefficient(ref, index) > degree ? store.degreeWord(ref) : store.coefficientWord(ref, index);
		}
		this.#top = top;
		copies[copy + SIZE] = -size;
		this.#memory.reserve(24);
		copies[copy + SLOT] = this.#slacks.push(0) - 1;
	}
	#watch(literal, copy, partner) {
		this.#lists.push(literal, copy);
		this.#lists.push(literal, partner);
	}
	#unwatch(literal, copy) {
		const { pool, starts, sizes } = this.#lists;
		sizes[literal] -= 2;
		const last = starts[literal] + sizes[literal];
		let at = last;
		while (pool[at] !== copy) at -= 2;
		pool[at] = pool[last];
		pool[at + 1] = pool[last + 1];
		this.#work += last - at;
	}
	#rewatch(copy, mine) {
		const copies = this.#copies;
		const { values } = this.#assignment;
		const first = copy + LITERALS;
		const end = first + copies[copy + SIZE];
		let at = copies[copy + CURSOR];
		for (let left = end - first - 2; left > 0; left--) {
			const literal = copies[at];
			if (values[literal] >= 0) {
				copies[at] = copies[mine];
				copies[mine] = literal;
				copies[copy + CURSOR] = at;
				this.#watch(literal, copy, copies[2 * first + 1 - mine]);
				return true;
			}
			if (++at === end) at = first + 2;
			this.#work++;
		}
		return false;
	}
	#force(copy, last) {
		const assignment = this.#assignment;
		const source = this.#copies[copy + SOURCE];
		if (assignment.values[last] === 0) assignment.assign(last, source);
		else if (assignment.values[last] < 0) assignment.conflict = source;
		if (!this.assuming) this.#onTight(copy);
	}
	#visitSum(copy, lost) {
		const copies = this.#copies;
		const store = this.#store;
		const assignment = this.#assignment;
		const { values } = assignment;
		const source = copies[copy + SOURCE];
		const first = copy + TERMS;
		const end = first - 2 * copies[copy + SIZE];
		let slack = this.#slacks[copies[copy + SLOT]];
		if (copies[copy + EPOCH] !== this.#epoch) {
			copies[copy + EPOCH] = this.#epoch;
			copies[copy + CURSOR] = copies[copy + FORCED] = first;
			slack = negative(store.degree(source));
		} else if (lost !== 0 && lost < copies[copy + CURSOR] && (copies[lost] & COUNTED) !== 0) {
			copies[lost] &= -3;
			slack = subtract(slack, store.decode(copies[lost + 1]));
		}
		const largest = first < end ? store.decode(copies[first + 1]) : 0;
		let at = copies[copy + CURSOR];
		for (; at < end && slack < largest; at += 2) {
			const term = copies[at];
			if (values[term >> 2] < 0) copies[at] = term & -3;
			else {
				if ((term & WATCHED) === 0) this.#watch(term >> 2, copy, ~at);
				copies[at] = term | 3;
				slack = add$1(slack, store.decode(copies[at + 1]));
			}
		}
		this.#work += 10 + 2 * (at - copies[copy + CURSOR]);
		copies[copy + CURSOR] = at;
		this.#slacks[copies[copy + SLOT]] = slack;
		if (slack >= largest) {
			if (lost !== 0) copies[lost] &= -2;
			return false;
		}
		if (slack < 0) assignment.conflict = source;
		else {
			for (at = copies[copy + FORCED]; at < end && store.decode(copies[at + 1]) > slack; at += 2) if (values[copies[at] >> 2] === 0) assignment.assign(copies[at] >> 2, source);
			copies[copy + FORCED] = at;
		}
		if (!this.assuming) this.#onTight(copy);
		return true;
	}
};
// src/trusted/veripb/propagation/propagator.ts
var Propagator = class {
	assignment;
	exclusions;
	#store;
	#memory;
	#variables;
	#watches;
	#coreOnly;
	#copyWord;
	#unseen = 1;
	#admitted = [];
	#head = 0;
	#rootHeight = 0;
	#tight = new Int32Array(0);
	#tightCount = 0;
	#toExamine = [];
	constructor(store, memory, variables, coreOnly) {
		this.#store = store;
		this.#memory = memory;
		this.#variables = variables;
		this.#coreOnly = coreOnly;
		this.#copyWord = coreOnly ? 6 : 5;
		this.assignment = new Assignment(store, memory);
		this.exclusions = new ClauseTree(store, memory);
		this.#watches = new Watches(store, memory, this.assignment, (copy) => this.#noteTight(copy));
	}
	*isRefuted() {
		return !(yield* this.#beginQuery()) || (yield* this.#reachesConflict());
	}
	*refutes(assumption) {
		if (!(yield* this.#beginQuery())) return true;
		const ref = this.#store.stage(assumption);
		this.assignment.propagate(ref);
		while (!(yield* this.#reachesConflict())) if (!this.assignment.propagate(ref)) return false;
		return true;
	}
	*extend(literals) {
		const { assignment } = this;
		if (!(yield* this.#beginQuery())) return assignment.conflict;
		const refused = assignment.assume(literals);
		if (refused !== 0) return assignment.reasons[variableOf(refused)];
		yield* this.#reachesConflict();
		return assignment.conflict;
	}
	admit(ref) {
		if (ref < this.#unseen) this.#admitted.push(ref);
	}
	detach(ref) {
		const { assignment } = this;
		const store = this.#store;
		const copy = store.words[ref + this.#copyWord];
		if (copy === 0) return;
		this.#retract();
		this.#watches.forget(copy);
		this.#memory.budget.spend(20 + 3 * store.size(ref));
		let height = assignment.height;
		for (let index = 0, size = store.size(ref); index < size; index++) {
			const literal = store.literal(ref, index);
			if (assignment.values[literal] > 0 && assignment.reasons[variableOf(literal)] === ref) height = Math.min(height, assignment.positions[variableOf(literal)]);
		}
		if (height < assignment.height) this.#undoRoot(height);
		else if (assignment.conflict === ref) assignment.conflict = 0;
	}
	*#beginQuery() {
		const { assignment } = this;
		const store = this.#store;
		this.#retract();
		assignment.fit(this.#variables.count);
		this.#watches.fit(this.#variables.count);
		while (assignment.conflict === 0) {
			if (this.#memory.budget.isPauseDue) yield PAUSE;
			if (this.#head < assignment.height) this.#propagateNext();
			else if (this.#toExamine.length > 0) this.#watches.examine(this.#toExamine.pop());
			else if (this.#admitted.length > 0) this.#attach(this.#admitted.pop());
			else if (this.#unseen < store.top) {
				this.#attach(this.#unseen);
				this.#unseen = store.after(this.#unseen);
			} else {
				this.#rootHeight = assignment.height;
				this.#watches.assuming = true;
				return true;
			}
		}
		return false;
	}
	#attach(ref) {
		const { assignment } = this;
		const store = this.#store;
		this.#memory.budget.spend(20);
		if (store.has(ref, 8) || this.#coreOnly && !store.has(ref, 4) || store.degree(ref) <= 0) return;
		if (store.has(ref, 32)) {
			this.exclusions.add(ref);
			return;
		}
		const copy = this.#watches.copy(ref);
		store.words[ref + this.#copyWord] = copy;
		this.#watches.examine(copy);
		if (store.size(ref) === 1 && assignment.values[store.literal(ref, 0)] > 0) assignment.reasons[variableOf(store.literal(ref, 0))] = ref;
	}
	*#reachesConflict() {
		const { assignment } = this;
		const { budget } = this.#memory;
		while (assignment.conflict === 0) {
			if (budget.isPauseDue) yield PAUSE;
			if (this.#head < assignment.height) this.#propagateNext();
			else {
				const clause = this.exclusions.findUnsatisfied(assignment.values, 1);
				if (clause === 0) return false;
				assignment.propagate(clause);
			}
		}
		return true;
	}
	#propagateNext() {
		const { assignment } = this;
		this.#watches.propagate(assignment.trail[this.#head]);
		if (assignment.conflict === 0) this.#head++;
	}
	#retract() {
		if (!this.#watches.assuming) return;
		this.#watches.assuming = false;
		this.#backtrack(this.#rootHeight);
	}
	#undoRoot(height) {
		this.#backtrack(height);
		for (; this.#tightCount > 0 && this.#tight[this.#tightCount - 1] > height; this.#tightCount -= 2) {
			this.#toExamine.push(this.#tight[this.#tightCount - 2]);
			this.#memory.budget.spend(50);
		}
	}
	#backtrack(height) {
		this.assignment.backtrack(height);
		this.#head = Math.min(this.#head, height);
		this.#watches.beginEpoch();
	}
	#noteTight(copy) {
		this.#tight = this.#memory.fit(this.#tight, this.#tightCount + 2);
		this.#tight[this.#tightCount++] = copy;
		this.#tight[this.#tightCount++] = this.assignment.height;
	}
};
// src/trusted/veripb/database/id-table.ts
const SPARSE_BUCKETS = 1 << 18;
const SPREAD = 4;
const FEWEST_BUCKETS = 64;
var IdTable = class extends Table {
	mask = 63;
	#store;
	constructor(store) {
		super(store.memory);
		this.#store = store;
		this.fit(FEWEST_BUCKETS);
	}
	find(id) {
		const records = this.#store.words;
		let ref = this.words[id & this.mask];
		while (ref !== 0 && records[ref + 2] !== id) ref = records[ref + 4];
		return ref;
	}
	get capacity() {
		const buckets = this.mask + 1;
		return buckets < SPARSE_BUCKETS ? buckets / SPREAD : buckets;
	}
	grow() {
		const buckets = this.mask + 1;
		const more = (buckets < SPARSE_BUCKETS ? SPREAD : 2) * buckets;
		this.fit(more);
		this.mask = more - 1;
		this.rebuild();
	}
	link(ref) {
		const records = this.#store.words;
		const bucket = records[ref + 2] & this.mask;
		records[ref + 4] = this.words[bucket];
		this.words[bucket] = ref;
	}
	unlink(ref) {
		const records = this.#store.words;
		const bucket = records[ref + 2] & this.mask;
		let before = this.words[bucket];
		if (before === ref) this.words[bucket] = records[ref + 4];
		else {
			while (records[before + 4] !== ref) before = records[before + 4];
			records[before + 4] = records[ref + 4];
		}
	}
	rebuild() {
		const store = this.#store;
		this.memory.budget.spend(store.top + this.words.length);
		this.words.fill(0);
		for (let ref = 1; ref < store.top; ref = store.after(ref)) if (!store.has(ref, 8)) this.link(ref);
	}
};
// src/trusted/veripb/database/indexes.ts
var Index$1 = class {
	store;
	lists;
	#next = 1;
	#isLive;
	constructor(store, memory) {
		this.store = store;
		this.lists = new Lists(memory);
		this.#isLive = (ref) => !store.has(ref, 8);
	}
	liveUnder(key) {
		for (; this.#next < this.store.top; this.#next = this.store.after(this.#next)) {
			if (this.#isLive(this.#next)) this.enter(this.#next);
			this.store.memory.budget.spend(30 + 20 * this.store.size(this.#next));
		}
		this.lists.fit(key + 1);
		return this.lists.filter(key, this.#isLive);
	}
};
var Occurrences = class extends Index$1 {
	#leftOut;
	constructor(store, memory, leftOut) {
		super(store, memory);
		this.#leftOut = leftOut;
	}
	of(literal) {
		return this.liveUnder(literal);
	}
	enter(ref) {
		if (this.store.has(ref, this.#leftOut)) return;
		for (let index = 0, size = this.store.size(ref); index < size; index++) {
			const literal = this.store.literal(ref, index);
			this.lists.fit(literal + 1);
			this.lists.push(literal, ref);
		}
	}
};
const SEED = Math.random() * 2 ** 30 | 0;
function hashOfTerm(literal, coefficient) {
	const low = typeof coefficient === "number" ? coefficient | 0 : Number(BigInt.asIntN(32, coefficient));
	let hash = Math.imul(literal ^ SEED, 0x9e3779b1) ^ Math.imul(low, 0x85ebca6b);
	hash = Math.imul(hash ^ hash >>> 15, 0xc2b2ae35);
	return hash ^ hash >>> 13;
}
var HashIndex = class extends Index$1 {
	buckets;
	constructor(store, memory, buckets) {
		super(store, memory);
		this.buckets = buckets;
		this.lists.fit(buckets);
	}
	of({ literals, coefficients, degree }) {
		let hash = hashOfTerm(0, degree);
		for (let index = 0; index < literals.length; index++) hash = hash + hashOfTerm(literals[index], coefficients[index]) | 0;
		return this.liveUnder(hash & this.buckets - 1);
	}
	enter(ref) {
		const { store } = this;
		let hash = hashOfTerm(0, store.degree(ref));
		for (let index = 0, size = store.size(ref); index < size; index++) hash = hash + hashOfTerm(store.literal(ref, index), store.coefficient(ref, index)) | 0;
		this.lists.push(hash & this.buckets - 1, ref);
	}
};
// src/trusted/veripb/database/store.ts
var Store = class extends Table {
	top = 1;
	#wide = [];
	#wideBytes = 0;
	#widest = 0;
	#committedWide = 0;
	size(ref) {
		return this.words[ref + 0];
	}
	id(ref) {
		return this.words[ref + 2];
	}
	has(ref, flags) {
		return (this.words[ref + 1] & flags) !== 0;
	}
	mark(ref, flags) {
		this.words[ref + 1] |= flags;
	}
	isContradiction(ref) {
		return this.has(ref, 2);
	}
	isWeighted(ref) {
		return (this.words[ref + 1] & 1) !== 0;
	}
	literal(ref, index) {
		return this.words[ref + 7 + index];
	}
	coefficient(ref, index) {
		return this.decode(this.coefficientWord(ref, index));
	}
	degree(ref) {
		return this.decode(this.degreeWord(ref));
	}
	coefficientWord(ref, index) {
		return this.has(ref, 1) ? this.words[ref + 7 + this.size(ref) + index] : 1;
	}
	degreeWord(ref) {
		return this.words[ref + 3];
	}
	decode(word) {
		return word >= 0 ? word : this.#decodeWide(word);
	}
	after(ref) {
		return ref + 7 + (this.has(ref, 1) ? 2 : 1) * this.size(ref);
	}
	get footprint() {
		return this.top + this.#wideBytes / 4;
	}
	read(ref) {
		const literals = [];
		const coefficients = [];
		for (let index = 0, size = this.size(ref); index < size; index++) {
			literals.push(this.literal(ref, index));
			coefficients.push(this.coefficient(ref, index));
		}
		this.memory.budget.spend(50 + 10 * literals.length);
		return {
			literals,
			coefficients,
			degree: this.degree(ref)
		};
	}
	stage({ literals, coefficients, degree }) {
		const size = literals.length;
		const ref = this.reserve(size);
		const { words } = this;
		let total = 0;
		let bits = 0;
		for (let index = 0; index < size; index++) {
			const word = this.#encode(coefficients[index]);
			words[ref + 7 + index] = literals[index];
			words[ref + 7 + size + index] = word;
			total = add$1(total, coefficients[index]);
			bits |= word;
		}
		this.writeHeader(size, total, bits, degree);
		this.memory.budget.spend(50 + 10 * size);
		return ref;
	}
	reserve(size) {
		while (this.#wide.length > this.#committedWide) this.#release(this.#wide.pop());
		this.fit(this.top + 7 + 2 * size);
		return this.top;
	}
	writeHeader(size, total, bits, degree) {
		const { words, top: ref } = this;
		const degreeWord = this.#encode(degree);
		const narrow = (bits | degreeWord) >= 0 ? 64 | 32 - Math.clz32(bits) << 8 : 0;
		words[ref + 0] = size;
		words[ref + 1] = (total > size ? 1 : 0) | (total < degree ? 2 : 0) | narrow;
		words[ref + 3] = degreeWord;
		words[ref + 2] = words[ref + 5] = words[ref + 6] = 0;
	}
	commit(id, flags) {
		const ref = this.top;
		this.words[ref + 2] = id;
		this.mark(ref, flags);
		this.top = this.after(ref);
		this.#committedWide = this.#wide.length;
	}
	compact(from) {
		const { words } = this;
		const wide = this.#wide;
		this.#wide = [];
		this.memory.release(this.#wideBytes);
		this.#wideBytes = this.#widest = 0;
		let kept = 1;
		for (let ref = 1, next = ref; ref < this.top; ref = next) {
			next = this.after(ref);
			if (ref >= from && this.has(ref, 8)) continue;
			words[ref + 5] = words[ref + 6] = 0;
			if (words[ref + 3] < 0) words[ref + 3] = this.#encode(wide[~words[ref + 3]]);
			for (let at = this.has(ref, 64) ? next : ref + 7; at < next; at++) if (words[at] < 0) words[at] = this.#encode(wide[~words[at]]);
			if (kept < ref) words.copyWithin(kept, ref, next);
			kept += next - ref;
		}
		this.memory.budget.spend(4 * this.top);
		this.top = kept;
		this.#committedWide = this.#wide.length;
	}
	#encode(value) {
		return typeof value === "number" && value >= 0 && value <= 0x3fffffff ? value : this.#encodeWide(value);
	}
	#decodeWide(word) {
		const value = this.#wide[~word];
		if (typeof value !== "number") this.memory.budget.spend(50 + (this.#widest >> 1));
		return value;
	}
	#encodeWide(value) {
		const bytes = bytesOf$1(value);
		this.#widest = Math.max(this.#widest, bytes);
		this.memory.budget.spend(4 * bytes);
		this.memory.reserve(bytes);
		this.#wideBytes += bytes;
		return ~(this.#wide.push(value) - 1);
	}
	#release(value) {
		const bytes = bytesOf$1(value);
		this.memory.release(bytes);
		this.#wideBytes -= bytes;
	}
};
// src/trusted/veripb/database/database.ts
const LARGEST_ID = 2 ** 31 - 2;
const SMALLEST_COLLECTION = 1 << 18;
var Database = class {
	store;
	ids;
	memory;
	nextId = 1;
	liveCount = 0;
	derivedCount = 0;
	formulaEnd = 1;
	#variables;
	#contradictions = [];
	#garbageCount = 0;
	#garbageWords = 0;
	#collectAt = SMALLEST_COLLECTION;
	#indexMemory;
	#hashMemory;
	#occurrences;
	#occurrencesButExclusions;
	#hashIndex;
	#overAll;
	#overCore;
	#scratch;
	#allInCoreBefore = 1;
	constructor(budget, variables) {
		this.memory = new MemoryAccount(budget);
		this.#indexMemory = new MemoryAccount(budget);
		this.#hashMemory = new MemoryAccount(budget);
		this.store = new Store(this.memory);
		this.ids = new IdTable(this.store);
		this.#variables = variables;
	}
	add(constraint, flags) {
		this.store.stage(constraint);
		return this.addStaged(flags);
	}
	addStaged(flags) {
		if (this.nextId > LARGEST_ID) throw undecided("limit-number", "constraint ids go up to 2^31 - 2");
		if (this.liveCount >= this.ids.capacity) this.ids.grow();
		const ref = this.store.top;
		this.store.commit(this.nextId++, flags);
		this.ids.link(ref);
		this.liveCount++;
		if ((flags & 4) === 0) this.derivedCount++;
		if (this.store.isContradiction(ref)) this.#noteContradiction(ref);
		return ref;
	}
	get spareIds() {
		return Math.min(this.ids.capacity - this.liveCount, LARGEST_ID + 1 - this.nextId);
	}
	countFastPathRecords(count, top, flags) {
		this.store.top = top;
		this.nextId += count;
		this.liveCount += count;
		if ((flags & 4) === 0) this.derivedCount += count;
	}
	find(id) {
		return this.ids.find(id);
	}
	range(from, to) {
		const { store } = this;
		const refs = [];
		const records = this.liveCount + this.#garbageCount;
		if (to - from <= records) for (let id = from; id < to; id++) refs.push(this.find(id));
		else for (let ref = 1; ref < store.top; ref = store.after(ref)) if (!store.has(ref, 8) && store.id(ref) >= from && store.id(ref) < to) refs.push(ref);
		this.memory.budget.spend(15 * Math.max(0, Math.min(to - from, records)));
		return refs.filter((ref) => ref !== 0);
	}
	remove(ref) {
		const { store } = this;
		this.memory.budget.spend(50);
		this.ids.unlink(ref);
		store.mark(ref, 8);
		this.liveCount--;
		this.#garbageCount++;
		if (ref >= this.formulaEnd) this.#garbageWords += store.after(ref) - ref;
		if (!store.has(ref, 4)) this.derivedCount--;
		this.#overAll?.detach(ref);
		this.#overCore?.detach(ref);
	}
	moveToCore(ref) {
		if (this.store.has(ref, 4)) return;
		this.store.mark(ref, 4);
		this.derivedCount--;
		this.#overCore?.admit(ref);
	}
	moveAllToCore() {
		if (this.derivedCount > 0) for (const ref of this.range(this.#allInCoreBefore, this.nextId)) this.moveToCore(ref);
		this.#allInCoreBefore = this.nextId;
	}
	removeFrom(id) {
		for (const ref of this.range(id, this.nextId).reverse()) this.remove(ref);
	}
	findContradiction(coreOnly) {
		const ids = this.#contradictions;
		for (let index = ids.length - 1; index >= 0; index--) {
			this.memory.budget.spend(10);
			const ref = this.find(ids[index]);
			if (ref !== 0 && this.store.isContradiction(ref)) {
				if (!coreOnly || this.store.has(ref, 4)) return ref;
			} else if (index === ids.length - 1) {
				ids.pop();
				this.memory.release(8);
			}
		}
		return 0;
	}
	get occurrences() {
		this.#occurrences ??= new Occurrences(this.store, this.#indexMemory, 0);
		return this.#occurrences;
	}
	get occurrencesButExclusions() {
		this.#occurrencesButExclusions ??= new Occurrences(this.store, this.#indexMemory, 32);
		return this.#occurrencesButExclusions;
	}
	get hashIndex() {
		if (!this.#hashIndex || this.#hashIndex.buckets < this.liveCount) {
			this.#hashMemory.release();
			this.#hashIndex = new HashIndex(this.store, this.#hashMemory, 2 ** (32 - Math.clz32(this.liveCount)));
		}
		return this.#hashIndex;
	}
	blankAssignment() {
		this.#scratch ??= new Assignment(this.store, this.memory);
		this.#scratch.backtrack(0);
		this.#scratch.fit(this.#variables.count);
		return this.#scratch;
	}
	propagator(coreOnly) {
		if (coreOnly) this.#overCore ??= new Propagator(this.store, this.#indexMemory, this.#variables, true);
		else this.#overAll ??= new Propagator(this.store, this.#indexMemory, this.#variables, false);
		return coreOnly ? this.#overCore : this.#overAll;
	}
	collectGarbage() {
		const { store } = this;
		if (store.footprint < this.#collectAt) return;
		if (this.#garbageWords > (store.footprint > 2 * store.top ? 0 : store.top / 4)) {
			store.compact(this.formulaEnd);
			this.#garbageCount = this.#garbageWords = 0;
			this.ids.rebuild();
			this.#dropIndexes();
			this.#sweepContradictions();
		}
		this.#collectAt = 1.5 * store.footprint + 4 * this.#variables.count + SMALLEST_COLLECTION;
	}
	discard() {
		this.#dropIndexes();
		this.memory.release();
	}
	#noteContradiction(ref) {
		this.memory.reserve(8);
		this.#contradictions.push(this.store.id(ref));
	}
	#sweepContradictions() {
		this.memory.release(8 * this.#contradictions.length);
		for (const id of new Set(this.#contradictions.splice(0))) {
			const ref = this.find(id);
			if (ref !== 0 && this.store.isContradiction(ref)) this.#noteContradiction(ref);
		}
	}
	#dropIndexes() {
		this.#occurrences = this.#occurrencesButExclusions = this.#hashIndex = void 0;
		this.#overAll = this.#overCore = void 0;
		this.#indexMemory.release();
		this.#hashMemory.release();
	}
};
// src/trusted/veripb/syntax/labels.ts
var Labels = class {
	#names;
	#memory;
	#ids = new Int32Array(0);
	constructor(memory) {
		this.#memory = memory;
		this.#names = new Names(memory);
	}
	accept(scanner) {
		if (scanner.peek() !== AT) return 0;
		if (!isInName(scanner.bytes[scanner.at + 1])) throw scanner.unexpected("a label's name after @");
		const label = scanner.name(this.#names);
		this.#ids = this.#memory.fit(this.#ids, label + 1);
		return label;
	}
	bind(label, id) {
		this.#ids[label] = id;
	}
	find(text, start, end) {
		const label = this.#names.find(text, start, end);
		return label === 0 ? 0 : this.#ids[label];
	}
	resolve(scanner) {
		const start = scanner.at;
		const label = this.accept(scanner);
		const id = this.#ids[label];
		if (id === 0) throw scanner.fault("unknown-label", `no constraint has the label ${quote(this.#names.textOf(label))}`, start);
		return id;
	}
};
// src/trusted/veripb/proof/context.ts
var Context = class Context {
	proof;
	setting;
	run;
	scanner;
	dialect;
	expressions;
	variables;
	terms;
	database;
	store;
	coreOnly;
	observer;
	constructor(proof, setting) {
		if (setting.depth > proof.run.limits.maxDepth) throw proof.run.exceeded("maxDepth");
		this.proof = proof;
		this.setting = setting;
		this.run = proof.run;
		this.scanner = proof.scanner;
		this.dialect = proof.dialect;
		this.expressions = proof.expressions;
		this.variables = proof.formula.variables;
		this.terms = proof.formula.terms;
		this.database = setting.database;
		this.store = setting.database.store;
		this.coreOnly = setting.coreOnly;
		this.observer = setting.observer;
	}
	static top(proof, observer) {
		const { database, labels } = proof.formula;
		return new Context(proof, {
			kind: "top",
			database,
			labels,
			coreOnly: false,
			firstLocalId: 1,
			depth: 0,
			observer
		});
	}
	static isolated(proof, auxiliaries) {
		const database = new Database(proof.run, proof.formula.variables);
		const labels = new Labels(database.memory);
		return new Context(proof, {
			kind: auxiliaries ? "specification" : "subproof",
			database,
			labels,
			coreOnly: false,
			firstLocalId: 1,
			depth: 0,
			auxiliaries
		});
	}
	inner(coreOnly, deeper, isObserved = true) {
		const { kind, database, labels, firstLocalId, depth } = this.setting;
		return new Context(this.proof, {
			kind: "subproof",
			database,
			labels,
			coreOnly: coreOnly || this.coreOnly,
			firstLocalId: kind === "subproof" ? firstLocalId : database.nextId,
			depth: deeper ? depth + 1 : depth,
			observer: isObserved ? this.observer : void 0
		});
	}
	derive(constraint, flags = 0) {
		const id = this.database.nextId;
		this.assumeUnnumbered(constraint, flags);
		this.run.options.onTrace?.(`${id}: ${this.variables.spell(constraint)}`);
		return id;
	}
	*infer(constraint, justification) {
		if (this.observer) yield* this.observer.derived(this.database.nextId, constraint, justification);
		return this.derive(constraint);
	}
	deriveStaged() {
		const ref = this.database.addStaged(this.coreOnly ? 4 : 0);
		const id = this.store.id(ref);
		this.run.options.onTrace?.(`${id}: ${this.variables.spell(this.store.read(ref))}`);
		return id;
	}
	assumeUnnumbered(constraint, flags = 0) {
		return this.database.add(constraint, this.coreOnly ? 4 : flags);
	}
	get fastPath() {
		return this.database === this.proof.formula.database ? this.proof.fastPath : null;
	}
	mayUse(ref) {
		return !this.coreOnly || this.store.has(ref, 4);
	}
	show(ref) {
		return `constraint ${this.store.id(ref)} (${this.variables.show(this.store.read(ref))})`;
	}
	atId() {
		return this.scanner.atInteger() || this.scanner.peek() === AT;
	}
	readId() {
		const { scanner } = this;
		return scanner.peek() === AT ? this.setting.labels.resolve(scanner) : this.absolute(scanner.integer("a constraint's id"));
	}
	absolute(id) {
		return typeof id === "number" && id < 0 ? this.database.nextId + id : id;
	}
	cite() {
		this.scanner.peek();
		const start = this.scanner.at;
		return this.find(this.readId(), start);
	}
	citeAll() {
		return this.expressions.list(() => this.atId(), () => this.cite());
	}
	find(id, start) {
		const ref = this.database.find(this.assertGivenOut(id, start));
		if (ref === 0) {
			const message = `constraint ${id} is gone: it was deleted, or belongs to a subproof that has ended`;
			throw this.scanner.fault("unknown-constraint", message, start);
		}
		if (this.mayUse(ref)) return ref;
		throw this.scanner.fault("not-in-core", `${this.show(ref)} is derived, but this subproof may use only the core`, start);
	}
	assertGivenOut(id, start) {
		const { nextId } = this.database;
		if (typeof id === "number" && id >= 1 && id < nextId) return id;
		const message = `there is no constraint ${showInteger(id)}: the ids so far go up to ${nextId - 1}`;
		throw this.scanner.fault("unknown-constraint", message, start);
	}
	readWitness() {
		const { scanner, expressions, dialect } = this;
		const witness = new Map();
		if (!dialect.acceptSeparator()) return witness;
		while (expressions.atLiteral() && !scanner.atWord(dialect.opener)) {
			const variable = expressions.mappedVariable();
			if (!scanner.acceptSymbol("->")) scanner.acceptSymbol(ARROW);
			const image = scanner.acceptWord("1") ? 0 : scanner.acceptWord("0") ? 1 : this.#readImage();
			if (image === positive(variable)) witness.delete(variable);
			else expressions.countItems(witness.set(variable, image).size);
			this.run.spend(250);
		}
		return witness;
	}
	opensSubproof() {
		const { dialect } = this;
		dialect.acceptSeparator();
		const opens = this.scanner.acceptWord(dialect.opener);
		if (opens) dialect.endHeading();
		else dialect.endStep();
		return opens;
	}
	#readImage() {
		if (this.expressions.atLiteral()) return this.expressions.literal();
		throw this.scanner.unexpected("0, 1 or a literal");
	}
};
// src/trusted/veripb/wasm-bridge/arena.ts
const MOST_PAGES = 65535;
const MOST_SPARE_RATIO = 4;
function outOfAddresses() {
	return undecided("limit-memory", `the live constraints need more memory than WebAssembly gives (4 GiB at most): have the solver log its deletions`);
}
var Arena = class {
	#space;
	#start;
	#memory;
	#tables;
	#onMoved;
	constructor(space, start, memory, tables, onMoved) {
		this.#space = space;
		this.#start = start;
		this.#memory = memory;
		this.#tables = tables;
		this.#onMoved = onMoved;
		memory.reserve(space.size);
		const contents = tables.map(({ words }) => words);
		this.#layOut(contents.map(({ length }) => length));
		for (const [index, table] of tables.entries()) {
			table.words.set(contents[index]);
			table.memory.releaseTable(contents[index]);
			table.arena = this;
		}
	}
	grow(table, length) {
		const tables = this.#tables;
		const lengths = tables.map(({ words }) => words.length);
		const index = tables.indexOf(table);
		const before = lengths[index];
		const gap = table.words.byteOffset / 4 + before;
		const end = lengths.reduce((sum, each) => sum + each, this.#start / 4);
		lengths[index] = Math.max(length, index === tables.length - 1 ? before + (before >> 2) + PAGE_BYTES : 2 * before);
		this.#layOut(lengths);
		const added = lengths[index] - before;
		new Int32Array(this.#space.buffer).copyWithin(gap + added, gap, end).fill(0, gap, Math.min(gap + added, end));
	}
	#layOut(lengths) {
		const space = this.#space;
		const pages = Math.ceil(lengths.reduce((sum, length) => sum + 4 * length, this.#start) / PAGE_BYTES);
		const missing = pages - space.size / PAGE_BYTES;
		if (missing > 0) {
			this.#memory.reserve(missing * PAGE_BYTES);
			if (pages > MOST_PAGES) throw outOfAddresses();
			try {
				space.growTo(pages * PAGE_BYTES, MOST_SPARE_RATIO * pages * PAGE_BYTES);
			} catch {
				throw outOfAddresses();
			}
		}
		let address = this.#start;
		for (const [index, table] of this.#tables.entries()) {
			table.words = new Int32Array(space.buffer, address, lengths[index]);
			address += table.words.byteLength;
		}
		this.#onMoved();
	}
};
// src/trusted/veripb/wasm-bridge/instance.ts
const MOST_DIGITS = 10;
const FEWEST_TERMS = 512;
const BYTES_COPIED_AT_ONCE = 32768;
var FastPath = class {
	#formula;
	#scanner;
	#exports;
	#result;
	#byVariable;
	#stack;
	#text;
	#textStart = 0;
	#textEnd = 0;
	#textRevision = -1;
	constructor(module, formula, scanner, dialect, expressions) {
		const { database, variables, labels } = formula;
		const { memory, ids, store } = database;
		const instance = instantiate$4(module, {
			spend: (units) => memory.budget.spend(units),
			variableNamed: (start, end) => {
				const variable = variables.find(scanner.bytes, this.#textStart + start, this.#textStart + end);
				return variable !== 0 && (expressions.allowsAuxiliaries || !variables.isAuxiliary(variable)) ? variable : 0;
			},
			idLabelled: (start, end) => labels.find(scanner.bytes, this.#textStart + start, this.#textStart + end)
		}, memory.budget);
		const { exports } = instance;
		const { maxDigits, maxStepLength } = memory.budget.limits;
		exports.configure(dialect.version, Math.min(maxDigits, MOST_DIGITS), Math.min(maxStepLength, LARGEST_WORD));
		this.#formula = formula;
		this.#scanner = scanner;
		this.#exports = exports;
		this.#result = new Table(memory);
		this.#byVariable = [
			new Table(memory),
			new Table(memory),
			new Table(memory)
		];
		this.#stack = new Table(memory);
		this.#text = new Table(memory);
		this.#result.fit(7);
		this.#stack.fit(3 * FEWEST_TERMS);
		const [topmost, values, trail] = this.#byVariable;
		const tables = [
			this.#result,
			topmost,
			values,
			trail,
			this.#stack,
			this.#text,
			ids,
			store
		];
		new Arena(instance, exports.tablesStart(), memory, tables, () => {
			const at = (table) => table.words.byteOffset;
			exports.placeResult(at(this.#result));
			exports.placeText(at(this.#text));
			exports.placeRecords(at(ids), at(store));
			exports.placeSums(at(topmost), at(this.#stack), this.#stack.words.length);
			exports.placeAssignment(at(values), at(trail));
		});
	}
	stage(coreOnly) {
		for (;;) {
			this.#prepare(coreOnly);
			const outcome = this.#exports.calculate(this.#scanner.at - this.#textStart);
			if (outcome === 0) break;
			if (outcome !== 2) return false;
			this.#stack.fit(2 * this.#stack.words.length);
		}
		const { store } = this.#formula.database;
		const { budget } = store.memory;
		const result = this.#result.words;
		if (result[2] > budget.limits.maxStepLength) throw budget.exceeded("maxStepLength");
		store.writeHeader(result[2], result[3], result[4], result[5]);
		this.#advanceScanner();
		return true;
	}
	checkSteps(coreOnly) {
		const { database } = this.#formula;
		const recordWords = 7 + 2 * this.#prepare(coreOnly);
		const offset = this.#scanner.at - this.#textStart;
		const steps = this.#exports.checkSteps(offset, database.spareIds, database.store.words.length - recordWords);
		database.countFastPathRecords(steps, this.#result.words[6], coreOnly ? 4 : 0);
		this.#advanceScanner();
		return steps;
	}
	#prepare(coreOnly) {
		const { database, variables } = this.#formula;
		const scanner = this.#scanner;
		if (this.#textRevision !== scanner.revision || scanner.at >= this.#textEnd) this.#copyText();
		for (const table of this.#byVariable) table.fit(variables.count + 1);
		const terms = Math.min(variables.count, this.#stack.words.length);
		this.#exports.beginRecords(database.store.reserve(terms), database.nextId, database.ids.mask, coreOnly ? 4 : 0);
		return terms;
	}
	#advanceScanner() {
		this.#scanner.at = this.#textStart + this.#result.words[0];
		this.#scanner.line += this.#result.words[1];
	}
	#copyText() {
		const { bytes, at, limit, layout, revision } = this.#scanner;
		const rest = bytes.subarray(at, limit);
		const length = rest.indexOf(layout.terminator, BYTES_COPIED_AT_ONCE) + 1 || rest.length;
		this.#text.fit((length >> 2) + 1);
		const { buffer, byteOffset } = this.#text.words;
		const text = new Uint8Array(buffer, byteOffset, length + 1);
		text.set(rest.subarray(0, length));
		text[length] = 0;
		this.#textStart = at;
		this.#textEnd = at + length;
		this.#textRevision = revision;
	}
};
// src/trusted/veripb/proof/deleted-exclusions.ts
var DeletedExclusions = class {
	#store;
	#tree;
	constructor(memory) {
		this.#store = new Store(memory);
		this.#tree = new ClauseTree(this.#store, memory);
	}
	add(clause) {
		const ref = this.#store.stage(clause);
		this.#store.commit(0, 0);
		this.#tree.add(ref);
	}
	excludeSome(values) {
		return this.#tree.findUnsatisfied(values, 1e400) !== 0;
	}
};
// src/trusted/veripb/proof/history.ts
var History = class {
	uncheckedDeletion;
	removal;
	uncountedRemoval;
	removalOfAnyValue;
	preservedMoved;
	miscount;
	preservedSetChanged = false;
	removedFrom;
	best;
	count = 0;
	noteSolution(value) {
		if (this.best === void 0 || value < this.best) this.best = value;
	}
	noteRemovalFrom(value) {
		if (this.removedFrom === void 0 || value < this.removedFrom) this.removedFrom = value;
	}
};
function rejectionFor(claim, ...caveats) {
	const caveat = caveats.find((candidate) => candidate !== void 0);
	if (!caveat) return void 0;
	return rejected("forfeited-claim", `${claim} does not follow, since on line ${caveat.place.line} ${caveat.description}`);
}
// src/trusted/veripb/proof/levels.ts
var Levels = class {
	#memory;
	#marked = [];
	#current;
	#since = 0;
	constructor(memory) {
		this.#memory = memory;
	}
	set(level, nextId) {
		this.#markUpTo(nextId);
		this.#current = level;
	}
	wipe(level, nextId) {
		this.#markUpTo(nextId);
		const wiped = this.#marked.splice(this.#indexOf(level));
		const ranges = wiped.flatMap((entry) => entry.ranges);
		this.#memory.release(64 * (4 * wiped.length + ranges.length));
		return ranges;
	}
	#markUpTo(nextId) {
		const level = this.#current;
		if (level !== void 0 && nextId > this.#since) {
			const index = this.#indexOf(level);
			if (this.#marked[index]?.level !== level) {
				this.#memory.reserve(256);
				this.#marked.splice(index, 0, {
					level,
					ranges: []
				});
			}
			this.#memory.reserve(64);
			this.#marked[index].ranges.push({
				from: this.#since,
				to: nextId
			});
		}
		this.#since = nextId;
	}
	#indexOf(level) {
		let index = this.#marked.length;
		while (index > 0 && this.#marked[index - 1].level >= level) index--;
		this.#memory.budget.spend(10 * (this.#marked.length - index));
		return index;
	}
};
// src/trusted/veripb/proof/proof.ts
var Proof = class {
	run;
	formula;
	scanner;
	dialect;
	expressions;
	memory;
	history = new History();
	levels;
	orders = new Map();
	deletedExclusions;
	objective;
	preserved;
	loadedOrder;
	strengthensToCore = false;
	hasHalfDeleted = false;
	timers = new Map();
	#module;
	#fastPath;
	constructor(run, formula, scanner, dialect, module) {
		this.#module = module;
		this.run = run;
		this.formula = formula;
		this.scanner = scanner;
		this.dialect = dialect;
		this.expressions = new Expressions(run, scanner, formula.variables, formula.terms);
		this.memory = new MemoryAccount(run);
		this.levels = new Levels(this.memory);
		this.deletedExclusions = new DeletedExclusions(this.memory);
		this.objective = formula.objective;
		this.preserved = formula.preserved && new Set(formula.preserved);
	}
	get fastPath() {
		if (this.#fastPath !== void 0) return this.#fastPath;
		try {
			this.#fastPath = new FastPath(this.#module, this.formula, this.scanner, this.dialect, this.expressions);
		} catch (error) {
			if (!(error instanceof RangeError)) throw error;
			this.#fastPath = null;
		}
		return this.#fastPath;
	}
	caveat(description) {
		return {
			description,
			place: this.scanner.statementPlace
		};
	}
};
// src/trusted/veripb/algebra/operators.ts
function applyScalar(terms, operator, operand) {
	switch (operator) {
		case "*":
			terms.map((value) => multiply(value, operand));
			break;
		case "d":
		case "c":
			terms.map((value) => ceilDivide(value, operand), operator === "c");
			break;
		case "n":
		case "m":
			roundMixedInteger(terms, operand, operator === "m");
			break;
		case "-":
			terms.degree = subtract(terms.degree, operand);
			return;
	}
	terms.countProducts(operand);
}
function roundMixedInteger(terms, divisor, overVariables) {
	const rest = modulo(overVariables ? terms.degreeOverVariables() : terms.degree, divisor);
	const round = (value) => add$1(multiply(floorDivide(value, divisor), rest), smaller(modulo(value, divisor), rest));
	terms.map(round, overVariables);
}
function saturate(terms) {
	terms.clamp(larger(terms.degree, 0));
}
function weaken(terms, variable) {
	const literal = positive(variable);
	terms.addAxiom(opposite(literal), terms.coefficientOf(literal));
	terms.addAxiom(literal, terms.coefficientOf(opposite(literal)));
}
// src/trusted/veripb/algebra/calculation.ts
var Calculation = class {
	#terms;
	#database;
	#pending = 0;
	#factor = 1;
	constructor(terms, database) {
		this.#terms = terms;
		this.#database = database;
	}
	push(id) {
		this.#flush();
		this.#pending = this.#database.find(id);
	}
	pushAxiom(literal) {
		this.#flush();
		this.#pending = ~literal;
	}
	add() {
		if (this.#pending !== 0) this.#addPending();
		else this.#terms.merge();
	}
	apply(operator, operand) {
		if (operator === "*" && this.#pending !== 0 && this.#factor === 1) this.#factor = operand;
		else applyScalar(this.#flush(), operator, operand);
	}
	saturate() {
		saturate(this.#flush());
	}
	weaken(variable) {
		weaken(this.#flush(), variable);
	}
	stage() {
		this.#database.store.stage(this.#flush().take());
	}
	#flush() {
		if (this.#pending !== 0) {
			this.#terms.open();
			this.#addPending();
		}
		return this.#terms;
	}
	#addPending() {
		if (this.#pending < 0) this.#terms.addAxiom(~this.#pending, this.#factor);
		else this.#terms.addStored(this.#database.store, this.#pending, this.#factor);
		this.#terms.budget.spend(60);
		this.#pending = 0;
		this.#factor = 1;
	}
};
// src/trusted/veripb/rules/cutting-planes.ts
const WORK_PER_OPERATION = 50;
const OPERATORS = Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return "+*dcmn-sw".includes(character) ? character : void 0;
});
function peekOperator(scanner) {
	const byte = scanner.peek();
	const operator = byte < 0 ? void 0 : OPERATORS[byte];
	if (operator === void 0 || byte === STAR) return operator;
	const next = scanner.bytes[scanner.at + 1];
	return (byte === PLUS || byte === MINUS ? isDigit(next) : isInName(next)) ? void 0 : operator;
}
function takeOperator(scanner, operator, operands, depth) {
	if (depth < operands) {
		const message = `"${operator}" needs ${plural(operands, "constraint")}, but the stack has ${depth}`;
		throw scanner.fault("bad-operand", message);
	}
	scanner.at++;
}
function assertOperand(scanner, operator, operand, start) {
	const divides = operator !== "*" && operator !== "-";
	if (divides ? operand > 0 : operand >= 0) return;
	const demand = divides ? "a positive divisor" : "a number that is not negative";
	throw scanner.fault("bad-operand", `"${operator}" needs ${demand}`, start);
}
function readNumber$1(context, stack, depth) {
	const { scanner } = context;
	const start = scanner.at;
	const number = scanner.integer("a constraint's id, a literal or an operator");
	const operator = peekOperator(scanner);
	if (operator === void 0 || operator === "+" || operator === "s" || operator === "w") {
		stack.push(context.store.id(context.find(context.absolute(number), start)));
		return depth + 1;
	}
	assertOperand(scanner, operator, number, start);
	takeOperator(scanner, operator, 1, depth);
	stack.apply(operator, number);
	return depth;
}
function readLiteral({ scanner, expressions }, stack, depth) {
	const literal = expressions.literal();
	if (peekOperator(scanner) !== "w") {
		stack.pushAxiom(literal);
		return depth + 1;
	}
	takeOperator(scanner, "w", 1, depth);
	stack.weaken(variableOf(literal));
	return depth;
}
function* readOperations(context, stack) {
	const { scanner, run } = context;
	let depth = 0;
	for (;;) {
		run.spend(WORK_PER_OPERATION);
		if (run.isPauseDue) yield PAUSE;
		const operator = peekOperator(scanner);
		if (operator === "+") {
			takeOperator(scanner, operator, 2, depth--);
			stack.add();
		} else if (operator === "s") {
			takeOperator(scanner, operator, 1, depth);
			stack.saturate();
		} else if (operator !== void 0) throw scanner.fault("bad-operand", `"${operator}" needs a ${operator === "w" ? "variable" : "number"} before it`);
		else if (scanner.atInteger()) depth = readNumber$1(context, stack, depth);
		else if (scanner.peek() === AT) {
			stack.push(context.store.id(context.cite()));
			depth++;
		} else if (context.expressions.atLiteral()) depth = readLiteral(context, stack, depth);
		else break;
	}
	context.dialect.endStep();
	if (depth !== 1) throw rejected("bad-operand", `pol must leave one constraint on the stack, but leaves ${depth}`);
}
function* pol(context) {
	const { scanner, database, observer } = context;
	const { at, line } = scanner;
	if (context.fastPath?.stage(context.coreOnly)) context.dialect.endStep();
	else {
		const calculation = new Calculation(context.terms, database);
		yield* readOperations(context, calculation);
		calculation.stage();
	}
	if (observer) {
		scanner.at = at;
		scanner.line = line;
		yield* readOperations(context, observer.calculation);
	}
	const id = context.deriveStaged();
	observer?.calculation.store(id);
	return id;
}
// src/trusted/veripb/proof/obligation.ts
const MANY_GOALS = 4;
const WORK_PER_OBLIGATION = 3e3;
const WORK_PER_GOAL = 500;
const WORK_PER_FINGERPRINT_CHARACTER = 50;
function fingerprint({ run }, { literals, coefficients, degree }) {
	const text = `${literals.map((literal, index) => `${literal}:${coefficients[index].toString(32)}`).sort()}>${degree.toString(32)}`;
	run.spend(WORK_PER_FINGERPRINT_CHARACTER * text.length);
	return text;
}
var OpenObligation = class {
	obligation;
	context;
	firstId;
	memory;
	proved = new Set();
	#provedFingerprints;
	constructor(outer, obligation, hasSubproof) {
		this.obligation = obligation;
		this.context = outer.inner(obligation.coreOnly ?? false, hasSubproof, obligation.claim !== void 0);
		this.firstId = outer.database.nextId;
		this.memory = new MemoryAccount(outer.run);
		outer.run.spend(WORK_PER_OBLIGATION);
		for (const premise of obligation.premises) if (hasSubproof) this.context.derive(premise);
		else this.context.assumeUnnumbered(premise);
		this.context.observer?.obligationOpened(this);
	}
	end() {
		this.context.database.removeFrom(this.firstId);
		this.memory.release();
	}
	keptConstraints(coreOnly = this.obligation.keeps?.coreOnly) {
		const { keeps } = this.obligation;
		if (!keeps) return [];
		const { database, store } = this.context;
		const refs = new Set();
		for (const variable of keeps.witness.keys()) for (let literal = positive(variable); literal <= positive(variable) + 1; literal++) {
			if (imageOf(literal, keeps.witness) === 0) continue;
			for (const ref of database.occurrences.of(literal)) if (store.id(ref) < this.firstId && (!coreOnly || store.has(ref, 4))) refs.add(ref);
		}
		this.context.run.spend(100 * refs.size);
		return [...refs];
	}
	imageOf(ref) {
		const { terms, store } = this.context;
		return substitute(terms, store.read(ref), this.obligation.keeps?.witness ?? new Map());
	}
	*findOpenGoal() {
		const { context, proved } = this;
		const { goals, rule } = this.obligation;
		if (!goals) return (yield* this.#isRefuted()) ? void 0 : `${rule} reaches no contradiction`;
		const kept = this.keptConstraints().filter((ref) => !proved.has(context.store.id(ref)));
		if (kept.length >= MANY_GOALS && proved.size === 0 && (yield* this.#isRefuted())) return void 0;
		const premise = this.obligation.premises.length === 1 ? context.database.find(this.firstId) : 0;
		const likely = premise === 0 ? [] : [premise];
		for (const [index, goal] of goals.entries()) {
			if (context.run.isPauseDue) yield PAUSE;
			if (goal.isGiven || proved.has(-index - 1) || (yield* this.#holds(-index - 1, goal, likely))) continue;
			return this.#describe(`#${index + 1}`, goal.meaning, goal.statement());
		}
		for (const ref of kept) {
			if (context.run.isPauseDue) yield PAUSE;
			const image = this.imageOf(ref);
			const id = context.store.id(ref);
			if ((yield* this.follows(id, image, [ref, ...likely])) || this.#isProvedElsewhere(id, image)) continue;
			return this.#describe(String(id), `${context.show(ref)} under the witness`, image);
		}
		if (context.observer) yield* context.observer.goalsProved();
	}
	*follows(name, goal, likely) {
		const { context } = this;
		context.run.spend(WORK_PER_GOAL);
		const justification = proveSyntactically(context, goal, likely, name > 0) ?? (yield* proveByPropagation(context, goal));
		if (justification && context.observer) yield* context.observer.goalAutoproved(name, goal, justification);
		return justification;
	}
	*#isRefuted() {
		const { observer } = this.context;
		const justification = yield* findRefutation(this.context);
		if (justification && observer) yield* observer.premisesRefuted(justification);
		return justification !== void 0;
	}
	*#holds(name, goal, likely) {
		const { context } = this;
		const { database } = context;
		const statement = goal.statement();
		const { nextId } = database;
		for (const premise of (goal.side && this.obligation.specification?.(goal.side)) ?? []) context.assumeUnnumbered(premise);
		if (Array.isArray(statement)) for (const premise of statement) context.assumeUnnumbered(premise);
		const justification = yield* Array.isArray(statement) ? findRefutation(context) : this.follows(name, statement, likely);
		database.removeFrom(nextId);
		database.nextId = nextId;
		return justification !== void 0;
	}
	#isProvedElsewhere(name, image) {
		if (!this.#provedFingerprints) {
			this.#provedFingerprints = new Map();
			for (const id of this.proved) {
				if (id < 0) continue;
				const text = fingerprint(this.context, this.imageOf(this.context.database.find(id)));
				this.memory.reserve(2 * text.length);
				this.#provedFingerprints.set(text, id);
			}
		}
		const twin = this.proved.size > 0 ? this.#provedFingerprints.get(fingerprint(this.context, image)) : void 0;
		if (twin !== void 0) this.context.observer?.goalRepeated(name, twin);
		return twin !== void 0;
	}
	#describe(name, meaning, statement) {
		const { variables } = this.context;
		const shown = Array.isArray(statement) ? `no contradiction follows from ${statement.slice(0, 3).map((premise) => variables.show(premise)).join(" and ") || "nothing"}` : `${variables.show(statement)} does not follow`;
		return `${this.obligation.rule} leaves goal ${name} open, which is ${meaning}: ${shown}`;
	}
};
function* autoprove(context, obligation) {
	const current = new OpenObligation(context, obligation, false);
	const open = yield* current.findOpenGoal();
	current.end();
	context.database.nextId = current.firstId;
	return open;
}
// src/trusted/veripb/proof/subproof.ts
const SUBPROOF_BYTES = 2e3;
function* discharge(context, obligation, effect) {
	const takeEffect = () => {
		const outcome = effect();
		if (obligation.claim) context.observer?.discharged(outcome);
		return outcome;
	};
	if (context.opensSubproof()) return yield* subproof(context, obligation, takeEffect);
	assertProved(yield* autoprove(context, obligation));
	return takeEffect();
}
function assertProved(openGoal) {
	if (openGoal !== void 0) throw rejected("open-goal", openGoal);
}
function* subproof(outer, obligation, effect) {
	const current = new OpenObligation(outer, obligation, true);
	const { context } = current;
	const { scanner } = context;
	current.memory.reserve(SUBPROOF_BYTES + 64 * (obligation.keeps?.witness.size ?? 0));
	for (const premise of obligation.premises) current.memory.reserve(2 * heapBytesOf(premise));
	traceGoals(current);
	for (yield context; !acceptCloser(context); yield context) if (scanner.acceptWord("proofgoal")) yield* proofGoal(current, void 0);
	else if (scanner.acceptWord("scope")) yield* scope(current);
	else throw unexpectedInBlock(context, `the end of the subproof of ${obligation.rule}`);
	if (startsName(scanner.peek())) scanner.expectWord(obligation.rule);
	const contradiction = readContradiction(context);
	if (!contradiction) assertProved(yield* current.findOpenGoal());
	else if (context.observer) yield* context.observer.premisesRefuted(contradiction);
	current.end();
	return effect();
}
function acceptCloser({ scanner }) {
	return scanner.acceptWord("qed") || scanner.acceptWord("end");
}
function unexpectedInBlock({ scanner }, closer) {
	return scanner.unexpected(`a rule or ${closer}`);
}
function readContradiction(context) {
	const { scanner, dialect, store } = context;
	const hasHint = scanner.accept(COLON) || dialect.version === 2 && context.atId();
	const premise = hasHint ? context.cite() : 0;
	dialect.endStep();
	if (!hasHint) return void 0;
	if (store.isContradiction(premise)) return { premise };
	throw rejected("no-contradiction", `the subproof ends on ${context.show(premise)}, which is no contradiction`);
}
function readGoalName({ context, obligation, firstId }) {
	const { scanner, store } = context;
	const isNumbered = scanner.accept(HASH);
	const start = scanner.at - Number(isNumbered);
	if (isNumbered) {
		const number = scanner.integer("a goal's number");
		const count = obligation.goals?.length ?? 0;
		if (number >= 1 && number <= count) return -Number(number);
		const known = count === 0 ? "it has no numbered goals" : `its numbered goals go up to #${count}`;
		throw scanner.fault("unknown-goal", `${obligation.rule} has no goal #${showInteger(number)}: ${known}`, start);
	}
	if (!obligation.keeps) throw scanner.fault("unknown-goal", `no constraint is a goal of ${obligation.rule}`, start);
	const id = store.id(context.cite());
	if (id < firstId) return id;
	throw scanner.fault("unknown-goal", `constraint ${id} belongs to this subproof, so it is no goal`, start);
}
function* proofGoal(current, side) {
	const { scanner, dialect, database } = current.context;
	const name = readGoalName(current);
	const shownName = name < 0 ? `#${-name}` : String(name);
	dialect.endHeading();
	const goal = name < 0 ? current.obligation.goals?.[-name - 1] : void 0;
	if (side && side !== (goal?.side ?? "leq")) throw rejected("wrong-scope", `goal ${shownName} cannot be proved in the scope ${side}`);
	const statement = goal?.statement() ?? current.imageOf(database.find(name));
	const context = current.context.inner(false, true);
	const firstId = database.nextId;
	for (const premise of Array.isArray(statement) ? statement : [negation(statement)]) context.derive(premise);
	if (!Array.isArray(statement)) context.observer?.goalAssumed(firstId, statement);
	yield context;
	if (!acceptCloser(context)) throw unexpectedInBlock(context, `the end of goal ${shownName}`);
	const repeatsName = scanner.peek() === HASH || dialect.version === 3 && (scanner.atInteger() || scanner.peek() === AT);
	if (repeatsName && scanner.atInteger() && scanner.acceptSymbol("-")) scanner.integer("the goal's name");
	else if (repeatsName && readGoalName(current) !== name) throw rejected("syntax-error", `the open goal is ${shownName}`);
	const contradiction = readContradiction(context) ?? (yield* findRefutation(context));
	if (!contradiction) throw rejected("open-goal", `the proof of goal ${shownName} of ${current.obligation.rule} reaches no contradiction`);
	if (context.observer) yield* context.observer.goalRefuted(name, contradiction);
	database.removeFrom(firstId);
	current.memory.reserve(64);
	current.proved.add(name);
}
function* scope(current) {
	const { scanner, dialect, database } = current.context;
	const { specification, rule } = current.obligation;
	if (!specification) throw rejected("misplaced-rule", `this subproof of ${rule} cannot have a scope`);
	const side = scanner.word("\"leq\" or \"geq\"");
	if (side !== "leq" && side !== "geq") throw rejected("syntax-error", `a scope is leq or geq, not ${quote(side)}`);
	dialect.endHeading();
	const context = current.context.inner(false, true);
	const firstId = database.nextId;
	for (const premise of specification(side)) context.derive(premise);
	for (yield context; !acceptCloser(context); yield context) {
		if (!scanner.acceptWord("proofgoal")) throw unexpectedInBlock(context, "the end of the scope");
		yield* proofGoal(current, side);
	}
	if (scanner.acceptWord("scope")) scanner.acceptWord(side);
	dialect.endStep();
	database.removeFrom(firstId);
}
function traceGoals(current) {
	const { run, variables, store } = current.context;
	const { onTrace } = run.options;
	if (!onTrace) return;
	const spell = (statement) => Array.isArray(statement) ? `refute ${statement.map(spell).join(" ; ")}` : variables.spell(statement);
	for (const [index, goal] of current.obligation.goals?.entries() ?? []) onTrace(`proofgoal #${index + 1}: ${spell(goal.statement())}`);
	for (const ref of current.keptConstraints()) onTrace(`proofgoal ${store.id(ref)}: ${spell(current.imageOf(ref))}`);
}
// src/trusted/veripb/rules/strengthening.ts
function orderGoals({ proof: { loadedOrder }, terms }, witness) {
	if (!loadedOrder) return [];
	const isGiven = !loadedOrder.isMovedBy(witness);
	let statements;
	terms.budget.spend(30 * loadedOrder.order.definition.length);
	return loadedOrder.order.definition.map((_, index) => ({
		meaning: "that the witness does not go up in the order",
		statement: () => {
			statements ??= loadedOrder.compare(terms, "definition", "leq", witness);
			return statements[index];
		},
		isGiven,
		side: "leq"
	}));
}
function objectiveGoals({ proof: { objective }, terms }, witness) {
	if (!objective) return [];
	return [{
		meaning: "that the witness does not worsen the objective",
		statement: () => objective.notRaisedBy(terms, witness)
	}];
}
function specificationUnder({ proof, terms }, witness) {
	return (side) => proof.loadedOrder?.compare(terms, "specification", side, witness) ?? [];
}
function noteWitness({ proof, variables }, witness) {
	for (const variable of witness.keys()) {
		if (proof.history.preservedMoved) return;
		if (proof.preserved && !proof.preserved.has(variable)) continue;
		const which = proof.preserved ? "the preserved variable" : "the variable";
		proof.history.preservedMoved = proof.caveat(`a witness maps ${which} ${variables.showVariable(variable)}`);
	}
}
function redundance(context, rule, constraint, witness, keepsCoreOnly) {
	const own = {
		meaning: witness.size === 0 ? "the constraint itself" : "the constraint under the witness",
		statement: () => substitute(context.terms, constraint, witness)
	};
	const premises = [negation(constraint)];
	const keeps = {
		witness,
		coreOnly: keepsCoreOnly
	};
	if (context.setting.kind !== "top") return {
		rule,
		premises,
		goals: [own],
		keeps
	};
	noteWitness(context, witness);
	return {
		rule,
		premises,
		goals: [
			own,
			...orderGoals(context, witness),
			...objectiveGoals(context, witness)
		],
		keeps,
		specification: specificationUnder(context, witness)
	};
}
function assertWitnessAllowed({ setting: { kind, auxiliaries }, variables }, witness) {
	if (kind === "top") return;
	for (const variable of witness.keys()) {
		if (!auxiliaries) throw rejected("misplaced-rule", "red with a witness cannot stand inside a subproof");
		if (auxiliaries.has(variable)) continue;
		const message = `a specification may map only the order's auxiliary variables, not ${variables.showVariable(variable)}`;
		throw rejected("bad-order", message);
	}
}
function red(context) {
	const constraint = context.expressions.inequality();
	const witness = context.readWitness();
	assertWitnessAllowed(context, witness);
	const toCore = (witness.size > 0 || context.dialect.version === 3) && context.setting.kind === "top" && context.proof.strengthensToCore;
	return discharge(context, {
		...redundance(context, "red", constraint, witness, toCore),
		claim: constraint
	}, () => context.derive(constraint, toCore ? 4 : 0));
}
function dom(context) {
	const { proof, terms } = context;
	const constraint = context.expressions.inequality();
	const witness = context.readWitness();
	const { loadedOrder } = proof;
	if (!loadedOrder) throw rejected("no-order", "dom needs an order to gain in: load one with load_order");
	noteWitness(context, witness);
	const strictGain = {
		meaning: "that the witness goes strictly down in the order",
		statement: () => loadedOrder.compare(terms, "definition", "geq", witness),
		side: "geq"
	};
	return discharge(context, {
		rule: "dom",
		premises: [negation(constraint)],
		goals: [
			...orderGoals(context, witness),
			strictGain,
			...objectiveGoals(context, witness)
		],
		keeps: {
			witness,
			coreOnly: true
		},
		specification: specificationUnder(context, witness)
	}, () => context.derive(constraint, proof.strengthensToCore ? 4 : 0));
}
function strengtheningToCore({ scanner, dialect, database, proof }) {
	const isOn = scanner.acceptWord("on");
	if (!isOn && !scanner.acceptWord("off")) throw scanner.unexpected("\"on\" or \"off\"");
	dialect.endStep();
	if (isOn) database.moveAllToCore();
	proof.strengthensToCore = isOn;
}
// src/trusted/veripb/rules/deletion.ts
const NO_WITNESS = new Map();
const WORK_PER_CORE_DELETION = 500;
function warnAbsent({ run }, what) {
	run.warn("deleted-absent", `the proof deletes ${what}, which is not there`);
}
function readLiveIds(context) {
	const { scanner, database, expressions } = context;
	const refs = [];
	while (context.atId()) {
		const start = scanner.at;
		const id = context.assertGivenOut(context.readId(), start);
		const ref = database.find(id);
		if (ref === 0) warnAbsent(context, `constraint ${id}`);
		else expressions.countItems(refs.push(ref));
		context.run.spend(60);
	}
	return refs;
}
function readRange(context) {
	const { database } = context;
	const readBound = () => Math.max(1, Math.min(Number(context.readId()), database.nextId));
	return database.range(readBound(), readBound());
}
function readSpecified(context) {
	const { store } = context;
	const constraint = context.expressions.inequality();
	const copies = findEqual(context, constraint);
	if (copies.length === 0) warnAbsent(context, context.variables.show(constraint));
	const whole = copies.filter((ref) => !store.has(ref, 16));
	if (whole.length <= 1) return copies;
	store.mark(whole[0], 16);
	context.proof.hasHalfDeleted = true;
	return [];
}
function* withWaitingCopies(context, refs) {
	const { store, run } = context;
	if (!context.proof.hasHalfDeleted) return refs;
	const going = new Set();
	for (const ref of refs) {
		if (going.has(ref)) continue;
		if (run.isPauseDue) yield PAUSE;
		going.add(ref);
		const others = findEqual(context, store.read(ref)).filter((copy) => !going.has(copy));
		const whole = others.filter((copy) => !store.has(copy, 16));
		if (store.has(ref, 16) && whole.length > 0) store.mark(whole.pop(), 16);
		if (whole.length === 0) for (const copy of others) going.add(copy);
	}
	return [...going];
}
function remove({ database, store, observer }, ref) {
	observer?.removed(store.id(ref));
	database.remove(ref);
}
function removeFromCore(context, rule, ref, witness) {
	const { proof, store } = context;
	const constraint = store.read(ref);
	context.run.spend(WORK_PER_CORE_DELETION + 30 * witness.size);
	if (proof.preserved && store.has(ref, 32)) proof.deletedExclusions.add(constraint);
	remove(context, ref);
	return {
		...redundance(context, rule, constraint, witness, true),
		coreOnly: true
	};
}
function* deleteFromCore(context, rule, ref, witness) {
	const { proof, database, store } = context;
	const { history } = proof;
	const id = store.id(ref);
	const obligation = removeFromCore(context, rule, ref, witness);
	const mode = proof.loadedOrder ? "an order is loaded" : proof.strengthensToCore && "strengthening_to_core is on";
	const needsCheck = mode && database.derivedCount > 0;
	if (history.uncheckedDeletion && !needsCheck) return;
	const openGoal = yield* autoprove(context, obligation);
	if (openGoal === void 0) return;
	if (needsCheck) {
		const message = `constraint ${id} can leave the core only by a checked deletion, since ${mode} and some constraints are derived; ${openGoal}`;
		throw rejected("unchecked-deletion", message);
	}
	history.uncheckedDeletion = proof.caveat(`constraint ${id} leaves the core unchecked (${openGoal})`);
}
function* deleteAll(context, rule, refs, witness) {
	const { store, run } = context;
	const isLocal = context.setting.kind === "subproof";
	for (const ref of refs) {
		if (!store.has(ref, 8) && (isLocal || !store.has(ref, 4))) remove(context, ref);
		if (run.isPauseDue) yield PAUSE;
	}
	for (const ref of refs) {
		if (!store.has(ref, 8)) yield* deleteFromCore(context, rule, ref, witness);
		if (run.isPauseDue) yield PAUSE;
	}
}
function finishDeletion(context, rule, refs) {
	const { store, setting } = context;
	const witness = context.readWitness();
	const hasSubproof = context.opensSubproof();
	if (setting.kind === "subproof" && (hasSubproof || refs.some((ref) => store.id(ref) < setting.firstLocalId))) throw rejected("misplaced-rule", "a subproof may delete only its own constraints, and with no subproof");
	if (witness.size > 0 && context.proof.strengthensToCore) throw rejected("misplaced-rule", "a deletion cannot have a witness while strengthening_to_core is on");
	if (!hasSubproof) return deleteAll(context, rule, refs, witness);
	if (refs.length !== 1 || !store.has(refs[0], 4)) throw rejected("not-in-core", "a deletion with a subproof must delete exactly one constraint, of the core");
	return subproof(context, removeFromCore(context, rule, refs[0], witness), () => void 0);
}
function* finishWithCopies(context, rule, refs) {
	return yield* finishDeletion(context, rule, yield* withWaitingCopies(context, refs));
}
function deleteById(context) {
	return finishWithCopies(context, "del", readLiveIds(context));
}
function del(context) {
	const { scanner } = context;
	if (scanner.acceptWord("id")) return deleteById(context);
	if (scanner.acceptWord("range")) return finishWithCopies(context, "del", readRange(context));
	if (scanner.acceptWord("spec") || scanner.acceptWord("find")) return finishDeletion(context, "del", readSpecified(context));
	throw scanner.unexpected("\"id\", \"range\" or \"spec\"");
}
function delc(context) {
	return finishWithCopies(context, "delc", readLiveIds(context));
}
function deld(context) {
	const refs = readLiveIds(context);
	const inCore = context.setting.kind === "top" ? refs.find((ref) => context.store.has(ref, 4)) : void 0;
	if (inCore === void 0) return finishWithCopies(context, "deld", refs);
	throw rejected("not-derived", `deld deletes derived constraints, but ${context.show(inCore)} is in the core`);
}
function readLevel({ scanner, dialect }) {
	const level = scanner.integer("a level");
	dialect.endStep();
	if (level < 0) throw rejected("syntax-error", "a level cannot be negative");
	return level;
}
function setLevel(context) {
	context.proof.levels.set(readLevel(context), context.database.nextId);
}
function* wipeLevel(context) {
	const { database } = context;
	yield* deleteAll(context, "wiplvl", yield* withWaitingCopies(context, context.proof.levels.wipe(readLevel(context), database.nextId).flatMap(({ from, to }) => database.range(from, to))), NO_WITNESS);
}
function core(context) {
	const { scanner } = context;
	const isRange = scanner.acceptWord("range");
	if (!isRange && !scanner.acceptWord("id")) throw scanner.unexpected("\"id\" or \"range\"");
	const refs = isRange ? readRange(context) : context.citeAll();
	context.dialect.endStep();
	for (const ref of refs) context.database.moveToCore(ref);
}
// src/trusted/veripb/rules/implication.ts
function readHints(context) {
	const { scanner, dialect, expressions } = context;
	if (!dialect.acceptSeparator()) return void 0;
	const hints = expressions.list(() => context.atId() || scanner.peek() === TILDE, () => scanner.accept(TILDE) ? 0 : context.cite());
	return dialect.version === 2 && hints.length === 0 ? void 0 : hints;
}
function* rup(context) {
	const { variables } = context;
	const constraint = context.expressions.inequality();
	const hints = readHints(context);
	context.dialect.endStep();
	const assignment = yield* hints ? propagateHints(context, constraint, hints) : propagateAll(context, constraint);
	if (assignment.conflict !== 0) return yield* context.infer(constraint, { assignment });
	const premises = hints ? "the hints" : context.coreOnly ? "the core" : "the database";
	const found = assignment.height === 0 ? "nothing" : `${variables.showLiterals(assignment.literals)}, and no conflict`;
	const message = `rup does not derive ${variables.show(constraint)}: with its negation, ${premises} can force ${found}`;
	throw rejected(hints ? "no-conflict" : "not-implied", message);
}
function pbc(context) {
	const constraint = context.expressions.inequality();
	return discharge(context, {
		rule: "pbc",
		claim: constraint,
		premises: [negation(constraint)]
	}, () => context.derive(constraint));
}
function readLeadingPremise(context) {
	const { scanner, dialect } = context;
	if (dialect.version !== 2 || !context.atId()) return 0;
	if (!scanner.lookAhead(() => context.readId() !== void 0 && scanner.peek() === COLON)) return 0;
	const ref = context.cite();
	scanner.accept(COLON);
	return ref;
}
function readClaim(context) {
	const leading = readLeadingPremise(context);
	const constraint = context.expressions.inequality();
	const cited = leading || (context.dialect.acceptSeparator() && context.atId() ? context.cite() : 0);
	context.dialect.endStep();
	return {
		constraint,
		cited
	};
}
function checkEqual(context) {
	const { constraint, cited } = readClaim(context);
	if (cited !== 0 && isEqual(context.terms, context.store, cited, constraint)) return cited;
	const found = cited === 0 && findEqual(context, constraint).at(-1);
	if (found) return found;
	const subject = cited === 0 ? "no constraint is" : `${context.show(cited)} is not`;
	throw rejected("not-equal", `${subject} equal to ${context.variables.show(constraint)}`);
}
function equals(context) {
	return context.store.id(checkEqual(context));
}
function equalsAndAdd(context) {
	const premise = checkEqual(context);
	return context.infer(context.store.read(premise), { premise });
}
function* checkImplied(context, constraint, cited) {
	const premise = cited && findImplying(context.terms, context.store, [cited], constraint);
	const justification = cited === 0 ? yield* findImplication(context, constraint) : premise !== 0 && { premise };
	if (justification) return justification;
	const subject = cited === 0 ? "no constraint syntactically implies" : `${context.show(cited)} does not syntactically imply`;
	throw rejected("not-implied", `${subject} ${context.variables.show(constraint)}`);
}
function* implies(context) {
	const { constraint, cited } = readClaim(context);
	const { premise } = yield* checkImplied(context, constraint, cited);
	return premise === void 0 ? void 0 : context.store.id(premise);
}
function* impliesAndAdd(context) {
	const { constraint, cited } = readClaim(context);
	return yield* context.infer(constraint, yield* checkImplied(context, constraint, cited));
}
// src/trusted/veripb/proof/order.ts
function instantiate$1(terms, order, constraints, images) {
	const substitution = new Map();
	for (const list of [
		"left",
		"right",
		"auxiliary"
	]) for (const [index, image] of images[list]?.entries() ?? []) substitution.set(order[list][index], image);
	terms.budget.spend(50 * substitution.size);
	return constraints.map((constraint) => substitute(terms, constraint, substitution));
}
var LoadedOrder = class {
	name;
	order;
	literals;
	#variables;
	constructor(name, order, literals) {
		this.name = name;
		this.order = order;
		this.literals = literals;
		this.#variables = new Set(literals.map(variableOf));
	}
	isMovedBy(witness) {
		for (const variable of witness.keys()) if (this.#variables.has(variable)) return true;
		return false;
	}
	compare(terms, part, side, witness) {
		const { literals, order } = this;
		if (order[part].length === 0) return [];
		const images = literals.map((literal) => imageOf(literal, witness));
		const sides = side === "leq" ? {
			left: images,
			right: literals
		} : {
			left: literals,
			right: images
		};
		return instantiate$1(terms, order, order[part], sides);
	}
};
// src/trusted/veripb/rules/orders.ts
function acceptHeading({ scanner, dialect }, word) {
	const found = scanner.acceptWord(word);
	if (found) dialect.endHeading();
	return found;
}
function expectHeading(context, word) {
	if (!acceptHeading(context, word)) throw context.scanner.unexpected(quote(word));
}
function finishEnd({ scanner, dialect }, name) {
	scanner.acceptWord(name);
	dialect.endStep();
}
function expectEnd(context, name) {
	if (!acceptCloser(context)) throw context.scanner.unexpected(`the end of ${name}`);
	finishEnd(context, name);
}
function* readVariableList(context, used, list) {
	const { scanner, variables, expressions } = context;
	if (list.isOptional && !scanner.atWord(list.name)) return [];
	scanner.expectWord(list.name);
	const found = expressions.variables();
	context.dialect.endStep();
	context.proof.memory.reserve(192 * found.length);
	for (const variable of found) {
		const shown = variables.showVariable(variable);
		if (used.has(variable)) throw rejected("bad-order", `${shown} in ${list.name} is not fresh: the order lists it already`);
		if (variables.isAuxiliary(variable) !== list.isAuxiliary) throw rejected("bad-order", `${shown} cannot be in ${list.name}: auxiliary variables, and only they, start with $`);
		used.add(variable);
	}
	if (found.length !== (list.length ?? found.length)) throw rejected("bad-order", `${list.name} needs ${plural(list.length ?? 0, "variable")}, but has ${found.length}`);
	yield;
	return found;
}
function* readOrderVariables(context, used) {
	expectHeading(context, "vars");
	yield;
	const left = yield* readVariableList(context, used, {
		name: "left",
		isAuxiliary: false
	});
	const right = yield* readVariableList(context, used, {
		name: "right",
		isAuxiliary: false,
		length: left.length
	});
	const auxiliary = yield* readVariableList(context, used, {
		name: "aux",
		isAuxiliary: true,
		isOptional: true
	});
	expectEnd(context, "vars");
	yield;
	return {
		left,
		right,
		auxiliary
	};
}
function requireOwnVariables(context, own, constraint) {
	const { variables } = context;
	const foreign = constraint.literals.map(variableOf).find((variable) => !own.has(variable));
	if (foreign !== void 0) {
		const message = `${variables.show(constraint)} holds ${variables.showVariable(foreign)}, which is not among the order's variables`;
		throw rejected("bad-order", message);
	}
	context.proof.memory.reserve(4 * heapBytesOf(constraint));
	return constraint;
}
function* readConstraints(context, name, own) {
	const constraints = [];
	expectHeading(context, name);
	context.scanner.skipsSolverLines = false;
	for (yield; !acceptCloser(context); yield) {
		constraints.push(requireOwnVariables(context, own, context.expressions.inequality()));
		context.dialect.endStep();
	}
	context.scanner.skipsSolverLines = true;
	finishEnd(context, name);
	yield;
	return constraints;
}
function* readSpecification(outer, { auxiliary }, own) {
	if (!acceptHeading(outer, "spec")) return [];
	const context = Context.isolated(outer.proof, new Set(auxiliary));
	const { database, store } = context;
	yield context;
	if (!acceptCloser(context)) throw unexpectedInBlock(context, "the end of spec");
	finishEnd(context, "spec");
	const specification = database.range(1, database.nextId).map((ref) => requireOwnVariables(context, own, store.read(ref)));
	database.discard();
	yield;
	return specification;
}
function obligationOf(meaning, premises, statements) {
	return {
		rule: "proof",
		premises,
		goals: statements.map((statement) => ({
			meaning,
			statement: () => statement
		}))
	};
}
function* readProof$1(context, property, obligation) {
	expectHeading(context, "proof");
	yield* subproof(context, obligation, () => void 0);
	yield;
	expectEnd(context, property);
	yield;
}
function* readTransitivity(context, order, own) {
	expectHeading(context, "transitivity");
	yield;
	expectHeading(context, "vars");
	yield;
	const used = new Set(own);
	const { length } = order.auxiliary;
	const auxiliary = {
		isAuxiliary: true,
		length,
		isOptional: length === 0
	};
	const third = yield* readVariableList(context, used, {
		name: "fresh_right",
		isAuxiliary: false,
		length: order.left.length
	});
	const second = yield* readVariableList(context, used, {
		name: "fresh_aux_1",
		...auxiliary
	});
	const outer = yield* readVariableList(context, used, {
		name: "fresh_aux_2",
		...auxiliary
	});
	expectEnd(context, "vars");
	yield;
	const [u, v, w] = [
		order.left,
		order.right,
		third
	].map((list) => list.map(positive));
	const fromVToW = (constraints) => instantiate$1(context.terms, order, constraints, {
		left: v,
		right: w,
		auxiliary: second.map(positive)
	});
	const fromUToW = (constraints) => instantiate$1(context.terms, order, constraints, {
		left: u,
		right: w,
		auxiliary: outer.map(positive)
	});
	const { specification, definition } = order;
	yield* readProof$1(context, "transitivity", obligationOf("transitivity", [
		specification,
		fromVToW(specification),
		fromUToW(specification),
		definition,
		fromVToW(definition)
	].flat(), fromUToW(definition)));
}
function* readReflexivity(context, order) {
	const u = order.left.map(positive);
	const [premises, statements] = [order.specification, order.definition].map((constraints) => instantiate$1(context.terms, order, constraints, {
		left: u,
		right: u
	}));
	const obligation = obligationOf("reflexivity", premises, statements);
	if (acceptHeading(context, "reflexivity")) {
		yield;
		yield* readProof$1(context, "reflexivity", obligation);
	} else assertProved(yield* autoprove(context, obligation));
}
function* defineOrder({ proof, scanner, dialect, expressions, observer }) {
	observer?.unsupported("orders (def_order, load_order and dom)");
	const name = scanner.word("the order's name");
	dialect.endHeading();
	yield;
	expressions.allowsAuxiliaries = true;
	const context = Context.isolated(proof);
	const own = new Set();
	const variables = yield* readOrderVariables(context, own);
	const specification = yield* readSpecification(context, variables, own);
	const order = {
		...variables,
		specification,
		definition: yield* readConstraints(context, "def", own)
	};
	yield* readTransitivity(context, order, own);
	yield* readReflexivity(context, order);
	expectEnd(context, "def_order");
	context.database.discard();
	proof.memory.reserve(512);
	proof.orders.set(name, order);
}
function readOrderUse({ scanner, dialect, expressions }) {
	const use = startsName(scanner.peek()) ? {
		name: scanner.word("the order's name"),
		literals: expressions.literals()
	} : void 0;
	dialect.endStep();
	return use;
}
function findOrder({ proof }, name) {
	const order = proof.orders.get(name);
	if (order) return order;
	throw rejected("no-order", `no order called ${quote(name)} is defined`);
}
function loadOrder(context) {
	const use = readOrderUse(context);
	context.proof.loadedOrder = void 0;
	if (!use) return;
	const { name, literals } = use;
	const order = findOrder(context, name);
	if (literals.length !== order.left.length) throw rejected("bad-order", `${quote(name)} orders ${plural(order.left.length, "literal")}, but is given ${literals.length}`);
	context.database.moveAllToCore();
	context.proof.loadedOrder = new LoadedOrder(name, order, literals);
}
// src/trusted/veripb/rules/solutions.ts
function assignmentOf({ database, variables }, literals) {
	const assignment = database.blankAssignment();
	const refused = assignment.assume(literals);
	if (refused === 0) return assignment;
	throw rejected("inconsistent-model", `the solution gives ${variables.showVariable(variableOf(refused))} both values`);
}
function findUnsatisfiedInCore({ database, store, variables, run }, { assignment, exclusions }) {
	const seen = new Set();
	run.spend(4 * variables.count);
	for (let literal = positive(1); literal <= positive(variables.count) + 1; literal++) {
		if (assignment.values[literal] !== 0) continue;
		for (const ref of database.occurrencesButExclusions.of(literal)) {
			if (!store.has(ref, 4) || seen.has(ref)) continue;
			if (!assignment.satisfies(ref)) return ref;
			seen.add(ref);
			run.spend(60);
		}
	}
	return exclusions.findUnsatisfied(assignment.values, 1e400);
}
function* complete(context, literals, free = []) {
	const { database, variables, proof } = context;
	assignmentOf(context, literals);
	let fault = "";
	for (const coreOnly of [false, true]) {
		const propagator = database.propagator(coreOnly);
		const { assignment } = propagator;
		const conflict = yield* propagator.extend(literals);
		const bound = free.find((variable) => assignment.values[positive(variable)] !== 0);
		const unsatisfied = conflict || findUnsatisfiedInCore(context, propagator);
		if (unsatisfied === 0 && bound === void 0) return assignment;
		if (conflict !== 0) fault = `propagates to a conflict with ${context.show(conflict)}`;
		else if (bound === void 0) fault = proof.formula.describeUnsatisfied(assignment, unsatisfied);
		else fault = `gives a value to ${variables.showVariable(bound)}, which it marks as free`;
	}
	throw rejected("constraint-not-satisfied", `the solution ${fault}`);
}
function noteSolutionOfCore({ proof }, assignment) {
	const { formula, history } = proof;
	const value = proof.objective?.valueAt(assignment.values) ?? 0;
	const mapsBack = !history.uncheckedDeletion;
	if (mapsBack) history.noteSolution(value);
	const isModel = (!mapsBack || formula.wouldImprove(assignment.values)) && formula.findUnsatisfied(assignment) === 0;
	if (isModel) formula.keepModel(assignment);
	if (formula.model) history.noteSolution(formula.model.cost);
	return {
		value,
		isGenuine: mapsBack || isModel
	};
}
function* logSolution(context) {
	const { scanner, dialect } = context;
	const literals = context.expressions.literals();
	const claimed = scanner.accept(COLON) ? scanner.integer("the objective's value") : void 0;
	dialect.endStep();
	if (claimed !== void 0) needObjective(context, "a solution's value");
	const { value } = noteSolutionOfCore(context, yield* complete(context, literals));
	if (claimed === void 0 || claimed === value) return value;
	throw rejected("wrong-value", `the solution has the value ${showInteger(value)}, not ${showInteger(claimed)}`);
}
function needObjective({ proof }, what) {
	if (proof.objective) return proof.objective;
	throw rejected("no-objective", `${what} needs an objective, but the formula has none`);
}
function demandBetterThan(context, rule, value) {
	const { proof, terms } = context;
	const { history } = proof;
	history.uncountedRemoval ??= proof.caveat(`${rule} removes solutions`);
	history.removal ??= history.uncountedRemoval;
	history.noteRemovalFrom(value);
	const id = context.derive(needObjective(context, rule).atMost(terms, subtract(value, 1)), 4);
	context.observer?.improved(id, value);
	return id;
}
function* sol(context) {
	yield* logSolution(context);
}
function* soli(context) {
	return demandBetterThan(context, "soli", yield* logSolution(context));
}
function obji(context) {
	const value = context.scanner.integer("the objective's value");
	context.dialect.endStep();
	return demandBetterThan(context, "obji", value);
}
function readCube({ scanner, expressions, run }) {
	const literals = [];
	const free = new Set();
	while (expressions.atLiteral() || scanner.peek() === STAR) {
		if (scanner.accept(STAR)) free.add(expressions.variable());
		else literals.push(expressions.literal());
		expressions.countItems(literals.length + free.size);
		run.spend(60);
	}
	return {
		literals,
		free: [...free]
	};
}
function falseLiterals(context, preserved, { values }, free) {
	const show = (variable) => context.variables.showVariable(variable);
	const stray = free.find((variable) => !preserved.has(variable));
	if (stray !== void 0) throw rejected("not-preserved", `${show(stray)} is marked as free, but is not preserved`);
	const isFree = new Set(free);
	context.run.spend(50 * (preserved.size + (context.proof.objective?.weights.size ?? 0)));
	return [...preserved].filter((variable) => !isFree.has(variable)).map((variable) => {
		const literal = positive(variable);
		if (values[literal] !== 0) return values[literal] > 0 ? opposite(literal) : literal;
		throw rejected("incomplete-solution", `the solution gives no value to the preserved variable ${show(variable)}`);
	});
}
function findMiscount({ proof }, { values }, isGenuine) {
	const { history, deletedExclusions } = proof;
	if (!history.uncheckedDeletion) return void 0;
	const after = `after the unchecked deletion on line ${history.uncheckedDeletion.place.line}`;
	if (!isGenuine) return `solx logs, ${after}, what is no solution of the formula`;
	if (history.preservedSetChanged) return `solx logs a solution over a changed preserved set ${after}`;
	return deletedExclusions.excludeSome(values) ? "solx logs a solution a second time" : void 0;
}
function* excludeUncounted(context, literals) {
	const { proof } = context;
	const { history } = proof;
	noteSolutionOfCore(context, yield* complete(context, literals));
	history.removalOfAnyValue ??= proof.caveat("solx removes solutions, with no preserved set to count them by");
	history.miscount ??= history.removalOfAnyValue;
	history.removal ??= history.removalOfAnyValue;
	return context.derive(clauseOf([...new Set(literals)].map(opposite)), 36);
}
function* solx(context) {
	const { proof, dialect } = context;
	const { history, preserved, objective } = proof;
	context.observer?.unsupported("enumeration (solx)");
	const { literals, free } = readCube(context);
	dialect.endStep();
	if (!preserved) {
		if (dialect.version === 2) return yield* excludeUncounted(context, literals);
		throw rejected("not-preserved", "solx counts by the preserved variables, but the formula has no \"preserved:\" line");
	}
	const assignment = yield* complete(context, literals, free);
	const clause = clauseOf(falseLiterals(context, preserved, assignment, free));
	const { value, isGenuine } = noteSolutionOfCore(context, assignment);
	const miscount = findMiscount(context, assignment, isGenuine);
	if (miscount) history.miscount ??= proof.caveat(miscount);
	history.count = add$1(history.count, fromBigInt(1n << BigInt(free.length)));
	history.removal ??= proof.caveat("solx removes solutions");
	if (objective?.weights.variables().every((variable) => preserved.has(variable))) history.noteRemovalFrom(value);
	else history.removalOfAnyValue ??= proof.caveat("solx removes solutions whatever their value");
	return context.derive(clause, 36);
}
// src/trusted/veripb/rules/reformulation.ts
function obju(context) {
	const { scanner, proof, terms } = context;
	const current = needObjective(context, "obju");
	const isWhole = scanner.acceptWord("new");
	if (!isWhole && !scanner.acceptWord("diff")) throw scanner.unexpected("\"new\" or \"diff\"");
	const difference = context.expressions.addTo(new Objective(proof.memory), 1);
	if (isWhole) difference.addAll(current, -1);
	return discharge(context, {
		rule: "obju",
		claim: "objective",
		premises: [],
		goals: [{
			meaning: "that the new objective is at least the old",
			statement: () => difference.atLeast(terms, 0)
		}, {
			meaning: "that the new objective is at most the old",
			statement: () => difference.atMost(terms, 0)
		}],
		coreOnly: true
	}, () => {
		const updated = current === proof.formula.objective ? new Objective(proof.memory).addAll(current, 1) : current;
		proof.objective = updated.addAll(difference, 1);
		difference.discard();
	});
}
function changePreserved(context, rule) {
	const { proof, terms, expressions, variables } = context;
	const { preserved } = proof;
	const variable = expressions.variable();
	context.dialect.acceptSeparator();
	const constraint = expressions.inequality();
	const adds = rule === "preserved_add";
	const name = variables.showVariable(variable);
	if (!preserved) throw rejected("not-preserved", `${rule} needs a preserved set, but the formula has none`);
	if (preserved.has(variable) === adds) throw rejected("not-preserved", `${name} is ${adds ? "already" : "not"} preserved`);
	const stray = constraint.literals.map(variableOf).find((other) => other === variable || !preserved.has(other));
	if (stray !== void 0) {
		const message = `${name} must be defined by other preserved variables, but its constraint holds ${variables.showVariable(stray)}`;
		throw rejected("not-preserved", message);
	}
	const literal = positive(variable);
	return discharge(context, {
		rule,
		premises: [],
		goals: [{
			meaning: `that ${name} implies the constraint`,
			statement: () => conditional(terms, [literal], constraint)
		}, {
			meaning: `that the constraint implies ${name}`,
			statement: () => conditional(terms, [opposite(literal)], negation(constraint))
		}],
		coreOnly: true
	}, () => {
		proof.history.preservedSetChanged = true;
		if (adds) {
			proof.memory.reserve(64);
			preserved.add(variable);
		} else preserved.delete(variable);
	});
}
const preservedAdd = (context) => changePreserved(context, "preserved_add");
const preservedRemove = (context) => changePreserved(context, "preserved_rm");
// src/trusted/veripb/rules/sanity.ts
function formulaSize({ scanner, dialect, proof: { formula } }) {
	const claimed = scanner.atInteger() ? scanner.integer("the number of constraints") : formula.size;
	dialect.endStep();
	if (claimed === formula.size) return;
	const found = `${plural(formula.size, "constraint")}, with an equality as two`;
	throw rejected("constraint-count", `the proof is for a formula of size ${showInteger(claimed)}, but this one has ${found}`);
}
function objectiveMismatch({ variables }, given, current) {
	const { weights, constant } = given.addAll(current, -1);
	const [variable] = weights.variables();
	given.discard();
	if (variable !== void 0) return `the weight of ${variables.showVariable(variable)} differs`;
	return constant === 0 ? void 0 : `the constant differs by ${showInteger(constant)}`;
}
function equalObjective(context) {
	const given = context.expressions.addTo(new Objective(context.proof.memory), 1);
	context.dialect.endStep();
	const mismatch = objectiveMismatch(context, given, needObjective(context, "eobj"));
	if (mismatch) throw rejected("not-equal", `this is not the current objective: ${mismatch}`);
}
function preservedMismatch({ proof, variables, run }, given) {
	const { preserved } = proof;
	if (!given || !preserved) return given === preserved ? void 0 : "only one side has a preserved set";
	run.spend(30 * (given.size + preserved.size));
	const stray = [...given, ...preserved].find((variable) => given.has(variable) !== preserved.has(variable));
	return stray === void 0 ? void 0 : `${variables.showVariable(stray)} is ${preserved.has(stray) ? "missing" : "not preserved"}`;
}
function equalPreserved(context) {
	const given = new Set(context.expressions.variables());
	context.dialect.endStep();
	const mismatch = preservedMismatch(context, given);
	if (mismatch) throw rejected("not-equal", `this is not the current preserved set: ${mismatch}`);
}
function sameItems(first, second, same = Object.is) {
	return first.length === second.length && first.every((item, index) => same(item, second[index]));
}
function* equalOrder(context) {
	const { scanner, expressions, terms, store } = context;
	const name = scanner.word("the order's name");
	const order = findOrder(context, name);
	context.dialect.endHeading();
	yield;
	expressions.allowsAuxiliaries = true;
	const own = new Set();
	const { left, right, auxiliary } = yield* readOrderVariables(context, own);
	const specification = scanner.atWord("spec") ? yield* readConstraints(context, "spec", own) : [];
	const definition = yield* readConstraints(context, "def", own);
	expectEnd(context, "eord_def");
	const same = (a, b) => isEqual(terms, store, store.stage(a), b);
	const agrees = {
		left: sameItems(left, order.left),
		right: sameItems(right, order.right),
		aux: sameItems(auxiliary, order.auxiliary),
		spec: sameItems(specification, order.specification, same),
		def: sameItems(definition, order.definition, same)
	};
	const differing = Object.entries(agrees).find(([, isSame]) => !isSame);
	if (differing) throw rejected("not-equal", `the order ${quote(name)} has another ${differing[0]}`);
}
function equalLoadedOrder(context) {
	const claimed = readOrderUse(context);
	const loaded = context.proof.loadedOrder;
	if (claimed?.name === loaded?.name && sameItems(claimed?.literals ?? [], loaded?.literals ?? [])) return;
	const found = loaded && `the loaded order is ${quote(loaded.name)} over ${context.variables.showLiterals(loaded.literals)}`;
	throw rejected("not-equal", found ?? "no order is loaded");
}
function isDeleted(context) {
	const constraint = context.expressions.inequality();
	context.dialect.endStep();
	const [ref] = findEqual(context, constraint);
	if (ref !== void 0) throw rejected("not-deleted", `${context.show(ref)} is still in the database`);
}
function assertion() {
	throw rejected("unchecked-assertion", "the rule a adds a constraint with no proof, so the proof proves nothing");
}
function fail() {
	throw rejected("fail-rule", "the proof asks to fail here");
}
function readTimer({ scanner, dialect }) {
	const name = scanner.word("a timer's name");
	dialect.endStep();
	return name;
}
function startTimer(context) {
	const { proof, run } = context;
	const name = readTimer(context);
	if (proof.timers.has(name)) {
		run.warn("timer", `the timer ${quote(name)} is started while it runs`);
		return;
	}
	proof.memory.reserve(64);
	proof.timers.set(name, Date.now());
}
function endTimer(context) {
	const { proof, run } = context;
	const name = readTimer(context);
	const start = proof.timers.get(name);
	if (start === void 0) {
		run.warn("timer", `the timer ${quote(name)} is ended while it does not run`);
		return;
	}
	proof.timers.delete(name);
	proof.memory.release(64);
	run.options.onTrace?.(`timer ${printable(name)}: ${formatDuration((Date.now() - start) / 1e3)}`);
}
// src/trusted/veripb/rules/index.ts
function rulesAllowedIn(allowedIn, checks) {
	return Object.entries(checks).map(([keyword, check]) => [keyword, {
		check,
		allowedIn
	}]);
}
const RULES = new Map([
	...rulesAllowedIn([
		"top",
		"specification",
		"subproof"
	], {
		pol,
		rup,
		pbc,
		red,
		e: equals,
		ea: equalsAndAdd,
		i: implies,
		ia: impliesAndAdd,
		f: formulaSize,
		eobj: equalObjective,
		eord_def: equalOrder,
		eord_loaded: equalLoadedOrder,
		is_deleted: isDeleted,
		start_time: startTimer,
		end_time: endTimer,
		a: assertion,
		fail
	}),
	...rulesAllowedIn(["top", "subproof"], {
		del,
		delc,
		deld,
		d: deleteById
	}),
	...rulesAllowedIn(["top"], {
		dom,
		def_order: defineOrder,
		load_order: loadOrder,
		strengthening_to_core: strengtheningToCore,
		core,
		setlvl: setLevel,
		wiplvl: wipeLevel,
		sol,
		soli,
		solx,
		obji,
		obju,
		preserved_add: preservedAdd,
		preserved_rm: preservedRemove,
		epreserved: equalPreserved
	})
]);
// src/trusted/veripb/proof/step-runner.ts
const WORK_PER_STEP$1 = 600;
const WARM_UP = {
	from: 1e3,
	to: 3e3,
	workPerStep: 5e4
};
var StepRunner = class {
	#proof;
	#open;
	#nextSample = 0;
	#statements = 0;
	isPaused = false;
	constructor(proof, whole) {
		this.#proof = proof;
		this.#open = [{
			block: whole,
			context: void 0
		}];
		this.#resume();
	}
	get isFinished() {
		return this.#open.length === 0;
	}
	get isInsideBlock() {
		return this.#open.length > 1;
	}
	checkAvailable() {
		const { scanner, run, formula } = this.#proof;
		const { onLive } = run.options;
		const open = this.#open;
		while (!run.isPauseDue && open.length > 0 && (this.isPaused || scanner.nextStatement())) {
			const { context } = open[open.length - 1];
			if (this.isPaused || !context || !this.#checkStep(context)) this.#resume();
			if (this.isPaused) break;
			const isWarmingUp = ++this.#statements > WARM_UP.from && this.#statements <= WARM_UP.to;
			run.spend(isWarmingUp ? WARM_UP.workPerStep : WORK_PER_STEP$1);
			if (onLive && run.stats.steps >= this.#nextSample) {
				this.#nextSample = run.stats.steps * (1 + 1 / 128) + .5;
				onLive(run.stats.steps, formula.database.liveCount);
			}
		}
		run.liveConstraints = formula.database.liveCount;
	}
	#checkStep(context) {
		const { scanner, setting } = context;
		const { at, line } = scanner;
		context.expressions.allowsAuxiliaries = setting.kind !== "top";
		const label = scanner.peek() === AT ? setting.labels.accept(scanner) : 0;
		const keyword = context.dialect.keyword();
		const rule = RULES.get(keyword);
		if (!rule) {
			if (label !== 0) throw rejected("syntax-error", "a label must stand in front of a rule");
			scanner.at = at;
			scanner.line = line;
			return false;
		}
		if (!rule.allowedIn.includes(setting.kind)) throw rejected("misplaced-rule", `${keyword} cannot stand inside a ${setting.kind}`);
		context.database.collectGarbage();
		context.run.stats.steps++;
		const outcome = rule.check(context);
		const onOutcome = label === 0 ? void 0 : this.#binder(context, label, keyword);
		if (typeof outcome === "object") {
			const fastContext = keyword === "pol" || keyword === "rup" ? context : void 0;
			this.#open.push({
				block: outcome,
				context: void 0,
				onOutcome,
				fastContext
			});
			this.#resume();
		} else onOutcome?.(outcome);
		return true;
	}
	#continueOnFastPath(context) {
		const { options, stats, isPauseDue } = context.run;
		if (isPauseDue || context.observer || options.onTrace || options.onLive) return;
		stats.steps += context.fastPath?.checkSteps(context.coreOnly) ?? 0;
	}
	#binder({ setting }, label, keyword) {
		return (id) => {
			if (id === void 0) throw rejected("syntax-error", `this ${keyword} gives no constraint for its label to name`);
			setting.labels.bind(label, id);
		};
	}
	#resume() {
		const innermost = this.#open[this.#open.length - 1];
		const next = innermost.block.next();
		this.isPaused = next.value === PAUSE;
		if (next.done) {
			this.#open.pop();
			innermost.onOutcome?.(next.value);
			if (innermost.fastContext) this.#continueOnFastPath(innermost.fastContext);
		} else if (next.value !== "pause") innermost.context = next.value;
	}
};
// src/trusted/veripb/rules/conclusion.ts
function assertNoCaveat(claim, ...caveats) {
	const failure = rejectionFor(claim, ...caveats);
	if (failure) throw failure;
}
function readConstraintHint(context) {
	return context.scanner.accept(COLON) ? context.cite() : 0;
}
function checkContradiction(context, cited) {
	const premise = cited || context.database.findContradiction(false);
	if (premise === 0) throw rejected("no-contradiction", "the conclusion needs a contradiction, but none is derived");
	if (context.store.isContradiction(premise)) return { premise };
	throw rejected("no-contradiction", `the conclusion rests on ${context.show(premise)}, which is no contradiction`);
}
function* readSolutionHint(context) {
	const { formula } = context.proof;
	if (!context.scanner.accept(COLON)) return void 0;
	const literals = context.expressions.literals();
	let assignment = assignmentOf(context, literals);
	let unsatisfied = formula.findUnsatisfied(assignment);
	if (unsatisfied !== 0 && literals.length === 0) return void 0;
	if (unsatisfied !== 0) {
		const propagator = context.database.propagator(false);
		if ((yield* propagator.extend(literals)) === 0) {
			assignment = propagator.assignment;
			unsatisfied = formula.findUnsatisfied(assignment);
		}
	}
	if (unsatisfied !== 0) throw rejected("constraint-not-satisfied", `the conclusion's solution ${formula.describeUnsatisfied(assignment, unsatisfied)}`);
	formula.keepModel(assignment);
	return formula.objective?.valueAt(assignment.values) ?? 0;
}
function* readReachedValue(context, claim) {
	const { history } = context.proof;
	const value = (yield* readSolutionHint(context)) ?? history.best;
	if (value !== void 0) return value;
	const { line } = history.uncheckedDeletion?.place ?? {};
	const cause = line === void 0 ? "" : `: since the unchecked deletion on line ${line}, only a solution of the formula itself counts`;
	throw rejected("no-solution", `${claim} needs a solution, but none is given or logged${cause}`);
}
function checkInfeasible(context, claim, cited) {
	assertNoCaveat(claim, context.proof.history.removal);
	return checkContradiction(context, cited);
}
function* checkLowerBound(context, lower, cited) {
	const { history } = context.proof;
	const objective = needObjective(context, "BOUNDS");
	if (lower === "INF") return checkInfeasible(context, "the lower bound INF", cited);
	const claim = `the lower bound ${showInteger(lower)}`;
	assertNoCaveat(claim, history.removalOfAnyValue);
	if (history.removedFrom !== void 0 && lower > history.removedFrom) {
		const message = `${claim} does not follow, since the proof has ruled out the values from ${showInteger(history.removedFrom)} on`;
		throw rejected("forfeited-claim", message);
	}
	return yield* checkImplied(context, objective.atLeast(context.terms, lower), context.database.findContradiction(false) || cited);
}
function readBound({ scanner }) {
	return scanner.acceptWord("INF") ? "INF" : scanner.integer("a bound or \"INF\"");
}
function* bounds(context) {
	const lower = readBound(context);
	const justification = yield* checkLowerBound(context, lower, readConstraintHint(context));
	context.observer?.concluded(justification);
	const upper = readBound(context);
	if (upper === "INF") yield* readSolutionHint(context);
	else {
		const claim = `the upper bound ${showInteger(upper)}`;
		const reached = yield* readReachedValue(context, claim);
		if (reached > upper) throw rejected("wrong-value", `${claim} is not reached: the solution has the value ${showInteger(reached)}`);
		if (lower === "INF" || lower > upper) throw new Error("bounds that were both checked cross");
	}
	if (!context.proof.formula.maximizes || lower === "INF") return {
		kind: "bounds",
		lower: String(lower),
		upper: String(upper)
	};
	return {
		kind: "bounds",
		lower: upper === "INF" ? "-INF" : String(negative(upper)),
		upper: String(negative(lower))
	};
}
function enumeration(context, complete) {
	const { history, preserved } = context.proof;
	context.observer?.unsupported("enumeration");
	const count = context.scanner.integer("the number of solutions");
	const cited = complete ? readConstraintHint(context) : 0;
	const claim = `the count ${showInteger(count)}`;
	assertNoCaveat(claim, history.miscount, preserved && history.preservedMoved, complete ? history.uncountedRemoval : void 0);
	if (complete ? count !== history.count : count > history.count || count < 0) throw rejected("wrong-count", `${claim} is not what the proof shows: solx has logged ${showInteger(history.count)}`);
	if (complete) checkContradiction(context, cited);
	return {
		kind: "enumeration",
		count: String(count),
		complete
	};
}
function whyVacuous({ proof: { formula } }, conclusion) {
	if (conclusion.kind === "enumeration") return conclusion.complete || conclusion.count !== "0" ? void 0 : "every formula has at least 0 solutions";
	if (conclusion.kind !== "bounds" || !formula.objective) return void 0;
	const { lower, upper } = conclusion;
	const [bound, reached] = formula.maximizes ? [upper, lower] : [lower, upper];
	if (!reached.endsWith("INF") || bound.endsWith("INF")) return void 0;
	return (formula.maximizes ? -BigInt(bound) : BigInt(bound)) > formula.objective.least ? void 0 : `the objective alone gives the bound ${bound}`;
}
function* readConclusion(context) {
	const { scanner } = context;
	if (scanner.acceptWord("NONE")) return void 0;
	if (scanner.acceptWord("UNSAT")) {
		const justification = checkInfeasible(context, "UNSAT", readConstraintHint(context));
		context.observer?.concluded(justification);
		return { kind: "unsat" };
	}
	if (scanner.acceptWord("SAT")) {
		yield* readReachedValue(context, "SAT");
		return context.proof.formula.concludeSat();
	}
	if (scanner.acceptWord("BOUNDS")) return yield* bounds(context);
	if (scanner.acceptWord("ENUMERATION_COMPLETE")) return enumeration(context, true);
	if (scanner.acceptWord("ENUMERATION_PARTIAL")) return enumeration(context, false);
	throw scanner.unexpected("UNSAT, SAT, BOUNDS, ENUMERATION_COMPLETE, ENUMERATION_PARTIAL or NONE");
}
// src/trusted/veripb/rules/output.ts
const GUARANTEES = [
	"DERIVABLE",
	"EQUISATISFIABLE",
	"EQUIOPTIMAL",
	"EQUIENUMERABLE"
];
function coreOf({ database, store }) {
	return database.range(1, database.nextId).filter((ref) => store.has(ref, 4));
}
function readPermutation(context) {
	const listed = new Set(context.citeAll());
	const unlisted = coreOf(context).find((ref) => !listed.delete(ref));
	const [derived] = listed;
	if (unlisted !== void 0) return rejected("output-mismatch", `the permutation leaves out ${context.show(unlisted)}`);
	if (derived === void 0) return void 0;
	return rejected("not-in-core", `the permutation lists ${context.show(derived)}, which is derived`);
}
function findObjection({ proof: { history, objective } }, guarantee) {
	if (guarantee === "EQUIOPTIMAL" && !objective) return rejected("no-objective", "EQUIOPTIMAL needs an objective, but the formula has none");
	if (guarantee === "EQUISATISFIABLE" && objective) return rejected("output-mismatch", "EQUISATISFIABLE is for a formula with no objective: use EQUIOPTIMAL");
	return rejectionFor(`the guarantee ${guarantee}`, guarantee === "DERIVABLE" ? void 0 : history.uncheckedDeletion, guarantee === "EQUIENUMERABLE" ? history.preservedMoved : void 0, history.removal);
}
function readOutput(context) {
	const { scanner, proof } = context;
	if (scanner.acceptWord("NONE")) return void 0;
	const guarantee = GUARANTEES.find((name) => scanner.acceptWord(name));
	if (!guarantee) throw scanner.unexpected(`NONE, ${GUARANTEES.join(", ")}`);
	context.observer?.unsupported(`output guarantees (${guarantee})`);
	const isInFile = scanner.acceptWord("FILE");
	let rejection;
	if (!isInFile && !scanner.acceptWord("IMPLICIT")) {
		if (scanner.atWord("CONSTRAINTS")) throw undecided("unsupported", "the output type CONSTRAINTS is not supported: use FILE");
		if (!scanner.acceptWord("PERMUTATION")) throw scanner.unexpected("FILE, IMPLICIT or PERMUTATION");
		rejection = readPermutation(context);
	}
	rejection ??= findObjection(context, guarantee);
	if (!rejection && guarantee === "EQUIENUMERABLE" && !proof.preserved) context.run.warn("counted-over-both", "with no preserved set, EQUIENUMERABLE counts solutions over the variables of input and output together");
	return {
		guarantee,
		isInFile,
		place: scanner.statementPlace,
		rejection
	};
}
function* findMismatch(context, { guarantee }, file) {
	const { proof, store, variables, run } = context;
	const { objective } = proof;
	if (!objective !== !file.objective) return `it has ${objective ? "no" : "an"} objective`;
	if (file.maximizes !== proof.formula.maximizes) return "its objective goes the other way, so its optimum has the other sign";
	const inObjective = objective && file.objective && objectiveMismatch(context, file.objective, objective);
	if (inObjective) return `in its objective, ${inObjective}`;
	const inPreserved = guarantee === "EQUIENUMERABLE" && preservedMismatch(context, file.preserved);
	if (inPreserved) return `in its preserved set, ${inPreserved}`;
	const matched = new Set();
	for (const ref of file.database.range(1, file.database.nextId)) {
		const constraint = file.database.store.read(ref);
		const twins = findEqual(context, constraint).filter((twin) => store.has(twin, 4));
		if (twins.length === 0) return `its constraint ${file.database.store.id(ref)} (${variables.show(constraint)}) is not in the core`;
		for (const twin of twins) matched.add(twin);
		run.spend(30 * twins.length);
		if (run.isPauseDue) yield PAUSE;
	}
	const missing = coreOf(context).find((ref) => !matched.has(ref));
	return missing === void 0 ? void 0 : `it lacks ${context.show(missing)}`;
}
function* checkOutputFile(context, output, file) {
	const mismatch = yield* findMismatch(context, output, file);
	if (mismatch) throw rejected("output-mismatch", `the output formula is not what the proof ends with: ${mismatch}`);
}
// src/trusted/veripb/syntax/dialect.ts
function version3(scanner) {
	scanner.changeLayout(BY_SEMICOLON);
	return {
		version: 3,
		opener: "subproof",
		keyword: () => startsName(scanner.peek()) ? scanner.word("a rule") : "",
		acceptSeparator: () => scanner.accept(COLON),
		endStep: () => scanner.expectTerminator(),
		endHeading: () => {}
	};
}
const OLDER_KEYWORDS = new Map([
	["p", "pol"],
	["u", "rup"],
	["w", "wiplvl"],
	["pre_order", "def_order"]
]);
function version2(scanner) {
	const endLine = () => {
		scanner.accept(SEMICOLON);
		scanner.expectTerminator();
	};
	return {
		version: 2,
		opener: "begin",
		keyword: () => {
			if (scanner.accept(HASH)) return "setlvl";
			const word = startsName(scanner.peek()) ? scanner.word("a rule") : "";
			return OLDER_KEYWORDS.get(word) ?? word;
		},
		acceptSeparator: () => scanner.accept(SEMICOLON),
		endStep: endLine,
		endHeading: endLine
	};
}
function readHeader(scanner) {
	const start = scanner.at;
	scanner.skipLine();
	const header = latin1(scanner.bytes.subarray(start, Math.min(scanner.at, start + 200)));
	const version = /^pseudo-Boolean\s+proof\s+version\s+(\d+(?:\.\d+)?)\s*;?\s*(?:%|$)/i.exec(header)?.[1];
	if (version === void 0) throw rejected("bad-header", `expected "pseudo-Boolean proof version 3.0", but found ${quote(header.trim())}`);
	if (Number(version) === 3) return version3(scanner);
	if (Number(version) === 2) return version2(scanner);
	throw undecided("unsupported", `version ${version} of the VeriPB format is not supported: write version 2.0 or 3.0`);
}
// src/trusted/veripb/check-proof.ts
function* readBody(context, footer) {
	const { scanner, dialect } = context;
	yield context;
	if (scanner.acceptWord("output")) {
		footer.output = readOutput(context);
		dialect.endStep();
		yield;
		scanner.expectWord("conclusion");
	} else if (scanner.atWord("c")) throw rejected("syntax-error", "\"c\" with an id is a rule of version 1: write \"conclusion UNSAT\" in its place");
	else if (!scanner.acceptWord("conclusion")) throw scanner.unexpected("a rule or the output section");
	footer.conclusion = yield* readConclusion(context);
	footer.conclusionPlace = scanner.statementPlace;
	dialect.endStep();
	yield;
	for (const word of [
		"end",
		"pseudo-Boolean",
		"proof"
	]) scanner.expectWord(word);
	dialect.endStep();
}
async function readProof(run, formula, scanner, footer, observer) {
	scanner.skipsSolverLines = true;
	if (!await scanner.refill()) throw rejected("empty-certificate", "the file holds no proof: see that the solver wrote it here");
	const proof = new Proof(run, formula, scanner, readHeader(scanner), await loadModule("pseudo-boolean"));
	const context = Context.top(proof, observer);
	const steps = new StepRunner(proof, readBody(context, footer));
	while (!steps.isFinished) {
		await run.yieldIfDue();
		if (!steps.isPaused && !await scanner.refill()) {
			const before = footer.conclusionPlace ? "before \"end pseudo-Boolean proof\"" : "before its conclusion";
			throw scanner.cut(steps.isInsideBlock ? "inside a subproof or an order" : before);
		}
		try {
			steps.checkAvailable();
			if (observer) await runWithPauses(run, observer.catchUp());
		} catch (error) {
			throw error instanceof Failure && error.status === "rejected" && scanner.isCut ? scanner.cut("inside a step") : error;
		}
	}
	if (!footer.conclusion && !footer.output) {
		scanner.skipsSolverLines = false;
		scanner.changeLayout(DIMACS_LINES);
		footer.conclusion = (await readSolutions(run, scanner, formula)).conclusion;
	}
	return context;
}
async function chooseConclusion(context, { output, conclusion, conclusionPlace }, options) {
	const { run } = context;
	if (options.outputFormula) {
		if (!output) throw rejected("output-mismatch", "an output formula is given, but the proof says nothing of one", conclusionPlace);
		await runWithPauses(run, checkOutputFile(context, output, await options.outputFormula()));
	}
	const objection = output?.isInFile && !options.outputFormula ? rejected("no-output-formula", "the proof speaks of an output formula in a file: give it with --output-formula") : output?.rejection;
	const vacuity = conclusion && whyVacuous(context, conclusion);
	const wantsOutput = !conclusion || vacuity !== void 0 || run.options.expect === "transformation";
	if (objection) {
		if (wantsOutput) throw objection;
		run.warn("output-forfeited", objection.message);
	}
	if (output && wantsOutput) return {
		kind: "transformation",
		guarantee: output.guarantee.toLowerCase()
	};
	if (vacuity) {
		const message = `the conclusion says nothing of this formula, since ${vacuity}: let the solver run for longer`;
		throw rejected("no-conclusion", message, conclusionPlace);
	}
	if (conclusion) return conclusion;
	throw rejected("no-conclusion", "the proof concludes nothing: its solver ran out of time, or printed a solution, which is then the certificate", conclusionPlace);
}
async function checkProof(run, formula, certificate, options = {}) {
	certificate.record.format = "veripb";
	const scanner = new Scanner(run, certificate, BY_LINE);
	const footer = {};
	const context = await scanner.readAll(() => readProof(run, formula, scanner, footer, options.observer));
	try {
		return await chooseConclusion(context, footer, options);
	} catch (error) {
		throw error instanceof Failure && error.detail.input === void 0 ? error.at(footer.output?.place ?? {}) : error;
	}
}
// src/trusted/veripb/algebra/term-stack.ts
const TERM_BYTES = 96;
const DIGITS_PER_BYTE = Math.log10(256);
var TermStack = class {
	degree = 0;
	budget;
	#memory;
	#literals = [0];
	#coefficients = [0n];
	#hidden = [0];
	#topmost = new Int32Array(0);
	#start = 1;
	#end = 1;
	#outerStarts = [];
	#outerDegrees = [];
	#deepest = 0;
	#ceiling = 0n;
	#width = 0;
	#reservedForWidth = 0;
	constructor(budget) {
		this.budget = budget;
		this.#memory = new MemoryAccount(budget);
	}
	open(degree = 0) {
		if (this.#outerStarts.push(this.#start) > this.#deepest) this.#deepen();
		this.#outerDegrees.push(this.degree);
		this.#start = this.#end;
		this.degree = degree;
	}
	drop() {
		this.budget.spend(20 + 10 * (this.#end - this.#start));
		for (let at = this.#start; at < this.#end; at++) this.#topmost[variableOf(this.#literals[at])] = this.#hidden[at];
		this.#end = this.#start;
		this.#start = this.#outerStarts.pop();
		this.degree = this.#outerDegrees.pop();
		if (this.#width > 0 && this.#outerStarts.length === 0) this.#forgetWidth();
	}
	take() {
		this.#prune();
		if (typeof this.degree !== "number") this.#holdWide(this.degree);
		const constraint = {
			literals: this.#literals.slice(this.#start, this.#end),
			coefficients: this.#coefficients.slice(this.#start, this.#end),
			degree: this.degree
		};
		this.drop();
		return constraint;
	}
	addTerm(literal, coefficient) {
		if (typeof coefficient !== "number") this.#holdWide(coefficient);
		const variable = variableOf(literal);
		if (variable >= this.#topmost.length) this.#topmost = this.#memory.fit(this.#topmost, variable + 1);
		const at = this.#topmost[variable];
		const coefficients = this.#coefficients;
		if (at < this.#start) {
			const end = this.#end++;
			if (end === coefficients.length) this.#extend();
			this.#literals[end] = literal;
			coefficients[end] = coefficient;
			this.#hidden[end] = at;
			this.#topmost[variable] = end;
		} else if (this.#literals[at] === literal) coefficients[at] = add$1(coefficients[at], coefficient);
		else {
			const held = coefficients[at];
			const flips = held < coefficient;
			const cancelled = flips ? held : coefficient;
			if (flips) this.#literals[at] = literal;
			coefficients[at] = subtract(flips ? coefficient : held, cancelled);
			this.degree = subtract(this.degree, cancelled);
		}
	}
	addSignedTerm(literal, coefficient) {
		if (coefficient >= 0) this.addTerm(literal, coefficient);
		else {
			this.addTerm(opposite(literal), negative(coefficient));
			this.degree = subtract(this.degree, coefficient);
		}
	}
	addAxiom(literal, factor) {
		this.addTerm(literal, factor);
		this.budget.spend(this.#width);
	}
	addStored(store, ref, factor) {
		const size = store.size(ref);
		for (let index = 0; index < size; index++) this.addTerm(store.literal(ref, index), multiply(store.coefficient(ref, index), factor));
		this.degree = add$1(this.degree, multiply(store.degree(ref), factor));
		this.budget.spend((8 + (this.#width >> 2)) * size);
		this.countProducts(factor, size);
	}
	countProducts(operand, count = this.#end - this.#start) {
		if (typeof operand !== "number") this.budget.spend((count + 1) * this.#width * Math.sqrt(bytesOf$1(operand)) / 4);
	}
	merge() {
		const lower = this.#outerStarts[this.#outerStarts.length - 1];
		const upper = this.#start;
		const end = this.#end;
		if (end - upper <= upper - lower) {
			const { degree } = this;
			this.drop();
			this.degree = add$1(this.degree, degree);
			for (let at = upper; at < end; at++) this.addTerm(this.#literals[at], this.#coefficients[at]);
			return;
		}
		this.#start = this.#outerStarts.pop();
		this.degree = add$1(this.degree, this.#outerDegrees.pop());
		for (let at = lower; at < upper; at++) {
			const literal = this.#literals[at];
			const twin = this.#topmost[variableOf(literal)];
			if (twin === at || literal === 0) continue;
			this.#hidden[twin] = this.#hidden[at];
			this.addTerm(literal, this.#coefficients[at]);
			this.#literals[at] = this.#hidden[at] = this.#coefficients[at] = 0;
		}
		this.budget.spend(10 * (upper - lower));
	}
	coefficientOf(literal) {
		const variable = variableOf(literal);
		const at = variable < this.#topmost.length ? this.#topmost[variable] : 0;
		return at >= this.#start && this.#literals[at] === literal ? this.#coefficients[at] : 0;
	}
	clamp(bound) {
		const coefficients = this.#coefficients;
		let zeros = 0;
		for (let at = this.#start; at < this.#end; at++) {
			const coefficient = coefficients[at];
			if (coefficient > bound) coefficients[at] = bound;
			else if (coefficient < 1) zeros++;
		}
		this.budget.spend(30 + 3 * (this.#end - this.#start));
		if (4 * zeros > this.#end - this.#start) this.#prune();
	}
	degreeOverVariables() {
		return subtract(this.degree, this.#negatedWeight());
	}
	map(change, overVariables = false) {
		const degree = change(overVariables ? this.degreeOverVariables() : this.degree);
		if (typeof degree !== "number") this.#holdWide(degree);
		for (let at = this.#start; at < this.#end; at++) {
			const coefficient = this.#coefficients[at];
			const changed = overVariables && isNegated(this.#literals[at]) ? negative(change(negative(coefficient))) : change(coefficient);
			if (typeof changed !== "number") this.#holdWide(changed);
			this.#coefficients[at] = changed;
		}
		this.degree = overVariables ? add$1(degree, this.#negatedWeight()) : degree;
		this.budget.spend(60 + 15 * (this.#end - this.#start));
	}
	#negatedWeight() {
		let weight = 0;
		for (let at = this.#start; at < this.#end; at++) if (isNegated(this.#literals[at])) weight = add$1(weight, this.#coefficients[at]);
		return weight;
	}
	#prune() {
		let kept = this.#start;
		for (let at = kept; at < this.#end; at++) {
			const literal = this.#literals[at];
			if (this.#coefficients[at] < 1) {
				this.#topmost[variableOf(literal)] = this.#hidden[at];
				continue;
			}
			this.#literals[kept] = literal;
			this.#coefficients[kept] = this.#coefficients[at];
			this.#hidden[kept] = this.#hidden[at];
			this.#topmost[variableOf(literal)] = kept++;
		}
		this.#end = kept;
	}
	#deepen() {
		if (++this.#deepest > this.budget.limits.maxStepLength) throw this.budget.exceeded("maxStepLength");
		this.#memory.reserve(TERM_BYTES);
	}
	#extend() {
		const { length } = this.#literals;
		const room = Math.min(length + 64, this.budget.limits.maxStepLength + 1 - length);
		if (room < 1) throw this.budget.exceeded("maxStepLength");
		this.#memory.reserve(room * TERM_BYTES);
		for (let added = 0; added < room; added++) {
			this.#literals.push(0);
			this.#coefficients.push(0);
			this.#hidden.push(0);
		}
	}
	#holdWide(value) {
		if (value >= this.#ceiling || -value >= this.#ceiling) {
			this.#width = bytesOf$1(value);
			const magnitudeBytes = this.#width - bytesOf$1(0n);
			if ((magnitudeBytes - 1) * DIGITS_PER_BYTE > this.budget.limits.maxDigits) throw this.budget.exceeded("maxDigits");
			this.#ceiling = 1n << BigInt(8 * magnitudeBytes + 8);
		}
		this.budget.spend(4 * this.#width);
		const missing = this.#width * this.#end - this.#reservedForWidth;
		if (missing <= 0) return;
		this.#memory.reserve(missing);
		this.#reservedForWidth += missing;
	}
	#forgetWidth() {
		this.#ceiling = 0n;
		this.#width = 0;
	}
};
// src/trusted/veripb/formula.ts
var Formula = class {
	format;
	variables;
	terms;
	database;
	labels;
	objective;
	maximizes = false;
	size = 0;
	preserved;
	extension;
	model;
	#trueInModel;
	#run;
	constructor(run, format, sibling) {
		this.#run = run;
		this.format = format;
		this.variables = sibling?.variables ?? new Variables(run);
		this.terms = sibling?.terms ?? new TermStack(run);
		this.database = new Database(run, this.variables);
		this.labels = new Labels(this.database.memory);
	}
	add(constraint) {
		const { database } = this;
		database.add(constraint, 4);
		database.formulaEnd = database.store.top;
		this.#run.spend(400);
		return ++this.size;
	}
	addClause(literals) {
		const { terms } = this;
		this.#run.spend(100 * literals.length);
		terms.open(1);
		for (const literal of literals) terms.addTerm(literal, 1);
		const clause = terms.take();
		if (clause.literals.length === literals.length) {
			this.add(clause);
			return;
		}
		terms.open(1);
		for (const literal of new Set(literals)) terms.addTerm(literal, 1);
		this.add(terms.take());
	}
	findUnsatisfied(assignment) {
		const { store, formulaEnd } = this.database;
		for (let ref = 1; ref < formulaEnd; ref = store.after(ref)) if (!assignment.satisfies(ref)) return ref;
		return 0;
	}
	describeUnsatisfied(assignment, ref) {
		const { store } = this.database;
		const constraint = store.read(ref);
		const open = constraint.literals.find((literal) => assignment.values[literal] === 0);
		const cause = open === void 0 ? "" : `: ${this.variables.showVariable(variableOf(open))} has no value`;
		return `does not satisfy constraint ${store.id(ref)} (${this.variables.show(constraint)})${cause}`;
	}
	wouldImprove(values) {
		return this.model === void 0 || (this.objective?.valueAt(values) ?? 0) < this.model.cost;
	}
	keepModel({ literals, values }) {
		if (!this.wouldImprove(values)) return;
		const completion = this.objective?.cheapestCompletion(values) ?? [];
		this.model = {
			literals: [...literals, ...completion],
			cost: this.objective?.valueAt(values) ?? 0
		};
		this.#run.spend(20 * this.model.literals.length);
		this.#trueInModel = void 0;
	}
	inOwnSense(number) {
		return this.maximizes ? negative(number) : number;
	}
	concludeSat() {
		if (!this.objective || !this.model) return { kind: "sat" };
		const value = String(this.inOwnSense(this.model.cost));
		return this.maximizes ? {
			kind: "sat",
			value,
			maximized: true
		} : {
			kind: "sat",
			value
		};
	}
	valueOf(name) {
		if (!this.model) return void 0;
		this.#trueInModel ??= new Set(this.model.literals);
		return this.#trueInModel.has(positive(this.variables.findText(name)));
	}
};
// src/trusted/veripb/syntax/opb.ts
const SECTIONS = [
	"min",
	"max",
	"preserved",
	"soft"
];
const NOT_IN_OBJECTIVE = new TextEncoder().encode("<=>:");
var OpbReader = class {
	#run;
	#scanner;
	#formula;
	#expressions;
	#written = 0;
	constructor(run, scanner, formula) {
		this.#run = run;
		this.#scanner = scanner;
		this.#formula = formula;
		this.#expressions = new Expressions(run, scanner, formula.variables, formula.terms);
	}
	readStatement() {
		const scanner = this.#scanner;
		if (scanner.accept(SEMICOLON)) return;
		const section = startsName(scanner.peek()) ? SECTIONS.find((name) => this.#acceptSection(name)) : void 0;
		if (section === "soft" || !section && this.#atWeight()) throw undecided("unsupported", "WBO files, with soft constraints, are not supported");
		if (section === "preserved") this.#readPreserved();
		else if (section) this.#readObjective(section === "max");
		else this.#readConstraint();
	}
	finish() {
		this.#formula.extension ??= this.#expressions.extension;
		const header = /^\*[^\n]*#constraint=\s*(\d+)/.exec(latin1(this.#scanner.input.prefix.subarray(0, 200)));
		const declared = Number(header?.[1] ?? 0);
		if (declared <= this.#written || declared === this.#formula.size) return;
		const found = plural(this.#written, "constraint");
		this.#run.warn("constraint-count", `the OPB header declares ${declared}, but the file has ${found}: it may be cut`);
	}
	#acceptSection(name) {
		const scanner = this.#scanner;
		const { at, line } = scanner;
		if (scanner.acceptWord(name) && scanner.accept(COLON)) return true;
		scanner.at = at;
		scanner.line = line;
		return false;
	}
	#atWeight() {
		const scanner = this.#scanner;
		return scanner.peek() === BRACKET && scanner.lookAhead(() => scanner.accept(BRACKET) && scanner.atInteger());
	}
	#readObjective(maximizes) {
		const scanner = this.#scanner;
		const formula = this.#formula;
		if (formula.objective) throw scanner.fault("syntax-error", "the formula has an objective already");
		const objective = new Objective(formula.database.memory);
		const readTerms = () => this.#expressions.addTo(objective, maximizes ? -1 : 1);
		formula.maximizes = maximizes;
		formula.objective = objective;
		if (scanner.lookAhead(() => this.#endsWithLine())) {
			formula.extension = "an objective that has no \";\"";
			scanner.readAsLine(readTerms);
			return;
		}
		const { line } = scanner;
		readTerms();
		if (scanner.line > line && /[<>=]/.test(String.fromCharCode(scanner.peek()))) {
			const message = `the objective on line ${line} has no ";", so it is unclear where this constraint starts: add one`;
			throw scanner.fault("syntax-error", message);
		}
		scanner.expectTerminator();
	}
	#endsWithLine() {
		const scanner = this.#scanner;
		if (scanner.findOnLine([SEMICOLON]) !== void 0) return false;
		scanner.skipLine();
		if (scanner.peek() === -1) return scanner.endsWithWholeLine;
		return (scanner.findOnLine([SEMICOLON, ...NOT_IN_OBJECTIVE]) ?? SEMICOLON) !== SEMICOLON;
	}
	#readPreserved() {
		const formula = this.#formula;
		if (formula.preserved) throw this.#scanner.fault("syntax-error", "the formula has a preserved set already");
		const variables = this.#expressions.variables();
		formula.database.memory.reserve(64 * variables.length);
		formula.preserved = new Set(variables);
		this.#scanner.expectTerminator();
	}
	#readConstraint() {
		const scanner = this.#scanner;
		const formula = this.#formula;
		const labels = this.#expressions.list(() => scanner.peek() === AT, () => formula.labels.accept(scanner));
		const ids = this.#expressions.constraints().map((constraint) => formula.add(constraint));
		this.#written++;
		if (labels.length > 0 && labels.length !== ids.length) throw scanner.fault("syntax-error", "an inequality takes one label, and an equality or an equivalence two, since it is two constraints");
		for (const [index, label] of labels.entries()) formula.labels.bind(label, ids[index]);
		scanner.expectTerminator();
	}
};
// src/trusted/veripb/read-formula.ts
async function readFormula(run, input, format, sibling) {
	input.record.format = format;
	const formula = new Formula(run, format, sibling);
	const scanner = new Scanner(run, input, format === "opb" ? OPB : DIMACS_LINES);
	const reader = new (format === "opb" ? OpbReader : WcnfReader)(run, scanner, formula);
	await scanner.readAll(async () => {
		while (await scanner.refill()) {
			while (!run.isPauseDue && scanner.nextStatement()) reader.readStatement();
			await run.yieldIfDue();
		}
		reader.finish();
	});
	return formula;
}
async function formulaFromClauses(run, clauses, sibling) {
	const formula = new Formula(run, "dimacs", sibling);
	for (const clause of clauses) {
		formula.addClause(Array.from(clause, (literal) => formula.variables.fromDimacs(literal)));
		run.options.memoryPool?.buffers?.freeReplaced();
		if (run.isPauseDue) await run.yieldIfDue();
	}
	return formula;
}
// src/trusted/veripb/index.ts
var veripb_exports$1 = __exportAll({
	isNegated: () => isNegated,
	readFormula: () => readFormula,
	variableOf: () => variableOf
});
// src/trusted/checkers/veripb.ts
var veripb_exports = __exportAll({ checkVeripb: () => checkVeripb });
async function takeClauses(run, checker, sibling) {
	const formula = await formulaFromClauses(run, checker.clauses(), sibling);
	checker.release();
	return formula;
}
async function readOutputFormula(run, input, sibling, advice) {
	input.takeWhole("output-formula");
	const detected = detectFormulaFormat(input);
	const isCnf = detected === "dimacs" && (sibling.format === "dimacs" || /^\s*p\s+cnf/m.test(input.prefixText));
	const format = detected === "dimacs" && !isCnf ? sibling.format : detected;
	if (format !== "dimacs") return readFormula(run, input, format, sibling);
	const checker = await ClausalChecker.create(run, advice);
	await checker.readFormula(input);
	return takeClauses(run, checker, sibling);
}
async function startProved(contents, formula, advice) {
	const { run, record } = contents;
	const { format } = formula;
	const text = textOf(contents).splice(0);
	const { ProvedPseudoBooleanChecker } = await Promise.resolve().then(() => pseudo_boolean_checker_exports);
	try {
		advice.assertCovered(formula);
		if (format === "wcnf") throw new Error("the extracted checker reads no WCNF");
		const checker = new ProvedPseudoBooleanChecker(run, format);
		for (const chunk of text) await runWithPauses(run, checker.readFormula(chunk));
		await runWithPauses(run, checker.endFormula());
		const adviser = await advice.advise(run, formula, checker);
		run.release(text.reduce((bytes, chunk) => bytes + chunk.length, 0));
		return {
			checker,
			adviser
		};
	} catch (error) {
		const explained = advice.explainUnreadText(error, text);
		throw explained instanceof Failure ? explained.at({ input: record.name }) : explained;
	}
}
async function checkVeripb(parsedFormula, files, advice) {
	const contents = takeContents(parsedFormula);
	const { run, record, parsed } = contents;
	const { certificate, isProof, outputFormula: openOutput, clausalAdvice } = files;
	certificate.assertRole("certificate");
	const formula = parsed instanceof ClausalChecker ? await takeClauses(run, parsed) : parsed;
	const proved = advice && await startProved(contents, formula, advice);
	const inputs = [record, fileOf(certificate)];
	const conclusion = await (isProof ? checkProof(run, formula, certificate, {
		outputFormula: openOutput && (async () => {
			const input = await openOutput();
			inputs.push(fileOf(input));
			return readOutputFormula(run, input, formula, clausalAdvice);
		}),
		observer: proved?.adviser.observer
	}) : checkSolution(run, formula, certificate));
	const facts = {
		about: record,
		inputs,
		model: (variable) => formula.valueOf(`x${variable}`)
	};
	if (!proved) return byFastChecker({
		...facts,
		conclusion
	});
	const leastCost = await proved.adviser.prepareFor(conclusion);
	return byExtractedChecker(proved.checker.confirm(conclusion, leastCost), facts);
}
// src/trusted/clausal/threads/shared-proof.ts
const RING_SIZE = 1 << 22;
const MARK_COUNT = 256;
const [WRITING, WRITTEN, COORDINATOR, SNAPSHOT_REQUESTS] = [
	0,
	1,
	2,
	3
];
const TAKEN = SNAPSHOT_REQUESTS + 3;
const CHECKED = TAKEN + MARK_COUNT;
const HEADER_WORDS = CHECKED + MARK_COUNT;
const WORD = BigInt64Array.BYTES_PER_ELEMENT;
const slotOf = (offset) => Math.floor(2 * offset / BLOCK_SIZE) % MARK_COUNT;
const markOf = (offset) => BigInt(offset + 1);
var SharedProof = class {
	buffer;
	#header;
	#ring;
	#staging = new Uint8Array(BLOCK_SIZE + WORD);
	constructor(buffer = new SharedArrayBuffer(HEADER_WORDS * WORD + RING_SIZE)) {
		this.buffer = buffer;
		this.#header = new BigInt64Array(buffer, 0, HEADER_WORDS);
		this.#ring = new Uint8Array(buffer, HEADER_WORDS * WORD);
	}
	write(offset, bytes) {
		const end = BigInt(offset + bytes.length);
		const at = offset % RING_SIZE;
		Atomics.exchange(this.#header, WRITING, end);
		const source = (bytes.byteOffset - at) % WORD === 0 ? bytes : this.#alignedWith(at, bytes.length);
		if (source !== bytes) source.set(bytes);
		this.#ring.set(source.subarray(0, RING_SIZE - at), at);
		this.#ring.set(source.subarray(RING_SIZE - at));
		Atomics.store(this.#header, WRITTEN, end);
		Atomics.notify(this.#header, WRITTEN);
	}
	read(offset, length) {
		const at = offset % RING_SIZE;
		const bytes = this.#alignedWith(at, length);
		const first = this.#ring.subarray(at, at + length);
		bytes.set(first);
		bytes.set(this.#ring.subarray(0, length - first.length), first.length);
		return Number(Atomics.add(this.#header, WRITING, 0n)) - offset <= RING_SIZE ? bytes : void 0;
	}
	isWrittenUpTo(end, timeout) {
		const written = Atomics.load(this.#header, WRITTEN);
		if (written < end) Atomics.wait(this.#header, WRITTEN, written, timeout);
		return written >= end;
	}
	get coordinator() {
		return Number(Atomics.load(this.#header, COORDINATOR));
	}
	set coordinator(offset) {
		Atomics.store(this.#header, COORDINATOR, BigInt(offset));
	}
	take(offset) {
		return Atomics.exchange(this.#header, TAKEN + slotOf(offset), markOf(offset)) !== markOf(offset);
	}
	isTaken(offset) {
		return Atomics.load(this.#header, TAKEN + slotOf(offset)) === markOf(offset);
	}
	markChecked(offset) {
		Atomics.store(this.#header, CHECKED + slotOf(offset), markOf(offset));
	}
	isChecked(offset) {
		return Atomics.load(this.#header, CHECKED + slotOf(offset)) === markOf(offset);
	}
	requestSnapshot(helper) {
		Atomics.store(this.#header, SNAPSHOT_REQUESTS + helper, 1n);
	}
	takeSnapshotRequest(helper) {
		return Atomics.exchange(this.#header, SNAPSHOT_REQUESTS + helper, 0n) === 1n;
	}
	#alignedWith(at, length) {
		return this.#staging.subarray(at % WORD, at % WORD + length);
	}
};
// src/trusted/clausal/threads/coordinator.ts
var coordinator_exports = __exportAll({ Coordinator: () => Coordinator });
const READ_AHEAD = 24 * BLOCK_SIZE;
const MOST_HELPER_MEMORY = 128e6;
var Coordinator = class {
	#shared = new SharedProof();
	#wasm;
	#budget;
	#input;
	#helpers;
	#snapshots = [];
	#helperMemory;
	#start;
	#delivered;
	#written;
	#unwritten = new Uint8Array();
	#readError;
	#workAtLastSnapshot = 0;
	constructor(wasm, budget, input, start, helperThreads) {
		this.#wasm = wasm;
		this.#budget = budget;
		this.#input = input;
		this.#start = this.#delivered = this.#written = start;
		const count = Math.min(helperThreads.size, 3);
		this.#helperMemory = Math.min(MOST_HELPER_MEMORY, budget.limits.maxMemory / (2 * count + 1));
		const setup = {
			buffer: this.#shared.buffer,
			maxMemory: this.#helperMemory
		};
		this.#helpers = Array.from({ length: count }, (_, number) => helperThreads.start({
			...setup,
			number
		}));
	}
	async read() {
		await this.#readAhead();
		const length = Math.min(this.#written - this.#delivered, BLOCK_SIZE);
		if (length === 0) {
			if (this.#readError) throw this.#readError.error;
			return;
		}
		const bytes = this.#shared.read(this.#delivered, length);
		this.#delivered += length;
		return bytes;
	}
	enterBlock(offset) {
		this.#shared.coordinator = offset;
		if (offset >= this.#start) this.#sendSnapshots();
		return this.#shared.isChecked(offset);
	}
	stopHelpers() {
		for (const helper of this.#helpers.splice(0)) helper.stop();
		this.#snapshots.length = 0;
	}
	async #readAhead() {
		try {
			while (this.#unwritten && this.#written - this.#delivered < READ_AHEAD) {
				const piece = this.#unwritten.subarray(0, BLOCK_SIZE);
				if (piece.length > 0) this.#shared.write(this.#written, piece);
				this.#written += piece.length;
				this.#unwritten = piece.length > 0 ? this.#unwritten.subarray(piece.length) : await this.#input.read();
			}
		} catch (error) {
			this.#readError = { error };
			this.#unwritten = void 0;
		}
	}
	#sendSnapshots() {
		const size = this.#wasm.size;
		if (size > this.#helperMemory) this.stopHelpers();
		for (const [number, helper] of this.#helpers.entries()) {
			if (this.#budget.work - this.#workAtLastSnapshot < 2 * size || !this.#shared.takeSnapshotRequest(number)) continue;
			const snapshot = this.#wasm.snapshot(this.#snapshots[number]);
			this.#snapshots[number] = snapshot.memory;
			this.#workAtLastSnapshot = this.#budget.work;
			helper.send(snapshot);
		}
	}
};
// src/trusted/composition/journal.ts
var journal_exports = __exportAll({ Journal: () => Journal });
const SCHEMA = "proofseal.journal/v1";
const WORK_PER_LINE = 5e3;
const DIGEST_BYTES = 32;
const MOST_FORMATS = 255;
const BYTES_PER_LEAF = DIGEST_BYTES + Float64Array.BYTES_PER_ELEMENT + 1;
const entryShape = object({
	schema: literal$1(SCHEMA),
	subject: string$1(),
	leaf: int$1(),
	sha256: string$1().check(_regex(/^[0-9a-f]{64}$/)),
	format: string$1().check(_regex(/^[a-z]{1,16}$/)),
	steps: int$1().check(_gte(0)),
	sig: optional$1(string$1())
});
function signedText({ schema, subject, leaf, sha256, format, steps }) {
	return JSON.stringify([
		schema,
		subject,
		leaf,
		sha256,
		format,
		steps
	]);
}
function parseEntry(line) {
	try {
		return entryShape.safeParse(JSON.parse(line)).data;
	} catch {
		return;
	}
}
var FinishedLeaves = class {
	#share;
	#digests;
	#steps;
	#formats;
	#formatNames = [];
	constructor(run, share) {
		const count = lengthOf(share);
		run.reserve(count * BYTES_PER_LEAF);
		this.#share = share;
		this.#digests = new Uint8Array(count * DIGEST_BYTES);
		this.#steps = new Float64Array(count);
		this.#formats = new Uint8Array(count);
	}
	set({ leaf, sha256, format, steps }) {
		const at = leaf - this.#share.first;
		this.#digests.set(hexToBytes(sha256), at * DIGEST_BYTES);
		this.#steps[at] = steps;
		if (!this.#formatNames.includes(format) && this.#formatNames.length < MOST_FORMATS) this.#formatNames.push(format);
		this.#formats[at] = this.#formatNames.indexOf(format) + 1;
	}
	get(number) {
		const at = number - this.#share.first;
		if (!this.#formats[at]) return void 0;
		return {
			sha256: bytesToHex(this.#digests.subarray(at * DIGEST_BYTES, (at + 1) * DIGEST_BYTES)),
			format: this.#formatNames[this.#formats[at] - 1],
			steps: this.#steps[at]
		};
	}
};
var Journal = class Journal {
	keyId;
	#store;
	#key;
	#subject;
	#engine;
	#finished;
	constructor(store, subject, finished) {
		const { formulaSha256, cubesSha256, units, engine } = subject;
		this.#store = store;
		this.#key = store.key;
		this.keyId = this.#key?.publicJwk.kid;
		this.#subject = hashOfText([
			formulaSha256,
			cubesSha256,
			units,
			engine,
			BUILD
		].join(" "));
		this.#engine = engine;
		this.#finished = finished;
	}
	static async open(run, store, subject, share) {
		const journal = new Journal(store, subject, new FinishedLeaves(run, share));
		const seen = {
			own: false,
			foreign: false
		};
		for await (const line of store.lines()) {
			run.spend(WORK_PER_LINE);
			await run.yieldIfDue();
			const entry = parseEntry(line);
			if (entry) seen[entry.subject === journal.#subject ? "own" : "foreign"] = true;
			if (entry?.subject !== journal.#subject || entry.leaf < share.first || entry.leaf > share.last) continue;
			if (await journal.#counts(entry)) journal.#finished.set(entry);
			else run.warn("journal-unsigned", `entries of ${store.name} that this key did not sign do not count`, 0);
		}
		if (seen.foreign && !seen.own) run.warn("journal-foreign", `${store.name} is about another formula, other cubes, other options or another build of proofseal, so nothing is resumed`);
		return journal;
	}
	recall(number) {
		const finished = this.#finished.get(number);
		return finished && {
			...finished,
			engine: this.#engine
		};
	}
	async record({ number, sha256, format, steps, engine }) {
		if (engine !== this.#engine) throw new Error(`the ${engine} engine checked leaf ${number}`);
		const entry = {
			schema: SCHEMA,
			subject: this.#subject,
			leaf: number,
			sha256,
			format,
			steps
		};
		const sig = this.#key && await signNote(this.#key, "journal", signedText(entry));
		this.#store.append(JSON.stringify({
			...entry,
			sig
		}));
	}
	async #counts(entry) {
		if (!this.#key) return true;
		return entry.sig !== void 0 && noteHolds(this.#key.publicJwk, "journal", signedText(entry), entry.sig);
	}
};
// src/trusted/input/reservation.ts
var import_bzip2 = __toESM(__commonJSMin(((exports, module) => {
	function Bzip2Error(message) {
		this.name = "Bzip2Error";
		this.message = message;
		this.stack = new Error().stack;
	}
	Bzip2Error.prototype = new Error();
	var message = { Error: function(message) {
		throw new Bzip2Error(message);
	} };
	var bzip2 = {};
	bzip2.Bzip2Error = Bzip2Error;
	bzip2.crcTable = [
		0,
		79764919,
		0x9823b6e,
		0xd4326d9,
		319059676,
		398814059,
		445009330,
		507990021,
		638119352,
		583659535,
		797628118,
		726387553,
		890018660,
		835552979,
		0x3c8ea00a,
		944750013,
		0x4c11db70,
		0x48d0c6c7,
		0x4593e01e,
		0x4152fda9,
		0x5f15adac,
		0x5bd4b01b,
		0x569796c2,
		0x52568b75,
		0x6a1936c8,
		0x6ed82b7f,
		0x639b0da6,
		0x675a1011,
		0x791d4014,
		0x7ddc5da3,
		0x709f7b7a,
		0x745e66cd,
		0x9823b6e0,
		0x9ce2ab57,
		0x91a18d8e,
		0x95609039,
		0x8b27c03c,
		0x8fe6dd8b,
		0x82a5fb52,
		0x8664e6e5,
		0xbe2b5b58,
		0xbaea46ef,
		0xb7a96036,
		0xb3687d81,
		0xad2f2d84,
		0xa9ee3033,
		0xa4ad16ea,
		0xa06c0b5d,
		0xd4326d90,
		0xd0f37027,
		0xddb056fe,
		0xd9714b49,
		0xc7361b4c,
		0xc3f706fb,
		0xceb42022,
		0xca753d95,
		0xf23a8028,
		0xf6fb9d9f,
		0xfbb8bb46,
		0xff79a6f1,
		0xe13ef6f4,
		0xe5ffeb43,
		0xe8bccd9a,
		0xec7dd02d,
		881225847,
		809987520,
		0x3d044b19,
		969234094,
		662832811,
		591600412,
		771767749,
		717299826,
		311336399,
		374308984,
		453813921,
		533576470,
		25881363,
		88864420,
		0x808d07d,
		0xcc9cdca,
		0x7897ab07,
		0x7c56b6b0,
		0x71159069,
		0x75d48dde,
		0x6b93dddb,
		0x6f52c06c,
		0x6211e6b5,
		0x66d0fb02,
		0x5e9f46bf,
		0x5a5e5b08,
		0x571d7dd1,
		0x53dc6066,
		0x4d9b3063,
		0x495a2dd4,
		0x44190b0d,
		0x40d816ba,
		0xaca5c697,
		0xa864db20,
		0xa527fdf9,
		0xa1e6e04e,
		0xbfa1b04b,
		0xbb60adfc,
		0xb6238b25,
		0xb2e29692,
		0x8aad2b2f,
		0x8e6c3698,
		0x832f1041,
		0x87ee0df6,
		0x99a95df3,
		0x9d684044,
		0x902b669d,
		0x94ea7b2a,
		0xe0b41de7,
		0xe4750050,
		0xe9362689,
		0xedf73b3e,
		0xf3b06b3b,
		0xf771768c,
		0xfa325055,
		0xfef34de2,
		0xc6bcf05f,
		0xc27dede8,
		0xcf3ecb31,
		0xcbffd686,
		0xd5b88683,
		0xd1799b34,
		0xdc3abded,
		0xd8fba05a,
		0x690ce0ee,
		0x6dcdfd59,
		0x608edb80,
		0x644fc637,
		0x7a089632,
		0x7ec98b85,
		0x738aad5c,
		0x774bb0eb,
		0x4f040d56,
		0x4bc510e1,
		0x46863638,
		0x42472b8f,
		0x5c007b8a,
		0x58c1663d,
		0x558240e4,
		0x51435d53,
		622672798,
		568075817,
		748617968,
		677256519,
		907627842,
		853037301,
		0x3f9b762c,
		995781531,
		51762726,
		0x7d4cb91,
		0xa97ed48,
		0xe56f0ff,
		269590778,
		349224269,
		429104020,
		491947555,
		0xf12f560e,
		0xf5ee4bb9,
		0xf8ad6d60,
		0xfc6c70d7,
		0xe22b20d2,
		0xe6ea3d65,
		0xeba91bbc,
		0xef68060b,
		0xd727bbb6,
		0xd3e6a601,
		0xdea580d8,
		0xda649d6f,
		0xc423cd6a,
		0xc0e2d0dd,
		0xcda1f604,
		0xc960ebb3,
		0xbd3e8d7e,
		0xb9ff90c9,
		0xb4bcb610,
		0xb07daba7,
		0xae3afba2,
		0xaafbe615,
		0xa7b8c0cc,
		0xa379dd7b,
		0x9b3660c6,
		0x9ff77d71,
		0x92b45ba8,
		0x9675461f,
		0x8832161a,
		0x8cf30bad,
		0x81b02d74,
		0x857130c3,
		0x5d8a9099,
		0x594b8d2e,
		0x5408abf7,
		0x50c9b640,
		0x4e8ee645,
		0x4a4ffbf2,
		0x470cdd2b,
		0x43cdc09c,
		0x7b827d21,
		0x7f436096,
		0x7200464f,
		0x76c15bf8,
		0x68860bfd,
		0x6c47164a,
		0x61043093,
		0x65c52d24,
		295390185,
		358241886,
		404320391,
		483945776,
		43990325,
		0x65e2082,
		0xb1d065b,
		0xfdc1bec,
		932423249,
		861060070,
		0x3e119d3f,
		986742920,
		613929101,
		542559546,
		756411363,
		701822548,
		0xc5a92679,
		0xc1683bce,
		0xcc2b1d17,
		0xc8ea00a0,
		0xd6ad50a5,
		0xd26c4d12,
		0xdf2f6bcb,
		0xdbee767c,
		0xe3a1cbc1,
		0xe760d676,
		0xea23f0af,
		0xeee2ed18,
		0xf0a5bd1d,
		0xf464a0aa,
		0xf9278673,
		0xfde69bc4,
		0x89b8fd09,
		0x8d79e0be,
		0x803ac667,
		0x84fbdbd0,
		0x9abc8bd5,
		0x9e7d9662,
		0x933eb0bb,
		0x97ffad0c,
		0xafb010b1,
		0xab710d06,
		0xa6322bdf,
		0xa2f33668,
		0xbcb4666d,
		0xb8757bda,
		0xb5365d03,
		0xb1f740b4
	];
	bzip2.array = function(bytes) {
		var bit = 0, byte = 0;
		var BITMASK = [
			0,
			1,
			3,
			7,
			15,
			31,
			63,
			127,
			255
		];
		return function(n) {
			var result = 0;
			while (n > 0) {
				var left = 8 - bit;
				if (n >= left) {
					result <<= left;
					result |= BITMASK[left] & bytes[byte++];
					bit = 0;
					n -= left;
				} else {
					result <<= n;
					result |= (bytes[byte] & BITMASK[n] << 8 - n - bit) >> 8 - n - bit;
					bit += n;
					n = 0;
				}
			}
			return result;
		};
	};
	bzip2.simple = function(srcbuffer, stream) {
		var bits = bzip2.array(srcbuffer);
		var size = bzip2.header(bits);
		var ret = false;
		var bufsize = 1e5 * size;
		var buf = new Int32Array(bufsize);
		do
			ret = bzip2.decompress(bits, stream, buf, bufsize);
		while (!ret);
	};
	bzip2.header = function(bits) {
		this.byteCount = new Int32Array(256);
		this.symToByte = new Uint8Array(256);
		this.mtfSymbol = new Int32Array(256);
		this.selectors = new Uint8Array(32768);
		if (bits(24) != 4348520) message.Error("No magic number found");
		var i = bits(8) - 48;
		if (i < 1 || i > 9) message.Error("Not a BZIP archive");
		return i;
	};
	bzip2.decompress = function(bits, stream, buf, bufsize, streamCRC) {
		var MAX_HUFCODE_BITS = 20;
		var MAX_SYMBOLS = 258;
		var SYMBOL_RUNA = 0;
		var SYMBOL_RUNB = 1;
		var crc = -1;
		for (var h = "", i = 0; i < 6; i++) h += bits(8).toString(16);
		if (h == "177245385090") {
			if ((bits(32) | 0) !== streamCRC) message.Error("Error in bzip2: crc32 do not match");
			bits(null);
			return null;
		}
		if (h != "314159265359") message.Error("eek not valid bzip data");
		var crcblock = bits(32) | 0;
		if (bits(1)) message.Error("unsupported obsolete version");
		var origPtr = bits(24);
		if (origPtr > bufsize) message.Error("Initial position larger than buffer size");
		var t = bits(16);
		var symTotal = 0;
		for (i = 0; i < 16; i++) if (t & 1 << 15 - i) {
			var k = bits(16);
			for (j = 0; j < 16; j++) if (k & 1 << 15 - j) this.symToByte[symTotal++] = 16 * i + j;
		}
		var groupCount = bits(3);
		if (groupCount < 2 || groupCount > 6) message.Error("another error");
		var nSelectors = bits(15);
		if (nSelectors == 0) message.Error("meh");
		for (var i = 0; i < groupCount; i++) this.mtfSymbol[i] = i;
		for (var i = 0; i < nSelectors; i++) {
			for (var j = 0; bits(1); j++) if (j >= groupCount) message.Error("whoops another error");
			var uc = this.mtfSymbol[j];
			for (var k = j - 1; k >= 0; k--) this.mtfSymbol[k + 1] = this.mtfSymbol[k];
			this.mtfSymbol[0] = uc;
			this.selectors[i] = uc;
		}
		var symCount = symTotal + 2;
		var groups = [];
		var length = new Uint8Array(MAX_SYMBOLS), temp = new Uint16Array(21);
		var hufGroup;
		for (var j = 0; j < groupCount; j++) {
			t = bits(5);
			for (var i = 0; i < symCount; i++) {
				while (true) {
					if (t < 1 || t > MAX_HUFCODE_BITS) message.Error("I gave up a while ago on writing error messages");
					if (!bits(1)) break;
					if (!bits(1)) t++;
					else t--;
				}
				length[i] = t;
			}
			var minLen = maxLen = length[0], maxLen;
			for (var i = 1; i < symCount; i++) if (length[i] > maxLen) maxLen = length[i];
			else if (length[i] < minLen) minLen = length[i];
			hufGroup = groups[j] = {};
			hufGroup.permute = new Int32Array(MAX_SYMBOLS);
			hufGroup.limit = new Int32Array(21);
			hufGroup.base = new Int32Array(21);
			hufGroup.minLen = minLen;
			hufGroup.maxLen = maxLen;
			var base = hufGroup.base;
			var limit = hufGroup.limit;
			var pp = 0;
			for (var i = minLen; i <= maxLen; i++) for (var t = 0; t < symCount; t++) if (length[t] == i) hufGroup.permute[pp++] = t;
			for (i = minLen; i <= maxLen; i++) temp[i] = limit[i] = 0;
			for (i = 0; i < symCount; i++) temp[length[i]]++;
			pp = t = 0;
			for (i = minLen; i < maxLen; i++) {
				pp += temp[i];
				limit[i] = pp - 1;
				pp <<= 1;
				base[i + 1] = pp - (t += temp[i]);
			}
			limit[maxLen] = pp + temp[maxLen] - 1;
			base[minLen] = 0;
		}
		for (var i = 0; i < 256; i++) {
			this.mtfSymbol[i] = i;
			this.byteCount[i] = 0;
		}
		var runPos = count = symCount = selector = 0, count, symCount, selector;
		while (true) {
			if (!symCount--) {
				symCount = 49;
				if (selector >= nSelectors) message.Error("meow i'm a kitty, that's an error");
				hufGroup = groups[this.selectors[selector++]];
				base = hufGroup.base;
				limit = hufGroup.limit;
			}
			i = hufGroup.minLen;
			j = bits(i);
			while (true) {
				if (i > hufGroup.maxLen) message.Error("rawr i'm a dinosaur");
				if (j <= limit[i]) break;
				i++;
				j = j << 1 | bits(1);
			}
			j -= base[i];
			if (j < 0 || j >= MAX_SYMBOLS) message.Error("moo i'm a cow");
			var nextSym = hufGroup.permute[j];
			if (nextSym == SYMBOL_RUNA || nextSym == SYMBOL_RUNB) {
				if (!runPos) {
					runPos = 1;
					t = 0;
				}
				if (nextSym == SYMBOL_RUNA) t += runPos;
				else t += 2 * runPos;
				runPos <<= 1;
				continue;
			}
			if (runPos) {
				runPos = 0;
				if (count + t > bufsize) message.Error("Boom.");
				uc = this.symToByte[this.mtfSymbol[0]];
				this.byteCount[uc] += t;
				while (t--) buf[count++] = uc;
			}
			if (nextSym > symTotal) break;
			if (count >= bufsize) message.Error("I can't think of anything. Error");
			i = nextSym - 1;
			uc = this.mtfSymbol[i];
			for (var k = i - 1; k >= 0; k--) this.mtfSymbol[k + 1] = this.mtfSymbol[k];
			this.mtfSymbol[0] = uc;
			uc = this.symToByte[uc];
			this.byteCount[uc]++;
			buf[count++] = uc;
		}
		if (origPtr < 0 || origPtr >= count) message.Error("I'm a monkey and I'm throwing something at someone, namely you");
		var j = 0;
		for (var i = 0; i < 256; i++) {
			k = j + this.byteCount[i];
			this.byteCount[i] = j;
			j = k;
		}
		for (var i = 0; i < count; i++) {
			uc = buf[i] & 255;
			buf[this.byteCount[uc]] |= i << 8;
			this.byteCount[uc]++;
		}
		var pos = 0, current = 0, run = 0;
		if (count) {
			pos = buf[origPtr];
			current = pos & 255;
			pos >>= 8;
			run = -1;
		}
		count = count;
		var copies, previous, outbyte;
		while (count) {
			count--;
			previous = current;
			pos = buf[pos];
			current = pos & 255;
			pos >>= 8;
			if (run++ == 3) {
				copies = current;
				outbyte = previous;
				current = -1;
			} else {
				copies = 1;
				outbyte = current;
			}
			while (copies--) {
				crc = (crc << 8 ^ this.crcTable[(crc >> 24 ^ outbyte) & 255]) & 0xffffffff;
				stream(outbyte);
			}
			if (current != previous) run = 0;
		}
		crc = (crc ^ -1) >>> 0;
		if ((crc | 0) != (crcblock | 0)) message.Error("Error in bzip2: crc32 do not match");
		streamCRC = (crc ^ (streamCRC << 1 | streamCRC >>> 31)) & 0xffffffff;
		return streamCRC;
	};
	module.exports = bzip2;
}))(), 1);
var Reservation = class {
	#budget;
	#reserved = 0;
	constructor(budget) {
		this.#budget = budget;
	}
	growTo(bytes) {
		if (bytes <= this.#reserved) return;
		this.#budget.reserve(bytes - this.#reserved);
		this.#reserved = bytes;
	}
	release() {
		this.#budget.release(this.#reserved);
		this.#reserved = 0;
	}
};
// src/trusted/input/bzip2.ts
var bzip2_exports = __exportAll({ bunzip2: () => bunzip2 });
const LONGEST_BLOCK = 24e5;
const BLOCK_UNIT = 1e5;
const FIRST_TABLE_LENGTH = 65536;
const LONGEST_PLAIN = 1 << 20;
const FULL_RUN = 65280;
var BitReader = class {
	#chunks;
	#reservation;
	#bytes = new Uint8Array();
	#rest = new Uint8Array();
	#end = 0;
	bit = 0;
	isPastEnd = false;
	constructor(chunks, reservation) {
		this.#chunks = chunks;
		this.#reservation = reservation;
	}
	async fill() {
		while (this.#end - (this.bit >> 3) < LONGEST_BLOCK) {
			if (this.#rest.length === 0) {
				const next = await this.#chunks.next();
				if (next.done) break;
				this.#rest = next.value;
			}
			if (this.#end === this.#bytes.length) this.#makeRoom();
			const part = this.#rest.subarray(0, this.#bytes.length - this.#end);
			this.#bytes.set(part, this.#end);
			this.#end += part.length;
			this.#rest = this.#rest.subarray(part.length);
		}
		return this.bit >> 3 < this.#end;
	}
	read = (count) => {
		if (count === null) this.bit = this.bit + 7 & -8;
		this.isPastEnd = this.bit + (count ?? 0) > this.#end * 8;
		if (this.isPastEnd) throw new RangeError();
		let value = 0;
		for (let left = count ?? 0; left > 0; left--, this.bit++) value = value << 1 | this.#bytes[this.bit >> 3] >> 7 - (this.bit & 7) & 1;
		return value;
	};
	#makeRoom() {
		const unread = this.#bytes.subarray(this.bit >> 3, this.#end);
		const length = Math.min(2 * LONGEST_BLOCK, 2 * unread.length + this.#rest.length);
		this.#reservation.growTo(length);
		if (length > this.#bytes.length) this.#bytes = new Uint8Array(length);
		this.#bytes.set(unread);
		this.#end = unread.length;
		this.bit &= 7;
	}
};
var BlockOutput = class {
	#reservation;
	#plain = new Uint8Array(4096);
	#length = 0;
	#runs = new Uint16Array();
	#count = 0;
	constructor(reservation) {
		this.#reservation = reservation;
	}
	get isEmpty() {
		return this.#length === 0;
	}
	write = (byte) => {
		if (this.#length === this.#plain.length) {
			if (this.#length === LONGEST_PLAIN) {
				this.#addToRuns(byte);
				return;
			}
			this.#plain = this.#grown(this.#plain, Uint8Array);
		}
		this.#plain[this.#length++] = byte;
	};
	*take() {
		const [chunk, runs] = [this.#plain, this.#runs];
		yield chunk.subarray(0, this.#length);
		for (let next = 0; next < this.#count;) {
			let length = 0;
			for (; next < this.#count && length < chunk.length - 255; next++) for (let copies = runs[next] >> 8; copies >= 0; copies--) chunk[length++] = runs[next];
			yield chunk.subarray(0, length);
		}
		this.#length = 0;
		this.#count = 0;
	}
	#addToRuns(byte) {
		const last = this.#count > 0 ? this.#runs[this.#count - 1] : FULL_RUN;
		if ((last & 255) === byte && last < FULL_RUN) this.#runs[this.#count - 1] += 256;
		else {
			if (this.#count === this.#runs.length) this.#runs = this.#grown(this.#runs, Uint16Array);
			this.#runs[this.#count++] = byte;
		}
	}
	#grown(array, Type) {
		this.#reservation.growTo(this.#plain.byteLength + this.#runs.byteLength + array.byteLength);
		const larger = new Type(Math.max(1, 2 * array.length));
		larger.set(array);
		return larger;
	}
};
async function* bunzip2(compressed, budget) {
	const decoder = Object.create(import_bzip2.default);
	const reservations = [
		new Reservation(budget),
		new Reservation(budget),
		new Reservation(budget)
	];
	const [forInput, forTable, forOutput] = reservations;
	const bits = new BitReader(compressed, forInput);
	let table = new Int32Array();
	const output = new BlockOutput(forOutput);
	const growTable = (entries) => {
		forTable.growTo(entries * Int32Array.BYTES_PER_ELEMENT);
		table = new Int32Array(entries);
	};
	const decodeBlock = (blockSize, checksum) => {
		for (const start = bits.bit;; bits.bit = start) try {
			return decoder.decompress(bits.read, output.write, table, table.length, checksum);
		} catch (error) {
			if (!output.isEmpty || table.length >= blockSize) throw error;
			growTable(blockSize);
		}
	};
	try {
		growTable(FIRST_TABLE_LENGTH);
		let checksum = null;
		let blockSize = 0;
		while (await bits.fill() || checksum !== null) {
			if (checksum === null) blockSize = decoder.header(bits.read) * BLOCK_UNIT;
			checksum = decodeBlock(blockSize, checksum ?? 0);
			yield* output.take();
		}
	} catch (error) {
		if (error instanceof Failure || error instanceof Interruption) throw error;
		throw new Error(bits.isPastEnd ? "unexpected end of file" : "bad data");
	} finally {
		for (const reservation of reservations) reservation.release();
	}
}
// src/trusted/input/decoder-instance.ts
const ALIGNMENT = 16;
const STEP_SHARE = 1 / 8;
const LARGEST_STEP = 1 << 21;
const roundUp = (bytes, unit) => Math.ceil(bytes / unit) * unit;
var DecoderInstance = class {
	exports;
	#instance;
	#reservation;
	#bytesAhead;
	#lastBlock = 3 * PAGE_BYTES;
	#top = this.#lastBlock;
	#produced = 0;
	constructor(module, budget, bytesAhead) {
		const host = {
			malloc: (size) => this.allocate(size >>> 0),
			free: (block) => {
				if (block === this.#lastBlock) this.#top = block;
			}
		};
		this.#bytesAhead = bytesAhead;
		this.#reservation = new Reservation(budget);
		this.#reservation.growTo(this.#top);
		this.#instance = instantiate$4(module, host, budget);
		this.exports = this.#instance.exports;
	}
	get buffer() {
		return this.#instance.buffer;
	}
	allocate(size) {
		this.#lastBlock = this.#top;
		this.#top += roundUp(size, ALIGNMENT);
		this.#produced = 0;
		this.provideFor(0);
		return this.#lastBlock;
	}
	provideFor(outputLength) {
		this.#produced += outputLength;
		const needed = Math.min(this.#top, this.#lastBlock + this.#produced + this.#bytesAhead);
		const { size } = this.#instance;
		const bytes = needed <= size ? size : roundUp(Math.min(this.#top, Math.max(needed, size + Math.min(size * STEP_SHARE, LARGEST_STEP))), PAGE_BYTES);
		this.#reservation.growTo(bytes);
		this.#instance.growTo(bytes, 2 * this.#top);
	}
	close() {
		this.#instance.close();
		this.#reservation.release();
	}
};
// src/trusted/input/byte-reader.ts
var ByteReader = class {
	position = 0;
	#chunks;
	#rest = new Uint8Array();
	constructor(chunks) {
		this.#chunks = chunks;
	}
	async hasMore() {
		while (this.#rest.length === 0) {
			const next = await this.#chunks.next();
			if (next.done) return false;
			this.#rest = next.value;
		}
		return true;
	}
	async peek() {
		if (!await this.hasMore()) throw new Error("unexpected end of file");
		return this.#rest[0];
	}
	async *pass(length) {
		for (const end = this.position + length; this.position < end;) {
			await this.peek();
			yield this.#advance(end - this.position);
		}
	}
	async take(length) {
		const bytes = new Uint8Array(length);
		const start = this.position;
		for await (const piece of this.pass(length)) bytes.set(piece, this.position - piece.length - start);
		return bytes;
	}
	takeZeros() {
		const count = this.#rest.findIndex((byte) => byte !== 0);
		return this.#advance(count < 0 ? this.#rest.length : count);
	}
	#advance(most) {
		const piece = this.#rest.subarray(0, most);
		this.#rest = this.#rest.subarray(piece.length);
		this.position += piece.length;
		return piece;
	}
};
// src/trusted/input/xz-container.ts
const MAGIC = [
	253,
	55,
	122,
	88,
	90,
	0
];
const FOOTER_MAGIC = [89, 90];
const Check = {
	none: 0,
	sha256: 10
};
const LONGEST_NUMBER = 7;
const WORK_PER_FIELD = 3e3;
const checkLength = (check) => check === Check.none ? 0 : 4 << Math.floor((check - 1) / 3);
const paddingFor = (length) => (4 - length % 4) % 4;
const word = (value) => [
	0,
	8,
	16,
	24
].map((shift) => value >>> shift & 255);
function crc32(bytes, before = 0) {
	let crc = ~before;
	for (const byte of bytes) {
		crc ^= byte;
		for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return ~crc;
}
const headerOf = (check) => [
	...MAGIC,
	0,
	check,
	...word(crc32([0, check]))
];
function numberBytes(value) {
	return value < 128 ? [value] : [128 + value % 128, ...numberBytes(Math.floor(value / 128))];
}
function assertSound(holds) {
	if (!holds) throw new Error("bad data");
}
var Index = class {
	#length = 1;
	#crc = crc32([0]);
	add(...numbers) {
		const bytes = numbers.flatMap(numberBytes);
		this.#length += bytes.length;
		this.#crc = crc32(bytes, this.#crc);
		return bytes;
	}
	ending(check) {
		const padding = new Array(paddingFor(this.#length)).fill(0);
		const fields = [
			...word((this.#length + padding.length) / 4),
			0,
			check
		];
		return [
			...padding,
			...word(crc32(padding, this.#crc)),
			...word(crc32(fields)),
			...fields,
			...FOOTER_MAGIC
		];
	}
};
async function readNumber(reader) {
	for (let value = 0, place = 0;; place++) {
		const [byte] = await reader.take(1);
		assertSound(place < LONGEST_NUMBER && (byte > 0 || place === 0));
		value += (byte & 127) * 128 ** place;
		if (byte < 128) return value;
	}
}
async function* walkBlock(reader, headerLength, budget) {
	const start = reader.position;
	yield* reader.pass(headerLength);
	while (await reader.peek() !== 0) {
		budget.spend(WORK_PER_FIELD);
		const [control] = await reader.take(1);
		assertSound(control <= 2 || control >= 128);
		const lengths = await reader.take(control >= 128 ? 4 : 2);
		yield Uint8Array.of(control, ...lengths);
		const [high, low] = lengths.subarray(-2);
		yield* reader.pass((high << 8) + low + 1 + (control >= 192 ? 1 : 0));
	}
	yield* reader.pass(1 + paddingFor(reader.position + 1 - start));
}
async function* walkIndex(reader, check, newCheck, budget) {
	const [read, written] = [new Index(), new Index()];
	const removed = checkLength(check) - checkLength(newCheck);
	yield* reader.pass(1);
	const count = await readNumber(reader);
	read.add(count);
	yield Uint8Array.from(written.add(count));
	for (let record = 0; record < count; record++) {
		budget.spend(2 * WORK_PER_FIELD);
		const [length, contentLength] = [await readNumber(reader), await readNumber(reader)];
		assertSound(length > removed);
		read.add(length, contentLength);
		yield Uint8Array.from(written.add(length - removed, contentLength));
	}
	const ending = read.ending(check);
	assertSound(startsWith(await reader.take(ending.length), ending));
	yield Uint8Array.from(written.ending(newCheck));
}
async function* walkStream(reader, budget) {
	budget.spend(4 * WORK_PER_FIELD);
	const header = await reader.take(headerOf(Check.none).length);
	const check = header[MAGIC.length + 1];
	const isHashed = startsWith(header, headerOf(Check.sha256));
	yield isHashed ? Uint8Array.from(headerOf(Check.none)) : header;
	for (let first = await reader.peek(); first !== 0; first = await reader.peek()) {
		budget.spend(4 * WORK_PER_FIELD);
		if (isHashed) yield "hashed block";
		yield* walkBlock(reader, 4 * (first + 1), budget);
		if (isHashed) yield { sha256: toHex(await reader.take(checkLength(check))) };
		else yield* reader.pass(checkLength(check));
	}
	yield* walkIndex(reader, check, isHashed ? Check.none : check, budget);
}
async function* withoutSha256(compressed, budget) {
	const reader = new ByteReader(compressed);
	while (await reader.hasMore()) yield* await reader.peek() === 0 ? [reader.takeZeros()] : walkStream(reader, budget);
}
// src/trusted/input/xz.ts
var xz_exports = __exportAll({ unxz: () => unxz });
const Result = {
	more: 0,
	end: 1,
	uncheckedStream: 2,
	noMemory: 3,
	largeDictionary: 4,
	unknownOption: 6,
	cutShort: 8
};
const Field = {
	capacity: 0,
	input: 1,
	inputUsed: 2,
	output: 4,
	outputLength: 5
};
const BYTES_AHEAD$1 = 1 << 18;
const WORK_PER_HASHED_BYTE = 5;
function throwIfFailed$1(result) {
	if (result <= Result.uncheckedStream) return;
	if (result === Result.cutShort) throw new Error("unexpected end of file");
	if (![
		Result.noMemory,
		Result.largeDictionary,
		Result.unknownOption
	].includes(result)) throw new Error("bad data");
	throw undecided("unsupported", `this xz file uses a dictionary above 64 MiB, a filter or a checksum that is not supported: compress it again with plain "xz"`);
}
async function* unxz(compressed, budget) {
	const instance = new DecoderInstance(await loadModule("xz"), budget, BYTES_AHEAD$1);
	const decoder = instance.exports;
	const context = decoder.create_context();
	const fields = () => new Uint32Array(instance.buffer, context, 6);
	const decode = (bytes) => {
		const piece = bytes.subarray(0, fields()[Field.capacity]);
		new Uint8Array(instance.buffer).set(piece, fields()[Field.input]);
		decoder.supply_input(context, piece.length);
		fields()[Field.outputLength] = 0;
		const result = decoder.get_next_output(context);
		throwIfFailed$1(result);
		instance.provideFor(fields()[Field.outputLength]);
		const state = fields();
		return {
			output: new Uint8Array(instance.buffer, state[Field.output], state[Field.outputLength]),
			rest: bytes.subarray(state[Field.inputUsed]),
			hasEnded: result === Result.end
		};
	};
	let hasher;
	async function* decodeAll(bytes) {
		for (let rest = bytes; rest.length > 0;) {
			const step = decode(rest);
			rest = step.rest;
			if (hasher) budget.spend(step.output.length * WORK_PER_HASHED_BYTE);
			await hasher?.update(step.output);
			yield step.output;
		}
	}
	try {
		for await (const piece of withoutSha256(compressed, budget)) if (piece instanceof Uint8Array) yield* decodeAll(piece);
		else if (piece === "hashed block") hasher = await host.sha256();
		else {
			if (await hasher?.hex() !== piece.sha256) throw new Error("a block does not have its SHA-256");
			hasher = void 0;
		}
		for (let hasEnded = false; !hasEnded;) {
			const step = decode(new Uint8Array());
			hasEnded = step.hasEnded;
			yield step.output;
		}
	} finally {
		instance.close();
	}
}
// src/trusted/input/zstd.ts
var zstd_exports = __exportAll({ unzstd: () => unzstd });
const BUFFER_SIZE = 1 << 17;
const BYTES_AHEAD = 5 * BUFFER_SIZE;
const STRUCT_SIZE = 12;
const UNSUPPORTED = {
	16: "a window above 128 MiB",
	32: "a dictionary"
};
function throwIfFailed(result) {
	if (result >= 0) return;
	const feature = UNSUPPORTED[-result];
	if (!feature) throw new Error(`error ${-result}`);
	throw undecided("unsupported", `this zstd file needs ${feature}, which is not supported: compress it with plain "zstd"`);
}
async function* unzstd(compressed, budget) {
	const instance = new DecoderInstance(await loadModule("zstd"), budget, BYTES_AHEAD);
	const decoder = instance.exports;
	const context = decoder.ZSTD_createDCtx();
	const [input, output] = [instance.allocate(BUFFER_SIZE), instance.allocate(BUFFER_SIZE)];
	const structs = instance.allocate(24);
	const fields = () => new Uint32Array(instance.buffer, structs, 6);
	let inFrame = false;
	try {
		for await (const chunk of compressed) for (let start = 0; start < chunk.length; start += BUFFER_SIZE) {
			const piece = chunk.subarray(start, start + BUFFER_SIZE);
			new Uint8Array(instance.buffer).set(piece, input);
			for (let used = 0, isOutputFull = false; used < piece.length || isOutputFull;) {
				fields().set([
					input,
					piece.length,
					used,
					output,
					BUFFER_SIZE,
					0
				]);
				const result = decoder.ZSTD_decompressStream(context, structs + STRUCT_SIZE, structs);
				throwIfFailed(result);
				const [, , position, , , produced] = fields();
				instance.provideFor(produced);
				used = position;
				inFrame = result > 0;
				isOutputFull = inFrame && produced === BUFFER_SIZE;
				yield new Uint8Array(instance.buffer, output, produced);
			}
		}
		if (inFrame) throw new Error("unexpected end of file");
	} finally {
		instance.close();
	}
}
// src/trusted/proved/clausal-checker.ts
const WORK_PER_PIECE = 20;
const WORK_PER_CELL = 20;
var ProvedClausalChecker = class {
	#formula;
	#transcript;
	#state;
	#values = unit$2.noValues(0);
	constructor(budget, formula, transcript) {
		this.#formula = formula;
		this.#transcript = transcript;
		this.#state = new Stepper(budget, [0, unit$2.start(formula)], (cells) => WORK_PER_PIECE + WORK_PER_CELL * cells);
	}
	get formula() {
		return this.#formula;
	}
	get hasRefused() {
		return !this.#state.value;
	}
	get isBusy() {
		return this.#state.isBusy;
	}
	finishStep() {
		return this.#state.finish();
	}
	get cells() {
		const state = this.#current;
		return {
			index: unit$2.indexCells(state),
			others: unit$2.stateCells(state) + unit$2.valueCells(this.#values)
		};
	}
	derive(slot, clause, hints, isShort = false) {
		this.#state.start(unit$2.derive(isShort ? 1 : 0, this.#current, slot, clause, clause.length, hints, hints.length));
		this.#transcript?.derive(slot, clause, hints);
	}
	remove(slot) {
		this.#state.value = unit$2.remove(this.#current, slot);
		this.#transcript?.remove(slot);
	}
	recall(slot, number) {
		this.#state.value = unit$2.recall(this.#current, slot, number);
		this.#transcript?.recall(slot, number);
	}
	assign(literals) {
		for (const literal of literals) this.#values = unit$2.assign(this.#values, literal);
		this.#transcript?.assign(literals);
	}
	dropIndex() {
		this.#state.value = unit$2.unindex(this.#current);
	}
	confirm(kind) {
		if ((kind === "unsat" ? unit$2.refuted(this.#current) : unit$2.allHold(this.#formula, this.#values)) !== 1) throw enginesDisagree(kind === "unsat" ? "the refutation" : "the model");
		if (this.#transcript) this.#transcript.conclusion = kind;
		return confirmed({ kind });
	}
	close() {
		this.#state.value = 0;
	}
	get #current() {
		const state = this.#state.value;
		if (!state) throw enginesDisagree("an earlier step");
		return state[1];
	}
};
// src/trusted/proved/clausal-formula.ts
var clausal_formula_exports = __exportAll({
	ProvedFormula: () => ProvedFormula,
	coverChecker: () => coverChecker
});
const WORK_PER_BYTE = 50;
const STRIDE = 65536;
const [LINE_FEED, SPACE, DIGIT_ZERO, LETTER_C] = [
	10,
	32,
	48,
	99
];
var SizeForecast = class {
	#words = 0;
	#clauses = 0;
	#inWord = false;
	#inComment = false;
	add(chunk) {
		for (let index = 0; index < chunk.length; index++) {
			const byte = chunk[index];
			if (byte === LINE_FEED) this.#inComment = false;
			if (byte > SPACE && !this.#inWord && !this.#inComment) {
				if (byte === LETTER_C) this.#inComment = true;
				else if (byte === DIGIT_ZERO) this.#clauses++;
				else this.#words++;
			}
			this.#inWord = byte > SPACE;
		}
		return rowBytes(this.#clauses, this.#words) + this.#clauses * 72;
	}
};
function unlessInexact(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof RangeError) return void 0;
		throw error;
	}
}
var ProvedFormula = class ProvedFormula {
	#budget;
	#share;
	#forecast = new SizeForecast();
	#reader = unit$2.newReader;
	#rows;
	constructor(budget) {
		this.#budget = budget;
		this.#share = new HeapReservation(budget);
	}
	static async read(budget, text, releases) {
		const formula = new ProvedFormula(budget);
		const unread = (releases ? text : [...text]).reverse();
		for (let chunk = unread.pop(); chunk; chunk = unread.pop()) {
			for (let start = 0; start < chunk.length; start += STRIDE) {
				formula.readFormula(chunk.subarray(start, start + STRIDE));
				await budget.yieldIfDue();
			}
			if (releases) budget.release(chunk.length);
		}
		formula.endFormula();
		return formula;
	}
	readFormula(chunk) {
		this.#budget.spend(chunk.length * WORK_PER_BYTE);
		this.#share.resize(this.#forecast.add(chunk));
		this.#reader = unlessInexact(() => this.#reader && unit$2.read(this.#reader, chunk, chunk.length));
		recorderOf(this.#budget)?.text(chunk);
	}
	endFormula() {
		const rows = unlessInexact(() => this.#reader && unit$2.finish(this.#reader));
		if (!rows) throw enginesDisagree("the formula's text");
		this.#rows = rows[1];
		this.#reader = void 0;
	}
	checker() {
		return new ProvedClausalChecker(this.#budget, this.#whole, recorderOf(this.#budget)?.whole());
	}
	leafChecker(cube, units) {
		const leaf = unit$2.leaf(this.#whole, units === "first" ? 1 : 0, cube, cube.length);
		return new ProvedClausalChecker(this.#budget, leaf, recorderOf(this.#budget)?.leaf(cube, units));
	}
	get #whole() {
		if (this.#rows === void 0) throw new Error("the formula has not been read to its end");
		return this.#rows;
	}
};
function coverChecker(budget, cubes) {
	const ends = [0];
	for (const cube of cubes) ends.push(ends[ends.length - 1] + cube.length);
	new HeapReservation(budget).resize(rowBytes(cubes.length, ends[cubes.length]) + ends[cubes.length] * 72);
	const literals = new Int32Array(ends[cubes.length]);
	for (const [index, cube] of cubes.entries()) literals.set(cube, ends[index]);
	return new ProvedClausalChecker(budget, unit$2.cover(literals, ends, cubes.length), recorderOf(budget)?.cover(cubes));
}
// src/trusted/proved/generated/encoders.js
function instantiate() {
	const exported = {};
	function link(globalThis) {
		"use strict";
		var jsoo_exports = {};
		function caml_call_gen(f, args) {
			if (typeof f !== "function") return f;
			var missing = f.length - args.length;
			if (f.length === 0 || missing === 0) return f.apply(null, args);
			if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
			return function() {
				return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
			};
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var _d4_ = [0, 0], _d5_ = [0, 0], _d9_ = [0, 0], _d__ = [0, 0], _d$_ = [0, 0], _ea_ = [0, 0], _eD_ = [0, 0], _eE_ = [0, 0], _eF_ = [0, 0], _fx_ = [0, 0], _fD_ = [0, 0], _fB_ = [0, 0], _fC_ = [0, 0], _fz_ = [0, 0], _fA_ = [0, 0], _fy_ = [0, [0, 0]], _fv_ = [0, 0], _fw_ = [0, 0], _fu_ = [0, 0], _ft_ = [0, 0], _fs_ = [0, 0], _fr_ = [0, 0], _fp_ = [0, 0], _fq_ = [0, 0], _fo_ = [0, 0], _fn_ = [0, 0], _fm_ = [0, 0], _fe_ = [0, 0], _ff_ = [0, 0], _fg_ = [0, [1, 0]], _fh_ = [0, 0], _fi_ = [0, 0], _fj_ = [0, 0], _fk_ = [0, [1, 0]], _fl_ = [0, 0], _fc_ = [0, 0], _fd_ = [0, 0], _fb_ = [0, 0], _e8_ = [0, 0], _e9_ = [0, [1, 0]], _e__ = [0, 0], _e$_ = [0, 0], _e7_ = [0, [1, 0]], _fa_ = [0, 0], _e2_ = [0, 0], _eY_ = [0, 0], _eZ_ = [0, 0], _e0_ = [0, [1, 0]], _e1_ = [0, 0], _e3_ = [0, 0], _e4_ = [0, 0], _e5_ = [0, 0], _e6_ = [0, [1, 0]], _eX_ = [0, 0], _eV_ = [0, 0], _eW_ = [0, [1, 0]], _eT_ = [0, 0], _eU_ = [0, [1, 0]], _eP_ = [0, 0], _eQ_ = [0, 0], _eR_ = [0, 0], _eO_ = [0, 0], _eS_ = [0, 0], _eN_ = [0, 0], _eM_ = [0, [1, 0]], _eJ_ = [0, 0], _eK_ = [0, 0], _eL_ = [0, 0], _eI_ = [0, 0], _eH_ = [0, 0], _eG_ = [0, 0], _eB_ = [0, 0], _eC_ = [0, 0], _eA_ = [0, 0], _ez_ = [0, 0], _ex_ = [0, [1, 0]], _ey_ = [0, 0], _ew_ = [
			0,
			10,
			0
		], _ev_ = [
			0,
			32,
			0
		], _eu_ = [0, [
			0,
			59,
			[
				0,
				10,
				0
			]
		]], _et_ = [
			0,
			43,
			0
		], _er_ = [
			0,
			61,
			0
		], _es_ = [
			0,
			62,
			[
				0,
				61,
				0
			]
		], _ep_ = [
			0,
			10,
			0
		], _eq_ = [
			0,
			112,
			[
				0,
				32,
				[
					0,
					99,
					[
						0,
						110,
						[
							0,
							102,
							[
								0,
								32,
								0
							]
						]
					]
				]
			]
		], _eo_ = [
			0,
			32,
			0
		], _en_ = [0, [
			0,
			48,
			[
				0,
				10,
				0
			]
		]], _em_ = [0, 0], _ee_ = [0, 0], _ef_ = [0, 0], _eg_ = [0, 0], _eh_ = [0, 0], _ei_ = [1, 0], _ej_ = [1, 0], _ek_ = [0, 0], _el_ = [0, 0], _ec_ = [0, 0], _ed_ = [0, 0], _eb_ = [0, 0], _d8_ = [0, 0], _d6_ = [0, 0], _d7_ = [0, 0], _d3_ = [0, 0], _d2_ = [0, 0], _d1_ = [0, 0], _d0_ = [0, 0], _dZ_ = [0, 0], _dX_ = [0, 0], _dY_ = [0, 0], _dW_ = [0, 0], _dV_ = [0, 0], _dU_ = [0, 0], _dT_ = [0, 0], _dR_ = [0, 0], _dS_ = [0, 0], _dQ_ = [0, 0], _dO_ = [0, 0], _dP_ = [0, 0], _dM_ = [0, 0], _dN_ = [0, 0], _dx_ = [0, [1, 0]], _dy_ = [
			0,
			0,
			[0, 0]
		], _dz_ = [
			0,
			[0, 0],
			0
		], _dA_ = [0, 0], _dB_ = [0, [1, 0]], _dC_ = [0, [1, 0]], _dD_ = [0, 0], _dE_ = [0, [1, 0]], _dF_ = [0, [1, 0]], _dG_ = [0, [1, 0]], _dH_ = [0, 0], _dI_ = [0, [1, 0]], _dJ_ = [
			0,
			0,
			0
		], _dK_ = [0, 0], _dL_ = [0, 0], _dw_ = [1, 0], _dv_ = [0, 0], _du_ = [0, 0], _dl_ = [1, 0], _dm_ = [1, 0], _dn_ = [0, 0], _dq_ = [
			0,
			0,
			0
		], _dr_ = [
			0,
			0,
			[0, [1, 0]]
		], _ds_ = [
			0,
			0,
			[0, 0]
		], _dt_ = [1, 0], _dp_ = [1, [1, 0]], _do_ = [0, 0], _b_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _c_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _d_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _e_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _f_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _g_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _h_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _i_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _j_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _k_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _l_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _m_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _n_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _o_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _p_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _q_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _r_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _s_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _t_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _u_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _v_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _w_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _x_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _y_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _z_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _A_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _B_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _C_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _D_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _E_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _F_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _G_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _H_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _I_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _J_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _K_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _L_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _M_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _N_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _O_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _P_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _Q_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _R_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _S_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _T_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _U_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _V_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _W_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _X_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _Y_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _Z_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], ___ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _aa_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ab_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ac_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ad_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ae_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _af_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ag_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ah_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ai_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _aj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ak_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _al_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _am_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _an_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ao_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ap_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aq_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ar_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _as_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _at_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _au_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _av_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aw_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ax_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ay_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _az_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aA_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aB_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aC_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aD_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aE_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aF_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aG_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aH_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aI_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aJ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aK_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aL_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aM_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aN_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aO_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aP_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aQ_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aR_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aS_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aT_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aU_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aV_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aW_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aX_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aY_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aZ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a0_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a1_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a2_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a3_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a4_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a5_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a6_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a7_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a8_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a9_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a__ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ba_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bb_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bc_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bd_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _be_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bf_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bg_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bh_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bi_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bk_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bl_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bm_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bn_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bo_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bp_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bq_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _br_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bs_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bt_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bu_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bv_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bw_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bx_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _by_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bz_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bA_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bB_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bC_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bD_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bE_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bF_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bG_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bH_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bI_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bJ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bK_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bL_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bM_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bN_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bO_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bP_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bQ_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bR_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bS_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bT_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bU_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bV_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bW_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bX_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bY_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bZ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b0_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b1_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b2_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b3_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b4_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b5_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b6_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b7_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b8_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b9_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b__ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ca_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cb_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cc_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cd_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ce_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cf_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cg_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ch_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ci_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ck_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cl_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cm_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cn_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _co_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cp_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cq_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cr_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cs_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _ct_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cu_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cv_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cw_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cx_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cy_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cz_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cA_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cB_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cC_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cD_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cE_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cF_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cG_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cH_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cI_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cJ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cK_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cL_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cM_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cN_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cO_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cP_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cQ_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cR_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cS_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cT_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cU_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cV_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cW_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cX_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cY_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cZ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c0_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c1_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c2_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c3_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c4_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c5_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c6_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c7_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c8_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c9_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c__ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _da_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _db_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dc_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dd_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _de_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _df_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dg_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dh_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _di_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dk_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _a_ = [1, 0], _fE_ = "one", _fF_ = "twice", _fG_ = "twicePlusOne", _fH_ = "zeroN", _fI_ = "positiveN", _fJ_ = "zeroZ", _fK_ = "positiveZ", _fL_ = "byte", _fM_ = "boolean", _fN_ = "nil", _fO_ = "cons", _fP_ = "pair", _fQ_ = "Paley", _fR_ = "Multipartite", _fS_ = "Listed", _fT_ = "Schur", _fU_ = "Ramsey", _fV_ = "VanDerWaerden", _fW_ = "Langford", _fX_ = "Pigeonhole", _fY_ = "Pythagorean", _fZ_ = "IndependentSet", _f0_ = "EquitableColoring", _f1_ = "BinPacking", _f2_ = "cnfWriter", _f3_ = "opbWriter", _f4_ = "write", _f5_ = "solves";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function metered(x) {
			caml_call1(exported["meter"], 0);
			return x;
		}
		function xorb(b1, b2) {
			return b1 ? b2 ? 0 : 1 : b2;
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function app(l, m) {
			if (l) {
				var l1 = l[2];
				return [
					0,
					l[1],
					app(l1, m)
				];
			}
			return m;
		}
		function succ_double(param) {
			if (typeof param === "number") return _a_;
			else switch (param[0]) {
				case 0: return [1, double$0(param[1])];
				case 1: return [3, double$0(param[1])];
				case 2: return [5, double$0(param[1])];
				case 3: return [7, double$0(param[1])];
				case 4: return [9, double$0(param[1])];
				case 5: return [1, succ_double(param[1])];
				case 6: return [3, succ_double(param[1])];
				case 7: return [5, succ_double(param[1])];
				case 8: return [7, succ_double(param[1])];
				default: return [9, succ_double(param[1])];
			}
		}
		function double$0(param) {
			if (typeof param === "number") return 0;
			else switch (param[0]) {
				case 0: return [0, double$0(param[1])];
				case 1: return [2, double$0(param[1])];
				case 2: return [4, double$0(param[1])];
				case 3: return [6, double$0(param[1])];
				case 4: return [8, double$0(param[1])];
				case 5: return [0, succ_double(param[1])];
				case 6: return [2, succ_double(param[1])];
				case 7: return [4, succ_double(param[1])];
				case 8: return [6, succ_double(param[1])];
				default: return [8, succ_double(param[1])];
			}
		}
		function to_bits(param) {
			var _jm_ = param;
			if (128 <= _jm_) {
				if (192 <= _jm_) {
					if (224 <= _jm_) switch (_jm_) {
						case 224: return _cR_;
						case 225: return _cS_;
						case 226: return _cT_;
						case 227: return _cU_;
						case 228: return _cV_;
						case 229: return _cW_;
						case 230: return _cX_;
						case 231: return _cY_;
						case 232: return _cZ_;
						case 233: return _c0_;
						case 234: return _c1_;
						case 235: return _c2_;
						case 236: return _c3_;
						case 237: return _c4_;
						case 238: return _c5_;
						case 239: return _c6_;
						case 240: return _c7_;
						case 241: return _c8_;
						case 242: return _c9_;
						case 243: return _c__;
						case 244: return _c$_;
						case 245: return _da_;
						case 246: return _db_;
						case 247: return _dc_;
						case 248: return _dd_;
						case 249: return _de_;
						case 250: return _df_;
						case 251: return _dg_;
						case 252: return _dh_;
						case 253: return _di_;
						case 254: return _dj_;
						default: return _dk_;
					}
					switch (_jm_) {
						case 192: return _cl_;
						case 193: return _cm_;
						case 194: return _cn_;
						case 195: return _co_;
						case 196: return _cp_;
						case 197: return _cq_;
						case 198: return _cr_;
						case 199: return _cs_;
						case 200: return _ct_;
						case 201: return _cu_;
						case 202: return _cv_;
						case 203: return _cw_;
						case 204: return _cx_;
						case 205: return _cy_;
						case 206: return _cz_;
						case 207: return _cA_;
						case 208: return _cB_;
						case 209: return _cC_;
						case 210: return _cD_;
						case 211: return _cE_;
						case 212: return _cF_;
						case 213: return _cG_;
						case 214: return _cH_;
						case 215: return _cI_;
						case 216: return _cJ_;
						case 217: return _cK_;
						case 218: return _cL_;
						case 219: return _cM_;
						case 220: return _cN_;
						case 221: return _cO_;
						case 222: return _cP_;
						default: return _cQ_;
					}
				}
				if (160 <= _jm_) switch (_jm_) {
					case 160: return _bR_;
					case 161: return _bS_;
					case 162: return _bT_;
					case 163: return _bU_;
					case 164: return _bV_;
					case 165: return _bW_;
					case 166: return _bX_;
					case 167: return _bY_;
					case 168: return _bZ_;
					case 169: return _b0_;
					case 170: return _b1_;
					case 171: return _b2_;
					case 172: return _b3_;
					case 173: return _b4_;
					case 174: return _b5_;
					case 175: return _b6_;
					case 176: return _b7_;
					case 177: return _b8_;
					case 178: return _b9_;
					case 179: return _b__;
					case 180: return _b$_;
					case 181: return _ca_;
					case 182: return _cb_;
					case 183: return _cc_;
					case 184: return _cd_;
					case 185: return _ce_;
					case 186: return _cf_;
					case 187: return _cg_;
					case 188: return _ch_;
					case 189: return _ci_;
					case 190: return _cj_;
					default: return _ck_;
				}
				switch (_jm_) {
					case 128: return _bl_;
					case 129: return _bm_;
					case 130: return _bn_;
					case 131: return _bo_;
					case 132: return _bp_;
					case 133: return _bq_;
					case 134: return _br_;
					case 135: return _bs_;
					case 136: return _bt_;
					case 137: return _bu_;
					case 138: return _bv_;
					case 139: return _bw_;
					case 140: return _bx_;
					case 141: return _by_;
					case 142: return _bz_;
					case 143: return _bA_;
					case 144: return _bB_;
					case 145: return _bC_;
					case 146: return _bD_;
					case 147: return _bE_;
					case 148: return _bF_;
					case 149: return _bG_;
					case 150: return _bH_;
					case 151: return _bI_;
					case 152: return _bJ_;
					case 153: return _bK_;
					case 154: return _bL_;
					case 155: return _bM_;
					case 156: return _bN_;
					case 157: return _bO_;
					case 158: return _bP_;
					default: return _bQ_;
				}
			}
			if (64 <= _jm_) {
				if (96 <= _jm_) switch (_jm_) {
					case 96: return _aR_;
					case 97: return _aS_;
					case 98: return _aT_;
					case 99: return _aU_;
					case 100: return _aV_;
					case 101: return _aW_;
					case 102: return _aX_;
					case 103: return _aY_;
					case 104: return _aZ_;
					case 105: return _a0_;
					case 106: return _a1_;
					case 107: return _a2_;
					case 108: return _a3_;
					case 109: return _a4_;
					case 110: return _a5_;
					case 111: return _a6_;
					case 112: return _a7_;
					case 113: return _a8_;
					case 114: return _a9_;
					case 115: return _a__;
					case 116: return _a$_;
					case 117: return _ba_;
					case 118: return _bb_;
					case 119: return _bc_;
					case 120: return _bd_;
					case 121: return _be_;
					case 122: return _bf_;
					case 123: return _bg_;
					case 124: return _bh_;
					case 125: return _bi_;
					case 126: return _bj_;
					default: return _bk_;
				}
				switch (_jm_) {
					case 64: return _al_;
					case 65: return _am_;
					case 66: return _an_;
					case 67: return _ao_;
					case 68: return _ap_;
					case 69: return _aq_;
					case 70: return _ar_;
					case 71: return _as_;
					case 72: return _at_;
					case 73: return _au_;
					case 74: return _av_;
					case 75: return _aw_;
					case 76: return _ax_;
					case 77: return _ay_;
					case 78: return _az_;
					case 79: return _aA_;
					case 80: return _aB_;
					case 81: return _aC_;
					case 82: return _aD_;
					case 83: return _aE_;
					case 84: return _aF_;
					case 85: return _aG_;
					case 86: return _aH_;
					case 87: return _aI_;
					case 88: return _aJ_;
					case 89: return _aK_;
					case 90: return _aL_;
					case 91: return _aM_;
					case 92: return _aN_;
					case 93: return _aO_;
					case 94: return _aP_;
					default: return _aQ_;
				}
			}
			if (32 <= _jm_) switch (_jm_) {
				case 32: return _H_;
				case 33: return _I_;
				case 34: return _J_;
				case 35: return _K_;
				case 36: return _L_;
				case 37: return _M_;
				case 38: return _N_;
				case 39: return _O_;
				case 40: return _P_;
				case 41: return _Q_;
				case 42: return _R_;
				case 43: return _S_;
				case 44: return _T_;
				case 45: return _U_;
				case 46: return _V_;
				case 47: return _W_;
				case 48: return _X_;
				case 49: return _Y_;
				case 50: return _Z_;
				case 51: return ___;
				case 52: return _$_;
				case 53: return _aa_;
				case 54: return _ab_;
				case 55: return _ac_;
				case 56: return _ad_;
				case 57: return _ae_;
				case 58: return _af_;
				case 59: return _ag_;
				case 60: return _ah_;
				case 61: return _ai_;
				case 62: return _aj_;
				default: return _ak_;
			}
			switch (_jm_) {
				case 0: return _b_;
				case 1: return _c_;
				case 2: return _d_;
				case 3: return _e_;
				case 4: return _f_;
				case 5: return _g_;
				case 6: return _h_;
				case 7: return _i_;
				case 8: return _j_;
				case 9: return _k_;
				case 10: return _l_;
				case 11: return _m_;
				case 12: return _n_;
				case 13: return _o_;
				case 14: return _p_;
				case 15: return _q_;
				case 16: return _r_;
				case 17: return _s_;
				case 18: return _t_;
				case 19: return _u_;
				case 20: return _v_;
				case 21: return _w_;
				case 22: return _x_;
				case 23: return _y_;
				case 24: return _z_;
				case 25: return _A_;
				case 26: return _B_;
				case 27: return _C_;
				case 28: return _D_;
				case 29: return _E_;
				case 30: return _F_;
				default: return _G_;
			}
		}
		function eqb(b1, b2) {
			return b1 ? b2 : b2 ? 0 : 1;
		}
		function rev0(param) {
			if (param) {
				var l = param[2], x = param[1];
				return app(rev0(l), [
					0,
					x,
					0
				]);
			}
			return 0;
		}
		function rev_append(l$0, l) {
			var l$2 = l$0, l$1 = l;
			for (;;) {
				if (l$2) {
					var l$3 = l$2[2], l$4 = [
						0,
						l$2[1],
						l$1
					], l$2 = l$3, l$1 = l$4;
					continue;
				}
				return l$1;
			}
		}
		function fold_left(f, l, a0) {
			var l$0 = l, a0$0 = a0;
			for (;;) {
				if (l$0) {
					var l$1 = l$0[2], a0$1 = caml_call2(f, a0$0, l$0[1]), l$0 = l$1, a0$0 = a0$1;
					continue;
				}
				return a0$0;
			}
		}
		function filter(f, param) {
			var param$0 = param;
			for (;;) {
				if (param$0) {
					var l0 = param$0[2], x = param$0[1];
					if (caml_call1(f, x)) return [
						0,
						x,
						filter(f, l0)
					];
					var param$0 = l0;
					continue;
				}
				return 0;
			}
		}
		function succ(param) {
			if (typeof param === "number") return _dl_;
			else {
				if (0 === param[0]) return [1, succ(param[1])];
				return [0, param[1]];
			}
		}
		function add_carry(x, y) {
			if (typeof x === "number") if (typeof y === "number") return _dn_;
			else {
				if (0 === y[0]) return [0, succ(y[1])];
				return [1, succ(y[1])];
			}
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return [0, succ(p)];
					else {
						if (0 === y[0]) return [0, add_carry(p, y[1])];
						return [1, add_carry(p, y[1])];
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return [1, succ(p$0)];
				else {
					if (0 === y[0]) return [1, add_carry(p$0, y[1])];
					return [0, add(p$0, y[1])];
				}
			}
		}
		function add(x, y) {
			if (typeof x === "number") if (typeof y === "number") return _dm_;
			else {
				if (0 === y[0]) return [1, succ(y[1])];
				return [0, y[1]];
			}
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return [1, succ(p)];
					else {
						if (0 === y[0]) return [1, add_carry(p, y[1])];
						return [0, add(p, y[1])];
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return [0, p$0];
				else {
					if (0 === y[0]) return [0, add(p$0, y[1])];
					return [1, add(p$0, y[1])];
				}
			}
		}
		function pred_double(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) return [0, [1, param[1]]];
				return [0, pred_double(param[1])];
			}
		}
		function succ_double_mask(param) {
			if (typeof param === "number") return param ? 1 : _do_;
			return [0, [0, param[1]]];
		}
		function double_mask(x0) {
			if (typeof x0 === "number") return x0;
			return [0, [1, x0[1]]];
		}
		function sub_mask_carry(x, y) {
			if (typeof x === "number") return 1;
			else {
				if (0 === x[0]) {
					var p$1 = x[1];
					if (typeof y === "number") return [0, pred_double(p$1)];
					else {
						if (0 === y[0]) return succ_double_mask(sub_mask_carry(p$1, y[1]));
						return double_mask(sub_mask(p$1, y[1]));
					}
				}
				var p$2 = x[1];
				if (typeof y === "number") if (typeof p$2 === "number") return 0;
				else {
					if (0 === p$2[0]) return [0, [1, [1, p$2[1]]]];
					return [0, [1, pred_double(p$2[1])]];
				}
				else {
					if (0 === y[0]) return double_mask(sub_mask_carry(p$2, y[1]));
					return succ_double_mask(sub_mask_carry(p$2, y[1]));
				}
			}
		}
		function sub_mask(x, y) {
			if (typeof x === "number") return typeof y === "number" ? 0 : 1;
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return [0, [1, p]];
					else {
						if (0 === y[0]) return double_mask(sub_mask(p, y[1]));
						return succ_double_mask(sub_mask(p, y[1]));
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return [0, pred_double(p$0)];
				else {
					if (0 === y[0]) return succ_double_mask(sub_mask_carry(p$0, y[1]));
					return double_mask(sub_mask(p$0, y[1]));
				}
			}
		}
		function mul(x, y) {
			if (typeof x === "number") return y;
			else {
				if (0 === x[0]) return add(y, [1, mul(x[1], y)]);
				return [1, mul(x[1], y)];
			}
		}
		function iter(f, x, param) {
			var x$0 = x, param$0 = param;
			for (;;) if (typeof param$0 === "number") return caml_call1(f, x$0);
			else {
				if (0 === param$0[0]) {
					var n = param$0[1];
					return caml_call1(f, iter(f, iter(f, x$0, n), n));
				}
				var param$1 = param$0[1], x$0 = iter(f, x$0, param$1), param$0 = param$1;
				continue;
			}
		}
		var r = 0;
		function compare(x$0, y$4) {
			var r$0 = r, x = x$0, y = y$4;
			for (;;) if (typeof x === "number") return typeof y === "number" ? r$0 : 1;
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return 2;
					else {
						if (0 === y[0]) {
							var y$0 = y[1], x = p, y = y$0;
							continue;
						}
						var y$1 = y[1], r$0 = 2, x = p, y = y$1;
						continue;
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return 2;
				else {
					if (0 === y[0]) {
						var y$2 = y[1], r$0 = 1, x = p$0, y = y$2;
						continue;
					}
					var y$3 = y[1], x = p$0, y = y$3;
					continue;
				}
			}
		}
		function eqb$0(p, q) {
			var p$0 = p, q$0 = q;
			for (;;) if (typeof p$0 === "number") return typeof q$0 === "number" ? 1 : 0;
			else {
				if (0 === p$0[0]) {
					var p0 = p$0[1];
					if (typeof q$0 !== "number" && 0 === q$0[0]) {
						var q$1 = q$0[1], p$0 = p0, q$0 = q$1;
						continue;
					}
					return 0;
				}
				var p0$0 = p$0[1];
				if (typeof q$0 !== "number" && 1 === q$0[0]) {
					var q$2 = q$0[1], p$0 = p0$0, q$0 = q$2;
					continue;
				}
				return 0;
			}
		}
		function sqrtrem_step(f, g, param) {
			var y = param[2], s = param[1];
			if (typeof y === "number") return [
				0,
				[1, s],
				sub_mask(caml_call1(g, caml_call1(f, 0)), _dp_)
			];
			var r = y[1], x = [0, [1, s]], y$0 = caml_call1(g, caml_call1(f, r));
			return (2 <= compare(x, y$0) ? 0 : 1) ? [
				0,
				[0, s],
				sub_mask(y$0, x)
			] : [
				0,
				[1, s],
				[0, y$0]
			];
		}
		function sqrtrem(param) {
			if (typeof param === "number") return _dq_;
			else {
				if (0 === param[0]) {
					var p0 = param[1];
					if (typeof p0 === "number") return _dr_;
					else {
						if (0 === p0[0]) {
							var _jd_ = sqrtrem(p0[1]), _je_ = function(x) {
								return [0, x];
							};
							return sqrtrem_step(function(x) {
								return [0, x];
							}, _je_, _jd_);
						}
						var _jf_ = sqrtrem(p0[1]), _jg_ = function(x) {
							return [0, x];
						};
						return sqrtrem_step(function(x) {
							return [1, x];
						}, _jg_, _jf_);
					}
				}
				var p0$0 = param[1];
				if (typeof p0$0 === "number") return _ds_;
				else {
					if (0 === p0$0[0]) {
						var _jh_ = sqrtrem(p0$0[1]), _ji_ = function(x) {
							return [1, x];
						};
						return sqrtrem_step(function(x) {
							return [0, x];
						}, _ji_, _jh_);
					}
					var _jj_ = sqrtrem(p0$0[1]), _jk_ = function(x) {
						return [1, x];
					};
					return sqrtrem_step(function(x) {
						return [1, x];
					}, _jk_, _jj_);
				}
			}
		}
		function to_little_uint(param) {
			if (typeof param === "number") return _dt_;
			else {
				if (0 === param[0]) return succ_double(to_little_uint(param[1]));
				return double$0(to_little_uint(param[1]));
			}
		}
		function double$1(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) return [0, [1, param[1]]];
				return [1, [1, param[1]]];
			}
		}
		function pos_sub(x, y) {
			if (typeof x === "number") if (typeof y === "number") return 0;
			else {
				if (0 === y[0]) return [1, [1, y[1]]];
				return [1, pred_double(y[1])];
			}
			else {
				if (0 === x[0]) {
					var p$3 = x[1];
					if (typeof y === "number") return [0, [1, p$3]];
					else {
						if (0 === y[0]) return double$1(pos_sub(p$3, y[1]));
						var param = pos_sub(p$3, y[1]);
						if (typeof param === "number") return _dv_;
						else {
							if (0 === param[0]) return [0, [0, param[1]]];
							return [1, pred_double(param[1])];
						}
					}
				}
				var p$4 = x[1];
				if (typeof y === "number") return [0, pred_double(p$4)];
				else {
					if (0 === y[0]) {
						var param$0 = pos_sub(p$4, y[1]);
						if (typeof param$0 === "number") return _dw_;
						else {
							if (0 === param$0[0]) return [0, pred_double(param$0[1])];
							return [1, [0, param$0[1]]];
						}
					}
					return double$1(pos_sub(p$4, y[1]));
				}
			}
		}
		function add$0(x, y) {
			if (typeof x === "number") return y;
			else {
				if (0 === x[0]) {
					var x$0 = x[1];
					if (typeof y === "number") return x;
					else {
						if (0 === y[0]) return [0, add(x$0, y[1])];
						return pos_sub(x$0, y[1]);
					}
				}
				var x$1 = x[1];
				if (typeof y === "number") return x;
				else {
					if (0 === y[0]) return pos_sub(y[1], x$1);
					return [1, add(x$1, y[1])];
				}
			}
		}
		function opp(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) return [1, param[1]];
				return [0, param[1]];
			}
		}
		function sub(m, n0) {
			return add$0(m, opp(n0));
		}
		function mul$0(x, y) {
			if (typeof x === "number") return 0;
			else {
				if (0 === x[0]) {
					var x$0 = x[1];
					if (typeof y === "number") return 0;
					else {
						if (0 === y[0]) return [0, mul(x$0, y[1])];
						return [1, mul(x$0, y[1])];
					}
				}
				var x$1 = x[1];
				if (typeof y === "number") return 0;
				else {
					if (0 === y[0]) return [1, mul(x$1, y[1])];
					return [0, mul(x$1, y[1])];
				}
			}
		}
		function compare$0(x, y) {
			if (typeof x === "number") return typeof y === "number" ? 0 : 0 === y[0] ? 1 : 2;
			else {
				if (0 === x[0]) {
					var x$0 = x[1];
					if (typeof y !== "number" && 0 === y[0]) return compare(x$0, y[1]);
					return 2;
				}
				var x$1 = x[1];
				if (typeof y !== "number" && 1 === y[0]) switch (compare(x$1, y[1])) {
					case 0: return 0;
					case 1: return 2;
					default: return 1;
				}
				return 1;
			}
		}
		function leb(x, y) {
			return 2 <= compare$0(x, y) ? 0 : 1;
		}
		function ltb(x, y) {
			return 1 === compare$0(x, y) ? 1 : 0;
		}
		function eqb$1(x, y) {
			if (typeof x === "number") return typeof y === "number" ? 1 : 0;
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y !== "number" && 0 === y[0]) return eqb$0(p, y[1]);
					return 0;
				}
				var p$0 = x[1];
				if (typeof y !== "number" && 1 === y[0]) return eqb$0(p$0, y[1]);
				return 0;
			}
		}
		function to_pos(param) {
			if (typeof param !== "number" && 0 === param[0]) return param[1];
			return 0;
		}
		function iter$0(n0, f, x) {
			if (typeof n0 !== "number" && 0 === n0[0]) return iter(f, x, n0[1]);
			return x;
		}
		function pos_div_eucl(a, b) {
			if (typeof a === "number") return leb(_dx_, b) ? _dy_ : _dz_;
			else {
				if (0 === a[0]) {
					var match = pos_div_eucl(a[1], b), r = match[2], q = match[1], r$0 = add$0(mul$0(_dB_, r), _dA_);
					if (ltb(r$0, b)) return [
						0,
						mul$0(_dC_, q),
						r$0
					];
					var _jb_ = sub(r$0, b);
					return [
						0,
						add$0(mul$0(_dE_, q), _dD_),
						_jb_
					];
				}
				var match$0 = pos_div_eucl(a[1], b), r$1 = match$0[2], q$0 = match$0[1], r$2 = mul$0(_dF_, r$1);
				if (ltb(r$2, b)) return [
					0,
					mul$0(_dG_, q$0),
					r$2
				];
				var _jc_ = sub(r$2, b);
				return [
					0,
					add$0(mul$0(_dI_, q$0), _dH_),
					_jc_
				];
			}
		}
		function div_eucl(a, b) {
			if (typeof a === "number") return _dJ_;
			else {
				if (0 === a[0]) {
					var a$0 = a[1];
					if (typeof b === "number") return [
						0,
						0,
						a
					];
					else {
						if (0 === b[0]) return pos_div_eucl(a$0, b);
						var match = pos_div_eucl(a$0, [0, b[1]]), r = match[2], q = match[1];
						if (typeof r === "number") return [
							0,
							opp(q),
							0
						];
						var _i$_ = add$0(b, r);
						return [
							0,
							opp(add$0(q, _dK_)),
							_i$_
						];
					}
				}
				var a$1 = a[1];
				if (typeof b === "number") return [
					0,
					0,
					a
				];
				else {
					if (0 === b[0]) {
						var match$0 = pos_div_eucl(a$1, b), r$0 = match$0[2], q$0 = match$0[1];
						if (typeof r$0 === "number") return [
							0,
							opp(q$0),
							0
						];
						var _ja_ = sub(b, r$0);
						return [
							0,
							opp(add$0(q$0, _dL_)),
							_ja_
						];
					}
					var match$1 = pos_div_eucl(a$1, [0, b[1]]), r$1 = match$1[2];
					return [
						0,
						match$1[1],
						opp(r$1)
					];
				}
			}
		}
		function fewest(a, b) {
			return div_eucl(a, b)[1];
		}
		function div2(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var p = param[1];
					if (typeof p === "number") return 0;
					if (typeof p === "number") var _i9_ = 0;
					else if (0 === p[0]) var p0 = p[1], _i9_ = p0;
					else var p0$0 = p[1], _i9_ = p0$0;
					return [0, _i9_];
				}
				var p$0 = param[1];
				if (typeof p$0 === "number") var _i__ = 0;
				else if (0 === p$0[0]) var p0$1 = p$0[1], _i__ = succ(p0$1);
				else var p0$2 = p$0[1], _i__ = p0$2;
				return [1, _i__];
			}
		}
		function each(l, body) {
			if (l) {
				var rest = l[2], x = l[1], _i8_ = function(param) {
					return each(rest, body);
				};
				return [
					1,
					caml_call1(body, x),
					_i8_
				];
			}
			return 0;
		}
		function each_pair(l, body) {
			if (l) {
				var rest = l[2], x = l[1], _i7_ = function(param) {
					return each_pair(rest, body);
				};
				return [
					1,
					each(rest, caml_call1(body, x)),
					_i7_
				];
			}
			return 0;
		}
		function bind(l, body) {
			if (typeof l === "number") return 0;
			else switch (l[0]) {
				case 0: return caml_call1(body, l[1]);
				case 1:
					var later = l[2], now = l[1], _i6_ = function(param) {
						return bind(caml_call1(later, 0), body);
					};
					return [
						1,
						bind(now, body),
						_i6_
					];
				default:
					var inner = l[3], last = l[2];
					return [
						2,
						l[1],
						last,
						function(i) {
							return bind(caml_call1(inner, i), body);
						}
					];
			}
		}
		function fold_range(first, last, f, start) {
			var _i3_ = [
				0,
				first,
				start
			];
			function _i4_(pat) {
				var state = pat[2], i = pat[1], _i5_ = caml_call2(f, state, metered(i));
				return [
					0,
					add$0(i, _dM_),
					_i5_
				];
			}
			return iter$0(add$0(sub(last, first), _dN_), _i4_, _i3_)[2];
		}
		function fold(f, l, state) {
			var l$0 = l, state$0 = state;
			for (;;) if (typeof l$0 === "number") return state$0;
			else switch (l$0[0]) {
				case 0: return caml_call2(f, state$0, metered(l$0[1]));
				case 1:
					var later = l$0[2], state$1 = fold(f, l$0[1], state$0), l$0 = caml_call1(later, 0), state$0 = state$1;
					continue;
				default:
					var body = l$0[3], last = l$0[2];
					return fold_range(l$0[1], last, function(state0, i) {
						return fold(f, caml_call1(body, i), state0);
					}, state$0);
			}
		}
		function collect(l) {
			return rev_append(fold(function(seen, item) {
				return [
					0,
					item,
					seen
				];
			}, l, 0), 0);
		}
		function mapped(f, l) {
			return collect(each(l, function(x) {
				return [0, caml_call1(f, x)];
			}));
		}
		function tabulate(first, last, f) {
			return collect([
				2,
				first,
				last,
				function(i) {
					return [0, caml_call1(f, i)];
				}
			]);
		}
		function total(l) {
			return fold(add$0, l, 0);
		}
		function size_of(n0, set) {
			return total([
				2,
				_dP_,
				n0,
				function(i) {
					return [0, caml_call1(set, i) ? _dO_ : 0];
				}
			]);
		}
		function all(l, test) {
			return fold(function(so_far, x) {
				return so_far ? caml_call1(test, x) : 0;
			}, l, 1);
		}
		function all_in(first, last, test) {
			return all([
				2,
				first,
				last,
				function(x) {
					return [0, x];
				}
			], test);
		}
		function any_in(first, last, test) {
			return negb(all_in(first, last, function(i) {
				return negb(caml_call1(test, i));
			}));
		}
		function yes(v) {
			return [0, to_pos(v)];
		}
		function no(v) {
			return [1, to_pos(v)];
		}
		function triangle(top, r) {
			var _iY_ = div2(mul$0(r, sub(r, _dR_)));
			return sub(mul$0(sub(r, _dS_), top), _iY_);
		}
		function cell(columns, row, column) {
			return add$0(mul$0(sub(row, _dT_), columns), column);
		}
		function column_cells(rows, columns, column) {
			return tabulate(_dV_, rows, function(row) {
				return cell(columns, row, column);
			});
		}
		function each_row(rows, columns, kind) {
			return [
				2,
				_dW_,
				rows,
				function(row) {
					return [0, caml_call1(kind, tabulate(_dU_, columns, function(_iX_) {
						return cell(columns, row, _iX_);
					}))];
				}
			];
		}
		function check_maps(f, n0, k) {
			return all_in(_dY_, n0, function(i) {
				var _iW_ = leb(_dX_, caml_call1(f, i));
				return _iW_ ? leb(caml_call1(f, i), k) : _iW_;
			});
		}
		var blank = 0;
		function add$1(i, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (typeof i === "number") return [
					0,
					l,
					[0, v],
					r
				];
				else {
					if (0 === i[0]) return [
						0,
						l,
						o,
						add$1(i[1], v, r)
					];
					return [
						0,
						add$1(i[1], v, l),
						o,
						r
					];
				}
			}
			if (typeof i === "number") return [
				0,
				0,
				[0, v],
				0
			];
			else {
				if (0 === i[0]) return [
					0,
					0,
					0,
					add$1(i[1], v, 0)
				];
				return [
					0,
					add$1(i[1], v, 0),
					0,
					0
				];
			}
		}
		function put(key0, x, t0) {
			return add$1(to_pos(key0), x, t0);
		}
		function get(default$0, t0, key0) {
			var i = to_pos(key0), param = t0;
			for (;;) {
				if (param) {
					var r = param[3], o = param[2], l = param[1];
					if (typeof i === "number") var match = o;
					else {
						if (0 === i[0]) {
							var i = i[1], param = r;
							continue;
						}
						var i = i[1], param = l;
						continue;
					}
				} else var match = 0;
				if (match) return match[1];
				return default$0;
			}
		}
		function sum_of(parts) {
			return total(each(parts, function(part) {
				return [0, [0, part]];
			}));
		}
		function vertex_count(param) {
			switch (param[0]) {
				case 0: return [0, param[1]];
				case 1: return sum_of(param[1]);
				default: return [0, param[1]];
			}
		}
		function edges_across(n0, taken, param) {
			if (param) {
				var rest = param[2], last = add$0(taken, [0, param[1]]), _iT_ = function(param) {
					return edges_across(n0, last, rest);
				}, _iU_ = function(u) {
					function _iV_(v) {
						return [0, [
							0,
							u,
							v
						]];
					}
					return [
						2,
						add$0(last, _d4_),
						n0,
						_iV_
					];
				};
				return [
					1,
					[
						2,
						add$0(taken, _d5_),
						last,
						_iU_
					],
					_iT_
				];
			}
			return 0;
		}
		function edges(param) {
			switch (param[0]) {
				case 0:
					var order = param[1], order$0 = [0, order], _iR_ = function(root) {
						return [0, div_eucl(mul$0(root, root), order$0)[2]];
					}, steps = fold(function(t0, x) {
						return put(add$0(x, _d1_), 1, t0);
					}, [
						2,
						0,
						sub(order$0, _d3_),
						_iR_
					], blank);
					return [
						2,
						_d7_,
						[0, order],
						function(u) {
							function _iS_(v) {
								return get(0, steps, add$0(sub(v, u), _d2_)) ? [0, [
									0,
									u,
									v
								]] : 0;
							}
							return [
								2,
								add$0(u, _d6_),
								[0, order],
								_iS_
							];
						}
					];
				case 1:
					var parts = param[1];
					return edges_across(sum_of(parts), 0, parts);
				default:
					var listed = param[2], n0 = param[1];
					return each(listed, function(pat) {
						var v = pat[2], u = pat[1];
						if (leb(_d8_, u) && ltb(u, v) && leb(v, [0, n0])) return [0, [
							0,
							u,
							v
						]];
						return 0;
					});
			}
		}
		function all_edges(g, test) {
			function _iQ_(pat) {
				var v = pat[2];
				return caml_call2(test, pat[1], v);
			}
			return all(edges(g), _iQ_);
		}
		function no_two(vs) {
			return each_pair(vs, function(u, v) {
				var _iP_ = [
					0,
					no(v),
					0
				];
				return [0, [
					0,
					no(u),
					_iP_
				]];
			});
		}
		function rule_clauses(param) {
			switch (param[0]) {
				case 0: return [0, mapped(yes, param[1])];
				case 1: return [0, mapped(no, param[1])];
				case 2: return no_two(param[1]);
				default:
					var vs$2 = param[1], _iO_ = function(param) {
						return no_two(vs$2);
					};
					return [
						1,
						[0, mapped(yes, vs$2)],
						_iO_
					];
			}
		}
		function reaching(width, row, vs) {
			var next = add$0(row, width);
			if (vs) {
				var rest = vs[2], v = vs[1], _iJ_ = function(param) {
					return reaching(width, next, rest);
				};
				return [
					1,
					[
						2,
						_d$_,
						width,
						function(j) {
							function _iK_(param) {
								if (ltb(_d9_, j)) {
									var _iN_ = [
										0,
										yes(add$0(row, sub(j, _d__))),
										0
									];
									return [0, [
										0,
										no(add$0(next, j)),
										_iN_
									]];
								}
								return 0;
							}
							var _iL_ = [
								0,
								yes(v),
								0
							], _iM_ = [
								0,
								yes(add$0(row, j)),
								_iL_
							];
							return [
								1,
								[0, [
									0,
									no(add$0(next, j)),
									_iM_
								]],
								_iK_
							];
						}
					],
					_iJ_
				];
			}
			return [0, [
				0,
				yes(next),
				0
			]];
		}
		function staying_below(width, row, terms) {
			var next = add$0(row, width);
			if (terms) {
				var rest = terms[2], p = terms[1], v = p[2], weight = p[1], _iC_ = function(param) {
					return staying_below(width, next, rest);
				};
				return [
					1,
					[
						2,
						_ea_,
						width,
						function(j) {
							function _iD_(param) {
								if (ltb([0, weight], j)) var _iF_ = [
									0,
									yes(add$0(next, j)),
									0
								], _iG_ = [
									0,
									no(add$0(row, sub(j, [0, weight]))),
									_iF_
								], _iH_ = [
									0,
									no(v),
									_iG_
								];
								else var _iI_ = [
									0,
									yes(add$0(next, j)),
									0
								], _iH_ = [
									0,
									no(v),
									_iI_
								];
								return [0, _iH_];
							}
							var _iE_ = [
								0,
								yes(add$0(next, j)),
								0
							];
							return [
								1,
								[0, [
									0,
									no(add$0(row, j)),
									_iE_
								]],
								_iD_
							];
						}
					],
					_iC_
				];
			}
			return [0, [
				0,
				no(next),
				0
			]];
		}
		function width_of(param) {
			if (0 === param[0]) return param[2];
			return add$0(param[2], _eb_);
		}
		function counters(used, param) {
			if (param) {
				var rest = param[2], t0 = param[1], _iz_ = function(param) {
					var _iA_ = add$0(used, width_of(t0));
					if (0 === t0[0]) var vs = t0[1], _iB_ = mapped(function(x) {
						return [
							0,
							0,
							x
						];
					}, vs);
					else var terms = t0[1], _iB_ = terms;
					return counters(fold_left(function(row, param) {
						return add$0(row, width_of(t0));
					}, _iB_, _iA_), rest);
				}, _ix_ = function(param) {
					if (0 === t0[0]) {
						var bound = t0[2], vs = t0[1];
						return ltb(0, bound) ? reaching(bound, used, vs) : 0;
					}
					var bound$0 = t0[2], terms = t0[1];
					return staying_below(add$0(bound$0, _ec_), used, terms);
				}, _iy_ = function(j) {
					return [0, [
						0,
						no(add$0(used, j)),
						0
					]];
				};
				return [
					1,
					[
						1,
						[
							2,
							_ed_,
							width_of(t0),
							_iy_
						],
						_ix_
					],
					_iz_
				];
			}
			return 0;
		}
		function alike(coefficient, sign, vs) {
			return mapped(function(v) {
				return [
					0,
					coefficient,
					caml_call1(sign, v)
				];
			}, vs);
		}
		function digits(param) {
			if (typeof param === "number") return 0;
			else switch (param[0]) {
				case 0: return [
					0,
					48,
					digits(param[1])
				];
				case 1: return [
					0,
					49,
					digits(param[1])
				];
				case 2: return [
					0,
					50,
					digits(param[1])
				];
				case 3: return [
					0,
					51,
					digits(param[1])
				];
				case 4: return [
					0,
					52,
					digits(param[1])
				];
				case 5: return [
					0,
					53,
					digits(param[1])
				];
				case 6: return [
					0,
					54,
					digits(param[1])
				];
				case 7: return [
					0,
					55,
					digits(param[1])
				];
				case 8: return [
					0,
					56,
					digits(param[1])
				];
				default: return [
					0,
					57,
					digits(param[1])
				];
			}
		}
		function numeral(n0) {
			if (n0) {
				var d$0 = to_little_uint(n0[1]), d = 0;
				for (;;) {
					if (typeof d$0 === "number") var _iw_ = d;
					else switch (d$0[0]) {
						case 0:
							var d$1 = d$0[1], d$2 = [0, d], d$0 = d$1, d = d$2;
							continue;
						case 1:
							var d$3 = d$0[1], d$4 = [1, d], d$0 = d$3, d = d$4;
							continue;
						case 2:
							var d$5 = d$0[1], d$6 = [2, d], d$0 = d$5, d = d$6;
							continue;
						case 3:
							var d$7 = d$0[1], d$8 = [3, d], d$0 = d$7, d = d$8;
							continue;
						case 4:
							var d$9 = d$0[1], d$10 = [4, d], d$0 = d$9, d = d$10;
							continue;
						case 5:
							var d$11 = d$0[1], d$12 = [5, d], d$0 = d$11, d = d$12;
							continue;
						case 6:
							var d$13 = d$0[1], d$14 = [6, d], d$0 = d$13, d = d$14;
							continue;
						case 7:
							var d$15 = d$0[1], d$16 = [7, d], d$0 = d$15, d = d$16;
							continue;
						case 8:
							var d$17 = d$0[1], d$18 = [8, d], d$0 = d$17, d = d$18;
							continue;
						default:
							var d$19 = d$0[1], d$20 = [9, d], d$0 = d$19, d = d$20;
							continue;
					}
					break;
				}
			} else var _iw_ = _du_;
			return digits(_iw_);
		}
		function clause_pieces(c) {
			function _iu_(param) {
				return _en_;
			}
			return [
				1,
				each(c, function(l) {
					if (0 === l[0]) var v = l[1], _iv_ = numeral([0, v]);
					else var v$0 = l[1], _iv_ = [
						0,
						45,
						numeral([0, v$0])
					];
					return [0, app(_iv_, _eo_)];
				}),
				_iu_
			];
		}
		function name(v) {
			return [
				0,
				120,
				numeral([0, v])
			];
		}
		function integer_word(plus, z0) {
			if (typeof z0 !== "number" && 1 === z0[0]) return [
				0,
				45,
				numeral([0, z0[1]])
			];
			if (typeof z0 === "number") var _it_ = 0;
			else if (0 === z0[0]) var p = z0[1], _it_ = [0, p];
			else var p$0 = z0[1], _it_ = [0, p$0];
			return app(plus, numeral(_it_));
		}
		function line_pieces(l) {
			function _in_(param) {
				return _eu_;
			}
			function _io_(w) {
				return [0, app(w, _ev_)];
			}
			function _il_(param) {
				function _ir_(param) {
					return [0, integer_word(0, l[3])];
				}
				return [
					1,
					[0, l[2] ? _er_ : _es_],
					_ir_
				];
			}
			function _im_(pat) {
				var x = pat[2];
				function _ip_(param) {
					if (0 === x[0]) var v = x[1], _iq_ = name(v);
					else var v$0 = x[1], _iq_ = [
						0,
						126,
						name(v$0)
					];
					return [0, _iq_];
				}
				return [
					1,
					[0, integer_word(_et_, pat[1])],
					_ip_
				];
			}
			return [
				1,
				bind([
					1,
					each(l[1], _im_),
					_il_
				], _io_),
				_in_
			];
		}
		function sums(n0) {
			function _ii_(a) {
				function _ij_(b) {
					return [0, eqb$1(a, b) ? [
						0,
						a,
						[
							0,
							add$0(a, b),
							0
						]
					] : [
						0,
						a,
						[
							0,
							b,
							[
								0,
								add$0(a, b),
								0
							]
						]
					]];
				}
				return [
					2,
					a,
					sub(n0, a),
					_ij_
				];
			}
			return [
				2,
				_ey_,
				fewest(n0, _ex_),
				_ii_
			];
		}
		function subsets_from(n0, size, missing, first, chosen) {
			if (size) {
				var smaller = size[1], _ig_ = function(v) {
					var _ih_ = add$0(v, _eD_);
					return subsets_from(n0, smaller, sub(missing, _eE_), _ih_, [
						0,
						v,
						chosen
					]);
				};
				return [
					2,
					first,
					add$0(sub(n0, missing), _eF_),
					_ig_
				];
			}
			return [0, rev_append(chosen, 0)];
		}
		function subsets(n0, size) {
			if (leb(size, n0)) return subsets_from(n0, iter$0(size, function(x) {
				return [0, x];
			}, 0), size, _eG_, 0);
			return 0;
		}
		function edges_among(n0, vs) {
			return collect(each_pair(vs, function(u, v) {
				var _id_ = sub(v, u);
				return [0, add$0(triangle(n0, u), _id_)];
			}));
		}
		function no_clique(n0, size, is_so) {
			function _ib_(vs) {
				var param = edges_among(n0, vs);
				for (;;) {
					if (param) {
						var l0 = param[2], _ic_ = negb(caml_call1(is_so, param[1]));
						if (_ic_) return _ic_;
						var param = l0;
						continue;
					}
					return 0;
				}
			}
			return all(subsets(n0, size), _ib_);
		}
		function longest_step(terms, n0, first) {
			var _ia_ = sub(terms, _eI_);
			return fewest(sub(n0, first), _ia_);
		}
		function progressions(terms, n0) {
			return [
				2,
				_eL_,
				n0,
				function(first) {
					function _h__(step) {
						function _h$_(i) {
							return add$0(first, mul$0(i, step));
						}
						return [0, tabulate(0, sub(terms, _eJ_), _h$_)];
					}
					return [
						2,
						_eK_,
						longest_step(terms, n0, first),
						_h__
					];
				}
			];
		}
		function starts(n0, k) {
			return sub(sub(mul$0(_eU_, n0), k), _eT_);
		}
		function starts_at(n0, k, place) {
			return add$0(triangle(sub(mul$0(_eW_, n0), _eV_), k), place);
		}
		function if_start(n0, k, place) {
			if (leb(_eX_, place) && leb(place, starts(n0, k))) return [0, starts_at(n0, k, place)];
			return 0;
		}
		function by_euclid(n0) {
			function _h1_(p) {
				function _h3_(q) {
					function _h4_(m) {
						var _h7_ = mul$0(q, q), c = div2(mul$0(m, add$0(mul$0(p, p), _h7_))), a = sub(mul$0(m, mul$0(p, p)), c), b = mul$0(mul$0(m, p), q);
						if (leb(_fe_, a) && leb(a, b) && leb(_ff_, c) && leb(c, n0)) {
							var _h8_ = mul$0(c, c), _h9_ = mul$0(b, b);
							if (eqb$1(add$0(mul$0(a, a), _h9_), _h8_)) return [0, [
								0,
								[
									0,
									a,
									b
								],
								c
							]];
						}
						return 0;
					}
					var _h5_ = mul$0(q, q), _h6_ = add$0(mul$0(p, p), _h5_);
					return [
						2,
						_fh_,
						fewest(mul$0(_fg_, n0), _h6_),
						_h4_
					];
				}
				return [
					2,
					_fj_,
					sub(p, _fi_),
					_h3_
				];
			}
			var param = mul$0(_fk_, n0), switch$0 = 0;
			if (typeof param !== "number" && 0 === param[0]) {
				var _h2_ = [0, sqrtrem(param[1])[1]];
				switch$0 = 1;
			}
			if (!switch$0) var _h2_ = 0;
			return [
				2,
				_fl_,
				_h2_,
				_h1_
			];
		}
		function insert(b, c, l) {
			if (l) {
				var rest = l[2], p = l[1], c$0 = p[2], b$0 = p[1];
				if (ltb(b, b$0)) return [
					0,
					[
						0,
						b,
						c
					],
					l
				];
				if (eqb$1(b, b$0) && eqb$1(c, c$0)) return l;
				return [
					0,
					[
						0,
						b$0,
						c$0
					],
					insert(b, c, rest)
				];
			}
			return [
				0,
				[
					0,
					b,
					c
				],
				0
			];
		}
		function triples(n0) {
			var sorted = fold(function(t0, pat) {
				var c = pat[2], y = pat[1], b = y[2], a = y[1];
				return put(a, insert(b, c, get(0, t0, a)), t0);
			}, by_euclid(n0), blank);
			return collect([
				2,
				_fm_,
				n0,
				function(a) {
					function _h0_(pat) {
						var c = pat[2];
						return [0, [
							0,
							[
								0,
								a,
								pat[1]
							],
							c
						]];
					}
					return each(get(0, sorted, a), _h0_);
				}
			]);
		}
		function numbers(param) {
			var c = param[2], p = param[1], b = p[2];
			return [
				0,
				p[1],
				[
					0,
					b,
					[
						0,
						c,
						0
					]
				]
			];
		}
		function occurrences(ts) {
			var _hW_ = fold(function(t0, x) {
				return put(x, add$0(get(0, t0, x), _fn_), t0);
			}, each(ts, function(t0) {
				function _hZ_(x) {
					return [0, x];
				}
				return each(numbers(t0), _hZ_);
			}), blank), _hX_ = 0;
			return function(_hY_) {
				return get(_hX_, _hW_, _hY_);
			};
		}
		function numbered(first, param) {
			if (param) {
				var rest = param[2];
				return [
					1,
					[0, [
						0,
						first,
						param[1]
					]],
					function(param) {
						return numbered(add$0(first, _fx_), rest);
					}
				];
			}
			return 0;
		}
		function item_count(sizes) {
			return total(each(sizes, function(param) {
				return _fy_;
			}));
		}
		function encoding_of(in_cnf, param) {
			switch (param[0]) {
				case 0:
					var n0$0 = param[2], colors = param[1], n0$1 = [0, n0$0], colors$0 = [0, colors], not_all_in = function(color, numbers0) {
						return [0, [1, mapped(function(number) {
							return cell(colors$0, number, color);
						}, numbers0)]];
					}, _g8_ = 0, _g9_ = function(param) {
						if (in_cnf) return [
							2,
							_ez_,
							colors$0,
							function(color) {
								function _hS_(_hT_) {
									return not_all_in(color, _hT_);
								}
								return bind(sums(n0$1), _hS_);
							}
						];
						function _hR_(numbers0) {
							return [
								2,
								_eA_,
								colors$0,
								function(color) {
									return not_all_in(color, rev0(numbers0));
								}
							];
						}
						return bind(sums(n0$1), _hR_);
					}, _g__ = [
						1,
						each_row(n0$1, colors$0, function(x) {
							return [0, x];
						}),
						_g9_
					];
					return [
						0,
						mul$0(n0$1, colors$0),
						_g__,
						_g8_
					];
				case 1:
					var n0$2 = param[3], t0 = param[2], s = param[1], n0$3 = [0, n0$2], t0$0 = [0, t0], s$0 = [0, s], _g$_ = 0, _ha_ = function(param) {
						function _hQ_(vs) {
							return [0, [0, edges_among(n0$3, vs)]];
						}
						return bind(subsets(n0$3, t0$0), _hQ_);
					}, _hb_ = function(vs) {
						return [0, [1, edges_among(n0$3, vs)]];
					}, _hc_ = [
						1,
						bind(subsets(n0$3, s$0), _hb_),
						_ha_
					];
					return [
						0,
						triangle(n0$3, add$0(n0$3, _eH_)),
						_hc_,
						_g$_
					];
				case 2:
					var n0$4 = param[3], terms = param[2], colors$1 = param[1], n0$5 = [0, n0$4], terms$0 = [0, terms], colors$2 = [0, colors$1];
					if (eqb$1(colors$2, _eM_)) {
						var _hd_ = 0, _he_ = function(numbers0) {
							return [
								1,
								[0, [0, numbers0]],
								function(param) {
									return [0, [1, numbers0]];
								}
							];
						};
						return [
							0,
							n0$5,
							bind(progressions(terms$0, n0$5), _he_),
							_hd_
						];
					}
					var _hf_ = 0, _hg_ = function(param) {
						function _hP_(numbers0) {
							return [
								2,
								_eN_,
								colors$2,
								function(color) {
									return [0, [1, mapped(function(number) {
										return cell(colors$2, number, color);
									}, numbers0)]];
								}
							];
						}
						return bind(progressions(terms$0, n0$5), _hP_);
					}, _hh_ = [
						1,
						each_row(n0$5, colors$2, function(x) {
							return [0, x];
						}),
						_hg_
					];
					return [
						0,
						mul$0(n0$5, colors$2),
						_hh_,
						_hf_
					];
				case 3:
					var n0$7 = [0, param[1]], _hi_ = 0, _hj_ = function(param) {
						function _hN_(place) {
							return [0, [3, collect([
								2,
								_eZ_,
								n0$7,
								function(k) {
									function _hO_(param) {
										return if_start(n0$7, k, place);
									}
									return [
										1,
										if_start(n0$7, k, sub(sub(place, k), _eY_)),
										_hO_
									];
								}
							])]];
						}
						return [
							2,
							_e1_,
							mul$0(_e0_, n0$7),
							_hN_
						];
					}, _hk_ = [
						1,
						[
							2,
							_e3_,
							n0$7,
							function(k) {
								function _hL_(_hM_) {
									return starts_at(n0$7, k, _hM_);
								}
								return [0, [3, tabulate(_e2_, starts(n0$7, k), _hL_)]];
							}
						],
						_hj_
					], _hl_ = add$0(n0$7, _e4_);
					return [
						0,
						triangle(sub(mul$0(_e6_, n0$7), _e5_), _hl_),
						_hk_,
						_hi_
					];
				case 4:
					var holes = param[2], pigeons = param[1], holes$0 = [0, holes], pigeons$0 = [0, pigeons], _hm_ = 0, _hn_ = function(param) {
						return [
							2,
							_fb_,
							holes$0,
							function(hole) {
								return [0, [2, column_cells(pigeons$0, holes$0, hole)]];
							}
						];
					}, _ho_ = [
						1,
						each_row(pigeons$0, holes$0, function(x) {
							return [0, x];
						}),
						_hn_
					];
					return [
						0,
						mul$0(pigeons$0, holes$0),
						_ho_,
						_hm_
					];
				case 5:
					var simplify = param[2], n0$9 = [0, param[1]];
					if (simplify) {
						var ts$1 = triples(n0$9), rounds = ts$1, ts = ts$1;
						for (;;) {
							if (rounds) {
								var rounds0 = rounds[2], occurring = occurrences(ts), shared$0 = function(occurring) {
									function shared(t0) {
										var param = numbers(t0);
										for (;;) {
											if (param) {
												var l0 = param[2], _hK_ = ltb(_fo_, caml_call1(occurring, param[1]));
												if (_hK_) {
													var param = l0;
													continue;
												}
												return _hK_;
											}
											return 1;
										}
									}
									return shared;
								}, shared = shared$0(occurring);
								if (!all(each(ts, function(x) {
									return [0, x];
								}), shared)) {
									var ts$0 = collect(each(ts, function(shared) {
										return function(t0) {
											return shared(t0) ? [0, t0] : 0;
										};
									}(shared))), rounds = rounds0, ts = ts$0;
									continue;
								}
							}
							var ts$2 = ts;
							break;
						}
					} else var ts$2 = triples(n0$9);
					var _hp_ = 0, _hq_ = function(param) {
						return each(ts$2, function(t0) {
							function _hJ_(param) {
								return [0, [1, numbers(t0)]];
							}
							return [
								1,
								[0, [0, numbers(t0)]],
								_hJ_
							];
						});
					};
					if (ts$2 && simplify) var occurring$0 = occurrences(ts$2), _hr_ = 0, _hs_ = [0, [0, [
						0,
						fold_range(_fq_, n0$9, function(best, x) {
							var _hI_ = caml_call1(occurring$0, x);
							return ltb(caml_call1(occurring$0, best), _hI_) ? x : best;
						}, _fp_),
						_hr_
					]]];
					else var _hs_ = 0;
					return [
						0,
						n0$9,
						[
							1,
							_hs_,
							_hq_
						],
						_hp_
					];
				case 6:
					var size = param[2], g = param[1], size$0 = [0, size], _ht_ = 0, _hu_ = function(v) {
						return v;
					}, _hv_ = [
						0,
						[
							0,
							tabulate(_fr_, vertex_count(g), _hu_),
							size$0
						],
						_ht_
					], _hw_ = function(pat) {
						var v = pat[2];
						return [0, [1, [
							0,
							pat[1],
							[
								0,
								v,
								0
							]
						]]];
					}, _hx_ = bind(edges(g), _hw_);
					return [
						0,
						vertex_count(g),
						_hx_,
						_hv_
					];
				case 7:
					var colors$3 = param[2], g$0 = param[1], colors$4 = [0, colors$3], n0 = vertex_count(g$0), _hy_ = collect([
						2,
						_ft_,
						colors$4,
						function(color) {
							var class0 = column_cells(n0, colors$4, color);
							function _hG_(param) {
								var _hH_ = fewest(sub(add$0(n0, colors$4), _fs_), colors$4);
								return [0, [
									1,
									mapped(function(x) {
										return [
											0,
											0,
											x
										];
									}, class0),
									_hH_
								]];
							}
							return [
								1,
								[0, [
									0,
									class0,
									fewest(n0, colors$4)
								]],
								_hG_
							];
						}
					]), _hz_ = function(param) {
						function _hE_(pat) {
							var v = pat[2], u = pat[1];
							return [
								2,
								_fu_,
								colors$4,
								function(color) {
									var _hF_ = [
										0,
										cell(colors$4, v, color),
										0
									];
									return [0, [1, [
										0,
										cell(colors$4, u, color),
										_hF_
									]]];
								}
							];
						}
						return bind(edges(g$0), _hE_);
					}, _hA_ = [
						1,
						each_row(n0, colors$4, function(x) {
							return [3, x];
						}),
						_hz_
					];
					return [
						0,
						mul$0(n0, colors$4),
						_hA_,
						_hy_
					];
				default:
					var capacity = param[3], bins = param[2], sizes = param[1], bins$0 = [0, bins], capacity$0 = [0, capacity], _hB_ = tabulate(_fA_, bins$0, function(bin) {
						function _hU_(pat) {
							return [0, [
								0,
								pat[2],
								cell(bins$0, pat[1], bin)
							]];
						}
						return [
							1,
							collect(bind(numbered(_fz_, sizes), _hU_)),
							capacity$0
						];
					}), _hC_ = function(x) {
						return [0, x];
					}, _hD_ = each_row(item_count(sizes), bins$0, _hC_);
					return [
						0,
						mul$0(item_count(sizes), bins$0),
						_hD_,
						_hB_
					];
			}
		}
		function solves(p, witness) {
			var _gv_ = fold_left(function(pat, x) {
				var t0 = pat[2], i = pat[1], _g7_ = put(i, x, t0);
				return [
					0,
					add$0(i, _d0_),
					_g7_
				];
			}, witness, [
				0,
				_dZ_,
				blank
			])[2], _gw_ = 0;
			function entry(_g6_) {
				return get(_gw_, _gv_, _g6_);
			}
			function set(i) {
				return eqb$1(entry(i), _fD_);
			}
			switch (p[0]) {
				case 0:
					var n0$0 = p[2], colors = p[1], n0$1 = [0, n0$0], _gx_ = check_maps(entry, n0$1, [0, colors]);
					return _gx_ ? all_in(_eC_, n0$1, function(a) {
						function _gZ_(b) {
							var _g0_ = entry(b), _g1_ = eqb$1(entry(a), _g0_);
							if (_g1_) var _g2_ = entry(add$0(a, b)), _g3_ = eqb$1(entry(b), _g2_);
							else var _g3_ = _g1_;
							return negb(_g3_);
						}
						return all_in(_eB_, sub(n0$1, a), _gZ_);
					}) : _gx_;
				case 1:
					var n0$2 = p[3], t0 = p[2], s = p[1], n0$3 = [0, n0$2], t0$0 = [0, t0], _gy_ = no_clique(n0$3, [0, s], set);
					return _gy_ ? no_clique(n0$3, t0$0, function(e) {
						return negb(set(e));
					}) : _gy_;
				case 2:
					var n0$4 = p[3], terms = p[2], colors$1 = p[1], n0$5 = [0, n0$4], terms$0 = [0, terms], colors$2 = [0, colors$1], _gz_ = ltb(_eO_, terms$0), _gA_ = _gz_ ? check_maps(entry, n0$5, colors$2) : _gz_;
					return _gA_ ? all_in(_eS_, n0$5, function(first) {
						function _gW_(step) {
							function _gX_(i) {
								var _gY_ = entry(first);
								return negb(eqb$1(entry(add$0(first, mul$0(i, step))), _gY_));
							}
							return any_in(_eQ_, sub(terms$0, _eP_), _gX_);
						}
						return all_in(_eR_, longest_step(terms$0, n0$5, first), _gW_);
					}) : _gA_;
				case 3:
					var n0$7 = [0, p[1]], _gB_ = check_maps(entry, mul$0(_e7_, n0$7), n0$7);
					return _gB_ ? all_in(_fa_, n0$7, function(k) {
						function _gS_(p) {
							if (eqb$1(entry(p), k)) {
								var _gT_ = function(q) {
									var _gV_ = eqb$1(q, p) || eqb$1(q, add$0(add$0(p, k), _e8_));
									return eqb(eqb$1(entry(q), k), _gV_);
								};
								return all_in(_e__, mul$0(_e9_, n0$7), _gT_);
							}
							return 0;
						}
						return any_in(_e$_, starts(n0$7, k), _gS_);
					}) : _gB_;
				case 4:
					var holes = p[2], pigeons = p[1], holes$0 = [0, holes], pigeons$0 = [0, pigeons], _gC_ = check_maps(entry, pigeons$0, holes$0);
					return _gC_ ? all_in(_fd_, pigeons$0, function(p) {
						function _gQ_(q) {
							var _gR_ = entry(q);
							return negb(eqb$1(entry(p), _gR_));
						}
						return all_in(add$0(p, _fc_), pigeons$0, _gQ_);
					}) : _gC_;
				case 5:
					var n0$9 = [0, p[1]], _gD_ = function(pat) {
						var c = pat[2], p = pat[1], b = p[2], a = p[1], _gN_ = set(c), _gO_ = xorb(set(a), _gN_);
						if (_gO_) return _gO_;
						var _gP_ = set(c);
						return xorb(set(b), _gP_);
					};
					return all(by_euclid(n0$9), _gD_);
				case 6:
					var size = p[2], g = p[1], _gE_ = leb([0, size], size_of(vertex_count(g), set));
					return _gE_ ? all_edges(g, function(u, v) {
						var _gL_ = set(u);
						return negb(_gL_ ? set(v) : _gL_);
					}) : _gE_;
				case 7:
					var colors$3 = p[2], g$0 = p[1], colors$4 = [0, colors$3], n0 = vertex_count(g$0), _gF_ = check_maps(entry, n0, colors$4), _gG_ = _gF_ ? all_edges(g$0, function(u, v) {
						var _gK_ = entry(v);
						return negb(eqb$1(entry(u), _gK_));
					}) : _gF_;
					return _gG_ ? all_in(_fw_, colors$4, function(c) {
						var _gI_ = fewest(n0, colors$4), excess = sub(size_of(n0, function(v) {
							return eqb$1(entry(v), c);
						}), _gI_), _gJ_ = leb(0, excess);
						return _gJ_ ? leb(excess, _fv_) : _gJ_;
					}) : _gG_;
				default:
					var capacity = p[3], bins = p[2], sizes = p[1], bins$0 = [0, bins], capacity$0 = [0, capacity], _gH_ = check_maps(entry, item_count(sizes), bins$0);
					return _gH_ ? all_in(_fC_, bins$0, function(b) {
						function _g4_(pat) {
							var size = pat[2];
							return [0, eqb$1(entry(pat[1]), b) ? [0, size] : 0];
						}
						return leb(total(bind(numbered(_fB_, sizes), _g4_)), capacity$0);
					}) : _gH_;
			}
		}
		export$0(_fE_, 0);
		export$0(_fF_, function(p) {
			return [1, p];
		});
		export$0(_fG_, function(p) {
			return [0, p];
		});
		export$0(_fH_, 0);
		export$0(_fI_, function(p) {
			return [0, p];
		});
		export$0(_fJ_, 0);
		export$0(_fK_, function(p) {
			return [0, p];
		});
		export$0(_fL_, function(n) {
			return n & 255;
		});
		export$0(_fM_, function(n) {
			return 0 < n ? 1 : 0;
		});
		export$0(_fN_, 0);
		export$0(_fO_, function(first, rest) {
			return [
				0,
				first,
				rest
			];
		});
		export$0(_fP_, function(a, b) {
			return [
				0,
				a,
				b
			];
		});
		export$0(_fQ_, function(order) {
			return [0, order];
		});
		export$0(_fR_, function(parts) {
			return [1, parts];
		});
		export$0(_fS_, function(n, edges) {
			return [
				2,
				n,
				edges
			];
		});
		export$0(_fT_, function(colors, n) {
			return [
				0,
				colors,
				n
			];
		});
		export$0(_fU_, function(s, t, n) {
			return [
				1,
				s,
				t,
				n
			];
		});
		export$0(_fV_, function(colors, terms, n) {
			return [
				2,
				colors,
				terms,
				n
			];
		});
		export$0(_fW_, function(n) {
			return [3, n];
		});
		export$0(_fX_, function(pigeons, holes) {
			return [
				4,
				pigeons,
				holes
			];
		});
		export$0(_fY_, function(n, simplify) {
			return [
				5,
				n,
				simplify
			];
		});
		export$0(_fZ_, function(g, size) {
			return [
				6,
				g,
				size
			];
		});
		export$0(_f0_, function(g, colors) {
			return [
				7,
				g,
				colors
			];
		});
		export$0(_f1_, function(sizes, bins, capacity) {
			return [
				8,
				sizes,
				bins,
				capacity
			];
		});
		function write(put, pending, steps) {
			var pending$0 = pending, steps$0 = steps;
			a: for (;;) {
				if (0 === steps$0) return [0, pending$0];
				if (pending$0) {
					var rest = pending$0[2], l = pending$0[1];
					if (typeof l === "number") var _gr_ = [0, [
						0,
						0,
						rest
					]];
					else switch (l[0]) {
						case 0:
							var _gr_ = [0, [
								0,
								[0, l[1]],
								rest
							]];
							break;
						case 1:
							var later = l[2], _gr_ = [0, [
								0,
								0,
								[
									0,
									l[1],
									[
										0,
										caml_call1(later, 0),
										rest
									]
								]
							]];
							break;
						default:
							var body = l[3], last = l[2], first = l[1];
							if (leb(first, last)) var _gp_ = [
								0,
								[
									2,
									add$0(first, _dQ_),
									last,
									body
								],
								rest
							], _gq_ = [
								0,
								caml_call1(body, first),
								_gp_
							];
							else var _gq_ = rest;
							var _gr_ = [0, [
								0,
								0,
								_gq_
							]];
					}
				} else var _gr_ = 0;
				if (_gr_) {
					var _gs_ = _gr_[1], _gt_ = _gs_[1];
					if (_gt_) {
						var pending$1 = _gs_[2], param = _gt_[1];
						for (;;) {
							if (param) {
								var param$0 = param[2];
								caml_call1(put, param[1]);
								var param = param$0;
								continue;
							}
							var steps$1 = steps$0 - 1 | 0, pending$0 = pending$1, steps$0 = steps$1;
							continue a;
						}
					}
					var pending$2 = _gs_[2], steps$2 = steps$0 - 1 | 0, pending$0 = pending$2, steps$0 = steps$2;
					continue;
				}
				return 0;
			}
		}
		export$0(_f2_, function(variables, count, p) {
			var e = encoding_of(1, p), _go_ = 0;
			function _gl_(param) {
				return counters(e[1], e[3]);
			}
			var f = [
				1,
				bind(e[2], rule_clauses),
				_gl_
			];
			function _gm_(param) {
				return bind(f, clause_pieces);
			}
			var _gn_ = [
				0,
				32,
				app(numeral(count), _ep_)
			];
			return [
				0,
				[
					1,
					[0, app(_eq_, app(numeral(variables), _gn_))],
					_gm_
				],
				_go_
			];
		});
		export$0(_f3_, function(comment, p) {
			var e = encoding_of(0, p), _f9_ = 0;
			function _f6_(param) {
				function _gh_(t0) {
					if (0 === t0[0]) var bound = t0[2], vs = t0[1], _gk_ = [
						0,
						alike(_em_, yes, vs),
						0,
						bound
					];
					else var bound$0 = t0[2], terms = t0[1], _gi_ = opp(bound$0), _gj_ = 0, _gk_ = [
						0,
						mapped(function(pat) {
							var v = pat[2];
							return [
								0,
								[1, pat[1]],
								yes(v)
							];
						}, terms),
						_gj_,
						_gi_
					];
					return [0, _gk_];
				}
				return each(e[3], _gh_);
			}
			function _f7_(r) {
				switch (r[0]) {
					case 0:
						var _gg_ = [
							0,
							alike(_ef_, yes, r[1]),
							0,
							_ee_
						];
						break;
					case 1:
						var _gg_ = [
							0,
							alike(_eh_, no, r[1]),
							0,
							_eg_
						];
						break;
					case 2:
						var _gg_ = [
							0,
							alike(_ej_, yes, r[1]),
							0,
							_ei_
						];
						break;
					default: var _gg_ = [
						0,
						alike(_el_, yes, r[1]),
						1,
						_ek_
					];
				}
				return [0, _gg_];
			}
			var f = [
				1,
				bind(e[2], _f7_),
				_f6_
			];
			function _f8_(param) {
				return bind(f, line_pieces);
			}
			return [
				0,
				[
					1,
					[0, [
						0,
						42,
						app(filter(function(b) {
							var match = to_bits(b), p = match[2], a0 = match[1], p0 = p[2], a1 = p[1], p1 = p0[2], a2 = p0[1], p2 = p1[2], a3 = p1[1], p3 = p2[2], a4 = p2[1], p4 = p3[2], a5 = p3[1], a7 = p4[2], a6 = p4[1], match$0 = to_bits(10), p5 = match$0[2], b0 = match$0[1], p6 = p5[2], b1 = p5[1], p7 = p6[2], b2 = p6[1], p8 = p7[2], b3 = p7[1], p9 = p8[2], b4 = p8[1], p10 = p9[2], b5 = p9[1], b7 = p10[2], b6 = p10[1], _f__ = eqb(a0, b0), _f$_ = _f__ ? eqb(a1, b1) : _f__, _ga_ = _f$_ ? eqb(a2, b2) : _f$_, _gb_ = _ga_ ? eqb(a3, b3) : _ga_, _gc_ = _gb_ ? eqb(a4, b4) : _gb_, _gd_ = _gc_ ? eqb(a5, b5) : _gc_, _ge_ = _gd_ ? eqb(a6, b6) : _gd_;
							return negb(_ge_ ? eqb(a7, b7) : _ge_);
						}, comment), _ew_)
					]],
					_f8_
				],
				_f9_
			];
		});
		export$0(_f4_, write);
		export$0(_f5_, solves);
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/encoders-bindings.ts
const unit = instantiate();
function list(items, convert) {
	return items.reduceRight((rest, item) => unit.cons(convert(item), rest), unit.nil);
}
var Values = class {
	#known = new Map([[1, unit.one]]);
	positive(number) {
		let value = this.#known.get(number);
		if (value === void 0) {
			if (!Number.isSafeInteger(number) || number < 1) throw new Error(`${number} is not a positive integer`);
			value = (number % 2 === 0 ? unit.twice : unit.twicePlusOne)(this.positive(Math.floor(number / 2)));
			this.#known.set(number, value);
		}
		return value;
	}
	natural(number) {
		return number === 0 ? unit.zeroN : unit.positiveN(this.positive(number));
	}
	integer(number) {
		return number === 0 ? unit.zeroZ : unit.positiveZ(this.positive(number));
	}
	positives(numbers) {
		return list(numbers, (number) => this.positive(number));
	}
	boolean(value) {
		return unit.boolean(Number(value));
	}
	edges(edges) {
		return list([...edges], ([u, v]) => unit.pair(this.integer(u), this.integer(v)));
	}
	apply(name, ...parameters) {
		return unit[name](...parameters);
	}
};
// src/trusted/proved/encoders.ts
var encoders_exports = __exportAll({ ProvedProblem: () => ProvedProblem });
const CHUNK_LENGTH = 65536;
const STEPS_AT_A_TIME = 1e3;
const WORK_PER_CHUNK = 8e6;
const WORK_PER_STEP = 200;
const WORK_PER_TURN = 3e3;
const CELL_BYTES = 72;
const CELLS_AROUND_A_NUMBER = 6;
const CELLS_PER_EDGE = 6;
var ByteList = class {
	length = 0;
	#bytes = new Uint8Array(2 * CHUNK_LENGTH);
	put = (byte) => {
		if (this.length === this.#bytes.length) {
			const longer = new Uint8Array(2 * this.length);
			longer.set(this.#bytes);
			this.#bytes = longer;
		}
		this.#bytes[this.length++] = byte;
	};
	take() {
		const taken = this.#bytes.slice(0, this.length);
		this.length = 0;
		return taken;
	}
};
var ProvedProblem = class extends Problem {
	encode(format, budget) {
		const size = this.size(format, budget);
		recorderOf(budget)?.encoding?.(this, format, size);
		return this.#write(format, size, budget);
	}
	witness(model, budget) {
		const witness = super.witness(model, budget);
		const numbers = numbersOf(witness);
		const bytes = this.#bytesFor(numbers.length);
		budget.reserve(bytes);
		const values = new Values();
		const object = list(numbers, (number) => values.integer(number));
		if (!metered(budget, () => unit.solves(problemTerm(this, values), object))) throw enginesDisagree("the witness");
		budget.release(bytes);
		recorderOf(budget)?.witness?.(this, numbers);
		return witness;
	}
	*#write(format, size, budget) {
		const triples = this.spec.definition.name === "pythagorean" ? size.literals / 3 : 0;
		const bytes = this.#bytesFor(this.variables + 2 * size.longest + triples);
		budget.reserve(bytes);
		try {
			let writer = metered(budget, () => this.#writer(format, size));
			const chunk = new ByteList();
			while (writer) {
				for (const end = budget.work + WORK_PER_CHUNK; writer && chunk.length < CHUNK_LENGTH;) {
					if (chunk.length > 0 && budget.work > end) break;
					const pending = writer;
					budget.spend(STEPS_AT_A_TIME * WORK_PER_STEP);
					const rest = metered(budget, () => unit.write(chunk.put, pending, STEPS_AT_A_TIME));
					writer = rest ? rest[1] : void 0;
				}
				if (chunk.length > 0) yield chunk.take();
			}
		} finally {
			budget.release(bytes);
		}
	}
	#writer(format, size) {
		const values = new Values();
		const problem = problemTerm(this, values);
		if (format === "cnf") return unit.cnfWriter(values.natural(size.variables), values.natural(size.constraints), problem);
		const comment = list([...opbComment(size)], (character) => unit.byte(character.charCodeAt(0)));
		return unit.opbWriter(comment, problem);
	}
	#bytesFor(numbers) {
		const cellsPerNumber = Math.ceil(Math.log2(this.variables + 1)) + CELLS_AROUND_A_NUMBER;
		return CELL_BYTES * Math.ceil(numbers * cellsPerNumber + (this.graph?.edgeCount ?? 0) * CELLS_PER_EDGE);
	}
};
function metered(budget, run) {
	unit.meter = () => budget.spend(WORK_PER_TURN);
	try {
		return run();
	} catch (error) {
		if (error instanceof RangeError) throw undecided("unsupported", "the problem is too deep for the proved engine");
		throw error;
	} finally {
		unit.meter = void 0;
	}
}
function numbersOf(witness) {
	switch (witness.kind) {
		case "number-coloring":
		case "vertex-coloring": return witness.coloring;
		case "sequence": return witness.sequence;
		case "vertex-set": return marks(witness.vertices, [witness.members]);
		case "packing": return marks(witness.sizes.length, witness.bins);
		case "edge-coloring": {
			const { vertices: n, red } = witness;
			return marks(n * (n - 1) / 2, [red.map(([u, v]) => edgeNumber(n, u, v))]);
		}
	}
}
function marks(count, groups) {
	const marked = tabulate(count, () => 0);
	for (const [index, group] of groups.entries()) for (const member of group) marked[member - 1] = index + 1;
	return marked;
}
export { line_ends_exports as A, graph_path_exports as C, bare_model_exports as D, chain_exports as E, other_formats_exports as F, leaf_files_exports as I, output_file_exports as L, trimmed_proof_exports as M, explain_exports as N, adviser_exports as O, step_text_exports as P, path_advice_exports as S, cube_reader_exports as T, accounting_exports as _, coordinator_exports as a, value_exports as b, split_exports as c, zlib_gunzip_exports as d, threads_exports as f, init_exports as g, read_exports as h, bzip2_exports as i, repeat_trial_exports as j, adviser_exports$1 as k, prove_all_exports as l, run_exports as m, zstd_exports as n, veripb_exports as o, keys_exports as p, xz_exports as r, veripb_exports$1 as s, clausal_formula_exports as t, prove_exports as u, trim_exports as v, cubes_exports as w, problem_exports as x, coq_exports as y };
