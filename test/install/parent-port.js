// Gives a forked Node the `parentPort` of Electron's utility process, with one window attached over IPC.
const port = {
  on: (type, listener) => type === 'message' && process.on('message', (data) => listener({ data })),
  postMessage: (text) => process.send(text),
  start() {},
  close() {},
};

let order;
process.parentPort = {
  on: (_type, listener) => (order = listener),
  postMessage(report) {
    if (report.type !== 'ready') throw new Error(report.message);
    order({ data: 'attach', ports: [port] });
  },
};
process.on('disconnect', () => order({ data: 'stop', ports: [] }));
