import { part, unmount } from '../../harness/page.js';
import { listDetail } from '../../harness/pane-pages.js';
import { until } from '../../harness/user.js';

/** What moves the drag handle loads on first use. Call `before(loadHandleCode)`, so that no test is quicker. */
export async function loadHandleCode() {
  const { layout } = await listDetail({ attributes: 'resizable' });
  await until(() => part(layout, 'drag-handle').hasAttribute('aria-valuemax'));
  unmount();
}
