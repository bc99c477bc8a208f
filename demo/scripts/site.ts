// What every demo page shares. It runs before the page is parsed, so the address bar is there at the first paint.
import { AddressBar } from './address-bar.ts';
import { showExamples } from './examples.ts';

customElements.define('demo-address', AddressBar);

// This comes before deferred scripts, so the markup is still as it was written.
document.addEventListener('readystatechange', showExamples, { once: true });
