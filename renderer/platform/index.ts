import type { DesktopBridge } from '../../src/service/contract.ts';
import { browserPlatform } from './browser.ts';
import { desktopPlatform } from './desktop.ts';
import type { Platform } from './platform.ts';

const bridge = (window as { stet?: DesktopBridge }).stet;

export const platform: Platform = bridge ? desktopPlatform(bridge) : browserPlatform;
