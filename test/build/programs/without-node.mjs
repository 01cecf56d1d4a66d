// Runs a browser's bundle with Node's own globals gone. Its arguments are the bundle and the folder of the inputs.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [bundle, folder] = process.argv.slice(2);
// `fetch` goes too, since the bundle should have nothing to fetch.
for (const name of ["process", "Buffer", "global", "setImmediate", "clearImmediate", "fetch"]) delete globalThis[name];

const { useFeatures } = await import(pathToFileURL(bundle));
const open = (name) => ({ name, data: new Uint8Array(readFileSync(`${folder}/${name}`)) });
console.log(JSON.stringify(await useFeatures(open)));
