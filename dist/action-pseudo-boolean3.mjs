export { n as readFormula } from "./action-pseudo-boolean2.mjs";
