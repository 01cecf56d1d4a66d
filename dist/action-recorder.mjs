import { o as undecided } from "./action-failure.mjs";
// src/trusted/proved/disagreement.ts
function enginesDisagree(what) {
	return undecided("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; this is a fault in proofseal: please report it, with the files`);
}
// src/trusted/proved/recorder.ts
const RECORDER = Symbol("listener");
function recorderOf({ options }) {
	return options[RECORDER];
}
export { enginesDisagree as n, recorderOf as t };
