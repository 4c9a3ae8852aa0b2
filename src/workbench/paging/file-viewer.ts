import type { Composite, Picture } from 'mullion';
import { basename } from 'node:path';
import { fileIconOf } from '../files/file-icons';
import { FileWatch } from '../files/watch-file';
import type { Editor } from '../frame/editor';
import { createBox } from '../frame/parts';
import { followMove } from '../frame/paths';
import { Signal } from '../frame/signal';
import type { Workbench } from '../frame/workbench';

/** An editor that only shows a file, and follows it through changes and moves. */
export abstract class FileViewer implements Editor {
  /** A vertical box. */
  readonly control: Composite;
  readonly changed = new Signal();
  protected readonly workbench: Workbench;
  #path: string;
  #watch: FileWatch;

  constructor(parent: Composite, workbench: Workbench, path: string) {
    this.workbench = workbench;
    this.control = createBox(parent, 'vertical');
    this.#path = path;
    this.#watch = this.#startWatch();
    const stopFollowing = workbench.fileMoved.listen((move) => this.#moveTo(followMove(this.#path, move)));
    this.control.addDisposeListener(() => {
      stopFollowing();
      this.#watch.close();
    });
  }

  get path(): string {
    return this.#path;
  }

  get title(): string {
    return basename(this.#path);
  }

  get icon(): Picture {
    return fileIconOf(this.#path);
  }

  /** Catches up with the disk, where the file may have changed. */
  protected abstract look(): Promise<void>;

  /** Shows a failure of work in the background, unless the viewer has been closed meanwhile. */
  protected report(error: unknown): void {
    if (!this.control.isDisposed()) this.workbench.report(error, this.#path);
  }

  #startWatch(): FileWatch {
    return new FileWatch(this.#path, () => this.look().catch((error) => this.report(error)));
  }

  #moveTo(path: string): void {
    if (path === this.#path) return;
    this.#path = path;
    this.#watch.close();
    this.#watch = this.#startWatch();
    this.changed.emit();
  }
}
