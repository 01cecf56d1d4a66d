import { o as __toESM, t as __commonJSMin } from "./action-rolldown-runtime.mjs";
import { n as Interruption, t as Failure } from "./action-failure.mjs";
import { t as Reservation } from "./action-reservation.mjs";
// src/trusted/input/bzip2.ts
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
const LONGEST_BLOCK = 24e5;
const BLOCK_UNIT = 1e5;
var BitWindow = class {
	#chunks;
	#bytes = new Uint8Array();
	#rest = new Uint8Array();
	#end = 0;
	#bit = 0;
	ranOut = false;
	constructor(chunks) {
		this.#chunks = chunks;
	}
	async fill() {
		while (this.#end - (this.#bit >> 3) < LONGEST_BLOCK) {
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
		return this.#bit >> 3 < this.#end;
	}
	read = (count) => {
		if (count === null) this.#bit = this.#bit + 7 & -8;
		this.ranOut = this.#bit + (count ?? 0) > this.#end * 8;
		if (this.ranOut) throw new RangeError();
		let value = 0;
		for (let left = count ?? 0; left > 0; left--, this.#bit++) value = value << 1 | this.#bytes[this.#bit >> 3] >> 7 - (this.#bit & 7) & 1;
		return value;
	};
	#makeRoom() {
		const unread = this.#bytes.subarray(this.#bit >> 3, this.#end);
		const length = Math.min(2 * LONGEST_BLOCK, 2 * unread.length + this.#rest.length);
		if (length > this.#bytes.length) this.#bytes = new Uint8Array(length);
		this.#bytes.set(unread);
		this.#end = unread.length;
		this.#bit &= 7;
	}
};
async function* bunzip2(compressed, budget) {
	const decoder = Object.create(import_bzip2.default);
	const window = new BitWindow(compressed);
	const reservation = new Reservation(budget);
	const fixedSize = 2 * LONGEST_BLOCK + 9 * BLOCK_UNIT * Int32Array.BYTES_PER_ELEMENT;
	let table = new Int32Array();
	let output = new Uint8Array(4096);
	let length = 0;
	const write = (byte) => {
		if (length === output.length) {
			reservation.growTo(fixedSize + 2 * length);
			const larger = new Uint8Array(2 * length);
			larger.set(output);
			output = larger;
		}
		output[length++] = byte;
	};
	try {
		reservation.growTo(fixedSize);
		let checksum = null;
		while (await window.fill() || checksum !== null) {
			if (checksum === null) {
				const size = decoder.header(window.read) * BLOCK_UNIT;
				if (size > table.length) table = new Int32Array(size);
			}
			length = 0;
			checksum = decoder.decompress(window.read, write, table, table.length, checksum ?? 0);
			yield output.subarray(0, length);
		}
	} catch (error) {
		if (error instanceof Failure || error instanceof Interruption) throw error;
		throw new Error(window.ranOut ? "unexpected end of file" : "bad data");
	} finally {
		reservation.release();
	}
}
export { bunzip2 };
