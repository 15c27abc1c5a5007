// Runs before the first paint, so that a dark console never flashes white. See shell/theme/apply-theme.ts.
{
  const saved = localStorage.getItem('sitedeck.theme') ?? 'system';
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = saved === 'system' ? system : saved;
}
