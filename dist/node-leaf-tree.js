"use strict";
const require_sha256 = require("./node-sha256.js");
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
		this.#push(require_sha256.hashOfHex(LEAF_TAG + digest), 1);
	}
	append(next) {
		const sizes = subtreeSizes(next);
		if (next.first !== this.last + 1 || sizes.length !== next.subtrees.length) throw new Error(`leaves ${next.first} to ${next.last} do not follow leaf ${this.last}`);
		for (const [index, root] of next.subtrees.entries()) this.#push(root, sizes[index]);
	}
	digest() {
		let root = this.subtrees.at(-1) ?? require_sha256.hashOfHex("");
		for (const left of this.subtrees.slice(0, -1).reverse()) root = require_sha256.hashOfHex(NODE_TAG + left + root);
		return root;
	}
	#push(root, size) {
		this.last += size;
		if (this.#sizes.at(-1) === size && this.last % (2 * size) === 0) {
			this.#sizes.pop();
			this.last -= 2 * size;
			this.#push(require_sha256.hashOfHex(NODE_TAG + this.subtrees.pop() + root), 2 * size);
			return;
		}
		this.subtrees.push(root);
		this.#sizes.push(size);
	}
};
Object.defineProperty(exports, "LeafTree", {
	enumerable: true,
	get: function() {
		return LeafTree;
	}
});
Object.defineProperty(exports, "subtreeSizes", {
	enumerable: true,
	get: function() {
		return subtreeSizes;
	}
});
