import { liveRegion } from '../browser/live-region.js';
import { summaryText } from '../core/pager-items.js';
import type { ListElement } from './list-element.js';
import type { XSortableTh } from './sortable-th/sortable-th.js';
import type { XTable } from './table/table.js';

type Topic = 'sort' | 'search' | 'page';

let topics: Partial<Record<Topic, true>> = {};
let timer: number;

/** Speaks of the changes once the list has settled: one message, however many elements the list has. */
export function announce(speaker: ListElement, topic: Topic): void {
  const region = liveRegion(speaker);
  topics[topic] = true;
  // Emptied first, so that the same words are spoken again.
  region.textContent = '';
  clearTimeout(timer);
  timer = setTimeout(() => {
    const { voice } = speaker;
    const peers = speaker.peers as Partial<XTable & XSortableTh>[];
    if (peers.some((peer) => peer.loading)) return announce(speaker, topic);
    const position = peers.find((peer) => peer.position)?.position;
    const [term] = speaker.state.sort;
    const sorted = term ? (term.direction === 'asc' ? 'sortedAsc' : 'sortedDesc') : 'sortedNone';
    const phrases = [
      topics.sort &&
        voice.say(sorted, { column: peers.find((peer) => peer.leadingName)?.leadingName ?? term?.field }),
      topics.search &&
        position &&
        (position.total === undefined ? summaryText(position, true, voice) : voice.say('results', position)),
      topics.page && position && (summaryText(position, 'pages', voice) || voice.say('pageChanged')),
    ];
    topics = {};
    // An error speaks for itself.
    if (!peers.some((peer) => peer.error)) region.textContent = phrases.filter(Boolean).join('. ');
  }, 20);
}
