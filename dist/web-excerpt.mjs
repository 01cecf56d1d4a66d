import { o as printable } from "./web-text.mjs";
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
export { excerptOfLine as n, excerptAround as t };
