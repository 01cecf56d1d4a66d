import { Bt as DEFAULT_LIMITS, Ht as generateKeyPair, Jt as describeVerdict, Sn as adoptDefaultHost, Tn as webHost, Vt as BUILD, Wt as importSigningKey, a as verify, c as checkProblem, gt as signVerdict, i as mergeShards, l as checkProblemCubes, ln as VERDICT_SCHEMA, n as encode, o as check, r as exportCoq, s as checkCubes, t as trim, u as checkValue, vt as PREDICATE_TYPE, wt as VERSION, yn as UsageError } from "./web-library.mjs";
// src/library/web.ts
adoptDefaultHost(webHost);
export { BUILD, DEFAULT_LIMITS, PREDICATE_TYPE, UsageError, VERDICT_SCHEMA, VERSION, check, checkCubes, checkProblem, checkProblemCubes, checkValue, describeVerdict, encode, exportCoq, generateKeyPair, importSigningKey, mergeShards, signVerdict, trim, verify };
