import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

interface Recipe {
  N: number;
  r: number;
  p: number;
  salt: Buffer;
}

/** 32 MB, three times over. Each hash has its cost with it, so that this can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const MAX_MEMORY_BYTES = 256 * 2 ** 20;
const KEY_BYTES = 32;
const STORED = /^scrypt\$(\d+)\$(\d+)\$(\d+)\$([\w-]+)\$([\w-]{43})$/;

const newRecipe = (): Recipe => ({ ...COST, salt: randomBytes(16) });

/** Runs in Node's thread pool. */
function derive(password: string, { salt, ...cost }: Recipe): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    // Keyboards differ in how they encode a letter such as å.
    scrypt(
      password.normalize('NFKC'),
      salt,
      KEY_BYTES,
      { ...cost, maxmem: MAX_MEMORY_BYTES },
      (error, key) => (error ? reject(error) : resolve(key)),
    ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const recipe = newRecipe();
  const { N, r, p, salt } = recipe;
  const key = await derive(password, recipe);
  return ['scrypt', N, r, p, salt.toString('base64url'), key.toString('base64url')].join('$');
}

/** Does the same work without a hash, so that the time does not tell who has an account. */
export async function matchesPassword(password: string, stored: string | null): Promise<boolean> {
  const [, N, r, p, salt, key] = STORED.exec(stored ?? '') ?? [];
  const recipe = salt
    ? { N: Number(N), r: Number(r), p: Number(p), salt: Buffer.from(salt, 'base64url') }
    : newRecipe();
  const derived = await derive(password, recipe);
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
