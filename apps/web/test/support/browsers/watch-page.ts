import { watchCalls } from '../watch-calls.js';

/** Runs in the page, and keeps its faults where a test can read them. */
function watchFaults() {
  window.faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    faults.push(`${violatedDirective} forbids ${blockedURI}`),
  );
}

/** Classic WebDriver neither reports errors nor runs a script first, so the host adds one. */
export function watchPage(host) {
  host.spoilers.set('index', (response, bytes, request) => {
    // The service worker would refuse a changed copy.
    if (request.headers['sec-fetch-dest'] === 'script')
      response.write(`(${watchFaults})();(${watchCalls})();`);
    response.end(bytes);
  });
}
