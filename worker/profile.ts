/** A number of steps, and the constraints live after them. */
export type ProfilePoint = [steps: number, live: number];

const RESOLUTION = 200;

/** Collects `onLive`'s samples in bounded memory. Of those in one column of the plot, the highest is kept. */
export class Profile {
  #points: ProfilePoint[] = [];

  readonly add = (steps: number, live: number): void => {
    this.#points.push([steps, live]);
    if (this.#points.length > 4 * RESOLUTION) this.#points = this.points;
  };

  get points(): ProfilePoint[] {
    const last = this.#points.at(-1);
    const highest = new Map<number, ProfilePoint>();
    for (const point of this.#points) {
      const column = point === last ? -1 : Math.floor((RESOLUTION * point[0]) / (last?.[0] || 1));
      if (point[1] >= (highest.get(column)?.[1] ?? 0)) highest.set(column, point);
    }
    return [...highest.values()];
  }
}
