/** The commands of a row's context menu. The model is the row's node, and elsewhere the open content. */
export const ITEM_MENU = 'sitedeck.content.item';

/** Commands on the open content that have no menu of their own. */
export const EDITOR_COMMANDS = 'sitedeck.content.editor';
