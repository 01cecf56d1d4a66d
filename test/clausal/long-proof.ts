// Proofs of many blocks, for the code that shares blocks out.

// Four clauses refute variables 1 and 2. The others are a chain from 3 to 300, which gives lemmas many hints.
const LAST = 300;
const LINKS = Array.from({ length: LAST - 3 }, (_, index) => `-${index + 3} ${index + 4} 0\n`);
export const FORMULA = `p cnf ${LAST} ${LINKS.length + 4}\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n${LINKS.join("")}`;

function varint(number, isPadded) {
  const bytes = [];
  let code = 2 * Math.abs(number) + Number(number < 0);
  for (; code > 127; code >>>= 7) bytes.push((code & 127) | 128);
  return String.fromCharCode(...bytes, ...(isPadded ? [code | 128, 0] : [code]));
}

/** Each writes a lemma and a deletion, now and then in a way that careless skipping of hints would misread. */
export const WRITERS = {
  text: (random, id, clause, hints, deleted) => {
    const odd = random.chance(0.1) ? random.pick(["\n", " c 7 0 \n", "\t", " 0", "  +"]) : " ";
    const end = random.chance(0.1) ? random.pick([" 00\n", "\n0\n", " 0 ", " +0\r\n"]) : " 0\n";
    return `${id} ${clause.join(" ")} 0 ${hints.join(" ").replace(" ", odd)}${end}${id} d ${deleted.id} 0\n`;
  },
  binary: (random, id, clause, hints, deleted) => {
    const padded = random.chance(0.1) ? random.below(hints.length + 1) : -1;
    const cited = [...hints, 0].map((hint, index) => varint(hint, index === padded));
    return `a${[id, ...clause, 0].map((each) => varint(each)).join("")}${cited.join("")}d${varint(deleted.id)}\0`;
  },
  drat: (_random, _id, clause, _hints, deleted) =>
    `${clause.join(" ")} 0${" ".repeat(500)}\nd ${deleted.clause.join(" ")} 0\n`,
};

/**
 * Each lemma cites the one before it, so a helper whose clauses differ from the coordinator's goes wrong.
 */
export function longProof(random, style, bytes = 7e6) {
  const write = (...parts) => WRITERS[style](random, ...parts);
  const parts = [];
  let previous = { id: 5, clause: [-3, 4] };
  let older = { id: 999, clause: [3, 5] };
  for (let size = 0, id = 1000; size < bytes; id++) {
    const to = 50 + random.below(LAST - 50);
    const clause = [-3, to];
    const hints = [previous.id, ...Array.from({ length: to - 3 }, (_, index) => index + 5)];
    parts.push(write(id, clause, hints, older));
    size += parts.at(-1).length;
    [older, previous] = [previous.id === 5 ? older : previous, { id, clause }];
  }
  const spoilt = (at) => parts.toSpliced(at, 0, write(900, [4, -LAST], [5, 6], older));
  const end = [write(901, [2], [1, 2], older), write(902, [], [901, 3, 4], older)];
  const join = (all) => Buffer.from([...all, ...end].join(""), "latin1");
  return { honest: join(parts), wrong: () => join(spoilt(random.below(parts.length))) };
}
