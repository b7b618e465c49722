/** Runs in the page, and keeps its faults and its calls to workers where a test can read them. */
function watch() {
  window.faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    faults.push(`${violatedDirective} forbids ${blockedURI}`),
  );

  window.calls = [];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    const call = { name: message.path?.[0], phrase: message.argumentList?.[0]?.value?.phrase };
    calls.push(call);
    this.addEventListener('message', ({ data }) => {
      if (data.id === message.id) call.answer = data.value?.value?.message ?? 'results';
    });
    postMessage.call(this, message, ...rest);
  };
}

/** Classic WebDriver neither reports errors nor runs a script first, so the host adds one. */
export function watchPage(host) {
  host.spoilers.set('index', (response, bytes, request) => {
    // The service worker would refuse a changed copy.
    if (request.headers['sec-fetch-dest'] === 'script') response.write(`(${watch})();`);
    response.end(bytes);
  });
}
