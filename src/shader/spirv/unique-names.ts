/** Hands out each name once: shaders may repeat a name, but our users look things up by it. */
export class UniqueNames {
  readonly #counts = new Map<string, number>();

  has(name: string): boolean {
    return this.#counts.has(name);
  }

  take(wanted: string): string {
    let name = wanted;
    let count = this.#counts.get(wanted) ?? 0;
    while (this.#counts.has(name)) name = `${wanted}_${++count}`;
    this.#counts.set(wanted, count).set(name, name === wanted ? count : 0);
    return name;
  }
}
