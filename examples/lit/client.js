// The hydrate support must come before anything that imports Lit.
import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import 'x-pager';
