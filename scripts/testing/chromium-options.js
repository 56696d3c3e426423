// How the tests start Chromium: as the benchmark does, but without the work that no page can see.
import { chromiumOptions } from './find-browser.js';

/** Each new window would start a process for the pop-ups of its address bar, and a spare one for its next page. */
const UNSEEN_FEATURES = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/** What Playwright turns off. Chromium reads only the last `--disable-features`, so ours must repeat it. */
const PLAYWRIGHT_FEATURES = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

/** @returns {import('playwright').LaunchOptions} */
export function leanChromiumOptions() {
  const { args = [], ...options } = chromiumOptions();
  const features = [...PLAYWRIGHT_FEATURES, ...UNSEEN_FEATURES];
  return { ...options, args: [...args, '--disable-gpu', `--disable-features=${features.join()}`] };
}
