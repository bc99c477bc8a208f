// What every demo page shares. It runs before the page is parsed, so the header is there at the first paint.
import { AddressBar } from './address-bar.ts';
import { alignNumbers } from './align-numbers.ts';
import { showExamples } from './examples.ts';
import { SiteHeader } from './site-header.ts';

customElements.define('demo-header', SiteHeader);
customElements.define('demo-address', AddressBar);
alignNumbers('own');

// This comes before deferred scripts, so the markup is still as it was written.
document.addEventListener('readystatechange', showExamples, { once: true });
