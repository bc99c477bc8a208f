// `stack` and `sticky`.
import '../features/layout/layout.js';
