// Mullion's geometry API on top of GTK 3. It translates names and values; GTK gives every answer.
import Gdk from 'gi://Gdk?version=3.0';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk?version=3.0';

Gtk.init(null);
GLib.log_set_always_fatal(GLib.LogLevelFlags.LEVEL_WARNING | GLib.LogLevelFlags.LEVEL_CRITICAL);

const toEnum = (type, name) => type[name.toUpperCase().replaceAll('-', '_')];
const fromEnum = (type, value) =>
  Object.keys(type)
    .find((key) => type[key] === value)
    .toLowerCase()
    .replaceAll('_', '-');
const toPair = ({ minimum, natural }) => [minimum, natural];
const fromPair = ([minimum, natural]) => ({ minimum, natural });
const toRectangle = ({ x, y, width, height }) => new Gdk.Rectangle({ x, y, width, height });
const fromRectangle = ({ x, y, width, height }) => new Rectangle(x, y, width, height);
const fromRenderer = (native) => native?.owner ?? null;

class Rectangle {
  constructor(x, y, width, height) {
    Object.assign(this, { x, y, width, height });
  }
}

class Measurable {
  constructor(native) {
    this.native = Object.assign(native, { owner: this });
  }
  getPreferredWidth() {
    return fromPair(this.native.get_preferred_width());
  }
  getPreferredHeight() {
    return fromPair(this.native.get_preferred_height());
  }
  getPreferredHeightForWidth(width) {
    return fromPair(this.native.get_preferred_height_for_width(width));
  }
  getPreferredWidthForHeight(height) {
    return fromPair(this.native.get_preferred_width_for_height(height));
  }
}

const NativeCanvas = GObject.registerClass(
  class NativeCanvas extends Gtk.DrawingArea {
    vfunc_get_request_mode() {
      return toEnum(Gtk.SizeRequestMode, this.overrides.getRequestMode());
    }
    vfunc_get_preferred_width() {
      return toPair(this.overrides.getPreferredWidth());
    }
    vfunc_get_preferred_height() {
      return toPair(this.overrides.getPreferredHeight());
    }
    vfunc_get_preferred_height_for_width(width) {
      return toPair(this.overrides.getPreferredHeightForWidth(width));
    }
    vfunc_get_preferred_width_for_height(height) {
      return toPair(this.overrides.getPreferredWidthForHeight(height));
    }
  },
);

class Control extends Measurable {
  constructor(parent, native) {
    super(native);
    native.show();
    parent?.native.add(native);
  }
  getRequestMode() {
    return fromEnum(Gtk.SizeRequestMode, this.native.get_request_mode());
  }
  setVisible(visible) {
    this.native.set_visible(visible);
  }
  setHExpand(expand) {
    this.native.set_hexpand(expand);
  }
  setVExpand(expand) {
    this.native.set_vexpand(expand);
  }
  computeExpand(orientation) {
    return this.native.compute_expand(toEnum(Gtk.Orientation, orientation));
  }
  setLayoutData({ expand = false, fill = true, padding = 0, packType = 'start' }) {
    this.native.get_parent().set_child_packing(this.native, expand, fill, padding, toEnum(Gtk.PackType, packType));
  }
  getBounds() {
    const { x, y, width, height } = this.native.get_allocation();
    const origin = this.native.get_parent().get_allocation();
    return new Rectangle(x - origin.x, y - origin.y, width, height);
  }
}

function forgetSizes(widget) {
  widget.queue_resize();
  widget.get_children?.().forEach(forgetSizes);
}

class Composite extends Control {
  constructor(parent) {
    super(parent, new Gtk.Box());
  }
  setLayout({ orientation = 'horizontal', spacing = 0, homogeneous = false }) {
    Object.assign(this.native, { orientation: toEnum(Gtk.Orientation, orientation), spacing, homogeneous });
  }
  setSize(width, height) {
    this.size = { width, height };
  }
  layout() {
    forgetSizes(this.native);
    this.native.get_preferred_size();
    this.native.size_allocate(new Gdk.Rectangle(this.size));
  }
}

class Options {
  constructor(options) {
    Object.assign(this, options);
  }
}

const NativeRenderer = GObject.registerClass(
  class NativeRenderer extends Gtk.CellRenderer {
    vfunc_get_request_mode() {
      return toEnum(Gtk.SizeRequestMode, this.owner.getRequestMode());
    }
    vfunc_get_preferred_width(widget) {
      return toPair(this.owner.getPreferredWidth(widget.owner));
    }
    vfunc_get_preferred_height(widget) {
      return toPair(this.owner.getPreferredHeight(widget.owner));
    }
    vfunc_get_preferred_height_for_width(widget, width) {
      return toPair(this.owner.getPreferredHeightForWidth(widget.owner, width));
    }
    vfunc_get_preferred_width_for_height(widget, height) {
      return toPair(this.owner.getPreferredWidthForHeight(widget.owner, height));
    }
    vfunc_activate() {
      return this.owner.activate();
    }
  },
);

class CellRenderer {
  native = Object.assign(new NativeRenderer(), { owner: this });
  get visible() {
    return this.native.visible;
  }
  set visible(visible) {
    this.native.visible = visible;
  }
  get sensitive() {
    return this.native.sensitive;
  }
  set sensitive(sensitive) {
    this.native.sensitive = sensitive;
  }
  get mode() {
    return fromEnum(Gtk.CellRendererMode, this.native.mode);
  }
  set mode(mode) {
    this.native.mode = toEnum(Gtk.CellRendererMode, mode);
  }
}

// GTK notices which cells are visible only when a row is applied, so an empty row precedes each use.
const blankModel = Gtk.ListStore.new([GObject.TYPE_INT]);
const blankRow = blankModel.append();

function withRowApplied(area) {
  area.apply_attributes(blankModel, blankRow, false, false);
  return area;
}

class CellAreaContext extends Measurable {
  getPreferredHeightForWidth(width) {
    withRowApplied(this.native.area);
    return super.getPreferredHeightForWidth(width);
  }
  getPreferredWidthForHeight(height) {
    withRowApplied(this.native.area);
    return super.getPreferredWidthForHeight(height);
  }
  allocate(width, height) {
    this.native.allocate(width, height);
  }
  reset() {
    this.native.reset();
  }
  getAllocation() {
    const [width, height] = this.native.get_allocation();
    return { width, height };
  }
}

function cellProperty(name) {
  const value = new GObject.Value();
  value.init(name === 'packType' ? Gtk.PackType.$gtype : GObject.TYPE_BOOLEAN);
  return [name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`), value];
}

class CellAreaBox {
  #area = new Gtk.CellAreaBox();
  get native() {
    return withRowApplied(this.#area);
  }

  setOrientation(orientation) {
    this.native.set_orientation(toEnum(Gtk.Orientation, orientation));
  }
  setSpacing(spacing) {
    this.native.set_spacing(spacing);
  }
  packStart(cell, { expand, align, fixedSize }) {
    this.native.pack_start(cell.native, expand, align, fixedSize);
  }
  packEnd(cell, { expand, align, fixedSize }) {
    this.native.pack_end(cell.native, expand, align, fixedSize);
  }
  add(cell) {
    this.native.add(cell.native);
  }
  remove(cell) {
    this.native.remove(cell.native);
  }
  reorder(cell, position) {
    this.native.reorder(cell.native, position);
  }
  getCells() {
    return this.native.get_cells().map(fromRenderer);
  }
  hasRenderer(cell) {
    return this.native.has_renderer(cell.native);
  }
  cellSetProperty(cell, name, setting) {
    const [nativeName, value] = cellProperty(name);
    if (name === 'packType') value.set_enum(toEnum(Gtk.PackType, setting));
    else value.set_boolean(setting);
    this.native.cell_set_property(cell.native, nativeName, value);
  }
  cellGetProperty(cell, name) {
    const [nativeName, value] = cellProperty(name);
    this.native.cell_get_property(cell.native, nativeName, value);
    return name === 'packType' ? fromEnum(Gtk.PackType, value.get_enum()) : value.get_boolean();
  }

  createContext() {
    return new CellAreaContext(this.native.create_context());
  }
  copyContext(context) {
    return new CellAreaContext(this.native.copy_context(context.native));
  }
  getRequestMode() {
    return fromEnum(Gtk.SizeRequestMode, this.native.get_request_mode());
  }
  getPreferredWidth(context, widget) {
    return fromPair(this.native.get_preferred_width(context.native, widget.native));
  }
  getPreferredHeight(context, widget) {
    return fromPair(this.native.get_preferred_height(context.native, widget.native));
  }
  getPreferredHeightForWidth(context, widget, width) {
    return fromPair(this.native.get_preferred_height_for_width(context.native, widget.native, width));
  }
  getPreferredWidthForHeight(context, widget, height) {
    return fromPair(this.native.get_preferred_width_for_height(context.native, widget.native, height));
  }
  getCellAllocation(context, widget, cell, cellArea) {
    return fromRectangle(
      this.native.get_cell_allocation(context.native, widget.native, cell.native, toRectangle(cellArea)),
    );
  }
  getCellAtPosition(context, widget, cellArea, x, y) {
    const [cell, allocation] = this.native.get_cell_at_position(
      context.native,
      widget.native,
      toRectangle(cellArea),
      x,
      y,
    );
    return cell && { renderer: fromRenderer(cell), allocation: fromRectangle(allocation) };
  }
  foreachAlloc(context, widget, cellArea, backgroundArea, visit) {
    this.native.foreach_alloc(
      context.native,
      widget.native,
      toRectangle(cellArea),
      toRectangle(backgroundArea),
      (cell, bounds, background) => visit(fromRenderer(cell), fromRectangle(bounds), fromRectangle(background)),
    );
  }

  focus(direction) {
    return this.native.focus(toEnum(Gtk.DirectionType, direction));
  }
  getFocusCell() {
    return fromRenderer(this.native.get_focus_cell());
  }
  setFocusCell(cell) {
    this.native.set_focus_cell(cell.native);
  }
  addFocusSibling(cell, sibling) {
    this.native.add_focus_sibling(cell.native, sibling.native);
  }
  removeFocusSibling(cell, sibling) {
    this.native.remove_focus_sibling(cell.native, sibling.native);
  }
  isFocusSibling(cell, sibling) {
    return this.native.is_focus_sibling(cell.native, sibling.native);
  }
  getFocusSiblings(cell) {
    return this.native.get_focus_siblings(cell.native).map(fromRenderer);
  }
  getFocusFromSibling(sibling) {
    return fromRenderer(this.native.get_focus_from_sibling(sibling.native));
  }
  isActivatable() {
    return this.native.is_activatable();
  }
  activate(context, widget, cellArea, flags, editOnly) {
    return this.native.activate(context.native, widget.native, toRectangle(cellArea), flags, editOnly);
  }
}

const api = { SWT: { NONE: 0 }, Rectangle, Composite, BoxLayout: Options, BoxData: Options, CellAreaBox };
const canvas = (parent, overrides) => new Control(parent, Object.assign(new NativeCanvas(), { overrides }));
const renderer = (overrides) => Object.assign(new CellRenderer(), overrides);

export function run(scenario) {
  const shell = new Control(null, new Gtk.Fixed());
  const window = new Gtk.OffscreenWindow({ child: shell.native });
  try {
    scenario(api, { shell, canvas, renderer });
  } finally {
    window.destroy();
  }
}
