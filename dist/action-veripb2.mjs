export { n as readFormula } from "./action-veripb.mjs";
