/**
 * A launcher that is killed outright passes no signal on, but its channel to this process closes.
 * @param {() => void} listener
 */
export function onLauncherGone(listener) {
  process.once('disconnect', listener);
  process.channel?.unref();
}
