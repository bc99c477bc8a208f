import { nearest } from './tree.js';

/**
 * The page's one live region. It must exist before it speaks, so elements ask for it as they render.
 * A modal dialog silences all that is outside it, so the region follows the speaker there.
 */
export function liveRegion(speaker?: Element): HTMLElement {
  const region = document.getElementById('x-pager-live') ?? document.createElement('div');
  const dialog = nearest(speaker, 'dialog[open],[aria-modal=true]');
  const home = dialog?.getRootNode() === document ? dialog : document.body;
  if (speaker ? region.parentNode !== home : !region.parentNode) {
    // The style goes through the CSSOM, which a strict content security policy allows.
    const style = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    home?.append(Object.assign(region, { id: 'x-pager-live', role: 'status', ariaLive: 'polite', style }));
  }
  return region;
}
