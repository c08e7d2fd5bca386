import type { PGlite } from '@electric-sql/pglite';

/** Append only: a database that users have is brought up to date by the steps that it lacks. */
const MIGRATIONS = [
  `create table senders (id text primary key, name text not null);
   create table notifications (
     id integer generated always as identity primary key,
     team text not null,
     sender_id text not null references senders,
     kind text not null,
     title text not null,
     body text,
     created_at timestamptz not null default now(),
     read boolean not null default false
   );
   create index on notifications (team, id);`,
];

export async function migrate(database: PGlite): Promise<void> {
  await database.transaction(async (transaction) => {
    await transaction.exec('create table if not exists migrations (version integer primary key)');
    const { rows: applied } = await transaction.query('select version from migrations');
    if (applied.length > MIGRATIONS.length) {
      throw new Error('A newer version of this demo wrote the database. Update the demo.');
    }
    for (const [index, statements] of MIGRATIONS.entries()) {
      if (index < applied.length) continue;
      await transaction.exec(statements);
      await transaction.query('insert into migrations values ($1)', [index + 1]);
    }
  });
}
