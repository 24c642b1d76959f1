/** The browser reads the data after the click returns, and says nothing when it is done. */
const RELEASE_AFTER_MS = 60_000;

/** Saves a file through the window's download dialog. Text is written as UTF-8, exactly as given. */
export function download(name: string, data: string | Blob): void {
  const blob = typeof data === 'string' ? new Blob([data], { type: 'application/octet-stream' }) : data;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, RELEASE_AFTER_MS);
}
