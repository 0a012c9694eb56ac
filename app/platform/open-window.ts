// The background page shares its thread with the window's page, and waits while the window is made.
// What it loads meanwhile, that page finds loaded: Node's modules, and the interface's fonts.

const MODULES = ['fs', 'fs/promises', 'os', 'path', 'buffer', 'module', 'vm', 'util'];

/** As `--font` in the styles, and `--title-font` by default. */
const PLAIN = "'Microsoft YaHei UI', 'Noto Sans CJK SC', 'PingFang SC'";
const TITLE = "'Noto Serif CJK SC', 'Noto Serif SC', 'Source Han Serif SC', STZhongsong";

const FONTS = [
  ...['12px', '13px', '600 13px', 'bold 14px', '15px'].map((style) => `${style} ${PLAIN}`),
  `600 30px ${TITLE}`,
];

function takeHeadStart(): void {
  // Imports would load them before the window is asked for.
  for (const name of MODULES) nw.require(`node:${name}`);
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return;
  for (const font of FONTS) {
    pen.font = font;
    pen.measureText('起局 a1');
  }
}

export function openWindow(): void {
  const { window } = nw.App.manifest as { window: NWJS_Helpers.WindowOpenOption };
  nw.Window.open('index.html', window);
  takeHeadStart();
}
