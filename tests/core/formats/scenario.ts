/** What a stored workspace is made of. Everything in it is fictional. */
export const RECORDED_AT = '2025-03-10T12:00:00Z';
export const PASSWORD = 'a fictional passphrase';

export const FILES = {
  'terms.txt': 'Fictional terms.',
  'people.csv':
    'id,name,email,country,tier\na1,Ana Berg,ana@example.com,Sweden,gold\nb2,Bo Lind,bo@example.com,Norway,\n',
  'orders.csv': 'id,date,amount\na1,2025-03-01,120.5\na1,2025-03-08,80\nc3,2025-02-01,15\n',
};

export const CHANGES = [
  'content types add Article',
  'content types property Article Body --kind richText --language-specific',
  'content categories add Hiking',
  'content create page Start --in 1 --type Article',
  'content publish 5',
  'content create page News --in 5 --type Article',
  'content set 6 Body=<p>Thaw</p>',
  'content publish 6',
  'content create page Archive --in 5 --type Article',
  'content publish 7',
  'content create page Old --in 5 --type Article',
  'content trash 8',
  'content upload terms.txt --to 2',
  'content languages add sv',
  'content languages set 5 sv --fallback en',
  'content translate 6 sv --name Nyheter',
  'content move 6 --to 7',
  'content set 6 Body=<p>Frost</p>',
  'content schedule 6 2099-01-31T08:00:00Z',
  'content sites set 5 --host www.example.com=en',
  'content routes add Article action print',
  'content access 7 --set WebEditors=read,edit',
  'profiles import people.csv',
  'events import orders.csv --type order',
  'segments create Swedes --country SE',
  'segments edit Swedes --visitor-groups on',
  'content groups add Locals --segment Swedes',
  'definitions save all_events Events',
  'blacklist add eva@example.com --yes',
  'scopes save outlet Outlet',
  'addons install Sitedeck.PageChecks',
  'keys create Shop --rights track',
  'api origins add https://www.example.com',
];

export const QUESTIONS = [
  'content list',
  'content show 6',
  'content show 9',
  'content versions 6',
  'content pending',
  'content trashed',
  'content history',
  'content types show Article',
  'content categories list',
  'content languages settings 6',
  'content resolve /en/news/',
  'content redirects list',
  'content sites list',
  'content routes list',
  'content access 6',
  'content groups list',
  'profiles query',
  'events query Events',
  'segments list',
  'definitions show all_events',
  'imports list',
  'blacklist list',
  'scopes list',
  'addons list',
  'addons verify',
  'keys list',
  'api origins list',
];

export const ADMINISTRATION = {
  since: 3,
  changes: ['roles add Writer --permissions content.write', 'users add maja --roles Writer --password'],
  questions: ['users list', 'roles list', 'audit list --area content', 'audit list --area audience'],
};
