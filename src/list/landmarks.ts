import type { Member } from './member.js';

/** Numbers the pagers that have no `label`, since several landmarks in one page need names that differ. */
export class Landmarks {
  #numbers = new Map<Member, number>();
  #hasGaps = false;

  /** It counts from 1. A pager with a name of its own has none. */
  numberOf(member: Member): number | undefined {
    return this.#numbers.get(member);
  }

  place(member: Member, isJoined: boolean): void {
    const needsNumber = isJoined && member.is('pager') && !member.given.label;
    if (!needsNumber) {
      if (this.#numbers.delete(member)) this.#hasGaps = true;
    } else if (!this.#numbers.has(member)) {
      this.#numbers.set(member, this.#numbers.size + 1);
    }
  }

  /** After a pager has left, the later ones move up. */
  closeGaps(): void {
    if (!this.#hasGaps) return;
    this.#hasGaps = false;
    [...this.#numbers].forEach(([member, number], index) => {
      if (number === index + 1) return;
      this.#numbers.set(member, index + 1);
      member.element.requestUpdate();
    });
  }
}
