import type { DesktopBridge } from '../transport/messages.ts';

/** A file that the system or the File menu has asked Coppice to open. */
export interface OpenedFile {
  readonly path: string;
  readonly name: string;
  readonly size: number;
}

/** All of `window.coppice`: the line to the engine, and what the shell tells the page. */
export interface PageBridge extends DesktopBridge {
  onFilesOpened(listener: (files: OpenedFile[]) => void): void;
}

export const FILES_MESSAGE = 'coppice:files';
