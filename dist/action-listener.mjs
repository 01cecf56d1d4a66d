import { o as undecided } from "./action-failure.mjs";
// src/core/proved/disagreement.ts
function enginesDisagree(what) {
	return undecided("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; this is a fault in proofseal: please report it, with the files`);
}
// src/core/proved/listener.ts
const LISTENER = Symbol("listener");
function listenerOf({ options }) {
	return options[LISTENER];
}
export { enginesDisagree as n, listenerOf as t };
