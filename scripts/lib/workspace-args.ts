/** The npm scripts open the sample unless they are given a workspace. */
export function withSampleByDefault(args: string[]): string[] {
  return args.some((arg) => /^(-w|--workspace)/.test(arg)) ? args : ['--sample', ...args];
}
