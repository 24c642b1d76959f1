/**
 * Lets one slow call run at a time. Of those that wait, only the newest is made, and the others never settle:
 * it is for a `loader`, which heeds only its latest answer.
 */
export function inTurn(): <T>(call: () => Promise<T>) => Promise<T> {
  let running: Promise<unknown> = Promise.resolve();
  let newest = 0;
  return (call) =>
    new Promise((resolve, reject) => {
      const turn = ++newest;
      running = running.then(() => (turn === newest ? call().then(resolve, reject) : undefined));
    });
}
