import { Ft as DEFAULT_LIMITS, It as BUILD, Lt as generateKeyPair, Ut as describeVerdict, a as verify, c as checkProblem, en as VERDICT_SCHEMA, gn as webHost, gt as PREDICATE_TYPE, i as mergeShards, l as checkProblemCubes, mt as signVerdict, n as encode, o as check, pn as adoptDefaultHost, r as exportCoq, s as checkCubes, t as trim, u as checkValue, un as UsageError, xt as VERSION, zt as importSigningKey } from "./web-library.mjs";
// src/library/web.ts
adoptDefaultHost(webHost);
export { BUILD, DEFAULT_LIMITS, PREDICATE_TYPE, UsageError, VERDICT_SCHEMA, VERSION, check, checkCubes, checkProblem, checkProblemCubes, checkValue, describeVerdict, encode, exportCoq, generateKeyPair, importSigningKey, mergeShards, signVerdict, trim, verify };
