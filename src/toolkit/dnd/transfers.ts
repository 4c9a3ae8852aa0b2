import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { ImageData } from '../graphics/image-data';

/** Names a kind of data that is on offer. Ask a transfer's `isSupportedType` about it. */
export interface TransferData {
  /** A media type such as `text/plain`, or the name of an `ObjectTransfer`. */
  readonly type: string;
}

/** A kind of data that can be dragged or put on the clipboard. `Value` is how a program sees it. */
export abstract class Transfer<Value = unknown> {
  /** @internal */
  readonly $type: TransferData;

  protected constructor(type: string) {
    this.$type = Object.freeze({ type });
  }

  /** The types that this transfer stands for. */
  getSupportedTypes(): TransferData[] {
    return [this.$type];
  }

  /** Whether data of a type, such as an event's `currentDataType`, is of this kind. */
  isSupportedType(type: TransferData | null): boolean {
    return type?.type === this.$type.type;
  }

  /** Whether a value is of this kind. */
  abstract validate(data: unknown): data is Value;
}

/** A kind of data that is a string. */
abstract class StringTransfer extends Transfer<string> {
  validate(data: unknown): data is string {
    return typeof data === 'string';
  }
}

/** Plain text, as a string. */
export class TextTransfer extends StringTransfer {
  static readonly #instance = new TextTransfer('text/plain');

  /** The one instance. */
  static getInstance(): TextTransfer {
    return TextTransfer.#instance;
  }
}

/** A fragment of HTML, as a string. */
export class HTMLTransfer extends StringTransfer {
  static readonly #instance = new HTMLTransfer('text/html');

  /** The one instance. */
  static getInstance(): HTMLTransfer {
    return HTMLTransfer.#instance;
  }
}

/** The address of a link, as a string. */
export class URLTransfer extends StringTransfer {
  static readonly #instance = new URLTransfer('text/x-url');

  /** The one instance. */
  static getInstance(): URLTransfer {
    return URLTransfer.#instance;
  }
}

/** A picture, as an `ImageData`. */
export class ImageTransfer extends Transfer<ImageData> {
  static readonly #instance = new ImageTransfer('image/png');

  /** The one instance. */
  static getInstance(): ImageTransfer {
    return ImageTransfer.#instance;
  }

  validate(data: unknown): data is ImageData {
    return data instanceof ImageData;
  }
}

/** Files and folders, as an array of at least one absolute path. */
export class FileTransfer extends Transfer<string[]> {
  static readonly #instance = new FileTransfer('text/uri-list');

  /** The one instance. */
  static getInstance(): FileTransfer {
    return FileTransfer.#instance;
  }

  validate(data: unknown): data is string[] {
    return Array.isArray(data) && data.length > 0 && data.every((path) => typeof path === 'string' && path !== '');
  }
}

/** A kind of the program's own, for any value but null. The value is not copied, and never leaves the program. */
export class ObjectTransfer<Value> extends Transfer<Value> {
  readonly #accepts: (data: unknown) => boolean;

  /** Two transfers of one name are the same kind. `accepts` says which values are of it. */
  constructor(name: string, accepts: (data: unknown) => boolean = () => true) {
    super(required(name, 'name'));
    if (name === '' || name.includes('/'))
      fail(SWT.ERROR_INVALID_ARGUMENT, `a transfer's name is a word such as "task", without a slash, not "${name}"`);
    this.#accepts = accepts;
  }

  validate(data: unknown): data is Value {
    return data != null && this.#accepts(data);
  }
}

/** Returns the argument, or throws if it is no transfer. */
export function checkTransfer<Kind extends Transfer>(transfer: Kind): Kind {
  if (required<unknown>(transfer, 'transfer') instanceof Transfer) return transfer;
  return fail(SWT.ERROR_INVALID_ARGUMENT, 'a transfer is an instance, such as TextTransfer.getInstance()');
}
