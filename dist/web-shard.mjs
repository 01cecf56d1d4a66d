import { t as hashOfHex } from "./web-sha256.mjs";
// src/trusted/cubes/leaf-tree.ts
const [LEAF_TAG, NODE_TAG] = ["00", "01"];
function subtreeSizes({ first, last }) {
	const sizes = [];
	for (let before = first - 1; before < last; before += sizes[sizes.length - 1]) {
		let size = 1;
		while (before % (2 * size) === 0 && before + 2 * size <= last) size *= 2;
		sizes.push(size);
	}
	return sizes;
}
var LeafTree = class {
	first;
	last;
	subtrees = [];
	#sizes = [];
	constructor(first = 1) {
		this.first = first;
		this.last = first - 1;
	}
	add(digest) {
		this.#push(hashOfHex(LEAF_TAG + digest), 1);
	}
	append(next) {
		const sizes = subtreeSizes(next);
		if (next.first !== this.last + 1 || sizes.length !== next.subtrees.length) throw new Error(`leaves ${next.first} to ${next.last} do not follow leaf ${this.last}`);
		for (const [index, root] of next.subtrees.entries()) this.#push(root, sizes[index]);
	}
	digest() {
		let root = this.subtrees.at(-1) ?? hashOfHex("");
		for (const left of this.subtrees.slice(0, -1).reverse()) root = hashOfHex(NODE_TAG + left + root);
		return root;
	}
	#push(root, size) {
		this.last += size;
		if (this.#sizes.at(-1) === size && this.last % (2 * size) === 0) {
			this.#sizes.pop();
			this.last -= 2 * size;
			this.#push(hashOfHex(NODE_TAG + this.subtrees.pop() + root), 2 * size);
			return;
		}
		this.subtrees.push(root);
		this.#sizes.push(size);
	}
};
// src/trusted/cubes/tally.ts
function joinFormats(one, other) {
	if (one === "none" || one === other) return other;
	return other === "none" ? one : "mixed";
}
var Tally = class {
	first;
	last;
	tree;
	format = "none";
	bytes = 0;
	steps = 0;
	refuted = 0;
	resumed = 0;
	undecided = 0;
	failure;
	warnings = new Map();
	constructor(first) {
		this.first = first;
		this.last = first - 1;
		this.tree = new LeafTree(first);
	}
	get isRejected() {
		return this.failure?.status === "rejected";
	}
	add(result) {
		if (result.number !== this.last + 1) throw new Error(`leaf ${result.number} does not follow leaf ${this.last}`);
		this.last++;
		if (result.error) {
			if (result.status === "undecided") this.undecided++;
			this.#noteFailure(result);
			return;
		}
		this.#count({
			...result,
			refuted: 1,
			resumed: Number(result.isResumed)
		}, result.warnings);
		if (!this.failure) this.tree.add(result.sha256);
	}
	append(next) {
		if (this.isRejected) return;
		if (next.first !== this.last + 1) throw new Error(`leaf ${next.first} does not follow leaf ${this.last}`);
		this.last = next.last;
		this.undecided += next.undecided;
		this.#count(next, next.warnings.values());
		if (next.failure) this.#noteFailure(next.failure);
		if (!this.failure) this.tree.append(next.tree);
	}
	#noteFailure(failure) {
		if (!this.failure || !this.isRejected && failure.status === "rejected") this.failure = failure;
	}
	#count(part, warnings) {
		this.format = joinFormats(this.format, part.format);
		this.bytes += part.bytes;
		this.steps += part.steps;
		this.refuted += part.refuted;
		this.resumed += part.resumed;
		for (const warning of warnings) {
			const known = this.warnings.get(warning.kind);
			this.warnings.set(warning.kind, known ? {
				...known,
				count: known.count + warning.count
			} : warning);
		}
	}
};
// src/trusted/cubes/shard.ts
function isShard({ index, count }) {
	return Number.isSafeInteger(index) && Number.isSafeInteger(count) && index >= 1 && index <= count;
}
function shareOf({ index, count }, cubeCount) {
	const endOf = (shard) => Number(BigInt(shard) * BigInt(cubeCount) / BigInt(count));
	return {
		first: endOf(index - 1) + 1,
		last: endOf(index)
	};
}
export { LeafTree as a, joinFormats as i, shareOf as n, subtreeSizes as o, Tally as r, isShard as t };
