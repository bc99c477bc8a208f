// Loaded into an example's server. Next's development server would ask the npm registry for its latest version.
const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { protocol, hostname } = new URL(input.url ?? input);
  const isRemote = protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname);
  if (isRemote) throw new TypeError(`An example may not load from ${hostname}.`);
  return fetch(input, init);
};
