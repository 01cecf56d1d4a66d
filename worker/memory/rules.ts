// Who may start and who may grow, given what everyone holds. docs/service.md gives these rules in words.

/** What a request holds beyond the memory that the checker counts: read buffers, prefixes of its files, the answer. */
export const REQUEST_OVERHEAD_BYTES = 1_000_000;
/** A check starts with this much, and is small while it needs no more. */
export const SMALL_CHECK_BYTES = 4_500_000;
/** For small checks alone. */
const RESERVE_BYTES = 4 * SMALL_CHECK_BYTES;
/** For large checks, and for the small ones that the reserve has no room for. One check may take all of it. */
export const SHARED_BYTES = 73_000_000;
/** The rest of the isolate's 128 MB is for the code, the runtime's own buffers and garbage not yet collected. */
export const POOL_BYTES = SHARED_BYTES + RESERVE_BYTES;

/** Nothing more is let in above this, so that the checks under way have room to grow. */
const ADMISSION_BYTES = 60_000_000;
/** The same for the checks of one client. */
const CLIENT_ADMISSION_BYTES = ADMISSION_BYTES / 2;
/** A check cannot wait in the middle of a computation, so the shared part may be overdrawn until its next pause. */
const OVERDRAFT_BYTES = 12_000_000;
/** Up to this much of the reused memories that checks occupy but do not use is not counted. */
const FREE_SURPLUS_BYTES = 12_000_000;

/** What the rules need to know of a request. */
export interface Share {
  /** Its token's digest, or its address. */
  readonly client: string;
  /** What it starts with. */
  readonly firstBytes: number;
  /** Whether the length of its body suggests a small check. */
  readonly isShort: boolean;
  readonly held: number;
  /** See `ReusingInstances`. */
  readonly surplus: number;
  /** Whether it has been allowed to grow past `firstBytes`. */
  readonly isLarge: boolean;
  /** Whether it has only just started, or has lately grown fast, so that nobody knows how large it will become. */
  readonly isUnsettled: boolean;
}

const sum = (shares: Share[], bytesOf: (share: Share) => number): number =>
  shares.reduce((bytes, share) => bytes + bytesOf(share), 0);
const footprintOf = ({ held, surplus }: Share): number => held + surplus;
const smallPartOf = ({ isLarge, firstBytes }: Share): number => (isLarge ? 0 : firstBytes);
const largePartOf = ({ isLarge, held }: Share): number => (isLarge ? held : 0);
/** What a small check has taken before it could be made to wait. */
const excessOf = ({ isLarge, held, firstBytes }: Share): number => (isLarge ? 0 : Math.max(0, held - firstBytes));

export function totalOf(shares: Share[]): number {
  return sum(shares, (share) => smallPartOf(share) + largePartOf(share) + excessOf(share));
}

/** What they take of the shared part, if `moreSmallBytes` were to start too. */
function sharedBy(shares: Share[], moreSmallBytes = 0): number {
  return sum(shares, largePartOf) + Math.max(0, sum(shares, smallPartOf) + moreSmallBytes - RESERVE_BYTES);
}

function isLargest(share: Share, others: Share[]): boolean {
  return others.every((other) => !other.isLarge || footprintOf(other) <= footprintOf(share));
}

/**
 * Whether `share` may occupy a much larger memory than it needs. The largest check is likely to fill it while it grows
 * fast. And if no other check has a use for that memory, it would only lie idle beside a second one.
 */
export function mayOccupyMore(share: Share, others: Share[], isAnyWaitingToGrow: boolean): boolean {
  if (!share.isLarge || !isLargest(share, others)) return false;
  return share.isUnsettled || !(isAnyWaitingToGrow || others.some(({ isLarge }) => isLarge));
}

export function mayStart(share: Share, started: Share[], isAnyWaitingToGrow: boolean): boolean {
  const own = started.filter(({ client }) => client === share.client);
  // The reserve's last place is for a short request of a client who has nothing running. A long request leaves the last
  // but one too, if its client has something running or if it would only join those that wait to grow.
  const placesLeft = share.isShort ? Number(own.length > 0) : 1 + Number(own.length > 0 || isAnyWaitingToGrow);
  const bytes = share.firstBytes + placesLeft * SMALL_CHECK_BYTES;
  if (sum(started, smallPartOf) + bytes <= RESERVE_BYTES) return true;
  if (!share.isShort && isAnyWaitingToGrow) return false;
  if (started.some(({ isUnsettled, isLarge }) => isUnsettled && !isLarge)) return false;
  return sharedBy(started, bytes) <= ADMISSION_BYTES && sum(own, smallPartOf) + bytes <= CLIENT_ADMISSION_BYTES;
}

/**
 * Whether `share` may go on with what it holds. The largest check is held to the pool's size alone, so if none of some
 * checks may go on, their memory really does not suffice.
 */
export function mayGrow(share: Share, others: Share[]): boolean {
  const shared = sharedBy(others) + share.held;
  const large = others.filter(({ isLarge }) => isLarge);
  if (shared > SHARED_BYTES) return false;
  if (large.length === 0 || (share.isLarge && isLargest(share, large))) return true;
  if (shared + sum(others, ({ surplus }) => surplus) > SHARED_BYTES + FREE_SURPLUS_BYTES) return false;
  if (share.isLarge) return true;
  // If many grew side by side, they would fill the pool with none of them able to finish. They share one processor, so
  // taking turns loses nothing.
  if (large.some(({ isUnsettled }) => isUnsettled)) return false;
  const own = large.filter(({ client }) => client === share.client);
  return own.length === 0 || (shared <= ADMISSION_BYTES && totalOf(own) <= CLIENT_ADMISSION_BYTES);
}

export function mayOverdraw(share: Share, others: Share[]): boolean {
  const all = [share, ...others];
  return sharedBy(all) + sum(all, excessOf) <= SHARED_BYTES + OVERDRAFT_BYTES;
}
