// A user's program, for any runtime. `open` makes an input of a file's name.
import { check, checkCubes, checkProblem, generateKeyPair, importSigningKey, signVerdict, verify } from "proofseal";

export const outcomeOf = (verdict) => verdict.error?.message ?? `${verdict.status} ${verdict.checker.engine}`;

export async function useFeatures(open) {
  const pair = (formula, certificate, engine) =>
    check({ formula: open(formula), certificate: open(certificate), engine });
  const leaves = { name: "leaves", open: (number) => open(`cubes/leaf${number}.lrat`) };
  const problem = { problem: "schur:colors=3,n=14", certificate: open("schur/s3-14.lrat"), engine: "proved" };
  const verdicts = {
    gzip: await pair("a.cnf", "compressed/long.lrat.gz"),
    bzip2: await pair("a.cnf", "compressed/long.lrat.bz2"),
    xz: await pair("a.cnf", "compressed/long.lrat.xz"),
    zstd: await pair("a.cnf", "compressed/long.lrat.zst"),
    veripb: await pair("veripb/pigeons.opb", "veripb/pigeons.pbp"),
    cubes: await checkCubes({ formula: open("cubes/base.cnf"), cubes: open("cubes/cubes.icnf"), leaves }),
    provedLrat: await pair("lrat/pigeons.cnf", "lrat/pigeons.lrat", "proved"),
    provedVeripb: await pair("veripb/pigeons.opb", "veripb/pigeons.pbp", "proved"),
    provedProblem: await checkProblem(problem),
  };
  const { privateJwk, publicJwk } = await generateKeyPair();
  const envelope = await signVerdict(verdicts.xz, await importSigningKey(privateJwk));
  return {
    ...Object.fromEntries(Object.entries(verdicts).map(([name, verdict]) => [name, outcomeOf(verdict)])),
    wrong: (await pair("a.cnf", "wrong.lrat")).status,
    signed: (await verify({ envelopes: envelope, keys: publicJwk, files: [open("a.cnf")] })).ok,
  };
}
