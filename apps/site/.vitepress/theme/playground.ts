import { defineComponent, h, onMounted, onUnmounted, ref } from 'vue';

/** Loads the playground, which is a React app, only on its own page. */
export const Playground = defineComponent(() => {
  const element = ref<Element>();
  const left = new AbortController();

  onMounted(async () => {
    const home = element.value;
    if (import.meta.env.SSR || !home) return;
    try {
      const { mountPlayground } = await import('../../src/playground/mount.js');
      await mountPlayground(home, left.signal);
    } catch (error) {
      home.textContent = 'The playground could not be loaded. Check your connection, and reload.';
      throw error;
    }
  });
  onUnmounted(() => left.abort());

  return () =>
    h(
      'div',
      { ref: element, class: 'playground-home' },
      'The editor is loading. It needs JavaScript.',
    );
});
