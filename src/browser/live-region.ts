import { nearest } from './tree.js';

const ID = 'x-pager-live';
const OUT_OF_SIGHT = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** The page's one live region. It must exist before it speaks, so elements ask for it as they render. */
export function liveRegion(): HTMLElement {
  const known = document.getElementById(ID);
  if (known) return known;
  const region = document.createElement('div');
  region.id = ID;
  region.role = 'status';
  region.ariaLive = 'polite';
  // Through the CSSOM, which a strict content security policy allows.
  region.style.cssText = OUT_OF_SIGHT;
  document.body?.append(region);
  return region;
}

/**
 * Empties the region, so that the same words can be spoken again. A modal dialog silences all that is
 * outside it, so the region also follows the speaker there, and back.
 */
export function prepareToSpeak(speaker: Element): void {
  const region = liveRegion();
  const dialog = nearest(speaker, 'dialog[open],[aria-modal=true]');
  const home = dialog?.getRootNode() === document ? dialog : document.body;
  if (region.parentNode !== home) home?.append(region);
  region.textContent = '';
}

/** Lists that change at the same moment, as on Back, are heard one after the other. */
export function speak(text: string): void {
  const region = liveRegion();
  region.append(region.textContent ? `. ${text}` : text);
}

/** Time for the region to be seen empty. */
const PAUSE = 50;

/** Has a screen reader say a text for an element, through the one live region that the lists use. */
export function announce(speaker: Element, text: string): void {
  prepareToSpeak(speaker);
  setTimeout(() => speak(text), PAUSE);
}
