import { nearest } from './tree.js';

const ID = 'x-pager-live';

/**
 * The page's one live region. It must exist before it speaks, so elements ask for it as they render.
 * A modal dialog silences all that is outside it, so the region follows the speaker there.
 */
export function liveRegion(speaker?: Element): HTMLElement {
  const region = document.getElementById(ID) ?? document.createElement('div');
  const dialog = speaker && nearest(speaker, 'dialog[open],[aria-modal=true]');
  const home = dialog?.getRootNode() === document ? dialog : document.body;
  if (speaker ? region.parentNode !== home : !region.parentNode) {
    region.id = ID;
    region.setAttribute('role', 'status');
    region.setAttribute('aria-live', 'polite');
    // Set through the CSSOM, which a strict content security policy allows.
    region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    home?.append(region);
  }
  return region;
}
