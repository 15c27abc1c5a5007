export const UPGRADE_PATH = '/addons/upgrade';
