import { liveRegion } from '../browser/live-region.js';
import { summaryText } from '../core/pager-items.js';
import { shared } from '../core/shared.js';
import type { ListElement } from './list-element.js';
import type { XSortableTh } from './sortable-th/sortable-th.js';
import type { XTable } from './table/table.js';

type Topic = 'sort' | 'search' | 'page';

const news = shared<{ topics: Topic[]; timer?: number }>('news', { topics: [] });

/** Speaks of the changes once the list has settled: one message, however many elements the list has. */
export function announce(speaker: ListElement, topic?: Topic): void {
  const region = liveRegion(speaker);
  if (topic) {
    news.topics.push(topic);
    // Emptied first, so that the same words are spoken again.
    region.textContent = '';
  }
  clearTimeout(news.timer);
  news.timer = setTimeout(() => {
    const { voice } = speaker;
    const peers = speaker.peers as Partial<XTable & XSortableTh>[];
    if (peers.some((peer) => peer.loading)) return announce(speaker);
    const topics = news.topics.splice(0);
    // An error speaks for itself.
    if (peers.some((peer) => peer.error)) return;
    const position = peers.find((peer) => peer.position)?.position;
    const [term] = speaker.state.sort;
    const column = peers.find((peer) => peer.leadingName)?.leadingName ?? term?.field;
    region.textContent = [
      topics.includes('sort') &&
        voice.say(term ? (term.direction === 'asc' ? 'sortedAsc' : 'sortedDesc') : 'sortedNone', { column }),
      topics.includes('search') &&
        position &&
        (position.total === undefined ? summaryText(position, true, voice) : voice.say('results', position)),
      topics.includes('page') &&
        position &&
        (summaryText(position, 'pages', voice) || voice.say('pageChanged')),
    ]
      .filter(Boolean)
      .join('. ');
  }, 20);
}
