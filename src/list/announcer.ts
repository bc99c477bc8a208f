import { langOf } from '../browser/lang.js';
import { prepareToSpeak, speak } from '../browser/live-region.js';
import { createLocalizer, type Localizer } from '../core/localizer.js';
import { summaryText } from '../core/summary.js';
import type { Position, SortTerm } from '../core/types.js';
import type { Topic } from './changes.js';
import { counting, type Member, withRole } from './member.js';
import type { Members } from './members.js';

/** Time for the region to be seen empty, and for a script to give a pager its new total. */
const PAUSE = 20;

/** "Sorted by Price, ascending" */
function sortPhrase([term]: SortTerm[], members: Member[], { label }: Localizer): string {
  if (!term) return label('sortedNone');
  const leader = withRole('header', members).find(({ role }) => role.sort().index === 0);
  const column = leader?.role.name() || term.field;
  return label(term.direction === 'asc' ? 'sortedAsc' : 'sortedDesc', { column });
}

/** "12 results" */
const resultsPhrase = (position: Position, localizer: Localizer): string =>
  position.total === undefined
    ? summaryText(position, 'rows', localizer)
    : localizer.label('results', position);

/** "Page 2 of 39", or "1–20 of 390" where the earlier pages stay. */
const pagePhrase = (position: Position, localizer: Localizer, { loadsMore }: Member): string =>
  summaryText(position, loadsMore ? 'rows' : 'pages', localizer) || localizer.label('pageChanged');

/** Speaks of one list's changes once it has settled: one message, however many elements the list has. */
export class Announcer {
  #members: Members;
  #sortOf: (member: Member) => SortTerm[];
  #topics = new Set<Topic>();
  /** The member in whose language and labels the message is. */
  #speaker?: Member;
  #timer?: number;

  constructor(members: Members, sortOf: (member: Member) => SortTerm[]) {
    this.#members = members;
    this.#sortOf = sortOf;
  }

  announce(speaker: Member, topic: Topic): void {
    this.#speaker = speaker;
    this.#topics.add(topic);
    this.resume();
  }

  /** A message that waits for a table's rows is spoken when the load ends. */
  resume(): void {
    const speaker = this.#speaker;
    if (!speaker) return;
    prepareToSpeak(speaker.element);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#speak(speaker), PAUSE);
  }

  /** The list has left the page, or has been heard. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#speaker = undefined;
    this.#topics.clear();
  }

  #speak(used: Member): void {
    // A script may have drawn the list anew, in answer to the change.
    const speaker = this.#members.has(used) ? used : this.#members.all[0];
    if (!speaker) return;
    const members = this.#members.around(speaker);
    const statuses = withRole('table', members).map(({ role }) => role.status());
    if (statuses.includes('pending')) return;
    // An error speaks for itself.
    const message = statuses.includes('error') ? '' : this.#message(speaker, members);
    this.cancel();
    if (message) speak(message);
  }

  #message(speaker: Member, members: Member[]): string {
    const localizer = createLocalizer(langOf(speaker.element), ...speaker.owners);
    const position = counting(members)
      .map((role) => role.position())
      .find(Boolean);
    const phrases: string[] = [];
    if (this.#topics.has('sort')) phrases.push(sortPhrase(this.#sortOf(speaker), members, localizer));
    if (position && this.#topics.has('filter')) phrases.push(resultsPhrase(position, localizer));
    if (position && this.#topics.has('page')) phrases.push(pagePhrase(position, localizer, speaker));
    return phrases.filter(Boolean).join('. ');
  }
}
