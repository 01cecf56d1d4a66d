import { readdirSync, readFileSync, writeFileSync } from "node:fs";

interface PackageFacts {
  name: string;
  version: string;
  license?: string;
}

function noticeOf(folder: string): string {
  const {
    name,
    version,
    license = "see below",
  }: PackageFacts = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The licences of the packages in these folders, each once. */
export function writeNotices(path: string, folders: string[]): void {
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  const heading = "The files in this folder include the following packages.";
  writeFileSync(path, `${[heading, ...notices].join(`\n\n${"-".repeat(80)}\n`)}\n`);
}
