// What a control asks of the page that it shows. Frames of other sites stay closed to it.
({
  kept: (window[Symbol.for("tappet.view")] ??= {}),
  spot(x, y, within = document, left = 0, top = 0) {
    const element = within.elementFromPoint(x - left, y - top) ?? within.documentElement;
    const box = element.getBoundingClientRect();
    if (element.contentDocument?.documentElement) {
      return this.spot(x, y, element.contentDocument, left + box.left + element.clientLeft, top + box.top + element.clientTop);
    }
    const cursor = getComputedStyle(element).cursor;
    const isList = element.matches("select:not([multiple]):enabled") && element.size <= 1;
    const options = isList ? Array.from(element.options).filter((option) => !option.disabled && !option.hidden) : [];
    if (isList) this.kept.list = { element, options };
    within.defaultView.addEventListener("click", (this.kept.onClick ??= (event) => this.clicked(event)));
    return JSON.stringify({
      cursor: cursor === "auto" && element.matches(":read-write") ? "text" : cursor,
      options: options.map((option) => option.label),
      selected: options.findIndex((option) => option.selected),
      left: Math.round(left + box.left), bottom: Math.round(top + box.bottom), width: Math.round(box.width),
    });
  },
  choose(index) {
    const { element, options } = this.kept.list;
    element.focus();
    if (options[index].selected) return;
    options[index].selected = true;
    for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
  },
  // A headless browser would open such a link where nobody sees it.
  clicked(event) {
    const link = event.target.closest?.("a[target=_blank]");
    if (event.isTrusted && !event.defaultPrevented && /^https?:/.test(link?.href)) {
      event.preventDefault();
      this.kept.opened = link.href;
    }
  },
  opened() {
    const address = this.kept.opened;
    delete this.kept.opened;
    return address;
  },
  focused(within = document) {
    const inner = within.activeElement?.contentDocument;
    return inner ? this.focused(inner) : within;
  },
  selection() {
    const field = this.focused().activeElement;
    if (field?.type === "password") return "";
    return field?.selectionEnd ? field.value.slice(field.selectionStart, field.selectionEnd) : String(this.focused().getSelection());
  },
  paste(text) {
    if (text) this.focused().execCommand("insertText", false, text);
  },
})
