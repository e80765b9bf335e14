// Runs in a page's top window. It keeps the objects that a script holds, and answers as Internet Explorer would.
(() => {
  const page = Math.random().toString(36).slice(2);
  const objects = new Map([["window", window], ["document", document]]);
  const keys = new Map([[window, "window"], [document, "document"]]);
  // The document in which each node was found. Its frame may go on to another.
  const homes = new Map();
  const typeNames = {
    Window: "HTMLWindow2", HTMLTableElement: "HTMLTable", HTMLTableRowElement: "HTMLTableRow", HTMLBodyElement: "HTMLBody",
    HTMLTableCellElement: "HTMLTableCell", HTMLImageElement: "HTMLImg", HTMLCollection: "DispHTMLElementCollection",
  };
  // After any other call, or an assignment, the page may be about to load another.
  const reading = /^(get|query|has|item$|namedItem$|tags$|contains$|matches$|closest$)/i;
  // The documents that the script has written, and the events that it has not fetched.
  const written = new WeakSet();
  const unheard = [];
  let fetching = false;
  let wake = () => {};
  let titleWatcher;
  let acted;
  let uniqueIds = 0;

  const refusal = (name, message = "") => ({ name, message });
  const typeOf = (object) => Object.prototype.toString.call(object).slice(8, -1);
  const isWindow = (object) => object.window === object;
  const lines = (text) => text.replace(/\r?\n/g, "\r\n");
  const everything = (node) => node.getElementsByTagName("*");
  const viewOf = (node) => (node.ownerDocument ?? node).defaultView;

  function encode(value) {
    if (value === undefined) return "";
    if (value === null) return {};
    if (typeof value === "number" && !isFinite(value)) return String(value);
    if (typeof value !== "object" && typeof value !== "function") return typeof value === "bigint" ? String(value) : value;
    if (!keys.has(value)) {
      keys.set(value, page + keys.size);
      objects.set(keys.get(value), value);
      if (!isWindow(value) && value.nodeType && viewOf(value)) homes.set(keys.get(value), value.ownerDocument ?? value);
    }
    const type = isWindow(value) ? "Window" : typeOf(value);
    return { key: keys.get(value), type: typeNames[type] ?? type };
  }

  function find(key) {
    const object = objects.get(key);
    const home = homes.get(key);
    if (!object || (home && home.defaultView?.document !== home)) throw refusal("Stale");
    return object;
  }

  const decode = (value) => Array.isArray(value) ? value.map(decode) : value?.key ? find(value.key) : value;

  function spelling(object, name) {
    if (name in object) return name;
    const wanted = name.toLowerCase();
    for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
      const found = Object.getOwnPropertyNames(owner).find((each) => each.toLowerCase() === wanted);
      if (found) return found;
    }
  }

  // By place, or by name or id. Several of one name make a collection.
  function item(list, which, index) {
    if (typeof which === "number" || isWindow(list) || list.length === undefined) return list[which] ?? null;
    const named = Array.from(list).filter((each) => each?.id === which || each?.getAttribute?.("name") === which);
    if (index !== undefined) return named[index] ?? null;
    return named.length > 1 ? named : named[0] ?? list[which] ?? null;
  }

  // A plain event, unlike a mouse's, does not press what it is sent to.
  function fire(element, name) {
    const type = name.toLowerCase().replace(/^on/, "");
    const send = (each) => element.dispatchEvent(new Event(each, { bubbles: true, cancelable: true, composed: true }));
    if (type === "change") send("input");
    return send(type);
  }

  function command(target, name, ...rest) {
    switch (name.toLowerCase()) {
      // Internet Explorer keeps what was written, and scripts refresh it as a matter of course.
      case "refresh": return written.has(target) || target.location.reload();
      case "unselect": return target.getSelection().removeAllRanges();
      case "saveas": throw refusal("Error", "only Internet Explorer itself can do this");
      default: return target.execCommand(name, ...rest);
    }
  }

  // The members that only Internet Explorer has, or that it answers differently.
  const ofNodes = {
    all: (node, ...which) => which.length ? item(everything(node), ...which) : everything(node),
    document: (node) => node.ownerDocument ?? node,
    fireevent: (node, name) => ((acted = true), fire(node, name)),
    isdisabled: (node) => node.matches(":disabled"),
    removenode: (node, deep) => (deep ? node.remove() : node.replaceWith(...node.childNodes), node),
    setactive: (node) => node.focus(),
    sourceindex: (node) => Array.prototype.indexOf.call(everything(node.ownerDocument), node),
    uniqueid: (node) => (node.id ||= "ms__id" + ++uniqueIds),
    currentstyle: (node) => viewOf(node).getComputedStyle(node),
    runtimestyle: (node) => node.style,
    nameprop: (node) => (node.src ?? node.href ?? node.title).replace(/.*\//, ""),
    doscroll: (node, how = "down") => node.ownerDocument.scrollingElement.scrollBy(
      ...[/right/i.test(how) - /left/i.test(how), /down/i.test(how) - /up/i.test(how)].map((sign) => sign * (/page/i.test(how) ? innerHeight : 40))),
  };
  const ofDocuments = {
    ...ofNodes,
    parentwindow: viewOf,
    script: viewOf,
    // Firefox never completes its page about an error.
    readystate: (target) => /^about:(\w*error|blocked)\?/.test(target.documentURI) ? "complete" : target.readyState,
    selection: (target) => ({
      createRange: () => ({ text: lines(String(target.getSelection())) }), empty: () => target.getSelection().removeAllRanges(),
    }),
    frames: (target, which) => which === undefined ? viewOf(target) : item(viewOf(target), which),
    execcommand: (...given) => ((acted = true), command(...given)),
  };
  const ofWindows = {
    item,
    execscript: (view, code) => ((acted = true), void view.eval(code)),
    navigate: (view, address) => ((acted = true), void (view.location.href = address)),
    // These are the corner of the page, and not of the browser's window.
    screenleft: (view) => view.mozInnerScreenX ?? view.screenX + (view.outerWidth - view.innerWidth) / 2,
    screentop: (view) => view.mozInnerScreenY ?? view.screenY + view.outerHeight - view.innerHeight,
  };
  const ofLists = {
    item,
    count: (list) => list.length,
    tags: (list, tag) => Array.from(list).filter((each) => each.tagName.toLowerCase() === tag.toLowerCase()),
  };
  const language = (navigator) => navigator.language;
  const ofNavigator = {
    browserlanguage: language, systemlanguage: language, userlanguage: language, appminorversion: () => "0",
    cpuclass: (navigator) => /arm|aarch/i.test(navigator.platform) ? "ARM" : "x86",
  };

  function olderMember(object, name) {
    const tables = isWindow(object) ? [ofWindows]
      : object.nodeType === 9 ? [ofDocuments]
      : typeOf(object) === "Navigator" ? [ofNavigator]
      : [object.nodeType ? ofNodes : {}, object[Symbol.iterator] ? ofLists : {}];
    return tables.find((table) => Object.hasOwn(table, name))?.[name];
  }

  function get(object, member, given) {
    if (member === "" && typeof object === "function") return (acted = true), object(...given);
    if (member === "") return given.length ? item(object, ...given) : String(object);
    const older = olderMember(object, member.toLowerCase());
    if (older) return older(object, ...given);
    const name = spelling(object, member);
    if (name === undefined) {
      if (object.hasAttribute?.(member)) return object.getAttribute(member);
      throw refusal("Unknown", typeOf(object));
    }
    // A form's field that is called submit or id hides the form's own member.
    const owner = typeOf(object) === "HTMLFormElement" && name in Object.getPrototypeOf(object) ? Object.getPrototypeOf(object) : object;
    const value = Reflect.get(owner, name, object);
    // A script cannot say whether it means a function or its result. It keeps eval, and a library such as jQuery, for later.
    const kept = !given.length && typeof value === "function" && (name === "eval" || Object.keys(value).length > 0);
    if (typeof value === "function" && !kept && !/^on[a-z]+$/.test(name)) {
      acted = !reading.test(name);
      if (/^write(ln)?$/.test(name)) written.add(object);
      return value.apply(object, given);
    }
    if (given.length) return item(value, ...given);
    return /^(inner|outer)Text$/.test(name) ? lines(value) : value;
  }

  // Frameworks watch a field's own property, and take a change that goes past it for the user's.
  function setQuietly(object, member, [value]) {
    const name = spelling(object, member) ?? member;
    const inherited = object.nodeType && name in Object.getPrototypeOf(object);
    if (!Reflect.set(inherited ? Object.getPrototypeOf(object) : object, name, value, object)) {
      throw refusal("Error", "it cannot be assigned");
    }
    acted = true;
    return name;
  }

  const tell = (...event) => (unheard.push(event), wake());
  const startsFetching = () => !fetching && (fetching = true);

  const operations = {
    get(object, member, given) {
      const value = get(object, member, given);
      return value === null && /^getAttribute$/i.test(member) ? null : encode(value);
    },
    set(object, member, given) {
      if (object.localName === "body" && /^scroll$/i.test(member)) {
        return (object.style.overflow = /^no$/i.test(given[0]) ? "hidden" : "");
      }
      const name = setQuietly(object, member, given);
      if (/^(value|checked|selected|selectedIndex)$/.test(name) && object.matches?.("input, textarea, select, option")) {
        fire(object.closest("select") ?? object, "change");
      }
      return name;
    },
    setQuietly,
    events(object) {
      const names = ["onfocusin", "onfocusout"];
      for (const name in object) if (name.startsWith("on") && !names.includes(name)) names.push(name);
      return names;
    },
    listen(object, id, names) {
      for (const name of names) object.addEventListener(name.slice(2), (event) => tell(id, name, encode(event)));
      return startsFetching();
    },
    watchTitle(target, id) {
      let title = target.title;
      titleWatcher?.disconnect();
      titleWatcher = new MutationObserver(() => title === target.title || tell(id, (title = target.title)));
      titleWatcher.observe(target, { subtree: true, childList: true, characterData: true });
      return startsFetching();
    },
    list(object) {
      if (object.length === undefined && !object[Symbol.iterator]) throw refusal("Error", "the object is no collection");
      return Array.from(object, encode);
    },
    cells: (table) => Array.from(table.rows, (row) => Array.from(row.cells, (cell) => {
      const text = lines(cell.innerText);
      return cell.colSpan === 1 && cell.rowSpan === 1 ? text : [text, cell.colSpan, cell.rowSpan];
    })),
  };

  const bridge = ([operation, key, member, given]) => {
    acted = false;
    try {
      const value = operations[operation](find(key), member, given.map(decode));
      return JSON.stringify({ value, acted });
    } catch (error) {
      return JSON.stringify({ error: String(error?.name), message: String(error?.message ?? error) });
    }
  };
  bridge.events = async () => {
    if (!unheard.length) await new Promise((resolve) => (wake = resolve));
    return JSON.stringify(unheard.splice(0));
  };
  return bridge;
})()
