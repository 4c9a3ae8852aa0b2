import { access, lstat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Display } from './display';
import { fail, required, SWTException } from './errors';
import { SWT } from './swt';

/** What `Program.launch` may open. */
export interface LaunchOptions {
  /** The schemes of the addresses to allow. The default is `http`, `https` and `mailto`: others can start anything. */
  readonly schemes?: readonly string[];
}

const SAFE_SCHEMES = ['http', 'https', 'mailto'];
/** One letter before a colon is a drive. */
const SCHEME = /^([a-z][a-z\d+.-]+):/i;

/** No program takes an absolute path for an option. */
function absolute(path: string): string {
  if (required(path, 'path') === '' || path.includes('\0'))
    fail(SWT.ERROR_INVALID_ARGUMENT, `${JSON.stringify(path)} is not a path`);
  return resolve(path);
}

function allowedAddress(address: string, scheme: string, schemes: readonly string[]): string {
  if (!schemes.some((each) => each.toLowerCase() === scheme.toLowerCase()))
    fail(SWT.ERROR_INVALID_ARGUMENT, `a "${scheme}:" address is opened only if the option "schemes" names it`);
  try {
    return new URL(address).href;
  } catch (error) {
    return fail(SWT.ERROR_INVALID_ARGUMENT, `${address} is not an address`, error);
  }
}

async function actOn(path: string, what: string, action: () => Promise<void>): Promise<void> {
  try {
    await lstat(path);
    await action();
  } catch (error) {
    if (error instanceof SWTException) throw error;
    fail(SWT.ERROR_IO, `${path} could not be ${what}: ${(error as Error).message}`, error);
  }
}

/** Hands addresses and files to the user's own programs, through the current display. No shell sees any of them. */
export class Program {
  private constructor() {}

  /**
   * Opens an address or a file in the program that the user has for it, and says whether that worked. It throws for
   * an address of a scheme that is not allowed. Opening a file that is a program may run it.
   */
  static launch(target: string, { schemes = SAFE_SCHEMES }: LaunchOptions = {}): Promise<boolean> {
    const { programs } = Display.getDefault().host;
    const scheme = SCHEME.exec(required(target, 'target'))?.[1];
    const name = scheme ? allowedAddress(target, scheme, schemes) : absolute(target);
    const opening = scheme ? programs.openAddress(name) : access(name).then(() => programs.openFile(name));
    return opening.then(
      () => true,
      () => false,
    );
  }

  /** Shows a file or a folder in the file manager. It rejects with the reason if it cannot. */
  static reveal(path: string): Promise<void> {
    const [{ programs }, name] = [Display.getDefault().host, absolute(path)];
    return actOn(name, 'shown', () => programs.reveal(name));
  }

  /** Moves a file, a link or a folder to the user's trash. If it cannot, it rejects with the reason and deletes nothing. */
  static moveToTrash(path: string): Promise<void> {
    const [{ programs }, name] = [Display.getDefault().host, absolute(path)];
    return actOn(name, 'moved to the trash', () => programs.trash(name));
  }
}
