export { t as VERSION, n as retry } from "./action-dist-bundle2.mjs";
