import { o as undecided } from "./web-failure.mjs";
import { n as loadModule } from "./web-host.mjs";
import { t as Reservation } from "./web-reservation.mjs";
// src/trusted/input/zstd.ts
const BUFFER_SIZE = 1 << 17;
const DESCRIPTION_SIZE = 12;
const UNSUPPORTED = {
	16: "a window above 128 MiB",
	32: "a dictionary"
};
function assertDecoding(result) {
	if (result >= 0) return;
	const feature = UNSUPPORTED[-result];
	if (!feature) throw new Error(`error ${-result}`);
	throw undecided("unsupported", `this zstd file needs ${feature}, which is not supported: compress it with plain "zstd"`);
}
async function* unzstd(compressed, budget) {
	const decoder = new WebAssembly.Instance(await loadModule("zstd"), { env: { emscripten_notify_memory_growth: () => {} } }).exports;
	const reservation = new Reservation(budget);
	const context = decoder.ZSTD_createDCtx();
	const [input, output] = [decoder.malloc(BUFFER_SIZE), decoder.malloc(BUFFER_SIZE)];
	const descriptions = decoder.malloc(24);
	const words = () => new Uint32Array(decoder.memory.buffer, descriptions, 6);
	let inFrame = false;
	try {
		for await (const chunk of compressed) for (let start = 0; start < chunk.length; start += BUFFER_SIZE) {
			const piece = chunk.subarray(start, start + BUFFER_SIZE);
			new Uint8Array(decoder.memory.buffer).set(piece, input);
			for (let used = 0, isFull = false; used < piece.length || isFull;) {
				words().set([
					input,
					piece.length,
					used,
					output,
					BUFFER_SIZE,
					0
				]);
				const result = decoder.ZSTD_decompressStream(context, descriptions + DESCRIPTION_SIZE, descriptions);
				reservation.growTo(decoder.memory.buffer.byteLength);
				assertDecoding(result);
				const [, , position, , , produced] = words();
				used = position;
				inFrame = result > 0;
				isFull = inFrame && produced === BUFFER_SIZE;
				yield new Uint8Array(decoder.memory.buffer, output, produced);
			}
		}
		if (inFrame) throw new Error("unexpected end of file");
	} finally {
		reservation.release();
	}
}
export { unzstd };
