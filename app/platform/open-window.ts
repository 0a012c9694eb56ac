// The background page shares its thread with the window's page, and waits while the window is made.
// What it loads meanwhile, that page finds loaded: Node's file module, and the interface's fonts.
import 'node:fs';

/** As `--font` in the styles. */
const FAMILIES = "'Microsoft YaHei UI', 'Microsoft YaHei', 'Noto Sans CJK SC', 'PingFang SC'";

function takeHeadStart(): void {
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return;
  for (const weight of ['normal', 'bold']) {
    pen.font = `${weight} 13px ${FAMILIES}`;
    pen.measureText('起局 a1');
  }
}

export function openWindow(): void {
  const { window } = nw.App.manifest as { window: NWJS_Helpers.WindowOpenOption };
  nw.Window.open('index.html', window);
  takeHeadStart();
}
