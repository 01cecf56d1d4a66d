import { t as BLOCK_SIZE } from "./action-wasm-codes.mjs";
// src/trusted/clausal/threads/board.ts
const RING_SIZE = 1 << 22;
const MARK_COUNT = 256;
const [RESERVED, WRITTEN, LEAD, WISHES] = [
	0,
	1,
	2,
	3
];
const CLAIMS = WISHES + 3;
const VOUCHERS = CLAIMS + MARK_COUNT;
const HEADER_WORDS = VOUCHERS + MARK_COUNT;
const WORD = BigInt64Array.BYTES_PER_ELEMENT;
const slotOf = (offset) => Math.floor(2 * offset / BLOCK_SIZE) % MARK_COUNT;
const markOf = (offset) => BigInt(offset + 1);
var Board = class {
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
		Atomics.exchange(this.#header, RESERVED, end);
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
		return Number(Atomics.add(this.#header, RESERVED, 0n)) - offset <= RING_SIZE ? bytes : void 0;
	}
	reaches(end, patience) {
		const written = Atomics.load(this.#header, WRITTEN);
		if (written < end) Atomics.wait(this.#header, WRITTEN, written, patience);
		return written >= end;
	}
	get lead() {
		return Number(Atomics.load(this.#header, LEAD));
	}
	set lead(offset) {
		Atomics.store(this.#header, LEAD, BigInt(offset));
	}
	claim(offset) {
		return Atomics.exchange(this.#header, CLAIMS + slotOf(offset), markOf(offset)) !== markOf(offset);
	}
	isClaimed(offset) {
		return Atomics.load(this.#header, CLAIMS + slotOf(offset)) === markOf(offset);
	}
	vouchFor(offset) {
		Atomics.store(this.#header, VOUCHERS + slotOf(offset), markOf(offset));
	}
	isVouchedFor(offset) {
		return Atomics.load(this.#header, VOUCHERS + slotOf(offset)) === markOf(offset);
	}
	wishForImage(helper) {
		Atomics.store(this.#header, WISHES + helper, 1n);
	}
	takeWish(helper) {
		return Atomics.exchange(this.#header, WISHES + helper, 0n) === 1n;
	}
	#alignedWith(at, length) {
		return this.#staging.subarray(at % WORD, at % WORD + length);
	}
};
// src/trusted/clausal/threads/lead.ts
const READ_AHEAD = 24 * BLOCK_SIZE;
const MOST_HELPER_MEMORY = 128e6;
var Lead = class {
	#board = new Board();
	#kernel;
	#budget;
	#input;
	#helpers;
	#images = [];
	#share;
	#start;
	#served;
	#written;
	#unwritten = new Uint8Array();
	#trouble;
	#workAtLastImage = 0;
	constructor(kernel, budget, input, start, crew) {
		this.#kernel = kernel;
		this.#budget = budget;
		this.#input = input;
		this.#start = this.#served = this.#written = start;
		const count = Math.min(crew.size, 3);
		this.#share = Math.min(MOST_HELPER_MEMORY, budget.limits.maxMemory / (2 * count + 1));
		const setup = {
			buffer: this.#board.buffer,
			maxMemory: this.#share
		};
		this.#helpers = Array.from({ length: count }, (_, number) => crew.start({
			...setup,
			number
		}));
	}
	async read() {
		await this.#readAhead();
		const length = Math.min(this.#written - this.#served, BLOCK_SIZE);
		if (length === 0) {
			this.assertReadable();
			return;
		}
		const bytes = this.#board.read(this.#served, length);
		this.#served += length;
		return bytes;
	}
	reach(offset) {
		this.#board.lead = offset;
		if (offset >= this.#start) this.#grantWishes();
		return this.#board.isVouchedFor(offset);
	}
	assertReadable() {
		if (this.#trouble) throw this.#trouble.error;
	}
	dismiss() {
		for (const helper of this.#helpers.splice(0)) helper.stop();
		this.#images.length = 0;
	}
	async #readAhead() {
		try {
			while (this.#unwritten && this.#written - this.#served < READ_AHEAD) {
				const piece = this.#unwritten.subarray(0, BLOCK_SIZE);
				if (piece.length > 0) this.#board.write(this.#written, piece);
				this.#written += piece.length;
				this.#unwritten = piece.length > 0 ? this.#unwritten.subarray(piece.length) : await this.#input.read();
			}
		} catch (error) {
			this.#trouble = { error };
			this.#unwritten = void 0;
		}
	}
	#grantWishes() {
		const size = this.#kernel.exports.memory.buffer.byteLength;
		if (size > this.#share) this.dismiss();
		for (const [number, helper] of this.#helpers.entries()) {
			if (this.#budget.work - this.#workAtLastImage < 2 * size || !this.#board.takeWish(number)) continue;
			const image = this.#kernel.image(this.#images[number]);
			this.#images[number] = image.memory;
			this.#workAtLastImage = this.#budget.work;
			helper.send(image);
		}
	}
};
export { Lead };
