// The queue for the isolate's memory. Its methods run in whichever request happens to call them, so they do no I/O and
// set no timer: they only count, and wake a member, which then goes on in its own request.
import { mayGrow, mayOccupyMore, mayOverdraw, mayStart, type Share, totalOf } from "./rules.ts";

/** A request that waits unread still takes some 30 kB. */
const MOST_QUEUED = 256;
const MOST_QUEUED_FOR_ONE_CLIENT = 192;

export interface Member extends Share {
  /** Ends its wait: it may start, or go on with what it holds. */
  admit(): void;
  /** It must end with no verdict, and `leave` once it has. */
  dismiss(): void;
}

const without = (members: Member[], ...left: Member[]): Member[] => members.filter((each) => !left.includes(each));

export class Pool {
  /** In the order of their arrival. */
  #queued: Member[] = [];
  /** The oldest first. */
  #started: Member[] = [];
  readonly #waitingToGrow = new Set<Member>();

  get usedBytes(): number {
    return totalOf(this.#started);
  }

  get waitingCount(): number {
    return this.#queued.length + this.#waitingToGrow.size;
  }

  get members(): Member[] {
    return [...this.#started, ...this.#queued];
  }

  mayOccupyMore(member: Member): boolean {
    return mayOccupyMore(member, without(this.#started, member), this.#waitingToGrow.size > 0);
  }

  /** It is admitted when it may start, or dismissed at once if the queue is full. */
  join(member: Member): void {
    this.#queued.push(member);
    this.review();
    const own = this.#queued.filter(({ client }) => client === member.client);
    const isFull = this.#queued.length > MOST_QUEUED || own.length > MOST_QUEUED_FOR_ONE_CLIENT;
    if (isFull && own.includes(member)) this.#dismiss(member);
  }

  /** It is admitted when it may keep what it has taken, or dismissed if an older check needs its memory. */
  askToGrow(member: Member): void {
    this.#waitingToGrow.add(member);
    this.review();
  }

  /** For memory that is needed at once. */
  allowOverdraft(member: Member): boolean {
    return this.#makeRoom(member, mayOverdraw);
  }

  /** For a member that has waited long enough. Returns whether later checks will now give way to it. */
  insist(member: Member): boolean {
    return this.#waitingToGrow.has(member) && this.#makeRoom(member, mayGrow);
  }

  leave(member: Member): void {
    this.#queued = without(this.#queued, member);
    this.#started = without(this.#started, member);
    this.#waitingToGrow.delete(member);
    this.review();
  }

  /** Admits whoever may now go on. Call it when a share has changed. */
  review(): void {
    for (const member of this.#started) {
      if (!this.#waitingToGrow.has(member) || !mayGrow(member, without(this.#started, member))) continue;
      this.#waitingToGrow.delete(member);
      member.admit();
    }
    this.#breakDeadlock();
    for (let next = this.#nextToStart(); next; next = this.#nextToStart()) {
      this.#queued = without(this.#queued, next);
      this.#started.push(next);
      next.admit();
    }
  }

  /** Of those that may start, the first of the client who has the fewest running. */
  #nextToStart(): Member | undefined {
    const running = ({ client }: Member): number => this.#started.filter((each) => each.client === client).length;
    const ready = this.#queued.filter((member) => mayStart(member, this.#started, this.#waitingToGrow.size > 0));
    return ready.sort((one, other) => running(one) - running(other))[0];
  }

  /** If no waiting check could go on even after all the others had ended, the youngest gives way. */
  #breakDeadlock(): void {
    const waiting = this.#started.filter((member) => this.#waitingToGrow.has(member));
    if (waiting.length === 0 || waiting.some((member) => mayGrow(member, without(waiting, member)))) return;
    const large = waiting.filter(({ isLarge }) => isLarge);
    this.#dismiss((large.length > 1 ? large : waiting).at(-1) as Member);
  }

  /** Dismisses the fewest later checks, youngest first, without which `fits` holds. Returns false if none would do. */
  #makeRoom(member: Member, fits: (share: Share, others: Share[]) => boolean): boolean {
    const later = this.#started.slice(this.#started.indexOf(member) + 1).filter((each) => each.held > each.firstBytes);
    for (let kept = later.length; kept >= 0; kept--) {
      if (!fits(member, without(this.#started, member, ...later.slice(kept)))) continue;
      for (const each of later.slice(kept)) this.#dismiss(each);
      return true;
    }
    return false;
  }

  #dismiss(member: Member): void {
    this.#queued = without(this.#queued, member);
    this.#waitingToGrow.delete(member);
    member.dismiss();
  }
}
