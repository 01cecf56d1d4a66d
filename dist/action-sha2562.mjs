export { n as portableSha256 } from "./action-sha256.mjs";
