const ITEM_KEYS = 'accelerator checked click enabled label registerAccelerator role submenu type'.split(' ');
const ACCELERATOR = /^((CmdOrCtrl|Alt|Shift)\+)*([!-*,-`{-~]|F\d\d?|Enter|Left|Right|Up|Down)$/;
const MAC_ROLES = ['appMenu', 'hide', 'hideOthers', 'unhide', 'services', 'zoom'];

export function fakeMenu({ demand, strict }, state) {
  function buildItem(options) {
    const { role, label, type, click, accelerator, submenu } = options;
    for (const key of Object.keys(options)) demand(ITEM_KEYS.includes(key), `unknown menu option ${key}`);
    demand(role || label || type === 'separator', 'a menu item needs a label, a role or a type');
    demand(!(role && click), 'an item with a role ignores its click handler');
    demand(state.platform === 'darwin' || !MAC_ROLES.includes(role), `the role ${role} is for macOS only`);
    demand(!accelerator || ACCELERATOR.test(accelerator), `"${accelerator}" is no accelerator`);
    return { enabled: true, ...options, submenu: submenu?.map(buildItem) };
  }

  return strict('Menu', {
    buildFromTemplate(template) {
      demand(state.isReady, 'a menu was built before ready');
      const items = template.map(buildItem);
      return strict('menu', { items, popup: () => void state.popups.push(items) });
    },
    setApplicationMenu(menu) {
      state.menu = menu?.items ?? null;
      for (const { submenu } of state.menu ?? []) demand(submenu?.length, 'a top-level item needs a submenu');
    },
  });
}

export function findItem(items, ...labels) {
  const item = labels.reduce((parent, label) => parent?.submenu?.find((each) => each.label === label), {
    submenu: items,
  });
  if (!item) throw new Error(`The menu has no ${labels.join(' > ')}.`);
  return item;
}

export function clickItem(items, ...labels) {
  const item = findItem(items, ...labels);
  if (!item.enabled) throw new Error(`${labels.join(' > ')} is disabled.`);
  if (item.type === 'checkbox') item.checked = !item.checked;
  item.click(item);
}

/** A menu as indented lines of text. */
export function outline(items, indent = '') {
  return items.flatMap(({ type, role, label, accelerator, checked, enabled, submenu = [] }) => {
    const marks = [role && `<${role}>`, accelerator, checked && '✓', !enabled && '(disabled)'];
    const line = type === 'separator' ? '-' : [label, ...marks].filter(Boolean).join(' ');
    return [indent + line, ...outline(submenu, `${indent}  `)];
  });
}
