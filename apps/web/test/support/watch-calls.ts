/** Runs in the page, and notes each call to a worker as it is sent and answered, so no clock is needed. */
export function watchCalls() {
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
