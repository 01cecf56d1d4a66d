export { r as signVerdict } from "./action-sign2.mjs";
