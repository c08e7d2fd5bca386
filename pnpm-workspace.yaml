packages:
  - apps/*
  - packages/*
  - tooling/*

engineStrict: true

# esbuild's binary comes as an optional dependency, so its install script is not needed.
allowBuilds:
  esbuild: false

# The site uses VitePress's local search. Its widget for a hosted one asks for an older React.
overrides:
  "vitepress>@docsearch/js": "-"

# For dev dependencies and private packages only: `catalog:` in a published package's
# dependencies or peers breaks installing it from git.
catalog:
  "@electric-sql/pglite": 0.6.3
  "@axe-core/playwright": 4.13.0
  "@hono/node-server": 2.1.13
  "@playwright/test": 1.66.1
  "@reduxjs/toolkit": 2.16.0
  "@testing-library/dom": ^10.4.1
  "@testing-library/react": 16.3.3
  "@testing-library/user-event": ^14.6.1
  "@types/node": ^20.19.0
  "@types/react": ^19.2.0
  "@types/react-dom": ^19.2.0
  "@vitejs/plugin-react": 6.3.1
  arktype: 3.0.7
  fast-check: 4.11.1
  hono: 4.13.27
  jsdom: 29.1.1
  react: 19.3.1
  react-dom: 19.3.1
  react-hook-form: 7.94.0
  redux-saga: 1.5.1
  rolldown: 1.5.1
  tsup: 8.5.1
  tsx: ^4.20.0
  typed-redux-saga: 1.5.0
  typescript: 6.0.3
  # The native compiler, which checks the apps in a fraction of the time. Where a project has both,
  # `tsc` is this one.
  typescript-7: npm:typescript@7.1.2
  valibot: 1.6.0
  vite: 8.4.4
  vitest: 4.1.12
  zod: 4.6.7

# These offer to install extra files, and without an answer every install ends with a prompt.
permissions:
  "@reduxjs/toolkit":
    skills: false
  arktype:
    skills: false
