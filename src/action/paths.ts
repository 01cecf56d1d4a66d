// From the lines of the input `path` to claims.
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type Claim, faultyClaim } from "../node/claim.ts";
import { findClaims, MANIFEST_NAME } from "../node/search.ts";

const nothingToCheck = (message: string): Claim => faultyClaim("nothing-to-check", message);

/** The path itself and every directory above it. */
function lineage(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...lineage(dirname(path))];
}

async function expand(pattern: string): Promise<string[]> {
  const { create } = await import("@actions/glob");
  const options = { followSymbolicLinks: false, implicitDescendants: false, omitBrokenSymbolicLinks: false };
  return (await create(pattern, options)).glob();
}

/** What a pattern matches, less what a search would pass over. A folder that is searched stands for all in it. */
async function rootsOf(pattern: string, workspace: string): Promise<string[]> {
  const named = new Set(pattern.split(/[\\/]/));
  const isPassedOver = (part: string): boolean => /^\.(?!\.$)|^node_modules$/.test(part) && !named.has(part);
  const matches = new Set(
    (await expand(pattern)).filter((path) => !relative(workspace, path).split(sep).some(isPassedOver)),
  );
  const isSearched = (folder: string): boolean => matches.has(folder) || matches.has(join(folder, MANIFEST_NAME));
  const roots = [...matches].flatMap((path) => {
    const isJson = /\.json$/i.test(path);
    if (isJson && (basename(path) === MANIFEST_NAME || /\.json$/i.test(pattern))) return path;
    // Taken alone, a file beside a manifest would be paired by its name.
    return lineage(dirname(path)).findLast(isSearched) ?? (isJson ? [] : path);
  });
  return [...new Set(roots)].sort();
}

/** The workflow may name a place outside the checkout, such as the runner's temporary folder. Its files may not. */
function boundaryFor(path: string, workspace: string): string | undefined {
  const rest = relative(workspace, path);
  return rest.split(sep)[0] === ".." || isAbsolute(rest) ? undefined : workspace;
}

async function claimsOfLine(line: string, workspace: string): Promise<Claim[]> {
  if (existsSync(line)) return findClaims([line], boundaryFor(line, workspace));
  const roots = await rootsOf(line, workspace);
  if (roots.length === 0) {
    return [nothingToCheck(`nothing matches the path ${line}: correct it, or run actions/checkout first`)];
  }
  const found = await findClaims(roots, boundaryFor(roots[0], workspace));
  // A wildcard also catches files that are no certificates, such as a README.
  const claims = found.filter(({ fault }) => fault?.error.code !== "nothing-to-check");
  return claims.length > 0 ? claims : [nothingToCheck(`the path ${line} matches no certificate and no manifest`)];
}

function isExcluded(claim: Claim, excluded: Set<string>): boolean {
  const paths = [claim.formula, claim.certificate, claim.listedAt?.input, claim.fault?.error.input];
  return paths.some((path) => path !== undefined && lineage(resolve(path)).some((each) => excluded.has(each)));
}

/** Never empty, and each line must find something: a misspelt one must not hide behind the others. */
export async function claimsIn(lines: string[], workspace: string): Promise<Claim[]> {
  const exclusions = lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1));
  const inclusions = lines.filter((line) => !line.startsWith("!"));
  const excluded = new Set((await Promise.all(exclusions.map(expand))).flat());
  const claims: Claim[] = [];
  for (const line of inclusions.length > 0 ? inclusions : ["."]) {
    const earlier = new Set(claims.map((claim) => JSON.stringify(claim)));
    for (const claim of await claimsOfLine(line, workspace)) {
      if (!earlier.has(JSON.stringify(claim)) && !isExcluded(claim, excluded)) claims.push(claim);
    }
  }
  return claims.length > 0 ? claims : [nothingToCheck("the lines of path that start with ! exclude every certificate")];
}
