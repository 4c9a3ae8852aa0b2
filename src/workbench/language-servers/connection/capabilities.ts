import type { ClientCapabilities, CompletionItemKind, MarkupKind, SymbolKind } from 'vscode-languageserver-protocol';

const FORMATS: MarkupKind[] = ['markdown', 'plaintext'];
const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);
const symbolKind = { valueSet: upTo(26) as SymbolKind[] };
const tagSupport = { valueSet: [1 as const] };

/** What the workbench tells each server that it can do. */
export const CAPABILITIES: ClientCapabilities = {
  general: { positionEncodings: ['utf-16'] },
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true, failureHandling: 'textOnlyTransactional' },
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    diagnostics: { refreshSupport: true },
    symbol: { symbolKind },
  },
  textDocument: {
    synchronization: { didSave: true },
    publishDiagnostics: { versionSupport: true, dataSupport: true, tagSupport },
    diagnostic: { dataSupport: true, tagSupport },
    completion: {
      contextSupport: true,
      completionItemKind: { valueSet: upTo(25) as CompletionItemKind[] },
      completionItem: {
        snippetSupport: true,
        preselectSupport: true,
        labelDetailsSupport: true,
        documentationFormat: FORMATS,
        resolveSupport: { properties: ['documentation', 'detail', 'additionalTextEdits'] },
      },
    },
    hover: { contentFormat: FORMATS },
    signatureHelp: {
      signatureInformation: {
        documentationFormat: FORMATS,
        activeParameterSupport: true,
        parameterInformation: { labelOffsetSupport: true },
      },
    },
    definition: { linkSupport: true },
    typeDefinition: { linkSupport: true },
    implementation: { linkSupport: true },
    references: {},
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind },
    formatting: {},
    rename: { prepareSupport: true },
    codeAction: {
      dataSupport: true,
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } },
    },
  },
};
