import { Bt as generateKeyPair, Cn as webHost, Ht as importSigningKey, Kt as describeVerdict, Rt as DEFAULT_LIMITS, _n as UsageError, a as verify, bn as adoptDefaultHost, c as checkProblem, gt as signVerdict, i as mergeShards, l as checkProblemCubes, n as encode, o as check, r as exportCoq, s as checkCubes, sn as VERDICT_SCHEMA, t as trim, u as checkValue, vt as PREDICATE_TYPE, wt as VERSION, zt as BUILD } from "./web-library.mjs";
// src/library/web.ts
adoptDefaultHost(webHost);
export { BUILD, DEFAULT_LIMITS, PREDICATE_TYPE, UsageError, VERDICT_SCHEMA, VERSION, check, checkCubes, checkProblem, checkProblemCubes, checkValue, describeVerdict, encode, exportCoq, generateKeyPair, importSigningKey, mergeShards, signVerdict, trim, verify };
