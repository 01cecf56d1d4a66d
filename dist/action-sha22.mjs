export { n as sha256 } from "./action-sha2.mjs";
