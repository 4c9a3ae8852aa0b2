import type { Command, Diagnostic, Range, TextEdit } from 'vscode-languageserver-protocol';

/** How a stretch of a passage stands out. */
export type Emphasis = 'code' | 'strong' | 'em' | 'muted' | 'match';

/** A paragraph of documentation, or a piece of code in it. */
export interface Passage {
  readonly text: string;
  /** In order, and without overlaps. */
  readonly spans?: readonly { readonly start: number; readonly end: number; readonly emphasis: Emphasis }[];
  /** Set for code: what its fence calls its language, which may be nothing. */
  readonly language?: string;
}

/** A stretch of a file. */
export interface Place {
  readonly path: string;
  readonly range: Range;
}

/** A declaration in a file. Each is followed by those within it. */
export interface Declaration {
  readonly name: string;
  readonly detail: string;
  readonly kind: number;
  readonly depth: number;
  readonly range: Range;
  /** Where its name is. */
  readonly selection: Range;
}

/** A way to complete what is being typed. */
export interface Suggestion {
  readonly label: string;
  readonly kind: number;
  readonly filterText: string;
  /** What it inserts. */
  readonly text: string;
  readonly isSnippet?: boolean;
  readonly isPreselected?: boolean;
  /** What it replaces. Without one, that is the word before the caret. */
  readonly range?: Range;
  /** What follows the label, such as parameters. */
  readonly detail?: string;
  /** Such as the module that it comes from. */
  readonly origin?: string;
  /** Edits elsewhere, such as an import. */
  readonly edits?: readonly TextEdit[];
  /** Only a resolved suggestion has it. */
  readonly documentation?: readonly Passage[];
  /** The server's own item as JSON, which passes between threads much faster than an object. */
  readonly json?: string;
}

/** The edits to one file. */
export interface FileEdits {
  readonly path: string;
  readonly edits: readonly TextEdit[];
}

/** A fix or a refactoring. */
export interface CodeAction {
  readonly title: string;
  readonly files: readonly FileEdits[];
  readonly command?: Command;
}

/** A diagnostic whose message is plain text. */
export type Problem = Diagnostic & { readonly message: string };

/** What the answer to each request is a list of. */
export interface Items {
  'textDocument/hover': Passage;
  'textDocument/signatureHelp': Passage;
  'textDocument/definition': Place;
  'textDocument/typeDefinition': Place;
  'textDocument/implementation': Place;
  'textDocument/references': Place;
  'textDocument/documentSymbol': Declaration;
  'workspace/symbol': Place & Pick<Declaration, 'name' | 'kind'>;
  'textDocument/completion': Suggestion;
  'completionItem/resolve': Suggestion;
  'textDocument/diagnostic': Problem;
  'textDocument/formatting': TextEdit;
  'textDocument/prepareRename': { readonly range?: Range; readonly placeholder?: string };
  'textDocument/rename': FileEdits;
  'textDocument/codeAction': CodeAction;
  'workspace/executeCommand': never;
}

/** A request that the workbench makes. */
export type Method = keyof Items;

/** A server's answer, checked and brought into one shape. */
export interface Answer<Item> {
  readonly items: Item[];
  /** Set if there are more than these. */
  readonly isPartial: boolean;
}
