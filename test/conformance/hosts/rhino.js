// Runs one scenario file on Eclipse SWT. Arguments: harness, scenario file (both as ES5), first seed.
/* global Packages, org, java, JavaImporter, JavaAdapter, readFile, arguments */
Packages.org.mozilla.javascript.Context.getCurrentContext().getWrapFactory().setJavaPrimitiveWrap(false);

function loadModule(file) {
  var exports = {};
  new Function('exports', readFile(file, 'UTF-8'))(exports);
  return exports;
}

var swt = org.eclipse.swt;
var api = new JavaImporter(swt, swt.widgets, swt.layout, swt.graphics, swt.custom, swt.events);
var display = new api.Display();

// SWT's IllegalArgumentException carries only the message that belongs to its code, at times with a detail in brackets.
var argumentErrors = {};
[
  'NULL_ARGUMENT',
  'INVALID_ARGUMENT',
  'INVALID_RANGE',
  'INVALID_PARENT',
  'CANNOT_BE_ZERO',
  'MENU_NOT_BAR',
  'MENU_NOT_DROP_DOWN',
  'MENUITEM_NOT_CASCADE',
  'MENU_NOT_POP_UP',
].forEach(function (name) {
  try {
    api.SWT.error(api.SWT['ERROR_' + name]);
  } catch (error) {
    argumentErrors[error.javaException.getMessage()] = api.SWT['ERROR_' + name];
  }
});

function drain() {
  while (display.readAndDispatch());
}

var host = {
  same: function (a, b) {
    return java.util.Objects.equals(a, b);
  },
  errorCode: function (error) {
    var cause = error.javaException;
    if (!cause) throw error;
    var code = cause.code === undefined ? argumentErrors[String(cause.getMessage()).split(' [')[0]] : cause.code;
    if (code === undefined) throw error;
    return code;
  },
  run: function (scenario) {
    var shell = new api.Shell(display, api.SWT.NO_TRIM);
    try {
      scenario(api, {
        display: display,
        shell: shell,
        drain: drain,
        canvas: function (parent, overrides) {
          return new JavaAdapter(api.Canvas, overrides, parent, api.SWT.NONE);
        },
      });
    } finally {
      shell.dispose();
      drain();
    }
  },
};

var out = new java.io.PrintStream(java.lang.System.out, true, 'UTF-8');
out.print(loadModule(arguments[0]).transcribe(loadModule(arguments[1]), host, Number(arguments[2])));
java.lang.System.exit(0);
