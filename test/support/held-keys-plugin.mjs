/** The command `hold-key` holds or releases a key. Under WebDriver, `sendKeys` can only press one. */
export function heldKeysPlugin() {
  return {
    name: 'held-keys',
    async executeCommand({ command, payload, session: { id, browser } }) {
      if (command !== 'hold-key') return;
      const { key, isDown } = payload;
      const actions = [{ type: isDown ? 'keyDown' : 'keyUp', value: key }];
      await browser.driverManager.performActions(id, [{ type: 'key', id: 'keyboard', actions }]);
      return true;
    },
  };
}
