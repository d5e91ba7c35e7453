export type Route =
  | { readonly page: 'learn' | 'experiment' }
  | { readonly page: 'explore' | 'embed'; readonly keys: string };

/** Whatever names no other page goes to the explorer, which says what it did not understand. */
export function routeOf(hash: string): Route {
  const [, page, rest = ''] = /^#\/(learn|experiment|embed)(?:[/?](.*))?$/s.exec(hash) ?? [];
  if (page === 'learn' || page === 'experiment') return { page };
  if (page === 'embed') return { page, keys: rest.replace(/^\?/, '') };
  return { page: 'explore', keys: hash.replace(/^#?\/?(explore\b)?\??/, '') };
}
