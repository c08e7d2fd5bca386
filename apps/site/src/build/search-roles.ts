import type { Plugin } from 'vitepress';

const CORRECTIONS: [wrong: RegExp, right: string][] = [
  [/role="button"[^>]*?aria-haspopup="listbox"/, 'role="dialog" aria-modal="true"'],
  [/(:id="'localsearch-item-[^>]*role="option")\s*>\s*<a/, 'role="none"><a $1'],
  [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
];

/**
 * VitePress marks its search dialog as a button, and puts each result's link inside an option. A
 * screen reader cannot reach a control inside either. This makes each link the option itself,
 * and gives the key symbols a role that may carry their labels.
 */
export function searchRoles(): Plugin {
  return {
    name: 'search-roles',
    enforce: 'pre',
    transform(source, id) {
      if (!id.endsWith('/VPLocalSearchBox.vue')) return undefined;
      return CORRECTIONS.reduce((text, [wrong, right]) => {
        if (text.search(wrong) < 0)
          this.error(`VitePress no longer has ${wrong}. Drop that correction.`);
        return text.replace(wrong, right);
      }, source);
    },
  };
}
