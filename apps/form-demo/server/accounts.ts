const RESERVED = ['admin', 'root', 'support'];

export interface Accounts {
  isFree(name: string): Promise<boolean>;
  /** Takes the name, and gives its order's number. A name that has gone meanwhile gives nothing. */
  claim(name: string): number | undefined;
}

/** User names, whatever their letter case. They are kept until the server stops. */
export function createAccounts(): Accounts {
  const taken = new Set(RESERVED);
  let lastOrder = 1000;
  return {
    isFree: async (name) => !taken.has(name.toLowerCase()),
    claim(name) {
      if (taken.has(name.toLowerCase())) return undefined;
      taken.add(name.toLowerCase());
      return ++lastOrder;
    },
  };
}
