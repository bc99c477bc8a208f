// The runner's side of history.js. Only Chromium needs its history cleared.
export const historyPlugin = (engine) => ({
  name: 'history',
  async executeCommand({ command, session: { browser, id } }) {
    if (command !== 'clear-history') return;
    if (engine === 'chromium') {
      const client = await browser.getPage(id).createCDPSession();
      await client.send('Page.resetNavigationHistory');
      await client.detach();
    }
    return true;
  },
});
