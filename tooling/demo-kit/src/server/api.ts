import { type Context, type Env, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import type { ClientErrorStatusCode } from 'hono/utils/http-status';

/** Ends the request with a 4xx whose JSON body is `{ message }`. */
export function reject(status: ClientErrorStatusCode, message: string): never {
  throw new HTTPException(status, { message });
}

/** An API under `/api` that limits bodies, and answers every failure with `{ message }`. */
export function createApi<ApiEnv extends Env = Env>(maxBodyBytes = 16_384): Hono<ApiEnv> {
  const api = new Hono<ApiEnv>().basePath('/api');
  api.use(
    bodyLimit({
      maxSize: maxBodyBytes,
      onError: () => reject(413, `The body is too large. Send at most ${maxBodyBytes} bytes.`),
    }),
  );
  api.notFound(({ req }) => reject(404, `There is no route ${req.method} ${req.path}.`));
  api.onError((error, context) => {
    if (error instanceof HTTPException) {
      return context.json({ message: error.message }, error.status);
    }
    console.error(error);
    return context.json({ message: 'The server failed. Its log has the cause.' }, 500);
  });
  return api;
}

/** Insisting on the content type also stops another site's form from posting here. */
export async function readJson({ req }: Context): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(req.header('content-type') ?? '')) {
    reject(415, 'Send the body with the content type application/json.');
  }
  return req.json().catch(() => reject(400, 'The body is not valid JSON.'));
}
