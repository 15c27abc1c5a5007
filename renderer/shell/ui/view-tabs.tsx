import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParam } from '../navigation/hooks.ts';
import { useShell } from '../shell-context.ts';
import classes from './view-frame.module.css';

interface Props<Tab extends string> {
  /** The parameter of the address that keeps the open tab. */
  param: string;
  tabs: readonly [Tab, ...Tab[]];
  label(tab: Tab): ReactNode;
  children(tab: Tab): ReactNode;
}

export function useOpenTab<Tab extends string>(param: string, tabs: Props<Tab>['tabs']): Tab {
  const wanted = useParam(param);
  return tabs.find((tab) => tab === wanted) ?? tabs[0];
}

/** Tabs right below a view's header. The open one fills the rest of the view. */
export function ViewTabs<Tab extends string>({ param, tabs, label, children }: Props<Tab>): ReactNode {
  const { router } = useShell();
  const open = useOpenTab(param, tabs);
  return (
    <Tabs
      className={classes.tabs}
      value={open}
      onChange={(tab) => router.setParams({ [param]: tab === tabs[0] ? null : tab })}
    >
      <Tabs.List px="var(--sd-gutter)">
        {tabs.map((tab) => (
          <Tabs.Tab key={tab} value={tab}>
            {label(tab)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={open} className={classes.tabs}>
        {children(open)}
      </Tabs.Panel>
    </Tabs>
  );
}
