import { basename } from 'node:path';
import type { Plugin } from 'vitepress';

const CORRECTIONS: Record<string, [wrong: RegExp, right: string][]> = {
  // The search dialog is marked as a button, and each result's link stands inside an option. A
  // screen reader cannot reach a control inside either, nor read the label of a bare `kbd`.
  'VPLocalSearchBox.vue': [
    [/role="button"[^>]*?aria-haspopup="listbox"/, 'role="dialog" aria-modal="true"'],
    [/(:id="'localsearch-item-[^>]*role="option")\s*>\s*<a/, 'role="none"><a $1'],
    [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
  ],
  // Every other page has a main landmark.
  'NotFound.vue': [[/class="NotFound"/, '$& role="main"']],
  // A delayed scroll handler throws if the next page, such as the playground, has no outline.
  'outline.js': [[/if \(!isAsideEnabled\.value\)/, 'if (!isAsideEnabled.value || !marker.value)']],
};

/** Mends faults in VitePress's default theme, and fails the build once one no longer applies. */
export function themeCorrections(): Plugin {
  return {
    name: 'theme-corrections',
    enforce: 'pre',
    transform(source, id) {
      if (!id.includes('/theme-default/')) return undefined;
      return CORRECTIONS[basename(id)]?.reduce((text, [wrong, right]) => {
        if (text.search(wrong) < 0)
          this.error(`VitePress no longer has ${wrong}. Drop that correction.`);
        return text.replace(wrong, right);
      }, source);
    },
  };
}
