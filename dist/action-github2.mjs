export { t as context, n as getOctokit } from "./action-github.mjs";
