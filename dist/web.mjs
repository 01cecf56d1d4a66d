import { Bt as adoptDefaultHost, Ct as describeVerdict, G as signVerdict, Lt as UsageError, Q as VERSION, Ut as webHost, _t as generateKeyPair, a as check, c as checkProblemCubes, gt as BUILD, ht as DEFAULT_LIMITS, i as verify, l as checkValue, n as exportCoq, o as checkCubes, q as PREDICATE_TYPE, r as mergeShards, s as checkProblem, t as encode, tt as VERDICT_SCHEMA, yt as importSigningKey } from "./web-library.mjs";
// src/library/web.ts
adoptDefaultHost(webHost);
export { BUILD, DEFAULT_LIMITS, PREDICATE_TYPE, UsageError, VERDICT_SCHEMA, VERSION, check, checkCubes, checkProblem, checkProblemCubes, checkValue, describeVerdict, encode, exportCoq, generateKeyPair, importSigningKey, mergeShards, signVerdict, verify };
