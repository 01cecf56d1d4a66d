// Many verdicts in few lines, for a reader.
import { describeVerdict } from "../../claim/describe.ts";
import { subjectOf } from "../../signing/subjects.ts";
import type { InputRecord, Verdict } from "../../trusted/verdict/types.ts";
import { getOrCompute } from "../get-or-compute.ts";
import { groupByFolder } from "../report.ts";

/** Verdicts are listed one by one up to this count. */
const MOST_LISTED = 40;

export interface Finding {
  /** What each of the verdicts proves. It may hold users' text. */
  sentence: string;
  /** The different files that they are about. */
  subjects: InputRecord[];
  /** Holds those files, where they are several. */
  folder?: string;
}

/**
 * What verified verdicts prove. Where they are many, those that say the same of one folder's formulas are joined.
 * `namesOf` gives the reader's names for a signed file.
 */
export function findingsOf(
  verdicts: readonly Verdict[],
  namesOf: (subject: InputRecord) => string[] = ({ name }) => [name],
): Finding[] {
  const alike = new Map<string, { sentence: string; subjects: Map<string, InputRecord> }>();
  for (const verdict of verdicts) {
    const [sentence, subject] = [describeVerdict(verdict), subjectOf(verdict)];
    const key = JSON.stringify([sentence, subject?.format]);
    const { subjects } = getOrCompute(alike, key, () => ({ sentence, subjects: new Map() }));
    if (subject) for (const name of namesOf(subject)) subjects.set(name, { ...subject, name });
  }
  return [...alike.values()].flatMap(({ sentence, subjects }): Finding[] => {
    const all = [...subjects.values()];
    if (all.length === 0) return [{ sentence, subjects: [] }];
    if (verdicts.length <= MOST_LISTED) return all.map((subject) => ({ sentence, subjects: [subject] }));
    return groupByFolder(all, ({ name }) => name).map(({ folder, items }) => ({
      sentence,
      subjects: items,
      folder: items.length > 1 ? folder : undefined,
    }));
  });
}
