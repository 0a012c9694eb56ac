import path from 'node:path';
import { expect } from 'chai';
import { isHarmless } from '../../scripts/chromium-log.mjs';
import { launchPlan } from '../../scripts/launch.mjs';
import { START_FLAGS } from '../../scripts/manifest.mjs';

const cwd = path.resolve('/我的 案例');

describe('starting the app', () => {
  it("passes flags as they are and files from the caller's folder", () => {
    const { args } = launchPlan('app', ['甲 乙.qmw', '--lang=en'], { env: {}, cwd });
    expect(args).to.deep.equal([...START_FLAGS, '--lang=en', 'app', path.join(cwd, '甲 乙.qmw')]);
  });

  it('puts the profile in QIMEN_DATA_DIR, which may be relative', () => {
    const { args, env } = launchPlan('app', [], { env: { QIMEN_DATA_DIR: 'd' }, cwd });
    expect(env.QIMEN_DATA_DIR).to.equal(path.join(cwd, 'd'));
    expect(args).to.include(`--user-data-dir=${path.join(cwd, 'd', 'profile')}`);
  });
});

describe('Chromium’s log in the terminal', () => {
  const line = (file, text, level = 'ERROR') =>
    `[71:71:1221/035321.289630:${level}:${file}] ${text}`;
  const CLOUD = 'chrome_browser_cloud_management_controller.cc(161)';

  it('loses the lines that tell of nothing wrong', () => {
    const harmless = [
      line(CLOUD, 'Cloud management controller initialization aborted as CBCM is not enabled.'),
      line('bus.cc(407)', 'Failed to connect to the bus: Could not parse server address'),
    ];
    expect(harmless.filter(isHarmless)).to.eql(harmless);
  });

  it('keeps every other', () => {
    const real = [
      'free(): invalid pointer',
      line('ozone_platform_x11.cc(243)', 'Missing X server or $DISPLAY'),
      line(CLOUD, 'Something else'),
      line('bus.cc(407)', 'Failed to connect to the bus', 'FATAL'),
      '',
    ];
    expect(real.filter(isHarmless)).to.eql([]);
  });
});
