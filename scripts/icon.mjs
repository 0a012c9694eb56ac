// `npm run icon`: draws assets/icon.svg into icon.png and icon.ico, with the app's own renderer.
/* global Image, document */
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './project.mjs';

const SIZES = [16, 24, 32, 48, 64, 128, 256];

/** Enough for the taskbar and the welcome page. Each start decodes and scales it. */
const WINDOW_SIZE = 128;

/** @param {string} name */
const asset = (name) => path.join(root, 'assets', name);

/**
 * Runs in the page.
 * @param {{ svg: string, size: number }} picture
 */
async function draw({ svg, size }) {
  const image = new Image(size, size);
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')?.drawImage(image, 0, 0, size, size);
  return canvas.toDataURL().replace(/^.*,/, '');
}

/**
 * An .ico file: a header, a 16-byte entry for each image, then the images as PNG.
 * @param {{ size: number, png: Buffer }[]} images
 */
function ico(images) {
  let offset = 6 + 16 * images.length;
  const entries = images.map(({ size, png }) => {
    const entry = Buffer.from([size % 256, size % 256, 0, 0, 1, 0, 32, 0, ...Buffer.alloc(8)]);
    entry.writeUInt32LE(png.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += png.length;
    return entry;
  });
  const header = Buffer.from([0, 0, 1, 0, images.length, 0]);
  return Buffer.concat([header, ...entries, ...images.map(({ png }) => png)]);
}

const { launchApp } = await import(new URL('../test/e2e/support/app.js', import.meta.url).href);
const app = await launchApp();
const svg = readFileSync(asset('icon.svg'), 'utf8');
const images = [];
for (const size of SIZES) {
  const png = Buffer.from(await app.page.evaluate(draw, { svg, size }), 'base64');
  images.push({ size, png });
  if (size === WINDOW_SIZE) writeFileSync(asset('icon.png'), png);
}
writeFileSync(asset('icon.ico'), ico(images));
await app.close();
