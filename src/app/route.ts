export type Route =
  | { readonly page: 'experiment' }
  | { readonly page: 'learn'; readonly slug: string }
  | { readonly page: 'explore' | 'embed'; readonly keys: string };

/** Whatever names no other page goes to the explorer, which says what it did not understand. */
export function routeOf(hash: string): Route {
  const [, page, rest = ''] = /^#\/(learn|experiment|embed)(?:[/?](.*))?$/s.exec(hash) ?? [];
  if (page === 'experiment') return { page };
  if (page === 'learn') return { page, slug: rest.replace(/\/$/, '') };
  if (page === 'embed') return { page, keys: rest.replace(/^\?/, '') };
  return { page: 'explore', keys: hash.replace(/^#?\/?(explore\b)?\??/, '') };
}
